"""Tells from the pipe graph which way each sprinkler's branch line runs."""

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.geometry.rounding import MARGIN
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.piping import links_to
from firecheck.engine.shortest_paths import nearest_first

ON_LINE = 0.6 + MARGIN
"""Metres. Sprinklers nearer than this across the lines are on one line."""
ALIKE = math.radians(12)
"""Directions nearer than this are one."""
_ARMOVER = 0.05 + MARGIN
"""Metres. A sprinkler that is further than this off the line of a pipe hangs on an armover."""
_Step = tuple[float, float]
_Claim = tuple[float, str, int]
"""The length of pipe to a sprinkler, with its id and its row."""


def line_angles(network: Network, nodes: Sequence[int], points: Floats) -> Floats:
    """The direction of the pipe from each sprinkler to the nearest along the pipes, from 0 to π; NaN if there is none.

    That is the next on its line, with or without sprigs and drops between: the way to another line runs by the main.
    """
    angles = np.full(len(nodes), np.nan)
    spots = points.tolist()
    for row, (partner, links) in _nearest_along_pipes(network, nodes, points).items():
        step = spots[partner][0] - spots[row][0], spots[partner][1] - spots[row][1]
        dx, dy = _without_armovers(step, [_in_plan(network, link) for link in links])
        angles[row] = math.atan2(dy, dx) % math.pi
    return angles


def _in_plan(network: Network, link: int) -> _Step | None:
    """From one end of a link to the other, if both are placed."""
    nodes = network.project.nodes or ()
    start, end = nodes[network.graph.start[link]], nodes[network.graph.end[link]]
    if start.x is None or start.y is None or end.x is None or end.y is None:
        return None
    return end.x - start.x, end.y - start.y


def _without_armovers(step: _Step, pipes: Sequence[_Step | None]) -> _Step:
    """Of the pipes between two sprinklers, the one that goes most of the way, if they do not run straight."""
    placed = [pipe for pipe in pipes if pipe is not None]
    if len(placed) < len(pipes) or len(placed) < 2:
        return step
    dx, dy = max(placed, key=lambda pipe: round(abs(pipe[0] * step[0] + pipe[1] * step[1]), 1))
    aside = abs(dx * step[1] - dy * step[0])
    return (dx, dy) if aside > _ARMOVER * math.hypot(dx, dy) else step


def _nearest_along_pipes(network: Network, nodes: Sequence[int], points: Floats) -> dict[int, tuple[int, list[int]]]:
    """By row, the row of each one's nearest and the pipes between them.

    A search spreads from each, and two are neighbours where theirs meet.
    """
    touching, pipes = network.graph.touching, network.pipes
    farthest = _reach(points)
    claims: dict[int, _Claim] = {}
    reached_by: dict[int, int | None] = {}
    best: list[tuple[_Claim, int]] = [((math.inf, "", -1), -1)] * len(nodes)

    def onward(node: int, claim: _Claim) -> Iterator[tuple[_Claim, int, int]]:
        distance, name, row = claim
        for link, other, _ in touching[node]:
            if link >= len(pipes):
                continue
            run = distance + pipes[link].length
            if other not in claims:
                if run < farthest:
                    yield (run, name, row), other, link
                continue
            rival_distance, rival_name, rival = claims[other]
            if rival != row and math.dist(points[row], points[rival]) > 0.05:
                run = round(run + rival_distance, 6)
                best[row] = min(best[row], ((run, rival_name, rival), link))
                best[rival] = min(best[rival], ((run, name, row), link))

    starts = [((0.0, network.node_ids[node], row), node) for row, node in enumerate(nodes)]
    for claim, node, link in nearest_first(starts, onward):
        claims[node] = claim
        reached_by[node] = link
    partners = {}
    for row, ((_, _, rival), meeting) in enumerate(best):
        if rival >= 0:
            partners[row] = rival, _way_through(network, meeting, reached_by)
    return partners


def _way_through(network: Network, meeting: int, reached_by: Mapping[int, int | None]) -> list[int]:
    """The link in which two searches met, and those by which each came to it."""
    graph = network.graph
    links = [meeting]
    for node in (graph.start[meeting], graph.end[meeting]):
        while (link := reached_by.get(node)) is not None:
            links.append(link)
            node = graph.start[link] if node == graph.end[link] else graph.end[link]
    return links


def _reach(points: Floats) -> float:
    """Far enough to find any neighbour, and not so far as to walk the whole building from each floor."""
    return 10 + 4 * float(np.ptp(points, axis=0).sum()) / math.sqrt(len(points))


def apart(angles: Floats, angle: float) -> Floats:
    """The turn from a direction to each of some others, from −π/2 to π/2."""
    return (angles - angle + math.pi / 2) % math.pi - math.pi / 2


def main_angles(angles: Floats) -> list[float]:
    """The directions that many lines share, the commonest first."""
    left = np.sort(angles[~np.isnan(angles)])
    directions: list[float] = []
    while len(left):
        tried = np.unique(np.round(left, 2))
        support = [(np.abs(apart(left, angle)) < ALIKE).sum() for angle in tried]
        if directions and max(support) < min(max(4, len(angles) / 10), 12):
            break
        commonest = tried[np.argmax(support)]
        turn = apart(left, float(commonest))
        directions.append(float(commonest + np.median(turn[np.abs(turn) < ALIKE])))
        left = left[np.abs(turn) >= ALIKE]
    return directions or [0.0]


def axes_of_pipes(network: Network, nodes: Sequence[int], directions: Sequence[float]) -> list[float]:
    """One of each two directions that are square to each other, set true to the pipes that feed these nodes."""
    links = links_to(network.circuit(network.fire_pumps), nodes)
    steps = [_in_plan(network, link) for link in sorted(links) if link < len(network.pipes)]
    dx, dy = np.array([step for step in steps if step is not None], float).reshape(-1, 2).T
    lengths, bearings = np.hypot(dx, dy), np.arctan2(dy, dx)
    axes: list[float] = []
    for angle in directions:
        if (np.abs(off_square(np.array(axes), angle)) < ALIKE).any():
            continue
        turns = off_square(bearings, angle)
        alike = np.flatnonzero((np.abs(turns) < ALIKE) & (lengths > _ARMOVER))
        if len(alike):
            angle += _weighted_median(turns[alike], lengths[alike])
        axes.append(angle)
    return axes


def off_square(angles: Floats, angle: float) -> Floats:
    """The turn to each of some directions from the nearer of one direction and that square to it."""
    return apart(2 * angles, 2 * angle) / 2


def _weighted_median(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)
    so_far = np.cumsum(weights[order])
    return float(values[order[np.searchsorted(so_far, so_far[-1] / 2)]])


def along_and_across(points: Floats, angle: float) -> tuple[Floats, Floats]:
    cos = math.cos(angle)
    sin = math.sin(angle)
    return points @ np.array([cos, sin]), points @ np.array([-sin, cos])
