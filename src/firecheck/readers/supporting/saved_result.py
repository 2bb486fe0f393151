"""Reads back the JSON that `check` wrote, as far as a diff needs it."""

import datetime
import json
import math
from pathlib import Path
from typing import Any

from firecheck.models.phrase import Phrase
from firecheck.models.place import Place, is_within_a_file
from firecheck.models.problems import InputError, Invalid
from firecheck.models.results.diff import Submittal
from firecheck.models.results.review import (
    VERDICTS,
    Amount,
    Citation,
    Declared,
    Finding,
    GivenTrace,
    Input,
    RuleInfo,
    Value,
)
from firecheck.models.results.solution import Need
from firecheck.models.stages import STAGES
from firecheck.models.supporting.variances import Variance
from firecheck.models.units import KINDS, UnitSystem, parse_unit
from firecheck.models.version import FORMAT
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import JSON, format_of


def load_saved_result(path: Path) -> Submittal | None:
    """None for a file that is not one."""
    if format_of(path) is not JSON:
        return None
    try:
        data = json.loads(decoded(read_bytes(path), Place(str(path))))
    except (ValueError, RecursionError):
        return None
    if not (isinstance(data, dict) and "findings" in data):
        return None
    try:
        if data["format"] != FORMAT:
            raise Invalid("unknown-format", value=data["format"], known=FORMAT)
        if data["result"] not in ("complies", "fails", "incomplete"):
            raise ValueError(data["result"])
        reader = _FindingReader(data["units"])
        stage = data.get("stage", STAGES[-1])
        if stage not in STAGES:
            raise ValueError(stage)
        conditions = [saved for saved in data.get("conditions", ()) if saved["verdict"] in ("fail", "pass")]
        return Submittal(
            name=str(data["name"]),
            file=str(path),
            units=reader.units,
            result=data["result"],
            findings=tuple(map(reader.finding, [*data["findings"], *conditions])),
            inputs=None,
            stage=stage,
        )
    except Invalid as fault:
        raise InputError([fault.at(Place(str(path)))]) from None
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        raise InputError([Invalid("not-a-result", reason=error).at(Place(str(path)))]) from None


class _FindingReader:
    """Turns saved findings, whose figures are in the units that were printed, back into findings in SI."""

    def __init__(self, labels: dict[str, str]) -> None:
        # Where kinds share a unit, it stands for the first of them.
        self.kind_of_unit = {label: kind for kind, label in reversed(labels.items()) if kind in KINDS}
        self.units = UnitSystem("us" if labels["length"] == "ft" else "metric", tuple(labels.items()))

    def finding(self, saved: dict[str, Any]) -> Finding:
        unit = saved["unit"]
        clause = saved["clause"]
        comparison = saved["comparison"]
        if saved["verdict"] not in VERDICTS or saved["level"] not in ("requirement", "advice"):
            raise ValueError(saved["verdict"])
        rule = _rule(saved, clause, comparison)
        trace = self._trace(saved, unit, comparison)
        margin = saved["margin"]
        if margin:
            margin = margin * parse_unit(self._known_unit(unit)).factor
        declared = saved["declared"]
        variance = saved["variance"]
        if declared:
            declared = _declared(declared, rule)
        if variance:
            variance = _variance(variance, rule)
        return Finding(
            rule=rule,
            subject=str(saved["subject"]),
            verdict=saved["verdict"],
            applies=True,
            scenario=saved["scenario"],
            margin=margin,
            declared=declared,
            variance=variance,
            trace=trace,
        )

    def _trace(self, saved: dict[str, Any], unit: str | None, comparison: str | None) -> GivenTrace:
        required = saved["required"] if isinstance(saved["required"], list) else [saved["required"]]
        limits = [self._value(limit, saved["required_range"], unit) for limit in required]
        inputs = [self._input(saved_input) for saved_input in saved["inputs"]]
        return GivenTrace(
            value=self._value(saved["actual"], saved["actual_range"], unit),
            limits=() if comparison in (None, "holds") else tuple(limits),
            sources=tuple(stated for stated in inputs if is_within_a_file(str(stated.source))),
            lacks=tuple(Need(str(need), key="") for need in saved["needs"]),
        )

    def _input(self, saved: dict[str, Any]) -> Input:
        return Input(
            name=saved["name"],
            value=self._value(saved["value"], saved["range"], saved["unit"]),
            source=Place(saved["source"]),
        )

    def _value(self, value: Any, ends: Any, unit: str | None) -> Value:
        """`ends` are those of a value that is known only as a range. An open end is None."""
        if not ends and (value is None or isinstance(value, str | bool)):
            return value
        scale = parse_unit(self._known_unit(unit))
        bounds = []
        for open_end, end in zip((-math.inf, math.inf), ends or (value, value), strict=True):
            bounds.append(open_end if end is None else scale.to_si(end))
        low, high = bounds
        return Amount(low, high, self.kind_of_unit.get(unit or "", unit or "number"))

    def _known_unit(self, unit: str | None) -> str:
        return unit if unit in self.kind_of_unit else ""


def _rule(saved: dict[str, Any], clause: Any, comparison: str | None) -> RuleInfo:
    basis = saved["basis"]
    clause_basis = saved["clause_basis"] or basis
    citation = Citation(
        pack=saved["pack"],
        document=_in_both_languages(saved["document"]),
        clause=clause and _in_both_languages(clause),
        basis=basis,
        clause_basis=clause_basis,
    )
    return RuleInfo(
        id=str(saved["rule"]),
        pack=saved["pack"],
        title=_in_both_languages(saved["title"]),
        citation=citation,
        level=saved["level"],
        subjects=saved["for"],
        comparison=comparison,
        note=None,
        fix=None,
    )


def _declared(saved: dict[str, Any], rule: RuleInfo) -> Declared:
    return Declared(
        rule=rule.id,
        subject=None,
        by=saved["by"],
        date=datetime.date.fromisoformat(saved["date"]),
        reference=saved["reference"],
        note=None,
        place=Place(""),
    )


def _variance(saved: dict[str, Any], rule: RuleInfo) -> Variance:
    terms = {key: saved[key] for key in ("reason", "granted_by", "expires")}
    return Variance.model_validate({"rule": rule.id, **terms})


def _in_both_languages(text: str) -> Phrase:
    """A saved result has only the language that it was written in."""
    return Phrase(str(text), str(text))
