"""Opens a workbook as grids, once it is known to be of a bounded size."""

import datetime
import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree import ElementTree

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.tables.grids import Broken, Dated, Exact, Grid, cleaned

_CELL = re.compile(rb"<(?:\w+:)?c(\s[^<>]*)?(?<!/)>")
_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})(\d{1,9})["']""")
_STORED_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_FORMULA_OR_ERROR = re.compile(rb"""<(?:\w+:)?f[\s>/]|t=["']e["']""")

_BrokenCells = dict[tuple[int, int], str]
"""The code of the fault at each row and column, which count from 0."""


def workbook_grids(raw: bytes, file: str, wanted: Callable[[str], object]) -> Iterator[Grid]:
    """A sheet whose name is not `wanted` comes with no rows."""
    import python_calamine

    try:
        sheet_names, broken = _survey(raw, file, wanted)
        book = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(raw))
        for name in sheet_names:
            grid = Grid(name=name, place=Place(file, sheet=name), rows=[], lines=range(1, limits.ROWS + 2))
            if name in broken:
                _fill(grid, book.get_sheet_by_name(name), broken[name])
            yield grid
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        LookupError,
        RuntimeError,
        ValueError,
        ElementTree.ParseError,
        python_calamine.CalamineError,
    ):
        raise InputError([Invalid("not-a-workbook").at(Place(file))]) from None


def _survey(raw: bytes, file: str, wanted: Callable[[str], object]) -> tuple[list[str], dict[str, _BrokenCells]]:
    """The names of all the sheets, and the broken cells of each wanted one. Refuses what would fill the memory."""
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        parts = {part.filename.lstrip("/"): part for part in archive.infolist()}
        unpacked_size = sum(part.file_size for part in archive.infolist())
        limits.refuse_above(unpacked_size, limits.UNPACKED_BYTES, "unpacks-too-large", Place(file))
        if archive.testzip() or len(parts) < len(archive.infolist()):
            raise zipfile.BadZipFile
        workbook = archive.read(parts["xl/workbook.xml"])
        paths = _sheet_paths(workbook, archive.read(parts["xl/_rels/workbook.xml.rels"]))
        shared_strings = archive.read(parts["xl/sharedStrings.xml"]) if "xl/sharedStrings.xml" in parts else b""
        string_lengths = [len(string) for string in re.split(rb"<(?:\w+:)?si[\s>/]", shared_strings)[1:]]
        uncalculated = b"fullCalcOnLoad" in workbook
        broken = {}
        for name, path in paths.items():
            if wanted(name):
                xml = archive.read(parts[path])
                place = Place(file, sheet=name)
                _refuse_too_large(xml, string_lengths, place)
                broken[name] = _broken_cells(xml, uncalculated, place)
    return list(paths), broken


def _sheet_paths(workbook: bytes, relations: bytes) -> dict[str, str]:
    """The part of the archive that holds each sheet, by the sheet's name."""
    if any(b"<!DOCTYPE" in xml or b"\0" in xml for xml in (workbook, relations)):
        raise zipfile.BadZipFile
    targets = {relation.attrib["Id"]: relation.attrib["Target"] for relation in ElementTree.fromstring(relations)}
    paths = {}
    for sheet in ElementTree.fromstring(workbook).iterfind(".//{*}sheet"):
        without_namespaces = {key.rpartition("}")[2]: value for key, value in sheet.attrib.items()}
        target = targets[without_namespaces["id"]]
        paths[sheet.attrib["name"]] = posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
    return paths


