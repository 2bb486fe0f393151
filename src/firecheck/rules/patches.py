"""Lays a pack over those that it extends: patches, editions, and rules modelled on another pack's."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.records.record import Origin, Record
from firecheck.models.records.tree import Entries
from firecheck.rules.schema import (
    COMPARISONS,
    Cited,
    ClassificationSpec,
    CriterionSpec,
    LoadCaseSpec,
    PackSpec,
    RuleSpec,
)

_LIMIT_KEYS = {*COMPARISONS, "tolerance", "other_reading"}
_LOGIC_KEYS = {*_LIMIT_KEYS, "scope", "cases", "when", "check", "review", "level", "declarable"}
_CITATION_KEYS = {"clause", "basis", "clause_basis"}
_NAMED_SECTIONS = ("tables", "values", "classifications")
"""Those that share one set of names."""


class Merged(NamedTuple):
    """A rule with all its patches applied."""

    spec: RuleSpec
    family: str
    """That of the layer which first stated it."""
    cited_by: int
    """The layer that answers for its citation."""


def repeats(specs: Iterable[Record]) -> list[Problem]:
    """A problem for each id that was used before."""
    first_use: dict[str, Record] = {}
    problems = []
    for spec in specs:
        name = vars(spec)["id"]
        if name in first_use:
            fault = Invalid("duplicate-id", id=name, first=first_use[name].place().line)
            problems.append(fault.at(spec.place("id"), name))
        else:
            first_use[name] = spec
    return problems


def merged_rules(layers: Sequence[PackSpec], problems: list[Problem]) -> dict[str, Merged]:
    """The rules that are left after every layer, by id. Mistakes are added to `problems`."""
    merged: dict[str, Merged] = {}
    for position, layer in enumerate(layers):
        problems += repeats(layer.rules)
        for spec in layer.rules:
            if spec.remove and spec.id in merged:
                del merged[spec.id]
            elif spec.remove:
                fault = Invalid("nothing-to-remove", suggestion=closest(spec.id, merged))
                problems.append(fault.at(spec.place("id"), f"rules[{spec.id}]"))
            elif spec.id in merged:
                merged[spec.id] = _amended(merged[spec.id], spec, position)
            else:
                merged[spec.id] = Merged(spec, family=layer.family or layer.pack, cited_by=position)
    return merged


def _amended(rule: Merged, patch: RuleSpec, position: int) -> Merged:
    """A patch that changes what a rule asks does not inherit the citation, or examples, of what it asked."""
    changes_logic = bool(patch.model_fields_set & _LOGIC_KEYS)
    changes_citation = bool(patch.model_fields_set & _CITATION_KEYS)
    stale = {*_CITATION_KEYS, "clause_from", "examples", "note"} if changes_logic else set()
    cited_by = position if changes_logic or changes_citation else rule.cited_by
    return Merged(_patched(rule.spec, patch, stale), rule.family, cited_by)


def current_criteria(layers: Sequence[PackSpec]) -> list[CriterionSpec]:
    """One that spells out a limit lapses when a later layer changes its rule."""
    criteria: list[CriterionSpec] = []
    for layer in layers:
        changed = {spec.id for spec in layer.rules if spec.model_fields_set & _LOGIC_KEYS}
        removed = {spec.id for spec in layer.rules if spec.remove}
        restated = {(spec.topic, spec.rule) for spec in layer.criteria}
        kept = []
        for spec in criteria:
            if spec.rule in removed or (spec.topic, spec.rule) in restated:
                continue
            if spec.rule in changed and (spec.at_least or spec.at_most):
                continue
            kept.append(spec)
        criteria = [*kept, *layer.criteria]
    return criteria


def with_models(layer: PackSpec, models: Mapping[str, RuleSpec]) -> PackSpec:
    """Each rule that is `like` another takes all of it but the citation."""
    rules: list[RuleSpec] = []
    problems: list[Problem] = []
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
    folded: list[PackSpec] = []
    for layer in layers:
        if layer.clauses is None:
            folded.append(layer)
        else:
            folded = [_edition(folded, layer)]
    return folded


def inherited(layers: Sequence[PackSpec], key: str) -> Any:
    """What the last layer to state a key says, or None."""
    for layer in reversed(layers):
        if value := getattr(layer, key):
            return value
    return None


def family_of(layers: Sequence[PackSpec]) -> str:
    family: str = inherited(layers, "family") or layers[0].pack
    return family


def references_of(layers: Sequence[PackSpec]) -> tuple[str, ...]:
    references: list[str] = []
    for layer in layers:
        references += layer.references
    return tuple(references)


def brought_by(layers: Sequence[PackSpec]) -> dict[str, str]:
    """For each system, the pack that judges it."""
    brings: dict[str, str] = {}
    for layer in layers:
        brings.update(layer.brings)
    return brings


def samples_of(layers: Sequence[PackSpec]) -> dict[str, Entries]:
    samples: dict[str, Entries] = {}
    for layer in layers:
        samples.update(layer.samples)
    return samples


def _load_cases_of(layers: Sequence[PackSpec]) -> tuple[LoadCaseSpec, ...]:
    latest: dict[str, LoadCaseSpec] = {}
    for layer in layers:
        for spec in layer.load_cases:
            latest[spec.id] = spec
    return tuple(latest.values())


class _Named(NamedTuple):
    """A table, value or classification, and where it was last stated."""

    spec: Cited
    section: str
    layer: PackSpec


def _named_in(layers: Sequence[PackSpec]) -> dict[str, _Named]:
    named = {}
    for layer in layers:
        for section in _NAMED_SECTIONS:
            for spec in getattr(layer, section):
                named[spec.id] = _Named(spec, section, layer)
    return named


def _edition(bases: Sequence[PackSpec], edition: PackSpec) -> PackSpec:
    """One layer that holds the edition and all of its bases."""
    clauses = edition.clauses or {}
    layers = [*bases, edition]
    named = _named_in(layers)
    problems: list[Problem] = []
    rules = merged_rules(layers, problems)
    problems += repeats([*edition.tables, *edition.values, *edition.classifications])
    problems += repeats(edition.load_cases)
    for name in clauses.keys() - named.keys() - rules.keys():
        fault = Invalid("no-such-id", id=name, list="rules", suggestion=closest(name, [*rules, *named]))
        problems.append(fault.at(edition.place("clauses"), "clauses"))
    if problems:
        raise InputError(problems)

    sections: dict[str, list[Cited]] = {section: [] for section in (*_NAMED_SECTIONS, "rules")}
    for name, (spec, section, layer) in named.items():
        sections[section].append(_renumbered(spec, clauses.get(name), keeps_clause=layer is edition))
    numbered = {rule.id for rule in edition.rules if rule.clause}
    for name, rule in rules.items():
        sections["rules"].append(_renumbered(rule.spec, clauses.get(name), keeps_clause=name in numbered))
    update: dict[str, object] = {
        "family": family_of(layers),
        "note": inherited(layers, "note"),
        "omits": inherited(layers, "omits"),
        "friction": inherited(layers, "friction"),
        "references": references_of(layers),
        "brings": brought_by(layers),
        "samples": samples_of(layers),
        "criteria": tuple(current_criteria(layers)),
        "load_cases": _load_cases_of(layers),
    }
    for section, specs in sections.items():
        update[section] = tuple(specs)
    return edition.model_copy(update=update)


def _renumbered(spec: Cited, new_citation: Cited | None, *, keeps_clause: bool) -> Cited:
    """No clause number carries over: the same number can mean another thing in the next edition."""
    update: dict[str, object] = {}
    if not keeps_clause:
        update["clause"] = None
        update["clause_basis"] = None
        if isinstance(spec, ClassificationSpec):
            update["cases"] = tuple(_renumbered(case, None, keeps_clause=False) for case in spec.cases)
    if new_citation:
        update["clause"] = new_citation.clause
        update["clause_basis"] = new_citation.clause_basis or "unverified"
        if new_citation.basis:
            update["basis"] = new_citation.basis
    return spec.model_copy(update=update)


def _patched(base: RuleSpec, patch: RuleSpec, stale: set[str]) -> RuleSpec:
    """The keys in `stale`, and those that the patch's own would contradict, go back to their defaults."""
    stated = patch.model_fields_set - {"origin"}
    dropped = set(stale)
    if stated & {*COMPARISONS, "review"}:
        dropped |= _LIMIT_KEYS
    if "review" in stated:
        dropped.add("check")
    elif "check" in stated:
        dropped |= {"review", "declarable"}
    if "clause" in stated:
        dropped |= {"clause_basis", "clause_from"}

    update = {key: RuleSpec.model_fields[key].default for key in dropped}
    for key in stated:
        update[key] = getattr(patch, key)
    update["origin"] = Origin(patch.origin.place, patch.origin.lines)
    return base.model_copy(update=update)
