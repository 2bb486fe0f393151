"""Makes the findings of the audit's rules."""

from dataclasses import replace

from firecheck.models.results.audit import AuditRow
from firecheck.models.results.review import Amount, Finding, GivenTrace, Input, Verdict
from firecheck.rules.audit import audit_rules


def exactly(value: float, kind: str) -> Amount:
    return Amount(value, value, kind)


def audit_finding(
    name: str,
    subject: str,
    verdict: Verdict,
    comparison: str | None,
    trace: GivenTrace,
    margin: float | None = None,
    scenario: str | None = None,
) -> Finding:
    rule = replace(audit_rules().rules[name], comparison=comparison)
    return Finding(
        rule, subject, verdict, applies=True, scenario=scenario, load_case=scenario, margin=margin, trace=trace
    )


def mistake(
    name: str, subject: str, comparison: str, used: Input, correct: float, scenario: str | None = None
) -> Finding:
    """A failure of the rule `name`: the designer `used` one figure where another is `correct`."""
    assert isinstance(used.value, Amount)
    trace = GivenTrace(used.value, limits=(exactly(correct, used.value.kind),), sources=(used,))
    margin = None if comparison == "equals" else -abs(used.value.low - correct)
    return audit_finding(name, subject, "fail", comparison, trace, margin, scenario)


def submitted_input(scenario: str, row: AuditRow) -> Input:
    inner = "" if row.section == "scenarios" else f".{row.section}[{row.element}]"
    return Input(f"scenarios[{scenario}].submitted{inner}.{row.key}", exactly(row.submitted, row.kind), row.place)
