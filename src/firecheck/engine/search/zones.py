"""The positions of one zone's design area: on each of its levels, or room by room."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.geometry.lines import along_and_across, line_angles
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.search.areas import Area, Shape, design_areas, extent
from firecheck.models import limits
from firecheck.models.project.building import Room
from firecheck.models.project.floors import SAME_LEVEL
from firecheck.models.project.outlets import Sprinkler, Zone


@dataclass(frozen=True)
class ByRoom:
    corridor: int
    """How many in a row flow in a corridor; 0 for all."""
    beyond_opening: int
    """How many more flow beyond each open doorway."""


def _points(prepared: PreparedProject, sprinklers: Sequence[Sprinkler]) -> Floats:
    return np.array([(node.x, node.y) for node in map(prepared.node_of, sprinklers)], float)


def levels(prepared: PreparedProject, sprinklers: Sequence[Sprinkler]) -> Iterator[list[int]]:
    """By floor number where each has one, and otherwise by a step in height."""
    numbers = [prepared.floors.of(each) for each in sprinklers]
    numbered = None not in numbers
    keys = np.array(numbers if numbered else [prepared.node_of(each).elevation for each in sprinklers], float)
    order = np.argsort(keys, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(keys[order]) > (0 if numbered else SAME_LEVEL)) + 1):
        yield sorted(rows.tolist())


def neighbours(prepared: PreparedProject, zone: Zone) -> list[Sprinkler]:
    """Those of the like zones that may be on its floor. A fire does not stop at a line between two of them."""
    found: list[Sprinkler] = []
    floors = {prepared.floors.of(each) for each in prepared.in_zone[zone.id]}
    for other in prepared.project.zones or ():
        alike = all(getattr(zone, key) == getattr(other, key) for key in ("hazard", "system", "layer", "design_method"))
        apart = other.floor is not None and floors.isdisjoint({None, other.floor})
        if other.id != zone.id and alike and not apart and len({zone.riser, other.riser} - {None}) < 2:
            for each in prepared.in_zone[other.id]:
                node, number = prepared.node_of(each), prepared.floors.of(each)
                placed = None not in (each.k, each.coverage, node.x, node.y)
                found += [each] * (placed and (number is None or not floors.isdisjoint({None, number})))
    return sorted(found, key=lambda each: each.node)


def rectangles(
    prepared: PreparedProject, sprinklers: Sequence[Sprinkler], floor_areas: Sequence[float], shape: Shape, own: int
) -> list[Area]:
    """Those that take in any of the first `own` sprinklers."""
    found: list[Area] = []
    for rows in (each for each in levels(prepared, sprinklers) if each[0] < own):
        level = [sprinklers[row] for row in rows]
        flowing = min(shape.area / max(float(np.median([floor_areas[row] for row in rows])), 1e-9), len(rows))
        # Each sprinkler can start an area on two sides, with the leftover ones in each place of a line.
        held = 2 * (len(rows) - flowing + 1) * math.sqrt(flowing) * flowing
        limits.refuse_above(held, limits.SEARCHED_OUTLETS, "too-many-positions", level[0].place("zone"))
        points = _points(prepared, level)
        angles = line_angles(prepared.network, [prepared.network.index[each.node] for each in level], points)
        areas = design_areas(points, angles, [floor_areas[row] for row in rows], shape)
        found += areas if len(rows) == len(sprinklers) else (tuple(rows[i] for i in area) for area in areas)
    return sorted(area for area in found if area[0] < own)


def extent_of(
    prepared: PreparedProject, sprinklers: Sequence[Sprinkler], flowing: Collection[str]
) -> tuple[float, float]:
    """The longest stretch of one branch line that flows, and the whole length of that line."""
    found = []
    for rows in levels(prepared, sprinklers):
        level = [sprinklers[row] for row in rows]
        if chosen := {i for i, each in enumerate(level) if each.node in flowing}:
            points = _points(prepared, level)
            angles = line_angles(prepared.network, [prepared.network.index[each.node] for each in level], points)
            found.append(extent(points, angles, [each.coverage or 1.0 for each in level], chosen))
    return max(found)


def rooms(prepared: PreparedProject, sprinklers: Sequence[Sprinkler], method: ByRoom) -> list[Area]:
    found: set[Area] = set()
    for level in levels(prepared, sprinklers):
        members: dict[str, list[int]] = defaultdict(list)
        for row in level:
            members[sprinklers[row].room or ""].append(row)
        for name, own in members.items():
            room = prepared.project.rooms[prepared.rows("rooms")[name]]
            if room.corridor and method.corridor and len(own) > method.corridor:
                found.update(_in_a_row(_points(prepared, [sprinklers[row] for row in own]), own, method.corridor))
                continue
            others = [row for row in level if row not in own]
            beyond = _beyond(prepared, room, sprinklers, own, others, method.beyond_opening)
            found.add(tuple(sorted({*own, *beyond})))
    return sorted(found)


def _in_a_row(points: Floats, rows: Sequence[int], count: int) -> Iterator[Area]:
    """Each with its nearest, and each run along the corridor's length, which differ only where it turns."""
    way = np.linalg.svd(points - points.mean(axis=0), full_matrices=False)[2][0]
    order = np.argsort(along_and_across(points, float(np.arctan2(way[1], way[0])))[0], kind="stable")
    runs = [order[start : start + count] for start in range(len(rows) - count + 1)]
    runs += [np.argsort(np.hypot(*(points - point).T), kind="stable")[:count] for point in points]
    return (tuple(sorted(rows[i] for i in run)) for run in runs)


def _beyond(
    prepared: PreparedProject,
    room: Room,
    sprinklers: Sequence[Sprinkler],
    own: Sequence[int],
    others: Sequence[int],
    count: int,
) -> list[int]:
    """The sprinklers outside a room that are nearest each open door, or nearest the room if its doors are not drawn."""
    if not (count and others and room.open_doorways):
        return []
    outside = _points(prepared, [sprinklers[row] for row in others])
    doors = prepared.survey.open_doors(room) if prepared.survey and room.outline else []
    found = []
    for door in doors:
        nearest = np.argsort(np.hypot(*(outside - (door.x, door.y)).T), kind="stable").tolist()
        assert prepared.survey is not None
        across = prepared.survey.rooms_at(door, room)
        found += sorted((others[i] for i in nearest), key=lambda row: sprinklers[row].room not in across)[:count]
    inside = _points(prepared, [sprinklers[row] for row in own])
    gaps = np.linalg.norm(outside[:, None] - inside, axis=2).min(axis=1)
    left = [others[i] for i in np.argsort(gaps, kind="stable").tolist() if others[i] not in found]
    return found + left[: count * (room.open_doorways - len(doors))]
