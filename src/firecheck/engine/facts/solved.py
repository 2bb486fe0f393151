"""Facts of one load case. An input that the solve had to do without leaves a bound, not a value."""

import math
from collections.abc import Iterable

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.case import AtLeast, Case, need, stated
from firecheck.engine.facts.base import Entry, FactColumn, by_row, computed, lacking
from firecheck.engine.facts.columns import Column, Lexicon, column
from firecheck.engine.facts.measured import extent
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.network import curve_need
from firecheck.engine.hydraulics.readings import pipe_readings, pump_state
from firecheck.engine.hydraulics.solver.bracket import starved_pumps
from firecheck.models.results.solution import Need


def case_fact(case: Case, lexicon: Lexicon, scope: str, name: str, unknown: tuple[float, float]) -> FactColumn:
    if name in ("rivals_submitted", "submitted_pressure"):
        return _submitted(case, name)
    if case.is_placeholder:
        return lacking(case.blocked_by, *unknown)
    if name == "flowing":
        rows = case.prepared.rows(scope)
        flowing = np.zeros(len(rows))
        flowing[[rows[outlet.node] for outlet in getattr(case, scope)]] = 1
        return computed(Column(flowing, flowing))
    if scope == "scenarios" and name in ("id", "density", "hose_flow", "draw_flow"):
        return _written(case, lexicon, name)
    if name in ("side_along_branches", "line_length"):
        return extent(case, name)
    if case.solved is None:
        return lacking(case.blocked_by, *unknown)
    with case.solving():
        if scope == "scenarios":
            return by_row([_total(case, case.solved, name)])
        if scope == "pumps":
            return by_row([_pump(case, case.solved, link, name) for link in case.prepared.network.pumps])
        if name == "operating_pressure":
            return _operating(case, case.solved, case.prepared.nodes_of(scope))
        return _at_demand(case, case.solved, scope, name)


def _written(case: Case, lexicon: Lexicon, name: str) -> FactColumn:
    scenario = case.scenario
    if name == "id":
        return computed(column(lexicon.code(case.name or "")))
    if scenario is None:  # a pack's own set of hoses
        if name == "hose_flow" and case.solved:
            return computed(column(case.solved.least_flow))
        return computed(column(0.0)) if name == "draw_flow" else lacking(case.blocked_by, 0)
    written = name == "density"
    if written:
        figures = [stated("scenarios", scenario, name)]
    elif name == "draw_flow":
        figures = [AtLeast(0.0 if scenario.draws_are_hose else sum(scenario.draws.values()))]
    else:
        figures = [stated("hoses", hose, "flow") for hose in case.hoses]
        if scenario.draws_are_hose:
            figures.append(AtLeast(sum(scenario.draws.values())))
    total, needs = sum(figure.value for figure in figures), [each for figure in figures for each in figure.needs]
    values = column(total, math.inf if needs else total)
    return FactColumn(values, lambda row: needs, lambda row: scenario.place(name) if written else "computed")


def _submitted(case: Case, name: str) -> FactColumn:
    """How the area that a search found stands to those which the designer calculated in its zone."""
    own = case.searched.submitted if case.searched else ()
    if name == "rivals_submitted":
        if case.prepared.project.scenarios is None:
            return lacking([case.prepared.absent("scenarios")], 0, 1)
        if case.is_placeholder and (not own or any(need.key == "zone" for need in case.blocked_by)):
            doubts = [need for need in case.blocked_by if case.searched is None or need.key == "zone"]
            return lacking(doubts, 0, 1 if doubts else 0)
        return computed(column(bool(own and case.searched and "pressure" in (case.searched.measures or ["pressure"]))))
    entries: list[Entry] = []
    for each in own:
        with each.solving():
            entries.append(
                _total(each, each.solved, "demand_pressure") if each.solved else (-math.inf, math.inf, each.blocked_by)
            )
    low, high = (max(ends, default=math.nan) for ends in ([e[0] for e in entries], [e[1] for e in entries]))
    return computed(column(low, high), [each for entry in entries for each in entry[2]] if own else case.blocked_by)


def _unsolved(case: Case, solved: SolvedLoad) -> list[Need]:
    """What stands in the way of a solve that gave nothing."""
    needs = [*case.needs, *case.prepared.supply_needs, *solved.demand.needs]
    if not case.prepared.supply_needs:
        needs += solved.supply.needs or solved.operating.needs
    return needs


