"""The report of a check: its first page, its chapters in order, and its record."""

from collections import defaultdict
from collections.abc import Iterator

from firecheck.models.results.review import Patch, Review
from firecheck.models.supporting.office import Office
from firecheck.models.version import __version__
from firecheck.reports.chapters import hydraulics, searches
from firecheck.reports.chapters.audit import audit_chapter
from firecheck.reports.chapters.calculation import Calculations
from firecheck.reports.chapters.common import (
    about,
    defaults,
    footer,
    packs_chapter,
    signature,
    variance_chapter,
    warnings,
)
from firecheck.reports.chapters.findings import SHOWN, Findings, element_of
from firecheck.reports.chapters.outline import SECTIONS, STANDINGS, Outline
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
    code,
    present,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording

LEADING = 5
"""How many failures the first page names."""


def banner(outline: Outline, say: Wording) -> Banner:
    review, counts = outline.review, outline.counts
    listed = "; ".join(f"{say(f'verdict.{each}').lower()} {counts[each]}" for each in STANDINGS if counts[each])
    lines = [f"{say('requirements')}: {listed}."] * bool(listed)
    lines += [say("unverified-count", n=outline.unverified, total=outline.decided)] * bool(outline.decided)
    if found := review.solution.project.origin.warnings:
        lines.append(say("warning-count", n=len(found)))
    lines += [say("cross-checked", n=review.cross_checked)] * (review.cross_checked is not None)
    return Banner(review.result, say(f"result.{review.result}"), outline.reason(say), lines)


def document(review: Review, say: Wording, medium: Medium, office: Office) -> Document:
    outline, solution = Outline(review), review.solution
    failing = [each.load_case for group in outline.sections["fail"] for each in group.findings[:1] if each.load_case]
    calculations = Calculations(solution, say, medium, failing) if medium != "terminal" else None
    figures, anchors = _drawings(outline, say) if medium in ("screen", "paper") else ([], {})
    found = Findings(outline, say, medium, anchors | (calculations.anchors if calculations else {}))
    idle = Section(say("section.idle"), [Bullets(map(say.idle, review.idle_declarations))])
    verdicts = [
        found.cards("fail"),
        variance_chapter(review, say),
        found.cards("waived"),
        audit_chapter(review, say, medium),
    ]
    verdicts += [
        found.demands(),
        found.wanted(),
        found.cards("review"),
        found.to_declare(),
        found.declared(),
        idle,
        found.cards("advice"),
    ]
    rest = [found.settled("missing", say("section.undecided")), found.settled("pass"), found.settled("not_applicable")]
    if medium == "sheet":
        verdicts, rest = [found.every_row(), verdicts[1], verdicts[3], found.wanted(), found.declared(), idle], []
    chapters = present(
        [
            warnings(solution, say),
            *verdicts,
            found.classifications(),
            searches.corrections(solution, say, medium),
            searches.chapter(solution, say),
            hydraulics.chapter(solution, say, with_needs=False),
            *(calculations.chapters() if calculations else ()),
            Section(say("section.drawings"), [Paragraph(soft(say("plan.key"))), *figures] if figures else ()),
            *rest,
            defaults(solution, say),
            packs_chapter(outline.packs, say),
            _record(review, say, office) if medium != "terminal" else None,
        ]
    )
    sections = [each for each in chapters if isinstance(each, Section)]
    for number, section in enumerate(sections):
        section.anchor, section.new_page = section.anchor or f"chapter-{number}", number == 0
    if medium == "terminal":
        ending = Section(say("section.notice"), [Paragraph(say("disclaimer"))] if review.packs else ())
        return Document(
            say("title.check"), f"{solution.name} ({solution.file})", [banner(outline, say), *chapters, ending]
        )
    blocks = [*_first_page(outline, say), _filters(outline, say) if medium == "screen" else None, *chapters]
    return Document(say("title.check"), solution.name, blocks, footer(solution, say, review), sections)


def _first_page(outline: Outline, say: Wording) -> Iterator[Block]:
    review, failures = outline.review, outline.sections["fail"]
    codes = [Span(say.edition(pack), below=True) for pack in review.packs]
    yield about(review.solution, say, (say("review-date"), review.date.isoformat()), (say("codes"), codes))
    yield banner(outline, say)
    entries = []
    for number, group in enumerate(failures[:LEADING], 1):
        first, others = group.findings[0], len(group.findings) - 1
        text = ": ".join(filter(None, (say.subject(first), say.figures(first)))) + f" ({say('more', n=others)})" * bool(
            others
        )
        title = Span(f"{number}. {say.phrase(group.rule.title)}", "strong", link=f"fail-{number}")
        entries.append(((title, soft(say.citation(group.rule.citation), below=True)), text))
    more = Paragraph(soft(say("more-failures", n=len(failures) - LEADING) if failures[LEADING:] else ""))
    yield Section(
        say("section.leading"), [Table([TableColumn("", share=1), TableColumn("", share=1)], entries), more], "part"
    )
    counts, keys = outline.counts, say.some([say.key(each.need) for each in outline.wanted], 3)
    open_points = [
        say(f"unchecked.{name}", n=counts[name], keys=keys)
        for name in ("missing", "review", "declared")
        if counts[name]
    ]
    omitted = [(strong(f"{say.phrase(pack.title)}: "), say.phrase(pack.omits)) for pack in review.packs if pack.omits]
    yield Section(
        say("section.unchecked"),
        [Table([TableColumn("", share=1)], ([each] for each in (*open_points, *omitted)), small=True)],
        "part",
    )
    yield Paragraph(soft(say("disclaimer")))


def _filters(outline: Outline, say: Wording) -> Filters:
    shown = [
        (f"is-{name}", f"{say(f'section.{name}')} ({len(found)})")
        for name in SECTIONS
        if (found := outline.sections[name])
    ]
    packs = [(f"pack-{i}", say.phrase(pack.title)) for i, pack in enumerate(outline.packs)]
    return Filters([(say("filter.verdict"), say("filter.all"), shown), (say("filter.pack"), say("filter.all"), packs)])


def _drawings(outline: Outline, say: Wording) -> tuple[list[Figure], dict[tuple[str, str], str]]:
    from firecheck.reports.drawings.plans import Atlas

    failing: dict[tuple[str, str], list[int]] = defaultdict(list)
    regions: dict[str, list[tuple[str, Patch]]] = defaultdict(list)
    for number, group in enumerate(outline.sections["fail"], 1):
        for finding in group.findings:
            failing[element_of(finding)].append(number)
            if finding.rule.subjects == "floors":
                title = f"({number}) {say.phrase(group.rule.title)}"
                regions[finding.subject] += [(title, patch) for patch in finding.region]
    groups = (group for groups in outline.sections.values() for group in groups)
    linked = (element_of(each) for group in groups for each in group.findings[: SHOWN["screen"]])
    atlas = Atlas(
        outline.review.solution, say, failing, linked, {floor: found for floor, found in regions.items() if found}
    )
    return atlas.figures, atlas.anchors


def _record(review: Review, say: Wording, office: Office) -> Section:
    files = [(say("record.input"), *each) for each in review.input_files] + [
        (say("record.pack"), *each) for each in review.pack_files
    ]
    rows = (((soft(f"{kind}: "), file), code(digest)) for kind, file, digest in files)
    table = Table([TableColumn(say("file"), share=2), TableColumn("SHA-256", share=3.6)], rows, small=True)
    made = Paragraph(say("record.made", version=__version__, date=review.date.isoformat()))
    return Section(say("section.record"), [made, table, signature(office, say)])
