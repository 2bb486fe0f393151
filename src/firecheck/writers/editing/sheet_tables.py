"""One table of the user's workbook: the row of each element, and the column of each key."""

from collections.abc import Mapping, Sequence
from typing import Any

from firecheck.models.project.project import ID_KEYS
from firecheck.models.records.tree import Entries
from firecheck.readers.spelling.cells import says_none
from firecheck.readers.spelling.names import Heading, key_named
from firecheck.readers.tables.grids import Grid
from firecheck.readers.tables.headers import HEADER_WITHIN, find_header
from firecheck.readers.tables.layouts import layout_of
from firecheck.readers.tables.reader import TableReader
from firecheck.readers.tables.rows import read_rows, says_there_are_none
from firecheck.writers.editing.project_sheets import HEADING, ProjectSheets, ValueCell
from firecheck.writers.editing.xlsx.sheet import Area
from firecheck.writers.editing.xlsx.styles import Look
from firecheck.writers.workbook import SPARE_ROWS

_NARROWEST, _WIDEST = 14, 45
_WIDTHS = {"text": 90, "rule": 34, "by": 30, "reference": 40, "note": 30}


class SheetTable:
    """Its sheet is added if the workbook has none. A table with no rows stays unknown."""

    def __init__(self, sheets: ProjectSheets, section: str) -> None:
        self.sheets = sheets
        self.section = section
        self.sheet, grid = sheets.sheet_of(section)
        self.layout = layout_of(section)
        self.records: dict[int, Entries] = {}
        """By their rows, as they were typed."""
        self._headings: dict[int, Heading] = {}
        self._none_cells = _cells_that_say_none(grid)
        self._header_row = self._start = 0
        if any(any(texts) for texts in grid.rows[:HEADER_WITHIN]):
            header = find_header(grid, section)
            self._headings = dict(header.headings)
            self._header_row, self._start = header.row, header.start
            for record in read_rows(TableReader(grid, section), may_amend=True) or ():
                self.records[grid.lines.index(record.place.line)] = record
        if not self._headings:
            self._header_row = self.sheet.first_free_row()
            self._start = self._header_row + 1

    def rows_by_id(self) -> dict[str, int]:
        """A pipe with no id is named by its ends."""
        id_key = ID_KEYS.get(self.section, "")
        rows = {}
        for row, record in self.records.items():
            rows[str(record.get(id_key) or f"{record.get('from')}-{record.get('to')}")] = row
        return rows

    def add_columns(self, keys: Sequence[str]) -> None:
        """Those that it lacks, and then those without which it cannot be read."""
        required = () if self.records else self.layout.required
        for key in (*keys, *required):
            self._column(key)

    def cell(self, row: int, key: str) -> ValueCell:
        """Fittings that have a column each are at the first that is filled in."""
        record = self.records.get(row)
        if record and key == "fittings" and key in record and key not in self._keys():
            return ValueCell(self.sheet, row, record.place.at(record.lines[key]).column - 1)
        column = self._column(key)
        return ValueCell(self.sheet, row, column, self._headings[column].unit)

    def next_row(self) -> int:
        """Where a further element goes."""
        if not self.records and not self._none_cells and self.sheet.last_row_in_use() < self._start:
            return self._start
        return self.sheet.first_free_row()

    def add_row(self, values: Mapping[str, Any]) -> int:
        for row, column in self._none_cells:
            self.sheet.put(row, column, "")
        self._none_cells = []
        self.add_columns(list(values))
        row = self.next_row()
        self.records[row] = Entries(self.sheets.grids[self.section].place.at(row + 1))
        for key, value in values.items():
            self.sheets.put(self.cell(row, key), self.section, key, value)
            self.records[row][key] = value
        return row

    def say_none(self) -> None:
        self.add_columns(())
        self.sheet.put(self.next_row(), min(self._headings, default=0), self.sheets.say("form.none"))

    def _keys(self) -> dict[str, int]:
        return {heading.key: column for column, heading in self._headings.items()}

    def _column(self, key: str) -> int:
        columns = self._keys()
        return columns[key] if key in columns else self._add_column(key)

    def _add_column(self, key: str) -> int:
        sheets, sheet = self.sheets, self.sheet
        styles = sheets.book.styles
        last_column = max(self._headings, default=-1)
        column = sheet.first_free_column(self._header_row, last_column + 1)
        heading_style = sheet.style(self._header_row, last_column) if self._headings else styles.variant(0, HEADING)
        title = sheets.words.heading(self.section, key)
        look = sheets.input_look(sheet, self.layout.fields[key])
        width = _WIDTHS.get(key) or min(max(len(title) + 3, _NARROWEST), _WIDEST)
        sheet.set_column(column, width, styles.variant(0, look))
        sheet.put(self._header_row, column, title)
        sheet.set_style(self._header_row, column, styles.variant(heading_style, Look(wrapped=len(title) > width)))
        sheet.fit_row(self._header_row, {column: title})
        for row in self.records:
            sheets.book.restyle(sheet, row, column, look._replace(boxed=True))
        sheet.take_in_column(self._header_row, column, title)
        last_row = max(self.records, default=self._start) + SPARE_ROWS
        sheets.add_help(sheet, Area(self._start, column, last_row, column), self.section, key)
        self._headings[column] = key_named(self.section, self.layout.keys, title) or Heading(key)
        return column


def _cells_that_say_none(grid: Grid) -> list[tuple[int, int]]:
    top_rows = grid.rows[:HEADER_WITHIN]
    if not says_there_are_none(top_rows):
        return []
    cells = []
    for row, texts in enumerate(top_rows):
        filled = [column for column, text in enumerate(texts) if text]
        if len(filled) == 1 and says_none(texts[filled[0]]):
            cells.append((row, filled[0]))
    return cells
