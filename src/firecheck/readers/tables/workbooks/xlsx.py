"""Reads an .xlsx workbook. calamine gives the values, once each sheet is known to be of a bounded size."""

import io
import posixpath
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple
from xml.etree import ElementTree

from firecheck.models.place import Place
from firecheck.readers.tables.grids import Broken, Grid
from firecheck.readers.tables.workbooks import xlsx_cells
from firecheck.readers.tables.workbooks.archive import Archive
from firecheck.readers.tables.workbooks.number_formats import number_format
from firecheck.readers.tables.workbooks.sheet import (
    CHARACTER_WIDTH,
    LEAST_HEIGHT,
    LEAST_WIDTH,
    PLAIN,
    CellStyle,
    SheetBuilder,
    cell_text,
)

_BUILT_IN_FORMATS = {
    **dict.fromkeys(("1", "3", "5", "6", "37", "38", "41", "42"), "0"),
    **dict.fromkeys(("2", "4", "7", "8", "39", "40", "43", "44"), "0.00"),
    "9": "0%",
    "10": "0.00%",
}
"""By their numbers, as far as they round or scale. A workbook does not spell them out."""
_MANUAL_CALCULATION = re.compile(rb"""calcMode=["']manual|calcCompleted=["'](?:0|false)""")
_SHARED_STRINGS = "xl/sharedStrings.xml"
_TRUE = (b"1", b"true")


class _ListedSheet(NamedTuple):
    name: str
    part: str
    is_hidden: bool


def xlsx_grids(archive: Archive, wanted: Callable[[str], object]) -> Iterator[Grid]:
    import python_calamine

    workbook = _Workbook(archive)
    replaced = {}
    for sheet in workbook.sheets:
        if wanted(sheet.name):
            xml = archive.xml(sheet.part)
            bounded = xlsx_cells.within_limits(xml, workbook.shared_strings, Place(archive.file, sheet=sheet.name))
            if bounded is not xml:
                replaced[sheet.part] = bounded
    book = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(archive.with_parts(replaced)))
    for sheet in workbook.sheets:
        builder = SheetBuilder(sheet.name, archive.file, hidden=sheet.is_hidden)
        if wanted(sheet.name):
            xml = archive.xml(sheet.part)
            _put_values(builder, book.get_sheet_by_name(sheet.name))
            _put_layout(builder, xml)
            workbook.mark_cells(builder, xml)
        yield builder.finished()


class _Workbook:
    """What all of its sheets share."""

    def __init__(self, archive: Archive) -> None:
        xml = archive.xml("xl/workbook.xml")
        self.sheets = _listed_sheets(xml, archive.xml("xl/_rels/workbook.xml.rels"))
        if any(sheet.part not in archive.parts for sheet in self.sheets if sheet.part.startswith("xl/worksheets")):
            raise LookupError
        self.uncalculated = b"fullCalcOnLoad" in xml
        self.is_manual = bool(_MANUAL_CALCULATION.search(xml))
        strings_xml = archive.xml(_SHARED_STRINGS)
        self.shared_strings = re.split(rb"<(?:\w+:)?si(?:\s[^<>]*|/)?>", strings_xml)[1:]
        self.has_struck_strings = xlsx_cells.has_struck_text(strings_xml)
        self.styles = _styles_that_matter(archive.xml("xl/styles.xml"))

    def mark_cells(self, builder: SheetBuilder, xml: bytes) -> None:
        """With their styles and the faults of their formulas. A sheet that has neither is not gone through."""
        has_struck_text = self.has_struck_strings or xlsx_cells.has_struck_text(xml)
        if not (self.styles or has_struck_text or xlsx_cells.has_formulas_or_errors(xml)):
            return
        for cell in xlsx_cells.cells_in(xml):
            if fault := cell.fault(uncalculated=self.uncalculated):
                builder.put(cell.row, cell.column, Broken(fault))
                continue
            style = self.styles.get(int(cell.stated.get(b"s") or 0), PLAIN)
            if has_struck_text and xlsx_cells.has_struck_text(cell.text_xml(self.shared_strings)):
                style = style._replace(is_struck=True)
            builder.apply_style(cell.row, cell.column, style)
            if self.is_manual and cell.has_formula:
                builder.grid.doubtful_cells[cell.row, cell.column] = "stale"


def _listed_sheets(workbook: bytes, relations: bytes) -> list[_ListedSheet]:
    targets = {relation.attrib["Id"]: relation.attrib["Target"] for relation in ElementTree.fromstring(relations)}
    sheets = []
    for sheet in ElementTree.fromstring(workbook).iterfind(".//{*}sheet"):
        stated = {key.rpartition("}")[2]: value for key, value in sheet.attrib.items()}
        part = posixpath.normpath(posixpath.join("/xl", targets[stated["id"]])).lstrip("/")
        sheets.append(_ListedSheet(stated["name"], part, is_hidden=stated.get("state", "visible") != "visible"))
    return sheets


def _styles_that_matter(xml: bytes) -> dict[int, CellStyle]:
    """By their numbers."""
    if not xml:
        return {}
    root = ElementTree.fromstring(xml)
    codes = dict(_BUILT_IN_FORMATS)
    for stated in root.iterfind("{*}numFmts/{*}numFmt"):
        codes[stated.get("numFmtId", "")] = stated.get("formatCode", "")
    struck_fonts = set()
    for number, font in enumerate(root.iterfind("{*}fonts/{*}font")):
        if any(strike.get("val", "1") in ("1", "true") for strike in font.iterfind("{*}strike")):
            struck_fonts.add(str(number))
    styles = {}
    for number, stated in enumerate(root.iterfind("{*}cellXfs/{*}xf")):
        shown = number_format(codes.get(stated.get("numFmtId", ""), ""))
        style = CellStyle(shown, is_struck=stated.get("fontId") in struck_fonts)
        if style != PLAIN:
            styles[number] = style
    return styles


def _put_values(builder: SheetBuilder, sheet: Any) -> None:
    if sheet.start:
        builder.grid.rows = [list(map(cell_text, values)) for values in sheet.to_python(skip_empty_area=False)]
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        builder.merged.append((range(top, bottom + 1), range(left, right + 1)))


def _put_layout(builder: SheetBuilder, xml: bytes) -> None:
    """A filter and a collapsed group mark their rows as hidden too."""
    for stated in xlsx_cells.tags_named(xml.partition(b"sheetData")[0], b"col"):
        is_narrow = b"width" in stated and float(stated[b"width"]) * CHARACTER_WIDTH < LEAST_WIDTH
        if stated.get(b"hidden") in _TRUE or is_narrow:
            builder.hidden_columns.append(range(int(stated[b"min"]) - 1, int(stated[b"max"])))
    if b"hidden" not in xml and b"ht=" not in xml.partition(b"sheetData")[2]:
        return
    number = 0
    for stated in xlsx_cells.tags_named(xml, b"row"):
        number = int(stated.get(b"r", number + 1))
        if stated.get(b"hidden") in _TRUE or float(stated.get(b"ht", LEAST_HEIGHT)) < LEAST_HEIGHT:
            builder.hidden_rows.append(range(number - 1, number))
