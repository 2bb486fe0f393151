"""Scores a project as installed and as it would work, and ranks what would raise the score."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from firecheck.engine.check import Check
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.record import reader_of
from firecheck.models.results.review import Review
from firecheck.models.results.score import Factor, Improvement, Range, Score, Status, SystemCheck, Tally
from firecheck.models.results.solution import ScenarioResult
from firecheck.models.units import TOLERANCE
from firecheck.rules.score_method import Formula, Method

_COUNTED = ("sprinklers", "hoses", "extinguishers", "hydrants")


def worst_standing(standings: Iterable[str]) -> Status:
    found = set(standings)
    return "fail" if "fail" in found else "missing" if found & {"missing", "review"} else "pass"


def score(review: Review, method: Method, formula: str, *, traced: bool = True) -> Score:
    """`traced` gives each factor as installed its inputs and needs."""
    chosen, site = method.formulas[formula], _outline_of(review.solution.project)
    systems = tuple(_systems(review, method))
    working = _as_it_works(site, systems)
    installed = _tally(site, method, chosen, traced=traced)
    tally = installed if working is site else _tally(working, method, chosen)
    return Score(review.solution, formula, chosen.written, chosen.basis, installed, tally, systems)


def with_improvements(found: Score, method: Method) -> Score:
    """Each on its own, against the score as it would work."""
    site = _as_it_works(_outline_of(found.solution.project), found.systems)
    improvements = []
    for measure in method.improvements:
        section, _, key = measure.key.partition(".")
        changed: Any = (_one(section),)
        if reader := key and reader_of(SECTIONS[section], key):
            changed = getattr(site, section).model_copy(update={key: reader.read(measure.value, None)})
        after = _tally(site.model_copy(update={section: changed}), method, method.formulas[found.formula]).total
        gain = Range(*sorted(max(new - old, 0.0) for new, old in zip(after, found.working.total, strict=True)))
        if gain.high > TOLERANCE:
            improvements.append(Improvement(measure.key, measure.title, gain))
    return replace(
        found,
        improvements=tuple(
            sorted(improvements, key=lambda each: (-round(each.gain.low, 9), -round(each.gain.high, 9)))
        ),
    )


def _one(section: str) -> Any:
    return SECTIONS[section].model_construct(None, **{"node" if section in ("sprinklers", "hoses") else "id": section})


def _outline_of(project: Project) -> Project:
    """What the score reads. It has no network or drawing, so each variant of it is quick to judge."""
    kept = {key: getattr(project, key) for key in ("origin", "name", "alarm", "insurance", "zones", *_COUNTED)}
    return Project.model_construct(**kept, building=project.building.model_copy(update={"outline": None}))


def _as_it_works(site: Project, systems: Iterable[SystemCheck]) -> Project:
    changes = {each.system: () if each.standing == "fail" else None for each in systems if each.standing != "pass"}
    return site.model_copy(update=changes) if changes else site


def _tally(site: Project, method: Method, formula: Formula, *, traced: bool = False) -> Tally:
    explainer, factors, parts, total = Check(site, []).explainer(), list[Factor](), {}, Range(0.0, 0.0)
    for name, part in formula.parts.items():
        own = []
        for key, most in part.most.items():
            definition = method.pack.definitions[key]
            low, high = explainer.bounds(definition.body, None, 0)
            points = Range(max(low, 0.0), min(high, most))
            inputs = explainer.inputs([definition.body], None, 0) if traced else ()
            needs = explainer.needs(definition.body, None, 0) if traced else ()
            own.append(Factor(key.partition("_")[2], name, definition.title, points, most, inputs, needs))
        parts[name] = Range(*(sum(ends) for ends in zip(*(each.points for each in own), strict=True)))
        total = Range(
            *(
                so_far + part.weight * end / sum(part.most.values())
                for so_far, end in zip(total, parts[name], strict=True)
            )
        )
        factors += own
    lowest, highest = ([band for band in method.bands if band.start <= end + TOLERANCE][-1] for end in total)
    return Tally(tuple(factors), parts, total, (lowest, highest))


def _served(case: ScenarioResult) -> Status:
    """A lower bound on the demand can only fail it, and an assumed pump curve can only pass it."""
    spare, remarks = case.spare_pressure, {remark.code for remark in case.remarks}
    unsure_supply = any(need.section in ("pumps", "supplies") for need in case.needs)
    if case.demand is None or spare is None:
        return "fail" if remarks & {"beyond-pump", "unreachable", "starved-pump"} and not unsure_supply else "missing"
    if spare < -1e-3:
        return "missing" if unsure_supply else "fail"
    return "missing" if case.demand.lower_bound else "pass"


def _systems(review: Review, method: Method) -> Iterator[SystemCheck]:
    for system in (each for each in _COUNTED if getattr(review.solution.project, each)):
        failed = {
            each.rule.id: each
            for each in review.findings
            if each.verdict == "fail" and each.rule.id in method.vetoes.get(system, ())
        }
        found = _checked(review, system, method) if system in method.hydraulic_rules else None
        if failed and not (found and found.standing == "fail"):
            yield SystemCheck(system, "fail", (), tuple(failed.values()), by_a_code=True)
        elif found:
            yield found


def _runs_dry(case: ScenarioResult, project: Project, time: float) -> bool:
    feeds = [each for each in project.supplies or () if each.id in case.calculation.supplies]
    stored = (each.volume if each.fire_reserve is None else each.fire_reserve for each in feeds)
    return sum(math.inf if each is None else each for each in stored) < case.calculation.total_flow * time


def _checked(review: Review, system: str, method: Method) -> SystemCheck:
    """The designer's own scenarios must be served, and the codes' hydraulic rules met. A variance adds no water."""
    cases, rules = {case.id: case for case in review.solution.scenarios}, method.hydraulic_rules[system]
    own = {name: _served(case) for name, case in cases.items() if case.pack is None and getattr(case, system)}

    def bearing() -> Iterator[Any]:
        for finding in (each for each in review.findings if each.rule.id in rules and each.verdict != "not_applicable"):
            case = cases.get(finding.load_case or "")
            # A pump's finding is that of its worst case, which may be the other system's alone.
            elsewhere = case is not None and not getattr(case, system) and finding.verdict == "fail"
            yield replace(finding, verdict="missing") if elsewhere else finding

    findings = list(bearing())
    by_a_code = any(each.load_case for each in findings)
    if not by_a_code:  # nor has any said how long the water must last
        least, project = min(method.reserve_times), review.solution.project
        own |= {
            name: "missing" for name, found in own.items() if found == "pass" and _runs_dry(cases[name], project, least)
        }
    standing = worst_standing([*own.values(), *(each.verdict for each in findings)] or ["missing"])
    if standing == "pass" and (review.doubts or not (own or by_a_code)):
        standing = "missing"
    deciding = {
        each.rule.id: each for each in reversed(findings) if worst_standing([each.verdict]) == standing != "pass"
    }
    named = tuple(name for name, found in own.items() if found == standing != "pass")
    return SystemCheck(system, standing, named, tuple(reversed(deciding.values())), by_a_code)
