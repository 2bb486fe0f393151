"""The heights of floors and sprinklers, as the elevations of the nodes show them."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import pairwise

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.facts.base import FactColumn, FactTable, Source, computed
from firecheck.engine.facts.columns import column
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.outlets import Outlet, Zone

_VALVE_HEIGHTS = (0.8, 1.7)
"""Metres. A hose valve whose height is not stated is between these."""
_LOWEST_SPRINKLER = 2.0
_EQUIPMENT_HEIGHT = 0.5
"""Metres. The lowest node of a network, such as a pump's, may be this far over the floor."""
_NEAR_IN_PLAN = 3.0


def _ground(prepared: PreparedProject) -> int:
    numbers = [floor.floor for floor in prepared.floors.all]
    return 0 if 0 in numbers else 1


def _storeys_above_ground(number: int, ground: int) -> int:
    """Basements are −1 and down, whether the ground is 0 or 1."""
    return number if number < 0 else number - ground


def _by_floor(prepared: PreparedProject, outlets: Iterable[Outlet]) -> Mapping[int, list[float]]:
    """The elevations of these outlets on each floor that has any."""
    elevations: dict[int, list[float]] = defaultdict(list)
    for outlet in outlets:
        number = prepared.floors.of(outlet)
        if number is not None and prepared.project.nodes:
            elevations[number].append(prepared.node_of(outlet).z)
    return dict(elevations)


def _hoses_by_floor(prepared: PreparedProject) -> Mapping[int, list[float]]:
    return _by_floor(prepared, [hose for hose in prepared.project.hoses or () if not hose.outdoor])


def _storeys_below(prepared: PreparedProject, scope: str) -> FactColumn:
    ground = _ground(prepared)
    numbers = [floor.floor for floor in prepared.floors.all]
    return computed(
        column([math.nan if number is None else _storeys_above_ground(number, ground) for number in numbers])
    )


def _storey_height(prepared: PreparedProject, scope: str) -> FactColumn:
    """From the nearest floor below that has the same kind of outlet. Sprinklers on two floors may share one roof."""
    ground = _ground(prepared)
    heights: dict[int | None, float] = {}
    sprinklers = _by_floor(prepared, prepared.project.sprinklers or ())
    for elevations, upper_end in ((_hoses_by_floor(prepared), min), (sprinklers, max)):
        numbers = sorted(elevations)
        for lower, upper in pairwise(numbers):
            storeys = _storeys_above_ground(upper, ground) - _storeys_above_ground(lower, ground)
            height = (upper_end(elevations[upper]) - min(elevations[lower])) / storeys
            heights[upper] = min(heights.get(upper, math.inf), height)
    return _of_floors(prepared, [heights.get(floor.floor, math.nan) for floor in prepared.floors.all])


def _of_floors(prepared: PreparedProject, values: list[float]) -> FactColumn:
    """Each is placed where the elevation of the floor's lowest outlet is written."""

    def source(row: int) -> Source:
        outlets = *(prepared.project.hoses or ()), *(prepared.project.sprinklers or ())
        number = prepared.floors.all[row].floor
        on_floor = [outlet for outlet in outlets if prepared.floors.of(outlet) == number]
        nodes = list(map(prepared.node_of, on_floor)) if prepared.project.nodes else []
        return min(nodes, key=lambda node: node.z).place("elevation") if nodes else "computed"

    return FactColumn(column(values), needs=lambda row: (), source=source)


def _level(prepared: PreparedProject, scope: str) -> FactColumn:
    lowest_valve, _ = _VALVE_HEIGHTS
    hoses, sprinklers = _hoses_by_floor(prepared), _by_floor(prepared, prepared.project.sprinklers or ())
    by_outlets = _ground_by_outlets(prepared, hoses, sprinklers)
    levels = []
    for floor in prepared.floors.all:
        slabs = [elevation - lowest_valve for elevation in hoses.get(floor.floor, ())]
        slabs += [elevation - _LOWEST_SPRINKLER for elevation in sprinklers.get(floor.floor, ())]
        slab = min(slabs, default=math.nan)
        ground = max(by_outlets, _ground_by_supplies(prepared, slab))
        levels.append(slab - ground if math.isfinite(ground) else math.nan)
    return _of_floors(prepared, levels)


