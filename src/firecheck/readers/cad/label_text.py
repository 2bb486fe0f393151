"""The size and the length that a label gives."""

import re
from functools import lru_cache
from typing import NamedTuple

from firecheck.models import catalogue
from firecheck.models.unit_definitions import FOOT, INCH, MILLIMETRE
from firecheck.readers.cad.hints import hints_in, words_of

_SIGNS = str.maketrans(
    {"½": " 1/2", "¼": " 1/4", "¾": " 3/4", "⁄": "/", "”": '"', "“": '"', "″": '"', "′": "'", "’": "'"}
    | dict.fromkeys("ø⌀∅φΦϕ", "Ø")
)
_INCHES = r"\d+[ .-]+\d/\d+|\d+/\d+|\d+(?:[.,]\d+)?"
_FEET_AND_INCHES = re.compile(rf"""(?<![\d/.])(\d+)'(?:\s*-?\s*({_INCHES})"?)?""")
_METRES = re.compile(r"(?<![\d/.Ø])(\d+(?:[.,]\d+)?)\s*(?:m|ml|mts?)\b(?!-)|\bL\s*=\s*(\d+[.,]\d+)", re.IGNORECASE)
_SIZE = re.compile(
    rf"""(?P<sign>Ø|\bDN|\bNPS|\bD\s*=|\bDI[AÁ]M?\.?|\b[PR]?CI(?=-\d\d))?\ *[=:-]?\ *
    (?<![\d/.,#])(?P<number>{_INCHES})(?P<letter>[a-z](?="))?\ *
    (?P<unit>"|(?:mm|in|plg)(?![a-z])|inch[a-z]*|pulg[a-z]*)?(?P<after>\ ?Ø(?!\ *\d))?""",
    re.VERBOSE | re.IGNORECASE,
)
_PLAIN = re.compile(rf"\s*(?:{_INCHES})\s*")
_SAID_OF_PIPES = ("pipe", "fire", "upright-pipe", "plastic", "of-pipe")
_PLASTIC_ONLY = (90, 125)
"""Millimetres that are far more often the outside of a plastic pipe than a nominal size."""
_MOST_WORDS = 8
"""A longer text is a note."""


class LabelText(NamedTuple):
    """What one label says."""

    size: float | None
    unread: str = ""
    """What stands where a size should, if it is none that is known."""
    length: float | None = None
    is_bare: bool = False
    """Whether the size is a whole number with no sign or unit, which could be anything."""
    is_upright: bool = False
    """Whether it speaks of a riser or a drop."""


@lru_cache(maxsize=20_000)
def read_label(text: str) -> LabelText:
    plain = re.sub(" +", " ", text.translate(_SIGNS).replace("''", '"'))
    length = _length_in(plain)
    plain = _METRES.sub(" ; ", _FEET_AND_INCHES.sub(" ; ", plain))
    if _PLAIN.fullmatch(plain):
        return LabelText(_nominal(plain.strip(), ""), length=length, is_bare="/" not in plain)
    matches = [match for match in _SIZE.finditer(plain) if _is_marked(match)]
    rest = _SIZE.sub(" ", plain)
    hints = hints_in(rest)
    is_about_a_sprinkler = "sprinkler" in hints and hints.isdisjoint(("pipe", "riser"))
    if not matches or is_about_a_sprinkler or _is_a_note(rest):
        return LabelText(None, length=length)
    sizes = {_size_of(match, is_plastic="plastic" in hints) for match in matches}
    is_upright = "upright-pipe" in hints
    if sizes == {None}:
        return LabelText(None, matches[0][0].strip(), length, is_upright=is_upright)
    if len(sizes) > 1:  # a reducer, or a note on several pipes
        return LabelText(None, length=length)
    return LabelText(sizes.pop(), length=length, is_upright=is_upright)


def _is_a_note(text: str) -> bool:
    """Whether it has a word, beyond an abbreviation, that is not said of fire pipes."""
    words = words_of(text)
    if len(words) > _MOST_WORDS or not hints_in(text).isdisjoint(("not-pipe", "service")):
        return True
    return any(len(word) > 3 and hints_in(word).isdisjoint(_SAID_OF_PIPES) for word in words)


def _size_of(match: re.Match[str], *, is_plastic: bool) -> float | None:
    """Plastic pipe goes by its outside diameter in millimetres, which is no nominal size of ours."""
    value = _number(match["number"])
    is_nominal = (match["sign"] or "").upper() == "DN"
    if match["letter"] or (is_plastic and value > max(catalogue.SIZES)) or (value in _PLASTIC_ONLY and not is_nominal):
        return None
    return _nominal(match["number"], match["unit"] or "")


def _is_marked(match: re.Match[str]) -> bool:
    """By a sign or a unit, or by being a fraction in halves or quarters."""
    is_fraction = bool(re.fullmatch(r"\d[ .-]+[13]/[24]", match["number"]))
    return bool(match["sign"] or match["unit"] or match["after"] or is_fraction)


def _number(text: str) -> float:
    """`11/2` is what is left of a stacked 1 1/2: nobody writes eleven halves."""
    fraction = re.fullmatch(r"(\d+?)?[ .-]*(\d)/(\d+)", text)
    if fraction is None:
        return float(text.replace(",", "."))
    whole, above, below = (int(part or 0) for part in fraction.groups())
    return whole + above / below if below else 0.0


def _nominal(number: str, unit: str) -> float | None:
    """With no unit it is in inches if it can be. No size in millimetres has the number of one in inches."""
    value = _number(number)
    if unit.lower() != "mm" and value in catalogue.SIZES:
        return value * INCH
    if unit.lower() in ("mm", "") and "/" not in number:
        return _by_outside_diameter(value) or catalogue.nominal(value * MILLIMETRE)
    return None


def _by_outside_diameter(millimetres: float) -> float | None:
    """Of steel, where it has decimals: 88.9 mm is 3 in, though it is also 3 1/2 in to the tenth."""
    if millimetres.is_integer():
        return None
    for size in catalogue.STOCKED:
        outside = catalogue.outside_diameter(catalogue.DEFAULT_MATERIAL, size)
        if outside and abs(outside / MILLIMETRE - millimetres) <= 0.35:
            return size
    return None


def _length_in(text: str) -> float | None:
    """The first, which is from centre to centre where a cut length follows it."""
    if match := _FEET_AND_INCHES.search(text):
        return int(match[1]) * FOOT + _number(match[2] or "0") * INCH
    if match := _METRES.search(text):
        return _number(match[1] or match[2])
    return None
