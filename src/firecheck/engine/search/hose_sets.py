"""Chooses the hoses that flow together in a load case."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np

from firecheck.engine.hydraulics.load import Draw, Load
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
        height, distance = -round(network.level[node], 3), -round(run[node], 6)
        first, second = (distance, height) if farthest else (height, distance)
        return first, second, network.node_ids[node]

    return sorted(range(len(nodes)), key=remoteness)


def pumps_before(network: Network, node: int) -> frozenset[int]:
    """Outlets fed through the same duty pumps are in one pressure zone."""
    upstream = network.graph.reach([node], network.off(network.duty), heading=-1)
    return frozenset(link for link in network.duty if network.graph.end[link] in upstream)


def worst_sets(
    network: Network, base: Load, draws: Sequence[Draw], count: int, progress: Progress
) -> tuple[Worst, int]:
    """The worst sets of some hoses, and how many sets were solved.

    Where there are too many to try, sets are grown a hose at a time from the worst of each size.
    """
    trial = OutletSearch(network, base, draws, hoses=True)
    if not trial.exact:
        return _grown_singly(network, draws, count, progress)
    if math.comb(len(draws), count) <= MOST_SETS:
        sets = list(combinations(range(len(draws)), count))
        return trial.worst(sets, progress), len(sets)
    sets = [()]
    for _ in range(count):
        ranks = np.zeros(1)
        if sets[1:]:
            head, flow = trial.screen(sets, progress)
            ranks = np.minimum(*(np.argsort(np.lexsort(pair)) for pair in ((-flow, -head), (-head, -flow))))
        sets = _extended([sets[i] for i in np.argsort(ranks, kind="stable")[: MOST_SETS // len(draws) + 1]], len(draws))
    return trial.worst(sets, progress)._replace(pruned=True), len(sets)


def _extended(sets: Iterable[Members], hoses: int) -> list[Members]:
    return sorted({tuple(sorted((*chosen, i))) for chosen in sets for i in range(hoses) if i not in chosen})


def _grown_singly(network: Network, draws: Sequence[Draw], count: int, progress: Progress) -> tuple[Worst, int]:
    """By the pressure to spare in operation, which takes in reducing valves, boosters and several supplies."""
    circuit = network.circuit(network.duty)

    def spare(chosen: Members) -> float:
        flows = {draws[i][0]: draws[i][1] for i in chosen}
        balance = attempt(lambda laws: System(network, circuit, laws, {}, flows).solve(), network.weak)
        return round(float((balance.pressures - [draws[i][2] for i in chosen]).min()), 1) if balance else -math.inf

    sets: list[Members] = [()]
    if math.comb(len(draws), count) <= ONE_AT_A_TIME:
        sets = list(combinations(range(len(draws)), count))
    while True:
        spares = []
        for chosen in sets if sets[0] else ():
            spares.append(spare(chosen))
            progress(len(spares), len(sets))
        ranked = [sets[i] for i in np.argsort(spares or [0], kind="stable")]
        if len(sets[0]) == count:
            largest = tuple(sorted(sorted(range(len(draws)), key=lambda i: (-draws[i][1], i not in ranked[0]))[:count]))
            return Worst(ranked[0], ranked[0], largest, len(sets) < math.comb(len(draws), count)), len(sets)
        sets = _extended(ranked[: ONE_AT_A_TIME // len(draws) // 4 + 1], len(draws))
