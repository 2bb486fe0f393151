"""The report of a check: its first page, its chapters in order, and its record."""

from collections.abc import Iterator

from firecheck.models.results.review import Review
from firecheck.models.supporting.office import Office
from firecheck.models.version import __version__
from firecheck.reports.chapters import hydraulics, searches
from firecheck.reports.chapters.audit import audit_chapter
from firecheck.reports.chapters.calculation import Calculations
from firecheck.reports.chapters.common import (
    defaults,
    footer,
    packs_chapter,
    project_details,
    signature,
    variance_chapter,
    warnings,
)
from firecheck.reports.chapters.finding_rows import finding_rows_chapter
from firecheck.reports.chapters.findings import FindingChapters
from firecheck.reports.chapters.outline import SECTIONS, STATUSES, Outline
from firecheck.reports.chapters.plan_figures import plan_figures
from firecheck.reports.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Figure,
    Filters,
    Medium,
    Paragraph,
    Section,
    Span,
    Table,
    TableColumn,
    Text,
    code,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording

LEADING = 5
"""How many failures the first page names."""


def document(review: Review, say: Wording, medium: Medium, office: Office) -> Document:
    solution = review.solution
    outline = Outline(review)
    chapters = _chapters(outline, say, medium, office)
    for number, chapter in enumerate(chapters):
        chapter.anchor = f"chapter-{number}"
        chapter.new_page = number == 0
    blocks: list[Block]
    if medium == "terminal":
        blocks = [_banner(outline, say), *chapters]
        if review.packs:
            blocks.append(Section(say("section.notice"), [Paragraph(say("disclaimer"))]))
        return Document(say("title.check"), f"{solution.name} ({solution.file})", blocks)
    blocks = list(_first_page(outline, say))
    if medium == "screen":
        blocks.append(_filters(outline, say))
    blocks += chapters
    return Document(say("title.check"), solution.name, blocks, footer=footer(solution, say, review), contents=chapters)


def without_annexes(review: Review, say: Wording, medium: Medium, office: Office) -> Document:
    blocks = list(_first_page(Outline(review), say))
    return Document(say("title.check"), review.solution.name, blocks, footer=footer(review.solution, say, review))


def _chapters(outline: Outline, say: Wording, medium: Medium, office: Office) -> list[Section]:
    """In order, without those that hold nothing."""
    review = outline.review
    solution = review.solution
    calculations = None
    if medium != "terminal":
        calculations = Calculations(solution, say, medium, _failing_cases(outline))
    figures: list[Figure] = []
    anchors: dict[tuple[str, str], str] = {}
    if medium in ("screen", "paper"):
        figures, anchors = plan_figures(outline, say)
    if calculations:
        anchors = anchors | calculations.anchors
    findings = FindingChapters(outline, say, medium, anchors)

    chapters: list[Section | None] = [
        warnings(solution, say),
        *_verdict_chapters(findings, say, medium),
        findings.classifications(),
        searches.corrections(solution, say, medium),
        searches.chapter(solution, say),
        hydraulics.chapter(solution, say, with_needs=False),
    ]
    if calculations:
        chapters += calculations.chapters()
    if figures:
        chapters.append(Section(say("section.drawings"), [Paragraph(soft(say("plan.key"))), *figures]))
    if medium != "sheet":
        chapters.append(findings.settled("missing", say("section.undecided")))
        chapters.append(findings.settled("pass"))
        chapters.append(findings.settled("not_applicable"))
    chapters.append(defaults(solution, say))
    chapters.append(packs_chapter(outline.packs, say))
    if medium != "terminal":
        chapters.append(_record(review, say, office))
    return [chapter for chapter in chapters if chapter and chapter.blocks]


def _verdict_chapters(findings: FindingChapters, say: Wording, medium: Medium) -> list[Section]:
    review = findings.outline.review
    variances = variance_chapter(review, say)
    audit = audit_chapter(review, say, medium)
    idle_declarations = Section(say("section.idle"), [Bullets(map(say.idle, review.idle_declarations))])
    if medium == "sheet":
        every_finding = finding_rows_chapter(findings.outline, say)
        return [every_finding, variances, audit, findings.wanted(), findings.declared(), idle_declarations]
    return [
        findings.cards("fail"),
        variances,
        findings.cards("waived"),
        audit,
        findings.demands(),
        findings.wanted(),
        findings.cards("review"),
        findings.to_declare(),
        findings.declared(),
        idle_declarations,
        findings.cards("advice"),
    ]


