"""The outlines, on a floor's plan, of the stated design areas and of the most demanding ones that were found."""

import math
from collections.abc import Mapping, Sequence
from itertools import cycle

from firecheck.models.project.outlets import Sprinkler
from firecheck.models.results.solution import Solution
from firecheck.reports.drawings.canvas import BLUE, GREEN, Canvas, Pen, Point
from firecheck.reports.drawings.placing import View
from firecheck.reports.wording.wording import Wording


def draw_design_areas(canvas: Canvas, view: View, nodes: Mapping[str, Point], solution: Solution, say: Wording) -> None:
    """`nodes` are those of the floor, in plan."""
    on_floor = {sprinkler.node: sprinkler for sprinkler in solution.project.sprinklers or () if sprinkler.node in nodes}

    def draw(areas: Mapping[str, Sequence[str]], colour: str, dashes: Sequence[str], inset: float) -> None:
        dashes_in_turn = cycle(dashes)
        for title, flowing in areas.items():
            sprinklers = [on_floor[node] for node in flowing if node in on_floor]
            if sprinklers:
                rings = area_outline(sprinklers, nodes, inset / view.x_scale)
                pen = Pen(colour, 2.2, next(dashes_in_turn))
                canvas.areas([list(map(view, ring)) for ring in rings], pen, title)

    stated = {say("plan.area", name=case.id): case.sprinklers for case in solution.scenarios if case.pack is None}
    worst = {}
    for search in solution.searches:
        if search.zone and search.worst:
            worst[say("plan.worst", name=search.zone)] = search.worst["pressure"].outlets
    draw(stated, BLUE, ("9 4", "14 4"), inset=0.0)
    draw(worst, GREEN, ("2 3", "2 3 8 3"), inset=3.0)


def area_outline(sprinklers: Sequence[Sprinkler], places: Mapping[str, Point], inset: float) -> list[list[Point]]:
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
