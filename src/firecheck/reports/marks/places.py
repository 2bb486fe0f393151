"""Where a project's elements and floors lie in the drawings that it was read from."""

import math
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean, median_low
from typing import NamedTuple

from firecheck.models.project.drawing_choices import METRES_IN
from firecheck.models.project.floors import Floors
from firecheck.models.project.pipework import Node
from firecheck.models.project.project import Project
from firecheck.models.results.imported import Point

_SAME_POINT = 0.02
"""Metres."""


class Spot(NamedTuple):
    """A point in a drawing's own coordinates and unit."""

    file: str
    point: Point
    floor: int | None
    elevation: float | None
    """Metres."""


class _Tie(NamedTuple):
    """A node, both in the project's plan and in its drawing."""

    in_plan: Point
    spot: Spot

    def origin(self, metres: float) -> Point:
        """Where the plan's origin lies in the drawing, if the drawing's unit is so many metres."""
        (x, y), (drawn_x, drawn_y) = self.in_plan, self.spot.point
        return drawn_x - x / metres, drawn_y - y / metres


class DrawingMap:
    """Of a project's DWG and DXF drawings, or else of its IFC models."""

    def __init__(self, project: Project, *, of_models: bool) -> None:
        self._project = project
        self._floors = Floors(project)
        self._nodes: dict[str, Spot] = {}
        self._ties: dict[tuple[str, int | None], list[_Tie]] = defaultdict(list)
        """By file and floor."""
        for node in project.nodes or ():
            if node.place().global_id if of_models else node.place().entity:
                self._add_node(node)
        self.files = list(dict.fromkeys(spot.file for spot in self._nodes.values()))
        self.units = {file: self._unit_of(file) for file in self.files}
        self._origins = {key: _origin(ties, METRES_IN[self.units[key[0]]]) for key, ties in self._ties.items()}
        self._spots: dict[str, dict[str, Sequence[Spot]]] = {}

    def _add_node(self, node: Node) -> None:
        if node.map_x is None or node.map_y is None:
            return
        spot = Spot(node.place().file, (node.map_x, node.map_y), node.floor, node.elevation)
        self._nodes[node.id] = spot
        if node.x is not None and node.y is not None:
            self._ties[spot.file, node.floor].append(_Tie((node.x, node.y), spot))

    def _unit_of(self, file: str) -> str:
        """That in which the most nodes agree on their floor's origin. A typed row may have moved a few."""

        def agreeing(unit: str) -> int:
            metres = METRES_IN[unit]
            count = 0
            for (tied_file, _), ties in self._ties.items():
                if tied_file == file:
                    origin = _origin(ties, metres)
                    count += sum(math.dist(tie.origin(metres), origin) * metres < _SAME_POINT for tie in ties)
            return count

        return max(METRES_IN, key=agreeing)

    def points_in(self, file: str) -> list[Point]:
        """Its nodes, and the corners of the floors that they are on."""
        spots = list(self._nodes.values())
        for floor in self._project.floors or ():
            spots += self.on_floor(floor.floor, floor.outline or ())
        return [spot.point for spot in spots if spot.file == file]

    def on_floor(self, floor: int | None, points: Sequence[Point]) -> list[Spot]:
        """Points of a floor's plan, in the file that has most of that floor. None, if no file has any of it."""
        files = [file for file in self.files if (file, floor) in self._ties]
        if not files:
            return []
        file = max(files, key=lambda file: len(self._ties[file, floor]))
        origin_x, origin_y = self._origins[file, floor]
        metres = METRES_IN[self.units[file]]
        elevation = self._ties[file, floor][-1].spot.elevation
        return [Spot(file, (origin_x + x / metres, origin_y + y / metres), floor, elevation) for x, y in points]

    def spots_of(self, section: str, id: str) -> Sequence[Spot]:
        """An element's one point, the ends of a link or the corners of a room, as far as they are in a drawing."""
        if section not in self._spots:
            rows = getattr(self._project, section, None)
            elements = [row for row in rows if hasattr(row, "id")] if isinstance(rows, tuple) else []
            self._spots[section] = {element.id: self._locate(section, vars(element)) for element in elements}
        return self._spots[section].get(id, ())

    def _locate(self, section: str, keys: dict[str, object]) -> Sequence[Spot]:
        names = [keys["id"]] if section == "nodes" else [keys.get(key) for key in ("node", "from_node", "to_node")]
        if any(names):
            spots = [self._nodes[name] for name in names if isinstance(name, str) and name in self._nodes]
            return [spot for spot in spots if spot.file == spots[0].file]
        floor = keys.get("floor")
        number = floor if isinstance(floor, int) else self._floors.only
        x, y, outline = keys.get("x"), keys.get("y"), keys.get("outline")
        if isinstance(x, float) and isinstance(y, float):
            return self.on_floor(number, [(x, y)])
        return self.on_floor(number, outline) if isinstance(outline, tuple) else ()


def _origin(ties: Sequence[_Tie], metres: float) -> Point:
    return median_low(tie.origin(metres) for tie in ties)


def middle_of(spots: Sequence[Spot]) -> Spot:
    xs, ys = zip(*(spot.point for spot in spots), strict=True)
    return spots[0]._replace(point=(fmean(xs), fmean(ys)))
