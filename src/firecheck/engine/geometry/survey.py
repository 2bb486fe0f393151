"""Measures the rooms and sprinklers of each floor that a project draws."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any, TypeVar

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from firecheck.engine.arrays import Floats
from firecheck.engine.geometry.lines import line_angles
from firecheck.engine.geometry.plan import NEAR_WALL, Drawing, Plan
from firecheck.engine.geometry.spacing import SprinklerLayout
from firecheck.engine.hydraulics.network import Network
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.building import Floor, Room
from firecheck.models.project.drawing import Door, Space
from firecheck.models.project.floors import Floors
from firecheck.models.project.outlets import CLEARANCES, Sprinkler
from firecheck.models.project.project import Project
from firecheck.models.records.record import Record
from firecheck.models.results.solution import Need

R = TypeVar("R", bound=Record)
COLUMN = 0.6
"""Metres. A void no larger than a square of this side is a column."""


class Survey:
    def __init__(self, project: Project, floors: Floors, network: Network | None) -> None:
        self.project, self._floors, self._network = project, floors, network
        self._nodes = {node.id: node for node in project.nodes or ()}
        self._zones = {zone.id: zone for zone in project.zones or ()}
        self.sprinkler_values: dict[int, dict[str, Any]] = {}
        """The keys that are measured of each sprinkler, by its row in the project."""
        self.derived: dict[str, dict[str, float]] = defaultdict(dict)
        """What is measured of each sprinkler but is not one of its keys."""
        self.layouts: dict[int, tuple[SprinklerLayout, list[int]]] = {}
        """Each floor's sprinklers, with their rows in the project."""
        self.sprinkler_needs: dict[int, list[Need]] = {}
        self.plans = self._plans(floors.all)
        self._refuse_strays()
        if project.sprinklers:
            self._measure_sprinklers(project.sprinklers)

    def on_floor(self, records: Iterable[R], number: int) -> list[R]:
        """Those that name no floor are on every one."""
        return [each for each in records if vars(each)["floor"] in (None, number)]

    def rooms_on(self, number: int) -> list[Room]:
        return [room for room in self.project.rooms if room.outline and self._floors.of(room) == number]

    def excused(self, number: int) -> BaseGeometry:
        """The stairs, and the rooms that are said to need no sprinklers."""
        shapes = [stair.outline for stair in self.on_floor(self.project.stairs, number)]
        shapes += [room.outline for room in self.rooms_on(number) if room.outline and room.unsprinklered]
        return shapely.union_all([shapely.Polygon(shape) for shape in shapes])

    def open_doors(self, room: Room) -> list[Door]:
        return [door for door in self._doors(room) if not door.self_closing]

    def _doors(self, room: Room) -> list[Door]:
        number, wall = self._floors.of(room), shapely.LinearRing(room.outline)
        doors = self.on_floor(self.project.doors, number) if number is not None else []
        return [each for each in doors if wall.dwithin(shapely.Point(each.x, each.y), NEAR_WALL)]

    def rooms_at(self, door: Door, room: Room) -> set[str]:
        """The rooms into which one of a room's doors opens."""
        rooms, spot = self.rooms_on(self._floors.of(room) or 0), shapely.Point(door.x, door.y)
        return {
            each.id for each in rooms if each.id != room.id and shapely.Polygon(each.outline).dwithin(spot, NEAR_WALL)
        }

    def _plans(self, floors: Sequence[Floor]) -> dict[int, Plan]:
        project, alike, plans = self.project, dict[Drawing, Plan](), {}
        for floor in floors:
            if floor.floor is not None and (outline := floor.outline or project.building.outline):
                drawing = Drawing(
                    outline,
                    tuple(void.outline for void in self.on_floor(project.voids, floor.floor) if not _is_column(void)),
                    tuple(room.outline for room in self.rooms_on(floor.floor) if room.outline),
                    tuple(wall.points for wall in self.on_floor(project.walls, floor.floor)),
                    tuple((door.x, door.y, door.width) for door in self.on_floor(project.doors, floor.floor)),
                )
                plans[floor.floor] = alike.get(drawing) or alike.setdefault(drawing, Plan(drawing))
        return plans

    def _refuse_strays(self) -> None:
        """A shape that lands nowhere would be left out in silence."""
        problems: list[Problem] = []
        for section in ("rooms", "voids", "stairs", "walls", "doors"):
            for each in getattr(self.project, section):
                if section == "rooms" and not each.outline:
                    continue
                number = self._floors.of(each) if section == "rooms" else each.floor
                plans = [plan for at, plan in self.plans.items() if number in (at, None)]
                fault = None
                if section == "rooms" and number is None:
                    fault = Invalid("room-needs-floor")
                elif not plans:
                    fault = Invalid("floor-not-drawn", floor=number)
                elif section == "doors" and min(plan.distance_to_wall(each.x, each.y) for plan in plans) > NEAR_WALL:
                    fault = Invalid("door-in-no-wall")
                elif section != "doors":
                    shape = shapely.LineString(each.points) if section == "walls" else shapely.Polygon(each.outline)
                    fault = None if any(plan.outline.intersects(shape) for plan in plans) else Invalid("off-the-floor")
                problems += [fault.at(each.place(), f"{section}[{each.id}]")] if fault else []
        for number, plan in self.plans.items():
            if plan.space.is_empty:
                problems.append(Invalid("no-floor-left", floor=number).at(self.project.place("floors"), "floors"))
        if problems:
            raise InputError(problems)

    def measure_room(self, room: Room) -> dict[str, float]:
        if not room.outline:
            return {}
        doors = self.open_doors(room)
        values = {"area": shapely.Polygon(room.outline).area}
        if self._doors(room):  # every room has a way in, so one with none is only partly drawn
            values |= {"open_doorways": len(doors), "doorway_width": max((door.width for door in doors), default=0.0)}
        return values

    def _measure_sprinklers(self, sprinklers: Sequence[Sprinkler]) -> None:
        by_floor: dict[int | None, list[int]] = defaultdict(list)
        for row, sprinkler in enumerate(sprinklers):
            by_floor[self._floors.of(sprinkler)].append(row)
        for number in self.plans:
            # One that cannot be placed could be anybody's neighbour.
            needs = [need for row in by_floor[None] for need in self.unplaced(sprinklers[row].node, "floor")]
            needs += [need for row in by_floor[number] for need in self.unplaced(sprinklers[row].node, "x", "y")]
            self.sprinkler_needs[number] = needs
            layers: dict[str | None, list[int]] = defaultdict(list)
            for row in () if needs else by_floor[number]:
                layers[getattr(self._zones.get(sprinklers[row].zone or ""), "layer", None)].append(row)
            ceiling = (
                None if None in layers else max(sorted(layers, key=str), key=lambda key: len(layers[key]), default=None)
            )
            for layer, rows in layers.items():
                self._measure_layer(number, layer == ceiling, rows, sprinklers)

    def unplaced(self, name: str, *keys: str) -> list[Need]:
        if (node := self._nodes.get(name)) is None:
            return [Need("nodes", place=self.project.place("nodes"))]
        return [Need("nodes", key, name, node.place()) for key in keys if getattr(node, key) is None]

    def point(self, node: str) -> Floats:
        return np.array([self._nodes[node].x, self._nodes[node].y], float)

    def _measure_layer(self, number: int, is_ceiling: bool, rows: list[int], sprinklers: Sequence[Sprinkler]) -> None:
        """Another layer, such as that under a duct, covers an extent that is not drawn: only its gaps are measured."""
        plan, rooms = self.plans[number], self.rooms_on(number)
        shapes = {room.id: shape for room, shape in zip(rooms, plan.rooms, strict=True)}
        points = np.array([self.point(sprinklers[row].node) for row in rows])
        inside = points.copy()
        for i in np.flatnonzero(plan.compartment_of(points) < 0).tolist():
            inside[i] = plan.off_the_wall(points[i], shapes.get(sprinklers[rows[i]].room or ""))
        within = plan.compartment_of(inside) >= 0  # those under a canopy keep what they state
        rows, points, inside = np.array(rows)[within].tolist(), points[within], inside[within]
        if not rows:
            return
        layout, own = SprinklerLayout(plan, points, inside), [sprinklers[row] for row in rows]
        if is_ceiling:
            self.layouts[number] = layout, rows
        zones = [self._zones.get(each.zone or "") for each in own]
        angles = np.full(len(rows), math.nan)
        if self._network:
            angles = line_angles(self._network, [self._network.index[each.node] for each in own], points)
        styles = [
            (zone if zone and "style" not in each.model_fields_set else each).style
            for each, zone in zip(own, zones, strict=True)
        ]
        values = {key: found.tolist() for key, found in layout.measure(angles, np.equal(styles, "sidewall")).items()}
        if not is_ceiling:
            values = {key: values[key] for key in CLEARANCES}
        for key in [key for key in values if key not in Sprinkler.model_fields]:
            self.derived[key].update(zip((each.node for each in own), values.pop(key), strict=True))
        room_of = _smallest_holding(inside, plan.rooms, lambda i: rooms[i].id)
        for i, row in enumerate(rows):
            measured: dict[str, Any] = {key: found[i] for key, found in values.items() if not math.isnan(found[i])}
            if i in room_of:
                measured["room"] = room_of[i]
            self.sprinkler_values[row] = measured


def _is_column(void: Space) -> bool:
    """It obstructs the spray, which a person judges, but it neither parts a floor nor lengthens a walk."""
    return bool(shapely.minimum_bounding_radius(shapely.Polygon(void.outline)) <= COLUMN / math.sqrt(2) + 1e-6)


def _smallest_holding(points: Floats, shapes: Sequence[BaseGeometry], name: Callable[[int], str]) -> dict[int, str]:
    point, shape = shapely.STRtree(shapes).query(shapely.points(points), "intersects")
    order = np.argsort(-shapely.area(np.array(shapes, object))[shape], kind="stable")
    return {i: name(j) for i, j in zip(point[order].tolist(), shape[order].tolist(), strict=True)}
