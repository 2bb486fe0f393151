"""What the pipes carry, where it is not plain water."""

import math
from typing import Annotated, Any

from pydantic import ValidationInfo, field_validator

from firecheck.models.records.fields import Measure, text_of
from firecheck.models.records.record import Record
from firecheck.models.unit_definitions import CENTIPOISE, GRAVITY, KINEMATIC_VISCOSITY, WATER_WEIGHT
from firecheck.models.units import parse_unit, split_quantity

WATER_VISCOSITY = 1.002 * CENTIPOISE
"""At 20 °C."""
_DENSITY_SLACK = 0.005
_VISCOSITY_SLACK = 0.2
"""Shares by which plain water differs from the default, as from 13 °C to 29 °C."""


class Fluid(Record):
    """Whatever is not stated is that of water at 20 °C. Like every density here, its own is held as a weight."""

    density: Annotated[float, Measure("fluid_density", least=400 * GRAVITY, most=2500 * GRAVITY)] | None = None
    viscosity: Annotated[float, Measure("viscosity", least=0.1 * CENTIPOISE, most=10.0)] | None = None

    @field_validator("viscosity", mode="before")
    @classmethod
    def _kinematic_is_times_density(cls, value: Any, info: ValidationInfo) -> Any:
        number, unit_name = split_quantity(text_of(value))
        unit = parse_unit(unit_name)
        if unit.dimension != KINEMATIC_VISCOSITY:
            return value
        weight = info.data.get("density") or WATER_WEIGHT
        return f"{unit.to_si(number) * weight / GRAVITY / CENTIPOISE:.12g} cP"

    @property
    def weight(self) -> float:
        """The pressure of each metre of it."""
        return self.density or WATER_WEIGHT

    @property
    def specific_gravity(self) -> float:
        return self.weight / WATER_WEIGHT

    @property
    def dynamic_viscosity(self) -> float:
        return self.viscosity or WATER_VISCOSITY

    @property
    def kinematic_viscosity(self) -> float:
        return self.dynamic_viscosity / (self.weight / GRAVITY)

    @property
    def is_lighter_than_water(self) -> bool:
        return self.specific_gravity < 1 - _DENSITY_SLACK

    @property
    def weighs_as_water(self) -> bool:
        return abs(self.specific_gravity - 1) <= _DENSITY_SLACK

    @property
    def flows_as_water(self) -> bool:
        return abs(self.dynamic_viscosity / WATER_VISCOSITY - 1) <= _VISCOSITY_SLACK

    def k_factor(self, on_water: float) -> float:
        """An orifice passes the same volume under the same head, so less of a heavier fluid at the same pressure."""
        return on_water / math.sqrt(self.specific_gravity)
