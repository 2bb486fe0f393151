"""The shapes of one floor: where its walls stand, the spaces that they part, and where one can walk."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.geometry.rounding import MARGIN, Rounding
from firecheck.engine.geometry.sight import segments_of, toward
from firecheck.models.records.fields import Points2D

SKIN = 0.001
"""Metres. Half the thickness given to a wall, so that it has two sides."""
NARROWEST = 0.4
"""Metres. A gap narrower than this is the inside of a wall, or a flaw in the drawing: it is not floor."""
NEAR_WALL = 0.3 + MARGIN
"""Metres. How far a door, or something fixed to a wall, may be drawn from it."""


@dataclass(frozen=True)
class Drawing:
    """What a floor is measured from. Floors that are drawn alike are equal, and are measured once."""

    outline: Points2D
    voids: tuple[Points2D, ...]
    rooms: tuple[Points2D, ...]
    walls: tuple[Points2D, ...]
    doors: tuple[tuple[float, float, float], ...]
    """Each one's x, y and width."""


def polygons_of(shape: BaseGeometry) -> list[shapely.Polygon]:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, shapely.Polygon) and not part.is_empty]


def valid_area(shape: BaseGeometry) -> BaseGeometry:
    """Its polygons, mended. Buffering, moving or simplifying a shape can make edges that all but touch cross."""
    if not shape.is_valid:
        shape = shapely.make_valid(shape, method="structure", keep_collapsed=False)
    return shapely.MultiPolygon(polygons_of(shape))


def without_slivers(shape: BaseGeometry, width: float) -> BaseGeometry:
    shape = valid_area(shape)  # GEOS cannot overlay the stray lines that a cut may leave
    kept = shape.buffer(-width / 2, join_style="mitre").buffer(width / 2, join_style="mitre")
    return valid_area(valid_area(kept).intersection(shape)).simplify(1e-7)


def _solid(segments: Floats) -> BaseGeometry:
    lines = shapely.linestrings(segments.reshape(-1, 2, 2))
    return shapely.union_all(shapely.buffer(lines, SKIN, cap_style="square", join_style="mitre"))


def _beside_doorway(wall: Floats, first: float, last: float, width: float) -> list[list[float]]:
    """What a doorway leaves of a wall, whose ends are `first` and `last` along it from the middle of the door."""
    near_jamb, far_jamb = sorted((np.array([-width, width]) / 2 - first) / (last - first))  # as shares of the wall
    start, end = wall[:2], wall[2:]
    run = end - start
    pieces = []
    if near_jamb > 1e-9:
        pieces.append([*start, *(start + near_jamb * run)])
    if far_jamb < 1 - 1e-9:
        pieces.append([*(start + far_jamb * run), *end])
    return pieces


