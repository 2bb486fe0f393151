"""A solved system laid back over the whole network, and checked there."""

from dataclasses import dataclass, replace

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics.solver.dead_legs import heads_everywhere
from firecheck.engine.hydraulics.solver.newton import Balance, NotConverged

MASS_TOLERANCE = 1e-8  # m3/s
ENERGY_TOLERANCE = 1e-2  # Pa


@dataclass(frozen=True)
class State:
    """Pressure and discharge by node, flow by link. NaN marks what the solve does not reach."""

    pressure: Floats
    discharge: Floats
    flow: Floats
    mass_residual: float
    energy_residual: float

    def filled_from(self, other: "State") -> "State":
        reached = ~np.isnan(self.pressure)
        return replace(
            self,
            pressure=np.where(reached, self.pressure, other.pressure),
            discharge=np.where(reached, self.discharge, other.discharge),
            flow=np.where(np.isnan(self.flow), other.flow, self.flow),
        )


def verify(balance: Balance) -> tuple[dict[int, float], float, float]:
    """The heads of the live nodes, and the largest mass and energy residuals. Raises NotConverged if they are large.

    Both residuals are taken node by node and link by link, apart from the loop equations that were solved.
    """
    system = balance.system
    circuit = system.circuit
    ground = circuit.graph.ground
    starts = [circuit.start[link] for link in system.links]
    ends = [circuit.end[link] for link in system.links]
    heads = {ground: 0.0}
    losses = balance.loss.tolist()
    for node in sorted({*starts, *ends} - {ground}, key=circuit.depth.__getitem__):
        link, before, sign = circuit.parent[node]
        heads[node] = heads[before] - sign * losses[system.row[link]]

    flow = balance.flow[: len(system.links)]
    inflow = np.bincount(ends, flow, ground + 1) - np.bincount(starts, flow, ground + 1)
    mass = float(np.abs(inflow[:ground] - _discharge(balance)).max(initial=0.0))
    energy = _energy_residual(balance, heads, starts, ends)

    if not (mass <= MASS_TOLERANCE and energy <= ENERGY_TOLERANCE + 1e-10 * max(map(abs, heads.values()))):
        raise NotConverged
    del heads[ground]
    return heads, mass, energy


def _energy_residual(balance: Balance, heads: dict[int, float], starts: list[int], ends: list[int]) -> float:
    """The most by which the fall in head along a link, or the pressure at a sprinkler, departs from its law."""
    system = balance.system
    network, laws = system.network, system.laws
    links = system.links
    flow = balance.flow[: len(links)]
    fall = np.array([heads[start] - heads[end] for start, end in zip(starts, ends, strict=True)])
    friction = laws.resistance[links] * np.sign(flow) * np.abs(flow) ** network.exponent[links]
    if network.walls:
        pipes = np.array([link for link in links if link < len(network.pipes)], np.intp)
        friction[: len(pipes)] *= network.walls.taking(pipes).factor(flow[: len(pipes)])
    friction += network.minor[links] * flow * np.abs(flow)
    gain = laws.gain[links] + [balance.boost if link in system.boosted else 0.0 for link in links]
    expected = np.where([link in laws.devices for link in links], balance.loss[: len(links)], friction - gain)
    errors = np.abs(fall - expected).tolist()
    for (node, k), discharge in zip(system.sprinklers.items(), balance.flow[len(links) :], strict=True):
        errors.append(abs(max(heads[node] - network.elevation_head[node], 0.0) - (discharge / k) ** 2))
    return float(max(errors, default=0.0))


def expand(balance: Balance) -> State:
    system = balance.system
    circuit, network = system.circuit, system.network
    live, mass, energy = verify(balance)
    lifts = {}
    for link in network.pumps.keys() - circuit.off:
        curve = system.laws.devices[link].curve
        lifts[link] = -curve.loss(0.0)[0] if curve else 0.0
    heads = heads_everywhere(network, circuit, live, lifts)

    dry = np.append(np.isnan(heads), False)
    flow = np.where(dry[circuit.ends].any(axis=0), np.nan, 0.0)
    flow[system.links] = np.where(np.abs(balance.flow) < 1e-10, 0.0, balance.flow)[: len(system.links)]
    return State(
        pressure=heads - network.elevation_head,
        discharge=_discharge(balance),
        flow=flow,
        mass_residual=mass,
        energy_residual=energy,
    )


def _discharge(balance: Balance) -> Floats:
    system = balance.system
    discharge = np.zeros(system.circuit.graph.ground)
    given = balance.flow[len(system.links) :]
    discharge[list(system.sprinklers)] = np.where(given < 1e-10, 0.0, given)
    discharge[list(system.draws)] += list(system.draws.values())
    return discharge
