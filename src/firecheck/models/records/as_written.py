"""Turns a project's values back into what a file holds."""

import datetime
from collections.abc import Mapping
from typing import Any

from firecheck.models import catalogue
from firecheck.models.records.fields import Corners, Measure, Points
from firecheck.models.records.record import Record, keys_of, reader_of
from firecheck.models.units import UnitSystem

DIGITS = 15


def number_in(units: UnitSystem, value: float, kind: str, digits: int = DIGITS) -> float | int:
    number = float(f"{units.express(value, kind):.{digits}g}")
    return int(number) if number.is_integer() else number


def written(model: type[Record], key: str, value: Any, units: UnitSystem, digits: int = DIGITS) -> Any:
    """Numbers are bare, in `units`."""

    def number(each: float, kind: str) -> float:
        return number_in(units, each, kind, digits)

    reader = reader_of(model, key)
    if isinstance(reader, Measure):
        return catalogue.size_name(value) if reader.kind == "size" else number(value, reader.kind)
    if isinstance(reader, Points):
        return [[number(flow, "flow"), number(pressure, "pressure")] for flow, pressure in value]
    if isinstance(reader, Corners):
        return [[number(x, "length"), number(y, "length")] for x, y in value]
    if isinstance(value, Record):
        stated = {
            name: attribute for name, attribute in keys_of(type(value)).items() if attribute in value.model_fields_set
        }
        return {name: written(type(value), name, getattr(value, each), units, digits) for name, each in stated.items()}
    if isinstance(value, Mapping):
        return {
            name: number(each, "flow") if key == "draws" else written(model, key, each, units, digits)
            for name, each in value.items()
        }
    if isinstance(value, tuple):
        return [written(model, key, each, units, digits) for each in value]
    return value.isoformat() if isinstance(value, datetime.date) else value
