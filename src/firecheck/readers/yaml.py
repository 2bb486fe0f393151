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
    return assembly.document()


def read_yaml(path: Path) -> InputTree:
    file, raw, warnings = str(path), read_bytes(path), list[Problem]()
    document = parse_yaml(decoded(raw, Place(file), warnings), file)
    return replace(document, files=(digest_of(file, raw),), warnings=tuple(warnings))


def parse_yaml(text: str, file: str) -> InputTree:
    builder = _Builder(file)
    if text.lstrip().startswith("{"):  # JSON escapes some characters in two halves, which YAML does not join
        text = _ESCAPE.sub(lambda found: json.loads(f'"{found[0]}"') if found[1] else found[0], text)
    try:
        root = builder.document(yaml.parse(text, LOADER))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        start = error.context_mark.line + 1 if error.context_mark else line
        raise InputError([Invalid("syntax", reason=error.problem, start=start).at(Place(file, line))]) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(max(error.character, 0))), 0)) + 1
        raise InputError([Invalid("control-character").at(Place(file, line))]) from None
    if not isinstance(root, Entries):
        raise InputError([Invalid("not-a-document").at(Place(file, 1))])
    return InputTree(root, tuple(builder.problems))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.problems: list[Problem] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.values = 0
        self.aliased = 0

    def document(self, events: Iterator[Any]) -> Any:
        root = None
        for event in events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self.value(next(events), events, 0)
                if root is not None and value is not None:
                    raise self.refusal(event, "second-document")
                root = value if root is None else root
        return root

    def value(self, event: Any, events: Iterator[Any], depth: int) -> Any:
        kind, before = type(event), self.values
        if kind is yaml.AliasEvent:
            return self.alias(event)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.refusal(event, "tag", tag=event.tag)
        self.values += 1
        result: Any
        if kind is yaml.ScalarEvent:
            result = None if event.value in _NULLS and not event.style and not event.tag else event.value
        elif depth >= limits.DEPTH:
            raise self.refusal(event, "too-deep", limit=limits.DEPTH)
        elif kind is yaml.SequenceStartEvent:
            result = self.items(self.place(event), events, depth + 1)
        else:
            result = self.entries(self.place(event), events, depth + 1)
        if event.anchor:
            self.anchors[event.anchor] = result, self.values - before
        return result

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise self.refusal(event, "no-anchor", name=event.anchor)
        value, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > limits.ALIASED_VALUES:
            raise self.refusal(event, "too-many-aliases", limit=limits.ALIASED_VALUES)
        return value

    def items(self, place: Place, events: Iterator[Any], depth: int) -> Items:
        items = Items(place)
        while type(event := next(events)) is not yaml.SequenceEndEvent:
            items.lines.append(_line(event))
            items.append(self.value(event, events, depth))
            if len(items) > limits.ROWS or self.values > limits.CELLS:
                code, limit = (
                    ("too-many-rows", limits.ROWS) if len(items) > limits.ROWS else ("too-many-cells", limits.CELLS)
                )
                raise self.refusal(event, code, limit=limit)
        return items

    def entries(self, place: Place, events: Iterator[Any], depth: int) -> Entries:
        entries = Entries(place)
        merged: list[Any] = []
        while type(event := next(events)) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self.refusal(event, "key-not-text")
            key, value = event.value, self.value(next(events), events, depth)
            if self.values > limits.CELLS:
                raise self.refusal(event, "too-many-cells", limit=limits.CELLS)
            if key == "<<" and not event.style:
                merged += value if isinstance(value, Items) else [value]
            elif key in entries:
                self.problems.append(Invalid("duplicate-key", first=entries.lines[key]).at(self.place(event), key))
            else:
                entries[key], entries.lines[key] = value, _line(event)
        for base in merged:
            if not isinstance(base, Entries):
                raise InputError([Invalid("expected-mapping").at(place, "<<")])
            for key in base:
                if key not in entries:
                    entries[key], entries.lines[key] = base[key], base.lines[key]
        return entries

    def place(self, event: Any) -> Place:
        return Place(self.file, _line(event))

    def refusal(self, event: Any, code: str, **details: object) -> InputError:
        return InputError([*self.problems, Invalid(code, **details).at(self.place(event))])
