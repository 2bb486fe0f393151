"""Rates each main from its flow test, and tells whether a demand needs a booster, or a tank and a pump."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.engine.check import Check
from firecheck.engine.hydraulics.mains import at_its_node, flow_at, flow_of, pressure_at
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.pipework import Supply
from firecheck.models.project.project import Project
from firecheck.models.results.calculation import SupplyGraph
from firecheck.models.results.flow_test import OUTCOMES, FlowTest, MainDemand, MainTest, Outcome
from firecheck.models.results.review import Review
from firecheck.models.units import TOLERANCE
from firecheck.rules.pack import ALL_CASES, Pack


def rate_mains(project: Project, packs: Sequence[Pack], practice: Pack) -> FlowTest:
    """`practice` gives `rating_pressure`, `main_class` and `pressure-drop`. The others add hose allowances."""
    check = Check(project, packs)
    review, project = check.review(), check.prepared.project
    rating = check.explainer().bounds(practice.definitions["rating_pressure"].body, None, 0)[0]
    mains = [
        each
        for each in check.prepared.reconciled.supplies_as_tested or ()
        if None not in (each.static, each.residual, each.flow)
    ]
    if not mains:
        raise InputError([Invalid("no-flow-test").at(Place(project.place().file))])
    solved = {case.id for case in review.solution.scenarios if case.demand}
    in_doubt = bool(review.doubts) or any(case.id not in solved for case in check.load_cases.named([ALL_CASES]))
    return FlowTest(review.solution, tuple(_rated(main, review, practice, rating, in_doubt) for main in mains))


def _rated(main: Supply, review: Review, practice: Pack, rating: float, in_doubt: bool) -> MainTest:
    """The main is rated at its gauge, and meets the demand at its node. `in_doubt` says that the demand may be more."""
    static, residual, flow = main.static or 0.0, main.residual or 0.0, main.flow or 0.0
    readings = {each.id: flow_of(each) for each in review.solution.project.readings or () if each.supply == main.id}
    rated = flow_at(main, rating)
    own = [
        each
        for each in review.findings
        if each.rule.pack == practice.info.id
        and each.subject in {"supplies": [main.id], "readings": readings}.get(each.rule.subjects, ())
    ]
    drop = next(each for each in own if each.rule.id.endswith(".pressure-drop"))
    # With no demand to have flowed, only the share of the static pressure counts.
    drop = replace(drop, verdict="fail") if drop.verdict == "missing" and not review.solution.scenarios else drop
    reach = rated if rated is not None else flow * (residual >= rating)
    there = at_its_node(main, review.solution.project)
    demands = list(_demands(there, review, reach))
    demand = max(demands, key=lambda each: (OUTCOMES.index(each.outcome), -each.spare), default=None)
    demand = demand and demand._replace(lower_bound=in_doubt or any(each.lower_bound for each in demands))
    end = max(flow, min(rated or 0.0, 5 * flow), demand.flow if demand else 0.0)
    curve = tuple((each, pressure_at(there, each)) for each in (0.0, flow, end))
    return MainTest(
        main,
        readings,
        rating,
        rated,
        1 - residual / static if static > 0 else 0.0,
        next(each for each in review.classifications if each.id.endswith("main_class") and each.subject == main.id),
        drop,
        tuple(each for each in own if each.verdict == "fail" and each.rule.id != drop.rule.id),
        demand,
        SupplyGraph({main.id: curve}, {}, (), ((demand.flow, demand.pressure),) if demand else ()),
    )


def _demands(main: Supply, review: Review, reach: float) -> Iterator[MainDemand]:
    """Each as if this main fed it with no pump. A booster adds pressure, but no flow."""
    for case in review.solution.scenarios:
        if case.demand is None or main.id not in case.calculation.supplies:
            continue
        there = case.demand.nodes[main.node].pressure
        if there is not None:
            flow, needed = (
                case.calculation.total_flow,
                there + (case.calculation.head.total if case.calculation.head else 0.0),
            )
            available = pressure_at(main, flow)
            outcome: Outcome = "booster" if needed > available + TOLERANCE * abs(needed) else "main"
            outcome = "tank-and-pump" if flow > reach * (1 + TOLERANCE) else outcome
            yield MainDemand(case.id, flow, needed, available, outcome, case.demand.lower_bound)
