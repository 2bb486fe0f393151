"""The strokes of the pipe layers as straight pipe: without their marks, their small bends and their overlaps."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from firecheck.models.results.imported import Point
from firecheck.readers.cad.segments import NEAR_MISS, SNAP, Segments, cross
from firecheck.readers.cad.sheet import Arc, Stroke
from firecheck.readers.cad.symbols import PlacedSymbol, SymbolClass
from firecheck.readers.drawn.links import Groups, grouped

_SMALL_ARC = 0.75
"""Metres of radius. A larger arc is curved pipe."""
_WIDEST_BEND = 135
_WIDEST_JUMP = 200
"""Degrees. An arc that leads from one line to another is a bend up to the first, and a jump-over up to the second."""


class PipeLines:
    """`segments.stroke` counts in `strokes`."""

    def __init__(self, strokes: Sequence[Stroke], metres: float) -> None:
        self.strokes: list[Stroke] = []
        self.rises: list[PlacedSymbol] = []
        self._metres = metres
        self._jumps: set[int] = set()
        arcs: list[Stroke] = []
        for stroke in strokes:
            is_small_arc = stroke.arc and not stroke.closed and stroke.arc.radius * metres <= _SMALL_ARC
            (arcs if is_small_arc else self.strokes).append(stroke)
        self._add_arcs(arcs)
        self.segments, self.is_repeated = _without_overlaps(Segments.of(self.strokes, metres))
        """And whether each segment is drawn more than once."""
        self.passes_over = np.isin(self.segments.stroke, list(self._jumps))
        """Whether each segment stands for a jump-over, which joins nothing between its ends."""

    def _add_arcs(self, arcs: Sequence[Stroke]) -> None:
        if not arcs:
            return
        lines = Segments.of(self.strokes, self._metres)
        tips = np.array([(arc.points[0], arc.points[-1]) for arc in arcs]).reshape(-1, 2) * self._metres
        near = lines.near(tips, NEAR_MISS)
        at_an_end = np.minimum(near.along, lines.lengths[near.segment] - near.along) <= NEAR_MISS
        on_ends = set(near.point[at_an_end].tolist())
        on_lines = set(near.point.tolist())
        for number, stroke in enumerate(arcs):
            assert stroke.arc is not None
            both = {2 * number, 2 * number + 1}
            if both <= on_lines and stroke.arc.sweep <= _WIDEST_BEND and both & on_ends:
                self.strokes.append(stroke._replace(points=_as_a_corner(stroke, stroke.arc), arc=None))
            elif both <= on_ends and stroke.arc.sweep <= _WIDEST_JUMP:
                self._jumps.add(len(self.strokes))
                self.strokes.append(stroke._replace(points=(stroke.points[0], stroke.points[-1]), arc=None))
            else:
                self._add_rise(stroke, stroke.arc)

    def _add_rise(self, stroke: Stroke, arc: Arc) -> None:
        centre = arc.centre[0] * self._metres, arc.centre[1] * self._metres
        kind = SymbolClass(None, stroke.layer, arc.radius)
        radius = arc.radius * self._metres
        self.rises.append(PlacedSymbol(stroke.handle, kind, centre, centre, radius, [stroke], is_rise=True))


def _as_a_corner(stroke: Stroke, arc: Arc) -> tuple[Point, ...]:
    """Its ends, and the point at which their tangents meet."""
    start, end = stroke.points[0], stroke.points[-1]
    stretch = 1 / math.cos(math.radians(arc.sweep / 2)) ** 2
    x = arc.centre[0] + ((start[0] + end[0]) / 2 - arc.centre[0]) * stretch
    y = arc.centre[1] + ((start[1] + end[1]) / 2 - arc.centre[1]) * stretch
    return start, (x, y), end


def _without_overlaps(segments: Segments) -> tuple[Segments, list[bool]]:
    """Where lines lie along one another, each stretch is kept once, for the shortest line that has it."""
    near = segments.near(segments.ends, SNAP)
    first, second = near.point // 2, near.segment
    direction = segments.directions[second][:, None]
    offsets = segments.ends[first] - segments.starts[second][:, None]
    along = (offsets * direction).sum(axis=2)
    low = np.maximum(along.min(axis=1), 0)
    high = np.minimum(along.max(axis=1), segments.lengths[second])
    slant = np.abs(cross(segments.directions[first], segments.directions[second]))
    overlapping = (first != second) & (high - low > 2 * SNAP) & (slant * (high - low) <= SNAP) & (slant < 0.05)
    if not overlapping.any():
        return segments, [False] * len(segments)
    groups = Groups(len(segments))
    for pair in zip(first[overlapping].tolist(), second[overlapping].tolist(), strict=True):
        groups.join(*pair)
    stretches = []
    for members in grouped(groups, range(len(segments))):
        stretches += _stretches(segments, members)
    strokes = segments.stroke[[covering[0] for _, covering in stretches]]
    return Segments(np.array([ends for ends, _ in stretches]), strokes), [
        len(covering) > 1 for _, covering in stretches
    ]


def _stretches(segments: Segments, members: list[int]) -> list[tuple[np.ndarray, list[int]]]:
    """Those between the ends of lines that overlap, each with the lines that have it."""
    if len(members) == 1:
        return [(segments.ends[members[0]], members)]
    members = sorted(members, key=lambda member: segments.lengths[member])
    points = segments.ends[members].reshape(-1, 2)
    along = (points - points[0]) @ segments.directions[members[-1]]
    spans = np.sort(along.reshape(-1, 2), axis=1)
    stops = [int(along.argmin())]
    for point in np.argsort(along).tolist():
        if along[point] - along[stops[-1]] > SNAP:
            stops.append(point)
    stretches = []
    for start, end in pairwise(stops):
        middle = (along[start] + along[end]) / 2
        covering = (spans[:, 0] <= middle) & (middle <= spans[:, 1])
        stretches.append((points[[start, end]], np.array(members)[covering].tolist() or members[-1:]))
    return stretches
