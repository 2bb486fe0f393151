"""The parts of a check's brief text. Each comes in several lengths, the fullest first."""

from collections.abc import Sequence
from itertools import chain

from firecheck.reports.chapters.audit import audit_openings
from firecheck.reports.chapters.defects import remedy_of
from firecheck.reports.chapters.next_step import are_rows_alone
from firecheck.reports.chapters.outline import Defect, Group, Outline, as_defects
from firecheck.reports.chapters.searches import corrections
from firecheck.reports.document import Block, Bullets, Paragraph, Section
from firecheck.reports.wording.wording import Wording

Lengths = list[Section]
"""One part, from the fullest way to say it to the shortest."""
_NAMED = 3
"""So many elements, keys or points are named where there is little room."""


def warnings_part(outline: Outline, say: Wording) -> Lengths:
    """Those that bar `complies` come first."""
    review = outline.review
    doubts = review.doubts
    problems = sorted(review.solution.project.origin.warnings, key=lambda problem: problem not in doubts)
    texts = [problem.describe(say.lang) for problem in problems]
    texts += [say.idle(idle) for idle in review.idle_declarations]
    return [Section(say("section.warnings"), [_first(texts, most, say)]) for most in (8, 4, 2, 1)]


def failures_part(outline: Outline, say: Wording) -> Lengths:
    """No failure is left out, however little room there is."""
    return _defects_part(say("section.fail"), outline.defects, say)


def failing_conditions_part(outline: Outline, say: Wording) -> Lengths:
    failing = outline.conditions_that_fail
    return _defects_part(say("brief.failing-conditions"), failing, say)


def audit_part(outline: Outline, say: Wording) -> Lengths:
    """The first wrong row of each submitted calculation."""
    openings = audit_openings(outline.review, say)
    title = say("section.audit")
    return [Section(title, chain.from_iterable(openings[:most])) for most in (len(openings), 1, 0)]


def variances_part(outline: Outline, say: Wording) -> Lengths:
    """Every variance is named, whether or not it holds."""
    uses = outline.review.variances
    states = [f"{use.variance.rule}: {say(f'variance.{use.state}')}" for use in uses]
    with_reasons = [f"{state}. {use.variance.reason}" for state, use in zip(states, uses, strict=True)]
    title = say("section.variances")
    return [Section(title, [Bullets(with_reasons)]), Section(title, [Paragraph("; ".join(states))])]


def corrections_part(outline: Outline, say: Wording) -> Lengths:
    """The stated values that the rest of the project overruled."""
    solution = outline.review.solution
    in_full = corrections(solution, say, "terminal")
    if not solution.corrections:
        return [in_full]
    count = Paragraph(say("brief.corrections", n=len(solution.corrections)))
    return [in_full, Section(say("section.corrections"), [count])]


def demands_part(outline: Outline, say: Wording) -> Lengths:
    """What the codes ask of a building whose systems are not yet designed."""
    if outline.review.solution.project.pipes:
        return [Section("", ())]
    demands = []
    for finding in outline.demands:
        figure = say.required(finding.figures) if finding.required else ""
        demands.append(": ".join(filter(None, (say.cited(finding.rule), figure))))
    lengths = [Section(say("section.demands"), [_first(demands, most, say)]) for most in (100, 12, 6, _NAMED)]
    return [*lengths, Section("", ())]


def to_review_part(outline: Outline, say: Wording) -> Lengths:
    defects = as_defects(outline.sections["review"])
    if not defects:
        return [Section("", ())]
    title = say("section.review")
    closing = Paragraph(say("brief.how-to-check-rows" if are_rows_alone(outline) else "brief.how-to-review"))
    lengths = [Section(title, [*part.blocks, closing]) for part in _defects_part(title, defects, say)[1:]]
    return [*lengths, Section(title, [Paragraph(say.some(_titles(defects, say), _NAMED, "; ")), closing])]


