"""Writes solved cases out as the frozen values that reports read."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.case import Case
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.readings import pipe_readings, pump_state
from firecheck.engine.hydraulics.solver.bracket import starved_pumps
from firecheck.engine.hydraulics.solver.state import State
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.results.calculation import calculation
from firecheck.engine.results.defaults import defaults_taken
from firecheck.engine.results.graphs import envelopes
from firecheck.models.project.project import units_of
from firecheck.models.results.solution import (
    MEASURES,
    CaseName,
    Demand,
    Flows,
    NodeState,
    PipeState,
    Position,
    PumpState,
    Remark,
    ScenarioResult,
    SearchResult,
    Solution,
    States,
    Static,
)


def solution(prepared: PreparedProject, cases: Sequence[Case]) -> Solution:
    project = prepared.project
    static = None
    if not prepared.static_needs:
        low, high = prepared.static.bounds
        pressures = dict(zip(prepared.network.node_ids, _finite_or_none(low), strict=True))
        static = Static(pressures, lower_bound=bool((high > low).any()), needs=prepared.static.needs)
    return Solution(
        project=project,
        name=project.name,
        file=project.place().file,
        units=units_of(project),
        scenarios=tuple(_scenario(case) for case in cases if not case.is_placeholder),
        static=static,
        defaults=defaults_taken(prepared, uses_c=any(case.prepared is not prepared for case in cases)),
        searches=tuple(_searches(cases)),
        corrections=tuple(dict.fromkeys((*prepared.reconciled.corrections, *prepared.overruled_facts))),
        envelopes=tuple(envelopes(project)),
    )


def _finite_or_none(values: Floats) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values.tolist()]


def _scenario(case: Case) -> ScenarioResult:
    solved = case.solved
    needs = list(case.needs)
    demand = operating = available = None
    remarks: list[Remark] = []
    if solved:
        with case.solving():
            demand = _demand(case, solved)
            needs += [*solved.demand.needs, *case.prepared.supply_needs]
            if not case.prepared.supply_needs:
                if state := solved.operating_states[0]:
                    operating = Flows(**_flow_fields(solved, state, float(state.discharge.sum())))
                if math.isfinite(solved.available_pressure[0]):
                    available = solved.available_pressure[0]
                needs += [*solved.operating.needs, *solved.supply.needs]
            remarks += _remarks(case, solved)
    return ScenarioResult(
        id=case.id,
        pack=case.pack,
        sprinklers=tuple(sprinkler.node for sprinkler in case.sprinklers),
        hoses=tuple(hose.node for hose in case.hoses),
        demand=demand,
        operating=operating,
        available_pressure=available,
        needs=tuple(dict.fromkeys(needs)),
        remarks=tuple(dict.fromkeys(remarks)),
        name=_name(case),
        lay_out=partial(calculation, case),
        friction=case.prepared.project.friction,
        fluid=case.prepared.project.fluid,
    )


def _name(case: Case) -> CaseName | None:
    if case.title is None:
        return None
    if search := case.searched:
        worst_by_some_measures = 0 < len(search.measures) < len(MEASURES)
        measure = search.measures[0] if worst_by_some_measures else ""
        return CaseName(case.title, part=search.zone or "", measure=measure)
    _, _, part = case.id.removesuffix(f"@{case.pack}").partition(":")
    return CaseName(case.title, part=part, measure="")


def _searches(cases: Sequence[Case]) -> Iterator[SearchResult]:
    by_search: dict[tuple[str | None, str, str | None], list[Case]] = defaultdict(list)
    for case in cases:
        if case.searched and not case.is_repeat:
            by_search[case.pack, case.searched.id, case.searched.zone].append(case)
    for cases_of_search in by_search.values():
        yield _search_result(cases_of_search)


def _search_result(cases: Sequence[Case]) -> SearchResult:
    """From the cases that one search found in one zone."""
    first = cases[0]
    search = first.searched
    assert search is not None
    worst: dict[str, Position] = {}
    for case in cases:
        if case.searched and case.solved:
            for measure in case.searched.measures:
                worst[measure] = _position(case)
    submitted = [_position(case) for case in search.submitted if case.solved]
    needs = chain.from_iterable(case.needs for case in cases)
    return SearchResult(
        id=search.id,
        pack=first.pack or "",
        zone=search.zone,
        positions=search.positions,
        pruned=search.pruned,
        area=search.area,
        density=first.scenario.density if first.scenario else None,
        worst={measure: worst[measure] for measure in MEASURES if measure in worst},
        submitted=max(submitted, key=_pressure_needed, default=None),
        needs=tuple(dict.fromkeys(needs)),
        title=first.title,
    )


def _pressure_needed(position: Position) -> float:
    return math.inf if position.pressure is None else position.pressure


def _position(case: Case) -> Position:
    solved = case.solved
    assert solved is not None
    with case.solving():
        needed = solved.demand_pressure[1]
        available = solved.available_pressure[0]
        flow = solved.demand_flow
        if flow:
            flow -= solved.allowance_past_at
    outlets = tuple(outlet.node for outlet in case.sprinklers or case.hoses)
    pressure, spare_pressure = _finite_or_none(np.array([needed, available - needed]))
    return Position(case=case.id, outlets=outlets, flow=flow, pressure=pressure, spare_pressure=spare_pressure)


def _demand(case: Case, solved: SolvedLoad) -> Demand | None:
    state, names = solved.demand_state, solved.network.node_ids
    if state is None or solved.at is None or solved.governing is None:
        return None
    return Demand(
        **_flow_fields(solved, state, solved.demand_flow or 0.0, at_demand=True),
        at=names[solved.at],
        pressure=float(state.pressure[solved.at]),
        governing=names[solved.governing],
        pump_head=solved.pump_head,
        lower_bound=bool(case.needs),
    )


def _flow_fields(solved: SolvedLoad, state: State, flow: float, at_demand: bool = False) -> dict[str, Any]:
    """The fields of Flows, which a Demand has too."""
    network = solved.network
    pumps: dict[str, PumpState] = {}
    for link in sorted(solved.running):
        if at_demand:
            pump = pump_state(solved.sized_state, network, link, solved.required_head(link))
        else:
            pump = pump_state(state, network, link)
        if pump:
            pumps[network.pumps[link].id] = pump
    carrying = np.flatnonzero(np.nan_to_num(state.flow[:-1])).tolist()
    ends = {network.graph.start[link] for link in carrying} | {network.graph.end[link] for link in carrying}
    ends.discard(network.graph.ground)
    discharging = set(np.flatnonzero(state.discharge).tolist())
    wet_nodes = [network.node_ids[node] for node in sorted(ends | discharging)]
    wet_pipes = [network.pipes[link].id for link in carrying if link < len(network.pipes)]
    return {
        "flow": flow,
        "nodes": States(NodeState, network.index, lambda: (state.pressure, state.discharge), wet_nodes),
        "pipes": States(PipeState, network.pipe_index, lambda: pipe_readings(state, network).values(), wet_pipes),
        "pumps": pumps,
        "mass_residual": state.mass_residual,
        "energy_residual": state.energy_residual,
    }


def _remarks(case: Case, solved: SolvedLoad) -> Iterator[Remark]:
    network = solved.network
    if not solved.has_one_feed:
        yield Remark("several-feeds")
    elif solved.demand.strong is None:
        yield Remark("unreachable")
    if case.prepared.supply_needs:
        return
    yield from _assumed_curves(solved)
    starved = solved.operating.starved | solved.supply.starved
    if solved.operating.weak:
        starved |= set(starved_pumps(solved.operating.weak))
    for link in sorted(starved):
        yield Remark("starved-pump", network.pumps[link].id)
    state = solved.operating_states[0]
    if state is None:
        strong = solved.operating.strong
        if not starved and (strong is None or network.describes(strong.system.row)):
            yield Remark("beyond-pump")
        return
    for node, flow in solved.draws.items():
        if flow > 0 and state.pressure[node] < -1e-3:
            yield Remark("starved", network.node_ids[node])
    for link, valve in network.valves.items():
        flows = [abs(solve.flow[link]) for solve in (state, solved.demand_state) if solve]
        if valve.curve and any(flow > valve.curve[-1][0] * (1 + 1e-6) for flow in flows):
            yield Remark("beyond-loss-curve", valve.id)


def _assumed_curves(solved: SolvedLoad) -> Iterator[Remark]:
    network = solved.network
    described = {pump.id for link, pump in network.pumps.items() if link not in network.undescribed}
    for bracket in (solved.demand, solved.operating, solved.supply):
        for need in bracket.needs:
            if need.key == "curve" and need.element in described:
                yield Remark("assumed-curve", need.element or "")
