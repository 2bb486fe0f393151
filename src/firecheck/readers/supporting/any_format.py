"""Reads a file that comes beside a project in any of a project's formats, with the same spellings."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from firecheck.models.place import Place, digest_of
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.records.record import R, Record, validate
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.units import UnitSystem
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import CSV, WORKBOOK, format_of
from firecheck.readers.spelling.names import key_named
from firecheck.readers.spelling.normalise import Normaliser
from firecheck.readers.tables.forms import read_form
from firecheck.readers.tables.grids import Grid, csv_grid
from firecheck.readers.tables.headers import HEADER_WITHIN, find_header
from firecheck.readers.tables.layouts import layout_of
from firecheck.readers.tables.reader import TableReader
from firecheck.readers.tables.rows import read_rows
from firecheck.readers.tables.workbooks import is_workbook, workbook_grids
from firecheck.readers.yaml import parse_yaml

FILE_KEYS = "supporting"
"""The section of names.yaml that has the keys at the top of such a file."""
_LETTERHEAD = "office"
"""The one section that is a form, and no list."""


class SupportingFile:
    """Its values are as typed until `normalise`, so that its own reader can see to some of them first."""

    def __init__(self, path: Path, section: str) -> None:
        self.section = section
        self.place = Place(str(path))
        self.root = Entries(self.place)
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.table: TableReader | None = None
        """None for YAML and JSON."""
        self.other_sheets: list[Grid] = []
        raw = read_bytes(path)
        self._digest = digest_of(str(path), raw)
        if format_of(path) is WORKBOOK or is_workbook(raw):
            self._read_table(self._chosen_sheet(list(workbook_grids(raw, str(path), wanted=bool))))
            return
        text = decoded(raw, self.place, self.warnings)
        if tree := _as_keys(text, path):
            self.root = tree.root
            self.problems += tree.problems
        else:
            self._read_table(csv_grid(text, path.name, section, self.place))

    @property
    def rows(self) -> list[Entries]:
        """Those of its list. Whatever is no row is left for the model to refuse."""
        for key, rows in self.root.items():
            if key_named(FILE_KEYS, (self.section,), key) and isinstance(rows, Items):
                return [row for row in rows if isinstance(row, Entries)]
        return []

    def normalise(self, model: type[Record]) -> None:
        if self.table is None:
            top_section = _LETTERHEAD if self.section == _LETTERHEAD else FILE_KEYS
            problems = Normaliser(self.root, model, top_section).run()
        else:
            self.table.normalise(stated_mark=None, project_marks=self.table.marks())
            problems = self.table.problems
            self.warnings += self.table.warnings
        for problem in problems:
            # The usual advice is to set a key of the project.
            self.problems.append(
                replace(problem, code="two-readings-apart") if problem.code == "two-readings" else problem
            )
        if self.table and self.problems:
            raise InputError(self.problems)

    def refuse_warnings(self, is_grave: Callable[[Problem], bool]) -> None:
        self.problems += filter(is_grave, self.warnings)

    def validated(self, model: type[R], units: UnitSystem | None = None) -> R:
        """With the file's warnings. Raises InputError with all that is wrong with it."""
        record, problems = validate(model, InputTree(self.root, files=(self._digest,)), units)
        reported = {(problem.place, problem.key) for problem in self.problems}
        problems = [problem for problem in problems if (problem.place, problem.key.rpartition(".")[2]) not in reported]
        if record is None or self.problems:
            raise InputError([*problems, *self.problems])
        return record.model_copy(update={"origin": replace(record.origin, warnings=tuple(self.warnings))})

    def _chosen_sheet(self, grids: list[Grid]) -> Grid:
        """Of those with the columns, one that is shown; then the one named for the list, or else the first."""
        filled = [grid for grid in grids if any(map(any, grid.rows[:HEADER_WITHIN]))] or grids[:1]
        if not filled:
            raise InputError([Invalid("not-a-workbook").at(self.place)])
        fitting = [grid for grid in filled if not grid.name.startswith("_") and self._has_the_keys(grid)]
        shown = [grid for grid in fitting if not grid.hidden] or fitting
        named = [grid for grid in shown or filled if key_named(FILE_KEYS, (self.section,), grid.name)]
        if self.section == "prices" and shown:
            named = []  # a list of prices is the first of its workbook, whatever the others are called
        chosen = (named or shown or filled)[0]
        self.other_sheets = [grid for grid in filled if grid is not chosen]
        for grid in fitting:
            if grid is not chosen:
                self.warnings.append(Invalid("one-sheet-read", name=chosen.name).at(grid.place))
        return chosen

    def _has_the_keys(self, grid: Grid) -> bool:
        if self.section == _LETTERHEAD:
            keys = layout_of(_LETTERHEAD).keys
            return any(key_named(_LETTERHEAD, keys, text) for texts in grid.rows[:HEADER_WITHIN] for text in texts)
        return bool(grid.rows) and all(
            problem.code != "no-column" for problem in find_header(grid, self.section).problems
        )

    def _read_table(self, grid: Grid) -> None:
        self.table = TableReader(grid, self.section)
        if self.section == _LETTERHEAD:
            read_form(self.table, self.root)
            self.root = self.root.get(_LETTERHEAD, self.root)
        else:
            self.root[self.section] = read_rows(self.table) or Items(grid.place)
            self.root.lines[self.section] = grid.place


def _as_keys(text: str, path: Path) -> InputTree | None:
    """None for a table. Where the file's name does not tell, it is one unless it reads as YAML."""
    file_format = format_of(path)
    if file_format.holds == "keys":
        return parse_yaml(text, str(path))
    if file_format is not CSV:
        with suppress(InputError):
            return parse_yaml(text, str(path))
    return None


def is_doubt(warning: Problem) -> bool:
    """Whether a sheet may not show what was read from it."""
    return warning.code.startswith("sheet-doubt-")
