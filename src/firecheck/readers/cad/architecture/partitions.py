"""The walls of one floor: those faces that someone standing on it could see, with its doors shut."""

from collections.abc import Sequence

import shapely

from firecheck.models.results.imported import Point
from firecheck.readers.cad.architecture.doorways import Doorway
from firecheck.readers.cad.architecture.faces import (
    HAIR,
    THICKEST_WALL,
    Face,
    FaceIndex,
    lines_of,
    merged,
    points_of,
    polygons_in,
    thickened,
    wider_than,
)
from firecheck.readers.cad.architecture.gaps import WallGap

_NARROWEST_SPACE = 0.4
"""The engine takes what is narrower for the inside of a wall."""
_LARGEST_PIER = 1.0
"""Square metres."""
_FILLING = 0.18


def partitions(
    floor: shapely.Polygon,
    faces: Sequence[Face],
    gaps: Sequence[WallGap],
    doorways: Sequence[Doorway],
    outlets: Sequence[Point],
) -> list[Face]:
    """Both faces of a wall are kept, since a sprinkler's distance is measured to the nearer."""
    rim = floor.exterior.buffer(THICKEST_WALL + HAIR)
    shapely.prepare(rim)
    windows = [gap.face for gap in gaps if gap.is_in_line and rim.contains(shapely.LineString(gap.face[:2]))]
    shut = [face for doorway in doorways for face in doorway.shut]
    walls = _inside(floor, merged([*faces, *windows, *shut]))
    spaces = _spaces(floor, walls)
    rooms = _rooms_among(spaces, doorways, outlets)
    if not rooms:
        return []
    shown = _bounding(walls, rooms)
    return shown + _fillings(floor, shown, rooms)


def _inside(floor: shapely.Polygon, faces: Sequence[Face]) -> list[Face]:
    """Cut to the floor, less those that run along its outline."""
    inner = floor.buffer(-2 * HAIR, join_style="mitre")
    shapely.prepare(inner)
    kept = []
    for face, line in zip(faces, lines_of(faces), strict=True):
        if inner.contains(line):
            kept.append(face)
        elif inner.intersects(line):
            for piece in shapely.get_parts(inner.intersection(line)):
                if piece.length > 5 * HAIR:
                    first, last = face.span_of(Face(piece.coords[0], piece.coords[-1], ""))
                    first, last = max(first - 2 * HAIR, 0.0), min(last + 2 * HAIR, face.length)
                    kept.append(Face(face.at(first), face.at(last), face.handle))
    return kept


def _spaces(floor: shapely.Polygon, walls: Sequence[Face]) -> list[shapely.Polygon]:
    cells = polygons_in(floor.difference(thickened(walls, HAIR / 2)))
    return [space for cell in cells for space in polygons_in(wider_than(cell, _NARROWEST_SPACE - 2 * HAIR))]


def _rooms_among(
    spaces: Sequence[shapely.Polygon], doorways: Sequence[Doorway], outlets: Sequence[Point]
) -> list[shapely.Polygon]:
    """The inside of a thick wall or of a pier has no outlet, and no door opens into it."""
    outlet_tree = shapely.STRtree(points_of(outlets))
    sides = []
    for opening, *_ in doorways:
        sides += [opening.at(opening.length / 2, across) for across in (-0.4, 0.4)]
    door_tree = shapely.STRtree(points_of(sides))
    rooms = []
    for space in spaces:
        is_slight = space.area <= _LARGEST_PIER or space.buffer(-THICKEST_WALL / 2 - HAIR).is_empty
        is_used = len(outlet_tree.query(space, "contains")) or len(door_tree.query(space, "contains"))
        if is_used or not is_slight:
            rooms.append(space)
    return rooms


def _bounding(walls: Sequence[Face], rooms: Sequence[shapely.Polygon]) -> list[Face]:
    """Hatching, jambs and the inner lines of a wall run along no room."""
    edges = FaceIndex([edge for room in rooms for edge in _edges(room, "")])
    shown = []
    for wall, nearby in zip(walls, edges.near_each(lines_of(walls), 2 * HAIR), strict=True):
        spans = [wall.span_of(edge) for edge in nearby if edge.is_parallel_to(wall)]
        if any(min(last, wall.length) - max(first, 0.0) > 5 * HAIR for first, last in spans):
            shown.append(wall)
    return shown


def _fillings(floor: shapely.Polygon, shown: Sequence[Face], rooms: Sequence[shapely.Polygon]) -> list[Face]:
    """Rings within whatever is solid and yet wide enough to be taken for floor."""
    index = FaceIndex(shown)
    ground = shapely.union_all(rooms).buffer(2 * HAIR, join_style="mitre")
    fillings = []
    for space in _spaces(floor.difference(ground), shown):
        handle = shown[int(index.tree.nearest(space))].handle if shown else ""
        core = space.buffer(-_FILLING, join_style="mitre")
        while not core.is_empty:
            fillings += [edge for part in polygons_in(core) for edge in _edges(part, handle)]
            core = core.buffer(-_FILLING, join_style="mitre")
    return fillings


def _edges(polygon: shapely.Polygon, handle: str) -> list[Face]:
    edges = []
    for ring in shapely.get_rings(polygon.simplify(HAIR / 4)):
        corners = list(ring.coords)
        edges += [Face(corners[side], corners[side + 1], handle) for side in range(len(corners) - 1)]
    return [edge for edge in edges if edge.length > HAIR]
