"""Checks that a project's parts refer to each other soundly.

They run on the file as typed, not on the model, so that they are reported together with any bad values.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from firecheck.models.problems import Invalid, Problem, closest
from firecheck.models.project.project import ID_KEYS, POINTERS
from firecheck.models.records.fields import YES
from firecheck.models.records.tree import InputTree

_LINKS = ("pipes", "valves", "pumps")
_OUTLETS = ("sprinklers", "hoses")
_NODE_KEYS = {
    "pipes": ("from", "to"),
    "valves": ("from", "to"),
    "pumps": ("from", "to"),
    "sprinklers": ("node",),
    "hoses": ("node",),
    "supplies": ("node",),
    "scenarios": ("at",),
}
"""The keys of each section that name a node."""
_MAX_SUGGESTIONS = 20  # each one searches every id

_Path = list[Any]
"""The way to a value: its section, its row, its key, and any keys or positions within that."""
_Fault = tuple[_Path, Invalid]
_Reference = tuple[_Path, str | None, str]
"""Its path, the id that it names, and the section that should hold that id."""


def reference_problems(tree: InputTree) -> list[Problem]:
    root = tree.root
    faults = [
        *_duplicate_ids(root),
        *_outlets_listed_twice(root),
        *_unknown_ids(root),
        *_links_with_same_ends(root),
        *_pumps_without_role(root),
        *_cut_off(root),
        *_not_used_up(root),
    ]
    return [tree.problem(path, fault) for path, fault in faults]


def _rows(root: Mapping[str, Any], section: str) -> Iterator[tuple[int, Any]]:
    if isinstance(root.get(section), list):
        for index, row in enumerate(root[section]):
            if isinstance(row, dict):
                yield index, row


def _text(row: Mapping[str, Any], key: str) -> str | None:
    value = row.get(key)
    return value if isinstance(value, str) else None


def _listed(row: Mapping[str, Any], key: str) -> Iterator[tuple[int, str]]:
    if isinstance(row.get(key), list):
        for position, name in enumerate(row[key]):
            if isinstance(name, str):
                yield position, name


def _ids(root: Mapping[str, Any], section: str) -> set[str]:
    ids = set()
    for _, row in _rows(root, section):
        if name := _text(row, ID_KEYS[section]):
            ids.add(name)
    return ids


def _duplicate_ids(root: Mapping[str, Any]) -> Iterator[_Fault]:
    for section, key in ID_KEYS.items():
        first_rows: dict[str, Any] = {}
        for index, row in _rows(root, section):
            name = _text(row, key)
            if name in first_rows:
                yield [section, index, key], Invalid("duplicate-id", id=name, first=first_rows[name].place.line)
            elif name:
                first_rows[name] = row


def _outlets_listed_twice(root: Mapping[str, Any]) -> Iterator[_Fault]:
    for index, scenario in _rows(root, "scenarios"):
        for section in _OUTLETS:
            seen = set()
            for position, name in _listed(scenario, section):
                if name in seen:
                    yield ["scenarios", index, section, position], Invalid("listed-twice", id=name)
                seen.add(name)


def _references(root: Mapping[str, Any]) -> Iterator[_Reference]:
    # A project with no network may still list its pumps, tanks and outlets.
    if root.get("nodes") is not None or root.get("pipes"):
        yield from _node_references(root)
    yield from _submitted_references(root)
    for (section, key), target in POINTERS.items():
        if root.get(target) is not None or target == "rooms":
            for index, row in _rows(root, section):
                yield [section, index, key], _text(row, key), target
    for index, scenario in _rows(root, "scenarios"):
        for section in _OUTLETS:
            for position, name in _listed(scenario, section):
                yield ["scenarios", index, section, position], name, section


def _node_references(root: Mapping[str, Any]) -> Iterator[_Reference]:
    for section, keys in _NODE_KEYS.items():
        for index, row in _rows(root, section):
            for key in keys:
                yield [section, index, key], _text(row, key), "nodes"
    for index, scenario in _rows(root, "scenarios"):
        if isinstance(scenario.get("draws"), dict):
            for node in scenario["draws"]:
                yield ["scenarios", index, "draws", node], node, "nodes"


def _submitted_references(root: Mapping[str, Any]) -> Iterator[_Reference]:
    """The nodes and pipes that a submitted calculation gives figures for."""
    for index, scenario in _rows(root, "scenarios"):
        submitted = scenario.get("submitted")
        if not isinstance(submitted, dict):
            continue
        for section in ("nodes", "pipes"):
            if isinstance(submitted.get(section), dict):
                for name in submitted[section]:
                    yield ["scenarios", index, "submitted", section, name], name, section


def _unknown_ids(root: Mapping[str, Any]) -> Iterator[_Fault]:
    ids = {section: _ids(root, section) for section in ("nodes", "pipes", *POINTERS.values(), *_OUTLETS)}
    suggestions = 0
    for path, name, section in _references(root):
        if not name or name in ids[section]:
            continue
        if suggestions < _MAX_SUGGESTIONS:
            suggestions += 1
            yield path, Invalid("no-such-id", id=name, list=section, suggestion=closest(name, sorted(ids[section])))
        else:
            yield path, Invalid("no-such-id", id=name, list=section)


def _links_with_same_ends(root: Mapping[str, Any]) -> Iterator[_Fault]:
    for section in _LINKS:
        for index, link in _rows(root, section):
            if _text(link, "from") and link["from"] == link.get("to"):
                yield [section, index, "to"], Invalid("same-ends")


def _pumps_without_role(root: Mapping[str, Any]) -> Iterator[_Fault]:
    """A pump that is the only one needs none."""
    pumps = list(_rows(root, "pumps"))
    for index, pump in pumps:
        if len(pumps) > 1 and pump.get("role") is None:
            yield ["pumps", index, "role"], Invalid("role-needed")


def _not_used_up(root: Mapping[str, Any]) -> Iterator[_Fault]:
    """The engine would pass over these, so a tree that still has them must not become a project."""
    for key in ("include", "repeats"):
        if root.get(key):
            yield [key], Invalid("only-in-a-file")


def _cut_off(root: Mapping[str, Any]) -> Iterator[_Fault]:
    """Outlets that no supply can reach. Unless both the pipes and the supplies are written, nobody can tell."""
    nodes = _ids(root, "nodes")
    supply_nodes = {_text(supply, "node") for _, supply in _rows(root, "supplies")} & nodes
    if not supply_nodes or not isinstance(root.get("pipes"), list):
        return
    reached = _reached_from(supply_nodes, root)
    for path, node, target in _references(root):
        if target == "nodes" and node in nodes and node not in reached:
            section, _, key = path[:3]
            if section in _OUTLETS or key in ("draws", "at"):
                yield path, Invalid("cut-off", node=node)


def _reached_from(supply_nodes: set[str | None], root: Mapping[str, Any]) -> set[str | None]:
    """The nodes that water can flow to. A jockey pump does not count."""
    downstream: dict[str | None, list[str | None]] = defaultdict(list)
    for section in _LINKS:
        for _, link in _rows(root, section):
            if str(link.get("closed")).lower() in YES:
                continue
            start = _text(link, "from")
            end = _text(link, "to")
            if link.get("role") != "jockey":
                downstream[start].append(end)
            flows_both_ways = section == "pipes" or (section == "valves" and link.get("kind") not in ("check", "prv"))
            if flows_both_ways:
                downstream[end].append(start)
    reached = set(supply_nodes)
    pending = list(supply_nodes)
    while pending:
        newly_reached = set(downstream[pending.pop()]) - reached
        reached |= newly_reached
        pending += newly_reached
    return reached
