"""The report of an insurer's score."""

import math
from collections.abc import Iterator

from firecheck.models.place import Place
from firecheck.models.results.review import Amount
from firecheck.models.results.score import Factor, InsurerView, Range, Score, SystemCheck, Tally
from firecheck.models.results.solution import Need
from firecheck.models.unit_definitions import HOUR, MINUTE
from firecheck.reports.chapters.common import about, footer, warnings
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.document import (
    Banner,
    Block,
    Bullets,
    Document,
    Medium,
    Paragraph,
    Section,
    Table,
    TableColumn,
    Text,
    code,
    pairs,
    soft,
    strong,
)
from firecheck.reports.json.writer import Json, JsonWriter
from firecheck.reports.wording.wording import Wording, figure


def spread(found: Range, say: Wording, decimals: int = 2) -> str:
    """Rounded down, so that a score under a band's start never looks as if it reached it."""
    low, high = (f"{math.floor(end * 10**decimals + 1e-6) / 10**decimals:.{decimals}f}" for end in found)
    return low if low == high else say("range", low=low, high=high)


def band(tally: Tally, say: Wording) -> str:
    low, high = (say.phrase(each.title) for each in tally.bands)
    return low if low == high else say("range", low=low, high=high)


def _needs(score: Score) -> list[Need]:
    return list(dict.fromkeys(need._replace(place=None) for factor in score.installed.factors for need in factor.needs))


def document(score: Score, say: Wording, medium: Medium) -> Document:
    working, installed, solution = score.working, score.installed, score.solution
    tone = (
        "complies"
        if working.bands[0].id.endswith("good")
        else "incomplete"
        if working.bands[1].id.endswith("good")
        else "fails"
    )
    lines = [say("score.installed", score=spread(installed.total, say), band=band(installed, say))]
    lines += [say("score.formula", name=score.formula, written=score.written, basis=say(f"basis.{score.basis}"))]
    improvements = Table(
        [TableColumn(say("score.improvement"), share=1), TableColumn(say("score.gain"), numeric=True)],
        ((say.phrase(each.title), spread(each.gain, say)) for each in score.improvements),
    )
    asked = Bullets(
        (
            code(say.need(need)),
            f": {say.hint(need)}" * bool(say.hint(need)),
            soft(f" ({say.options(need)})" * bool(say.options(need))),
        )
        for need in _needs(score)
    )
    blocks: list[Block | None] = [
        about(solution, say),
        Banner(tone, spread(working.total, say), say("score.working", band=band(working, say)), lines),
        warnings(solution, say),
        Section(say("score.systems"), [Bullets(_system(each, say) for each in score.systems)]),
        Section(
            say("score.improvements"),
            [improvements, Paragraph(soft(say("score.gains-key")))] if score.improvements else (),
        ),
        Section(say("score.questions"), [asked]),
        Section(say("score.factors"), [_factors(score, say, medium)]),
        Section(say("score.insurer"), _insurer(score.insurer, say, medium) if score.insurer else ()),
        Section(say("section.notice"), [Paragraph(soft(say("score.notice")))]),
    ]
    return Document(say("title.score"), solution.name, blocks, footer(solution, say))


def _system(found: SystemCheck, say: Wording) -> Text:
    reasons = [f"{say('one.scenarios')} {name}" for name in found.scenarios]
    reasons += [say.cited(each.rule) for each in found.findings]
    why = (
        say.some(reasons, 5, "; ")
        or say("score.no-calculation") * (found.standing == "missing")
        or say("score.own-only") * (not found.by_a_code)
    )
    return strong(f"{say(f'score.{found.system}')}: "), say(f"score.system.{found.standing}"), soft(why, below=True)


def _factors(score: Score, say: Wording, medium: Medium) -> Table:
    def taken(factor: Factor) -> str:
        own = [
            each for each in factor.inputs if isinstance(each.source, Place) or each.source in ("default", "measured")
        ]
        if len(own) == 1 and isinstance(own[0].value, str):
            return say.input_value(own[0])
        return "; ".join(f"{say.input_title(each) or each.name}: {say.input_value(each)}" for each in own)

    rows: list[list[Text]] = []
    for part, total in score.installed.parts.items():
        twins = [(a, b) for a, b in zip(score.installed.factors, score.working.factors, strict=True) if a.part == part]
        for a, b in twins:
            rows.append(
                [
                    (say.phrase(a.title), soft(taken(a) * (medium != "terminal"), below=True)),
                    spread(a.points, say, 0),
                    spread(b.points, say, 0),
                    figure(a.most),
                ]
            )
        sums = spread(total, say, 0), spread(score.working.parts[part], say, 0), figure(sum(a.most for a, _ in twins))
        rows.append([strong(each) for each in (part, *sums)])
    columns = [TableColumn(say(f"score.{name}"), numeric=True) for name in ("as-installed", "as-working", "most")]
    return Table([TableColumn(say("score.factor"), share=1), *columns], rows, small=True)


