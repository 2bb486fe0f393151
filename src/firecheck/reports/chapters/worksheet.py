"""The worksheet of a hydraulic calculation, run by run, and the balance of its loops."""

import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.models.catalogue import FITTING_LETTERS, size_name
from firecheck.models.results.calculation import Calculation, Ring, Step
from firecheck.reports.chapters.figure_tables import Cell, cell, table_of
from firecheck.reports.document import Block, Medium, Paragraph, Span, Table, TableColumn, soft, strong
from firecheck.reports.wording.wording import Wording, figure

LEGS_SHOWN = 120
"""Where the loops have more legs than this in all, only their sums are shown, except in a spreadsheet."""
_NAMES_WIDTH = 26
"""Letters to a line, for the pipes of one run."""

_Column = Sequence[tuple[str, str]]
"""The name and the kind of each figure that a column holds, one under another."""
_COLUMNS: Sequence[_Column] = (
    (("start", ""), ("end", "")),
    (("link", ""), ("route", "")),
    (("q", "flow"), ("Q", "flow")),
    (("size", ""), ("bore", "bore")),
    (("fittings", ""), ("C", "number")),
    (("L", "length"), ("F", "length"), ("T", "length")),
    (("gradient", "gradient"), ("velocity", "velocity")),
    (("Pt", "pressure"), ("Pe", "pressure"), ("Pf", "pressure")),
    (("end-pressure", "pressure"),),
)
_BY_C: _Column = (("fittings", ""), ("C", "number"))
_BY_ROUGHNESS: Sequence[_Column] = ((("fittings", ""), ("roughness", "bore")), (("Re", "number"), ("f", "number")))
"""What takes its place by Darcy-Weisbach."""


def worksheet_steps(calculation: Calculation, medium: Medium) -> Sequence[Step]:
    """A spreadsheet has a row for every pipe."""
    return calculation.steps if medium == "sheet" else calculation.runs


def worksheet_blocks(calculation: Calculation, say: Wording, medium: Medium) -> Iterator[Block]:
    steps = worksheet_steps(calculation, medium)
    if not steps:
        return
    key = [say("calc.key")]
    if len(steps) < len(calculation.steps):
        key.append(say("calc.runs"))
    if any(step.pipe and step.pipe.minor_loss for step in steps):
        key.append(say("calc.minor-loss"))
    yield Paragraph(soft(" ".join([*key, _fittings_key(steps, say)])))
    columns = _columns(medium, by_darcy_weisbach=any(step.pipe and step.pipe.darcy for step in steps))
    headings = [_heading(column, say) for column in columns]
    yield Table(headings, (_row(step, columns, say, medium) for step in steps), small=True)


def _fittings_key(steps: Sequence[Step], say: Wording) -> str:
    names: set[str] = set()
    for step in steps:
        if step.pipe:
            names.update(name for name, _ in step.pipe.fittings)
    return "; ".join(f"{FITTING_LETTERS[name]}: {say.choice(name)}" for name in sorted(names))


def _columns(medium: Medium, *, by_darcy_weisbach: bool) -> Sequence[_Column]:
    """A spreadsheet gives each figure a column of its own."""
    stacked: list[_Column] = []
    for column in _COLUMNS:
        stacked += _BY_ROUGHNESS if by_darcy_weisbach and column == _BY_C else [column]
    if medium != "sheet":
        return stacked
    columns: list[_Column] = []
    for column in stacked:
        columns += [[name_and_kind] for name_and_kind in column]
    return columns


def _heading(column: _Column, say: Wording) -> TableColumn:
    units = dict.fromkeys(say.unit(kind) for _, kind in column if kind and say.unit(kind))
    return TableColumn(
        heading="\n".join(say(f"sheet.{name}") for name, _ in column),
        unit=", ".join(units),
        numeric=all(kind for _, kind in column),
    )


def _row(step: Step, columns: Sequence[_Column], say: Wording, medium: Medium) -> list[list[Span]]:
    figures = _figures(step, say)
    row: list[list[Span]] = []
    for column in columns:
        spans: list[Span] = []
        for name, kind in column:
            if name == "link" and medium != "sheet":
                lines = textwrap.wrap(step.id, _NAMES_WIDTH, break_long_words=False, break_on_hyphens=False)
                spans += [Span(line, below=True) for line in lines]
            else:
                spans.append(replace(cell(say, figures.get(name), kind), below=True))
        row.append(spans)
    return row


def _figures(step: Step, say: Wording) -> dict[str, Cell]:
    figures: dict[str, Cell] = {
        "start": step.start,
        "end": step.end,
        "link": step.id,
        "route": say("calc.route", n=step.route),
        "q": step.added,
        "Q": step.flow,
        "Pt": step.pressure,
        "Pe": step.rise,
        "Pf": step.loss,
        "end-pressure": step.end_pressure,
    }
    pipe = step.pipe
    if pipe is None:
        return figures | {"size": say(f"one.{step.kind}")}
    fittings = " ".join(f"{count}{FITTING_LETTERS[name]}" for name, count in pipe.fittings)
    if pipe.fittings_allowance:
        fittings = f"{fittings} {figure(100 * pipe.fittings_allowance)} %".strip()
    if pipe.minor_loss:
        fittings = f"{fittings} ζ={figure(pipe.minor_loss)}".strip()
    if pipe.darcy:
        roughness, reynolds, factor = pipe.darcy
        figures["roughness"] = Span(say.number(roughness, "bore", 3), number=say.units.express(roughness, "bore"))
        figures["Re"] = Span(f"{reynolds:.0f}", number=reynolds)
        figures["f"] = Span(figure(factor), number=factor)
    gradient = Span(say.number(pipe.gradient, "gradient", 3), number=say.units.express(pipe.gradient, "gradient"))
    return figures | {
        "size": size_name(pipe.size, say.units.base == "metric") if pipe.size else None,
        "bore": pipe.bore,
        "fittings": fittings or None,
        "C": Span(figure(pipe.c), number=pipe.c),
        "L": pipe.length,
        "F": pipe.fittings_length,
        "T": pipe.total_length,
        "gradient": gradient,
        "velocity": pipe.velocity,
    }


def ring_blocks(rings: Sequence[Ring], say: Wording, medium: Medium) -> Iterator[Block]:
    if not rings:
        return
    with_legs = medium == "sheet" or sum(len(ring.legs) for ring in rings) <= LEGS_SHOWN
    columns = [
        (say("calc.ring"), ""),
        (say("one.pipes"), ""),
        (say("calc.way"), ""),
        (say("flow"), "flow"),
        (say("calc.loss"), "pressure"),
    ]
    rows: list[list[Cell]] = []
    for number, ring in enumerate(rings, 1):
        if with_legs:
            for leg in ring.legs:
                rows.append([str(number), leg.id, f"{leg.start} → {leg.end}", leg.flow, leg.loss])
        rows.append([str(number), strong(say("calc.sum", n=len(ring.legs))), "", "", ring.imbalance])
    yield Paragraph(soft(say("calc.rings-key")), soft("" if with_legs else f" {say('calc.rings-summed')}"))
    yield table_of(say, columns, rows, small=True)
