"""Tells how a sheet counts its fittings, and finds the fixed losses of its devices."""

import re
from collections.abc import Sequence

from firecheck.models import catalogue
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.printed import PrintedFigure
from firecheck.readers.calculations.allowances import is_most
from firecheck.readers.calculations.numbers import number_in
from firecheck.readers.calculations.proof.friction import SheetLaw, can_be_worked_out, length_from_parts
from firecheck.readers.calculations.proof.intervals import computed, interval_of, total_of, unsigned, worked_out
from firecheck.readers.calculations.words import FITTING_COUNT
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet
from firecheck.readers.spelling.cells import fittings_in

_FIXED_LOSS = re.compile(r"([A-Za-z]{2,6})\s*\(\s*[-−](\d{1,6}(?:[.,]\d{1,6})?)\s*\)")
"""As BFP(-5.000). A fitting's length in brackets has no minus sign."""
_USUAL_ALLOWANCES = [step / 100 for step in range(5, 55, 5)]


def read_fittings(
    sheet: Worksheet, stated: Sequence[PrintedFigure], warnings: list[Problem]
) -> list[PrintedFigure | None]:
    """Gives the percentages that may be added to every length, the likeliest first. None stands for no such thing."""
    pipes = [pipe for pipe in sheet.pipes if pipe.kind == "pipe"]
    for pipe in pipes:
        _read_lengths(pipe)
    usual = [PrintedFigure("fittings_allowance", share, "share", sheet.place) for share in _USUAL_ALLOWANCES]
    if sheet.prints("fittings_length") or sheet.prints("minor_loss") or sheet.prints("fittings_friction"):
        return [None]
    unread = [pipe for pipe in pipes if not _read_listed(pipe)]
    if sheet.prints("total_length"):
        return [_from_totals(sheet, pipes, [*stated, *usual], unread)]
    for pipe in unread:
        cell = pipe.row.texts.get("fittings")
        warnings.append(
            Invalid("calculation-doubt-fittings", name=pipe.id, open=[pipe.id]).at(
                cell.place if cell else pipe.row.place
            )
        )
    if any(pipe.fittings for pipe in pipes):
        return [None, *stated]
    return [*stated, None, *usual]


def _read_lengths(pipe: SheetPipe) -> None:
    figures = pipe.row.figures
    parts = [figures[key] for key in ("fittings_length", "equipment_length") if key in figures]
    if parts:
        pipe.fittings_length = worked_out("fittings_length", total_of(map(interval_of, parts)), parts[0], "length")
    if "length" not in figures and "total_length" in figures and not pipe.row.value("fittings_length"):
        figures["length"] = figures.pop("total_length")._replace(key="length")
    elif "length" not in figures and "total_length" in figures:
        total = figures.pop("total_length")
        figures["length"] = total._replace(key="length", value=max(total.value - pipe.row.value("fittings_length"), 0))
    is_only_a_loss = not parts and "minor_loss" not in figures and "fittings_friction" in figures
    if is_only_a_loss and interval_of(figures.get("friction")).size.low > 0:
        share = interval_of(figures["fittings_friction"]).size * interval_of(figures["friction"]).size.power(-1)
        length = share.times(pipe.row.value("length"))
        pipe.fittings_length = worked_out("fittings_length", length, figures["fittings_friction"], "length")


def _read_listed(pipe: SheetPipe) -> bool:
    """Whether the catalogue has a length for all that the row names or counts."""
    counts = {}
    for key, figure in pipe.row.figures.items():
        if key.startswith(FITTING_COUNT) and figure.value:
            counts[key.removeprefix(FITTING_COUNT)] = str(round(abs(figure.value)))
    try:
        counts |= fittings_in(_FIXED_LOSS.sub("", pipe.row.text("fittings")))
    except Invalid:
        return False
    if not counts.keys() <= set(catalogue.FITTINGS):
        return False
    if counts and pipe.bore:
        size = catalogue.nominal(pipe.row.value("size")) or catalogue.nearest_size(pipe.bore.value)
        if not all(catalogue.has_length(fitting, size) for fitting in counts):
            return False
    pipe.fittings = counts
    return True


def _from_totals(
    sheet: Worksheet, pipes: Sequence[SheetPipe], shares: Sequence[PrintedFigure], unread: Sequence[SheetPipe]
) -> PrintedFigure | None:
    """Where no rule gives most of the totals, the fittings are whatever each total has over its length."""
    totalled = [pipe for pipe in pipes if "total_length" in pipe.row.figures]
    with_fittings = [pipe for pipe in totalled if pipe.row.value("total_length") != pipe.row.value("length")]
    for share in (None, *shares):
        sheet.fittings_allowance = share
        agreeing = [_adds_up(pipe, sheet) for pipe in with_fittings if pipe not in unread]
        is_throughout = share is None or is_most(len(with_fittings), len(totalled))
        if is_throughout and (len(agreeing) > 1 or share is None) and is_most(sum(agreeing), len(agreeing)):
            for pipe in unread:
                _take_difference(pipe)
            return share
    names_fittings = any(pipe.fittings for pipe in pipes) or bool(unread)
    for pipe in with_fittings:
        if pipe.fittings or pipe in unread or (not names_fittings and len(with_fittings) > 1):
            _take_difference(pipe)
    return None


def _adds_up(pipe: SheetPipe, sheet: Worksheet) -> bool:
    return computed(length_from_parts(pipe, sheet)).meets(interval_of(pipe.row.figures["total_length"]))


def _take_difference(pipe: SheetPipe) -> None:
    """The total is then no check. One under the length stays, to fail its check."""
    figures = pipe.row.figures
    pipe.fittings = {}
    if pipe.row.value("total_length") > pipe.row.value("length"):
        total = figures.pop("total_length")
        difference = total.value - pipe.row.value("length")
        pipe.fittings_length = total._replace(key="fittings_length", value=difference)


def read_fixed_losses(sheet: Worksheet) -> None:
    """A program may print them inside its friction or beside it."""
    for pipe in sheet.pipes:
        if pipe.row.value("fixed_loss"):
            pipe.fixed_losses = [("", unsigned(pipe.row.figures["fixed_loss"]))]
        else:
            pipe.fixed_losses = _losses_in_notes(pipe, sheet.pressure_unit)
        if pipe.fixed_losses and pipe.friction and can_be_worked_out(pipe):
            of_the_pipe = SheetLaw().gradient(pipe, sheet) * length_from_parts(pipe, sheet)
            fixed = sum(loss.value for _, loss in pipe.fixed_losses)
            pipe.friction_holds_fixed_losses = abs(pipe.friction.value) > of_the_pipe.middle + fixed / 2


def _losses_in_notes(pipe: SheetPipe, unit: float) -> list[tuple[str, PrintedFigure]]:
    """They are in the unit of the sheet's pressures."""
    losses = []
    for key in ("fittings", "notes"):
        for code, text in _FIXED_LOSS.findall(pipe.row.text(key)):
            number, place = number_in(text.replace(",", "."), "."), pipe.row.texts[key].place
            loss = PrintedFigure("fixed_loss", number.value * unit, "pressure", place, number.rounding * unit)
            losses.append((code, loss))
    return losses
