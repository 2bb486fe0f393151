"""A project: the building, its pipework and its water supply. Quantities are in SI; None means unknown."""

from typing import Annotated, Any

from pydantic import Field

from firecheck.models.friction import FRICTION_METHODS, HAZEN_WILLIAMS_METHOD
from firecheck.models.problems import Invalid
from firecheck.models.project.building import Building, Facade, Floor, Occupancy, Room
from firecheck.models.project.drawing import Door, Space, Stair, Wall
from firecheck.models.project.equipment import (
    Alarm,
    Brace,
    Connection,
    Extinguisher,
    Hanger,
    Hydrant,
    Installation,
    PumpRoom,
    Reading,
)
from firecheck.models.project.fluid import Fluid
from firecheck.models.project.insurance import Insurance
from firecheck.models.project.outlets import Hose, HoseModel, Scenario, Sprinkler, SprinklerModel, Zone
from firecheck.models.project.pipework import Node, Pipe, Pump, Supply, Valve
from firecheck.models.project.repeats import Repeat
from firecheck.models.records.fields import Date, Flag, Reader, Text, one_of, text_of
from firecheck.models.records.record import Record, record_in
from firecheck.models.stages import PARTIES, STAGES, Party, Stage
from firecheck.models.units import KINDS, SYSTEMS, UnitSystem, unit_of_kind
from firecheck.models.version import FORMAT


class UnitsReader(Reader):
    """`us`, `metric`, or a `base` with the kinds that depart from it."""

    def read(self, value: Any, units: UnitSystem | None) -> UnitSystem:
        if not isinstance(value, dict):
            return UnitSystem(one_of(*SYSTEMS).read(value, None))
        if value.get("base") is None:
            raise Invalid("required", key="base")
        kinds = [kind for kind in KINDS if kind != "number"]
        for key, unit in value.items():
            try:
                if key == "base":
                    one_of(*SYSTEMS).read(unit, None)
                else:
                    unit_of_kind(text_of(unit), one_of(*kinds).read(key, None))
            except Invalid as fault:
                raise Invalid(fault.code, **fault.details, key=key) from None
        overrides = tuple((kind, unit) for kind, unit in value.items() if kind != "base")
        return UnitSystem(value["base"], overrides)


class FormatReader(Reader):
    """The version of the file format, which must be the one that this release reads."""

    def read(self, value: Any, units: UnitSystem | None) -> int:
        if text_of(value) != str(FORMAT):
            raise Invalid("unknown-format", value=value, known=FORMAT)
        return FORMAT


class NetworkReader(Reader):
    """The name of an EPANET file. Its network is put in the project's own lists as the file is read."""

    def read(self, value: Any, units: UnitSystem | None) -> str:
        raise Invalid("not-an-inp")


class DrawingsReader(Reader):
    """The drawings that hold the design. Their rows are put in the project's own lists as the file is read."""

    def read(self, value: Any, units: UnitSystem | None) -> str:
        raise Invalid("drawing-not-read")


class CalculationsReader(Reader):
    """The tables of a calculation. They are turned into rows and submitted figures as the file is read."""

    def read(self, value: Any, units: UnitSystem | None) -> str:
        raise Invalid("calculation-not-read")


class Declaration(Record):
    """Somebody's word that a point which cannot be computed is met."""

    rule: Text
    subject: Text | None = None
    by: Text
    date: Date
    reference: Text
    note: Text | None = None


class ChecklistItem(Record):
    """A point that cannot be computed. Once it is ticked, its party's signature declares it."""

    party: Annotated[Party, one_of(*PARTIES)]
    text: Text | None = None
    confirmed: Flag | None = None
    rule: Text
    subject: Text | None = None
    note: Text | None = None


class PartySignature(Record):
    """Who answers for the ticked items of one party's checklist. One that lacks a key is not yet signed."""

    party: Annotated[Party, one_of(*PARTIES)]
    by: Text | None = None
    date: Date | None = None
    reference: Text | None = None


