"""A plan of each floor, and an isometric or a schematic of the whole network, with what fails marked."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import cycle

from firecheck.models.project.outlets import Sprinkler
from firecheck.models.results.review import Patch
from firecheck.models.results.solution import Solution
from firecheck.reports.document import Figure
from firecheck.reports.drawings import placing
from firecheck.reports.drawings.canvas import BLUE, FAINT, GREEN, INK, RED, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.graphs import round_step
from firecheck.reports.drawings.placing import View
from firecheck.reports.wording.wording import Wording, figure

Element = tuple[str, str]
"""A list of the project, and an id in it."""
MOST_PLANS = 60
MOST_LABELS = 140
"""A drawing with more nodes than this names only what fails, and its pumps, supplies and hoses."""


class Atlas:
    def __init__(
        self,
        solution: Solution,
        say: Wording,
        failing: Mapping[Element, Sequence[int]],
        linked: Iterable[Element] = (),
        regions: Mapping[str, Sequence[tuple[str, Patch]]] | None = None,
    ) -> None:
        """`failing` has the numbers of each element's failures, and `regions` each floor's failing parts."""
        self.solution, self.project, self.say = solution, solution.project, say
        self.failing, self.regions, self._linked = failing, regions or {}, set(linked)
        self.anchors: dict[Element, str] = {}
        self.figures = [*self._plans(), *self._whole()]

    def _plans(self) -> Iterator[Figure]:
        project, places = self.project, placing.in_plan(self.project)
        by_floor: dict[int | float, dict[str, Point]] = defaultdict(dict)
        for node, floor in placing.floors_of(project).items():
            by_floor[floor][node] = places[node]
        drawn = [floor.floor for floor in project.floors or () if floor.outline]
        drawn += [each.floor for each in project.extinguishers or () if each.floor is not None and each.x is not None]
        drawn += [int(name) for name in self.regions if name.lstrip("-").isdigit()]
        floors = {*drawn, *(floor for floor, nodes in by_floor.items() if len(set(nodes.values())) > 1)}
        for number, floor in enumerate(sorted(floors or ([1] if project.building.outline else []))[:MOST_PLANS]):
            yield self._plan(f"plan-{number}", floor, by_floor[floor])

    def _plan(self, name: str, floor: int | float, nodes: Mapping[str, Point]) -> Figure:
        project, say = self.project, self.say
        own = next((each.outline for each in project.floors or () if each.floor == floor), None)
        outline = own or project.building.outline or ()
        rooms, stairs, voids, walls, doors, extinguishers = (
            [each for each in getattr(project, section) or () if each.floor in (floor, None)]
            for section in ("rooms", "stairs", "voids", "walls", "doors", "extinguishers")
        )
        spots = {("extinguishers", each.id): (each.x, each.y) for each in extinguishers if None not in (each.x, each.y)}
        view = View([*outline, *nodes.values(), *spots.values()] or [(0.0, 0.0)], 620)
        canvas = Canvas(name, view.height)

        def seen(shapes: Iterable[Sequence[Point] | None]) -> list[list[Point]]:
            return [[*map(view, shape)] for shape in shapes if shape]

        canvas.areas(seen(each.outline for each in stairs), Pen(SOFT, 1, fill="#eef1f5"), say("plan.stairs"))
        canvas.areas(seen(each.outline for each in voids), Pen(SOFT, 1, "2 2", FAINT), say("plan.voids"))
        patches = self.regions.get(str(floor), ())
        for title in dict.fromkeys(title for title, _ in patches):
            rings = [ring for each, patch in patches if each == title for ring in (patch.outline, *patch.holes)]
            canvas.areas(seen(rings), Pen(RED, 1, fill=canvas.hatch), title)
        closed = ([*ring, ring[0]] for ring in (outline, *(each.outline for each in rooms)) if ring)
        canvas.lines(seen([*closed, *(each.points for each in walls)]), Pen(SOFT, 2.2), avoid=True)
        canvas.marks(
            "diamond", [view((each.x, each.y)) for each in doors], 3, Pen(SOFT, 1, fill=SOFT), say("plan.door")
        )
        self._design_areas(canvas, view, nodes)
        spots = {element: view(point) for element, point in spots.items()}
        canvas.marks("triangle", spots.values(), 5, Pen(INK, 1.2, fill="#fff"), say("one.extinguishers"))
        for room in (each for each in rooms if each.outline):
            xs, ys = zip(*map(view, room.outline), strict=True)
            spots["rooms", room.id] = sum(xs) / len(xs), sum(ys) / len(ys)
        self._network(canvas, {node: view(point) for node, point in nodes.items()}, spots)
        self._scale(canvas, view)
        self.anchors["floors", str(floor)] = name
        for each in project.sprinklers or ():
            if each.zone and each.node in nodes:
                self.anchors.setdefault(("zones", each.zone), name)
        level = (
            say("plan.floor", floor=floor)
            if isinstance(floor, int)
            else say("plan.level", level=say.quantity(floor, "length"))
        )
        return Figure(canvas.svg(level), level, name)

    def _scale(self, canvas: Canvas, view: View) -> None:
        unit = self.say.units.factor("length")
        length, y = round_step(600 / view.across / unit, 8), view.height - 10
        end = 16 + length * unit * view.across
        canvas.lines([[(16, y - 4), (16, y), (end, y), (end, y - 4)]], Pen())
        canvas.text((end + 6, y + 1), f"{figure(length)} {self.say.unit('length')}", 11)

    def _design_areas(self, canvas: Canvas, view: View, nodes: Mapping[str, Point]) -> None:
        say, sprinklers = self.say, {each.node: each for each in self.project.sprinklers or () if each.node in nodes}
        own = [
            (say("plan.area", name=case.id), case.sprinklers) for case in self.solution.scenarios if case.pack is None
        ]
        worst = [
            (say("plan.worst", name=s.zone), s.worst["pressure"].outlets)
            for s in self.solution.searches
            if s.zone and s.worst
        ]
        for areas, colour, dashes, inset in (
            (own, BLUE, ("9 4", "14 4"), 0.0),
            (worst, GREEN, ("2 3", "2 3 8 3"), 3.0),
        ):
            here = {title: [sprinklers[node] for node in names if node in sprinklers] for title, names in areas}
            for title, dash in zip((title for title in here if here[title]), cycle(dashes)):
                rings = _area_outline(here[title], nodes, inset / view.across)
                canvas.areas([[*map(view, ring)] for ring in rings], Pen(colour, 2.2, dash), title)

    def _whole(self) -> Iterator[Figure]:
        if not (self.project.nodes and self.project.pipes):
            return
        places = placing.isometric(self.project)
        view = View((shown := places or placing.schematic(self.project)).values(), 860, to_scale=bool(places))
        canvas, caption = Canvas("network", view.height), self.say("plan.isometric" if places else "plan.schematic")
        self._network(canvas, {node: view(point) for node, point in shown.items()}, {}, square=not places)
        yield Figure(canvas.svg(caption), caption, "network")

    def _network(
        self, canvas: Canvas, at: Mapping[str, Point], spots: dict[Element, Point], *, square: bool = False
    ) -> None:
        project, say, routes = self.project, self.say, dict[Element, list[Point]]()
        beside: dict[frozenset[str], int] = defaultdict(int)
        for section in ("pipes", "valves", "pumps"):
            for link in getattr(project, section) or ():
                if link.from_node in at and link.to_node in at:
                    a, b = sorted((at[link.from_node], at[link.to_node]))
                    corner, ends = (
                        (a[0], b[1]) if square and a[0] < b[0] else a,
                        frozenset((link.from_node, link.to_node)),
                    )
                    middle = (corner[0] + b[0]) / 2, (corner[1] + b[1]) / 2 + 28 * beside[ends]
                    routes[section, link.id] = [a, corner, middle, b] if beside[ends] or corner != a else [a, b]
                    spots[section, link.id] = middle
                    beside[ends] += 1
        few, size = len(at) <= MOST_LABELS, max(min(3.6, 60 / math.sqrt(len(at) + 1)), 0.7)
        canvas.lines(routes.values(), Pen(INK, min(1.1, size / 3)), avoid=few)
        canvas.lines((way for each, way in routes.items() if each in self.failing), Pen(RED, min(3, size)))
        for section in ("nodes", "sprinklers", "hoses", "supplies"):
            located = ((each.id, getattr(each, "node", each.id)) for each in getattr(project, section) or ())
            spots |= {(section, name): at[node] for name, node in located if node in at}

        def points(section: str, names: Iterable[str] | None = None) -> list[Point]:
            every = (name for each, name in spots if each == section)
            return [spots[section, name] for name in (every if names is None else names) if (section, name) in spots]

        hollow = Pen(INK, 1.2, fill="#fff")
        flowing = sorted({name for case in self.solution.scenarios if case.pack is None for name in case.sprinklers})
        canvas.marks("circle", points("nodes") if square else (), 1.6, Pen(fill=INK))
        canvas.marks("circle", points("sprinklers"), size, hollow._replace(width=size / 3), say("one.sprinklers"))
        canvas.marks("circle", points("sprinklers", flowing), size, Pen(BLUE, 1, fill=BLUE), say("plan.flowing"))
        canvas.marks("square", points("hoses"), 4.5, hollow, say("one.hoses"))
        canvas.marks("valve", points("valves"), 4.5, hollow, say("one.valves"))
        canvas.marks("pump", points("pumps"), 6.5, hollow, say("one.pumps"))
        for kind, shape in (("tank", "tank"), ("main", "diamond")):
            names = [each.id for each in project.supplies or () if each.kind == kind]
            canvas.marks(
                shape, points("supplies", names), 6.5, hollow._replace(stroke=BLUE), say.choice(kind).capitalize()
            )
        failing = [each for each in spots if each in self.failing]
        canvas.marks("cross", (spots[each] for each in failing), 1.6 * size, Pen(RED, size / 2), say("plan.failing"))
        self._names(canvas, spots, failing, few)

    def _names(self, canvas: Canvas, spots: Mapping[Element, Point], failing: Sequence[Element], few: bool) -> None:
        named = set()
        for each in sorted(failing, key=lambda each: each not in self._linked)[:60]:
            text = f"{each[1]} ({', '.join(map(str, self.failing[each]))})"
            if canvas.label(spots[each], text, 11, RED, insist=len(failing) <= 40):
                named.add((each[1], spots[each]))
        for section in (
            "pumps",
            "supplies",
            "hoses",
            "extinguishers",
            "rooms",
            *(("sprinklers", "nodes") if few else ()),
        ):
            for (kind, name), point in spots.items():
                if kind == section and (name, point) not in named:
                    named.add((name, point))
                    canvas.label(point, name, 10, SOFT)
        for each, point in spots.items():
            if each in self._linked and each not in self.anchors:
                self.anchors[each] = f"element-{len(self.anchors)}"
                canvas.target(self.anchors[each], point, f"{self.say(f'one.{each[0]}')} {each[1]}")


def _area_outline(sprinklers: Sequence[Sprinkler], places: Mapping[str, Point], inset: float) -> list[list[Point]]:
    """Round a rectangle for each sprinkler, square to the nearest two."""
    import shapely
    from shapely.affinity import rotate

    points = [places[each.node] for each in sprinklers]
    near = min((point for point in points if point != points[0]), key=lambda p: math.dist(p, points[0]), default=None)
    along, turn = (
        (math.dist(near, points[0]), math.atan2(near[1] - points[0][1], near[0] - points[0][0])) if near else (3.0, 0.0)
    )
    boxes = []
    for (x, y), each in zip(points, sprinklers, strict=True):
        area = each.coverage or min(along, 4.0) ** 2
        a = min(along, 1.5 * math.sqrt(area)) / 2
        b = min(area / a / 4, 2 * a)
        boxes.append(rotate(shapely.box(x - a, y - b, x + a, y + b), turn, use_radians=True))
    whole = shapely.union_all(boxes).buffer(0.5, join_style="mitre").buffer(-0.5 - inset, join_style="mitre")
    return [list(part.exterior.coords) for part in shapely.get_parts(whole.simplify(0.02)) if not part.is_empty]
