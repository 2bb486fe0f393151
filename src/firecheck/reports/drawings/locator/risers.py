"""Lays a network out as a riser diagram: a row for each level, and a column for each branch."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from firecheck.models.project.pipework import Node
from firecheck.models.project.project import Project
from firecheck.reports.drawings import placing
from firecheck.reports.drawings.canvas import Point

_MOST_LEVELS = 8
"""With more elevations than there is room for, those near each other share a row."""
_BRANCH_RISE = 0.55
"""Between the rows of one level, as a share of the step from one level to the next."""
_BETWEEN_BRANCHES = 2.0
"""Columns, so that the end of one branch does not seem to touch the next."""


class _Row(NamedTuple):
    level: float
    branch: int
    """Branches of one level that would run over each other stand one above the other."""


@dataclass
class RiserDiagram:
    """In steps of one column and one level, with y upward."""

    places: dict[str, Point]
    levels: dict[tuple[float, float], float]
    """The y of each level, by the least and greatest elevation on it. Only those whose nodes all have one."""


class SupplyTree:
    """The shortest way from a supply to each node."""

    def __init__(self, project: Project) -> None:
        self.nodes = {node.id: node for node in project.nodes or ()}
        self.fed_from: dict[str, str | None] = {}
        """Each node comes after the one that feeds it."""
        neighbours = placing.neighbours_in(project)
        for root in (*(supply.node for supply in project.supplies or ()), *self.nodes):
            if root not in self.fed_from:
                self.fed_from[root] = None
                self.fed_from.update(placing.spread(neighbours, [root]))

    def ways_to(self, ends: Iterable[str]) -> set[str]:
        nodes: set[str] = set()
        for end in ends:
            node: str | None = end
            while node is not None and node not in nodes:
                nodes.add(node)
                node = self.fed_from[node]
        return nodes

    def diagram(self, shown: set[str], named: set[str], roomy: set[str]) -> RiserDiagram:
        """`shown` holds the whole way to each of its nodes. The `named` and the `roomy` get wider columns."""
        ordered = [node for node in self.fed_from if node in shown]
        surveyed = [self.nodes[node] for node in ordered if self.nodes[node].elevation is not None]
        levels = {node.id: round(node.z, 2) for node in surveyed}
        if len(set(levels.values())) > _MOST_LEVELS:
            levels = placing.levels_of(sorted(surveyed, key=lambda node: node.z))
        lowest = min(levels.values(), default=0.0)
        feeds: dict[str | None, list[str]] = defaultdict(list)
        for node in ordered:
            before = self.fed_from[node]
            levels.setdefault(node, levels.get(before or "", lowest))
            feeds[before].append(node)
        beyond: dict[str | None, int] = defaultdict(int)
        for node in reversed(ordered):
            beyond[self.fed_from[node]] += beyond[node] + 1
        for branches in feeds.values():
            branches.sort(key=lambda node: beyond[node])
        widths = {node: 1 if node in named or len(feeds[node]) != 1 else 0.4 for node in ordered}
        widths |= dict.fromkeys(roomy, max(sum(widths.values()) / 10, 1))
        cells = _cells_of(feeds, levels, widths)

        heights: dict[_Row, float] = {}
        height = 0.0
        for row in sorted({row for _, row in cells.values()}):
            height += _BRANCH_RISE if row.branch else 1
            heights[row] = height
        places = {node: (column, heights[row]) for node, (column, row) in cells.items()}
        return RiserDiagram(places, self._known_levels(cells, heights))

    def _known_levels(
        self, cells: Mapping[str, tuple[float, _Row]], heights: Mapping[_Row, float]
    ) -> dict[tuple[float, float], float]:
        nodes_by_row: dict[_Row, list[Node]] = defaultdict(list)
        for node, (_, row) in cells.items():
            nodes_by_row[row].append(self.nodes[node])
        levels = {}
        for row, y in heights.items():
            if not row.branch and all(node.elevation is not None for node in nodes_by_row[row]):
                elevations = [node.z for node in nodes_by_row[row]]
                levels[min(elevations), max(elevations)] = y
        return levels


def _cells_of(
    feeds: Mapping[str | None, list[str]], levels: Mapping[str, float], widths: Mapping[str, float]
) -> dict[str, tuple[float, _Row]]:
    """A link runs across from its feeding node, and then up or down. One branch of a node stays on its row."""
    cells: dict[str, tuple[float, _Row]] = {}
    last_column = -1.0
    pending: list[tuple[str, _Row, bool, frozenset[_Row]]] = []
    """A node, its row, whether it starts a column, and the rows along which a link is still to pass it."""
    pending += [(root, _Row(levels[root], 0), True, frozenset()) for root in feeds[None]]
    feed_columns: dict[str, float] = {}
    arrives_from: dict[str, _Row] = {}
    while pending:
        node, row, starts_column, busy_rows = pending.pop()
        if starts_column:
            follows_its_feed = node not in feed_columns or feed_columns[node] == last_column
            last_column += widths[node] if follows_its_feed else max(widths[node], _BETWEEN_BRANCHES)
        cells[node] = last_column, row
        feed_columns |= dict.fromkeys(feeds[node], last_column)
        on_level = [branch for branch in feeds[node] if levels[branch] == row.level]
        turning = [branch for branch in feeds[node] if branch not in on_level[-1:]]
        if on_level:
            pending.append((on_level[-1], row, True, busy_rows))
        for branch in reversed(turning):
            passing = busy_rows | {row} if len(feeds[node]) > 1 else busy_rows
            branch_row = _Row(levels[branch], 0)
            while branch_row in passing:
                branch_row = branch_row._replace(branch=branch_row.branch + 1)
            arrives_from[branch] = row
            came_from = arrives_from.get(node, row)
            turns_back = came_from != row and (came_from > row) == (branch_row > row)
            pending.append((branch, branch_row, branch != turning[0] or turns_back, passing))
    return cells
