"""A review's findings for a spreadsheet: one row for each finding that applies."""

from collections.abc import Iterable, Iterator

from firecheck.models.results.review import Finding
from firecheck.reports.chapters.cards import SHOWN
from firecheck.reports.chapters.conditions import later_stages
from firecheck.reports.chapters.outline import SECTIONS, Group, Outline
from firecheck.reports.document import Block, Paragraph, Section, Span, Table, Text
from firecheck.reports.wording.wording import Wording

SHEET_ROWS = 500
"""Of each rule, in a spreadsheet. Failures are all listed."""
_HEADINGS = (
    *("verdict", "rule", "title", "level", "clause", "basis", "subject"),
    *("found", "required", "limit", "margin", "unit", "needs", "fix", "inputs", "body.stage", "body.party"),
)
_APPLICABLE = tuple(section for section in SECTIONS if section != "not_applicable")
_OPEN = ("fail", "waived", "missing", "review", "to-declare")


def finding_rows_chapter(outline: Outline, say: Wording, *, in_full: bool) -> Section:
    return Section(say("section.findings"), _sheet(outline, _APPLICABLE if in_full else _OPEN, say))


def condition_rows_chapter(outline: Outline, say: Wording) -> Section:
    """The findings of later stages, each with its verdict as the project stands."""
    blocks = [Paragraph(say("body.close.conditions")), *_sheet(later_stages(outline), _APPLICABLE, say)]
    return Section(say("body.section.conditions"), blocks if outline.review.conditions else ())


def _sheet(outline: Outline, sections: Iterable[str], say: Wording) -> list[Block]:
    rows: list[tuple[Text, ...]] = []
    finding_count = 0
    for section in sections:
        for group in outline.sections[section]:
            rows += _rows(group, section, say)
            finding_count += len(group.findings)
    note = say("sheet-rows", n=SHEET_ROWS, traced=SHOWN["sheet"])
    if finding_count > len(rows):
        note += f" {say('body.rows-left-out', n=finding_count - len(rows))}"
    return [Paragraph(note), Table([say(name) for name in _HEADINGS], rows, small=True)]


def _rows(group: Group, section: str, say: Wording) -> Iterator[tuple[Text, ...]]:
    rule = group.rule
    rule_cells = (
        rule.id,
        say.phrase(rule.title),
        say(f"level.{rule.level}"),
        say.clause(rule.citation),
        say.basis(rule.citation),
    )
    findings = group.findings if section in ("fail", "waived") else group.findings[:SHEET_ROWS]
    for index, finding in enumerate(findings):
        figures = finding.figures
        status = section if section in ("waived", "declared") else finding.verdict
        is_traced = finding.verdict == "fail" or index < SHOWN["sheet"]
        margin, _, unit = say.margin(figures).partition(" ")
        yield (
            say(f"verdict.{status}"),
            *rule_cells,
            say.subject(finding),
            say.actual(figures),
            say.required(figures),
            say.working(finding) if is_traced else "",
            Span(margin, number=float(margin)) if margin else "",
            unit,
            say.needs(finding.needs),
            say.phrase(rule.fix) if finding.is_open else "",
            _inputs(finding, say) if is_traced else "",
            say.choice(rule.stage),
            say.choice(rule.party),
        )


def _inputs(finding: Finding, say: Wording) -> str:
    return "; ".join(
        f"{say.input_name(rule_input)} = {say.input_value(rule_input)} ({say.source(rule_input)})"
        for rule_input in finding.inputs
    )
