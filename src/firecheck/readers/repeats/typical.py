"""Which typed rows make up a repeated line or floor, and how each copy is named and moved."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from firecheck.models.problems import Invalid, closest
from firecheck.models.project.repeats import Repeat
from firecheck.models.records.tree import Entries
from firecheck.readers.tree_rows import rows_in, text_in, value_in

OUTLETS = ("sprinklers", "hoses")
ON_A_FLOOR = ("floors", "zones", "rooms", "walls", "doors", "stairs", "voids", "extinguishers")


class CopyPosition(NamedTuple):
    """Where one copy stands."""

    suffix: str
    """What its ids end in."""
    shifts: Mapping[str, float]
    """Metres from the typed one, by the key of a node."""
    floor: int | None = None


@dataclass(frozen=True)
class TypicalPart:
    """A typed line or floor."""

    nodes: frozenset[str]
    rows: Mapping[str, list[Entries]]
    """By section, without the pipes and valves."""
    copies: list[CopyPosition]
    """From the nearest."""


def typical_line(root: Entries, repeat: Repeat) -> TypicalPart:
    """Raises Invalid."""
    assert repeat.count is not None
    nodes = frozenset(repeat.nodes)
    rows = _rows_at(root, nodes)
    known = {text_in(node, "id") for node in rows_in(root, "nodes")}
    for name in repeat.nodes:
        if name not in known:
            raise Invalid("no-such-id", key="nodes", id=name, list="nodes", suggestion=closest(name, sorted(known)))
    is_placed = any(text_in(node, "x") or text_in(node, "y") for node in rows["nodes"])
    if is_placed and not (repeat.dx or repeat.dy):
        raise Invalid("repeat-no-spacing")
    copies = []
    for step in range(1, repeat.count):
        shifts = {"x": step * (repeat.dx or 0.0), "y": step * (repeat.dy or 0.0)}
        copies.append(CopyPosition(f"#{step + 1}", shifts))
    return TypicalPart(nodes, rows, copies)


def typical_floor(root: Entries, repeat: Repeat) -> TypicalPart:
    """Raises Invalid."""
    assert repeat.floor is not None
    assert repeat.storey_height is not None
    nodes = frozenset(node for node, floor in floors_by_node(root).items() if floor == repeat.floor)
    rows = _rows_at(root, nodes)
    for section in ON_A_FLOOR:
        rows[section] = [row for row in rows_in(root, section) if value_in(row, section, "floor") == repeat.floor]
    named_rooms = {text_in(sprinkler, "room") for sprinkler in rows["sprinklers"]}
    for room in rows_in(root, "rooms"):
        if room.get("floor") is None and text_in(room, "id") in named_rooms:
            rows["rooms"].append(room)
    if not any(rows.values()):
        raise Invalid("repeat-empty-floor", key="floor", floor=repeat.floor)
    copies = []
    for floor in copied_floors(repeat):
        shifts = {"elevation": (floor - repeat.floor) * repeat.storey_height}
        copies.append(CopyPosition(f"@{floor}", shifts, floor))
    return TypicalPart(nodes, rows, copies)


def copied_floors(repeat: Repeat) -> range:
    """From the nearest to the typed one, upward or downward."""
    if repeat.floor is None or repeat.last_floor is None:
        return range(0)
    step = 1 if repeat.last_floor > repeat.floor else -1
    return range(repeat.floor + step, repeat.last_floor + step, step)


def floors_by_node(root: Entries) -> dict[str, int]:
    """In the order that `Floors` gives to a hose, a node and the zone of a sprinkler."""
    zones = {text_in(zone, "id"): value_in(zone, "zones", "floor") for zone in rows_in(root, "zones")}
    statements = [(text_in(row, "node"), zones.get(text_in(row, "zone"))) for row in rows_in(root, "sprinklers")]
    statements += [(text_in(row, "id"), value_in(row, "nodes", "floor")) for row in rows_in(root, "nodes")]
    statements += [(text_in(row, "node"), value_in(row, "hoses", "floor")) for row in rows_in(root, "hoses")]
    return {node: floor for node, floor in statements if node and floor is not None}


def _rows_at(root: Entries, nodes: frozenset[str]) -> dict[str, list[Entries]]:
    rows = {"nodes": [node for node in rows_in(root, "nodes") if text_in(node, "id") in nodes]}
    for section in OUTLETS:
        rows[section] = [outlet for outlet in rows_in(root, section) if text_in(outlet, "node") in nodes]
    return rows