def awaited_part(outline: Outline, say: Wording) -> Lengths:
    """What is to be signed, the conditions of approval, and the recommendations."""
    lists: dict[str, list[str]] = {}
    for party, groups in outline.checklists.items():
        lists[say("brief.checklist", party=say.choice(party))] = [say.phrase(group.rule.title) for group in groups]
    lists[say("brief.conditions")] = _titles(as_defects(group for group in outline.conditions if not group.fails), say)
    lists[say("section.advice")] = _titles(as_defects(outline.sections["advice"]), say)
    counted = {f"{name} ({len(titles)})": titles for name, titles in lists.items() if titles}
    title = say("brief.awaited")
    lengths = []
    for most in (100, _NAMED, 1):
        entries = [f"{name}: {say.some(titles, most, '; ')}" for name, titles in counted.items()]
        lengths.append(Section(title, [Bullets(entries)]))
    return [*lengths, Section(title, [Paragraph("; ".join(counted))])]


def hydraulics_part(outline: Outline, say: Wording) -> Lengths:
    """The case with the least pressure to spare, unless one that waits for data could have less."""
    solution = outline.review.solution
    solved = [case for case in solution.scenarios if case.demand and case.spare_pressure is not None]
    is_all_known = not any(part.needs for part in solution.scenarios) and not any(
        part.needs for part in solution.searches
    )
    if not solved or not is_all_known:
        return [Section("", ())]
    case = min(solved, key=lambda case: case.spare_pressure or 0.0)
    assert case.demand is not None
    text = say(
        "brief.least-margin",
        case=say.case(case.id),
        flow=say.quantity(case.demand.flow, "flow"),
        pressure=say.quantity(case.demand.pressure, "pressure"),
        at=case.demand.at,
        spare=say.quantity(case.spare_pressure or 0.0, "pressure", 3),
    )
    return [Section(say("section.hydraulics"), [Paragraph(text)]), Section("", ())]


def _first(texts: Sequence[str], most: int, say: Wording) -> Bullets:
    rest = len(texts) - most
    return Bullets(texts if rest <= 0 else [*texts[:most], say("more", n=rest)])


def _titles(defects: Sequence[Defect], say: Wording) -> list[str]:
    return [say.phrase(defect.title) for defect in defects]


def _defects_part(title: str, defects: Sequence[Defect], say: Wording) -> Lengths:
    with_remedies: list[Block] = []
    with_figures: list[Block] = []
    with_one_figure: list[Block] = []
    named: list[Block] = []
    for number, defect in enumerate(defects, 1):
        rule_ids = ", ".join(dict.fromkeys(group.rule.id for group in defect.groups))
        heading = f"{number}. {say.phrase(defect.title)} [{rule_ids}]"
        heading += say.difference_flag(group.rule for group in defect.groups)
        clauses = "; ".join(dict.fromkeys(say.brief(group.rule.citation) for group in defect.groups))
        figures = _figures(defect.groups, say)
        remedy = remedy_of(defect, say)
        shown = _first(figures, _NAMED, say)
        with_remedies.append(Section(heading, [Paragraph(clauses), shown, Paragraph(remedy)], "card"))
        with_figures.append(Section(heading, [Paragraph(clauses), _first(figures, 1, say)], "card"))
        with_one_figure.append(Section(heading, [Paragraph(say.some(figures, 1, "; ") or clauses)], "card"))
        named.append(Paragraph(heading))
    return [Section(title, blocks) for blocks in (with_remedies, with_figures, with_one_figure, named)]


def _figures(groups: Sequence[Group], say: Wording) -> list[str]:
    """A sentence for each rule: its worst element with its figures, and the others by name if theirs are the same."""
    sentences = []
    for group in groups:
        worst, *others = group.findings
        figures = say.figures(worst)
        if worst.subject == "building" and not figures:
            continue
        sentence = ": ".join(filter(None, (say.subject(worst), figures)))
        are_alike = len(others) <= _NAMED and all(say.figures(other) == figures for other in others)
        if others and are_alike and worst.rule.subjects != "scenarios":
            sentence += f" ({say('brief.also', names=', '.join(other.subject for other in others))})"
        elif others:
            sentence += f" ({say('more', n=len(others))})"
        sentences.append(sentence)
    return list(dict.fromkeys(sentences))
