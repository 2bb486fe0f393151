"""Lays a project over the standard details that it includes. Its own value wins, and that is told."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from firecheck.models import catalogue
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.normalise import stated_units
from firecheck.readers.standards.files import included_path, read_details
from firecheck.readers.standards.held_pipe import SupportKind, supports_needed
from firecheck.readers.tree_rows import place_of, rows_in, set_rows, take_value, text_in, value_in

_SUPPORTS = ("hangers", "braces")


def included_files(tree: InputTree, folder: Path) -> list[InputTree]:
    """Takes `include` out of the project, and reads its files. Raises InputError."""
    names = tree.root["include"]
    place = place_of(tree.root, "include")
    if not isinstance(names, list) or not all(isinstance(name, str) and name for name in names):
        raise InputError([Invalid("include-format").at(place, "include"), *tree.problems])
    try:
        paths = dict.fromkeys(included_path(name, folder) for name in names)
    except Invalid as fault:
        raise InputError([fault.at(place, "include"), *tree.problems]) from None
    del tree.root["include"]
    files = [read_details(path) for path in paths]
    if problems := list(_given_in_two_files(files)):
        raise InputError(problems)
    return files


def with_practice_and_models(tree: InputTree, files: Sequence[InputTree]) -> InputTree:
    """All that the files give whatever the network is."""
    overlay = _Overlay(tree)
    for file in files:
        overlay.add_practice(file.root)
    for section in ("sprinkler_models", "hose_models"):
        overlay.add_rows(section, _standard_rows(files, section), lambda row: True)
    merged = overlay.tree()
    digests = list(tree.files)
    warnings = list(merged.warnings)
    for file in files:
        digests += file.files
        warnings += file.warnings
    return replace(merged, files=tuple(digests), warnings=tuple(warnings))


def with_supports(tree: InputTree, files: Sequence[InputTree]) -> InputTree:
    """The hangers and braces for the pipe that the project has. It needs the whole network."""
    if not any(_standard_rows(files, section) for section in _SUPPORTS):
        return tree
    overlay = _Overlay(tree)
    needed = supports_needed(tree.root, stated_units(tree.root))
    for section in _SUPPORTS:
        overlay.add_rows(section, _standard_rows(files, section), lambda row: _kind_of(row) in needed)
    return overlay.tree()


def with_whole_schedule(project: Project, as_typed: InputTree, folder: Path) -> Project:
    """With the standard hangers and braces that it has no use for yet, for whoever tries other sizes of pipe."""
    if not as_typed.root.get("include"):
        return project
    files = included_files(as_typed, folder)
    schedules = {}
    for section in _SUPPORTS:
        in_use = getattr(project, section)
        if in_use:
            ids = {support.id for support in in_use}
            spare_rows = [row for row in _standard_rows(files, section) if row["id"] not in ids]
            schedules[section] = (*in_use, *map(SECTIONS[section].model_validate, spare_rows))
    return project.model_copy(update=schedules)


def _standard_rows(files: Sequence[InputTree], section: str) -> list[Entries]:
    rows = []
    for file in files:
        rows += rows_in(file.root, section)
    return rows


def _kind_of(support: Entries, units: UnitSystem | None = None) -> SupportKind:
    material = text_in(support, "material") or catalogue.DEFAULT_MATERIAL
    return SupportKind(material, value_in(support, "hangers", "size", units), text_in(support, "kind"))


def _given_in_two_files(files: Sequence[InputTree]) -> Iterator[Problem]:
    """Neither file would have a better claim than the other."""
    first_places: dict[object, Place] = {}
    for file in files:
        practice = file.root.get("installation") or {}
        places: dict[object, Place] = {
            key: place_of(file.root["installation"], key) for key in practice if practice[key]
        }
        for section in (*_SUPPORTS, "sprinkler_models", "hose_models"):
            for row in rows_in(file.root, section):
                places[section, row["id"]] = row.place
                if section in _SUPPORTS:
                    places[section, _kind_of(row)] = row.place
        for subject in places.keys() & first_places.keys():
            yield Invalid("include-twice", other=first_places[subject]).at(places[subject])
        first_places |= places


class _Overlay:
    """A project that is being filled in, with what is to be told of that."""

    def __init__(self, tree: InputTree) -> None:
        self._tree = tree
        self._root = tree.root
        self._units = stated_units(tree.root)
        self._problems: list[Problem] = []
        self._warnings: list[Problem] = []

    def tree(self) -> InputTree:
        problems = (*self._tree.problems, *self._problems)
        return replace(self._tree, problems=problems, warnings=(*self._tree.warnings, *self._warnings))

    def add_practice(self, details: Entries) -> None:
        if not details.get("installation"):
            return
        if self._root.get("installation") is None:
            self._root["installation"] = Entries(self._root.place)
            self._root.lines.setdefault("installation", self._root.place)
        if isinstance(self._root["installation"], Entries):
            self._fill(self._root["installation"], details["installation"], "installation", "installation")

    def add_rows(self, section: str, standard_rows: list[Entries], is_needed: Callable[[Entries], bool]) -> None:
        """A standard row fills in the project's own row for the same thing. Any other is added if it is needed."""
        typed_rows = self._root.get(section)
        if not standard_rows or not isinstance(typed_rows, Items | None):
            return
        if typed_rows == [] and section in _SUPPORTS:
            if needed := [row for row in standard_rows if is_needed(row)]:
                self._tell_of_override(self._root, section, section, needed[0].place)
            return
        taken: set[str] = set()
        for row in rows_in(self._root, section):
            matches = self._standard_rows_for(row, section, standard_rows)
            taken.update(match["id"] for match in matches)
            label = f"{section}[{text_in(row, 'id')}]"
            if len(matches) == 1:
                self._fill(row, matches[0], section, label)
            elif matches:
                self._tell_of_override(row, "id", label, matches[0].place)
        added = [row for row in standard_rows if row["id"] not in taken and is_needed(row)]
        typed_by_id = {text_in(row, "id"): row for row in rows_in(self._root, section)}
        for row in added:
            if namesake := typed_by_id.get(row["id"]):
                fault = Invalid("include-id-taken", id=row["id"], other=row.place)
                raise InputError([fault.at(place_of(namesake, "id"), section), *self._tree.problems])
        if added:
            set_rows(self._root, section, [*(typed_rows or ()), *added])

    def _standard_rows_for(self, row: Entries, section: str, standard_rows: list[Entries]) -> list[Entries]:
        """The one with its id, unless that is for other pipe. Failing that, those for its size, material and kind."""
        namesakes = [standard for standard in standard_rows if standard["id"] == row.get("id")]
        if section not in _SUPPORTS:
            return namesakes
        kind = _kind_of(row, self._units)
        stated = [key for key in SupportKind._fields if row.get(key) is not None]
        if namesakes and all(getattr(kind, key) == getattr(_kind_of(namesakes[0]), key) for key in stated):
            return namesakes
        return [standard for standard in standard_rows if _kind_of(standard) == kind]

    def _fill(self, row: Entries, standard: Entries, section: str, label: str) -> None:
        for key, text in standard.items():
            if text is None or key == "id":
                continue
            if row.get(key) is None:
                take_value(row, standard, key)
            elif not _is_same(value_in(row, section, key, self._units), value_in(standard, section, key)):
                self._tell_of_override(row, key, f"{label}.{key}", place_of(standard, key))

    def _tell_of_override(self, row: Entries, key: str, label: str, standard_place: Place) -> None:
        self._warnings.append(Invalid("include-overridden", other=standard_place).at(place_of(row, key), label))


def _is_same(value: Any, other: Any) -> bool:
    if isinstance(value, float) and isinstance(other, float):
        return math.isclose(value, other, rel_tol=1e-6)
    return bool(value == other)
