"""The numbered letter of deficiencies."""

from collections.abc import Iterator

from firecheck.models.results.letter import Letter
from firecheck.models.results.review import Review, RuleInfo
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.asking import Wanted
from firecheck.reports.chapters.common import footer, signature, variance_chapter
from firecheck.reports.chapters.outline import Group, Outline, wanted_by
from firecheck.reports.document import (
    Block,
    Bullets,
    Document,
    Medium,
    Paragraph,
    Section,
    Table,
    code,
    pairs,
    soft,
    strong,
)
from firecheck.reports.formats.templated import filled
from firecheck.reports.wording.wording import Wording

NAMED = 10
"""An objection gives the figures of this many elements, and names the rest."""


def document(letter: Letter, say: Wording, medium: Medium, office: Office) -> Document:
    review = letter.review
    project = review.solution.project
    codes = "; ".join(say.phrase(pack.title) for pack in review.packs) or say("letter.audit-alone")
    observations = _Observations(review, say)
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

    opening = prose("opening", say(_opening_key(review, count), n=count, project=project.name, codes=codes))
    closing = prose("closing", say("letter.closing.some" if count else "letter.closing.none"))
    if count:
        closing.append(Paragraph(soft(say("basis-key"))))
    closing.append(signature(office, say))
    blocks = [
        _heading(letter, say, office),
        *opening,
        *observations.chapters,
        variance_chapter(review, say),
        Section(say("letter.closing"), closing),
    ]
    return Document(say("title.letter"), project.name, blocks, footer(review.solution, say, review))


def _opening_key(review: Review, observation_count: int) -> str:
    if observation_count:
        return "letter.opening.some"
    if review.result == "complies":
        return "letter.opening.none"
    return "letter.opening.unchecked"


def _heading(letter: Letter, say: Wording, office: Office) -> Table:
    project = letter.review.solution.project
    place_and_date = ", ".join(filter(None, (office.head.city, say.day(letter.review.date))))
    heading = {
        "letter.reference": letter.reference,
        "letter.date": place_and_date,
        "letter.to": letter.to or project.designer,
        "address": project.address,
        "owner": project.owner,
    }
    return pairs((say(name), text or "") for name, text in heading.items())


class _Observations:
    """The body of the letter. Its observations are numbered straight through its chapters."""

    def __init__(self, review: Review, say: Wording) -> None:
        self.say = say
        self.count = 0
        sections = Outline(review).sections
        failures = [self._objection(group) for group in sections["fail"]]
        to_review = [self._objection(group) for group in sections["review"]]
        undecided = [group for group in sections["missing"] if group.rule.level == "requirement"]
        requests = [self._request_for_data(wanted) for wanted in wanted_by(undecided)]
        for doubt in review.doubts:
            requests.append(Paragraph(strong(f"{self._next_number()}. "), doubt.describe(say.lang)))
        to_confirm = [self._request_to_confirm(group.rule) for group in sections["to-declare"]]
        self.chapters = [
            Section(say("letter.fail"), failures),
            Section(say("letter.review"), to_review),
            Section(say("letter.missing"), requests),
            Section(say("letter.confirm"), to_confirm),
        ]

    def _next_number(self) -> int:
        self.count += 1
        return self.count

    def _objection(self, group: Group) -> Section:
        title = f"{self._next_number()}. {self.say.phrase(group.rule.title)}"
        return Section(title, _objection_body(group, self.say), "card")

    def _request_for_data(self, wanted: Wanted) -> Paragraph:
        say = self.say
        hint = say.hint(wanted.need)
        title = strong(f"{self._next_number()}. {hint or say.need(wanted.need)}")
        key = code(f" {say.key(wanted.need)}") if hint else ""
        elements = f" ({say.some(wanted.elements, NAMED)})" if wanted.elements else ""
        clauses = list(dict.fromkeys(say.brief(rule.citation) for rule in wanted.rules))
        needed_for = soft(f"{say('letter.for')}: {say.some(clauses, 3, '; ')}", below=True)
        return Paragraph(title, key, elements, needed_for)

    def _request_to_confirm(self, rule: RuleInfo) -> Paragraph:
        say = self.say
        title = strong(f"{self._next_number()}. {say.phrase(rule.title)}. ")
        return Paragraph(title, say.phrase(rule.note), soft(say.citation(rule.citation), below=True))


def _objection_body(group: Group, say: Wording) -> Iterator[Block]:
    rule = group.rule
    yield Paragraph(strong(f"{say('letter.basis')}: "), say.citation(rule.citation))
    entries: list[str] = []
    for finding in group.findings[:NAMED]:
        if finding.required or finding.subject != "building":
            entries.append(": ".join(filter(None, (say.subject(finding), say.figures(finding)))))
    rest = [finding.subject for finding in group.findings[NAMED:]]
    if rest:
        entries.append(f"{say('more', n=len(rest))}: {say.some(rest, 200)}")
    yield Bullets(entries)
    yield Paragraph(say.phrase(rule.note))
    if rule.fix:
        yield Paragraph(strong(f"{say('letter.asked')}: "), say.phrase(rule.fix))
