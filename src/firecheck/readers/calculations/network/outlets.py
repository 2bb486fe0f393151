"""Finds the nodes at which water leaves a calculation, and tells sprinklers from hoses and from fixed draws."""

from collections.abc import Sequence

from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.printed import PrintedFigure
from firecheck.models.unit_definitions import GPM, LITRE, MINUTE
from firecheck.readers.calculations.allowances import allowance
from firecheck.readers.calculations.network.k_factors import has_usual_k, implied_k, imply_ks, read_printed_ks
from firecheck.readers.calculations.proof.intervals import interval_of, worked_out
from firecheck.readers.calculations.proof.nodes import flow_by_k, leaving_flow
from firecheck.readers.calculations.prose import Prose
from firecheck.readers.calculations.words import mentions
from firecheck.readers.calculations.worksheet import SheetNode, SheetPipe, Worksheet


def find_outlets(sheet: Worksheet, prose: Prose, choices: CalculationChoices, warnings: list[Problem]) -> None:
    """Raises InputError if no water leaves."""
    at = sheet.pipes_at()
    _read_the_feed(sheet, at[sheet.feed])
    nodes = [node for node in sheet.nodes.values() if node.id != sheet.feed]
    leaving = {node.id: _leaving(node, at[node.id]) for node in nodes}
    read_printed_ks(nodes, leaving)
    gives_outlets = any(node.figures.keys() & {"k", "discharge"} for node in nodes)
    prints_discharges = any("discharge" in node.figures for node in nodes)
    for node in nodes:
        leaves_by_difference = len(at[node.id]) == 1 or not gives_outlets
        node.discharge = _discharge(node, leaving[node.id], leaves_by_difference, prints_discharges)
    flowing = [node for node in nodes if node.discharge]
    if not flowing:
        raise InputError([Invalid("calculation-no-outlets").at(sheet.place)])
    imply_ks(flowing, prose, choices)
    _tell_kinds(sheet, prose, choices, warnings)


def _read_the_feed(sheet: Worksheet, pipes: Sequence[SheetPipe]) -> None:
    """A flow that is printed there is the total, unless it is a hose that is added."""
    feed = sheet.nodes[sheet.feed]
    printed = feed.figures.pop("discharge", None)
    is_less = printed and 0 < printed.value < -leaving_flow(feed.id, pipes).high
    if printed and is_less and mentions("hose", feed.words):
        feed.outlet, feed.discharge = "draw", printed
    elif printed and printed.value:
        sheet.total_flow = printed._replace(key="flow", value=abs(printed.value))
    if sheet.results and "flow" in sheet.results.figures:
        sheet.total_flow = sheet.results.figures["flow"]
    for name, row in sheet.node_rows:
        if name == feed.id and row.value("flow") and sheet.total_flow is None:
            sheet.total_flow = row.figures["flow"]


def _leaving(node: SheetNode, pipes: Sequence[SheetPipe]) -> PrintedFigure | None:
    """What the pipes' flows leave at a node. None if they are not all printed."""
    if any("flow" not in pipe.row.figures for pipe in pipes):
        return None
    feeding = next((pipe for pipe in pipes if pipe.downstream == node.id), pipes[0])
    return worked_out("flow", leaving_flow(node.id, pipes), feeding.row.figures["flow"], "flow")


def _discharge(
    node: SheetNode, leaving: PrintedFigure | None, leaves_by_difference: bool, prints_discharges: bool
) -> PrintedFigure | None:
    """The flow that a row adds may be another branch's. The flows of the pipes tell."""
    if mentions("flow_of_a_route", node.words) and not (node.is_listed or _is_own_flow(node)):
        node.figures.pop("discharge", None)
    printed = node.figures.get("discharge")
    has_surplus = leaving is not None and interval_of(leaving).low > allowance("arithmetic") * abs(leaving.value)
    if printed and printed.value > 0:
        if node.k or leaving is None or leaving.value > printed.value / 2:
            return printed
        return None
    by_k = flow_by_k(node)
    is_flowing = has_surplus if leaving else not prints_discharges
    if node.k and by_k and is_flowing:
        return worked_out("discharge", by_k, node.figures["pressure"], "flow")
    if has_surplus and (leaves_by_difference or node.k or mentions("hose", node.words)):
        return leaving
    if node.k and leaving is None and not prints_discharges:
        return node.figures.get("required_flow")
    return None


def _is_own_flow(node: SheetNode) -> bool:
    by_k = flow_by_k(node)
    return bool(by_k and by_k.meets(interval_of(node.figures.get("discharge"))))


def _tell_kinds(sheet: Worksheet, prose: Prose, choices: CalculationChoices, warnings: list[Problem]) -> None:
    """By the words of its row, the user's answer, the words of the document, or its having a K."""
    at = sheet.pipes_at()
    nodes = [node for node in sheet.nodes.values() if node.discharge or (node.k and node.is_listed)]
    of_the_sheet = _kind_of_the_sheet(prose, choices)
    has_ks = any(node.k for node in nodes)
    unknown = []
    for node in nodes:
        if node.id == sheet.feed:
            continue
        by_its_k = "sprinkler" if "k" in node.figures and has_usual_k(node) and not choices.outlets else None
        kind = _kind_named(f"{node.id} {node.words}") or by_its_k or of_the_sheet
        is_added_on_the_way = node.k is None and has_ks and len(at[node.id]) > 1
        if is_added_on_the_way and of_the_sheet != "hose" and (kind != "sprinkler" or _is_round(node)):
            node.outlet = "draw"
        elif kind == "hose":
            node.outlet, node.k = "hose", node.k if "k" in node.figures or choices.k else None
        elif kind == "sprinkler" or node.k:
            node.outlet = "sprinkler"
            _work_out_k(node, warnings)
        else:
            node.outlet = "hose"
            unknown.append(node)
    if unknown:
        names = ", ".join(node.id for node in unknown[:12])
        warnings.append(Invalid("calculation-doubt-outlets", names=names).at(unknown[0].place))


def _kind_of_the_sheet(prose: Prose, choices: CalculationChoices) -> str | None:
    if choices.outlets:
        return choices.outlets.removesuffix("s")
    topics = prose.topics & {"sprinkler", "hose"}
    return topics.pop() if len(topics) == 1 else None


def _kind_named(words: str) -> str | None:
    return next((kind for kind in ("sprinkler", "hose") if mentions(kind, words)), None)


def _is_round(node: SheetNode) -> bool:
    """An allowance is some fifties of gpm, or tens of L/min. What a branch line adds is not."""
    flow = interval_of(node.discharge)
    return any(flow.low <= round(flow.middle / step) * step <= flow.high for step in (50 * GPM, 10 * LITRE / MINUTE))


def _work_out_k(node: SheetNode, warnings: list[Problem]) -> None:
    implied = implied_k(node)
    if node.k is None and node.discharge and implied:
        node.k = worked_out("k", implied, node.discharge, "k")
        node.is_k_worked_out = True
        warnings.append(Invalid("calculation-k-worked-out", name=node.id).at(node.discharge.place))
