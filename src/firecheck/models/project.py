"""A project: the building, its pipework and its water supply. Quantities are in SI; None means unknown."""

from collections.abc import Mapping
from typing import Annotated, Any, Self

from pydantic import Field, ValidationInfo, field_validator, model_validator

from firecheck.models import catalogue
from firecheck.models.fields import (
    Area,
    Coordinate,
    Count,
    Curve,
    Flag,
    Floor,
    Flow,
    Length,
    Measure,
    PositiveArea,
    PositiveFlow,
    PositivePressure,
    Pressure,
    Reader,
    Size,
    Text,
    Volume,
    one_of,
    text_of,
)
from firecheck.models.problems import Invalid
from firecheck.models.record import Record
from firecheck.models.units import (
    KINDS,
    SYSTEMS,
    TOLERANCE,
    UnitSystem,
    parse_unit,
    split_quantity,
    unit_of_kind,
)
from firecheck.models.version import FORMAT

_NSR10_GROUPS = "A-1 A-2 C-1 C-2 E F-1 F-2 I-1 I-2 I-3 I-4 I-5 L-1 L-2 L-3 L-4 L-5 M P R-1 R-2 R-3 T"
_CEILINGS = (
    "unobstructed",
    "obstructed",
    "noncombustible-obstructed",
    "combustible-obstructed",
    "combustible-close-members",
    "combustible-concealed",
)


class Building(Record):
    built_area: PositiveArea | None = None
    height: Length | None = None
    floors: Count | None = None
    basements: Count | None = None
    occupants: Count | None = None
    altitude: Annotated[float, Measure("length", least=-500, most=6000)] | None = None
    fire_class: Annotated[str, one_of("A", "B", "C", "D", "K")] | None = None
    nsr10_group: Annotated[str, one_of(*_NSR10_GROUPS.split())] | None = None
    alarm_supervised: Flag | None = None
    pressure_rating: PositivePressure | None = None
    hazardous_stock: Flag | None = None
    ntc_risk_code: Annotated[int, Measure("number", least=1111, most=6455, whole=True)] | None = None
    top_floor_height: Length | None = None
    largest_fire_area: Area | None = None
    separation: Length | None = None
    access_distance: Length | None = None
    open_to_public: Flag | None = None
    tyre_volume: Volume | None = None
    basement_goods_area: Area | None = None
    parking_below: Flag | None = None
    stage: Flag | None = None
    play_structure: Flag | None = None
    sprinkler_exemption: Flag = False


class Element(Record):
    id: Text


class Outlet(Record):
    node: Text

    @property
    def id(self) -> str:
        return self.node


class Link(Element):
    from_node: Text = Field(alias="from")
    to_node: Text = Field(alias="to")


class Zone(Element):
    floor: Floor | None = None
    hazard: Annotated[str, one_of("light", "ordinary-1", "ordinary-2", "extra-1", "extra-2")] | None = None
    system: Annotated[str, one_of("wet", "dry", "preaction", "double-interlock", "deluge")] | None = None
    ceiling: Annotated[str, one_of(*_CEILINGS)] | None = None
    ceiling_height: Length | None = None
    ceiling_slope: Annotated[float, Measure("number")] | None = None
    ceiling_pockets: Flag | None = None
    concealed_combustible_space: Flag | None = None


class Node(Element):
    elevation: Coordinate
    x: Coordinate | None = None
    y: Coordinate | None = None
    floor: Floor | None = None


class Pipe(Link):
    length: Length
    material: Annotated[str, one_of(*catalogue.MATERIALS)] = catalogue.DEFAULT_MATERIAL
    size: Size | None = None
    inside_diameter: Annotated[float, Measure("bore", least=0.001, most=5, positive=True)] | None = None
    c: Annotated[float, Measure("number", least=10, most=200, positive=True)] | None = None
    fittings: Mapping[Annotated[str, one_of(*catalogue.FITTINGS)], Count] = Field(default_factory=dict)
    equivalent_length: Length = 0.0
    pressure_rating: PositivePressure | None = None
    dry: Flag | None = None

    @field_validator("size", mode="before")
    @classmethod
    def _metric_plastic_is_another_series(cls, value: Any, info: ValidationInfo) -> Any:
        material = info.data.get("material")
        if material and catalogue.named_in_inches_only(material):
            text = text_of(value)
            catalogue.parse_size(text, info.context)
            if not text.upper().startswith("DN"):
                unit = split_quantity(text)[1] or (info.context.label("bore") if info.context else "")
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

    @model_validator(mode="after")
    def _has_what_its_kind_needs(self) -> Self:
        _only(self, self.kind, {"check": (), "prv": ("setting",), "loss": ("loss", "curve")})
        if self.kind == "prv" and self.setting is None:
            raise Invalid("required", key="setting")
        if self.kind == "loss" and (self.loss is None) == (self.curve is None):
            raise Invalid("loss-or-curve")
        if self.curve and self.curve[-1][0] == 0:
            raise Invalid("not-a-curve", key="curve")
        return self


