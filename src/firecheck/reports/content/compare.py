"""A comparison of codes, in words."""

import math
from dataclasses import replace

from firecheck.models.results.compare import Asked, Comparison, Contradiction, TopicRow
from firecheck.models.results.review import Amount
from firecheck.reports.chapters.common import about, footer, packs_chapter
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Medium,
    Paragraph,
    Section,
    Span,
    Table,
    TableColumn,
    Text,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording


class SideBySide:
    def __init__(self, comparison: Comparison, say: Wording) -> None:
        self.say, self.topics, self.reviews = say, comparison.topics, comparison.reviews
        self.packs = [review.packs[0] for review in comparison.reviews]
        self.contradictions = [self.contradiction(row, each) for row in self.topics for each in row.contradictions]
        self.needs = say.needs(dict.fromkeys(need for row in self.topics for each in row.asked for need in each.needs))

    def document(self, medium: Medium) -> Document:
        say, solution = self.say, self.reviews[0].solution
        found = Banner(
            "fails" * bool(self.contradictions),
            say("compare.contradictions"),
            "",
            self.contradictions or [say("compare.none")],
        )
        results = [(say(f"result.{each.result}"), Outline(each).reason(say)) for each in self.reviews]
        alone = Bullets(
            (f"{say.edition(pack)}: ", strong(f"{word}. "), why)
            for pack, (word, why) in zip(self.packs, results, strict=True)
        )
        topics: list[Block] = [self._table()] if medium != "terminal" else [*map(self._topic, self.topics)]
        blocks = [
            about(solution, say),
            found,
            *topics,
            Section(say("compare.alone"), [alone, Paragraph(soft(say("compare.key")))]),
        ]
        blocks += [
            Section(say("section.missing"), [Paragraph(self.needs)]),
            packs_chapter(self.packs, say),
            Paragraph(soft(say("disclaimer"))),
        ]
        return Document(say("title.compare"), solution.name, blocks, footer(solution, say))

    def _entry(self, row: TopicRow, asked: Asked, source: str) -> list[Span]:
        text = self.limit(row, asked) + "".join(f" [{mark}]" for mark in self.marks(asked))
        return [Span(text, "strong" if asked.governs else "", below=True), soft(source, below=True)]

    def _topic(self, row: TopicRow) -> Section:
        say, entries = self.say, list[Text]()
        for asked in self.asked(row):
            limit, source = self._entry(row, asked, say.citation(asked.rule.citation))
            entries.append((f"{asked.rule.pack}: ", replace(limit, below=False), source))
        return Section(say.phrase(row.title), [Bullets([f"{say('compare.design')}: {self.design(row)}", *entries])])

    def _table(self) -> Table:
        say = self.say

        def cell(row: TopicRow, pack: str) -> Text:
            cited = ((each, each.rule.citation) for each in self.asked(row, pack))
            sources = (
                (each, f"{say.phrase(found.clause) or say('no-clause')} ({say.basis(found)})") for each, found in cited
            )
            return [span for each, source in sources for span in self._entry(row, each, source)] or "-"

        columns = [
            TableColumn("", share=2),
            TableColumn(say("compare.design"), share=2),
            *(TableColumn(say.phrase(pack.title), share=3) for pack in self.packs),
        ]
        rows = (
            [strong(say.phrase(row.title)), self.design(row), *(cell(row, pack.id) for pack in self.packs)]
            for row in self.topics
        )
        return Table(columns, rows, small=True)

    def asked(self, row: TopicRow, pack: str | None = None) -> list[Asked]:
        """A floor and a ceiling that are one figure stand once."""
        found = [each for each in row.asked if pack in (None, each.rule.pack)]
        return [each for each in found if each.side == "at_least" or not self._is_exact(row, each)]

    @staticmethod
    def _is_exact(row: TopicRow, asked: Asked) -> bool:
        return sum(each.rule == asked.rule and each.limit.exact == asked.limit.low for each in row.asked) == 2

    def limit(self, row: TopicRow, asked: Asked) -> str:
        limit = asked.limit
        if self._is_exact(row, asked):
            return self.say.value(limit)
        if limit.low <= 0 and math.isinf(limit.high):
            return self.say(f"compare.unknown.{asked.side}")
        return self.say(f"comparison.{asked.side}", limit=self.say.limit(limit, asked.side))

    def marks(self, asked: Asked) -> list[str]:
        marks = {"compare.governs": asked.governs, "compare.if-applies": not asked.applies}
        marks["level.advice"] = asked.rule.level == "advice"
        return [self.say(name) for name, holds in marks.items() if holds]

    def design(self, row: TopicRow) -> str:
        return self.say.value(row.design) if isinstance(row.design, Amount) else self.say("unknown")

    def contradiction(self, row: TopicRow, found: Contradiction) -> str:
        say, floor, ceiling = self.say, found.floor, found.ceiling
        text = say(
            "compare.contradiction" if found.certain else "compare.contradiction-if",
            topic=say.phrase(row.title),
            first=say.brief(floor.rule.citation),
            floor=say.quantity(floor.limit.low, floor.limit.kind),
            second=say.brief(ceiling.rule.citation),
            ceiling=say.quantity(ceiling.limit.high, ceiling.limit.kind),
        )
        return f"{text} ({say.some(found.subjects)})." if found.subjects else f"{text}."