def _at_least(case: Case, solved: SolvedLoad, value: float | None) -> Entry:
    if value is None:
        return 0.0, math.inf, _unsolved(case, solved)
    return value, math.inf if case.needs else value, case.needs


def _head(case: Case, solved: SolvedLoad, value: float | None) -> Entry:
    low, high, needs = _at_least(case, solved, value)
    return (low, high, needs) if solved.head_is_exact else (0.0, high, _unsolved(case, solved))


def _total(case: Case, solved: SolvedLoad, name: str) -> Entry:
    if name == "demand_pressure":
        low, high = solved.demand_pressure
        return low, math.inf if case.needs else high, (*case.needs, *solved.demand.needs)
    if name == "available_pressure":
        low, high = solved.available_pressure
        needs = *case.needs, *case.prepared.supply_needs, *solved.demand.needs, *solved.supply.needs
        return -math.inf if case.needs else low, high, needs
    if name == "pump_head":
        return _head(case, solved, solved.pump_head)
    return _at_least(case, solved, solved.demand_flow if name == "demand_flow" else solved.total_flow)


def _pump(case: Case, solved: SolvedLoad, link: int, name: str) -> Entry:
    network, building = solved.network, case.prepared.project.building
    pump = network.pumps[link]
    if name == "feeding":
        return solved.is_fed_by(link), solved.is_fed_by(link), ()
    if pump.role == "jockey":
        return -math.inf, math.inf, ()
    solved, name = solved.with_pump(link, alone=name.endswith("_alone")), name.removesuffix("_alone")
    state = pump_state(solved.sized_state, solved.network, link, solved.required_head(link))
    if state is None:
        return 0.0 if name in ("flow", "required_head", "power") else -math.inf, math.inf, _unsolved(case, solved)
    match name:
        case "flow":
            return _at_least(case, solved, state.flow)
        case "required_head":
            return _head(case, solved, state.head)
        case "power" if state.power is None:
            return _head(case, solved, state.water_power)[0], math.inf, [*case.needs, need("pumps", pump, "efficiency")]
        case "power":
            return _head(case, solved, state.power)
        case "delivered_head" if solved.sized and link in starved_pumps(solved.sized):
            return -math.inf, -math.inf, ()
        case "delivered_head":
            low, high = network.bounds[link].pressure(state.flow)
            return -math.inf if case.needs else low, high, [*case.needs, *([curve_need(pump)] if low < high else [])]
    if state.npsh_available is None:
        return -math.inf, math.inf, [need("building", building, "altitude")]
    return -math.inf if case.needs else state.npsh_available, state.npsh_available, case.needs


def _at_demand(case: Case, solved: SolvedLoad, scope: str, name: str) -> FactColumn:
    state, signed = solved.demand_state, name == "pressure"
    if state is None:
        return lacking(_unsolved(case, solved), -math.inf if signed else 0.0)
    needs = [*case.needs, *(solved.demand.needs if signed else ())]
    if scope == "pipes":
        low = high = np.abs(pipe_readings(state, solved.network)[name])
    else:
        nodes = case.prepared.nodes_of(scope)
        low = high = getattr(state, name)[nodes]
        if signed and needs:  # a greater demand raises the pressure at the outlets, but may lower it elsewhere
            low = _only_at(low, nodes, solved.minimum)
    values = column(low, math.inf if needs else high)
    return FactColumn(values, lambda row: needs or _unsolved(case, solved))


def _operating(case: Case, solved: SolvedLoad, nodes: list[int]) -> FactColumn:
    if case.prepared.supply_needs:
        return lacking(case.prepared.supply_needs)
    weak, strong = solved.operating_states
    needs = [*case.flow_needs, *solved.operating.needs]
    if strong is None:  # nothing is delivered
        return computed(column(-math.inf, _only_at(np.full(len(nodes), -math.inf), nodes, solved.outlets)), needs)
    if weak is None:
        return computed(column(-math.inf, _only_at(strong.pressure[nodes], nodes, solved.outlets)), needs)
    ends = weak.pressure[nodes], strong.pressure[nodes]
    return computed(column(-math.inf if case.flow_needs else np.minimum(*ends), np.maximum(*ends)), needs)


def _only_at(values: Floats, nodes: list[int], outlets: Iterable[int]) -> Floats:
    return np.where(np.isin(nodes, list(outlets)), values, np.nan)
