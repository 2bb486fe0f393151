"""The one layer that turns what people write into what the models take: keys, choices, numbers, dates and lists."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Literal, NamedTuple, get_origin

from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.project import Project
from firecheck.models.records.fields import Corners, Day, Measure, Points, Reader, TextOrChoice
from firecheck.models.records.record import Record, keys_of, reader_of, record_in
from firecheck.models.records.tree import Entries, InputTree, Items, Spot
from firecheck.models.units import SYSTEMS, UnitSystem
from firecheck.readers.spelling import cells, notation
from firecheck.readers.spelling.names import choice_named, fitting_named, key_named

Shape = Literal["value", "pairs", "names", "fittings", "draws", "units", "record", "records", "named-records"]
_BARE = re.compile(r"[-+−Øø⌀ ]*[\d.][\d./ ½¼¾-]*(?:[eE][-+]?\d+)?|[½¼¾]")


class Field(NamedTuple):
    shape: Shape
    reader: Reader | None
    model: type[Record] | None

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.reader, Measure) or self.shape in ("pairs", "draws")


@cache
def fields_of(model: type[Record]) -> Mapping[str, Field]:
    found = {}
    for key, name in keys_of(model).items():
        info, reader = model.model_fields[name], reader_of(model, key)
        inner, origin = record_in(info.annotation), get_origin(info.annotation)
        shape: Shape = "pairs" if isinstance(reader, Points | Corners) else "value" if reader else "names"
        if inner:
            shape = (
                "named-records" if origin is Mapping else "records" if "tuple[" in str(info.annotation) else "record"
            )
        special: dict[str, Shape] = {"fittings": "fittings", "draws": "draws", "units": "units"}
        found[key] = Field(special.get(key, shape), Measure("flow") if key == "draws" else reader, inner)
    return found


@dataclass
class Clues:
    """What settles a number or a date that could be read two ways."""

    mark: str | None = None
    orders: set[str] = field(default_factory=set)


def stated_mark(root: Entries) -> str | None:
    """The decimal mark that a project says it uses."""
    return {"point": ".", "comma": ","}.get(choice_named(("point", "comma"), str(root.get("decimal"))))


def normalise_value(found: Field, value: Any, unit: str, clues: Clues) -> Any:
    """`unit` is that of its heading. Raises Invalid."""
    if found.shape == "value":
        return _scalar(found.reader, value, unit, clues) if isinstance(value, str) else value
    if found.shape == "units":
        if isinstance(value, str) and re.search("[:=]", value):
            first, _, rest = value.partition(";")
            value = (
                cells.entries_in(value)
                if re.search("[:=]", first)
                else {"base": first.strip(), **cells.entries_in(rest)}
            )
        if isinstance(value, dict) and isinstance(value.get("base"), str):
            value["base"] = choice_named(SYSTEMS, value["base"])
        return choice_named(SYSTEMS, value) if isinstance(value, str) else value
    if isinstance(value, str):
        split: Any = {
            "pairs": cells.pairs_in,
            "names": cells.names_in,
            "fittings": cells.fittings_in,
            "draws": cells.entries_in,
        }
        value = split[found.shape](value)
    if found.shape == "fittings" and isinstance(value, dict):
        named = {fitting_named(name) or name: count for name, count in value.items()}
        return named if len(named) == len(value) and named.keys() != value.keys() else value
    if found.shape == "draws" and isinstance(value, dict):
        value.update(
            {node: _scalar(found.reader, each, unit, clues) for node, each in value.items() if isinstance(each, str)}
        )
    if found.shape == "pairs" and isinstance(value, list):
        units = [each.strip() for each in re.split("[,;]", unit)]
        for pair in (each for each in value if isinstance(each, list) and len(each) == 2):
            pair[:] = (
                _number(None, each, own, clues) if isinstance(each, str) else each
                for each, own in zip(pair, (units[0], units[-1]), strict=True)
            )
    return value


def _scalar(reader: Reader | None, text: str, unit: str, clues: Clues) -> str:
    if isinstance(reader, Measure):
        return _number(reader, text, "" if reader.kind == "number" and unit != "%" else unit, clues)
    if isinstance(reader, TextOrChoice) and reader.options and text not in reader.options:
        return choice_named(reader.options, text)
    return notation.iso_date(text, clues.orders) if isinstance(reader, Day) else text


def _number(reader: Measure | None, text: str, unit: str, clues: Clues) -> str:
    if notation.looks_like_a_date(text):
        raise Invalid("became-a-date", value=text)
    mark = clues.mark
    if mark is None and reader and notation.is_doubtful(text):
        # The range of the key may leave one reading.
        possible = [each for each in ".," if _is_possible(reader, _with_unit(notation.with_point(text, each), unit))]
        mark = possible[0] if len(possible) == 1 else None
    return _with_unit(notation.with_point(text, mark), unit)


def _with_unit(text: str, unit: str) -> str:
    return notation.Headed(f"{text} {unit}") if unit and _BARE.fullmatch(text) else text


def _is_possible(reader: Measure, text: str) -> bool:
    for system in SYSTEMS:
        with suppress(Invalid):
            reader.read(text, UnitSystem(system))
            return True
    return False


class Normaliser:
    """For YAML and JSON, where a point is a decimal point unless the file also has decimal commas."""

    def __init__(self, root: Entries) -> None:
        self.problems: list[Problem] = []
        self._numbers: list[tuple[Entries, str, Field, str]] = []
        self._record(root, "project", Project)
        values = [(found, entries[key]) for entries, key, found, _ in self._numbers]
        commas = "," in notation.shown_marks(
            text for found, value in values if found.is_numeric for text in texts_in(value)
        )
        orders = notation.shown_orders(
            value for found, value in values if isinstance(found.reader, Day) and isinstance(value, str)
        )
        stated = stated_mark(root)
        for entries, key, found, unit in self._numbers:
            value = entries[key]
            has_comma = any("," in text for text in texts_in(value))
            if (
                commas
                or has_comma
                or unit
                or stated
                or not (isinstance(value, str) and _PLAIN(value) and found.shape == "value")
            ):
                self._apply(entries, key, found, unit, Clues(stated or (None if commas or has_comma else "."), orders))

    def _apply(self, entries: Entries, key: str, found: Field, unit: str, clues: Clues) -> None:
        try:
            entries[key] = normalise_value(found, entries[key], unit, clues)
        except Invalid as fault:
            self.problems.append(fault.at(entries.place.at(entries.lines[key]), key))

    def _record(self, entries: Any, section: str, model: type[Record]) -> None:
        if not isinstance(entries, Entries):
            return
        fields = fields_of(model)
        units = {} if entries.keys() <= fields.keys() else self._rename(entries, section, fields)
        for key, value in entries.items():
            if (found := fields.get(key)) is None or value is None:
                continue
            if found.model:
                inner = f"submitted.{key}" if section == "submitted" else key
                many = (
                    value
                    if isinstance(value, Items)
                    else value.values()
                    if found.shape == "named-records" and isinstance(value, Entries)
                    else [value]
                )
                for each in many:
                    self._record(each, inner, found.model)
            elif not isinstance(found.reader, TextOrChoice):
                self._numbers.append((entries, key, found, units.get(key, "")))
            elif found.reader.options and value not in found.reader.options:
                self._apply(entries, key, found, "", Clues())

    @staticmethod
    def _rename(entries: Entries, section: str, fields: Mapping[str, Field]) -> dict[str, str]:
        units, was = {}, [(key, entries.pop(key), entries.lines.pop(key)) for key in list(entries)]
        taken = {key for key, _, _ in was}
        spot: Spot
        for key, value, spot in was:
            heading = None if key in fields else key_named(section, tuple(fields), key)
            if heading and heading.key in fields and heading.key not in taken:
                taken.add(key := heading.key)
                units[key] = heading.unit
            entries[key], entries.lines[key] = value, spot
        return units


_PLAIN = re.compile(r"-?\d+(?:\.\d+)?").fullmatch


def texts_in(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | dict):
        for each in value.values() if isinstance(value, dict) else value:
            yield from texts_in(each)


def normalised(document: InputTree) -> InputTree:
    """For YAML and JSON. Tables are tidied as they are read."""
    return replace(document, problems=(*document.problems, *Normaliser(document.root).problems))
