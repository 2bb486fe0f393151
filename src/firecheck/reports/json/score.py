"""The JSON of an insurer's score."""

from firecheck.models.results.review import Finding, Review
from firecheck.models.results.score import Factor, Improvement, InsurerView, Reserve, Score, SystemCheck, Tally
from firecheck.models.unit_definitions import HOUR, MINUTE
from firecheck.reports.content.score import is_insurers_condition, unanswered_needs
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(score: Score, writer: JsonWriter) -> Json:
    factor_pairs = zip(score.installed.factors, score.working.factors, strict=True)
    return {
        **writer.head(score.solution.name),
        "formula": score.formula,
        "basis": score.basis,
        "installed": _tally(score.installed),
        "working": _tally(score.working),
        "factors": [_factor(installed, working, writer) for installed, working in factor_pairs],
        "needs": [str(need) for need in unanswered_needs(score)],
        "systems": [_system(system) for system in score.systems],
        "improvements": [_improvement(improvement, writer) for improvement in score.improvements],
        "amis": score.insurer and _insurer(score.insurer, writer),
    }


def _tally(tally: Tally) -> Json:
    low, high = (round(end, 12) for end in tally.total)
    low_band, high_band = tally.bands
    return {
        "score": low if low == high else None,
        "range": [low, high],
        "band": low_band.id if low_band.id == high_band.id else None,
        "bands": [low_band.id, high_band.id],
    }


def _factor(installed: Factor, working: Factor, writer: JsonWriter) -> Json:
    return {
        "id": installed.id,
        "part": installed.part,
        "title": writer.say.phrase(installed.title),
        "installed": installed.points,
        "working": working.points,
        "most": installed.most,
        "needs": [str(need) for need in installed.needs],
    }


def _system(system: SystemCheck) -> Json:
    return {
        "system": system.system,
        "verdict": system.standing,
        "scenarios": system.scenarios,
        "rules": [finding.rule.id for finding in system.findings],
    }


def _improvement(improvement: Improvement, writer: JsonWriter) -> Json:
    return {"key": improvement.key, "title": writer.say.phrase(improvement.title), "gain": improvement.gain}


def _insurer(view: InsurerView, writer: JsonWriter) -> Json:
    hours = None
    if view.duration and view.duration.exact is not None:
        hours = view.duration.exact / HOUR
    discounts = view.discounts or ()
    return {
        "flow": writer.number(view.flow, "flow"),
        "reserve": writer.number(view.stored.exact, "volume"),
        "hours": hours,
        "reserves": [_reserve(reserve, writer) for reserve in view.reserves],
        "result": view.review.result,
        "conditions": _conditions(view.review, writer),
        "discounts": [{"percent": row.percent, "name": row.name, "verdict": status} for row, status in discounts],
        "discount": view.discount,
    }


def _reserve(reserve: Reserve, writer: JsonWriter) -> Json:
    return {
        "minutes": reserve.time / MINUTE,
        "volume": writer.number(reserve.volume, "volume"),
        "verdict": reserve.standing,
    }


def _conditions(review: Review, writer: JsonWriter) -> list[Json]:
    conditions: list[Json] = []
    for finding in review.findings:
        if finding.verdict != "not_applicable" and is_insurers_condition(finding.rule, review):
            conditions.append(_condition(finding, writer))
    return conditions


def _condition(finding: Finding, writer: JsonWriter) -> Json:
    return {
        **writer.rule(finding.rule),
        "subject": finding.subject,
        "verdict": finding.verdict,
        "declared": bool(finding.declared),
    }
