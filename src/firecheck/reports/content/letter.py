"""The numbered letter of deficiencies."""

from collections.abc import Iterable, Iterator
from itertools import chain

from firecheck.models.results.letter import Letter
from firecheck.models.stages import STAGES, Party
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters import awaited, verdict
from firecheck.reports.chapters.asking import Request
from firecheck.reports.chapters.audit import first_wrong_rows
from firecheck.reports.chapters.common import footer, signature, variance_chapter
from firecheck.reports.chapters.conditions import condition_blocks, failing_conditions
from firecheck.reports.chapters.confirmations import verdict_warnings
from firecheck.reports.chapters.defects import Caps, DefectWriter, how_reviews_close, remedy_of
from firecheck.reports.chapters.outline import Defect, Group, Outline, as_defects
from firecheck.reports.chapters.references import References
from firecheck.reports.chapters.searches import corrections_in_brief
from firecheck.reports.document import Block, Bullets, Document, Medium, Paragraph, Section, Span, soft, strong
from firecheck.reports.formats.templated import filled
from firecheck.reports.wording.wording import Wording

_CAPS = Caps(figures=10, elements=10, names=200)
_CLAUSES_NAMED = 2
"""Of those that wait for one document."""
_MOST_WORDED = 20
"""With more checklist points and conditions than this, they go by title, figure and clause alone."""


def document(letter: Letter, say: Wording, medium: Medium, office: Office) -> Document:
    review = letter.review
    outline = Outline(review)
    project = review.solution.project
    codes = "; ".join(say.phrase(pack.title) for pack in review.packs) or say("letter.audit-alone")
    observations = _Observations(outline, say)
    count = observations.count

    def prose(name: str, standard: str) -> list[Block]:
        """The standard text, or what the office's template makes of it."""
        text = filled(
            f"letter-{name}.txt.j2",
            office,
            standard=standard,
            lang=say.lang,
            date=review.date.isoformat(),
            project=project.name,
            codes=codes,
            result=review.result,
            observations=count,
        )
        return [Paragraph(" ".join(paragraph.split())) for paragraph in text.split("\n\n")]

    opening = prose("opening", _opening(outline, count, codes, say))
    closing = prose("closing", say("letter.closing.some" if count else "letter.closing.none"))
    if not _is_worded(outline):
        closing.append(Paragraph(say("letter.worded-in-report")))
    if count or outline.conditions:
        closing.append(Paragraph(soft(f"{say('basis-key')} {say('letter.lists-cut')}"), leads=True))
    closing += [Paragraph(say("letter.regards"), leads=True), signature(office, say)]
    conditions = condition_blocks(outline, say, References(say), with_notes=_is_worded(outline))
    blocks = [
        *_heading(letter, say, office),
        *opening,
        _stage_paragraph(outline, say),
        *first_wrong_rows(review, say),
        *_caveats(outline, say),
        *observations.chapters,
        Section(say("letter.corrections"), [Bullets(corrections_in_brief(review.solution, say), small=True)]),
        Section(say("body.section.conditions"), conditions),
        variance_chapter(review, say),
        Section(say("letter.closing"), closing),
    ]
    return Document(say("title.letter"), project.name, blocks, footer(review.solution, say, review), compact=True)


def _is_worded(outline: Outline) -> bool:
    return len(outline.sections["to-declare"]) + len(outline.conditions) <= _MOST_WORDED


def _opening(outline: Outline, observation_count: int, codes: str, say: Wording) -> str:
    review = outline.review
    names = {"project": review.solution.project.name, "codes": codes}
    if observation_count:
        return say("letter.opening.some", n=observation_count, **names)
    if failing := outline.conditions_that_fail:
        return say("letter.opening.conditions-fail", n=len(failing), **names)
    return say("letter.opening.none" if review.result == "complies" else "letter.opening.unchecked", **names)


def _caveats(outline: Outline, say: Wording) -> Iterator[Block]:
    """All that narrows the verdict, so that the letter is no wider an approval. No office's template can omit it."""
    review, references = outline.review, References(say)
    sentences = outline.caveats(say)
    if outline.counts["waived"]:
        sentences.append(say("because.waived", n=outline.counts["waived"]))
    if outline.counts["declared"]:
        sentences.append(verdict.on_declaration(outline, say, references))
    if outline.unverified:
        sentences.append(say("unverified-count", n=outline.unverified, total=outline.decided))
    if any(pack.omits for pack in review.packs):
        sentences.append(say("letter.omits"))
    differing = verdict_warnings(review.packs, say)
    yield Paragraph(" ".join(sentence for sentence in sentences if sentence not in differing))
    yield Paragraph(strong(" ".join(differing)))
    yield Bullets(verdict.input_warnings(review, say, references), small=True)