def _column_number(letters: bytes) -> int:
    """1 for A, 27 for AA."""
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _refuse_too_large(xml: bytes, string_lengths: list[int], place: Place) -> None:
    """A small sheet can fill the memory with one far cell, or with a long shared string in many cells."""
    cells = _CELL.findall(xml)
    limits.refuse_above(len(cells), limits.CELLS, "too-many-cells", place)
    addresses = _ADDRESS.findall(b"".join(cells))
    rows = max((int(row) for _, row in addresses), default=0)
    columns = max(map(_column_number, {letters for letters, _ in addresses}), default=0)
    if len(addresses) < len(cells):  # cells may go unnumbered, one after another
        pieces = re.split(rb"<(?:\w+:)?row", xml)
        rows += len(pieces) + max(map(_stated_row_number, pieces))
        columns += max(row_xml.count(b"<") for row_xml in pieces[1:])
    limits.refuse_above(rows, limits.ROWS, "too-many-rows", place)
    limits.refuse_above(rows * columns, limits.CELLS, "too-many-cells", place)
    if max(string_lengths, default=0) * len(cells) > limits.UNPACKED_BYTES:
        used_strings = re.findall(rb"""t=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d+)""", xml)
        text_size = sum(string_lengths[int(index)] for index in used_strings)
        limits.refuse_above(text_size, limits.UNPACKED_BYTES, "unpacks-too-large", place)


def _stated_row_number(row_xml: bytes) -> int:
    number = re.match(rb"""[^>]*\sr=["'](\d+)""", row_xml)
    return int(number[1]) if number else 0


def _broken_cells(xml: bytes, uncalculated: bool, place: Place) -> _BrokenCells:
    """Those that a reader would take for empty or zero."""
    broken: _BrokenCells = {}
    if not _FORMULA_OR_ERROR.search(xml):
        return broken
    for tag in _CELL.finditer(xml):
        body = xml[tag.end() : xml.find(b"c>", tag.end())]
        fault = _cell_fault(tag[0], body, uncalculated)
        if fault is None:
            continue
        address = _ADDRESS.search(tag[0])
        if address is None:
            raise InputError([Invalid(fault).at(place)])
        letters, row = address.groups()
        broken[int(row) - 1, _column_number(letters) - 1] = fault
    return broken


def _cell_fault(tag: bytes, body: bytes, uncalculated: bool) -> str | None:
    if re.search(rb"""t=["']e["']""", tag):
        return "error-cell"
    if not _FORMULA.search(body):
        return None
    # A program that does not work its formulas out stores nothing, or a zero and a request to recalculate.
    stored = _STORED_VALUE.search(body)
    if stored is None:
        return "no-stored-value"
    gives_text = re.search(rb"""t=["']str""", tag)
    if (stored[1] == b"" and not gives_text) or (stored[1] == b"0" and uncalculated):
        return "no-stored-value"
    return None


def _text(value: Any) -> str:
    if isinstance(value, str):
        return cleaned(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Exact(f"{value:.15g}")
    return Dated(value.isoformat()[:10] if isinstance(value, datetime.date) else value)


def _fill(grid: Grid, sheet: Any, broken: _BrokenCells) -> None:
    if sheet.start:
        grid.rows = [list(map(_text, values)) for values in sheet.to_python(skip_empty_area=False)]
    rows = grid.rows
    for (row, column), fault in broken.items():
        while len(rows) <= row:
            rows.append([])
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = Broken(fault)
    _spread_merged_cells(grid, sheet)


def _spread_merged_cells(grid: Grid, sheet: Any) -> None:
    """The text of a merged range is copied down its first column, and noted in `spans` for those to the right."""
    rows = grid.rows
    merged_count = 0
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if top >= len(rows) or left >= len(rows[top]) or not rows[top][left]:
            continue
        text = rows[top][left]
        rows_below = rows[top + 1 : bottom + 1]
        columns_beside = range(left + 1, min(right + 1, len(rows[top])))
        merged_count += len(rows_below) + len(columns_beside)
        limits.refuse_above(merged_count, limits.CELLS, "too-many-cells", grid.place)
        for texts in rows_below:
            if left < len(texts):
                texts[left] = text
        for column in columns_beside:
            grid.spans[top, column] = text
