"""Lays a pack over those that it extends: patches, editions, and rules modelled on another pack's."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.records.record import Origin, Record
from firecheck.rules.schema import COMPARISONS, Cited, ClassificationSpec, CriterionSpec, PackSpec, RuleSpec

_LIMIT_KEYS = {*COMPARISONS, "tolerance", "other_reading"}
_LOGIC_KEYS = {*_LIMIT_KEYS, "scope", "cases", "when", "check", "review", "level", "declarable"}
_CITATION_KEYS = {"clause", "basis", "clause_basis"}

C = TypeVar("C", bound=Cited)


class Merged(NamedTuple):
    spec: RuleSpec
    family: str
    """That of the layer which first stated it."""
    cited_by: int
    """The layer that answers for its citation."""


def repeats(specs: Iterable[Record]) -> list[Problem]:
    first: dict[str, Record] = {}
    problems = []
    for spec in specs:
        name = vars(spec)["id"]
        if name in first:
            problems.append(Invalid("duplicate-id", id=name, first=first[name].place().line).at(spec.place("id"), name))
        first.setdefault(name, spec)
    return problems


def merged_rules(layers: Sequence[PackSpec], problems: list[Problem]) -> dict[str, Merged]:
    merged: dict[str, Merged] = {}
    for position, layer in enumerate(layers):
        problems += repeats(layer.rules)
        for spec in layer.rules:
            if spec.remove and merged.pop(spec.id, None) is None:
                fault = Invalid("nothing-to-remove", suggestion=closest(spec.id, merged))
                problems.append(fault.at(spec.place("id"), f"rules[{spec.id}]"))
            elif spec.id in merged:
                base, family, cited_by = merged[spec.id]
                restated = spec.model_fields_set & (_LOGIC_KEYS | _CITATION_KEYS)
                # A patch that changes what a rule asks does not inherit the citation, or examples, of what it asked.
                stale = {*_CITATION_KEYS, "clause_from", "examples", "note"} if restated & _LOGIC_KEYS else set()
                merged[spec.id] = Merged(_patched(base, spec, stale), family, position if restated else cited_by)
            elif not spec.remove:
                merged[spec.id] = Merged(spec, layer.family or layer.pack, position)
    return merged


def current_criteria(layers: Sequence[PackSpec]) -> list[CriterionSpec]:
    """One that spells out a limit lapses when a later layer changes its rule."""
    criteria: list[CriterionSpec] = []
    for layer in layers:
        changed = {spec.id for spec in layer.rules if spec.model_fields_set & _LOGIC_KEYS}
        gone = {spec.id for spec in layer.rules if spec.remove}
        restated = {(spec.topic, spec.rule) for spec in layer.criteria}
        criteria = [
            spec
            for spec in criteria
            if not (spec.rule in gone or (spec.topic, spec.rule) in restated)
            and not (spec.rule in changed and (spec.at_least or spec.at_most))
        ]
        criteria += layer.criteria
    return criteria


def with_models(layer: PackSpec, models: Mapping[str, RuleSpec]) -> PackSpec:
    """Each rule that is `like` another takes all of it but the citation."""
    rules, problems = [], []
    for spec in layer.rules:
        if spec.like is None:
            rules.append(spec)
        elif spec.like in models:
            rules.append(_patched(models[spec.like], spec, {*_CITATION_KEYS, "clause_from"}))
        else:
            fault = Invalid("no-such-id", id=spec.like, list="uses", suggestion=closest(spec.like, models))
            problems.append(fault.at(spec.place("like"), f"rules[{spec.id}].like"))
    if problems:
        raise InputError(problems)
    return layer.model_copy(update={"rules": tuple(rules)})


def with_editions(layers: Sequence[PackSpec]) -> list[PackSpec]:
    """An edition takes in all that it extends, and is cited for it."""
    result: list[PackSpec] = []
    for layer in layers:
        result = [*result, layer] if layer.clauses is None else [_edition(result, layer)]
    return result


def inherited(layers: Sequence[PackSpec], key: str) -> Any:
    return next((value for layer in reversed(layers) if (value := getattr(layer, key))), None)


def _edition(bases: Sequence[PackSpec], edition: PackSpec) -> PackSpec:
    """No clause number carries over: the same number can mean another thing in the next edition."""
    clauses, layers = edition.clauses or {}, [*bases, edition]
    problems: list[Problem] = []

    def cite(spec: C, name: str, own: bool) -> C:
        update: dict[str, object] = {} if own else {"clause": None, "clause_basis": None}
        if entry := clauses.get(name):
            update |= {"clause": entry.clause, "clause_basis": entry.clause_basis or "unverified"}
            update |= {"basis": entry.basis} if entry.basis else {}
        if isinstance(spec, ClassificationSpec) and not own:
            update["cases"] = tuple(cite(case, "", False) for case in spec.cases)
        return spec.model_copy(update=update)

    update: dict[str, object] = {"family": inherited(layers, "family") or layers[0].pack}
    update |= {key: inherited(layers, key) for key in ("note", "omits")}
    update["references"] = tuple(name for layer in layers for name in layer.references)
    update["samples"] = {name: sample for layer in layers for name, sample in layer.samples.items()}
    update["criteria"] = tuple(current_criteria(layers))
    update["load_cases"] = tuple({spec.id: spec for layer in layers for spec in layer.load_cases}.values())
    kinds = ("tables", "values", "classifications")
    named = {spec.id: (kind, spec, layer) for layer in layers for kind in kinds for spec in getattr(layer, kind)}
    for wanted in kinds:
        specs = [(spec, layer) for kind, spec, layer in named.values() if kind == wanted]
        update[wanted] = tuple(cite(spec, spec.id, layer is edition) for spec, layer in specs)
    rules = merged_rules(layers, problems)
    numbered = {spec.id for spec in edition.rules if spec.clause}
    update["rules"] = tuple(cite(found.spec, name, name in numbered) for name, found in rules.items())

    problems += repeats([spec for kind in kinds for spec in getattr(edition, kind)]) + repeats(edition.load_cases)
    for name in clauses.keys() - named.keys() - rules.keys():
        fault = Invalid("no-such-id", id=name, list="rules", suggestion=closest(name, [*rules, *named]))
        problems.append(fault.at(edition.place("clauses"), "clauses"))
    if problems:
        raise InputError(problems)
    return edition.model_copy(update=update)


def _patched(base: RuleSpec, patch: RuleSpec, stale: set[str]) -> RuleSpec:
    stated = patch.model_fields_set - {"origin"}
    dropped = stale | (_LIMIT_KEYS if stated & {*COMPARISONS, "review"} else set())
    dropped |= {"check"} if "review" in stated else {"review", "declarable"} if "check" in stated else set()
    dropped |= {"clause_basis", "clause_from"} if "clause" in stated else set()
    update = {key: RuleSpec.model_fields[key].default for key in dropped} | {key: getattr(patch, key) for key in stated}
    return base.model_copy(update=update | {"origin": Origin(patch.origin.place, patch.origin.lines)})
