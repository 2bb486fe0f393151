"""Writes a project that includes details, names models or repeats rows, and keeps it that short wherever it can."""

import copy
from pathlib import Path
from typing import Any, NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import ID_KEYS, Project
from firecheck.models.records.tree import Entries
from firecheck.readers.project import project_from, read_alone, with_named_files
from firecheck.readers.repeats.section import with_repeats
from firecheck.readers.spelling.normalise import normalised, stated_units
from firecheck.readers.standards.files import included_path
from firecheck.readers.yaml import parse_yaml
from firecheck.writers.carrying import carry_changes
from firecheck.writers.yaml import Data, as_json, typed

_SHORTENING_KEYS = ("include", "repeats", "sprinkler_models", "hose_models")
_PASSES = 5
"""For the typed rows, the copied lines, the copied floors and a bore that went with its size; and one to check."""


class DataToWrite(NamedTuple):
    """A project's data, and what the user must be told if it is longer than what they typed."""

    data: Data
    warnings: tuple[Problem, ...] = ()


def is_short(root: Entries) -> bool:
    """Whether the reader adds rows or values to those of this project, as it was typed."""
    return any(root.get(key) for key in _SHORTENING_KEYS)


def data_to_write(source: Path, before: Data, after: Data, target: Path) -> DataToWrite:
    """`before` and `after` are the whole project, as it was read and as it is to be."""
    root = read_alone(source).root
    if not is_short(root):
        return DataToWrite(after)
    has_design_files = root.get("drawings") or root.get("calculations")
    if has_design_files or not _finds_the_same_files(root.get("include") or [], source, target):
        is_longer = root.get("include") or root.get("repeats")
        return DataToWrite(after, (Invalid("written-in-full").at(Place(str(target))),) if is_longer else ())
    return with_changes(typed(root, stated_units(root)), before, after, target)


def refuse_writing_out_doubts(project: Project, target: Path) -> None:
    """A file with its repeats written out would take the copies that are in doubt as typed. Raises InputError."""
    if doubts := [warning for warning in project.origin.warnings if warning.code.startswith("repeat-doubt-")]:
        raise InputError([Invalid("questions-left", count=len(doubts)).at(Place(str(target))), *doubts])


def folder_to_be(target: Path) -> Path:
    """That of a project which is yet to be written."""
    return target if target.is_dir() or not target.suffix else target.parent


def project_at(target: Path, data: Data) -> Project:
    """What `data` will read as at `target`. Raises InputError."""
    tree = normalised(parse_yaml(as_json(data), target.name))
    return project_from(with_named_files(tree, folder_to_be(target)))


def _finds_the_same_files(names: list[str], source: Path, target: Path) -> bool:
    old_folder = source if source.is_dir() else source.parent
    new_folder = folder_to_be(target)
    try:
        return all(included_path(name, old_folder).samefile(included_path(name, new_folder)) for name in names)
    except Invalid:
        return False


def with_changes(as_typed: Data, before: Data, after: Data, target: Path) -> DataToWrite:
    """A change to one copy is written for that copy alone. Where it cannot be, all the copies are written out."""
    wanted = _expanded(as_typed)
    carry_changes(before, after, wanted)
    if not as_typed.get("repeats"):
        return DataToWrite(wanted)
    if folded := _folded(wanted, as_typed):
        return DataToWrite(folded)
    return DataToWrite(wanted, (Invalid("repeats-written-out").at(Place(str(target))),))


def _expanded(data: Data) -> Data:
    """With its repeats made, and all else as typed."""
    if not data.get("repeats"):
        return copy.deepcopy(data)
    root = with_repeats(normalised(parse_yaml(as_json(data), ""))).root
    return typed(root, stated_units(root))


def _folded(wanted: Data, as_typed: Data) -> Data | None:
    """The typed project, with whatever rows for single copies make it expand to `wanted`. None if no such rows do."""
    data = copy.deepcopy(as_typed)
    for number in range(_PASSES):
        try:
            now = _expanded(data)
        except InputError:
            return None
        if _by_id(now) == _by_id(wanted):
            return data
        carry_changes(now, _rows_of_pass(number, wanted, now, data), data)
    return None


def _rows_of_pass(number: int, wanted: Data, now: Data, data: Data) -> Data:
    """What others are copied from goes first, so that a change to all of them is written once."""
    chosen = dict(wanted)
    for section, id_key in ID_KEYS.items():
        if not now.get(section):
            continue
        if number == 0:
            typed_ids = {row[id_key] for row in data.get(section, ())}
            chosen[section] = [row for row in wanted[section] if row[id_key] in typed_ids]
        elif number == 1:
            chosen[section] = [row for row in wanted[section] if "@" not in str(row[id_key])]
    return chosen


def _by_id(data: Data) -> dict[str, Any]:
    sections = dict(data)
    for section, id_key in ID_KEYS.items():
        if section in data:
            sections[section] = {row[id_key]: row for row in data[section]}
    return sections
