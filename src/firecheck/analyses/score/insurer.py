"""The insurer's view: hours of reserve, the conditions of its pack, and its own discounts."""

import math

from firecheck.analyses.score.meseri import worst_standing
from firecheck.engine.check import Check
from firecheck.models.problems import InputError, Invalid, closest
from firecheck.models.project.project import Project
from firecheck.models.results.review import Amount, Review
from firecheck.models.results.score import InsurerView, Reserve, Score, Status
from firecheck.models.supporting.discounts import Discount, Discounts
from firecheck.models.units import TOLERANCE
from firecheck.rules.pack import Pack
from firecheck.rules.score_method import Method


def _at_least(low: float, high: float, limit: float) -> Status:
    least = limit * (1 - TOLERANCE)
    return "pass" if low >= least else "fail" if high < least else "missing"


def insurer_view(
    project: Project, score: Score, review: Review, method: Method, pack: Pack, table: Discounts | None
) -> InsurerView:
    """`review` is by the project's codes. The reserve is timed at the pumps' rating, or any demand that is more."""
    check = Check(project, [pack])
    own = check.review()
    low, high = check.explainer().bounds(method.pack.definitions["stored_water"].body, None, 0)
    stored = Amount(max(low, 0.0), high, "volume")
    duty = [pump for pump in project.pumps or () if pump.role == "duty"]
    side_by_side = [sum(each.rated_flow or 0.0 for each in duty if each.to_node == pump.to_node) for pump in duty]
    cases = [case for case in review.solution.scenarios if case.pack is None]
    solved = (*review.solution.scenarios, *own.solution.scenarios)
    flow = max([*side_by_side, *(case.calculation.total_flow for case in solved if case.demand)], default=0.0) or None
    exact = all(pump.rated_flow for pump in duty) and all(case.demand and not case.demand.lower_bound for case in cases)
    duration = Amount(stored.low / flow * exact, stored.high / flow, "time") if flow else None
    lasts = duration or Amount(0.0, math.inf, "time")
    reserves = (
        tuple(Reserve(time, time * flow, _at_least(lasts.low, lasts.high, time)) for time in method.reserve_times)
        if flow
        else ()
    )

    def met(row: Discount) -> Status:
        known = {each.rule.id for found in (own, review) for each in found.findings}
        if unknown := [name for name in row.rules if name not in known]:
            fault = Invalid("unknown-rule", id=unknown[0], suggestion=closest(unknown[0], known))
            raise InputError([fault.at(row.place("rules"), "rules")])
        # A rule that applies to nothing here shows no protection.
        verdicts = (
            {each.verdict for found in (own, review) for each in found.findings if each.rule.id == name}
            for name in row.rules
        )
        standings = [worst_standing(found) if found != {"not_applicable"} else "fail" for found in verdicts]
        standings += [_at_least(lasts.low, lasts.high, row.reserve_time)] if row.reserve_time else []
        standings += [_at_least(*score.working.total, row.score)] if row.score else []
        whole: dict[str, Status] = {"complies": "pass", "fails": "fail", "incomplete": "missing"}
        return worst_standing(standings + [whole[own.result]] * row.all_conditions)

    return InsurerView(
        own, flow, stored, duration, reserves, tuple((row, met(row)) for row in table.discounts) if table else None
    )
