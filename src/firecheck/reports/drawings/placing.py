"""Where each node stands on a drawing: on its floor, in an isometric view, or in a schematic."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping

from firecheck.engine.shortest_paths import nearest_first
from firecheck.models.project.floors import SAME_LEVEL, Floors
from firecheck.models.project.pipework import Node
from firecheck.models.project.project import Project
from firecheck.reports.drawings.canvas import WIDTH, Point

MARGIN = 46


def _neighbours(project: Project) -> Mapping[str, list[str]]:
    found = defaultdict(list)
    for link in (*(project.pipes or ()), *project.valves, *(project.pumps or ())):
        found[link.from_node].append(link.to_node)
        found[link.to_node].append(link.from_node)
    return found


def _spread(project: Project, starts: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each node that the network reaches from these, after the one that it is reached from."""
    neighbours = _neighbours(project)

    def onward(node: str, links: int) -> list[tuple[int, str, str]]:
        return [(links + 1, other, node) for other in neighbours[node]]

    for _, node, before in nearest_first([(0, start) for start in starts], onward):
        if before is not None:
            yield node, before


def in_plan(project: Project) -> dict[str, Point]:
    return {node.id: (node.x, node.y) for node in project.nodes or () if node.x is not None and node.y is not None}


def floors_of(project: Project) -> dict[str, int | float]:
    """For the nodes in plan: a floor's number or, where the file gives none, a height."""
    floors = Floors(project)
    nodes = [node for node in project.nodes or () if node.x is not None and node.y is not None]
    nodes.sort(key=lambda node: node.elevation)
    if all(floors.of_node(node.id) is None for node in nodes):
        return _levels_of(nodes)
    numbers = {node.id: floors.likely_of_node(node.id) for node in nodes}
    return {node: number for node, number in numbers.items() if number is not None}


def _levels_of(nodes: Iterable[Node]) -> dict[str, int | float]:
    """The height of the lowest node on each one's level. They come from the lowest up."""
    levels: dict[str, int | float] = {}
    level = -math.inf
    for node in nodes:
        if node.elevation - level >= SAME_LEVEL:
            level = node.elevation
        levels[node.id] = level
    return levels


def isometric(project: Project) -> dict[str, Point] | None:
    """None unless most nodes are in plan. The others are set out from their neighbours, at their own height."""
    places, heights = in_plan(project), {node.id: node.elevation for node in project.nodes or ()}
    if 2 * len(places) <= len(heights):
        return None
    xs, ys = zip(*places.values(), strict=True)
    step, branches = max(max(xs) - min(xs), max(ys) - min(ys), 10) / 10, defaultdict[str, int](int)
    for node, before in _spread(project, list(places)):
        climbs = abs(heights[node] - heights[before]) > SAME_LEVEL
        places[node] = places[before][0] - (0 if climbs else step), places[before][1] - step * branches[before]
        branches[before] += not climbs
    flat = {node: ((x - y) * math.cos(math.pi / 6), (x + y) / 2) for node, (x, y) in places.items()}
    wide, deep = (max(each) - min(each) for each in zip(*flat.values(), strict=True))
    rise, storeys = max(heights.values()) - min(heights.values()), len(set(floors_of(project).values()))
    # Heights are stretched, so that floors hide each other less.
    stretch = max(min(0.8 * deep * (storeys - 1), 1.3 * wide - deep) / max(rise, SAME_LEVEL), 1)
    return {node: (x, y + stretch * heights[node]) for node, (x, y) in flat.items()}


def schematic(project: Project) -> dict[str, Point]:
    """A tree from the supplies: a step across for each link, and a row for each branch."""
    names = [node.id for node in project.nodes or ()]
    places, row = dict[str, Point](), 0
    for root in (*(supply.node for supply in project.supplies or ()), *names):
        if root in places:
            continue
        reached = list(_spread(project, [root]))
        children, size = defaultdict(list), defaultdict[str, int](int)
        for node, before in reversed(reached):
            children[before].append(node)
            size[before] += size[node] + 1
        pending = [(root, 0)]
        while pending:
            node, depth = pending.pop()
            places[node] = depth, -row
            pending += [(each, depth + 1) for each in sorted(children[node], key=size.__getitem__, reverse=True)]
            row += not children[node]
    return places


class View:
    """Fits points to the width of a drawing, with y upward."""

    def __init__(self, points: Iterable[Point], tallest: float, *, to_scale: bool = True) -> None:
        xs, ys = zip(*points, strict=True)
        wide, tall = max(max(xs) - min(xs), 1e-6), max(max(ys) - min(ys), 1e-6)
        self.across, self.down = (WIDTH - 2 * MARGIN) / wide, (tallest - 2 * MARGIN) / tall
        if to_scale:
            self.across = self.down = min(self.across, self.down, 120)
        else:
            self.across, self.down = min(self.across, 140), min(self.down, 44)
        self.height = max(tall * self.down + 2 * MARGIN, 130)
        self._x, self._y = (max(xs) + min(xs)) / 2, max(ys)

    def __call__(self, point: Point) -> Point:
        return WIDTH / 2 + (point[0] - self._x) * self.across, MARGIN + (self._y - point[1]) * self.down
