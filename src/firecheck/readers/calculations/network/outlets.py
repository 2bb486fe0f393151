"""Finds the nodes at which water leaves a calculation, and tells sprinklers from hoses and from fixed draws."""

import re
from collections.abc import Mapping, Sequence
from itertools import product
from statistics import median

from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.printed import PrintedFigure
from firecheck.readers.calculations.allowances import allowance
from firecheck.readers.calculations.numbers import unit_size
from firecheck.readers.calculations.proof.intervals import Interval, interval_of, worked_out
from firecheck.readers.calculations.proof.nodes import flow_by_k, leaving_flow
from firecheck.readers.calculations.prose import Prose
from firecheck.readers.calculations.words import known_words, mentions
from firecheck.readers.calculations.worksheet import SheetNode, SheetPipe, Worksheet

_US_K, _METRIC_K = "gpm/√psi", "L/min/√bar"
_LARGEST_US_K = 34
_K_IN_A_NOTE = re.compile(r"\bK ?= ?(\d{1,3}(?:\.\d+)?)")


def find_outlets(sheet: Worksheet, prose: Prose, choices: CalculationChoices, warnings: list[Problem]) -> None:
    """Raises InputError if no water leaves."""
    at = sheet.pipes_at()
    _read_the_feed(sheet, at[sheet.feed])
    nodes = [node for node in sheet.nodes.values() if node.id != sheet.feed]
    for node in nodes:
        _read_k_in_a_note(node)
    gives_outlets = any(node.figures.keys() & {"k", "discharge"} for node in nodes)
    prints_discharges = any("discharge" in node.figures for node in nodes)
    leaving = {node.id: _leaving(node, at[node.id]) for node in nodes}
    k_unit = _k_unit(nodes, leaving)
    for node in nodes:
        if k := node.figures.get("k"):
            node.k = _in_si(k, k_unit) if k.value > 0 else None
        node.discharge = _discharge(
            node, leaving[node.id], len(at[node.id]) == 1 or not gives_outlets, prints_discharges
        )
    flowing = [node for node in nodes if node.discharge]
    if not flowing:
        raise InputError([Invalid("calculation-no-outlets").at(sheet.place)])
    known_ks = _known_ks(nodes, prose, choices)
    for node in flowing:
        node.k = node.k or _implied_k(node, known_ks)
    _tell_kinds(sheet, at, prose, choices, warnings)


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


def _read_k_in_a_note(node: SheetNode) -> None:
    if node.is_listed and "k" not in node.figures and (found := _K_IN_A_NOTE.search(node.words)):
        node.figures["k"] = PrintedFigure("k", float(found[1]), "number", node.place, 0.005)


def _leaving(node: SheetNode, pipes: Sequence[SheetPipe]) -> PrintedFigure | None:
    """What the pipes' flows leave at a node. None if they are not all printed."""
    if any("flow" not in pipe.row.figures for pipe in pipes):
        return None
    feeding = next((pipe for pipe in pipes if pipe.downstream == node.id), pipes[0])
    return worked_out("flow", leaving_flow(node.id, pipes), feeding.row.figures["flow"], "flow")


def _in_si(k: PrintedFigure, unit: str) -> PrintedFigure:
    if k.kind == "k":
        return k
    size = unit_size(unit, "k")
    return k._replace(value=k.value * size, rounding=k.rounding * size, kind="k")


def _unit_by_size(bare_k: float) -> str:
    return _US_K if bare_k <= _LARGEST_US_K else _METRIC_K


