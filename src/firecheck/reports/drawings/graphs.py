"""The supply graph on its Q^1.85 axis, and a pump's curve in its envelope."""

import math
from collections.abc import Iterable
from itertools import cycle

from firecheck.models.friction import SUPPLY_AXIS
from firecheck.models.results.calculation import Curve, Envelope, SupplyGraph
from firecheck.reports.document import Figure
from firecheck.reports.drawings.canvas import BLUE, FAINT, GREEN, INK, RED, SOFT, WIDTH, Canvas, Pen, Point, text_width
from firecheck.reports.wording.wording import Wording, figure

LEFT, RIGHT, TOP, BOTTOM = 62, WIDTH - 24, 16, 340


def round_step(span: float, most: int) -> float:
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * each for each in (1, 2, 5, 10) if span / (power * each) <= most)


class Axes:
    """Flow across, to some power, and pressure up."""

    def __init__(self, name: str, say: Wording, points: Iterable[Point], power: float) -> None:
        self.canvas, self.power = Canvas(name, BOTTOM + 44), power
        self.canvas.room = LEFT + 2, TOP, RIGHT, BOTTOM - 2
        flows, pressures = zip(*points, strict=True)
        per_flow, per_pressure = say.units.factor("flow"), say.units.factor("pressure")
        across = round_step(max(*flows, 1e-5) / per_flow, 14)
        up = round_step(max(1.15 * max(pressures) - min(*pressures, 0), 1e3) / per_pressure, 9)
        columns = math.ceil(1.02 * max(*flows, 1e-5) / per_flow / across)
        rows = range(
            math.floor(min(*pressures, 0) / per_pressure / up),
            math.ceil(max(1.1 * max(pressures), 1e3) / per_pressure / up) + 1,
        )
        self.flow, self.low, self.high = (
            columns * across * per_flow,
            rows[0] * up * per_pressure,
            rows[-1] * up * per_pressure,
        )

        canvas, free = self.canvas, 0.0
        xs = [self.at((i * across * per_flow, 0))[0] for i in range(columns + 1)]
        ys = [self.at((0, i * up * per_pressure))[1] for i in rows]
        canvas.lines([*([(x, TOP), (x, BOTTOM)] for x in xs), *([(LEFT, y), (RIGHT, y)] for y in ys)], Pen(FAINT, 0.8))
        canvas.lines([[(LEFT, TOP), (LEFT, BOTTOM), (RIGHT, BOTTOM)]], Pen())
        for i, x in enumerate(xs):
            half = text_width(text := figure(i * across), 12) / 2 + 3
            if x - half >= free:
                canvas.text((x, BOTTOM + 16), text, side="middle")
                free = x + half
        for i, y in zip(rows, ys, strict=True):
            canvas.text((LEFT - 6, y + 4), figure(i * up), side="end")
        title = f"{say('flow')} ({say.unit('flow')})" + (f", {say('graph.scale', power=power)}" if power != 1 else "")
        canvas.text(((LEFT + RIGHT) / 2, BOTTOM + 36), title, side="middle")
        canvas.text((18, (TOP + BOTTOM) / 2), f"{say('pressure')} ({say.unit('pressure')})", side="middle", up=True)

    def at(self, point: Point) -> Point:
        across = (max(point[0], 0.0) / self.flow) ** self.power
        return LEFT + (RIGHT - LEFT) * across, BOTTOM - (BOTTOM - TOP) * (point[1] - self.low) / (self.high - self.low)

    def curve(self, curve: Curve, pen: Pen, legend: str) -> None:
        """It stops at the edge of the graph."""
        points: list[Point] = []
        for x, y in map(self.at, curve):
            if points and (y > BOTTOM or x > RIGHT):
                a, b = points[-1]
                share = min((BOTTOM - b) / (y - b) if y > BOTTOM else 1, (RIGHT - a) / (x - a) if x > RIGHT else 1)
                points.append((a + share * (x - a), b + share * (y - b)))
                break
            points.append((x, y))
        self.canvas.lines([points], pen, legend, avoid=True)


def _point(say: Wording, point: Point) -> str:
    return f"{say.quantity(point[0], 'flow')}, {say.quantity(point[1], 'pressure')}"


