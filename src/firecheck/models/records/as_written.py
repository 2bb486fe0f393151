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


def value_as_written(model: type[Record], key: str, value: Any, units: UnitSystem, digits: int = DIGITS) -> Any:
    """Numbers are bare, in `units`."""

    def number(quantity: float, kind: str) -> float:
        return number_in(units, quantity, kind, digits)

    reader = reader_of(model, key)
    if isinstance(reader, Measure):
        return catalogue.size_name(value) if reader.kind == "size" else number(value, reader.kind)
    if isinstance(reader, Points):
        return [[number(flow, "flow"), number(pressure, "pressure")] for flow, pressure in value]
    if isinstance(reader, Corners):
        return [[number(x, "length"), number(y, "length")] for x, y in value]
    if isinstance(value, Record):
        return _stated_keys(value, units, digits)
    if isinstance(value, Mapping):
        if key == "draws":
            return {node: number(flow, "flow") for node, flow in value.items()}
        return {name: value_as_written(model, key, member, units, digits) for name, member in value.items()}
    if isinstance(value, tuple):
        return [value_as_written(model, key, member, units, digits) for member in value]
    if isinstance(value, datetime.date):
        return value.isoformat()
    return value


def _stated_keys(record: Record, units: UnitSystem, digits: int) -> dict[str, Any]:
    model = type(record)
    stated = {}
    for key, attribute in keys_of(model).items():
        if attribute in record.model_fields_set and getattr(record, attribute) is not None:
            stated[key] = value_as_written(model, key, getattr(record, attribute), units, digits)
    return stated
