"""Lists the design areas that a set of sprinklers admits. An area is a tuple of their positions in that set."""

import math
from bisect import bisect_left
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, groupby, pairwise
from statistics import median

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.geometry.lines import ALIKE, ON_LINE, along_and_across, apart, main_angles
from firecheck.engine.geometry.rounding import MARGIN, shortest_first

Area = tuple[int, ...]
BREAK = 2.5
"""A gap of more than this many usual spacings parts two lines, or two stretches of one."""
ENOUGH = 1 - 1e-6
_ON_EDGE = 0.05
"""Metres. A sprinkler this near the edge of an area is on it, as those of staggered lines are."""


@dataclass(frozen=True)
class AreaSize:
    """The size that a design area must have."""

    area: float
    side: float
    """The least length along the branch lines. At 0, every length is tried."""
    least: int
    """The fewest sprinklers."""


def design_areas(points: Floats, angles: Floats, floor_areas: Sequence[float], shape: AreaSize) -> set[Area]:
    """Rectangles of whole lines, with the sprinklers left over on the next line, on either side and in each place."""
    if sum(floor_areas) < shape.area * ENOUGH or len(points) <= shape.least:
        return {tuple(range(len(points)))}
    directions = main_angles(angles)
    turns = np.abs([apart(angles, angle) for angle in directions])
    areas: set[Area] = set()
    for number, angle in enumerate(directions):
        rectangles = set(_BranchLines(points, angle, floor_areas, shape).areas())
        if len(directions) > 1:  # in a wing whose lines run another way, this rectangle lies across them
            crosswise = ((turns.min(axis=0) < ALIKE) & (turns.argmin(axis=0) != number)).tolist()
            rectangles = {area for area in rectangles if 2 * sum(crosswise[i] for i in area) <= len(area)}
        areas |= rectangles
    placed = set(chain.from_iterable(areas))
    strays = [i for i in range(len(points)) if i not in placed]
    return areas | {_nearest(points, i, floor_areas, shape) for i in strays}


def extent(
    points: Floats, angles: Floats, floor_areas: Sequence[float], chosen: Collection[int]
) -> tuple[float, float]:
    """The longest run of chosen sprinklers on one line, and the length of that line."""
    angle = main_angles(angles[sorted(chosen)])[0]
    lines = _BranchLines(points, angle, floor_areas, AreaSize(area=0, side=0, least=0))
    extents = [(0.0, 0.0)]
    for _, members, edges in lines.stretches():
        start = 0
        for is_chosen, run in groupby(members, chosen.__contains__):
            stop = start + len(list(run))
            if is_chosen:
                extents.append((edges[stop] - edges[start], edges[-1] - edges[0]))
            start = stop
    longest = max(run for run, _ in extents)
    shortest_line = min(line for run, line in extents if run >= longest - 4 * MARGIN)
    return min(longest, shortest_line), shortest_line


def _nearest(points: Floats, centre: int, floor_areas: Sequence[float], shape: AreaSize) -> Area:
    """For a sprinkler that no rectangle takes in: it and those around it."""
    order = shortest_first(np.hypot(*(points - points[centre]).T)).tolist()
    count = bisect_left(list(accumulate(floor_areas[i] for i in order)), shape.area * ENOUGH) + 1
    return tuple(sorted(order[: max(count, shape.least)]))


def _from_the_first(points: Floats, angle: float) -> float:
    """Of the two ways along the lines, that which leads away from the first sprinkler, however the plan is turned."""
    along, _ = along_and_across(points - points.mean(axis=0), angle)
    off_centre = along[np.abs(along) > ON_LINE]
    return angle + math.pi if len(off_centre) and off_centre[0] > 0 else angle


def _gaps(along: Sequence[float]) -> list[float]:
    """Between neighbours on a line, but for those that are as good as in one place."""
    return [after - before for before, after in pairwise(along) if after - before > ON_LINE]


@dataclass
class _Row:
    """The sprinklers on one line, in order, with where the line lies and where each is along it."""

    across: float
    members: list[int]
    along: list[float]


