"""Units as the trade writes them. Inside firecheck every quantity is a plain float in SI."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from firecheck.models.problems import Invalid, KindName, closest
from firecheck.models.unit_definitions import CENTIPOISE, TEMPERATURE_SCALES, VISCOSITY, Dimension, Unit, unit_named

DIMENSIONLESS: Dimension = (0, 0, 0, 0)
LARGEST = 1e12
TOLERANCE = 1e-9
"""Values this close, relatively, are equal: a limit met exactly is met."""


@dataclass(frozen=True)
class Kind:
    """A kind of quantity: what it measures, and its unit in each system."""

    dimension: Dimension
    us: str
    metric: str


KINDS = {
    "number": Kind(DIMENSIONLESS, "", ""),
    "length": Kind((1, 0, 0, 0), "ft", "m"),
    "bore": Kind((1, 0, 0, 0), "in", "mm"),
    "flow": Kind((3, -1, 0, 0), "gpm", "L/min"),
    "pressure": Kind((-2, 0, 1, 0), "psi", "bar"),
    "area": Kind((2, 0, 0, 0), "ft2", "m2"),
    "volume": Kind((3, 0, 0, 0), "gal", "m3"),
    "velocity": Kind((1, -1, 0, 0), "ft/s", "m/s"),
    "density": Kind((1, -1, 0, 0), "gpm/ft2", "mm/min"),
    "k": Kind((4, -1, -0.5, 0), "gpm/psi^0.5", "L/min/bar^0.5"),
    "time": Kind((0, 1, 0, 0), "min", "min"),
    "power": Kind((1, -1, 1, 0), "hp", "kW"),
    "distance": Kind((1, 0, 0, 0), "mi", "km"),
    "share": Kind(DIMENSIONLESS, "%", "%"),
    "liquid": Kind((3, 0, 0, 0), "gal", "L"),
    "consumption": Kind((3, -1, 0, 0), "gal/h", "L/h"),
    "delay": Kind((0, 1, 0, 0), "s", "s"),
    "period": Kind((0, 1, 0, 0), "months", "months"),
    "weight": Kind((0, 0, 1, 0), "lb", "kg"),
    "line_weight": Kind((-1, 0, 1, 0), "lb/ft", "kg/m"),
    "fire_load": Kind((-1, 0, 1, 0), "Btu/ft2", "MJ/m2"),
    "temperature": Kind((0, 0, 0, 1), "°F", "°C"),
    "fluid_density": Kind((-3, 0, 1, 0), "lb/ft3", "kg/m3"),
    "viscosity": Kind(VISCOSITY, "cP", "cP"),
}
SYSTEMS = ("us", "metric")

_NUMBER = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_AMOUNT = rf"(?:(?:\d+[ -])?\d+/\d+|{_NUMBER})"
_PLAIN = re.compile(rf"[-+]?{_NUMBER}", re.ASCII)
_QUANTITY = re.compile(rf"([-+]?)({_AMOUNT}) ?([^\d\s,.].*)?", re.ASCII)
_FEET_AND_INCHES = re.compile(rf"([-+]?)(\d+) ?(?:ft|')[ -]*({_AMOUNT}) ?(?:in|\")", re.ASCII)
_FACTOR = re.compile(r"([a-z]+)(?:\^?([23])|\^(0\.5))?")
_TYPOGRAPHY = str.maketrans(
    {"²": "2", "³": "3", "−": "-", "’": "'", "′": "'", "”": '"', "″": '"', "⁄": "/", "·": "*"}
    | {"½": " 1/2", "¼": " 1/4", "¾": " 3/4"}
)
_SPELLINGS = {
    "in": "inch",
    '"': "inch",
    "'": "ft",
    "''": "inch",
    "mh2o": "mca",
    "mdca": "mca",
    "fth2o": "ftca",
    "día": "day",
    "días": "day",
    "año": "year",
    "años": "year",
}
_MOST_FACTORS = 6
"""In one unit: `L/min/m2` has three."""


@dataclass(frozen=True)
class UnitSystem:
    """The unit that each kind of quantity takes when it is written as a bare number, or printed."""

    base: str
    overrides: tuple[tuple[str, str], ...] = ()

    def label(self, kind: str) -> str:
        if kind == "size":
            kind = "bore"
        if kind == "gradient":
            return f"{self.label('pressure')}/{self.label('length')}"
        if kind == "head":
            return "ftH2O" if self.base == "us" else "mca"
        if kind not in KINDS:
            return kind  # a product of a pack's own, named by its SI unit
        return dict(self.overrides).get(kind) or str(getattr(KINDS[kind], self.base))

    def factor(self, kind: str) -> float:
        return _unit(self, kind).factor

    def express(self, value: float, kind: str) -> float:
        """An SI value as a number of this system's unit. A difference is divided by `factor` instead."""
        unit = _unit(self, kind)
        if unit.offset:
            return round((value - unit.offset) / unit.factor, 9)
        return value / unit.factor

    def labels(self) -> Mapping[str, str]:
        return {kind: self.label(kind) for kind in KINDS if kind != "number"}


