"""Draws pipes, outlets, valves, pumps and supplies with their names, and marks those that fail."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from firecheck.models.results.solution import Solution
from firecheck.reports.drawings.canvas import BLUE, INK, ORANGE, RED, SOFT, Canvas, Pen, Point
from firecheck.reports.wording.wording import Wording

Element = tuple[str, str]
"""A list of the project, and an id in it."""
Spots = dict[Element, Point]
"""Where each element is on a canvas."""
MOST_LABELS = 140
"""A drawing with more nodes than this names only what fails, and its pumps, supplies and hoses."""


@dataclass(frozen=True)
class PipeworkPainter:
    """Draws a project's network on any canvas: a plan, an isometric or a schematic."""

    solution: Solution
    say: Wording
    failing: Mapping[Element, Sequence[int]]
    """The numbers of each element's failures."""
    linked: set[Element]
    """Those that the report links to."""

    def draw(self, canvas: Canvas, nodes: Mapping[str, Point], spots: Spots, *, schematic: bool = False) -> None:
        """Draws what is at or between these nodes, and adds it to `spots`. What was already there is named too."""
        few_nodes = len(nodes) <= MOST_LABELS
        size = max(min(3.6, 60 / math.sqrt(len(nodes) + 1)), 0.7)
        routes = self._route_links(nodes, spots, schematic)
        canvas.lines(routes.values(), Pen(INK, min(1.1, size / 3)), avoid=few_nodes)
        unsized = {("pipes", pipe.id) for pipe in self.solution.project.pipes or () if pipe.is_unsized}
        unsized_routes = [route for link, route in routes.items() if link in unsized]
        canvas.lines(unsized_routes, Pen(ORANGE, max(min(3, size), 1.5)), self.say("plan.unsized"))
        failing_routes = [route for link, route in routes.items() if link in self.failing]
        canvas.lines(failing_routes, Pen(RED, min(3, size)))

        self._place_at_nodes(nodes, spots)
        if schematic:
            canvas.marks("circle", _points_of(spots, "nodes"), 1.6, Pen(fill=INK))
        self._draw_symbols(canvas, spots, size)

        failing = [element for element in spots if element in self.failing]
        crosses = [spots[element] for element in failing]
        canvas.marks("cross", crosses, 1.6 * size, Pen(RED, size / 2), self.say("plan.failing"))
        named = self._name_failing(canvas, spots, failing)
        _name_others(canvas, spots, named, few_nodes)

    def _route_links(self, nodes: Mapping[str, Point], spots: Spots, schematic: bool) -> dict[Element, list[Point]]:
        """The line of each link, whose middle goes into `spots`. Links between the same two nodes bend apart."""
        routes = {}
        parallel: dict[frozenset[str], int] = defaultdict(int)
        for section in ("pipes", "valves", "pumps"):
            for link in getattr(self.solution.project, section) or ():
                if link.from_node not in nodes or link.to_node not in nodes:
                    continue
                left, right = sorted((nodes[link.from_node], nodes[link.to_node]))
                corner = (left[0], right[1]) if schematic and left[0] < right[0] else left
                ends = frozenset((link.from_node, link.to_node))
                middle = (corner[0] + right[0]) / 2, (corner[1] + right[1]) / 2 + 28 * parallel[ends]
                is_bent = parallel[ends] > 0 or corner != left
                routes[section, link.id] = [left, corner, middle, right] if is_bent else [left, right]
                spots[section, link.id] = middle
                parallel[ends] += 1
        return routes

    def _place_at_nodes(self, nodes: Mapping[str, Point], spots: Spots) -> None:
        for section in ("nodes", "sprinklers", "hoses", "supplies"):
            for element in getattr(self.solution.project, section) or ():
                node = element.id if section == "nodes" else element.node
                if node in nodes:
                    spots[section, element.id] = nodes[node]

    def _draw_symbols(self, canvas: Canvas, spots: Spots, size: float) -> None:
        """`size` is that of a sprinkler."""
        say = self.say
        flowing: set[str] = set()
        for case in self.solution.scenarios:
            if case.pack is None:
                flowing.update(case.sprinklers)
        hollow = Pen(INK, 1.2, fill="#fff")
        sprinklers = _points_of(spots, "sprinklers")
        canvas.marks("circle", sprinklers, size, hollow._replace(width=size / 3), say("one.sprinklers"))
        open_sprinklers = _points_named(spots, "sprinklers", sorted(flowing))
        canvas.marks("circle", open_sprinklers, size, Pen(BLUE, 1, fill=BLUE), say("plan.flowing"))
        canvas.marks("square", _points_of(spots, "hoses"), 4.5, hollow, say("one.hoses"))
        canvas.marks("valve", _points_of(spots, "valves"), 4.5, hollow, say("one.valves"))
        canvas.marks("pump", _points_of(spots, "pumps"), 6.5, hollow, say("one.pumps"))
        for kind, shape in (("tank", "tank"), ("main", "diamond")):
            names = [supply.id for supply in self.solution.project.supplies or () if supply.kind == kind]
            supplies = _points_named(spots, "supplies", names)
            canvas.marks(shape, supplies, 6.5, hollow._replace(stroke=BLUE), say.choice(kind).capitalize())

    def _name_failing(self, canvas: Canvas, spots: Spots, failing: Sequence[Element]) -> set[tuple[str, Point]]:
        """Gives each name for which there was room, with its point."""
        named = set()
        linked_first = sorted(failing, key=lambda element: element not in self.linked)
        for element in linked_first[:60]:
            _, name = element
            numbers = ", ".join(map(str, self.failing[element]))
            if canvas.label(spots[element], f"{name} ({numbers})", 11, RED, insist=len(failing) <= 40):
                named.add((name, spots[element]))
        return named


def _name_others(canvas: Canvas, spots: Spots, named: set[tuple[str, Point]], few_nodes: bool) -> None:
    sections = ["pumps", "supplies", "hoses", "extinguishers", "rooms"]
    if few_nodes:
        sections += ["sprinklers", "nodes"]
    for wanted in sections:
        for (section, name), point in spots.items():
            if section == wanted and (name, point) not in named:
                named.add((name, point))
                canvas.label(point, name, 10, SOFT)


def _points_of(spots: Spots, wanted: str) -> list[Point]:
    return [point for (section, _), point in spots.items() if section == wanted]


def _points_named(spots: Spots, section: str, names: Iterable[str]) -> list[Point]:
    return [spots[section, name] for name in names if (section, name) in spots]
