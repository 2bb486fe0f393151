"""What each key of the project file means, in both languages. The words are in keys.yaml, beside this file."""

from functools import cache
from typing import Any, NamedTuple

from firecheck.models.phrase import Phrase
from firecheck.models.project.building import FloorMeasures, Use
from firecheck.models.project.outlets import SprinklerPlacement
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.fields import TextOrChoice, YesNo
from firecheck.models.records.record import keys_of, reader_of
from firecheck.models.shipped import shipped_text

_SHARES_KEYS_WITH = {
    "occupancies": "building",
    "floors": "building",
    "zones": "sprinklers",
    "sprinkler_models": "sprinklers",
    "hose_models": "hoses",
}

_INHERITED = {
    "occupancies": set(keys_of(Use)),
    "floors": set(keys_of(FloorMeasures)),
    "pipes": {"pressure_rating"},
    "valves": {"pressure_rating"},
    "sprinklers": set(keys_of(SprinklerPlacement)),
}

_SOLVED_WITH = {
    "nodes": ("elevation",),
    "pipes": ("length", "size", "material", "fittings"),
    "sprinklers": ("k", "zone"),
    "pumps": ("rated_flow", "rated_pressure", "curve"),
    "supplies": ("static", "residual", "flow", "volume"),
}


class Meaning(NamedTuple):
    """What a key holds, and its default where that is not a plain value."""

    words: Phrase
    default: str | None


@cache
def _keys() -> Any:
    return shipped_text("models/project/keys.yaml")


def inherits(section: str, key: str) -> bool:
    """Whether a sprinkler takes this key from its zone, or another element from the building, unless it states it."""
    return key in _INHERITED.get(section, ())


def options_of(section: str, key: str) -> tuple[str, ...]:
    model = SECTIONS.get(section)
    if model is None or key not in keys_of(model):
        return ()
    reader = reader_of(model, key)
    return reader.options if isinstance(reader, TextOrChoice) else ()


def answers_to(section: str, key: str) -> tuple[bool | str, ...]:
    """All that a key can be, if it is a yes or no, or one of some words."""
    model = SECTIONS.get(section)
    if model is not None and key in keys_of(model) and isinstance(reader_of(model, key), YesNo):
        return True, False
    return options_of(section, key)


def keys_of_a_row(section: str) -> tuple[str, ...]:
    """Those that any row of a list needs, whatever the codes: what the file requires, and what a solve does."""
    model = SECTIONS.get(section)
    if model is None:
        return ()
    required = [key for key, field in keys_of(model).items() if model.model_fields[field].is_required()]
    return tuple(dict.fromkeys((*required, *_SOLVED_WITH.get(section, ()))))


def in_spanish(choice: str) -> str:
    return str(_keys()["choices"].get(choice, choice))


def meaning(section: str, key: str | None = None) -> Meaning | None:
    """Of a key in a section, or of the section itself."""
    if not key:
        key = section
        section = "project"
    for home in (section, _SHARES_KEYS_WITH.get(section), "any"):
        texts = _keys().get(home, {}).get(key)
        if texts:
            default = texts[2] if len(texts) > 2 else None
            return Meaning(Phrase(en=texts[0], es=texts[1]), default)
    return None