class Plan:
    """One floor as shapes, built from its drawing."""

    def __init__(self, drawing: Drawing, rounding: Rounding) -> None:
        self.drawing = drawing
        self.rounding = rounding
        self.outline = shapely.Polygon(drawing.outline)
        voids = [shapely.Polygon(outline) for outline in drawing.voids]
        self.floor = self.outline.difference(shapely.union_all(voids))
        self.rooms = [shapely.Polygon(outline) for outline in drawing.rooms]
        lines = [*(room.exterior for room in self.rooms), *map(shapely.LineString, drawing.walls)]
        self.partitions = segments_of(shapely.MultiLineString([line.coords for line in lines]))
        self.walls = np.vstack([segments_of(self.floor), self.partitions])
        """With every door shut."""

    @property
    def largest_space(self) -> float:
        """The area of the largest part that no wall divides, whatever its doors."""
        if not len(self.partitions):
            return self.area
        walls = shapely.MultiLineString(list(self.partitions.reshape(-1, 2, 2))).buffer(
            NEAR_WALL / 6, cap_style="square"
        )
        return max((part.area for part in polygons_of(self.floor.difference(walls))), default=0.0)

    @cached_property
    def area(self) -> float:
        """Of the floor, from the round lengths of its sides."""
        area = 0.0
        for part in polygons_of(self.floor):
            area += self.rounding.area_inside(tuple(part.exterior.coords))
            area -= sum(self.rounding.area_inside(tuple(hole.coords)) for hole in part.interiors)
        return area

    @cached_property
    def _wall_lines(self) -> BaseGeometry:
        lines = shapely.multilinestrings(self.walls.reshape(-1, 2, 2))
        shapely.prepare(lines)
        return lines

    @cached_property
    def space(self) -> BaseGeometry:
        """The floor between the walls, with every door shut."""
        return without_slivers(self.floor.difference(_solid(self.partitions)), NARROWEST)

    @cached_property
    def compartments(self) -> list[shapely.Polygon]:
        return polygons_of(self.space)

    def compartment_of(self, points: Floats) -> Indices:
        """−1 for a point that is on no floor."""
        point, compartment = shapely.STRtree(self.compartments).query(shapely.points(points), "intersects")
        numbers = np.full(len(points), -1, np.intp)
        numbers[point] = compartment
        return numbers

    def on_a_wall(self, points: Floats) -> Mask:
        """Rounding may have put such a point to either side of it."""
        return np.asarray(shapely.dwithin(self._wall_lines, shapely.points(points), self.rounding.error))

    def onto_the_wall(self, point: Floats) -> Floats:
        """A point that is on a wall but for rounding, put exactly on it. Any other stays where it is."""
        if not self.on_a_wall(point):
            return point
        return np.array(shapely.shortest_line(self._wall_lines, shapely.Point(point)).coords[0])

    def off_the_wall(self, point: Floats, room: BaseGeometry | None = None) -> Floats:
        """A point drawn on a wall, moved to the side of the room given, or else to the larger space."""
        point = self.onto_the_wall(point)
        if shapely.contains_xy(self.space, *point) and not self.on_a_wall(point):
            return point
        for step in (2 * SKIN + self.rounding.error, 0.05, NEAR_WALL):
            tried = point + step * toward(np.arange(16) * math.pi / 8)
            compartment = self.compartment_of(tried)
            on_floor = compartment >= 0
            if not on_floor.any():
                continue
            areas = np.where(on_floor, shapely.area(self.compartments)[compartment], -math.inf)
            in_room = shapely.contains_xy(room, *tried.T) & on_floor if room else np.zeros(len(tried), bool)
            preferred = tried[in_room] if in_room.any() else tried[areas == areas.max()]
            clearance = shapely.distance(shapely.points(preferred), self.space.boundary)
            return np.asarray(preferred[np.argmax(clearance)])
        return point

    def walkable(self, beyond: Sequence[Floats] = ()) -> BaseGeometry:
        """The floor with its doors open and, to take in any points that lie beyond it, the ground outside."""
        if not beyond:
            return without_slivers(self.floor.difference(_solid(self._opened(self.partitions))), NARROWEST)
        ground = shapely.union_all([self.outline, *shapely.points(beyond)]).envelope.buffer(2, join_style="mitre")
        walls = self._opened(np.vstack([segments_of(self.outline), self.partitions]))
        voids = self.outline.difference(self.floor)
        return without_slivers(ground.difference(voids).difference(_solid(walls)), NARROWEST)

    def _opened(self, segments: Floats) -> Floats:
        """A door cuts the wall nearest it and any that run beside that one, but not a wall that meets it."""
        every_wall = shapely.linestrings(self.walls.reshape(-1, 2, 2))
        for x, y, width in self.drawing.doors:
            nearest = self.walls[np.argmin(shapely.distance(every_wall, shapely.Point(x, y)))]
            way = (nearest[2:] - nearest[:2]) / math.dist(nearest[:2], nearest[2:])
            ends = segments.reshape(-1, 2, 2) - (x, y)
            along = ends @ way
            across = ends @ np.array([-way[1], way[0]])
            low = along.min(axis=1)
            high = along.max(axis=1)
            beside = np.abs(across[:, 1] - across[:, 0]) < 0.05 * (high - low)
            cut = beside & (np.abs(across).min(axis=1) <= NEAR_WALL) & (low < width / 2) & (high > -width / 2)
            remains = []
            for segment, (first, last) in zip(segments[cut], along[cut], strict=True):
                remains += _beside_doorway(segment, first, last, width)
            segments = np.vstack([segments[~cut], np.reshape(remains, (-1, 4))])
        return segments

    def distance_from_outline(self, point: Floats) -> float:
        """0 inside it."""
        return self.rounding.length(self.outline.distance(shapely.Point(point)))

    def distance_to_wall(self, x: float, y: float) -> float:
        return float(self._wall_lines.distance(shapely.Point(x, y)))
