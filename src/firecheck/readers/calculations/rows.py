"""A table's rows as figures in SI, once it is settled what each column holds."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.printed import PrintedFigure
from firecheck.readers.calculations.allowances import allowance
from firecheck.readers.calculations.layout.table import Cell, FoundTable
from firecheck.readers.calculations.numbers import PrintedNumber, number_in, unit_size, with_digits_of_column
from firecheck.readers.calculations.words import FITTING_COUNT, kind_of, mentions, takes_unit

_SHOWN_AS = {"size": "bore", "roughness": "bore"}
_EXACT = ("c", "size", "minor_loss", "absolute_roughness")
"""What people choose, and do not work out."""


class ColumnReading(NamedTuple):
    """What a column is taken to hold."""

    key: str
    unit: str


TableReading = Mapping[str, ColumnReading]
"""By heading. A column that is not in it is not read."""


@dataclass
class Row:
    """That of a pipe or a node."""

    place: Place
    gap: int = 0
    closes: bool = False
    figures: dict[str, PrintedFigure] = field(default_factory=dict)
    texts: dict[str, Cell] = field(default_factory=dict)
    faults: list[Problem] = field(default_factory=list)
    """Of cells that should be numbers. They matter only if the row is used."""

    def value(self, key: str) -> float:
        """0 for a blank."""
        return self.figures[key].value if key in self.figures else 0.0

    def text(self, key: str) -> str:
        return " ".join(self.texts[key].text.split()) if key in self.texts else ""

    @property
    def words(self) -> str:
        return " ".join(self.text(key) for key in ("notes", "fittings", "material") if key in self.texts)


class TableNumbers:
    """Each column of a table read as numbers, when it is first asked for."""

    def __init__(self, table: FoundTable, mark: str | None) -> None:
        self.table = table
        self.mark = mark
        self._columns: dict[str, list[PrintedNumber | None]] = {}
        self._faults: dict[tuple[str, int], Invalid] = {}

    def column(self, heading: str) -> list[PrintedNumber | None]:
        """None for a cell that is blank or no number."""
        if heading not in self._columns:
            numbers: list[PrintedNumber | None] = []
            texts = []
            for position, row in enumerate(self.table.rows):
                number = None
                if cell := row.cells.get(heading):
                    texts.append(cell.text)
                    try:
                        number = number_in(cell.text, self.mark)
                    except Invalid as fault:
                        self._faults[heading, position] = fault
                numbers.append(number)
            self._columns[heading] = with_digits_of_column(numbers, texts)
        return self._columns[heading]

    def values(self, heading: str) -> list[float]:
        return [number.value for number in self.column(heading) if number]

    def is_numeric(self, heading: str) -> bool:
        """Whether most of its cells are numbers."""
        filled = sum(heading in row.cells for row in self.table.rows)
        return 2 * len(self.values(heading)) > filled

    def rows(self, reading: TableReading, positions: Iterable[int] | None = None) -> list[Row]:
        chosen: Sequence[int] = range(len(self.table.rows)) if positions is None else list(positions)
        rows = [Row(found.place, found.gap, found.closes) for found in map(self.table.rows.__getitem__, chosen)]
        for heading, (key, unit) in reading.items():
            is_text = kind_of(key) == "text"
            numbers = [] if is_text else self.column(heading)
            for position, row in zip(chosen, rows, strict=True):
                cell = self.table.rows[position].cells.get(heading)
                if cell is None:
                    continue
                if is_text:
                    _add_text(row, key, cell)
                elif (number := numbers[position]) and _fits(number, key):
                    row.figures[key] = _figure(number, key, unit, cell.place)
                elif mentions("pump", cell.text) or mentions("totals", cell.text):
                    _add_text(row, "notes", cell)
                else:
                    fault = self._faults.get((heading, position)) or Invalid("not-a-number", value=cell.text)
                    row.faults.append(fault.at(cell.place, heading))
        for row in rows:
            _add_vertical_length(row)
        return rows


def _add_vertical_length(row: Row) -> None:
    """Beside a horizontal length it is more pipe, and also the rise unless the row has another figure for that."""
    vertical = row.figures.pop("vertical_length", None)
    if vertical is None:
        return
    level = row.figures.get("length") or vertical._replace(key="length", value=0.0, rounding=0.0)
    row.figures["length"] = level._replace(
        value=level.value + abs(vertical.value), rounding=level.rounding + vertical.rounding
    )
    if not row.figures.keys() & {"rise", "elevation", "elevation_pressure"}:
        row.figures["rise"] = vertical._replace(key="rise")


def _add_text(row: Row, key: str, cell: Cell) -> None:
    if key in row.texts:
        cell = row.texts[key]._replace(text=f"{row.texts[key].text}, {cell.text}")
    row.texts[key] = cell


def _fits(number: PrintedNumber, key: str) -> bool:
    """Feet and inches come as inches."""
    return takes_unit(key, number.unit) or (kind_of(key) == "length" and number.unit in ("in", "cm", "mm"))


def _figure(number: PrintedNumber, key: str, column_unit: str, place: Place) -> PrintedFigure:
    """A K with no unit stays the bare number, until the flows and pressures show its unit."""
    kind = kind_of(key)
    unit = number.unit or column_unit
    size = unit_size(unit, kind)
    rounding = number.rounding
    if key in _EXACT or key.startswith(FITTING_COUNT) or (number.value == 0 and number.decimals == 0):
        rounding = 0.0
    elif kind == "length" and number.unit != "in":
        rounding = min(rounding, allowance("coarsest_length"))
    if kind == "k" and not unit:
        kind = "number"
    return PrintedFigure(key, number.value * size, _SHOWN_AS.get(kind, kind), place, rounding * size)
