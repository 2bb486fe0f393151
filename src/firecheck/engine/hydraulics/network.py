"""A project's pipework as arrays, prepared once and shared by every load case."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics import darcy, physics
from firecheck.engine.hydraulics.circuit import Circuit, Graph
from firecheck.engine.hydraulics.curves import UNBOUNDED, LossCurve, PumpCurve, pump_bounds
from firecheck.models.friction import DARCY_WEISBACH_METHOD, HAZEN_WILLIAMS, SUPPLY_AXIS, FrictionLaw
from firecheck.models.project.pipework import Pump, Supply, Valve
from firecheck.models.project.project import Project
from firecheck.models.results.solution import Need

_LEAST_SLOPES = 1e-7, 1.0  # Pa for each m3/s
_TRICKLE = 1e-6  # m3/s


@dataclass(frozen=True)
class DeviceLaw:
    """A link that can shut, run out or regulate."""

    curve: PumpCurve | LossCurve | None = None
    forward: float = 0.0
    """The head that it takes before water passes forward."""
    backward: float = math.inf
    limit: float = math.inf
    """The most that it can pass."""
    setting: float = math.inf
    """The head that it holds its outlet down to."""


@dataclass(frozen=True)
class Laws:
    """Each link loses its resistance × a power of its flow, less its gain, and whatever its device takes.

    By Darcy-Weisbach, a pipe's resistance is also multiplied by its friction factor.
    """

    resistance: Floats
    gain: Floats
    devices: dict[int, DeviceLaw] = field(default_factory=dict)

    def with_pumps(self, curves: dict[int, PumpCurve]) -> "Laws":
        pumps = {link: DeviceLaw(curve, limit=curve.end) for link, curve in curves.items()}
        return replace(self, devices=self.devices | pumps)


class Network:
    """Links are numbered pipes first, then valves, pumps, supplies, and last the ideal source of a demand solve."""

    def __init__(self, project: Project, friction: FrictionLaw = HAZEN_WILLIAMS) -> None:
        self.project = project
        self.friction = friction
        """The law of the pipes, unless they have `walls`."""
        self.fluid = project.fluid
        nodes = project.nodes or ()
        self.pipes = project.pipes or ()
        self.node_ids = [node.id for node in nodes]
        self.index = {name: i for i, name in enumerate(self.node_ids)}
        self.pipe_index = {pipe.id: i for i, pipe in enumerate(self.pipes)}
        self.elevation = np.array([node.z for node in nodes], float)
        self.elevation_head = self.fluid.weight * self.elevation
        """The head of each node at no pressure."""
        self.bore = np.array([pipe.bore for pipe in self.pipes], float)
        self.total_length = np.array([pipe.total_length for pipe in self.pipes], float)
        self.c = np.array([pipe.roughness for pipe in self.pipes], float)
        self.walls: darcy.Walls | None = None
        """Only where friction is by Darcy-Weisbach."""
        if project.friction == DARCY_WEISBACH_METHOD:
            roughness = np.array([pipe.wall_roughness for pipe in self.pipes], float)
            self.walls = darcy.Walls.of(self.bore, roughness, self.fluid)

        self.valves = dict(enumerate(project.valves, len(self.pipes)))
        self.pumps = dict(enumerate(project.pumps or (), len(self.pipes) + len(self.valves)))
        self.supplies = dict(enumerate(project.supplies or (), len(self.pipes) + len(self.valves) + len(self.pumps)))
        self.pump_bounds = {link: pump_bounds(pump) for link, pump in self.pumps.items()}
        self.duty = frozenset(link for link, pump in self.pumps.items() if pump.role == "duty")
        self.fire_pumps = frozenset(link for link, pump in self.pumps.items() if pump.role != "jockey")
        self.graph = self._graph()

        resistance, gain = self._resistance_and_gain()
        self.exponent = np.full_like(resistance, SUPPLY_AXIS.exponent)
        """The power of its flow by which each link's resistance is multiplied."""
        self.exponent[: len(self.pipes)] = 2.0 if self.walls else friction.flow_exponent
        self.minor = self._minor_losses()
        """Each link also loses this × Q²."""
        laws = Laws(resistance, gain, {link: self._device(valve) for link, valve in self.valves.items()})
        self.strong = laws.with_pumps({link: bounds.strong for link, bounds in self.pump_bounds.items()})
        """The most that the pumps can give."""
        self.weak = self.strong.with_pumps(
            {link: bounds.weak for link, bounds in self.pump_bounds.items() if bounds.weak}
        )
        """The least. It holds only where no link of `undescribed` takes part."""
        self.undescribed = self._undescribed()
        """The pumps and mains of which too little is known to credit them with anything, and what they lack."""
        self._circuits: dict[tuple[frozenset[int], int | None], Circuit] = {}

    def circuit(self, running: frozenset[int], at: int | None = None) -> Circuit:
        """The network with these pumps running, fed by its supplies or else by an ideal source at one node."""
        if (running, at) not in self._circuits:
            self._circuits[running, at] = Circuit(self.graph, self.closed_links(running, supplies=at is None), at)
        return self._circuits[running, at]

    def pipe_resistance(self, length: Floats) -> Floats:
        """That of this length of each pipe."""
        if self.walls:
            return darcy.resistance(length, self.bore, self.fluid)
        return self.friction.resistance(length, self.bore, self.c) * self.fluid.specific_gravity

    def pipe_friction(self, resistance: Floats, flow: Floats) -> Floats:
        """What each pipe loses at its flow, whichever way that runs, without its minor loss."""
        if self.walls:
            return resistance * self.walls.factor(flow) * flow**2
        return self.friction.loss(resistance, flow)

    def least_slope(self, links: Sequence[int]) -> float:
        """What Newton's method takes for the slope of a link that has none, to keep its equations regular.

        It stays under that of the shortest and widest pipe among these, or a loop of such pipes would never settle.
        """
        slopes = self._slope_at_trickle[links]
        return float(np.clip(slopes[slopes > 0].min(initial=math.inf), *_LEAST_SLOPES))

    @cached_property
    def _slope_at_trickle(self) -> Floats:
        count = len(self.pipes)
        slopes = self.minor * _TRICKLE
        slopes[:count] += self.pipe_friction(self.strong.resistance[:count], np.full(count, _TRICKLE)) / _TRICKLE
        return slopes

    def length_of(self, link: int) -> float:
        """Without fittings. Only a pipe has any."""
        return self.pipes[link].length if link < len(self.pipes) else 0.0

    def describes(self, links: Iterable[int]) -> bool:
        """Whether enough is known of all these links to credit them with something."""
        return self.undescribed.keys().isdisjoint(links)

    def closed_links(self, running: frozenset[int], *, supplies: bool = False) -> frozenset[int]:
        """The links that carry nothing: the pumps that are not running and, unless `supplies`, the supplies."""
        stopped = frozenset(self.pumps.keys() - running)
        return stopped | frozenset(() if supplies else self.supplies)

    def _graph(self) -> Graph:
        ground = len(self.node_ids)
        links = [*self.pipes, *self.valves.values(), *self.pumps.values()]
        start = [self.index[link.from_node] for link in links]
        end = [self.index[link.to_node] for link in links]
        for supply in self.supplies.values():
            start.append(ground)
            end.append(self.index[supply.node])
        one_way_valves = {link for link, valve in self.valves.items() if valve.kind != "loss"}
        return Graph(ground, start, end, one_way=frozenset(self.pumps) | one_way_valves)

    def _resistance_and_gain(self) -> tuple[Floats, Floats]:
        resistance = np.zeros(self.graph.feed + 1)
        gain = np.zeros(self.graph.feed + 1)
        resistance[: len(self.pipes)] = self.pipe_resistance(self.total_length)
        for link, supply in self.supplies.items():
            resistance[link], pressure = _source(supply)
            gain[link] = pressure + self.elevation_head[self.graph.end[link]]
        return resistance, gain

    def _minor_losses(self) -> Floats:
        minor = np.zeros(self.graph.feed + 1)
        for link, pipe in enumerate(self.pipes):
            if pipe.minor_loss:
                minor[link] = physics.minor_loss(pipe.minor_loss, pipe.bore, self.fluid.weight)
        return minor

    def _undescribed(self) -> dict[int, list[Need]]:
        lacking = {link: [curve_need(self.pumps[link])] for link, bounds in self.pump_bounds.items() if not bounds.weak}
        for link, supply in self.supplies.items():
            if needs := _flow_test_needs(supply):
                lacking[link] = needs
        return lacking

    def _device(self, valve: Valve) -> DeviceLaw:
        if valve.setting is not None:
            return DeviceLaw(setting=valve.setting + self.elevation_head[self.index[valve.to_node]])
        if valve.curve:
            curve = LossCurve(valve.curve)
            return DeviceLaw(curve, forward=curve.opening, backward=curve.opening)
        if valve.loss is not None:
            return DeviceLaw(forward=valve.loss, backward=valve.loss)
        return DeviceLaw()


def curve_need(pump: Pump) -> Need:
    return Need("pumps", "curve", pump.id, pump.place("curve"), reason="short-curve" if pump.curve else "absent")


def _flow_test_needs(supply: Supply) -> list[Need]:
    if supply.kind != "main":
        return []
    keys = "static", "residual", "flow"
    return [Need("supplies", key, supply.id, supply.place()) for key in keys if getattr(supply, key) is None]


def _source(supply: Supply) -> tuple[float, float]:
    """A supply's resistance and its pressure at rest; the best that they could be where they are not given."""
    if supply.kind == "tank":
        return 0.0, 0.0
    if supply.static is None:
        return 0.0, UNBOUNDED
    if supply.residual is None or supply.flow is None:
        return 0.0, supply.static
    return max(supply.static - supply.residual, 0.0) / SUPPLY_AXIS.position(supply.flow), supply.static
