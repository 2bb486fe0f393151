"""A zone's ceiling and clearance, and the building's height, against where the sprinklers are."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from firecheck.engine.hydraulics.network import Network
from firecheck.engine.index import ProjectIndex
from firecheck.engine.reconcile.bounds import Bound, apply_bounds
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.project.outlets import Zone
from firecheck.models.project.pipework import Node

_PIPE_ABOVE_CEILING = 0.9
"""Metres. A sprinkler's node may be put on its pipe, this far above a false ceiling."""
_RISER_BELOW_FLOOR = 1.0
_PUMP_PIT = 4.0
"""Metres. How far below the floor a riser may start; and how far if it starts at a pump, beside a buried tank."""
_HEADROOM = 2.0
_LEVEL_SLACK = 0.15
_SLOPE_SLACK = 0.03
_NEAR_SPRINKLERS = (1.5, 7.0)
"""Metres. Between these distances two sprinklers hang side by side from one ceiling."""
_SLOPE_SAMPLES = 40
_CLEARANCE_SLACK = 0.015


def correct_ceilings(reconciled: Reconciled) -> Reconciled:
    index, network = reconciled.index, reconciled.network
    if index.elevation_needs:
        return reconciled
    bounds: list[Bound] = []
    for zone in index.project.zones or ():
        if network and index.in_zone[zone.id]:
            nodes = [index.node_of(sprinkler) for sprinkler in index.in_zone[zone.id]]
            bounds += _height(index, network, zone, nodes)
            bounds += _slope(zone, nodes, index)
    if network:
        bounds += _building_height(index)
        bounds += _top_floor_by_valves(index)
    return apply_bounds(reconciled, bounds)


def _top_floor_by_valves(index: ProjectIndex) -> Iterator[Bound]:
    """Where the hose valves state their heights, they give the levels of their floors closely."""
    building = index.project.building
    slabs: dict[int, list[float]] = defaultdict(list)
    for hose in index.project.hoses or ():
        number = index.floors.of(hose)
        if number is not None and 0 <= number <= (building.floors or 0) and hose.valve_height and not hose.outdoor:
            slabs[number].append(index.node_of(hose).z - hose.valve_height)
    if len(slabs) > 1 and (0 not in slabs or max(slabs) != building.floors):  # counted from 0, that is the roof
        rise = min(slabs[max(slabs)]) - max(slabs[min(slabs)])
        yield Bound("building", building, "top_floor_height", "at_least", rise, "nodes.elevation", _LEVEL_SLACK)


def _building_height(index: ProjectIndex) -> Iterator[Bound]:
    """The lowest sprinklers above ground are over people's heads, and each floor is over those beneath it."""
    by_floor: dict[int, list[float]] = defaultdict(list)
    for sprinkler in index.project.sprinklers or ():
        number = index.floors.of(sprinkler)
        if number is not None and number >= 0:
            by_floor[number].append(index.node_of(sprinkler).z)
    if len(by_floor) < 2:
        return
    building, numbers = index.project.building, sorted(by_floor)
    ground = min(by_floor[numbers[0]]) - _HEADROOM
    heights = {"height": max(by_floor[numbers[-1]]) - ground}
    if numbers[-1] <= (building.floors or 0):  # it is not the roof
        heights["top_floor_height"] = min(by_floor[numbers[-2]]) - ground
    for key, height in heights.items():
        yield Bound("building", building, key, "at_least", height, "nodes.elevation", _PIPE_ABOVE_CEILING)


def _height(index: ProjectIndex, network: Network, zone: Zone, nodes: Sequence[Node]) -> Iterator[Bound]:
    if zone.ceiling_height is None:
        return
    highest = max(nodes, key=lambda node: node.z)
    for floor_level, slack, name in _floor_levels(index, network, highest):
        against = f"nodes[{highest.id}].elevation − {name}"
        height = highest.z - floor_level
        yield Bound("zones", zone, "ceiling_height", "at_least", height, against, slack + _PIPE_ABOVE_CEILING)


def _floor_levels(index: ProjectIndex, network: Network, sprinkler: Node) -> Iterator[tuple[float, float, str]]:
    """What shows the level of the floor under a sprinkler: the level, how much higher it may be, and its keys."""
    number = index.floors.of_node(sprinkler.id)
    if number is None:
        return
    indoors = [hose for hose in index.project.hoses or () if index.floors.of(hose) == number and not hose.outdoor]
    if indoors:
        hose = max(indoors, key=lambda hose: index.node_of(hose).z)
        level = index.node_of(hose).z - (hose.valve_height or 0.0)
        yield level, 0.0, f"nodes[{hose.node}].elevation"
    elif index.project.building.basements == 0 and number == index.floors.all[0].floor:
        foot = _foot_of_riser(index, network, sprinkler)
        pump_levels = [_node(index, pump.to_node).z for pump in network.pumps.values()]
        in_a_pit = any(abs(level - foot.z) < _RISER_BELOW_FLOOR for level in pump_levels)
        yield foot.z, _PUMP_PIT if in_a_pit else _RISER_BELOW_FLOOR, f"nodes[{foot.id}].elevation"


