"""Tells from the network which hose outlets stand on one standpipe."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from firecheck.engine.hydraulics.network import Network
from firecheck.engine.shortest_paths import nearest_first
from firecheck.models.project.floors import SAME_LEVEL

DROP = 3.5
"""Metres. How far above or below an outlet its branch may leave the standpipe."""

Path = dict[int, float]
"""The nodes from an outlet back to its supply, each with the level run of pipe from the outlet."""
_Cost = tuple[float, str, int, float]
"""A weighted length, and then what settles a tie: the id of the node before, the node, and the level run to it."""


class _Joint(NamedTuple):
    """Two outlets that may follow each other on a standpipe. Joints sort by length, and then by the outlets' ids."""

    length: float
    ids: tuple[str, str]
    upper: int
    lower: int


def same_level(a: float, b: float) -> bool:
    return abs(a - b) < SAME_LEVEL


def chains(network: Network, outlets: Sequence[int]) -> list[list[int]]:
    """The outlets' nodes, standpipe by standpipe, from the top down.

    An outlet follows another if its pipe carries on from the other's branch to another floor. Each has at most one
    neighbour above and one below, and the shortest level run wins. Outlets on one floor are never joined, so that a
    doubtful layout gives more standpipes, and more flow, not less.
    """
    below: dict[int, int] = {}
    has_one_above: set[int] = set()
    for joint in sorted(_joints(network, outlets)):
        if joint.upper not in below and joint.lower not in has_one_above:
            below[joint.upper] = joint.lower
            has_one_above.add(joint.lower)
    standpipes = [[top] for top in outlets if top not in has_one_above]
    for chain in standpipes:
        while chain[-1] in below:
            chain.append(below[chain[-1]])
    return standpipes


def _joints(network: Network, outlets: Sequence[int]) -> list[_Joint]:
    height = network.elevation.tolist()
    paths = dict(zip(outlets, _paths(network, outlets, height), strict=True))
    joints = []
    for near in outlets:
        for far in outlets:
            fork = _fork(paths[near], paths[far])
            if fork is None or same_level(height[near], height[far]):
                continue
            if abs(height[fork] - height[near]) <= min(DROP, abs(height[fork] - height[far])):
                run = paths[near][fork] + paths[far][fork]
                rise = abs(height[near] - height[far])
                upper, lower = (near, far) if height[near] > height[far] else (far, near)
                ids = network.node_ids[upper], network.node_ids[lower]
                joints.append(_Joint(round(run + rise, 6), ids, upper, lower))
    return joints


def _fork(path: Path, other: Path) -> int | None:
    """The node at which the ways from a supply to two outlets part."""
    for node in path:
        if node in other:
            return node
    return None


def separate(network: Network, outlets: Sequence[int]) -> tuple[int, int] | None:
    """The top outlets of two vertical pipes that each serve several floors, if these stand on more than one."""
    height = network.elevation.tolist()
    for first, second, fork in _pairs(network, outlets, height):
        if min(height[first[0]], height[second[0]]) - height[fork] > DROP + SAME_LEVEL:
            return first[0], second[0]
    return None


def part_below(network: Network, outlets: Sequence[int]) -> tuple[int, int] | None:
    """As `separate`, for pipes however short: each has outlets on two floors above the point where they part."""
    height = network.elevation.tolist()
    for first, second, fork in _pairs(network, outlets, height):
        if height[fork] <= min(height[first[1]], height[second[1]]):
            return first[0], second[0]
    return None


def _pairs(
    network: Network, outlets: Sequence[int], height: Sequence[float]
) -> Iterator[tuple[list[int], list[int], int]]:
    """Each two chains of several outlets, with the node at which the ways to their tops part."""
    several = [chain for chain in chains(network, outlets) if len(chain) > 1]
    tops = [chain[0] for chain in several]
    paths = dict(zip(tops, _paths(network, tops, height), strict=True))
    for first, second in combinations(several, 2):
        fork = _fork(paths[first[0]], paths[second[0]])
        if fork is not None:
            yield first, second, fork


def _paths(network: Network, outlets: Sequence[int], height: Sequence[float]) -> Iterator[Path]:
    """A level run counts for more the higher it is, so that a tie between the tops of two standpipes is not taken."""
    graph = network.graph
    off = network.closed_links(network.fire_pumps)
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
        path: Path = {}
        run = 0.0
        while node in before:
            path[node] = run
            node, step = before[node]
            run += step
        yield path
