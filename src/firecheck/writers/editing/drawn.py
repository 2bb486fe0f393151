"""Edits a project that reads drawings or calculations. It keeps them, and a changed row of theirs is typed by id."""

import json
from pathlib import Path
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import Project
from firecheck.models.records.tree import Entries, InputTree
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import JSON, YAML, format_of
from firecheck.readers.printed import PrintedTree
from firecheck.readers.project import project_from, read_alone, with_named_files
from firecheck.readers.spelling.normalise import normalised, stated_units
from firecheck.readers.yaml import parse_yaml
from firecheck.writers.editing.yaml_text import patched
from firecheck.writers.short_form import with_changes
from firecheck.writers.yaml import Data, as_json, as_yaml, typed


class EditedProject(NamedTuple):
    """What to write, and the project that it reads back as."""

    content: bytes
    project: Project
    kept_comments: bool
    warnings: tuple[Problem, ...]


def typed_part(source: Path) -> InputTree:
    """A project with its `drawings` and `calculations` as written. A calculation by itself gives one that names it."""
    tree = read_alone(source)
    if not isinstance(tree, PrintedTree):
        return tree
    root = Entries(tree.root.place)
    root.update({key: tree.root[key] for key in ("format", "name", "units")})
    root["calculations"] = "." if source.is_dir() else source.name
    root.lines = dict.fromkeys(root, root.place)
    return InputTree(root)


def typed_data(source: Path) -> tuple[Data, Data]:
    """What a project states itself, and apart from that its `drawings` and `calculations`."""
    root = typed_part(source).root
    units = stated_units(root)
    if isinstance(root.get("drawings"), list):
        from firecheck.readers.drawn.section import choices_in

        choices_in(root, units)  # which leaves their numbers with decimal points, as the rest are written
    named = {key: json.loads(json.dumps(root.pop(key))) for key in ("drawings", "calculations") if root.get(key)}
    return typed(root, units), named


def folder_of(source: Path) -> Path:
    return source if source.is_dir() else source.parent


def refuse_losing_drawings(source: Path, target: Path) -> None:
    if target.is_dir() or format_of(target) not in (YAML, JSON):
        raise InputError([Invalid("drawings-need-yaml").at(Place(str(target)))])
    if target.parent.resolve() != folder_of(source).resolve():
        raise InputError([Invalid("drawings-need-folder", folder=folder_of(source).resolve()).at(Place(str(target)))])


def edited_drawn(source: Path, before: Data, after: Data, target: Path) -> EditedProject:
    """`before` and `after` are the whole project, with its drawn rows. Raises InputError."""
    refuse_losing_drawings(source, target)
    as_typed, named = typed_data(source)
    data, warnings = with_changes(as_typed, before, after, target)

    raw = read_bytes(source) if format_of(source) is YAML else b""
    text = patched(decoded(raw, Place(str(source))), data) if raw and format_of(target) is YAML else None
    kept_comments = text is not None or b"#" not in raw
    if text is None:
        data |= named
        text = as_yaml(data) if format_of(target) is YAML else as_json(data)
    project = project_from(with_named_files(normalised(parse_yaml(text, target.name)), folder_of(source)))
    return EditedProject(
        text.replace("\n", "\r\n" if b"\r" in raw else "\n").encode(), project, kept_comments, warnings
    )
