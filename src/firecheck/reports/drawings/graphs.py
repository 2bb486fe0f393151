"""The supply graph on its Q^1.85 axis, and a pump's curve in its envelope."""

import math
from collections.abc import Iterable
from itertools import cycle

from firecheck.models.friction import SUPPLY_AXIS
from firecheck.models.results.calculation import Curve, Envelope, SupplyGraph
from firecheck.reports.document import Figure
from firecheck.reports.drawings.canvas import BLUE, FAINT, GREEN, INK, RED, SOFT, WIDTH, Canvas, Pen, Point, PointLabel
from firecheck.reports.drawings.lettering import Rectangle, text_width
from firecheck.reports.wording.wording import Wording, figure

LEFT = 62
RIGHT = WIDTH - 24
TOP = 16
BOTTOM = 340


def round_step(span: float, most: int) -> float:
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(power * multiple for multiple in (1, 2, 5, 10) if span / (power * multiple) <= most)


class Axes:
    """Flow across, to some power, and pressure up."""

    def __init__(self, name: str, say: Wording, points: Iterable[Point], power: float) -> None:
        self.power = power
        self.canvas = Canvas(name, BOTTOM + 44)
        flows, pressures = zip(*points, strict=True)

        # The steps and the ticks are in the reader's units.
        flow_unit = say.units.factor("flow")
        most_flow = max(*flows, 1e-5)
        flow_step = round_step(most_flow / flow_unit, 14)
        columns = math.ceil(1.02 * most_flow / flow_unit / flow_step)
        flow_ticks = [i * flow_step for i in range(columns + 1)]
        self.highest_flow = flow_ticks[-1] * flow_unit

        pressure_unit = say.units.factor("pressure")
        least_pressure = min(*pressures, 0)
        pressure_step = round_step(max(1.15 * max(pressures) - least_pressure, 1e3) / pressure_unit, 9)
        first_row = math.floor(least_pressure / pressure_unit / pressure_step)
        last_row = math.ceil(max(1.1 * max(pressures), 1e3) / pressure_unit / pressure_step)
        pressure_ticks = [i * pressure_step for i in range(first_row, last_row + 1)]
        self.lowest_pressure = pressure_ticks[0] * pressure_unit
        self.highest_pressure = pressure_ticks[-1] * pressure_unit

        self.left = max(LEFT, 30 + max(text_width(figure(tick), 12) for tick in pressure_ticks))
        self.canvas.room = Rectangle(self.left + 2, TOP, RIGHT, BOTTOM - 2)
        xs = {tick: self.at((tick * flow_unit, 0))[0] for tick in flow_ticks}
        ys = {tick: self.at((0, tick * pressure_unit))[1] for tick in pressure_ticks}
        self._draw_grid(xs, ys)
        self._draw_titles(say)

    def _draw_grid(self, xs: dict[float, float], ys: dict[float, float]) -> None:
        """They give the place on the canvas of each tick."""
        canvas = self.canvas
        upright_lines = [[(x, TOP), (x, BOTTOM)] for x in xs.values()]
        level_lines = [[(self.left, y), (RIGHT, y)] for y in ys.values()]
        canvas.lines([*upright_lines, *level_lines], Pen(FAINT, 0.8))
        canvas.lines([[(self.left, TOP), (self.left, BOTTOM), (RIGHT, BOTTOM)]], Pen())
        free_from = 0.0
        for flow, x in xs.items():
            text = figure(flow)
            half_width = text_width(text, 12) / 2 + 3
            if x - half_width >= free_from and x + half_width <= WIDTH + 3:
                canvas.text((x, BOTTOM + 16), text, side="middle")
                free_from = x + half_width
        for pressure, y in ys.items():
            canvas.text((self.left - 6, y + 4), figure(pressure), side="end")

    def _draw_titles(self, say: Wording) -> None:
        flow_title = f"{say('flow')} ({say.unit('flow')})"
        if self.power != 1:
            flow_title += f", {say('graph.scale', power=self.power)}"
        self.canvas.text(((self.left + RIGHT) / 2, BOTTOM + 36), flow_title, side="middle")
        pressure_title = f"{say('pressure')} ({say.unit('pressure')})"
        self.canvas.text((18, (TOP + BOTTOM) / 2), pressure_title, side="middle", up=True)

    def at(self, point: Point) -> Point:
        flow, pressure = point
        x = self.left + (RIGHT - self.left) * (max(flow, 0.0) / self.highest_flow) ** self.power
        y = BOTTOM - (BOTTOM - TOP) * (pressure - self.lowest_pressure) / (self.highest_pressure - self.lowest_pressure)
        return x, y

    def curve(self, curve: Curve, pen: Pen, legend: str) -> None:
        """It stops at the edge of the graph."""
        points: list[Point] = []
        for x, y in map(self.at, curve):
            if points and (y > BOTTOM or x > RIGHT):
                last_x, last_y = points[-1]
                share_to_bottom = (BOTTOM - last_y) / (y - last_y) if y > BOTTOM else 1
                share_to_right = (RIGHT - last_x) / (x - last_x) if x > RIGHT else 1
                share = min(share_to_bottom, share_to_right)
                points.append((last_x + share * (x - last_x), last_y + share * (y - last_y)))
                break
            points.append((x, y))
        self.canvas.lines([points], pen, legend, avoid=True)


