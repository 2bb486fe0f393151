"""A defect as one item: its figures, its clauses and its remedy, with what is identical said once."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from firecheck.models.results.review import AUDIT, Finding, RuleInfo
from firecheck.reports.chapters.cards import element_of
from firecheck.reports.chapters.outline import Defect, Group, Outline
from firecheck.reports.chapters.references import References
from firecheck.reports.document import Block, Bullets, Line, Paragraph, Span, line, plain, soft, strong
from firecheck.reports.wording.repeats import said_once
from firecheck.reports.wording.wording import Wording


class Caps(NamedTuple):
    """How much an item may say of one rule."""

    figures: int
    """Lines, each with figures of its own."""
    elements: int
    """On one line."""
    names: int
    """Of the elements that are on no line."""


def how_reviews_close(outline: Outline, say: Wording, report: str) -> str:
    """In the words of the `body` or the `letter`. A doubt on a calculation's row is no matter for a variance."""
    packs = {group.rule.pack for group in outline.sections["review"]}
    on_design, on_rows = say(f"{report}.close.review"), say(f"{report}.close.audit")
    if AUDIT not in packs:
        return on_design
    return on_rows if packs == {AUDIT} else f"{on_rows} {say(f'{report}.close.other-reviews')}"


def remedy_of(defect: Defect, say: Wording) -> str:
    """Each rule's, but for one that another already spells out."""
    return said_once(say.phrase(group.rule.fix) for group in defect.groups)


class DefectWriter:
    """Writes the text of failures and of points to review. `annex` is where their findings are listed in full."""

    def __init__(self, say: Wording, references: References, annex: str, caps: Caps) -> None:
        self.say = say
        self.references = references
        self.annex = annex
        self.caps = caps

    def findings(self, defect: Defect) -> Iterator[Block]:
        """Rules that find the same figures on the same elements share them, and each is cited."""
        rules_by_lines: dict[tuple[Line, ...], list[RuleInfo]] = defaultdict(list)
        for group in defect.groups:
            rules_by_lines[self.figure_lines(group)].append(group.rule)
        for lines, rules in rules_by_lines.items():
            if len(rules_by_lines) > 1:  # the shared title does not say what these figures are of
                yield Paragraph(soft(f"{self.say.phrase(rules[0].title)}:"), leads=True)
            yield Paragraph(*lines[0]) if len(lines) == 1 else Bullets(lines)
            clauses = dict.fromkeys(self.say.citation(rule.citation) for rule in rules)
            yield Paragraph(strong(f"{self.say('letter.basis')}: "), "; ".join(clauses))

    def notes(self, defect: Defect) -> str:
        return said_once(self.say.phrase(group.rule.note) for group in defect.groups)

    def figure_lines(self, group: Group) -> tuple[Line, ...]:
        """A line for each set of elements with the same figures, the worst first."""
        alike: dict[tuple[str, str | None, str | None], list[Finding]] = {}
        rest: list[Finding] = []
        for index, finding in enumerate(group.findings):
            key = self.say.figures(finding), finding.scenario, finding.load_case
            if key not in alike and len(alike) == self.caps.figures:
                rest += group.findings[index:]
                break
            shown = alike.setdefault(key, [])
            if len(shown) < self.caps.elements:
                shown.append(finding)
            else:
                rest.append(finding)
        lines = [self._line(findings, figures) for (figures, _, _), findings in alike.items()]
        if rest:
            lines.append(line(self._rest(rest)))
        return tuple(text for text in lines if plain(text))

    def _line(self, findings: Sequence[Finding], figures: str) -> Line:
        if findings[0].subject == "building" and not figures:
            return ()
        spans: list[Span] = []
        in_case = ""
        for finding in findings:
            if spans:
                spans.append(Span(f" {self.say('body.and')} " if finding is findings[-1] else ", "))
            name, in_case = self._name_and_case(finding)
            spans.append(Span(name, link=self.references.elements.get(element_of(finding), "")))
        return line([*spans, in_case, f": {figures}" if figures else ""])

    def _name_and_case(self, finding: Finding) -> tuple[str, str]:
        """Apart, so that several elements can share the words for their load case."""
        whole = self.say.subject(finding)
        name = self.say.subject(replace(finding, scenario=None, load_case=None))
        return (name, whole.removeprefix(name)) if whole.startswith(name) else (whole, "")

    def _rest(self, findings: Sequence[Finding]) -> Span:
        if not self.caps.names:
            return soft(self.references.more(len(findings), self.annex))
        names = self.say.some([finding.subject for finding in findings], self.caps.names)
        return Span(f"{self.say('more', n=len(findings))}: {names}")
