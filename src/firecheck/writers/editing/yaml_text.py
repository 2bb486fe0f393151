"""Changes values in a YAML file's own text, so that its comments, order and look stay."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from firecheck.models.problems import InputError
from firecheck.models.project.project import SECTIONS, SINGLE, Project
from firecheck.models.records.record import keys_of
from firecheck.models.shipped import LOADER
from firecheck.readers.formats import names_a_file
from firecheck.readers.project import project_from
from firecheck.readers.spelling.names import key_named
from firecheck.readers.spelling.normalise import normalised
from firecheck.readers.yaml import parse_yaml
from firecheck.writers.yaml import Data, as_yaml, one_line, typed

Edit = tuple[int, int, str]


@dataclass
class _Node:
    start: int
    end: int
    flow: bool
    anchor: str | None
    text: str = ""
    children: list["_Node"] = field(default_factory=list)

    def entries(self, section: str, keys: Mapping[str, str]) -> dict[str, tuple["_Node", "_Node"]]:
        """Each key's node and its value's."""
        pairs = zip(self.children[::2], self.children[1::2], strict=True)
        named = ((key_named(section, tuple(keys), key.text), key, value) for key, value in pairs)
        return {found.key: (key, value) for found, key, value in named if found}


def _tree(text: str) -> _Node:
    starts = [0]
    for line in text.split("\n"):
        starts.append(starts[-1] + len(line) + 1)
    stack = [_Node(0, 0, False, None)]
    for event in yaml.parse(text, LOADER):
        start, end = (starts[mark.line] + mark.column for mark in (event.start_mark, event.end_mark) if mark)
        if isinstance(event, yaml.CollectionEndEvent):
            node = stack.pop()
            node.end = end if node.flow else node.children[-1].end
        elif isinstance(event, yaml.NodeEvent):
            anchor = None if isinstance(event, yaml.AliasEvent) else event.anchor
            node = _Node(start, end, bool(getattr(event, "flow_style", False)), anchor, getattr(event, "value", ""))
            stack[-1].children.append(node)
            stack += [node] * isinstance(event, yaml.CollectionStartEvent)
    return stack[0].children[0]


def _line_end(text: str, at: int) -> int:
    return end if (end := text.find("\n", at)) >= 0 else len(text)


def _indent(text: str, at: int) -> str:
    return text[text.rfind("\n", 0, at) + 1 : at]


def _edits(text: str, now: Data, wanted: Data) -> Iterator[Edit]:
    sections = _tree(text).entries("project", keys_of(Project))
    for section in (name for name in wanted if now.get(name) != wanted[name]):
        have, rows = now.get(section, []), wanted[section]
        if section not in sections:
            yield len(text), len(text), "\n" * (not text.endswith("\n")) + as_yaml({section: rows})
            continue
        if section in SINGLE:
            yield from _row_edits(
                text,
                sections[section][1],
                section,
                {key: each for key, each in rows.items() if (have or {}).get(key) != each},
                {},
            )
            continue
        added = [one_line(row) for row in rows[len(have) :]] if section in SECTIONS else []
        listed = sections[section][1]
        spelled = {
            key: name.text
            for row in listed.children
            for key, (name, _) in row.entries(section, keys_of(SECTIONS[section])).items()
        }
        for node, old, new in zip(listed.children, have, rows, strict=False):
            yield from _row_edits(
                text, node, section, {key: value for key, value in new.items() if old.get(key) != value}, spelled
            )
        if added and listed.flow:
            at = listed.children[-1].end if listed.children else listed.end - 1
            yield at, at, ", " * bool(listed.children) + ", ".join(added)
        elif added and listed.children:
            at = _line_end(text, listed.end)
            yield at, at, "".join(f"\n{_indent(text, listed.start)}- {row}" for row in added)


def _row_edits(text: str, row: _Node, section: str, changes: Data, spelled: Mapping[str, str]) -> Iterator[Edit]:
    """A key that is added is `spelled` as in the other rows, so that it overrides one that is merged in."""
    entries = row.entries(section, keys_of(SECTIONS[section])) if changes else {}
    for key, value in changes.items():
        if key in entries:
            name, node = entries[key]
            yield name.end, node.end, f": {f'&{node.anchor} ' if node.anchor else ''}{one_line(value)}"
        elif not row.children:
            return
        elif row.flow:
            yield row.children[-1].end, row.children[-1].end, f", {spelled.get(key, key)}: {one_line(value)}"
        else:
            at = _line_end(text, row.end)
            yield (
                at,
                at,
                f"\n{' ' * len(_indent(text, row.children[0].start))}{spelled.get(key, key)}: {one_line(value)}",
            )


def _with_tables(text: str, wanted: Data) -> str:
    """The rows of each table that it points at take the place of its name."""
    sections = _tree(text).entries("project", keys_of(Project))
    for section, (name, node) in sorted(sections.items(), key=lambda each: -each[1][0].start):
        if section in SECTIONS and names_a_file(node.text, "table") and section in wanted:
            rows, end = wanted[section], _line_end(text, node.end)
            listed = "".join(f"\n  - {one_line(row)}" for row in rows) if isinstance(rows, list) else ""
            text = (
                f"{text[: name.end]}:{'' if listed else f' {one_line(rows)}'}{text[node.end : end]}{listed}{text[end:]}"
            )
    return text


def patched(text: str, wanted: Data) -> str | None:
    """None if it cannot be done in place. A row that took a changed value through an anchor is then given its own."""
    text = _with_tables(text, wanted)
    for _ in range(5):
        try:
            document = normalised(parse_yaml(text, ""))
            now = typed(document.root, project_from(document).units)
        except InputError:
            return None
        if now == wanted:
            return text
        edits: Sequence[Edit] = sorted(_edits(text, now, wanted), key=lambda each: each[0])
        parts, done = list[Any](), 0
        for start, end, new in edits:
            parts += text[done:start], new
            done = end
        text = "".join(parts) + text[done:]
    return None
