"""Settles what each column of a table holds: by its heading, and where that is not enough by the rows' arithmetic."""

import math
import operator
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, product
from statistics import median
from typing import Literal

from firecheck.models import limits
from firecheck.models.units import UnitSystem
from firecheck.readers.calculations.allowances import is_most
from firecheck.readers.calculations.layout.table import ColumnHead, FoundTable
from firecheck.readers.calculations.proof.intervals import interval_of
from firecheck.readers.calculations.proof.rough import rough_score
from firecheck.readers.calculations.rows import ColumnReading, Row, TableNumbers, TableReading
from firecheck.readers.calculations.words import IGNORED, kind_of, known_words, mentions

Role = Literal["pipes", "results", "nodes"]
"""A table of pipes with their lengths; one of their flows and losses alone; or one of nodes."""
_ROWS_TRIED = 12
_SAME_FIGURE = 0.025
"""Two figures within this share are one. It allows for 10 m taken as 1 bar."""
_FEW_READINGS = 50
_MOST_READINGS = 10_000
_PAIRS = {"node": ("from", "to"), "elevation": ("elevation", "to_elevation"), "pressure": ("pressure", "to_pressure")}
_MAY_REPEAT = ("notes", "fittings")
_OF_TWO_COLUMNS = (*_PAIRS, *_MAY_REPEAT)
_OF_NODES = ("node", "elevation", "pressure", "k", "discharge", "required_flow", "required_pressure", "notes")
_IN_A_TABLE_OF_NODES = {"pipe": "node", "flow": "discharge", "material": "notes"}
_DECISIVE = ("length", "fittings_length", "equipment_length", "flow", "pressure")
"""Two readings that differ in one of these are two different calculations."""

Keys = dict[str, tuple[str, ...]]
"""What each column may still be, by its heading."""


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
        return set(keys) if self.role == "nodes" else of_no_use | set(_copies(keys, self.numbers))

    def units(self) -> dict[str, str]:
        """That of the first column of each kind."""
        units: dict[str, str] = {}
        for key, unit in self.reading.values():
            if unit:
                units.setdefault(kind_of(key), unit)
        return units


def role_of(table: FoundTable) -> Role | None:
    """None for a table of something else, such as a list of materials."""
    if len(table.heads) > limits.CALCULATION_COLUMNS:
        return None
    keys = table.possible_keys()
    name_columns = sum(bool({"node", "from", "to"} & set(head.meaning.keys)) for head in table.heads)
    has_diameter = keys & {"size", "inside_diameter"}
    if keys & {"length", "total_length"} and has_diameter:
        return "pipes" if name_columns or keys & {"pipe", "friction", "gradient"} else None
    names_pipes = name_columns > 1 or ("pipe" in keys and not name_columns)
    if names_pipes and "flow" in keys and (name_columns > 1 or keys & {"friction", "gradient", "velocity"}):
        return "results"
    if any(mentions("flow_test", head.text) for head in table.heads) and len(table.rows) < 3:
        return None
    is_named = name_columns == 1 or (not name_columns and "pipe" in keys)
    return "nodes" if is_named and keys & {"elevation", "pressure", "k", "discharge"} else None


def settle(
    numbers: TableNumbers, role: Role, known_units: Mapping[str, str], stated: UnitSystem | None
) -> SettledTable:
    """`known_units` are those of the document's other tables, by kind. `stated` are the project's."""
    keys = _possible_keys(numbers, role)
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


def _possible_keys(numbers: TableNumbers, role: Role) -> Keys:
    keys: Keys = {}
    for head in numbers.table.heads:
        if not numbers.table.texts(head):
            continue
        options = head.meaning.keys
        if role == "nodes":
            if options == ("pipe",) and "node" in numbers.table.possible_keys():
                continue  # an outlet's own label, beside its node
            options = tuple(_IN_A_TABLE_OF_NODES.get(key, key) for key in options)
            options = tuple(dict.fromkeys(key for key in options if key in _OF_NODES))
        is_numeric = numbers.is_numeric(head.text)
        if len(options) > 1:
            of_its_sort = [key for key in options if key == IGNORED or (kind_of(key) != "text") == is_numeric]
            options = tuple(of_its_sort) or options
        is_of_words = not is_numeric and head.meaning.keys != (IGNORED,)
        if is_of_words and (not options or (role == "nodes" and options != ("node",) and options != ("k",))):
            options = options if _could_be_figures(options, numbers, head) else ("notes",)
        if options and options != (IGNORED,):
            keys[head.text] = _by_magnitude(options, numbers.values(head.text))
    for heading in _copies(keys, numbers):
        del keys[heading]
    flows = [heading for heading, options in keys.items() if "flow" in options]
    if len(flows) == 1 and keys[flows[0]][0] == "flow":
        keys[flows[0]] = ("flow",)
    if role != "nodes":
        for key in _PAIRS:
            _pair_off(key, keys, numbers.table.heads)
    settled_keys = {options[0] for options in keys.values() if len(options) == 1}
    for heading, options in keys.items():
        keys[heading] = tuple(key for key in options if key not in settled_keys or key in _OF_TWO_COLUMNS) or options
    return keys


