"""Reads YAML or JSON into mappings, lists and text that remember their lines.

Every scalar stays the text that was typed, so that ids such as `NO`, `1.10` and `010` survive. The model that
receives a value decides what it means.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import yaml

from firecheck.models import limits
from firecheck.models.place import Place, digest_of
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.shipped import LOADER
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import names_a_file
from firecheck.readers.spelling.normalise import normalised

_ESCAPE = re.compile(r"\\\\|(\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})", re.IGNORECASE)
_NULLS = frozenset({"", "~", "null", "Null", "NULL"})


def read_project(path: Path) -> InputTree:
    """With the tables and the network that it points at."""
    tree = normalised(read_yaml(path))
    if not any(names_a_file(value, "table", "network") for value in tree.root.values()):
        return tree
    from firecheck.readers.tables.assembly import Assembly

    assembly = Assembly(tree)
    assembly.follow_pointers(path.parent)
    return assembly.tree()


def read_yaml(path: Path) -> InputTree:
    """Any YAML or JSON file, as it was typed."""
    file = str(path)
    raw = read_bytes(path)
    warnings: list[Problem] = []
    tree = parse_yaml(decoded(raw, Place(file), warnings), file)
    return replace(tree, files=(digest_of(file, raw),), warnings=tuple(warnings))


def parse_yaml(text: str, file: str) -> InputTree:
    builder = _TreeBuilder(file)
    if text.lstrip().startswith("{"):
        text = _ESCAPE.sub(_joined_escape, text)
    try:
        root = builder.root(yaml.parse(text, LOADER))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        start = error.context_mark.line + 1 if error.context_mark else line
        raise InputError([Invalid("syntax", reason=error.problem, start=start).at(Place(file, line))]) from None
    except yaml.reader.ReaderError as error:
        character = chr(max(error.character, 0))
        position = max(text.find(character), 0)
        line = text.count("\n", 0, position) + 1
        raise InputError([Invalid("control-character").at(Place(file, line))]) from None
    if not isinstance(root, Entries):
        raise InputError([Invalid("not-a-document").at(Place(file, 1))])
    return InputTree(root, tuple(builder.problems))


def _joined_escape(escape: re.Match[str]) -> str:
    """JSON escapes some characters in two halves, which YAML does not join."""
    halves = escape[1]
    return str(json.loads(f'"{halves}"')) if halves else escape[0]


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _TreeBuilder:
    """Builds values from the parser's events, and refuses a file that is too deep or too large."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        """Each anchor's value, and how many values that holds."""
        self.value_count = 0
        self.aliased_count = 0

    def root(self, events: Iterator[Any]) -> Any:
        """The value of the one YAML document that is not empty."""
        root = None
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(next(events), events, 0)
                if root is None:
                    root = value
                elif value is not None:
                    raise self.refusal(event, "second-document")
        return root

    def value(self, event: Any, events: Iterator[Any], depth: int) -> Any:
        kind = type(event)
        if kind is yaml.AliasEvent:
            return self.alias(event)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refusal(event, "tag", tag=event.tag)
        count_before = self.value_count
        self.value_count += 1
        value: Any
        if kind is yaml.ScalarEvent:
            value = event.value
            if value in _NULLS and not event.style and not event.tag:
                value = None
        elif depth >= limits.DEPTH:
            raise self.refusal(event, "too-deep", limit=limits.DEPTH)
        elif kind is yaml.SequenceStartEvent:
            value = self.items(self.place(event), events, depth + 1)
        else:
            value = self.entries(self.place(event), events, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = value, self.value_count - count_before
        return value

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refusal(event, "no-anchor", name=event.anchor)
        value, size = self.anchors[event.anchor]
        self.value_count += size
        self.aliased_count += size
        if self.aliased_count > limits.ALIASED_VALUES:
            raise self.refusal(event, "too-many-aliases", limit=limits.ALIASED_VALUES)
        return value

    def items(self, place: Place, events: Iterator[Any], depth: int) -> Items:
        items = Items(place)
        for event in events:
            if type(event) is yaml.SequenceEndEvent:
                break
            items.lines.append(_line(event))
            items.append(self.value(event, events, depth))
            if len(items) > limits.ROWS:
                raise self.refusal(event, "too-many-rows", limit=limits.ROWS)
            if self.value_count > limits.CELLS:
                raise self.refusal(event, "too-many-cells", limit=limits.CELLS)
        return items

    def entries(self, place: Place, events: Iterator[Any], depth: int) -> Entries:
        entries = Entries(place)
        bases: list[Any] = []
        for event in events:
            if type(event) is yaml.MappingEndEvent:
                break
            if type(event) is not yaml.ScalarEvent:
                raise self.refusal(event, "key-not-text")
            key = event.value
            value = self.value(next(events), events, depth)
            if self.value_count > limits.CELLS:
                raise self.refusal(event, "too-many-cells", limit=limits.CELLS)
            if key == "<<" and not event.style:
                bases += value if isinstance(value, Items) else [value]
            elif key in entries:
                self.problems.append(Invalid("duplicate-key", first=entries.lines[key]).at(self.place(event), key))
            else:
                entries[key] = value
                entries.lines[key] = _line(event)
        for base in bases:
            _merge(base, entries)
        return entries

    def place(self, event: Any) -> Place:
        return Place(self.file, _line(event))

    def refusal(self, event: Any, code: str, **details: object) -> InputError:
        return InputError([*self.problems, Invalid(code, **details).at(self.place(event))])


def _merge(base: Any, entries: Entries) -> None:
    """YAML's `<<`: the keys of `base` fill in those that `entries` lacks."""
    if not isinstance(base, Entries):
        raise InputError([Invalid("expected-mapping").at(entries.place, "<<")])
    for key in base:
        if key not in entries:
            entries[key] = base[key]
            entries.lines[key] = base.lines[key]
