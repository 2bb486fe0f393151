"""Cuts the lines of a large drawing down to what one figure can show."""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from firecheck.reports.drawings.canvas import Point
from firecheck.reports.drawings.placing import View

Segments = NDArray[np.float64]
"""A row for each straight piece: the x and y of its start, and then of its end."""
_STEPS = 2
"""To a pixel. Ends are moved to the nearest step, and a piece that then has no length is dropped."""


class Visible(NamedTuple):
    """Lines in the coordinates of a canvas."""

    lines: list[list[Point]]
    is_thinned: bool
    """Whether any were left out that were long enough to see."""


def segments_of(lines: Sequence[Sequence[Point]]) -> Segments:
    counts = np.fromiter(map(len, lines), np.intp, len(lines))
    coordinates = chain.from_iterable(chain.from_iterable(lines))
    points = np.fromiter(coordinates, float, 2 * int(counts.sum())).reshape(-1, 2)
    has_next = np.ones(len(points), bool)
    has_next[counts.cumsum()[counts > 0] - 1] = False
    starts = np.flatnonzero(has_next)
    segments = np.hstack([points[starts], points[starts + 1]])
    return segments.compress(np.isfinite(segments).all(axis=1), axis=0)


def visible(segments: Segments, view: View, most: int | None = None) -> Visible:
    """What falls within the view, each piece once. Of more than `most` pieces, the longest are kept."""
    origin = np.tile(view((0.0, 0.0)), 2)
    scale = np.tile([view.x_scale, -view.y_scale], 2)
    low = (np.array([0, view.height]) - origin[:2]) / scale[:2]
    high = (np.array([view.width, 0]) - origin[:2]) / scale[:2]
    on_canvas = _clipped(segments, low, high) * scale + origin
    steps = np.rint(on_canvas * _STEPS).clip(0, 2**15 - 1).astype(np.int16)
    steps = steps[(steps[:, :2] != steps[:, 2:]).any(axis=1)]
    _, first_copies = np.unique(np.ascontiguousarray(steps).view(np.int64), return_index=True)
    steps = steps[np.sort(first_copies)]
    is_thinned = most is not None and len(steps) > most
    if is_thinned:
        lengths = np.hypot(*(steps[:, 2:] - steps[:, :2]).T)
        steps = steps[np.sort(np.argsort(-lengths, kind="stable")[:most])]
    return Visible(_chained(steps / _STEPS), is_thinned)


def _clipped(segments: Segments, low: NDArray[np.float64], high: NDArray[np.float64]) -> Segments:
    """The parts within the box that has these two corners."""
    for axis in (0, 1):
        first, second = segments[:, axis], segments[:, axis + 2]
        segments = segments[(np.maximum(first, second) >= low[axis]) & (np.minimum(first, second) <= high[axis])]
    starts = segments[:, :2]
    runs = segments[:, 2:] - starts
    is_level = runs == 0
    divisors = np.where(is_level, 1, runs)
    with np.errstate(over="ignore"):
        at_low = np.where(is_level, 0, (low - starts) / divisors)
        at_high = np.where(is_level, 1, (high - starts) / divisors)
    enters = np.minimum(at_low, at_high).max(axis=1, keepdims=True).clip(0, 1)
    leaves = np.maximum(at_low, at_high).min(axis=1, keepdims=True).clip(0, 1)
    parts = np.hstack([starts + enters * runs, starts + leaves * runs])
    return parts.compress((enters < leaves).ravel(), axis=0)


def _chained(segments: Segments) -> list[list[Point]]:
    """A piece that starts where the last one ended goes on the same line."""
    lines: list[list[Point]] = []
    for start_x, start_y, end_x, end_y in segments.tolist():
        if not lines or lines[-1][-1] != (start_x, start_y):
            lines.append([(start_x, start_y)])
        lines[-1].append((end_x, end_y))
    return lines
