"""Knows a section, key or choice by any of its names, in either language."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import NamedTuple

from firecheck.models import catalogue
from firecheck.models.names import (
    in_spanish,
    known_names,
    names_anywhere,
    names_in_section,
    short_meanings,
    spanish_sheet,
)
from firecheck.models.phrase import Language
from firecheck.models.problems import Invalid
from firecheck.models.units import parse_unit

_FILLERS = frozenset({"de", "del", "la", "el", "of", "the"})
_CHOICE_FILLERS = _FILLERS | {"riesgo", "grupo", "hazard", "group"}
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\(((?:[^()]|\([^()]*\))+)\)|\[(.+)\])\W*|(.+?)(?:,| en| in)?[ _]([^ _]+)")
"""`name (unit)` or `name [unit]` in groups 1 to 3, or else a name and its last word in groups 4 and 5."""


@lru_cache(4096)
def folded(text: str, without: frozenset[str] = _FILLERS) -> str:
    """The form in which names are compared: with no capitals, accents, spaces, signs or filler words."""
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    unaccented = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    words = re.findall(r"[^\W_]+", unaccented)
    return "".join(word for word in words if word not in without) or "".join(words)


def plainly_spaced(name: str) -> str:
    """Without what looks the same and compares otherwise: no-break spaces, and accents apart from their letters."""
    if name.isascii():
        return name
    name = re.sub("[\u200b\ufeff]", "", unicodedata.normalize("NFC", name))
    return re.sub(r"\s+", lambda spaces: spaces[0] if spaces[0].isascii() else " ", name).strip()


@cache
def words_for(idea: str) -> frozenset[str]:
    """The folded words of one of the plain lists in names.yaml, such as `none` or `totals`."""
    return frozenset(map(folded, known_names()[idea]))


@cache
def _sections_by_name() -> Mapping[str, str]:
    sections = {}
    for section, names in known_names()["sections"].items():
        for name in (section, *names):
            sections[folded(name)] = section
    return sections


def section_named(name: str) -> str | None:
    """A sheet or a file may be numbered, and is set aside by a `_` before its name."""
    if name.startswith("_"):
        return None
    unnumbered = re.sub(r"^\d+\W*", "", name)
    return _sections_by_name().get(folded(unnumbered))


def section_begun_by(name: str) -> str | None:
    """The section whose name a longer one starts with."""
    words = re.findall(r"[^\W\d_]+", name)[:4]
    for count in range(len(words), 0, -1):
        if section := section_named(" ".join(words[:count])):
            return section
    return None


def section_title(section: str, lang: Language) -> str:
    if lang == "es":
        return spanish_sheet(section)
    return re.sub("[._]", " ", section).capitalize()


def key_title(section: str, key: str, lang: Language, keys: tuple[str, ...]) -> str:
    """The heading that is written for a key, which reads back as that key among `keys`."""
    if lang == "es":
        names = names_in_section(section, key) + names_anywhere(key)
        for title in names[:1] + short_meanings(section, key)[:1]:
            if _keys_by_name(section, keys).get(folded(title)) == key:
                return title
    return key


@cache
def _keys_by_name(section: str, keys: tuple[str, ...]) -> Mapping[str, str]:
    """Where two keys share a name, a key's own spelling wins, then the section's own word for it."""
    by_name = {}
    for key in keys:
        for name in short_meanings(section, key):
            by_name[folded(name)] = key
    for key in keys:
        for name in names_anywhere(key):
            by_name[folded(name)] = key
    for key in keys:
        for name in names_in_section(section, key):
            if name not in names_anywhere(key):
                by_name[folded(name)] = key
    if section == "project":
        by_name |= {name: key for name, key in _sections_by_name().items() if key in keys}
    if section == "pipes":
        letters = set(map(folded, catalogue.FITTING_LETTERS.values()))  # as headings, E and T mean other things
        for name, fitting in _fittings_by_name().items():
            if name not in letters:
                by_name.setdefault(name, f"fittings.{fitting}")
    for key in keys:
        by_name[folded(key)] = key
    return by_name


def _stand_ins_by_name(section: str) -> Mapping[str, str]:
    """The headings that are taken for a key only where no other column has that key."""
    by_name = {}
    for key, names in known_names()["stand_ins"].get(section, {}).items():
        for name in names:
            by_name[folded(name)] = key
    return by_name


class Heading(NamedTuple):
    """The key that a column or a label stands for, and the unit that it gives for the values."""

    key: str
    unit: str = ""


@lru_cache(4096)
def key_named(section: str, keys: tuple[str, ...], text: str, stand_in: bool = False) -> Heading | None:
    """A heading may end in a unit. One in brackets is taken as such even if no unit has that name."""
    by_name = _stand_ins_by_name(section) if stand_in else _keys_by_name(section, keys)
    text = " ".join(text.split())[:200].rstrip(":* ")
    if section == "pipes" and text == "LE" and not stand_in:  # Le, and LE with a unit, are the equivalent length
        return Heading("fittings.long-elbow-90")
    name, unit, in_brackets = _name_and_unit(text)
    key_of_whole = by_name.get(folded(text))
    key_before_unit = by_name.get(folded(name))
    if key_before_unit and is_unit(unit) and (in_brackets or not key_of_whole):
        return Heading(key_before_unit, unit)
    if key_of_whole:
        return Heading(key_of_whole)
    if key_before_unit and in_brackets:
        return Heading(key_before_unit, unit)
    return None


def _name_and_unit(heading: str) -> tuple[str, str, bool]:
    """What would be its name and its unit, and whether that unit is in brackets."""
    parts = _WITH_UNIT.fullmatch(heading)
    if parts is None:
        return "", "", False
    if parts[1]:
        return parts[1], parts[2] or parts[3], True
    return parts[4], parts[5], False


def without_unit(heading: str) -> str:
    """On one line, and without a unit in brackets."""
    heading = " ".join(heading.split())[:200].rstrip(":* ")
    name, unit, in_brackets = _name_and_unit(heading)
    return name if in_brackets and is_unit(unit) else heading


def is_unit(text: str) -> bool:
    try:
        return bool(text and parse_unit(text))
    except Invalid:
        return False


@cache
def _choices_by_name(options: tuple[str, ...]) -> Mapping[str, str]:
    """Where two choices share a name, a choice's own spelling, in either language, wins."""
    by_name = {}
    for option in options:
        for name in known_names()["choices"].get(option, ()):
            by_name[folded(name, _CHOICE_FILLERS)] = option
    for option in options:
        for name in (in_spanish(option), option):
            by_name[folded(name, _CHOICE_FILLERS)] = option
    return by_name


def choice_named(options: tuple[str, ...], text: str) -> str:
    """The text itself if it names none."""
    return _choices_by_name(options).get(folded(text[:200], _CHOICE_FILLERS), text)


def answer_named(answer: str) -> tuple[str, str]:
    """The key and the unit in what a calculation's column is said to hold, as `length m` or `longitud total m`."""
    keys = {folded(name): key for key, name in known_names()["answers"].items()}
    words = answer.split()
    for count in range(min(len(words), 6), 0, -1):
        if key := keys.get(folded(" ".join(words[:count]))):
            return key, " ".join(words[count:])
    key, _, unit = answer.strip().partition(" ")
    return key, unit


@cache
def _fittings_by_name() -> Mapping[str, str]:
    by_name = {}
    for fitting in catalogue.FITTINGS:
        letter = catalogue.FITTING_LETTERS[fitting]
        for name in (fitting, in_spanish(fitting), letter, *known_names()["fittings"][fitting]):
            by_name[folded(name)] = fitting
    return by_name


def fitting_named(text: str) -> str | None:
    return _fittings_by_name().get(folded(text))
