"""Settles what each column of a table holds: by its heading, and where that is not enough by the rows' arithmetic."""

import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from statistics import median

from firecheck.models.units import UnitSystem
from firecheck.readers.calculations.column_keys import MAY_REPEAT, Keys, Role, copies_among, possible_keys
from firecheck.readers.calculations.layout.table import ColumnHead, FoundTable
from firecheck.readers.calculations.proof.rough import rough_score
from firecheck.readers.calculations.rows import ColumnReading, Row, TableNumbers, TableReading
from firecheck.readers.calculations.words import IGNORED, kind_of, known_words

_ROWS_TRIED = 12
_FEW_READINGS = 50
_MOST_READINGS = 10_000
_DECISIVE = ("length", "fittings_length", "equipment_length", "flow", "pressure")
"""Two readings that differ in one of these are two different calculations."""


@dataclass
class SettledTable:
    """A table with the reading of its columns."""

    numbers: TableNumbers
    role: Role
    reading: TableReading
    in_doubt: dict[str, list[ColumnReading]] = field(default_factory=dict)
    """The columns that can be read in more ways than one, each as well as the other."""
    by_arithmetic: list[str] = field(default_factory=list)
    """Those whose unit is not written anywhere, and was chosen because the rows work out with it."""

    @property
    def table(self) -> FoundTable:
        return self.numbers.table

    def unread(self) -> list[ColumnHead]:
        """The columns of numbers whose headings are not understood, or whose key another column has."""
        left_out = [
            head for head in self.table.heads if head.text not in self.reading and head.text not in self.needless
        ]
        return [head for head in left_out if self.numbers.is_numeric(head.text)]

    @cached_property
    def needless(self) -> set[str]:
        """The columns that are understood, and of no use or a copy."""
        heads = [head for head in self.table.heads if head.meaning.keys]
        keys = {head.text: head.meaning.keys for head in heads}
        of_no_use = {text for text, options in keys.items() if IGNORED in options or options[0] in ("pipe", "size")}
        return set(keys) if self.role == "nodes" else of_no_use | set(copies_among(keys, self.numbers))

    def units(self) -> dict[str, str]:
        """That of the first column of each kind."""
        units: dict[str, str] = {}
        for key, unit in self.reading.values():
            if unit:
                units.setdefault(kind_of(key), unit)
        return units


def settle(
    numbers: TableNumbers, role: Role, known_units: Mapping[str, str], stated: UnitSystem | None
) -> SettledTable:
    """`known_units` are those of the document's other tables, by kind. `stated` are the project's."""
    keys = possible_keys(numbers, role)
    heads = {head.text: head for head in numbers.table.heads}
    written = _written_units(keys, heads, numbers, known_units)
    if stated is None and written.get("length") == "ft":
        stated = UnitSystem("us")
    units = _units_by_kind(keys, heads, numbers, written, stated)
    positions = _rows_to_try(numbers.table)
    scored = []
    for reading in _likely(list(_readings(keys, heads, numbers, units)), numbers):
        rows = numbers.rows(reading, positions)
        has_flow = any(key == "flow" for key, _ in reading.values())
        scored.append(((*rough_score(rows), has_flow, len(reading)), reading, rows))
    best_score, best, best_rows = max(scored, key=lambda entry: entry[0])
    settled = SettledTable(numbers, role, best)
    for score, reading, rows in scored:
        if score == best_score and _differ(rows, best_rows) and not _is_the_projects(best, reading, stated):
            _note_doubt(settled, reading)
    for heading, (key, _) in best.items():
        if len(units.get(kind_of(key), ())) > 1 and not _own_unit(heads[heading], key, numbers):
            settled.by_arithmetic.append(heading)
    return settled


def _own_unit(head: ColumnHead, key: str, numbers: TableNumbers) -> str:
    """That of its heading, or of its cells, or the one that the size of its numbers leaves."""
    kind = kind_of(key)
    if head.meaning.unit or kind in ("text", "number", "k"):
        return head.meaning.unit
    bare = [number.value for number in numbers.column(head.text) if number and not number.unit]
    written = [number.unit for number in numbers.column(head.text) if number and number.unit]
    if kind in ("size", "bore") and bare:
        if median(bare) > 12:
            return "mm"
        return "in" if median(bare) > 0.4 else "m"
    if kind == "roughness" and bare:
        return "mm" if max(bare) >= 0.001 else "m"
    if written:
        return "ft" if kind == "length" and written[0] == "in" else written[0]
    return ""


def _written_units(
    keys: Keys, heads: Mapping[str, ColumnHead], numbers: TableNumbers, known_units: Mapping[str, str]
) -> dict[str, str]:
    """That of the first column of each kind that has one, here or else in another table."""
    written = dict(known_units)
    for heading, options in reversed(keys.items()):
        key = options[0]
        unit = _own_unit(heads[heading], key, numbers)
        if unit and kind_of(key) != "text":
            written[kind_of(key)] = unit
    return written


