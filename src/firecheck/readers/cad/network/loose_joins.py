"""Joins what is not drawn as joined: near misses, gaps and crossings. The surest are taken first.

A join that some piece needs for its water is made, and listed. One that would close a loop is asked about.
"""

import math
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from firecheck.models.results.imported import Point
from firecheck.readers.cad.network.junctions import Junctions
from firecheck.readers.cad.segments import NEAR_MISS, SHORT_GAP, cross, pairs_within

LONGEST_GAP = 1.0
_DASH = 0.7
_FARTHEST_ANSWER = 5.0
"""Metres. How far a loose end that is said to be `joined` is drawn on."""
SAME_SPOT = 0.15
"""Metres. An answer, or a join that is already made, this near a place is at it."""
_IN_LINE = math.cos(math.radians(10))


def is_among(at: Point, points: Iterable[Point]) -> bool:
    return any(math.dist(at, point) <= SAME_SPOT for point in points)


class JoinAnswers(NamedTuple):
    """What the choices say, in metres."""

    loop_crossings: str | None
    long_gaps: str | None
    joined: Sequence[Point]
    apart: Sequence[Point]


class _Gap(NamedTuple):
    """From a free end, or a symbol that is on no pipe, to a place on a segment."""

    width: float
    point: int
    segment: int
    along: float
    in_line: bool


class _Crossing(NamedTuple):
    at: Point
    segments: tuple[int, int]
    along: tuple[float, float]


