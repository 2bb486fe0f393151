"""The points at which the segments of a plan are joined, as they are found one after another."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from firecheck.models.results.imported import Point
from firecheck.readers.cad.network.pipe_lines import PipeLines
from firecheck.readers.cad.segments import SNAP
from firecheck.readers.drawn.links import Groups


class Stretch(NamedTuple):
    """Pipe between two points: part of a segment, or with none the spur to a symbol beside it."""

    start: int
    end: int
    segment: int | None


class Junctions:
    """Points 2n and 2n + 1 are the ends of segment n. Ends that meet, and tees, are joined from the start."""

    def __init__(self, lines: PipeLines) -> None:
        self.lines = lines
        self.segments = segments = lines.segments
        self._positions: list[Point] = [(x, y) for x, y in segments.ends.reshape(-1, 2).tolist()]
        self._lengths: list[float] = segments.lengths.tolist()
        self.directions: list[list[float]] = segments.directions.tolist()
        self._starts: list[Point] = self._positions[::2]
        self._same = Groups(len(self._positions))
        self.pieces = Groups(len(self._positions))
        self._cuts: dict[int, list[tuple[float, int]]] = defaultdict(list)
        self._spurs: list[Stretch] = []
        self.free_ends = set(range(len(self._positions)))
        for segment in range(len(segments)):
            self.pieces.join(2 * segment, 2 * segment + 1)
        self._join_what_touches()

    def _join_what_touches(self) -> None:
        near = self.segments.near(self.segments.ends, SNAP)
        between_ends = np.minimum(near.along, self.segments.lengths[near.segment] - near.along) > SNAP
        kept = (near.point // 2 != near.segment) & ~(between_ends & self.lines.passes_over[near.segment])
        pairs = zip(near.point[kept].tolist(), near.segment[kept].tolist(), near.along[kept].tolist(), strict=True)
        for end, segment, along in pairs:
            self.merge(end, self.point_on(segment, along))

    def point(self, number: int) -> int:
        """The one number of all the points that have been merged with it."""
        return self._same.of(number)

    def position(self, number: int) -> Point:
        return self._positions[self._same.of(number)]

    def new_point(self, position: Point) -> int:
        self._positions.append(position)
        self.pieces.add()
        return self._same.add()

    def place_along(self, segment: int, along: float) -> Point:
        (x, y), (dx, dy) = self._starts[segment], self.directions[segment]
        return x + along * dx, y + along * dy

    def point_on(self, segment: int, along: float) -> int:
        """An end or an earlier cut if there is one there, and otherwise a new cut."""
        length = self._lengths[segment]
        if min(along, length - along) <= SNAP:
            return 2 * segment if along < length / 2 else 2 * segment + 1
        for earlier, point in self._cuts[segment]:
            if abs(earlier - along) <= SNAP:
                return point
        point = self.new_point(self.place_along(segment, along))
        self._cuts[segment].append((along, point))
        self.pieces.join(point, 2 * segment)
        return point

    def points_of(self, segment: int) -> list[int]:
        """In order along it."""
        cuts = sorted(self._cuts.get(segment, ()))
        return [self.point(point) for point in (2 * segment, *(point for _, point in cuts), 2 * segment + 1)]

    def merge(self, moved: int, kept: int) -> None:
        """The first point goes to where the second is."""
        position = self.position(kept)
        self._same.join(moved, kept)
        self._positions[self._same.of(kept)] = position
        self.pieces.join(moved, kept)
        self.free_ends.discard(moved)
        self.free_ends.discard(kept)

    def add_spur(self, start: int, position: Point) -> int:
        """Gives the point at its end."""
        end = self.new_point(position)
        self._spurs.append(Stretch(start, end, None))
        self.pieces.join(start, end)
        self.free_ends.discard(start)
        return end

    def outward(self, end: int) -> Point:
        """The way that a segment would go on past one of its ends."""
        dx, dy = self.directions[end // 2]
        return (dx, dy) if end % 2 else (-dx, -dy)

    def ahead_and_aside(self, end: int, position: Point) -> tuple[float, float]:
        """Where a position lies, seen from an end."""
        (x, y), (dx, dy) = self.position(end), self.outward(end)
        return (position[0] - x) * dx + (position[1] - y) * dy, abs((position[0] - x) * dy - (position[1] - y) * dx)

    def distance(self, point: int, position: Point) -> float:
        return math.dist(self.position(point), position)

    def stretches(self) -> Iterator[Stretch]:
        """No two have the same ends."""
        seen = set()
        for segment in range(len(self._lengths)):
            for start, end in pairwise(self.points_of(segment)):
                pair = min(start, end), max(start, end)
                if start != end and pair not in seen:
                    seen.add(pair)
                    yield Stretch(start, end, segment)
        for spur in self._spurs:
            if self.point(spur.start) != self.point(spur.end):
                yield Stretch(self.point(spur.start), self.point(spur.end), None)