def _units_by_kind(
    keys: Keys,
    heads: Mapping[str, ColumnHead],
    numbers: TableNumbers,
    written: Mapping[str, str],
    stated: UnitSystem | None,
) -> dict[str, list[str]]:
    """Those to try for the columns that have none of their own."""
    units: dict[str, list[str]] = {}
    for heading, options in keys.items():
        for key in options:
            kind = kind_of(key)
            usual = known_words()["usual_units"].get(kind)
            if usual and not _own_unit(heads[heading], key, numbers):
                first = [stated.label(kind)] if stated else []
                units[kind] = [written[kind]] if kind in written else list(dict.fromkeys(first + usual))
    return units


def _likely(readings: list[TableReading], numbers: TableNumbers) -> list[TableReading]:
    """Of many, those that do best on either of two full rows. One of the two may have an error."""
    if len(readings) < _FEW_READINGS:
        return readings
    rows = numbers.table.rows
    fullest = sorted(_rows_to_try(numbers.table), key=lambda position: -len(rows[position].cells))[:2]
    scores = [[rough_score([row])[0] for row in numbers.rows(reading, fullest)] for reading in readings]
    best = [max(of_a_row) for of_a_row in zip(*scores, strict=True)]
    return [reading for reading, own in zip(readings, scores, strict=True) if any(map(operator.eq, own, best))]


def _rows_to_try(table: FoundTable) -> list[int]:
    return list(range(0, len(table.rows), math.ceil(len(table.rows) / _ROWS_TRIED)))


def _readings(
    keys: Keys, heads: Mapping[str, ColumnHead], numbers: TableNumbers, units: Mapping[str, list[str]]
) -> Iterator[TableReading]:
    """The likeliest first."""
    own_units = {(heading, key): _own_unit(heads[heading], key, numbers) for heading in keys for key in keys[heading]}
    count = 0
    for assignment in _assignments(list(keys.items()), {}):
        lacking = sorted(
            {kind_of(key) for heading, key in assignment.items() if not own_units[heading, key]} & {*units}
        )
        for chosen in product(*(units[kind] for kind in lacking)):
            unit_of = dict(zip(lacking, chosen, strict=True))
            yield {
                heading: ColumnReading(key, own_units[heading, key] or unit_of.get(kind_of(key), ""))
                for heading, key in assignment.items()
            }
            count += 1
            if count >= _MOST_READINGS:
                return


def _assignments(columns: list[tuple[str, tuple[str, ...]]], taken: dict[str, str]) -> Iterator[dict[str, str]]:
    """Each way to give the columns their keys, no key twice. A column is left out only for another that has its key."""
    if not columns:
        yield taken
        return
    (heading, options), *later = columns
    for key in options:
        if key != IGNORED and (key in MAY_REPEAT or key not in taken.values()):
            yield from _assignments(later, taken | {heading: key})
    wanted_later = {key for _, later_options in later for key in later_options if kind_of(key) != "text"}
    may_be_another_column = [key for key in options if key in taken.values() or key in wanted_later]
    if IGNORED in options or (may_be_another_column and options[0] not in MAY_REPEAT):
        for assignment in _assignments(later, taken):
            if IGNORED in options or set(options) & set(assignment.values()):
                yield assignment


def _differ(rows: Sequence[Row], others: Sequence[Row]) -> bool:
    """By more than two columns for one thing, in two units, would."""
    for row, other in zip(rows, others, strict=True):
        for key in _DECISIVE:
            rounding = sum(figures[key].rounding for figures in (row.figures, other.figures) if key in figures)
            if not math.isclose(row.value(key), other.value(key), rel_tol=0.025, abs_tol=rounding):
                return True
    return False


def _is_the_projects(best: TableReading, other: TableReading, stated: UnitSystem | None) -> bool:
    """Whether the two differ only in units, and the project's own units decide."""
    if stated is None or {text: key for text, (key, _) in best.items()} != {
        text: key for text, (key, _) in other.items()
    }:
        return False
    return all(unit == stated.label(kind_of(key)) for text, (key, unit) in best.items() if other[text].unit != unit)


def _note_doubt(settled: SettledTable, other: TableReading) -> None:
    left_out = ColumnReading(IGNORED, "")
    for heading in settled.reading.keys() | other.keys():
        ours, theirs = settled.reading.get(heading, left_out), other.get(heading, left_out)
        if ours != theirs:
            readings = settled.in_doubt.setdefault(heading, [ours])
            if theirs not in readings:
                readings.append(theirs)
