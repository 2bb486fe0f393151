"""The cells of one sheet, with its columns, drop-downs and links."""

import textwrap
from bisect import bisect_left
from collections.abc import Iterator, Mapping
from copy import deepcopy
from typing import NamedTuple

from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from firecheck.models.place import column_letters
from firecheck.writers.editing.xlsx.package import Element, Package, add_child, add_text, child_in_order

LAST_ROW, LAST_COLUMN = 1_048_575, 16_383
_ORDER = (
    "sheetPr", "dimension", "sheetViews", "sheetFormatPr", "cols", "sheetData", "sheetCalcPr", "sheetProtection",
    "protectedRanges", "scenarios", "autoFilter", "sortState", "dataConsolidate", "customSheetViews", "mergeCells",
    "phoneticPr", "conditionalFormatting", "dataValidations", "hyperlinks", "printOptions", "pageMargins",
    "pageSetup", "headerFooter", "rowBreaks", "colBreaks", "customProperties", "cellWatches", "ignoredErrors",
    "smartTags", "drawing", "legacyDrawing",
)  # fmt: skip
"""That of a sheet's parts, as far as the last that is ever added."""
_USUAL_WIDTH = 9
"""In characters."""
_LINE_HEIGHT, _GREATEST_HEIGHT = 15, 409
"""In points."""


class Area(NamedTuple):
    """A rectangle of cells, with both its ends."""

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def named(cls, reference: str) -> "Area":
        left, top, right, bottom = range_boundaries(reference)
        return cls(
            top=top - 1 if top else 0,
            left=left - 1 if left else 0,
            bottom=bottom - 1 if bottom else LAST_ROW,
            right=right - 1 if right else LAST_COLUMN,
        )

    def __str__(self) -> str:
        first, last = address(self.top, self.left), address(self.bottom, self.right)
        return first if first == last else f"{first}:{last}"

    def meets(self, other: "Area") -> bool:
        shares_rows = self.top <= other.bottom and other.top <= self.bottom
        return shares_rows and self.left <= other.right and other.left <= self.right


def address(row: int, column: int) -> str:
    return f"{column_letters(column + 1)}{row + 1}"


def position_of(cell_address: str) -> tuple[int, int]:
    row, column = coordinate_to_tuple(cell_address)
    return row - 1, column - 1


