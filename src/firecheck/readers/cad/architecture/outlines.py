"""The floors that lines enclose."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import shapely

from firecheck.models.results.imported import Point
from firecheck.readers.cad.architecture.doorways import Doorway, doorways_in, is_swing, swings_among
from firecheck.readers.cad.architecture.faces import (
    HAIR,
    THICKEST_WALL,
    Face,
    FaceIndex,
    faces_of,
    merged,
    points_of,
    polygons_in,
    thickened,
    wider_than,
    without_columns,
)
from firecheck.readers.cad.architecture.gaps import WallGap, gaps_in, mended_corners
from firecheck.readers.cad.sheet import Stroke

_SMALLEST_FLOOR = 6.0
"""Square metres."""
_WIDEST_AT_A_CORNER = 3.0
"""Of a window or a door that runs up to a wall at right angles."""
_LEAST_SHARE_OF_HULL = 0.2
_MOST_LOOSE_WALL = 0.15
"""Of the length of an outline: walls that hang outside it tell of a part of the floor that did not close."""
_MOST_OUTSIDE = 0.1
_JUST_OUTSIDE = 0.5
"""A cabinet may be drawn on the outer face of its wall."""


class Enclosure(NamedTuple):
    """A floor's outline, with the handle of a line on it."""

    polygon: shapely.Polygon
    handle: str


class Walling(NamedTuple):
    """What the wall and door layers of a whole sheet make."""

    faces: list[Face]
    gaps: list[WallGap]
    doorways: list[Doorway]
    enclosures: list[Enclosure]


@lru_cache(maxsize=2)
def walling(walls: tuple[Stroke, ...], doors: tuple[Stroke, ...], metres: float) -> Walling:
    """Kept, since each plan of a sheet asks for it."""
    swings = swings_among(doors, metres)
    swings_of_walls = [swing for swing in swings_among(walls, metres) if swing.leaf]
    arcs = {swing.radii[0].handle for swing in swings_of_walls} | {swing.radii[0].handle for swing in swings}
    leaves = {line for swing in (*swings, *swings_of_walls) for line in swing.leaf}
    built = [stroke for stroke in walls if not (stroke.handle in arcs and is_swing(stroke, metres))]
    faces = without_columns(merged([face for face in faces_of(built, metres) if face not in leaves]))
    index = FaceIndex(faces)
    gaps = gaps_in(index)
    marks = faces_of([stroke for stroke in doors if stroke.arc is None], metres)
    doorways = doorways_in(index, gaps, list(dict.fromkeys([*swings, *swings_of_walls])), marks)
    closures = [gap.face for gap in gaps if gap.is_in_line or gap.face.length <= _WIDEST_AT_A_CORNER]
    closures += [face for doorway in doorways for face in doorway.shut]
    return Walling(faces, gaps, doorways, _enclosed(index, closures, is_walls=True))


@lru_cache(maxsize=2)
def drawn_outlines(strokes: tuple[Stroke, ...], metres: float) -> list[Enclosure]:
    """The outermost closed shapes, whether each is one polyline or many lines."""
    return _enclosed(FaceIndex(merged(faces_of(strokes, metres))), [], is_walls=False)


def _enclosed(index: FaceIndex, closures: Sequence[Face], *, is_walls: bool) -> list[Enclosure]:
    lines = [*index.faces, *closures, *mended_corners(index)]
    corners = shapely.STRtree(points_of([point for face in index.faces for point in face[:2]]))
    webs = polygons_in(thickened(lines, HAIR / 2))
    enclosures = []
    claimed: list[shapely.Polygon] = []
    for web in sorted(webs, key=lambda web: -web.convex_hull.area):
        hull = web.convex_hull
        if hull.area < _SMALLEST_FLOOR or any(ground.contains(web) for ground in claimed):
            continue
        filled = shapely.Polygon(web.exterior)
        floors = [floor for floor in _floors_within(filled, is_walls) if floor.area >= _SMALLEST_FLOOR]
        if is_walls and not _is_whole(floors, filled):
            claimed.append(hull)  # the rooms of a floor that did not close are not floors
            continue
        claimed.append(filled)
        for floor in floors:
            polygon = _tidied(floor, corners)
            side = shapely.LineString(polygon.exterior.coords[:2]).centroid
            enclosures.append(Enclosure(polygon, index.faces[int(index.tree.nearest(side))].handle))
    return enclosures


def _floors_within(filled: shapely.Polygon, is_walls: bool) -> list[shapely.Polygon]:
    """Without what sticks out of it, such as a garden wall."""
    shrunk = filled.buffer(-HAIR / 2, join_style="mitre")
    body = wider_than(shrunk, THICKEST_WALL + 5 * HAIR if is_walls else HAIR).intersection(shrunk)
    return [shapely.Polygon(part.exterior) for part in polygons_in(body)]


def _is_whole(floors: Sequence[shapely.Polygon], filled: shapely.Polygon) -> bool:
    """Whether the walls have closed around the floor, and not merely around some of its rooms."""
    ground = shapely.union_all(floors)
    if not floors or ground.area < _LEAST_SHARE_OF_HULL * filled.convex_hull.area:
        return False
    loose = filled.difference(ground.buffer(THICKEST_WALL))
    return bool(loose.length / 2 <= _MOST_LOOSE_WALL * ground.length)


def _tidied(floor: shapely.Polygon, corners: shapely.STRtree) -> shapely.Polygon:
    """With its corners back where they were drawn."""
    simple = floor.simplify(HAIR)
    points = shapely.get_coordinates(simple.exterior)
    corner, nearest = corners.query_nearest(shapely.points(points), 2 * HAIR, all_matches=False)
    points[corner] = shapely.get_coordinates(corners.geometries[nearest])
    snapped = shapely.Polygon(points).simplify(HAIR / 2)
    return shapely.normalize(snapped if snapped.is_valid else simple)


def count_within(polygon: shapely.Polygon, outlets: Sequence[Point], distance: float = _JUST_OUTSIDE) -> int:
    shapely.prepare(polygon)
    return int(shapely.dwithin(polygon, points_of(outlets), distance).sum())


def holding(enclosures: Sequence[Enclosure], outlets: Sequence[Point]) -> Enclosure | None:
    """The one that holds nearly all the outlets."""
    best = max(enclosures, key=lambda enclosure: count_within(enclosure.polygon, outlets), default=None)
    if best is None or not outlets or count_within(best.polygon, outlets) < (1 - _MOST_OUTSIDE) * len(outlets):
        return None
    return best
