"""Finds each element of a drawing again in its revision.

A drawn element's id comes from its handle, which changes when it is drawn anew or the file is exported again. So
what stands in the same place is the same element, whatever its id.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any

from firecheck.models.project.pipework import Node
from firecheck.models.project.project import Project

NewIds = dict[str, dict[str, str]]
"""For each section, the id that each drawn row of the earlier project goes by in the later one."""
_FARTHEST_MOVE = 2.0
"""Metres. An outlet with a new id is taken to have moved no farther than this."""
_OUTLETS = ("sprinklers", "hoses")
_LINKS = ("pipes", "valves")
_ARCHITECTURE = ("rooms", "walls", "doors", "stairs")


class _Pairing:
    """The drawn rows of one section in two projects, paired off by one test after another."""

    def __init__(self, old_rows: Iterable[Any] | None, new_rows: Iterable[Any] | None) -> None:
        self.old = {row.id: row for row in old_rows or () if row.is_drawn}
        self.new = {row.id: row for row in new_rows or () if row.is_drawn}
        self._new_ids = set(self.new)
        self.pairs: dict[str, str] = {}

    def pair(self, old_id: str, new_id: str) -> None:
        if old_id in self.old and new_id in self.new:
            self.pairs[old_id] = new_id
            del self.old[old_id], self.new[new_id]

    def pair_by(self, old_key: Callable[[Any], Hashable], new_key: Callable[[Any], Hashable]) -> None:
        """Rows that share a key are paired in their order."""
        waiting: dict[Hashable, list[str]] = defaultdict(list)
        for row in reversed(self.new.values()):
            waiting[new_key(row)].append(row.id)
        for row in list(self.old.values()):
            if candidates := waiting.get(old_key(row)):
                self.pair(row.id, candidates.pop())

    def new_ids(self) -> dict[str, str]:
        """A row that is gone keeps its id, with a mark if another row has taken that."""
        return self.pairs | {id: f"{id} (-)" if id in self._new_ids else id for id in self.old}


def new_ids_of(old: Project, new: Project) -> NewIds:
    nodes = _paired_nodes(old, new).new_ids()
    new_ids = dict.fromkeys(("nodes", *_OUTLETS), nodes)
    for section in _LINKS:
        links = _Pairing(getattr(old, section), getattr(new, section))
        links.pair_by(lambda link: _ends(link, nodes), lambda link: _ends(link, {}))
        for link in list(links.old.values()):
            if link.id in links.new and _ends(link, nodes) & _ends(links.new[link.id], {}):
                links.pair(link.id, link.id)
        new_ids[section] = links.new_ids()
    for section in _ARCHITECTURE:
        shapes = _Pairing(getattr(old, section), getattr(new, section))
        shapes.pair_by(_shape, _shape)
        shapes.pair_by(lambda shape: shape.id, lambda shape: shape.id)
        new_ids[section] = shapes.new_ids()
    return new_ids


def _ends(link: Any, node_ids: Mapping[str, str]) -> frozenset[str]:
    return frozenset(node_ids.get(node, node) for node in (link.from_node, link.to_node))


def _shape(row: Any) -> Hashable:
    return tuple(getattr(row, key, None) for key in ("floor", "outline", "points", "x", "y"))


def outlet_sections(project: Project) -> dict[str, str]:
    """The list that the outlet at each node is in."""
    sections = {}
    for section in _OUTLETS:
        sections.update({outlet.node: section for outlet in getattr(project, section) or ()})
    return sections


def _paired_nodes(old: Project, new: Project) -> _Pairing:
    """A sprinkler is paired only with a sprinkler, a hose with a hose, and a bare node with a bare node."""
    nodes = _Pairing(_from_the_lowest(old), _from_the_lowest(new))
    old_outlets, new_outlets = outlet_sections(old), outlet_sections(new)
    for keys in (("floor", "x", "y", "elevation"), ("floor", "x", "y"), ("id",)):
        nodes.pair_by(_node_key(old_outlets, keys), _node_key(new_outlets, keys))
    for old_node, new_node in _nearest_first(list(nodes.old.values()), list(nodes.new.values())):
        if old_outlets.get(old_node.id) == new_outlets.get(new_node.id):
            nodes.pair(old_node.id, new_node.id)
    return nodes


def _from_the_lowest(project: Project) -> list[Node]:
    return sorted(project.nodes or (), key=lambda node: node.elevation or 0.0)


def _node_key(outlets: Mapping[str, str], keys: Sequence[str]) -> Callable[[Node], Hashable]:
    return lambda node: (outlets.get(node.id), *(getattr(node, key) for key in keys))


def _nearest_first(old_nodes: Sequence[Node], new_nodes: Sequence[Node]) -> list[tuple[Node, Node]]:
    """The pairs on one floor that are near enough to be one node."""
    if not old_nodes or not new_nodes:
        return []
    import shapely

    old_points, new_points = (shapely.points([_point(node) for node in nodes]) for nodes in (old_nodes, new_nodes))
    near = shapely.STRtree(new_points).query(old_points, predicate="dwithin", distance=_FARTHEST_MOVE)
    pairs = [(old_nodes[i], new_nodes[j]) for i, j in near.T.tolist() if old_nodes[i].floor == new_nodes[j].floor]
    return sorted(pairs, key=lambda pair: math.dist(_point(pair[0]), _point(pair[1])))


def _point(node: Node) -> tuple[float, float]:
    return node.x or 0.0, node.y or 0.0


def renamed(project: Project, new_ids: NewIds) -> Project:
    """With its drawn rows under their later ids."""
    node_ids = new_ids["nodes"]
    sections = {}
    for section, ids in new_ids.items():
        rows = []
        for row in getattr(project, section) or ():
            changes = {"node" if section in _OUTLETS else "id": ids.get(row.id, row.id)}
            if section in _LINKS:
                changes |= {key: node_ids.get(getattr(row, key), getattr(row, key)) for key in ("from_node", "to_node")}
            rows.append(row.model_copy(update=changes) if row.is_drawn else row)
        if rows:
            sections[section] = tuple(rows)
    return project.model_copy(update=sections)
