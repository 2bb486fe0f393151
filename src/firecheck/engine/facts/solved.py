"""Facts of one load case. An input that the solve had to do without leaves a bound, not a value.

Those of a scenario are in the tables at the foot. Those of a pump are in `_of_pump`, and those of pipes, nodes and
outlets in `_at_demand`.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.case import AtLeast, Case, need, needs_of, stated
from firecheck.engine.facts.base import FactColumn, RowBounds, by_row, computed, lacking
from firecheck.engine.facts.columns import Column, Lexicon, column
from firecheck.engine.facts.measured import extent
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.network import curve_need
from firecheck.engine.hydraulics.readings import pipe_readings, pump_state
from firecheck.engine.hydraulics.solver.bracket import starved_pumps
from firecheck.models.results.solution import Need


def case_fact(case: Case, lexicon: Lexicon, scope: str, name: str, unknown: tuple[float, float]) -> FactColumn:
    """`unknown` are the fact's bounds where nothing can be said of it."""
    if name in SEARCH_FACTS:
        return SEARCH_FACTS[name](case)
    if case.is_placeholder:
        return lacking(case.blocked_by, *unknown)
    if name == "flowing":
        return _flowing(case, scope)
    if name == "id":
        return computed(column(lexicon.code(case.name or "")))
    if name in FACTS:
        return FACTS[name](case)
    if case.solved is None:
        return lacking(case.blocked_by, *unknown)
    with case.solving():
        if scope == "scenarios":
            return by_row([SOLVED_FACTS[name](case, case.solved)])
        if scope == "pumps":
            return by_row([_of_pump(case, case.solved, link, name) for link in case.prepared.network.pumps])
        if name == "operating_pressure":
            return _operating_pressure(case, case.solved, case.prepared.nodes_of(scope))
        if name == "pressure_for_flow":
            return _pressure_for_flow(case, case.solved)
        return _at_demand(case, case.solved, scope, name)


def _flowing(case: Case, scope: str) -> FactColumn:
    rows = case.prepared.rows(scope)
    flowing = np.zeros(len(rows))
    flowing[[rows[outlet.node] for outlet in getattr(case, scope)]] = 1
    return computed(Column(flowing, flowing))


def _added_up(figures: Sequence[AtLeast]) -> FactColumn:
    total = sum(figure.value for figure in figures)
    needs = needs_of(figures)
    return computed(column(total, math.inf if needs else total), needs)


def _density(case: Case) -> FactColumn:
    scenario = case.scenario
    if scenario is None:  # a pack's own set of hoses
        return lacking(case.blocked_by, 0)
    density = _added_up([stated("scenarios", scenario, "density")])
    return replace(density, source=lambda row: scenario.place("density"))


def _draw_flow(case: Case) -> FactColumn:
    if case.scenario is None or case.scenario.draws_are_hose:
        return computed(column(0.0))
    return computed(column(sum(case.scenario.draws.values())))


def _hose_flow(case: Case) -> FactColumn:
    if case.scenario is None:  # a pack's own set of hoses
        return computed(column(case.solved.least_flow)) if case.solved else lacking(case.blocked_by, 0)
    flows = [AtLeast(hose.design_flow) if hose.design_flow else stated("hoses", hose, "flow") for hose in case.hoses]
    if case.scenario.draws_are_hose:
        flows.append(AtLeast(sum(case.scenario.draws.values())))
    return _added_up(flows)


def _rivals_submitted(case: Case) -> FactColumn:
    """Whether this is the worst area by pressure of a zone that the designer calculated."""
    if case.prepared.needs_no_scenarios:
        return computed(column(False))
    if case.prepared.project.scenarios is None:
        return lacking([case.prepared.absent("scenarios")], 0, 1)
    searched = case.searched
    if case.is_placeholder:
        if searched is None:
            doubts = list(case.blocked_by)
        else:
            doubts = [blocker for blocker in case.blocked_by if blocker.key == "zone"]
        if doubts:
            return lacking(doubts, 0, 1)
    if searched is None or not searched.submitted:
        return computed(column(False))
    return computed(column(not searched.measures or "pressure" in searched.measures))


