"""Sprinklers and hoses, the zones that they protect, and the scenarios in which they flow."""

import math
from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import Field, model_validator

from firecheck.models.catalogue import LARGE_OUTLET
from firecheck.models.problems import Invalid
from firecheck.models.project.building import SpaceUse
from firecheck.models.project.submitted import Submitted
from firecheck.models.records.fields import (
    Delay,
    Flag,
    FloorNumber,
    Flow,
    Gap,
    Length,
    Liquid,
    Measure,
    PositiveArea,
    PositiveFlow,
    PositivePressure,
    Pressure,
    Size,
    Temperature,
    Text,
    Time,
    one_of,
)
from firecheck.models.records.record import Element, Record

_CEILINGS = (
    "unobstructed",
    "obstructed",
    "noncombustible-obstructed",
    "combustible-obstructed",
    "combustible-close-members",
    "combustible-concealed",
)
_HAZARDS = ("light", "ordinary-1", "ordinary-2", "extra-1", "extra-2", "storage")
CLEARANCES = ("nearest_wall", "nearest_sprinkler")
"""The distances of a sprinkler that are worse the smaller they are."""
_Style = Annotated[str, one_of("standard", "sidewall", "extended", "residential", "special")]
_Response = Annotated[str, one_of("standard", "quick")]
_KFactor = Annotated[float, Measure("k", positive=True)]
_Cabinet = Annotated[str, one_of("small", "medium", "large")]
_Nozzle = Annotated[str, one_of("solid", "spray", "fog")]


class SprinklerModel(Element):
    """What a data sheet says of one model. The reader gives it to each sprinkler that names the model."""

    k: _KFactor | None = None
    response: _Response | None = None
    style: _Style | None = None
    temperature_rating: Temperature | None = None
    listed_coverage: PositiveArea | None = None
    min_flow: Flow | None = None
    min_pressure: Pressure | None = None
    recessed: Flag | None = None


class HoseModel(Element):
    """The same for a hose cabinet or a standpipe outlet."""

    cabinet: _Cabinet | None = None
    hose_size: Size | None = None
    hose_length: Length | None = None
    k: _KFactor | None = None
    flow: PositiveFlow | None = None
    min_pressure: Pressure | None = None
    valve_size: Size | None = None
    nozzle: _Nozzle | None = None
    nozzle_size: Gap | None = None
    hose_rating: PositivePressure | None = None
    synthetic: Flag | None = None


class Outlet(Record):
    """Where water leaves the network. It goes by the id of its node."""

    node: Text

    @property
    def id(self) -> str:
        return self.node


class SprinklerPlacement(Record):
    """What may be said of one sprinkler or, as the worst case, of all those in a zone."""

    model: Text | None = None
    style: _Style = "standard"
    temperature_rating: Temperature | None = None
    listed_coverage: PositiveArea | None = None
    spacing: Length | None = None
    nearest_sprinkler: Length | None = None
    baffled: Flag = False
    wall_distance: Length | None = None
    nearest_wall: Length | None = None
    throw: Length | None = None
    deflector_distance: Gap | None = None
    below_members: Gap | None = None
    recessed: Flag = False


class Zone(SprinklerPlacement, Element):
    """An area protected by sprinklers, with one hazard and one kind of system."""

    floor: FloorNumber | None = None
    use: SpaceUse | None = None
    hazard: Annotated[str, one_of(*_HAZARDS)] | None = None
    system: Annotated[str, one_of("wet", "dry", "preaction", "double-interlock", "deluge")] | None = None
    ceiling: Annotated[str, one_of(*_CEILINGS)] | None = None
    concrete_tees: Flag | None = None
    ceiling_height: Length | None = None
    ceiling_slope: Annotated[float, Measure("number")] | None = None
    ceiling_pockets: Flag | None = None
    concealed_combustible_space: Flag | None = None
    design_method: Annotated[str, one_of("density-area", "room", "pipe-schedule")] = "density-area"
    area: PositiveArea | None = None
    riser: Text | None = None
    layer: Text | None = None
    existing: Flag = False
    ceiling_temperature: Temperature | None = None
    combustible_finish: Flag | None = None
    wide_obstructions: Flag | None = None
    storage_height: Length | None = None
    storage_clearance: Gap | None = None
    dry_volume: Liquid | None = None
    quick_opening: Flag | None = None
    delivery_time: Delay | None = None
    air_refill_time: Time | None = None
    nitrogen: Flag = False


class Sprinkler(SprinklerPlacement, Outlet):
    """One sprinkler, at a node."""

    k: _KFactor | None = None
    coverage: PositiveArea | None = None
    zone: Text | None = None
    room: Text | None = None
    response: _Response | None = None
    min_flow: Flow | None = None
    min_pressure: Pressure | None = None


class Hose(Outlet):
    """A hose cabinet or a standpipe outlet, at a node."""

    model: Text | None = None
    cabinet: _Cabinet | None = None
    hose_size: Size | None = None
    hose_length: Length | None = None
    k: _KFactor | None = None
    flow: PositiveFlow | None = None
    min_pressure: Pressure | None = None
    floor: FloorNumber | None = None
    riser: Text | None = None
    standpipe_class: Annotated[str, one_of("I", "II", "III")] | None = None
    valve_size: Size | None = None
    valve_height: Length | None = None
    branch_valve: Flag | None = None
    nozzle: _Nozzle | None = None
    nozzle_size: Gap | None = None
    hose_rating: PositivePressure | None = None
    synthetic: Flag | None = None
    connected: Flag | None = None
    near_stair: Flag | None = None
    outdoor: Flag | None = None
    building_distance: Length | None = None
    floor_mounted: Flag = False

    @property
    def design_flow(self) -> float | None:
        """The least that it must give: its `flow`, or what its K passes at `min_pressure` if that is more."""
        if self.k is None or self.min_pressure is None:
            return self.flow
        return max(self.flow or 0.0, self.k * math.sqrt(self.min_pressure))

    @property
    def design_pressure(self) -> float | None:
        """The least that it must get: its `min_pressure`, or what its K needs for `flow` if that is more."""
        if self.k is None or self.flow is None:
            return self.min_pressure
        return max(self.min_pressure or 0.0, (self.flow / self.k) ** 2)

    @property
    def service_class(self) -> str | None:
        """Its standpipe class as stated, or else as its hose or its cabinet shows."""
        if self.standpipe_class:
            return self.standpipe_class
        if self.hose_size:
            return "I" if self.hose_size >= LARGE_OUTLET else "II"
        if self.cabinet:
            return "I" if self.cabinet == "large" else "II"
        return None

    @property
    def is_station(self) -> bool:
        """Whether it is a hose station for the occupants alone."""
        return self.service_class == "II"


class Scenario(Element):
    """What flows at once."""

    sprinklers: tuple[Text, ...] = ()
    hoses: tuple[Text, ...] = ()
    density: Annotated[float, Measure("density")] | None = None
    draws: Mapping[Text, Annotated[float, Measure("flow", least=-math.inf)]] = Field(default_factory=dict)
    """A negative one is an inflow."""
    draws_are_hose: Flag = False
    side_along_branches: Length | None = None
    line_length: Length | None = None
    at: Text | None = None
    submitted: Submitted | None = None

    @model_validator(mode="after")
    def _something_flows(self) -> Self:
        if not (self.sprinklers or self.hoses or any(flow > 0 for flow in self.draws.values())):
            raise Invalid("nothing-flows")
        return self