class Project(Record):
    """A list that is None was not written, and is unknown. An empty one says that there are none."""

    format: Annotated[int, FormatReader()]
    name: Text
    address: Text | None = None
    owner: Text | None = None
    designer: Text | None = None
    authority: Text | None = None
    date: Date | None = None
    units: Annotated[UnitSystem, UnitsReader()] | None = None
    decimal: Annotated[str, one_of("point", "comma")] | None = None
    network: Annotated[str, NetworkReader()] | None = None
    drawings: Annotated[str, DrawingsReader()] | None = None
    calculations: Annotated[str, CalculationsReader()] | None = None
    include: tuple[Text, ...] = ()
    """Used up as the project is read, as `repeats` is."""
    jurisdiction: Annotated[str, one_of("cdmx", "mexico", "colombia")] | None = None
    codes: tuple[Text, ...] = ()
    stage: Annotated[Stage, one_of(*STAGES)] = "operation"
    friction: Annotated[str, one_of(*FRICTION_METHODS)] = HAZEN_WILLIAMS_METHOD
    building: Building = Field(default_factory=Building)
    occupancies: tuple[Occupancy, ...] = ()
    floors: tuple[Floor, ...] | None = None
    rooms: tuple[Room, ...] = ()
    walls: tuple[Wall, ...] = ()
    doors: tuple[Door, ...] = ()
    stairs: tuple[Stair, ...] = ()
    voids: tuple[Space, ...] = ()
    facades: tuple[Facade, ...] | None = None
    zones: tuple[Zone, ...] | None = None
    fluid: Fluid = Field(default_factory=Fluid)
    nodes: tuple[Node, ...] | None = None
    pipes: tuple[Pipe, ...] | None = None
    valves: tuple[Valve, ...] = ()
    sprinklers: tuple[Sprinkler, ...] | None = None
    hoses: tuple[Hose, ...] | None = None
    repeats: tuple[Repeat, ...] = ()
    sprinkler_models: tuple[SprinklerModel, ...] = ()
    hose_models: tuple[HoseModel, ...] = ()
    pumps: tuple[Pump, ...] | None = None
    supplies: tuple[Supply, ...] | None = None
    scenarios: tuple[Scenario, ...] | None = None
    readings: tuple[Reading, ...] | None = None
    installation: Installation = Field(default_factory=Installation)
    alarm: Alarm = Field(default_factory=Alarm)
    pump_room: PumpRoom = Field(default_factory=PumpRoom)
    extinguishers: tuple[Extinguisher, ...] | None = None
    connections: tuple[Connection, ...] | None = None
    hydrants: tuple[Hydrant, ...] | None = None
    hangers: tuple[Hanger, ...] | None = None
    braces: tuple[Brace, ...] | None = None
    insurance: Insurance = Field(default_factory=Insurance)
    declarations: tuple[Declaration, ...] = ()
    checklist: tuple[ChecklistItem, ...] = ()
    signatures: tuple[PartySignature, ...] = ()


def _sections() -> dict[str, type[Record]]:
    sections = {}
    for name, info in Project.model_fields.items():
        if model := record_in(info.annotation):
            sections[name] = model
    return sections


SECTIONS = _sections()
"""The model of each section of the file."""
SINGLE_SECTIONS = tuple(name for name, model in SECTIONS.items() if Project.model_fields[name].annotation is model)
"""The sections that hold one record, not a list."""


def units_of(project: Project) -> UnitSystem:
    """Metric where it states none."""
    return project.units or UnitSystem("metric")


ID_KEYS = {name: "id" for name, model in SECTIONS.items() if "id" in model.model_fields}
"""The key that names a row, in each list that has one."""
ID_KEYS |= {"sprinklers": "node", "hoses": "node", "floors": "floor"}

POINTERS = {
    ("sprinklers", "zone"): "zones",
    ("sprinklers", "room"): "rooms",
    ("connections", "facade"): "facades",
    ("readings", "supply"): "supplies",
}
"""The keys that name a row of another list, apart from nodes."""
