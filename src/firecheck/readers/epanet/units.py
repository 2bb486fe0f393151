"""The units of an EPANET file, which follow from its unit of flow."""

import math

from firecheck.models.unit_definitions import (
    ACRE,
    DAY,
    FOOT,
    GALLON,
    GPM,
    HOUR,
    IMPERIAL_GALLON,
    LITRE,
    MINUTE,
    WATER_WEIGHT,
)
from firecheck.models.units import UnitSystem, parse_unit
from firecheck.readers.epanet.curves import FlowsAndHeads

_US_FLOWS = {
    "CFS": FOOT**3,
    "GPM": GPM,
    "MGD": 1e6 * GALLON / DAY,
    "IMGD": 1e6 * IMPERIAL_GALLON / DAY,
    "AFD": ACRE * FOOT / DAY,
}
_SI_FLOWS = {"LPS": LITRE, "LPM": LITRE / MINUTE, "MLD": 1e6 * LITRE / DAY, "CMH": 1 / HOUR, "CMD": 1 / DAY, "CMS": 1.0}
_SI_FLOWS["SI"] = _SI_FLOWS["LPS"]
FLOW_UNITS = _US_FLOWS | _SI_FLOWS
PRESSURE_UNITS = {"PSI": "psi", "KPA": "kPa", "METERS": "mca", "BAR": "bar", "FEET": "ftH2O"}
WATER_VISCOSITY = 1.1e-5 * FOOT**2
"""Kinematic, as EPANET has it."""
_LARGEST_VISCOSITY = 1e-3
"""A figure above this is a multiple of water's."""


class InpUnits:
    """The factors that take a file's numbers to SI, and the way that they are then written in the project."""

    def __init__(self, flow_unit: str, pressure_unit: str | None, specific_gravity: float, with_units: bool) -> None:
        self.is_metric = flow_unit in _SI_FLOWS
        self.system = UnitSystem("metric" if self.is_metric else "us")
        self.with_units = with_units
        self.flow = FLOW_UNITS[flow_unit]
        self.length = self.system.factor("length")
        self.bore = self.system.factor("bore")
        self.roughness = self.length / 1000
        self.power = parse_unit("kW" if self.is_metric else "hp").factor
        self.weight = WATER_WEIGHT * specific_gravity
        self.head = self.length * self.weight
        usual_unit = "METERS" if self.is_metric else "PSI"
        self.pressure = _pressure_factor(pressure_unit or usual_unit, specific_gravity)
        # An emitter is in the usual unit whatever the option says, and a K is what it would pass of water.
        self.k = self.flow * math.sqrt(specific_gravity / _pressure_factor(usual_unit, specific_gravity))

    def kinematic_viscosity(self, stated: float) -> float:
        return stated * (WATER_VISCOSITY if stated > _LARGEST_VISCOSITY else self.length**2)

    def written(self, value: float, kind: str) -> str:
        """A value in SI, as the project would have it typed."""
        number = f"{self.system.express(value, kind):.10g}"
        return f"{number} {self.system.label(kind)}" if self.with_units else number

    def written_length(self, length: float) -> str:
        """From the file's unit."""
        return self.written(length * self.length, "length")

    def written_curve(self, points: FlowsAndHeads) -> list[list[str]]:
        """From the file's units."""
        return [
            [self.written(flow * self.flow, "flow"), self.written(head * self.head, "pressure")]
            for flow, head in points
        ]


def _pressure_factor(unit: str, specific_gravity: float) -> float:
    """Metres and feet are of the fluid itself."""
    factor = parse_unit(PRESSURE_UNITS[unit]).factor
    return factor * specific_gravity if unit in ("METERS", "FEET") else factor