@lru_cache(maxsize=1024)
def _unit(system: UnitSystem, kind: str) -> Unit:
    if kind in KINDS or kind in ("size", "gradient", "head"):
        return parse_unit(system.label(kind))
    return parse_unit("")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    if text == "":
        return Unit(1.0, DIMENSIONLESS)
    if text == "%":
        return Unit(0.01, DIMENSIONLESS)
    if scale := re.fullmatch(r"(?:[°º] ?|deg)?([cf])", text.lower()):
        return TEMPERATURE_SCALES[scale[1]]
    if pascal_seconds := re.fullmatch(r"(m?)pa ?[ .*·⋅-] ?s", text.lower()):  # its m is never mega
        return Unit(CENTIPOISE if pascal_seconds[1] else 1.0, VISCOSITY)

    factors = _factors_of(text)
    if len(factors) > _MOST_FACTORS:
        raise _unknown_unit(text)
    size_in_si = 1.0
    dimension = DIMENSIONLESS
    for operator, written in factors:
        name = re.sub(r"\.(?!\d)|\s", "", written)
        match = _FACTOR.fullmatch(_SPELLINGS.get(name, name))
        if match is None:
            raise _unknown_unit(text)
        word, whole_power, half_power = match.groups()
        unit = unit_named(_SPELLINGS.get(word, word))
        if unit is None:
            raise _unknown_unit(text)
        power = float(whole_power or half_power or 1)
        if operator == "/":
            power = -power
        size_in_si *= unit.factor**power
        dimension = tuple(a + power * b for a, b in zip(dimension, unit.dimension, strict=True))
    return Unit(size_in_si, dimension)


def _factors_of(text: str) -> list[tuple[str, str]]:
    """Each factor of a unit, after its operator: `gpm/√psi` gives ("*", "gpm") and ("/", "psi^0.5")."""
    spelling = text.lower()
    # A square root may be written before its unit or after it.
    spelling = re.sub(r"(?:√|sqrt|raíz de|raiz) ?\(?(.+?)\)?$", r"\1½", spelling)
    spelling = re.sub(r"\^?\(?(?:½|1/2|0[.,]5)\)?$", "^0.5", spelling)
    # Brackets around the whole numerator, or around one word of the denominator, change nothing.
    spelling = re.sub(r"^\((.*)\)(?=/)|(?<=/)\((\w+)\)", r"\1\2", spelling)
    first, *rest = re.split(r"([/*])", spelling.translate(_TYPOGRAPHY))
    return [("*", first), *zip(rest[::2], rest[1::2], strict=True)]


def _unknown_unit(text: str) -> Invalid:
    usual_units: list[str] = []
    for kind in KINDS.values():
        usual_units += [kind.us, kind.metric]
    usual_units += ["kg/cm2", "kPa", "mca", "L/s"]
    return Invalid("unknown-unit", unit=text, suggestion=closest(text, usual_units))


def unit_of_kind(text: str, kind: str) -> Unit:
    unit = parse_unit(text)
    wanted = KINDS[kind]
    if unit.dimension == wanted.dimension:
        return unit
    if kind in ("number", "share"):
        raise Invalid("unit-not-wanted", unit=text)
    is_head = kind == "pressure" and unit.dimension == KINDS["length"].dimension
    code = "head-as-length" if is_head else "wrong-unit"
    raise Invalid(code, unit=text, kind=KindName(kind), us=wanted.us, metric=wanted.metric)


def split_quantity(text: str) -> tuple[float, str]:
    """The number and the unit, which may be empty, of a quantity as written."""
    if _PLAIN.fullmatch(text):
        return _bounded(float(text), text), ""
    spelling = " ".join(text.translate(_TYPOGRAPHY).split())
    if match := _FEET_AND_INCHES.fullmatch(spelling):
        sign, feet, inches = match.groups()
        number = 12 * float(feet) + _amount(inches, text)
        unit = "in"
    elif match := _QUANTITY.fullmatch(spelling):
        sign, amount, unit = match.groups(default="")
        number = _amount(amount, text)
    elif re.search(r"\d,\d", spelling):
        raise Invalid("comma-in-number", value=text)
    else:
        raise Invalid("not-a-number", value=text)
    if sign == "-":
        number = -number
    return _bounded(number, text), unit


def parse_quantity(text: str, kind: str, system: UnitSystem | None = None) -> float:
    """A quantity in SI. A bare number is in `system`."""
    number, unit = split_quantity(text)
    if unit or kind == "number":
        return unit_of_kind(unit, kind).to_si(number)
    if system is None:
        raise Invalid("no-unit", value=text, us=KINDS[kind].us, metric=KINDS[kind].metric)
    return _unit(system, kind).to_si(number)


def kind_of(dimension: Dimension) -> str:
    """The kind that a value of this dimension is printed as; failing that, its SI unit."""
    for name, kind in KINDS.items():
        if kind.dimension == dimension:
            return name
    factors = []
    for unit, power in zip(("m", "s", "N", "K"), dimension, strict=True):
        if power == 1:
            factors.append(unit)
        elif power != 0:
            factors.append(f"{unit}^{power:g}")
    return "*".join(factors)


def _amount(text: str, written: str) -> float:
    if "/" not in text:
        return float(text)
    *whole, numerator, denominator = map(float, re.split(r"[ /-]", text))
    # "11/2" is how 1 1/2 is often typed; read as 5.5 it would pass a pipe that is far too small.
    if numerator >= denominator:
        raise Invalid("odd-fraction", value=written)
    return sum(whole) + numerator / denominator


def _bounded(number: float, written: str) -> float:
    if not abs(number) < LARGEST:
        raise Invalid("too-large", value=written)
    return number