def _k_unit(nodes: Sequence[SheetNode], leaving: Mapping[str, PrintedFigure | None]) -> str:
    """Of a column that states none: the one that gives the most discharges, or else the one that its size suggests."""
    bare = [node for node in nodes if "k" in node.figures and node.figures["k"].kind != "k" and node.figures["k"].value]
    if not bare:
        return _US_K
    usual = known_words()["usual_units"]
    units = [_unit_by_size(median(node.figures["k"].value for node in bare)), _US_K, _METRIC_K]
    units += [f"{flow}/√{pressure}" for flow, pressure in product(usual["flow"], usual["pressure"])]

    def agreeing(unit: str) -> int:
        count = 0
        for node in bare[:30]:
            trial = SheetNode(node.id, node.place, node.figures, k=_in_si(node.figures["k"], unit))
            flow, by_k = node.figures.get("discharge") or leaving[node.id], flow_by_k(trial)
            count += bool(flow and by_k and by_k.meets(interval_of(flow)))
        return count

    return max(units, key=agreeing)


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


def _known_ks(nodes: Sequence[SheetNode], prose: Prose, choices: CalculationChoices) -> list[PrintedFigure]:
    """Those of other outlets and of the prose, and then the usual ones."""
    if choices.k:
        return [PrintedFigure("k", choices.k, "k", choices.place("k"))]
    ks = list({node.k.value: node.k for node in nodes if node.k}.values())
    ks += [_in_si(k, _unit_by_size(k.value)) for k in prose.k_factors if k.value]
    size = unit_size(_US_K, "k")
    return ks + [PrintedFigure("usual", float(k) * size, "k", nodes[0].place) for k in known_words()["usual_k"]]


def _k_range(node: SheetNode) -> Interval | None:
    pressure = interval_of(node.figures.get("pressure"))
    return interval_of(node.discharge) * pressure.power(-0.5) if pressure.low > 0 else None


def _implied_k(node: SheetNode, known_ks: Sequence[PrintedFigure]) -> PrintedFigure | None:
    """A known one that gives its flow at its pressure. With no pressure, the only one that is stated."""
    implied = _k_range(node)
    if implied is None or mentions("hose", node.words):
        stated = list({k.value: k for k in known_ks if k.key == "k"}.values())
        return stated[0] if len(stated) == 1 and not mentions("hose", node.words) else None
    for k in known_ks:
        if implied.widened(allowance("usual_constant")).meets(interval_of(k)):
            assert node.discharge is not None
            is_exact = implied.widened(allowance("discharge")).meets(interval_of(k))
            return (
                k._replace(key="k", place=node.discharge.place)
                if is_exact
                else worked_out("k", implied, node.discharge, "k")
            )
    return None


def _tell_kinds(
    sheet: Worksheet,
    at: Mapping[str, Sequence[SheetPipe]],
    prose: Prose,
    choices: CalculationChoices,
    warnings: list[Problem],
) -> None:
    """By the words of its row, the user's answer, the words of the document, or its having a K."""
    nodes = [
        node
        for node in sheet.nodes.values()
        if node.id != sheet.feed and (node.discharge or (node.k and node.is_listed))
    ]
    topics = prose.topics & {"sprinkler", "hose"}
    of_the_sheet = (
        choices.outlets.removesuffix("s") if choices.outlets else next(iter(topics)) if len(topics) == 1 else None
    )
    has_ks = any(node.k for node in nodes)
    for node in nodes:
        words = f"{node.id} {node.words}"
        is_hose = mentions("hose", words) and not mentions("sprinkler", words)
        is_on_the_way = len(at[node.id]) > 1
        if (
            node.k is None
            and has_ks
            and is_on_the_way
            and (is_hose or of_the_sheet != "sprinkler")
            and of_the_sheet != "hose"
        ):
            node.outlet = "draw"
        elif is_hose or (of_the_sheet == "hose" and not mentions("sprinkler", words)):
            node.outlet = "hose"
            node.k = node.k if "k" in node.figures else None
        elif node.k or of_the_sheet == "sprinkler" or mentions("sprinkler", words):
            node.outlet = "sprinkler"
            if node.k is None and node.discharge and (implied := _k_range(node)):
                node.k = worked_out("k", implied, node.discharge, "k")
        else:
            node.outlet = "hose"
            warnings.append(Invalid("calculation-doubt-outlets", name=node.id).at(node.place))
