"""Gives each outlet its K: the printed one in the unit that its flow shows, or one that its flow and pressure imply."""

import math
import re
from collections.abc import Mapping, Sequence
from itertools import product
from statistics import median

from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.project.printed import PrintedFigure
from firecheck.readers.calculations.allowances import allowance, is_most
from firecheck.readers.calculations.numbers import unit_size
from firecheck.readers.calculations.proof.friction import most_agreed
from firecheck.readers.calculations.proof.intervals import Interval, interval_of
from firecheck.readers.calculations.proof.nodes import flow_by_k
from firecheck.readers.calculations.prose import Prose
from firecheck.readers.calculations.words import known_words, mentions
from firecheck.readers.calculations.worksheet import SheetNode

_US_K, _METRIC_K = "gpm/√psi", "L/min/√bar"
_LARGEST_US_K = 34
_K_IN_A_NOTE = re.compile(r"\bK ?= ?(\d{1,3}(?:\.\d+)?)")
_OUTLETS_TRIED = 30


def read_printed_ks(nodes: Sequence[SheetNode], leaving: Mapping[str, PrintedFigure | None]) -> None:
    """`leaving` is the flow that the pipes leave at each node, where that is known."""
    for node in nodes:
        if node.is_listed and "k" not in node.figures and (found := _K_IN_A_NOTE.search(node.words)):
            node.figures["k"] = PrintedFigure("k", float(found[1]), "number", node.place, 0.005)
    with_k = [node for node in nodes if "k" in node.figures and node.figures["k"].value > 0]
    unit = _unit_of([node for node in with_k if node.figures["k"].kind != "k"], leaving)
    for node in with_k:
        node.k = _in_si(node.figures["k"], unit)


def _in_si(k: PrintedFigure, unit: str) -> PrintedFigure:
    if k.kind == "k":
        return k
    size = unit_size(unit, "k")
    return k._replace(value=k.value * size, rounding=k.rounding * size, kind="k")


def _unit_by_size(bare_k: float) -> str:
    return _US_K if bare_k <= _LARGEST_US_K else _METRIC_K


def _unit_of(nodes: Sequence[SheetNode], leaving: Mapping[str, PrintedFigure | None]) -> str:
    """Of a column that states none: the one that gives the most discharges, or else the one that its size suggests."""
    if not nodes:
        return _US_K
    usual = known_words()["usual_units"]
    units = [_unit_by_size(median(node.figures["k"].value for node in nodes)), _US_K, _METRIC_K]
    units += [f"{flow}/√{pressure}" for flow, pressure in product(usual["flow"], usual["pressure"])]

    def agreeing(unit: str) -> int:
        count = 0
        for node in nodes[:_OUTLETS_TRIED]:
            trial = SheetNode(node.id, node.place, node.figures, k=_in_si(node.figures["k"], unit))
            flow, by_k = node.figures.get("discharge") or leaving[node.id], flow_by_k(trial)
            count += bool(flow and by_k and by_k.meets(interval_of(flow)))
        return count

    return max(units, key=agreeing)


def implied_k(node: SheetNode) -> Interval | None:
    """What its discharge and its pressure allow."""
    pressure = interval_of(node.figures.get("pressure"))
    if node.discharge is None or pressure.low <= 0:
        return None
    return (interval_of(node.discharge) * pressure.power(-0.5)).widened(allowance("discharge"))


def imply_ks(flowing: Sequence[SheetNode], prose: Prose, choices: CalculationChoices) -> None:
    """An outlet that is somewhat off the K of the others is given theirs, so that its row fails its check."""
    stated = _stated_ks(flowing, prose, choices)
    without = [node for node in flowing if node.k is None and not mentions("hose", node.words)]
    flows = {node.discharge.value for node in without if node.discharge}
    if not stated and len(without) > 1 and len(flows) == 1:
        return  # one flow at every pressure is a hose's
    known = stated or _common_k(without)
    for node in without:
        implied = implied_k(node)
        if implied is None:
            node.k = stated[0] if len(stated) == 1 else None
            continue
        exact = [k for k in (*known, *_usual_ks(node)) if implied.meets(interval_of(k))]
        near = [k for k in known if math.isclose(k.value, implied.middle, rel_tol=allowance("same_outlet"))]
        node.k = next(iter(exact + near), None)


def _stated_ks(nodes: Sequence[SheetNode], prose: Prose, choices: CalculationChoices) -> list[PrintedFigure]:
    """By the user, or else by other rows and the prose."""
    if choices.k:
        return [PrintedFigure("k", choices.k, "k", choices.place("k"))]
    ks = [node.k for node in nodes if node.k]
    for k in prose.k_factors:
        in_si = _in_si(k, _unit_by_size(k.value))
        if any(
            math.isclose(in_si.value, usual.value, rel_tol=allowance("same_outlet")) for usual in _usual_ks(nodes[0])
        ):
            ks.append(in_si)
    return list({k.value: k for k in ks}.values())


def _usual_ks(node: SheetNode) -> list[PrintedFigure]:
    size = unit_size(_US_K, "k")
    return [PrintedFigure("k", float(k) * size, "k", node.place) for k in known_words()["usual_k"]]


def has_usual_k(node: SheetNode) -> bool:
    """Whether its K is one that sprinklers are made in."""
    k = interval_of(node.k).widened(allowance("usual_constant"))
    return any(k.meets(interval_of(usual)) for usual in _usual_ks(node))


def _common_k(nodes: Sequence[SheetNode]) -> list[PrintedFigure]:
    """The one near a usual K that most outlets have, if there is one."""
    implied = [interval for interval in map(implied_k, nodes) if interval]
    if not implied:
        return []
    for usual in _usual_ks(nodes[0]):
        if is_most(sum(interval.meets(interval_of(usual)) for interval in implied), len(implied)):
            return [usual]
        value, count = most_agreed(implied, interval_of(usual).widened(allowance("constant")))
        if is_most(count, len(implied)):
            return [usual._replace(value=value)]
    return []
