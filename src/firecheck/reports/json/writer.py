"""Reviews and solutions as JSON: plain, unrounded numbers in the output's units."""

import json
import math
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from firecheck.models.problems import Problem
from firecheck.models.results.audit import AuditRow
from firecheck.models.results.compare import Asked, Comparison
from firecheck.models.results.diff import OUTCOMES, Diff
from firecheck.models.results.letter import Letter
from firecheck.models.results.review import (
    Amount,
    Citation,
    Classification,
    Declared,
    Figures,
    Finding,
    Input,
    PackInfo,
    Patch,
    Review,
    RuleInfo,
    Search,
    Value,
)
from firecheck.models.results.solution import (
    Correction,
    Demand,
    Flows,
    Position,
    ScenarioResult,
    SearchResult,
    Solution,
)
from firecheck.models.supporting.variances import Variance
from firecheck.models.version import FORMAT, __version__
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.wording.wording import Wording

Json = dict[str, Any]

_FIELD_KINDS = {
    "pressure": "pressure",
    "discharge": "flow",
    "flow": "flow",
    "velocity": "velocity",
    "friction": "pressure",
    "head": "pressure",
    "pump_head": "pressure",
    "suction_pressure": "pressure",
    "water_power": "power",
    "power": "power",
    "npsh_available": "length",
}


def dumps(value: Any) -> str:
    """A list that is given as an iterator is written as it is made, and never held whole as objects.

    The text is escaped to ASCII, so that it reads the same whatever encoding a Windows shell gives the pipe.
    """
    encode = json.JSONEncoder(allow_nan=False).encode
    if not isinstance(value, dict):
        return encode(value) + "\n"
    parts: list[str] = []
    for key, each in value.items():
        parts.append(f"{', ' if parts else '{'}{encode(key)}: ")
        if isinstance(each, Iterator):
            parts += ["[", *(", " * bool(i) + encode(item) for i, item in enumerate(each)), "]"]
        else:
            parts.append(encode(each))
    return "".join([*parts, "}\n"])


