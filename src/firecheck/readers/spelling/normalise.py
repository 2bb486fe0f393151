"""The one layer that turns what people write into what the models take: keys, choices, numbers, dates and lists."""

import dataclasses
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from typing import Any, Literal, NamedTuple, get_origin

from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.project import Project, UnitsReader
from firecheck.models.records.fields import Corners, Day, Measure, Points, Reader, TextOrChoice
from firecheck.models.records.record import Record, keys_of, reader_of, record_in
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.supporting.quantity_text import QuantityText
from firecheck.models.units import SYSTEMS, UnitSystem
from firecheck.readers.spelling import cells, notation
from firecheck.readers.spelling.names import choice_named, fitting_named, is_unit, key_named, plainly_spaced

Shape = Literal["value", "pairs", "names", "lines", "fittings", "draws", "units", "record", "records", "named-records"]
_SHAPES_BY_KEY: Mapping[str, Shape] = {"fittings": "fittings", "draws": "draws", "units": "units", "lines": "lines"}
_CELL_READERS: Mapping[Shape, Callable[[str], Any]] = {
    "pairs": cells.pairs_in,
    "names": cells.names_in,
    "lines": cells.lines_in,
    "fittings": cells.fittings_in,
    "draws": cells.entries_in,
}
DECIMAL_MARKS = {"point": ".", "comma": ","}
PROJECT_NAMES = (("project", "name"), ("supporting", "project"))
"""The sections and keys that hold a project's name, by which a variance is matched to it."""
_BARE_NUMBER = re.compile(r"[-+−Øø⌀ ]*[\d.][\d./ ½¼¾-]*(?:[eE][-+]?\d+)?|[½¼¾]")
"""In any notation, but with no unit."""
_PLAIN_NUMBER = re.compile(r"-?\d+(?:\.\d+)?")
"""As the models take it."""


class Field(NamedTuple):
    """What a key holds: its shape, and the reader of its values or the model of its records."""

    shape: Shape
    reader: Reader | None
    model: type[Record] | None

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.reader, Measure | QuantityText) or self.shape in ("pairs", "draws")


@cache
def fields_of(model: type[Record]) -> Mapping[str, Field]:
    """By the keys that a file has for them."""
    fields = {}
    for key, attribute in keys_of(model).items():
        annotation = model.model_fields[attribute].annotation
        reader = Measure("flow") if key == "draws" else reader_of(model, key)
        shape = _SHAPES_BY_KEY.get(key) or _shape_of(annotation, reader)
        fields[key] = Field(shape, reader, record_in(annotation))
    return fields


def _shape_of(annotation: Any, reader: Reader | None) -> Shape:
    if record_in(annotation):
        if get_origin(annotation) is Mapping:
            return "named-records"
        return "records" if "tuple[" in str(annotation) else "record"
    if isinstance(reader, Points | Corners):
        return "pairs"
    return "value" if reader else "names"


@dataclasses.dataclass
class Clues:
    """What settles a number or a date that could be read two ways."""

    mark: str | None = None
    """The decimal mark."""
    orders: set[str] = dataclasses.field(default_factory=set)
    """Those of day and month that other dates show."""


def stated_mark(root: Entries) -> str | None:
    """The decimal mark that a project says it uses."""
    return DECIMAL_MARKS.get(choice_named(tuple(DECIMAL_MARKS), str(root.get("decimal"))))


def stated_units(root: Entries) -> UnitSystem | None:
    """None also where they are written wrongly, which the model reports."""
    try:
        return UnitsReader().read(root.get("units"), None)
    except Invalid:
        return None


def normalise_value(field: Field, value: Any, unit: str, clues: Clues) -> Any:
    """`unit` is that of its heading. A list or a mapping may be changed in place. Raises Invalid."""
    if field.shape == "value":
        return _scalar(field.reader, value, unit, clues) if isinstance(value, str) else value
    if field.shape == "units":
        return _units(value)
    if isinstance(value, str):
        value = _CELL_READERS[field.shape](value)
    if field.shape == "fittings" and isinstance(value, dict):
        return _fittings(value)
    if field.shape == "draws" and isinstance(value, dict):
        flows = {
            node: _scalar(field.reader, flow, unit, clues) for node, flow in value.items() if isinstance(flow, str)
        }
        value.update(flows)
    if field.shape == "pairs" and isinstance(value, list):
        _normalise_pairs(value, unit, clues)
    return value


def _units(value: Any) -> Any:
    """A system's name or a mapping, which one cell may hold as `metric; pressure: bar`."""
    if isinstance(value, str):
        if not re.search("[:=]", value):
            return choice_named(SYSTEMS, value)
        first, _, rest = value.partition(";")
        if re.search("[:=]", first):
            value = cells.entries_in(value)
        else:
            value = {"base": first.strip()} | cells.entries_in(rest)
    if isinstance(value, dict) and isinstance(value.get("base"), str):
        value["base"] = choice_named(SYSTEMS, value["base"])
    return value


def _fittings(counts: dict[str, Any]) -> dict[str, Any]:
    """Under the catalogue's names. Where two names are of one fitting they stay as typed, for the model to refuse."""
    renamed = {fitting_named(name) or name: count for name, count in counts.items()}
    if len(renamed) == len(counts) and renamed.keys() != counts.keys():
        return renamed
    return counts


def _normalise_pairs(pairs: list[Any], heading_unit: str, clues: Clues) -> None:
    """The heading may give one unit for both numbers, or two, as `gpm, psi`."""
    units = [unit.strip() for unit in re.split("[,;]", heading_unit)]
    for pair in pairs:
        if isinstance(pair, list) and len(pair) == 2:
            first, second = pair
            if isinstance(first, str):
                first = _number(None, first, units[0], clues)
            if isinstance(second, str):
                second = _number(None, second, units[-1], clues)
            pair[:] = first, second


