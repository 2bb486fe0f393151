"""Makes a grid of a sheet, whatever the format of its workbook."""

import datetime
from typing import NamedTuple

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.tables.grids import Dated, Exact, Grid, cleaned
from firecheck.readers.tables.workbooks.number_formats import GENERAL, NumberFormat

LEAST_HEIGHT = 3.0
LEAST_WIDTH = 3.0
"""In points. Nothing can be read in a row or a column that has less."""
CHARACTER_WIDTH = 5.25
"""In points. Excel measures its columns in characters."""


class CellStyle(NamedTuple):
    """What a style changes in the meaning of a cell."""

    number_format: NumberFormat = GENERAL
    is_struck: bool = False


PLAIN = CellStyle()


def cell_text(value: object) -> str:
    """Of the class that tells what the spreadsheet held."""
    if isinstance(value, str):
        return cleaned(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Exact(f"{value:.15g}")
    return Dated(value.isoformat()[:10] if isinstance(value, datetime.date) else value)


def refuse_far_cells(last_row: int, last_column: int, place: Place, cell: tuple[int, int]) -> None:
    """A small sheet can fill the memory with one far cell, which is named. Rows and columns count from 0."""
    if last_row >= limits.ROWS:
        fault = Invalid("too-many-rows", limit=limits.ROWS)
    elif (last_row + 1) * (last_column + 1) > limits.CELLS:
        fault = Invalid("too-many-cells", limit=limits.CELLS)
    else:
        return
    row, column = cell
    raise InputError([fault.at(place._replace(line=row + 1, column=column + 1))])


class SheetBuilder:
    """Takes a sheet's cells and layout in any order. Rows and columns count from 0."""

    def __init__(self, name: str, file: str, *, hidden: bool) -> None:
        place = Place(file, sheet=name)
        self.grid = Grid(name=name, place=place, rows=[], lines=range(1, limits.ROWS + 2), hidden=hidden)
        self.hidden_rows: list[range] = []
        self.hidden_columns: list[range] = []
        self.merged: list[tuple[range, range]] = []
        """The rows and the columns of each merged range."""
        self._last_column = 0

    def put(self, row: int, column: int, text: str) -> None:
        """A blank takes no room, however far off it lies."""
        if not text:
            return
        rows = self.grid.rows
        if row >= len(rows) or column > self._last_column:
            self._last_column = max(column, self._last_column)
            refuse_far_cells(max(row, len(rows) - 1), self._last_column, self.grid.place, (row, column))
            rows.extend([] for _ in range(row + 1 - len(rows)))
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = text

    def text_at(self, row: int, column: int) -> str:
        rows = self.grid.rows
        return rows[row][column] if row < len(rows) and column < len(rows[row]) else ""

    def apply_style(self, row: int, column: int, style: CellStyle) -> None:
        text = self.text_at(row, column)
        if not text or style == PLAIN:
            return
        is_hidden = style.number_format.hides_text
        if type(text) is Exact:
            self.grid.rows[row][column] = style.number_format.cell(float(text))
            is_hidden = style.number_format.hides(float(text))
        if is_hidden:
            self.grid.doubtful_cells[row, column] = "hidden"
        elif style.is_struck:
            self.grid.doubtful_cells[row, column] = "struck"

    def finished(self) -> Grid:
        """Its rows are all of one length."""
        grid = self.grid
        width = max(map(len, grid.rows), default=0)
        for texts in grid.rows:
            texts += [""] * (width - len(texts))
        grid.hidden_rows = _within(self.hidden_rows, len(grid.rows))
        grid.hidden_columns = _within(self.hidden_columns, width)
        self._spread_merged_cells()
        return grid

    def _spread_merged_cells(self) -> None:
        """The text of a merged range is copied down its first column, and noted in `spans` for those to the right."""
        grid = self.grid
        merged_count = 0
        for rows, columns in self.merged:
            top, left = rows.start, columns.start
            text = self.text_at(top, left)
            if not text:
                continue
            rows_below = grid.rows[top + 1 : rows.stop]
            columns_beside = range(left + 1, min(columns.stop, len(grid.rows[top])))
            merged_count += len(rows_below) + len(columns_beside)
            limits.refuse_above(merged_count, limits.CELLS, "too-many-cells", grid.place)
            for texts in rows_below:
                texts[left] = text
            for column in columns_beside:
                grid.spans[top, column] = text


def _within(spans: list[range], count: int) -> frozenset[int]:
    """The numbers below `count` that are in any of the spans, which may overlap."""
    numbers: list[int] = []
    for span in sorted(spans, key=lambda span: span.start):
        first_new = numbers[-1] + 1 if numbers else 0
        numbers += range(max(span.start, first_new), min(span.stop, count))
    return frozenset(numbers)
