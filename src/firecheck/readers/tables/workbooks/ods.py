"""Reads an OpenDocument workbook, a row at a time.

calamine tells nothing of its hidden rows, merged cells, errors or formats, and makes room for every repeated cell.
"""

import io
import re
from bisect import bisect_right
from collections.abc import Callable, Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from firecheck.models import limits
from firecheck.readers.tables.grids import Broken, Dated, Grid
from firecheck.readers.tables.workbooks.archive import Archive
from firecheck.readers.tables.workbooks.number_formats import GENERAL, number_format
from firecheck.readers.tables.workbooks.ods_styles import OdsStyles, attributes_of, local_name
from firecheck.readers.tables.workbooks.sheet import LEAST_HEIGHT, LEAST_WIDTH, SheetBuilder, cell_text

_MANUAL_CALCULATION = re.compile(rb"""name=["']AutoCalculate["'][^<>]*>false""")
_GROUPS = ("table-row-group", "table-column-group")
_MOST_SPACES = 100
"""Of one run, which the file gives as a count."""


def ods_grids(archive: Archive, wanted: Callable[[str], object]) -> Iterator[Grid]:
    styles = OdsStyles()
    if common_styles := archive.xml("styles.xml"):
        for group in ElementTree.fromstring(common_styles).iterfind("{*}styles"):
            styles.add_all(group)
    is_manual = bool(_MANUAL_CALCULATION.search(archive.xml("settings.xml")))
    sheet = None
    open_tables = 0  # a cell or a shape may hold a table of its own
    for event, element in ElementTree.iterparse(io.BytesIO(archive.xml("content.xml")), ("start", "end")):
        name = local_name(element)
        if name == "automatic-styles" and event == "end":
            styles.add_all(element)
        elif name == "table" and event == "start":
            open_tables += 1
            if open_tables == 1:
                sheet = _Sheet(element, archive.file, styles, is_manual=is_manual)
                is_wanted = wanted(sheet.builder.grid.name)
        elif name == "table":
            open_tables -= 1
            if sheet and open_tables == 0 and sheet.builder.grid.name:
                yield sheet.builder.finished()
        elif sheet and open_tables == 1:
            if is_wanted:
                sheet.take(event, name, element)
            if name == "table-row" and event == "end":
                element.clear()
    if sheet is None:
        raise ValueError("it has no sheet")


