"""Draws one floor from the footprints of a model. No outline is better than a wrong one."""

from collections.abc import Sequence

import numpy as np
import shapely

from firecheck.models.place import Place
from firecheck.models.results.imported import Point
from firecheck.readers.drawn.piping import Architecture, Shape
from firecheck.readers.ifc.contents import Footprint

STEP = 0.6
"""Metres. A slab, a space, a door or a stair that starts this near a storey is on it."""
HEADROOM = 1.8
"""Metres. A wall or an opening that is lower is a parapet or a hatch."""
THICKEST_WALL = 0.6
THIN_WALL = 0.38
"""Metres. The inside of a thicker wall would be taken for floor, so it gets a line down its middle too."""
DOOR_TO_WALL = 0.29
DOOR_WIDTHS = (0.5, 100.0)
LARGEST_SHAFT = 12.0
"""Square metres. A larger hole in a floor, with no stair in it, is a court or an atrium."""
OUTLETS_INSIDE = 0.9
"""The share of a floor's outlets that its outline must hold. The others may be under a canopy."""
GRID = 0.001


def floor_plan(
    footprints: Sequence[Footprint], elevation: float, outlets: Sequence[Point], file: str
) -> Architecture | None:
    on_floor: dict[str, list[Footprint]] = {kind: [] for kind in ("slab", "space", "wall", "door", "stair")}
    for footprint in footprints:
        if _is_on_floor(footprint, elevation):
            on_floor[footprint.kind].append(footprint)
    for kind in ("slab", "space", "wall"):
        outline = _outline(on_floor[kind], on_floor["stair"])
        if outline is not None and _holds_the_floor(outline, outlets, on_floor):
            largest = max(on_floor[kind], key=lambda footprint: footprint.shape.area)
            return _drawn(_shape(largest, _corners(outline), file), on_floor, file)
    return None


def _is_on_floor(footprint: Footprint, elevation: float) -> bool:
    bottom, top = footprint.bottom - elevation, footprint.top - elevation
    if footprint.kind == "slab":
        return abs(top) <= STEP
    if footprint.kind == "stair":
        return bottom <= STEP and top >= -STEP and top - bottom >= HEADROOM
    if footprint.kind == "door":
        return abs(bottom) <= STEP and top >= HEADROOM
    return bottom <= STEP and top >= HEADROOM


def _outline(footprints: Sequence[Footprint], stairs: Sequence[Footprint]) -> shapely.Polygon | None:
    """What they cover together or, if they are walls, enclose. None unless that is one piece without a court."""
    if not footprints:
        return None
    kind = footprints[0].kind
    gap = THICKEST_WALL / 2 if kind == "space" else 0.02
    grown = shapely.union_all([footprint.shape.buffer(gap, join_style="mitre") for footprint in footprints])
    pieces = _polygons(grown.buffer(-gap, join_style="mitre"))
    if not pieces:
        return None
    filled = [shapely.Polygon(piece.exterior) for piece in pieces]
    outline, piece = max(zip(filled, pieces, strict=True), key=lambda pair: pair[0].area)
    if outline.area < 0.98 * shapely.union_all(filled).area:
        return None
    if kind == "wall":
        return _tidy(outline) if piece.area < outline.area / 2 else None
    for hole in map(shapely.Polygon, piece.interiors):
        with_stair = sum(stair.shape.convex_hull.intersection(hole).area for stair in stairs)
        if hole.area - 2 * with_stair > LARGEST_SHAFT:
            return None
    return _tidy(outline)


def _holds_the_floor(outline: shapely.Polygon, outlets: Sequence[Point], on_floor: dict[str, list[Footprint]]) -> bool:
    """Spaces or walls may have been modelled for only a part of it."""
    around = outline.buffer(THICKEST_WALL + GRID, join_style="mitre")
    if shapely.intersects(around, shapely.points(outlets)).mean() < OUTLETS_INSIDE:
        return False
    for kind, share in (("space", 0.98), ("wall", 0.9)):
        shapes = [footprint.shape for footprint in on_floor[kind]]
        if shapes and shapely.area(shapely.intersection(shapes, around)).sum() < share * shapely.area(shapes).sum():
            return False
    return True


