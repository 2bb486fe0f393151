"""The facts that a pack may name: every key of the project file, and the derived ones in facts.yaml."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from firecheck.models.phrase import Phrase
from firecheck.models.project.project import POINTERS, SECTIONS, SINGLE_SECTIONS
from firecheck.models.records.fields import Measure, TextOrChoice, YesNo
from firecheck.models.records.record import keys_of, reader_of
from firecheck.models.shipped import shipped_yaml
from firecheck.rules.pack import Type

_NOT_JUDGED = (
    *("walls", "doors", "stairs", "voids", "fluid", "declarations", "checklist", "signatures"),
    *("repeats", "sprinkler_models", "hose_models"),
)
_JUDGED_LISTS = tuple(name for name in SECTIONS if name not in (*SINGLE_SECTIONS, *_NOT_JUDGED))
SCOPES = ("building", *_JUDGED_LISTS)
"""What a rule may run over."""


@dataclass(frozen=True)
class Fact:
    """Something that an expression may name: a key of the project, or a value derived from it."""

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
    facts = {} if scope == "scenarios" else _stated_facts(scope)
    for name, declared in _declared()["facts"].get(scope, {}).items():
        facts[name] = _derived_fact(scope, declared)
    return facts


def is_reserved(scope: str, name: str) -> bool:
    """Whether it is a fact whose name no pack may take."""
    return name in facts_of(scope) and name not in _declared()["unreserved"].get(scope, ())


def _stated_facts(scope: str) -> dict[str, Fact]:
    facts = {}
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
    return facts


def _derived_fact(scope: str, declared: Mapping[str, Any]) -> Fact:
    solved = declared.get("solved", False)
    return Fact(
        type=Type.of(declared["kind"]),
        label=Phrase(declared["en"], declared["es"]),
        takes=Type.of(declared["takes"]) if "takes" in declared else None,
        solved=solved,
        varies=solved or scope == "scenarios" or declared.get("varies", False),
        bounds=(0, 1) if declared["kind"] == "flag" else (-math.inf, math.inf),
        takes_of=declared.get("of"),
    )


@cache
def topics() -> Mapping[str, Topic]:
    return {
        name: Topic(Type.of(topic["kind"]), Phrase(topic["en"], topic["es"]), topic["design"])
        for name, topic in _declared()["topics"].items()
    }


def lists_of(scope: str) -> Sequence[str]:
    """The lists that belong to one row of a scope."""
    if scope == "building":
        return _JUDGED_LISTS
    return tuple(_declared()["lists"].get(scope, ()))


@cache
def steps_of(scope: str) -> Mapping[str, str]:
    """What a dot may lead to from a scope."""
    steps = {name: name for name in SINGLE_SECTIONS if name not in _NOT_JUDGED}
    steps["scenario"] = "scenarios"
    for (source, key), target in POINTERS.items():
        if source == scope:
            steps[key] = target
    return steps
