"""The pieces that the JSON of every command is made of: numbers, values, rules, packs and problems."""

import math
from typing import Any

from firecheck.models.problems import Problem
from firecheck.models.results.review import Amount, Citation, PackInfo, RuleInfo, Value
from firecheck.models.supporting.confirmations import NO_MARKS, Mark, Standing
from firecheck.models.version import FORMAT
from firecheck.reports.wording.wording import Wording

Json = dict[str, Any]


class JsonWriter:
    """Writes the common pieces of JSON in one language and one system of units."""

    def __init__(self, say: Wording) -> None:
        self.say = say
        say.forget_spelling()  # a project gives the same JSON in whatever format it was typed

    def head(self, name: str) -> Json:
        return {"format": FORMAT, "name": name, "units": self.say.units.labels()}

    def number(self, value: float | None, kind: str, *, difference: bool = False) -> float | None:
        if value is None or not math.isfinite(value):
            return None
        number = value / self.say.units.factor(kind) if difference else self.say.units.express(value, kind)
        # Fifteen digits keep all that is known, and drop the dust of the round trip through SI.
        return float(f"{number:.15g}") + 0.0

    def value(self, value: Value, end: str = "exact") -> Any:
        """Of an amount, the `exact` value if it has one, or the `low` or `high` end of its range."""
        if not isinstance(value, Amount):
            return value
        return self.number(getattr(value, end), value.kind)

    def range(self, value: Value) -> list[float | None] | None:
        if not isinstance(value, Amount) or value.low == value.high:
            return None
        return [self.number(value.low, value.kind), self.number(value.high, value.kind)]

    def unit(self, *values: Value) -> str | None:
        """That of the first amount among the values."""
        for value in values:
            if isinstance(value, Amount):
                return self.say.units.label(value.kind) or None
        return None

    def rule(self, rule: RuleInfo) -> Json:
        return {
            "rule": rule.id,
            "pack": rule.pack,
            **self.citation(rule.citation),
            "level": rule.level,
            "stage": rule.stage,
            "for": rule.subjects,
            "title": self.say.phrase(rule.title),
        }

    def citation(self, citation: Citation) -> Json:
        cited: Json = {
            "document": self.say.phrase(citation.document),
            "clause": self.say.clause_number(citation) or None,
            "basis": citation.basis,
            "clause_basis": citation.clause_basis if citation.clause else None,
        }
        if self.say.confirmations:
            cited["confirmation"] = self._confirmation(citation, self.say.standing(citation))
        return cited

    def _confirmation(self, citation: Citation, standing: Standing) -> Json | None:
        if standing == NO_MARKS:
            return None
        figure, clause = standing.figure, standing.clause
        return {
            "figure": figure and {"state": figure.figure, **_signature(figure)},
            "clause": clause and {"state": clause.clause, **_signature(clause)},
            "pack_clause": self.say.phrase(citation.clause) or None,
            "differs": bool(standing.differences),
            "lapsed": bool(standing.lapses),
        }

    def pack(self, pack: PackInfo) -> Json:
        return {
            "pack": pack.id,
            "edition": pack.edition,
            "title": self.say.phrase(pack.title) or None,
            "note": self.say.phrase(pack.note) or None,
            "superseded": self.say.phrase(pack.superseded) or None,
            "omits": self.say.phrase(pack.omits) or None,
            "friction": pack.friction,
            "referenced_by": pack.referenced_by,
        }

    def problem(self, problem: Problem) -> Json:
        return {
            "code": problem.code,
            "source": str(problem.place),
            "key": problem.key or None,
            "message": problem.describe(self.say.lang),
        }


def mark_json(mark: Mark) -> Json:
    pack, provision_id = mark.key
    return {
        "pack": pack,
        "id": provision_id,
        "title": mark.title,
        "figure": mark.figure,
        "clause": mark.clause,
        "corrected_clause": mark.corrected_clause or None,
        **_signature(mark),
        "source": str(mark.place),
    }


def _signature(mark: Mark) -> Json:
    return {"by": mark.by, "date": mark.date.isoformat(), "note": mark.note or None}