def _heading(letter: Letter, say: Wording, office: Office) -> Iterator[Block]:
    """Its number, place and date to the right; then to whom it goes, and on what."""
    project = letter.review.solution.project
    reference = f"{say('letter.reference')} {letter.reference}" if letter.reference else ""
    place_and_date = ", ".join(filter(None, (office.head.city, say.day(letter.review.date))))
    yield Paragraph(strong(reference), Span(place_and_date, below=True), to_right=True)
    addressee = letter.to or project.designer or say("letter.to-designer")
    yield Paragraph(strong(addressee), Span(say("letter.by-hand"), below=True))
    subject = [say("letter.subject")]
    for name, text in (("address", project.address), ("owner", project.owner)):
        if text:
            subject.append(f"{say(name)}: {text.rstrip('.')}.")
    yield Paragraph(strong(f"{say('letter.subject-label')}: "), " ".join(subject))


def _stage_paragraph(outline: Outline, say: Wording) -> Paragraph:
    """It is outside the opening, so that no office's template can leave it out."""
    stage = outline.review.stage
    sentences = []
    if stage != STAGES[-1]:
        sentences.append(say("letter.stage", stage=say.choice(stage)))
    if outline.conditions:
        sentences.append(say("letter.conditions"))
    failing = failing_conditions(outline, say)
    return Paragraph(" ".join(sentences), strong(f" {failing}" if failing else ""))


class _Observations:
    """The body of the letter. Its observations are numbered straight through its chapters."""

    def __init__(self, outline: Outline, say: Wording) -> None:
        self.say = say
        self.count = 0
        self._writer = DefectWriter(say, References(say), "fail", _CAPS)
        failures = [self._objection(defect) for defect in outline.defects]
        to_review = [self._objection(defect) for defect in as_defects(outline.sections["review"])]
        requests: list[Block] = [self._request_for_data(request) for request in outline.requests]
        for doubt in outline.review.doubts:
            requests.append(Paragraph(strong(f"{self._next_number()}. "), doubt.describe(say.lang)))
        is_worded = _is_worded(outline)
        checklists = [self._checklist(party, groups, is_worded) for party, groups in outline.checklists.items()]
        self.chapters = [
            Section(say("letter.fail"), failures),
            self._chapter("review", how_reviews_close(outline, say, "letter"), to_review),
            self._chapter("missing", say("letter.close.missing"), requests),
            self._chapter("confirm", say("letter.close.confirm"), checklists),
        ]

    def _next_number(self) -> int:
        self.count += 1
        return self.count

    def _chapter(self, name: str, how_closed: str, observations: Iterable[Block]) -> Section:
        """It opens with how its observations are closed, and by whom."""
        blocks = list(observations)
        if blocks:
            blocks.insert(0, Paragraph(how_closed))
        return Section(self.say(f"letter.{name}"), blocks)

    def _item(self, title: str, blocks: Iterable[Block]) -> Section:
        return Section(f"{self._next_number()}. {title}", blocks, "card")

    def _objection(self, defect: Defect) -> Section:
        say, writer = self.say, self._writer
        blocks = list(writer.findings(defect))
        remedy = remedy_of(defect, say)
        has_figures = all(group.findings[0].required for group in defect.groups)
        if not (has_figures and remedy):
            blocks.append(Paragraph(writer.notes(defect)))
        if remedy:
            blocks.append(Paragraph(strong(f"{say('letter.asked')}: "), remedy))
        return self._item(say.phrase(defect.title), blocks)

    def _request_for_data(self, request: Request) -> Section:
        say = self.say
        clauses: dict[str, None] = {}
        for wanted in request.wanted:
            for rule in wanted.rules:
                clauses[say.brief(rule.citation)] = None
        needed_for = soft(f"{say('letter.for')}: {say.some(list(clauses), _CLAUSES_NAMED, '; ')}.")
        data = Paragraph(*chain.from_iterable(awaited.data_in_words(request, say)), needed_for)
        return self._item(awaited.paper_title(request, say), [data])

    def _checklist(self, party: Party, groups: list[Group], with_notes: bool) -> Section:
        title = self.say("body.checklist", party=self.say.choice(party), n=len(groups))
        return self._item(title, [awaited.checklist(groups, self.say, with_notes=with_notes)])
