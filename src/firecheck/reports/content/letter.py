"""The numbered letter of deficiencies."""

from collections.abc import Iterator

from firecheck.models.results.letter import Letter
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.common import footer, signature, variance_chapter
from firecheck.reports.chapters.outline import Group, Outline, wanted_by
from firecheck.reports.document import (
    Block,
    Bullets,
    Document,
    Paragraph,
    Section,
    Span,
    Text,
    code,
    pairs,
    soft,
    strong,
)
from firecheck.reports.formats.templated import filled
from firecheck.reports.wording.wording import Wording

NAMED = 10
"""An objection gives the figures of this many elements, and names the rest."""


def letter_document(letter: Letter, say: Wording, office: Office) -> Document:
    review, outline = letter.review, Outline(letter.review)
    project, sections = review.solution.project, outline.sections
    codes = "; ".join(say.phrase(pack.title) for pack in review.packs)
    lacking = wanted_by([group for group in sections["missing"] if group.rule.level == "requirement"])
    numbers = iter(range(1, 10**6))

    def objections(section: str) -> list[Block]:
        return [
            Section(f"{next(numbers)}. {say.phrase(each.rule.title)}", _objection(each, say), "card")
            for each in sections[section]
        ]

    def prose(name: str, standard: str) -> list[Block]:
        values = {"project": project.name, "codes": codes, "result": review.result, "observations": count}
        text = filled(
            f"letter-{name}.txt.j2", office, standard=standard, lang=say.lang, date=review.date.isoformat(), **values
        )
        return [Paragraph(" ".join(part.split())) for part in text.split("\n\n")]

    parts = [Section(say("letter.fail"), objections("fail")), Section(say("letter.review"), objections("review"))]
    data: list[Block] = []
    for each in lacking:
        elements = f" ({say.some(each.elements, NAMED)})" if each.elements else ""
        title = strong(f"{next(numbers)}. {say.hint(each.need) or say.need(each.need)}")
        key = code(f" {say.key(each.need)}") if say.hint(each.need) else ""
        cited = say.some(list(dict.fromkeys(say.brief(rule.citation) for rule in each.rules)), 3, "; ")
        data.append(Paragraph(title, key, elements, soft(f"{say('letter.for')}: {cited}", below=True)))
    data += [Paragraph(strong(f"{next(numbers)}. "), each.describe(say.lang)) for each in review.doubts]
    confirm = [
        Paragraph(
            strong(f"{next(numbers)}. {say.phrase(each.rule.title)}. "),
            say.phrase(each.rule.note),
            soft(say.citation(each.rule.citation), below=True),
        )
        for each in sections["to-declare"]
    ]
    parts += [
        Section(say("letter.missing"), data),
        Section(say("letter.confirm"), confirm),
        variance_chapter(review, say),
    ]
    count = next(numbers) - 1
    state = "some" if count else "none" if review.result == "complies" else "unchecked"
    dated = ", ".join(filter(None, (office.head.city, say.day(review.date))))
    heading = {
        "letter.reference": letter.reference,
        "letter.date": dated,
        "letter.to": letter.to or project.designer,
        "address": project.address,
        "owner": project.owner,
    }
    blocks = [
        pairs((say(name), text or "") for name, text in heading.items()),
        *prose("opening", say(f"letter.opening.{state}", n=count, project=project.name, codes=codes)),
        *parts,
        Section(
            say("letter.closing"),
            [
                *prose("closing", say(f"letter.closing.{'some' if count else 'none'}")),
                Paragraph(soft(say("basis-key") * bool(count))),
                signature(office, say),
            ],
        ),
    ]
    return Document(say("title.letter"), project.name, blocks, footer(review.solution, say, review))


def _objection(group: Group, say: Wording) -> Iterator[Block]:
    rule, findings = group.rule, group.findings
    yield Paragraph(Span(f"{say('letter.basis')}: ", "strong"), say.citation(rule.citation))
    entries: list[Text] = [
        ": ".join(filter(None, (say.subject(each), say.figures(each))))
        for each in findings[:NAMED]
        if each.required or each.subject != "building"
    ]
    if rest := [each.subject for each in findings[NAMED:]]:
        entries.append(f"{say('more', n=len(rest))}: {say.some(rest, 200)}")
    yield Bullets(entries)
    yield Paragraph(say.phrase(rule.note))
    if rule.fix:
        yield Paragraph(strong(f"{say('letter.asked')}: "), say.phrase(rule.fix))
