"""Writes a Document as a workbook: a sheet for what leads, and one for each chapter. No cell is a formula."""

import datetime
import io
import math
import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import accumulate
from typing import Any

from firecheck.models.supporting.office import Office
from firecheck.reports.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Line,
    Paragraph,
    Section,
    Signature,
    Table,
    plain,
)
from firecheck.reports.wording.wording import Wording

HEADING_FILL = "#E8ECF2"
WIDEST = 60
"""Of a column, in characters."""
PROSE = 130
"""The width of the cells over which a sentence runs, in characters."""


def new_workbook(buffer: io.BytesIO, date: datetime.date | None = None) -> Any:
    import xlsxwriter

    book = xlsxwriter.Workbook(buffer, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False})
    created = datetime.datetime.combine(date or datetime.date(2000, 1, 1), datetime.time())
    book.set_properties({"created": created})
    return book


def workbook(document: Document, say: Wording, office: Office, date: datetime.date | None) -> bytes:
    buffer = io.BytesIO()
    book = new_workbook(buffer, date)
    cell_format = cache(lambda **options: book.add_format({"valign": "top", **options}))
    chapters = [block for block in document.blocks if isinstance(block, Section) and block.look == "chapter"]
    other_blocks = [block for block in document.blocks if block not in chapters]
    heading = [Paragraph(text) for text in (office.head.name, *office.head.lines, document.title) if text]
    leading = Section(document.subject, [*heading, *other_blocks])
    taken: set[str] = set()
    for section in (leading, *chapters):
        title = say("summary") if section is leading else plain(section.title)
        name = _sheet_name(title, taken)
        taken.add(name.lower())
        _Sheet(book.add_worksheet(name), cell_format, section).write()
    book.close()
    return buffer.getvalue()


def _sheet_name(title: str, taken: set[str]) -> str:
    """One that Excel accepts, and that in lower case is not `taken`."""
    base = " ".join(re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title).split()) or "-"
    name = base[:31].strip()
    number = 1
    while name.lower() in taken:
        number += 1
        name = f"{base[:25].strip()} ({number})"
    return name


def _flat(blocks: Iterable[Block]) -> Iterable[Block]:
    for block in blocks:
        yield block
        if isinstance(block, Section):
            yield from _flat(block.blocks)


def _column_widths(tables: Iterable[Table]) -> list[int]:
    """To suit every table of a sheet, with more columns if sentences would lack room."""
    widths: list[int] = []
    for table in tables:
        for i, column in enumerate(table.columns):
            if i == len(widths):
                widths.append(8)
            texts = [*column.heading.split(), column.unit, *(plain(row[i]) for row in table.rows[:500])]
            longest = max(map(len, texts))
            widths[i] = max(widths[i], min(longest + 3, WIDEST))
    while sum(widths) < PROSE * 0.7 or len(widths) < 2:
        widths.append(20)
    return widths


class _Sheet:
    def __init__(self, sheet: Any, cell_format: Any, section: Section) -> None:
        self.sheet = sheet
        self.cell_format = cell_format
        self.row = 0
        self.blocks = list(_flat([section]))
        self.tables = [block for block in self.blocks if isinstance(block, Table)]
        self.widths = _column_widths(self.tables)
        edges_within_prose = [edge for edge in accumulate(self.widths) if edge <= PROSE]
        self.prose_columns = max(2, len(edges_within_prose))

    def write(self) -> None:
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        for i, width in enumerate(self.widths):
            self.sheet.set_column(i, i, width)
        for block in self.blocks:
            match block:
                case Section():
                    if self.row > 0:
                        self.row += 1
                    self._prose([plain(block.title)], bold=True, font_size=14 if block.look == "chapter" else 11)
                case Paragraph():
                    self._prose([plain(block.text) + (f" {'_' * 30}" if block.to_sign else "")])
                case Bullets():
                    self._prose(f"{'☐' if block.boxes else '•'} {plain(text)}" for text in block.entries)
                case Banner():
                    self._prose([f"{block.word}. {block.text}"], bold=True, font_size=13)
                    self._prose(block.lines)
                case Signature():
                    self._prose(f"{label}: {name or '_' * 30}" for label, name in block.fields)
                case Table():
                    self._table(block)

    def _prose(self, texts: Iterable[str], **options: object) -> None:
        prose_format = self.cell_format(text_wrap=True, **options)
        width = sum(self.widths[: self.prose_columns])
        # Only headings have options, and their letters are larger.
        letter_width = 1.4 if options else 1
        line_height = 19 if options else 15
        for text in texts:
            self.sheet.merge_range(self.row, 0, self.row, self.prose_columns - 1, "", prose_format)
            self.sheet.write_string(self.row, 0, text, prose_format)
            lines = math.ceil(len(text) * letter_width / width)
            self.sheet.set_row(self.row, min(line_height * max(lines, 1), 409))
            self.row += 1

    def _table(self, table: Table) -> None:
        if table.headed:
            heading_format = self.cell_format(bold=True, bg_color=HEADING_FILL, bottom=1, text_wrap=True)
            for i, column in enumerate(table.columns):
                heading = f"{column.heading} ({column.unit})" if column.unit else column.heading
                self.sheet.write_string(self.row, i, heading, heading_format)
            if len(self.tables) == 1:
                self.sheet.autofilter(self.row, 0, self.row + len(table.rows), len(table.columns) - 1)
                if self.row < 4:
                    self.sheet.freeze_panes(self.row + 1, 0)
            self.row += 1
        for cells in table.rows:
            self._cells(cells)
        self.row += 1

    def _cells(self, cells: Sequence[Line]) -> None:
        for i, cell in enumerate(cells):
            number = cell[0].number if len(cell) == 1 else None
            if number is not None and math.isfinite(number):
                decimals = len(cell[0].text.partition(".")[2])
                pattern = f"0.{'0' * decimals}" if decimals else "0"
                self.sheet.write_number(self.row, i, number, self.cell_format(num_format=pattern))
            elif cell:
                text = plain(cell, "\n")
                wraps = len(text) < 3 * WIDEST or "\n" in text
                self.sheet.write_string(self.row, i, text, self.cell_format(text_wrap=wraps))
        self.row += 1
