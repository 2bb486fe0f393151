"""Writes a Document as a workbook: a sheet for what leads, and one for each chapter. No cell is a formula."""

import datetime
import io
import math
import re
from collections.abc import Iterable, Sequence
from functools import cache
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

WIDEST, PROSE = 60, 130
"""In characters: a column, and the cells over which a sentence runs."""


def new_workbook(buffer: io.BytesIO, date: datetime.date | None = None) -> Any:
    import xlsxwriter

    book = xlsxwriter.Workbook(buffer, {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False})
    book.set_properties({"created": datetime.datetime.combine(date or datetime.date(2000, 1, 1), datetime.time())})
    return book


def workbook(document: Document, say: Wording, office: Office, date: datetime.date | None) -> bytes:
    buffer = io.BytesIO()
    book = new_workbook(buffer, date)
    look = cache(lambda **options: book.add_format({"valign": "top", **options}))
    chapters = [each for each in document.blocks if isinstance(each, Section) and each.look == "chapter"]
    heading = [Paragraph(text) for text in (office.head.name, *office.head.lines, document.title) if text]
    leading = Section(document.subject, [*heading, *(each for each in document.blocks if each not in chapters)])
    taken: set[str] = set()
    for section in (leading, *chapters):
        name = _sheet_name(say("summary") if section is leading else plain(section.title), taken)
        _Sheet(book.add_worksheet(name), look, section).write()
    book.close()
    return buffer.getvalue()


def _sheet_name(title: str, taken: set[str]) -> str:
    base = " ".join(re.sub(r"[\[\]:*?/\\'\x00-\x1f]", " ", title).split()) or "-"
    names = (base[:31].strip() if i == 1 else f"{base[:25].strip()} ({i})" for i in range(1, len(taken) + 2))
    taken.add((name := next(each for each in names if each.lower() not in taken)).lower())
    return name


def _flat(blocks: Iterable[Block]) -> Iterable[Block]:
    for block in blocks:
        yield block
        yield from _flat(block.blocks) if isinstance(block, Section) else ()


class _Sheet:
    def __init__(self, sheet: Any, look: Any, section: Section) -> None:
        self.sheet, self.look, self.row = sheet, look, 0
        self.blocks = list(_flat([section]))
        self.tables = [each for each in self.blocks if isinstance(each, Table)]
        self.widths: list[int] = []
        for table in self.tables:
            for i, column in enumerate(table.columns):
                texts = [*column.heading.split(), column.unit, *(plain(row[i]) for row in table.rows[:500])]
                self.widths += [8] * (i == len(self.widths))
                self.widths[i] = max(self.widths[i], min(max(map(len, texts)) + 3, WIDEST))
        while sum(self.widths) < PROSE * 0.7 or len(self.widths) < 2:
            self.widths.append(20)
        self.span = max(2, sum(sum(self.widths[: i + 1]) <= PROSE for i in range(len(self.widths))))

    def write(self) -> None:
        self.sheet.set_landscape()
        self.sheet.fit_to_pages(1, 0)
        for i, width in enumerate(self.widths):
            self.sheet.set_column(i, i, width)
        for block in self.blocks:
            match block:
                case Section():
                    self.row += bool(self.row)
                    self._prose([plain(block.title)], bold=True, font_size=14 if block.look == "chapter" else 11)
                case Paragraph():
                    self._prose([plain(block.text)])
                case Bullets():
                    self._prose(f"• {plain(each)}" for each in block.entries)
                case Banner():
                    self._prose([f"{block.word}. {block.text}"], bold=True, font_size=13)
                    self._prose(block.lines)
                case Signature():
                    self._prose(f"{label}: {name or '_' * 30}" for label, name in block.fields)
                case Table():
                    self._table(block)

    def _prose(self, texts: Iterable[str], **options: object) -> None:
        look = self.look(text_wrap=True, **options)
        for text in texts:
            self.sheet.merge_range(self.row, 0, self.row, self.span - 1, "", look)
            self.sheet.write_string(self.row, 0, text, look)
            lines = math.ceil(len(text) * (1.4 if options else 1) / sum(self.widths[: self.span]))
            self.sheet.set_row(self.row, min((19 if options else 15) * max(lines, 1), 409))
            self.row += 1

    def _table(self, table: Table) -> None:
        if table.headed:
            look = self.look(bold=True, bg_color="#E8ECF2", bottom=1, text_wrap=True)
            for i, column in enumerate(table.columns):
                self.sheet.write_string(self.row, i, column.heading + (column.unit and f" ({column.unit})"), look)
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
            if len(cell) == 1 and (number := cell[0].number) is not None and math.isfinite(number):
                decimals = len(cell[0].text.partition(".")[2])
                self.sheet.write_number(self.row, i, number, self.look(num_format=f"0.{'0' * decimals}".rstrip(".")))
            elif cell:
                self.sheet.write_string(
                    self.row, i, text := plain(cell, "\n"), self.look(text_wrap=len(text) < 3 * WIDEST)
                )
        self.row += 1
