"""Judges a scenario's submitted figures: a demand must not be understated, nor what is delivered overstated."""

import math
from collections.abc import Iterator
from dataclasses import replace

from firecheck.engine.audit.figures import SubmittedCase
from firecheck.engine.audit.findings import audit_finding, exactly, mistake, submitted_input
from firecheck.engine.audit.held import held_at
from firecheck.models.results.audit import AuditRow
from firecheck.models.results.review import Amount, Finding, GivenTrace, Input, Verdict
from firecheck.models.results.solution import Need
from firecheck.rules.audit import audit_rules

_OUTLET_RULES = {"pressure": "outlet-pressure", "discharge": "outlet-flow"}


def judge_figures(case: SubmittedCase) -> Iterator[Finding]:
    if case.audit.basis == "demand":
        for row in case.audit.totals:
            yield _judge_demand(case, row)
        yield from _understated_rows(case)
        yield from _outlets_against_feed(case)
    else:
        yield from _judge_operating_totals(case)
        for row in _outlet_rows(case):
            if row.recomputed is not None and row.departs and not row.is_under:
                yield _overstated_outlet(case, row, row.recomputed)


def _unjudged(case: SubmittedCase, name: str, row: AuditRow, comparison: str, needs: tuple[Need, ...]) -> Finding:
    scenario = case.scenario.id
    if not needs:
        has_no_pump = row.key == "pump_head" and case.result.demand and not case.prepared.project.pumps
        needs = (Need("pumps"),) if has_no_pump else (Need(row.key, reason="undefined"),)
    used = submitted_input(scenario, row)
    trace = GivenTrace(used.value, limits=(None,), sources=(used,), lacks=needs)
    return audit_finding(name, scenario, "missing", comparison, trace, scenario=scenario)


# A demand


def _judge_demand(case: SubmittedCase, row: AuditRow) -> Finding:
    name = row.key.replace("_", "-")
    scenario, demand = case.scenario.id, case.result.demand
    if demand is None or row.recomputed is None:
        return _unjudged(case, name, row, "at_least", case.result.needs)
    slack = audit_rules().tolerance(row.recomputed, row.kind)
    least = row.recomputed - slack
    most = math.inf if demand.lower_bound else least
    verdict: Verdict
    if row.submitted < least:
        verdict = "fail"
    elif demand.lower_bound:
        verdict = "missing"
    else:
        verdict = "pass"
    used = submitted_input(scenario, row)
    ours = Amount(row.recomputed, most + slack, row.kind)
    trace = GivenTrace(
        used.value,
        limits=(Amount(least, most, row.kind),),
        sources=(used, Input(f"scenarios[{scenario}].demand.{row.key}", ours, "computed")),
        formula=(ours, " − ", exactly(slack, row.kind)),
        lacks=case.result.needs,
    )
    margin = None if verdict == "missing" else row.submitted - least
    return audit_finding(name, scenario, verdict, "at_least", trace, margin, scenario)


def _understated_rows(case: SubmittedCase) -> Iterator[Finding]:
    """The pressure at the demand's node is the demand. Another row may be made up for elsewhere."""
    totalled = {row.kind for row in case.audit.totals}
    if _total_hides_short_outlets(case):
        totalled.discard("flow")
    understated: list[AuditRow] = []
    for row in case.audit.rows:
        lacks_total = row.key in ("pressure", "discharge", "flow") and row.kind not in totalled
        if lacks_total and row.departs and row.is_under:
            understated.append(row)
    demand_node = case.result.demand.at if case.result.demand else None
    at_demand = [row for row in understated if row.element == demand_node and row.key == "pressure"]
    if at_demand:
        yield understatement(case, "rows", at_demand[0])
    elif understated:
        yield replace(understatement(case, "rows", understated[0]), verdict="review")


def _total_hides_short_outlets(case: SubmittedCase) -> bool:
    """A total may pass by a hose allowance that the scenario does not draw, while its outlets add up to too little."""
    demand, submitted_flow = case.result.demand, case.submitted_outlets_flow
    is_over = any(row.key == "flow" and row.departs and not row.is_under for row in case.audit.totals)
    if demand is None or submitted_flow is None or not is_over:
        return False
    outlets_flow = case.outlets_flow(demand)
    return submitted_flow < outlets_flow - audit_rules().tolerance(outlets_flow, "flow")


def understatement(case: SubmittedCase, name: str, row: AuditRow) -> Finding:
    scenario = case.scenario.id
    return mistake(name, scenario, "at_least", submitted_input(scenario, row), row.recomputed or 0.0, scenario)


def _outlets_against_feed(case: SubmittedCase) -> Iterator[Finding]:
    """An outlet may have more than the demand gives it only as far as the submitted feed, or the supply, has more."""
    demand = case.result.demand
    higher = [row for row in _outlet_rows(case) if row.key == "pressure" and row.departs and not row.is_under]
    if demand is None or not higher:
        return
    feed_pressure = case.feed_pressure
    if feed_pressure is None:
        flows = case.operating
    elif feed_pressure > demand.pressure:
        flows = held_at(case.case, feed_pressure)
    else:
        flows = demand
    if flows is None:
        return
    states = flows.nodes.select(row.element for row in higher)
    for row in higher:
        pressure = max(states[row.element].pressure or 0.0, row.recomputed or 0.0)
        if row.submitted > pressure + audit_rules().tolerance(pressure, row.kind):
            yield _overstated_outlet(case, row, pressure)


# What is delivered


def _judge_operating_totals(case: SubmittedCase) -> Iterator[Finding]:
    """With no supply at all there is none to overstate, and the report says that it is unchecked."""
    has_no_supply = case.audit.basis == "feed" and not case.prepared.project.supplies
    for row in case.audit.totals:
        name = f"operating-{row.key.replace('_', '-')}"
        if row.recomputed is not None:
            yield _at_most(case, name, case.scenario.id, row, row.recomputed)
        elif not (has_no_supply and row.kind == "pressure"):
            yield _unjudged(case, name, row, "at_most", case.supply_needs or case.case.blocked_by)


def _outlet_rows(case: SubmittedCase) -> list[AuditRow]:
    outlets = set(case.outlets)
    return [row for row in case.audit.rows if row.section == "nodes" and row.element in outlets]


def _overstated_outlet(case: SubmittedCase, row: AuditRow, delivered: float) -> Finding:
    return _at_most(case, _OUTLET_RULES[row.key], row.element, row, delivered)


def _at_most(case: SubmittedCase, name: str, subject: str, row: AuditRow, delivered: float) -> Finding:
    scenario = case.scenario.id
    slack = audit_rules().tolerance(delivered, row.kind)
    most = delivered + slack
    used = submitted_input(scenario, row)
    ours = exactly(delivered, row.kind)
    trace = GivenTrace(
        used.value,
        limits=(exactly(most, row.kind),),
        sources=(used, Input(used.name.replace("].submitted", "].operating", 1), ours, "computed")),
        formula=(ours, " + ", exactly(slack, row.kind)),
    )
    verdict: Verdict = "fail" if row.submitted > most else "pass"
    return audit_finding(name, subject, verdict, "at_most", trace, most - row.submitted, scenario)