def _failing_cases(outline: Outline) -> list[str]:
    """The load case behind the worst finding of each rule that fails."""
    worst_findings = [group.findings[0] for group in outline.sections["fail"]]
    return [finding.load_case for finding in worst_findings if finding.load_case]


def _banner(outline: Outline, say: Wording) -> Banner:
    review = outline.review
    counts: list[str] = []
    for status in STATUSES:
        if outline.counts[status]:
            counts.append(f"{say(f'verdict.{status}').lower()} {outline.counts[status]}")
    lines: list[str] = []
    if counts:
        lines.append(f"{say('requirements')}: {'; '.join(counts)}.")
    if outline.decided:
        lines.append(say("unverified-count", n=outline.unverified, total=outline.decided))
    if problems := review.solution.project.origin.warnings:
        lines.append(say("warning-count", n=len(problems)))
    if review.cross_checked is not None:
        lines.append(say("cross-checked", n=review.cross_checked))
    return Banner(tone=review.result, word=say(f"result.{review.result}"), text=outline.reason(say), lines=lines)


def _first_page(outline: Outline, say: Wording) -> Iterator[Block]:
    review = outline.review
    codes = [Span(say.edition(pack), below=True) for pack in review.packs]
    yield project_details(review.solution, say, (say("review-date"), review.date.isoformat()), (say("codes"), codes))
    yield _banner(outline, say)
    yield _leading_failures(outline, say)
    yield _not_checked(outline, say)
    yield Paragraph(soft(say("disclaimer")))


def _leading_failures(outline: Outline, say: Wording) -> Section:
    failures = outline.sections["fail"]
    rows: list[list[Text]] = []
    for number, group in enumerate(failures[:LEADING], 1):
        worst = group.findings[0]
        text = ": ".join(filter(None, (say.subject(worst), say.figures(worst))))
        if len(group.findings) > 1:
            text += f" ({say('more', n=len(group.findings) - 1)})"
        title = Span(f"{number}. {say.phrase(group.rule.title)}", "strong", link=f"fail-{number}")
        source = soft(say.citation(group.rule.citation), below=True)
        rows.append([(title, source), text])
    blocks: list[Block] = [Table([TableColumn("", share=1), TableColumn("", share=1)], rows)]
    if len(failures) > LEADING:
        blocks.append(Paragraph(soft(say("more-failures", n=len(failures) - LEADING))))
    return Section(say("section.leading"), blocks, "part")


def _not_checked(outline: Outline, say: Wording) -> Section:
    keys = say.some([say.key(wanted.need) for wanted in outline.wanted], 3)
    rows: list[list[Text]] = []
    for status in ("missing", "review", "declared"):
        if outline.counts[status]:
            rows.append([say(f"unchecked.{status}", n=outline.counts[status], keys=keys)])
    for pack in outline.review.packs:
        if pack.omits:
            omission = (strong(f"{say.phrase(pack.title)}: "), say.phrase(pack.omits))
            rows.append([omission])
    return Section(say("section.unchecked"), [Table([TableColumn("", share=1)], rows, small=True)], "part")


def _filters(outline: Outline, say: Wording) -> Filters:
    verdicts: list[tuple[str, str]] = []
    for section in SECTIONS:
        if groups := outline.sections[section]:
            verdicts.append((f"is-{section}", f"{say(f'section.{section}')} ({len(groups)})"))
    packs = [(f"pack-{index}", say.phrase(pack.title)) for index, pack in enumerate(outline.packs)]
    no_filter = say("filter.all")
    return Filters([(say("filter.verdict"), no_filter, verdicts), (say("filter.pack"), no_filter, packs)])


def _record(review: Review, say: Wording, office: Office) -> Section:
    rows: list[list[Text]] = []
    for kind, digests in ((say("record.input"), review.input_files), (say("record.pack"), review.pack_files)):
        for digest in digests:
            file = (soft(f"{kind}: "), digest.file)
            rows.append([file, code(digest.sha256)])
    table = Table([TableColumn(say("file"), share=2), TableColumn("SHA-256", share=3.6)], rows, small=True)
    made_by = Paragraph(say("record.made", version=__version__, date=review.date.isoformat()))
    return Section(say("section.record"), [made_by, table, signature(office, say)])
