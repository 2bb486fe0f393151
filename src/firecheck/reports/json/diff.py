"""The JSON of what a resubmittal changed."""

from collections.abc import Iterator

from firecheck.models.results.diff import OUTCOMES, Diff, Edit, Outcome
from firecheck.models.results.review import Finding
from firecheck.reports.json.findings import FindingWriter
from firecheck.reports.json.writer import Json, JsonWriter

_OUTCOME_KEYS = {"new": "new", "open": "still_open", "fixed": "fixed", "waived": "waived", "dropped": "dropped"}


def as_json(diff: Diff, writer: JsonWriter) -> Json:
    finding_writer = FindingWriter(writer)

    def side(finding: Finding | None) -> Json | None:
        if finding is None:
            return None
        return {**finding_writer.compared(finding.figures, finding.verdict), "message": writer.say.message(finding)}

    def changes(outcome: Outcome) -> Iterator[Json]:
        for change in diff.changes:
            if change.outcome == outcome:
                yield {
                    **writer.rule(change.finding.rule),
                    "subject": change.finding.subject,
                    "old": side(change.old),
                    "new": side(change.new),
                }

    return {
        **writer.head(diff.new.name),
        "old_result": diff.old.result,
        "result": diff.new.result,
        **{_OUTCOME_KEYS[outcome]: changes(outcome) for outcome in OUTCOMES},
        "inputs": [_edit(edit, diff.moves.get(edit.name), writer) for edit in diff.inputs],
    }


def _edit(edit: Edit, moved: float | None, writer: JsonWriter) -> Json:
    return {
        "name": edit.name,
        "old": writer.value(edit.old),
        "new": writer.value(edit.new),
        "unit": writer.unit(edit.old, edit.new),
        "source": edit.source,
        "moved": writer.number(moved, "length"),
    }
