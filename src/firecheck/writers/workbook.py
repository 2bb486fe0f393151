"""A project as tables: a workbook with drop-downs and help, or CSV files."""

import csv
import io
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from firecheck.models.place import Place, column_letters
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import SECTIONS
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.names import section_title
from firecheck.readers.spelling.normalise import Field
from firecheck.readers.spelling.notation import unmistakable
from firecheck.readers.tables.grids import formula_guarded
from firecheck.readers.tables.layouts import FORMS, layout_of
from firecheck.reports.formats.workbook import HEADING_FILL, new_workbook
from firecheck.reports.wording.wording import Wording
from firecheck.writers.table_words import TableWords, holds_a_number
from firecheck.writers.yaml import Data, keys_in

LONGEST_CELL = 32767
SPARE_ROWS = 2000
"""Below a table, those that keep its drop-downs."""
_WIDEST = 28
_LINE_HEIGHT = 15

_Grid = list[list[str | float]]


@dataclass(frozen=True)
class Sheet:
    """One section of a project, as a table or a form."""

    section: str
    keys: Sequence[str]
    rows: Sequence[Data] | None
    """None for a table that is yet to be filled in. A form has one row."""


def _sections(data: Data) -> dict[str, list[Data]]:
    sections = {"project": [{key: value for key, value in data.items() if key not in SECTIONS}]}
    for section in SECTIONS:
        if section in data:
            sections[section] = [data[section]] if section in FORMS else [dict(row) for row in data[section]]
    for scenario in sections.get("scenarios", ()):
        for key, value in scenario.pop("submitted", {}).items():
            if isinstance(value, dict):
                id_key = key[:-1]  # "node" in the table of nodes
                rows = [{"scenario": scenario["id"], id_key: name, **figures} for name, figures in value.items()]
                sections.setdefault(f"submitted.{key}", []).extend(rows)
            else:
                scenario[f"submitted.{key}"] = value
    return sections


def _csv_text(cell: str | float) -> str:
    return formula_guarded(cell) if isinstance(cell, str) else unmistakable(repr(cell))