def _stands_in(case: Case) -> FactColumn:
    return computed(column(case.pack is not None and case.prepared.needs_no_scenarios))


def _submitted_pressure(case: Case) -> FactColumn:
    """The highest demand among the areas that the designer calculated in the zone of a search."""
    if case.searched is None or not case.searched.submitted:
        return lacking(case.blocked_by)
    demands: list[RowBounds] = []
    for submitted in case.searched.submitted:
        if submitted.solved is None:
            demands.append((-math.inf, math.inf, submitted.blocked_by))
            continue
        with submitted.solving():
            demands.append(_demand_pressure(submitted, submitted.solved))
    lows, highs, needs = zip(*demands, strict=True)
    return computed(column(max(lows), max(highs)), chain.from_iterable(needs))


def _unsolved(case: Case, solved: SolvedLoad) -> list[Need]:
    """What stands in the way of a solve that gave nothing."""
    needs = [*case.needs, *case.prepared.supply_needs, *solved.demand.needs]
    if not case.prepared.supply_needs:
        needs += solved.supply.needs or solved.operating.needs
    return needs


def _at_least(case: Case, solved: SolvedLoad, value: float | None) -> RowBounds:
    """A solved figure that whatever the case lacks could only raise."""
    if value is None:
        return 0.0, math.inf, _unsolved(case, solved)
    return value, math.inf if case.needs else value, case.needs


def _head(case: Case, solved: SolvedLoad, value: float | None) -> RowBounds:
    low, high, needs = _at_least(case, solved, value)
    if solved.head_is_exact:
        return low, high, needs
    return 0.0, high, _unsolved(case, solved)


def _demand_pressure(case: Case, solved: SolvedLoad) -> RowBounds:
    low, high = solved.demand_pressure
    return low, math.inf if case.needs else high, (*case.needs, *solved.demand.needs)


def _available_pressure(case: Case, solved: SolvedLoad) -> RowBounds:
    low, high = solved.available_pressure
    needs = (*case.needs, *case.prepared.supply_needs, *solved.demand.needs, *solved.supply.needs)
    return -math.inf if case.needs else low, high, needs


def _of_pump(case: Case, solved: SolvedLoad, link: int, name: str) -> RowBounds:
    network = solved.network
    pump = network.pumps[link]
    if name == "feeding":
        feeds = solved.is_fed_by(link)
        return feeds, feeds, ()
    if pump.role == "jockey":
        return (0, 0, ()) if name == "starved" else (-math.inf, math.inf, ())
    solved = solved.with_pump(link, alone=name.endswith("_alone"))
    if name == "starved":
        starved = solved.sized is not None and link in starved_pumps(solved.sized)
        return starved, starved or solved.sized is None or bool(case.needs), _unsolved(case, solved)
    name = name.removesuffix("_alone")
    state = pump_state(solved.sized_state, solved.network, link, solved.required_head(link))
    if state is None:
        least = 0.0 if name in ("flow", "required_head", "power") else -math.inf
        return least, math.inf, _unsolved(case, solved)
    match name:
        case "flow":
            return _at_least(case, solved, state.flow)
        case "required_head":
            return _head(case, solved, state.head)
        case "power" if state.power is None:
            least, _, _ = _head(case, solved, state.water_power)
            return least, math.inf, [*case.needs, need("pumps", pump, "efficiency")]
        case "power":
            return _head(case, solved, state.power)
        case "delivered_head" if solved.sized and link in starved_pumps(solved.sized):
            return -math.inf, -math.inf, ()
        case "delivered_head":
            low, high = network.pump_bounds[link].pressure(state.flow)
            curve_needs = [curve_need(pump)] if low < high else []
            return -math.inf if case.needs else low, high, [*case.needs, *curve_needs]
        case "npsh_available":
            return _npsh_available(case, state.npsh_available)
    raise KeyError(name)


