"""The size of each unit in SI, and the names that it goes by. No other module defines one.

Force is a base dimension and there is no mass: in this trade kg/cm2 and lb/pulg2 are pressures.
"""

from dataclasses import dataclass

Dimension = tuple[float, ...]
"""Powers of length, time, force and temperature."""

MILLIMETRE = 0.001
INCH = 0.0254
FOOT = 0.3048
MINUTE = 60.0
HOUR = 60 * MINUTE
DAY = 24 * HOUR
YEAR = 365.25 * DAY
MONTH = YEAR / 12
LITRE = 0.001
GALLON = 231 * INCH**3
IMPERIAL_GALLON = 4.54609 * LITRE
ACRE = 43560 * FOOT**2
GPM = GALLON / MINUTE
GRAVITY = 9.80665
"""Standard gravity, and so the weight of a kilogram."""
KILOGRAMS_PER_POUND = 0.45359237
POUND = KILOGRAMS_PER_POUND * GRAVITY
PSI = POUND / INCH**2
BAR = 1e5
METRE_OF_WATER = 1000 * GRAVITY
"""The conventional unit of pressure. The hydraulics take `WATER_WEIGHT`."""
WATER_WEIGHT = 0.433 * KILOGRAMS_PER_POUND * GRAVITY / INCH**2 / FOOT
"""Pressure for each metre of water, from the 0.433 psi/ft of the codes."""
CENTIPOISE = 0.001


@dataclass(frozen=True)
class Unit:
    """A unit's size in SI, and what it measures."""

    factor: float
    dimension: Dimension
    offset: float = 0.0
    """Where its zero lies, in SI."""

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset


_TEMPERATURE = (0, 0, 0, 1)
TEMPERATURE_SCALES = {"c": Unit(1.0, _TEMPERATURE, 273.15), "f": Unit(5 / 9, _TEMPERATURE, 459.67 * 5 / 9)}

_LENGTHS = {
    "m mt mts meter metre metro": 1.0,
    "mm": MILLIMETRE,
    "cm": 0.01,
    "km": 1000.0,
    "inch inches pulg plg pulgada": INCH,
    "ft foot feet pie": FOOT,
    "mi mile milla": 5280 * FOOT,
}
_TIMES = {
    "s sec seg second segundo": 1.0,
    "min minute minuto": MINUTE,
    "h hr hour hora": HOUR,
    "day dia": DAY,
    "month mes meses": MONTH,
    "year": YEAR,
}
_VOLUMES = {"l lt lts liter litre litro": LITRE, "gal gallon galon galones": GALLON}
_FLOWS = {"gpm": GPM, "lpm": LITRE / MINUTE, "lps": LITRE}
_FORCES = {"n newton": 1.0, "kn": 1000.0, "kg kgf": GRAVITY, "g gr": GRAVITY / 1000, "lb lbf": POUND}
_PRESSURES = {
    "pa": 1.0,
    "kpa": 1e3,
    "mpa": 1e6,
    "bar": BAR,
    "psi psig": PSI,
    "mca": METRE_OF_WATER,
    "ftca": FOOT * METRE_OF_WATER,
}
_ENERGIES = {"j": 1.0, "mj": 1e6, "btu": 1055.056, "mcal": 4186800.0}
_POWERS = {"w": 1.0, "kw": 1000.0, "hp": 550 * FOOT * POUND, "cv": 75 * GRAVITY}
VISCOSITY = (-2, 1, 1, 0)
KINEMATIC_VISCOSITY = (2, -1, 0, 0)
_BY_DIMENSION = {
    (1, 0, 0, 0): _LENGTHS,
    (0, 1, 0, 0): _TIMES,
    (3, 0, 0, 0): _VOLUMES,
    (3, -1, 0, 0): _FLOWS,
    (0, 0, 1, 0): _FORCES,
    (-2, 0, 1, 0): _PRESSURES,
    (1, 0, 1, 0): _ENERGIES,
    (1, -1, 1, 0): _POWERS,
    VISCOSITY: {"cp centipoise": CENTIPOISE},
    KINEMATIC_VISCOSITY: {"cst centistoke": 1e-6},
}


def _by_name() -> dict[str, Unit]:
    units = {}
    for dimension, factors in _BY_DIMENSION.items():
        for names, factor in factors.items():
            for name in names.split():
                units[name] = Unit(factor, dimension)
    return units


UNITS = _by_name()
"""The names are in lower case, because units are read in any case."""


def unit_named(word: str) -> Unit | None:
    """A unit of one word, which may be in the plural."""
    singular = word.removesuffix("s")
    if word in UNITS or len(singular) == 1:  # "ms" is not metres
        return UNITS.get(word)
    return UNITS.get(singular)