def _scalar(reader: Reader | None, text: str, unit: str, clues: Clues) -> str:
    if isinstance(reader, Measure):
        if reader.kind == "number" and unit != "%":
            unit = ""
        return _number(reader, text, unit, clues)
    if isinstance(reader, QuantityText):
        return _number(None, text, unit if is_unit(unit) else "", clues)
    if isinstance(reader, TextOrChoice) and reader.options and text not in reader.options:
        return choice_named(reader.options, text)
    if isinstance(reader, Day):
        return notation.iso_date(text, clues.orders)
    return text


def _number(reader: Measure | None, text: str, unit: str, clues: Clues) -> str:
    if notation.looks_like_a_date(text):
        raise Invalid("became-a-date", value=text)
    mark = clues.mark
    if mark is None and reader and notation.is_doubtful(text):
        mark = _only_possible_mark(reader, text, unit)
    return _with_unit(notation.with_point(text, mark), unit)


def _only_possible_mark(reader: Measure, text: str, unit: str) -> str | None:
    """The range of the key may leave one reading."""
    possible = [mark for mark in ".," if _is_possible(reader, _with_unit(notation.with_point(text, mark), unit))]
    return possible[0] if len(possible) == 1 else None


def _with_unit(text: str, unit: str) -> str:
    if unit and _BARE_NUMBER.fullmatch(text):
        return notation.Headed(f"{text} {unit}")
    return text


def _is_possible(reader: Measure, text: str) -> bool:
    for system in SYSTEMS:
        with suppress(Invalid):
            reader.read(text, UnitSystem(system))
            return True
    return False


def texts_in(value: Any) -> Iterator[str]:
    """At any depth."""
    if isinstance(value, str):
        yield value
    elif isinstance(value, list):
        for inner in value:
            yield from texts_in(inner)
    elif isinstance(value, dict):
        for inner in value.values():
            yield from texts_in(inner)


def normalised(tree: InputTree) -> InputTree:
    """For YAML and JSON, whose values it changes in place. Tables are normalised as they are read."""
    problems = Normaliser(tree.root).run()
    return dataclasses.replace(tree, problems=(*tree.problems, *problems))


class Normaliser:
    """For YAML and JSON, where a point is a decimal point unless the file also has decimal commas."""

    def __init__(self, root: Entries, model: type[Record] = Project, section: str = "project") -> None:
        self.section = section
        self.root = root
        self.model = model
        self.problems: list[Problem] = []
        self._waiting: list[tuple[Entries, str, Field, str]] = []
        """The record, key, field and heading's unit of each value that needs the clues of the whole file."""

    def run(self) -> list[Problem]:
        self._visit(self.root, self.section, self.model)
        file_has_commas = "," in notation.shown_marks(self._numbers())
        orders = notation.shown_orders(self._dates())
        stated = stated_mark(self.root)
        for record, key, field, unit in self._waiting:
            value = record[key]
            if stated:
                mark = stated
            elif file_has_commas or any("," in text for text in texts_in(value)):
                mark = None
            elif not unit and field.shape == "value" and isinstance(value, str) and _PLAIN_NUMBER.fullmatch(value):
                continue
            else:
                mark = "."
            self._apply(record, key, field, unit, Clues(mark, orders))
        return self.problems

    def _numbers(self) -> Iterator[str]:
        for record, key, field, _ in self._waiting:
            if field.is_numeric:
                yield from texts_in(record[key])

    def _dates(self) -> Iterator[str]:
        for record, key, field, _ in self._waiting:
            if isinstance(field.reader, Day) and isinstance(record[key], str):
                yield record[key]

    def _apply(self, record: Entries, key: str, field: Field, unit: str, clues: Clues) -> None:
        try:
            record[key] = normalise_value(field, record[key], unit, clues)
        except Invalid as fault:
            self.problems.append(fault.at(record.place.at(record.lines[key]), key))

    def _visit(self, record: Any, section: str, model: type[Record]) -> None:
        """Normalises the keys and choices of a record and of those within it. Its other values wait."""
        if not isinstance(record, Entries):
            return
        fields = fields_of(model)
        units = {} if record.keys() <= fields.keys() else _rename_keys(record, section, fields)
        for key, value in record.items():
            field = fields.get(key)
            if field is None or value is None:
                continue
            if field.model:
                inner_section = f"submitted.{key}" if section == "submitted" else key
                for inner_record in _records_in(value, field):
                    self._visit(inner_record, inner_section, field.model)
            elif not isinstance(field.reader, TextOrChoice):
                self._waiting.append((record, key, field, units.get(key, "")))
            elif (section, key) in PROJECT_NAMES and isinstance(value, str):
                record[key] = plainly_spaced(value)
            elif field.reader.options and value not in field.reader.options:
                self._apply(record, key, field, "", Clues())


def _records_in(value: Any, field: Field) -> Iterable[Any]:
    if isinstance(value, Items):
        return value
    if field.shape == "named-records" and isinstance(value, Entries):
        return value.values()
    return [value]


def _rename_keys(record: Entries, section: str, fields: Mapping[str, Field]) -> dict[str, str]:
    """To the model's spelling, in the same order. Gives the unit that each renamed key ended in."""
    units = {}
    taken = set(record)
    as_typed = [(key, record.pop(key), record.lines.pop(key)) for key in list(record)]
    for key, value, line in as_typed:
        heading = None if key in fields else key_named(section, tuple(fields), key)
        if heading and heading.key in fields and heading.key not in taken:
            key = heading.key
            taken.add(key)
            units[key] = heading.unit
        record[key] = value
        record.lines[key] = line
    return units
