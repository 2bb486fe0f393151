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
    circuit, network, count = system.circuit, system.network, len(system.links)
    ground = circuit.graph.ground
    start, end = ([side[link] for link in system.links] for side in (circuit.start, circuit.end))
    heads, losses = {ground: 0.0}, balance.loss.tolist()
    for node in sorted({*start, *end} - {ground}, key=circuit.depth.__getitem__):
        link, before, sign = circuit.parent[node]
        heads[node] = heads[before] - sign * losses[system.row[link]]

    flow = balance.flow[:count]
    inflow = np.bincount(end, flow, ground + 1) - np.bincount(start, flow, ground + 1)
    mass = float(np.abs(inflow[:ground] - _discharge(balance)).max(initial=0.0))

    laws = system.laws
    fall = np.array([heads[a] - heads[b] for a, b in zip(start, end, strict=True)])
    friction = laws.resistance[system.links] * np.sign(flow) * np.abs(flow) ** network.exponent[system.links]
    friction += network.minor[system.links] * flow * np.abs(flow)
    gain = laws.gain[system.links] + [balance.boost * (link in system.boosted) for link in system.links]
    expected = np.where([link in laws.devices for link in system.links], balance.loss[:count], friction - gain)
    errors = np.abs(fall - expected).tolist()
    for (node, k), given in zip(system.sprinklers.items(), balance.flow[count:], strict=True):
        errors.append(abs(max(heads[node] - network.level[node], 0.0) - (given / k) ** 2))
    energy = float(max(errors, default=0.0))

    if not (mass <= MASS_TOLERANCE and energy <= ENERGY_TOLERANCE + 1e-10 * max(map(abs, heads.values()))):
        raise NotConverged
    del heads[ground]
    return heads, mass, energy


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
    return State(heads - network.level, _discharge(balance), flow, mass, energy)


def _discharge(balance: Balance) -> Floats:
    system = balance.system
    discharge = np.zeros(system.circuit.graph.ground)
    given = balance.flow[len(system.links) :]
    discharge[list(system.sprinklers)] = np.where(given < 1e-10, 0.0, given)
    discharge[list(system.draws)] += list(system.draws.values())
    return discharge
