"""A Word document as grids: one for each table, and one for each stretch of paragraphs.

Tables are `tabla 1`, `tabla 2` and so on, with cells named as in a spreadsheet. A paragraph is cited by its number
among those outside tables.
"""

import io
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.readers.calculations.documents.texts import is_number, plain
from firecheck.readers.calculations.documents.word_text import WORD, Printer, children, setting
from firecheck.readers.tables.grids import Grid

_OLD_OR_LOCKED = b"\xd0\xcf\x11\xe0"
_MOST_COLUMNS = 1000


@dataclass
class _Cell:
    column: int
    width: int
    lines: list[str]
    is_continued: bool
    """Whether it is merged with the one above."""


@dataclass
class _Reading:
    file: str
    printer: Printer
    grids: list[Grid] = field(default_factory=list)
    table_count: int = 0
    paragraph_count: int = 0
    cell_count: int = 0

    def count_cells(self, count: int) -> None:
        self.cell_count += count
        limits.refuse_above(self.cell_count, limits.DOCUMENT_CELLS, "document-too-many-cells", Place(self.file))


def word_grids(raw: bytes, file: str, warnings: list[Problem]) -> list[Grid]:
    """In reading order, as the document would print with its tracked changes accepted."""
    body, styles = _opened(raw, Place(file))
    reading = _Reading(file, Printer(styles))
    _read_blocks(body, reading)
    if not reading.grids:
        raise InputError([Invalid("document-no-text").at(Place(file))])
    if reading.printer.hidden:
        sample = plain(" ".join(reading.printer.hidden))[:40]
        warnings.append(Invalid("document-hidden-text", text=sample).at(Place(file)))
    if any(next(body.iter(WORD + tag), None) is not None for tag in ("ins", "del", "moveTo")):
        warnings.append(Invalid("document-tracked-changes").at(Place(file)))
    if any(next(body.iter(WORD + tag), None) is not None for tag in ("object", "altChunk")):
        warnings.append(Invalid("document-embedded").at(Place(file)))
    return reading.grids


def _opened(raw: bytes, place: Place) -> tuple[Any, Any]:
    """The XML of the body and of the styles."""
    import docx
    from docx.opc.exceptions import OpcError

    if raw.startswith(_OLD_OR_LOCKED):
        is_locked = "EncryptedPackage".encode("utf-16-le") in raw
        raise InputError([Invalid("document-locked" if is_locked else "document-not-word").at(place)])
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            parts = archive.infolist()
            xml_size = sum(part.file_size for part in parts if "/media/" not in part.filename)
            limits.refuse_above(
                sum(part.file_size for part in parts), limits.UNPACKED_BYTES, "unpacks-too-large", place
            )
            limits.refuse_above(xml_size, limits.DOCUMENT_PART_BYTES, "unpacks-too-large", place)
            if archive.testzip():
                raise zipfile.BadZipFile
        document = docx.Document(io.BytesIO(raw))
        (body,) = document.element.findall(WORD + "body")
        return body, document.styles.element
    except (
        *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),  # of the archive
        *(OpcError, SyntaxError, LookupError, ValueError, AttributeError, TypeError),  # of its parts
    ):
        raise InputError([Invalid("document-not-word").at(place)]) from None


def _blocks(container: Any) -> Iterator[Any]:
    """Its paragraphs and tables, with those of each text box after the paragraph that anchors it."""
    for block in children(container, ("p", "tbl")):
        yield block
        if block.tag == WORD + "p":
            for box in Printer.text_boxes(block):
                yield from _blocks(box)


def _read_blocks(container: Any, reading: _Reading) -> None:
    for is_table, blocks in groupby(_blocks(container), key=lambda block: block.tag == WORD + "tbl"):
        if is_table:
            for table in blocks:
                _read_table(table, reading)
        else:
            _read_paragraphs(list(blocks), reading)


def _read_paragraphs(paragraphs: list[Any], reading: _Reading) -> None:
    """Lines with tabs in them make a table, and titles between them do not end it."""
    rows: list[list[str]] = []
    places: list[Place] = []
    for paragraph in paragraphs:
        reading.paragraph_count += 1
        for line in reading.printer.text(paragraph).split("\n"):
            cells = [plain(cell) for cell in line.split("\t")]
            reading.count_cells(len(cells))
            if any(cells):
                rows.append(cells)
                places.append(Place(reading.file, reading.paragraph_count))
    tabbed = [index for index, row in enumerate(rows) if sum(map(bool, row)) > 1]
    start, stop = (tabbed[0], tabbed[-1] + 1) if tabbed else (len(rows), len(rows))
    prose = [[" ".join(filter(None, row))] for row in rows]
    table = _tabbed_rows(rows[start:stop], reading)
    for part, lines in ((prose[:start], places[:start]), (table, places[start:stop]), (prose[stop:], places[stop:])):
        if part:
            reading.grids.append(Grid(name="", place=Place(reading.file), rows=part, lines=lines))


