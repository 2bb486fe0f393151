"""The parts that several reports have."""

from collections.abc import Sequence

from firecheck.models.results.review import PackInfo, Review
from firecheck.models.results.solution import Solution
from firecheck.models.supporting.office import Office
from firecheck.models.version import __version__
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


def about(solution: Solution, say: Wording, *more: tuple[str, Text]) -> Table:
    named = [(say(key), getattr(solution.project, key) or "") for key in ("address", "owner", "designer", "authority")]
    date = solution.project.date.isoformat() if solution.project.date else ""
    return pairs([*named, (say("file"), code(solution.file)), (say("submittal-date"), date), *more])


def footer(solution: Solution, say: Wording, review: Review | None = None) -> str:
    """It ties a loose page to its project."""
    digests = [f"SHA-256 {each.sha256[:12]}" for each in solution.project.origin.files[:1]]
    dates = [review.date.isoformat()] if review else []
    return " · ".join([solution.name[:70], *dates, f"firecheck {__version__}", *digests])


def warnings(solution: Solution, say: Wording) -> Section:
    found = [each.describe(say.lang) for each in solution.project.origin.warnings]
    return Section(
        say("section.warnings"), [Bullets([*found[:40], *[say("more", n=len(found) - 40)] * bool(found[40:])])]
    )


def defaults(solution: Solution, say: Wording) -> Section:
    return Section(say("section.defaults"), [Bullets(code(say.default(each)) for each in solution.defaults)])


def packs_chapter(packs: Sequence[PackInfo], say: Wording) -> Section:
    listed = Bullets((strong(say.pack(pack)), " ", say.pack_scope(pack)) for pack in packs)
    return Section(say("section.packs"), [listed, Paragraph(soft(say("basis-key")))] if packs else ())


def signature(office: Office, say: Wording) -> Signature:
    head = office.head
    known = {"reviewer": head.reviewer, "position": head.position, "licence": head.licence, "signature": ""}
    return Signature([(say(f"sign.{name}"), text or "") for name, text in known.items()])


def variance_chapter(review: Review, say: Wording) -> Section:
    """Every variance is shown, whether or not it holds."""
    rows = []
    for variance, state, subjects in review.variances:
        named = say.some([each for each in subjects if each != "building"] or [variance.subject or ""])
        terms = say("variance.terms", by=variance.granted_by, expires=variance.expires.isoformat())
        terms += f" {say('variance.value', value=variance.value)}" if variance.value else ""
        terms += f" {say('variance.limit', value=variance.limit)}" if variance.limit else ""
        terms += f" ({variance.reference})" if variance.reference else ""
        rule = code(variance.rule), named and f" ({named})"
        rows.append((rule, strong(say(f"variance.{state}")), (variance.reason, soft(terms, below=True))))
    columns = [
        TableColumn(say(name), share=share)
        for name, share in (("rule", 3), ("variance.state", 3), ("variance.reason", 5))
    ]
    return Section(say("section.variances"), [Table(columns, rows)], tags=["is-waived"])
