"""What the outlets of a placed calculation need on the plan's own pipes."""

import math
from dataclasses import replace

from firecheck.engine.case import Case
from firecheck.engine.comparison.placing import PlanPlacement
from firecheck.engine.hydraulics.draws import Draw, Load
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.pipework import Pump


def common_feed(placement: PlanPlacement) -> tuple[str, str]:
    """The node nearest the water that both networks have, after any pump: the calculation's, and the plan's."""
    end = placement.tree.stretches[0].end
    feed = end, placement.key_nodes[end]
    for rows, pipes in reversed(placement.stretches[0] or ()):
        after_pump = []
        for legs in (rows, pipes):
            pumps = [leg.end for leg in legs if isinstance(leg.link, Pump)]
            after_pump.append(pumps[-1] if pumps else legs[0].start)
        feed = after_pump[0], after_pump[1]
        if feed != (rows[0].start, pipes[0].start):
            break
    return feed


def need_on_plan(
    case: Case, placement: PlanPlacement, prepared: PreparedProject, at: str | None
) -> tuple[float, float] | None:
    """The flow and the pressure at `at`, or at the plan's own feed, that give each outlet what the calculation does."""
    outlets = placement.outlets
    if case.solved is None or len(outlets) < len(placement.tree.outlets):
        return None
    if prepared.solve_needs(placement.plan_outlets, at):
        return None
    index, names, load = prepared.network.index, case.solved.network.node_ids, case.solved.load

    def by_k(draw: Draw) -> Draw:
        node, k, pressure = draw
        drawn = outlets[names[node]]
        drawn_k = prepared.project.fluid.k_factor(drawn.k) if drawn.k else k
        return index[drawn.node], drawn_k, pressure * (k / drawn_k) ** 2

    draws = [(index[placement.nodes[names[node]]], flow) for node, flow in load.draws if names[node] in placement.nodes]
    on_plan = Load(
        sprinklers=tuple(sorted(map(by_k, (*load.sprinklers, *load.nozzles)))),
        hoses=tuple(sorted((index[outlets[names[node]].node], flow, least) for node, flow, least in load.hoses)),
        draws=tuple(sorted(draws)),
    )
    with prepared.solving(case.id):
        solved = prepared.solved(replace(on_plan, at=None if at is None else index[at]))
        _, pressure = solved.demand_pressure
        flow = solved.demand_flow
    return (flow, pressure) if flow is not None and math.isfinite(pressure) else None
