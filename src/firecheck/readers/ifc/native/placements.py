"""Where things stand."""

from typing import Any

import numpy as np

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.ifc.space import Matrix, Vector

FARTHEST = 1e8
"""Metres from the origin. No map's coordinates go so far."""


class Placements:
    """The placements of a model as matrices, in metres."""

    def __init__(self, metres_per_unit: float, place: Place) -> None:
        self.metres_per_unit = metres_per_unit
        self._place = place
        self._matrices: dict[int, Matrix] = {}

    def of(self, product: Any) -> Matrix:
        chain: dict[int, Any] = {}
        placement = product.ObjectPlacement
        while placement is not None and placement.id() not in self._matrices:
            if placement.id() in chain:
                raise self._refusal(product, Invalid("ifc-placement-circle"))
            if not placement.is_a("IfcLocalPlacement"):
                raise self._refusal(product, Invalid("ifc-placement-kind", kind=placement.is_a()))
            chain[placement.id()] = placement
            placement = placement.PlacementRelTo
        matrix = np.eye(4) if placement is None else self._matrices[placement.id()]
        for number, link in reversed(chain.items()):
            matrix = matrix @ self.frame(link.RelativePlacement)
            self._matrices[number] = matrix
        self.refuse_strays(product, matrix)
        return matrix

    def refuse_strays(self, product: Any, coordinates: Vector) -> None:
        if not (np.abs(coordinates) < FARTHEST).all():
            raise self._refusal(product, Invalid("ifc-far-away"))

    def frame(self, position: Any) -> Matrix:
        """Of an IfcAxis2Placement, which may be absent."""
        matrix = np.eye(4)
        if position is None:
            return matrix
        axis = getattr(position, "Axis", None)
        reference = position.RefDirection
        matrix[:3, 3] = self.point(position.Location.Coordinates)
        if axis is None and reference is None:
            return matrix
        z = matrix[:3, 2] if axis is None else unit_vector(axis)
        x = matrix[:3, 0] if reference is None else unit_vector(reference)
        if abs(x @ z) > 1 - 1e-9:
            x = np.roll(z, 1) * [1, -1, 1]
        x = x - z * (x @ z)
        x /= np.linalg.norm(x)
        y = [z[1] * x[2] - z[2] * x[1], z[2] * x[0] - z[0] * x[2], z[0] * x[1] - z[1] * x[0]]
        matrix[:3, :3] = np.array([x, y, z]).T
        return matrix

    def point(self, coordinates: tuple[float, ...]) -> Vector:
        return np.array((*coordinates, 0.0)[:3], np.float64) * self.metres_per_unit

    def _refusal(self, product: Any, fault: Invalid) -> InputError:
        return InputError([fault.at(self._place._replace(global_id=str(product.GlobalId)))])


def unit_vector(ifc_direction: Any) -> Vector:
    ratios = np.array((*ifc_direction.DirectionRatios, 0.0)[:3], np.float64)
    return ratios / float(np.linalg.norm(ratios))
