"""A failure on a riser diagram, for a project or an element that has no place in plan."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence

from firecheck.reports.document import Figure
from firecheck.reports.drawings.canvas import BLUE, FAINT, INK, RED, RED_TINT, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.failures import Element
from firecheck.reports.drawings.layout import AT_A_NODE, LINKS, Layout, levels_text
from firecheck.reports.drawings.lettering import shortened, text_width
from firecheck.reports.drawings.locator.risers import SupplyTree
from firecheck.reports.drawings.locator.targets import (
    HEIGHT,
    HOLLOW,
    LETTER,
    LONGEST_NAME,
    MOST_NAMED,
    SYMBOLS,
    WIDTH,
    Target,
    bounds_of,
    captioned,
    corners_of,
    first_of_each_name,
    halfway,
    mark,
    name_targets,
)
from firecheck.reports.drawings.placing import View
from firecheck.reports.wording.wording import Wording

SMALL_NETWORK = 60
"""Of one with more nodes, a diagram has only the ways from the supply to the failure."""
_SYMBOL_REACH = 6


def diagram_figure(name: str, layout: Layout, tree: SupplyTree, targets: Sequence[Target], say: Wording) -> Figure:
    equipment = [element for element in layout.nodes_of if element[0] in ("supplies", "pumps")]
    roomy = {node for element in equipment for node in layout.nodes_of[element]}
    is_whole = len(tree.nodes) <= SMALL_NETWORK
    drawn = targets if is_whole else first_of_each_name(targets)[:MOST_NAMED]
    named = {node for target in drawn for node in (target.nodes if is_whole else target.nodes[:8])}
    shown = set(tree.nodes) if is_whole else tree.ways_to(named | roomy)
    diagram = tree.diagram(shown, named, roomy)

    heights = {y: _level_text(lowest, highest, say) for (lowest, highest), y in diagram.levels.items()}
    gutter = max((text_width(text, LETTER - 1.5) for text in heights.values()), default=0)
    view = View(diagram.places.values(), HEIGHT, to_scale=False, width=WIDTH - gutter, margin=22)
    places = {node: (view(point)[0] + gutter, view(point)[1]) for node, point in diagram.places.items()}
    routes = _routes(layout, places)
    lowest = max((y for route in routes.values() for _, y in route), default=0)
    canvas = Canvas(name, max(view.height, lowest + 16), WIDTH, with_legend=False)
    levels = {view((0, y))[1]: text for y, text in heights.items()}
    _draw_levels(canvas, {y: text for y, text in levels.items() if not _has_stray_link(y, routes)}, gutter)
    canvas.lines(routes.values(), Pen(INK, 0.9), avoid=True)
    spots = {element: halfway(route) for element, route in routes.items()}
    for section, (shape, size) in {"sprinklers": ("circle", 1.8), **SYMBOLS}.items():
        points = [spot for element, spot in spots.items() if element[0] == section]
        canvas.marks(shape, points, size, HOLLOW._replace(stroke=BLUE if section == "supplies" else INK))
    for target in drawn:
        points = routes.get(target.element) or [places[node] for node in target.nodes if node in places]
        _draw_target(canvas, target, points)
        spots.setdefault(target.element, points[0])
    unnamed = name_targets(canvas, targets, spots, say)
    failing = {target.element for target in targets}
    for section, id in equipment:
        if (section, id) not in failing:
            canvas.label(spots[section, id], shortened(id, LONGEST_NAME), LETTER - 1.5, SOFT, insist=True)
    heading = say("place.diagram" if is_whole else "place.diagram-part")
    return captioned(canvas, [heading, unnamed, _floors_sentence(layout, targets, say)])


def _level_text(lowest: float, highest: float, say: Wording) -> str:
    low, high = say.quantity(lowest, "length", 3), say.quantity(highest, "length", 3)
    return high if low == high else say("body.range", lowest=low.removesuffix(say.unit("length")).strip(), highest=high)


def _has_stray_link(y: float, routes: Mapping[Element, Sequence[Point]]) -> bool:
    """Whether a link that is set off from its own level would seem to lie on this one."""
    set_off = [route for route in routes.values() if len(route) == 4 and route[0][1] != route[1][1]]
    return any(abs(route[1][1] - y) < _SYMBOL_REACH for route in set_off)


def _draw_target(canvas: Canvas, target: Target, points: Sequence[Point]) -> None:
    """A floor or a zone fails as a whole, so it gets a box and no one of its nodes is marked."""
    section, _ = target.element
    if section in ("floors", "zones"):
        (left, top), (right, bottom) = bounds_of(points)
        box = corners_of([(left - 9, top - 7), (right + 9, bottom + 7)])
        canvas.areas([box], Pen(RED, 1.2, fill=RED_TINT), avoid=True)
    else:
        mark(canvas, section, points, 2.4)


def _floors_sentence(layout: Layout, targets: Sequence[Target], say: Wording) -> str:
    """Those of the failing elements or, if there are none, of the outlets that flow."""
    elements = [target for target in targets if target.element[0] != "scenarios"]
    floors = {layout.floors.of_node(node) for target in elements or targets for node in target.nodes}
    stated = [floor for floor in floors if floor is not None]
    return say("place.on", floors=levels_text(stated, say)) if stated else ""


def _routes(layout: Layout, places: Mapping[str, Point]) -> dict[Element, list[Point]]:
    """The line of each link of a diagram, and the one point of each outlet and supply."""
    routes: dict[Element, list[Point]] = {}
    parallel: Counter[frozenset[str]] = Counter()
    for element, nodes in layout.nodes_of.items():
        if nodes[0] not in places or nodes[-1] not in places:
            continue
        if element[0] in AT_A_NODE:
            routes[element] = [places[nodes[0]]]
        elif element[0] in LINKS:
            start, end = sorted(places[node] for node in nodes)
            routes[element] = _route(start, end, 15 * parallel[frozenset(nodes)])
            parallel[frozenset(nodes)] += 1
    return routes


def _route(start: Point, end: Point, offset: float) -> list[Point]:
    """Across and then up or down. A link beside another is set off from it."""
    if not offset:
        return [start, (end[0], start[1]), end]
    if start[0] == end[0]:
        return [start, (start[0] + offset, start[1]), (end[0] + offset, end[1]), end]
    return [start, (start[0], start[1] + offset), (end[0], start[1] + offset), end]


def _draw_levels(canvas: Canvas, levels: Mapping[float, str], gutter: float) -> None:
    """From the lowest up. A level too near the last has a line and no figure."""
    last_named = math.inf
    for y, text in levels.items():
        canvas.lines([[(gutter + 6, y), (WIDTH - 4, y)]], Pen(FAINT, 0.6, "3 3"))
        if last_named - y > LETTER:
            canvas.text((gutter + 3, y + 3.5), text, LETTER - 1.5, "end", SOFT)
            last_named = y
