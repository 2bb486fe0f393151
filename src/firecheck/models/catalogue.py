"""The pipe and fitting catalogue. Its figures are in catalogue.yaml."""

import math
import re
from collections.abc import Mapping
from typing import Any

from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.models.problems import Invalid
from firecheck.models.shipped import shipped_yaml
from firecheck.models.unit_definitions import FOOT, INCH, MILLIMETRE
from firecheck.models.units import SYSTEMS, UnitSystem, parse_quantity, split_quantity

_DATA = shipped_yaml("models/catalogue.yaml")
MATERIALS = tuple(_DATA["materials"])
SIZES = tuple(_DATA["sizes"])
FITTINGS = tuple(_DATA["fittings"])
DEFAULT_MATERIAL: str = _DATA["reference_material"]
HIGHEST_C = max(float(material["c"]) for material in _DATA["materials"].values())
SPRINKLER_MIN_PRESSURE: str = _DATA["sprinkler_min_pressure"]
LARGE_OUTLET: float = _DATA["large_outlet"] * INCH
WEAKEST_PUMP_END: tuple[float, float] = _DATA["weakest_pump"]["flow"], _DATA["weakest_pump"]["pressure"]
FITTING_LETTERS: Mapping[str, str] = _DATA["fitting_letters"]
PITOT: Mapping[str, float] = _DATA["pitot"]
PLAUSIBLE: Mapping[str, list[str]] = _DATA["plausible"]
STOCKED = tuple(float(inches * INCH) for inches in SIZES if inches not in _DATA["seldom_stocked"])
MOTORS = tuple(parse_quantity(f"{horsepower} hp", "power") for horsepower in _DATA["motors"])
USUAL_EFFICIENCY: float = _DATA["usual_efficiency"]
LEAST_BACKFLOW_LOSS = parse_quantity(_DATA["least_backflow_loss"], "pressure")
HIGHEST_EFFICIENCY: float = _DATA["highest_efficiency"]
HIGHEST_CHURN: float = _DATA["highest_churn"]
DEVICE_NAMES: Mapping[str, list[str]] = _DATA["device_names"]
DIAMETER_SIGNS = "Øø⌀φ "
"""What may stand before a size."""


def _sizes_by_millimetres() -> dict[float, float]:
    """Each nominal size in inches, by its metric names and by its exact length to one and to two decimals."""
    sizes: dict[float, float] = {}
    for inches, metric_names in _DATA["sizes"].items():
        for millimetres in metric_names:
            sizes[millimetres] = inches
        sizes[round(inches * INCH / MILLIMETRE, 1)] = inches
    for inches in _DATA["sizes"]:
        sizes[round(inches * INCH / MILLIMETRE, 2)] = inches
    return sizes


_BY_MILLIMETRES = _sizes_by_millimetres()


def nominal(length: float) -> float | None:
    """The nominal size that a length names, such as 2 1/2 in for 64 mm, or None."""
    inches = _BY_MILLIMETRES.get(round(length / MILLIMETRE, 2))
    return None if inches is None else float(inches * INCH)


def parse_size(text: str, system: UnitSystem | None) -> float:
    """The nominal size that is written as `2 1/2 in`, `DN65` or `Ø64`, say. A bare number is in `system`."""
    written = text.strip()
    designation = re.fullmatch(r"DN ?(\d+)", written, re.IGNORECASE)
    quantity = f"{designation[1]} mm" if designation else written.lstrip(DIAMETER_SIGNS)
    _, unit = split_quantity(quantity)

    systems = [system]
    if not unit and re.search("[/½¼¾]", quantity):
        systems = [UnitSystem("us")]  # a fraction is in inches
    if not unit and quantity != written:
        # No size in inches has the number of one in millimetres, so Ø needs no unit.
        systems = [stated for stated in systems if stated]
        systems += [UnitSystem(base) for base in SYSTEMS]

    sizes: set[float] = set()
    for candidate in systems:
        size = nominal(parse_quantity(quantity, "bore", candidate))
        if size is not None:
            sizes.add(size)
    if len(sizes) != 1:
        raise Invalid("unknown-size", value=text)
    return sizes.pop()


