"""Heads where water stands still: in dead legs, and in the whole network at rest."""

import heapq
import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from functools import cached_property

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics.curves import PumpBounds
from firecheck.engine.hydraulics.network import Network, curve_need
from firecheck.models.results.solution import Need


def spread(
    network: Network,
    sources: Mapping[int, float],
    lifts: Mapping[int, float],
    fixed: Collection[int] = (),
    touching: Mapping[int, list[tuple[int, int, int]]] | None = None,
) -> Floats:
    """The highest head that reaches each node from the sources, or NaN. `fixed` nodes keep the head given.

    `lifts` holds the head added by each running pump. `touching` stands in for the graph's own.

    This is not a search for shortest paths, which settles each node once: a pump raises the head, so a node can be
    reached again with more than it had.
    """
    graph = network.graph
    devices = network.weak.devices
    off = network.closed_links(frozenset(lifts))
    ways_from = graph.touching if touching is None else touching
    heads: dict[int, float] = defaultdict(lambda: -math.inf)
    # Heads are negated, so that the heap gives the highest first.
    # The last part of an entry holds the pumps passed, so that one with an open bypass does not lift twice.
    pending: list[tuple[float, int, tuple[int, ...]]] = [(-head, node, ()) for node, head in sources.items()]
    heapq.heapify(pending)
    while pending:
        negated_head, node, pumps_passed = heapq.heappop(pending)
        head = -negated_head
        if head <= heads[node]:
            continue
        heads[node] = head
        for link, other, sign in ways_from[node]:
            if link in off or link in pumps_passed or other in fixed or (sign < 0 and link in graph.one_way):
                continue
            head_beyond = head + lifts.get(link, 0.0)
            if link in devices:
                head_beyond = min(head_beyond, devices[link].setting)
            if head_beyond > heads[other]:
                pumps_beyond = (*pumps_passed, link) if link in lifts else pumps_passed
                heapq.heappush(pending, (-head_beyond, other, pumps_beyond))
    by_node = np.full(graph.ground + 1, -math.inf)
    by_node[list(heads)] = list(heads.values())
    return np.where(np.isneginf(by_node), np.nan, by_node)[:-1]


class StaticPressures:
    """Bounds on the highest pressure at each node when nothing flows.

    Fire pumps are at churn on the highest suction, and a jockey holds its stop pressure.
    """

    def __init__(self, network: Network) -> None:
        self._network = network
        low_sources = self._sources(highest=False)
        high_sources = self._sources(highest=True)
        least_lifts: dict[int, float] = {}
        most_lifts: dict[int, float] = {}
        for link in network.fire_pumps:
            least_lifts[link], most_lifts[link] = _highest_lift(network.pump_bounds[link])
        self.needs = self._needs([link for link, lift in most_lifts.items() if math.isinf(lift)])
        for link, pump in network.pumps.items():
            if pump.role != "jockey":
                continue
            node = network.graph.end[link]
            if pump.stop_pressure is None:
                most_lifts[link] = network.pump_bounds[link].pressure(0.0)[1]
            else:
                for heads in (low_sources, high_sources):
                    heads[node] = max(heads.get(node, -math.inf), pump.stop_pressure + network.elevation_head[node])
        self.bounds = (
            spread(network, low_sources, least_lifts) - network.elevation_head,
            spread(network, high_sources, most_lifts) - network.elevation_head,
        )

    @cached_property
    def lowest_suction(self) -> Floats:
        """The pressure at each node from the supplies alone, at their lowest level; NaN past a pump."""
        network = self._network
        lowest = np.full(network.graph.ground, np.nan)
        for link, supply in network.supplies.items():
            node = network.graph.end[link]
            head = -math.inf if supply.kind == "main" and supply.static is None else network.weak.gain[link]
            reached = list(network.graph.reach([node], network.closed_links(frozenset())))
            lowest[reached] = np.fmin(lowest[reached], head - network.elevation_head[reached])
        return lowest

    def _sources(self, *, highest: bool) -> dict[int, float]:
        """The head at each supply's node. A main with no static pressure has at least its residual."""
        heads: dict[int, float] = {}
        for link, supply in self._network.supplies.items():
            node = self._network.graph.end[link]
            pressure = self._network.fluid.weight * supply.water_depth if supply.kind == "tank" else supply.static
            if pressure is None:
                pressure = math.inf if highest else (supply.residual or 0.0)
            heads[node] = max(heads.get(node, -math.inf), pressure + self._network.elevation_head[node])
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


def _highest_lift(bounds: PumpBounds) -> tuple[float, float]:
    """The least and the most that a fire pump may add with nothing flowing."""
    least_churn, most_churn = bounds.pressure(0.0)
    # A curve that droops is at its highest just off churn.
    peak = max(bounds.weak.pressures) if bounds.weak else 0.0
    least = max(least_churn, 0.0, peak)
    return least, max(most_churn, least)
