"""The report of an insurer's score."""

import math
from collections.abc import Iterator

from firecheck.models.place import Place
from firecheck.models.results.review import Amount, Input, Review, RuleInfo
from firecheck.models.results.score import Factor, InsurerView, Range, Reserve, Score, SystemCheck, Tally
from firecheck.models.results.solution import Need
from firecheck.models.supporting.office import Office
from firecheck.models.unit_definitions import HOUR
from firecheck.reports.chapters.common import footer, project_details, warnings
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
    code,
    pairs,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording, figure


def document(score: Score, say: Wording, medium: Medium, office: Office) -> Document:
    solution = score.solution
    blocks: list[Block | None] = [
        project_details(solution, say),
        _banner(score, say),
        warnings(solution, say),
        Section(say("score.systems"), [Bullets(_system_entry(system, say) for system in score.systems)]),
        _improvements(score, say) if score.improvements else None,
        Section(say("score.questions"), [Bullets(_question(need, say) for need in unanswered_needs(score))]),
        Section(say("score.factors"), [_factor_table(score, say, medium)]),
        Section(say("score.insurer"), _insurer(score.insurer, say, medium)) if score.insurer else None,
        Section(say("section.notice"), [Paragraph(soft(say("score.notice")))]),
    ]
    return Document(say("title.score"), solution.name, blocks, footer(solution, say))


def points_text(points: Range, say: Wording, decimals: int = 2) -> str:
    """Rounded down, so that a score under a band's start never looks as if it reached it."""
    low, high = (f"{math.floor(end * 10**decimals + 1e-6) / 10**decimals:.{decimals}f}" for end in points)
    return low if low == high else say("range", low=low, high=high)


def unanswered_needs(score: Score) -> list[Need]:
    needs: list[Need] = []
    for factor in score.installed.factors:
        needs += [need._replace(place=None) for need in factor.needs]
    return list(dict.fromkeys(needs))


def is_insurers_condition(rule: RuleInfo, review: Review) -> bool:
    """Whether it is a requirement of the insurer's pack itself, and not of a pack that this refers to."""
    return rule.level == "requirement" and rule.pack == review.packs[0].id


def _banner(score: Score, say: Wording) -> Banner:
    working, installed = score.working, score.installed
    low_band, high_band = working.bands
    if low_band.id.endswith("good"):
        tone = "complies"
    elif high_band.id.endswith("good"):
        tone = "incomplete"
    else:
        tone = "fails"
    return Banner(
        tone=tone,
        word=points_text(working.total, say),
        text=say("score.working", band=_band_text(working, say)),
        lines=[
            say("score.installed", score=points_text(installed.total, say), band=_band_text(installed, say)),
            say("score.formula", name=score.formula, written=score.written, basis=say(f"basis.{score.basis}")),
        ],
    )


def _band_text(tally: Tally, say: Wording) -> str:
    low, high = (say.phrase(band.title) for band in tally.bands)
    return low if low == high else say("range", low=low, high=high)


def _system_entry(system: SystemCheck, say: Wording) -> Text:
    reasons = [f"{say('one.scenarios')} {name}" for name in system.scenarios]
    reasons += [say.cited(finding.rule) for finding in system.findings]
    if reasons:
        why = say.some(reasons, 5, "; ")
    elif system.standing == "missing" and not system.by_a_code:
        why = say("score.unjudged")
    elif system.standing == "missing":
        why = say("score.no-calculation")
    elif not system.by_a_code:
        why = say("score.own-only")
    else:
        why = ""
    return strong(f"{say(f'score.{system.system}')}: "), say(f"score.system.{system.standing}"), soft(why, below=True)


def _improvements(score: Score, say: Wording) -> Section:
    columns = [TableColumn(say("score.improvement"), share=1), TableColumn(say("score.gain"), numeric=True)]
    rows = [(say.phrase(improvement.title), points_text(improvement.gain, say)) for improvement in score.improvements]
    return Section(say("score.improvements"), [Table(columns, rows), Paragraph(soft(say("score.gains-key")))])


def _question(need: Need, say: Wording) -> Text:
    spans = [code(say.need(need))]
    if hint := say.hint(need):
        spans.append(Span(f": {hint}"))
    if options := say.options(need):
        spans.append(soft(f" ({options})"))
    return spans


