"""Our curves as points of flow and pressure, near enough for the straight lines that EPANET draws between them."""

import numpy as np

from firecheck.engine.hydraulics.curves import LossCurve, Point, PumpCurve
from firecheck.models.friction import SUPPLY_AXIS
from firecheck.models.project.pipework import Valve

_LEAST_FALL = 0.1
"""In Pa, from one point of a pump's curve to the next. EPANET wants each head below the last."""


def loss_points(valve: Valve) -> list[Point]:
    curve = LossCurve(valve.curve or [(1.0, valve.loss or 0.0)])
    high_flows = [curve.reference_flow * (1 + i / 4) for i in range(9)]
    flows = sorted({0.0, *map(abs, curve.knots), *high_flows})
    return [(flow, curve.opening + curve.loss(flow)[0]) for flow in flows]


def main_points(drop: float, test_flow: float) -> list[Point]:
    """What a main loses, up to four times the flow of its test."""
    return [(share * test_flow, drop * SUPPLY_AXIS.position(share)) for share in np.linspace(0, 4, 81).tolist()]


def pump_points(curve: PumpCurve) -> list[Point]:
    """Level wherever the curve rises."""
    last_flow = curve.knots[-1]
    flows = []
    for flow in np.linspace(0, last_flow, 25).tolist():
        if min(abs(flow - knot) for knot in curve.knots) > 1e-3 * last_flow:
            flows.append(flow)
    flows = sorted([*flows, *curve.knots])
    pressures = np.minimum.accumulate([curve.pressure(flow) for flow in flows]).tolist()
    points = []
    for position, (flow, pressure) in enumerate(zip(flows, pressures, strict=True), 1):
        points.append((flow, pressure + _LEAST_FALL * (len(flows) - position)))
    return points