def _tabbed_rows(rows: list[list[str]], reading: _Reading) -> list[list[str]]:
    """Typists press Tab twice after a short text. If every row then has as many texts, those are the columns."""
    filled = [[cell for cell in row if cell] for row in rows]
    if len({len(row) for row in filled if len(row) > 1}) == 1:
        rows = filled
    width = max(map(len, rows), default=0)
    reading.count_cells(width * len(rows) - sum(map(len, rows)))
    return [row + [""] * (width - len(row)) for row in rows]


def _read_table(table: Any, reading: _Reading) -> None:
    """A table inside a cell comes after the table that holds it, unless it is a mere stack of lines."""
    reading.table_count += 1
    name = f"tabla {reading.table_count}"
    nested: list[Any] = []
    rows = [_cells(row, reading, nested) for row in children(table, ("tr",)) if setting(row, "trPr", "del") is None]
    width = max((cell.column + cell.width for cells in rows for cell in cells), default=0)
    grid = Grid(name=name, place=Place(reading.file, sheet=name), rows=[], lines=[])
    numbers = []
    is_stacked = [_is_stacked(cells) for cells in rows]
    for index, cells in enumerate(rows):
        has_numbers = any(is_number(line) for cell in cells for line in cell.lines)
        heads_stacks = not has_numbers and any(is_stacked[index + 1 : index + 2])
        height = max((len(cell.lines) for cell in cells), default=1) if is_stacked[index] or heads_stacks else 1
        reading.count_cells(height * width)
        _add_rows(grid, cells, width, max(height, 1))
        numbers += [index + 1] * max(height, 1)
    grid.lines = numbers
    if any(map(any, grid.rows)):
        reading.grids.append(grid)
    for inner in nested:
        _read_table(inner, reading)


def _count(text: str | None) -> int:
    return min(int(text), _MOST_COLUMNS) if text and text.isdecimal() and len(text) < 10 else 0


def _cells(row: Any, reading: _Reading, nested: list[Any]) -> list[_Cell]:
    cells: list[_Cell] = []
    column = _count(setting(row, "trPr", "gridBefore"))
    for element in children(row, ("tc",)):
        if setting(element, "tcPr", "cellDel") is not None:
            continue
        width = _count(setting(element, "tcPr", "gridSpan")) or 1
        if cells and setting(element, "tcPr", "hMerge") in ("", "continue"):
            cells[-1].width += width
        else:
            is_continued = setting(element, "tcPr", "vMerge") in ("", "continue")
            cells.append(_Cell(column, width, _lines(element, reading, nested), is_continued))
        column += width
    return cells


def _lines(cell: Any, reading: _Reading, nested: list[Any]) -> list[str]:
    lines: list[str] = []
    for block in _blocks(cell):
        if block.tag == WORD + "p":
            lines += map(plain, reading.printer.text(block).split("\n"))
            continue
        rows = [list(children(row, ("tc",))) for row in children(block, ("tr",))]
        if all(len(row) == 1 for row in rows):
            lines += [line for (inner,) in rows for line in _lines(inner, reading, nested)]
        else:
            nested.append(block)
    while lines and not lines[-1]:
        lines.pop()
    return lines


def _is_stacked(cells: list[_Cell]) -> bool:
    """Whether numbers stand over numbers, so that each line of the cells is a row."""
    return sum(max(sum(map(is_number, cell.lines)) - 1, 0) for cell in cells if len(cell.lines) > 1) > 1


def _add_rows(grid: Grid, cells: list[_Cell], width: int, height: int) -> None:
    """As in a sheet, the text of merged cells is copied down their first column, and noted in `spans` to the right."""
    for level in range(height):
        row = [""] * width
        for cell in cells:
            if cell.is_continued:
                row[cell.column] = grid.rows[-1][cell.column] if grid.rows else ""
                continue
            text = " ".join(filter(None, cell.lines if height == 1 else cell.lines[level : level + 1]))
            row[cell.column] = text
            if text:
                beside = range(cell.column + 1, cell.column + cell.width)
                grid.spans.update({(len(grid.rows), column): text for column in beside})
        grid.rows.append(row)
