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
from firecheck.models.units import TOLERANCE, parse_unit, split_quantity


class Link(Element):
    from_node: Text = Field(alias="from")
    to_node: Text = Field(alias="to")


class Node(Element):
    elevation: Coordinate
    x: Coordinate | None = None
    y: Coordinate | None = None
    floor: FloorNumber | None = None
    map_x: Annotated[float, Measure("number", least=-math.inf)] | None = None
    map_y: Annotated[float, Measure("number", least=-math.inf)] | None = None


class Pipe(Link):
    length: Length
    material: Annotated[str, one_of(*catalogue.MATERIALS)] = catalogue.DEFAULT_MATERIAL
    size: Size | None = None
    inside_diameter: Annotated[float, Measure("bore", least=0.001, most=5, positive=True)] | None = None
    c: Annotated[float, Measure("number", least=10, most=200, positive=True)] | None = None
    fittings: Mapping[Annotated[str, one_of(*catalogue.FITTINGS)], Count] = Field(default_factory=dict)
    equivalent_length: Length = 0.0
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
        if material and catalogue.named_in_inches_only(material):
            text = text_of(value)
            catalogue.parse_size(text, info.context)
            if not text.upper().startswith("DN"):
                text = text.lstrip("Øø⌀φ ")
                unit = (
                    split_quantity(text)[1]
                    or ("in" if "/" in text else "")
                    or (info.context.label("bore") if info.context else "")
                )
                if parse_unit(unit) == parse_unit("in"):
                    return value
            raise Invalid("metric-plastic", material=material, value=text)
        return value

    @model_validator(mode="after")
    def _is_in_catalogue(self) -> Self:
        if self.size is None and self.inside_diameter is None:
            raise Invalid("no-size")
        for key, derived in (("size", "bore"), ("fittings", "total_length")):
            try:
                getattr(self, derived)
            except Invalid as fault:
                raise Invalid(fault.code, **fault.details, key=key) from None
        return self

    @property
    def bore(self) -> float:
        return self.inside_diameter or catalogue.bore(self.material, self.size or 0.0)

    @property
    def roughness(self) -> float:
        """The Hazen-Williams C in force."""
        return self.c or catalogue.default_c(self.material)

    @property
    def total_length(self) -> float:
        length = self.length + self.equivalent_length
        if self.fittings:
            size = self.size or catalogue.nearest_size(self.bore)
            length += catalogue.fittings_length(self.fittings, size, self.bore, self.roughness)
        return length


class Valve(Link):
    kind: Annotated[str, one_of("check", "prv", "loss")]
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
        keys = {
            "check": (),
            "prv": ("setting", "gauges", "relief_size", "redundant"),
            "loss": ("loss", "curve", "orifice"),
        }
        _only(self, self.kind, keys)
        if self.kind == "prv" and self.setting is None:
            raise Invalid("required", key="setting")
        if self.kind == "loss" and (self.loss is None) == (self.curve is None):
            raise Invalid("loss-or-curve")
        if self.curve and self.curve[-1][0] == 0:
            raise Invalid("not-a-curve", key="curve")
        return self


class Pump(Link):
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
        if self.curve and self.curve[-1][1] > self.curve[0][1]:
            raise Invalid("curve-rises", key="curve")
        return self


class Supply(Element):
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
        keys = {"tank": stored + outlet, "main": ("static", "residual", "flow", "test_date", "gauge_elevation")}
        _only(self, self.kind, keys)
        for part, whole in (("fire_reserve", "volume"), ("residual", "static")):
            small, large = getattr(self, part), getattr(self, whole)
            if small is not None and large is not None and small > large * (1 + TOLERANCE):
                raise Invalid("exceeds", key=part, other=whole)
        return self


def _only(record: Record, kind: str, keys: Mapping[str, tuple[str, ...]]) -> None:
    for other, names in keys.items():
        for name in names:
            if other != kind and name in record.model_fields_set:
                raise Invalid("not-for-kind", key=name, kind=kind, other=other)
