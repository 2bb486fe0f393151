"""What each key of the project file means, in both languages. The words are in keys.yaml."""

from functools import cache
from typing import Any, NamedTuple

from firecheck.models.phrase import Phrase
from firecheck.models.project.building import FloorMeasures, Use
from firecheck.models.project.outlets import Fit
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.fields import TextOrChoice
from firecheck.models.records.record import keys_of, reader_of
from firecheck.models.shipped import shipped_text

_SHARES_KEYS_WITH = {"occupancies": "building", "floors": "building", "zones": "sprinklers"}

_INHERITED = {
    "occupancies": set(keys_of(Use)),
    "floors": set(keys_of(FloorMeasures)),
    "pipes": {"pressure_rating"},
    "valves": {"pressure_rating"},
    "sprinklers": set(keys_of(Fit)),
}


class Meaning(NamedTuple):
    words: Phrase
    default: str | None


@cache
def _keys() -> Any:
    return shipped_text("models/project/keys.yaml")


def inherits(section: str, key: str) -> bool:
    """Whether a sprinkler takes this key from its zone, or another element from the building, unless it states it."""
    return key in _INHERITED.get(section, ())


def options_of(section: str, key: str) -> tuple[str, ...]:
    reader = reader_of(SECTIONS[section], key) if section in SECTIONS and key in keys_of(SECTIONS[section]) else None
    return reader.options if isinstance(reader, TextOrChoice) else ()


def in_spanish(choice: str) -> str:
    return str(_keys()["choices"].get(choice, choice))


def meaning(section: str, key: str | None = None) -> Meaning | None:
    """Of a key in a section, or of the section itself."""
    section, key = (section, key) if key else ("project", section)
    for home in (section, _SHARES_KEYS_WITH.get(section), "any"):
        if entry := _keys().get(home, {}).get(key):
            return Meaning(Phrase(entry[0], entry[1]), entry[2] if entry[2:] else None)
    return None
