"""The formulas of the method, in SI. Those for friction are in `models/friction.py` and `darcy.py`."""

import math

from firecheck.models.catalogue import PITOT
from firecheck.models.unit_definitions import GPM, GRAVITY, INCH, PSI, WATER_WEIGHT

ORIFICE = 0.61
"""The discharge coefficient of a sharp edge."""
VAPOUR_PRESSURE = 2339.0
"""Of water at 20 °C."""


def minor_loss(coefficient: float, bore: float, weight: float = WATER_WEIGHT) -> float:
    """M in loss = M Q². `weight` is the pressure of a metre of the fluid."""
    return coefficient / (math.pi / 4 * bore**2) ** 2 / (2 * GRAVITY) * weight


def orifice_loss(bore: float, flow: float, pipe_bore: float) -> float:
    """What is not recovered after a sharp-edged plate."""
    ratio = (bore / pipe_bore) ** 2
    coefficient = (math.sqrt(1 - ratio**2 * (1 - ORIFICE**2)) / (ORIFICE * ratio) - 1) ** 2
    return minor_loss(coefficient, pipe_bore) * flow**2


def orifice_for(loss: float, flow: float, pipe_bore: float) -> float:
    root = ORIFICE * (1 + math.sqrt(loss / minor_loss(1, pipe_bore)) / flow)
    return float(pipe_bore * (root**2 + 1 - ORIFICE**2) ** -0.25)


def pitot_flow(pressure: float, diameter: float, coefficient: float, *, pumper: bool) -> float:
    gpm = PITOT["constant"] * coefficient * (diameter / INCH) ** 2 * math.sqrt(pressure / PSI)
    return gpm * GPM * (PITOT["pumper"] if pumper else 1)


def atmosphere(altitude: float) -> float:
    """Absolute pressure of the International Standard Atmosphere."""
    return float(101325 * (1 - 2.25577e-5 * altitude) ** 5.25588)


def npsh_available(suction_pressure: float, altitude: float, weight: float) -> float:
    """In metres. Pressures here are total pressures, so the velocity head is already inside."""
    return (atmosphere(altitude) + suction_pressure - VAPOUR_PRESSURE) / weight
