"""The friction of runs of pipe in series, from their summed resistances.

Under a power law all pipes are of one kind, and their resistances add. By Darcy-Weisbach only those of one bore and
roughness do, so a run has a resistance for each such kind, on the last axis of its array.
"""

from collections.abc import Callable, Collection

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics.darcy import Walls
from firecheck.engine.hydraulics.network import Network

Runs = Callable[[Floats], tuple[Floats, Floats]]
"""From the size of each run's flow: its loss over its flow, and the slope of its loss."""


class PipeKinds:
    """The kinds of pipe among some links."""

    def __init__(self, network: Network, links: Collection[int]) -> None:
        self._exponent = network.friction.flow_exponent
        self._walls: Walls | None = None
        self.count = 1
        self.of_link = np.zeros(network.graph.feed + 1, np.intp)
        pipes = np.array([link for link in links if link < len(network.pipes)], np.intp)
        if network.walls and len(pipes):
            walls = network.walls.taking(pipes)
            figures = np.column_stack([walls.reynolds_per_flow, walls.relative_roughness])
            _, first_of_kind, kinds = np.unique(figures, axis=0, return_index=True, return_inverse=True)
            self._walls = walls.taking(first_of_kind)
            self.count = len(first_of_kind)
            self.of_link[pipes] = kinds.ravel()

    def runs(self, resistance: Floats) -> Runs:
        if self._walls is None:
            return _power_law(resistance[..., 0], self._exponent)
        return _darcy_weisbach(resistance, self._walls)


def _power_law(resistance: Floats, exponent: float) -> Runs:
    def law(flow: Floats) -> tuple[Floats, Floats]:
        per_flow = resistance * flow ** (exponent - 1)
        return per_flow, exponent * per_flow

    return law


def _darcy_weisbach(resistance: Floats, kinds: Walls) -> Runs:
    """A run has few of the kinds, so only those are worked."""
    by_run = resistance.reshape(-1, resistance.shape[-1])
    run, kind = np.nonzero(by_run)
    walls, of_kind = kinds.taking(kind), by_run[run, kind]

    def law(flow: Floats) -> tuple[Floats, Floats]:
        def summed(by_kind: Floats) -> Floats:
            return np.asarray(np.bincount(run, by_kind, len(by_run)), float).reshape(flow.shape)

        per_flow, power = walls.loss_per_flow(of_kind, flow.ravel()[run])
        return summed(per_flow), summed(per_flow * power)

    return law
