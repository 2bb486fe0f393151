"""The floors of a building, and the one answer to which floor a node or an element is on."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from firecheck.models.project.building import Floor, Room
from firecheck.models.project.equipment import Extinguisher
from firecheck.models.project.outlets import Outlet, Zone
from firecheck.models.project.project import Project

SAME_LEVEL = 2.0
"""Metres. Nodes nearer than this in height are taken to be on one floor."""


class Floors:
    """What a project says of its floors. Where it does not say, the answer is None."""

    def __init__(self, project: Project) -> None:
        self._project = project

    @cached_property
    def all(self) -> Sequence[Floor]:
        """Those that the building counts or the file lists. One with no number stands for any that are not counted."""
        building = self._project.building
        listed = {floor.floor: floor for floor in self._project.floors or ()}
        ground = self._ground_number()
        basements = range(-(building.basements or 0), 0)
        above_ground = range(ground, ground + (building.floors or 0))
        floors = []
        for number in sorted({*listed, *basements, *above_ground}):
            floors.append(listed.get(number) or Floor.model_construct(floor=number))
        if building.floors is None or building.basements is None:
            floors.append(Floor.model_construct(set(), floor=None))
        return floors

    def _ground_number(self) -> int:
        """1, unless the file uses 0 and does not number a floor as high as its count of floors."""
        project = self._project
        used: set[int | None] = set()
        for elements in (project.floors, project.zones, project.extinguishers):
            used.update(element.floor for element in elements or ())
        used |= {self._stated.get(hose.node) for hose in project.hoses or ()}
        return 0 if 0 in used and project.building.floors not in used else 1

    @cached_property
    def only(self) -> int | None:
        """The number of the building's floor, if it is known to have no other."""
        return self.all[0].floor if len(self.all) == 1 else None

    @cached_property
    def _stated(self) -> Mapping[str, int]:
        """By node. A hose's own floor prevails over its node's, and that over the floor of a sprinkler's zone."""
        project = self._project
        zones = {zone.id: zone.floor for zone in project.zones or ()}
        statements = [(sprinkler.node, zones.get(sprinkler.zone or "")) for sprinkler in project.sprinklers or ()]
        statements += [(node.id, node.floor) for node in project.nodes or ()]
        statements += [(hose.node, hose.floor) for hose in project.hoses or ()]
        return {node: number for node, number in statements if number is not None}

    def of_node(self, node: str) -> int | None:
        return self._stated.get(node, self.only)

    def of(self, element: Outlet | Zone | Room | Extinguisher) -> int | None:
        if isinstance(element, Outlet):
            return self.of_node(element.node)
        return self.only if element.floor is None else element.floor

    def likely_of_node(self, node: str) -> int | None:
        """Where `of_node` cannot tell, the floor of the nearest node in height, if that is on the same level.

        That is a guess. It serves to draw a plan or to sort quantities, and never a verdict.
        """
        number = self.of_node(node)
        if number is not None or node not in self._elevations or not self._floor_at_elevation:
            return number
        elevation = self._elevations[node]
        nearest = min(self._floor_at_elevation, key=lambda other: abs(other - elevation))
        return self._floor_at_elevation[nearest] if abs(nearest - elevation) < SAME_LEVEL else None

    @cached_property
    def _elevations(self) -> Mapping[str, float]:
        return {node.id: node.elevation for node in self._project.nodes or () if node.elevation is not None}

    @cached_property
    def _floor_at_elevation(self) -> Mapping[float, int]:
        return {self._elevations[node]: number for node, number in self._stated.items() if node in self._elevations}
