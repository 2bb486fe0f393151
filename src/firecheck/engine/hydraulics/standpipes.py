"""Tells from the network which hose outlets stand on one standpipe."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from firecheck.engine.hydraulics.network import Network
from firecheck.engine.shortest_paths import nearest_first
from firecheck.models.project.floors import SAME_LEVEL
from firecheck.models.unit_definitions import WATER_WEIGHT

DROP = 3.5
"""Metres. How far above or below an outlet its branch may leave the standpipe."""

Path = dict[int, float]
"""The nodes from an outlet back to its supply, each with the level run of pipe from the outlet."""
_Cost = tuple[float, str, int, float]
"""A weighted length, and then what settles a tie: the id of the node before, the node, and the level run to it."""


def same_level(a: float, b: float) -> bool:
    return abs(a - b) < SAME_LEVEL


def chains(network: Network, outlets: Sequence[int]) -> list[list[int]]:
    """The outlets' nodes, standpipe by standpipe, from the top down.

    An outlet follows another if its pipe carries on from the other's branch to another floor. Each has at most one
    neighbour above and one below, and the shortest level run wins. Outlets on one floor are never joined, so that a
    doubtful layout gives more standpipes, and more flow, not less.
    """
    height = (network.level / WATER_WEIGHT).tolist()
    paths = dict(zip(outlets, _paths(network, outlets, height), strict=True))
    joints = []
    for near in outlets:
        for far in outlets:
            fork = next((node for node in paths[near] if node in paths[far]), None)
            if fork is None or same_level(height[near], height[far]):
                continue
            if abs(height[fork] - height[near]) <= min(DROP, abs(height[fork] - height[far])):
                run, rise = paths[near][fork] + paths[far][fork], abs(height[near] - height[far])
                upper, lower = (near, far) if height[near] > height[far] else (far, near)
                names = network.node_ids[upper], network.node_ids[lower]
                joints.append((round(run + rise, 6), names, upper, lower))
    below: dict[int, int] = {}
    taken: set[int] = set()
    for _, _, upper, lower in sorted(joints):
        if upper not in below and lower not in taken:
            below[upper] = lower
            taken.add(lower)
    found = [[top] for top in outlets if top not in taken]
    for chain in found:
        while chain[-1] in below:
            chain.append(below[chain[-1]])
    return found


def separate(network: Network, outlets: Sequence[int]) -> tuple[int, int] | None:
    """The top outlets of two vertical pipes that each serve several floors, if these stand on more than one."""
    height = (network.level / WATER_WEIGHT).tolist()
    tops = [chain[0] for chain in chains(network, outlets) if chain[1:]]
    paths = dict(zip(tops, _paths(network, tops, height), strict=True))
    for a, b in combinations(tops, 2):
        fork = next((node for node in paths[a] if node in paths[b]), None)
        if fork is not None and min(height[a], height[b]) - height[fork] > DROP + SAME_LEVEL:
            return a, b
    return None


def _paths(network: Network, outlets: Sequence[int], height: Sequence[float]) -> Iterator[Path]:
    """A level run counts for more the higher it is, so that a tie between the tops of two standpipes is not taken."""
    graph, off = network.graph, network.off(network.fire_pumps)
    lowest = min(height, default=0.0)

    def onward(node: int, cost: _Cost) -> Iterator[tuple[_Cost, int, tuple[int, float]]]:
        for link, other, sign in graph.touching[node]:
            if link in off or (sign < 0 and link in graph.one_way):
                continue
            length = network.length_of(link)
            level_run = math.sqrt(max(length**2 - (height[other] - height[node]) ** 2, 0.0))
            weighted_length = length + level_run * (height[node] - lowest)
            further = round(cost[0] + weighted_length, 6), network.node_ids[node], other, level_run
            yield further, other, (node, level_run)

    supplies = [graph.end[link] for link in network.supplies]
    starts = [((0.0, "", node, 0.0), node) for node in supplies]
    before = {node: way or (-1, 0.0) for _, node, way in nearest_first(starts, onward)}
    for node in outlets:
        path, run = {}, 0.0
        while node in before:
            path[node] = run
            node, step = before[node]
            run += step
        yield path
