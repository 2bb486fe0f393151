"""Applies the packs' classifications and rules, each in the load cases that it asks for."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.evaluation.findings import findings_of
from firecheck.engine.load_cases.build import LoadCases
from firecheck.models.project.building import BUILDING_ID
from firecheck.models.results.review import Classification, Finding
from firecheck.rules.pack import Definition, Rule


@dataclass(frozen=True)
class Judgement:
    """What the packs make of a project, before anybody's declaration or variance."""

    classes: Mapping[Definition, list[Classification]]
    findings: Mapping[Rule, list[Finding]]


def apply_rules(load_cases: LoadCases) -> Judgement:
    definitions = {}
    for pack in load_cases.packs:
        for definition in pack.definitions.values():
            definitions[definition.citation.pack, definition.id] = definition
    classes = {}
    for definition in definitions.values():
        if definition.branches:
            classes[definition] = list(classify(definition, load_cases))
    findings = {}
    for pack in load_cases.packs:
        for rule in pack.rules:
            findings[rule] = list(judge(rule, load_cases))
    return Judgement(classes, findings)


def judge(rule: Rule, load_cases: LoadCases) -> Iterator[Finding]:
    explainer = load_cases.explainer_of(rule)
    reported_as: dict[str, str] = {}
    for case in explainer.evaluator.cases:
        if scenario := load_cases.same_scenario(case):
            reported_as[case.id] = scenario.id
    for finding in findings_of(rule, explainer, load_cases.foresight_of(explainer)):
        if finding.load_case in reported_as:
            finding = replace(finding, load_case=reported_as[finding.load_case])
        yield finding


def class_explainer(definition: Definition, load_cases: LoadCases) -> Explainer:
    """On the designer's scenarios, as the pack that states the class reads them."""
    for pack in load_cases.packs:
        if definition in pack.stated_definitions:
            load_cases = load_cases.read_by(pack)
    return load_cases.explainer(load_cases.designer_cases)


def classify(definition: Definition, load_cases: LoadCases) -> Iterator[Classification]:
    explainer = class_explainer(definition, load_cases)
    facts, body = explainer.facts, definition.body
    for row in range(facts.size(body.scope)):
        value = explainer.value(body, None, row)
        name = value if isinstance(value, str) else None
        yield Classification(
            id=definition.id,
            title=definition.title,
            subject=facts.name(body.scope, row, None) or BUILDING_ID,
            value=name,
            label=definition.labels.get(name or ""),
            citation=explainer.citation(definition, None, row),
            inputs=explainer.inputs([body], None, row),
            needs=explainer.needs(body, None, row),
        )
