"""The facts that a pack may name: every key of the project file, and the derived ones in facts.yaml."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, get_args

from firecheck.models.data import shipped_yaml
from firecheck.models.fields import Measure, Reader, Words, YesNo
from firecheck.models.project import Building, Hose, Node, Pipe, Pump, Sprinkler, Supply, Valve, Zone
from firecheck.models.record import Record, keys_of
from firecheck.models.review import Phrase
from firecheck.rules.pack import Type

MODELS: Mapping[str, type[Record]] = {
    "building": Building,
    "zones": Zone,
    "nodes": Node,
    "pipes": Pipe,
    "valves": Valve,
    "sprinklers": Sprinkler,
    "hoses": Hose,
    "pumps": Pump,
    "supplies": Supply,
}
SCOPES = (*MODELS, "scenarios")


@dataclass(frozen=True)
class Fact:
    type: Type
    label: Phrase | None = None
    """None for a key of the project file."""
    takes: Type | None = None
    solved: bool = False
    varies: bool = False
    reader: Reader | None = None


@cache
def _declared() -> Any:
    return shipped_yaml("rules/facts.yaml")


@cache
def facts_of(scope: str) -> Mapping[str, Fact]:
    facts = {}
    if model := MODELS.get(scope):
        for key, name in keys_of(model).items():
            info = model.model_fields[name]
            reader = _reader([*info.metadata, info.annotation])
            if isinstance(reader, Measure):
                facts[key] = Fact(Type.of(reader.kind), reader=reader)
            elif isinstance(reader, Words):
                facts[key] = Fact(Type("text", options=reader.options), reader=reader)
            elif isinstance(reader, YesNo):
                facts[key] = Fact(Type("flag"), reader=reader)
        if scope in ("sprinklers", "hoses"):
            facts["id"] = facts["node"]
    for name, entry in _declared()["facts"].get(scope, {}).items():
        takes = Type.of(entry["takes"]) if "takes" in entry else None
        solved = entry.get("solved", False)
        varies = solved or scope == "scenarios" or entry.get("varies", False)
        facts[name] = Fact(Type.of(entry["kind"]), Phrase(entry["en"], entry["es"]), takes, solved, varies)
    return facts


def lists_of(scope: str) -> Mapping[str, str]:
    """The lists that belong to one row of a scope, and the scope of their members."""
    if scope == "building":
        return {name: name for name in SCOPES if name != "building"}
    return dict(_declared()["lists"].get(scope, {}))


def steps_of(scope: str) -> Mapping[str, str]:
    """What a dot may lead to from a scope."""
    return {"building": "building", "scenario": "scenarios", **_declared()["steps"].get(scope, {})}


def _reader(parts: Any) -> Reader | None:
    for part in parts:
        if isinstance(part, Reader):
            return part
        if getattr(part, "__origin__", None) is not Mapping and (found := _reader(get_args(part))):
            return found
    return None
