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
SPRINKLER_MIN_PRESSURE: str = _DATA["sprinkler_min_pressure"]
LARGE_OUTLET: float = _DATA["large_outlet"] * INCH
WEAKEST_PUMP_END: tuple[float, float] = _DATA["weakest_pump"]["flow"], _DATA["weakest_pump"]["pressure"]
FITTING_LETTERS: Mapping[str, str] = _DATA["fitting_letters"]
PITOT: Mapping[str, float] = _DATA["pitot"]
PLAUSIBLE: Mapping[str, list[str]] = _DATA["plausible"]
STOCKED = tuple(float(inches * INCH) for inches in SIZES if inches not in _DATA["seldom_stocked"])
MOTORS = tuple(parse_quantity(f"{each} hp", "power") for each in _DATA["motors"])
USUAL_EFFICIENCY: float = _DATA["usual_efficiency"]
HIGHEST_CHURN: float = _DATA["highest_churn"]

_BY_MILLIMETRES = {
    name: inches for inches, names in _DATA["sizes"].items() for name in (*names, round(inches * INCH / MILLIMETRE, 1))
}
_BY_MILLIMETRES |= {round(inches * INCH / MILLIMETRE, 2): inches for inches in _DATA["sizes"]}


def nominal(length: float) -> float | None:
    """The nominal size that a length names, such as 2 1/2 in for 64 mm, or None."""
    inches = _BY_MILLIMETRES.get(round(length / MILLIMETRE, 2))
    return None if inches is None else float(inches * INCH)


def parse_size(text: str, system: UnitSystem | None) -> float:
    designation = re.fullmatch(r"DN ?(\d+)", text.strip(), re.IGNORECASE)
    plain = f"{designation[1]} mm" if designation else text.strip().lstrip("Øø⌀φ ")
    # A fraction is in inches. No size in inches has the number of one in millimetres, so Ø needs no unit.
    bare = not split_quantity(plain)[1]
    systems = [UnitSystem("us")] if bare and re.search("[/½¼¾]", plain) else [system]
    systems += [*map(UnitSystem, SYSTEMS)] if bare and plain != text.strip() else []
    sizes = {nominal(parse_quantity(plain, "bore", each)) for each in systems if each or len(systems) == 1}
    size = next(iter(sizes - {None}), None) if len(sizes - {None}) == 1 else None
    if size is None:
        raise Invalid("unknown-size", value=text)
    return size


def size_name(size: float, metric: bool = False) -> str:
    inches = _inches(size)
    if metric and inches in _DATA["sizes"]:
        return f"DN{_DATA['sizes'][inches][0]}"
    fraction = {0.25: "1/4", 0.5: "1/2", 0.75: "3/4"}.get(inches % 1)
    return f"{int(inches) or ''} {fraction} in".strip() if fraction else f"{inches:g} in"


def named_in_inches_only(material: str) -> bool:
    return bool(_DATA["materials"][material].get("inches_only"))


def default_c(material: str) -> float:
    return float(_DATA["materials"][material]["c"])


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
    outside, inside = _DATA["outside"][substance["series"]][_inches(size)], bore(material, size) / INCH
    return parse_quantity(
        f"{math.pi / 4 * (outside**2 - inside**2) * 12 * substance['density']:.2f} lb/ft", "line_weight"
    )


def filled_weight(material: str, size: float) -> float:
    water = math.pi / 4 * (bore(material, size) / INCH) ** 2 / 144 * _DATA["water_density"]
    return empty_weight(material, size) + parse_quantity(f"{water} lb/ft", "line_weight")


def _substance(material: str) -> dict[str, Any]:
    return dict(_DATA["substances"][material.split("-")[0]])


def nearest_size(inside_diameter: float) -> float:
    bores = _DATA["materials"][DEFAULT_MATERIAL]["bores"]
    return float(min(bores, key=lambda inches: abs(bores[inches] * INCH - inside_diameter)) * INCH)


def fittings_length(fittings: Mapping[str, int], size: float, inside_diameter: float, c: float) -> float:
    """The table length of the fittings, corrected to the pipe's own C and bore."""
    feet = 0.0
    for name, count in fittings.items():
        length = dict(zip(_DATA["fitting_sizes"], _DATA["fittings"][name], strict=True)).get(_inches(size))
        if length is None and count:
            raise Invalid("fitting-not-listed", fitting=name, size=size_name(size))
        feet += count * (length or 0)
    c_ratio = c / default_c(DEFAULT_MATERIAL)
    bore_ratio = inside_diameter / bore(DEFAULT_MATERIAL, size)
    return HAZEN_WILLIAMS.equivalent_length(feet * FOOT, c_ratio, bore_ratio)


def _inches(size: float) -> float:
    return round(size / INCH, 3)
