"""Applies a reviewer's variances to the findings that they cover."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import replace

from firecheck.models import catalogue
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.fields import YesNo
from firecheck.models.results.review import Amount, Finding, Review, VarianceState, VarianceUse
from firecheck.models.supporting.variances import Variance, Variances
from firecheck.models.units import KINDS, TOLERANCE, parse_quantity, parse_unit, split_quantity

_ROUNDING = 5e-4
"""Of a limit copied from a report, which gives four figures."""


def with_variances(review: Review, granted: Variances) -> Review:
    """A variance covers a failure or a point under review. It never covers missing data."""
    if granted.project not in (None, review.solution.name):
        fault = Invalid("other-project", named=granted.project, name=review.solution.name)
        raise InputError([fault.at(granted.place("project"), "project")])
    findings = list(review.findings)
    positions: dict[str, list[int]] = {variance.rule: [] for variance in granted.variances}
    for position, finding in enumerate(findings):
        if finding.rule.id in positions:
            positions[finding.rule.id].append(position)
    uses: list[VarianceUse] = []
    for variance in granted.variances:
        subjects_by_state: dict[VarianceState, list[str]] = {}
        for position in positions[variance.rule]:
            finding = findings[position]
            if finding.verdict in ("fail", "review") and variance.subject in (None, finding.subject):
                state = _state(variance, finding, review.date)
                subjects_by_state.setdefault(state, []).append(finding.subject)
                if state == "applied":
                    findings[position] = replace(finding, variance=variance)
        if not positions[variance.rule]:
            uses.append(VarianceUse(variance, "no-rule", ()))
        elif not subjects_by_state:
            uses.append(VarianceUse(variance, "unused", ()))
        else:
            uses += [VarianceUse(variance, state, tuple(subjects)) for state, subjects in subjects_by_state.items()]
    return replace(review, findings=tuple(findings), variances=tuple(uses), variance_files=granted.origin.files)


def _state(variance: Variance, finding: Finding, date: datetime.date) -> VarianceState:
    if date > variance.expires:
        return "expired"
    if variance.granted and date < variance.granted:
        return "not-yet"
    if not finding.required:
        return "applied"
    if variance.value is None:
        return "no-value"
    for key, holds in (("value", _is_no_worse), ("limit", _asks_no_more)):
        text = getattr(variance, key)
        try:
            if text is not None and not holds(finding, text):
                return "worsened"
        except Invalid as fault:
            raise InputError([fault.at(variance.place(key), f"variances[{variance.rule}].{key}")]) from None
    return "applied"


def _number(text: str, kind: str) -> float:
    if kind == "size":
        return catalogue.parse_size(text, None)
    if kind in KINDS:
        return parse_quantity(text, kind)
    number, unit = split_quantity(text)
    return parse_unit(unit).to_si(number)


def _asks_no_more(finding: Finding, text: str) -> bool:
    """A limit that is known only by bounds is taken as the report gives it, on its lenient side."""
    limit, comparison = finding.required[0], finding.rule.comparison
    if not isinstance(limit, Amount) or comparison not in ("at_least", "at_most"):
        return True
    limit_when_granted = _number(text, limit.kind)
    slack = _ROUNDING * abs(limit_when_granted)
    if comparison == "at_least":
        return limit.low <= limit_when_granted + slack
    return limit.high >= limit_when_granted - slack


def _is_no_worse(finding: Finding, text: str) -> bool:
    actual = finding.actual
    if isinstance(actual, bool):
        return actual == YesNo().read(text, None)
    if not isinstance(actual, Amount):
        return actual == text
    allowed = _number(text, actual.kind)
    limits = [limit for limit in finding.required if isinstance(limit, Amount)]
    low, high = _allowed_range(finding.rule.comparison, allowed, limits)
    slack = TOLERANCE * abs(allowed)
    return low - slack <= actual.low and actual.high <= high + slack


def _allowed_range(comparison: str | None, allowed: float, limits: Sequence[Amount]) -> tuple[float, float]:
    """The values that are no worse than the one allowed."""
    if comparison == "at_least":
        return allowed, math.inf
    if comparison == "at_most":
        return -math.inf, allowed
    if comparison == "between" and len(limits) == 2:
        return min(allowed, limits[0].high), max(allowed, limits[1].low)
    return allowed, allowed
