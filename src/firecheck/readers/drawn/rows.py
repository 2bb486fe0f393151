"""Writes the pipework and the architecture of a building as rows of a project, each placed at its entity."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import shapely

from firecheck.models import catalogue
from firecheck.models.place import Place
from firecheck.models.records.tree import Entries, Items
from firecheck.readers.drawn.fittings import listed_and_other
from firecheck.readers.drawn.pipework import BuiltDevice, BuiltPipe, Pipework
from firecheck.readers.drawn.piping import OUTLETS, Architecture, Shape
from firecheck.readers.drawn.storeys import Storey

_NOT_PASSED_ON = ("block", "layer", "radius", "drop", "drop_size", "equivalent_length", "fitting")
"""The keys of a symbol that are not those of its rows."""


def _length(metres: float) -> str:
    return f"{metres:.3f} m"


class DrawnRows:
    """The rows of each section. `zones` are the project's own, as typed."""

    def __init__(self, zones: Sequence[Any]) -> None:
        self.sections: dict[str, Items] = {}
        self._zones = [zone for zone in zones if isinstance(zone, Entries)]
        self._outlined: set[int] = set()

    def _add(self, section: str, place: Place, values: Mapping[str, Any]) -> Entries:
        row = Entries(place)
        row.update((key, value) for key, value in values.items() if value is not None)
        if section not in self.sections:
            self.sections[section] = Items(Place(place.file))
        self.sections[section].append(row)
        self.sections[section].lines.append(place)
        return row

    def add_pipework(self, pipework: Pipework, reached: Mapping[int, int | None]) -> None:
        """`reached` has the nodes to write, each with the pipe that feeds it."""
        valves = {built.node: built for built in pipework.devices if _is_a_link(built) and built.node in reached}
        for number in sorted(reached):
            self._add_node(pipework, number, pipework.nodes[number].id)
        for number, built in valves.items():
            self._add_valve(pipework, number, built)
        for number, pipe in enumerate(pipework.pipes):
            if pipe.start not in reached:
                continue
            ends = [pipe.end, pipe.start] if reached[pipe.start] == number else [pipe.start, pipe.end]
            names = []
            for node in ends:
                is_past_valve = node in valves and reached[node] != number
                names.append(pipework.nodes[node].id + (".out" if is_past_valve else ""))
            self._add_pipe(pipe, *names)
        for built in pipework.devices:
            if built.device.kind in OUTLETS and built.node in reached:
                self._add_outlet(pipework, built)

    def _add_node(self, pipework: Pipework, number: int, name: str) -> None:
        node = pipework.nodes[number]
        map_x, map_y = node.storey.drawing.unit.written(node.joint.x, node.joint.y)
        values = {
            "id": name,
            "elevation": None if node.elevation is None else _length(node.elevation),
            "x": _length(node.x),
            "y": _length(node.y),
            "floor": None if node.floor is None else str(node.floor),
            "tag": node.joint.tag,
            "map_x": map_x,
            "map_y": map_y,
        }
        row = self._add("nodes", node.joint.place, values)
        if node.storey.floor is not None:
            row.lines["elevation"] = node.storey.plan.piping.choices.place("pipe_height")

    def _add_pipe(self, pipe: BuiltPipe, start: str, end: str) -> None:
        choices = pipe.storey.drawing.choices
        fittings, other_fittings = listed_and_other(pipe)
        equivalent_length = pipe.equivalent_length + other_fittings
        values = {
            "id": pipe.id,
            "from": start,
            "to": end,
            "length": _length(pipe.length),
            "material": choices.material,
            "size": catalogue.size_name(pipe.size) if pipe.size else None,
            "fittings": {name: str(count) for name, count in fittings.items()} or None,
            "equivalent_length": _length(equivalent_length) if equivalent_length else None,
            **pipe.values,
        }
        row = self._add("pipes", pipe.place, values)
        if pipe.size and pipe.size_place:
            row.lines["size"] = pipe.size_place
        if choices.material and "material" not in pipe.values:
            row.lines["material"] = choices.place("material")

    def _add_valve(self, pipework: Pipework, node: int, built: BuiltDevice) -> None:
        """It stands between its node and a second one in the same place."""
        assert built.device.symbol is not None
        name = pipework.nodes[node].id
        self._add_node(pipework, node, f"{name}.out")
        kind = "prv" if built.storey.drawing.choices.valves[built.device.symbol].setting else "loss"
        row = self._add("valves", built.device.place, {"id": name, "from": name, "to": f"{name}.out", "kind": kind})
        _pass_on(built.storey.drawing.as_typed["valves"][built.device.symbol], row)

    def _add_outlet(self, pipework: Pipework, built: BuiltDevice) -> None:
        device = built.device
        node = pipework.nodes[built.node]
        section = f"{device.kind}s"
        row = self._add(section, device.place, {"node": node.id, **device.values})
        if device.symbol is not None:
            _pass_on(built.storey.drawing.as_typed[section][device.symbol], row)
        if device.kind == "hose":
            return
        plan = built.storey.plan.piping.choices
        for area in plan.areas:
            if shapely.contains_xy(shapely.Polygon(area.window), *built.storey.plan.as_drawn(device.joint)):
                row["zone"], row.lines["zone"] = area.zone, area.place("zone")
        if "zone" not in row and plan.zone:
            row["zone"], row.lines["zone"] = plan.zone, plan.place("zone")
        elif "zone" not in row and (zone := self._only_zone_on(node.floor)):
            row["zone"], row.lines["zone"] = zone.get("id"), zone.place

    def _only_zone_on(self, floor: int | None) -> Entries | None:
        zones = [zone for zone in self._zones if zone.get("floor") in (None, str(floor))]
        return zones[0] if len(zones) == 1 else None

    def add_architecture(self, storey: Storey) -> None:
        """A floor takes it from the first plan that has its outline."""
        for floor, architecture in storey.plan.piping.architecture.items():
            number = storey.floor if floor is None else floor
            if architecture.outline and number is not None and number not in self._outlined:
                self._outlined.add(number)
                self._add_floor(architecture, architecture.outline, number, storey.base_point)

    def _add_floor(self, architecture: Architecture, outline: Shape, floor: int, base: tuple[float, float]) -> None:
        def corners(shape: Shape) -> list[list[str]]:
            return [[_length(x - base[0]), _length(y - base[1])] for x, y in shape.points]

        def add(section: str, shape: Shape, **values: Any) -> None:
            self._add(section, shape.place, {"id": f"{shape.id}@{floor}", "floor": str(floor), **values})

        self._add("floors", outline.place, {"floor": str(floor), "outline": corners(outline)})
        for wall in architecture.walls:
            add("walls", wall, points=corners(wall))
        for stair in architecture.stairs:
            add("stairs", stair, outline=corners(stair))
        for room in architecture.rooms:
            add("rooms", room, outline=corners(room))
        for door in architecture.doors:
            (x1, y1), (x2, y2) = door.points
            x, y = (x1 + x2) / 2 - base[0], (y1 + y2) / 2 - base[1]
            add("doors", door, x=_length(x), y=_length(y), width=_length(math.dist(*door.points)))


def _is_a_link(built: BuiltDevice) -> bool:
    """Whether it is a valve that the project has a row for, not a fitting of a pipe."""
    if built.device.kind != "valve" or built.device.symbol is None:
        return False
    valve = built.storey.drawing.choices.valves[built.device.symbol]
    return valve.setting is not None or valve.loss is not None


def _pass_on(symbol: Entries, row: Entries) -> None:
    for key, value in symbol.items():
        if key not in _NOT_PASSED_ON and value is not None:
            row[key] = value
            row.lines[key] = symbol.place.at(symbol.lines.get(key))
