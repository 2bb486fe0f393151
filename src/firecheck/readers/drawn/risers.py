"""Which risers of one floor go on to which of the next."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from firecheck.models.results.imported import Point

SAME_RISER = 0.5
"""Metres. How far apart one riser may be drawn on two floors."""


class RiserMark(NamedTuple):
    """A riser on one floor, from the building's base point."""

    floor: int
    at: Point


def storeys_of_risers(marks: Sequence[RiserMark]) -> list[tuple[int, int]]:
    """The positions of each mark and of that on the nearest floor below. The marks come from the lowest floor up."""
    tops: list[int] = []
    pairs = []
    for number, mark in enumerate(marks):
        below = [top for top in tops if marks[top].floor != mark.floor]
        nearest = min(below, key=lambda top: math.dist(marks[top].at, mark.at), default=None)
        if nearest is not None and math.dist(marks[nearest].at, mark.at) <= SAME_RISER:
            tops.remove(nearest)
            pairs.append((nearest, number))
        tops.append(number)
    return pairs
