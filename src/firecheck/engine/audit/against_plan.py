"""Turns the comparison of a calculation with the project's pipes into findings."""

from collections.abc import Iterator, Sequence

from firecheck.engine.audit.findings import audit_finding, exactly
from firecheck.models.project.printed import PrintedCalculation
from firecheck.models.results.comparison import CitedElement, Departure, PlanComparison
from firecheck.models.results.review import Finding, GivenTrace, Input, Verdict
from firecheck.models.results.solution import Need
from firecheck.rules.audit import audit_rules

_COMPARISONS = {"plan-bore": "at_most", "plan-c-factor": "at_most", "plan-k": "equals"}
"""Of the rules whose figure must not simply be at least the plan's."""


def findings_on_plan(comparison: PlanComparison, calculation: PrintedCalculation) -> Iterator[Finding]:
    """Those whose subject is an element of the plan, and so can be marked on it."""
    scenario = calculation.scenario
    for departure in comparison.departures:
        if departure.on_plan:
            yield _departure(departure, departure.on_plan, scenario)
    for pipe in comparison.unsized:
        trace = GivenTrace(None, limits=(None,), sources=(), lacks=(Need("pipes", "size", pipe.id, pipe.place),))
        yield audit_finding("plan-bore", pipe.id, "missing", "at_most", trace, scenario=scenario)


def findings_on_rows(comparison: PlanComparison, calculation: PrintedCalculation) -> Iterator[Finding]:
    """Those whose subject is the calculation, or one of its rows."""
    scenario = calculation.scenario
    yield _match(comparison, calculation)
    for departure in comparison.departures:
        if departure.on_plan is None:
            yield _departure(departure, departure.row, scenario)
    if comparison.outlets:
        yield from _to_look_at(
            "plan-unmatched", [row for row in comparison.unmatched if row.section == "pipes"], scenario
        )
        yield from _to_look_at(
            "plan-no-outlet", [row for row in comparison.unmatched if row.section == "nodes"], scenario
        )
    yield from _to_look_at("plan-beyond", comparison.beyond, scenario)
    yield from _need(comparison, calculation)


def _input(side: str, cited: CitedElement, value: float | None = None, kind: str = "") -> Input:
    shown = exactly(value, kind) if value is not None and kind else cited.id
    return Input(f"{side}.{cited.section}[{cited.id}]", shown, cited.place)


def _inputs(departure: Departure) -> tuple[Input, ...]:
    row = _input("calculation", departure.row, departure.calculated, departure.kind)
    if departure.on_plan is None:
        return (row,)
    return row, _input("plan", departure.on_plan, departure.drawn, departure.kind)


def _departure(departure: Departure, subject: CitedElement, scenario: str) -> Finding:
    name, kind = departure.rule, departure.kind
    if not kind:
        trace = GivenTrace(value=False, limits=(), sources=_inputs(departure))
        return audit_finding(name, subject.id, departure.verdict, "holds", trace, scenario=scenario)
    trace = GivenTrace(exactly(departure.calculated, kind), (exactly(departure.drawn, kind),), _inputs(departure))
    comparison = _COMPARISONS.get(name, "at_least")
    margin = None if comparison == "equals" else -abs(departure.calculated - departure.drawn)
    return audit_finding(name, subject.id, departure.verdict, comparison, trace, margin, scenario)


def _to_look_at(name: str, elements: Sequence[CitedElement], scenario: str) -> Iterator[Finding]:
    for cited in elements:
        trace = GivenTrace(None, limits=(), sources=(_input("calculation", cited),))
        yield audit_finding(name, cited.id, "review", None, trace, scenario=scenario)


def _match(comparison: PlanComparison, calculation: PrintedCalculation) -> Finding:
    """It passes only if the calculation has one place on the plan, and all that brings water is matched there."""
    sources = [Input("calculation", calculation.scenario, calculation.place)]
    for place in comparison.other_places:
        sources += _inputs(place.departure) if place.departure else ()
    is_certain = comparison.pairs and not (comparison.other_places or comparison.unmatched)
    verdict: Verdict = "pass" if is_certain else "review"
    trace = GivenTrace(None, limits=(), sources=tuple(sources))
    return audit_finding("plan-match", calculation.scenario, verdict, None, trace, scenario=calculation.scenario)


def _need(comparison: PlanComparison, calculation: PrintedCalculation) -> Iterator[Finding]:
    """Many rows may each be within their tolerance, and together too kind."""
    need, scenario = comparison.need, calculation.scenario
    if need is None or any(departure.verdict == "fail" for departure in comparison.departures):
        return
    slack = audit_rules().plan_slack["need"].of(abs(need.pressure))
    least = need.pressure - slack
    if need.calculated_pressure < least:
        theirs, ours = exactly(need.calculated_pressure, "pressure"), exactly(need.pressure, "pressure")
        sources = (
            Input(f"calculation.nodes[{need.node}]", theirs, calculation.place),
            Input(f"plan.nodes[{need.plan_node}]", ours, "computed"),
        )
        formula = (ours, " − ", exactly(slack, "pressure"))
        trace = GivenTrace(theirs, (exactly(least, "pressure"),), sources, formula)
        yield audit_finding(
            "plan-need", scenario, "review", "at_least", trace, need.calculated_pressure - least, scenario
        )
