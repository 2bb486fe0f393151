"""Straight lines in metres: the faces of walls, and whatever else the architecture's layers hold."""

import math
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import shapely

from firecheck.models.results.imported import Point
from firecheck.readers.cad.sheet import CadSheet, Stroke

HAIR = 0.002
"""Lines that are no farther apart are one."""
THICKEST_WALL = 0.6
COLUMN_RADIUS = 0.6 / math.sqrt(2) + HAIR
_PARALLEL = 0.03
"""The sine of the angle."""
_FARTHEST = 1e8


class Face(NamedTuple):
    """A straight line, with the handle of the entity that it comes from."""

    start: Point
    end: Point
    handle: str

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def way(self) -> Point:
        length = self.length
        return (self.end[0] - self.start[0]) / length, (self.end[1] - self.start[1]) / length

    @property
    def middle(self) -> Point:
        return (self.start[0] + self.end[0]) / 2, (self.start[1] + self.end[1]) / 2

    def offsets(self, point: Point) -> Point:
        """Along it from its start, and across it to the left."""
        cos, sin = self.way
        x, y = point[0] - self.start[0], point[1] - self.start[1]
        return x * cos + y * sin, y * cos - x * sin

    def at(self, along: float, across: float = 0.0) -> Point:
        cos, sin = self.way
        return self.start[0] + along * cos - across * sin, self.start[1] + along * sin + across * cos

    def is_parallel_to(self, other: "Face", within: float = _PARALLEL) -> bool:
        (cos, sin), (other_cos, other_sin) = self.way, other.way
        return abs(cos * other_sin - sin * other_cos) <= within

    def span_of(self, other: "Face") -> Point:
        """From where to where along this the other lies."""
        first, last = sorted((self.offsets(other.start)[0], self.offsets(other.end)[0]))
        return first, last


class FaceIndex:
    """Finds the faces near a place."""

    def __init__(self, faces: Sequence[Face]) -> None:
        self.faces = faces
        self.lines = lines_of(faces)
        self.tree = shapely.STRtree(self.lines)

    def near(self, shape: Any, distance: float) -> list[Face]:
        return [self.faces[position] for position in sorted(self.tree.query(shape, "dwithin", distance).tolist())]

    def near_each(self, shapes: Any, distance: float) -> list[list[Face]]:
        neighbours: list[list[Face]] = [[] for _ in shapes]
        for shape, position in sorted(self.tree.query(shapes, "dwithin", distance).T.tolist()):
            neighbours[shape].append(self.faces[position])
        return neighbours


def strokes_on(sheet: CadSheet, layers: Collection[str]) -> tuple[Stroke, ...]:
    wanted = {layer.casefold() for layer in layers}
    return tuple(stroke for stroke in sheet.strokes if stroke.layer.casefold() in wanted) if wanted else ()


def faces_of(strokes: Iterable[Stroke], metres: float) -> list[Face]:
    faces = []
    for stroke in strokes:
        points = [(x * metres, y * metres) for x, y in stroke.points]
        if max(abs(x) + abs(y) for x, y in points) > _FARTHEST:
            continue
        sides = pairwise([*points, points[0]] if stroke.closed else points)
        faces += [Face(start, end, stroke.handle) for start, end in sides if math.dist(start, end) > HAIR / 2]
    return faces


def lines_of(faces: Sequence[Face]) -> Any:
    return shapely.linestrings(np.reshape([face[:2] for face in faces], (-1, 2, 2)))


def points_of(points: Sequence[Point]) -> Any:
    return shapely.points(np.reshape(points, (-1, 2)))


def linked_groups(count: int, pairs: Any) -> list[list[int]]:
    """The positions that the pairs, in two rows, join."""
    neighbours: list[list[int]] = [[] for _ in range(count)]
    for first, second in pairs.T.tolist():
        neighbours[first].append(second)
        neighbours[second].append(first)
    groups = []
    reached: set[int] = set()
    for start in range(count):
        if start in reached:
            continue
        group = [start]
        reached.add(start)
        for position in group:  # which grows as it is gone through
            further = set(neighbours[position]) - reached
            reached |= further
            group += further
        groups.append(sorted(group))
    return groups


def clusters(faces: Sequence[Face], distance: float) -> list[list[Face]]:
    index = FaceIndex(faces)
    pairs = index.tree.query(index.lines, "dwithin", distance)
    return [[faces[position] for position in group] for group in linked_groups(len(faces), pairs)]


def merged(faces: Sequence[Face]) -> list[Face]:
    """Those that overlap or carry each other on become one, with the handle of the longest."""
    index = FaceIndex(faces)
    pairs = index.tree.query(index.lines, "dwithin", HAIR)
    ends = np.reshape([face[:2] for face in faces], (-1, 2, 2))
    base, other = ends[pairs[0]], ends[pairs[1]] - ends[pairs[0], :1]
    run = base[:, 1:] - base[:, :1]
    across = np.abs(run[..., 0] * other[..., 1] - run[..., 1] * other[..., 0]).max(axis=1, initial=0)
    in_line = across <= HAIR * shapely.length(index.lines)[pairs[0]]
    whole = []
    for group in linked_groups(len(faces), pairs[:, in_line]):
        whole += _as_one([faces[position] for position in group])
    return whole


def _as_one(pieces: list[Face]) -> list[Face]:
    """The pieces themselves if they turn out to follow a curve."""
    if len(pieces) == 1:
        return pieces
    longest = max(pieces, key=lambda piece: round(piece.length, 6))
    ends = sorted((point for piece in pieces for point in piece[:2]), key=longest.offsets)
    whole = Face(ends[0], ends[-1], longest.handle)
    return [whole] if all(abs(whole.offsets(point)[1]) <= HAIR for point in ends) else pieces


def without_columns(faces: Sequence[Face]) -> list[Face]:
    """A column that touches a wall is a part of it."""
    kept = []
    for cluster in clusters(faces, 10 * HAIR):
        if shapely.minimum_bounding_radius(shapely.multilinestrings(lines_of(cluster))) > COLUMN_RADIUS:
            kept += cluster
    return kept


def polygons_in(shape: Any) -> list[shapely.Polygon]:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, shapely.Polygon) and not part.is_empty]


def thickened(faces: Sequence[Face], half_width: float) -> Any:
    return shapely.union_all(shapely.buffer(lines_of(faces), half_width, cap_style="square", join_style="mitre"))


def wider_than(shape: Any, width: float) -> Any:
    """The parts of it that are."""
    return shape.buffer(-width / 2, join_style="mitre").buffer(width / 2, join_style="mitre")
