"""What any file is read into: mappings, lists and text that remember their places."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from firecheck.models.place import Digest, Place
from firecheck.models.problems import Invalid, Problem

LineOrPlace = int | Place
"""A line of the same file, or a place of its own."""


class Entries(dict[str, Any]):
    """A mapping, with the line of each key."""

    __slots__ = ("lines", "place")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.lines: dict[str, LineOrPlace] = {}


class Items(list[Any]):
    """A list, with the line of each item."""

    __slots__ = ("lines", "place")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.lines: list[LineOrPlace] = []


@dataclass(frozen=True)
class InputTree:
    """All that an input holds, before any value is checked."""

    root: Entries
    problems: tuple[Problem, ...] = ()
    """Faults that left the file readable, so that they can be reported together with later ones."""
    files: tuple[Digest, ...] = ()
    """Those that it was read from."""
    warnings: tuple[Problem, ...] = ()
    titles: Mapping[str, str] = field(default_factory=dict, kw_only=True)
    """The name of each table and column as it was typed, by its section or its `section.key`."""

    def problem(self, path: Sequence[str | int], fault: Invalid) -> Problem:
        """The fault, placed at the deepest part of `path` that the file has."""
        place = self.root.place
        key = ""
        value: Any = self.root
        for step in path:
            if isinstance(value, Entries) and isinstance(step, str) and step in value:
                place = value.place.at(value.lines.get(step))
                value = value[step]
            elif isinstance(value, Items) and isinstance(step, int) and step < len(value):
                place = value.place.at(value.lines[step])
                value = value[step]
            else:
                value = None
            if isinstance(step, int):
                key += f"[{_row_name(value, step)}]"
            else:
                key += f".{step}" if key else step
        return fault.at(place, key)


def _row_name(row: Any, position: int) -> str:
    """Its id, node or rule; failing those, its number from 1."""
    if isinstance(row, dict):
        name = row.get("id") or row.get("node") or row.get("rule")
        if isinstance(name, str):
            return name
    return f"#{position + 1}"
