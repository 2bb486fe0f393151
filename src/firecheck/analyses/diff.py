"""Sets a resubmittal against what came before it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from firecheck.analyses.drawn_edits import is_drawn, told_as_drawn
from firecheck.analyses.redrawn import NewIds, new_ids_of, renamed
from firecheck.models.place import Place
from firecheck.models.project.project import Project, units_of
from firecheck.models.records.as_written import value_as_written
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import Record, keys_of, reader_of
from firecheck.models.results.diff import OUTCOMES, Change, Diff, Edit, Outcome, Submittal, Written
from firecheck.models.results.review import VERDICTS, Amount, Finding, Review, Value
from firecheck.models.units import UnitSystem


def submittal(project: Project, review: Review) -> Submittal:
    solution = review.solution
    inputs = dict(_stated(project, "", solution.units))
    return Submittal(
        name=solution.name,
        file=solution.file,
        units=solution.units,
        result=review.result,
        findings=(*review.findings, *(finding for finding in review.conditions if _is_compared(finding))),
        inputs=inputs,
        solution=solution,
        project=project,
        stage=review.stage,
    )


def _is_compared(condition: Finding) -> bool:
    """One that would fail is shown, and one that is met tells that it was mended. The rest are simply awaited."""
    return condition.verdict in ("fail", "pass")


def edits(old: Project, new: Project) -> Iterator[Edit]:
    units = units_of(old)
    return _edits(dict(_stated(old, "", units)), dict(_stated(new, "", units)), whole_inputs=True)


def diff(old: Submittal, new: Submittal) -> Diff:
    if old.project and new.project and is_drawn(old.project) and is_drawn(new.project):
        return _of_drawings(old, new, old.project, new.project)
    changes = _changes(old, new, {})
    whole_inputs = old.inputs is not None and new.inputs is not None
    old_inputs = old.inputs if whole_inputs and old.inputs else _used_by_findings(old)
    new_inputs = new.inputs if whole_inputs and new.inputs else _used_by_findings(new)
    inputs = list(_edits(old_inputs, new_inputs, whole_inputs))
    if any(side.project and is_drawn(side.project) for side in (old, new)):
        inputs = [edit for edit in inputs if not edit.name.endswith((".map_x", ".map_y"))]
    return Diff(old, new, changes=tuple(changes), inputs=tuple(inputs))


def _of_drawings(old: Submittal, new: Submittal, old_project: Project, new_project: Project) -> Diff:
    new_ids = new_ids_of(old_project, new_project)
    earlier = renamed(old_project, new_ids)
    inputs = _edits(dict(_stated(earlier, "", old.units)), new.inputs or {}, whole_inputs=True)
    row_by_row = Diff(old, new, changes=tuple(_changes(old, new, new_ids)), inputs=tuple(inputs))
    return told_as_drawn(row_by_row, earlier, new_project)


def _changes(old: Submittal, new: Submittal, new_ids: NewIds) -> list[Change]:
    before = _by_subject(old, new_ids)
    after = _by_subject(new, {})
    waiting = {finding.rule.id: finding for finding in after.values() if finding.verdict == "missing"}
    changes = []
    for rule, subject in before | after:
        was = before.get((rule, subject))
        now = after.get((rule, subject))
        if was and was.is_open and now is None and (rule, "building") in after:
            now = waiting.get(rule)  # its element is gone, but the rule may now wait for the whole list
        if outcome := _outcome(was, now):
            changes.append(Change(outcome, was, now))
    changes.sort(key=lambda change: (OUTCOMES.index(change.outcome), change.finding.rule.level == "advice"))
    return changes


def _by_subject(side: Submittal, new_ids: NewIds) -> dict[tuple[str, str], Finding]:
    """Of two editions of a rule, the worse verdict."""
    worst: dict[tuple[str, str], Finding] = {}
    for finding in side.findings:
        key = finding.rule.id, new_ids.get(finding.rule.subjects, {}).get(finding.subject, finding.subject)
        other = worst.setdefault(key, finding)
        if VERDICTS.index(finding.verdict) < VERDICTS.index(other.verdict):
            worst[key] = finding
    return worst


def _outcome(was: Finding | None, now: Finding | None) -> Outcome | None:
    """Only a pass is fixed. A failure that now lacks its data is still open, and one that vanished is set apart."""
    was_open = bool(was and was.is_open)
    if now and now.is_open:
        newly_fails = now.verdict == "fail" and not (was and was.verdict == "fail")
        return "open" if was_open and not newly_fails else "new"
    if not was_open:
        return None
    if now is None or now.verdict == "not_applicable":
        return "dropped"
    return "waived" if now.variance else "fixed"


def _stated(record: Record, path: str, units: UnitSystem) -> Iterator[tuple[str, Written]]:
    """Each value that the record states, by a name such as `pipes[a].length`."""
    for key, attribute in keys_of(type(record)).items():
        if attribute not in record.model_fields_set or key in ("id", "format", "units"):
            continue
        value = getattr(record, attribute)
        if value is None:  # a drawing left it open
            continue
        name = f"{path}.{key}".lstrip(".")
        source = str(record.place(key))
        if isinstance(value, Record):
            yield from _stated(value, name, units)
        elif members := _records_in(value):
            for label, member in members.items():
                yield f"{name}[{label}]", Written(True, str(member.place()))
                yield from _stated(member, f"{name}[{label}]", units)
        else:
            yield name, Written(_comparable(type(record), key, value, units), source)


def _comparable(record_type: type[Record], key: str, value: Any, units: UnitSystem) -> Value:
    """A measure as an Amount, a flag as it is, and anything else as text."""
    reader = reader_of(record_type, key)
    if isinstance(reader, Measure):
        return Amount(value, value, reader.kind)
    if isinstance(value, bool):
        return value
    return _as_text(value_as_written(record_type, key, value, units, digits=6))


def _records_in(value: Any) -> Mapping[str, Record]:
    if isinstance(value, Mapping):
        return {name: member for name, member in value.items() if isinstance(member, Record)}
    if isinstance(value, tuple):
        return {_label(member): member for member in value if isinstance(member, Record)}
    return {}


def _label(record: Record) -> str:
    """A declaration has no id, and goes by its rule and subject. A signature goes by its party."""
    name: str | None = getattr(record, "id", None)
    if name:
        return name
    fields = vars(record)
    return " ".join(word for word in map(fields.get, ("party", "rule", "subject")) if word)


def _as_text(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_as_text(value[key])}" for key in sorted(value)) + "}"
    if isinstance(value, list):
        if all(isinstance(member, str) for member in value):
            return "[" + ", ".join(sorted(value)) + "]"
        return "[" + ", ".join(map(_as_text, value)) + "]"
    return str(value)


def _used_by_findings(side: Submittal) -> dict[str, Written]:
    inputs: dict[str, Written] = {}
    for finding in side.findings:
        for used in finding.inputs:
            if isinstance(used.source, Place):
                inputs[used.name] = Written(used.value, str(used.source))
    return inputs


def _same(old: Value, new: Value) -> bool:
    if isinstance(old, Amount) and isinstance(new, Amount):
        return _close(old.low, new.low) and _close(old.high, new.high)
    return old == new


def _close(old: float, new: float) -> bool:
    return math.isclose(old, new, rel_tol=1e-7, abs_tol=1e-12)


def _edits(old: Mapping[str, Written], new: Mapping[str, Written], whole_inputs: bool) -> Iterator[Edit]:
    """An element that came or went is one edit."""
    element_prefix = None  # of the keys of the last element that came or went
    for name in {**new, **old}:
        was = old.get(name)
        now = new.get(name)
        if was and now:
            if not _same(was.value, now.value):
                yield Edit(name, old=was.value, new=now.value, source=now.source)
            continue
        if not whole_inputs or (element_prefix and name.startswith(element_prefix)):
            continue
        if name.endswith("]"):
            element_prefix = f"{name}."
        if was:
            yield Edit(name, old=was.value, new=None, source=was.source)
        elif now:
            yield Edit(name, old=None, new=now.value, source=now.source)
