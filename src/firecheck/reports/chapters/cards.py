"""The body of a card: one rule's findings of one verdict, with its clause, its figures and its inputs."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from firecheck.models.phrase import capitalised
from firecheck.models.results.review import CONSISTENCY, Finding, Input
from firecheck.reports.chapters.outline import Group
from firecheck.reports.document import (
    Block,
    Bullets,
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

SHOWN: Mapping[Medium, int] = {"terminal": 6, "screen": 25, "paper": 25, "sheet": 25}
"""A rule shows this many findings, the least margin first, and names the rest."""
TRACED: Mapping[Medium, int] = {"terminal": 0, "screen": 25, "paper": 1, "sheet": 0}
"""And the inputs of this many. The JSON has them all."""


def element_of(finding: Finding) -> tuple[str, str]:
    """The list and the id by which a finding is linked to its drawing or its calculation."""
    if finding.rule.subjects == "scenarios":
        return "scenarios", finding.load_case or ""
    return finding.rule.subjects, finding.subject


def input_table(inputs: Iterable[Input], say: Wording, heading: str = "") -> Table:
    columns = [TableColumn(heading, share=5), TableColumn("", share=2), TableColumn("", share=4)]
    rows: list[list[Text]] = []
    for rule_input in inputs:
        title = say.input_title(rule_input)
        name: Text = say.input_name(rule_input)
        if say.lang == "en":
            name = (capitalised(title), Span(str(name), "code", below=True))
        rows.append([name, say.input_value(rule_input), soft(say.source(rule_input))])
    return Table(columns, rows, small=True)


class CardWriter:
    """Writes the bodies of cards, with as much detail as the medium has room for."""

    def __init__(self, say: Wording, medium: Medium, anchors: Mapping[tuple[str, str], str]) -> None:
        self.say = say
        self.medium = medium
        self.anchors = anchors

    def body(self, group: Group) -> Iterator[Block]:
        say, rule = self.say, group.rule
        if group.verdict in ("fail", "review"):
            most_shown = SHOWN[self.medium]
            most_traced = TRACED[self.medium]
        else:
            most_shown = 5
            most_traced = min(TRACED[self.medium], 1)
        shown = group.findings[:most_shown]
        if self.medium == "terminal":
            yield Paragraph(say.citation(rule.citation))
        else:
            yield Paragraph(soft(f"{say.citation(rule.citation)} · {say(f'level.{rule.level}')} · "), code(rule.id))
        if classes := say.classes(shown[0]):
            yield Paragraph(soft(f"{say('applies-by')}: {classes}"))
        yield from self._findings(shown, self._rest(group, most_shown))
        yield Paragraph(say.phrase(rule.note))
        is_review_item = group.verdict == "review" and not rule.comparison
        if rule.fix and (group.verdict == "fail" or is_review_item):
            heading = say("fix" if rule.comparison else "to-close")
            yield Paragraph(strong(f"{heading}: "), say.phrase(rule.fix))
        if most_traced:
            yield from self._traces(shown[:most_traced], with_subjects=len(shown) > 1)
            if len(group.findings) > most_traced:
                yield Paragraph(soft(say("body.inputs-left-out", n=len(group.findings) - most_traced)))

    def _rest(self, group: Group, most_shown: int) -> str:
        """It names the subjects of the findings that are not shown."""
        subjects = [finding.subject for finding in group.findings[most_shown:]]
        if not subjects:
            return ""
        return f"{self.say('more', n=len(subjects))}: {self.say.some(subjects, 8 * most_shown)}"

    def _findings(self, shown: Sequence[Finding], rest: str) -> Iterator[Block]:
        is_contradiction = shown[0].rule.pack == CONSISTENCY
        if not shown[0].required and not is_contradiction:
            if shown[0].subject != "building":
                yield Bullets([self._subject_list(shown, rest)])
        elif self.medium == "terminal" or is_contradiction:
            sentences = [self._sentence(finding) for finding in shown]
            if rest:
                sentences.append(rest)
            yield Bullets(sentences)
        else:
            yield self._comparison_table(shown)
            yield Paragraph(soft(rest))

    def _subject(self, finding: Finding) -> Span:
        return Span(self.say.subject(finding), link=self.anchors.get(element_of(finding), ""))

    def _subject_list(self, shown: Sequence[Finding], rest: str) -> Text:
        parts: list[str | Span] = []
        for finding in shown:
            if parts:
                parts.append(", ")
            parts.append(self._subject(finding))
        parts.append(f" {rest}".rstrip())
        return parts

    def _sentence(self, finding: Finding) -> Text:
        say = self.say
        sentence = f"{say.subject(finding)}: {say.figures(finding)}"
        if working := say.working(finding):
            return sentence, soft(f"{say('limit')} = {working}", below=True)
        return sentence

    def _comparison_table(self, findings: Sequence[Finding]) -> Table:
        say = self.say
        columns = [
            TableColumn(say("subject"), share=3),
            TableColumn(say("found"), share=2),
            TableColumn(say("required"), share=4),
            TableColumn(say("margin"), numeric=True),
        ]
        rows: list[list[Text]] = []
        for finding in findings:
            figures = finding.figures
            region = say.region(finding) if finding.region else ""
            actual = (strong(say.actual(figures)), soft(region, below=True))
            required = (say.required(figures), soft(say.working(finding), below=True))
            margin = (say.margin(figures), soft(say("marginal") if finding.marginal else "", below=True))
            rows.append([self._subject(finding), actual, required, margin])
        return Table(columns, rows)

    def _traces(self, findings: Sequence[Finding], *, with_subjects: bool) -> Iterator[Block]:
        """On paper the inputs of the first finding, and on a screen those of them all, folded away."""
        say = self.say
        if self.medium == "paper":
            heading = f"{say('inputs')}: {say.subject(findings[0])}" if with_subjects else say("inputs")
            yield from self._inputs(findings[0], heading)
            return
        blocks: list[Block] = []
        for finding in findings:
            blocks += self._inputs(finding, say.subject(finding) if with_subjects else "")
        yield Section(soft(say("inputs")), blocks, "part", folded=True)

    def _inputs(self, finding: Finding, heading: str) -> Iterator[Block]:
        yield input_table(finding.inputs, self.say, heading)
        if finding.needs:
            yield Paragraph(f"{self.say('needs')}: {self.say.needs(finding.needs)}")
