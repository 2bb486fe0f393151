"""The network: nodes, and the pipes, valves, pumps and supplies that join them."""

import math
from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.models.records.fields import (
    Coordinate,
    Count,
    Curve,
    Date,
    Flag,
    FloorNumber,
    Flow,
    Gap,
    Length,
    Liquid,
    Measure,
    PositiveFlow,
    PositivePressure,
    Power,
    Pressure,
    Size,
    Temperature,
    Text,
    Time,
    Volume,
    one_of,
    text_of,
)
from firecheck.models.records.record import Element, Record
from firecheck.models.units import TOLERANCE, UnitSystem, parse_unit, split_quantity

_DEVICES = ("backflow-preventer", "meter", "alarm-valve", "dry-valve", "preaction-valve", "deluge-valve", "strainer")
_SMOOTHEST_STEEL = 0.5
"""As a share of the catalogue's roughness."""


class Link(Element):
    """What joins two nodes: a pipe, a valve or a pump."""

    from_node: Text = Field(alias="from")
    to_node: Text = Field(alias="to")


class Node(Element):
    """A point of the network, at an elevation."""

    OPEN_IF_DRAWN = ("elevation",)

    elevation: Coordinate | None
    x: Coordinate | None = None
    y: Coordinate | None = None
    floor: FloorNumber | None = None
    tag: Text | None = None
    map_x: Annotated[float, Measure("number", least=-math.inf)] | None = None
    map_y: Annotated[float, Measure("number", least=-math.inf)] | None = None

    @property
    def z(self) -> float:
        """The elevation to reckon with. It is NaN where a drawing leaves it open."""
        return math.nan if self.elevation is None else self.elevation


class Pipe(Link):
    """A run of pipe of one size and material, with its fittings."""

    length: Length
    material: Annotated[str, one_of(*catalogue.MATERIALS)] = catalogue.DEFAULT_MATERIAL
    size: Size | None = None
    inside_diameter: Annotated[float, Measure("bore", least=0.001, most=5, positive=True)] | None = None
    c: Annotated[float, Measure("number", least=10, most=200, positive=True)] | None = None
    absolute_roughness: Annotated[float, Measure("bore", most=0.1)] | None = None
    fittings: Mapping[Annotated[str, one_of(*catalogue.FITTINGS)], Count] = Field(default_factory=dict)
    equivalent_length: Length = 0.0
    fittings_allowance: Annotated[float, Measure("share", most=5)] | None = None
    minor_loss: Annotated[float, Measure("number", most=1e6)] | None = None
    closed: Flag | None = None
    pressure_rating: PositivePressure | None = None
    dry: Flag | None = None
    buried: Flag | None = None
    cover: Length | None = None
    under: Annotated[str, one_of("ground", "road", "railway")] | None = None
    joint: Annotated[str, one_of("threaded", "cut-groove", "roll-groove", "welded", "other")] | None = None

    @field_validator("size", mode="before")
    @classmethod
    def _metric_plastic_is_another_series(cls, value: Any, info: ValidationInfo) -> Any:
        material = info.data.get("material")
        if not (material and catalogue.named_in_inches_only(material)):
            return value
        text = text_of(value)
        catalogue.parse_size(text, info.context)  # what is no size at all is refused as that
        if text.upper().startswith("DN"):
            raise Invalid("metric-plastic", material=material, value=text)
        text = text.lstrip(catalogue.DIAMETER_SIGNS)
        if parse_unit(_unit_of_size(text, info.context)) != parse_unit("in"):
            raise Invalid("metric-plastic", material=material, value=text)
        return value

    @model_validator(mode="after")
    def _is_in_catalogue(self) -> Self:
        if self.is_unsized and not self.is_drawn:
            raise Invalid("no-size")
        for key, derived in (("size", "bore"), ("fittings", "total_length")):
            try:
                getattr(self, derived)
            except Invalid as fault:
                raise Invalid(fault.code, **fault.details, key=key) from None
        if self.absolute_roughness and self.absolute_roughness >= self.bore / 2:
            raise Invalid("rougher-than-bore", key="absolute_roughness")
        return self

    @property
    def is_unsized(self) -> bool:
        """Only a drawn pipe can be."""
        return self.size is None and self.inside_diameter is None

    @property
    def bore(self) -> float:
        """NaN for an unsized pipe."""
        if self.is_unsized:
            return math.nan
        return self.inside_diameter or catalogue.bore(self.material, self.size or 0.0)

    @property
    def roughness(self) -> float:
        """The Hazen-Williams C in force."""
        return self.c or catalogue.default_c(self.material)

    @property
    def wall_roughness(self) -> float:
        """The absolute roughness in force, for Darcy-Weisbach."""
        if self.absolute_roughness is None:
            return catalogue.default_roughness(self.material)
        return self.absolute_roughness

    @property
    def is_of_unknown_material(self) -> bool:
        """Whether it states none, and is smoother than the default can be. A rougher one may be old or dry steel.

        A C that no material has is not explained by another, and is judged as the default's.
        """
        if "material" in self.model_fields_set:
            return False
        by_c = catalogue.default_c(self.material) < self.roughness <= catalogue.HIGHEST_C
        return by_c or self.wall_roughness < _SMOOTHEST_STEEL * catalogue.default_roughness(self.material)

    @property
    def may_be_made_for_burial(self) -> bool:
        return catalogue.made_for_burial(self.material) or self.is_of_unknown_material

    @property
    def total_length(self) -> float:
        """NaN for an unsized pipe that has fittings."""
        if self.fittings and self.is_unsized:
            return math.nan
        length = self.length * (1 + (self.fittings_allowance or 0.0)) + self.equivalent_length
        if self.fittings:
            size = self.size or catalogue.nearest_size(self.bore)
            length += catalogue.fittings_length(self.fittings, size, self.bore, self.roughness)
        return length


