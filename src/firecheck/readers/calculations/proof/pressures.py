"""The checks between the two ends of a pipe: its climb, and the pressure that is carried along it."""

from collections.abc import Iterator, Mapping

from firecheck.models.project.printed import PrintedFigure, RowCheck
from firecheck.models.unit_definitions import FOOT, PSI
from firecheck.readers.calculations.allowances import allowance
from firecheck.readers.calculations.proof.intervals import Interval, interval_of, row_check, unsigned
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet

_ROWS_SCORED = 500
Losses = Mapping[SheetPipe, Interval | None]
"""What each row loses, but by elevation."""


def weights_of_water() -> list[Interval]:
    """Those that a sheet may have taken, the true one first."""
    return [Interval(*allowance(name)).times(PSI / FOOT) for name in ("weight_of_water", "round_weight_of_water")]


def at_ends(pipe: SheetPipe, sheet: Worksheet, key: str) -> tuple[PrintedFigure | None, PrintedFigure | None]:
    """Downstream and upstream: as its own row prints them, or else as the nodes have them."""
    downstream = pipe.at_downstream.get(key) or sheet.nodes[pipe.downstream].figures.get(key)
    return downstream, pipe.at_upstream.get(key) or sheet.nodes[pipe.upstream].figures.get(key)


def _climb(pipe: SheetPipe, sheet: Worksheet, weight: Interval) -> tuple[Interval, tuple[PrintedFigure, ...]]:
    """The pressure that the climb takes, and the figures that say so. With none, the pipe is level."""
    downstream, upstream = at_ends(pipe, sheet, "elevation")
    if downstream and upstream:
        return (interval_of(downstream) - interval_of(upstream)) * weight, (downstream, upstream)
    if pipe.climb:
        climb = interval_of(pipe.climb)
        return (climb * weight if pipe.climb.kind == "length" else climb), (pipe.climb,)
    return Interval(), ()


def arrival(
    pipe: SheetPipe, sheet: Worksheet, loss: Interval | None, weight: Interval
) -> tuple[Interval, list[PrintedFigure]] | None:
    """The pressure that the pipe needs at its upstream end, and the figures that say so."""
    start, _ = at_ends(pipe, sheet, "pressure")
    if start is None or loss is None:
        return None
    climb, elevations = _climb(pipe, sheet, weight)
    losses = [pipe.friction] if pipe.friction else []
    return interval_of(start) + loss + climb, [start, *losses, *elevations]


def pressure_check(pipe: SheetPipe, sheet: Worksheet, loss: Interval | None, weight: Interval) -> RowCheck | None:
    _, end = at_ends(pipe, sheet, "pressure")
    needed = arrival(pipe, sheet, loss, weight)
    if end is None or needed is None or sheet.nodes[pipe.downstream].pressure_rests_on:
        return None
    expected, inputs = needed
    return row_check("row-pressure", pipe.id, end, expected.widened(1e-6), inputs)


def elevation_checks(pipe: SheetPipe, sheet: Worksheet, weight: Interval) -> Iterator[RowCheck]:
    """Sheets differ on the sign of a climb, so the pressures are left to prove that."""
    downstream, upstream = at_ends(pipe, sheet, "elevation")
    figures = pipe.row.figures
    if downstream and upstream:
        rise, inputs = (interval_of(downstream) - interval_of(upstream)).size, [downstream, upstream]
        if "rise" in figures:
            yield row_check("row-elevation", pipe.id, unsigned(figures["rise"]), rise.widened(1e-6), inputs)
    elif "rise" in figures:
        rise, inputs = interval_of(figures["rise"]).size, [figures["rise"]]
    else:
        return
    if "elevation_pressure" in figures:
        yield row_check("row-elevation", pipe.id, unsigned(figures["elevation_pressure"]), rise * weight, inputs)


def pressure_score(sheet: Worksheet, losses: Losses, weight: Interval) -> int:
    """How many more of these checks hold than do not."""
    score = 0
    for pipe in sheet.sample(_ROWS_SCORED):
        for check in (pressure_check(pipe, sheet, losses[pipe], weight), *elevation_checks(pipe, sheet, weight)):
            if check:
                score += 1 if check.holds else -1
    return score