class _Sheet:
    """One that is being read. Rows and columns count from 0."""

    def __init__(self, table: Element, file: str, styles: OdsStyles, *, is_manual: bool) -> None:
        stated = attributes_of(table)
        is_hidden = styles.stated("table", stated.get("style-name", ""), "display") == "false"
        self.builder = SheetBuilder(stated.get("name", ""), file, hidden=is_hidden)
        self.styles = styles
        self.is_manual = is_manual
        self.next_row = 0
        self.column_starts = [0]
        self.column_styles: list[str] = []
        """For each run of columns, the style of the cells that state none."""
        self.groups_collapsed: list[bool] = []
        """For each group of rows or columns that the reading is within."""

    def take(self, event: str, name: str, element: Element) -> None:
        if name in _GROUPS and event == "start":
            self.groups_collapsed.append(attributes_of(element).get("display") == "false")
        elif name in _GROUPS:
            self.groups_collapsed.pop()
        elif name == "table-column" and event == "end":
            self._add_columns(attributes_of(element))
        elif name == "table-row" and event == "end":
            self._add_rows(element)

    def _is_hidden(self, stated: dict[str, str]) -> bool:
        return stated.get("visibility", "visible") != "visible" or any(self.groups_collapsed)

    def _add_columns(self, stated: dict[str, str]) -> None:
        columns = _run(self.column_starts[-1], stated, "number-columns-repeated")
        self.column_starts.append(columns.stop)
        self.column_styles.append(stated.get("default-cell-style-name", ""))
        width = self.styles.points("table-column", stated.get("style-name", ""), "column-width")
        if self._is_hidden(stated) or width < LEAST_WIDTH:
            self.builder.hidden_columns.append(columns)

    def _add_rows(self, element: Element) -> None:
        stated = attributes_of(element)
        rows = _run(self.next_row, stated, "number-rows-repeated")
        self.next_row = rows.stop
        height = self.styles.points("table-row", stated.get("style-name", ""), "row-height")
        if self._is_hidden(stated) or height < LEAST_HEIGHT:
            self.builder.hidden_rows.append(rows)
        columns = range(0)
        for cell in element:
            cell_stated = attributes_of(cell)
            columns = _run(columns.stop, cell_stated, "number-columns-repeated")
            cell_stated.setdefault("style-name", stated.get("default-cell-style-name", ""))
            self._add_cells(rows, columns, cell, cell_stated)

    def _add_cells(self, rows: range, columns: range, cell: Element, stated: dict[str, str]) -> None:
        text = _text(cell, stated)
        if not text:
            return
        builder = self.builder
        builder.put(rows[-1], columns[-1], text)  # the farthest goes first, so that too many are refused at once
        limits.refuse_above(
            len(text) * len(rows) * len(columns), limits.UNPACKED_BYTES, "unpacks-too-large", builder.grid.place
        )
        span_styles = [attributes_of(span).get("style-name", "") for span in cell.iterfind("{*}p//{*}span")]
        is_partly_struck = any(self.styles.is_struck("text", name) for name in span_styles)
        for column in columns:
            style = self.styles.of_cell(stated["style-name"] or self._column_style(column))
            if stated.get("value-type") == "percentage" and style.number_format == GENERAL:
                style = style._replace(number_format=number_format("General%"))
            if is_partly_struck:
                style = style._replace(is_struck=True)
            for row in rows:
                builder.put(row, column, text)
                builder.apply_style(row, column, style)
                if self.is_manual and "formula" in stated:
                    builder.grid.doubtful_cells[row, column] = "stale"
        merged_rows = _run(rows.start, stated, "number-rows-spanned")
        merged_columns = _run(columns.start, stated, "number-columns-spanned")
        if len(merged_rows) > 1 or len(merged_columns) > 1:
            builder.merged.append((merged_rows, merged_columns))

    def _column_style(self, column: int) -> str:
        run = bisect_right(self.column_starts, column) - 1
        return self.column_styles[run] if run < len(self.column_styles) else ""


def _run(start: int, stated: dict[str, str], count_name: str) -> range:
    count = int(stated.get(count_name, 1))
    if count < 1:
        raise ValueError(count_name)
    return range(start, start + count)


def _text(cell: Element, stated: dict[str, str]) -> str:
    kind = stated.get("value-type")
    if kind in ("float", "percentage", "currency"):
        return cell_text(float(stated["value"]))
    if kind == "boolean":
        return cell_text(stated["boolean-value"] in ("true", "1"))
    if kind == "date":
        return Dated(stated["date-value"][:10])
    paragraphs = cell.findall("{*}p")
    shown = "\n".join(map(_words_in, paragraphs))
    if kind == "time":
        return Dated(shown or stated["time-value"])
    if kind == "error" or ("formula" in stated and re.fullmatch(r"#[A-Z/0]+[!?]|#N/A|Err:\d+", shown)):
        return Broken("error-cell")
    if "formula" in stated and kind is None and not paragraphs:
        return Broken("no-stored-value")
    return cell_text(stated.get("string-value") or shown)


def _words_in(element: Element) -> str:
    name = local_name(element)
    if name == "s":
        return " " * min(int(attributes_of(element).get("c", 1)), _MOST_SPACES)
    if name in ("tab", "line-break"):
        return "\t" if name == "tab" else "\n"
    return (element.text or "") + "".join(_words_in(inner) + (inner.tail or "") for inner in element)
