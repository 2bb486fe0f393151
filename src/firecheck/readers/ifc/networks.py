"""Groups the parts of a model into networks, and gives each loose piece of fire protection to the nearest."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from firecheck.readers.ifc.connections import Connections
from firecheck.readers.ifc.contents import ModelContents, ModelPart
from firecheck.readers.ifc.kinds import OUTLETS, PartKind, is_in_fire_system
from firecheck.readers.ifc.space import Vector, length_of

LOOSE_LENGTH = 30.0
LOOSE_SHARE = 0.1
"""A piece of fire protection is loose if it has fewer metres of pipe, and is less than this share of the largest."""
MOST_NAMES = 4


@dataclass(eq=False)
class JoinedParts:
    """One network."""

    parts: Sequence[ModelPart]
    length: float
    outlets: int
    is_fire: bool
    is_loose: bool = False

    @property
    def title(self) -> str:
        counts = Counter(system for part in self.parts if part.is_pipe for system in part.systems)
        names = sorted(name for name, _ in counts.most_common(MOST_NAMES))
        return ", ".join(names) + ("…" if len(counts) > MOST_NAMES else "")

    @property
    def main_pipe(self) -> ModelPart:
        """The widest and then the longest, which is the least likely to go in a revision."""
        pipes = [part for part in self.parts if part.is_pipe]
        return max(pipes, key=lambda pipe: (round(pipe.radius, 3), round(length_of(pipe.axis), 3)))

    def points(self) -> Vector:
        points = []
        for part in self.parts:
            points += [*part.axis, part.box.centre]
        return np.array(points)


class ModelNetworks:
    """All those that have a pipe or an outlet, the longest first."""

    def __init__(self, contents: ModelContents, kinds: Mapping[ModelPart, PartKind]) -> None:
        self.kinds = kinds
        self.connections = Connections(contents, kinds)
        self.all: list[JoinedParts] = []
        for parts in self.connections.networks():
            length = sum(length_of(part.axis) for part in parts)
            outlets = sum(kinds[part] in OUTLETS for part in parts)
            if length or outlets:
                is_fire = outlets > 0 or any(is_in_fire_system(part) for part in parts if part.is_pipe)
                self.all.append(JoinedParts(parts, length, outlets, is_fire))
        self.all.sort(key=lambda network: -network.length)

        longest = max((network.length for network in self.all if network.is_fire), default=0.0)
        for network in self.all:
            network.is_loose = network.is_fire and network.length <= min(LOOSE_LENGTH, LOOSE_SHARE * longest)

    def with_loose_pieces(self, plans: Sequence[JoinedParts]) -> list[list[ModelPart]]:
        """The parts of each of these networks, and of the loose pieces that are nearest to it."""
        parts = [list(network.parts) for network in plans]
        hosts = [i for i, network in enumerate(plans) if network.is_fire] or list(range(len(plans)))
        points = {i: plans[i].points() for i in hosts}
        for piece in self.all:
            if piece.is_loose and hosts and piece not in plans:
                parts[_nearest(points, piece)] += piece.parts
        return parts


def _nearest(points_by_plan: Mapping[int, Vector], piece: JoinedParts) -> int:
    if len(points_by_plan) == 1:
        return next(iter(points_by_plan))
    middle = piece.points().mean(axis=0)
    return min(points_by_plan, key=lambda plan: np.linalg.norm(points_by_plan[plan] - middle, axis=1).min())
