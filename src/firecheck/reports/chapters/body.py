"""The body of a check's report: all that a reviewer signs."""

from collections.abc import Iterable, Iterator

from firecheck.reports.chapters import awaited, verdict
from firecheck.reports.chapters.audit import first_wrong_rows
from firecheck.reports.chapters.common import project_details, variance_chapter
from firecheck.reports.chapters.conditions import condition_blocks
from firecheck.reports.chapters.defects import Caps, DefectWriter, how_reviews_close, remedy_of
from firecheck.reports.chapters.findings import filter_tags
from firecheck.reports.chapters.outline import Defect, Group, Outline, as_defects
from firecheck.reports.chapters.references import References
from firecheck.reports.document import Block, Bullets, Figure, Medium, Paragraph, Section, Span, soft, strong
from firecheck.reports.wording.wording import Wording

_CAPS = Caps(figures=4, elements=6, names=0)
_DOUBTS_SHOWN = 12


class Body:
    """The verdict and its scope, the failures, and what is awaited."""

    def __init__(self, outline: Outline, say: Wording, medium: Medium, references: References) -> None:
        self.outline = outline
        self.say = say
        self.medium = medium
        self.references = references

    def verdict(self) -> Iterator[Block]:
        say, review = self.say, self.outline.review
        yield project_details(
            review.solution,
            say,
            (say("review-date"), review.date.isoformat()),
            (say("codes"), [Span(say.edition(pack), below=True) for pack in review.packs]),
            (say("body.stages"), verdict.stages_judged(review, say) if review.packs else ""),
        )
        yield verdict.banner(self.outline, say, to_sign=True)
        yield from first_wrong_rows(review, say)
        yield verdict.scope(self.outline, say, self.references)

    def chapters(self) -> list[Section]:
        """In order, without those that hold nothing."""
        chapters = [
            self.failures(),
            variance_chapter(self.outline.review, self.say),
            self.points_to_review(),
            self.doubts(),
            self.missing_data(),
            self.checklists(),
            self.conditions(),
        ]
        return [chapter for chapter in chapters if chapter.blocks]

    def failures(self) -> Section:
        defects = enumerate(self.outline.defects, 1)
        items = [self._item(number, defect, "fail", self._place(number)) for number, defect in defects]
        return self._chapter(self.say("section.fail"), items, "fail")

    def points_to_review(self) -> Section:
        """Their numbers follow those of the failures, as in the letter."""
        blocks: list[Block] = [Paragraph(how_reviews_close(self.outline, self.say, "body"))]
        defects = as_defects(self.outline.sections["review"])
        for number, defect in enumerate(defects, len(self.outline.defects) + 1):
            blocks.append(self._item(number, defect, "review"))
        return self._chapter(self.say("section.review"), blocks, "review")

    def doubts(self) -> Section:
        say, doubts = self.say, self.outline.review.doubts
        entries = [doubt.describe(say.lang) for doubt in doubts[:_DOUBTS_SHOWN]]
        if len(doubts) > _DOUBTS_SHOWN:
            entries.append(self.references.more(len(doubts) - _DOUBTS_SHOWN, "warnings"))
        blocks: list[Block] = [Paragraph(say("body.close.doubts")), Bullets(entries)]
        return Section(say("body.section.doubts"), blocks if doubts else ())

    def missing_data(self) -> Section:
        say = self.say
        requests = self.outline.requests
        where = self.references.where("wanted")
        blocks: list[Block] = [Paragraph(say("body.close.data", where=where))]
        for request in requests:
            data = Bullets(awaited.data_in_words(request, say), small=True)
            blocks.append(Section(awaited.paper_title(request, say), [data], "part"))
        return self._chapter(say("body.section.data"), blocks if requests else (), "missing")

    def checklists(self) -> Section:
        say = self.say
        blocks: list[Block] = [Paragraph(say("body.close.checklists"))]
        for party, groups in self.outline.checklists.items():
            title = say("body.checklist", party=say.choice(party), n=len(groups))
            to_sign = Paragraph(soft(say("body.checklist-signature", party=say.choice(party))), to_sign=True)
            blocks.append(Section(title, [awaited.checklist(groups, say), to_sign], "part"))
        return self._chapter(say("body.section.checklists"), blocks, "to-declare")

    def conditions(self) -> Section:
        say = self.say
        blocks = [Paragraph(say("body.close.conditions")), *condition_blocks(self.outline, say, self.references)]
        tags = filter_tags(self.outline, "condition", self.outline.conditions)
        return Section(say("body.section.conditions"), blocks if self.outline.conditions else (), tags=tags)

    def _place(self, number: int) -> Figure | None:
        from firecheck.reports.chapters.plan_figures import place_figure

        return None if self.medium == "sheet" else place_figure(self.outline, number, self.say)

    def _chapter(self, title: str, blocks: Iterable[Block], section: str) -> Section:
        groups: list[Group] = self.outline.sections[section]
        return Section(title, blocks if groups else (), tags=filter_tags(self.outline, section, groups))

    def _item(self, number: int, defect: Defect, section: str, figure: Figure | None = None) -> Section:
        say = self.say
        writer = DefectWriter(say, self.references, section, _CAPS)
        blocks = list(writer.findings(defect))
        if remedy := remedy_of(defect, say):
            blocks.append(Paragraph(strong(f"{say('fix' if section == 'fail' else 'to-close')}: "), remedy))
        blocks.append(Paragraph(soft(writer.notes(defect))))
        has_card = self.medium == "screen" and section in self.references.annexes
        title = Span(f"{number}. {say.phrase(defect.title)}", link=f"{section}-{number}" if has_card else "")
        tags = filter_tags(self.outline, section, defect.groups)
        return Section(title, blocks, "card", tone=section, anchor=f"item-{number}", tags=tags, beside=figure)
