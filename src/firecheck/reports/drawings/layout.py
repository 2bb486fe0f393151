"""A project's elements by floor and by node, gathered once for all its drawings."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from statistics import fmean
from typing import Any

from firecheck.models.project.floors import Floors
from firecheck.models.project.outlets import Sprinkler
from firecheck.models.project.project import Project
from firecheck.reports.drawings import placing
from firecheck.reports.drawings.canvas import Point
from firecheck.reports.drawings.failures import Element, floor_number
from firecheck.reports.wording.wording import Wording

Level = int | float
"""A floor's number or, where the project numbers none, a height."""
LINKS = ("pipes", "valves", "pumps")
AT_A_NODE = ("sprinklers", "hoses", "supplies")


class Layout:
    """Where the elements of a project are, as far as it says."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.floors = Floors(project)
        self.places = placing.in_plan(project)
        self.level_of = placing.floors_of(project)
        """Of the nodes that are in plan."""
        self.nodes_on: dict[Level, dict[str, Point]] = defaultdict(dict)
        for node, level in self.level_of.items():
            self.nodes_on[level][node] = self.places[node]
        self.sprinklers: dict[str, Sprinkler] = {sprinkler.node: sprinkler for sprinkler in project.sprinklers or ()}

    @cached_property
    def nodes_of(self) -> dict[Element, tuple[str, ...]]:
        """The node of an element, the two ends of a link, or the sprinklers of a zone."""
        project = self.project
        nodes: dict[Element, tuple[str, ...]] = {("nodes", node.id): (node.id,) for node in project.nodes or ()}
        for section in AT_A_NODE:
            for element in getattr(project, section) or ():
                nodes[section, element.id] = (element.node,)
        for section in LINKS:
            for link in getattr(project, section) or ():
                nodes[section, link.id] = link.from_node, link.to_node
        by_zone: dict[str, list[str]] = defaultdict(list)
        for sprinkler in self.sprinklers.values():
            if sprinkler.zone:
                by_zone[sprinkler.zone].append(sprinkler.node)
        return nodes | {("zones", zone): tuple(members) for zone, members in by_zone.items()}

    @cached_property
    def stated_on(self) -> dict[int, list[str]]:
        """The nodes that the project puts on each floor, whether or not they are in plan."""
        nodes: dict[int, list[str]] = defaultdict(list)
        for node in self.project.nodes or ():
            if (floor := self.floors.of_node(node.id)) is not None:
                nodes[floor].append(node.id)
        return nodes

    @cached_property
    def elements_on(self) -> dict[Level, list[Element]]:
        """The links, outlets and supplies that lie wholly on each floor."""
        elements: dict[Level, list[Element]] = defaultdict(list)
        for element, nodes in self.nodes_of.items():
            if element[0] in LINKS or element[0] in AT_A_NODE:
                level = self.level_of.get(nodes[0])
                if level is not None and level == self.level_of.get(nodes[-1]):
                    elements[level].append(element)
        return elements

    @cached_property
    def _fixtures(self) -> dict[Level | None, dict[Element, list[Point]]]:
        """The rooms and extinguishers that are in plan, by the floor that they name."""
        fixtures: dict[Level | None, dict[Element, list[Point]]] = defaultdict(dict)
        for room in self.project.rooms or ():
            if room.outline:
                fixtures[self.floors.of(room)]["rooms", room.id] = list(room.outline)
        for extinguisher in self.project.extinguishers or ():
            if extinguisher.x is not None and extinguisher.y is not None:
                point = extinguisher.x, extinguisher.y
                fixtures[self.floors.of(extinguisher)]["extinguishers", extinguisher.id] = [point]
        return fixtures

    def fixtures_on(self, level: Level) -> dict[Element, list[Point]]:
        """The corners of its rooms and the points of its extinguishers. One that names no floor is on them all."""
        return self._fixtures.get(None, {}) | self._fixtures.get(level, {})

    def points_of(self, element: Element) -> dict[Level, list[Point]]:
        """On each floor that has a part of it in plan."""
        section, name = element
        for level, fixtures in self._fixtures.items():
            if element in fixtures:
                return dict.fromkeys(self.nodes_on if level is None else [level], fixtures[element])
        if section == "floors" and (floor := floor_number(name)) is not None:
            extent = list(self.outline_of(floor)) or list(self.nodes_on.get(floor, {}).values())
            return {floor: extent} if len(set(extent)) > 1 else {}
        return self.points_at(self.nodes_of.get(element, ()))

    def points_at(self, nodes: Iterable[str]) -> dict[Level, list[Point]]:
        points: dict[Level, list[Point]] = {}
        for node in nodes:
            if node in self.level_of:
                points.setdefault(self.level_of[node], []).append(self.places[node])
        return points

    def outline_of(self, level: Level) -> Sequence[Point]:
        stated = next((row.outline for row in self.project.floors or () if row.floor == level), None)
        return stated or self.project.building.outline or ()

    def walls_of(self, level: Level) -> list[Sequence[Point]]:
        """With the outlines of the floor and of its rooms."""
        rings = [self.outline_of(level), *(room.outline for room in on_floor(self.project.rooms, level))]
        lines: list[Sequence[Point]] = [[*ring, ring[0]] for ring in rings if ring]
        return lines + [wall.points for wall in on_floor(self.project.walls, level)]


def on_floor(elements: Iterable[Any] | None, level: Level) -> list[Any]:
    """One that names no floor is on them all."""
    return [element for element in elements or () if element.floor in (level, None)]


def middle(points: Sequence[Point]) -> Point:
    xs, ys = zip(*points, strict=True)
    return fmean(xs), fmean(ys)


def levels_text(levels: Iterable[Level], say: Wording) -> str:
    """As `floors 1, 3 to 5`, or `level 4.5 m`."""
    ordered = sorted(set(levels))
    if not all(isinstance(level, int) for level in ordered):
        heights = ", ".join(say.quantity(level, "length") for level in ordered)
        return say("plan.levels", n=len(ordered), levels=heights)
    runs: list[list[Level]] = []
    for number in ordered:
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    names: list[str] = []
    for run in runs:
        names += [say("plan.through", first=run[0], last=run[-1])] if len(run) > 2 else map(str, run)
    return say("plan.floors", n=len(ordered), floors=", ".join(names))
