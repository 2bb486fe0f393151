"""Changes values in a YAML file's own text, so that its comments, order and look stay."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import yaml

from firecheck.models.problems import InputError
from firecheck.models.project.project import SECTIONS, SINGLE_SECTIONS, Project
from firecheck.models.records.record import keys_of
from firecheck.models.records.tree import InputTree
from firecheck.models.shipped import LOADER
from firecheck.readers.formats import names_a_file
from firecheck.readers.project import project_from
from firecheck.readers.spelling.names import key_named
from firecheck.readers.spelling.normalise import normalised, stated_units
from firecheck.readers.yaml import parse_yaml
from firecheck.writers.short_form import is_short
from firecheck.writers.yaml import Data, as_yaml, one_line, typed


class _Edit(NamedTuple):
    """The text from `start` to `end` gives way to `new`."""

    start: int
    end: int
    new: str


def _insertion(at: int, new: str) -> _Edit:
    return _Edit(at, at, new)


@dataclass
class YamlNode:
    """A YAML value, and where it lies in the text."""

    start: int
    end: int
    flow: bool
    """Whether it is written in brackets or braces."""
    anchor: str | None
    text: str = ""
    children: list["YamlNode"] = field(default_factory=list)

    def entries(self, section: str, keys: Mapping[str, str]) -> dict[str, tuple["YamlNode", "YamlNode"]]:
        """Each key's node and its value's."""
        entries = {}
        for key_node, value_node in zip(self.children[::2], self.children[1::2], strict=True):
            heading = key_named(section, tuple(keys), key_node.text)
            if heading:
                entries[heading.key] = key_node, value_node
        return entries


def root_node(text: str) -> YamlNode:
    line_starts = [0]
    for line in text.split("\n"):
        line_starts.append(line_starts[-1] + len(line) + 1)
    stack = [YamlNode(start=0, end=0, flow=False, anchor=None)]
    for event in yaml.parse(text, LOADER):
        start, end = (line_starts[mark.line] + mark.column for mark in (event.start_mark, event.end_mark) if mark)
        if isinstance(event, yaml.CollectionEndEvent):
            node = stack.pop()
            node.end = end if node.flow else node.children[-1].end
        elif isinstance(event, yaml.NodeEvent):
            flow = bool(getattr(event, "flow_style", False))
            anchor = None if isinstance(event, yaml.AliasEvent) else event.anchor
            node = YamlNode(start, end, flow, anchor, getattr(event, "value", ""))
            stack[-1].children.append(node)
            if isinstance(event, yaml.CollectionStartEvent):
                stack.append(node)
    return stack[0].children[0]


def _line_end(text: str, at: int) -> int:
    end = text.find("\n", at)
    return end if end >= 0 else len(text)


def _indent(text: str, at: int) -> str:
    line_start = text.rfind("\n", 0, at) + 1
    return text[line_start:at]


def _changes(old: Data, new: Data) -> Data:
    return {key: value for key, value in new.items() if old.get(key) != value}


def _edits(text: str, now: Data, wanted: Data) -> Iterator[_Edit]:
    sections = root_node(text).entries("project", keys_of(Project))
    for section, new in _changes(now, wanted).items():
        if section not in sections:
            line_break = "" if text.endswith("\n") else "\n"
            yield _insertion(len(text), line_break + as_yaml({section: new}))
            continue
        _, node = sections[section]
        if section in SINGLE_SECTIONS:
            yield from _row_edits(text, node, section, _changes(now.get(section) or {}, new), {})
        else:
            yield from _list_edits(text, node, section, now.get(section, []), new)


def _list_edits(
    text: str, list_node: YamlNode, section: str, old_rows: Sequence[Data], new_rows: Sequence[Data]
) -> Iterator[_Edit]:
    row_nodes = list_node.children
    spelled = {}
    for row_node in row_nodes:
        for key, (key_node, _) in row_node.entries(section, keys_of(SECTIONS[section])).items():
            spelled[key] = key_node.text
    for row_node, old, new in zip(row_nodes, old_rows, new_rows, strict=False):
        yield from _row_edits(text, row_node, section, _changes(old, new), spelled)

    if section not in SECTIONS:
        return
    added = [one_line(row) for row in new_rows[len(old_rows) :]]
    if not added:
        return
    if list_node.flow and row_nodes:
        yield _insertion(row_nodes[-1].end, ", " + ", ".join(added))
    elif list_node.flow:
        yield _insertion(list_node.end - 1, ", ".join(added))
    elif row_nodes:
        indent = _indent(text, list_node.start)
        yield _insertion(_line_end(text, list_node.end), "".join(f"\n{indent}- {row}" for row in added))


def _row_edits(text: str, row: YamlNode, section: str, changes: Data, spelled: Mapping[str, str]) -> Iterator[_Edit]:
    """A key that is added is `spelled` as in the other rows, so that it overrides one that is merged in."""
    if not changes:
        return
    entries = row.entries(section, keys_of(SECTIONS[section]))
    for key, value in changes.items():
        if key in entries:
            key_node, value_node = entries[key]
            anchor = f"&{value_node.anchor} " if value_node.anchor else ""
            yield _Edit(key_node.end, value_node.end, f": {anchor}{one_line(value)}")
        elif not row.children:
            return
        elif row.flow:
            last = row.children[-1]
            comma = " ," if last.start == last.end else ","  # after a blank value, ":," would not read
            yield _insertion(last.end, f"{comma} {spelled.get(key, key)}: {one_line(value)}")
        else:
            indent = " " * len(_indent(text, row.children[0].start))
            yield _insertion(_line_end(text, row.end), f"\n{indent}{spelled.get(key, key)}: {one_line(value)}")


def _with_tables(text: str, wanted: Data) -> str:
    """The rows of each table that it points at take the place of its name."""
    sections = root_node(text).entries("project", keys_of(Project))
    starts = {section: key_node.start for section, (key_node, _) in sections.items()}
    # From the last up, so that a change does not move those still to be made.
    for section in sorted(sections, key=lambda section: -starts[section]):
        key_node, value_node = sections[section]
        if section in SECTIONS and names_a_file(value_node.text, "table") and section in wanted:
            rows = wanted[section]
            line_end = _line_end(text, value_node.end)
            comment = text[value_node.end : line_end]
            if isinstance(rows, list) and rows:
                new = comment + "".join(f"\n  - {one_line(row)}" for row in rows)
            else:
                new = f" {one_line(rows)}{comment}"
            text = f"{text[: key_node.end]}:{new}{text[line_end:]}"
    return text


def _applied(text: str, edits: Iterator[_Edit]) -> str:
    parts = []
    done = 0
    for edit in sorted(edits, key=lambda edit: edit.start):
        parts += [text[done : edit.start], edit.new]
        done = edit.end
    return "".join(parts) + text[done:]


def _typed_data(tree: InputTree) -> Data:
    """Without any drawings or calculations. Rows that only add to others make no project, and are not validated."""
    named = [tree.root.pop(key, None) for key in ("drawings", "calculations")]
    if not (any(named) or is_short(tree.root)) or tree.root.get("network") or tree.problems:
        project_from(tree)
    return typed(tree.root, stated_units(tree.root))


def patched(text: str, wanted: Data) -> str | None:
    """None if it cannot be done in place. A row that took a changed value through an anchor is then given its own."""
    text = _with_tables(text, wanted)
    for _ in range(5):
        try:
            now = _typed_data(normalised(parse_yaml(text, "")))
        except InputError:
            return None
        if now == wanted:
            return text
        text = _applied(text, _edits(text, now, wanted))
    return None