class Tables:
    """A project's sheets in one language, to be written as a workbook or as CSV files."""

    def __init__(
        self, data: Data, units: UnitSystem | None, say: Wording, blank_keys: Mapping[str, Sequence[str]] | None = None
    ) -> None:
        """A starter also has `blank_keys`, by section, after those in use."""
        self.words = TableWords(units, say)
        self.say = say
        self.starter = blank_keys is not None
        self.sheets: list[Sheet] = []
        given = _sections(data)
        blank_keys = blank_keys or {}
        for section in {**given, **blank_keys}:
            keys = keys_in(given.get(section, ()))
            keys += [key for key in blank_keys.get(section, ()) if key not in keys]
            self.sheets.append(Sheet(section, keys, given.get(section)))

    def _grid(self, sheet: Sheet) -> _Grid:
        fields = layout_of(sheet.section).fields
        headings = [self.words.heading(sheet.section, key) for key in sheet.keys]
        rows: _Grid = []
        for row in sheet.rows or ():
            rows.append([self.words.cell(fields[key], key, row.get(key)) for key in sheet.keys])

        grid: _Grid = []
        if sheet.section in FORMS:
            grid.append([self.say("form.key"), self.say("form.value")])
            for i, heading in enumerate(headings):
                grid.append([heading, rows[0][i] if rows else ""])
            return grid
        if headings:
            grid.append(list(headings))
        if sheet.rows == []:
            grid.append([self.say("form.none")])
        return grid + rows

    def csv_files(self) -> dict[str, bytes]:
        """With the mark by which Excel knows UTF-8."""
        files = {}
        for sheet in self.sheets:
            buffer = io.StringIO()
            writer = csv.writer(buffer)
            for row in self._grid(sheet):
                writer.writerow([_csv_text(cell) for cell in row])
            name = section_title(sheet.section, self.say.lang).lower().replace(" ", "_")
            files[f"{name}.csv"] = buffer.getvalue().encode("utf-8-sig")
        return files

    def workbook(self) -> bytes:
        buffer = io.BytesIO()
        book = new_workbook(buffer)
        self._heading_format = book.add_format(
            {"bold": True, "bg_color": HEADING_FILL, "bottom": 1, "text_wrap": True, "valign": "top"}
        )
        self._text_format = book.add_format({"num_format": "@"})
        self._help_format = book.add_format({"font_color": "#566072"})
        self._number_format = book.add_format({"align": "right"})
        self._drop_down_ranges: dict[tuple[str, ...], str] = {}
        if self.starter:
            self._write_guide(book)
        for sheet in self.sheets:
            self._write_sheet(book.add_worksheet(section_title(sheet.section, self.say.lang)), sheet)
        lists = book.add_worksheet("_lists")
        for column, options in enumerate(self._drop_down_ranges):
            lists.write_column(0, column, options)
        lists.hide()
        book.close()
        return buffer.getvalue()

    def _write_guide(self, book: Any) -> None:
        page = book.add_worksheet(f"_{self.say('form.help')}")
        page.set_column(0, 0, 110, book.add_format({"text_wrap": True, "valign": "top"}))
        cells = []
        for paragraph in (*self.say("form.guide").splitlines(), self.say("starter.repeats")):
            cells += [paragraph, ""]
        page.write_column(0, 0, cells)

    def _format_of(self, field: Field) -> Any:
        return self._number_format if holds_a_number(field) else self._text_format

    def _write_sheet(self, page: Any, sheet: Sheet) -> None:
        fields = [layout_of(sheet.section).fields[key] for key in sheet.keys]
        grid = self._grid(sheet)
        self._write_cells(page, sheet, fields, grid)
        page.freeze_panes(1, 1)
        if sheet.section in FORMS:
            self._lay_out_form(page, sheet, fields, grid)
        else:
            self._lay_out_table(page, sheet, fields, grid)

    def _write_cells(self, page: Any, sheet: Sheet, fields: Sequence[Field], grid: _Grid) -> None:
        is_form = sheet.section in FORMS
        formats = [self._format_of(field) for field in fields]
        for row, cells in enumerate(grid):
            for column, value in enumerate(cells):
                if isinstance(value, str) and len(value) > LONGEST_CELL:
                    raise InputError([Invalid("cell-too-long").at(Place(""), sheet.section)])
                if row == 0:
                    cell_format = self._heading_format
                elif not fields or (is_form and column == 0):
                    cell_format = None
                elif is_form:
                    cell_format = formats[row - 1]
                else:
                    cell_format = formats[column]
                if value == "":
                    page.write_blank(row, column, None, cell_format)
                elif isinstance(value, str):
                    page.write_string(row, column, value, cell_format)
                else:
                    page.write_number(row, column, value, cell_format)

    def _lay_out_form(self, page: Any, sheet: Sheet, fields: Sequence[Field], grid: _Grid) -> None:
        longest = max(len(str(cells[0])) for cells in grid)
        page.set_column(0, 0, min(longest + 2, 80))
        page.set_column(1, 1, 34)
        for row, (key, field) in enumerate(zip(sheet.keys, fields, strict=True), start=1):
            page.write_string(row, 2, self.words.help(sheet.section, key, field), self._help_format)
            page.data_validation(row, 1, row, 1, self._validation(sheet.section, key, field))

    def _lay_out_table(self, page: Any, sheet: Sheet, fields: Sequence[Field], grid: _Grid) -> None:
        last_row = len(grid) + SPARE_ROWS
        heading_lines = max((len(textwrap.wrap(str(text), _WIDEST - 3)) for text in grid[0]), default=1) if grid else 1
        if heading_lines > 1:
            page.set_row(0, heading_lines * _LINE_HEIGHT)
        for column, (key, field) in enumerate(zip(sheet.keys, fields, strict=True)):
            longest = max(len(str(cells[column])) for cells in grid[:200] if column < len(cells))
            page.set_column(column, column, min(max(longest + 3, 10), _WIDEST), self._format_of(field))
            page.data_validation(1, column, last_row, column, self._validation(sheet.section, key, field))

    def _validation(self, section: str, key: str, field: Field) -> dict[str, Any]:
        hint = {"input_title": key[:32], "input_message": self.words.help(section, key, field)[:255]}
        return self._drop_down(field) | hint

    def _drop_down(self, field: Field) -> dict[str, Any]:
        options = self.words.choices(field)
        if not options:
            return {"validate": "any"}
        if options not in self._drop_down_ranges:
            letter = column_letters(len(self._drop_down_ranges) + 1)
            self._drop_down_ranges[options] = f"='_lists'!${letter}$1:${letter}${len(options)}"
        return {"validate": "list", "source": self._drop_down_ranges[options]}
