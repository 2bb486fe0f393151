"""Equipment and features of the design that take no part in the hydraulic solve."""

from typing import Annotated, Self

from pydantic import model_validator

from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.models.records.fields import (
    Coordinate,
    Count,
    Date,
    Delay,
    Flag,
    FloorNumber,
    Flow,
    Gap,
    Length,
    Liquid,
    Measure,
    PositivePressure,
    Pressure,
    Size,
    Temperature,
    Text,
    Time,
    Weight,
    one_of,
)
from firecheck.models.records.record import Element, Record

_STANDPIPES = ("automatic-wet", "automatic-dry", "semiautomatic-dry", "manual-wet", "manual-dry")
_AGENTS = ("water", "foam", "dry-chemical", "wet-chemical", "co2", "halon-1211", "halon-1301", "clean-agent", "metal")


class Installation(Record):
    """Features and tests of the piping as a whole."""

    dedicated: Flag | None = None
    special_agent: Annotated[str, one_of("none", *_AGENTS[1:])] | None = None
    lowest_temperature: Temperature | None = None
    freeze_protection: Annotated[str, one_of("none", "antifreeze", "heat-tracing")] | None = None
    spare_sprinklers: Count | None = None
    sprinkler_wrench: Flag | None = None
    main_drain_size: Size | None = None
    riser_support_spacing: Length | None = None
    armover_length: Gap | None = None
    upright_hanger_clearance: Gap | None = None
    pendents_below_ceiling: Flag | None = None
    test_pressure: Pressure | None = None
    test_duration: Time | None = None
    air_test_pressure: Pressure | None = None
    air_test_duration: Time | None = None
    air_test_loss: Pressure | None = None
    flushing_velocity: Annotated[float, Measure("velocity")] | None = None
    standpipe_type: Annotated[str, one_of(*_STANDPIPES)] = "automatic-wet"
    standpipe_dry_volume: Liquid | None = None
    standpipe_delivery_time: Delay | None = None
    pressure_zones: Annotated[int, Measure("number", least=1, whole=True)] | None = None
    test_drain_size: Size | None = None


class Alarm(Record):
    """Detection and alarm."""

    automatic: Flag | None = None
    manual: Flag | None = None
    audible: Flag | None = None
    visual: Flag | None = None
    independent: Flag | None = None
    voice: Flag | None = None
    panel: Flag | None = None
    detectors: Count | None = None
    detector_spacing: Length | None = None
    room_sounders: Flag | None = None
    interconnected: Flag | None = None
    duct_detectors: Flag | None = None
    gas_detectors: Flag | None = None
    waterflow: Flag | None = None
    waterflow_delay: Delay | None = None


class PumpRoom(Record):
    """The room that houses the fire pumps."""

    lowest_temperature: Temperature | None = None
    highest_temperature: Temperature | None = None
    fire_resistance: Time | None = None
    building_distance: Length | None = None
    sprinklered: Flag | None = None
    noncombustible: Flag | None = None
    dedicated: Flag | None = None


class Extinguisher(Element):
    """One extinguisher, or several alike."""

    floor: FloorNumber | None = None
    quantity: Annotated[int, Measure("number", least=1, whole=True)] = 1
    agent: Annotated[str, one_of(*_AGENTS)] | None = None
    charge: Weight | None = None
    volume: Liquid | None = None
    wheeled: Flag = False
    top_height: Length | None = None
    base_height: Length | None = None
    x: Coordinate | None = None
    y: Coordinate | None = None


class Connection(Element):
    """Where the fire service pumps into the system."""

    facade: Text | None = None
    size: Size | None = None
    inlets: Count | None = None
    inlet_size: Size | None = None
    check_valves: Flag | None = None
    height: Length | None = None
    hydrant_distance: Length | None = None


class Hydrant(Element):
    """A street or yard hydrant."""

    flow: Flow | None = None
    public: Flag | None = None
    entrance_distance: Length | None = None
    building_distance: Length | None = None
    main_size: Size | None = None
    outlet_height: Length | None = None
    top_color: Annotated[str, one_of("red", "orange", "yellow", "green", "light-blue", "other")] | None = None
    test_date: Date | None = None


class Reading(Element):
    """One outlet that flowed in the test of a main."""

    supply: Text
    pitot: PositivePressure
    diameter: Annotated[float, Measure("bore", least=0.01, most=0.3, positive=True)]
    coefficient: Annotated[float, Measure("number", most=1, positive=True)]
    edge: Annotated[str, one_of("rounded", "square", "projecting", "nozzle")] | None = None
    pumper: Flag = False


class Support(Element):
    """How the pipe of one size and material is held."""

    material: Annotated[str, one_of(*catalogue.MATERIALS)] = catalogue.DEFAULT_MATERIAL
    size: Size
    spacing: Length | None = None
    capacity: Weight | None = None

    @model_validator(mode="after")
    def _is_in_catalogue(self) -> Self:
        try:
            catalogue.bore(self.material, self.size)
        except Invalid as fault:
            raise Invalid(fault.code, **fault.details, key="size") from None
        return self


class Hanger(Support):
    """The hangers that carry the pipe of one size and material."""

    structure_capacity: Weight | None = None
    rod_diameter: Gap | None = None
    overhang: Gap | None = None
    threaded_lightwall: Flag | None = None


class Brace(Support):
    """The seismic braces of one kind on the pipe of one size and material."""

    kind: Annotated[str, one_of("lateral", "longitudinal", "four-way")]
    end_distance: Length | None = None
    braced_weight: Weight | None = None
