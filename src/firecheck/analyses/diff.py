"""Sets a resubmittal against what came before it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from firecheck.models.place import Place
from firecheck.models.project.project import Project, units_of
from firecheck.models.records.as_written import written
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import Record, keys_of, reader_of
from firecheck.models.results.diff import OUTCOMES, Change, Diff, Edit, Outcome, Submittal, Written
from firecheck.models.results.review import VERDICTS, Amount, Finding, Review, Value
from firecheck.models.units import UnitSystem


def submittal(project: Project, review: Review) -> Submittal:
    solution = review.solution
    inputs = dict(_stated(project, "", solution.units))
    return Submittal(solution.name, solution.file, solution.units, review.result, review.findings, inputs, solution)


def edits(old: Project, new: Project) -> Iterator[Edit]:
    units = units_of(old)
    return _edits(dict(_stated(old, "", units)), dict(_stated(new, "", units)), True)


def diff(old: Submittal, new: Submittal) -> Diff:
    before, after = _by_subject(old), _by_subject(new)
    waiting = {rule: found for (rule, _), found in after.items() if found.verdict == "missing"}
    changes = []
    for key in {**before, **after}:
        was, now = before.get(key), after.get(key)
        if was and was.is_open and now is None:  # its element is gone, but the rule may now wait for the whole list
            now = waiting.get(key[0]) if (key[0], "building") in after else None
        if outcome := _outcome(was, now):
            changes.append(Change(outcome, was, now))
    changes.sort(key=lambda each: (OUTCOMES.index(each.outcome), each.finding.rule.level == "advice"))
    both = old.inputs is not None and new.inputs is not None
    first, second = ((side.inputs if both else None) or _used(side) for side in (old, new))
    return Diff(old, new, tuple(changes), tuple(_edits(first, second, both)))


def _by_subject(side: Submittal) -> dict[tuple[str, str], Finding]:
    """Of two editions of a rule, the worse verdict."""
    found: dict[tuple[str, str], Finding] = {}
    for each in side.findings:
        other = found.setdefault((each.rule.id, each.subject), each)
        if VERDICTS.index(each.verdict) < VERDICTS.index(other.verdict):
            found[each.rule.id, each.subject] = each
    return found


def _outcome(was: Finding | None, now: Finding | None) -> Outcome | None:
    """Only a pass is fixed. A failure that now lacks its data is still open, and one that vanished is set apart."""
    was_open = bool(was and was.is_open)
    if now and now.is_open:
        newly_fails = now.verdict == "fail" and not (was and was.verdict == "fail")
        return "open" if was_open and not newly_fails else "new"
    if not was_open:
        return None
    return "dropped" if now is None or now.verdict == "not_applicable" else "waived" if now.variance else "fixed"


def _stated(record: Record, path: str, units: UnitSystem) -> Iterator[tuple[str, Written]]:
    for key, attribute in keys_of(type(record)).items():
        if attribute not in record.model_fields_set or key in ("id", "format", "units"):
            continue
        value, name, source = getattr(record, attribute), f"{path}.{key}".lstrip("."), str(record.place(key))
        if isinstance(value, Record):
            yield from _stated(value, name, units)
        elif members := _records_in(value):
            for label, member in members.items():
                yield f"{name}[{label}]", Written(True, str(member.place()))
                yield from _stated(member, f"{name}[{label}]", units)
        elif isinstance(reader := reader_of(type(record), key), Measure):
            yield name, Written(Amount(value, value, reader.kind), source)
        elif isinstance(value, bool):
            yield name, Written(value, source)
        else:
            yield name, Written(_as_text(written(type(record), key, value, units, digits=6)), source)


def _records_in(value: Any) -> Mapping[str, Record]:
    if isinstance(value, Mapping):
        return {name: each for name, each in value.items() if isinstance(each, Record)}
    members = (each for each in value if isinstance(each, Record)) if isinstance(value, tuple) else ()
    return {
        getattr(each, "id", None) or " ".join(filter(None, (vars(each)["rule"], vars(each)["subject"]))): each
        for each in members
    }


def _as_text(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_as_text(value[key])}" for key in sorted(value)) + "}"
    if isinstance(value, list):
        return (
            "["
            + ", ".join(sorted(value) if all(isinstance(each, str) for each in value) else map(_as_text, value))
            + "]"
        )
    return str(value)


def _used(side: Submittal) -> dict[str, Written]:
    inputs = (each for finding in side.findings for each in finding.inputs if isinstance(each.source, Place))
    return {each.name: Written(each.value, str(each.source)) for each in inputs}


def _same(a: Value, b: Value) -> bool:
    if isinstance(a, Amount) and isinstance(b, Amount):
        return all(math.isclose(x, y, rel_tol=1e-7, abs_tol=1e-12) for x, y in zip(a[:2], b[:2], strict=True))
    return a == b


def _edits(old: Mapping[str, Written], new: Mapping[str, Written], whole: bool) -> Iterator[Edit]:
    """An element that came or went is one edit."""
    gone = None
    for name in {**new, **old}:
        was, now = old.get(name), new.get(name)
        if was and now and not _same(was.value, now.value):
            yield Edit(name, was.value, now.value, now.source)
        elif whole and (only := None if was and now else was or now) and not (gone and name.startswith(gone)):
            gone = f"{name}." if name.endswith("]") else gone
            yield Edit(name, was and was.value, now and now.value, only.source)
