"""Finds the cell of any key in the user's workbook, and adds the row, column or sheet where there is none."""

from typing import Any, NamedTuple

from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.fields import Day, Measure
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.names import folded, section_named, section_title
from firecheck.readers.spelling.normalise import Field
from firecheck.readers.tables.assembly import section_of
from firecheck.readers.tables.grids import Grid
from firecheck.readers.tables.layouts import layout_of
from firecheck.readers.tables.workbooks import workbook_grids
from firecheck.reports.formats.workbook import HEADING_FILL
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.xlsx.book import Book
from firecheck.writers.editing.xlsx.sheet import Area, OpenSheet
from firecheck.writers.editing.xlsx.styles import GENERAL, PLAIN_NUMBERS, SHORT_DATE, TEXT, Look, rgb
from firecheck.writers.table_words import TableWords, holds_a_number

HEADING = Look(fill=rgb(HEADING_FILL.removeprefix("#")), bold=True, wrapped=True)


class ValueCell(NamedTuple):
    """Where the value of one key goes."""

    sheet: OpenSheet
    row: int
    column: int
    unit: str = ""
    """That of its heading or label."""

    @property
    def area(self) -> Area:
        return Area(self.row, self.column, self.row, self.column)


class ProjectSheets:
    """A project's workbook, open for changes. What is added is in the language that its sheets are named in."""

    def __init__(self, raw: bytes, file: str, units: UnitSystem, lang: Language) -> None:
        """`units` are those of a bare number, and `lang` serves where the names do not tell."""
        self.file = file
        self.book = Book(raw, file)
        self.grids: dict[str, Grid] = {}
        """By section, as they were read."""
        for grid in workbook_grids(raw, file, wanted=section_named):
            if section := section_of(grid):
                self.grids[section] = grid
        self.units = units
        self.say = Wording(self._language() or lang, units)
        self.words = TableWords(units, self.say)

    def _language(self) -> Language | None:
        names = {section: folded(grid.name) for section, grid in self.grids.items()}
        english = sum(name == folded(section_title(section, "en")) for section, name in names.items())
        spanish = sum(name == folded(section_title(section, "es")) for section, name in names.items())
        if english == spanish:
            return None
        return "en" if english > spanish else "es"

    def sheet_of(self, section: str) -> tuple[OpenSheet, Grid]:
        """It is added if the workbook has none."""
        if section not in self.grids:
            sheet = self.book.add_sheet(section_title(section, self.say.lang), numbered="{number} {name}")
            sheet.freeze_first_row()
            self.grids[section] = Grid(sheet.name, Place(self.file, sheet=sheet.name), rows=[], lines=())
        return self.book.sheet(self.grids[section].name), self.grids[section]

    def input_look(self, sheet: OpenSheet, field: Field) -> Look:
        """Of a cell that is new. Excel reads a date in the user's own order, and makes none of an id or a size."""
        number_format = GENERAL if holds_a_number(field) else TEXT
        if isinstance(field.reader, Day):
            number_format = SHORT_DATE
        return Look(number_format=number_format, unlocked=sheet.is_protected)

    def add_help(self, sheet: OpenSheet, area: Area, section: str, key: str) -> None:
        field = layout_of(section).fields[key]
        drop_down = self.book.drop_down(self.words.choices(field))
        sheet.add_validation(area, self.words.help(section, key, field), drop_down)

    def put(self, cell: ValueCell, section: str, key: str, value: Any) -> None:
        """A value as `typed` gives it. A bare number keeps its unit, whichever the heading or the format shows."""
        sheet, row, column, heading_unit = cell
        if sheet.leads_other_formulas(row, column):
            place = Place(self.file, row + 1, sheet.name, column + 1)
            raise InputError([Invalid("cell-leads-formulas").at(place, key)])
        field = layout_of(section).fields[key]
        content = self.words.cell(field, key, value)
        if not isinstance(content, str) and isinstance(field.reader, Measure):
            unit = self.units.label("bore" if field.reader.kind == "size" else field.reader.kind)
            if unit and heading_unit not in ("", unit):
                content = self.words.cell(field, key, f"{content} {unit}")
            elif not unit and heading_unit == "%":
                content = f"{content * 100:.12g} %"
            if self.book.styles.number_format(sheet.style(row, column)) not in PLAIN_NUMBERS:
                self.book.restyle(sheet, row, column, Look(number_format=GENERAL))
        elif field.shape == "pairs" and heading_unit and key == "curve":
            content = self.words.cell(field, key, [self._curve_point(*point) for point in value])
        sheet.put(row, column, content)

    def _curve_point(self, flow: float | str, pressure: float | str) -> list[str]:
        figures = ((flow, "flow"), (pressure, "pressure"))
        return [figure if isinstance(figure, str) else f"{figure} {self.units.label(kind)}" for figure, kind in figures]
