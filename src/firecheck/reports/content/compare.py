"""A comparison of codes, in words."""

import math
from collections.abc import Sequence

from firecheck.models.results.compare import Asked, Comparison, Contradiction, TopicRow
from firecheck.models.results.review import Amount, PackInfo
from firecheck.models.results.solution import Need
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.common import footer, packs_chapter, project_details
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


def document(comparison: Comparison, say: Wording, medium: Medium, office: Office) -> Document:
    solution = comparison.reviews[0].solution
    packs = [review.packs[0] for review in comparison.reviews]
    blocks: list[Block] = [project_details(solution, say), _banner(comparison, say)]
    if medium == "terminal":
        blocks += [_topic_chapter(topic, say) for topic in comparison.topics]
    else:
        blocks.append(_side_by_side(comparison.topics, packs, say))
    blocks += [
        _results_by_code(comparison, say),
        Section(say("section.missing"), [Paragraph(say.needs(_needs(comparison)))]),
        packs_chapter(packs, say),
        Paragraph(soft(say("disclaimer"))),
    ]
    return Document(say("title.compare"), solution.name, blocks, footer(solution, say))


def contradiction_sentences(comparison: Comparison, say: Wording) -> list[str]:
    sentences: list[str] = []
    for topic in comparison.topics:
        for contradiction in topic.contradictions:
            sentences.append(contradiction_sentence(topic, contradiction, say))
    return sentences


def contradiction_sentence(topic: TopicRow, contradiction: Contradiction, say: Wording) -> str:
    floor, ceiling = contradiction.floor, contradiction.ceiling
    text = say(
        "compare.contradiction" if contradiction.certain else "compare.contradiction-if",
        topic=say.phrase(topic.title),
        first=say.brief(floor.rule.citation),
        floor=say.quantity(floor.limit.low, floor.limit.kind),
        second=say.brief(ceiling.rule.citation),
        ceiling=say.quantity(ceiling.limit.high, ceiling.limit.kind),
    )
    if contradiction.subjects:
        return f"{text} ({say.some(contradiction.subjects)})."
    return f"{text}."


def _banner(comparison: Comparison, say: Wording) -> Banner:
    contradictions = contradiction_sentences(comparison, say)
    return Banner(
        tone="fails" if contradictions else "",
        word=say("compare.contradictions"),
        text="",
        lines=contradictions or [say("compare.none")],
    )


def _results_by_code(comparison: Comparison, say: Wording) -> Section:
    entries: list[Text] = []
    for review in comparison.reviews:
        word = say(f"result.{review.result}")
        entries.append((f"{say.edition(review.packs[0])}: ", strong(f"{word}. "), Outline(review).reason(say)))
    return Section(say("compare.alone"), [Bullets(entries), Paragraph(soft(say("compare.key")))])


def _needs(comparison: Comparison) -> list[Need]:
    needs: list[Need] = []
    for topic in comparison.topics:
        for asked in topic.asked:
            needs += asked.needs
    return list(dict.fromkeys(needs))


def _topic_chapter(topic: TopicRow, say: Wording) -> Section:
    entries: list[Text] = [f"{say('compare.design')}: {_design_value(topic, say)}"]
    for asked in _shown_limits(topic):
        source = soft(say.citation(asked.rule.citation), below=True)
        entries.append((f"{asked.rule.pack}: ", _marked_limit(topic, asked, say, below=False), source))
    return Section(say.phrase(topic.title), [Bullets(entries)])


def _side_by_side(topics: Sequence[TopicRow], packs: Sequence[PackInfo], say: Wording) -> Table:
    columns = [TableColumn("", share=2), TableColumn(say("compare.design"), share=2)]
    columns += [TableColumn(say.phrase(pack.title), share=3) for pack in packs]
    rows: list[list[Text]] = []
    for topic in topics:
        limits = [_pack_cell(topic, pack, say) for pack in packs]
        rows.append([strong(say.phrase(topic.title)), _design_value(topic, say), *limits])
    return Table(columns, rows, small=True)


def _pack_cell(topic: TopicRow, pack: PackInfo, say: Wording) -> Text:
    spans: list[Span] = []
    for asked in _shown_limits(topic):
        if asked.rule.pack == pack.id:
            citation = asked.rule.citation
            clause = say.clause_number(citation) or say("no-clause")
            spans.append(_marked_limit(topic, asked, say, below=True))
            spans.append(soft(f"{clause} ({say.basis(citation)})", below=True))
    return spans or "-"


def _design_value(topic: TopicRow, say: Wording) -> str:
    return say.value(topic.design) if isinstance(topic.design, Amount) else say("unknown")


def _shown_limits(topic: TopicRow) -> list[Asked]:
    """A floor and a ceiling that are one figure stand once."""
    return [asked for asked in topic.asked if asked.side == "at_least" or not _is_exact(topic, asked)]


def _is_exact(topic: TopicRow, asked: Asked) -> bool:
    """Whether its rule gives the same figure as both floor and ceiling."""
    alike = [other for other in topic.asked if other.rule == asked.rule and other.limit.exact == asked.limit.low]
    return len(alike) == 2


def _marked_limit(topic: TopicRow, asked: Asked, say: Wording, *, below: bool) -> Span:
    text = _limit(topic, asked, say)
    if asked.governs:
        text += f" [{say('compare.governs')}]"
    if not asked.applies:
        text += f" [{say('compare.if-applies')}]"
    if asked.rule.level == "advice":
        text += f" [{say('level.advice')}]"
    return Span(text, "strong" if asked.governs else "", below=below)


def _limit(topic: TopicRow, asked: Asked, say: Wording) -> str:
    limit = asked.limit
    if _is_exact(topic, asked):
        return say.value(limit)
    if limit.low <= 0 and math.isinf(limit.high):
        return say(f"compare.unknown.{asked.side}")
    return say(f"comparison.{asked.side}", limit=say.limit(limit, asked.side))