def _copies(keys: Keys, numbers: TableNumbers) -> list[str]:
    """The columns that only give an earlier one's figures in another unit."""
    with_units = [head for head in numbers.table.heads if head.text in keys and head.meaning.unit]
    copies = []
    for earlier, later in combinations(with_units, 2):
        key = keys[earlier.text][0]
        if key != keys[later.text][0] or key in (IGNORED, "size") or earlier.meaning.unit == later.meaning.unit:
            continue
        columns = [numbers.rows({head.text: ColumnReading(key, head.meaning.unit)}) for head in (earlier, later)]
        pairs = [
            (one.figures[key], other.figures[key])
            for one, other in zip(*columns, strict=True)
            if one.value(key) and other.value(key)
        ]
        same = sum(interval_of(one).widened(_SAME_FIGURE).meets(interval_of(other)) for one, other in pairs)
        if is_most(same, len(pairs)) and later.text not in copies:
            copies.append(later.text)
    return copies


def _could_be_figures(options: Sequence[str], numbers: TableNumbers, head: ColumnHead) -> bool:
    return bool(options and numbers.values(head.text))


def _by_magnitude(options: tuple[str, ...], values: Sequence[float]) -> tuple[str, ...]:
    """C is in the tens or hundreds, and a roughness or a friction factor is under 1."""
    if len(options) < 2 or not values:
        return options
    if "c" in options:
        return ("c",) if median(values) >= 10 else ("absolute_roughness",)
    if "friction_factor" in options:
        return ("friction_factor",) if 0 < median(values) < 0.2 else ("fittings_length",)
    return options


def _pair_off(key: str, keys: Keys, heads: Sequence[ColumnHead]) -> None:
    """Two columns for one thing, in one unit, are of the pipe's two ends."""
    alike = [head for head in heads if keys.get(head.text, ())[:1] == (key,)]
    firsts = [head for head in alike if head.meaning.end == 1]
    seconds = [head for head in alike if head.meaning.end == 2]
    if key == "pressure" and firsts and not seconds and sum("friction" in options for options in keys.values()) > 1:
        seconds = [head for head in heads if key in keys.get(head.text, ()) and head.meaning.end == 2]  # Pi and Pf
    if firsts and seconds:
        pair = [firsts[0], seconds[0]]
    else:
        pair = [head for head in alike if head.meaning[:2] == alike[0].meaning[:2]][:2]
        pair.sort(key=lambda head: head.meaning.end == 2)
    if len(pair) == 2:
        for head in alike if key != "node" else ():
            del keys[head.text]
        for head, end_key in zip(pair, _PAIRS[key], strict=True):
            keys[head.text] = (end_key,)


def _own_unit(head: ColumnHead, key: str, numbers: TableNumbers) -> str:
    """That of its heading, or of its cells, or the one that the size of its numbers leaves."""
    kind = kind_of(key)
    if head.meaning.unit or kind in ("text", "number", "k"):
        return head.meaning.unit
    bare = [number.value for number in numbers.column(head.text) if number and not number.unit]
    written = [number.unit for number in numbers.column(head.text) if number and number.unit]
    if kind in ("size", "bore") and bare:
        return "mm" if median(bare) > 12 else "in" if median(bare) > 0.4 else "m"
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
        if key != IGNORED and (key in _MAY_REPEAT or key not in taken.values()):
            yield from _assignments(later, taken | {heading: key})
    wanted_later = {key for _, later_options in later for key in later_options if kind_of(key) != "text"}
    may_be_another_column = [key for key in options if key in taken.values() or key in wanted_later]
    if IGNORED in options or (may_be_another_column and options[0] not in _MAY_REPEAT):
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
