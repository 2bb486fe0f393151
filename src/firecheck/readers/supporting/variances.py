"""Reads a reviewer's file of variances."""

from collections.abc import Iterator
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.supporting.variances import Variances
from firecheck.readers.spelling.names import folded, key_named, plainly_spaced, words_for
from firecheck.readers.supporting.any_format import FILE_KEYS, SupportingFile, is_doubt
from firecheck.readers.tables.grids import Grid
from firecheck.readers.tables.headers import HEADER_WITHIN
from firecheck.readers.tables.reader import TableReader


def load_variances(path: Path) -> Variances:
    """A variance lifts a failure, so a table that may grant more than it shows is refused."""
    file = SupportingFile(path, "variances")
    file.normalise(Variances)
    if table := file.table:
        _take_project(file, table)
        file.refuse_warnings(is_doubt)
        file.problems += _columns_that_may_restrict(table)
    return file.validated(Variances)


def _take_project(file: SupportingFile, table: TableReader) -> None:
    """A table may name it in a column, above its header, or on a sheet of its own."""
    named: dict[str, Place] = {}
    for row in file.rows:
        if "project" in row:
            named.setdefault(plainly_spaced(row.pop("project")), row.place.at(row.lines["project"]))
    labelled = list(_labelled_projects(table.grid, table.header_row, ("project",)))
    for grid in file.other_sheets:
        if _is_label(grid.name, ("project",)):
            labelled += _labelled_projects(grid, HEADER_WITHIN, ("project", "name"))
    for name, place in labelled:
        named.setdefault(plainly_spaced(name), place)
    for name, place in named.items():
        if "project" in file.root:
            file.problems.append(Invalid("variances-of-two", first=file.root["project"], second=name).at(place))
            return
        file.root["project"] = name
        file.root.lines["project"] = place


def _is_label(text: str, keys: tuple[str, ...]) -> bool:
    return key_named(FILE_KEYS, keys, text) is not None


def _labelled_projects(grid: Grid, row_count: int, keys: tuple[str, ...]) -> Iterator[tuple[str, Place]]:
    """As `Project: name` in one cell, or in two."""
    for row, texts in enumerate(grid.rows[:row_count]):
        filled = [(column, text) for column, text in enumerate(texts) if text]
        for position, (column, text) in enumerate(filled):
            label, _, name = text.partition(":")
            if not _is_label(label, keys):
                continue
            if name.strip():
                yield name.strip(), grid.at(row, column)
            elif position + 1 < len(filled):
                next_column, name = filled[position + 1]
                yield name, grid.at(row, next_column)


def _columns_that_may_restrict(table: TableReader) -> Iterator[Problem]:
    """One that is not read may say which element a variance is for, or that it was withdrawn."""
    for warning in table.warnings:
        if warning.code != "unknown-column":
            continue
        name = str(warning.details["name"])
        if name.startswith("_") or name == "#" or folded(name) in words_for("notes"):
            continue
        if folded(name) in words_for("status"):
            yield Invalid("variance-status", name=name).at(warning.place)
        elif "subject" not in table.heading_texts:
            yield Invalid("variance-column", name=name).at(warning.place)
