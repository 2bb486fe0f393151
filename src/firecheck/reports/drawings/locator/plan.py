"""The part of a floor's plan in which a failure is."""

import math
from collections.abc import Sequence

from firecheck.models.results.review import Patch
from firecheck.reports.document import Figure
from firecheck.reports.drawings.canvas import FAINT, INK, RED, RED_TINT, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.design_areas import outline_on
from firecheck.reports.drawings.failures import Element
from firecheck.reports.drawings.layout import AT_A_NODE, LINKS, Layout, Level, levels_text, middle
from firecheck.reports.drawings.lettering import Rectangle, shortened
from firecheck.reports.drawings.locator.targets import (
    HEIGHT,
    HOLLOW,
    LETTER,
    LONGEST_NAME,
    SYMBOLS,
    WIDTH,
    Target,
    bounds_of,
    captioned,
    corners_of,
    mark,
    name_targets,
)
from firecheck.reports.drawings.placing import View
from firecheck.reports.drawings.scale import draw_scale
from firecheck.reports.drawings.strokes import segments_of, visible
from firecheck.reports.wording.wording import Wording

WHOLE_FLOOR = 45.0
"""Metres. Of a floor that is longer than this, only the part about the failure is drawn."""


def plan_figure(
    name: str, layout: Layout, level: Level, targets: Sequence[Target], patches: Sequence[Patch], say: Wording
) -> Figure:
    """`patches` are the parts of this floor that fail."""
    here = [target for target in targets if level in target.points]
    focus = [point for patch in patches for point in patch.outline]
    for target in here:
        if not (patches and target.element[0] == "floors"):
            focus += target.points[level]
    whole = bounds_of([*layout.outline_of(level), *layout.nodes_on.get(level, {}).values(), *focus])
    window = _window(bounds_of(focus), whole)
    view = View(window, HEIGHT, width=WIDTH, margin=20)
    canvas = Canvas(name, view.height, WIDTH, with_legend=False)

    size = _draw_floor(canvas, view, layout, level)
    spots: dict[Element, Point] = {}
    for target in here:
        spots[target.element] = view(middle(target.points[level]))
        if not (patches and target.element[0] == "floors"):
            _draw_target(canvas, view, layout, level, target, size)
    for patch in sorted(patches, key=lambda patch: patch.area):
        rings = [list(map(view, ring)) for ring in (patch.outline, *patch.holes)]
        canvas.areas(rings, Pen(RED, 1.2, fill=canvas.hatch), avoid=True)
        spots["floors", str(level)] = middle(rings[0])
    is_part = not all(map(view.shows, whole))
    if is_part:
        _draw_key_plan(canvas, whole, window, list(map(view, focus)))
    draw_scale(canvas, view, say, LETTER)
    unnamed = name_targets(canvas, here, spots, say)
    for element, points in layout.fixtures_on(level).items():
        section, room = element
        if section == "rooms" and element not in spots and view.shows(middle(points)):
            canvas.label(view(middle(points)), shortened(room, LONGEST_NAME), LETTER - 1.5, SOFT)

    heading = say("place.part" if is_part else "place.plan", floor=levels_text([level], say))
    return captioned(canvas, [heading, unnamed, *_elsewhere(level, targets, say)])


def _elsewhere(level: Level, targets: Sequence[Target], say: Wording) -> list[str]:
    """What the caption must say of the targets that this plan does not show."""
    sentences = []
    elements = [target for target in targets if target.element[0] != "scenarios"]
    if others := {other for target in elements or targets for other in target.points} - {level}:
        sentences.append(say("place.also", floors=levels_text(others, say)))
    flowing = {other for target in targets if target.element[0] == "scenarios" for other in target.points}
    if elements and flowing - {level}:
        sentences.append(say("place.demand", floors=levels_text(flowing, say)))
    if undrawn := [target.name for target in targets if not target.points]:
        sentences.append(say("place.undrawn", names=say.some(undrawn, 3)))
    return sentences


def _draw_target(canvas: Canvas, view: View, layout: Layout, level: Level, target: Target, size: float) -> None:
    """`size` is that of a sprinkler."""
    section, _ = target.element
    points = target.points[level]
    rings: Sequence[Sequence[Point]] = []
    if section == "rooms":
        rings = [points]
    elif section == "floors":
        rings = [layout.outline_of(level) or corners_of(bounds_of(points))]
    elif section in ("zones", "scenarios"):
        rings = outline_on(level, target.nodes, layout)
        hoses = [node for node in target.nodes if node not in layout.sprinklers]
        points = layout.points_at(hoses).get(level, [])
    canvas.areas([list(map(view, ring)) for ring in rings], Pen(RED, 1.6, fill=RED_TINT), avoid=True)
    mark(canvas, section, list(map(view, points)), 2.8 if section == "scenarios" else size)


def _draw_floor(canvas: Canvas, view: View, layout: Layout, level: Level) -> float:
    """Gives the size of a sprinkler."""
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
    canvas.marks("circle", spots["sprinklers"], size, HOLLOW._replace(width=0.6), obstruct=False)
    for section, (shape, symbol_size) in SYMBOLS.items():
        canvas.marks(shape, spots[section], symbol_size, HOLLOW)
    return size


def _draw_key_plan(canvas: Canvas, whole: Sequence[Point], window: Sequence[Point], focus: Sequence[Point]) -> None:
    """The floor in little, with the part that is drawn. It takes the upper corner that hides less of the failure."""
    (left, bottom), (right, top) = whole
    scale = 44 / max(right - left, top - bottom)
    width, height = (right - left) * scale, (top - bottom) * scale
    on_left = sum(x < width + 12 and y < height + 12 for x, y in focus)
    on_right = sum(x > WIDTH - width - 12 and y < height + 12 for x, y in focus)
    start = 6 if on_left < on_right else WIDTH - width - 6

    def in_little(corners: Sequence[Point]) -> list[Point]:
        return [(start + (x - left) * scale, 6 + (top - y) * scale) for x, y in corners_of(corners)]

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
