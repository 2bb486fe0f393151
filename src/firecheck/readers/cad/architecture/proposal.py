"""Proposes the layers of the architecture: by their names, where what is drawn on them bears the names out."""

import math
from collections.abc import Collection, Mapping, Sequence

import numpy as np
import shapely

from firecheck.models.project.drawing_choices import Layers
from firecheck.models.results.imported import Point
from firecheck.readers.cad.architecture.doorways import is_swing
from firecheck.readers.cad.architecture.faces import HAIR, THICKEST_WALL, FaceIndex, faces_of, points_of, strokes_on
from firecheck.readers.cad.architecture.layer_names import role_of
from firecheck.readers.cad.architecture.outlines import Enclosure, count_within, drawn_outlines, walling
from firecheck.readers.cad.architecture.stairs import has_treads
from firecheck.readers.cad.sheet import CadSheet, Stroke

_REACH = 3.3
"""Metres. Of a sprinkler at the widest usual spacing."""
_NEIGHBOURING = 5.0
_BETWEEN_PLANS = 1.0
_SHORTEST_WALL = 1.0
_PAPER_SHAPES = (math.sqrt(2), 1.5, 17 / 11, 22 / 17, 4 / 3, 1.4)


def building_outlines(sheet: CadSheet, layers: Layers, metres: float) -> list[shapely.Polygon]:
    """Every floor on the sheet, in its own unit. Walls give those that the outline layers lack."""
    drawn = [enclosure.polygon for enclosure in drawn_outlines(strokes_on(sheet, layers.outline), metres)]
    built = walling(strokes_on(sheet, layers.walls), strokes_on(sheet, layers.doors), metres).enclosures
    others = [polygon for polygon, _ in built if not any(polygon.intersects(outline) for outline in drawn)]
    return [shapely.transform(polygon, lambda points: points / metres) for polygon in (*drawn, *others)]


def proposed_layers(
    sheet: CadSheet, metres: float, outlets: Sequence[Point], pipe_layers: Collection[str]
) -> dict[str, list[str]]:
    """Nothing, unless they give a floor around some of the outlets. These are in the drawing's unit."""
    by_layer: dict[str, list[Stroke]] = {}
    for stroke in sheet.strokes:
        by_layer.setdefault(stroke.layer, []).append(stroke)
    taken = {layer.casefold() for layer in pipe_layers}
    named: dict[str | None, list[str]] = {"outline": [], "walls": [], "glazing": [], "doors": [], "stairs": []}
    for layer in sorted(by_layer):
        if layer.casefold() not in taken:
            named.setdefault(role_of(layer), []).append(layer)
    placed = [(x * metres, y * metres) for x, y in outlets]

    walls = [layer for layer in named["walls"] if _are_walls(by_layer[layer], metres)]
    walls += named["glazing"] if walls else []
    built = walling(strokes_on(sheet, walls), strokes_on(sheet, named["doors"]), metres)
    faces = FaceIndex(built.faces)
    walled = _floors_among(built.enclosures, placed, faces)
    shapes = {layer: drawn_outlines(tuple(by_layer[layer]), metres) for layer in named["outline"]}
    outline, drawn = _outline_layers(shapes, walled, placed, faces)
    if not walled and not drawn:
        return {}
    if not drawn and any(_is_false_floor(polygon, placed, walled) for polygon, _ in built.enclosures):
        return {}

    ground = shapely.union_all([*walled, *drawn]).buffer(0.5)
    shapely.prepare(ground)
    on_floor = {
        layer: _strokes_within(by_layer[layer], ground, metres) for layer in (*walls, *named["doors"], *named["stairs"])
    }
    in_doorways = {doorway.opening.handle for doorway in built.doorways}
    proposal = {
        "outline": outline,
        "walls": [layer for layer in walls if on_floor[layer]],
        "doors": [layer for layer in named["doors"] if _are_doors(on_floor[layer], in_doorways, metres)],
        "stairs": [layer for layer in named["stairs"] if has_treads(faces_of(on_floor[layer], metres))],
    }
    return {key: layers for key, layers in proposal.items() if layers}


def _strokes_within(strokes: Sequence[Stroke], ground: shapely.Polygon, metres: float) -> list[Stroke]:
    lines = [shapely.LineString(np.multiply(stroke.points, metres)) for stroke in strokes]
    return [stroke for stroke, touches in zip(strokes, shapely.intersects(ground, lines), strict=True) if touches]


def _are_doors(strokes: Sequence[Stroke], in_doorways: Collection[str], metres: float) -> bool:
    return any(is_swing(stroke, metres) or stroke.handle in in_doorways for stroke in strokes)


def _are_walls(strokes: Sequence[Stroke], metres: float) -> bool:
    """Walls meet, but they seldom cross as the lines of a grid do."""
    long_faces = [face for face in faces_of(strokes, metres) if face.length >= _SHORTEST_WALL]
    if not long_faces:
        return False
    cores = [face._replace(start=face.at(0.4), end=face.at(face.length - 0.4)) for face in long_faces]
    index = FaceIndex(cores)
    crossings = index.tree.query(index.lines, "crosses").shape[1] / 2
    return bool(crossings <= 2 * len(long_faces))


