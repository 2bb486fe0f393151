"""The checks at a node: that it is the same wherever it is printed, that its flows balance, and what it discharges."""

import math
from collections.abc import Iterator, Sequence

from firecheck.models.project.printed import PrintedFigure, RowCheck
from firecheck.readers.calculations.allowances import allowance
from firecheck.readers.calculations.proof.intervals import (
    Interval,
    computed,
    interval_of,
    row_check,
    total_of,
    unsigned,
)
from firecheck.readers.calculations.proof.pressures import Losses, arrival
from firecheck.readers.calculations.worksheet import SheetNode, SheetPipe, Worksheet


def flow_of(pipe: SheetPipe) -> Interval:
    return interval_of(pipe.row.figures.get("flow")).size


def leaving_flow(node: str, pipes: Sequence[SheetPipe]) -> Interval:
    """What the pipes at a node bring to it and do not take on."""
    brought = total_of(flow_of(pipe) for pipe in pipes if pipe.downstream == node)
    return brought - total_of(flow_of(pipe) for pipe in pipes if pipe.upstream == node)


def flow_by_k(node: SheetNode) -> Interval | None:
    if node.k is None or "pressure" not in node.figures:
        return None
    return (interval_of(node.k) * interval_of(node.figures["pressure"]).power(0.5)).widened(allowance("discharge"))


def outlet_checks(node: SheetNode) -> Iterator[RowCheck]:
    by_k = flow_by_k(node)
    if node.discharge is None:
        return
    is_by_k = "discharge" not in node.figures and node.discharge.key != "flow"
    if by_k and not (is_by_k or node.is_k_worked_out):
        inputs = (node.k, node.figures["pressure"], *node.pressure_rests_on)
        yield row_check("row-discharge", node.id, node.discharge, by_k, inputs)
    for printed, key in ((node.discharge, "required_flow"), (node.figures.get("pressure"), "required_pressure")):
        required = node.figures.get(key)
        if printed and required:
            yield row_check("row-minimum", node.id, printed, Interval(interval_of(required).low, math.inf), (required,))


def balance_check(
    node: SheetNode, pipes: Sequence[SheetPipe], sheet: Worksheet, losses: Losses, weight: Interval
) -> tuple[RowCheck | None, list[SheetPipe]]:
    """With the branches that a hand calculation has raised to the node's pressure, if that is how its flows add up."""
    feeding = [pipe for pipe in pipes if pipe.downstream == node.id]
    fed = [pipe for pipe in pipes if pipe.upstream == node.id]
    if node.id == sheet.feed:
        printed = sheet.total_flow
    else:
        printed = feeding.pop(0).row.figures.get("flow") if feeding else None
        if printed is None and not feeding and fed:
            printed = fed.pop(0).row.figures.get("flow")
            if printed and printed.value:  # water comes from nowhere
                return row_check("row-flow", node.id, unsigned(printed), Interval(), ()), []
    is_by_difference = node.discharge is not None and node.discharge.key == "flow"
    if printed is None or is_by_difference or any("flow" not in pipe.row.figures for pipe in pipes):
        return None, []
    inputs = [node.discharge, *(pipe.row.figures["flow"] for pipe in (*fed, *feeding))]
    rest = interval_of(node.discharge) - total_of(map(flow_of, feeding))
    as_printed = row_check("row-flow", node.id, unsigned(printed), _sum(rest, [*map(flow_of, fed)]), inputs)
    if len(fed) < 2:
        return as_printed, []
    raised = {pipe: flow for pipe in fed if (flow := _raised_flow(pipe, node, sheet, losses, weight))}
    if as_printed.holds:
        is_carried = raised and len(raised) < len(fed) and _starts_each_hose_alike(sheet)
        return as_printed, list(raised) if is_carried else []
    flows = [raised.get(pipe) or flow_of(pipe) for pipe in fed]
    balanced = row_check("row-flow", node.id, unsigned(printed), _sum(rest, flows), inputs)
    return (balanced, list(raised)) if balanced.holds and len(raised) < len(fed) else (as_printed, [])


def _starts_each_hose_alike(sheet: Worksheet) -> bool:
    """Hoses of fixed flow may each be worked out from the same least pressure, and the highest need carried on."""
    outlets = [node for node in sheet.nodes.values() if node.discharge]
    pressures = [node.figures["pressure"].value for node in outlets if "pressure" in node.figures]
    return not any(node.k for node in outlets) and pressures.count(min(pressures, default=0.0)) > 1


def _sum(rest: Interval, flows: Sequence[Interval]) -> Interval:
    slack = 1e-5 * sum(flow.high for flow in flows)  # for programs that work in single precision
    return rest + total_of(flows) + Interval(-slack, slack)


def _raised_flow(
    pipe: SheetPipe, node: SheetNode, sheet: Worksheet, losses: Losses, weight: Interval
) -> Interval | None:
    """What a branch gives at the node's pressure, if it was worked out at a lower one: Q √(P / Pbranch)."""
    needed = arrival(pipe, sheet, losses[pipe], weight)
    pressure = interval_of(node.figures.get("pressure"))
    if needed is None or not 0 < needed[0].low <= needed[0].high < pressure.low:
        return None
    return computed(flow_of(pipe) * (pressure * needed[0].power(-1)).power(0.5))


def repeat_checks(
    node: SheetNode, pipes: Sequence[SheetPipe], raised_branches: Sequence[SheetPipe]
) -> Iterator[tuple[SheetPipe, RowCheck]]:
    """Each further printing of its elevation and its pressure, with the pipe whose row has it."""
    for pipe in pipes:
        figures = pipe.at_downstream if pipe.downstream == node.id else pipe.at_upstream
        for key in ("elevation", "pressure"):
            if key not in figures or (key == "pressure" and pipe in raised_branches):
                continue
            first: PrintedFigure = node.figures[key]
            if figures[key] is not first:
                yield pipe, row_check("row-node", node.id, figures[key], interval_of(first).widened(1e-6), (first,))
