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
_WHERE = re.compile(rb"""\sr=["']([A-Z]{1,3})(\d{1,9})["']""")
_STORED = re.compile(rb"<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_SPECIAL = re.compile(rb"""<(?:\w+:)?f[\s>/]|t=["']e["']""")


def workbook_grids(raw: bytes, file: str, wanted: Callable[[str], object]) -> Iterator[Grid]:
    """A sheet whose name is not `wanted` comes with no rows."""
    import python_calamine

    place = Place(file)
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            parts = {each.filename.lstrip("/"): each for each in archive.infolist()}
            limits.refuse_above(
                sum(each.file_size for each in archive.infolist()), limits.UNPACKED_BYTES, "unpacks-too-large", place
            )
            if archive.testzip() or len(parts) < len(archive.infolist()):
                raise zipfile.BadZipFile
            main = archive.read(parts["xl/workbook.xml"])
            paths = dict(_sheet_paths(main, archive.read(parts["xl/_rels/workbook.xml.rels"])))
            shared = archive.read(parts["xl/sharedStrings.xml"]) if "xl/sharedStrings.xml" in parts else b""
            lengths = [len(each) for each in re.split(rb"<(?:\w+:)?si[\s>/]", shared)[1:]]
            broken = {
                name: _survey(archive.read(parts[path]), lengths, b"fullCalcOnLoad" in main, Place(file, sheet=name))
                for name, path in paths.items()
                if wanted(name)
            }
        book = python_calamine.CalamineWorkbook.from_filelike(io.BytesIO(raw))
        for name in paths:
            grid = Grid(name, Place(file, sheet=name), [], range(1, limits.ROWS + 2))
            yield _filled(grid, book.get_sheet_by_name(name), broken[name]) if name in broken else grid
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
        raise InputError([Invalid("not-a-workbook").at(place)]) from None


def _sheet_paths(workbook: bytes, relations: bytes) -> Iterator[tuple[str, str]]:
    if any(b"<!DOCTYPE" in each or b"\0" in each for each in (workbook, relations)):
        raise zipfile.BadZipFile
    targets = {each.attrib["Id"]: each.attrib["Target"] for each in ElementTree.fromstring(relations)}
    for sheet in ElementTree.fromstring(workbook).iterfind(".//{*}sheet"):
        target = targets[{key.rpartition("}")[2]: value for key, value in sheet.attrib.items()}["id"]]
        yield sheet.attrib["name"], posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _survey(xml: bytes, shared: list[int], uncalculated: bool, place: Place) -> dict[tuple[int, int], str]:
    """Refuses a sheet that would fill the memory, and finds the cells that a reader would take for empty or zero."""
    cells = _CELL.findall(xml)
    limits.refuse_above(len(cells), limits.CELLS, "too-many-cells", place)
    spots = _WHERE.findall(b"".join(cells))
    rows = max((int(row) for _, row in spots), default=0)
    columns = max(map(_column, {letters for letters, _ in spots}), default=0)
    if len(spots) < len(cells):  # cells may go unnumbered, one after another
        lines = re.split(rb"<(?:\w+:)?row", xml)
        rows += len(lines) + max(
            (int(found[1]) for each in lines if (found := re.match(rb"""[^>]*\sr=["'](\d+)""", each))), default=0
        )
        columns += max(each.count(b"<") for each in lines[1:])
    limits.refuse_above(rows, limits.ROWS, "too-many-rows", place)
    limits.refuse_above(rows * columns, limits.CELLS, "too-many-cells", place)
    if max(shared, default=0) * len(cells) > limits.UNPACKED_BYTES:
        used = re.findall(rb"""t=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d+)""", xml)
        limits.refuse_above(sum(shared[int(each)] for each in used), limits.UNPACKED_BYTES, "unpacks-too-large", place)
    broken = {}
    for cell in _CELL.finditer(xml) if _SPECIAL.search(xml) else ():
        body, where = xml[cell.end() : xml.find(b"c>", cell.end())], _WHERE.search(cell[0])
        stored = found[1] if (found := _STORED.search(body)) else None
        # A program that does not work its formulas out stores nothing, or a zero and a request to recalculate.
        empty = (
            stored is None
            or (stored == b"" and not re.search(rb"""t=["']str""", cell[0]))
            or (stored == b"0" and uncalculated)
        )
        fault = (
            "error-cell"
            if re.search(rb"""t=["']e["']""", cell[0])
            else "no-stored-value"
            if empty and _FORMULA.search(body)
            else None
        )
        if fault and where:
            broken[int(where[2]) - 1, _column(where[1]) - 1] = fault
        elif fault:
            raise InputError([Invalid(fault).at(place)])
    return broken


def _text(value: Any) -> str:
    if isinstance(value, str):
        return cleaned(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return Exact(f"{value:.15g}")
    return Dated(value.isoformat()[:10] if isinstance(value, datetime.date) else value)


def _filled(grid: Grid, sheet: Any, broken: dict[tuple[int, int], str]) -> Grid:
    grid.rows = rows = [[*map(_text, row)] for row in sheet.to_python(skip_empty_area=False)] if sheet.start else []
    for (row, column), fault in broken.items():
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        rows[row][column] = Broken(fault)
    merged = 0
    for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
        if top < len(rows) and left < len(rows[top]) and (text := rows[top][left]):
            below, beside = rows[top + 1 : bottom + 1], range(left + 1, min(right + 1, len(rows[top])))
            merged += len(below) + len(beside)
            limits.refuse_above(merged, limits.CELLS, "too-many-cells", grid.place)
            for cells in below:
                cells[left : left + 1] = [text] * (left < len(cells))
            grid.spans.update({(top, column): text for column in beside})
    return grid
