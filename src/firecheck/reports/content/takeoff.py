"""The report of a project's quantities."""

from collections.abc import Sequence
from itertools import groupby

from firecheck.models.catalogue import size_name
from firecheck.models.phrase import capitalised
from firecheck.models.results.takeoff import Line, Takeoff
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters.common import footer, project_details, warnings
from firecheck.reports.chapters.figure_tables import Cell, money_cell, table_of
from firecheck.reports.document import Banner, Block, Bullets, Document, Medium, Paragraph, Section, Span, Table, soft
from firecheck.reports.wording.wording import Wording, money


def document(takeoff: Takeoff, say: Wording, medium: Medium, office: Office) -> Document:
    solution = takeoff.solution
    unpriced = unpriced_lines(takeoff)
    gaps = Bullets(say(f"takeoff.gap.{code}", names=say.some(names)) for code, names in takeoff.gaps)
    blocks: list[Block | None] = [
        project_details(solution, say),
        _cost_banner(takeoff, len(unpriced), say) if takeoff.priced else None,
        warnings(solution, say),
        _totals(takeoff, say) if takeoff.totals else Paragraph(say("takeoff.nothing")),
        Section(say("takeoff.unpriced"), [_table(unpriced, say)]),
        Section(say("takeoff.gaps"), [gaps]),
        Section(say("takeoff.floors"), _by_floor(takeoff, say, medium)),
    ]
    return Document(say("title.takeoff"), solution.name, blocks, footer(solution, say))


def unpriced_lines(takeoff: Takeoff) -> list[Line]:
    """The totals that the price list leaves out, if there is a price list."""
    if not takeoff.priced:
        return []
    return [line for line in takeoff.totals if line.price is None]


def unit_price(line: Line, say: Wording) -> float | None:
    """Of a piece, or of one of the report's units of length of pipe."""
    return line.price and line.price * _unit_in_si(line, say)


def _unit_in_si(line: Line, say: Wording) -> float:
    return say.units.factor("length") if line.item == "pipe" else 1.0


def _cost_banner(takeoff: Takeoff, unpriced_count: int, say: Wording) -> Banner:
    total = f"{money(takeoff.cost or 0)} {takeoff.currency or ''}".strip()
    if unpriced_count:
        return Banner(tone="incomplete", word=total, text=say("takeoff.partial", n=unpriced_count))
    return Banner(tone="", word=total, text=say("takeoff.whole"))


def _totals(takeoff: Takeoff, say: Wording) -> Section:
    blocks: list[Block] = [_table(takeoff.totals, say)]
    if any(line.estimated for line in takeoff.totals):
        blocks.append(Paragraph(soft(say("takeoff.estimated"))))
    return Section(say("takeoff.totals"), blocks)


def _by_floor(takeoff: Takeoff, say: Wording, medium: Medium) -> list[Block]:
    if medium == "sheet":
        return [_table(takeoff.lines, say, with_floors=True)]
    floors = groupby(takeoff.lines, lambda line: _floor_name(line, say))
    return [Section(name, [_table(list(lines), say)], "part") for name, lines in floors]


def _table(lines: Sequence[Line], say: Wording, *, with_floors: bool = False) -> Table:
    columns = [
        (say("one.floors"), ""),
        (say("takeoff.item"), ""),
        (say("sheet.size"), ""),
        (say("takeoff.material"), ""),
        (say("takeoff.quantity"), "number"),
        (say("unit"), ""),
        (say("takeoff.price"), "number"),
        (say("takeoff.cost"), "number"),
    ]
    return table_of(say, columns, [_row(line, say, with_floors) for line in lines])


def _row(line: Line, say: Wording, with_floor: bool) -> list[Cell]:
    quantity = line.quantity / _unit_in_si(line, say)
    decimals = 1 if line.item == "pipe" else 0
    return [
        _floor_name(line, say) if with_floor else None,
        _item_name(line, say),
        size_name(line.size, say.units.base == "metric") if line.size else "",
        say.choice(line.material) if line.material else "",
        Span(f"{quantity:.{decimals}f}", number=quantity),
        say.unit("length") if line.item == "pipe" else say("takeoff.piece"),
        money_cell(unit_price(line, say)),
        money_cell(line.cost),
    ]


def _item_name(line: Line, say: Wording) -> str:
    name = ", ".join(say.choice(word).replace("-", " ") for word in (line.item, line.type) if word)
    name = capitalised(name)
    return f"{name} *" if line.estimated else name


def _floor_name(line: Line, say: Wording) -> str:
    if isinstance(line.floor, int):
        return f"{say('one.floors')} {line.floor}"
    return say(f"takeoff.{line.floor or 'no-floor'}")
