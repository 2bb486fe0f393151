"""The units of an EPANET file, which follow from its unit of flow."""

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

_US_FLOWS = {
    "CFS": FOOT**3,
    "GPM": GPM,
    "MGD": 1e6 * GALLON / DAY,
    "IMGD": 1e6 * IMPERIAL_GALLON / DAY,
    "AFD": ACRE * FOOT / DAY,
}
_SI_FLOWS = {"LPS": LITRE, "LPM": LITRE / MINUTE, "MLD": 1e6 * LITRE / DAY, "CMH": 1 / HOUR, "CMD": 1 / DAY, "CMS": 1.0}
FLOW_UNITS = _US_FLOWS | _SI_FLOWS
_PRESSURE_UNITS = {"PSI": "psi", "KPA": "kPa", "METERS": "mca", "BAR": "bar", "FEET": "ftH2O"}


class InpUnits:
    """The factors that take a file's numbers to SI, and the way that they are then written in the project."""

    def __init__(self, flow_unit: str, pressure_unit: str, with_units: bool) -> None:
        is_metric = flow_unit in _SI_FLOWS
        self.system = UnitSystem("metric" if is_metric else "us")
        self.with_units = with_units
        self.flow = FLOW_UNITS.get(flow_unit, 1.0)
        self.length = self.system.factor("length")
        self.bore = self.system.factor("bore")
        self.head = self.length * WATER_WEIGHT
        self.emitter_pressure = parse_unit("mca" if is_metric else "psi").factor
        if pressure_unit in _PRESSURE_UNITS:
            self.pressure = parse_unit(_PRESSURE_UNITS[pressure_unit]).factor
        else:
            self.pressure = self.emitter_pressure

    def written(self, value: float, kind: str) -> str:
        """A value in SI, as the project would have it typed."""
        number = f"{self.system.express(value, kind):.10g}"
        return f"{number} {self.system.label(kind)}" if self.with_units else number
