"""The JSON of a check."""

from firecheck.models.project.papers import paper_for
from firecheck.models.results.review import IdleDeclaration, Review, VarianceUse
from firecheck.models.version import FORMAT, __version__
from firecheck.reports.chapters.asking import Wanted
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.json.audit import audit_json
from firecheck.reports.json.confirmations import confirmations_json
from firecheck.reports.json.findings import FindingWriter, variance_json
from firecheck.reports.json.solutions import searches_json, solution_json
from firecheck.reports.json.writer import Json, JsonWriter


def as_json(review: Review, writer: JsonWriter) -> Json:
    finding_writer = FindingWriter(writer)
    return {
        "format": FORMAT,
        "result": review.result,
        "stage": review.stage,
        **solution_json(review.solution, writer),
        "packs": [writer.pack(pack) for pack in review.packs],
        "unjudged": review.unjudged,
        "classifications": list(map(finding_writer.classification, review.classifications)),
        "findings": map(finding_writer.finding, review.findings),  # an iterator, for `dumps` to stream
        "conditions": map(finding_writer.finding, review.conditions),
        "wanted": [_wanted(wanted) for wanted in Outline(review).wanted],
        "idle_declarations": [_idle_declaration(idle) for idle in review.idle_declarations],
        "search": searches_json(review.solution, writer),
        "cross_checked": review.cross_checked,
        "audit": [audit_json(audit, writer) for audit in review.audits],
        "variances": [_variance_use(use) for use in review.variances],
        **confirmations_json(review, writer),
        "record": {
            "version": __version__,
            "date": review.date.isoformat(),
            "inputs": [digest._asdict() for digest in review.input_files],
            "packs": [digest._asdict() for digest in review.pack_files],
        },
    }


def _wanted(wanted: Wanted) -> Json:
    return {
        "need": str(wanted.need),
        "ids": wanted.elements,
        "rules": [rule.id for rule in wanted.rules],
        "document": paper_for(wanted.need.section, wanted.need.key).id,
        "only_if": {"need": str(wanted.after[0]), "answers": wanted.only_for} if wanted.after else None,
        "columns": wanted.columns,
    }


def _idle_declaration(idle: IdleDeclaration) -> Json:
    declared = idle.declared
    return {"rule": declared.rule, "subject": declared.subject, "source": str(declared.place), "reason": idle.reason}


def _variance_use(use: VarianceUse) -> Json:
    return {**variance_json(use.variance), "state": use.state, "subjects": use.subjects}
