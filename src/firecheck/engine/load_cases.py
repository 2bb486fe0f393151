"""Builds the load cases that packs declare."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from firecheck.engine.cases import AtLeast, Case, Criteria, placeholder, scenario_case
from firecheck.engine.evaluation import Evaluator
from firecheck.engine.explanation import Explainer
from firecheck.engine.hydraulics.bracket import attempt
from firecheck.engine.hydraulics.load import Draw, Load
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.newton import System
from firecheck.engine.hydraulics.piping import distances
from firecheck.models.solution import Need
from firecheck.rules.pack import Expr, LoadCase

TRIALS_FOR_EACH_HOSE_ADDED = 400


def build_cases(spec: LoadCase, evaluator: Evaluator) -> tuple[Case, ...]:
    """`evaluator` works on the designer's own scenarios."""
    explainer = Explainer(evaluator)

    def figure(expr: Expr | None, case: Case | None = None, row: int = 0) -> AtLeast:
        if expr is None:
            return AtLeast()
        low, high = evaluator.column(expr, case).at(row)
        needs = () if low == high else explainer.needs(expr, case, row) or (Need(spec.id, reason="undefined"),)
        return AtLeast(max(low, 0.0) if math.isfinite(low) else 0.0, needs)

    site, built = evaluator.facts.site, []
    for own in (None,) if spec.pick else evaluator.cases:
        applies = figure(spec.when, own) if spec.when else AtLeast(1.0)
        if not (applies.value or applies.needs):
            continue
        if own is None:
            case = _hose_case(spec, evaluator, figure)
        elif own.scenario is None:
            case = placeholder(site, spec.id, own.blocked_by, spec.pack)
        else:
            density = figure(spec.density, own) if spec.density else None
            allowance, inside = figure(spec.hose_allowance, own), figure(spec.inside_hose, own)
            pressure = figure(spec.hose_pressure, own) if spec.hose_pressure else None
            criteria = Criteria(density, pressure, allowance, inside)
            case = scenario_case(site, own.scenario, f"{spec.id}:{own.id}", spec.pack, criteria)
        if case and applies.needs:
            case = replace(case, solved=None, blocked_by=(*applies.needs, *case.blocked_by))
        built += [case] if case else []
    return tuple(built)


def _hose_case(spec: LoadCase, evaluator: Evaluator, figure: Callable[..., AtLeast]) -> Case | None:
    site = evaluator.facts.site
    hoses = site.project.hoses
    if hoses is None:
        return placeholder(site, spec.id, [site.absent("hoses")], spec.pack)
    count = figure(spec.count)
    wanted = min(math.ceil(count.value), len(hoses))
    if not hoses or not (wanted or count.needs):
        return None
    flows = [figure(spec.flow, row=row) for row in range(len(hoses))]
    minima = [figure(spec.min_pressure, row=row) for row in range(len(hoses))]
    # Which hoses are picked depends on the count; the most demanding also on each one's figures and on the supply.
    unknowns = [count, *flows, *minima] if spec.pick == "most-demanding" else [count]
    if blocked_by := [*site.supply_needs, *(each for figure in unknowns for each in figure.needs)]:
        return placeholder(site, spec.id, blocked_by, spec.pack)

    network = site.network
    if spec.pick == "most-demanding" and wanted < len(hoses):
        feeding = [*network.duty, *network.supplies]
        if blocked_by := [each for link in sorted(feeding) for each in network.undescribed.get(link, ())]:
            return placeholder(site, spec.id, blocked_by, spec.pack)
    draws = [(network.index[hose.node], q.value, p.value) for hose, q, p in zip(hoses, flows, minima, strict=True)]
    with site.solving(spec.id):
        rows = _pick(network, draws, wanted, spec.pick)
    blocked_by = [each for row in rows for each in flows[row].needs]
    return Case(
        spec.id,
        site,
        spec.pack,
        hoses=tuple(hoses[row] for row in rows),
        solved=None if blocked_by else site.solved(Load(hoses=tuple(sorted(draws[row] for row in rows)))),
        blocked_by=tuple(blocked_by),
        minimum_needs=tuple(each for row in rows for each in minima[row].needs),
    )


def _pick(network: Network, draws: Sequence[Draw], count: int, pick: str | None) -> list[int]:
    """Ties go to the other measure, then to the id, so that the file's order does not matter."""
    sources = [network.graph.end[link] for link in network.supplies]
    run = distances(network, sources, range(network.graph.feed))

    def remoteness(row: int) -> tuple[float, float, str]:
        node = draws[row][0]
        height, distance = -round(network.level[node], 3), -round(run[node], 6)
        first, second = (distance, height) if pick == "farthest" else (height, distance)
        return first, second, network.node_ids[node]

    rows = sorted(range(len(draws)), key=remoteness)
    if pick != "most-demanding" or count == len(rows):
        return rows[:count]
    return [rows[i] for i in _most_demanding(network, [draws[row] for row in rows], count)]


def _most_demanding(network: Network, draws: Sequence[Draw], count: int) -> tuple[int, ...]:
    """Grow sets a hose at a time, keeping those with the least pressure to spare. Few hoses are tried in every set."""
    circuit = network.circuit(network.duty)

    def spare(chosen: tuple[int, ...]) -> float:
        flows = {draws[i][0]: draws[i][1] for i in chosen}
        balance = attempt(lambda laws: System(network, circuit, laws, {}, flows).solve(), network.weak)
        return round(float((balance.pressures - [draws[i][2] for i in chosen]).min()), 1) if balance else -math.inf

    kept: list[tuple[int, ...]] = [()]
    for _ in range(count):
        grown = {tuple(sorted((*chosen, i))) for chosen in kept for i in range(len(draws)) if i not in chosen}
        kept = sorted(sorted(grown), key=spare)[: max(TRIALS_FOR_EACH_HOSE_ADDED // len(draws), 1)]
    return kept[0]
