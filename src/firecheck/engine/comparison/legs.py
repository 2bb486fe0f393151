"""A network as legs between nodes, and as chains of legs between the nodes that matter."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from firecheck.models.project.pipework import Link, Pipe
from firecheck.models.project.project import Project


class PipeLeg(NamedTuple):
    """A pipe, a valve or a pump, taken one way."""

    link: Link
    start: str
    end: str
    length: float
    fittings: float
    """Their equivalent length."""
    bore: float
    """0 where it is unknown, or the link is no pipe."""
    rise: float

    def backwards(self) -> "PipeLeg":
        return PipeLeg(self.link, self.end, self.start, self.length, self.fittings, self.bore, -self.rise)


Chain = tuple[PipeLeg, ...]
"""Legs that follow one another."""
Touching = dict[str, list[PipeLeg]]
"""The legs that start at each node."""


class PipeExtent(NamedTuple):
    """What some legs add up to, with the bores at their two ends."""

    length: float
    fittings: float
    rise: float
    first_bore: float
    last_bore: float


def extent_of(legs: Sequence[PipeLeg]) -> PipeExtent:
    length = fittings = rise = first_bore = last_bore = 0.0
    for leg in legs:
        length += leg.length
        fittings += leg.fittings
        rise += leg.rise
        first_bore = first_bore or leg.bore
        last_bore = leg.bore or last_bore
    return PipeExtent(length, fittings, rise, first_bore, last_bore)


def backwards(chain: Sequence[PipeLeg]) -> Chain:
    return tuple(leg.backwards() for leg in reversed(chain))


def pipes_in(legs: Iterable[PipeLeg]) -> list[Pipe]:
    return [leg.link for leg in legs if isinstance(leg.link, Pipe)]


def legs_of(project: Project) -> list[PipeLeg]:
    """An elevation that is not known makes no rise."""
    elevations = {node.id: node.z for node in project.nodes or ()}
    legs = []
    for link in (*(project.pipes or ()), *project.valves, *(project.pumps or ())):
        rise = elevations[link.to_node] - elevations[link.from_node]
        length = fittings = bore = 0.0
        if isinstance(link, Pipe):
            length = link.length
            if not link.is_unsized:
                fittings, bore = link.total_length - link.length, link.bore
        legs.append(
            PipeLeg(link, link.from_node, link.to_node, length, fittings, bore, 0.0 if math.isnan(rise) else rise)
        )
    return legs


def touching_each_node(legs: Iterable[PipeLeg], kept: Collection[str]) -> Touching:
    """Without the dead ends that lead to none of the `kept` nodes."""
    touching: Touching = defaultdict(list)
    for leg in legs:
        touching[leg.start].append(leg)
        touching[leg.end].append(leg.backwards())
    dead_ends = list(touching)
    while dead_ends:
        node = dead_ends.pop()
        if node not in kept and len(touching.get(node, ())) == 1:
            (leg,) = touching.pop(node)
            touching[leg.end] = [other for other in touching[leg.end] if other.link is not leg.link]
            dead_ends.append(leg.end)
    return touching


def chains_of(touching: Touching, kept: Collection[str]) -> Iterator[Chain]:
    """Each once, from one junction or `kept` node to the next."""
    walked: set[int] = set()
    for node, legs in touching.items():
        if len(legs) == 2 and node not in kept:
            continue
        for first in legs:
            if id(first.link) in walked:
                continue
            chain = [first]
            while len(touching[chain[-1].end]) == 2 and chain[-1].end not in kept:
                chain += [leg for leg in touching[chain[-1].end] if leg.link is not chain[-1].link]
            walked.add(id(chain[-1].link))
            yield tuple(chain)


def chains_on_loops(chains: Sequence[Chain], came_by: Mapping[str, tuple[str, int] | None]) -> set[int]:
    """`came_by` is a tree from the water outwards: the node and the chain before each node, in the order reached.

    A way from one supply to another counts as a loop.
    """
    order = {node: position for position, node in enumerate(came_by)}
    in_tree = {step[1] for step in came_by.values() if step}
    on_loops: set[int] = set()
    for number, chain in enumerate(chains):
        near, far = chain[0].start, chain[-1].end
        if number in in_tree or near not in order:
            continue
        on_loops.add(number)
        while near != far:
            near, far = sorted((near, far), key=order.__getitem__)
            step = came_by[far]
            if step is None:
                break
            far, chain_before = step
            on_loops.add(chain_before)
    return on_loops