def size_name(size: float, metric: bool = False) -> str:
    inches = _inches(size)
    if metric and inches in _DATA["sizes"]:
        return f"DN{_DATA['sizes'][inches][0]}"
    fraction = {0.25: "1/4", 0.5: "1/2", 0.75: "3/4"}.get(inches % 1)
    if fraction is None:
        return f"{inches:g} in"
    whole_inches = int(inches)
    return f"{whole_inches} {fraction} in" if whole_inches else f"{fraction} in"


def named_in_inches_only(material: str) -> bool:
    return bool(_DATA["materials"][material].get("inches_only"))


def default_c(material: str) -> float:
    return float(_DATA["materials"][material]["c"])


def default_roughness(material: str) -> float:
    """The absolute roughness of new pipe."""
    substance = _substance(material) | _DATA["materials"][material]
    return float(substance["roughness"] * FOOT / 1000)


def dry_c(material: str) -> float | None:
    """Where it is not that of wet pipe."""
    c = _DATA["materials"][material].get("dry_c")
    return None if c is None else float(c)


def outside_diameter(material: str, size: float) -> float | None:
    substance = _substance(material) | _DATA["materials"][material]
    inches = _DATA["outside"][substance["series"]].get(_inches(size))
    return None if inches is None else float(inches * INCH)


def has_length(fitting: str, size: float) -> bool:
    """Whether the table of equivalent lengths lists it in this size."""
    feet_by_size = dict(zip(_DATA["fitting_sizes"], _DATA["fittings"][fitting], strict=True))
    return feet_by_size.get(_inches(size)) is not None


def bore(material: str, size: float) -> float:
    bores = _DATA["materials"][material]["bores"]
    if _inches(size) not in bores:
        made = ", ".join(size_name(inches * INCH) for inches in bores)
        raise Invalid("size-not-made", material=material, size=size_name(size), sizes=made)
    return float(bores[_inches(size)] * INCH)


def bore_if_made(material: str, size: float) -> float | None:
    return bore(material, size) if _inches(size) in _DATA["materials"][material]["bores"] else None


def made_for_burial(material: str) -> bool:
    return bool(_substance(material).get("for_burial"))


def empty_weight(material: str, size: float) -> float:
    """Of a length of pipe, to 0.01 lb/ft as mills list it."""
    substance = _substance(material) | _DATA["materials"][material]
    outside = _DATA["outside"][substance["series"]][_inches(size)]
    inside = bore(material, size) / INCH
    pounds_per_foot = math.pi / 4 * (outside**2 - inside**2) * 12 * substance["density"]
    return parse_quantity(f"{pounds_per_foot:.2f} lb/ft", "line_weight")


def filled_weight(material: str, size: float) -> float:
    water = math.pi / 4 * (bore(material, size) / INCH) ** 2 / 144 * _DATA["water_density"]
    return empty_weight(material, size) + parse_quantity(f"{water} lb/ft", "line_weight")


def _substance(material: str) -> dict[str, Any]:
    return dict(_DATA["substances"][material.split("-")[0]])


def nearest_size(inside_diameter: float) -> float:
    bores = _DATA["materials"][DEFAULT_MATERIAL]["bores"]
    nearest = min(bores, key=lambda inches: abs(bores[inches] * INCH - inside_diameter))
    return float(nearest * INCH)


def fittings_length(fittings: Mapping[str, int], size: float, inside_diameter: float, c: float) -> float:
    """The table length of the fittings, corrected to the pipe's own C and bore."""
    feet = 0.0
    for name, count in fittings.items():
        feet_by_size = dict(zip(_DATA["fitting_sizes"], _DATA["fittings"][name], strict=True))
        length = feet_by_size.get(_inches(size))
        if length is None and count:
            raise Invalid("fitting-not-listed", fitting=name, size=size_name(size))
        feet += count * (length or 0)
    c_ratio = c / default_c(DEFAULT_MATERIAL)
    bore_ratio = inside_diameter / bore(DEFAULT_MATERIAL, size)
    return HAZEN_WILLIAMS.equivalent_length(feet * FOOT, c_ratio, bore_ratio)


def _inches(size: float) -> float:
    return round(size / INCH, 3)