class LooseJoins:
    """`outlets` and `inlets` are points. `is_covered` tells whether a symbol or a text stands at a place."""

    def __init__(
        self,
        junctions: Junctions,
        answers: JoinAnswers,
        outlets: Collection[int],
        inlets: Sequence[int],
        is_covered: Callable[[Point], bool],
    ) -> None:
        self.junctions = junctions
        self.answers = answers
        self.crossings: list[tuple[Point, int]] = []
        """Those that were joined, each with its point. So are the other lists."""
        self.gaps: list[tuple[Point, int]] = []
        self.long_gaps: list[tuple[Point, int]] = []
        """The gaps that were bridged for want of an answer."""
        self.loops: list[tuple[Point, int]] = []
        """What was left apart for want of an answer."""
        self._in_gaps: list[_Crossing] = []
        self._outlets = outlets
        self._inlets = inlets
        self._is_covered = is_covered

    def join(self, loose_outlets: Collection[int]) -> None:
        junctions = self.junctions
        junctions.free_ends.update(loose_outlets)
        gaps = sorted(self._gaps_from_ends())
        for gap in gaps:
            if gap.in_line:
                self._bridge_if_explained(gap)
        for gap in sorted(gaps, key=lambda gap: not gap.in_line):
            if gap.width <= SHORT_GAP:
                self._bridge(gap)
        self._join_crossings()
        self._join_as_answered()
        if self.answers.long_gaps != "apart":
            self._bridge_long_gaps([*gaps, *self._gaps_from(loose_outlets, LONGEST_GAP)])

    def _middle(self, gap: _Gap) -> Point:
        (x, y), (to_x, to_y) = self.junctions.position(gap.point), self.junctions.place_along(gap.segment, gap.along)
        return (x + to_x) / 2, (y + to_y) / 2

    def _gaps_from_ends(self) -> list[_Gap]:
        """To whatever is within a near miss of a free end, or ahead of it."""
        junctions, segments = self.junctions, self.junctions.segments
        ends = sorted(end for end in junctions.free_ends if end < 2 * len(segments))
        gaps = []
        for gap in self._gaps_from(ends, LONGEST_GAP):
            if gap.segment == gap.point // 2 or junctions.lines.passes_over[gap.segment]:
                continue
            ahead, aside = junctions.ahead_and_aside(gap.point, junctions.place_along(gap.segment, gap.along))
            (dx, dy), (other_dx, other_dy) = junctions.outward(gap.point), junctions.directions[gap.segment]
            is_parallel = abs(dx * other_dx + dy * other_dy) >= _IN_LINE
            if ahead > 0 and aside <= NEAR_MISS:
                gaps.append(gap._replace(in_line=is_parallel))
            elif gap.width <= NEAR_MISS or (gap.width <= SHORT_GAP and ahead > 0 and not is_parallel):
                gaps.append(gap)
        return gaps

    def _gaps_from(self, points: Collection[int], reach: float) -> list[_Gap]:
        numbers = list(points)
        near = self.junctions.segments.near(np.array([self.junctions.position(point) for point in numbers]), reach)
        columns = (column.tolist() for column in near)
        return [
            _Gap(round(width, 6), numbers[row], segment, along, in_line=False)
            for row, segment, width, along in zip(*columns, strict=True)
        ]

    def _far_end(self, gap: _Gap) -> int:
        return 2 * gap.segment + int(gap.along > self.junctions.segments.lengths[gap.segment] / 2)

    def _bridge_if_explained(self, gap: _Gap) -> None:
        """A line may be broken for a symbol, for a text or for another pipe, which then crosses it; or be dashed."""
        junctions, segments = self.junctions, self.junctions.segments
        if not {gap.point, self._far_end(gap)} <= junctions.free_ends:
            return
        middle = self._middle(gap)
        near = segments.near(np.array([middle]), gap.width / 4)
        slants = cross(segments.directions[near.segment], np.array(junctions.outward(gap.point)))
        across = np.flatnonzero(np.abs(slants) > 0.5).tolist()
        is_dashed = gap.width <= _DASH / 2 and min(segments.lengths[[gap.segment, gap.point // 2]]) <= _DASH
        if not (across or self._is_covered(middle)):
            if is_dashed:
                self._bridge(gap)
            return
        if not self._bridge(gap, may_close_a_loop=True):
            return
        for row in across[:1]:
            segment, along = int(near.segment[row]), float(near.along[row])
            at = junctions.place_along(segment, along)
            junctions.merge(gap.point, junctions.new_point(at))
            self._in_gaps.append(_Crossing(at, (gap.segment, segment), (gap.along, along)))

    def _closes_a_loop(self, first: int, second: int) -> bool:
        """Two pieces that each have their own riser or feed are joined through those."""
        pieces = {self.junctions.pieces.of(first), self.junctions.pieces.of(second)}
        return len(pieces) == 1 or pieces <= {self.junctions.pieces.of(inlet) for inlet in self._inlets}

    def _may_close(self, at: Point, segments: Sequence[int], point: int) -> bool:
        """Whether a loop is to be closed here. If nobody has said, it is noted."""
        junctions = self.junctions
        first, second = (set(junctions.points_of(segment)) for segment in segments)
        if any(junctions.distance(shared, at) <= 2 * SAME_SPOT for shared in first & second):
            return False  # they are joined here already
        if is_among(at, self.answers.joined) or self.answers.loop_crossings == "joined":
            return True
        if self.answers.loop_crossings is None and not is_among(at, (spot for spot, _ in self.loops[-20:])):
            self.loops.append((at, point))
        return False

    def _bridge(self, gap: _Gap, *, may_close_a_loop: bool = False) -> bool:
        junctions = self.junctions
        if gap.point not in junctions.free_ends:
            return False
        middle = self._middle(gap)
        if is_among(middle, self.answers.apart):
            return False
        needs_an_answer = not may_close_a_loop and self._closes_a_loop(gap.point, 2 * gap.segment)
        is_an_end = gap.point < 2 * len(junctions.segments)
        if needs_an_answer and not (is_an_end and self._may_close(middle, (gap.point // 2, gap.segment), gap.point)):
            return False
        target = junctions.point_on(gap.segment, gap.along)
        if is_an_end:
            junctions.merge(gap.point, target)
        else:
            junctions.merge(junctions.add_spur(target, junctions.position(gap.point)), gap.point)
        self.gaps.append((middle, gap.point))
        return True

    def _bridge_long_gaps(self, gaps: Iterable[_Gap]) -> None:
        """Only between separate pieces. A line may be dashed, but a tee is bridged only toward an outlet."""
        pieces = self.junctions.pieces
        with_devices = {pieces.of(point) for point in (*self._outlets, *self._inlets)}
        for gap in sorted(gaps):
            if gap.point not in self.junctions.free_ends or self._closes_a_loop(gap.point, 2 * gap.segment):
                continue
            pair = {pieces.of(gap.point), pieces.of(2 * gap.segment)}
            middle = self._middle(gap)
            if not (gap.in_line or pair <= with_devices) or not self._bridge(gap):
                continue
            if pair & with_devices:
                with_devices.add(pieces.of(gap.point))
            if self.answers.long_gaps is None and not is_among(middle, self.answers.joined):
                self.long_gaps.append((middle, gap.point))

    def _join_as_answered(self) -> None:
        """A loose end or outlet that is said to be joined goes to the nearest pipe of another piece."""
        junctions = self.junctions
        for at in self.answers.joined:
            points = [point for point in junctions.free_ends if junctions.distance(point, at) <= SAME_SPOT]
            for gap in sorted(self._gaps_from(points, _FARTHEST_ANSWER)):
                if junctions.pieces.of(gap.point) != junctions.pieces.of(2 * gap.segment):
                    self._bridge(gap, may_close_a_loop=True)
                    break

    def _join_crossings(self) -> None:
        """Those of the piece with the feed come first, and then those of the pieces that cross the most."""
        junctions = self.junctions
        pieces = junctions.pieces
        crossings = [*self._crossings(), *self._in_gaps]
        crossed = Counter(pieces.of(2 * segment) for crossing in crossings for segment in crossing.segments)
        with_devices = Counter(pieces.of(point) for point in (*self._outlets, *self._inlets))
        fed = {pieces.of(point) for point in self._inlets}
        ranks = {piece: (piece not in fed, -count, piece) for piece, count in crossed.items()}
        ranked = []
        for crossing in crossings:
            pair = [pieces.of(2 * segment) for segment in crossing.segments]
            is_a_tick = any(not with_devices[piece] and crossed[piece] < 2 for piece in pair)
            if not is_a_tick or is_among(crossing.at, self.answers.joined):
                ranked.append((min(ranks[piece] for piece in pair), crossing))
        for _, crossing in sorted(ranked):
            self._join_crossing(crossing)

    def _join_crossing(self, crossing: _Crossing) -> None:
        junctions = self.junctions
        first, second = crossing.segments
        if is_among(crossing.at, self.answers.apart):
            return
        if self._closes_a_loop(2 * first, 2 * second) and not self._may_close(crossing.at, (first, second), 2 * first):
            return
        point = junctions.point_on(first, crossing.along[0])
        junctions.merge(junctions.point_on(second, crossing.along[1]), point)
        self.crossings.append((crossing.at, point))

    def _crossings(self) -> list[_Crossing]:
        """A jump-over crosses nothing, unless it is said to."""
        junctions, segments = self.junctions, self.junctions.segments
        first, second = pairs_within(segments.tree.geometries, segments.tree, None)
        slant = cross(segments.directions[first], segments.directions[second])
        kept = (first < second) & (np.abs(slant) > 0.05)
        first, second, slant = first[kept], second[kept], slant[kept]
        offset = segments.starts[second] - segments.starts[first]
        along_first = cross(offset, segments.directions[second]) / slant
        along_second = cross(offset, segments.directions[first]) / slant
        clear_of_ends = np.minimum.reduce(
            [along_first, along_second, segments.lengths[first] - along_first, segments.lengths[second] - along_second]
        )
        crossings = []
        for row in np.flatnonzero(clear_of_ends > 0.01).tolist():
            pair = int(first[row]), int(second[row])
            at = junctions.place_along(pair[0], float(along_first[row]))
            if not junctions.lines.passes_over[list(pair)].any() or is_among(at, self.answers.joined):
                crossings.append(_Crossing(at, pair, (float(along_first[row]), float(along_second[row]))))
        return crossings