def _npsh_available(case: Case, npsh: float | None) -> RowBounds:
    if npsh is None:
        return -math.inf, math.inf, [need("building", case.prepared.project.building, "altitude")]
    return -math.inf if case.needs else npsh, npsh, case.needs


def _at_demand(case: Case, solved: SolvedLoad, scope: str, name: str) -> FactColumn:
    """A pipe's reading or a node's state, by the name that it has there."""
    state = solved.demand_state
    is_pressure = name == "pressure"
    if state is None:
        return lacking(_unsolved(case, solved), -math.inf if is_pressure else 0.0)
    needs = list(case.needs)
    if is_pressure:
        needs += solved.demand.needs
    if scope == "pipes":
        low = high = np.abs(pipe_readings(state, solved.network)[name])
    else:
        nodes = case.prepared.nodes_of(scope)
        low = high = getattr(state, name)[nodes]
        if is_pressure and needs:  # a greater demand raises the pressure at the outlets, but may lower it elsewhere
            low = _only_at(low, nodes, solved.minimum)
    values = column(low, math.inf if needs else high)
    return FactColumn(values, lambda row: needs or _unsolved(case, solved))


def _operating_pressure(case: Case, solved: SolvedLoad, nodes: list[int]) -> FactColumn:
    if case.prepared.supply_needs:
        return lacking(case.prepared.supply_needs)
    weak, strong = solved.operating_states
    needs = [*case.flow_needs, *solved.operating.needs]
    if strong is None:  # nothing is delivered
        return computed(column(-math.inf, _only_at(np.full(len(nodes), -math.inf), nodes, solved.outlets)), needs)
    if weak is None:
        return computed(column(-math.inf, _only_at(strong.pressure[nodes], nodes, solved.outlets)), needs)
    pressures = weak.pressure[nodes], strong.pressure[nodes]
    low = -math.inf if case.flow_needs else np.minimum(*pressures)
    return computed(column(low, np.maximum(*pressures)), needs)


def _pressure_for_flow(case: Case, solved: SolvedLoad) -> FactColumn:
    """0 for a hose with no K, and for one of which this case asks no flow."""
    flows = dict(solved.load.owed)
    if case.scenario:
        flows = {solved.network.index[hose.node]: hose.flow or 0.0 for hose in case.hoses}
    pressures = {node: (flows.get(node, 0.0) / k) ** 2 for node, k, _ in solved.load.nozzles}
    return computed(column([pressures.get(node, 0.0) for node in case.prepared.nodes_of("hoses")]))


def _only_at(values: Floats, nodes: list[int], outlets: Iterable[int]) -> Floats:
    return np.where(np.isin(nodes, list(outlets)), values, np.nan)


FACTS: Mapping[str, Callable[[Case], FactColumn]] = {
    "density": _density,
    "draw_flow": _draw_flow,
    "hose_flow": _hose_flow,
    "side_along_branches": lambda case: extent(case, "side_along_branches"),
    "line_length": lambda case: extent(case, "line_length"),
}
"""Of a scenario, with no need of a solve."""
SOLVED_FACTS: Mapping[str, Callable[[Case, SolvedLoad], RowBounds]] = {
    "demand_pressure": _demand_pressure,
    "available_pressure": _available_pressure,
    "pump_head": lambda case, solved: _head(case, solved, solved.pump_head),
    "demand_flow": lambda case, solved: _at_least(case, solved, solved.demand_flow),
    "total_flow": lambda case, solved: _at_least(case, solved, solved.total_flow),
}
"""Of a scenario, from its solve."""
SEARCH_FACTS: Mapping[str, Callable[[Case], FactColumn]] = {
    "rivals_submitted": _rivals_submitted,
    "stands_in": _stands_in,
    "submitted_pressure": _submitted_pressure,
}
"""Of an area that a search found, beside the designer's. They are asked even of a search that could not be made."""