class Sprinkler(Outlet):
    k: Annotated[float, Measure("k", positive=True)] | None = None
    coverage: PositiveArea | None = None
    zone: Text | None = None
    response: Annotated[str, one_of("standard", "quick")] | None = None
    min_flow: Flow | None = None
    min_pressure: Pressure | None = None


class Hose(Outlet):
    cabinet: Annotated[str, one_of("small", "medium", "large")] | None = None
    hose_size: Size | None = None
    hose_length: Length | None = None
    flow: PositiveFlow | None = None
    min_pressure: Pressure | None = None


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
    relief_valve: Flag | None = None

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
    static: Pressure | None = None
    residual: Pressure | None = None
    flow: PositiveFlow | None = None

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        keys = {"tank": ("volume", "fire_reserve", "water_depth"), "main": ("static", "residual", "flow")}
        _only(self, self.kind, keys)
        for part, whole in (("fire_reserve", "volume"), ("residual", "static")):
            small, large = getattr(self, part), getattr(self, whole)
            if small is not None and large is not None and small > large * (1 + TOLERANCE):
                raise Invalid("exceeds", key=part, other=whole)
        return self


class Submitted(Record):
    """The designer's own results."""

    flow: Flow | None = None
    pressure: Pressure | None = None
    pump_head: Pressure | None = None


class Scenario(Element):
    """What flows at once."""

    sprinklers: tuple[Text, ...] = ()
    hoses: tuple[Text, ...] = ()
    density: Annotated[float, Measure("density")] | None = None
    draws: Mapping[Text, Flow] = Field(default_factory=dict)
    draws_are_hose: Flag = False
    at: Text | None = None
    submitted: Submitted | None = None

    @model_validator(mode="after")
    def _something_flows(self) -> Self:
        if not (self.sprinklers or self.hoses or any(self.draws.values())):
            raise Invalid("nothing-flows")
        return self


class UnitsReader(Reader):
    """`us`, `metric`, or a `base` with the kinds that depart from it."""

    def read(self, value: Any, units: UnitSystem | None) -> UnitSystem:
        if not isinstance(value, dict):
            return UnitSystem(one_of(*SYSTEMS).read(value, None))
        if value.get("base") is None:
            raise Invalid("required", key="base")
        for key, unit in value.items():
            try:
                if key == "base":
                    one_of(*SYSTEMS).read(unit, None)
                else:
                    unit_of_kind(text_of(unit), one_of(*(kind for kind in KINDS if kind != "number")).read(key, None))
            except Invalid as fault:
                raise Invalid(fault.code, **fault.details, key=key) from None
        return UnitSystem(value["base"], tuple((key, unit) for key, unit in value.items() if key != "base"))


class FormatReader(Reader):
    def read(self, value: Any, units: UnitSystem | None) -> int:
        if text_of(value) != str(FORMAT):
            raise Invalid("unknown-format", value=value, known=FORMAT)
        return FORMAT


class Project(Record):
    """A list that is None was not written, and is unknown. An empty one says that there are none."""

    format: Annotated[int, FormatReader()]
    name: Text
    units: Annotated[UnitSystem, UnitsReader()] | None = None
    codes: tuple[Text, ...] = ()
    building: Building = Field(default_factory=Building)
    zones: tuple[Zone, ...] | None = None
    nodes: tuple[Node, ...] | None = None
    pipes: tuple[Pipe, ...] | None = None
    valves: tuple[Valve, ...] = ()
    sprinklers: tuple[Sprinkler, ...] | None = None
    hoses: tuple[Hose, ...] | None = None
    pumps: tuple[Pump, ...] | None = None
    supplies: tuple[Supply, ...] | None = None
    scenarios: tuple[Scenario, ...] | None = None


def _only(record: Record, kind: str, keys: Mapping[str, tuple[str, ...]]) -> None:
    for other, names in keys.items():
        for name in names:
            if other != kind and name in record.model_fields_set:
                raise Invalid("not-for-kind", key=name, kind=kind, other=other)
