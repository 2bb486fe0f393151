"""Reads the numbers of a column, each with the rounding that its printed digits show."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from firecheck.models.problems import Invalid
from firecheck.models.units import parse_unit, split_quantity
from firecheck.readers.calculations.words import unit_in
from firecheck.readers.spelling import notation
from firecheck.readers.tables.grids import Broken, Dated, Exact

_STARTS_AS_A_NUMBER = re.compile(r"[-+−(Øø⌀ ]*(?:DN ?)?[.,]?[\d½¼¾]")
_PLAIN = re.compile(r"-?\d{1,9}\.(\d{1,9})", re.ASCII)
"""Most numbers are, and need no more work."""
_FEET_AND_INCHES = re.compile(r"([-−]?)(\d{1,5})['’′][- ]*(\d{1,2})?[ -]*(½|¼|¾|\d/\d)?(?:[\"”″]|''|in)?")
_WRAPPED = re.compile(r"^(-?\d+[.,]\d*)\s+(\d+)$")
"""A number whose last decimals a narrow column has put on another line."""
_FRACTIONS = {"½": 0.5, "¼": 0.25, "¾": 0.75, "1/2": 0.5, "1/4": 0.25, "3/4": 0.75}
_NOISE = 1e-10
"""What a spreadsheet leaves of a difference that is zero."""
_INCH_ROUNDING = 0.25
"""Feet and inches are printed to the half inch."""


class PrintedNumber(NamedTuple):
    """In the unit beside it, or else in that of its column."""

    value: float
    unit: str
    decimals: int
    rounding: float
    """Half of its last digit."""


def looks_numeric(text: str) -> bool:
    """Whether it is a number, perhaps with a unit. A name such as `1-2` is too."""
    return bool(_STARTS_AS_A_NUMBER.match(text)) and sum(map(str.isalpha, text)) <= 6


def number_in(text: str, mark: str | None) -> PrintedNumber:
    """`mark` is the decimal mark that the document shows. Raises Invalid."""
    if isinstance(text, Broken):
        raise Invalid(str(text))
    if isinstance(text, Dated):
        raise Invalid("became-a-date", value=text)
    return _number_in(str(text), "." if isinstance(text, Exact) else mark)


@lru_cache(8192)
def _number_in(text: str, mark: str | None) -> PrintedNumber:
    if mark != "," and (plain_number := _PLAIN.fullmatch(text)):
        decimals = len(plain_number[1])
        return PrintedNumber(float(text), "", decimals, 0.5 * 10.0**-decimals)
    bare = re.sub(
        r"^[KC] ?=? ?|^[Øø⌀ ]+|\s*\(.*\)$|[* ]+$", "", text[:100]
    )  # a star marks the extreme value of a column
    bare = _WRAPPED.sub(r"\1\2", bare)
    if feet_and_inches := _FEET_AND_INCHES.fullmatch(bare):
        sign, feet, inches, fraction = feet_and_inches.groups()
        value = 12 * int(feet) + int(inches or 0) + _FRACTIONS.get(fraction, 0)
        return PrintedNumber(-value if sign else value, "in", 0, _INCH_ROUNDING)
    if designation := re.fullmatch(r"DN ?(\d+)", bare):
        bare = f"{designation[1]} mm"
    if mark is None and notation.is_doubtful(bare):
        mark = "," if "," in bare else "."  # a table with thousands has decimals too, which would have shown the mark
    with_point = notation.with_point(bare, mark)
    value, written_unit = split_quantity(with_point)
    value = value if abs(value) > _NOISE else 0.0
    unit, rest = unit_in(written_unit) if written_unit else ("", "")
    if rest.strip(" ."):
        raise Invalid("not-a-number", value=text)
    if re.search("[½¼¾]|\\d/\\d", bare):
        return PrintedNumber(value, unit or "in", 0, 0.0)
    digits = re.search(r"\d*\.?(\d*)(?:[eE]([-+]?\d{1,3}))?", with_point.lstrip("-+− "))
    decimals = len(digits[1]) - int(digits[2] or 0) if digits else 0
    return PrintedNumber(value, unit, decimals, 0.5 * 10.0 ** -max(decimals, -12))


def with_digits_of_column(numbers: Sequence[PrintedNumber | None], texts: Sequence[str]) -> list[PrintedNumber | None]:
    """Where zeros at the end are not printed, 2.5 under 0.38 is as fine as it. One cell alone sets no example."""
    if any(re.search(r"[.,]\d*0$", text) for text in texts):
        return list(numbers)
    decimals = sorted(number.decimals for number in numbers if number)
    if len(decimals) < 2:
        return list(numbers)
    usual = decimals[-max(2, len(decimals) // 4)]
    rounding = 0.5 * 10.0 ** -max(usual, -12)
    finer = []
    for number in numbers:
        is_coarser = number is not None and not number.unit and number.rounding > rounding
        finer.append(number._replace(rounding=rounding) if number and is_coarser else number)
    return finer


@lru_cache(256)
def unit_size(unit: str, kind: str) -> float:
    """In SI. A pressure in metres or feet is a head of water."""
    if kind == "pressure":
        unit = {"m": "mca", "ft": "ftH2O"}.get(unit, unit)
    if per_many := re.fullmatch(r"(.+)/(\d+) (\w+)", unit):
        return parse_unit(f"{per_many[1]}/{per_many[3]}").factor / int(per_many[2])
    if "/√" in unit:
        flow, pressure = unit.split("/√")
        return float(parse_unit(flow).factor / unit_size(pressure, "pressure") ** 0.5)
    return parse_unit(unit).factor
