"""The insurer's view: hours of reserve, the conditions of its pack, and its own discounts."""

import math
from collections.abc import Mapping, Sequence

from firecheck.analyses.score.systems import worst_status
from firecheck.engine.check import Check
from firecheck.models.problems import InputError, Invalid, closest
from firecheck.models.project.pipework import Pump
from firecheck.models.project.project import Project
from firecheck.models.results.review import Amount, Result, Review
from firecheck.models.results.score import InsurerView, Reserve, Score, Status
from firecheck.models.supporting.discounts import Discount, Discounts
from firecheck.models.units import TOLERANCE
from firecheck.rules.pack import Pack
from firecheck.rules.score_method import Method

_STATUS_OF_RESULT: Mapping[Result, Status] = {"complies": "pass", "fails": "fail", "incomplete": "missing"}


def _at_least(low: float, high: float, limit: float) -> Status:
    least = limit * (1 - TOLERANCE)
    if low >= least:
        return "pass"
    if high < least:
        return "fail"
    return "missing"


def insurer_view(
    project: Project, score: Score, review: Review, method: Method, pack: Pack, table: Discounts | None
) -> InsurerView:
    """`review` is by the project's codes. The reserve is timed at the pumps' rating, or any demand that is more."""
    check = Check(project, [pack])
    insurer_review = check.review()
    low, high = check.explainer().bounds(method.pack.definitions["stored_water"].body, None, 0)
    stored = Amount(max(low, 0.0), high, "volume")
    duty_pumps = [pump for pump in project.pumps or () if pump.role == "duty"]
    flow = _greatest_flow(duty_pumps, [review, insurer_review])
    duration = None
    reserves: list[Reserve] = []
    if flow:
        shortest = stored.low / flow if _is_flow_known(duty_pumps, review) else 0.0
        duration = Amount(shortest, stored.high / flow, "time")
        for time in method.reserve_times:
            reserves.append(Reserve(time, time * flow, _lasts(duration, time)))
    discounts = None
    if table:
        discounts = tuple((row, _earned(row, score, duration, review, insurer_review)) for row in table.discounts)
    return InsurerView(
        review=insurer_review,
        flow=flow,
        stored=stored,
        duration=duration,
        reserves=tuple(reserves),
        discounts=discounts,
    )


def _greatest_flow(duty_pumps: Sequence[Pump], reviews: Sequence[Review]) -> float | None:
    """Of the pumps that discharge side by side into one node, or of any case that was solved."""
    flows: list[float] = []
    for pump in duty_pumps:
        flows.append(sum(other.rated_flow or 0.0 for other in duty_pumps if other.to_node == pump.to_node))
    for review in reviews:
        flows += [case.calculation.total_flow for case in review.solution.scenarios if case.demand]
    return max(flows, default=0.0) or None


def _is_flow_known(duty_pumps: Sequence[Pump], review: Review) -> bool:
    """If not, the flow may be any amount more, and the reserve may last no time at all."""
    designers_cases = [case for case in review.solution.scenarios if case.pack is None]
    all_rated = all(pump.rated_flow for pump in duty_pumps)
    return all_rated and all(case.demand and not case.demand.lower_bound for case in designers_cases)


def _lasts(duration: Amount | None, time: float) -> Status:
    if duration is None:
        return _at_least(0.0, math.inf, time)
    return _at_least(duration.low, duration.high, time)


def _earned(
    discount: Discount, score: Score, duration: Amount | None, review: Review, insurer_review: Review
) -> Status:
    """Whether the project meets all the conditions of one row of the insurer's table."""
    findings = (*insurer_review.findings, *review.findings)
    known = {finding.rule.id for finding in findings}
    statuses: list[Status] = []
    for name in discount.rules:
        if name not in known:
            fault = Invalid("unknown-rule", id=name, suggestion=closest(name, known))
            raise InputError([fault.at(discount.place("rules"), "rules")])
        verdicts = {finding.verdict for finding in findings if finding.rule.id == name}
        # A rule that applies to nothing here shows no protection.
        statuses.append("fail" if verdicts == {"not_applicable"} else worst_status(verdicts))
    if discount.reserve_time:
        statuses.append(_lasts(duration, discount.reserve_time))
    if discount.score:
        statuses.append(_at_least(score.working.total.low, score.working.total.high, discount.score))
    if discount.all_conditions:
        statuses.append(_STATUS_OF_RESULT[insurer_review.result])
    return worst_status(statuses)
