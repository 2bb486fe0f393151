"""The curves of the supply graph, and of each pump in its envelope."""

from collections.abc import Iterable, Iterator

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
    network = solved.network
    total = solved.total_flow or 0.0
    mains: dict[str, Curve] = {}
    for link in solved.supplies:
        main = network.supplies[link]
        if main.static is not None and main.residual is not None and main.flow:
            end = max(REACH * total, main.flow)
            mains[main.id] = (0.0, main.static), (main.flow, main.residual), (end, pressure_at(main, end))
    pumps: dict[str, Curve] = {}
    knots: list[float] = []
    for link in sorted(solved.running):
        if not solved.is_fed_by(link):
            continue
        if curve := network.pump_bounds[link].weak:
            pumps[network.pumps[link].id] = tuple(zip(curve.knots, curve.pressures, strict=True))
            knots += curve.knots
    spread = REACH * total * np.linspace(0, 1, POINTS) ** 0.6
    flows = sorted({total, *knots, *spread.tolist()})
    lift = float(network.elevation_head[solved.governing or 0] - network.elevation_head[solved.at or 0])
    demand = (0.0, lift), (total - solved.load.hose_allowance, solved.demand_pressure[0])
    return SupplyGraph(mains=mains, pumps=pumps, combined=tuple(_available(solved, flows)), demand=demand)


def _available(solved: SolvedLoad, flows: Iterable[float]) -> Iterator[tuple[float, float]]:
    """Each flow with the pressure that the supply has for it, up to the first that it cannot give."""
    for flow in flows:
        pressure = solved.available_at(flow)
        if not pressure > -np.inf:
            return
        yield flow, pressure


def envelopes(project: Project) -> Iterator[Envelope]:
    overload_flow_share, overload_head_share = catalogue.WEAKEST_PUMP_END
    churn_share = catalogue.HIGHEST_CHURN
    for pump in project.pumps or ():
        flow, head = pump.rated_flow, pump.rated_pressure
        if pump.role != "jockey" and flow and head:
            yield Envelope(
                id=pump.id,
                published=_smooth(pump.curve or ()),
                churn_limit=(0.0, churn_share * head),
                rated=(flow, head),
                overload_limit=(overload_flow_share * flow, overload_head_share * head),
                shares=(churn_share, overload_flow_share, overload_head_share),
            )


def _smooth(points: Curve) -> Curve:
    """With points enough to draw on a plain axis what is straight on the supply axis."""
    if len(points) < 2:
        return points
    published = [flow for flow, _ in points]
    flows = sorted({*np.linspace(published[0], published[-1], 25).tolist(), *published})
    return tuple(zip(flows, map(PumpCurve(points).pressure, flows), strict=True))
