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
    rf"""(?P<sign>Ø|\bDN|\bNPS|\bD\s*=|\bDI[AÁ]M?\.?)?\ *[=:]?\ *
    (?<![\d/.,#])(?P<number>{_INCHES})(?P<letter>[a-z](?="))?\ *
    (?P<unit>"|(?:mm|in|plg)(?![a-z])|inch[a-z]*|pulg[a-z]*)?(?P<after>\ ?Ø(?!\ *\d))?""",
    re.VERBOSE | re.IGNORECASE,
)
_PLAIN = re.compile(rf"\s*(?:{_INCHES})\s*")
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
    if not matches or "not-pipe" in hints or is_about_a_sprinkler or len(words_of(rest)) > _MOST_WORDS:
        return LabelText(None, length=length)
    sizes = {None if match["letter"] else _nominal(match["number"], match["unit"] or "") for match in matches}
    is_upright = "upright-pipe" in hints
    if sizes == {None}:
        return LabelText(None, matches[0][0].strip(), length, is_upright=is_upright)
    if len(sizes) > 1:  # a reducer, or a note on several pipes
        return LabelText(None, length=length)
    return LabelText(sizes.pop(), length=length, is_upright=is_upright)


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
        return catalogue.nominal(value * MILLIMETRE)
    return None


def _length_in(text: str) -> float | None:
    """The first, which is from centre to centre where a cut length follows it."""
    if match := _FEET_AND_INCHES.search(text):
        return int(match[1]) * FOOT + _number(match[2] or "0") * INCH
    if match := _METRES.search(text):
        return _number(match[1] or match[2])
    return None
