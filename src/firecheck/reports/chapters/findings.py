"""The chapters that hold a review's findings, rule by rule."""

from collections.abc import Iterable, Iterator, Mapping
from string import ascii_lowercase

from firecheck.models.results.review import Classification
from firecheck.reports.chapters.cards import CardWriter, input_table
from firecheck.reports.chapters.conditions import later_stages
from firecheck.reports.chapters.outline import SECTIONS, Group, Outline, as_defects, status_of
from firecheck.reports.chapters.wanted import unsized_blocks, wanted_blocks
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

_NUMBERED_IN_BODY = ("fail", "review")


def filter_tags(outline: Outline, section: str, groups: Iterable[Group]) -> list[str]:
    """What the filters of the HTML report select by."""
    pack_ids = [pack.id for pack in outline.packs]
    return [f"is-{section}", *(f"pack-{pack_ids.index(group.rule.pack)}" for group in groups)]


class FindingChapters:
    """Makes a chapter of each section of an outline, in the shape that suits the medium."""

    def __init__(self, outline: Outline, say: Wording, medium: Medium, anchors: Mapping[tuple[str, str], str]) -> None:
        self.outline = outline
        self.say = say
        self.medium = medium
        self._card_writer = CardWriter(say, medium, anchors)

    def cards(self, section: str, title: str = "") -> Section:
        cards: list[Section] = []
        for label, anchor, group in self._numbered(section):
            heading = self.say.phrase(group.rule.title)
            if self.medium == "terminal" or section in _NUMBERED_IN_BODY:
                heading = f"{label}. {heading}"
            if self.medium == "terminal":
                heading += f" [{group.rule.id}]"
            card = Section(
                heading,
                self._card_writer.body(group),
                "card",
                tone=group.verdict if section == "fail" else "review",
                anchor=anchor,
                tags=self._tags(section, [group]),
            )
            cards.append(card)
        return self._chapter(section, cards, title)

    def _numbered(self, section: str) -> Iterator[tuple[str, str, Group]]:
        """Each rule with its label and its anchor. The rules of one defect share its number, as 3a and 3b."""
        groups = self.outline.sections[section]
        if section in _NUMBERED_IN_BODY:
            items = [defect.groups for defect in as_defects(groups)]
        else:
            items = [[group] for group in groups]
        first = len(self.outline.defects) + 1 if section == "review" else 1
        for number, alike in enumerate(items, first):
            for index, group in enumerate(alike):
                label = f"{number}{ascii_lowercase[index]}" if len(alike) > 1 else str(number)
                yield label, f"{section}-{label if index else number}", group

    def conditions(self) -> Section:
        """Every rule of a later stage, advice too, as the project stands. Those in dispute are traced."""
        say = self.say
        later = later_stages(self.outline)
        groups: list[Group] = []
        texts: list[Text] = []
        for section in SECTIONS:
            for group in later.sections[section]:
                worst = group.findings[0]
                state = f"{say(f'verdict.{status_of(worst)}')} ({say(f'level.{group.rule.level}')})"
                figures = say.needs(worst.needs) or say.figures(worst)
                groups.append(group)
                texts.append((strong(state), Span(figures, below=True), soft(self._subjects(group), below=True)))
        table = self._rule_table(groups, say("verdict"), texts)
        cards = [self._condition_card(group) for group in (*later.sections["fail"], *later.sections["review"])]
        return Section(say("annex.conditions"), [*cards, table], tags=filter_tags(self.outline, "condition", groups))

    def _condition_card(self, group: Group) -> Section:
        title = self.say.phrase(group.rule.title)
        tags = self._tags("condition", [group])
        return Section(title, self._card_writer.body(group), "card", tone="review", tags=tags)

    def idle_declarations(self) -> Section:
        return Section(self.say("section.idle"), [Bullets(map(self.say.idle, self.outline.review.idle_declarations))])

    def demands(self) -> Section:
        say = self.say
        entries: list[Text] = []
        for finding in self.outline.demands:
            title = say.phrase(finding.rule.title)
            source = soft(say.citation(finding.rule.citation), below=True)
            if finding.required:
                entries.append((f"{title}: ", strong(say.required(finding.figures)), source))
            else:
                entries.append((title, source))
        return Section(say("section.demands"), [Bullets(entries)])

    def wanted(self) -> Section:
        blocks = wanted_blocks(self.outline.wanted, self.say, self.medium)
        blocks += unsized_blocks(self.outline.review.solution.project, self.say, self.medium)
        return self._chapter("missing", blocks)

    def to_declare(self) -> Section:
        say = self.say
        groups = self.outline.sections["to-declare"]
        blocks: list[Block] = [Paragraph(soft(say("how-to-declare")))]
        if self.medium == "terminal":
            blocks.append(Bullets(self._to_declare_entry(group) for group in groups))
        elif self.medium == "screen":
            blocks += self._folded_cards("to-declare")
        else:
            notes = [(say.phrase(group.rule.note), soft(self._subjects(group), below=True)) for group in groups]
            blocks.append(self._rule_table(groups, say("to-confirm"), notes))
        return self._chapter("to-declare", blocks)

    def declared(self) -> Section:
        groups = self.outline.sections["declared"]
        if self.medium == "terminal":
            entries = [(*self._rule_name(group), *self._declarations(group)) for group in groups]
            return self._chapter("declared", [Bullets(entries)])
        declarations = [self._declarations(group) for group in groups]
        return self._chapter("declared", [self._rule_table(groups, self.say("declaration"), declarations)])

    def classifications(self) -> Section:
        say = self.say
        classifications = self.outline.review.classifications
        blocks: list[Block]
        if self.medium == "screen":
            blocks = [_classification_card(classification, say) for classification in classifications]
        else:
            blocks = [Bullets(_classification_entry(classification, say) for classification in classifications)]
        return Section(say("section.classifications"), blocks)

    def settled(self, section: str, title: str = "") -> Section | None:
        """Those that ask for no action of their own."""
        say = self.say
        groups = self.outline.sections[section]
        if self.medium == "screen":
            return self._chapter(section, self._folded_cards(section), title, folded=True)
        if self.medium == "paper" and section == "pass":
            nearest = [group.findings[0] for group in groups]
            passed = say("verdict.pass").lower()
            texts = [f"{say.subject(finding)}: {say.figures(finding) or passed}" for finding in nearest]
            return self._chapter(section, [self._rule_table(groups, say("nearest-limit"), texts)])
        if self.medium == "paper" or section == "pass":
            rule_ids = ", ".join(group.rule.id for group in groups)
            return self._chapter(section, [Paragraph(code(rule_ids))], title)
        return None

    def _chapter(self, section: str, blocks: Iterable[Block], title: str = "", *, folded: bool = False) -> Section:
        groups = self.outline.sections[section]
        title = title or self.say(f"section.{section}")
        if folded:
            title += f" ({len(groups)})"
        return Section(title, blocks if groups else (), tags=self._tags(section, groups), folded=folded)

    def _tags(self, section: str, groups: Iterable[Group]) -> list[str]:
        return filter_tags(self.outline, section, groups)

    def _folded_cards(self, section: str) -> Iterator[Section]:
        say = self.say
        for group in self.outline.sections[section]:
            details = [say.phrase(group.rule.citation.document)]
            if len(group.findings) > 1:
                details.append(say("checks", n=len(group.findings)))
            if margin := say.margin(group.findings[0].figures):
                details.append(f"{say('least-margin')} {margin}")
            title = (say.phrase(group.rule.title), soft(" " + " · ".join(details)))
            body = self._card_writer.body(group)
            yield Section(title, body, "card", tone=group.verdict, tags=self._tags(section, [group]), folded=True)

    def _rule_name(self, group: Group) -> list[Span]:
        rule = group.rule
        title = self.say.phrase(rule.title)
        if self.medium == "terminal":
            return [Span(f"{title} [{rule.id}]")]
        return [Span(title), soft(f"{self.say.citation(rule.citation)} · ", below=True), code(rule.id)]

    def _rule_table(self, groups: Iterable[Group], heading: str, texts: Iterable[Text]) -> Table:
        """Each group's rule, with its text beside it."""
        columns = [TableColumn(self.say("rule"), share=1), TableColumn(heading, share=1)]
        rows = [(self._rule_name(group), text) for group, text in zip(groups, texts, strict=True)]
        return Table(columns, rows, small=True)

    def _subjects(self, group: Group) -> str:
        if group.findings[0].subject == "building":
            return ""
        return self.say.some([finding.subject for finding in group.findings], 5)

    def _to_declare_entry(self, group: Group) -> Text:
        spans = self._rule_name(group)
        if subjects := self._subjects(group):
            spans.append(Span(f": {subjects}"))
        spans.append(soft(f"{self.say.phrase(group.rule.note)} {self.say.citation(group.rule.citation)}", below=True))
        return spans

    def _declarations(self, group: Group) -> list[Span]:
        declarations = dict.fromkeys(finding.declared for finding in group.findings if finding.declared)
        spans: list[Span] = []
        for declaration in declarations:
            subject = f"{declaration.subject}: " if declaration.subject else ""
            spans.append(Span(subject + self.say.declared(declaration), below=True))
        return spans


def _classification_title(classification: Classification, say: Wording) -> tuple[str, Span]:
    name = say.phrase(classification.title)
    if classification.subject != "building":
        name += f" ({classification.subject})"
    return f"{name}: ", strong(say.phrase(classification.label) or say.choice(classification.value))


def _classification_entry(classification: Classification, say: Wording) -> Text:
    return *_classification_title(classification, say), soft(say.citation(classification.citation), below=True)


def _classification_card(classification: Classification, say: Wording) -> Section:
    blocks: list[Block] = [
        Paragraph(soft(say.citation(classification.citation))),
        input_table(classification.inputs, say),
    ]
    if classification.needs:
        blocks.append(Paragraph(f"{say('needs')}: {say.needs(classification.needs)}"))
    return Section(_classification_title(classification, say), blocks, "part", folded=True)
