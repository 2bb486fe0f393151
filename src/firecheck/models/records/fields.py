"""The types of value that a file can hold. Each reads its own text, and tells rule packs what it is."""

import datetime
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler, ValidationInfo
from pydantic_core import core_schema

from firecheck.models import catalogue
from firecheck.models.problems import Invalid, closest
from firecheck.models.units import UnitSystem, parse_quantity, split_quantity

YES, NO = ("true", "yes", "sí", "si", "verdadero", "1"), ("false", "no", "falso", "0")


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
            unit = UnitSystem("metric")
            least, most = (f"{unit.express(end, self.kind):g}" for end in (self.least, self.most))
            raise Invalid("out-of-range", value=text, least=least, most=f"{most} {unit.label(self.kind)}".strip())
        if self.whole and (number % 1 or re.search(r"\.(?!0?0?$)", text) or split_quantity(text)[1]):
            raise Invalid("not-whole", value=text)
        return int(number) if self.whole else number


@dataclass(frozen=True)
class Points(Reader):
    """[flow, pressure] pairs, in order of flow."""

    def read(self, value: Any, units: UnitSystem | None) -> tuple[tuple[float, float], ...]:
        if not (_is_list(value) and value and all(_is_list(pair) and len(pair) == 2 for pair in value)):
            raise Invalid("not-a-curve")
        points = sorted((Measure("flow").read(q, units), Measure("pressure").read(p, units)) for q, p in value)
        if any(math.isclose(a[0], b[0], rel_tol=1e-6) for a, b in pairwise(points)):
            raise Invalid("curve-repeats")
        return tuple(points)


Points2D = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Corners(Reader):
    """[x, y] pairs in plan: the corners of a polygon if `closed`, or else of a line."""

    closed: bool

    def read(self, value: Any, units: UnitSystem | None) -> Points2D:
        if not (_is_list(value) and all(_is_list(pair) and len(pair) == 2 for pair in value)):
            raise Invalid("not-corners", count=2 + self.closed)
        coordinate = Measure("length", least=-1e8, most=1e8)
        points = [
            point for point, _ in groupby((coordinate.read(x, units), coordinate.read(y, units)) for x, y in value)
        ]
        if self.closed and points[1:] and points[0] == points[-1]:
            points.pop()
        if len(points) < 2 + self.closed:
            raise Invalid("not-corners", count=2 + self.closed)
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
