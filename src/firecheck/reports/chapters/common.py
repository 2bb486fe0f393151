"""The parts that several reports have."""

from collections.abc import Sequence

from firecheck.models.results.review import PackInfo, Review
from firecheck.models.results.solution import Solution
from firecheck.models.supporting.office import Office
from firecheck.models.supporting.variances import Variance
from firecheck.models.version import __version__
from firecheck.reports.chapters.repeats import what_was_repeated
from firecheck.reports.document import (
    Bullets,
    Paragraph,
    Section,
    Signature,
    Table,
    TableColumn,
    Text,
    code,
    pairs,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording

WARNINGS_SHOWN = 40


def project_details(solution: Solution, say: Wording, *more_rows: tuple[str, Text]) -> Table:
    project = solution.project
    rows: list[tuple[str, Text]] = [
        (say("address"), project.address or ""),
        (say("owner"), project.owner or ""),
        (say("designer"), project.designer or ""),
        (say("authority"), project.authority or ""),
        (say("file"), solution.file),
        (say("repeated"), what_was_repeated(project, say)),
        (say("submittal-date"), project.date.isoformat() if project.date else ""),
    ]
    return pairs([*rows, *more_rows])


def footer(solution: Solution, say: Wording, review: Review | None = None) -> str:
    """It ties a loose page to its project."""
    parts = [solution.name[:70]]
    if review:
        parts.append(review.date.isoformat())
    parts.append(f"firecheck {__version__}")
    if files := solution.project.origin.files:
        parts.append(f"SHA-256 {files[0].sha256[:12]}")
    return " · ".join(parts)


def warnings(solution: Solution, say: Wording) -> Section:
    problems = solution.project.origin.warnings
    entries = [problem.describe(say.lang) for problem in problems[:WARNINGS_SHOWN]]
    if len(problems) > WARNINGS_SHOWN:
        entries.append(say("body.more-in-json", n=len(problems) - WARNINGS_SHOWN))
    return Section(say("section.warnings"), [Bullets(entries)])


def defaults(solution: Solution, say: Wording) -> Section:
    return Section(say("section.defaults"), [Bullets(code(say.default(default)) for default in solution.defaults)])


def packs_chapter(packs: Sequence[PackInfo], say: Wording) -> Section:
    listed = Bullets((strong(say.pack(pack)), " ", say.pack_scope(pack)) for pack in packs)
    return Section(say("section.packs"), [listed, Paragraph(soft(say("basis-key")))] if packs else ())


def signature(office: Office, say: Wording) -> Signature:
    head = office.head
    known = {"reviewer": head.reviewer, "position": head.position, "licence": head.licence, "signature": ""}
    return Signature([(say(f"sign.{name}"), text or "") for name, text in known.items()])


def variance_chapter(review: Review, say: Wording, *, by_id: bool = False) -> Section:
    """Every variance is shown, whether or not it holds. Its rule goes by title and clause, if the packs have it."""
    if not review.variances:
        return Section(say("section.variances"), ())
    rules = {finding.rule.id: finding.rule for finding in (*review.findings, *review.conditions)}
    columns = [
        TableColumn(say("rule"), share=3),
        TableColumn(say("variance.state"), share=3),
        TableColumn(say("variance.reason"), share=5),
    ]
    rows: list[list[Text]] = []
    for variance, state, subjects in review.variances:
        elements = [subject for subject in subjects if subject != "building"]
        names = say.some(elements or [variance.subject or ""])
        is_titled = variance.rule in rules and not by_id
        rule = (say.cited(rules[variance.rule]) if is_titled else code(variance.rule), f" ({names})" if names else "")
        reason = (variance.reason, soft(_variance_terms(variance, say), below=True))
        rows.append([rule, strong(say(f"variance.{state}")), reason])
    return Section(say("section.variances"), [Table(columns, rows)], tags=["is-waived"])


def _variance_terms(variance: Variance, say: Wording) -> str:
    terms = [say("variance.terms", by=variance.granted_by, expires=variance.expires.isoformat())]
    if variance.value:
        terms.append(say("variance.value", value=variance.value))
    if variance.limit:
        terms.append(say("variance.limit", value=variance.limit))
    if variance.reference:
        terms.append(f"({variance.reference})")
    return " ".join(terms)
