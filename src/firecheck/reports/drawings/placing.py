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


def neighbours_in(project: Project) -> Mapping[str, list[str]]:
    neighbours = defaultdict(list)
    for link in (*(project.pipes or ()), *project.valves, *(project.pumps or ())):
        neighbours[link.from_node].append(link.to_node)
        neighbours[link.to_node].append(link.from_node)
    return neighbours


def spread(neighbours: Mapping[str, list[str]], starts: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each node that the network reaches from these, after the one that it is reached from."""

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
    if all(floors.of_node(node.id) is None for node in nodes):
        return levels_of(sorted((node for node in nodes if node.elevation is not None), key=lambda node: node.z))
    numbers = {node.id: floors.likely_of_node(node.id) for node in nodes}
    return {node: number for node, number in numbers.items() if number is not None}


def levels_of(nodes: Iterable[Node]) -> dict[str, int | float]:
    """The height of the lowest node on each one's level. They come from the lowest up."""
    levels: dict[str, int | float] = {}
    level = -math.inf
    for node in nodes:
        if node.z - level >= SAME_LEVEL:
            level = node.z
        levels[node.id] = level
    return levels


def _extent(points: Iterable[Point]) -> tuple[float, float]:
    xs, ys = zip(*points, strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)


def isometric(project: Project) -> dict[str, Point] | None:
    """None unless all nodes have a height and most are in plan. The others are set out from their neighbours."""
    places = in_plan(project)
    heights = {node.id: node.z for node in project.nodes or ()}
    if 2 * len(places) <= len(heights) or any(map(math.isnan, heights.values())):
        return None
    step = max(*_extent(places.values()), 10) / 10
    branches: dict[str, int] = defaultdict(int)
    for node, before in spread(neighbours_in(project), list(places)):
        x, y = places[before]
        y -= step * branches[before]
        climbs = abs(heights[node] - heights[before]) > SAME_LEVEL
        if not climbs:
            x -= step
            branches[before] += 1
        places[node] = x, y
    flat = {node: ((x - y) * math.cos(math.pi / 6), (x + y) / 2) for node, (x, y) in places.items()}
    wide, deep = _extent(flat.values())
    rise = max(heights.values()) - min(heights.values())
    storeys = len(set(floors_of(project).values()))
    # Heights are stretched, so that floors hide each other less.
    stretch = max(min(0.8 * deep * (storeys - 1), 1.3 * wide - deep) / max(rise, SAME_LEVEL), 1)
    return {node: (x, y + stretch * heights[node]) for node, (x, y) in flat.items()}


def schematic(project: Project) -> dict[str, Point]:
    """A tree from the supplies: a step across for each link, and a row for each branch."""
    roots = [supply.node for supply in project.supplies or ()]
    roots += [node.id for node in project.nodes or ()]
    places: dict[str, Point] = {}
    row = 0
    for root in roots:
        if root in places:
            continue
        children = _tree_from(project, root)
        pending = [(root, 0)]
        while pending:
            node, depth = pending.pop()
            places[node] = depth, -row
            pending += [(child, depth + 1) for child in children[node]]
            if not children[node]:
                row += 1
    return places


def _tree_from(project: Project, root: str) -> dict[str, list[str]]:
    """The nodes that each node leads to, those with the most beyond them first."""
    children: dict[str, list[str]] = defaultdict(list)
    beyond: dict[str, int] = defaultdict(int)
    for node, before in reversed(list(spread(neighbours_in(project), [root]))):
        children[before].append(node)
        beyond[before] += beyond[node] + 1
    for nodes in children.values():
        nodes.sort(key=lambda node: beyond[node], reverse=True)
    return children


class View:
    """Fits points to the width of a drawing, with y upward."""

    def __init__(
        self,
        points: Iterable[Point],
        tallest: float,
        *,
        to_scale: bool = True,
        width: float = WIDTH,
        margin: float = MARGIN,
    ) -> None:
        xs, ys = zip(*points, strict=True)
        wide = max(max(xs) - min(xs), 1e-6)
        tall = max(max(ys) - min(ys), 1e-6)
        x_scale = (width - 2 * margin) / wide
        y_scale = (tallest - 2 * margin) / tall
        if to_scale:
            self.x_scale = self.y_scale = min(x_scale, y_scale, 120)
        else:
            self.x_scale = min(x_scale, 140)
            self.y_scale = min(y_scale, 44)
        self.width = width
        self.height = max(tall * self.y_scale + 2 * margin, 130)
        self._middle = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2

    def __call__(self, point: Point) -> Point:
        x, y = point
        middle_x, middle_y = self._middle
        return self.width / 2 + (x - middle_x) * self.x_scale, self.height / 2 + (middle_y - y) * self.y_scale

    def shows(self, point: Point) -> bool:
        x, y = self(point)
        return 0 <= x <= self.width and 0 <= y <= self.height