def _point_text(say: Wording, point: Point) -> str:
    flow, pressure = point
    return f"{say.quantity(flow, 'flow')}, {say.quantity(pressure, 'pressure')}"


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
    shown = []
    for curve in (*graph.mains.values(), *graph.pumps.values(), graph.combined):
        shown += [(flow, max(pressure, 0.0)) for flow, pressure in curve]
    axes = Axes(name, say, [*shown, *graph.demand, (1.1 * total, 0.0)], SUPPLY_AXIS.exponent)
    canvas = axes.canvas
    # The first labels get the best places: the margin's, then the demand's, then the supplies'.
    labels = _draw_supplies(axes, say, graph)
    if graph.demand:
        labels = _draw_demand(axes, say, graph.demand, total) + labels
        if available is not None and spare is not None:
            _, demand_pressure = graph.demand[-1]
            labels.insert(0, _draw_margin(axes, say, (total, demand_pressure), available, spare))
    if rated:
        canvas.marks("square", [axes.at(rated)], 3.5, Pen(BLUE, 1.5, fill="#fff"))
        labels.append(PointLabel(axes.at(rated), _point_text(say, rated), BLUE))
    canvas.labels(labels, 12, say("plan.no-room"))
    return Figure(canvas.svg(caption), caption)


def _draw_supplies(axes: Axes, say: Wording, graph: SupplyGraph) -> list[PointLabel]:
    labels = []
    for (main, curve), dash in zip(graph.mains.items(), cycle(("10 4", "16 4"))):
        static, residual = curve[:2]
        axes.curve(curve, Pen(BLUE, 1.5, dash), say("graph.main", name=main))
        axes.canvas.marks("diamond", [axes.at(static), axes.at(residual)], 3.5, Pen(BLUE, 1.5, fill="#fff"))
        labels.append(PointLabel(axes.at(residual), _point_text(say, residual), BLUE))
    for (pump, curve), dash in zip(graph.pumps.items(), cycle(("2 3", "2 3 8 3", "2 7"))):
        axes.curve(curve, Pen(GREEN, 1.8, dash), say("graph.pump", name=pump))
    axes.curve(graph.combined, Pen(BLUE, 2.6), say("graph.combined"))
    return labels


def _draw_demand(axes: Axes, say: Wording, curve: Curve, total: float) -> list[PointLabel]:
    demand = curve[-1]
    flow, pressure = demand
    axes.curve(curve, Pen(INK, 1.2), "")
    axes.canvas.marks("circle", [axes.at(demand)], 4.5, Pen(fill=INK), say("demand"))
    labels = [PointLabel(axes.at(demand), _point_text(say, demand), INK)]
    if total > flow * (1 + 1e-6):
        with_hoses = total, pressure
        axes.curve((demand, with_hoses), Pen(INK, 1.2, "5 3"), "")
        axes.canvas.marks("square", [axes.at(with_hoses)], 4, Pen(INK, 1.5, fill="#fff"), say("graph.with-hoses"))
        labels.append(PointLabel(axes.at(with_hoses), say.quantity(total, "flow"), INK))
    return labels


def _draw_margin(axes: Axes, say: Wording, demand: Point, available: float, spare: float) -> PointLabel:
    """A bar from the whole demand to the pressure that is available at its flow."""
    flow, demand_pressure = demand
    supply_pressure = max(available, axes.lowest_pressure)
    supply = flow, supply_pressure
    colour = RED if spare < 0 else GREEN
    axes.curve((demand, supply), Pen(colour, 3), "")
    axes.canvas.marks("triangle", [axes.at(supply)], 4.5, Pen(colour, 1.5, fill="#fff"), say("available"))
    word = say("graph.short" if spare < 0 else "margin")
    middle = flow, (supply_pressure + demand_pressure) / 2
    return PointLabel(axes.at(middle), f"{word} {say.quantity(abs(spare), 'pressure', 3)}", colour)


def pump_graph(name: str, say: Wording, pump: Envelope) -> Figure:
    limits = pump.churn_limit, pump.rated, pump.overload_limit
    axes = Axes(name, say, [*limits, *pump.published], 1)
    canvas = axes.canvas
    churn_percent, flow_percent, overload_percent = (figure(100 * share) for share in pump.shares)
    _, churn_pressure = pump.churn_limit
    overload_flow, overload_pressure = pump.overload_limit
    upper_bound = pump.churn_limit, (overload_flow, churn_pressure)
    lower_bound = (0.0, overload_pressure), pump.overload_limit, (overload_flow, 0.0)
    axes.curve(upper_bound, Pen(RED, 1.4, "10 4"), say("graph.most", share=churn_percent))
    axes.curve(lower_bound, Pen(SOFT, 1.4, "3 3"), say("graph.least", share=overload_percent, flow=flow_percent))
    axes.curve(pump.published, Pen(BLUE, 2.6), say("graph.published"))
    canvas.marks("circle", [axes.at(pump.rated)], 4.5, Pen(fill=INK), say("graph.rated"))
    canvas.marks("square", [axes.at(pump.churn_limit), axes.at(pump.overload_limit)], 3.5, Pen(INK, 1.5, fill="#fff"))
    canvas.labels([PointLabel(axes.at(point), _point_text(say, point)) for point in limits], 12, say("plan.no-room"))
    caption = say("graph.envelope" if len(pump.published) > 1 else "graph.no-curve", name=pump.id)
    return Figure(canvas.svg(caption), caption)