class _BranchLines:
    """Sprinklers sorted into rows that run in one direction."""

    def __init__(self, points: Floats, angle: float, floor_areas: Sequence[float], shape: AreaSize) -> None:
        self.shape, self.floor_areas = shape, floor_areas
        along, across = np.round(along_and_across(points - points[0], _from_the_first(points, angle)), 6)
        order = np.argsort(across, kind="stable")
        self.rows: list[_Row] = []
        for band in np.split(order, np.flatnonzero(np.diff(across[order]) > ON_LINE) + 1):
            self.rows += self._rows_of(band[np.argsort(along[band], kind="stable")].tolist(), along, across)
        self.rows.sort(key=lambda row: row.across)
        gaps = []
        for row in self.rows:
            gaps += _gaps(row.along)
        usual = median(floor_areas)
        self.spacing = median(gaps) if gaps else math.sqrt(usual)
        self.widest = BREAK * max(self.spacing, usual / self.spacing) + _ON_EDGE

    @staticmethod
    def _rows_of(members: list[int], along: Floats, across: Floats) -> list[_Row]:
        """Lines that shift from room to room can blur into one band. Part it where they do not lie together."""
        rows = []
        while members:
            first = min(across[i] for i in members)
            on_line = [i for i in members if across[i] - first <= 2 * ON_LINE]
            rows.append(_Row(float(across[on_line].mean()), on_line, along[on_line].tolist()))
            members = [i for i in members if across[i] - first > 2 * ON_LINE]
        return rows

    def areas(self) -> Iterator[Area]:
        for number, members, edges in self.stretches():
            for first in range(len(members)):
                yield from self._areas_from(number, edges, first)

    def stretches(self) -> Iterator[tuple[int, list[int], list[float]]]:
        """The unbroken parts of each row: the row's number, their sprinklers, and the edges between these."""
        for number, row in enumerate(self.rows):
            breaks = [i + 1 for i, (before, after) in enumerate(pairwise(row.along)) if after - before > self.widest]
            for start, stop in pairwise([0, *breaks, len(row.along)]):
                yield number, row.members[start:stop], self._edges(row.along[start:stop])

    def _edges(self, along: Sequence[float]) -> list[float]:
        """Midway between neighbours, and as far again past the ends."""
        gaps = _gaps(along) or [self.spacing]
        midpoints = [(before + after) / 2 for before, after in pairwise(along)]
        return [along[0] - gaps[0] / 2, *midpoints, along[-1] + gaps[-1] / 2]

    def _areas_from(self, number: int, edges: Sequence[float], first: int) -> Iterator[Area]:
        """The areas whose first line is this one, from one of its sprinklers on."""
        shape = self.shape
        count = len(edges) - 1
        last = max(bisect_left(edges, edges[first] + shape.side * ENOUGH), first + 1)
        if last > count and first > 0:
            return
        for stop in range(min(last, count), count + 1):
            low = edges[first] - _ON_EDGE
            high = edges[stop] - _ON_EDGE
            areas_ahead, met_ahead = self._fill(number, low, high, 1)
            areas_behind, met_behind = self._fill(number, low, high, -1)
            yield from areas_ahead
            yield from areas_behind
            # Too few lines for the area make it longer.
            met = list({*met_ahead, *met_behind})
            if self._enough(met) and (shape.side or stop - first >= shape.least):
                return

    def _enough(self, members: Sequence[int]) -> bool:
        floor_area = sum(map(self.floor_areas.__getitem__, members))
        return floor_area >= self.shape.area * ENOUGH and len(members) >= self.shape.least

    def _fill(self, number: int, low: float, high: float, way: int) -> tuple[list[Area], list[int]]:
        """The areas from one line outward between two ends, and the sprinklers met on the way."""
        taken: list[int] = []
        reached = self.rows[number].across
        for row in self.rows[number::way]:
            if abs(row.across - reached) > self.widest:
                break
            members = row.members[bisect_left(row.along, low) : bisect_left(row.along, high)]
            if not members:
                continue
            if self._enough(taken + members):
                return list(self._leftovers(taken, members)), taken + members
            taken = taken + members
            reached = row.across
        return [], taken

    def _leftovers(self, taken: list[int], members: list[int]) -> Iterator[Area]:
        """The whole lines taken, with each run of the next line's sprinklers that just completes the area."""
        lacking = self.shape.area * ENOUGH - sum(map(self.floor_areas.__getitem__, taken))
        for run in completing_runs(map(self.floor_areas.__getitem__, members), lacking, self.shape.least - len(taken)):
            yield tuple(sorted(taken + members[run]))


def completing_runs(floor_areas: Iterable[float], lacking: float, fewest: int) -> Iterator[slice]:
    """From each sprinkler of a row on, the shortest run that covers what an area lacks and has enough in it."""
    so_far = [0.0, *accumulate(floor_areas)]
    for start in range(len(so_far) - 1):
        stop = max(bisect_left(so_far, so_far[start] + lacking), start + max(fewest, 1))
        if stop >= len(so_far):
            return
        yield slice(start, stop)
