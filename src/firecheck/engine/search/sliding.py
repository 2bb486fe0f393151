"""The design areas of sprinklers that stand in no grid: every set that a rectangle takes in as it slides over them.

The rectangle has the length that the code asks for. From one of its long sides it is made just deep enough for its
sprinklers to cover the area. What it holds changes only as an edge crosses a sprinkler, so no place is left untried.
"""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from statistics import median

import numpy as np

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.geometry.lines import ALIKE, along_and_across, off_square
from firecheck.engine.geometry.rounding import MARGIN
from firecheck.engine.search.areas import ENOUGH, Area, AreaSize, completing_runs

_ALIGNED = 0.02 + MARGIN
"""Metres. Sprinklers that are no further out of line than this are in one row or column of a grid."""
_NEAR = 3.5
"""Usual spacings. The next in a column is two lines away where the lines are staggered."""
_MOSTLY_A_GRID = 0.8
"""Where this share of a floor's sprinklers are in a grid, an area is added only if it takes in one of the others,
and is no deeper than it is long."""


def off_the_grid(points: Floats, directions: Sequence[float], floor_areas: Sequence[float]) -> Mask:
    """Those that lack a near neighbour in their row or in their column, whichever of the ways the lines run."""
    reach = _NEAR * math.sqrt(median(floor_areas))
    in_a_grid = np.zeros(len(points), bool)
    for angle in directions:
        along, across = along_and_across(points - points[0], angle)
        in_a_grid |= _has_one_in_line(along, across, reach) & _has_one_in_line(across, along, reach)
    return ~in_a_grid


def _has_one_in_line(along: Floats, across: Floats, reach: float) -> Mask:
    lines = _ranks(across, _ALIGNED)
    order = np.lexsort((along, lines))
    is_pair = (np.diff(lines[order]) == 0) & (np.diff(along[order]) <= reach)
    is_pair &= np.abs(np.diff(across[order])) <= _ALIGNED
    has_one = np.zeros(len(along), bool)
    has_one[order[:-1][is_pair]] = has_one[order[1:][is_pair]] = True
    return has_one


def _ranks(coordinates: Floats, tolerance: float) -> Indices:
    """From 0 up. Those that are within the tolerance of the one before share its rank."""
    order = np.argsort(coordinates, kind="stable")
    ranks = np.zeros(len(order), np.intp)
    ranks[order[1:]] = np.cumsum(np.diff(coordinates[order]) > tolerance)
    return ranks


def slid_areas(
    points: Floats, angles: Floats, axes: Sequence[float], floor_areas: Sequence[float], shape: AreaSize
) -> set[Area]:
    """The rectangle lies square to the first axis over the whole floor, and to each other axis over its own wing."""
    is_irregular = off_the_grid(points, axes, floor_areas)
    is_mostly_a_grid = bool(np.mean(~is_irregular) >= _MOSTLY_A_GRID)
    deepest = shape.side if is_mostly_a_grid else math.inf
    areas: set[Area] = set()
    for number, axis in enumerate(axes):
        wing = np.flatnonzero(np.abs(off_square(angles, axis)) < ALIKE) if number else np.arange(len(points))
        if not is_irregular[wing].any():
            continue
        along, across = along_and_across(points[wing] - points[0], axis)
        # Such a plan has short lines that run both ways, so the rectangle is laid both ways, and filled from each side.
        for length, depth in ((along, across), (along, -across), (across, along), (across, -along)):
            areas.update(_Slide(wing, length, depth, np.array(floor_areas)[wing], shape).areas(deepest))
    if not is_mostly_a_grid:
        return areas
    irregular = set(np.flatnonzero(is_irregular).tolist())
    return {area for area in areas if not irregular.isdisjoint(area)}


class _Slide:
    """A strip as wide as the rectangle is long, which moves along the plan. Areas fill it in the order of `across`."""

    def __init__(
        self, sprinklers: Indices, along: Floats, across: Floats, floor_areas: Floats, shape: AreaSize
    ) -> None:
        self.shape = shape
        column, row = _ranks(along, MARGIN), _ranks(across, MARGIN)
        self.places: list[float] = (np.bincount(column, along) / np.bincount(column)).tolist()
        """Where each column is."""
        self.overhang = math.sqrt(float(np.median(floor_areas))) / 2
        """How far the floor is taken to reach past the outermost sprinklers."""
        order = np.lexsort((column, row))
        self.sprinklers = sprinklers[order]
        self.column = column[order]
        self.row = row[order]
        self.across = across[order]
        self.floor_areas = floor_areas[order]

    def areas(self, deepest: float) -> Iterator[Area]:
        was_inside = np.zeros(len(self.column), bool)
        for first, last in self._strips():
            is_inside = (self.column >= first) & (self.column <= last)
            yield from self._areas_in(np.flatnonzero(is_inside), self.row[is_inside != was_inside], deepest)
            was_inside = is_inside

    def _strips(self) -> Iterator[tuple[int, int]]:
        """The first and the last column that the strip holds, from one end of the floor to the other."""
        places, side = self.places, self.shape.side
        first = 0
        last = max(bisect_right(places, places[0] - self.overhang + side) - 1, 0)
        while True:
            yield first, last
            if last + 1 < len(places) and places[last + 1] - places[first] <= side:
                last += 1
            elif first + 1 < len(places) and places[first] + side < places[-1] + self.overhang:
                first += 1
            else:
                return

    def _areas_in(self, members: Indices, changed_rows: Indices, deepest: float) -> Iterator[Area]:
        """Those that reach over any of the rows that have changed. The rest are as in the strip before."""
        shape = self.shape
        rows, across = self.row[members], self.across[members]
        covered = np.concatenate([[0.0], np.cumsum(self.floor_areas[members])])
        starts = np.flatnonzero(np.diff(rows, prepend=-1))
        ends = np.maximum(np.searchsorted(covered, covered[starts] + shape.area * ENOUGH), starts + shape.least) - 1
        starts, ends = starts[ends < len(members)], ends[ends < len(members)]
        # A stretch with no sprinkler, deeper than the rectangle is long, parts two floors.
        part = np.cumsum(np.diff(across, prepend=across[:1]) > shape.side)
        is_wanted = (part[starts] == part[ends]) & (across[ends] - across[starts] <= deepest)
        is_wanted &= np.searchsorted(changed_rows, rows[ends], "right") > np.searchsorted(changed_rows, rows[starts])
        last_rows = np.searchsorted(rows, rows[ends], "left"), np.searchsorted(rows, rows[ends], "right")
        sprinklers = self.sprinklers[members].tolist()
        for start, last_start, last_stop in np.array([starts, *last_rows])[:, is_wanted].T.tolist():
            if last_stop - last_start == 1:
                yield tuple(sorted(sprinklers[start:last_stop]))
                continue
            taken, last_row = sprinklers[start:last_start], sprinklers[last_start:last_stop]
            floor_areas = self.floor_areas[members[last_start:last_stop]].tolist()
            lacking = shape.area * ENOUGH - (covered[last_start] - covered[start])
            fewest = shape.least - len(taken)
            for way in (1, -1):
                for run in completing_runs(floor_areas[::way], lacking, fewest):
                    yield tuple(sorted(taken + last_row[::way][run]))
