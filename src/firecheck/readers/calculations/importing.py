"""Looks into a document, and tells what was understood of its calculation and what must be asked."""

from dataclasses import replace
from pathlib import Path

from firecheck.models.problems import InputError, Problem
from firecheck.models.results.imported_calculation import (
    ImportedCalculation,
    ImportedColumn,
    ImportedTable,
    ImportedWorksheet,
)
from firecheck.readers.calculations.alone import tables_alone
from firecheck.readers.calculations.columns import SettledTable
from firecheck.readers.calculations.layout.table import ColumnHead, FoundTable
from firecheck.readers.calculations.reading import DocumentTables, ReadCalculation, calculations_in
from firecheck.readers.calculations.section import printed_units
from firecheck.readers.calculations.sources import open_document

_ANSWERED_BY = {
    "calculation-which-column": "columns",
    "calculation-columns-lacking": "columns",
    "calculation-doubt-columns": "columns",
    "calculation-lengths-unread": "columns",
    "calculation-which-feed": "feed",
    "calculation-unknown-bore": "material",
    "calculation-doubt-material": "material",
    "calculation-doubt-c": "c",
    "calculation-doubt-outlets": "outlets",
    "calculation-page-without-text": "pages",
}
"""The problems that are questions, and the key of the project's `calculations` that answers each."""


def look_into(path: Path) -> ImportedCalculation:
    """Raises InputError, but not for what the user can answer."""
    document = open_document(path)
    found = tables_alone(document)
    problems = list(document.unreadable_pages)
    calculations = []
    try:
        calculations = calculations_in(found, problems)
    except InputError as error:
        if not all(problem.code in _ANSWERED_BY for problem in error.problems):
            raise InputError([*document.unreadable_pages, *error.problems]) from None
        problems += error.problems
    for calculation in calculations:
        problems += calculation.warnings
    return ImportedCalculation(
        file=str(path),
        units=printed_units(found.units()),
        tables=_tables(found),
        worksheets=tuple(map(_worksheet, calculations)),
        questions=tuple(_as_question(problem) for problem in problems if problem.code in _ANSWERED_BY),
        notes=tuple(problem for problem in problems if problem.code not in _ANSWERED_BY),
        pages=_pages_of(found) if document.unreadable_pages else None,
    )


def _as_question(problem: Problem) -> Problem:
    return replace(problem, key=_ANSWERED_BY[problem.code])


def _tables(found: DocumentTables) -> tuple[ImportedTable, ...]:
    tables = []
    for settled in found.tables:
        columns = [_column(head, settled) for head in settled.table.heads if settled.table.texts(head)]
        tables.append(ImportedTable(settled.table.place, settled.role, len(settled.table.rows), tuple(columns)))
    if not any(settled.role == "pipes" for settled in found.tables) and found.nearest_table:
        tables = [_unknown_table(found.nearest_table)]
    return tuple(tables)


def _column(head: ColumnHead, settled: SettledTable) -> ImportedColumn:
    key, unit = settled.reading.get(head.text, (None, ""))
    options = [f"{option.key} {option.unit}".strip() for option in settled.in_doubt.get(head.text, ())]
    is_guessed = bool(key) and (len(head.meaning.keys) > 1 or head.text in settled.by_arithmetic)
    return ImportedColumn(head.text, key, unit, is_guessed, tuple(options), head in settled.unread())


def _unknown_table(table: FoundTable) -> ImportedTable:
    columns = []
    for head in table.heads:
        keys = head.meaning.keys
        columns.append(ImportedColumn(head.text, keys[0] if keys else None, head.meaning.unit, False, (), not keys))
    return ImportedTable(table.place, "unknown", len(table.rows), tuple(columns))


def _worksheet(calculation: ReadCalculation) -> ImportedWorksheet:
    sheet = calculation.sheet
    return ImportedWorksheet(
        place=sheet.place,
        pipes=sum(pipe.kind == "pipe" for pipe in sheet.pipes),
        outlets=sum(node.discharge is not None for node in sheet.nodes.values()),
        feed=sheet.feed or None,
        checks=len(calculation.checks),
        failed_checks=sum(not check.holds for check in calculation.checks),
    )


def _pages_of(found: DocumentTables) -> str:
    """Those with text, as `1-3, 5`."""
    pages = sorted({grid.at(row).page or 0 for grid in found.document.grids for row in range(len(grid.rows))})
    runs: list[list[int]] = []
    for page in pages:
        if runs and runs[-1][-1] == page - 1:
            runs[-1].append(page)
        else:
            runs.append([page])
    return ", ".join(str(run[0]) if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs)
