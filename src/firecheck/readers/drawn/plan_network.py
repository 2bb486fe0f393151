"""One plan's piping with its feed and risers in place: what is connected, and which way the water goes."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from firecheck.models.problems import InputError, Invalid
from firecheck.readers.drawn.coordinates import DrawingUnit
from firecheck.readers.drawn.links import Links
from firecheck.readers.drawn.piping import Device, Joint, Piping

FARTHEST_CLICK = 1.0
"""Metres. How far from a pipe a feed or a riser may be given."""
_ON_A_JOINT = 0.3


class PlanNetwork:
    """It adds the plan's feed and risers to its piping. Raises InputError if one is given where there is no pipe."""

    def __init__(self, piping: Piping, unit: DrawingUnit) -> None:
        self.piping = piping
        self.unit = unit
        choices = piping.choices
        self.feed = self._joint_at(choices.feed, "feed") if choices.feed else None
        for point in choices.risers:
            joint = self._joint_at(point, "risers")
            if joint not in self.joints_of("riser"):
                piping.devices.append(Device("riser", joint, choices.place("risers")))
        self.links = Links(len(piping.joints), ((run.start, run.end) for run in piping.runs))
        self.sprinklers = self.joints_of("sprinkler")
        self.outlets = self.sprinklers | self.joints_of("hose")
        self.inlets = sorted(self.joints_of("riser")) if self.feed is None else [self.feed]
        """Where its water is taken to come from."""
        self.connected: set[int] = set()
        """The joints of the pieces that have the feed or a riser; or of the piece with the most outlets."""
        self.in_use: set[int] = set()
        """Those, and the joints of any other piece that has an outlet."""
        self.loops = 0
        self._sort_pieces()

    def joints_of(self, kind: str) -> set[int]:
        return {device.joint for device in self.piping.devices if device.kind == kind}

    def _sort_pieces(self) -> None:
        pieces = self.links.pieces()
        supplied = {self.feed, *self.joints_of("riser")}
        connected = [piece for piece in pieces if not supplied.isdisjoint(piece)]
        if self.feed is None and pieces:
            largest = max(pieces, key=lambda piece: (len(self.outlets.intersection(piece)), len(piece)))
            if largest not in connected:
                connected.append(largest)
                self.inlets += self._likely_feeds(largest)[:1]
        for piece in connected:
            self.connected.update(piece)
            pipe_ends = sum(len(self.links.touching[joint]) for joint in piece)
            self.loops += pipe_ends // 2 - len(piece) + 1
        self.in_use = set(self.connected)
        for piece in pieces:
            if not self.outlets.isdisjoint(piece):
                self.in_use.update(piece)

    def likely_feeds(self) -> list[int]:
        """The best first."""
        return sorted(self.joints_of("riser")) or self._likely_feeds(sorted(self.connected))

    def _likely_feeds(self, joints: Sequence[int]) -> list[int]:
        """The open ends, by the size of their pipe and then by how far they stand out from the last branch."""
        scores = {}
        for joint in joints:
            if len(self.links.touching[joint]) == 1 and joint not in self.outlets:
                scores[joint] = self._size_and_length_of_tail(joint)
        return sorted(scores, key=lambda joint: scores[joint], reverse=True)

    def _size_and_length_of_tail(self, joint: int) -> tuple[float, float]:
        size = length = 0.0
        came_by = None
        while joint not in self.outlets:
            onward = [(pipe, other) for pipe, other in self.links.touching[joint] if pipe != came_by]
            if len(onward) != 1:
                break
            came_by, joint = onward[0]
            run = self.piping.runs[came_by]
            size = max(size, run.size or 0.0)
            length += run.length
        return size, length

    def sprinklers_beyond(self) -> dict[int, int]:
        """By run, for those that lead to nothing but sprinklers and dead ends."""
        roots = {*self.inlets, *self.joints_of("riser"), *self.joints_of("hose")}
        beyond = self.links.beyond(roots, Counter(self.sprinklers))
        return {run: count for run, count in beyond.items() if self.piping.runs[run].start in self.connected}

    def outlets_beyond(self) -> dict[int, tuple[int, int]]:
        """The sprinklers and the hoses that each run feeds, for those that are on no loop and lead to no riser."""
        roots = {*self.inlets, *self.joints_of("riser")}
        hoses = self.links.beyond(roots, Counter(self.joints_of("hose")))
        return {run: (count, hoses[run]) for run, count in self.links.beyond(roots, Counter(self.sprinklers)).items()}

    def as_drawn(self, joint: int) -> tuple[float, float]:
        return self.unit.as_drawn(self.piping.joints[joint].x, self.piping.joints[joint].y)

    def _joint_at(self, point: Sequence[float], key: str) -> int:
        """The nearest, or a new one on the nearest run. In a model, of those over one another the lowest."""
        joints, runs = self.piping.joints, self.piping.runs
        wanted = np.array(point) * self.unit.metres
        spots = np.array([(joint.x, joint.y, joint.elevation or 0.0) for joint in joints]).reshape(-1, 3)
        if not joints or joints[0].elevation is None:
            wanted = wanted[:2]
        places = spots[:, : len(wanted)]
        distances = np.linalg.norm(places - wanted, axis=1)
        near = np.flatnonzero(distances <= min(distances.min(initial=math.inf) + 0.05, _ON_A_JOINT))
        if len(near):
            return int(near[np.lexsort((distances[near], spots[near, 2]))[0]])
        starts = places[[run.start for run in runs]]
        steps = places[[run.end for run in runs]] - starts
        shares = np.clip(((wanted - starts) * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-12), 0, 1)
        distances = np.linalg.norm(starts + shares[:, None] * steps - wanted, axis=1)
        if distances.min(initial=math.inf) > FARTHEST_CLICK:
            choices = self.piping.choices
            raise InputError([Invalid("drawing-off-the-pipes").at(choices.place(key), f"plans[{choices.id}].{key}")])
        nearest = int(distances.argmin())
        return self._cut(nearest, float(shares[nearest]))

    def _cut(self, number: int, share: float) -> int:
        joints, runs = self.piping.joints, self.piping.runs
        run = runs[number]
        if share in (0, 1):
            return run.end if share else run.start
        start, end = joints[run.start], joints[run.end]
        x = start.x + share * (end.x - start.x)
        y = start.y + share * (end.y - start.y)
        joint = Joint(f"{run.id}+", x, y, run.place, floor=start.floor)
        if start.elevation is not None and end.elevation is not None:
            joint.elevation = start.elevation + share * (end.elevation - start.elevation)
        joints.append(joint)
        runs.append(replace(run, id=f"{run.id}+", start=len(joints) - 1, length=run.length * (1 - share)))
        runs[number] = replace(run, id=f"{run.id}-", end=len(joints) - 1, length=run.length * share)
        return len(joints) - 1
