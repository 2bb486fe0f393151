"""Turns one rule into findings: one for each subject, from the load case that treats it worst."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import LONG_LIST
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.evaluation.foresight import Foresight
from firecheck.engine.evaluation.one_unit import InOneUnit
from firecheck.engine.facts.columns import Column, column
from firecheck.models.project.building import BUILDING_ID
from firecheck.models.results.foreseen import Foreseen
from firecheck.models.results.review import VERDICTS, Amount, Finding, Input, Patch, RuleInfo, Value
from firecheck.models.results.solution import Need
from firecheck.models.units import KINDS, TOLERANCE, UnitSystem
from firecheck.rules.pack import Expr, Rule

FAIL, MISSING, REVIEW, PASS, NOT_APPLICABLE = range(len(VERDICTS))
_BY_BOUNDS = np.array([FAIL, MISSING, PASS])
_NO_ROWS = np.empty(0, np.intp), np.empty(0, bool), np.empty(0, np.intp), np.empty(0)
_LIMIT_SIDES = {"at_least": ["lower"], "at_most": ["upper"], "between": ["lower", "upper"]}

_UndecidedRows = list[tuple[Case | None, frozenset[int]]]
"""Each case, with the rows that lack an input in it."""


class _Governing(NamedTuple):
    """For each row, what the case that treats it worst gives."""

    verdicts: Indices
    margins: Floats
    surely_applies: Mask
    case_numbers: Indices


def case_groups(rule: Rule, cases: Sequence[Case]) -> Sequence[Sequence[Case | None]]:
    """Each group gives one finding for each row."""
    if rule.info.subjects == "scenarios":
        return [[case] for case in cases]
    if any(expr.per_case for expr in rule.expressions):
        return [cases]
    return [[None]]


def findings_of(rule: Rule, explainer: Explainer, foresight: Foresight) -> Iterator[Finding]:
    """A rule that gives no other finding gives one that says that it does not apply."""
    size = explainer.facts.size(rule.info.subjects)
    has_findings = False
    if size:
        for group in case_groups(rule, explainer.evaluator.cases):
            cases = sorted(group, key=lambda case: case.id if case else "")
            for finding in _findings_in(rule, explainer, foresight, cases, size):
                has_findings = True
                yield finding
    if not has_findings:
        yield Finding(rule.info, BUILDING_ID, "not_applicable")


def _findings_in(
    rule: Rule, explainer: Explainer, foresight: Foresight, cases: Sequence[Case | None], size: int
) -> Iterator[Finding]:
    (verdicts, margins, surely_applies, case_numbers), undecided = _governing(rule, explainer, cases, size)
    traces = [_Trace(rule, explainer, foresight, case, undecided) for case in cases]
    # A long list gives no findings on the subjects to which the rule does not apply.
    rows = range(size) if size <= LONG_LIST else np.flatnonzero(verdicts != NOT_APPLICABLE).tolist()
    for row in rows:
        verdict = verdicts.item(row)
        trace = traces[case_numbers[row]] if traces else None
        case = trace.case if trace else None
        subject = explainer.facts.name(rule.info.subjects, row, case) or BUILDING_ID
        if verdict == NOT_APPLICABLE:
            yield Finding(rule.info, subject, "not_applicable", trace=trace, row=row)
            continue
        scenario = load_case = None
        if case and not case.is_placeholder:
            scenario, load_case = case.name, case.id
        to_spare = margins.item(row)
        margin = to_spare if verdict != MISSING and math.isfinite(to_spare) else None
        info = _cited(rule, explainer, case, row)
        applies = surely_applies.item(row)
        yield Finding(info, subject, VERDICTS[verdict], applies, scenario, load_case, margin, trace=trace, row=row)


def _governing(
    rule: Rule, explainer: Explainer, cases: Sequence[Case | None], size: int
) -> tuple[_Governing, _UndecidedRows]:
    """The worst verdict governs, and among equal verdicts the least margin."""
    worst = _Governing(
        verdicts=np.full(size, NOT_APPLICABLE),
        margins=np.full(size, math.inf),
        surely_applies=np.zeros(size, bool),
        case_numbers=np.zeros(size, np.intp),
    )
    undecided: _UndecidedRows = []
    for number, case in enumerate(cases):
        rows, applies, verdicts, margins = verdicts_of(rule, explainer, case, size)
        if not len(rows):
            continue
        so_far = worst.verdicts[rows]
        worse = (verdicts < so_far) | ((verdicts == so_far) & (margins < worst.margins[rows]))
        worse_rows = rows[worse]
        worst.verdicts[worse_rows] = verdicts[worse]
        worst.margins[worse_rows] = margins[worse]
        worst.surely_applies[worse_rows] = applies[worse]
        worst.case_numbers[worse_rows] = number
        undecided.append((case, frozenset(rows[verdicts == MISSING].tolist())))
    return worst, undecided


def verdicts_of(
    rule: Rule, explainer: Explainer, case: Case | None, size: int
) -> tuple[Indices, Mask, Indices, Floats]:
    """The rows to which the rule may apply, whether it surely does, and their verdicts and margins."""
    when = explainer.evaluator.column(rule.when, case) if rule.when else column(True)
    if len(when.low) != size:
        when = when.take(np.arange(size))
    rows = when.high.nonzero()[0]
    if not len(rows):
        return _NO_ROWS
    applies = when.low[rows] == 1
    verdict = np.full(len(rows), REVIEW)
    margin = np.full(len(rows), math.inf)
    if rule.check and rule.test:
        test = explainer.evaluator.at_rows(rule.test, case, rows)
        actual = explainer.evaluator.at_rows(rule.check, case, rows)
        limits = [explainer.evaluator.at_rows(limit, case, rows) for limit in rule.limits]
        verdict = _BY_BOUNDS[(test.low + test.high).astype(np.intp)]
        if rule.other_test:
            other = explainer.evaluator.at_rows(rule.other_test, case, rows)
            undecided = (verdict == MISSING) | (other.low != other.high)
            verdict = np.select([undecided, test.low != other.low], [MISSING, REVIEW], verdict)
        margin = _margin(rule.info.comparison, actual, limits, verdict)
    return rows, applies, np.where(applies, verdict, MISSING), margin


def _margin(comparison: str | None, actual: Column, limits: list[Column], verdict: Indices) -> Floats:
    """For a pass, the least that there is to spare; otherwise the most."""
    margin = np.full(len(verdict), math.inf)
    for side, limit in zip(_LIMIT_SIDES.get(comparison or "", []), limits, strict=False):
        above, below = (actual, limit) if side == "lower" else (limit, actual)
        passes = verdict == PASS
        top = np.where(passes, above.low, above.high)
        bottom = np.where(passes, below.high, below.low)
        with np.errstate(invalid="ignore"):
            gap = np.where(np.abs(top - bottom) <= TOLERANCE * np.minimum(abs(top), abs(bottom)), 0.0, top - bottom)
        endless = np.isinf(top) | np.isinf(bottom)
        if endless.any():
            gap = np.where(endless, np.where(top < bottom, -math.inf, np.nan), gap)
        margin = np.fmin(margin, gap)
    return margin


def _cited(rule: Rule, explainer: Explainer, case: Case | None, row: int) -> RuleInfo:
    """With the clause of the item that made the rule apply, where the rule takes its clause from a classification."""
    source = rule.clause_from
    if source is None:
        return rule.info
    citation = explainer.citation(source, case, row if source.body.scope == rule.info.subjects else 0)
    if citation is source.citation:
        return rule.info
    citation = replace(citation, provision=rule.info.citation.provision, clause_from=citation.provision)
    return replace(rule.info, citation=citation)


class _Trace:
    """The account of one rule in one case. It is worked out for a row only when it is read."""

    def __init__(
        self, rule: Rule, explainer: Explainer, foresight: Foresight, case: Case | None, undecided: _UndecidedRows
    ) -> None:
        self.rule = rule
        self.explainer = explainer
        self.case = case
        self._foresight = foresight
        self._undecided = undecided
        self._in_one_unit: dict[str, Explainer] = {}

    def _value(self, expr: Expr | None, row: int) -> Value:
        return self.explainer.value(expr, self.case, row) if expr else None

    def actual(self, row: int) -> Value:
        return self._value(self.rule.check, row)

    def required(self, row: int) -> tuple[Value, ...]:
        return tuple(self._value(limit, row) for limit in self.rule.limits)

    def required_in(self, row: int, units: UnitSystem) -> tuple[Value, ...]:
        limits = self.rule.limits
        if not limits or limits[0].type.kind not in KINDS:
            return self.required(row)
        unit = units.label(limits[0].type.kind)
        if unit not in self._in_one_unit:
            self._in_one_unit[unit] = Explainer(InOneUnit(self.explainer.evaluator, unit))
        return tuple(self._in_one_unit[unit].value(limit, self.case, row) for limit in limits)

    def other_reading(self, row: int) -> Value:
        return self._value(self.rule.other_reading, row)

    def working(self, row: int) -> tuple[str | Amount, ...]:
        if len(self.rule.limits) != 1:
            return ()
        terms = self.explainer.working(self.rule.limits[0], self.case, row)
        is_formula = len(terms) > 1 and any(isinstance(term, Amount) for term in terms)
        return tuple(terms) if is_formula else ()

    def inputs(self, row: int, applicable: bool) -> tuple[Input, ...]:
        rule = self.rule
        traced = (rule.test, rule.other_test, rule.when) if applicable else (rule.when,)
        return self.explainer.inputs(filter(None, traced), self.case, row)

    def needs(self, row: int) -> tuple[Need, ...]:
        """In every case that is undecided. Until it is known that the rule applies, only what would tell."""
        rule, explainer = self.rule, self.explainer
        needs: dict[Need, None] = {}
        for case, rows in self._undecided:
            if row not in rows:
                continue
            exprs = rule.expressions
            if rule.when and explainer.bounds(rule.when, case, row)[0] == 0:
                exprs = [rule.when]
            for expr in exprs:
                needs.update(dict.fromkeys(explainer.needs(expr, case, row)))
        return tuple(needs) or (Need(rule.info.id, reason="undefined"),)

    def foreseen(self, row: int) -> tuple[Foreseen, ...]:
        cases = [case for case, rows in self._undecided if row in rows]
        return self._foresight.foreseen(self.rule, cases, row, self.needs(row))

    def region(self, row: int) -> tuple[Patch, ...]:
        rule = self.rule
        if rule.check is None or rule.info.comparison != "at_most" or rule.info.subjects != "floors":
            return ()
        _, limit = self.explainer.bounds(rule.limits[0], self.case, row)
        return self.explainer.region(rule.check, self.case, row, limit)
