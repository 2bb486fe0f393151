"""Turns one rule into findings: one for each subject, from the load case that treats it worst."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import LONG_LIST
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.facts.columns import Column, column
from firecheck.models.project.building import WHOLE
from firecheck.models.results.review import VERDICTS, Amount, Finding, Input, Patch, RuleInfo, Value
from firecheck.models.results.solution import Need
from firecheck.models.units import TOLERANCE
from firecheck.rules.pack import Expr, Rule

FAIL, MISSING, REVIEW, PASS, NOT_APPLICABLE = range(len(VERDICTS))
_BY_BOUNDS = np.array([FAIL, MISSING, PASS])
_NO_ROWS = np.empty(0, np.intp), np.empty(0, bool), np.empty(0, np.intp), np.empty(0)


def case_groups(rule: Rule, cases: Sequence[Case]) -> Sequence[Sequence[Case | None]]:
    """Each group gives one finding for each row."""
    if rule.info.subjects == "scenarios":
        return [[case] for case in cases]
    return [cases if any(expr.per_case for expr in rule.expressions) else [None]]


def findings_of(rule: Rule, explainer: Explainer) -> Iterator[Finding]:
    scope, facts = rule.info.subjects, explainer.facts
    groups, size, count = case_groups(rule, explainer.evaluator.cases), facts.size(scope), 0
    for unsorted in groups if size else ():
        for finding in _worst_of(rule, explainer, sorted(unsorted, key=lambda case: case.id if case else ""), size):
            count += 1
            yield finding
    if not count:
        yield Finding(rule.info, WHOLE, "not_applicable")


def _worst_of(rule: Rule, explainer: Explainer, cases: Sequence[Case | None], size: int) -> Iterator[Finding]:
    verdicts, margins, chosen = np.full(size, NOT_APPLICABLE), np.full(size, math.inf), np.zeros(size, np.intp)
    certain, open_rows = np.zeros(size, bool), []
    for number, case in enumerate(cases):
        rows, applies, verdict, margin = verdicts_of(rule, explainer, case, size)
        if not len(rows):
            continue
        worse = (verdict < verdicts[rows]) | ((verdict == verdicts[rows]) & (margin < margins[rows]))
        at = rows[worse]
        verdicts[at], margins[at], certain[at], chosen[at] = verdict[worse], margin[worse], applies[worse], number
        open_rows.append((case, frozenset(rows[verdict == MISSING].tolist())))
    traces = [_Trace(rule, explainer, case, open_rows) for case in cases]
    # A long list gives no findings on the subjects to which the rule does not apply.
    for row in range(size) if size <= LONG_LIST else np.flatnonzero(verdicts != NOT_APPLICABLE).tolist():
        trace, found = traces[chosen[row]] if traces else None, verdicts.item(row)
        case = trace.case if trace else None
        subject = explainer.facts.name(rule.info.subjects, row, case) or WHOLE
        if found == NOT_APPLICABLE:
            yield Finding(rule.info, subject, "not_applicable", trace=trace, row=row)
            continue
        shown, spare = case if case and not case.is_placeholder else None, margins.item(row)
        yield Finding(
            _cited(rule, explainer, case, row),
            subject,
            VERDICTS[found],
            certain.item(row),
            shown.name if shown else None,
            shown.id if shown else None,
            spare if found != MISSING and math.isfinite(spare) else None,
            trace=trace,
            row=row,
        )


def verdicts_of(
    rule: Rule, explainer: Explainer, case: Case | None, size: int
) -> tuple[Indices, Mask, Indices, Floats]:
    """The rows to which the rule may apply, whether it surely does, and their verdicts and margins."""
    when = explainer.evaluator.column(rule.when, case) if rule.when else column(True)
    when = when if len(when.low) == size else when.take(np.arange(size))
    rows = when.high.nonzero()[0]
    if not len(rows):
        return _NO_ROWS
    verdict, margin, applies = np.full(len(rows), REVIEW), np.full(len(rows), math.inf), when.low[rows] == 1
    if rule.check and rule.test:
        test, actual, *limits = (
            explainer.evaluator.at_rows(expr, case, rows) for expr in (rule.test, rule.check, *rule.limits)
        )
        verdict = _BY_BOUNDS[(test.low + test.high).astype(np.intp)]
        if rule.other_test:
            other = explainer.evaluator.at_rows(rule.other_test, case, rows)
            undecided = (verdict == MISSING) | (other.low != other.high)
            verdict = np.select([undecided, test.low != other.low], [MISSING, REVIEW], verdict)
        margin = _margin(rule.info.comparison, actual, limits, verdict)
    return rows, applies, np.where(applies, verdict, MISSING), margin


def _margin(comparison: str | None, actual: Column, limits: list[Column], verdict: Indices) -> Floats:
    """For a pass, the least that there is to spare; otherwise the most."""
    sides = {"at_least": [1], "at_most": [-1], "between": [1, -1]}.get(comparison or "", [])
    margin = np.full(len(verdict), math.inf)
    for side, limit in zip(sides, limits, strict=False):
        above, below = (actual, limit) if side == 1 else (limit, actual)
        passes = verdict == PASS
        top, bottom = np.where(passes, above.low, above.high), np.where(passes, below.high, below.low)
        with np.errstate(invalid="ignore"):
            gap = np.where(np.abs(top - bottom) <= TOLERANCE * np.minimum(abs(top), abs(bottom)), 0.0, top - bottom)
        if (endless := np.isinf(top) | np.isinf(bottom)).any():
            gap = np.where(endless, np.where(top < bottom, -math.inf, np.nan), gap)
        margin = np.fmin(margin, gap)
    return margin


def _cited(rule: Rule, explainer: Explainer, case: Case | None, row: int) -> RuleInfo:
    """With the clause of the item that made the rule apply, where the rule takes its clause from a classification."""
    if (source := rule.clause_from) is None:
        return rule.info
    citation = explainer.citation(source, case, row if source.body.scope == rule.info.subjects else 0)
    return rule.info if citation is source.citation else replace(rule.info, citation=citation)


class _Trace:
    """The account of one rule in one case. It is worked out for a row only when it is read."""

    def __init__(
        self,
        rule: Rule,
        explainer: Explainer,
        case: Case | None,
        open_rows: Sequence[tuple[Case | None, frozenset[int]]],
    ) -> None:
        self.rule, self.explainer, self.case, self._open_rows = rule, explainer, case, open_rows

    def _value(self, expr: Expr | None, row: int) -> Value:
        return self.explainer.value(expr, self.case, row) if expr else None

    def actual(self, row: int) -> Value:
        return self._value(self.rule.check, row)

    def required(self, row: int) -> tuple[Value, ...]:
        return tuple(self._value(limit, row) for limit in self.rule.limits)

    def other_reading(self, row: int) -> Value:
        return self._value(self.rule.other_reading, row)

    def working(self, row: int) -> tuple[str | Amount, ...]:
        terms = self.explainer.working(self.rule.limits[0], self.case, row) if len(self.rule.limits) == 1 else []
        return tuple(terms) if len(terms) > 1 and any(isinstance(term, Amount) for term in terms) else ()

    def inputs(self, row: int, applicable: bool) -> tuple[Input, ...]:
        rule = self.rule
        traced = (rule.test, rule.other_test, rule.when) if applicable else (rule.when,)
        return self.explainer.inputs(filter(None, traced), self.case, row)

    def needs(self, row: int) -> tuple[Need, ...]:
        """In every case that is undecided. Until it is known that the rule applies, only what would tell."""
        rule, explainer, needs = self.rule, self.explainer, dict[Need, None]()
        for case in (case for case, rows in self._open_rows if row in rows):
            doubtful = rule.when and explainer.bounds(rule.when, case, row)[0] == 0
            for expr in rule.expressions[:1] if doubtful else rule.expressions:
                needs.update(dict.fromkeys(explainer.needs(expr, case, row)))
        return tuple(needs) or (Need(rule.info.id, reason="undefined"),)

    def region(self, row: int) -> tuple[Patch, ...]:
        rule = self.rule
        if rule.check is None or rule.info.comparison != "at_most" or rule.info.subjects != "floors":
            return ()
        return self.explainer.region(
            rule.check, self.case, row, self.explainer.bounds(rule.limits[0], self.case, row)[1]
        )
