"""What any file is read into: mappings, lists and text that remember their places."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from firecheck.models.place import Digest, Place
from firecheck.models.problems import Invalid, Problem

Spot = int | Place
"""A line of the same file, or a place of its own."""


class Entries(dict[str, Any]):
    """A mapping, with the line of each key."""

    __slots__ = ("lines", "place")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.lines: dict[str, Spot] = {}


class Items(list[Any]):
    """A list, with the line of each item."""

    __slots__ = ("lines", "place")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.lines: list[Spot] = []


@dataclass(frozen=True)
class InputTree:
    root: Entries
    problems: tuple[Problem, ...] = ()
    """Faults that left the file readable, so that they can be reported together with later ones."""
    files: tuple[Digest, ...] = ()
    """Those that it was read from."""
    warnings: tuple[Problem, ...] = ()

    def problem(self, path: Sequence[str | int], fault: Invalid) -> Problem:
        """The fault, placed at the deepest part of `path` that the file has."""
        place, key = self.root.place, ""
        value: Any = self.root
        for step in path:
            if isinstance(value, Entries) and isinstance(step, str) and step in value:
                place, value = value.place.at(value.lines.get(step)), value[step]
            elif isinstance(value, Items) and isinstance(step, int) and step < len(value):
                place, value = value.place.at(value.lines[step]), value[step]
            else:
                value = None
            if isinstance(step, int):
                name = value.get("id") or value.get("node") or value.get("rule") if isinstance(value, dict) else None
                key += f"[{name}]" if isinstance(name, str) else f"[#{step + 1}]"
            else:
                key += f".{step}" if key else step
        return fault.at(place, key)
