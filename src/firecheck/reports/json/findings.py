"""Findings and classifications as JSON, each with the inputs that it rests on."""

from functools import lru_cache
from typing import Any

from firecheck.models.records.fields import Points2D
from firecheck.models.results.review import (
    Amount,
    Citation,
    Classification,
    Declared,
    Figures,
    Finding,
    Input,
    Patch,
    Value,
)
from firecheck.models.supporting.variances import Variance
from firecheck.reports.json.writer import Json, JsonWriter


class FindingWriter:
    """Writes the findings of one result. What many of them share is worked out once."""

    def __init__(self, writer: JsonWriter) -> None:
        self.writer = writer
        self.say = writer.say
        # Most inputs serve many findings, and many findings compare the same figures.
        self._cached_citation = lru_cache(1024)(self.say.citation)
        self._cached_rule = lru_cache(1024)(writer.rule)
        self._cached_input_value = lru_cache(1024, typed=True)(self._input_value)
        self.compared = lru_cache(256)(self._compare)

    def finding(self, finding: Finding) -> Json:
        figures = finding.figures
        entity = self.say.entity(finding.rule.subjects, finding.subject)
        return {
            **self._cached_rule(finding.rule),
            "subject": finding.subject,
            "entity": entity and str(entity),
            "scenario": finding.scenario,
            "load_case": finding.load_case,
            **self.compared(figures, finding.verdict),
            "marginal": finding.marginal,
            "message": self.say.message(finding, figures),
            "inputs": self._inputs(finding.inputs),
            "needs": [str(need) for need in finding.needs],
            "declared": finding.declared and _declaration(finding.declared),
            "variance": finding.variance and variance_json(finding.variance),
            "region": [self._patch(patch) for patch in finding.region],
        }

    def classification(self, classification: Classification) -> Json:
        return {
            "id": classification.id,
            "title": self.say.phrase(classification.title),
            "subject": classification.subject,
            "value": classification.value,
            **self.writer.citation(classification.citation),
            "inputs": self._inputs(classification.inputs),
            "needs": [str(need) for need in classification.needs],
        }

    def _compare(self, figures: Figures, verdict: str) -> Json:
        writer = self.writer
        comparison, actual, required, other_reading, margin = figures
        actual_end, required_end = _deciding_ends(comparison, verdict)
        limits = [writer.value(limit, required_end) for limit in required]
        return {
            "verdict": verdict,
            "comparison": comparison,
            "actual": writer.value(actual, actual_end),
            "actual_range": writer.range(actual),
            "required": _required(comparison, limits),
            "required_range": writer.range(required[0]) if len(required) == 1 else None,
            "other_reading": writer.value(other_reading, required_end),
            "unit": writer.unit(actual, *required),
            "margin": writer.number(margin, actual.kind if isinstance(actual, Amount) else "number", difference=True),
        }

    def _inputs(self, inputs: tuple[Input, ...]) -> list[Json]:
        rows: list[Json] = []
        for name, value, source, _, _ in inputs:
            source_text = self._cached_citation(source) if isinstance(source, Citation) else str(source)
            rows.append({"name": name, **self._cached_input_value(value), "source": source_text})
        return rows

    def _input_value(self, value: Value) -> Json:
        return {"value": self.writer.value(value), "range": self.writer.range(value), "unit": self.writer.unit(value)}

    def _patch(self, patch: Patch) -> Json:
        return {
            "area": self.writer.number(patch.area, "area"),
            "outline": self._points(patch.outline),
            "holes": [self._points(hole) for hole in patch.holes],
        }

    def _points(self, points: Points2D) -> list[list[float | None]]:
        return [[self.writer.number(x, "length"), self.writer.number(y, "length")] for x, y in points]


def _deciding_ends(comparison: str | None, verdict: str) -> tuple[str, str]:
    """Which end of the actual value and of the limit to give. Where a bound decided the verdict, it is that bound."""
    match comparison, verdict:
        case ("at_most", "pass") | ("at_least", "fail"):
            return "high", "low"
        case ("at_least", "pass") | ("at_most", "fail"):
            return "low", "high"
    return "exact", "exact"


def _required(comparison: str | None, limits: list[Any]) -> Any:
    if not limits:
        return True if comparison == "holds" else None
    if comparison in ("between", "one_of"):
        return limits
    return limits[0]


def _declaration(declared: Declared) -> Json:
    return {
        "by": declared.by,
        "date": declared.date.isoformat(),
        "reference": declared.reference,
        "note": declared.note,
        "source": str(declared.place),
        "verified": False,
    }


def variance_json(variance: Variance) -> Json:
    return {
        "rule": variance.rule,
        "subject": variance.subject,
        "value": variance.value,
        "limit": variance.limit,
        "reason": variance.reason,
        "granted_by": variance.granted_by,
        "reference": variance.reference,
        "granted": variance.granted and variance.granted.isoformat(),
        "expires": variance.expires.isoformat(),
        "source": str(variance.place()),
    }
