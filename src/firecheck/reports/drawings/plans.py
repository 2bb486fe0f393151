"""A plan of each floor, and an isometric or a schematic of the whole network, with what fails marked."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from firecheck.models.results.review import Patch
from firecheck.models.results.solution import Solution
from firecheck.reports.document import Figure
from firecheck.reports.drawings import placing
from firecheck.reports.drawings.canvas import FAINT, INK, RED, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.design_areas import draw_design_areas
from firecheck.reports.drawings.graphs import round_step
from firecheck.reports.drawings.pipework import Element, PipeworkPainter, Spots
from firecheck.reports.drawings.placing import View
from firecheck.reports.wording.wording import Wording, figure

MOST_PLANS = 60


class Atlas:
    """A project's drawings as `figures`, with the `anchors` by which a report links to what they show."""

    def __init__(
        self,
        solution: Solution,
        say: Wording,
        failing: Mapping[Element, Sequence[int]],
        linked: Iterable[Element] = (),
        regions: Mapping[str, Sequence[tuple[str, Patch]]] | None = None,
    ) -> None:
        """`failing` has the numbers of each element's failures, and `regions` each floor's failing parts."""
        self.solution = solution
        self.project = solution.project
        self.say = say
        self.regions = regions or {}
        self._linked = set(linked)
        self._pipework = PipeworkPainter(solution=solution, say=say, failing=failing, linked=self._linked)
        self.anchors: dict[Element, str] = {}
        self.figures = list(self._plans())
        if self.project.nodes and self.project.pipes:
            self.figures.append(self._whole_network())

    def _plans(self) -> Iterator[Figure]:
        places = placing.in_plan(self.project)
        by_floor: dict[int | float, dict[str, Point]] = defaultdict(dict)
        for node, floor in placing.floors_of(self.project).items():
            by_floor[floor][node] = places[node]
        for number, floor in enumerate(self._floors_to_draw(by_floor)[:MOST_PLANS]):
            yield self._plan(f"plan-{number}", floor, by_floor[floor])

    def _floors_to_draw(self, by_floor: Mapping[int | float, Mapping[str, Point]]) -> list[int | float]:
        project = self.project
        floors: set[int | float] = {floor.floor for floor in project.floors or () if floor.outline}
        for extinguisher in project.extinguishers or ():
            if extinguisher.floor is not None and extinguisher.x is not None:
                floors.add(extinguisher.floor)
        floors.update(int(name) for name in self.regions if name.lstrip("-").isdigit())
        for floor, nodes in by_floor.items():
            if len(set(nodes.values())) > 1:
                floors.add(floor)
        if not floors and project.building.outline:
            return [1]
        return sorted(floors)

    def _plan(self, name: str, floor: int | float, nodes: Mapping[str, Point]) -> Figure:
        say = self.say
        outline = self._outline_of(floor)
        extinguishers: dict[str, Point] = {}
        for extinguisher in _on_floor(self.project.extinguishers, floor):
            if extinguisher.x is not None and extinguisher.y is not None:
                extinguishers[extinguisher.id] = extinguisher.x, extinguisher.y
        view = View([*outline, *nodes.values(), *extinguishers.values()] or [(0.0, 0.0)], 620)
        canvas = Canvas(name, view.height)

        self._draw_spaces(canvas, view, floor)
        self._draw_walls(canvas, view, floor, outline)
        draw_design_areas(canvas, view, nodes, self.solution, say)
        spots = {("extinguishers", extinguisher): view(point) for extinguisher, point in extinguishers.items()}
        canvas.marks("triangle", spots.values(), 5, Pen(INK, 1.2, fill="#fff"), say("one.extinguishers"))
        for room in _on_floor(self.project.rooms, floor):
            if room.outline:
                xs, ys = zip(*map(view, room.outline), strict=True)
                spots["rooms", room.id] = sum(xs) / len(xs), sum(ys) / len(ys)
        self._pipework.draw(canvas, {node: view(point) for node, point in nodes.items()}, spots)
        self._anchor_elements(canvas, spots)
        self._draw_scale(canvas, view)
        self._anchor_floor(name, floor, nodes)

        if isinstance(floor, int):
            caption = say("plan.floor", floor=floor)
        else:
            caption = say("plan.level", level=say.quantity(floor, "length"))
        return Figure(canvas.svg(caption), caption, name)

    def _outline_of(self, floor: int | float) -> Sequence[Point]:
        stated = next((row.outline for row in self.project.floors or () if row.floor == floor), None)
        return stated or self.project.building.outline or ()

    def _draw_spaces(self, canvas: Canvas, view: View, floor: int | float) -> None:
        """Stairs, voids, and the parts of the floor that fail."""
        stairs = [stair.outline for stair in _on_floor(self.project.stairs, floor)]
        canvas.areas(_in_view(view, stairs), Pen(SOFT, 1, fill="#eef1f5"), self.say("plan.stairs"))
        voids = [void.outline for void in _on_floor(self.project.voids, floor)]
        canvas.areas(_in_view(view, voids), Pen(SOFT, 1, "2 2", FAINT), self.say("plan.voids"))
        rings_by_title: dict[str, list[Sequence[Point]]] = defaultdict(list)
        for title, patch in self.regions.get(str(floor), ()):
            rings_by_title[title] += [patch.outline, *patch.holes]
        for title, rings in rings_by_title.items():
            canvas.areas(_in_view(view, rings), Pen(RED, 1, fill=canvas.hatch), title)

    def _draw_walls(self, canvas: Canvas, view: View, floor: int | float, outline: Sequence[Point]) -> None:
        rings = [outline, *(room.outline for room in _on_floor(self.project.rooms, floor))]
        lines = [[*ring, ring[0]] for ring in rings if ring]
        lines += [wall.points for wall in _on_floor(self.project.walls, floor)]
        canvas.lines(_in_view(view, lines), Pen(SOFT, 2.2), avoid=True)
        doors = [view((door.x, door.y)) for door in _on_floor(self.project.doors, floor)]
        canvas.marks("diamond", doors, 3, Pen(SOFT, 1, fill=SOFT), self.say("plan.door"))

    def _draw_scale(self, canvas: Canvas, view: View) -> None:
        unit = self.say.units.factor("length")
        length = round_step(600 / view.x_scale / unit, 8)
        end = 16 + length * unit * view.x_scale
        y = view.height - 10
        canvas.lines([[(16, y - 4), (16, y), (end, y), (end, y - 4)]], Pen())
        canvas.text((end + 6, y + 1), f"{figure(length)} {self.say.unit('length')}", 11)

    def _whole_network(self) -> Figure:
        isometric = placing.isometric(self.project)
        places = isometric or placing.schematic(self.project)
        view = View(places.values(), 860, to_scale=bool(isometric))
        canvas = Canvas("network", view.height)
        spots: Spots = {}
        nodes = {node: view(point) for node, point in places.items()}
        self._pipework.draw(canvas, nodes, spots, schematic=not isometric)
        self._anchor_elements(canvas, spots)
        caption = self.say("plan.isometric" if isometric else "plan.schematic")
        return Figure(canvas.svg(caption), caption, "network")

    def _anchor_elements(self, canvas: Canvas, spots: Spots) -> None:
        """A link to an element leads to the first drawing that shows it."""
        for element, point in spots.items():
            if element in self._linked and element not in self.anchors:
                section, name = element
                self.anchors[element] = f"element-{len(self.anchors)}"
                canvas.target(self.anchors[element], point, f"{self.say(f'one.{section}')} {name}")

    def _anchor_floor(self, plan: str, floor: int | float, nodes: Mapping[str, Point]) -> None:
        """A link to a zone leads to the first plan that has one of its sprinklers."""
        self.anchors["floors", str(floor)] = plan
        for sprinkler in self.project.sprinklers or ():
            if sprinkler.zone and sprinkler.node in nodes:
                self.anchors.setdefault(("zones", sprinkler.zone), plan)


def _on_floor(elements: Iterable[Any] | None, floor: int | float) -> list[Any]:
    """One that names no floor is on them all."""
    return [element for element in elements or () if element.floor in (floor, None)]


def _in_view(view: View, shapes: Iterable[Sequence[Point] | None]) -> list[list[Point]]:
    return [list(map(view, shape)) for shape in shapes if shape]
