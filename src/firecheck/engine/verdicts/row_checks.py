"""Turns the checks of a printed calculation's rows against each other into findings."""

from collections.abc import Iterator
from dataclasses import replace

from firecheck.models.project.printed import PrintedCalculation, PrintedFigure, RowCheck
from firecheck.models.results.review import Amount, Finding, GivenTrace, Input
from firecheck.rules.audit import audit_rules


def row_findings(calculation: PrintedCalculation) -> Iterator[Finding]:
    """One for each check that does not hold. It may be a misreading as well as an error, so a person decides."""
    for check in calculation.checks:
        if not check.holds:
            yield _finding(check, calculation.scenario)


def _input(figure: PrintedFigure) -> Input:
    return Input(figure.key, Amount(figure.value, figure.value, figure.kind), figure.place)


def _finding(check: RowCheck, scenario: str) -> Finding:
    printed = _input(check.printed)
    is_under = check.printed.value < check.least
    limit = check.least if is_under else check.most
    rule = replace(audit_rules().rules[check.name], comparison="at_least" if is_under else "at_most")
    sources = (printed, *map(_input, check.inputs))
    trace = GivenTrace(printed.value, limits=(Amount(limit, limit, check.printed.kind),), sources=sources)
    return Finding(rule, check.element, "review", applies=True, scenario=scenario, load_case=scenario, trace=trace)
