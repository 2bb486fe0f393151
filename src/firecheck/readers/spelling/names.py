"""Knows a section, key or choice by any of its names, in either language."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from firecheck.models import catalogue
from firecheck.models.phrase import Language
from firecheck.models.problems import Invalid
from firecheck.models.project.keys import in_spanish, meaning
from firecheck.models.shipped import shipped_text
from firecheck.models.units import parse_unit

_FILLERS = frozenset({"de", "del", "la", "el", "of", "the"})
_OF_HAZARDS = frozenset({"riesgo", "grupo", "hazard", "group"})
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\(((?:[^()]|\([^()]*\))+)\)|\[(.+)\])\W*|(.+?)(?:,| en| in)?[ _]([^ _]+)")


@cache
def known() -> Any:
    return shipped_text("readers/spelling/names.yaml")


@lru_cache(4096)
def folded(text: str, without: frozenset[str] = _FILLERS) -> str:
    letters = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    words = re.findall(r"[^\W_]+", letters)
    return "".join(word for word in words if word not in without) or "".join(words)


@cache
def words(name: str) -> frozenset[str]:
    return frozenset(map(folded, known()[name]))


@cache
def _sections() -> Mapping[str, str]:
    return {folded(name): section for section, names in known()["sections"].items() for name in (section, *names)}


def section_named(name: str) -> str | None:
    """A sheet or a file may be numbered, and is set aside by a `_` before its name."""
    return None if name.startswith("_") else _sections().get(folded(re.sub(r"^\d+\W*", "", name)))


def section_begun_by(name: str) -> str | None:
    """The section whose name a longer one starts with."""
    parts = re.findall(r"[^\W\d_]+", name)[:4]
    return next(filter(None, (section_named(" ".join(parts[:count])) for count in range(len(parts), 0, -1))), None)


def section_title(section: str, lang: Language) -> str:
    return str(known()["sections"][section][0]) if lang == "es" else re.sub("[._]", " ", section).capitalize()


def _own(section: str, key: str) -> list[str]:
    keys = known()["keys"]
    own = keys.get(section, {}).get(key) or keys.get("building" if section == "occupancies" else "", {}).get(key)
    return [*(own or ()), *keys["any"].get(key, ())]


def _meanings(section: str, key: str) -> list[str]:
    found = meaning(section, key)
    return [re.split("[;:]", text)[0] for text in (found.words.es, found.words.en)] if found else []


def key_title(section: str, key: str, lang: Language, keys: tuple[str, ...]) -> str:
    """The heading that is written for a key, which reads back as that key among `keys`."""
    titles = [*_own(section, key)[:1], *_meanings(section, key)[:1]] if lang == "es" else []
    return next((title for title in titles if _keys(section, keys).get(folded(title)) == key), key)


@cache
def _keys(section: str, keys: tuple[str, ...]) -> Mapping[str, str]:
    """Where two keys share a name, a key's own spelling wins, then the section's own word for it."""
    found = {folded(text): key for key in keys for text in _meanings(section, key)}
    found |= {folded(text): key for key in keys for text in known()["keys"]["any"].get(key, ())}
    found |= {
        folded(text): key
        for key in keys
        for text in _own(section, key)
        if text not in known()["keys"]["any"].get(key, ())
    }
    if section == "project":
        found |= {name: key for name, key in _sections().items() if key in keys}
    if section == "pipes":
        letters = set(map(folded, catalogue.FITTING_LETTERS.values()))  # as headings, E and T mean other things
        found |= {name: f"fittings.{key}" for name, key in _fittings().items() if name not in letters}
    return found | {folded(key): key for key in keys}


class Heading(NamedTuple):
    key: str
    unit: str = ""


@lru_cache(4096)
def key_named(section: str, keys: tuple[str, ...], text: str, stand_in: bool = False) -> Heading | None:
    """A heading may end in a unit. One in brackets is taken as such even if no unit has that name."""
    names = _keys(section, keys)
    if stand_in:
        names = {folded(each): key for key, texts in known()["stand_ins"].get(section, {}).items() for each in texts}
    text = " ".join(text.split())[:200].rstrip(":* ")
    parts = _WITH_UNIT.fullmatch(text)
    name, unit = (parts[1] or parts[4], parts[2] or parts[3] or parts[5]) if parts else ("", "")
    whole, first = names.get(folded(text)), names.get(folded(name))
    if first and is_unit(unit) and ((parts and parts[1]) or not whole):
        return Heading(first, unit)
    if whole:
        return Heading(whole)
    return Heading(first, unit) if first and parts and parts[1] else None


def is_unit(text: str) -> bool:
    try:
        return bool(text and parse_unit(text))
    except Invalid:
        return False


@cache
def _choices(options: tuple[str, ...]) -> Mapping[str, str]:
    more = {folded(text, _FILLERS | _OF_HAZARDS): each for each in options for text in known()["choices"].get(each, ())}
    return more | {folded(text, _FILLERS | _OF_HAZARDS): each for each in options for text in (in_spanish(each), each)}


def choice_named(options: tuple[str, ...], text: str) -> str:
    """The text itself if it names none."""
    return _choices(options).get(folded(text[:200], _FILLERS | _OF_HAZARDS), text)


@cache
def _fittings() -> Mapping[str, str]:
    names: Iterable[tuple[str, str]] = (
        (text, each)
        for each in catalogue.FITTINGS
        for text in (each, in_spanish(each), catalogue.FITTING_LETTERS[each], *known()["fittings"][each])
    )
    return {folded(text): each for text, each in names}


def fitting_named(text: str) -> str | None:
    return _fittings().get(folded(text))