def _drawn(outline: Shape, on_floor: dict[str, list[Footprint]], file: str) -> Architecture:
    floor = shapely.Polygon(outline.points)
    inside = floor.buffer(-2 * GRID)
    plan = Architecture(outline)
    for kind, shapes in (("space", plan.rooms), ("stair", plan.stairs)):
        for footprint in on_floor[kind]:
            pieces = _polygons(footprint.shape.convex_hull if kind == "stair" else footprint.shape)
            polygon = _tidy(max(pieces, key=lambda piece: piece.area)) if pieces else None
            if polygon is not None and polygon.intersects(inside):
                shapes.append(_shape(footprint, _corners(polygon), file))
    for wall in on_floor["wall"]:
        lines = [line for line in _wall_lines(wall) if shapely.LineString(line).intersects(inside)]
        for number, line in enumerate(lines, 1):
            plan.walls.append(_shape(wall, line, file, suffix=f"/{number}" if number > 1 else ""))

    walls = [floor.exterior, *(shapely.LinearRing(room.points) for room in plan.rooms)]
    tree = shapely.STRtree(walls + [shapely.LineString(wall.points) for wall in plan.walls])
    for door in on_floor["door"]:
        jambs = shapely.LineString(_middle_line(door.shape)[0])
        is_in_a_wall = len(tree.query(jambs.centroid, "dwithin", DOOR_TO_WALL)) > 0
        if is_in_a_wall and DOOR_WIDTHS[0] + GRID < jambs.length < DOOR_WIDTHS[1]:
            plan.doors.append(_shape(door, list(jambs.coords), file))
    return plan


def _wall_lines(wall: Footprint) -> list[list[Point]]:
    """Its faces, from which a sprinkler's distance is measured."""
    lines = []
    for piece in _polygons(shapely.set_precision(wall.shape, GRID)):
        lines += [list(ring.coords) for ring in (piece.exterior, *piece.interiors)]
        middle, thickness = _middle_line(piece)
        if thickness > THIN_WALL and piece.area > 0.8 * piece.minimum_rotated_rectangle.area:
            lines.append(middle)
    return lines


def _middle_line(shape: shapely.Geometry) -> tuple[list[Point], float]:
    """Along the rectangle around a shape, and the width of that rectangle."""
    corners = np.array(shape.minimum_rotated_rectangle.exterior.coords[:4])
    if np.linalg.norm(corners[1] - corners[0]) > np.linalg.norm(corners[2] - corners[1]):
        corners = np.roll(corners, 1, axis=0)
    ends = np.round([(corners[0] + corners[1]) / 2, (corners[2] + corners[3]) / 2], 3)
    return [(x, y) for x, y in ends.tolist()], float(np.linalg.norm(corners[1] - corners[0]))


def _polygons(shape: shapely.Geometry) -> list[shapely.Polygon]:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, shapely.Polygon) and not part.is_empty]


def _tidy(polygon: shapely.Polygon) -> shapely.Polygon | None:
    """Without its holes, to the millimetre. None if it then falls apart."""
    pieces = _polygons(shapely.set_precision(shapely.Polygon(polygon.exterior).simplify(2 * GRID), GRID))
    return shapely.Polygon(pieces[0].exterior) if len(pieces) == 1 else None


def _corners(polygon: shapely.Polygon) -> list[Point]:
    return list(polygon.exterior.coords)[:-1]


def _shape(footprint: Footprint, points: Sequence[Point], file: str, suffix: str = "") -> Shape:
    return Shape(footprint.id + suffix, points, Place(file, global_id=footprint.global_id))