def _outline_layers(
    layers: Mapping[str, list[Enclosure]], walled: Sequence[shapely.Polygon], outlets: Sequence[Point], walls: FaceIndex
) -> tuple[list[str], list[shapely.Polygon]]:
    """The layers on which every shape around outlets is a floor, less any that repeat another; and those floors."""
    candidates = []
    for layer, enclosures in layers.items():
        shapes = [shape for shape, _ in enclosures if count_within(shape, outlets)]
        if (
            shapes
            and shapes == _floors_among(enclosures, outlets, walls)
            and all(_agrees(shape, walled) for shape in shapes)
        ):
            candidates.append((sum(shape.area for shape in shapes), layer, shapes))
    chosen: list[str] = []
    floors: list[shapely.Polygon] = []
    for _, layer, shapes in sorted(candidates, key=lambda candidate: -candidate[0]):
        if not any(shape.intersects(floor) for shape in shapes for floor in floors):
            chosen.append(layer)
            floors += shapes
    return chosen, floors


def _agrees(shape: shapely.Polygon, walled: Sequence[shapely.Polygon]) -> bool:
    """With the floor that the walls enclose there, if they do."""
    for floor in walled:
        if shape.intersects(floor) and shape.intersection(floor).area < 0.75 * shape.union(floor).area:
            return False
    return True


def _is_false_floor(polygon: shapely.Polygon, outlets: Sequence[Point], floors: Sequence[shapely.Polygon]) -> bool:
    """Whether it would be taken for the floor of some plan, though it is none."""
    return polygon not in floors and count_within(polygon, outlets) > len(outlets) / 2


def _floors_among(enclosures: Sequence[Enclosure], outlets: Sequence[Point], walls: FaceIndex) -> list[shapely.Polygon]:
    """The outlets of another plan, however near, tell nothing against one."""
    points = points_of(outlets)
    tree = shapely.STRtree(points)
    holders = [polygon for polygon, _ in enclosures if count_within(polygon, outlets)]
    floors = []
    for polygon in holders:
        others = [other for other in holders if _BETWEEN_PLANS < polygon.distance(other) <= _NEIGHBOURING]
        theirs = set(tree.query(np.array(others, object), "contains")[1].tolist())
        if _is_floor(polygon, [outlet for row, outlet in enumerate(outlets) if row not in theirs], walls):
            floors.append(polygon)
    return floors


def _is_floor(polygon: shapely.Polygon, outlets: Sequence[Point], walls: FaceIndex) -> bool:
    """It holds outlets, parts them from no others, and is neither a cloud nor the frame of the sheet."""
    inside = count_within(polygon, outlets)
    just_outside = count_within(polygon, outlets, _NEIGHBOURING) - inside
    if not inside or just_outside > 0.1 * inside or _is_cloud(polygon):
        return False
    points = points_of(outlets)
    tree = shapely.STRtree(points[shapely.dwithin(polygon, points, 1.0)])
    reached = _share_reached(polygon, tree)
    if reached < 0.85 and _is_like_a_frame(polygon, walls):
        return False
    _, spacings = tree.query_nearest(tree.geometries, return_distance=True, exclusive=True, all_matches=False)
    are_sprinklers = len(spacings) > 5 and np.median(spacings) < _NEIGHBOURING
    return reached >= 0.3 or not are_sprinklers


def _share_reached(polygon: shapely.Polygon, outlets: shapely.STRtree) -> float:
    left, bottom, right, top = polygon.bounds
    xs, ys = np.meshgrid(np.linspace(left, right, 42)[1:-1], np.linspace(bottom, top, 42)[1:-1])
    is_inside = shapely.contains_xy(polygon, xs, ys)
    samples = shapely.points(xs[is_inside], ys[is_inside])
    return len(set(outlets.query(samples, "dwithin", _REACH)[0].tolist())) / max(len(samples), 1)


def _is_cloud(polygon: shapely.Polygon) -> bool:
    sides = np.hypot(*np.diff(shapely.get_coordinates(polygon.exterior), axis=0).T)
    return bool(sides[sides < 0.25].sum() > 0.8 * polygon.length and polygon.length > 1.03 * polygon.convex_hull.length)


def _is_like_a_frame(polygon: shapely.Polygon, walls: FaceIndex) -> bool:
    """An upright rectangle of the shape of paper, up to which no wall runs."""
    left, bottom, right, top = polygon.bounds
    short, long = sorted((right - left, top - bottom))
    if polygon.area < 0.999 * short * long or not any(abs(long / short / shape - 1) < 0.02 for shape in _PAPER_SHAPES):
        return False
    rim = polygon.exterior.buffer(2 * HAIR)
    return all(rim.contains(shapely.LineString(wall[:2])) for wall in walls.near(polygon.exterior, THICKEST_WALL))
