"""The chapters behind the body of a check's report: traces, calculations, plans, lists and the record."""

from collections.abc import Mapping
from string import ascii_uppercase

from firecheck.models.results.review import Review
from firecheck.models.version import __version__
from firecheck.reports.chapters import hydraulics, searches
from firecheck.reports.chapters.audit import audit_chapter
from firecheck.reports.chapters.calculation import Calculations
from firecheck.reports.chapters.common import defaults, packs_chapter, warnings
from firecheck.reports.chapters.confirmations import confirmations_chapter
from firecheck.reports.chapters.findings import FindingChapters
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.chapters.references import References
from firecheck.reports.document import Medium, Paragraph, Section, Span, Table, TableColumn, Text, code, plain, soft
from firecheck.reports.wording.wording import Wording


def lettered_annexes(outline: Outline, say: Wording, medium: Medium) -> tuple[list[Section], References]:
    """The annexes of a screen or of paper, and the names by which the body refers to them."""
    from firecheck.reports.chapters.plan_figures import plan_figures

    calculations = calculations_of(outline, say, medium)
    figures, anchors = plan_figures(outline, say)
    anchors = anchors | calculations.anchors
    findings = FindingChapters(outline, say, medium, anchors)
    chapters = {
        "fail": findings.cards("fail", say("annex.fail")),
        "waived": findings.cards("waived"),
        "audit": audit_chapter(outline.review, say, medium),
        "review": findings.cards("review", say("annex.review")),
        "warnings": warnings(outline.review.solution, say),
        "demands": findings.demands(),
        "wanted": findings.wanted(),
        "to-declare": findings.to_declare(),
        "declared": findings.declared(),
        "idle": findings.idle_declarations(),
        "conditions": findings.conditions(),
        "advice": findings.cards("advice"),
        **workings(findings),
        **{f"calculation-{index}": chapter for index, chapter in enumerate(calculations.chapters())},
        "drawings": Section(say("section.drawings"), [Paragraph(soft(say("plan.key"))), *figures] if figures else ()),
        **settled_rules(findings),
        **sources(outline, say),
        "record": record(outline.review, say),
    }
    annexes = {name: chapter for name, chapter in chapters.items() if chapter and chapter.blocks}
    return list(annexes.values()), References(say, _letter(annexes, say), anchors)


def _letter(annexes: Mapping[str, Section], say: Wording) -> dict[str, Span]:
    """Puts a letter in the title of each, and gives the words that refer to it."""
    names = {}
    for index, (name, annex) in enumerate(annexes.items()):
        rounds, position = divmod(index, len(ascii_uppercase))
        letter = ascii_uppercase[position] * (rounds + 1)
        annex.title = (Span(f"{say('annex')} "), Span(f"{letter}. {plain(annex.title)}"))
        annex.anchor = f"annex-{letter.lower()}"
        annex.new_page = index == 0
        names[name] = Span(say("annex.name", letter=letter), link=annex.anchor)
    return names


def calculations_of(outline: Outline, say: Wording, medium: Medium) -> Calculations:
    """Among them, the load case behind the worst finding of each rule that fails."""
    worst_findings = [group.findings[0] for group in outline.sections["fail"]]
    failing_cases = [finding.load_case for finding in worst_findings if finding.load_case]
    return Calculations(outline.review.solution, say, medium, failing_cases)


def workings(findings: FindingChapters) -> dict[str, Section]:
    """What was worked out on the way to the findings."""
    solution, say = findings.outline.review.solution, findings.say
    return {
        "classifications": findings.classifications(),
        "corrections": searches.corrections(solution, say, findings.medium),
        "searches": searches.chapter(solution, say),
        "hydraulics": hydraulics.chapter(solution, say, with_needs=False),
    }


def settled_rules(findings: FindingChapters) -> dict[str, Section | None]:
    return {
        "missing": findings.settled("missing", findings.say("section.undecided")),
        "pass": findings.settled("pass"),
        "not_applicable": findings.settled("not_applicable"),
    }


def sources(outline: Outline, say: Wording) -> dict[str, Section]:
    return {
        "defaults": defaults(outline.review.solution, say),
        "packs": packs_chapter(outline.packs, say),
        "confirmations": confirmations_chapter(outline.review.packs, say),
    }


def record(review: Review, say: Wording) -> Section:
    rows: list[list[Text]] = []
    for kind, digests in ((say("record.input"), review.input_files), (say("record.pack"), review.pack_files)):
        for digest in digests:
            file = (soft(f"{kind}: "), digest.file)
            rows.append([file, code(digest.sha256)])
    table = Table([TableColumn(say("file"), share=2), TableColumn("SHA-256", share=3.6)], rows, small=True)
    made_by = Paragraph(say("record.made", version=__version__, date=review.date.isoformat()))
    return Section(say("section.record"), [made_by, table])
