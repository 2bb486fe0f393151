"""Chooses the hoses that flow together in a load case."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np

from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.draws import HoseDraw, Load
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.piping import distances
from firecheck.engine.hydraulics.solver.bracket import attempt
from firecheck.engine.hydraulics.solver.newton import System
from firecheck.engine.search.worst import ONE_AT_A_TIME, Members, OutletSearch, Progress, Worst

MOST_SETS = 100_000
"""The most sets of hoses that are all solved."""


def by_remoteness(network: Network, nodes: Sequence[int], *, farthest: bool = False) -> list[int]:
    """Positions in `nodes`, the highest first. Ties go to the other measure and then the id, never the order."""
    sources = [network.graph.end[link] for link in network.supplies]
    run = distances(network, sources, range(network.graph.feed))

    def remoteness(row: int) -> tuple[float, float, str]:
        node = nodes[row]
        height = -round(network.elevation_head[node], 3)
        distance = -round(run[node], 6)
        if farthest:
            return distance, height, network.node_ids[node]
        return height, distance, network.node_ids[node]

    return sorted(range(len(nodes)), key=remoteness)


def pumps_before(network: Network, node: int) -> frozenset[int]:
    """Outlets fed through the same duty pumps are in one pressure zone."""
    upstream = network.graph.reach([node], network.closed_links(network.duty), heading=-1)
    return frozenset(link for link in network.duty if network.graph.end[link] in upstream)


def worst_sets(
    network: Network, base: Load, draws: Sequence[HoseDraw], count: int, progress: Progress
) -> tuple[Worst, int]:
    """The worst sets of some hoses, and how many sets were solved.

    Where there are too many to try, sets are grown a hose at a time from the worst of each size.
    """
    search = OutletSearch(network, base, draws, hoses=True)
    if not search.exact and all(hose.k is None for hose in draws):
        return _grown_singly(network, draws, count, progress)
    if math.comb(len(draws), count) <= MOST_SETS:
        sets = list(combinations(range(len(draws)), count))
        return search.worst(sets, progress), _count_solved(search, sets)
    sets = [()]
    for _ in range(count):
        if len(sets) > 1:
            sets = _by_demand(search, sets, progress)[: MOST_SETS // len(draws) + 1]
        sets = _with_one_more(sets, len(draws))
    return search.worst(sets, progress)._replace(pruned=True), _count_solved(search, sets)


def _count_solved(search: OutletSearch, sets: Sequence[Members]) -> int:
    return len(sets) if search.exact else min(len(sets), ONE_AT_A_TIME)


def _by_demand(search: OutletSearch, sets: Sequence[Members], progress: Progress) -> list[Members]:
    """The most demanding first, each by its rank in head or its rank in flow, whichever comes earlier."""
    head, flow = search.screen(sets, progress)
    rank_in_head = np.argsort(np.lexsort((-flow, -head)))
    rank_in_flow = np.argsort(np.lexsort((-head, -flow)))
    return [sets[i] for i in np.argsort(np.minimum(rank_in_head, rank_in_flow), kind="stable")]


def _with_one_more(sets: Iterable[Members], hoses: int) -> list[Members]:
    """Every set that is one of these with another hose."""
    larger = set()
    for chosen in sets:
        for hose in range(hoses):
            if hose not in chosen:
                larger.add(tuple(sorted((*chosen, hose))))
    return sorted(larger)


def _grown_singly(network: Network, draws: Sequence[HoseDraw], count: int, progress: Progress) -> tuple[Worst, int]:
    """By the pressure to spare in operation, which takes in reducing valves, boosters and several supplies.

    It is for hoses of fixed flow. With a K, which set draws the most is only known from its demand.
    """
    circuit = network.circuit(network.duty)
    possible = math.comb(len(draws), count)
    sets: list[Members] = [()]
    if possible <= ONE_AT_A_TIME:
        sets = list(combinations(range(len(draws)), count))
    while True:
        size = len(sets[0])
        if size > 0:
            spares = []
            for chosen in sets:
                spares.append(_spare_pressure(network, circuit, [draws[hose] for hose in chosen]))
                progress(len(spares), len(sets))
            sets = [sets[i] for i in np.argsort(spares, kind="stable")]
        if size == count:
            break
        sets = _with_one_more(sets[: ONE_AT_A_TIME // len(draws) // 4 + 1], len(draws))
    least_spare = sets[0]
    largest = _largest_flows(draws, count, preferred=least_spare)
    return Worst(pressure=least_spare, margin=least_spare, flow=largest, pruned=len(sets) < possible), len(sets)


def _spare_pressure(network: Network, circuit: Circuit, hoses: Sequence[HoseDraw]) -> float:
    """At the worst of these hoses, on the weakest pumps. Minus infinity where their water cannot be delivered."""
    flows = {hose.node: hose.flow for hose in hoses}
    balance = attempt(lambda laws: System(network, circuit, laws, {}, flows).solve(), network.weak)
    if balance is None:
        return -math.inf
    spare = balance.pressures - [hose.pressure for hose in hoses]
    return round(float(spare.min()), 1)


def _largest_flows(draws: Sequence[HoseDraw], count: int, preferred: Members) -> Members:
    """The hoses that draw the most. Of equals, the preferred."""
    flows = [hose.flow for hose in draws]
    by_flow = sorted(range(len(draws)), key=lambda hose: (-flows[hose], hose not in preferred))
    return tuple(sorted(by_flow[:count]))
