"""The JSON of what `fix` changed."""

from typing import Any

from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.as_written import value_as_written
from firecheck.models.results.fix import Alteration, Fix, PumpChoice
from firecheck.models.results.review import Finding
from firecheck.reports.content.fix import contradictions_between_codes, why_not_fixed
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(fix: Fix, writer: JsonWriter) -> Json:
    return {
        **writer.head(fix.solution.name),
        "warnings": [writer.problem(warning) for warning in fix.before.solution.project.origin.warnings],
        "old_result": fix.before.result,
        "result": fix.after.result,
        "file": fix.file,
        "changes": [_change(change, writer) for change in fix.changes],
        "pumps": [_pump(pump, writer) for pump in fix.pumps],
        "added_weight": writer.number(fix.added_weight, "weight"),
        "added_cost": fix.added_cost,
        "least": fix.least,
        "mended": [_finding(finding) for finding in fix.mended],
        "undecided": [_finding(finding) for finding in fix.undecided],
        "unmended": _not_fixed(fix, writer),
        "contradictions": contradictions_between_codes(fix, writer.say),
    }


def _change(change: Alteration, writer: JsonWriter) -> Json:
    return {
        "list": change.section,
        "id": change.element,
        "key": change.key or None,
        "old": _as_in_project_file(change, change.old, writer),
        "new": _as_in_project_file(change, change.new, writer),
    }


def _as_in_project_file(change: Alteration, value: Any, writer: JsonWriter) -> Any:
    if value is None:
        return None
    if change.key:
        return value_as_written(SECTIONS[change.section], change.key, value, writer.say.units, 12)
    return value_as_written(Project, change.section, value, writer.say.units, 12)


def _pump(pump: PumpChoice, writer: JsonWriter) -> Json:
    return {
        "id": pump.id,
        "rated_flow": writer.number(pump.flow, "flow"),
        "rated_pressure": writer.number(pump.head, "pressure"),
        "efficiency": pump.efficiency,
        "power": writer.number(pump.power, "power"),
        "motor": writer.number(pump.motor, "power"),
    }


def _finding(finding: Finding) -> Json:
    return {"rule": finding.rule.id, "pack": finding.rule.pack, "subject": finding.subject}


def _not_fixed(fix: Fix, writer: JsonWriter) -> list[Json]:
    failures: list[Json] = []
    for not_fixed in fix.unmended:
        message = why_not_fixed(not_fixed, writer.say)
        for finding in not_fixed.findings:
            failures.append({**_finding(finding), "reason": not_fixed.reason, "message": message})
    return failures
