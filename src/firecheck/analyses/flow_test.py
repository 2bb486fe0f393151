"""Rates each main from its flow test, and tells whether a demand needs a booster, or a tank and a pump."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from firecheck.engine.check import Check
from firecheck.engine.hydraulics.mains import carried_to_node, flow_at, flow_of, pressure_at
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.pipework import Supply
from firecheck.models.project.project import Project
from firecheck.models.results.calculation import SupplyGraph
from firecheck.models.results.flow_test import OUTCOMES, FlowTest, MainDemand, MainTest, Outcome
from firecheck.models.results.review import Classification, Finding, Review
from firecheck.models.units import TOLERANCE
from firecheck.rules.pack import ALL_CASES, Pack


def rate_mains(project: Project, packs: Sequence[Pack], practice: Pack) -> FlowTest:
    """`practice` gives `rating_pressure`, `main_class` and `pressure-drop`. The others add hose allowances."""
    check = Check(project, packs)
    review = check.review()
    rating, _ = check.explainer().bounds(practice.definitions["rating_pressure"].body, None, 0)
    supplies = check.prepared.reconciled.supplies_as_tested or ()
    mains = [supply for supply in supplies if None not in (supply.static, supply.residual, supply.flow)]
    if not mains:
        raise InputError([Invalid("no-flow-test").at(Place(check.prepared.project.place().file))])
    solved = {case.id for case in review.solution.scenarios if case.demand}
    in_doubt = bool(review.doubts) or any(case.id not in solved for case in check.load_cases.named([ALL_CASES]))
    return FlowTest(review.solution, tuple(_rated(main, review, practice, rating, in_doubt) for main in mains))


def _rated(main: Supply, review: Review, practice: Pack, rating: float, in_doubt: bool) -> MainTest:
    """The main is rated at its gauge, and meets the demand at its node. `in_doubt` says that the demand may be more."""
    project = review.solution.project
    static = main.static or 0.0
    residual = main.residual or 0.0
    test_flow = main.flow or 0.0
    readings = {reading.id: flow_of(reading) for reading in project.readings or () if reading.supply == main.id}
    rated_flow = flow_at(main, rating)
    findings = list(_findings_on(main, readings, review, practice))
    enough_drop = next(finding for finding in findings if finding.rule.id.endswith(".pressure-drop"))
    if enough_drop.verdict == "missing" and not review.solution.scenarios:
        # With no demand to have flowed, only the share of the static pressure counts.
        enough_drop = replace(enough_drop, verdict="fail")
    advice = [finding for finding in findings if finding.verdict == "fail" and finding.rule.id != enough_drop.rule.id]
    capacity = rated_flow
    if capacity is None:
        capacity = test_flow if residual >= rating else 0.0
    at_node = carried_to_node(main, project)
    demand = _worst_demand(list(_demands(at_node, review, capacity)), in_doubt)
    graph = _graph(at_node, test_flow, rated_flow, demand)
    return MainTest(
        supply=main,
        reading_flows=readings,
        rating_pressure=rating,
        rated_flow=rated_flow,
        drop=1 - residual / static if static > 0 else 0.0,
        grade=_class_of(main, review),
        enough_drop=enough_drop,
        advice=tuple(advice),
        demand=demand,
        graph=graph,
    )


def _findings_on(main: Supply, readings: Collection[str], review: Review, practice: Pack) -> Iterator[Finding]:
    """Those of `practice`, on the main or on one of its readings."""
    subjects: dict[str, Collection[str]] = {"supplies": [main.id], "readings": readings}
    for finding in review.findings:
        if finding.rule.pack == practice.info.id and finding.subject in subjects.get(finding.rule.subjects, ()):
            yield finding


def _class_of(main: Supply, review: Review) -> Classification:
    return next(
        grade for grade in review.classifications if grade.id.endswith("main_class") and grade.subject == main.id
    )


def _demands(main: Supply, review: Review, capacity: float) -> Iterator[MainDemand]:
    """Each as if this main fed it with no pump. A booster adds pressure, but no flow."""
    for case in review.solution.scenarios:
        if case.demand is None or main.id not in case.calculation.supplies:
            continue
        pressure_at_main = case.demand.nodes[main.node].pressure
        if pressure_at_main is None:
            continue
        flow = case.calculation.total_flow
        pump_head = case.calculation.head.total if case.calculation.head else 0.0
        needed = pressure_at_main + pump_head
        available = pressure_at(main, flow)
        outcome: Outcome
        if flow > capacity * (1 + TOLERANCE):
            outcome = "tank-and-pump"
        elif needed > available + TOLERANCE * abs(needed):
            outcome = "booster"
        else:
            outcome = "main"
        yield MainDemand(
            case=case.id,
            flow=flow,
            pressure=needed,
            available=available,
            outcome=outcome,
            lower_bound=case.demand.lower_bound,
        )


def _worst_demand(demands: Sequence[MainDemand], in_doubt: bool) -> MainDemand | None:
    """It is only a lower bound if any of them is."""
    if not demands:
        return None
    worst = max(demands, key=lambda demand: (OUTCOMES.index(demand.outcome), -demand.spare))
    return worst._replace(lower_bound=in_doubt or any(demand.lower_bound for demand in demands))


def _graph(main: Supply, test_flow: float, rated_flow: float | None, demand: MainDemand | None) -> SupplyGraph:
    last_flow = max(test_flow, min(rated_flow or 0.0, 5 * test_flow), demand.flow if demand else 0.0)
    curve = tuple((flow, pressure_at(main, flow)) for flow in (0.0, test_flow, last_flow))
    demand_points = ((demand.flow, demand.pressure),) if demand else ()
    return SupplyGraph(mains={main.id: curve}, pumps={}, combined=(), demand=demand_points)
