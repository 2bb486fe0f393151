"""The figures that an engineer reads off a solved network."""

import math

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.physics import npsh_available
from firecheck.engine.hydraulics.solver.state import State
from firecheck.models.results.solution import PumpState


def pipe_readings(state: State, network: Network) -> dict[str, Floats]:
    """The flow is positive from `from` to `to`; velocity and friction have no sign."""
    count = len(network.pipes)
    flow = state.flow[:count]
    velocity = np.abs(flow) / (math.pi / 4 * network.bore**2)
    friction = network.pipe_friction(network.weak.resistance[:count], flow) + network.minor[:count] * flow**2
    is_still = flow == 0  # whatever its size, which may not be known
    return {"flow": flow, "velocity": np.where(is_still, 0.0, velocity), "friction": np.where(is_still, 0.0, friction)}


def pump_state(state: State | None, network: Network, link: int, head: float | None = None) -> PumpState | None:
    """`head` is by default what the pump adds in this state."""
    if state is None:
        return None
    pump = network.pumps[link]
    altitude = network.project.building.altitude
    inlet, outlet = network.graph.start[link], network.graph.end[link]
    flow = float(np.nan_to_num(state.flow[link]))
    suction = float(state.pressure[inlet])
    if math.isnan(suction):
        return None
    if head is None:
        head = float(state.pressure[outlet] + network.elevation_head[outlet] - suction - network.elevation_head[inlet])
    power = flow * head / pump.efficiency if pump.efficiency else None
    npsh = None if altitude is None else npsh_available(suction, altitude, network.fluid.weight)
    return PumpState(
        flow=flow, head=head, suction_pressure=suction, water_power=flow * head, power=power, npsh_available=npsh
    )
