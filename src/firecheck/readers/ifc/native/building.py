"""Reads the storeys of a model, and the footprints of its slabs, spaces, walls, doors and stairs."""

import math
from typing import Any, Literal

import numpy as np
import shapely

from firecheck.readers.ifc.contents import Footprint, ModelContents, ModelStorey
from firecheck.readers.ifc.native.bodies import Bodies
from firecheck.readers.ifc.native.placements import Placements
from firecheck.readers.ifc.native.relations import Relations
from firecheck.readers.ifc.space import Vector

GRID = 0.0001
"""Metres. Footprints are rounded to this, so that the triangles of one body join up."""
_Kind = Literal["slab", "space", "wall", "door", "stair"]


def storeys_of(model: Any, placements: Placements) -> list[ModelStorey]:
    """Where they are placed, unless all were left in one place and only their stated elevations differ."""
    storeys = []
    for storey in model.by_type("IfcBuildingStorey"):
        placed = float(placements.of(storey)[2, 3])
        stated = placed if storey.Elevation is None else storey.Elevation * placements.metres_per_unit
        storeys.append(ModelStorey(str(storey.Name or storey.GlobalId), placed, stated))
    if len(storeys) > 1 and len({storey.elevation for storey in storeys}) == 1:
        return [storey._replace(elevation=storey.elevation + storey.above_datum) for storey in storeys]
    return storeys


class BuildingReader:
    """Adds the footprints of a model to its contents."""

    def __init__(self, relations: Relations, bodies: Bodies, contents: ModelContents) -> None:
        self._relations = relations
        self._bodies = bodies
        self._contents = contents
        self._doors_in_openings: set[int] = set()

    def read(self, model: Any) -> None:
        for slab in model.by_type("IfcSlab"):
            if slab.PredefinedType not in ("ROOF", "LANDING"):
                self._add("slab", slab, self._triangles(slab, with_openings=True))
        for space in model.by_type("IfcSpace"):
            if not _is_outdoors_or_a_total(space):
                self._add("space", space, self._triangles(space))
        for wall in model.by_type("IfcWall"):
            self._read_wall(wall)
        for door in model.by_type("IfcDoor"):
            if door.id() not in self._doors_in_openings:
                self._add("door", door, self._triangles(door))
        for stair in model.by_type("IfcStair"):
            self._add("stair", stair, self._triangles(stair))

    def _read_wall(self, wall: Any) -> None:
        footprint = self._add("wall", wall, self._triangles(wall))
        if footprint is None:
            return
        for voiding in wall.HasOpenings:
            opening = voiding.RelatedOpeningElement
            fillings = [filling.RelatedBuildingElement for filling in getattr(opening, "HasFillings", ())]
            doors = [filling for filling in fillings if filling.is_a("IfcDoor")]
            if fillings and not doors:
                continue
            triangles = self._bodies.triangles(opening)
            if self._add("door", doors[0] if doors else opening, triangles, within=footprint.shape):
                self._doors_in_openings.update(door.id() for door in doors)

    def _triangles(self, product: Any, with_openings: bool = False) -> Vector | None:
        """Its own, or else those of the parts that it is made of, such as the flights of a stair."""
        members = [product]
        if product.Representation is None and not product.is_a("IfcSpace"):
            members = [member for relation in product.IsDecomposedBy for member in relation.RelatedObjects]
        bodies = []
        for member in members:
            triangles = self._bodies.triangles(member, with_openings)
            if triangles is not None:
                bodies.append(triangles)
            elif member.Representation is not None:
                self._contents.shapeless_building.append(str(member.GlobalId))
        return np.concatenate(bodies) if bodies else None

    def _add(
        self, kind: _Kind, product: Any, triangles: Vector | None, within: shapely.Geometry | None = None
    ) -> Footprint | None:
        if triangles is None:
            return None
        faces = shapely.polygons(triangles[:, :, :2])
        shape = shapely.union_all(faces[shapely.area(faces) > GRID**2], grid_size=GRID)
        if within is not None:
            shape = shape.intersection(within)
        if math.isclose(shape.area, 0):
            return None
        heights = triangles[:, :, 2]
        name = self._relations.new_id(product)
        shape = shapely.set_precision(shape, 0).simplify(10 * GRID)
        footprint = Footprint(kind, name, str(product.GlobalId), shape, float(heights.min()), float(heights.max()))
        self._contents.footprints.append(footprint)
        return footprint


def _is_outdoors_or_a_total(space: Any) -> bool:
    kind = getattr(space, "PredefinedType", None) or getattr(space, "InteriorOrExteriorSpace", None)
    return kind in ("EXTERNAL", "GFA")
