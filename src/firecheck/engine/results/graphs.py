"""The curves of the supply graph, and of each pump in its envelope."""

from collections.abc import Iterator
from itertools import takewhile

import numpy as np

from firecheck.engine.hydraulics.curves import PumpCurve
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.mains import pressure_at
from firecheck.models import catalogue
from firecheck.models.project.project import Project
from firecheck.models.results.calculation import Curve, Envelope, SupplyGraph

REACH = 1.4
"""How far past the demand flow the curves go."""
POINTS = 8


def supply_graph(solved: SolvedLoad) -> SupplyGraph:
    network, total = solved.network, solved.total_flow or 0.0
    mains, pumps = dict[str, Curve](), dict[str, Curve]()
    for link in solved.supplies:
        main = network.supplies[link]
        if main.static is not None and main.residual is not None and main.flow:
            end = max(REACH * total, main.flow)
            mains[main.id] = (0.0, main.static), (main.flow, main.residual), (end, pressure_at(main, end))
    knots: list[float] = []
    for link in sorted(solved.running):
        if solved.is_fed_by(link) and (curve := network.bounds[link].weak):
            pumps[network.pumps[link].id] = tuple(zip(curve.knots, curve.pressures, strict=True))
            knots += curve.knots
    flows = sorted({total, *knots, *(REACH * total * np.linspace(0, 1, POINTS) ** 0.6).tolist()})
    combined = takewhile(lambda point: point[1] > -np.inf, ((flow, solved.available_at(flow)) for flow in flows))
    lift = float(network.level[solved.governing or 0] - network.level[solved.at or 0])
    demand = (0.0, lift), (total - solved.load.hose_allowance, solved.demand_pressure[0])
    return SupplyGraph(mains, pumps, tuple(combined), demand)


def envelopes(project: Project) -> Iterator[Envelope]:
    (overload, least), most = catalogue.WEAKEST_PUMP_END, catalogue.HIGHEST_CHURN
    for pump in project.pumps or ():
        if pump.role != "jockey" and (flow := pump.rated_flow) and (head := pump.rated_pressure):
            limits = (0.0, most * head), (flow, head), (overload * flow, least * head)
            yield Envelope(pump.id, _smooth(pump.curve or ()), *limits, (most, overload, least))


def _smooth(points: Curve) -> Curve:
    """With points enough to draw on a plain axis what is straight on the supply axis."""
    if len(points) < 2:
        return points
    flows = sorted({*np.linspace(points[0][0], points[-1][0], 25).tolist(), *(flow for flow, _ in points)})
    return tuple(zip(flows, map(PumpCurve(points).pressure, flows), strict=True))
