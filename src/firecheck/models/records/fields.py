"""The types of value that a file can hold. Each reads its own text, and tells rule packs what it is."""

import datetime
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, ValidationInfo
from pydantic_core import core_schema

from firecheck.models import catalogue
from firecheck.models.problems import Invalid, closest
from firecheck.models.units import UnitSystem, parse_quantity, split_quantity

YES = ("true", "yes", "sí", "si\u0301", "si", "verdadero", "1")
NO = ("false", "no", "falso", "0")


class Reader:
    """Annotates a field with the way to read it."""

    def read(self, value: Any, units: UnitSystem | None) -> Any:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> core_schema.CoreSchema:
        return core_schema.with_info_plain_validator_function(self._validate)

    def _validate(self, value: Any, info: ValidationInfo) -> Any:
        return self.read(value, info.context)


def text_of(value: Any) -> str:
    if value is None or value == "":
        raise Invalid("empty")
    if isinstance(value, list | tuple | dict):
        raise Invalid("expected-value")
    return str(value)


@dataclass(frozen=True)
class TextOrChoice(Reader):
    """Any text, or one of `options`."""

    options: tuple[str, ...] = ()

    def read(self, value: Any, units: UnitSystem | None) -> str:
        text = text_of(value)
        if self.options and text not in self.options:
            suggestion = closest(text, self.options)
            raise Invalid("unknown-choice", value=text, options=", ".join(self.options), suggestion=suggestion)
        return text


def one_of(*options: str) -> TextOrChoice:
    return TextOrChoice(options)


@dataclass(frozen=True)
class YesNo(Reader):
    """Yes or no, in either language."""

    def read(self, value: Any, units: UnitSystem | None) -> bool:
        word = text_of(value).lower()
        if word not in YES + NO:
            raise Invalid("not-yes-or-no", value=value)
        return word in YES


@dataclass(frozen=True)
class Measure(Reader):
    """A number of some kind, held in SI."""

    kind: str
    least: float = 0.0
    most: float = math.inf
    positive: bool = False
    whole: bool = False

    def read(self, value: Any, units: UnitSystem | None) -> float:
        text = text_of(value)
        number = catalogue.parse_size(text, units) if self.kind == "size" else parse_quantity(text, self.kind, units)
        if self.positive and number <= 0:
            raise Invalid("not-positive", value=text)
        if number < 0 and self.least == 0:
            raise Invalid("negative", value=text)
        if not self.least <= number <= self.most:
            raise self._out_of_range(text)
        if not self.whole:
            return number
        if number % 1 or _has_decimals_or_unit(text):
            raise Invalid("not-whole", value=text)
        return int(number)

    def _out_of_range(self, text: str) -> Invalid:
        metric = UnitSystem("metric")
        least = f"{metric.express(self.least, self.kind):g}"
        if self.most == math.inf:
            return Invalid("below-least", value=text, least=f"{least} {metric.label(self.kind)}".strip())
        most = f"{metric.express(self.most, self.kind):g} {metric.label(self.kind)}".strip()
        return Invalid("out-of-range", value=text, least=least, most=most)


def _has_decimals_or_unit(text: str) -> bool:
    """`1.0` and `1.00` have none, but `1.000` may be a thousand."""
    if re.search(r"\.(?!0?0?$)", text):
        return True
    _, unit = split_quantity(text)
    return bool(unit)


@dataclass(frozen=True)
class Points(Reader):
    """[flow, pressure] pairs, in order of flow."""

    def read(self, value: Any, units: UnitSystem | None) -> tuple[tuple[float, float], ...]:
        if not (_is_list_of_pairs(value) and value):
            raise Invalid("not-a-curve")
        points = []
        for flow, pressure in value:
            points.append((Measure("flow").read(flow, units), Measure("pressure").read(pressure, units)))
        points.sort()
        for (flow, _), (next_flow, _) in pairwise(points):
            if math.isclose(flow, next_flow, rel_tol=1e-6):
                raise Invalid("curve-repeats")
        return tuple(points)


Points2D = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Corners(Reader):
    """[x, y] pairs in plan: the corners of a polygon if `closed`, or else of a line."""

    closed: bool

    def read(self, value: Any, units: UnitSystem | None) -> Points2D:
        fewest = 3 if self.closed else 2
        if not _is_list_of_pairs(value):
            raise Invalid("not-corners", count=fewest)
        coordinate = Measure("length", least=-1e8, most=1e8)
        points: list[tuple[float, float]] = []
        for x, y in value:
            point = (coordinate.read(x, units), coordinate.read(y, units))
            if not points or point != points[-1]:
                points.append(point)
        if self.closed and len(points) > 1 and points[0] == points[-1]:
            points.pop()
        if len(points) < fewest:
            raise Invalid("not-corners", count=fewest)
        if self.closed:
            import shapely

            if not shapely.Polygon(points).is_valid:
                raise Invalid("crosses-itself")
        return tuple(points)


@dataclass(frozen=True)
class Day(Reader):
    """A date, year first: 03/04 is one day in Mexico and another in the United States."""

    def read(self, value: Any, units: UnitSystem | None) -> datetime.date:
        text = text_of(value)
        try:
            if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
                return datetime.date.fromisoformat(text)
        except ValueError:
            pass
        raise Invalid("not-a-date", value=text)


def _is_list(value: object) -> bool:
    return isinstance(value, Sequence) and not isinstance(value, str)


def _is_list_of_pairs(value: Any) -> bool:
    return _is_list(value) and all(_is_list(pair) and len(pair) == 2 for pair in value)


Text = Annotated[str, TextOrChoice()]
Flag = Annotated[bool, YesNo()]
Count = Annotated[int, Measure("number", whole=True)]
FloorNumber = Annotated[int, Measure("number", least=-math.inf, whole=True)]
Length = Annotated[float, Measure("length")]
Coordinate = Annotated[float, Measure("length", least=-math.inf)]
Size = Annotated[float, Measure("size")]
Area = Annotated[float, Measure("area")]
PositiveArea = Annotated[float, Measure("area", positive=True)]
Volume = Annotated[float, Measure("volume")]
Flow = Annotated[float, Measure("flow")]
PositiveFlow = Annotated[float, Measure("flow", positive=True)]
Pressure = Annotated[float, Measure("pressure")]
PositivePressure = Annotated[float, Measure("pressure", positive=True)]
Number = Annotated[float, Measure("number")]
Share = Annotated[float, Measure("share", most=1)]
Distance = Annotated[float, Measure("distance", most=500_000)]
Gap = Annotated[float, Measure("bore")]
Liquid = Annotated[float, Measure("liquid")]
Weight = Annotated[float, Measure("weight")]
Power = Annotated[float, Measure("power", positive=True)]
Time = Annotated[float, Measure("time")]
Delay = Annotated[float, Measure("delay")]
Temperature = Annotated[float, Measure("temperature", least=203.15, most=673.15)]
Outline = Annotated[Points2D, Corners(closed=True)]
Line = Annotated[Points2D, Corners(closed=False)]
Date = Annotated[datetime.date, Day()]
Curve = Annotated[tuple[tuple[float, float], ...], Points()]
