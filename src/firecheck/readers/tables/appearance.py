"""Where a sheet does not show what it holds. The value is read all the same, and the doubt is reported."""

import math
from collections.abc import Iterator

from firecheck.models.place import Place, column_letters
from firecheck.models.problems import Invalid, Problem
from firecheck.models.records.fields import Measure
from firecheck.models.supporting.quantity_text import QuantityText
from firecheck.models.units import KINDS, parse_unit
from firecheck.readers.spelling.names import is_unit
from firecheck.readers.spelling.normalise import Field
from firecheck.readers.tables.grids import Formatted, Grid

_MOST_NAMED = 8
"""How many rows, columns, cells or pipes one warning lists."""


class Appearance:
    """Gathers the doubts about the cells that are read from one sheet, to give one warning of each kind."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._faults: dict[str, tuple[Invalid, Place, dict[str, None]]] = {}
        """By its code: the first fault, its place, and the name of each row, column or cell that has it."""

    def note_cell(self, place: Place) -> None:
        grid = self.grid
        if not (place.sheet and place.column and place.line):
            return
        row, column = place.line - 1, place.column - 1
        if grid.hidden:
            self._note(Invalid("sheet-doubt-hidden"), grid.place, grid.name)
        elif row in grid.hidden_rows:
            self._note(Invalid("sheet-doubt-hidden-rows"), place._replace(column=0), str(place.line))
        elif column in grid.hidden_columns:
            self._note(Invalid("sheet-doubt-hidden-columns"), place, column_letters(place.column))
        elif doubt := grid.doubtful_cells.get((row, column)):
            self._note_at_cell(Invalid(f"sheet-doubt-{doubt}-cells"), place)

    def value_of(self, cell: Formatted, field: Field, heading_unit: str, place: Place) -> str:
        """The number with the unit that it is shown in, where its key can take that unit, or else as it is held."""
        reader = field.reader
        if not isinstance(reader, Measure | QuantityText):
            return cell.held
        if cell.is_much_rounded and not cell.is_disguised:
            self._note_at_cell(Invalid("shown-rounded", shown=cell.shown, held=cell), place)
        is_plain_number = isinstance(reader, Measure) and reader.kind == "number"
        if is_plain_number and cell.unit != "%" and not cell.is_rescaled:
            return cell.held  # a count may be shown with the name of what it counts
        takes_unit = cell.unit != "" and (isinstance(reader, QuantityText) or _suits(cell.unit, reader))
        value = cell if takes_unit else cell.held
        if cell.is_disguised or (cell.unit and not takes_unit):
            self._note_at_cell(Invalid("sheet-doubt-format", shown=cell.shown, read=value), place)
        elif takes_unit and cell.unit != "%" and is_unit(heading_unit):
            if _is_same_unit(cell.unit, heading_unit):
                return cell.held  # under its heading alone, a number far from the usual is flagged
            self._note_at_cell(Invalid("sheet-doubt-two-units", shown=cell.shown, unit=heading_unit), place)
        return value

    def warnings(self) -> Iterator[Problem]:
        for fault, place, names in self._faults.values():
            yield Invalid(fault.code, where=listed(list(names)), **fault.details).at(place)

    def _note_at_cell(self, fault: Invalid, place: Place) -> None:
        self._note(fault, place, f"{column_letters(place.column)}{place.line}")

    def _note(self, fault: Invalid, place: Place, name: str) -> None:
        _, _, names = self._faults.setdefault(fault.code, (fault, place, {}))
        names[name] = None


def listed(names: list[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + ("…" if len(names) > _MOST_NAMED else "")


def _suits(unit: str, reader: Measure) -> bool:
    kind = "bore" if reader.kind == "size" else reader.kind
    return not reader.whole and parse_unit(unit).dimension == KINDS[kind].dimension


def _is_same_unit(first: str, second: str) -> bool:
    return math.isclose(parse_unit(first).factor, parse_unit(second).factor)
