"""The K-factor, temperature rating, response and style of a sprinkler, where the model leaves no doubt of them."""

import math
import re
from contextlib import suppress
from typing import NamedTuple

from firecheck.models.problems import Invalid
from firecheck.models.unit_definitions import FOOT, TEMPERATURE_SCALES
from firecheck.models.units import KINDS, parse_quantity, parse_unit, split_quantity
from firecheck.readers.ifc.contents import ModelPart, Stated
from firecheck.readers.ifc.words import mentions, vocabulary

K_TOLERANCE = 0.03
TEMPERATURE_TOLERANCE = 1.0
_US_K = KINDS["k"].us
_METRIC_K = KINDS["k"].metric
_K_UNITS = {
    _US_K: parse_unit(_US_K).factor,
    _METRIC_K: parse_unit(_METRIC_K).factor,
    "m3/s/Pa^0.5": 1.0,
    "ft3/s/(kg/ft/s2)^0.5": FOOT**3 * math.sqrt(FOOT),  # Revit reckons in feet, kilograms and seconds
}


class KReading(NamedTuple):
    """A K-factor as the model writes it, the unit that it was taken to be in, and as a project would write it."""

    written: str
    unit: str
    k: str


def sprinkler_values(sprinkler: ModelPart) -> dict[str, str]:
    reading = k_reading(sprinkler)
    values = {
        "k": reading.k if reading else None,
        "temperature_rating": _temperature_rating(sprinkler),
        "response": _response(sprinkler),
    }
    if mentions("sidewall", sprinkler.type_name, *sprinkler.texts("orientation")):
        values["style"] = "sidewall"
    return {key: value for key, value in values.items() if value}


def k_reading(sprinkler: ModelPart) -> KReading | None:
    """None unless all that it states can be read, and agrees."""
    statements = sprinkler.properties.get("k", ())
    readings = [reading for reading in map(_read_k, statements) if reading]
    if not readings or len(readings) < len(statements):
        return None
    factors = [parse_quantity(reading.k, "k") for reading in readings]
    return readings[0] if max(factors) <= min(factors) * (1 + K_TOLERANCE) else None


def _read_k(stated: Stated) -> KReading | None:
    number, unit = _number_and_unit(stated)
    if number is None:
        return None
    units = _K_UNITS
    if unit:
        try:
            units = {unit: parse_quantity(f"1 {unit}", "k")}
        except Invalid:
            return None
    readings = []
    for name, factor in units.items():
        in_us = number * factor / _K_UNITS[_US_K]
        if any(abs(in_us - made) <= made * K_TOLERANCE for made in vocabulary()["k_factors"]):
            k = f"{number:.4g} {_METRIC_K}" if name == _METRIC_K else f"{in_us:.4g} {_US_K}"
            readings.append(KReading(f"{number:.4g}", name, k))
    return readings[0] if len(readings) == 1 else None


def _temperature_rating(sprinkler: ModelPart) -> str | None:
    """Revit may write kelvin whatever unit the model declares, so the number itself must tell."""
    celsius, fahrenheit = TEMPERATURE_SCALES["c"], TEMPERATURE_SCALES["f"]
    ratings = {}
    for stated in sprinkler.properties.get("temperature_rating", ()):
        number, unit = _number_and_unit(stated)
        if number is None:
            return None
        in_kelvin = {"C": celsius.to_si(number), "F": fahrenheit.to_si(number), "K": number}
        for scale, kelvin in in_kelvin.items():
            if unit and not unit.upper().endswith(scale):
                continue
            for made in vocabulary()["temperature_ratings"]:
                if abs(kelvin - celsius.to_si(made)) <= TEMPERATURE_TOLERANCE:
                    ratings[made] = f"{number:.4g} °F" if scale == "F" else f"{kelvin - celsius.offset:.4g} °C"
    return next(iter(ratings.values())) if len(ratings) == 1 else None


def _response(sprinkler: ModelPart) -> str | None:
    responses = []
    for response in ("quick", "standard"):
        if mentions(response, *sprinkler.texts("response")) or mentions(f"{response}_response", sprinkler.type_name):
            responses.append(response)
    return responses[0] if len(responses) == 1 else None


def _number_and_unit(stated: Stated) -> tuple[float | None, str]:
    if not isinstance(stated.value, str):
        return stated.value, ""
    text = re.sub(r"^[Kk][ =-]*", "", stated.value)
    with suppress(Invalid):
        return split_quantity(re.sub(r"(?<=\d),(?=\d\d?\b)", ".", text))
    return None, ""
