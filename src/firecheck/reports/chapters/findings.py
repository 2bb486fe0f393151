"""A review's findings, rule by rule."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from firecheck.models.results.review import Finding, Input
from firecheck.reports.chapters.outline import SECTIONS, Group, Outline, Wanted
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
SHEET_ROWS = 500
"""Of each rule, in a spreadsheet. Failures are all listed."""


def element_of(finding: Finding) -> tuple[str, str]:
    return finding.rule.subjects, finding.load_case or "" if finding.rule.subjects == "scenarios" else finding.subject


class Findings:
    def __init__(self, outline: Outline, say: Wording, medium: Medium, anchors: Mapping[tuple[str, str], str]) -> None:
        self.outline, self.say, self.medium, self.anchors = outline, say, medium, anchors
        self._packs = {pack.id: f"pack-{i}" for i, pack in enumerate(outline.packs)}

    def tags(self, section: str, groups: Iterable[Group]) -> list[str]:
        return [f"is-{section}", *(self._packs[group.rule.pack] for group in groups)]

    def chapter(
        self, section: str, blocks: Iterable[Block | None], title: str = "", *, folded: bool = False
    ) -> Section:
        groups = self.outline.sections[section]
        title = (title or self.say(f"section.{section}")) + (f" ({len(groups)})" if folded else "")
        return Section(title, blocks if groups else (), tags=self.tags(section, groups), folded=folded)

    def cards(self, section: str) -> Section:
        def card(number: int, group: Group) -> Section:
            title = f"{number}. {self.say.phrase(group.rule.title)}"
            title += f" [{group.rule.id}]" if self.medium == "terminal" else ""
            tone, tags = group.verdict if section == "fail" else "review", self.tags(section, [group])
            return Section(title, self._body(group), "card", tone=tone, anchor=f"{section}-{number}", tags=tags)

        return self.chapter(section, (card(*each) for each in enumerate(self.outline.sections[section], 1)))

    def _folded_cards(self, section: str) -> Iterator[Section]:
        say = self.say
        for group in self.outline.sections[section]:
            margin = say.margin(group.findings[0].figures)
            about = [say.phrase(group.rule.citation.document)]
            about += [say("checks", n=len(group.findings))] * bool(group.findings[1:])
            about += [f"{say('least-margin')} {margin}"] * bool(margin)
            title = say.phrase(group.rule.title), soft(" " + " · ".join(about))
            yield Section(
                title, self._body(group), "card", tone=group.verdict, tags=self.tags(section, [group]), folded=True
            )

    def _subject(self, finding: Finding) -> Span:
        return Span(self.say.subject(finding), link=self.anchors.get(element_of(finding), ""))

    def _body(self, group: Group) -> Iterator[Block]:
        say, rule, most = self.say, group.rule, SHOWN[self.medium]
        most = most if group.verdict in ("fail", "review") else 5
        shown, rest = group.findings[:most], [each.subject for each in group.findings[most:]]
        if self.medium == "terminal":
            yield Paragraph(say.citation(rule.citation))
        else:
            yield Paragraph(soft(f"{say.citation(rule.citation)} · {say(f'level.{rule.level}')} · "), code(rule.id))
        if chain := say.classes(shown[0]):
            yield Paragraph(soft(f"{say('applies-by')}: {chain}"))
        more = f"{say('more', n=len(rest))}: {say.some(rest, 8 * most)}" if rest else ""
        if not shown[0].required:
            named = [part for each in shown for part in (", ", self._subject(each))][1:]
            yield Bullets([[*named, f" {more}".rstrip()]] if shown[0].subject != "building" else [])
        elif self.medium == "terminal":
            yield Bullets([*map(self._sentence, shown), *[more] * bool(more)])
        else:
            yield self._compared(shown)
            yield Paragraph(soft(more))
        yield Paragraph(say.phrase(rule.note))
        if rule.fix and (group.verdict == "fail" or (group.verdict == "review" and not rule.comparison)):
            yield Paragraph(strong(f"{say('fix' if rule.comparison else 'to-close')}: "), say.phrase(rule.fix))
        traced = shown[: min(TRACED[self.medium], most if group.verdict in ("fail", "review") else 1)]
        if traced and self.medium == "paper":
            yield from self._inputs(
                traced[0], f"{say('inputs')}: {say.subject(traced[0])}" if shown[1:] else say("inputs")
            )
        elif traced:
            blocks = (block for each in traced for block in self._inputs(each, say.subject(each) * bool(shown[1:])))
            yield Section(soft(say("inputs")), blocks, "part", folded=True)

    def _sentence(self, finding: Finding) -> Text:
        say, working = self.say, self.say.working(finding)
        return f"{say.subject(finding)}: {say.figures(finding)}", soft(
            working and f"{say('limit')} = {working}", below=True
        )

    def _compared(self, findings: Sequence[Finding]) -> Table:
        say = self.say
        columns = [
            TableColumn(say(name), share=share) for name, share in (("subject", 3), ("found", 2), ("required", 4))
        ]
        rows = (
            (
                self._subject(each),
                (strong(say.found(each.figures)), soft(say.region(each) if each.region else "", below=True)),
                (say.required(each.figures), soft(say.working(each), below=True)),
                say.margin(each.figures),
            )
            for each in findings
        )
        return Table([*columns, TableColumn(say("margin"), numeric=True)], rows)

    def _inputs(self, finding: Finding, title: str) -> Iterator[Block]:
        yield self.input_table(finding.inputs, title)
        if finding.needs:
            yield Paragraph(f"{self.say('needs')}: {self.say.needs(finding.needs)}")

    def input_table(self, inputs: Iterable[Input], heading: str = "") -> Table:
        say = self.say
        rows = (
            (
                ((title := say.input_title(each))[:1].upper() + title[1:], Span(each.name, "code", below=True)),
                say.input_value(each),
                soft(say.source(each)),
            )
            for each in inputs
        )
        return Table(
            [TableColumn(heading, share=5), TableColumn("", share=2), TableColumn("", share=4)], rows, small=True
        )

    def demands(self) -> Section:
        say = self.say
        entries = (
            (
                say.phrase(each.rule.title) + (": " if each.required else ""),
                strong(say.required(each.figures) if each.required else ""),
                soft(say.citation(each.rule.citation), below=True),
            )
            for each in self.outline.demands
        )
        return Section(say("section.demands"), [Bullets(entries)])

    def wanted(self) -> Section:
        say, wanted = self.say, self.outline.wanted
        more = say("wanted-rest", n=len(wanted) - 10)
        if self.medium == "terminal":
            rest: list[Block] = [Paragraph(more), Bullets(self.outline.rest_wanted(say, 10))] * bool(wanted[10:])
            return self.chapter("missing", [Bullets(map(self._want, wanted[:10])), *rest])
        shown = 10 if self.medium == "screen" else len(wanted)
        folded = Section(more, [self._wanted_table(wanted[shown:])], "part", folded=True)
        return self.chapter(
            "missing", [Paragraph(soft(say("wanted-first"))), self._wanted_table(wanted[:shown]), folded]
        )

    def _hint(self, wanted: Wanted) -> list[Span]:
        options = self.say.options(wanted.need)
        return [soft(self.say.hint(wanted.need) + (": " if options else ""), below=True), code(options)]

    def _want(self, wanted: Wanted) -> Text:
        say = self.say
        elements = f" ({say.some(wanted.elements, 5)})" if wanted.elements else ""
        return f"{say.need(wanted.need)}{elements}: {say('unlocks', n=len(wanted.rules))}", *self._hint(wanted)

    def _wanted_table(self, wanted: Sequence[Wanted]) -> Table:
        say = self.say
        rows = (
            (
                (strong(say.need(each.need)), *self._hint(each)),
                say.some(each.elements, 8),
                (
                    strong(f"{len(each.rules)}: "),
                    "; ".join(say.phrase(rule.title) for rule in each.rules[:3]),
                    "…" * bool(each.rules[3:]),
                ),
            )
            for each in wanted
        )
        names = ("needs", 5), ("subject", 2), ("section.undecided", 5)
        return Table([TableColumn(say(name), share=share) for name, share in names], rows, small=True)

    def _named(self, group: Group) -> list[Span]:
        title, rule = self.say.phrase(group.rule.title), group.rule
        if self.medium == "terminal":
            return [Span(f"{title} [{rule.id}]")]
        return [Span(title), soft(f"{self.say.citation(rule.citation)} · ", below=True), code(rule.id)]

    def _subjects(self, group: Group) -> str:
        return (
            ""
            if group.findings[0].subject == "building"
            else self.say.some([each.subject for each in group.findings], 5)
        )

    def _listing(self, section: str, heading: str, texts: Iterable[Text]) -> Table:
        rows = zip(map(self._named, self.outline.sections[section]), texts, strict=True)
        return Table([TableColumn(self.say("rule"), share=1), TableColumn(heading, share=1)], rows, small=True)

    def to_declare(self) -> Section:
        say, groups = self.say, self.outline.sections["to-declare"]
        blocks: Iterable[Block] = self._folded_cards("to-declare")
        if self.medium == "terminal":
            blocks = [
                Bullets(
                    (
                        *self._named(each),
                        self._subjects(each) and f": {self._subjects(each)}",
                        soft(f"{say.phrase(each.rule.note)} {say.citation(each.rule.citation)}", below=True),
                    )
                    for each in groups
                )
            ]
        elif self.medium != "screen":
            notes = ((say.phrase(each.rule.note), soft(self._subjects(each), below=True)) for each in groups)
            blocks = [self._listing("to-declare", say("to-confirm"), notes)]
        return self.chapter("to-declare", [Paragraph(soft(say("how-to-declare"))), *blocks])

    def declared(self) -> Section:
        say, groups = self.say, self.outline.sections["declared"]
        said = [
            [
                Span((f"{each.subject}: " if each.subject else "") + say.declared(each), below=True)
                for each in dict.fromkeys(finding.declared for finding in group.findings if finding.declared)
            ]
            for group in groups
        ]
        if self.medium == "terminal":
            return self.chapter(
                "declared", [Bullets((*self._named(group), *text) for group, text in zip(groups, said, strict=True))]
            )
        return self.chapter("declared", [self._listing("declared", say("declaration"), said)])

    def classifications(self) -> Section:
        say, cards, entries = self.say, list[Block](), list[Text]()
        for each in self.outline.review.classifications:
            name = say.phrase(each.title) + ("" if each.subject == "building" else f" ({each.subject})")
            title = f"{name}: ", strong(say.phrase(each.label) or say.choice(each.value))
            entries.append((*title, soft(say.citation(each.citation), below=True)))
            needs = Paragraph(f"{say('needs')}: {say.needs(each.needs)}" if each.needs else "")
            blocks = Paragraph(soft(say.citation(each.citation))), self.input_table(each.inputs), needs
            cards.append(Section(title, blocks, "part", folded=True))
        return Section(say("section.classifications"), cards if self.medium == "screen" else [Bullets(entries)])

    def settled(self, section: str, title: str = "") -> Section | None:
        """Those that ask for no action of their own."""
        say, groups = self.say, self.outline.sections[section]
        if self.medium == "screen":
            return self.chapter(section, self._folded_cards(section), title, folded=True)
        if self.medium == "paper" and section == "pass":
            firsts = (group.findings[0] for group in groups)
            texts = (f"{say.subject(each)}: {say.figures(each) or say('verdict.pass').lower()}" for each in firsts)
            return self.chapter(section, [self._listing(section, say("nearest-limit"), texts)])
        if self.medium == "paper" or section == "pass":
            return self.chapter(section, [Paragraph(code(", ".join(group.rule.id for group in groups)))], title)
        return None

    def every_row(self) -> Section:
        """For a spreadsheet: one row for each finding that applies."""
        say = self.say
        names = "verdict rule title level clause basis subject found required limit margin unit needs fix inputs"
        rows = []
        for section in SECTIONS[:-1]:
            for group in self.outline.sections[section]:
                rule = group.rule
                about = (
                    rule.id,
                    say.phrase(rule.title),
                    say(f"level.{rule.level}"),
                    say.clause(rule.citation),
                    say.basis(rule.citation),
                )
                for i, each in enumerate(group.findings[: None if section in ("fail", "waived") else SHEET_ROWS]):
                    figures, traced = each.figures, each.verdict == "fail" or i < SHOWN["sheet"]
                    margin, _, unit = say.margin(figures).partition(" ")
                    inputs = (
                        f"{found.name} = {say.input_value(found)} ({say.source(found)})"
                        for found in (each.inputs if traced else ())
                    )
                    compared = say.found(figures), say.required(figures), say.working(each) if traced else ""
                    spare = Span(margin, number=float(margin)) if margin else ""
                    fix = say.phrase(rule.fix) if each.is_open else ""
                    verdict = say(f"verdict.{section if section in ('waived', 'declared') else each.verdict}")
                    rows.append(
                        (
                            verdict,
                            *about,
                            say.subject(each),
                            *compared,
                            spare,
                            unit,
                            say.needs(each.needs),
                            fix,
                            "; ".join(inputs),
                        )
                    )
        return Section(
            say("section.findings"),
            [Paragraph(say("sheet-rows", n=SHEET_ROWS)), Table(map(say, names.split()), rows, small=True)],
        )
