"""Points, lines and boxes in three dimensions, in metres."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

Vector = NDArray[np.float64]
Matrix = NDArray[np.float64]
IN_LINE = math.cos(math.radians(10))
"""Directions whose cosine is above this are one."""


def distance(first: Vector, second: Vector) -> float:
    return math.dist(first.tolist(), second.tolist())


def direction(start: Vector, end: Vector) -> Vector:
    """Zero, between points that coincide."""
    return (end - start) / (distance(start, end) or 1.0)


def moved(matrix: Matrix, points: Vector) -> Vector:
    """One point, or one in each row, from a placement's coordinates to those around it."""
    return points @ matrix[:3, :3].T + matrix[:3, 3]


class Ray(NamedTuple):
    """A line without ends, through a point."""

    point: Vector
    direction: Vector

    def nearest(self, point: Vector) -> Vector:
        return self.point + self.direction * float((point - self.point) @ self.direction)

    def distance(self, point: Vector) -> float:
        return distance(point, self.nearest(point))

    def is_parallel(self, other: "Ray") -> bool:
        return abs(float(self.direction @ other.direction)) > IN_LINE


def meeting_point(rays: Sequence[Ray], tolerance: float) -> Vector | None:
    """None if they are parallel, or pass each other by."""
    if all(rays[0].is_parallel(ray) for ray in rays[1:]):
        return None
    start = rays[0].point
    normal_matrix = np.zeros((3, 3))
    offsets = np.zeros(3)
    for ray in rays:
        across = np.eye(3) - np.outer(ray.direction, ray.direction)
        normal_matrix += across
        offsets += across @ (ray.point - start)
    point: Vector = start + np.linalg.solve(normal_matrix, offsets)
    return point if all(ray.distance(point) <= tolerance for ray in rays) else None


class Station(NamedTuple):
    """A point of a pipe's axis."""

    along: float
    point: Vector
    direction: Vector


def nearest_station(axis: Sequence[Vector], point: Vector) -> Station:
    stations = []
    travelled = 0.0
    for start, end in pairwise(axis):
        length = distance(start, end)
        heading = direction(start, end)
        along = min(max(float((point - start) @ heading), 0.0), length)
        stations.append(Station(travelled + along, start + heading * along, heading))
        travelled += length
    return min(stations, key=lambda station: distance(station.point, point))


def length_of(axis: Sequence[Vector]) -> float:
    return sum(distance(start, end) for start, end in pairwise(axis))


@dataclass(frozen=True, eq=False)
class Box:
    """Square to the axes of its placement."""

    placement: Matrix
    low: Vector
    high: Vector

    @classmethod
    def around(cls, points: Sequence[Vector]) -> "Box":
        return cls(np.eye(4), np.min(points, axis=0), np.max(points, axis=0))

    @cached_property
    def centre(self) -> Vector:
        return moved(self.placement, (self.low + self.high) / 2)

    @property
    def diagonal(self) -> float:
        return distance(self.low, self.high)

    @cached_property
    def corners(self) -> Vector:
        return moved(self.placement, np.array(list(product(*zip(self.low, self.high, strict=True)))))

    def _local(self, point: Vector) -> Vector:
        return (point - self.placement[:3, 3]) @ self.placement[:3, :3]

    def distance(self, point: Vector) -> float:
        local = self._local(point)
        return distance(local, np.clip(local, self.low, self.high))

    def depth(self, point: Vector) -> float:
        """How far inside the point is. Negative, outside."""
        local = self._local(point)
        return float(min((local - self.low).min(), (self.high - local).min()))

    def is_pierced_by(self, ray: Ray) -> bool:
        start = self._local(ray.point)
        heading = ray.direction @ self.placement[:3, :3]
        heading[np.abs(heading) < 1e-9] = 1e-9
        to_faces = np.array([self.low - start, self.high - start]) / heading
        return bool(to_faces.min(axis=0).max() <= to_faces.max(axis=0).min())

    def touches(self, other: "Box", tolerance: float) -> bool:
        """Whether no face of either parts them."""
        for box, corners in ((self, other.corners), (other, self.corners)):
            local = box._local(corners)
            if (local.min(axis=0) > box.high + tolerance).any() or (local.max(axis=0) < box.low - tolerance).any():
                return False
        return True


def near_pairs(first: Sequence[Vector], second: Sequence[Vector], reach: float) -> Iterator[tuple[int, int]]:
    """The positions, in each list, of the sets of points whose bounds come within reach of each other."""
    if not first or not second:
        return
    low, high = _bounds(first, reach)
    other_low, other_high = _bounds(second, 0.0)
    tree = shapely.STRtree(shapely.box(*other_low.T[:2], *other_high.T[:2]))
    rows, columns = tree.query(shapely.box(*low.T[:2], *high.T[:2]))
    level = (low[rows, 2] <= other_high[columns, 2]) & (other_low[columns, 2] <= high[rows, 2])
    yield from sorted(zip(rows[level].tolist(), columns[level].tolist(), strict=True))


def _bounds(point_sets: Sequence[Vector], margin: float) -> tuple[Vector, Vector]:
    low = np.array([points.reshape(-1, 3).min(axis=0) for points in point_sets])
    high = np.array([points.reshape(-1, 3).max(axis=0) for points in point_sets])
    return low - margin, high + margin
