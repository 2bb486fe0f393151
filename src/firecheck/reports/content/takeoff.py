"""The report of a project's quantities."""

from collections.abc import Sequence
from itertools import groupby

from firecheck.models.catalogue import size_name
from firecheck.models.results.takeoff import Line, Takeoff
from firecheck.reports.chapters.common import about, footer, warnings
from firecheck.reports.chapters.figure_tables import Cell, money_cell, table_of
from firecheck.reports.document import Banner, Block, Bullets, Document, Medium, Paragraph, Section, Span, Table, soft
from firecheck.reports.json.writer import Json, JsonWriter
from firecheck.reports.wording.wording import Wording, money


def _per(line: Line, say: Wording) -> float:
    return say.units.factor("length") if line.item == "pipe" else 1.0


def _name(line: Line, say: Wording) -> str:
    text = ", ".join(say.choice(word).replace("-", " ") for word in (line.item, line.type) if word)
    return text[:1].upper() + text[1:]


def _floor(line: Line, say: Wording) -> str:
    return (
        f"{say('one.floors')} {line.floor}"
        if isinstance(line.floor, int)
        else say(f"takeoff.{line.floor or 'no-floor'}")
    )


def _table(lines: Sequence[Line], say: Wording, *, floors: bool = False) -> Table:
    def row(line: Line) -> list[Cell]:
        amount = line.quantity / _per(line, say)
        return [
            _floor(line, say) if floors else None,
            _name(line, say) + " *" * line.estimated,
            size_name(line.size, say.units.base == "metric") if line.size else "",
            say.choice(line.material) if line.material else "",
            Span(f"{amount:.{int(line.item == 'pipe')}f}", number=amount),
            say.unit("length") if line.item == "pipe" else say("takeoff.piece"),
            money_cell(line.price and line.price * _per(line, say)),
            money_cell(line.cost),
        ]

    names = "one.floors takeoff.item sheet.size takeoff.material takeoff.quantity unit takeoff.price takeoff.cost"
    return table_of(
        say,
        list(zip(map(say, names.split()), ("", "", "", "", "number", "", "number", "number"), strict=True)),
        map(row, lines),
    )


def document(found: Takeoff, say: Wording, medium: Medium) -> Document:
    unpriced = [line for line in found.totals if line.price is None and found.priced]
    total = f"{money(found.cost or 0)} {found.currency or ''}".strip()
    why = say("takeoff.partial", n=len(unpriced)) if unpriced else say("takeoff.whole")
    floors: list[Block] = [
        Section(name, [_table(list(lines), say)], "part")
        for name, lines in groupby(found.lines, lambda line: _floor(line, say))
    ]
    blocks: list[Block | None] = [
        about(found.solution, say),
        Banner("incomplete" * bool(unpriced), total, why) if found.priced else None,
        warnings(found.solution, say),
        Section(
            say("takeoff.totals"),
            [
                _table(found.totals, say),
                Paragraph(soft(say("takeoff.estimated") * any(each.estimated for each in found.totals))),
            ],
        ),
        Paragraph(say("takeoff.nothing") * (not found.totals)),
        Section(say("takeoff.unpriced"), [_table(unpriced, say)]),
        Section(
            say("takeoff.gaps"),
            [Bullets(say(f"takeoff.gap.{code}", names=say.some(names)) for code, names in found.gaps)],
        ),
        Section(say("takeoff.floors"), [_table(found.lines, say, floors=True)] if medium == "sheet" else floors),
    ]
    return Document(say("title.takeoff"), found.solution.name, blocks, footer(found.solution, say))


def as_json(found: Takeoff, writer: JsonWriter) -> Json:
    say = writer.say

    def entry(line: Line) -> Json:
        return {
            **{key: getattr(line, key) for key in ("floor", "item", "material", "type", "estimated")},
            "size": size_name(line.size) if line.size else None,
            "quantity": writer.number(line.quantity, "length" if line.item == "pipe" else "number"),
            "unit": say.units.label("length") if line.item == "pipe" else None,
            "price": line.price and line.price * _per(line, say),
            "cost": line.cost,
        }

    return writer.head(found.solution.name) | {
        "lines": [*map(entry, found.lines)],
        "totals": [*map(entry, found.totals)],
        "cost": found.cost,
        "currency": found.currency,
        "unpriced": [entry(line) for line in found.totals if line.price is None and found.priced],
        "not_counted": [say(f"takeoff.gap.{code}", names=", ".join(names)) for code, names in found.gaps],
    }
