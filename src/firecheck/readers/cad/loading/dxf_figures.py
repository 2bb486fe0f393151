"""The entities of a DXF that are lines and curves."""

import math
from collections.abc import Callable, Iterable
from typing import Any

from firecheck.readers.cad.loading import figures
from firecheck.readers.cad.loading.definitions import CadBlock, Leader, require_number
from firecheck.readers.cad.loading.text_codes import unescaped
from firecheck.readers.cad.loading.transform import IDENTITY, Transform, plane_of
from firecheck.readers.cad.sheet import Stroke

_SPLINE_FRAME_VERTEX = 16


def plane_of_entity(entity: Any) -> Transform:
    extrusion = vars(entity.dxf).get("extrusion")
    return IDENTITY if extrusion is None else plane_of(extrusion)


def _add_line(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    x, y, z = entity.dxf.start.xyz
    end_x, end_y, end_z = entity.dxf.end.xyz
    stroke = Stroke(handle, layer, None, ((x, y), (end_x, end_y)), False, None, False, max(z, end_z))
    block.add_stroke(stroke, heights=(z, end_z))


def _add_light_polyline(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    vertices = [(float(x), float(y), float(bulge)) for x, y, _, _, bulge in entity.lwpoints]
    for stroke in figures.polyline(handle, layer, vertices, entity.closed, entity.dxf.elevation):
        block.add_stroke(stroke, plane_of_entity(entity))


def _add_polyline(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    if entity.is_polygon_mesh or entity.is_poly_face_mesh:
        block.unread["MESH", layer] += 1
        return
    vertices = [vertex.dxf for vertex in entity.vertices if not vertex.dxf.flags & _SPLINE_FRAME_VERTEX]
    if entity.is_3d_polyline:
        figures.add_path(block, handle, layer, [vertex.location for vertex in vertices], entity.is_closed)
        return
    corners = [(vertex.location.x, vertex.location.y, vertex.bulge) for vertex in vertices]
    for stroke in figures.polyline(handle, layer, corners, entity.is_closed, entity.dxf.elevation.z):
        block.add_stroke(stroke, plane_of_entity(entity))


def _add_circle(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    block.add_stroke(figures.circle(handle, layer, entity.dxf.center, entity.dxf.radius), plane_of_entity(entity))


def _add_arc(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    arc = entity.dxf
    block.add_stroke(
        figures.arc(handle, layer, arc.center, arc.radius, arc.start_angle, arc.end_angle), plane_of_entity(entity)
    )


def _add_ellipse(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    shape = entity.dxf
    figures.add_ellipse(
        block,
        handle,
        layer,
        shape.center,
        shape.major_axis,
        shape.extrusion,
        shape.ratio,
        shape.start_param,
        shape.end_param,
    )


def _add_spline(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    control_points = [tuple(map(float, point)) for point in entity.control_points]
    fit_points = [tuple(map(float, point)) for point in entity.fit_points]
    degree, knots, weights = entity.dxf.degree, entity.knots, entity.weights
    figures.add_spline(block, handle, layer, degree, control_points, knots, weights, fit_points, entity.closed)


def _add_multiline(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    """Its vertices lie on its top, its bottom or its middle; the offsets of its lines lead to the middle."""
    middles = []
    for vertex in entity.vertices:
        offsets = [parameters[0] for parameters in vertex.line_params if parameters] or [0.0]
        middles.append(vertex.location + vertex.miter_direction * ((min(offsets) + max(offsets)) / 2))
    figures.add_path(block, handle, layer, middles, entity.is_closed)


def _add_solid(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    corners = [entity.dxf.vtx0, entity.dxf.vtx1, entity.dxf.vtx2, entity.dxf.get("vtx3", entity.dxf.vtx2)]
    for stroke in figures.solid(handle, layer, corners):
        block.add_stroke(stroke, plane_of_entity(entity))


def _add_leader(block: CadBlock, handle: str, layer: str, entity: Any) -> None:
    if entity.vertices:
        (x, y, _), (tail_x, tail_y, _) = entity.vertices[0], entity.vertices[-1]
        require_number(abs(x) + abs(y) + abs(tail_x) + abs(tail_y))
        block.leaders.append(Leader((x, y), (tail_x, tail_y), entity.dxf.annotation_handle))


def add_hatch_boundaries(block: CadBlock, entities: Iterable[Any], layer_name: Callable[[str], str]) -> None:
    boundaries = CadBlock("")
    for hatch in entities:
        if hatch.dxftype() != "HATCH" or hatch.dxf.invisible:
            continue
        handle, layer = unescaped(hatch.dxf.handle), layer_name(hatch.dxf.layer)
        try:
            for path in hatch.paths:
                vertices = path.vertices if hasattr(path, "vertices") else _edge_vertices(path.edges)
                for stroke in figures.polyline(handle, layer, vertices, True, hatch.dxf.elevation.z):
                    boundaries.add_stroke(stroke, plane_of_entity(hatch))
        except (ValueError, ArithmeticError):
            block.damaged.append(handle)
    block.hatch_boundaries = boundaries.strokes


def _edge_vertices(edges: Iterable[Any]) -> list[tuple[float, float, float]]:
    """As a polyline with bulges. A spline is taken by its control points."""
    vertices = []
    for edge in edges:
        if hasattr(edge, "start"):
            vertices.append((edge.start[0], edge.start[1], 0.0))
        elif hasattr(edge, "control_points"):
            vertices += [(point[0], point[1], 0.0) for point in edge.control_points[:-1]]
        else:
            is_circular = hasattr(edge, "radius")
            start, end = edge.start_angle, edge.end_angle
            if not is_circular:
                start, end = math.degrees(edge.start_param), math.degrees(edge.end_param)
            sweep = (end - start) % 360 or 360
            if not edge.ccw:
                start, sweep = end, -sweep
            (x, y), (major_x, major_y) = edge.center, (edge.radius, 0.0) if is_circular else edge.major_axis
            ratio, steps = (1.0, 2) if is_circular else (edge.ratio, 12)
            bulge = math.tan(math.radians(sweep / steps) / 4) if is_circular else 0.0
            for step in range(steps):
                angle = math.radians(start + sweep * step / steps)
                cos, sin = math.cos(angle), math.sin(angle) * ratio
                vertices.append((x + major_x * cos - major_y * sin, y + major_y * cos + major_x * sin, bulge))
    return vertices


FIGURE_READERS: dict[str, Callable[[CadBlock, str, str, Any], None]] = {
    "LINE": _add_line,
    "LWPOLYLINE": _add_light_polyline,
    "POLYLINE": _add_polyline,
    "CIRCLE": _add_circle,
    "ARC": _add_arc,
    "ELLIPSE": _add_ellipse,
    "SPLINE": _add_spline,
    "MLINE": _add_multiline,
    "SOLID": _add_solid,
    "TRACE": _add_solid,
    "LEADER": _add_leader,
}
