"""The facts that a pack may name: every key of the project file, and the derived ones in facts.yaml."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from firecheck.models.phrase import Phrase
from firecheck.models.project.project import POINTERS, SECTIONS, SINGLE
from firecheck.models.records.fields import Measure, TextOrChoice, YesNo
from firecheck.models.records.record import keys_of, reader_of
from firecheck.models.shipped import shipped_yaml
from firecheck.rules.pack import Type

_NOT_JUDGED = ("walls", "doors", "stairs", "voids", "declarations")
SCOPES = ("building", *(name for name in SECTIONS if name not in (*SINGLE, *_NOT_JUDGED)))
"""What a rule may run over."""


@dataclass(frozen=True)
class Fact:
    type: Type
    label: Phrase | None = None
    """None for a key of the project file."""
    takes: Type | None = None
    solved: bool = False
    varies: bool = False
    bounds: tuple[float, float] = (-math.inf, math.inf)
    """What can be said of it when it is unknown."""
    takes_of: str | None = None
    """The list that its argument is about, where that is not its own."""


@dataclass(frozen=True)
class Topic:
    """Something on which codes are compared."""

    type: Type
    label: Phrase
    design: str
    """The expression for what a project has."""


@cache
def _declared() -> Any:
    return shipped_yaml("rules/facts.yaml")


@cache
def facts_of(scope: str) -> Mapping[str, Fact]:
    facts = {}
    if scope != "scenarios":
        model = SECTIONS[scope]
        for key in keys_of(model):
            reader = reader_of(model, key)
            if isinstance(reader, Measure):
                facts[key] = Fact(Type.of(reader.kind), bounds=(reader.least, reader.most))
            elif isinstance(reader, TextOrChoice):
                facts[key] = Fact(Type("text", options=reader.options))
            elif isinstance(reader, YesNo):
                facts[key] = Fact(Type("flag"), bounds=(0, 1))
        if scope in ("sprinklers", "hoses"):
            facts["id"] = facts["node"]
    for name, entry in _declared()["facts"].get(scope, {}).items():
        takes = Type.of(entry["takes"]) if "takes" in entry else None
        solved = entry.get("solved", False)
        varies = solved or scope == "scenarios" or entry.get("varies", False)
        bounds = (0, 1) if entry["kind"] == "flag" else (-math.inf, math.inf)
        facts[name] = Fact(
            Type.of(entry["kind"]), Phrase(entry["en"], entry["es"]), takes, solved, varies, bounds, entry.get("of")
        )
    return facts


@cache
def topics() -> Mapping[str, Topic]:
    return {
        name: Topic(Type.of(entry["kind"]), Phrase(entry["en"], entry["es"]), entry["design"])
        for name, entry in _declared()["topics"].items()
    }


def lists_of(scope: str) -> Sequence[str]:
    """The lists that belong to one row of a scope."""
    return SCOPES[1:] if scope == "building" else tuple(_declared()["lists"].get(scope, ()))


@cache
def steps_of(scope: str) -> Mapping[str, str]:
    """What a dot may lead to from a scope."""
    named = {key: target for (source, key), target in POINTERS.items() if source == scope}
    return {name: name for name in SINGLE} | {"scenario": "scenarios"} | named
