"""Sets every verdict and class beside that of the second rule engine."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from firecheck.engine.evaluation.findings import case_groups
from firecheck.engine.load_cases.build import LoadCases
from firecheck.engine.verdicts.judgement import Judgement, class_explainer
from firecheck.engine.verdicts.second_engine import engine, second_classes, second_verdicts
from firecheck.models.results.review import VERDICTS, Difference, Disagreement, Finding
from firecheck.rules.pack import Rule


def confirmed_count(judgement: Judgement, load_cases: LoadCases) -> int:
    """How many decided verdicts and classes the second engine confirms. Raises Disagreement if it does not."""
    engine()  # refuses at once if it is not installed
    pairs: list[Difference] = []
    for definition, classes in judgement.classes.items():
        evaluator = class_explainer(definition, load_cases).evaluator
        for ours, second in zip(classes, second_classes(definition.body, evaluator), strict=True):
            pairs.append(Difference(ours.id, ours.subject, first=ours.value, second=second))
    for rule, findings in judgement.findings.items():
        pairs += _both_verdicts(rule, findings, load_cases)
    if differences := [pair for pair in pairs if pair.first != pair.second]:
        raise Disagreement(differences)
    return sum(pair.first not in (None, "missing") for pair in pairs)


def _both_verdicts(rule: Rule, findings: Sequence[Finding], load_cases: LoadCases) -> Iterator[Difference]:
    evaluator = load_cases.explainer_of(rule).evaluator
    groups = case_groups(rule, evaluator.cases)
    if not (evaluator.facts.size(rule.info.subjects) and groups and all(groups)):
        return
    by_case = iter(second_verdicts(rule, evaluator, list(chain.from_iterable(groups))))
    by_row: list[tuple[str, ...]] = []
    for group in groups:
        by_row += zip(*islice(by_case, len(group)), strict=True)
    traced = {finding.row: finding for finding in findings if finding.trace}
    for row, verdicts in enumerate(by_row):
        if len(groups) > 1:
            finding = findings[row]
        else:  # a long list has no finding where the rule does not apply
            finding = traced.get(row, Finding(rule.info, f"#{row + 1}", "not_applicable"))
        worst = min(verdicts, key=VERDICTS.index)
        yield Difference(rule.info.id, finding.subject, first=finding.verdict, second=worst)
