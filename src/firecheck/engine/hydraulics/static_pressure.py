"""Heads where water stands still: in dead legs, and in the whole network at rest."""

import heapq
import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from functools import cached_property

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics.network import Network, curve_need
from firecheck.models.results.solution import Need
from firecheck.models.unit_definitions import WATER_WEIGHT


def spread(
    network: Network,
    sources: Mapping[int, float],
    lifts: Mapping[int, float],
    fixed: Collection[int] = (),
    touching: Mapping[int, list[tuple[int, int, int]]] | None = None,
) -> Floats:
    """The highest head that reaches each node from the sources, or NaN. `fixed` nodes keep the head given.

    `lifts` holds the head added by each running pump. `touching` stands in for the graph's own.
    """
    graph, devices = network.graph, network.weak.devices
    off = network.off(frozenset(lifts))
    heads: dict[int, float] = defaultdict(lambda: -math.inf)
    # The last part of an entry holds the pumps passed, so that one with an open bypass does not lift twice.
    pending: list[tuple[float, int, tuple[int, ...]]] = [(-head, node, ()) for node, head in sources.items()]
    heapq.heapify(pending)
    while pending:
        depth, node, passed = heapq.heappop(pending)
        if -depth <= heads[node]:
            continue
        heads[node] = -depth
        for link, other, sign in (graph.touching if touching is None else touching)[node]:
            if link in off or link in passed or other in fixed or (sign < 0 and link in graph.one_way):
                continue
            head = -depth + lifts.get(link, 0.0)
            if link in devices:
                head = min(head, devices[link].setting)
            if head > heads[other]:
                heapq.heappush(pending, (-head, other, (*passed, link) if link in lifts else passed))
    found = np.full(graph.ground + 1, -math.inf)
    found[list(heads)] = list(heads.values())
    return np.where(np.isneginf(found), np.nan, found)[:-1]


class StaticPressures:
    """Bounds on the highest pressure at each node when nothing flows.

    Fire pumps are at churn on the highest suction, and a jockey holds its stop pressure.
    """

    def __init__(self, network: Network) -> None:
        self._network = network
        low, high = self._sources(0), self._sources(1)
        churn = {link: network.bounds[link].pressure(0.0) for link in network.fire_pumps}
        # A curve that droops is at its highest just off churn.
        peak = {link: max(curve.pressures) for link in churn if (curve := network.bounds[link].weak)}
        least = {link: max(bounds[0], 0.0, peak.get(link, 0.0)) for link, bounds in churn.items()}
        most = {link: max(bounds[1], least[link]) for link, bounds in churn.items()}
        self.needs = self._needs([link for link in churn if math.isinf(most[link])])
        for link, pump in network.pumps.items():
            if pump.role != "jockey":
                continue
            node = network.graph.end[link]
            if pump.stop_pressure is None:
                most[link] = network.bounds[link].pressure(0.0)[1]
            else:
                for heads in (low, high):
                    heads[node] = max(heads.get(node, -math.inf), pump.stop_pressure + network.level[node])
        self.bounds = spread(network, low, least) - network.level, spread(network, high, most) - network.level

    @cached_property
    def lowest_suction(self) -> Floats:
        """The pressure at each node from the supplies alone, at their lowest level; NaN past a pump."""
        network = self._network
        lowest = np.full(network.graph.ground, np.nan)
        for link, supply in network.supplies.items():
            node = network.graph.end[link]
            head = -math.inf if supply.kind == "main" and supply.static is None else network.weak.gain[link]
            reached = list(network.graph.reach([node], network.off(frozenset())))
            lowest[reached] = np.fmin(lowest[reached], head - network.level[reached])
        return lowest

    def _sources(self, side: int) -> dict[int, float]:
        heads: dict[int, float] = {}
        for link, supply in self._network.supplies.items():
            node = self._network.graph.end[link]
            pressure = WATER_WEIGHT * supply.water_depth if supply.kind == "tank" else supply.static
            if pressure is None:
                pressure = (supply.residual or 0.0, math.inf)[side]
            heads[node] = max(heads.get(node, -math.inf), pressure + self._network.level[node])
        return heads

    def _needs(self, without_churn: list[int]) -> tuple[Need, ...]:
        network = self._network
        needs = [curve_need(network.pumps[link]) for link in sorted(without_churn)]
        for pump in network.pumps.values():
            if pump.role == "jockey" and pump.stop_pressure is None:
                needs.append(Need("pumps", "stop_pressure", pump.id, pump.place()))
        for supply in network.supplies.values():
            if supply.kind == "main" and supply.static is None:
                needs.append(Need("supplies", "static", supply.id, supply.place()))
        return tuple(needs)
