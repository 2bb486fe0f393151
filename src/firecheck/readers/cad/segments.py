"""Straight pieces of line, in metres, and what lies near them."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from firecheck.models import limits
from firecheck.models.problems import Invalid
from firecheck.readers.cad.sheet import Stroke

Floats = NDArray[np.float64]
Numbers = NDArray[np.intp]
_BATCH = 256
SNAP = 0.01
"""Metres. Ends that are this near are one point."""
NEAR_MISS = 0.03
"""Metres. What is this near a line was meant to be on it."""
SHORT_GAP = 0.12
"""Metres. A line that stops this short of another is taken to reach it."""


class Nearby(NamedTuple):
    """Pairs of a point and a segment, in order of point."""

    point: Numbers
    segment: Numbers
    distance: Floats
    along: Floats
    """From the segment's start to the place on it that is nearest the point."""


def pairs_within(shapes: NDArray[Any], tree: shapely.STRtree, reach: float | None) -> tuple[Numbers, Numbers]:
    """The positions of each shape and of each in the tree that is near it; with no reach, whose boxes overlap.

    Raises Invalid before a heap of lines or symbols in one place can fill the memory.
    """
    batches = [np.empty((2, 0), np.intp)]
    count = 0
    for start in range(0, len(shapes), _BATCH):
        batch = shapes[start : start + _BATCH]
        pairs = tree.query(batch) if reach is None else tree.query(batch, "dwithin", reach)
        count += pairs.shape[1]
        if count > limits.MEETINGS:
            raise Invalid("drawing-too-tangled", limit=limits.MEETINGS)
        batches.append(pairs + np.array([[start], [0]]))
    first, second = np.hstack(batches)
    return first, second


def near_one_another(shapes: NDArray[Any], reach: float) -> list[tuple[int, int]]:
    """Each pair once, by their positions, the lower first."""
    first, second = pairs_within(shapes, shapely.STRtree(shapes), reach)
    return list(zip(first[first < second].tolist(), second[first < second].tolist(), strict=True))


class Segments:
    """Each has its two ends, and the position of the stroke that it is part of."""

    def __init__(self, ends: Floats, stroke: Numbers) -> None:
        self.ends = ends.reshape(-1, 2, 2)
        self.stroke = stroke
        self.starts = self.ends[:, 0]
        steps = self.ends[:, 1] - self.starts
        self.lengths = np.hypot(steps[:, 0], steps[:, 1])
        self.directions = steps / np.maximum(self.lengths, 1e-12)[:, None]

    @classmethod
    def of(cls, strokes: Sequence[Stroke], metres: float) -> "Segments":
        """Without those of no length."""
        paths = [(*stroke.points, stroke.points[0]) if stroke.closed else stroke.points for stroke in strokes]
        points = np.array([point for path in paths for point in path], float).reshape(-1, 2) * metres
        stroke = np.repeat(np.arange(len(paths)), [len(path) for path in paths])
        starts = np.flatnonzero(stroke[:-1] == stroke[1:])
        segments = cls(np.stack([points[starts], points[starts + 1]], axis=1), stroke[starts])
        return segments.only(segments.lengths > 1e-6)

    def __len__(self) -> int:
        return len(self.ends)

    def only(self, chosen: NDArray[Any]) -> "Segments":
        return Segments(self.ends[chosen], self.stroke[chosen])

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(self.ends))

    def near(self, points: Floats, reach: float | Floats) -> Nearby:
        points = np.reshape(points, (-1, 2))
        reaches = np.broadcast_to(reach, len(points))
        low, high = points - reaches[:, None], points + reaches[:, None]
        point, segment = pairs_within(shapely.box(*low.T, *high.T), self.tree, None)
        distance, along = self.measure(points[point], segment)
        kept = np.flatnonzero(distance <= reaches[point])
        kept = kept[np.lexsort((segment[kept], distance[kept].round(6), point[kept]))]
        return Nearby(point[kept], segment[kept], distance[kept], along[kept])

    def measure(self, points: Floats, segment: Numbers) -> tuple[Floats, Floats]:
        """The distance from each point to its segment, and how far along that its nearest place is."""
        offsets = points - self.starts[segment]
        along = np.clip((offsets * self.directions[segment]).sum(axis=1), 0, self.lengths[segment])
        aside = offsets - along[:, None] * self.directions[segment]
        return np.hypot(aside[:, 0], aside[:, 1]), along


def other_end(end: int) -> int:
    """Ends are numbered so that those of line n are 2n and 2n + 1."""
    return end - 1 if end % 2 else end + 1


def cross(first: Floats, second: Floats) -> Floats:
    """Of vectors in plan, row by row."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]
