"""A project's pipework as arrays, prepared once and shared by every load case."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics import physics
from firecheck.engine.hydraulics.circuit import Circuit, Graph
from firecheck.engine.hydraulics.curves import UNBOUNDED, LossCurve, PumpCurve, pump_bounds
from firecheck.models.friction import HAZEN_WILLIAMS, SUPPLY_AXIS, FrictionLaw
from firecheck.models.project.pipework import Pump, Supply, Valve
from firecheck.models.project.project import Project
from firecheck.models.results.solution import Need
from firecheck.models.unit_definitions import WATER_WEIGHT


@dataclass(frozen=True)
class Device:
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
    """Each link loses its resistance × a power of its flow, less its gain, and whatever its device takes."""

    resistance: Floats
    gain: Floats
    devices: dict[int, Device] = field(default_factory=dict)

    def with_pumps(self, curves: dict[int, PumpCurve]) -> "Laws":
        pumps = {link: Device(curve, limit=curve.end) for link, curve in curves.items()}
        return replace(self, devices=self.devices | pumps)


class Network:
    """Links are numbered pipes first, then valves, pumps, supplies, and last the ideal source of a demand solve."""

    def __init__(self, project: Project, friction: FrictionLaw = HAZEN_WILLIAMS) -> None:
        self.project = project
        self.friction = friction
        nodes, self.pipes, valves = project.nodes or (), project.pipes or (), project.valves
        pumps, supplies = project.pumps or (), project.supplies or ()
        self.node_ids = [node.id for node in nodes]
        self.index = {name: i for i, name in enumerate(self.node_ids)}
        self.pipe_index = {pipe.id: i for i, pipe in enumerate(self.pipes)}
        self.level = WATER_WEIGHT * np.array([node.elevation for node in nodes], float)
        """The head of each node at no pressure."""
        self.bore = np.array([pipe.bore for pipe in self.pipes], float)
        self.total_length = np.array([pipe.total_length for pipe in self.pipes], float)
        self.c = np.array([pipe.roughness for pipe in self.pipes], float)

        links = [*self.pipes, *valves, *pumps]
        self.valves = dict(enumerate(valves, len(self.pipes)))
        self.pumps = dict(enumerate(pumps, len(self.pipes) + len(valves)))
        self.supplies = dict(enumerate(supplies, len(links)))
        self.bounds = {link: pump_bounds(pump) for link, pump in self.pumps.items()}
        self.duty = frozenset(link for link, pump in self.pumps.items() if pump.role == "duty")
        self.fire_pumps = frozenset(link for link, pump in self.pumps.items() if pump.role != "jockey")
        self.graph = Graph(
            len(nodes),
            [self.index[link.from_node] for link in links] + [len(nodes)] * len(supplies),
            [self.index[link.to_node] for link in links] + [self.index[supply.node] for supply in supplies],
            one_way=frozenset(self.pumps) | {link for link, valve in self.valves.items() if valve.kind != "loss"},
        )

        resistance, gain = np.zeros(self.graph.feed + 1), np.zeros(self.graph.feed + 1)
        resistance[: len(self.pipes)] = friction.resistance(self.total_length, self.bore, self.c)
        self.exponent = np.full_like(resistance, SUPPLY_AXIS.exponent)
        """The power of its flow by which each link's resistance is multiplied."""
        self.exponent[: len(self.pipes)] = friction.flow_exponent
        for link, supply in self.supplies.items():
            resistance[link], pressure = _source(supply)
            gain[link] = pressure + self.level[self.graph.end[link]]
        self.minor = np.zeros_like(resistance)
        """Each link also loses this × Q²."""
        for link, pipe in enumerate(self.pipes):
            if pipe.minor_loss:
                self.minor[link] = physics.minor_loss(pipe.minor_loss, pipe.bore)
        laws = Laws(resistance, gain, {link: self._device(valve) for link, valve in self.valves.items()})
        self.strong = laws.with_pumps({link: bounds.strong for link, bounds in self.bounds.items()})
        """The most that the pumps can give."""
        self.weak = self.strong.with_pumps({link: b.weak for link, b in self.bounds.items() if b.weak})
        """The least. It holds only where no link of `undescribed` takes part."""
        self.undescribed = {link: [curve_need(self.pumps[link])] for link, b in self.bounds.items() if not b.weak}
        """The pumps and mains of which too little is known to credit them with anything, and what they lack."""
        self.undescribed |= {link: needs for link, supply in self.supplies.items() if (needs := _lacks(supply))}
        self._circuits: dict[tuple[frozenset[int], int | None], Circuit] = {}

    def circuit(self, running: frozenset[int], at: int | None = None) -> Circuit:
        """The network with these pumps running, fed by its supplies or else by an ideal source at one node."""
        if (running, at) not in self._circuits:
            self._circuits[running, at] = Circuit(self.graph, self.off(running, supplies=at is None), at)
        return self._circuits[running, at]

    def length_of(self, link: int) -> float:
        """Without fittings. Only a pipe has any."""
        return self.pipes[link].length if link < len(self.pipes) else 0.0

    def describes(self, links: Iterable[int]) -> bool:
        """Whether enough is known of all these links to credit them with something."""
        return self.undescribed.keys().isdisjoint(links)

    def off(self, running: frozenset[int], *, supplies: bool = False) -> frozenset[int]:
        return frozenset(self.pumps.keys() - running) | frozenset(() if supplies else self.supplies)

    def _device(self, valve: Valve) -> Device:
        if valve.setting is not None:
            return Device(setting=valve.setting + self.level[self.index[valve.to_node]])
        if valve.curve:
            curve = LossCurve(valve.curve)
            return Device(curve, curve.opening, curve.opening)
        return Device() if valve.loss is None else Device(None, valve.loss, valve.loss)


def curve_need(pump: Pump) -> Need:
    return Need("pumps", "curve", pump.id, pump.place("curve"), "short-curve" if pump.curve else "absent")


def _lacks(supply: Supply) -> list[Need]:
    keys = ("static", "residual", "flow") if supply.kind == "main" else ()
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
