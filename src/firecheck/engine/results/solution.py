"""Writes solved cases out as the frozen values that reports read."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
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
from firecheck.engine.results.graphs import envelopes
from firecheck.models import catalogue
from firecheck.models.project.project import units_of
from firecheck.models.results.solution import (
    MEASURES,
    CaseName,
    Default,
    Demand,
    Flows,
    NodeState,
    PipeState,
    Position,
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
    if not prepared.supply_needs:
        low, high = prepared.static.bounds
        pressures = dict(zip(prepared.network.node_ids, _numbers(low), strict=True))
        static = Static(pressures, bool((high > low).any()), prepared.static.needs)
    return Solution(
        project,
        project.name,
        project.place().file,
        units_of(project),
        tuple(_scenario(case) for case in cases if not case.is_placeholder),
        static,
        _defaults(prepared),
        tuple(_searches(cases)),
        tuple(dict.fromkeys((*prepared.reconciled.corrections, *prepared.overruled_facts))),
        tuple(envelopes(project)),
    )


def _numbers(values: Floats) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values.tolist()]


def _scenario(case: Case) -> ScenarioResult:
    solved, needs = case.solved, [*case.needs]
    demand = operating = available = None
    remarks: list[Remark] = []
    if solved:
        with case.solving():
            demand = _demand(case, solved)
            needs += [*solved.demand.needs, *case.prepared.supply_needs]
            if not case.prepared.supply_needs:
                state = solved.operating_states[0]
                operating = Flows(**_flows(solved, state, float(state.discharge.sum()))) if state else None
                available = solved.available_pressure[0] if math.isfinite(solved.available_pressure[0]) else None
                needs += [*solved.operating.needs, *solved.supply.needs]
            remarks += _remarks(case, solved)
    return ScenarioResult(
        case.id,
        case.pack,
        tuple(sprinkler.node for sprinkler in case.sprinklers),
        tuple(hose.node for hose in case.hoses),
        demand,
        operating,
        available,
        tuple(dict.fromkeys(needs)),
        tuple(dict.fromkeys(remarks)),
        _name(case),
        partial(calculation, case),
    )


def _name(case: Case) -> CaseName | None:
    if case.title is None:
        return None
    if found := case.searched:
        return CaseName(
            case.title, found.zone or "", found.measures[0] if 0 < len(found.measures) < len(MEASURES) else ""
        )
    return CaseName(case.title, case.id.removesuffix(f"@{case.pack}").partition(":")[2], "")


def _searches(cases: Sequence[Case]) -> Iterator[SearchResult]:
    found: dict[tuple[str | None, str, str | None], list[Case]] = defaultdict(list)
    for case in cases:
        if case.searched:
            found[case.pack, case.searched.id, case.searched.zone].append(case)
    for (pack, name, zone), (first, *rest) in found.items():
        about = first.searched
        assert about is not None
        worst = {
            m: _position(case)
            for case in (first, *rest)
            if case.searched and case.solved
            for m in case.searched.measures
        }
        own = [_position(case) for case in about.submitted if case.solved]
        yield SearchResult(
            name,
            pack or "",
            zone,
            about.positions,
            about.pruned,
            about.area,
            first.scenario.density if first.scenario else None,
            {measure: worst[measure] for measure in MEASURES if measure in worst},
            max(own, key=lambda each: math.inf if each.pressure is None else each.pressure, default=None),
            tuple(dict.fromkeys(need for case in (first, *rest) for need in case.needs)),
            first.title,
        )


def _position(case: Case) -> Position:
    solved = case.solved
    assert solved is not None
    with case.solving():
        pressure, available = solved.demand_pressure[1], solved.available_pressure[0]
        flow = solved.demand_flow and solved.demand_flow - solved.allowance_past_at
    outlets = tuple(each.node for each in case.sprinklers or case.hoses)
    return Position(case.id, outlets, flow, *_numbers(np.array([pressure, available - pressure])))


def _demand(case: Case, solved: SolvedLoad) -> Demand | None:
    state, names = solved.demand_state, solved.network.node_ids
    if state is None or solved.at is None or solved.governing is None:
        return None
    return Demand(
        **_flows(solved, state, solved.demand_flow or 0.0, at_demand=True),
        at=names[solved.at],
        pressure=float(state.pressure[solved.at]),
        governing=names[solved.governing],
        pump_head=solved.pump_head,
        lower_bound=bool(case.needs),
    )


def _flows(solved: SolvedLoad, state: State, flow: float, at_demand: bool = False) -> dict[str, Any]:
    network = solved.network
    pumps = {
        network.pumps[link].id: found
        for link in sorted(solved.running)
        if (
            found := pump_state(solved.sized_state, network, link, solved.required_head(link))
            if at_demand
            else pump_state(state, network, link)
        )
    }
    carrying = np.flatnonzero(np.nan_to_num(state.flow[:-1])).tolist()
    ends = {end[link] for link in carrying for end in (network.graph.start, network.graph.end)} - {network.graph.ground}
    wet_nodes = [network.node_ids[node] for node in sorted(ends | {*np.flatnonzero(state.discharge).tolist()})]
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
    brackets = solved.demand, solved.operating, solved.supply
    described = {pump.id for link, pump in network.pumps.items() if link not in network.undescribed}
    for need in (need for bracket in brackets for need in bracket.needs):
        if need.key == "curve" and need.element in described:
            yield Remark("assumed-curve", need.element or "")
    starved = solved.operating.starved | solved.supply.starved
    starved |= set(starved_pumps(solved.operating.weak) if solved.operating.weak else ())
    yield from (Remark("starved-pump", network.pumps[link].id) for link in sorted(starved))
    state = solved.operating_states[0]
    if state is None:
        strong = solved.operating.strong
        if not starved and (strong is None or network.describes(strong.system.row)):
            yield Remark("beyond-pump")
        return
    yield from (Remark("starved", network.node_ids[node]) for node in solved.draws if state.pressure[node] < -1e-3)
    for link, valve in network.valves.items():
        flows = [abs(each.flow[link]) for each in (state, solved.demand_state) if each]
        if valve.curve and any(flow > valve.curve[-1][0] * (1 + 1e-6) for flow in flows):
            yield Remark("beyond-loss-curve", valve.id)


def _defaults(prepared: PreparedProject) -> tuple[Default, ...]:
    """Those of the hydraulic solve, and then those that rules have read."""
    project = prepared.project
    taken: dict[tuple[str, str, str], list[str]] = defaultdict(list)
    for pipe in project.pipes or ():
        if "material" not in pipe.model_fields_set:
            taken["pipes", "material", pipe.material].append(pipe.id)
        if pipe.c is None:
            taken["pipes", "c", f"{pipe.roughness:g}"].append(pipe.id)
        if not pipe.model_fields_set & {"fittings", "equivalent_length"}:
            taken["pipes", "fittings", "{}"].append(pipe.id)
        if pipe.fittings and pipe.size is None:
            taken["pipes", "size", catalogue.size_name(catalogue.nearest_size(pipe.bore))].append(pipe.id)
    for name in ("rooms", "walls", "doors") if prepared.survey else ():
        if name not in project.model_fields_set:
            taken[name, "", "[]"] = []
    if project.pipes and "valves" not in project.model_fields_set:
        taken["valves", "", "[]"] = []
    for section, key, value, records in (
        ("sprinklers", "min_pressure", catalogue.SPRINKLER_MIN_PRESSURE, project.sprinklers),
        ("pumps", "role", "duty", project.pumps),
        ("supplies", "water_depth", "0", [supply for supply in project.supplies or () if supply.kind == "tank"]),
        ("scenarios", "draws", "{}", project.scenarios),
        ("scenarios", "draws_are_hose", "false", [each for each in project.scenarios or () if each.draws]),
    ):
        for record in records or ():
            if key not in record.model_fields_set:
                taken[section, key, value].append(record.id)
    for (section, key, found), elements in prepared.defaults.items():
        text = (
            "building.height" if key == "top_floor_height" else str(found).lower() if isinstance(found, bool) else found
        )
        if isinstance(text, str) and key not in ("material", "role"):
            taken[section, key, text] = list(elements)
    return tuple(Default(*key, tuple(elements)) for key, elements in taken.items())