def _ground_by_outlets(
    prepared: PreparedProject, hoses: Mapping[int, list[float]], sprinklers: Mapping[int, list[float]]
) -> float:
    """The lowest that the ground floor can be."""
    ground = _ground(prepared)
    _, highest_valve = _VALVE_HEIGHTS
    if ground in hoses:
        return min(hoses[ground]) - highest_valve
    ceilings = [zone.ceiling_height for zone in prepared.project.zones or () if prepared.floors.of(zone) == ground]
    if ground in sprinklers and ceilings and all(ceilings):
        return min(sprinklers[ground]) - max(ceiling or 0.0 for ceiling in ceilings) - 1.0
    return -math.inf


def _ground_by_supplies(prepared: PreparedProject, slab: float) -> float:
    """A network that is fed from below comes down to about the ground, unless its supply names an upper floor."""
    nodes = prepared.project.nodes or ()
    for supply in prepared.project.supplies or ():
        if not nodes or (prepared.floors.of_node(supply.node) or 0) > _ground(prepared):
            continue
        if supply.kind == "main" or nodes[prepared.rows("nodes")[supply.node]].z < slab + _LOWEST_SPRINKLER:
            _, highest_valve = _VALVE_HEIGHTS
            return min(node.z for node in nodes) - highest_valve
    return -math.inf


def _valve_spread(prepared: PreparedProject, scope: str) -> FactColumn:
    levels: dict[int | None, list[float]] = defaultdict(list)
    hoses = prepared.project.hoses if prepared.project.nodes else None
    for hose in hoses or ():
        if hose.valve_height is not None and not hose.outdoor and prepared.floors.of(hose) is not None:
            levels[prepared.floors.of(hose)].append(prepared.node_of(hose).z - hose.valve_height)
    on_floors = [levels.get(floor.floor, [0.0]) for floor in prepared.floors.all]
    return _of_floors(prepared, [max(on_floor) - min(on_floor) for on_floor in on_floors])


def _sprinkler_height(prepared: PreparedProject, scope: str) -> FactColumn:
    heights = []
    sprinklers = _by_floor(prepared, prepared.project.sprinklers or ())
    for zone in prepared.project.zones or ():
        number = prepared.floors.of(zone)
        if number is None or not (prepared.project.nodes and prepared.in_zone[zone.id]):
            heights.append(math.nan)
            continue
        highest = max(prepared.node_of(sprinkler).z for sprinkler in prepared.in_zone[zone.id])
        slab = _lowest_slab(prepared, number, sprinklers, highest)
        heights.append(highest - slab if math.isfinite(slab) else math.nan)
    return computed(column(heights))


def _lowest_slab(
    prepared: PreparedProject, number: int, sprinklers: Mapping[int, list[float]], highest: float
) -> float:
    """A floor is no lower than its hose valves show, the sprinklers beneath it, or a network that is fed from below."""
    _, highest_valve = _VALVE_HEIGHTS
    slabs = [_ground_by_supplies(prepared, highest) + highest_valve - _EQUIPMENT_HEIGHT]
    by_hoses = []
    for hose in prepared.project.hoses or ():
        if prepared.floors.of(hose) == number and not hose.outdoor:
            by_hoses.append(prepared.node_of(hose).z - (hose.valve_height or highest_valve))
    beneath = [other for other in sprinklers if other < number]
    if number < 0:  # the supply may be above it
        slabs = [-math.inf]
    if by_hoses:
        slabs.append(min(by_hoses))
    if beneath:
        slabs.append(min(sprinklers[max(beneath)]))
    return max(slabs)


def _layer_gap(prepared: PreparedProject, scope: str) -> FactColumn:
    zones = prepared.project.zones or ()
    gaps = []
    for zone in zones:
        others = [other for other in zones if other.layer != zone.layer and other.floor == zone.floor]
        gap = math.inf
        if zone.layer is not None and others:
            other_points = np.vstack([_points(prepared, other) for other in others])
            for point in _points(prepared, zone):
                offsets = other_points - point
                near = np.hypot(offsets[:, 0], offsets[:, 1]) < _NEAR_IN_PLAN
                gap = min(gap, np.abs(offsets[near, 2]).min(initial=math.inf))
        gaps.append(gap if math.isfinite(gap) else math.nan)
    return computed(column(gaps))


def _points(prepared: PreparedProject, zone: Zone) -> Floats:
    nodes = map(prepared.node_of, prepared.in_zone[zone.id]) if prepared.project.nodes else ()
    return np.array([(node.x, node.y, node.z) for node in nodes], float).reshape(-1, 3)


FACTS: FactTable = {
    "storeys_below": _storeys_below,
    "storey_height": _storey_height,
    "level": _level,
    "layer_gap": _layer_gap,
    "valve_spread": _valve_spread,
    "sprinkler_height": _sprinkler_height,
}
OF_HEIGHTS = FACTS.keys() - {"storeys_below"}