def _hours(duration: Amount | None, say: Wording) -> str:
    if duration is None or math.isinf(duration.high):
        return say("unknown")
    most = f"{math.floor(100 * duration.high / HOUR + 1e-6) / 100:.2f} h"
    return most if duration.exact is not None else say("or-less", value=most)


def _insurer(view: InsurerView, say: Wording, medium: Medium) -> Iterator[Block]:
    stored = say("unknown") if math.isinf(view.stored.high) else say.value(view.stored)
    flow = say.quantity(view.flow, "flow") if view.flow else say("unknown")
    yield pairs(
        [(say("reserve"), stored), (say("score.flow"), flow), (say("score.hours"), strong(_hours(view.duration, say)))]
    )
    rows: list[list[Text]] = [
        [
            (
                say(
                    "score.reserve-for",
                    time=say.quantity(each.time, "time"),
                    volume=say.quantity(each.volume, "volume"),
                ),
                soft(say("score.course"), below=True),
            ),
            strong(say(f"met.{each.standing}")),
        ]
        for each in view.reserves
    ]
    outline, seen = Outline(view.review), set[str]()
    for section in ("fail", "missing", "review", "to-declare", "declared", "pass"):
        for group in (
            each
            for each in outline.sections[section]
            if each.rule.level == "requirement"
            and each.rule.pack == view.review.packs[0].id
            and each.rule.id not in seen
        ):
            seen.add(group.rule.id)
            title = (
                say.phrase(group.rule.title),
                soft(say.citation(group.rule.citation) * (medium != "terminal"), below=True),
            )
            rows.append([title, say(f"met.{'review' if section == 'to-declare' else section}")])
    yield Table(
        [TableColumn(say("score.condition"), share=4), TableColumn(say("variance.state"), share=1)], rows, small=True
    )
    if view.discounts is None:
        yield Paragraph(soft(say("score.no-table")))
        return
    yield Paragraph(
        strong(
            say("score.no-discount") if view.discount is None else say("score.discount", percent=figure(view.discount))
        )
    )
    yield Bullets(
        f"{figure(row.percent)} %{f' ({row.name})' if row.name else ''}: {say(f'met.{standing}')}"
        for row, standing in view.discounts
    )


def tally_json(tally: Tally) -> Json:
    low, high = (round(end, 12) for end in tally.total)
    ends = [each.id for each in tally.bands]
    return {
        "score": low if low == high else None,
        "range": [low, high],
        "band": ends[0] if ends[0] == ends[1] else None,
        "bands": ends,
    }


def as_json(score: Score, writer: JsonWriter) -> Json:
    say, view = writer.say, score.insurer
    factors = [
        {
            "id": a.id,
            "part": a.part,
            "title": say.phrase(a.title),
            "installed": a.points,
            "working": b.points,
            "most": a.most,
            "needs": [*map(str, a.needs)],
        }
        for a, b in zip(score.installed.factors, score.working.factors, strict=True)
    ]
    lasts = view and view.duration
    return writer.head(score.solution.name) | {
        "formula": score.formula,
        "basis": score.basis,
        "installed": tally_json(score.installed),
        "working": tally_json(score.working),
        "factors": factors,
        "needs": [*map(str, _needs(score))],
        "systems": [
            {
                "system": each.system,
                "verdict": each.standing,
                "scenarios": each.scenarios,
                "rules": [found.rule.id for found in each.findings],
            }
            for each in score.systems
        ],
        "improvements": [
            {"key": each.key, "title": say.phrase(each.title), "gain": each.gain} for each in score.improvements
        ],
        "amis": view
        and {
            "flow": writer.number(view.flow, "flow"),
            "reserve": writer.number(view.stored.exact, "volume"),
            "hours": lasts.exact / HOUR if lasts and lasts.exact is not None else None,
            "reserves": [
                {
                    "minutes": each.time / MINUTE,
                    "volume": writer.number(each.volume, "volume"),
                    "verdict": each.standing,
                }
                for each in view.reserves
            ],
            "result": view.review.result,
            "conditions": [
                {
                    **writer.rule(each.rule),
                    "subject": each.subject,
                    "verdict": each.verdict,
                    "declared": bool(each.declared),
                }
                for each in view.review.findings
                if each.rule.level == "requirement"
                and each.verdict != "not_applicable"
                and each.rule.pack == view.review.packs[0].id
            ],
            "discounts": [
                {"percent": row.percent, "name": row.name, "verdict": standing}
                for row, standing in view.discounts or ()
            ],
            "discount": view.discount,
        },
    }
