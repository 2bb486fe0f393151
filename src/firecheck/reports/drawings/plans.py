"""A plan of each floor, and an isometric or a schematic of the whole network, with what fails marked."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence

from firecheck.models.results.solution import Solution
from firecheck.reports.document import Figure
from firecheck.reports.drawings import placing
from firecheck.reports.drawings.canvas import FAINT, INK, RED, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.design_areas import DesignArea, design_areas, draw_design_areas, name_failing_areas
from firecheck.reports.drawings.failures import Element, Failures, numbered
from firecheck.reports.drawings.layout import Layout, Level, levels_text, middle, on_floor
from firecheck.reports.drawings.pipework import MOST_LABELS, PipeworkPainter, Spots
from firecheck.reports.drawings.placing import View
from firecheck.reports.drawings.scale import draw_scale
from firecheck.reports.wording.wording import Wording

MOST_PLANS = 60
"""Past this many, only floors with a failure are drawn. The last caption names the others."""


class Atlas:
    """A project's drawings as `figures`, with the `anchors` by which a report links to what they show."""

    def __init__(
        self, solution: Solution, say: Wording, failures: Failures | None = None, linked: Iterable[Element] = ()
    ) -> None:
        self.project = solution.project
        self.say = say
        self._failures = failures or Failures()
        self._layout = Layout(solution.project)
        self._areas: dict[Level, list[DesignArea]] = defaultdict(list)
        for area in design_areas(solution, self._failures, say):
            for level in self._layout.points_at(area.sprinklers):
                self._areas[level].append(area)
        self._linked = set(linked)
        self._pipework = PipeworkPainter(solution, say, self._failures, self._linked)
        self.anchors: dict[Element, str] = {}
        self.figures = list(self._plans())
        if self.project.nodes and self.project.pipes:
            self.figures.append(self._whole_network())

    def _plans(self) -> Iterator[Figure]:
        by_look: dict[Hashable, list[Level]] = defaultdict(list)
        for level in self._floors_to_draw():
            by_look[self._look_of(level)].append(level)
        alike_floors = list(by_look.values())
        sound = [levels for levels in alike_floors if not self._has_failure(levels[0])]
        room_for_sound = max(MOST_PLANS - (len(alike_floors) - len(sound)), 0)
        left_out = {level for levels in sound[room_for_sound:] for level in levels}
        drawn = [levels for levels in alike_floors if levels[0] not in left_out]
        for number, levels in enumerate(drawn):
            caption = self._caption(levels)
            if left_out and levels is drawn[-1]:
                caption += f". {self.say('plan.left-out', floors=levels_text(left_out, self.say), most=MOST_PLANS)}"
            yield self._plan(f"plan-{number}", levels, caption)

    def _floors_to_draw(self) -> list[Level]:
        project = self.project
        floors: set[Level] = {floor.floor for floor in project.floors or () if floor.outline}
        for extinguisher in project.extinguishers or ():
            if extinguisher.floor is not None and extinguisher.x is not None:
                floors.add(extinguisher.floor)
        floors.update(self._failures.regions)
        for floor, nodes in self._layout.nodes_on.items():
            if len(set(nodes.values())) > 1:
                floors.add(floor)
        if not floors and project.building.outline:
            return [1]
        return sorted(floors)

    def _elements_on(self, level: Level) -> dict[Element, list[Point]]:
        """All that its plan has a place for, in the project's coordinates."""
        layout = self._layout
        elements = {("nodes", node): [point] for node, point in layout.nodes_on.get(level, {}).items()}
        for element in layout.elements_on.get(level, ()):
            elements[element] = [layout.places[node] for node in layout.nodes_of[element]]
        return elements | layout.fixtures_on(level)

    def _whole_parts_on(self, level: Level) -> list[Element]:
        """The floor itself and the zones on it. They may fail, but at no one point."""
        sprinklers = self._layout.sprinklers
        nodes = self._layout.nodes_on.get(level, {})
        zones = dict.fromkeys(sprinklers[node].zone for node in nodes if node in sprinklers)
        return [("floors", str(level)), *(("zones", zone) for zone in zones if zone)]

    def _has_failure(self, level: Level) -> bool:
        elements = *self._elements_on(level), *self._whole_parts_on(level)
        has_failing_area = any(area.numbers for area in self._areas[level])
        return has_failing_area or any(map(self._pipework.is_marked, elements))

    def _look_of(self, level: Level) -> Hashable:
        """It is equal for floors whose plans would differ only in their names."""
        layout, project = self._layout, self.project
        shapes: list[Hashable] = []
        for element, points in self._elements_on(level).items():
            shapes.append((self._pipework.look_of(element), frozenset(map(_to_the_centimetre, points))))
        shapes += [self._pipework.look_of(part) for part in self._whole_parts_on(level)]
        shapes += [("walls", *map(_to_the_centimetre, wall)) for wall in layout.walls_of(level)]
        shapes += [("doors", _to_the_centimetre((door.x, door.y))) for door in on_floor(project.doors, level)]
        for section in ("stairs", "voids"):
            spaces = on_floor(getattr(project, section), level)
            shapes += [(section, *map(_to_the_centimetre, space.outline)) for space in spaces]
        for title, patches in self._failures.regions.get(level, {}).items():
            for patch in patches:
                shapes += [(title, *map(_to_the_centimetre, ring)) for ring in (patch.outline, *patch.holes)]
        # The reader of a submitted calculation looks for its nodes by name, so a floor that names them stays apart.
        names_its_nodes = len(layout.nodes_on.get(level, {})) <= MOST_LABELS
        for area in self._areas[level]:
            points = layout.points_at(area.sprinklers)[level]
            title = area.title if area.is_submitted and names_its_nodes else ""
            shapes.append((title, area.is_submitted, *area.numbers, frozenset(map(_to_the_centimetre, points))))
        return frozenset(Counter(shapes).items())

    def _caption(self, levels: Sequence[Level]) -> str:
        say = self.say
        first = levels[0]
        if len(levels) > 1:
            return say("plan.alike", floors=levels_text(levels, say), first=levels_text([first], say))
        if isinstance(first, int):
            return say("plan.floor", floor=first)
        return say("plan.level", level=say.quantity(first, "length"))

    def _plan(self, name: str, levels: Sequence[Level], caption: str) -> Figure:
        """Of the first of some floors that are alike."""
        say, layout = self.say, self._layout
        level = levels[0]
        nodes = layout.nodes_on.get(level, {})
        fixtures = layout.fixtures_on(level)
        corners = [point for points in fixtures.values() for point in points]
        view = View([*layout.outline_of(level), *nodes.values(), *corners] or [(0.0, 0.0)], 620)
        canvas = Canvas(name, view.height)

        self._draw_architecture(canvas, view, level)
        draw_design_areas(canvas, view, self._areas[level], layout, level, say)
        draw_scale(canvas, view, say)
        spots = {element: view(middle(points)) for element, points in fixtures.items()}
        extinguishers = [spot for (section, _), spot in spots.items() if section == "extinguishers"]
        canvas.marks("triangle", extinguishers, 5, Pen(INK, 1.2, fill="#fff"), say("one.extinguishers"))
        self._pipework.draw(canvas, {node: view(point) for node, point in nodes.items()}, spots, is_plan=True)
        name_failing_areas(canvas, view, self._areas[level], layout, level)
        self._pipework.name(canvas, spots)
        self._note_whole_parts(canvas, levels)

        self._anchor_elements(canvas, spots)
        for other in levels[1:]:
            elements = self._elements_on(other)
            self._anchor_elements(canvas, {element: view(middle(elements[element])) for element in elements})
        for other in levels:
            for whole_part in self._whole_parts_on(other):
                self.anchors.setdefault(whole_part, name)
        return Figure(canvas.svg(caption), caption, name)

    def _note_whole_parts(self, canvas: Canvas, levels: Sequence[Level]) -> None:
        say = self.say
        names_by_numbers: dict[str, dict[str, None]] = defaultdict(dict)
        for level in levels:
            for section, part in self._whole_parts_on(level):
                if numbers := self._failures.elements.get((section, part)):
                    names_by_numbers[numbered(numbers)][f"{say(f'one.{section}')} {part}"] = None
        for heading, names in names_by_numbers.items():
            canvas.note(f"{say('plan.failing')} {heading}: {', '.join(names)}", RED)

    def _draw_architecture(self, canvas: Canvas, view: View, level: Level) -> None:
        """With the parts of the floor that fail."""
        stairs = [stair.outline for stair in on_floor(self.project.stairs, level)]
        canvas.areas(_in_view(view, stairs), Pen(SOFT, 1, fill="#eef1f5"), self.say("plan.stairs"))
        voids = [void.outline for void in on_floor(self.project.voids, level)]
        canvas.areas(_in_view(view, voids), Pen(SOFT, 1, "2 2", FAINT), self.say("plan.voids"))
        for title, patches in self._failures.regions.get(level, {}).items():
            for patch in patches:
                canvas.areas(_in_view(view, [patch.outline, *patch.holes]), Pen(RED, 1, fill=canvas.hatch), title)
        canvas.lines(_in_view(view, self._layout.walls_of(level)), Pen(SOFT, 2.2), avoid=True)
        doors = [view((door.x, door.y)) for door in on_floor(self.project.doors, level)]
        canvas.marks("diamond", doors, 3, Pen(SOFT, 1, fill=SOFT), self.say("plan.door"))

    def _whole_network(self) -> Figure:
        isometric = placing.isometric(self.project)
        places = isometric or placing.schematic(self.project)
        view = View(places.values(), 860, to_scale=bool(isometric))
        canvas = Canvas("network", view.height)
        spots: Spots = {}
        nodes = {node: view(point) for node, point in places.items()}
        self._pipework.draw(canvas, nodes, spots, schematic=not isometric)
        self._pipework.name(canvas, spots)
        self._anchor_elements(canvas, spots)
        caption = self.say("plan.isometric" if isometric else "plan.schematic")
        return Figure(canvas.svg(caption), caption, "network")

    def _anchor_elements(self, canvas: Canvas, spots: Spots) -> None:
        """A link to an element leads to the first drawing that shows it, or its like on another floor."""
        for element, point in spots.items():
            if element in self._linked and element not in self.anchors:
                section, name = element
                self.anchors[element] = f"element-{len(self.anchors)}"
                canvas.target(self.anchors[element], point, f"{self.say(f'one.{section}')} {name}")


def _to_the_centimetre(point: Point) -> tuple[int, int]:
    return round(100 * point[0]), round(100 * point[1])


def _in_view(view: View, shapes: Iterable[Sequence[Point]]) -> list[list[Point]]:
    return [list(map(view, shape)) for shape in shapes if shape]
