"""The title of each plan, and the floors that it names."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import shapely

from firecheck.readers.cad.hints import hints_in, without_accents
from firecheck.readers.cad.sheet import CadSheet

_ORDINALS = {
    1: "FIRST|PRIMER[OA]?",
    2: "SECOND|SEGUND[OA]",
    3: "THIRD|TERCER[OA]?",
    4: "FOURTH|CUART[OA]",
    5: "FIFTH|QUINT[OA]",
    6: "SIXTH|SEXT[OA]",
    7: "SEVENTH|SEPTIM[OA]",
    8: "EIGHTH|OCTAV[OA]",
    9: "NINTH|NOVEN[OA]",
    10: "TENTH|DECIM[OA]",
}
_FLOOR = r"(?:FLOORS?|LEVELS?|PISOS?|NIVEL(?:ES)?|PLANTAS?)"
_NUMBER = r"(?<![\d.+-])(\d{1,3})(?:ST|ND|RD|TH|ER|DO|RO|TO|[OA°ºª])?\.?(?![\d:/\"']|[.,]\d)"
_TO = r"\s*(?:-|TO|THRU|THROUGH|AL?)\s*"
_AFTER = re.compile(rf"\b{_FLOOR}(?:\s+TIPO)?\s*(?:DEL?\s+)?(?:N[O°]?\.?\s*)?{_NUMBER}(?:{_TO}(\d{{1,3}})\b)?")
_BEFORE = re.compile(rf"{_NUMBER}(?:{_TO}(\d{{1,3}})\w{{0,2}})?\s*{_FLOOR}\b")
_MORE = re.compile(r"(?:\s*(?:,|Y|AND|&)\s*\d{1,3}\b(?![:/]))+")
_BASEMENT = re.compile(r"\b(?:SOTANO|BASEMENT)\b(?:\s*(?:LEVEL|NIVEL)?\s*-?\s*(\d)\b)?")
_GROUND = re.compile(r"\b(?:PLANTA BAJA|GROUND (?:FLOOR|LEVEL))\b")
_UPPER = re.compile(r"\bPLANTA ALTA\b")
_A_PLAN = re.compile(r"\b(?:PLANTA|FLOOR PLAN|AZOTEA|ROOF PLAN)\b")
_LONGEST = 70
_FARTHEST = 10.0
"""Metres from a plan; or half its size, if that is more."""


class Title(NamedTuple):
    """Floor 0 is the ground floor where a title calls it that. A view such as an isometric has no floors."""

    text: str
    floors: tuple[int, ...] | None
    is_a_view: bool = False


def read_title(text: str) -> Title | None:
    text = " ".join(text.split())
    plain = without_accents(text).upper()
    if len(text) > _LONGEST or (hints_in(plain) & {"upright-pipe", "not-pipe"} and not _is_a_heading(plain)):
        return None
    if "view" in hints_in(plain):
        return Title(text, None, is_a_view=True) if hints_in(plain.split()[0]) or len(plain.split()) <= 3 else None
    for number, words in _ORDINALS.items():
        plain = re.sub(rf"\b(?:{words})\s+(?={_FLOOR}\b)", f"{number} ", plain)
        plain = re.sub(rf"\b({_FLOOR})\s+(?:{words})$", rf"\1 {number}", plain)
    if match := _BASEMENT.search(plain):
        return Title(text, (-int(match[1] or 1),))
    if _GROUND.search(plain):
        return Title(text, (0,))
    if _UPPER.search(plain):
        return Title(text, (2,))
    if match := _AFTER.search(plain) or _BEFORE.search(plain):
        first = int(match[1])
        floors = set(range(first, max(int(match[2] or first), first) + 1))
        if more := _MORE.match(plain, match.end()):
            floors.update(map(int, re.findall(r"\d+", more[0])))
        return Title(text, tuple(sorted(floors)))
    return Title(text, None) if _A_PLAN.match(plain) else None


def _is_a_heading(plain: str) -> bool:
    """`PLANTA BAJA` is one, and `SUBE A NIVEL 2` is not."""
    return bool(re.match(rf"{_FLOOR}\b|\d", plain)) or "view" in hints_in(plain)


def titles_of(sheet: CadSheet, plans: Sequence[shapely.Polygon], metres: float) -> list[Title | None]:
    """Each text goes to the nearest plan, and each plan takes its largest. Titles mostly stand under their plans."""
    best: list[tuple[tuple[float, float], Title] | None] = [None] * len(plans)
    for label in sheet.labels:
        title = read_title(label.text) if plans and len(label.text) > 5 and _has_a_word(label.text) else None
        if title is None:
            continue
        spot = shapely.Point(label.centre[0] * metres, label.centre[1] * metres)
        distances = [plan.distance(spot) * (1.5 if spot.y > plan.bounds[3] else 1) for plan in plans]
        nearest = distances.index(min(distances))
        left, bottom, right, top = plans[nearest].bounds
        rank = round(label.height, 6), -min(distances)
        held = best[nearest]
        if min(distances) <= max(_FARTHEST, (right - left) / 2, (top - bottom) / 2) and (
            held is None or rank > held[0]
        ):
            best[nearest] = rank, title
    return [held[1] if held else None for held in best]


def _has_a_word(text: str) -> bool:
    return re.search(r"[^\W\d]{4}", text) is not None
