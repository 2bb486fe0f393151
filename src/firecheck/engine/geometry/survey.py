"""Measures each floor that a project draws. A measured value takes the place of a kinder stated one."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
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
from firecheck.models.project.keys import inherits
from firecheck.models.project.outlets import Sprinkler, Zone
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import Record, reader_of
from firecheck.models.results.solution import Correction, Need

R = TypeVar("R", bound=Record)
SAME = 1e-3
"""A stated value within this share of the measured one stands."""
COLUMN = 0.6
"""Metres. A void no larger than a square of this side is a column."""
_LESS_IS_WORSE = ("nearest_wall", "nearest_sprinkler")


class Survey:
    def __init__(self, project: Project, floors: Sequence[Floor], network: Network | None) -> None:
        self.project, self._network = project, network
        self._numbers = [floor.floor for floor in floors if floor.floor is not None]
        self._only_floor = self._numbers[0] if len(floors) == 1 == len(self._numbers) else None
        self._nodes = {node.id: node for node in project.nodes or ()}
        self._zones = {zone.id: zone for zone in project.zones or ()}
        self.corrections: list[Correction] = []
        self.measured: dict[tuple[str, str], set[str]] = defaultdict(set)
        """For each section and key, the elements whose value was measured."""
        self.derived: dict[str, dict[str, float]] = defaultdict(dict)
        """What is measured of each sprinkler but is not one of its keys."""
        self.layouts: dict[int, tuple[SprinklerLayout, list[int]]] = {}
        """Each floor's sprinklers, with their rows in the project."""
        self.sprinkler_needs: dict[int, list[Need]] = {}
        self.plans = self._plans(floors)
        self._refuse_strays()
        rooms = tuple(self._room(room) for room in project.rooms)
        sprinklers = project.sprinklers and self._sprinklers(project.sprinklers)
        zones = project.zones and self._zones_measured(project.zones, sprinklers or ())
        self.project = project.model_copy(update={"rooms": rooms, "sprinklers": sprinklers, "zones": zones})

    def on_floor(self, records: Iterable[R], number: int) -> list[R]:
        """Those that name no floor are on every one."""
        return [each for each in records if vars(each)["floor"] in (None, number)]

    def rooms_on(self, number: int) -> list[Room]:
        return [room for room in self.project.rooms if room.outline and self._floor_of(room.floor) == number]

    def excused(self, number: int) -> BaseGeometry:
        """The stairs, and the rooms that are said to need no sprinklers."""
        shapes = [stair.outline for stair in self.on_floor(self.project.stairs, number)]
        shapes += [room.outline for room in self.rooms_on(number) if room.outline and room.unsprinklered]
        return shapely.union_all([shapely.Polygon(shape) for shape in shapes])

    def open_doors(self, room: Room) -> list[Door]:
        return [door for door in self._doors(room) if not door.self_closing]

    def _doors(self, room: Room) -> list[Door]:
        number, wall = self._floor_of(room.floor), shapely.LinearRing(room.outline)
        doors = self.on_floor(self.project.doors, number) if number is not None else []
        return [each for each in doors if wall.dwithin(shapely.Point(each.x, each.y), NEAR_WALL)]

    def rooms_at(self, door: Door, room: Room) -> set[str]:
        """The rooms into which one of a room's doors opens."""
        rooms, spot = self.rooms_on(self._floor_of(room.floor) or 0), shapely.Point(door.x, door.y)
        return {
            each.id for each in rooms if each.id != room.id and shapely.Polygon(each.outline).dwithin(spot, NEAR_WALL)
        }

    def _floor_of(self, *stated: int | None) -> int | None:
        return next((number for number in stated if number is not None), self._only_floor)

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
                number = self._floor_of(each.floor) if section == "rooms" else each.floor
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

    def _worse(self, section: str, record: R, values: Mapping[str, Any], parent: Record | None = None) -> R:
        """The record with each measured value, but where it or its parent states a worse one."""
        name, update = vars(record).get("id") or vars(record)["node"], {}
        for key, value in values.items():
            holder = parent if parent and inherits(section, key) and key not in record.model_fields_set else record
            stated, sign = getattr(holder, key), -1 if key in _LESS_IS_WORSE else 1
            if stated is None or (not isinstance(value, str) and sign * (value - stated) > SAME * abs(stated)):
                update[key] = value
                self.measured[section, key].add(name)
                if stated is not None and isinstance(reader := reader_of(SECTIONS[section], key), Measure):
                    self.corrections.append(
                        Correction(section, name, key, reader.kind, stated, value, holder.place(key))
                    )
        return record.model_copy(update=update) if update else record

    def _room(self, room: Room) -> Room:
        if not room.outline:
            return room
        doors = self.open_doors(room)
        values = {"area": shapely.Polygon(room.outline).area}
        if self._doors(room):  # every room has a way in, so one with none is only partly drawn
            values |= {"open_doorways": len(doors), "doorway_width": max((door.width for door in doors), default=0.0)}
        return self._worse("rooms", room, values)

    def _zones_measured(self, zones: Sequence[Zone], sprinklers: Sequence[Sprinkler]) -> tuple[Zone, ...]:
        """A zone that states no area takes the floor that its sprinklers share out, if all of them are measured."""
        areas: dict[str | None, float] = defaultdict(float)
        for each in sprinklers:
            areas[each.zone] += self.derived["floor_area"].get(each.node, math.nan)
        known = {name for name, area in areas.items() if area > 0 and None not in areas}
        return tuple(
            self._worse("zones", z, {"area": areas[z.id]}) if z.id in known and not z.area else z for z in zones
        )

    def _sprinklers(self, sprinklers: Sequence[Sprinkler]) -> tuple[Sprinkler, ...]:
        by_floor: dict[int | None, list[int]] = defaultdict(list)
        for row, each in enumerate(sprinklers):
            node, zone = self._nodes.get(each.node), self._zones.get(each.zone or "")
            by_floor[self._floor_of(getattr(node, "floor", None), getattr(zone, "floor", None))].append(row)
        found = list(sprinklers)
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
                for row, sprinkler in self._layer(number, layer == ceiling, rows, sprinklers):
                    found[row] = sprinkler
        return tuple(found)

    def unplaced(self, name: str, *keys: str) -> list[Need]:
        if (node := self._nodes.get(name)) is None:
            return [Need("nodes", place=self.project.place("nodes"))]
        return [Need("nodes", key, name, node.place()) for key in keys if getattr(node, key) is None]

    def point(self, node: str) -> Floats:
        return np.array([self._nodes[node].x, self._nodes[node].y], float)

    def _layer(
        self, number: int, is_ceiling: bool, rows: list[int], sprinklers: Sequence[Sprinkler]
    ) -> Iterator[tuple[int, Sprinkler]]:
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
            values = {key: values[key] for key in _LESS_IS_WORSE}
        for key in [key for key in values if key not in Sprinkler.model_fields]:
            self.derived[key].update(zip((each.node for each in own), values.pop(key), strict=True))
        room_of = _smallest_holding(inside, plan.rooms, lambda i: rooms[i].id)
        for i, (row, sprinkler, zone) in enumerate(zip(rows, own, zones, strict=True)):
            measured: dict[str, Any] = {key: found[i] for key, found in values.items() if not math.isnan(found[i])}
            yield (
                row,
                self._worse("sprinklers", sprinkler, measured | ({"room": room_of[i]} if i in room_of else {}), zone),
            )


def _is_column(void: Space) -> bool:
    """It obstructs the spray, which a person judges, but it neither parts a floor nor lengthens a walk."""
    return bool(shapely.minimum_bounding_radius(shapely.Polygon(void.outline)) <= COLUMN / math.sqrt(2) + 1e-6)


def _smallest_holding(points: Floats, shapes: Sequence[BaseGeometry], name: Callable[[int], str]) -> dict[int, str]:
    point, shape = shapely.STRtree(shapes).query(shapely.points(points), "intersects")
    order = np.argsort(-shapely.area(np.array(shapes, object))[shape], kind="stable")
    return {i: name(j) for i, j in zip(point[order].tolist(), shape[order].tolist(), strict=True)}
