"""Scores a project as installed and as it would work, and ranks what would raise the score."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from firecheck.analyses.score.systems import SCORED_SYSTEMS, system_checks
from firecheck.engine.check import Check
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.record import reader_of
from firecheck.models.results.review import Review
from firecheck.models.results.score import Band, Factor, Improvement, Range, Score, SystemCheck, Tally
from firecheck.models.units import TOLERANCE
from firecheck.rules.score_method import Formula, Method


def score(review: Review, method: Method, formula: str, *, traced: bool = True) -> Score:
    """`traced` gives each factor as installed its inputs and needs."""
    chosen = method.formulas[formula]
    project = _scored_part(review.solution.project)
    systems = tuple(system_checks(review, method))
    working_project = _as_it_works(project, systems)
    installed = _tally(project, method, chosen, traced=traced)
    working = installed if working_project is project else _tally(working_project, method, chosen)
    return Score(
        solution=review.solution,
        formula=formula,
        written=chosen.written,
        basis=chosen.basis,
        installed=installed,
        working=working,
        systems=systems,
    )


def with_improvements(scored: Score, method: Method) -> Score:
    """Each on its own, against the score as it would work."""
    project = _as_it_works(_scored_part(scored.solution.project), scored.systems)
    before = scored.working.total
    improvements = []
    for measure in method.improvements:
        after = _tally(_improved(project, measure.key, measure.value), method, method.formulas[scored.formula]).total
        gains = [max(after.low - before.low, 0.0), max(after.high - before.high, 0.0)]
        gain = Range(*sorted(gains))
        if gain.high > TOLERANCE:
            improvements.append(Improvement(measure.key, measure.title, gain))
    improvements.sort(key=lambda improvement: (-round(improvement.gain.low, 9), -round(improvement.gain.high, 9)))
    return replace(scored, improvements=tuple(improvements))


def _improved(project: Project, path: str, value: Any) -> Project:
    """With the key at `path` set to the value. Where `path` is a whole list, that is given one element."""
    section, _, key = path.partition(".")
    reader = reader_of(SECTIONS[section], key) if key else None
    if reader:
        changed = getattr(project, section).model_copy(update={key: reader.read(value, None)})
    else:
        id_key = "node" if section in ("sprinklers", "hoses") else "id"
        changed = (SECTIONS[section].model_construct(None, **{id_key: section}),)
    return project.model_copy(update={section: changed})


def _scored_part(project: Project) -> Project:
    """What the score reads. It has no network or drawing, so each variant of it is quick to judge."""
    kept = {key: getattr(project, key) for key in ("origin", "name", "alarm", "insurance", "zones", *SCORED_SYSTEMS)}
    return Project.model_construct(**kept, building=project.building.model_copy(update={"outline": None}))


def _as_it_works(project: Project, systems: Iterable[SystemCheck]) -> Project:
    """A system that fails counts as absent, and one that is undecided as not stated."""
    changes: dict[str, tuple[()] | None] = {}
    for check in systems:
        if check.standing == "fail":
            changes[check.system] = ()
        elif check.standing != "pass":
            changes[check.system] = None
    return project.model_copy(update=changes) if changes else project


def _tally(project: Project, method: Method, formula: Formula, *, traced: bool = False) -> Tally:
    explainer = Check(project, []).explainer()
    factors: list[Factor] = []
    parts: dict[str, Range] = {}
    total = Range(0.0, 0.0)
    for name, part in formula.parts.items():
        of_part: list[Factor] = []
        for key, most in part.most.items():
            definition = method.pack.definitions[key]
            low, high = explainer.bounds(definition.body, None, 0)
            _, _, factor_id = key.partition("_")
            factor = Factor(
                id=factor_id,
                part=name,
                title=definition.title,
                points=Range(max(low, 0.0), min(high, most)),
                most=most,
                inputs=explainer.inputs([definition.body], None, 0) if traced else (),
                needs=explainer.needs(definition.body, None, 0) if traced else (),
            )
            of_part.append(factor)
        points = Range(sum(factor.points.low for factor in of_part), sum(factor.points.high for factor in of_part))
        full_marks = sum(part.most.values())
        total = Range(
            total.low + part.weight * points.low / full_marks,
            total.high + part.weight * points.high / full_marks,
        )
        parts[name] = points
        factors += of_part
    bands = _band(total.low, method), _band(total.high, method)
    return Tally(factors=tuple(factors), parts=parts, total=total, bands=bands)


def _band(points: float, method: Method) -> Band:
    reached = [band for band in method.bands if band.start <= points + TOLERANCE]
    return reached[-1]
