"""Lays the rows out as a workbook. What people wrote stays text, and so do clauses."""

import datetime
import io
import math
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from firecheck.models.version import __version__
from firecheck.readers.supporting.confirmation_rows import TO_FILL, workbook_names
from firecheck.readers.tables.grids import Broken, Dated, Exact, Formatted
from firecheck.reports.formats.workbook import HEADING_FILL, new_workbook
from firecheck.reports.wording.wording import Wording
from firecheck.writers.confirmations.rows import ExportedRow, ExportedRows

_WIDTHS = {
    "use": 10,
    "document": 14,
    "clause": 13,
    "title": 24,
    "why": 30,
    "applies": 46,
    "asks": 46,
    "supports": 80,
    "basis": 34,
    "figure_confirmed": 12,
    "clause_confirmed": 12,
    "corrected_clause": 14,
    "by": 20,
    "date": 11,
    "note": 32,
    "pack": 13,
    "id": 30,
    "fingerprint": 44,
}
"""Of each column, in their order."""
_FROZEN_COLUMNS = 4
_TEXT_COLUMNS = ("clause", "figure_confirmed", "clause_confirmed", "corrected_clause", "by", "note", "pack", "id")
_ADDED_WIDTH = 20
_GUIDE_WIDTH = 120
_FONT_SIZE = 9
_LINE_HEIGHT = 12
_LETTERS_IN_A_WIDTH = 1.25
"""Widths are in digits of the default font, which is larger."""
_TALLEST = 409


def confirmations_workbook(rows: ExportedRows, say: Wording, date: datetime.date) -> bytes:
    buffer = io.BytesIO()
    book = new_workbook(buffer, date)
    cell_format = cache(lambda **options: book.add_format({"valign": "top", "text_wrap": True, **options}))
    names = workbook_names()["sheets"]
    _write_guide(book.add_worksheet(names["guide"][say.lang]), cell_format, _guide(rows, say, date))
    for name, sheet_rows in (("rules", rows.rules), ("supports", rows.supports), ("kept", rows.kept)):
        if sheet_rows:
            keys = [key for key in _WIDTHS if key != "why" or name == "kept"]
            _Sheet(book.add_worksheet(names[name][say.lang]), cell_format, keys, sheet_rows, say).write()
    book.close()
    return buffer.getvalue()


def _guide(rows: ExportedRows, say: Wording, date: datetime.date) -> list[str]:
    source = "projects" if rows.use.names else "examples"
    return [
        say("guide.title"),
        *say("guide.steps").splitlines(),
        say(f"guide.order.{source}", n=rows.use.projects, names=say.some(rows.use.names)),
        say("basis-key"),
        say("guide.made", version=__version__, date=date.isoformat()),
    ]


def _write_guide(sheet: Any, cell_format: Any, paragraphs: Sequence[str]) -> None:
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 0)
    sheet.set_column(0, 0, _GUIDE_WIDTH)
    for number, text in enumerate(paragraphs):
        sheet.write_string(number, 0, text, cell_format() if number else cell_format(bold=True, font_size=14))
        sheet.set_row(number, 15 * math.ceil(len(text) / _GUIDE_WIDTH) + 10)


def _line_count(text: str, width: int) -> int:
    return sum(math.ceil(len(line) / (width * _LETTERS_IN_A_WIDTH - 4)) or 1 for line in text.split("\n"))


class _Sheet:
    def __init__(
        self, sheet: Any, cell_format: Any, keys: list[str], rows: Sequence[ExportedRow], say: Wording
    ) -> None:
        self.sheet = sheet
        self.cell_format = cell_format
        self.keys = keys
        self.rows = rows
        self.say = say
        self.added: list[str] = []
        for row in rows:
            self.added += [heading for heading in row.added_cells if heading not in self.added]

    def write(self) -> None:
        headings = [workbook_names()["columns"][key][self.say.lang] for key in self.keys] + self.added
        widths = [_WIDTHS[key] for key in self.keys] + [_ADDED_WIDTH] * len(self.added)
        heading_format = self.cell_format(bold=True, font_size=_FONT_SIZE, bg_color=HEADING_FILL, bottom=1)
        for column, (heading, width) in enumerate(zip(headings, widths, strict=True)):
            self.sheet.set_column(column, column, width)
            self.sheet.write_string(0, column, heading, heading_format)
        self.sheet.set_row(0, 3 * _LINE_HEIGHT)
        for number, row in enumerate(self.rows, 1):
            texts = [row.cells.get(key, "") for key in self.keys]
            texts += [row.added_cells.get(heading, "") for heading in self.added]
            for column, text in enumerate(texts):
                key = self.keys[column] if column < len(self.keys) else ""
                self._write_cell(number, column, key, text, is_struck=key in row.struck)
            lines = max(map(_line_count, texts, widths))
            self.sheet.set_row(number, min(lines * _LINE_HEIGHT + 4, _TALLEST))
        self._add_drop_downs()
        self.sheet.autofilter(0, 0, len(self.rows), len(headings) - 1)
        self.sheet.freeze_panes(1, _FROZEN_COLUMNS)
        self.sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(0)

    def _write_cell(self, row: int, column: int, key: str, text: str, *, is_struck: bool) -> None:
        """A cell that is carried over keeps its type: a clause that became a number must not come back as text."""
        options: dict[str, object] = {"font_size": _FONT_SIZE, "border": 1, "border_color": "#D0D5DD", "align": "left"}
        if key in TO_FILL:
            options |= {"bg_color": "#FFF8D6", "font_strikeout": is_struck}
        date = _as_date(text)
        if date or (key == "date" and not isinstance(text, Exact)):
            options["num_format"] = "yyyy-mm-dd"
        elif key in _TEXT_COLUMNS:
            options["num_format"] = "@"
        cell_format = self.cell_format(**options)
        if date:
            self.sheet.write_datetime(row, column, date, cell_format)
        elif isinstance(text, Exact) or (key == "use" and text.isdecimal()):
            self.sheet.write_number(row, column, float(text.held if isinstance(text, Formatted) else text), cell_format)
        elif isinstance(text, Broken):
            self.sheet.write_formula(row, column, "=NA()", cell_format, "#N/A")
        elif text:
            self.sheet.write_string(row, column, text, cell_format)
        else:
            self.sheet.write_blank(row, column, None, cell_format)

    def _add_drop_downs(self) -> None:
        for key, answers in workbook_names()["answers"].items():
            choices = [words[self.say.lang][0] for words in answers.values()]
            self._validate(key, validate="list", source=choices, error_message=self.say("guide.choose"))
        earliest = datetime.date(2000, 1, 1)
        self._validate("date", validate="date", criteria=">=", value=earliest, error_message=self.say("guide.date"))

    def _validate(self, key: str, **options: object) -> None:
        column = self.keys.index(key)
        self.sheet.data_validation(1, column, len(self.rows), column, options)


def _as_date(text: str) -> datetime.date | datetime.time | None:
    if not isinstance(text, Dated):
        return None
    for kind in (datetime.date, datetime.time):
        with suppress(ValueError):
            return kind.fromisoformat(text)
    return None
