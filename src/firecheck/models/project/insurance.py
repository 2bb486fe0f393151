"""What an insurer's score asks beyond the design."""

from typing import Annotated

from firecheck.models.records.fields import Flag, Length, Number, Text, Time, one_of
from firecheck.models.records.record import Record

Level = Annotated[str, one_of("low", "medium", "high")]


class Insurance(Record):
    """The answers to an insurer's questions."""

    insured_value: Number | None = None
    currency: Text | None = None
    structure: Annotated[str, one_of("fire-resistant", "noncombustible", "combustible")] | None = None
    false_ceilings: Annotated[str, one_of("none", "noncombustible", "combustible")] | None = None
    fire_service_time: Time | None = None
    accessibility: Annotated[str, one_of("good", "medium", "bad", "very-bad")] | None = None
    ignition_hazard: Level | None = None
    fire_load_level: Level | None = None
    combustibility: Level | None = None
    housekeeping: Level | None = None
    goods_height: Length | None = None
    value_density: Level | None = None
    heat_damage: Level | None = None
    smoke_damage: Level | None = None
    corrosion_damage: Level | None = None
    water_damage: Level | None = None
    vertical_spread: Level | None = None
    horizontal_spread: Level | None = None
    watch: Flag | None = None
    receiving_centre: Flag | None = None
    first_response_team: Flag | None = None
    second_response_team: Flag | None = None
    emergency_plan: Flag | None = None
    gas_system: Flag | None = None
