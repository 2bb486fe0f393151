"""Draws pipes, outlets, valves, pumps and supplies with their names, and marks those that fail."""

import math
from collections import defaultdict
from collections.abc import Container, Hashable, Iterable, Mapping, Sequence

from firecheck.models.results.solution import Solution
from firecheck.reports.drawings.canvas import BLUE, INK, ORANGE, RED, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.failures import Element, Failures, numbered
from firecheck.reports.drawings.lettering import shortened
from firecheck.reports.wording.wording import Wording

Spots = dict[Element, Point]
"""Where each element is on a canvas."""
MOST_LABELS = 140
"""A drawing with more nodes than this names only what fails, and its pumps, supplies and hoses. It says so."""
_LARGEST_SYMBOL = 3.6
_FEW_FAILING = 40
"""Up to this many get a full-size cross, and a leader where a label has no room beside it."""
_MOST_FAILING_LABELS = 60
_MOST_LISTED = 60
"""Of the elements with the same failures and no label, so many are listed by name and the rest are counted."""
_LONGEST_NAME = 40


class PipeworkPainter:
    """Draws a project's network on any canvas: a plan, an isometric or a schematic."""

    def __init__(self, solution: Solution, say: Wording, failures: Failures, linked: set[Element]) -> None:
        """`linked` are the elements that the report links to."""
        self.solution = solution
        self.say = say
        self.failures = failures
        self.linked = linked
        self._unsized = {("pipes", pipe.id) for pipe in solution.project.pipes or () if pipe.is_unsized}
        self._flowing: set[Element] = set()
        self._in_failing_cases: dict[Element, set[int]] = defaultdict(set)
        for case in solution.scenarios:
            sprinklers = [("sprinklers", node) for node in case.sprinklers]
            if case.pack is None:
                self._flowing.update(sprinklers)
            if case.id in failures.cases:
                for outlet in (*sprinklers, *(("hoses", node) for node in case.hoses)):
                    self._in_failing_cases[outlet].update(failures.cases[case.id])

    def is_marked(self, element: Element) -> bool:
        failures = self.failures
        return element in failures.elements or element in failures.conditions or element in self._in_failing_cases

    def look_of(self, element: Element) -> Hashable:
        """All that decides how it is drawn, but for its place and its name."""
        section, _ = element
        case_numbers = frozenset(self._in_failing_cases.get(element, ()))
        return section, self._numbers_of(element), case_numbers, element in self._unsized

    def _numbers_of(self, element: Element) -> tuple[int | str, ...]:
        condition = [self.say("plan.condition")] if element in self.failures.conditions else []
        return *self.failures.elements.get(element, ()), *condition

    def draw(
        self,
        canvas: Canvas,
        nodes: Mapping[str, Point],
        spots: Spots,
        *,
        is_plan: bool = False,
        schematic: bool = False,
    ) -> None:
        """Draws what is at or between these nodes, and adds it to `spots`. What was already there is marked too."""
        say, failures = self.say, self.failures
        size = max(min(_LARGEST_SYMBOL, 60 / math.sqrt(len(nodes) + 1)), 0.7)
        routes = self._route_links(nodes, spots, schematic)
        canvas.lines(routes.values(), Pen(INK, min(1.1, size / 3)), avoid=len(nodes) <= 5 * MOST_LABELS)
        unsized_routes = [route for link, route in routes.items() if link in self._unsized]
        canvas.lines(unsized_routes, Pen(ORANGE, max(min(3, size), 1.5)), say("plan.unsized"))
        failing_routes = [route for link, route in routes.items() if link in failures.elements]
        canvas.lines(failing_routes, Pen(RED, min(3, size)))

        self._place_at_nodes(nodes, spots)
        if schematic:
            canvas.marks("circle", _points_of(spots, "nodes"), 1.6, Pen(fill=INK))
        self._draw_symbols(canvas, spots, size)
        self._ring_outlets(canvas, spots, "hoses", 9)
        if not is_plan:  # a plan outlines their area
            self._ring_outlets(canvas, spots, "sprinklers", 1.8 * size)

        _draw_crosses(canvas, spots, failures.conditions, size, ORANGE, say("plan.would-fail"))
        _draw_crosses(canvas, spots, failures.elements, size, RED, say("plan.failing"))

    def _ring_outlets(self, canvas: Canvas, spots: Spots, section: str, radius: float) -> None:
        """Those that flow in a load case that fails."""
        outlets = [outlet for outlet in self._in_failing_cases if outlet[0] == section and outlet in spots]
        numbers = sorted({number for outlet in outlets for number in self._in_failing_cases[outlet]})
        legend = self.say(f"plan.failing-{section}", numbers=numbered(numbers))
        canvas.marks("circle", [spots[outlet] for outlet in outlets], radius, Pen(RED, min(radius / 4, 1.6)), legend)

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
        hollow = Pen(INK, 1.2, fill="#fff")
        sprinklers = _points_of(spots, "sprinklers")
        canvas.marks("circle", sprinklers, size, hollow._replace(width=size / 3), say("one.sprinklers"))
        open_sprinklers = [spots[sprinkler] for sprinkler in sorted(self._flowing) if sprinkler in spots]
        canvas.marks("circle", open_sprinklers, size, Pen(BLUE, 1, fill=BLUE), say("plan.flowing"))
        canvas.marks("square", _points_of(spots, "hoses"), 4.5, hollow, say("one.hoses"))
        canvas.marks("valve", _points_of(spots, "valves"), 4.5, hollow, say("one.valves"))
        canvas.marks("pump", _points_of(spots, "pumps"), 6.5, hollow, say("one.pumps"))
        for kind, shape in (("tank", "tank"), ("main", "diamond")):
            names = [supply.id for supply in self.solution.project.supplies or () if supply.kind == kind]
            supplies = _points_named(spots, "supplies", names)
            canvas.marks(shape, supplies, 6.5, hollow._replace(stroke=BLUE), say.choice(kind).capitalize())

    def name(self, canvas: Canvas, spots: Spots) -> None:
        """What fails gets the best places. A note under the drawing tells of all that has no label."""
        failing = [element for element in spots if self._numbers_of(element)]
        self._name_failing(canvas, spots, failing)
        few_nodes = len(_points_of(spots, "nodes")) <= MOST_LABELS
        sections = ["pumps", "supplies", "hoses", "extinguishers", "rooms"]
        if few_nodes:
            sections += ["sprinklers", "nodes"]
        named = set(failing)
        named_points = {spots[element] for element in failing}
        unnamed = []
        for wanted in sections:
            for (section, name), point in spots.items():
                is_hidden = section == "nodes" and point in named_points  # as the top of a sprinkler's drop is
                if section != wanted or (section, name) in named or is_hidden:
                    continue
                named_points.add(point)
                is_equipment = section in ("pumps", "supplies", "hoses")
                if not canvas.label(point, shortened(name, _LONGEST_NAME), 10, SOFT, insist=is_equipment):
                    unnamed.append(name)
        if unnamed:
            canvas.note(f"{self.say('plan.no-room')}: {self.say.some(unnamed, 12)}", SOFT)
        if not few_nodes:
            canvas.note(self.say("plan.too-many-nodes"), SOFT)

    def _name_failing(self, canvas: Canvas, spots: Spots, failing: Sequence[Element]) -> None:
        say = self.say
        unnamed: dict[Element, list[str]] = defaultdict(list)
        """By their section and the numbers of their failures."""
        linked_first = sorted(failing, key=lambda element: element not in self.linked)
        for position, element in enumerate(linked_first):
            section, name = element
            numbers = numbered(self._numbers_of(element))
            text = f"{shortened(name, _LONGEST_NAME)} {numbers}"
            colour = RED if element in self.failures.elements else ORANGE
            is_tried = position < _MOST_FAILING_LABELS
            if not (is_tried and canvas.label(spots[element], text, 11, colour, insist=len(failing) <= _FEW_FAILING)):
                unnamed[section, numbers].append(name)
        for (section, numbers), names in unnamed.items():
            kind = say(f"one.{section}").lower()
            canvas.note(say("plan.unlabelled", kind=kind, numbers=numbers, names=say.some(names, _MOST_LISTED)), RED)


def _draw_crosses(
    canvas: Canvas, spots: Spots, failing: Container[Element], size: float, colour: str, legend: str
) -> None:
    """`size` is that of a sprinkler. On a dense drawing, crosses shrink with it only where many are of one kind."""
    by_section: dict[str, list[Point]] = defaultdict(list)
    for element, point in spots.items():
        if element in failing:
            by_section[element[0]].append(point)
    for points in sorted(by_section.values(), key=len, reverse=True):
        cross_size = size if len(points) > _FEW_FAILING else _LARGEST_SYMBOL
        canvas.marks("cross", points, 1.6 * cross_size, Pen(colour, cross_size / 2), legend)


def _points_of(spots: Spots, wanted: str) -> list[Point]:
    return [point for (section, _), point in spots.items() if section == wanted]


def _points_named(spots: Spots, section: str, names: Iterable[str]) -> list[Point]:
    return [spots[section, name] for name in names if (section, name) in spots]