def _node(index: ProjectIndex, name: str) -> Node:
    return (index.project.nodes or ())[index.rows("nodes")[name]]


def _foot_of_riser(index: ProjectIndex, network: Network, sprinkler: Node) -> Node:
    """Going upstream, the lowest node that is reached above ground before a pipe runs off to lower ground."""
    circuit = network.circuit(network.fire_pumps)
    foot = here = sprinkler
    node = network.index[sprinkler.id]
    while node in circuit.parent:
        link, node, _ = circuit.parent[node]
        if link in network.supplies or link in network.pumps:
            break
        before = _node(index, network.node_ids[node])
        drop = here.z - before.z
        if link < len(network.pipes):
            pipe = network.pipes[link]
            runs_downhill = drop > _RISER_BELOW_FLOOR and drop < pipe.length / 2
            if pipe.buried or runs_downhill:
                break
        here = before
        foot = min(foot, here, key=lambda candidate: candidate.z)
    return foot


def _slope(zone: Zone, nodes: Sequence[Node], index: ProjectIndex) -> Iterator[Bound]:
    """The median of each sprinkler's steepest slope to a neighbour, so that a step in the ceiling is no slope.

    One that is known to be on another floor is no neighbour.
    """
    placed = [node for node in nodes if node.x is not None and node.y is not None]
    points = [(node.x or 0.0, node.y or 0.0, node.z, index.floors.of_node(node.id)) for node in placed]
    if zone.ceiling_slope is None or len({node.z for node in placed}) < 3:
        return
    nearest, farthest = _NEAR_SPRINKLERS
    steepest = []
    for x, y, elevation, floor in points[:: max(len(points) // _SLOPE_SAMPLES, 1)]:
        slopes = [0.0]
        for other_x, other_y, other_elevation, other_floor in points:
            run = math.hypot(other_x - x, other_y - y)
            if nearest < run < farthest and (floor == other_floor or None in (floor, other_floor)):
                slopes.append(abs(other_elevation - elevation) / run)
        steepest.append(max(slopes))
    slope = statistics.median_low(steepest)
    yield Bound("zones", zone, "ceiling_slope", "at_least", slope, "nodes.elevation", _SLOPE_SLACK)


def measure_along_slopes(reconciled: Reconciled) -> Reconciled:
    """Under a sloping ceiling, sprinklers are farther apart than they are in plan."""
    index = reconciled.index
    spacings: dict[str, float] = {}
    for zone in index.project.zones or ():
        if zone.ceiling_slope and index.project.nodes and not index.elevation_needs:
            spacings |= _spacings_along_slope(index, zone, zone.ceiling_slope)
    if not spacings:
        return reconciled
    sprinklers = []
    for sprinkler in index.project.sprinklers or ():
        if sprinkler.node in spacings:
            sprinkler = sprinkler.model_copy(update={"spacing": spacings[sprinkler.node]})
        sprinklers.append(sprinkler)
    measured = [("sprinklers", node, "spacing") for node in spacings]
    return reconciled.with_sections(sprinklers=tuple(sprinklers)).with_derived(measured, "measured")


def _spacings_along_slope(index: ProjectIndex, zone: Zone, slope: float) -> dict[str, float]:
    """Where that is more than in plan. A neighbour at a greater slope than the ceiling's is across a step."""
    sprinklers = index.in_zone[zone.id]
    nodes = map(index.node_of, sprinklers)
    points = np.array([(node.x, node.y, node.z) for node in nodes], float).reshape(-1, 3)
    spacings = {}
    for sprinkler, point in zip(sprinklers, points, strict=True):
        in_plan = sprinkler.spacing or zone.spacing or 0.0
        offsets = points - point
        runs, rises = np.hypot(offsets[:, 0], offsets[:, 1]), np.abs(offsets[:, 2])
        is_next = (runs <= in_plan + _CLEARANCE_SLACK) & (rises <= (slope + _SLOPE_SLACK) * runs)
        along = round(float(np.hypot(runs, rises)[is_next].max(initial=0.0)), 2)
        if along > in_plan + _CLEARANCE_SLACK:
            spacings[sprinkler.node] = along
    return spacings


def correct_clearances(reconciled: Reconciled) -> Reconciled:
    """There is no more room over the goods than the ceiling leaves. Under a flat ceiling there is just that."""
    index = reconciled.index
    bounds = []
    for zone in index.project.zones or ():
        if not zone.storage_height or zone.ceiling_height is None:
            continue
        sprinklers = index.in_zone[zone.id]
        depths = [sprinkler.deflector_distance or zone.deflector_distance for sprinkler in sprinklers]
        depth = max((depth or 0.0 for depth in depths), default=zone.deflector_distance or 0.0)
        levels = {index.node_of(sprinkler).z for sprinkler in sprinklers if index.project.nodes}
        is_flat = zone.ceiling_slope == 0 and len(levels) == 1 and None not in depths and not index.elevation_needs
        room = max(zone.ceiling_height - depth - zone.storage_height, 0.0)
        against = "ceiling_height − deflector_distance − storage_height"
        bounds.append(Bound("zones", zone, "storage_clearance", "at_most", room, against, _CLEARANCE_SLACK, is_flat))
    return apply_bounds(reconciled, bounds)
