"""Reads a workbook of Excel 97 to 2003. xlrd does so in plain Python, where a damaged count cannot end the process."""

import io
import struct
from collections.abc import Callable, Iterator
from typing import Any

import xlrd
import xlrd.compdoc

from firecheck.readers.tables.grids import Broken, Dated, Grid
from firecheck.readers.tables.workbooks.number_formats import number_format
from firecheck.readers.tables.workbooks.sheet import (
    CHARACTER_WIDTH,
    LEAST_HEIGHT,
    LEAST_WIDTH,
    CellStyle,
    SheetBuilder,
    cell_text,
)

_FORMULA = 0x0006
_END_OF_SHEET = 0x000A
_CALCULATION_MODE = 0x000D
"""The codes of three kinds of record."""
_TWIPS_PER_POINT = 20
_STEPS_PER_CHARACTER = 256


def xls_grids(raw: bytes, file: str, wanted: Callable[[str], object]) -> Iterator[Grid]:
    if raw.startswith(xlrd.compdoc.SIGNATURE):
        _refuse_endless_chains(xlrd.compdoc.CompDoc(raw, logfile=io.StringIO()).SSAT)
    book = xlrd.open_workbook(
        file_contents=raw, logfile=io.StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
    )
    styles = [_style(book, style) for style in book.xf_list]
    for position, name in enumerate(book.sheet_names()):
        builder = SheetBuilder(name, file, hidden=bool(book._sheet_visibility[position]))
        if wanted(name):
            sheet = book.sheet_by_index(position)
            _put_cells(builder, sheet, styles)
            _put_layout(builder, sheet)
            for cell in _formulas_calculated_by_hand(book.mem, book._sh_abs_posn[position]):
                builder.grid.doubtful_cells[cell] = "stale"
            book.unload_sheet(position)
        yield builder.finished()


def _refuse_endless_chains(next_sectors: list[int]) -> None:
    """xlrd would follow a circle of short sectors for ever."""
    ending: set[int] = set()
    for first in range(len(next_sectors)):
        chain = set()
        sector = first
        while 0 <= sector < len(next_sectors) and sector not in ending:
            if sector in chain:
                raise xlrd.compdoc.CompDocError
            chain.add(sector)
            sector = next_sectors[sector]
        ending |= chain


def _style(book: Any, style: Any) -> CellStyle:
    stated = book.format_map.get(style.format_key)
    code = stated.format_str if stated else ""
    is_struck = style.font_index < len(book.font_list) and book.font_list[style.font_index].struck_out
    return CellStyle(number_format(code or ""), bool(is_struck))


def _put_cells(builder: SheetBuilder, sheet: Any, styles: list[CellStyle]) -> None:
    for row in range(sheet.nrows):
        for column, kind in enumerate(sheet.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                builder.put(row, column, _text(kind, sheet.cell_value(row, column), sheet.book.datemode))
                builder.apply_style(row, column, styles[sheet.cell_xf_index(row, column)])
    for cell, runs in sheet.rich_text_runlist_map.items():
        if any(sheet.book.font_list[font].struck_out for _, font in runs):
            builder.grid.doubtful_cells[cell] = "struck"


def _text(kind: int, value: Any, date_mode: int) -> str:
    if kind == xlrd.XL_CELL_ERROR:
        return Broken("error-cell")
    if kind == xlrd.XL_CELL_BOOLEAN:
        return cell_text(bool(value))
    if kind != xlrd.XL_CELL_DATE:
        return cell_text(value)
    try:
        moment = xlrd.xldate_as_datetime(value, date_mode)
    except (OverflowError, ValueError):
        return Dated(value)
    return cell_text(moment.time() if 0 <= value < 1 else moment)


def _put_layout(builder: SheetBuilder, sheet: Any) -> None:
    for row, layout in sheet.rowinfo_map.items():
        is_flat = not layout.has_default_height and layout.height / _TWIPS_PER_POINT < LEAST_HEIGHT
        if layout.hidden or is_flat:
            builder.hidden_rows.append(range(row, row + 1))
    for column, layout in sheet.colinfo_map.items():
        if layout.hidden or layout.width / _STEPS_PER_CHARACTER * CHARACTER_WIDTH < LEAST_WIDTH:
            builder.hidden_columns.append(range(column, column + 1))
    for top, below, left, beyond in sheet.merged_cells:
        builder.merged.append((range(top, below), range(left, beyond)))


def _formulas_calculated_by_hand(stream: bytes, start: int) -> Iterator[tuple[int, int]]:
    """The row and column of each formula, if the sheet that starts there is not calculated as it changes."""
    is_manual = False
    while start + 8 <= len(stream):
        code, length, first, second = struct.unpack_from("<4H", stream, start)
        if code == _CALCULATION_MODE:
            is_manual = first == 0
        if code == _END_OF_SHEET or (code == _FORMULA and not is_manual):
            return
        if code == _FORMULA:
            yield first, second
        start += 4 + length
