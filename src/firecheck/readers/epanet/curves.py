"""The curves that EPANET draws through the points of a pump or a valve."""

import math
from itertools import pairwise

from firecheck.models.problems import InputError, Invalid
from firecheck.readers.epanet.sections import InpRow

_SAMPLES = 24
_HIGHEST_HEAD = 500.0
_LOWEST_HEAD = 1.0
"""In metres. A pump of constant power is followed between the two."""
_POWER_SAMPLES = 64

FlowsAndHeads = list[tuple[float, float]]
"""The points of a curve, in the file's units."""


def curves_in(rows: list[InpRow]) -> dict[str, FlowsAndHeads]:
    """By their ids."""
    curves: dict[str, FlowsAndHeads] = {}
    for row in rows:
        points = curves.setdefault(row.name, [])
        if points and row.number(1) <= points[-1][0]:
            raise InputError([Invalid("inp-curve-order", name=row.name).at(row.place)])
        points.append((row.number(1), row.number(2)))
    return curves


def loss_curve_from_no_flow(points: FlowsAndHeads) -> FlowsAndHeads:
    """EPANET draws its first line back to no flow, and a single point on a line from nothing."""
    first_flow, first_loss = points[0]
    if first_flow <= 0:
        return points
    if len(points) == 1:
        return [(0.0, 0.0), *points]
    second_flow, second_loss = points[1]
    slope = max((second_loss - first_loss) / (second_flow - first_flow), 0.0)
    if 0 < first_loss < 0.999 * slope * first_flow:  # the line comes to no loss while water still flows
        return [(0.0, 0.0), (first_flow - first_loss / slope, 0.0), *points]
    return [(0.0, max(first_loss - slope * first_flow, 0.0)), *points]


def constant_power_curve(flow_times_head: float, metre: float) -> FlowsAndHeads:
    """`metre` is one metre in the file's unit of length."""
    ratio = (_LOWEST_HEAD / _HIGHEST_HEAD) ** (1 / _POWER_SAMPLES)
    heads = [_HIGHEST_HEAD * metre * ratio**step for step in range(_POWER_SAMPLES + 1)]
    return [(0.0, heads[0]), *((flow_times_head / head, head) for head in heads[1:])]


def sampled_pump_curve(points: FlowsAndHeads) -> FlowsAndHeads | None:
    """Points along a power law through one or three points, or else along straight lines. None if there is no curve."""
    if len(points) == 1:
        flow, head = points[0]
        points = [(0.0, head * 4 / 3), (flow, head), (2 * flow, 0.0)]
    first_flow, _ = points[0]
    _, last_head = points[-1]
    if not _falls_throughout(points) or first_flow < 0 or last_head < 0:
        return None
    if len(points) == 3 and first_flow == 0:
        try:
            return _along_power_law(points)
        except (ArithmeticError, ValueError):
            return None
    return _along_straight_lines(points)


def _falls_throughout(points: FlowsAndHeads) -> bool:
    return not any(q1 >= q2 or h1 <= h2 for (q1, h1), (q2, h2) in pairwise(points))


def _along_power_law(points: FlowsAndHeads) -> FlowsAndHeads:
    """h = churn - (churn - h1) (q / q1) ^ power, from no flow to no head."""
    (_, churn), (q1, h1), (q2, h2) = points
    power = math.log((churn - h2) / (churn - h1)) / math.log(q2 / q1)
    runout = q1 * (churn / (churn - h1)) ** (1 / power)
    even_flows = [runout * step / _SAMPLES for step in range(_SAMPLES + 1)]
    flows = sorted({q1, q2, *even_flows})
    distinct_flows = [flows[0]]
    for previous, flow in pairwise(flows):
        if flow - previous > 1e-4 * runout:
            distinct_flows.append(flow)
    samples = []
    for flow in distinct_flows:
        head = churn - (churn - h1) * (flow / q1) ** power
        samples.append((flow, max(round(head, 9), 0.0)))
    return samples


def _along_straight_lines(points: FlowsAndHeads) -> FlowsAndHeads:
    steps = max(_SAMPLES // (len(points) - 1), 1)
    samples = []
    for (q1, h1), (q2, h2) in pairwise(points):
        for step in range(steps):
            samples.append((q1 + (q2 - q1) * step / steps, h1 + (h2 - h1) * step / steps))
    samples.append(points[-1])
    return samples
