"""Carries a size from a labelled run to those that can have no other."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence

from firecheck.readers.drawn.links import Links
from firecheck.readers.drawn.piping import Piping, Run

_IN_LINE = math.cos(math.radians(10))
_Onward = Callable[[int, int], tuple[int, int] | None]
"""From a run and one of its joints, the next run and the joint at its far end."""


def carry_sizes(piping: Piping, layers: Sequence[str], outlets: Collection[int]) -> None:
    """Through bends as far as a tee, an outlet or another layer; and straight on between two labels that agree."""
    if all(run.size for run in piping.runs):
        return
    links = Links(len(piping.joints), ((run.start, run.end) for run in piping.runs))

    def round_the_bend(number: int, joint: int) -> tuple[int, int] | None:
        others = [(pipe, other) for pipe, other in links.touching[joint] if pipe != number]
        is_a_bend = len(others) == 1 and joint not in outlets and layers[others[0][0]] == layers[number]
        return others[0] if is_a_bend else None

    def straight_on(number: int, joint: int) -> tuple[int, int] | None:
        run = piping.runs[number]
        before = run.start if run.end == joint else run.end
        for pipe, other in links.touching[joint]:
            if pipe != number and _is_straight(piping, before, joint, other):
                return pipe, other
        return round_the_bend(number, joint)

    for stretch, source, _ in sorted(_unsized_stretches(piping.runs, round_the_bend), key=lambda way: way[1].size or 0):
        _carry(stretch, source)  # between two sizes, the smaller comes first
    for stretch, source, beyond in list(_unsized_stretches(piping.runs, straight_on)):
        if beyond and beyond.size == source.size:
            _carry(stretch, source)


def _is_straight(piping: Piping, *three: int) -> bool:
    before, joint, after = (piping.joints[number] for number in three)
    first = joint.x - before.x, joint.y - before.y
    second = after.x - joint.x, after.y - joint.y
    return first[0] * second[0] + first[1] * second[1] > _IN_LINE * math.hypot(*first) * math.hypot(*second)


def _unsized_stretches(runs: Sequence[Run], onward: _Onward) -> Iterator[tuple[list[Run], Run, Run | None]]:
    """From each end of each sized run: the unsized ones that follow, that run, and the sized one after them."""
    for number, source in enumerate(runs):
        if source.size is None:
            continue
        for joint in (source.start, source.end):
            stretch: dict[int, Run] = {}
            step = onward(number, joint)
            while step and runs[step[0]].size is None and step[0] not in stretch:
                stretch[step[0]] = runs[step[0]]
                step = onward(*step)
            if stretch:
                yield list(stretch.values()), source, runs[step[0]] if step else None


def _carry(stretch: Sequence[Run], source: Run) -> None:
    for run in stretch:
        if run.size is None and not run.is_flexible:
            run.size, run.size_source, run.size_place = source.size, "carried", source.size_place
