"""A small drawing of where one failure is: a part of its floor's plan, or else a riser diagram."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from firecheck.models.results.solution import Solution
from firecheck.reports.document import Figure
from firecheck.reports.drawings.canvas import BLUE, FAINT, INK, RED, RED_TINT, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.design_areas import outline_on
from firecheck.reports.drawings.failures import Element, Failures
from firecheck.reports.drawings.layout import AT_A_NODE, LINKS, Layout, Level, levels_text, middle, on_floor
from firecheck.reports.drawings.lettering import Rectangle, shortened, text_width
from firecheck.reports.drawings.placing import View
from firecheck.reports.drawings.risers import SupplyTree
from firecheck.reports.drawings.scale import draw_scale
from firecheck.reports.drawings.strokes import segments_of, visible
from firecheck.reports.wording.wording import Wording

WIDTH, HEIGHT = 280, 210
LETTER = 11.5
"""Printed 60 mm wide, that is 7 points."""
MOST_NAMED = 6
LONGEST_NAME = 24
WHOLE_FLOOR = 45.0
"""Metres. Of a floor that is longer than this, only the part about the failure is drawn."""
SMALL_NETWORK = 60
"""Of one with more nodes, a diagram has only the ways from the supply to the failure."""
_SYMBOLS = {"hoses": ("square", 3.5), "valves": ("valve", 3.0), "pumps": ("pump", 5.5), "supplies": ("tank", 5.0)}
_HOLLOW = Pen(SOFT, 0.9, fill="#fff")


class _Target(NamedTuple):
    """One thing to show in red. A design area is of the section `scenarios`."""

    element: Element
    name: str
    nodes: Sequence[str]
    points: Mapping[Level, list[Point]]


class Locator:
    """Draws the small figures of one project."""

    def __init__(self, solution: Solution) -> None:
        self.layout = Layout(solution.project)
        self._cases = {case.id: case for case in solution.scenarios}

    @cached_property
    def _tree(self) -> SupplyTree:
        return SupplyTree(self.layout.project)

    def figure(self, name: str, failures: Failures, say: Wording) -> Figure | None:
        """It shows the place of the first finding that has one. None if none has."""
        targets = self._targets(failures, say)
        if not targets:
            return None
        level = next((level for level in targets[0].points if self._has_plan(level)), None)
        if level is None:
            return self._diagram(name, [target for target in targets if target.nodes], say)
        return self._plan(name, level, targets, failures, say)

    def _targets(self, failures: Failures, say: Wording) -> list[_Target]:
        layout = self.layout
        targets = []
        for element in failures.elements:
            section, name = element
            if section in ("zones", "floors"):
                name = f"{say(f'one.{section}')} {name}"
            targets.append(_Target(element, name, layout.nodes_of.get(element, ()), layout.points_of(element)))
        drawn: set[frozenset[str]] = set()
        for case in (self._cases[name] for name in failures.cases if name in self._cases):
            outlets = *case.sprinklers, *case.hoses
            if frozenset(outlets) not in drawn:
                drawn.add(frozenset(outlets))
                name = say("plan.design-area" if case.sprinklers else "plan.hose-set") if case.pack else case.id
                targets.append(_Target(("scenarios", case.id), name, outlets, layout.points_at(outlets)))
        return [target for target in targets if target.nodes or any(map(self._has_plan, target.points))]

    def _has_plan(self, level: Level) -> bool:
        """A riser alone is a dot in plan, by which nobody could find a place."""
        points = {*self.layout.outline_of(level), *self.layout.nodes_on.get(level, {}).values()}
        return len(points) > 2

    def _plan(self, name: str, level: Level, targets: Sequence[_Target], failures: Failures, say: Wording) -> Figure:
        layout = self.layout
        here = [target for target in targets if level in target.points]
        patches = [patch for listed in failures.regions.get(level, {}).values() for patch in listed]
        focus = [point for patch in patches for point in patch.outline]
        focus = focus or [point for target in here for point in target.points[level]]
        whole = _bounds([*layout.outline_of(level), *layout.nodes_on.get(level, {}).values(), *focus])
        window = _window(_bounds(focus), whole)
        view = View(window, HEIGHT, width=WIDTH, margin=20)
        canvas = Canvas(name, view.height, WIDTH, with_legend=False)

        spots: dict[Element, Point] = {}
        for target in here:
            rings = self._rings_of(target, level, has_region=bool(patches))
            pen = Pen(RED, 1.6, fill="none" if target.element[0] == "floors" else RED_TINT)
            canvas.areas([list(map(view, ring)) for ring in rings], pen)
            spots[target.element] = view(middle(target.points[level]))
        for patch in patches:
            rings = [patch.outline, *patch.holes]
            canvas.areas([list(map(view, ring)) for ring in rings], Pen(RED, 1.2, fill=canvas.hatch))
        if patches:
            spots["floors", str(level)] = view(middle(max(patches, key=lambda patch: patch.area).outline))
        size = self._draw_floor(canvas, view, level)
        for target in here:
            points = [view(point) for point in target.points[level]]
            if target.element[0] != "scenarios" or not self._cases[target.element[1]].sprinklers:
                _mark(canvas, target.element[0], points, size)
        is_part = not all(map(view.shows, whole))
        if is_part:
            _draw_key_plan(canvas, whole, window, list(map(view, focus)))
        draw_scale(canvas, view, say, LETTER)
        unnamed = _name(canvas, here, spots, say)
        for room in on_floor(layout.project.rooms, level):
            if room.outline and ("rooms", room.id) not in spots and view.shows(middle(room.outline)):
                canvas.label(view(middle(room.outline)), shortened(room.id, LONGEST_NAME), LETTER - 1.5, SOFT)

        sentences = [say("place.part" if is_part else "place.plan", floor=levels_text([level], say)), unnamed]
        if others := {other for target in targets for other in target.points} - {level}:
            sentences.append(say("place.also", floors=levels_text(others, say)))
        if undrawn := [target.name for target in targets if not target.points]:
            sentences.append(say("place.undrawn", names=say.some(undrawn, 3)))
        return _figure(canvas, sentences)

    def _rings_of(self, target: _Target, level: Level, *, has_region: bool) -> Sequence[Sequence[Point]]:
        """Round a target that covers some floor."""
        section, _ = target.element
        layout = self.layout
        if section == "rooms":
            return [target.points[level]]
        if section == "floors":
            return [] if has_region else [layout.outline_of(level) or _corners(_bounds(target.points[level]))]
        if section in ("zones", "scenarios"):
            return outline_on(level, target.nodes, layout)
        return []

    def _draw_floor(self, canvas: Canvas, view: View, level: Level) -> float:
        """Gives the size of a sprinkler."""
        layout = self.layout
        canvas.lines(visible(segments_of(layout.walls_of(level)), view).lines, Pen(SOFT, 1.3), avoid=True)
        links = []
        spots: dict[str, list[Point]] = {section: [] for section in (*LINKS, *AT_A_NODE)}
        for element in layout.elements_on.get(level, ()):
            ends = [layout.places[node] for node in layout.nodes_of[element]]
            links.append(ends)
            if element[0] != "pipes" and view.shows(middle(ends)):
                spots[element[0]].append(view(middle(ends)))
        canvas.lines(visible(segments_of(links), view).lines, Pen(SOFT, 0.6), avoid=True)
        size = min(2.2, 22 / math.sqrt(len(spots["sprinklers"]) + 1))
        canvas.marks("circle", spots["sprinklers"], size, _HOLLOW._replace(width=0.6), obstruct=False)
        for section, (shape, symbol_size) in _SYMBOLS.items():
            canvas.marks(shape, spots[section], symbol_size, _HOLLOW)
        return size

    def _diagram(self, name: str, targets: Sequence[_Target], say: Wording) -> Figure:
        layout, project = self.layout, self.layout.project
        tree = self._tree
        equipment = [(section, row.id) for section in ("supplies", "pumps") for row in getattr(project, section) or ()]
        named = {node for element in equipment for node in layout.nodes_of[element]}
        is_whole = len(tree.nodes) <= SMALL_NETWORK
        drawn_targets = targets if is_whole else targets[:MOST_NAMED]
        for target in drawn_targets:
            named.update(target.nodes if is_whole else target.nodes[:2])
        shown = set(tree.nodes) if is_whole else tree.ways_to(named)
        diagram = tree.diagram(shown, named)

        heights = {y: say.quantity(level, "length", 3) for level, y in diagram.levels.items()}
        gutter = max((text_width(text, LETTER - 1.5) for text in heights.values()), default=0)
        view = View(diagram.places.values(), HEIGHT, to_scale=False, width=WIDTH - gutter, margin=22)
        canvas = Canvas(name, view.height, WIDTH, with_legend=False)
        _draw_levels(canvas, {view((0, y))[1]: text for y, text in heights.items()}, gutter)
        places = {node: (view(point)[0] + gutter, view(point)[1]) for node, point in diagram.places.items()}
        routes = self._routes(places)
        canvas.lines(routes.values(), Pen(INK, 0.9), avoid=True)
        spots = {element: _halfway(route) for element, route in routes.items()}
        for section, (shape, size) in {"sprinklers": ("circle", 1.8), **_SYMBOLS}.items():
            points = [spot for element, spot in spots.items() if element[0] == section]
            canvas.marks(shape, points, size, _HOLLOW._replace(stroke=BLUE if section == "supplies" else INK))
        for target in drawn_targets:
            points = routes.get(target.element) or [places[node] for node in target.nodes if node in places]
            section, _ = target.element
            _mark(canvas, "scenarios" if section == "zones" else section, points, 2.0)
            spots.setdefault(target.element, points[0])
        unnamed = _name(canvas, targets, spots, say)
        failing = {target.element for target in targets}
        for element in (element for element in equipment if element not in failing):
            canvas.label(spots[element], shortened(element[1], LONGEST_NAME), LETTER - 1.5, SOFT)

        sentences = [say("place.diagram" if is_whole else "place.diagram-part"), unnamed]
        nodes = {node for target in targets if target.element[0] != "scenarios" for node in target.nodes}
        floors = {layout.floors.of_node(node) for node in nodes or targets[0].nodes}
        if stated := [floor for floor in floors if floor is not None]:
            sentences.append(say("place.on", floors=levels_text(stated, say)))
        return _figure(canvas, sentences)

    def _routes(self, places: Mapping[str, Point]) -> dict[Element, list[Point]]:
        """The line of each link of a diagram, and the one point of each outlet and supply."""
        routes: dict[Element, list[Point]] = {}
        parallel: dict[frozenset[str], int] = {}
        for element, nodes in self.layout.nodes_of.items():
            if nodes[0] not in places or nodes[-1] not in places:
                continue
            if element[0] in AT_A_NODE:
                routes[element] = [places[nodes[0]]]
            elif element[0] in LINKS:
                start, end = sorted(places[node] for node in nodes)
                count = parallel[frozenset(nodes)] = parallel.get(frozenset(nodes), -1) + 1
                routes[element] = _route(start, end, 14 * count)
        return routes


def _route(start: Point, end: Point, offset: float) -> list[Point]:
    """Across and then up or down. A link beside another is set off from it."""
    if not offset:
        return [start, (end[0], start[1]), end]
    if start[0] == end[0]:
        return [start, (start[0] + offset, start[1]), (end[0] + offset, end[1]), end]
    return [start, (start[0], start[1] + offset), (end[0], start[1] + offset), end]


def _halfway(route: Sequence[Point]) -> Point:
    """The middle of its longest leg, or of the leg that is set off."""
    if len(route) == 4:
        return middle(route[1:3])
    if len(route) == 3:
        return middle(max(route[:2], route[1:], key=lambda leg: math.dist(*leg)))
    return middle(route)


def _mark(canvas: Canvas, section: str, points: Sequence[Point], sprinkler_size: float) -> None:
    """`points` are the line of a link, or the places of anything else."""
    red = Pen(RED, 1.6, fill="#fff")
    if section == "pipes" and len(set(points)) > 1:
        canvas.lines([points], Pen(RED, 2.6), avoid=True)
    elif section in _SYMBOLS:
        shape, size = _SYMBOLS[section]
        canvas.marks(shape, [_halfway(points)], size + 0.5, red)
    elif section == "scenarios":
        canvas.marks("circle", points, 2.6 * sprinkler_size, Pen(RED, 1.2))
    elif section == "extinguishers":
        canvas.marks("triangle", points, 4.5, red)
    elif section in ("sprinklers", "nodes", "pipes"):
        canvas.marks("cross", points, max(1.7 * sprinkler_size, 1.8), red._replace(width=0.8 * sprinkler_size))


def _name(canvas: Canvas, targets: Sequence[_Target], spots: Mapping[Element, Point], say: Wording) -> str:
    """Gives what the caption must say of those for which there was no room."""
    unnamed = []
    for target in targets[:MOST_NAMED]:
        if not canvas.label(spots[target.element], shortened(target.name, LONGEST_NAME), LETTER, RED, insist=True):
            unnamed.append(target.name)
    unnamed += [target.name for target in targets[MOST_NAMED:]]
    return say("place.unnamed", names=say.some(unnamed, 2)) if unnamed else ""


def _figure(canvas: Canvas, sentences: Iterable[str]) -> Figure:
    caption = " ".join(filter(None, sentences))
    return Figure(canvas.svg(caption), caption, canvas.name)


def _draw_levels(canvas: Canvas, levels: Mapping[float, str], gutter: float) -> None:
    """From the lowest up. A level too near the last has a line and no figure."""
    last_named = math.inf
    for y, text in levels.items():
        canvas.lines([[(gutter + 6, y), (WIDTH - 4, y)]], Pen(FAINT, 0.6, "3 3"))
        if last_named - y > LETTER:
            canvas.text((gutter + 3, y + 3.5), text, LETTER - 1.5, "end", SOFT)
            last_named = y


def _draw_key_plan(canvas: Canvas, whole: Sequence[Point], window: Sequence[Point], focus: Sequence[Point]) -> None:
    """The floor in little, with the part that is drawn. It takes the upper corner that hides less of the failure."""
    (left, bottom), (right, top) = whole
    scale = 44 / max(right - left, top - bottom)
    width, height = (right - left) * scale, (top - bottom) * scale
    on_left = sum(x < width + 12 and y < height + 12 for x, y in focus)
    on_right = sum(x > WIDTH - width - 12 and y < height + 12 for x, y in focus)
    start = 6 if on_left < on_right else WIDTH - width - 6

    def in_little(corners: Sequence[Point]) -> list[Point]:
        return [(start + (x - left) * scale, 6 + (top - y) * scale) for x, y in _corners(corners)]

    canvas.areas([in_little(whole)], Pen("#fff", 8, fill="#fff"))
    canvas.areas([in_little(whole)], Pen(INK, 0.8))
    canvas.areas([in_little(window)], Pen(SOFT, 0.6, fill=FAINT))
    canvas.keep_clear(Rectangle(start - 4, 2, start + width + 4, height + 10))


def _window(focus: Sequence[Point], whole: Sequence[Point]) -> list[Point]:
    """The corners of the part of a floor to draw: the failure, with some of the floor around it."""
    spans = []
    for axis, least in enumerate((WHOLE_FLOOR, WHOLE_FLOOR * HEIGHT / WIDTH)):
        low, high = whole[0][axis], whole[1][axis]
        length = min(max(1.3 * (focus[1][axis] - focus[0][axis]), least), high - low)
        centre = (focus[0][axis] + focus[1][axis]) / 2
        start = min(max(centre - length / 2, low), high - length)
        spans.append((start, start + length))
    (left, right), (bottom, top) = spans
    return [(left, bottom), (right, top)]


def _bounds(points: Iterable[Point]) -> list[Point]:
    xs, ys = zip(*points, strict=True)
    return [(min(xs), min(ys)), (max(xs), max(ys))]


def _corners(bounds: Sequence[Point]) -> list[Point]:
    (left, bottom), (right, top) = bounds
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
