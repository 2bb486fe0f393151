"""Tells sprinklers, hoses and valves from the other parts of a model, and fire protection from other services."""

from typing import Literal

from firecheck.models.project.drawing_choices import VALVE_FITTINGS
from firecheck.readers.ifc.contents import ModelPart
from firecheck.readers.ifc.words import mentions

PartKind = Literal["pipe", "fitting", "sprinkler", "hose", "valve", "other"]
OUTLETS = ("sprinkler", "hose")
_BY_PREDEFINED_TYPE: dict[str, PartKind] = {
    "SPRINKLER": "sprinkler",
    "HOSEREEL": "hose",
    "FIREHYDRANT": "hose",
    "BREECHINGINLET": "other",
    "SPRINKLERDEFLECTOR": "other",
    "FIREMONITOR": "other",
}
_LOSSY_VALVES = ("PRESSUREREDUCING", "REGULATING", "DOUBLECHECK")


def is_in_fire_system(part: ModelPart) -> bool:
    return mentions("fire", *part.systems, *part.system_types)


def likely_kind(part: ModelPart) -> PartKind:
    """By its class where that tells, or else by its K-factor, its name or its system."""
    names = (part.type_name, *part.texts("category"))
    if part.is_pipe:
        return "pipe"
    if part.category == "fitting":
        return "valve" if mentions("valve", part.type_name) else "fitting"
    if part.category in ("plant", "fixture"):
        return "other"
    if part.category == "fire-terminal" and part.predefined_type in _BY_PREDEFINED_TYPE:
        return _BY_PREDEFINED_TYPE[part.predefined_type]
    if part.category == "valve":
        is_outlet = mentions("hose", *names) and not mentions("no_outlet", *names) and is_in_fire_system(part)
        return "hose" if is_outlet else "valve"
    return _kind_by_name(part, (*names, part.name))


def _kind_by_name(part: ModelPart, names: tuple[str, ...]) -> PartKind:
    is_fire = part.category == "fire-terminal" or is_in_fire_system(part) or mentions("fire", *names)
    if mentions("hose", *names) and is_fire and not mentions("flexible", *names):
        return "hose"
    if mentions("valve", *names):
        return "valve"
    if "k" in part.properties:
        return "sprinkler"
    if mentions("no_outlet", *names):
        return "other"
    if mentions("cabinet", *names):
        return "hose" if is_fire else "other"
    if mentions("sprinkler", *names) and is_fire:
        return "sprinkler"
    if part.category == "proxy":
        return "sprinkler" if is_in_fire_system(part) and len(part.ports) == 1 else "other"
    return "sprinkler" if part.category == "fire-terminal" or is_in_fire_system(part) else "other"


def fitting_of(valve: ModelPart) -> str | None:
    """The fitting of the catalogue that its type names. A check valve that is not said to swing may lose far more."""
    if valve.predefined_type in _LOSSY_VALVES or mentions("other_valve", valve.type_name):
        return None
    named = [fitting for fitting in VALVE_FITTINGS if mentions(fitting, valve.type_name)]
    return named[0] if len(named) == 1 else None


def is_flexible(pipe: ModelPart) -> bool:
    return pipe.predefined_type == "FLEXIBLESEGMENT" or mentions("flexible", pipe.type_name)
