"""Checks that a project's parts refer to each other soundly.

They run on the file as typed, not on the model, so that they are reported together with any bad values.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import islice
from typing import Any

from firecheck.models.problems import Invalid, Problem, closest
from firecheck.models.project.project import ID_KEYS, POINTERS
from firecheck.models.records.fields import YES
from firecheck.models.records.tree import InputTree

_LINKS = ("pipes", "valves", "pumps")
_OUTLETS = ("sprinklers", "hoses")
_MAX_SUGGESTIONS = 20  # each one searches every id

_Path = list[Any]
_Fault = tuple[_Path, Invalid]


def reference_problems(document: InputTree) -> list[Problem]:
    root = document.root
    faults = [*_duplicates(root), *_dangling(root), *_ambiguous(root), *_cut_off(root)]
    return [document.problem(path, fault) for path, fault in faults]


def _rows(root: Mapping[str, Any], name: str) -> Iterator[tuple[int, Any]]:
    if isinstance(root.get(name), list):
        yield from ((index, row) for index, row in enumerate(root[name]) if isinstance(row, dict))


def _text(row: Mapping[str, Any], key: str) -> str | None:
    value = row.get(key)
    return value if isinstance(value, str) else None


def _ids(root: Mapping[str, Any], name: str) -> set[str]:
    return {text for _, row in _rows(root, name) if (text := _text(row, ID_KEYS[name]))}


def _duplicates(root: Mapping[str, Any]) -> Iterator[_Fault]:
    for name, key in ID_KEYS.items():
        first: dict[str, Any] = {}
        for index, row in _rows(root, name):
            if (text := _text(row, key)) in first:
                yield [name, index, key], Invalid("duplicate-id", id=text, first=first[text].place.line)
            elif text:
                first[text] = row
    for index, row in _rows(root, "scenarios"):
        for name in _OUTLETS:
            seen = set()
            for position, text in _listed(row, name):
                if text in seen:
                    yield ["scenarios", index, name, position], Invalid("listed-twice", id=text)
                seen.add(text)


def _listed(row: Mapping[str, Any], key: str) -> Iterator[tuple[int, str]]:
    if isinstance(row.get(key), list):
        yield from ((position, text) for position, text in enumerate(row[key]) if isinstance(text, str))


def _references(root: Mapping[str, Any]) -> Iterator[tuple[_Path, str | None, str]]:
    """Each reference: its path, the id that it names, and the list that should hold that id."""
    # A project with no network may still list its pumps, tanks and outlets.
    if root.get("nodes") is not None or root.get("pipes"):
        keys = dict.fromkeys(_LINKS, ("from", "to")) | dict.fromkeys((*_OUTLETS, "supplies"), ("node",))
        for name, names in (keys | {"scenarios": ("at",)}).items():
            for index, row in _rows(root, name):
                yield from (([name, index, key], _text(row, key), "nodes") for key in names)
        for index, row in _rows(root, "scenarios"):
            if isinstance(row.get("draws"), dict):
                yield from ((["scenarios", index, "draws", node], node, "nodes") for node in row["draws"])
    for index, row in _rows(root, "scenarios"):
        for name in ("nodes", "pipes"):
            if isinstance(row.get("submitted"), dict) and isinstance(listed := row["submitted"].get(name), dict):
                yield from ((["scenarios", index, "submitted", name, each], each, name) for each in listed)
    for (name, key), target in POINTERS.items():
        if root.get(target) is not None or target == "rooms":
            yield from (([name, index, key], _text(row, key), target) for index, row in _rows(root, name))
    for index, row in _rows(root, "scenarios"):
        for name in _OUTLETS:
            yield from ((["scenarios", index, name, position], text, name) for position, text in _listed(row, name))


def _dangling(root: Mapping[str, Any]) -> Iterator[_Fault]:
    ids = {name: _ids(root, name) for name in ("nodes", "pipes", *POINTERS.values(), *_OUTLETS)}
    dangling = ((path, text, name) for path, text, name in _references(root) if text and text not in ids[name])
    for path, text, name in islice(dangling, _MAX_SUGGESTIONS):
        yield path, Invalid("no-such-id", id=text, list=name, suggestion=closest(text, sorted(ids[name])))
    for path, text, name in dangling:
        yield path, Invalid("no-such-id", id=text, list=name)


def _ambiguous(root: Mapping[str, Any]) -> Iterator[_Fault]:
    for name in _LINKS:
        for index, row in _rows(root, name):
            if _text(row, "from") and row["from"] == row.get("to"):
                yield [name, index, "to"], Invalid("same-ends")
    pumps = list(_rows(root, "pumps"))
    for index, row in pumps:
        if len(pumps) > 1 and row.get("role") is None:
            yield ["pumps", index, "role"], Invalid("role-needed")


def _cut_off(root: Mapping[str, Any]) -> Iterator[_Fault]:
    """Outlets that no supply can reach. Unless both the pipes and the supplies are written, nobody can tell."""
    nodes = _ids(root, "nodes")
    reached: set[str | None] = {node for _, row in _rows(root, "supplies") if (node := _text(row, "node")) in nodes}
    if not reached or not isinstance(root.get("pipes"), list):
        return
    onward: dict[str | None, list[str | None]] = defaultdict(list)
    for name in _LINKS:
        for _, row in _rows(root, name):
            start, end = _text(row, "from"), _text(row, "to")
            if str(row.get("closed")).lower() in YES:
                continue
            if row.get("role") != "jockey":
                onward[start].append(end)
            if name == "pipes" or (name == "valves" and row.get("kind") not in ("check", "prv")):
                onward[end].append(start)
    pending = list(reached)
    while pending:
        fresh = set(onward[pending.pop()]) - reached
        reached |= fresh
        pending += fresh
    for path, node, name in _references(root):
        wants_water = path[0] in _OUTLETS or path[2] in ("draws", "at")
        if name == "nodes" and wants_water and node in nodes and node not in reached:
            yield path, Invalid("cut-off", node=node)
