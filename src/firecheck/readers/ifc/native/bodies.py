"""Measures the bodies of elements: the axis of a pipe, and the box or the triangles of anything else."""

from collections.abc import Hashable
from typing import Any, NamedTuple

import ifcopenshell.geom
import numpy as np
from ifcopenshell.util.placement import get_mappeditem_transformation

from firecheck.readers.ifc.native.placements import Placements, unit_vector
from firecheck.readers.ifc.space import Box, Vector, moved

KERNEL = "hybrid-cgal-simple-opencascade"
"""Ten times as fast as the default on the meshes that Revit writes."""
ROUND = 0.03
"""The share by which the corners of a round body may stray from its circle."""


class Tube(NamedTuple):
    """The body of a pipe."""

    axis: list[Vector]
    outside_diameter: float | None


class Bodies:
    """The bodies of one model, in metres and in world coordinates."""

    def __init__(self, placements: Placements) -> None:
        self._placements = placements
        self._settings = {}
        for with_openings in (True, False):
            settings = ifcopenshell.geom.settings()
            settings.set("use-world-coords", True)
            settings.set("disable-opening-subtractions", not with_openings)
            self._settings[with_openings] = settings
        self._extents: dict[Hashable, tuple[Vector, Vector]] = {}

    def triangles(self, product: Any, with_openings: bool = False) -> Vector | None:
        """The three corners of each. None if it has no body, or one that cannot be built."""
        self._placements.of(product)  # ifcopenshell would follow a circle of placements until it crashed
        body = representation_of(product, "Body")
        if body is None:
            return None
        try:
            shape = ifcopenshell.geom.create_shape(self._settings[with_openings], product, body, KERNEL)
        except RuntimeError:
            return None
        corners = np.array(shape.geometry.verts, float).reshape(-1, 3)
        faces = np.array(shape.geometry.faces, int).reshape(-1, 3)
        self._placements.refuse_strays(product, corners)
        return corners[faces] if len(faces) else None

    def box(self, product: Any) -> Box | None:
        """A body that many elements share is built once."""
        placement = self._placements.of(product)
        body = representation_of(product, "Body")
        if body is None:
            return None
        key = tuple(map(_identity, body.Items))
        if key not in self._extents:
            triangles = self.triangles(product)
            if triangles is None:
                return None
            corners = moved(np.linalg.inv(placement).astype(np.float64), triangles.reshape(-1, 3))
            self._extents[key] = corners.min(axis=0), corners.max(axis=0)
        return Box(placement, *self._extents[key])

    def tube(self, product: Any) -> Tube | None:
        """None for a body that is neither a straight round bar nor swept along a line of points."""
        body = representation_of(product, "Body")
        if body is not None and len(body.Items) == 1 and (tube := self._swept_tube(body.Items[0])):
            placement = self._placements.of(product)
            return Tube([moved(placement, point) for point in tube.axis], tube.outside_diameter)
        triangles = self.triangles(product)
        return None if triangles is None else _cylinder(np.unique(triangles.reshape(-1, 3), axis=0))

    def drawn_axis(self, product: Any) -> list[Vector]:
        """The line that stands for a pipe or a wall, if it has one."""
        axis = representation_of(product, "Axis")
        if axis is None or len(axis.Items) != 1:
            return []
        placement = self._placements.of(product)
        return [moved(placement, point) for point in self._points_of(axis.Items[0])]

    def _swept_tube(self, solid: Any) -> Tube | None:
        scale = self._placements.metres_per_unit
        if solid.is_a("IfcSweptDiskSolid"):
            axis = self._points_of(solid.Directrix)
            return Tube(axis, 2 * solid.Radius * scale) if axis else None
        if not (solid.is_a("IfcExtrudedAreaSolid") and solid.SweptArea.is_a("IfcCircleProfileDef")):
            return None
        start = self._placements.frame(solid.SweptArea.Position)[:3, 3]
        end = start + unit_vector(solid.ExtrudedDirection) * solid.Depth * scale
        position = self._placements.frame(solid.Position)
        return Tube([moved(position, start), moved(position, end)], 2 * solid.SweptArea.Radius * scale)

    def _points_of(self, curve: Any) -> list[Vector]:
        """An arc is taken as the two chords between its three points."""
        if curve.is_a("IfcPolyline"):
            return [self._placements.point(point.Coordinates) for point in curve.Points]
        if not curve.is_a("IfcIndexedPolyCurve"):
            return []
        points = [self._placements.point(coordinates) for coordinates in curve.Points.CoordList]
        if not curve.Segments:
            return points
        numbers = [curve.Segments[0].wrappedValue[0]]
        for segment in curve.Segments:
            numbers += segment.wrappedValue[1:]
        return [points[number - 1] for number in numbers]


def representation_of(product: Any, identifier: str) -> Any:
    """A representation that has no identifier is taken for the body."""
    if product.Representation is None:
        return None
    for representation in product.Representation.Representations:
        if (representation.RepresentationIdentifier or "Body").startswith(identifier):
            return representation
    return None


def _identity(solid: Any) -> Hashable:
    if solid.is_a("IfcMappedItem") and solid.MappingTarget.is_a("IfcCartesianTransformationOperator3D"):
        return solid.MappingSource.id(), get_mappeditem_transformation(solid).tobytes()
    return int(solid.id())


def _cylinder(corners: Vector) -> Tube | None:
    """The straight round bar that has these corners, if there is one."""
    middle = corners.mean(axis=0)
    corners = corners - middle
    _, principal = np.linalg.eigh(corners.T @ corners)
    for column in (2, 0, 1):  # longest first; a short nipple is wider than it is long
        heading = principal[:, column]
        plane = np.delete(principal, column, axis=1)
        circle = _circle(corners @ plane)
        if circle is not None:
            centre, diameter = circle
            along = corners @ heading
            on_axis = middle + plane @ centre
            return Tube([on_axis + heading * along.min(), on_axis + heading * along.max()], diameter)
    return None


def _circle(points: Vector) -> tuple[Vector, float] | None:
    """The centre and diameter of the circle that the outermost points lie all round."""
    terms = np.column_stack([2 * points, np.ones(len(points))])
    centre = np.linalg.lstsq(terms, (points**2).sum(axis=1), rcond=None)[0][:2]
    offsets = points - centre
    radii = np.linalg.norm(offsets, axis=1)
    rim = offsets[radii >= radii.max() * (1 - ROUND)]
    bearings = np.sort(np.arctan2(rim[:, 1], rim[:, 0]))
    widest_gap = np.diff(bearings, append=bearings[0] + 2 * np.pi).max()
    return (centre, 2 * float(radii.max())) if widest_gap < np.radians(65) else None
