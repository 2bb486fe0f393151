"""The `drawings` section: which files hold the design, how each is to be read, and what they cannot say.

Points and windows are in the drawing's own coordinates, as its program shows them. The section is used up as the
project is read, and leaves ordinary rows behind.
"""

import math
import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field, model_validator

from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.models.project.outlets import Hose, Sprinkler
from firecheck.models.records.fields import (
    Coordinate,
    Flag,
    Length,
    Measure,
    PositivePressure,
    Pressure,
    Reader,
    Size,
    Text,
    one_of,
    text_of,
)
from firecheck.models.records.record import Element, Record
from firecheck.models.unit_definitions import FOOT, INCH, MILLIMETRE
from firecheck.models.units import UnitSystem

METRES_IN = {"mm": MILLIMETRE, "cm": 10 * MILLIMETRE, "m": 1.0, "in": INCH, "ft": FOOT}
"""The units that a drawing may be in."""
VALVE_FITTINGS = ("gate-valve", "butterfly-valve", "swing-check", "flow-switch")
MOST_FLOORS = 330
FloorsShown = tuple[int, ...] | Literal["all"]
_FLOOR_RANGE = re.compile(r"(-?\d{1,3})(?:\s*(?:-|–|to|al?)\s*(-?\d{1,3}))?")


class PointReader(Reader):
    """[x, y] as bare numbers. A model's point may have a z too."""

    def read(self, value: Any, units: UnitSystem | None) -> tuple[float, ...]:
        if not isinstance(value, list) or len(value) not in (2, 3):
            raise Invalid("drawing-not-a-point")
        return tuple(Measure("number", least=-1e13, most=1e13).read(number, units) for number in value)


class WindowReader(Reader):
    """Two opposite corners of a rectangle, or all those of a polygon. It gives all the corners."""

    def read(self, value: Any, units: UnitSystem | None) -> tuple[tuple[float, float], ...]:
        import shapely

        if not isinstance(value, list) or len(value) < 2:
            raise Invalid("drawing-not-a-window")
        corners = [(x, y) for x, y, *_ in (PointReader().read(corner, units) for corner in value)]
        if len(corners) == 2:
            (left, bottom), (right, top) = corners
            corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        if not shapely.Polygon(corners).is_valid:
            raise Invalid("drawing-not-a-window")
        return tuple(corners)


class FloorsReader(Reader):
    """`3`, `3-12` or `1, 3-5`; `none` for a plan that is left out; `all` for a network of a model."""

    def read(self, value: Any, units: UnitSystem | None) -> FloorsShown:
        text = ",".join(map(text_of, value)) if isinstance(value, list) else text_of(value)
        if text.lower() in ("none", "ninguno", "no", ""):
            return ()
        if text.lower() in ("all", "todos"):
            return "all"
        floors: set[int] = set()
        for part in re.split("[,;]", text):
            match = _FLOOR_RANGE.fullmatch(part.strip())
            if not match or int(match[2] or match[1]) < int(match[1]):
                raise Invalid("drawing-not-floors", value=text)
            first = int(match[1])
            last = int(match[2] or match[1])
            floors.update(number for number in range(first, last + 1) if number or number in (first, last))
        if len(floors) > MOST_FLOORS:
            raise Invalid("drawing-not-floors", value=text)
        return tuple(sorted(floors))


DrawnPoint = Annotated[tuple[float, ...], PointReader()]
Window = Annotated[tuple[tuple[float, float], ...], WindowReader()]
Joining = Annotated[str, one_of("joined", "apart")]


class Symbol(Record):
    """A class of symbols: a block, or the loose circles and small outlines of a layer. In a model, a type's name."""

    block: Text | None = None
    layer: Text | None = None
    radius: Annotated[float, Measure("number", positive=True, most=math.inf)] | None = None

    @model_validator(mode="after")
    def _names_something(self) -> Self:
        if self.block is None and self.layer is None:
            raise Invalid("drawing-no-symbol")
        return self

    @property
    def name(self) -> str:
        return self.block or self.layer or ""


class SprinklerSymbol(Sprinkler, Symbol):
    """With any key of a sprinkler, which each of them takes."""

    node: ClassVar[str] = ""  # type: ignore[misc]
    drop: Annotated[float, Measure("length", least=-30, most=30)] | None = None
    drop_size: Size | None = None
    equivalent_length: Length | None = None


class HoseSymbol(Hose, Symbol):
    """With any key of a hose, which each of them takes."""

    node: ClassVar[str] = ""  # type: ignore[misc]
    drop_size: Size | None = None


class ValveSymbol(Symbol):
    """A fitting of the catalogue, or else a valve that reduces the pressure or has a known loss."""

    fitting: Annotated[str, one_of(*VALVE_FITTINGS)] | None = None
    device: Text | None = None
    setting: PositivePressure | None = None
    loss: Pressure | None = None


class ZoneArea(Record):
    """A part of a plan whose sprinklers are in a zone of their own."""

    zone: Text
    window: Window


class PlanChoices(Element):
    """One plan on a sheet, or one network of a model."""

    window: Window | None = None
    element: Text | None = None
    """In a model, the GlobalId of any part of the network."""
    floors: Annotated[FloorsShown, FloorsReader()] | None = None
    elevation: Coordinate | None = None
    storey_height: Annotated[float, Measure("length", positive=True, most=100)] | None = None
    pipe_height: Annotated[float, Measure("length", least=-30, most=100)] | None = None
    base_point: DrawnPoint | None = None
    feed: DrawnPoint | None = None
    risers: tuple[DrawnPoint, ...] = ()
    zone: Text | None = None
    areas: tuple[ZoneArea, ...] = ()


class Layers(Record):
    """The layers that hold each thing."""

    pipes: tuple[Text, ...] = ()
    labels: tuple[Text, ...] = ()
    outline: tuple[Text, ...] = ()
    walls: tuple[Text, ...] = ()
    doors: tuple[Text, ...] = ()
    stairs: tuple[Text, ...] = ()


class DrawingChoices(Record):
    """One drawing or model. A key that is None is a question that has not been answered."""

    file: Text
    confirmed: Flag = False
    unit: Annotated[str, one_of(*METRES_IN)] | None = None
    layers: Layers = Field(default_factory=Layers)
    sprinklers: tuple[SprinklerSymbol, ...] = ()
    hoses: tuple[HoseSymbol, ...] = ()
    valves: tuple[ValveSymbol, ...] = ()
    risers: tuple[Symbol, ...] = ()
    ignored: tuple[Symbol, ...] = ()
    plans: tuple[PlanChoices, ...]

    material: Annotated[str, one_of(*catalogue.MATERIALS)] | None = None
    label_sizes: Mapping[Text, Size] = Field(default_factory=dict)
    layer_sizes: Mapping[Text, Size] = Field(default_factory=dict)
    sizes_by_sprinklers: Mapping[Annotated[int, Measure("number", whole=True)], Size] = Field(default_factory=dict)
    other_size: Size | None = None
    riser_size: Size | None = None
    rise: Length | None = None

    loop_crossings: Joining | None = None
    long_gaps: Joining | None = None
    joined: tuple[DrawnPoint, ...] = ()
    apart: tuple[DrawnPoint, ...] = ()


class Drawings(Record):
    """The section as a whole."""

    drawings: tuple[DrawingChoices, ...]