def supply_graph(
    name: str,
    say: Wording,
    graph: SupplyGraph,
    caption: str,
    total: float,
    available: float | None,
    spare: float | None,
    *,
    rated: Point | None = None,
) -> Figure:
    """`total` is the flow with the hose allowance, and `available` the pressure at that flow."""
    curves = [*graph.mains.values(), *graph.pumps.values(), graph.combined]
    shown = [(flow, max(pressure, 0.0)) for curve in curves for flow, pressure in curve]
    demand = graph.demand[-1] if graph.demand else None
    axes = Axes(name, say, [*shown, *graph.demand, (1.1 * total, 0.0)], SUPPLY_AXIS.exponent)
    canvas, labels = axes.canvas, list[tuple[Point, str, str]]()
    for (main, curve), dash in zip(graph.mains.items(), cycle(("10 4", "16 4"))):
        axes.curve(curve, Pen(BLUE, 1.5, dash), say("graph.main", name=main))
        canvas.marks("diamond", map(axes.at, curve[:2]), 3.5, Pen(BLUE, 1.5, fill="#fff"))
        labels.append((axes.at(curve[1]), _point(say, curve[1]), BLUE))
    for (pump, curve), dash in zip(graph.pumps.items(), cycle(("2 3", "2 3 8 3", "2 7"))):
        axes.curve(curve, Pen(GREEN, 1.8, dash), say("graph.pump", name=pump))
    axes.curve(graph.combined, Pen(BLUE, 2.6), say("graph.combined"))
    if demand:
        axes.curve(graph.demand, Pen(INK, 1.2), "")
        whole = total, demand[1]
        canvas.marks("circle", [axes.at(demand)], 4.5, Pen(fill=INK), say("demand"))
        labels.insert(0, (axes.at(demand), _point(say, demand), INK))
        if total > demand[0] * (1 + 1e-6):
            axes.curve((demand, whole), Pen(INK, 1.2, "5 3"), "")
            canvas.marks("square", [axes.at(whole)], 4, Pen(INK, 1.5, fill="#fff"), say("graph.with-hoses"))
            labels.insert(1, (axes.at(whole), say.quantity(total, "flow"), INK))
        if available is not None and spare is not None:
            colour, top = RED if spare < 0 else GREEN, (total, max(available, axes.low))
            axes.curve((whole, top), Pen(colour, 3), "")
            canvas.marks("triangle", [axes.at(top)], 4.5, Pen(colour, 1.5, fill="#fff"), say("available"))
            text = f"{say('graph.short' if spare < 0 else 'margin')} {say.quantity(abs(spare), 'pressure', 3)}"
            labels.insert(0, (axes.at((total, (top[1] + demand[1]) / 2)), text, colour))
    if rated:
        canvas.marks("square", [axes.at(rated)], 3.5, Pen(BLUE, 1.5, fill="#fff"))
        labels.append((axes.at(rated), _point(say, rated), BLUE))
    for at, text, colour in labels:
        canvas.label(at, text, 12, colour, insist=True)
    return Figure(canvas.svg(caption), caption)


def pump_graph(name: str, say: Wording, pump: Envelope) -> Figure:
    limits = pump.churn_limit, pump.rated, pump.overload_limit
    axes = Axes(name, say, [*limits, *pump.published], 1)
    canvas, (churn, overload, least) = axes.canvas, (figure(100 * share) for share in pump.shares)
    axes.curve(
        (pump.churn_limit, (pump.overload_limit[0], pump.churn_limit[1])),
        Pen(RED, 1.4, "10 4"),
        say("graph.most", share=churn),
    )
    axes.curve(
        ((0.0, pump.overload_limit[1]), pump.overload_limit, (pump.overload_limit[0], 0.0)),
        Pen(SOFT, 1.4, "3 3"),
        say("graph.least", share=least, flow=overload),
    )
    axes.curve(pump.published, Pen(BLUE, 2.6), say("graph.published"))
    canvas.marks("circle", [axes.at(pump.rated)], 4.5, Pen(fill=INK), say("graph.rated"))
    canvas.marks("square", map(axes.at, limits[::2]), 3.5, Pen(INK, 1.5, fill="#fff"))
    for point in limits:
        canvas.label(axes.at(point), _point(say, point), 12, insist=True)
    caption = say("graph.envelope" if pump.published[1:] else "graph.no-curve", name=pump.id)
    return Figure(canvas.svg(caption), caption)
