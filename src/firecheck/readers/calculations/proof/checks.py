"""All the checks of one calculation, in the order of its rows."""

import math

from firecheck.models.project.printed import RowCheck
from firecheck.readers.calculations.proof.friction import SheetLaw
from firecheck.readers.calculations.proof.intervals import Interval, interval_of, row_check, total_of
from firecheck.readers.calculations.proof.nodes import balance_check, outlet_checks, repeat_checks
from firecheck.readers.calculations.proof.pipes import pipe_checks
from firecheck.readers.calculations.proof.pressures import Losses, elevation_checks, pressure_check
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet


def checks_without_network(sheet: Worksheet, law: SheetLaw) -> tuple[RowCheck, ...]:
    return tuple(check for pipe in sheet.pipes for check in pipe_checks(pipe, sheet, law))


def checks_of(sheet: Worksheet, law: SheetLaw, losses: Losses, weight: Interval) -> tuple[RowCheck, ...]:
    """A node's go with the first row that ends in it."""
    by_row: dict[SheetPipe, list[RowCheck]] = {pipe: [] for pipe in sheet.pipes}
    raised_branches: set[SheetPipe] = set()
    for name, pipes in sheet.pipes_at().items():
        node = sheet.nodes[name]
        home = next((pipe for pipe in pipes if pipe.downstream == name), pipes[-1])
        balance, raised = balance_check(node, pipes, sheet, losses, weight)
        raised_branches.update(raised)
        by_row[home] += [*outlet_checks(node), *([balance] if balance else [])]
        for pipe, check in repeat_checks(node, pipes, raised):
            by_row[pipe].append(check)
    checks: list[RowCheck] = []
    for pipe, at_nodes in by_row.items():
        checks += [*pipe_checks(pipe, sheet, law), *at_nodes, *elevation_checks(pipe, sheet, weight)]
        carried = pressure_check(pipe, sheet, losses[pipe], weight)
        if carried and (pipe not in raised_branches or "pressure" in pipe.at_upstream):
            checks.append(carried)
    if sheet.total_flow and not sheet.prints("flow"):
        discharges = [node.discharge for node in sheet.nodes.values() if node.discharge]
        total = total_of(map(interval_of, discharges)).widened(1e-5)
        checks.append(row_check("row-flow", sheet.feed, sheet.total_flow, total, discharges))
    return tuple(checks)


def total_checks(sheet: Worksheet) -> list[RowCheck]:
    """A row of totals may add a margin to the pressure that the rows come to, but may not take from it."""
    needed = sheet.nodes[sheet.demand_node].figures.get("pressure")
    figures = sheet.totals.figures if sheet.totals else {}
    stated = [figures[key] for key in ("pressure", "to_pressure") if key in figures and figures[key].value]
    if needed is None or not stated:
        return []
    highest = max(stated, key=lambda figure: figure.value)
    return [row_check("row-total", sheet.demand_node, highest, Interval(interval_of(needed).low, math.inf), (needed,))]