class Valve(Link):
    """A check valve, a pressure-reducing valve, or a device with a known loss."""

    kind: Annotated[str, one_of("check", "prv", "loss")]
    device: Annotated[str, one_of(*_DEVICES)] | None = None
    setting: PositivePressure | None = None
    loss: Pressure | None = None
    curve: Curve | None = None
    pressure_rating: PositivePressure | None = None
    orifice: Gap | None = None
    gauges: Flag | None = None
    relief_size: Size | None = None
    redundant: Flag | None = None

    @model_validator(mode="after")
    def _has_what_its_kind_needs(self) -> Self:
        keys_by_kind = {
            "check": (),
            "prv": ("setting", "gauges", "relief_size", "redundant"),
            "loss": ("loss", "curve", "orifice"),
        }
        _refuse_keys_of_other_kinds(self, self.kind, keys_by_kind)
        if self.kind == "prv" and self.setting is None:
            raise Invalid("required", key="setting")
        if self.kind == "loss" and (self.loss is None) == (self.curve is None):
            raise Invalid("loss-or-curve")
        if self.curve:
            highest_flow, _ = self.curve[-1]
            if highest_flow == 0:
                raise Invalid("not-a-curve", key="curve")
        return self


class Pump(Link):
    """A fire pump or a jockey pump, with its driver and accessories."""

    role: Annotated[str, one_of("duty", "standby", "jockey")] = "duty"
    driver: Annotated[str, one_of("electric", "diesel")] | None = None
    type: Annotated[str, one_of("split-case", "end-suction", "in-line", "vertical-turbine")] | None = None
    rated_flow: PositiveFlow | None = None
    rated_pressure: PositivePressure | None = None
    curve: Curve | None = None
    start_pressure: Pressure | None = None
    stop_pressure: Pressure | None = None
    efficiency: Annotated[float, Measure("number", most=1, positive=True)] | None = None
    npsh_required: Length | None = None
    listed: Flag | None = None
    automatic: Flag | None = None
    self_priming: Flag | None = None

    driver_power: Power | None = None
    peak_power: Power | None = None
    fuel_tank: Liquid | None = None
    fuel_consumption: Annotated[float, Measure("consumption", positive=True)] | None = None
    battery_banks: Count | None = None
    battery_charger: Flag | None = None
    block_heater: Flag | None = None
    discharge_cooled: Flag | None = None

    relief_valve: Flag | None = None
    relief_size: Size | None = None
    relief_outlet_size: Size | None = None
    circulation_relief: Flag | None = None
    circulation_relief_size: Size | None = None
    test_device: Annotated[str, one_of("meter", "header", "both", "none")] | None = None
    test_capacity: Flow | None = None
    meter_size: Size | None = None
    header_size: Size | None = None
    hose_valves: Count | None = None
    discharge_valves: Flag | None = None
    suction_valve: Annotated[str, one_of("os-and-y", "other", "none")] | None = None
    suction_valve_distance: Length | None = None
    suction_check: Flag | None = None
    suction_check_distance: Length | None = None
    suction_elbow: Flag | None = None
    suction_elbow_distance: Length | None = None

    @model_validator(mode="after")
    def _curve_falls(self) -> Self:
        if self.curve:
            _, first_pressure = self.curve[0]
            _, last_pressure = self.curve[-1]
            if last_pressure > first_pressure:
                raise Invalid("curve-rises", key="curve")
        return self


class Supply(Element):
    """A tank or a main that feeds a node."""

    node: Text
    kind: Annotated[str, one_of("tank", "main")]
    volume: Volume | None = None
    fire_reserve: Volume | None = None
    water_depth: Length = 0.0
    refill_time: Time | None = None
    break_tank: Flag = False
    outlet_size: Size | None = None
    vortex_plate_size: Gap | None = None
    vortex_plate_height: Gap | None = None
    water_temperature: Temperature | None = None
    static: Pressure | None = None
    residual: Pressure | None = None
    flow: PositiveFlow | None = None
    test_date: Date | None = None
    gauge_elevation: Coordinate | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        stored = ("volume", "fire_reserve", "water_depth", "refill_time", "break_tank", "water_temperature")
        outlet = ("outlet_size", "vortex_plate_size", "vortex_plate_height")
        flow_test = ("static", "residual", "flow", "test_date", "gauge_elevation")
        _refuse_keys_of_other_kinds(self, self.kind, {"tank": stored + outlet, "main": flow_test})
        if _exceeds(self.fire_reserve, self.volume):
            raise Invalid("exceeds", key="fire_reserve", other="volume")
        if _exceeds(self.residual, self.static):
            raise Invalid("exceeds", key="residual", other="static")
        return self


def _unit_of_size(text: str, units: UnitSystem | None) -> str:
    """The unit that is written, inches for a bare fraction, or else the file's."""
    _, unit = split_quantity(text)
    if unit:
        return unit
    if "/" in text:
        return "in"
    return units.label("bore") if units else ""


def _exceeds(part: float | None, whole: float | None) -> bool:
    return part is not None and whole is not None and part > whole * (1 + TOLERANCE)


def _refuse_keys_of_other_kinds(record: Record, kind: str, keys_by_kind: Mapping[str, tuple[str, ...]]) -> None:
    for other_kind, keys in keys_by_kind.items():
        for key in keys:
            if other_kind != kind and key in record.model_fields_set:
                raise Invalid("not-for-kind", key=key, kind=kind, other=other_kind)
