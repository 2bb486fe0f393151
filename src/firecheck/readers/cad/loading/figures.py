"""Lines, arcs, curves and inserts, from the numbers that both formats store. Nonsense raises ValueError."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from firecheck.models.results.imported import Point
from firecheck.readers.cad.loading.definitions import CadBlock, Placement, require_number
from firecheck.readers.cad.loading.transform import IDENTITY, Transform, direction
from firecheck.readers.cad.sheet import Arc, Label, Stroke

_ARC_STEP = 10
_AROUND = [direction(degrees) for degrees in range(0, 360, 30)]
_LEAST_BULGE = 1e-6
_POINTS_PER_SPAN = 8
_MOST_CURVE_POINTS = 2000
_MOST_SOLVED_FIT_POINTS = 100
_HIGHEST_DEGREE = 11


def add_path(block: CadBlock, handle: str, layer: str, vertices: Sequence[Any], closed: bool = False) -> None:
    """Straight lines through points in space."""
    _add_vertices(block, Stroke(handle, layer, None, (), closed), vertices)


def _add_vertices(block: CadBlock, stroke: Stroke, vertices: Sequence[Any]) -> None:
    points = [(x, y) for x, y, _ in vertices]
    heights = [z for _, _, z in vertices]
    if stroke.closed and len(points) > 2 and math.dist(points[0], points[-1]) < 1e-9:
        del points[-1], heights[-1]
    if len(points) > 1:
        closed = stroke.closed and len(points) > 2
        block.add_stroke(stroke._replace(points=tuple(points), closed=closed, z=max(heights)), heights=heights)


def circle(handle: str, layer: str, centre: Sequence[float], radius: float) -> Stroke:
    x, y, z = centre
    radius = abs(radius)
    points = tuple([(x + radius * cos, y + radius * sin) for cos, sin in _AROUND])
    return Stroke(handle, layer, None, points, True, Arc((x, y), radius, 360.0), False, z)


def arc(handle: str, layer: str, centre: Sequence[float], radius: float, start: float, end: float) -> Stroke:
    """Anticlockwise, in degrees."""
    sweep = (end - start) % 360
    require_number(sweep)
    if not 1e-9 < sweep < 360 - 1e-9 and abs(end - start) > 1:
        return circle(handle, layer, centre, radius)
    x, y, z = centre
    course = Arc((x, y), abs(radius), sweep)
    return Stroke(handle, layer, None, tuple(_along(course, start, sweep)), False, course if sweep else None, False, z)


def _along(course: Arc, start: float, turn: float) -> list[Point]:
    (x, y), radius, sweep = course
    steps = max(2, math.ceil(sweep / _ARC_STEP - 1e-9))
    angles = [math.radians(start % 360 + turn * step / steps) for step in range(steps + 1)]
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


def polyline(handle: str, layer: str, vertices: Sequence[Sequence[float]], closed: bool, z: float) -> list[Stroke]:
    """Each vertex is x, y and the bulge of the segment that leaves it."""
    if len(vertices) < 2:
        return []
    if closed:
        vertices = [*vertices, vertices[0]]
    pieces: list[tuple[list[Point], Arc | None]] = []
    for (x, y, bulge), (next_x, next_y, _) in pairwise(vertices):
        start, end = (x, y), (next_x, next_y)
        if start == end:
            continue
        if not abs(bulge) < _LEAST_BULGE:
            pieces.append(_bulged(start, end, bulge))
        elif pieces and pieces[-1][1] is None:
            pieces[-1][0].append(end)
        else:
            pieces.append(([start, end], None))
    if not closed or not pieces:
        return [Stroke(handle, layer, None, tuple(points), False, course, False, z) for points, course in pieces]
    whole_circle = _one_circle([course for _, course in pieces])
    if whole_circle:
        return [circle(handle, layer, (*whole_circle.centre, z), whole_circle.radius)]
    ring = tuple(point for points, _ in pieces for point in points[:-1])
    return [Stroke(handle, layer, None, ring, len(ring) > 2, None, False, z)]


def _bulged(start: Point, end: Point, bulge: float) -> tuple[list[Point], Arc]:
    require_number(bulge)
    half_x, half_y = (end[0] - start[0]) / 2, (end[1] - start[1]) / 2
    offset = (1 - bulge * bulge) / (2 * bulge)
    centre = (start[0] + half_x - half_y * offset, start[1] + half_y + half_x * offset)
    turn = math.degrees(4 * math.atan(bulge))
    course = Arc(centre, math.dist(centre, start), abs(turn))
    points = _along(course, math.degrees(math.atan2(start[1] - centre[1], start[0] - centre[0])), turn)
    return [start, *points[1:-1], end], course


def _one_circle(courses: Sequence[Arc | None]) -> Arc | None:
    """The circle that they all follow, as the two halves of a donut do."""
    first = courses[0]
    if first is None:
        return None
    for course in courses:
        if course is None or math.dist(course.centre, first.centre) > 1e-3 * first.radius:
            return None
    return first


def add_ellipse(
    block: CadBlock,
    handle: str,
    layer: str,
    centre: Any,
    major: Any,
    normal: Any,
    ratio: float,
    start: float,
    end: float,
) -> None:
    """`start` and `end` are its parameters, in radians."""
    from ezdxf.math import Vec3

    centre, major = Vec3(centre), Vec3(major)
    minor = Vec3(normal).cross(major).normalize(major.magnitude * ratio)
    sweep = (end - start) % math.tau
    closed = not 1e-6 < sweep < math.tau - 1e-6
    if closed:
        start, sweep = 0.0, math.tau
    steps = max(2, math.ceil(math.degrees(sweep) / _ARC_STEP - 1e-6))
    angles = [start + sweep * step / steps for step in range(steps if closed else steps + 1)]
    vertices = [(centre + major * math.cos(angle) + minor * math.sin(angle)).xyz for angle in angles]
    _add_vertices(block, Stroke(handle, layer, None, (), closed, is_curve=True), vertices)


def add_spline(
    block: CadBlock,
    handle: str,
    layer: str,
    degree: int,
    control_points: Sequence[Any],
    knots: Sequence[float],
    weights: Sequence[float],
    fit_points: Sequence[Any],
    closed: bool,
) -> None:
    """By its control points, or else through its fit points."""
    from ezdxf.math import BSpline, fit_points_to_cad_cv

    if len(control_points) > 1:
        if not 0 < degree <= _HIGHEST_DEGREE:
            raise ValueError("degree")
        order = min(degree + 1, len(control_points))
        vertices = _sampled(BSpline(control_points, order, list(knots) or None, list(weights) or None))
    else:
        through = [tuple(point) for point in fit_points]
        if closed:
            through += through[:1]
        vertices = [point for point, before in zip(through, [None, *through], strict=False) if point != before]
        require_number(sum(abs(value) for point in vertices for value in point))
        if 2 < len(vertices) <= _MOST_SOLVED_FIT_POINTS:
            vertices = _sampled(fit_points_to_cad_cv(vertices))
    _add_vertices(block, Stroke(handle, layer, None, (), closed, is_curve=True), vertices)


def _sampled(spline: Any) -> list[tuple[float, ...]]:
    knots = spline.knots()
    require_number(sum(map(abs, knots)))
    if list(knots) != sorted(knots):
        raise ValueError("knots")
    breaks = sorted(set(knots[spline.order - 1 : spline.count + 1]))
    steps = 1 if spline.order == 2 else max(1, min(_POINTS_PER_SPAN, _MOST_CURVE_POINTS // len(breaks)))
    parameters = []
    for start, end in pairwise(breaks):
        parameters += [start + (end - start) * step / steps for step in range(steps)]
    return [point.xyz for point in spline.points([*parameters, breaks[-1]])]


def solid(handle: str, layer: str, corners: Sequence[Any]) -> list[Stroke]:
    """Its corners are stored in zigzag order, and a triangle repeats its last."""
    first, second, third, fourth = corners
    return polyline(handle, layer, [(x, y, 0.0) for x, y, _ in (first, second, fourth, third)], True, first[2])


def placement(
    handle: str,
    layer: str,
    block: str,
    at: Sequence[float],
    scale: Sequence[float],
    rotation: float,
    plane: Transform,
    attributes: Mapping[str, str],
    labels: Sequence[Label],
) -> Placement:
    """`at` is in the insert's own plane, and `rotation` in degrees."""
    x, y, z = at
    x_scale, y_scale, z_scale = scale
    cos, sin = direction(rotation) if rotation else (1.0, 0.0)
    transform = Transform(
        cos * x_scale, -sin * y_scale, 0.0, x, sin * x_scale, cos * y_scale, 0.0, y, 0.0, 0.0, z_scale, z
    )
    if plane is not IDENTITY:
        transform = plane.after(transform)
    require_number(sum(map(abs, transform)))
    return Placement(handle, layer, block, transform, attributes, labels)


def arrayed(single: Placement, rotation: float, plane: Transform, counts: Sequence[int], spacings: Point) -> Placement:
    """In columns and rows, which turn with the insert but are not scaled. Copies that coincide are one."""
    cos, sin = direction(rotation)
    column_spacing, row_spacing = spacings
    require_number(abs(column_spacing) + abs(row_spacing))
    return single._replace(
        columns=max(1, counts[0]) if column_spacing else 1,
        rows=max(1, counts[1]) if row_spacing else 1,
        column_step=plane.apply(cos * column_spacing, sin * column_spacing, 0.0),
        row_step=plane.apply(-sin * row_spacing, cos * row_spacing, 0.0),
    )
