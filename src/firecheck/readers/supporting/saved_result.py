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
from firecheck.models.supporting.variances import Variance
from firecheck.models.units import KINDS, UnitSystem, parse_unit
from firecheck.models.version import FORMAT
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import JSON, format_of


def saved_result(path: Path) -> Submittal | None:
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
        reader = _Reader(data["units"])
        return Submittal(
            str(data["name"]), str(path), reader.units, data["result"], (*map(reader.finding, data["findings"]),), None
        )
    except Invalid as fault:
        raise InputError([fault.at(Place(str(path)))]) from None
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        raise InputError([Invalid("not-a-result", reason=error).at(Place(str(path)))]) from None


def _both(text: str) -> Phrase:
    return Phrase(str(text), str(text))


class _Reader:
    def __init__(self, labels: dict[str, str]) -> None:
        self.kinds = {label: kind for kind, label in reversed(labels.items()) if kind in KINDS}
        self.units = UnitSystem("us" if labels["length"] == "ft" else "metric", tuple(labels.items()))

    def value(self, value: Any, ends: Any, unit: str | None) -> Value:
        if not ends and (value is None or isinstance(value, str | bool)):
            return value
        scale = parse_unit(unit if unit in self.kinds else "")
        low, high = (
            sign * math.inf if end is None else scale.to_si(end)
            for sign, end in zip((-1, 1), ends or (value, value), strict=True)
        )
        return Amount(low, high, self.kinds.get(unit or "", unit or "number"))

    def finding(self, found: dict[str, Any]) -> Finding:
        unit, clause, comparison = found["unit"], found["clause"], found["comparison"]
        if found["verdict"] not in VERDICTS or found["level"] not in ("requirement", "advice"):
            raise ValueError(found["verdict"])
        bases = found["basis"], found["clause_basis"] or found["basis"]
        citation = Citation(found["pack"], _both(found["document"]), clause and _both(clause), *bases)
        rule = RuleInfo(
            str(found["rule"]),
            found["pack"],
            _both(found["title"]),
            citation,
            found["level"],
            found["for"],
            comparison,
            None,
            None,
        )
        required = found["required"] if isinstance(found["required"], list) else [found["required"]]
        limits = [self.value(each, found["required_range"], unit) for each in required]
        inputs = [
            Input(each["name"], self.value(each["value"], each["range"], each["unit"]), Place(each["source"]))
            for each in found["inputs"]
        ]
        trace = GivenTrace(
            self.value(found["actual"], found["actual_range"], unit),
            tuple(limits) if comparison not in (None, "holds") else (),
            tuple(each for each in inputs if is_within_a_file(str(each.source))),
            lacks=tuple(Need(str(each), key="") for each in found["needs"]),
        )
        margin = found["margin"] and found["margin"] * parse_unit(unit if unit in self.kinds else "").factor
        said, granted = found["declared"], found["variance"]
        declared = said and Declared(
            rule.id, None, said["by"], datetime.date.fromisoformat(said["date"]), said["reference"], None, Place("")
        )
        variance = granted and Variance.model_validate(
            {"rule": rule.id, **{key: granted[key] for key in ("reason", "granted_by", "expires")}}
        )
        return Finding(
            rule,
            str(found["subject"]),
            found["verdict"],
            True,
            found["scenario"],
            None,
            margin,
            declared,
            variance,
            trace,
        )
