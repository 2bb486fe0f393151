"""The outlines of design areas on a floor's plan: the stated ones, the most demanding, and in red those that fail."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import cycle

from firecheck.models.project.outlets import Sprinkler
from firecheck.models.results.solution import Solution
from firecheck.reports.drawings.canvas import BLUE, GREEN, RED, RED_TINT, Canvas, Pen, Point
from firecheck.reports.drawings.failures import Failures, numbered
from firecheck.reports.drawings.layout import Layout, Level, middle
from firecheck.reports.drawings.placing import View
from firecheck.reports.wording.wording import Wording


@dataclass
class DesignArea:
    """Sprinklers that flow together."""

    title: str
    sprinklers: Sequence[str]
    is_submitted: bool = False
    numbers: list[int] = field(default_factory=list)
    """Those of its failures."""


def design_areas(solution: Solution, failures: Failures, say: Wording) -> list[DesignArea]:
    """A failure in any load case is one of each area that has the same sprinklers."""
    areas = []
    for case in solution.scenarios:
        if case.pack is None:
            areas.append(DesignArea(say("plan.area", name=case.id), case.sprinklers, is_submitted=True))
    for search in solution.searches:
        if search.zone and search.worst:
            areas.append(DesignArea(say("plan.worst", name=search.zone), search.worst["pressure"].outlets))
    for case in solution.scenarios:
        if case.sprinklers and case.id in failures.cases:
            same = [area for area in areas if set(area.sprinklers) == set(case.sprinklers)]
            if not same:
                same = [DesignArea(say.case(case.id), case.sprinklers)]
                areas += same
            for area in same:
                area.numbers = sorted({*area.numbers, *failures.cases[case.id]})
    return areas


def draw_design_areas(
    canvas: Canvas, view: View, areas: Iterable[DesignArea], layout: Layout, level: Level, say: Wording
) -> None:
    submitted_dashes = cycle(("9 4", "14 4"))
    worst_dashes = cycle(("2 3", "2 3 8 3"))
    failing_dashes = cycle(("", "12 3", "5 3", "12 3 3 3"))
    for area in sorted(areas, key=lambda area: bool(area.numbers)):
        title = area.title
        if area.numbers:
            pen = Pen(RED, 2.4, next(failing_dashes), RED_TINT)
            title = f"{say('plan.failing')} {numbered(area.numbers)}. {title}"
        elif area.is_submitted:
            pen = Pen(BLUE, 2.2, next(submitted_dashes))
        else:
            pen = Pen(GREEN, 2.2, next(worst_dashes))
        inset = 0.0 if area.is_submitted else 3.0 / view.x_scale
        rings = outline_on(level, area.sprinklers, layout, inset)
        canvas.areas([list(map(view, ring)) for ring in rings], pen, title, avoid=True)


def name_failing_areas(canvas: Canvas, view: View, areas: Iterable[DesignArea], layout: Layout, level: Level) -> None:
    """By their numbers, which the legend has too."""
    centres = {view(middle(layout.points_at(area.sprinklers)[level])): area.numbers for area in areas if area.numbers}
    for centre, numbers in centres.items():
        canvas.label(centre, numbered(numbers), 13, RED, insist=True)


def outline_on(level: Level, nodes: Iterable[str], layout: Layout, inset: float = 0.0) -> list[list[Point]]:
    """Round the sprinklers among these nodes that are on the floor. `inset` is in metres."""
    places = layout.nodes_on.get(level, {})
    sprinklers = [layout.sprinklers[node] for node in nodes if node in places and node in layout.sprinklers]
    if not sprinklers:
        return []
    # In a view from far off, the inset would leave nothing of a narrow area.
    return _area_outline(sprinklers, places, min(inset, 0.4))


def _area_outline(sprinklers: Sequence[Sprinkler], places: Mapping[str, Point], inset: float) -> list[list[Point]]:
    """Round a rectangle for each sprinkler, square to the nearest two."""
    import shapely
    from shapely.affinity import rotate

    points = [places[sprinkler.node] for sprinkler in sprinklers]
    spacing, angle = _spacing_and_angle(points)
    boxes = []
    for (x, y), sprinkler in zip(points, sprinklers, strict=True):
        area = sprinkler.coverage or min(spacing, 4.0) ** 2
        half_length = min(spacing, 1.5 * math.sqrt(area)) / 2
        half_width = min(area / half_length / 4, 2 * half_length)
        box = shapely.box(x - half_length, y - half_width, x + half_length, y + half_width)
        boxes.append(rotate(box, angle, use_radians=True))
    whole = shapely.union_all(boxes).buffer(0.5, join_style="mitre").buffer(-0.5 - inset, join_style="mitre")
    return [list(part.exterior.coords) for part in shapely.get_parts(whole.simplify(0.02)) if not part.is_empty]


def _spacing_and_angle(points: Sequence[Point]) -> tuple[float, float]:
    """From the first point to the one nearest to it."""
    first = points[0]
    others = [point for point in points if point != first]
    if not others:
        return 3.0, 0.0
    nearest = min(others, key=lambda point: math.dist(point, first))
    return math.dist(nearest, first), math.atan2(nearest[1] - first[1], nearest[0] - first[0])
