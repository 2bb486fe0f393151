"""The report of a check: which chapters each medium has, and in what order."""

from collections.abc import Iterable, Sequence

from firecheck.models.results.review import Review
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters import annexes
from firecheck.reports.chapters.audit import audit_chapter
from firecheck.reports.chapters.body import Body
from firecheck.reports.chapters.common import footer, signature, variance_chapter, warnings
from firecheck.reports.chapters.conditions import condition_blocks
from firecheck.reports.chapters.finding_rows import condition_rows_chapter, finding_rows_chapter
from firecheck.reports.chapters.findings import FindingChapters
from firecheck.reports.chapters.outline import SECTIONS, Outline, as_defects
from firecheck.reports.chapters.references import References
from firecheck.reports.chapters.verdict import banner
from firecheck.reports.document import Block, Document, Filters, Medium, Paragraph, Section, Span, plain, soft, strong
from firecheck.reports.wording.wording import Wording


def document(review: Review, say: Wording, medium: Medium, office: Office) -> Document:
    outline = Outline(review)
    if medium == "terminal":
        return _for_terminal(outline, say)
    if medium == "sheet":
        return _for_sheets(outline, say, office, in_full=True)
    lettered, references = annexes.lettered_annexes(outline, say, medium)
    return _to_sign(Body(outline, say, medium, references), lettered, office)


def without_annexes(review: Review, say: Wording, medium: Medium, office: Office) -> Document:
    outline = Outline(review)
    if medium == "sheet":
        return _for_sheets(outline, say, office, in_full=False)
    return _to_sign(Body(outline, say, medium, References(say)), [], office)


def _to_sign(body: Body, lettered: list[Section], office: Office) -> Document:
    """The body, down to its signature, and then the annexes."""
    say, review = body.say, body.outline.review
    chapters = [*body.chapters(), _closing(body.outline, lettered, say, office)]
    for number, chapter in enumerate(chapters):
        chapter.anchor = f"chapter-{number}"
    chapters += lettered
    blocks: list[Block] = list(body.verdict())
    if body.medium == "screen":
        blocks.append(_filters(body.outline, chapters, say))
    return Document(
        say("title.check"),
        review.solution.name,
        [*blocks, *chapters],
        footer=footer(review.solution, say, review),
        contents=chapters,
    )


def _closing(outline: Outline, lettered: Sequence[Section], say: Wording, office: Office) -> Section:
    """The result again, since this may have a page to itself; what is attached or left out; and the signature."""
    word = strong(say("body.result", result=say(f"result.{outline.review.result}")))
    result = Paragraph(word, f" {outline.reason(say)}")
    attached = [Span(say("body.annexes" if lettered else "body.no-annexes"))]
    for annex in lettered:
        _, letter_and_title = annex.title
        attached += [Span(" "), Span(f"{letter_and_title.text}.", link=annex.anchor)]
    small_print = Paragraph(soft(f"{say('basis-key')} {say('body.lists-cut')}"), leads=True)
    return Section(
        say("body.section.signature"), [result, Paragraph(*attached, leads=True), small_print, signature(office, say)]
    )


def _filters(outline: Outline, chapters: Iterable[Section], say: Wording) -> Filters:
    """Only those that would leave something to see."""
    tags = {tag for chapter in chapters for tag in chapter.tags}
    verdicts: list[tuple[str, str]] = []
    for section in SECTIONS:
        if outline.sections[section]:
            groups = outline.sections[section]
            count = len(as_defects(groups) if section in ("fail", "review") else groups)
            verdicts.append((f"is-{section}", f"{say(f'section.{section}')} ({count})"))
    verdicts.append(("is-condition", f"{say('body.section.conditions')} ({len(as_defects(outline.conditions))})"))
    packs = [(f"pack-{index}", say.phrase(pack.title)) for index, pack in enumerate(outline.packs)]
    choices = []
    for title, options in ((say("filter.verdict"), verdicts), (say("filter.pack"), packs)):
        choices.append((title, say("filter.all"), [(tag, label) for tag, label in options if tag in tags]))
    return Filters(choices)


def _for_terminal(outline: Outline, say: Wording) -> Document:
    review = outline.review
    solution = review.solution
    findings = FindingChapters(outline, say, "terminal", {})
    conditions = condition_blocks(outline, say, References(say), with_ids=True)
    notice = [Paragraph(say("disclaimer")), Paragraph(say("body.lists-cut"))]
    blocks = [
        banner(outline, say),
        warnings(solution, say),
        findings.cards("fail"),
        variance_chapter(review, say, by_id=True),
        findings.cards("waived"),
        audit_chapter(review, say, "terminal"),
        findings.demands(),
        findings.wanted(),
        findings.cards("review"),
        findings.to_declare(),
        Section(say("body.section.conditions"), conditions),
        findings.declared(),
        findings.idle_declarations(),
        findings.cards("advice"),
        *annexes.workings(findings).values(),
        *annexes.settled_rules(findings).values(),
        *annexes.sources(outline, say).values(),
        Section(say("section.notice"), notice if review.packs else ()),
    ]
    return Document(say("title.check"), f"{solution.name} ({solution.file})", blocks)


def _for_sheets(outline: Outline, say: Wording, office: Office, *, in_full: bool) -> Document:
    """The first sheet is what is signed. In brief, the others hold only what is open."""
    review = outline.review
    findings = FindingChapters(outline, say, "sheet", {})
    sheets = {
        "warnings": warnings(review.solution, say),
        "fail": finding_rows_chapter(outline, say, in_full=in_full),
        "variances": variance_chapter(review, say, by_id=True),
        "wanted": findings.wanted(),
        "checklists": Body(outline, say, "sheet", References(say)).checklists(),
        "conditions": condition_rows_chapter(outline, say),
    }
    if in_full:
        calculations = annexes.calculations_of(outline, say, "sheet").chapters()
        sheets |= {
            "audit": audit_chapter(review, say, "sheet"),
            "declared": findings.declared(),
            "idle": findings.idle_declarations(),
            **annexes.workings(findings),
            **{f"calculation-{index}": chapter for index, chapter in enumerate(calculations)},
            **annexes.sources(outline, say),
        }
    sheets["record"] = annexes.record(review, say)
    names = {name: Span(say("body.sheet", title=plain(sheet.title))) for name, sheet in sheets.items()}
    body = Body(outline, say, "sheet", References(say, names | {"review": names["fail"]}))
    summary: list[Block] = list(body.verdict())
    for chapter in (body.failures(), body.points_to_review(), body.doubts()):
        summary.append(Section(chapter.title, chapter.blocks, "part"))
    summary.append(Paragraph(say("body.lists-cut") if in_full else f"{say('body.no-sheets')} {say('body.lists-cut')}"))
    blocks = [*summary, signature(office, say), *sheets.values()]
    return Document(say("title.check"), review.solution.name, blocks, footer=footer(review.solution, say, review))