class OpenSheet:
    """One that is open for changes."""

    def __init__(self, package: Package, part: str, name: str) -> None:
        self.package = package
        self.part = part
        self.name = name
        self.root = package.root(part)
        self.lost_a_formula = False
        self._rows: dict[int, Element] = {}
        self._cells: dict[int, dict[int, Element]] = {}
        row = -1
        for element in self.child("sheetData").iterfind("{*}row"):
            row = int(element.get("r", row + 2)) - 1  # one with no number follows the one before it
            element.set("r", str(row + 1))
            self._rows[row] = element
        self._row_numbers = sorted(self._rows)

    def child(self, name: str) -> Element:
        return child_in_order(self.root, name, _ORDER)

    @property
    def is_protected(self) -> bool:
        return self.root.find("{*}sheetProtection") is not None

    def _cells_of(self, row: int) -> dict[int, Element]:
        """By their columns."""
        if row not in self._cells:
            cells = self._cells[row] = {}
            column = -1
            elements = self._rows[row].findall("{*}c") if row in self._rows else []
            for cell in elements:
                column = position_of(cell.get("r"))[1] if cell.get("r") else column + 1
                cell.set("r", address(row, column))
                cells[column] = cell
        return self._cells[row]

    def _row(self, row: int) -> Element:
        if row not in self._rows:
            element = self._rows[row] = add_child(self.child("sheetData"), "row", r=row + 1)
            position = bisect_left(self._row_numbers, row)
            if position < len(self._row_numbers):
                self._rows[self._row_numbers[position]].addprevious(element)
            self._row_numbers.insert(position, row)
        return self._rows[row]

    def _cell(self, row: int, column: int) -> Element:
        cells = self._cells_of(row)
        if column not in cells:
            style = self.style(row, column)
            row_element = self._row(row)
            row_element.attrib.pop("spans", None)
            cell = add_child(row_element, "c", r=address(row, column), s=style)
            row_element.insert(sum(other < column for other in cells), cell)
            cells[column] = cell
            self._stretch_dimension(row, column)
        return cells[column]

    def _stretch_dimension(self, row: int, column: int) -> None:
        dimension = self.root.find("{*}dimension")
        if dimension is not None:
            top, left, bottom, right = Area.named(dimension.get("ref") or "A1")
            dimension.set("ref", str(Area(min(top, row), min(left, column), max(bottom, row), max(right, column))))

    def is_empty(self, row: int, column: int) -> bool:
        """A formula that shows nothing is not."""
        cell = self._cells_of(row).get(column)
        return cell is None or len(cell) == 0

    def last_row_in_use(self) -> int:
        """-1 if it is empty."""
        for row in reversed(self._row_numbers):
            if any(len(cell) for cell in self._cells_of(row).values()):
                return row
        return -1

    def first_free_row(self) -> int:
        """Below all that it holds, and with no merged cells. It is shown, even if the unused rows were hidden."""
        row = self.last_row_in_use() + 1
        for area in sorted(self.merged_areas()):
            if area.top <= row <= area.bottom:
                row = area.bottom + 1
        self._row(row).attrib.pop("hidden", None)
        return row

    def first_free_column(self, header_row: int, start: int) -> int:
        """The first from `start` that has nothing, and no merged cells, from that row down."""
        rows = [row for row in self._row_numbers if row >= header_row]
        merged = [area for area in self.merged_areas() if area.bottom >= header_row]
        column = start
        while True:
            is_merged = any(area.left <= column <= area.right for area in merged)
            if not is_merged and all(self.is_empty(row, column) for row in rows):
                return column
            column += 1

    def put(self, row: int, column: int, value: str | float) -> None:
        """Text stays text, whatever it starts with, and "" empties the cell."""
        cell = self._cell(row, column)
        if cell.find("{*}f") is not None:
            self.lost_a_formula = True
        cell[:] = []
        for name in ("t", "cm", "vm"):
            cell.attrib.pop(name, None)
        if not isinstance(value, str):
            add_child(cell, "v").text = repr(value)
        elif value:
            cell.set("t", "inlineStr")
            add_text(add_child(cell, "is"), value)

    def leads_other_formulas(self, row: int, column: int) -> bool:
        """Whether other cells take their formula from this one, and would lose it with it."""
        cell = self._cells_of(row).get(column)
        formula = None if cell is None else cell.find("{*}f")
        return formula is not None and ":" in formula.get("ref", "")

    def style(self, row: int, column: int) -> int:
        """A cell that is not there has that of its row, or else of its column."""
        cell = self._cells_of(row).get(column)
        if cell is not None:
            return int(cell.get("s", 0))
        if row in self._rows and self._rows[row].get("customFormat") in ("1", "true"):
            return int(self._rows[row].get("s", 0))
        run = self._run_of(column)
        return 0 if run is None else int(run.get("style", 0))

    def set_style(self, row: int, column: int, style: int) -> None:
        self._cell(row, column).set("s", str(style))

    def styled_cells(self) -> Iterator[tuple[int, int, int]]:
        """The row, the column and the style of each that has one."""
        for row in self._row_numbers:
            for column, cell in self._cells_of(row).items():
                if cell.get("s"):
                    yield row, column, int(cell.get("s"))

    def _run_of(self, column: int) -> Element | None:
        """The entry that gives the width and style of this column and those like it."""
        for run in self.root.iterfind("{*}cols/{*}col"):
            if int(run.get("min")) <= column + 1 <= int(run.get("max")):
                return run
        return None

    def set_column(self, column: int, width: float, style: int) -> None:
        """It is shown, even if the unused columns were hidden."""
        runs = self.child("cols")
        number = column + 1
        run = self._run_of(column)
        if run is not None:
            runs.remove(run)
            for first, last in ((int(run.get("min")), number - 1), (number + 1, int(run.get("max")))):
                if first <= last:
                    rest = deepcopy(run)
                    rest.attrib.update({"min": str(first), "max": str(last)})
                    runs.append(rest)
        add_child(runs, "col", min=number, max=number, width=width, style=style, customWidth=1)
        runs[:] = sorted(runs, key=lambda listed: int(listed.get("min")))

    def fit_row(self, row: int, texts: Mapping[int, str]) -> None:
        """Makes it tall enough for these wrapped texts, by their columns. Not every program does so on opening."""
        lines = 1
        for column, text in texts.items():
            run = self._run_of(column)
            width = _USUAL_WIDTH if run is None else float(run.get("width", _USUAL_WIDTH))
            lines = max(lines, len(textwrap.wrap(text, max(int(width), 1))))
        element = self._row(row)
        if lines > 1 and lines * _LINE_HEIGHT > float(element.get("ht", 0)):
            element.set("ht", str(min(lines * _LINE_HEIGHT, _GREATEST_HEIGHT)))

    def merged_areas(self) -> list[Area]:
        return [Area.named(merged.get("ref")) for merged in self.root.iterfind("{*}mergeCells/{*}mergeCell")]

    def add_validation(self, area: Area, prompt: str, choices: str | None) -> None:
        """`choices` is the formula of a drop-down. A cell can have only one validation, so the user's own stands."""
        for validation in self.root.iterfind(".//{*}dataValidation"):
            references = validation.get("sqref") or validation.findtext("{*}sqref") or ""
            if any(area.meets(Area.named(reference)) for reference in references.split()):
                return
        validations = self.child("dataValidations")
        validation = add_child(
            validations, "dataValidation", allowBlank=1, showInputMessage=1, prompt=prompt[:255], sqref=area
        )
        if choices:
            validation.attrib.update({"type": "list", "showErrorMessage": "1"})
            add_child(validation, "formula1").text = choices
        validations.set("count", str(len(validations)))

    def add_link(self, row: int, column: int, location: str) -> None:
        add_child(self.child("hyperlinks"), "hyperlink", ref=address(row, column), location=location)

    def freeze_first_row(self) -> None:
        view = self.root.find("{*}sheetViews/{*}sheetView")
        add_child(view, "pane", ySplit=1, topLeftCell="A2", activePane="bottomLeft", state="frozen")

    def reference(self, area: Area) -> str:
        """As another sheet names it."""
        quoted = self.name.replace("'", "''")
        return f"'{quoted}'!{area}"

    def take_in_column(self, header_row: int, column: int, heading: str) -> None:
        """A table or a filter that ends just before a new column takes it in, or sorting would leave it behind."""
        for part in self.package.related(self.part, "table").values():
            table = self.package.root(part)
            if table.get("headerRowCount") != "0" and _widen(table, header_row, column):
                _widen(table.find("{*}autoFilter"), header_row, column)
                columns = table.find("{*}tableColumns")
                add_child(columns, "tableColumn", id=max(int(other.get("id")) for other in columns) + 1, name=heading)
                columns.set("count", str(len(columns)))
        _widen(self.root.find("{*}autoFilter"), header_row, column)


def _widen(element: Element | None, header_row: int, column: int) -> bool:
    """Whether its range starts on that row and ended just before that column."""
    if element is None or not element.get("ref"):
        return False
    area = Area.named(element.get("ref"))
    if (area.top, area.right) != (header_row, column - 1):
        return False
    element.set("ref", str(area._replace(right=column)))
    return True
