"""A PDF as grids: one for each table, however many pages it takes, and one for each stretch of prose."""

import re
import threading
import zlib
from collections.abc import Collection
from contextlib import closing, suppress
from typing import Any

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.readers.calculations.documents.layout import Page, PageLine
from firecheck.readers.calculations.documents.margins import mark_running_lines, without_page_number
from firecheck.readers.calculations.documents.spills import rejoined
from firecheck.readers.calculations.documents.tables import PageTable, tables_of
from firecheck.readers.tables.grids import Grid

_PDFIUM = threading.Lock()
"""pdfium is not thread-safe, even on separate documents."""
_PACKED_STREAM = re.compile(rb">>\s*stream\r?\n(?=[\x08\x18\x28\x38\x48\x58\x68\x78])")
_CHUNK = 16_384


def pdf_grids(raw: bytes, file: str, warnings: list[Problem], pages: Collection[int] | None = None) -> list[Grid]:
    """In reading order. `pages` counts from 1, and by default all are read."""
    _refuse_packed_bomb(raw, Place(file))
    doubts: list[Problem] = []
    with _PDFIUM:
        read = _read_pages(raw, file, pages, doubts)
    with_text = [page for page in read if page.lines]
    if not with_text:
        place = Place(file, page=read[0].number if len(read) == 1 else None)
        raise InputError([Invalid("document-no-text").at(place)])
    warnings += doubts
    mark_running_lines(with_text)
    with_text, moves = rejoined(with_text)
    for moved, beside in moves:
        warnings.append(Invalid("document-pages-joined", page=beside).at(Place(file, page=moved)))
    tables = tables_of([line for page in with_text for line in page.lines])
    asides = {line.text: line for page in with_text for line in page.asides}
    return _grids([*tables, PageTable(list(asides.values()))], file, warnings)


def _refuse_packed_bomb(raw: bytes, place: Place) -> None:
    """pdfium unpacks a whole page before anything on it can be counted. Pictures are not unpacked."""
    total = 0
    position = 0
    while stream := _PACKED_STREAM.search(raw, position):
        dictionary = raw[max(stream.start() - 1000, position) : stream.start()].rpartition(b" obj")[2]
        position = stream.end()
        if re.search(rb"/Subtype\s*/Image|/EmbeddedFile", dictionary):
            continue
        unpacker = zlib.decompressobj()
        size = 0
        with suppress(zlib.error):
            while not unpacker.eof and position < len(raw):
                chunk = raw[position : position + _CHUNK]
                size += len(unpacker.decompress(chunk))
                position += len(chunk) - len(unpacker.unused_data)
                limits.refuse_above(size, limits.DOCUMENT_PART_BYTES, "unpacks-too-large", place)
        total += size
        limits.refuse_above(total, limits.UNPACKED_BYTES, "unpacks-too-large", place)


def _read_pages(raw: bytes, file: str, chosen: Collection[int] | None, warnings: list[Problem]) -> list[Page]:
    import pypdfium2

    from firecheck.readers.calculations.documents.page import read_page

    pages = []
    character_count = 0
    with closing(_opened(raw, file)) as document:
        for number in _page_numbers(len(document), chosen, Place(file)):
            place = Place(file, page=number)
            try:
                with closing(document[number - 1]) as page, closing(page.get_textpage()) as text_page:
                    count = text_page.count_chars()
                    character_count += count
                    limits.refuse_above(count, limits.PAGE_CHARACTERS, "document-page-too-full", place)
                    limits.refuse_above(character_count, limits.CHARACTERS, "document-too-long", Place(file))
                    pages.append(read_page(page, text_page, place, warnings))
            except pypdfium2.PdfiumError:
                raise InputError([Invalid("document-not-pdf").at(place)]) from None
    return pages


def _opened(raw: bytes, file: str) -> Any:
    import pypdfium2

    try:
        return pypdfium2.PdfDocument(raw)
    except pypdfium2.PdfiumError as error:
        is_locked = error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY)
        raise InputError([Invalid("document-locked" if is_locked else "document-not-pdf").at(Place(file))]) from None


def _page_numbers(count: int, chosen: Collection[int] | None, place: Place) -> list[int]:
    limits.refuse_above(count if chosen is None else len(chosen), limits.PAGES, "document-too-many-pages", place)
    numbers = sorted(set(range(1, count + 1) if chosen is None else chosen))
    for number in numbers:
        if not 1 <= number <= count:
            raise InputError([Invalid("document-no-such-page", page=number, count=count).at(place)])
    return numbers


def _grids(tables: list[PageTable], file: str, warnings: list[Problem]) -> list[Grid]:
    """A table whose columns have other widths on the next page goes into the same grid."""
    grids: list[Grid] = []
    running_texts: set[str] = set()
    headed: tuple[list[str], Grid] | None = None  # the last table, while only running lines have followed it
    cell_count = 0
    for table in tables:
        grid = _grid(table, file, running_texts, limits.DOCUMENT_CELLS - cell_count)
        cell_count += sum(map(len, grid.rows))
        if all(line.is_running for line in table.lines):
            grids += [grid] if grid.rows else []
            continue
        if not table.header and len(grid.rows[0]) == 1 and (stray := _stray_column(table)):
            warnings.append(Invalid("document-doubt-stray-column").at(Place(file, page=stray.page)))
        if headed and (table.may_go_on or (table.header and table.headings == headed[0])):
            if len(grid.rows[0]) == len(headed[1].rows[0]):
                _extend(headed[1], grid)
                continue
            if table.may_go_on:
                warnings.append(Invalid("document-doubt-columns").at(grid.at(0)))
        grids.append(grid)
        headed = (table.headings, grid) if table.header else None
    return grids


def _stray_column(prose: PageTable) -> PageLine | None:
    """The first of many lone figures: a column that spilled off a sheet, and could not be set beside it."""
    figures = [line for line in prose.lines if line.number_count and re.search(r"\d[.,]\d", line.text)]
    return figures[0] if len(figures) > max(10, len(prose.lines) / 2) else None


def _grid(table: PageTable, file: str, running_texts: set[str], cells_left: int) -> Grid:
    """A running head or foot is given once, and a page's number never."""
    columns = table.columns()
    if len(columns) * len(table.lines) > cells_left:
        raise InputError([Invalid("document-too-many-cells", limit=limits.DOCUMENT_CELLS).at(Place(file))])
    rows: list[list[str]] = []
    places = []
    spans = {}
    for line in table.lines:
        if line.is_running and not table.header:
            words = re.sub(r"\d", "", without_page_number(line)) if line.has_page_number else line.text
            if words in running_texts or not re.search(r"[^\W\d]", words):
                continue
            running_texts.add(words)
        cells, line_spans = columns.cells(line)
        spans.update({(len(rows), column): text for column, text in line_spans.items()})
        rows.append(cells)
        places.append(Place(file, line.number, page=line.page))
    page = places[0].page if places else None
    return Grid(name=f"p.{page}", place=Place(file, page=page), rows=rows, lines=places, spans=spans)


def _extend(grid: Grid, more: Grid) -> None:
    grid.spans.update({(len(grid.rows) + row, column): text for (row, column), text in more.spans.items()})
    grid.lines = [*grid.lines, *more.lines]
    grid.rows += more.rows