class JsonWriter:
    def __init__(self, say: Wording) -> None:
        self.say = say
        # Most nodes of a large network stand still at a few pressures, and most inputs serve many findings.
        self._state = lru_cache(1024)(lambda state: self._fields(state._asdict()))
        self._source = lru_cache(1024)(say.citation)
        self._shown, self._compared = lru_cache(1024, typed=True)(self._figure), lru_cache(256)(self._compare)

    def head(self, name: str) -> Json:
        return {"format": FORMAT, "name": name, "units": self.say.units.labels()}

    def of(self, result: Review | Solution | Comparison | Search | Letter | Diff) -> Json:
        match result:
            case Review():
                return self.review(result)
            case Letter():
                return self.review(result.review)
            case Comparison():
                return self.comparison(result)
            case Search():
                return self.search(result)
            case Diff():
                return self.diff(result)
        return self.solution(result)

    def diff(self, diff: Diff) -> Json:
        def side(finding: Finding | None) -> Json | None:
            if finding is None:
                return None
            return {
                **self._compared(finding.figures, finding.verdict),
                "message": self.say.message(finding),
            }

        def changes(outcome: str) -> Iterator[Json]:
            for each in (each for each in diff.changes if each.outcome == outcome):
                yield {
                    **self.rule(each.finding.rule),
                    "subject": each.finding.subject,
                    "old": side(each.old),
                    "new": side(each.new),
                }

        keys = {"new": "new", "open": "still_open", "fixed": "fixed", "waived": "waived", "dropped": "dropped"}
        return {
            **self.head(diff.new.name),
            "old_result": diff.old.result,
            "result": diff.new.result,
            **{keys[outcome]: changes(outcome) for outcome in OUTCOMES},
            "inputs": [
                {
                    "name": name,
                    "old": self._value(old),
                    "new": self._value(new),
                    "unit": self._unit(old, new),
                    "source": source,
                }
                for name, old, new, source in diff.inputs
            ],
        }

    def _audit_row(self, row: AuditRow) -> Json:
        figures = {key: self.number(getattr(row, key), row.kind) for key in ("submitted", "recomputed")}
        unit = self.say.units.label(row.kind) or None
        return {
            "list": row.section,
            "id": row.element,
            "key": row.key,
            **figures,
            "unit": unit,
            "departs": row.departs,
            "source": str(row.place),
        }

    @staticmethod
    def _variance(variance: Variance) -> Json:
        said = {
            key: getattr(variance, key)
            for key in ("rule", "subject", "value", "limit", "reason", "granted_by", "reference")
        }
        dates = {"granted": variance.granted and variance.granted.isoformat(), "expires": variance.expires.isoformat()}
        return {**said, **dates, "source": str(variance.place())}

    def solution(self, solution: Solution) -> Json:
        static = solution.static
        return {
            **self.head(solution.name),
            "scenarios": map(self._scenario, solution.scenarios),
            "static": static
            and {
                "lower_bound": static.lower_bound,
                "needs": [str(need) for need in static.needs],
                "nodes": {node: {"pressure": self.number(p, "pressure")} for node, p in static.pressures.items()},
            },
            "defaults": [
                {"list": each.section, "key": each.key or None, "value": each.value, "ids": each.elements}
                for each in solution.defaults
            ],
            "corrections": [self._correction(each) for each in solution.corrections],
            "warnings": [self.problem(each) for each in solution.project.origin.warnings],
        }

    def problem(self, problem: Problem) -> Json:
        about = {"code": problem.code, "source": str(problem.place), "key": problem.key or None}
        return about | {"message": problem.describe(self.say.lang)}

    def search(self, search: Search) -> Json:
        packs = [self._pack(pack) for pack in search.packs]
        return {**self.solution(search.solution), "packs": packs, **self._searches(search.solution)}

    def _searches(self, solution: Solution) -> Json:
        return {
            "zones": [self._search(each) for each in solution.searches if each.zone],
            "hose_sets": [self._search(each) for each in solution.searches if not each.zone],
        }

    def _search(self, search: SearchResult) -> Json:
        def position(found: Position | None) -> Json | None:
            return found and {
                "load_case": found.case,
                "sprinklers" if search.zone else "hoses": found.outlets,
                "flow": self.number(found.flow, "flow"),
                "pressure": self.number(found.pressure, "pressure"),
                "margin": self.number(found.spare_pressure, "pressure"),
            }

        return {
            "zone": search.zone,
            "id": search.id,
            "pack": search.pack,
            "positions": search.positions,
            "pruned": search.pruned,
            "area": self.number(search.area, "area"),
            "density": self.number(search.density, "density"),
            "worst": position(search.worst.get("pressure")),
            "worst_margin": position(search.worst.get("margin")),
            "largest_flow": position(search.worst.get("flow")),
            "submitted": position(search.submitted),
            "needs": [str(need) for need in search.needs],
        }

    def _correction(self, each: Correction) -> Json:
        return {
            "list": each.section,
            "id": each.element,
            "key": each.key,
            "stated": self.number(each.stated, each.kind),
            "measured": self.number(each.measured, each.kind),
            "unit": self.say.units.label(each.kind) or None,
            "source": each.place and str(each.place),
        }

    def _patch(self, patch: Patch) -> Json:
        outline, *holes = (
            [[self.number(x, "length"), self.number(y, "length")] for x, y in ring]
            for ring in (patch.outline, *patch.holes)
        )
        return {"area": self.number(patch.area, "area"), "outline": outline, "holes": holes}

    def review(self, review: Review) -> Json:
        return {
            "format": FORMAT,
            "result": review.result,
            **self.solution(review.solution),
            "packs": [self._pack(pack) for pack in review.packs],
            "classifications": [self._classification(each) for each in review.classifications],
            "findings": map(self._finding, review.findings),
            "wanted": [
                {"need": self.say.key(each.need), "ids": each.elements, "rules": [rule.id for rule in each.rules]}
                for each in Outline(review).wanted
            ],
            "idle_declarations": [
                {"rule": each.rule, "subject": each.subject, "source": str(each.place), "reason": reason}
                for each, reason in review.idle_declarations
            ],
            "search": self._searches(review.solution),
            "cross_checked": review.cross_checked,
            "audit": [
                {
                    "scenario": each.scenario,
                    "rows": [*map(self._audit_row, (*each.totals, *each.rows))],
                    "first_departure": each.first_departure and self._audit_row(each.first_departure),
                }
                for each in review.audits
            ],
            "variances": [
                self._variance(each) | {"state": state, "subjects": subjects}
                for each, state, subjects in review.variances
            ],
            "record": {
                "version": __version__,
                "date": review.date.isoformat(),
                "inputs": [each._asdict() for each in review.input_files],
                "packs": [each._asdict() for each in review.pack_files],
            },
        }

    def comparison(self, comparison: Comparison) -> Json:
        from firecheck.reports.content.compare import SideBySide

        table = SideBySide(comparison, self.say)
        topics = [
            {
                "topic": row.id,
                "title": self.say.phrase(row.title),
                "unit": self._unit(row.asked[0].limit),
                "design": self._value(row.design),
                "limits": [self._asked(each) for each in row.asked],
            }
            for row in comparison.topics
        ]
        contradictions = [
            {
                "topic": row.id,
                "floor": self._asked(each.floor),
                "ceiling": self._asked(each.ceiling),
                "subjects": each.subjects,
                "certain": each.certain,
                "message": table.contradiction(row, each),
            }
            for row in comparison.topics
            for each in row.contradictions
        ]
        return {
            **self.head(comparison.solution.name),
            "packs": [self._pack(review.packs[0]) | {"result": review.result} for review in comparison.reviews],
            "topics": topics,
            "contradictions": contradictions,
        }

    def _asked(self, asked: Asked) -> Json:
        return {
            **self.rule(asked.rule),
            "comparison": asked.side,
            "required": self._value(asked.limit),
            "required_range": self._range(asked.limit),
            "applies": asked.applies or None,
            "governs": asked.governs,
            "needs": [str(need) for need in asked.needs],
        }

    def _pack(self, pack: PackInfo) -> Json:
        words = {key: self.say.phrase(getattr(pack, key)) or None for key in ("title", "note", "superseded", "omits")}
        return {"pack": pack.id, "edition": pack.edition, **words, "referenced_by": pack.referenced_by}

    def _declared(self, declared: Declared) -> Json:
        said = {"by": declared.by, "date": declared.date.isoformat(), "reference": declared.reference}
        return {**said, "note": declared.note, "source": str(declared.place), "verified": False}

    def rule(self, rule: RuleInfo) -> Json:
        citation = self._citation(rule.citation)
        return {
            "rule": rule.id,
            "pack": rule.pack,
            **citation,
            "level": rule.level,
            "for": rule.subjects,
            "title": self.say.phrase(rule.title),
        }

    def number(self, value: float | None, kind: str, *, difference: bool = False) -> float | None:
        if value is None or not math.isfinite(value):
            return None
        number = value / self.say.units.factor(kind) if difference else self.say.units.express(value, kind)
        # Fifteen digits keep all that is known, and drop the dust of the round trip through SI.
        return float(f"{number:.15g}") + 0.0

    def _fields(self, values: dict[str, float | None]) -> Json:
        return {name: self.number(value, _FIELD_KINDS[name]) for name, value in values.items()}

    def _scenario(self, case: ScenarioResult) -> Json:
        whole = case.pack is None
        return {
            "id": case.id,
            "pack": case.pack,
            "sprinklers": case.sprinklers,
            "hoses": case.hoses,
            "demand": case.demand and self._demand(case.demand, whole),
            "operating": case.operating and self._flows(case.operating, whole),
            "available_pressure": self.number(case.available_pressure, "pressure"),
            "needs": [str(need) for need in case.needs],
            "notes": [self.say(f"remark.{remark.code}", element=remark.element) for remark in case.remarks],
        }

    def _demand(self, demand: Demand, whole: bool) -> Json:
        figures = self._fields({"flow": demand.flow, "pressure": demand.pressure, "pump_head": demand.pump_head})
        return {
            "at": demand.at,
            **figures,
            "governing": demand.governing,
            "lower_bound": demand.lower_bound,
        } | self._flows(demand, whole)

    def _flows(self, flows: Flows, whole: bool) -> Json:
        nodes, pipes = (each.select(each if whole else each.wet) for each in (flows.nodes, flows.pipes))
        return {
            "flow": self.number(flows.flow, "flow"),
            "nodes": {name: self._state(state) for name, state in nodes.items()},
            "pipes": {name: self._state(state) for name, state in pipes.items()},
            "pumps": {name: self._fields(state._asdict()) for name, state in flows.pumps.items()},
            "residuals": self._fields({"flow": flows.mass_residual, "pressure": flows.energy_residual}),
        }

    def _citation(self, citation: Citation) -> Json:
        return {
            "document": self.say.phrase(citation.document),
            "clause": self.say.phrase(citation.clause) or None,
            "basis": citation.basis,
            "clause_basis": citation.clause_basis if citation.clause else None,
        }

    def _value(self, value: Value, end: int | None = None) -> Any:
        """An exact value; failing that the end of its range that is asked for, 0 or 1."""
        if not isinstance(value, Amount):
            return value
        return self.number(value.exact if end is None else (value.low, value.high)[end], value.kind)

    def _range(self, value: Value) -> list[float | None] | None:
        if not isinstance(value, Amount) or value.low == value.high:
            return None
        return [self._value(value, 0), self._value(value, 1)]

    def _unit(self, *values: Value) -> str | None:
        return next((self.say.units.label(value.kind) or None for value in values if isinstance(value, Amount)), None)

    def _figure(self, value: Value) -> Json:
        return {"value": self._value(value), "range": self._range(value), "unit": self._unit(value)}

    def _inputs(self, inputs: tuple[Input, ...]) -> list[Json]:
        return [
            {
                "name": name,
                **self._shown(value),
                "source": self._source(source) if isinstance(source, Citation) else str(source),
            }
            for name, value, source, _, _ in inputs
        ]

    def _classification(self, found: Classification) -> Json:
        return {
            "id": found.id,
            "title": self.say.phrase(found.title),
            "subject": found.subject,
            "value": found.value,
            **self._citation(found.citation),
            "inputs": self._inputs(found.inputs),
            "needs": [str(need) for need in found.needs],
        }

    def _compare(self, figures: Figures, verdict: str) -> Json:
        comparison, actual, required, other_reading, margin = figures
        actual_end = required_end = None
        if comparison in ("at_least", "at_most") and verdict in ("pass", "fail"):
            # Where a bound decided the verdict, give that bound.
            actual_end = int((comparison == "at_most") == (verdict == "pass"))
            required_end = 1 - actual_end
        limits = [self._value(limit, required_end) for limit in required]
        several = comparison in ("between", "one_of") and required
        return {
            "verdict": verdict,
            "comparison": comparison,
            "actual": self._value(actual, actual_end),
            "actual_range": self._range(actual),
            "required": limits if several else limits[0] if limits else True if comparison == "holds" else None,
            "required_range": self._range(required[0]) if len(required) == 1 else None,
            "other_reading": self._value(other_reading, required_end),
            "unit": self._unit(actual, *required),
            "margin": self.number(margin, actual.kind if isinstance(actual, Amount) else "number", difference=True),
        }

    def _finding(self, finding: Finding) -> Json:
        figures = finding.figures
        return {
            **self.rule(finding.rule),
            "subject": finding.subject,
            "scenario": finding.scenario,
            "load_case": finding.load_case,
            **self._compared(figures, finding.verdict),
            "message": self.say.message(finding, figures),
            "inputs": self._inputs(finding.inputs),
            "needs": [str(need) for need in finding.needs],
            "declared": finding.declared and self._declared(finding.declared),
            "variance": finding.variance and self._variance(finding.variance),
            "region": [self._patch(patch) for patch in finding.region],
        }