def _factor_table(score: Score, say: Wording, medium: Medium) -> Table:
    columns = [
        TableColumn(say("score.factor"), share=1),
        TableColumn(say("score.as-installed"), numeric=True),
        TableColumn(say("score.as-working"), numeric=True),
        TableColumn(say("score.most"), numeric=True),
    ]
    rows: list[list[Text]] = []
    for part in score.installed.parts:
        for installed, working in zip(score.installed.factors, score.working.factors, strict=True):
            if installed.part == part:
                rows.append(_factor_row(installed, working, say, medium))
        rows.append(_subtotal_row(score, part, say))
    return Table(columns, rows, small=True)


def _factor_row(installed: Factor, working: Factor, say: Wording, medium: Medium) -> list[Text]:
    title = [Span(say.phrase(installed.title))]
    if medium != "terminal":
        title.append(soft(_answers(installed, say), below=True))
    return [title, points_text(installed.points, say, 0), points_text(working.points, say, 0), figure(installed.most)]


def _subtotal_row(score: Score, part: str, say: Wording) -> list[Text]:
    most = sum(factor.most for factor in score.installed.factors if factor.part == part)
    return [
        strong(part),
        strong(points_text(score.installed.parts[part], say, 0)),
        strong(points_text(score.working.parts[part], say, 0)),
        strong(figure(most)),
    ]


def _answers(factor: Factor, say: Wording) -> str:
    """What the project gave for a factor."""
    answers = [answer for answer in factor.inputs if _is_from_project(answer)]
    if len(answers) == 1 and isinstance(answers[0].value, str):
        return say.input_value(answers[0])
    return "; ".join(
        f"{say.input_title(answer) or say.input_name(answer)}: {say.input_value(answer)}" for answer in answers
    )


def _is_from_project(factor_input: Input) -> bool:
    return isinstance(factor_input.source, Place) or factor_input.source in ("default", "measured")


def _insurer(view: InsurerView, say: Wording, medium: Medium) -> Iterator[Block]:
    stored = say("unknown") if math.isinf(view.stored.high) else say.value(view.stored)
    flow = say.quantity(view.flow, "flow") if view.flow else say("unknown")
    hours = strong(_hours(view.duration, say))
    yield pairs([(say("reserve"), stored), (say("score.flow"), flow), (say("score.hours"), hours)])
    columns = [TableColumn(say("score.condition"), share=4), TableColumn(say("variance.state"), share=1)]
    rows = [_reserve_row(reserve, say) for reserve in view.reserves]
    rows += _condition_rows(view.review, say, medium)
    yield Table(columns, rows, small=True)
    yield from _discounts(view, say)


def _hours(duration: Amount | None, say: Wording) -> str:
    if duration is None or math.isinf(duration.high):
        return say("unknown")
    most = f"{math.floor(100 * duration.high / HOUR + 1e-6) / 100:.2f} h"
    return most if duration.exact is not None else say("or-less", value=most)


def _reserve_row(reserve: Reserve, say: Wording) -> list[Text]:
    time = say.quantity(reserve.time, "time")
    volume = say.quantity(reserve.volume, "volume")
    title = (say("score.reserve-for", time=time, volume=volume), soft(say("score.course"), below=True))
    return [title, strong(say(f"met.{reserve.standing}"))]


def _condition_rows(review: Review, say: Wording, medium: Medium) -> list[list[Text]]:
    """Each condition once, under its worst verdict."""
    outline = Outline(review)
    listed: set[str] = set()
    rows: list[list[Text]] = []
    for section in ("fail", "missing", "review", "to-declare", "declared", "pass"):
        status = "review" if section == "to-declare" else section
        for group in outline.sections[section]:
            rule = group.rule
            if not is_insurers_condition(rule, review) or rule.id in listed:
                continue
            listed.add(rule.id)
            title = [Span(say.phrase(rule.title))]
            if medium != "terminal":
                title.append(soft(say.citation(rule.citation), below=True))
            rows.append([title, say(f"met.{status}")])
    return rows


def _discounts(view: InsurerView, say: Wording) -> Iterator[Block]:
    if view.discounts is None:
        yield Paragraph(soft(say("score.no-table")))
        return
    if view.discount is None:
        yield Paragraph(strong(say("score.no-discount")))
    else:
        yield Paragraph(strong(say("score.discount", percent=figure(view.discount))))
    entries: list[str] = []
    for discount, status in view.discounts:
        name = f" ({discount.name})" if discount.name else ""
        entries.append(f"{figure(discount.percent)} %{name}: {say(f'met.{status}')}")
    yield Bullets(entries)
