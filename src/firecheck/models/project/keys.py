"""What each key of the project file means, in both languages. The words are in keys.yaml, beside this file."""

from typing import NamedTuple

from firecheck.models.names import explanation, in_spanish
from firecheck.models.phrase import Phrase
from firecheck.models.project.building import FloorMeasures, Use
from firecheck.models.project.outlets import SprinklerPlacement
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.fields import TextOrChoice, YesNo
from firecheck.models.records.record import keys_of, reader_of

__all__ = ["Meaning", "answers_to", "in_spanish", "inherits", "keys_of_a_row", "meaning", "options_of"]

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


def meaning(section: str, key: str | None = None) -> Meaning | None:
    """Of a key in a section, or of the section itself."""
    if not key:
        key = section
        section = "project"
    texts = explanation(section, key)
    if not texts:
        return None
    return Meaning(Phrase(en=texts[0], es=texts[1]), default=texts[2] if len(texts) > 2 else None)
