"""The positions of one zone's design area: on each of its levels, or room by room."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.geometry.lines import along_and_across, axes_of_pipes, line_angles, main_angles
from firecheck.engine.geometry.rounding import MARGIN, rounding_of, shortest_first
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.search.areas import Area, AreaSize, design_areas, extent
from firecheck.engine.search.sliding import off_the_grid, slid_areas
from firecheck.models import limits
from firecheck.models.project.building import Room
from firecheck.models.project.floors import SAME_LEVEL
from firecheck.models.project.outlets import Sprinkler, Zone


@dataclass(frozen=True)
class RoomMethod:
    """The figures of the room design method."""

    corridor: int
    """How many in a row flow in a corridor; 0 for all."""
    beyond_opening: int
    """How many more flow beyond each open doorway."""


def _points(prepared: PreparedProject, sprinklers: Sequence[Sprinkler]) -> Floats:
    return np.array([(node.x, node.y) for node in map(prepared.node_of, sprinklers)], float)


def _line_angles(prepared: PreparedProject, sprinklers: Sequence[Sprinkler], points: Floats) -> Floats:
    nodes = [prepared.network.index[sprinkler.node] for sprinkler in sprinklers]
    return line_angles(prepared.network, nodes, points)


def levels(prepared: PreparedProject, sprinklers: Sequence[Sprinkler]) -> Iterator[list[int]]:
    """By floor number where each has one, and otherwise by a step in height."""
    numbers = [prepared.floors.of(sprinkler) for sprinkler in sprinklers]
    if None in numbers:
        heights = np.array([prepared.node_of(sprinkler).z for sprinkler in sprinklers], float)
        same_level = SAME_LEVEL
    else:
        heights = np.array(numbers, float)
        same_level = 0
    order = np.argsort(heights, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(heights[order]) > same_level) + 1):
        yield sorted(rows.tolist())


def neighbours(prepared: PreparedProject, zone: Zone) -> list[Sprinkler]:
    """Those of the like zones that may be on its floor. A fire does not stop at a line between two of them."""
    floors = {prepared.floors.of(sprinkler) for sprinkler in prepared.in_zone[zone.id]}
    sprinklers = []
    for other in prepared.project.zones or ():
        if other.id == zone.id or not _are_alike(zone, other) or not _may_be_among(other.floor, floors):
            continue
        for sprinkler in prepared.in_zone[other.id]:
            node = prepared.node_of(sprinkler)
            number = prepared.floors.of(sprinkler)
            described = None not in (sprinkler.k, prepared.coverage_to_search(sprinkler), node.x, node.y)
            if described and _may_be_among(number, floors):
                sprinklers.append(sprinkler)
    return sorted(sprinklers, key=lambda sprinkler: sprinkler.node)


def _are_alike(zone: Zone, other: Zone) -> bool:
    """Whether two zones are designed the same way, and are not known to be on different risers."""
    same_design = all(
        getattr(zone, key) == getattr(other, key) for key in ("hazard", "system", "layer", "design_method")
    )
    named_risers = {zone.riser, other.riser} - {None}
    return same_design and len(named_risers) < 2


def _may_be_among(number: int | None, floors: Collection[int | None]) -> bool:
    """A floor that is not known could be any."""
    return number is None or None in floors or number in floors


def rectangles(
    prepared: PreparedProject,
    sprinklers: Sequence[Sprinkler],
    floor_areas: Sequence[float],
    shape: AreaSize,
    in_zone: int,
) -> list[Area]:
    """Those that take in any of the first `in_zone` sprinklers. The rest are the zone's neighbours."""
    if shape.side > 2 * MARGIN:  # a run that is short only by rounding is long enough
        shape = replace(shape, side=shape.side - 2 * rounding_of(prepared.project).error)
    areas: list[Area] = []
    for rows in levels(prepared, sprinklers):
        if rows[0] >= in_zone:
            continue
        level = [sprinklers[row] for row in rows]
        level_floor_areas = [floor_areas[row] for row in rows]
        outlets = _outlets_to_search(level_floor_areas, shape)
        limits.refuse_above(outlets, limits.SEARCHED_OUTLETS, "too-many-positions", level[0].place("zone"))
        on_level = _areas_on_level(prepared, level, level_floor_areas, shape)
        if len(rows) == len(sprinklers):
            areas += on_level
        else:
            for area in on_level:
                areas.append(tuple(rows[i] for i in area))
    return sorted(area for area in areas if area[0] < in_zone)


def _areas_on_level(
    prepared: PreparedProject, level: Sequence[Sprinkler], floor_areas: Sequence[float], shape: AreaSize
) -> set[Area]:
    """Those of whole branch lines and, where sprinklers stand in no grid, those of a rectangle that slides."""
    points = _points(prepared, level)
    angles = _line_angles(prepared, level, points)
    areas = design_areas(points, angles, floor_areas, shape)
    if not shape.side or sum(floor_areas) <= shape.area:
        return areas
    directions = main_angles(angles)
    if not off_the_grid(points, directions, floor_areas).any():
        return areas
    nodes = [prepared.network.index[sprinkler.node] for sprinkler in level]
    outlets = 8 * len(level) * (shape.area / float(np.mean(floor_areas))) ** 2
    limits.refuse_above(outlets, limits.SEARCHED_OUTLETS, "too-many-positions", level[0].place("zone"))
    return areas | slid_areas(points, angles, axes_of_pipes(prepared.network, nodes, directions), floor_areas, shape)


def _outlets_to_search(floor_areas: Sequence[float], shape: AreaSize) -> float:
    """Roughly how many sprinklers all the areas of one level hold together."""
    count = len(floor_areas)
    flowing = min(shape.area / max(float(np.median(floor_areas)), 1e-9), count)
    # Each sprinkler can start an area on two sides, with the leftover ones in each place of a line.
    return 2 * (count - flowing + 1) * math.sqrt(flowing) * flowing


def extent_of(
    prepared: PreparedProject, sprinklers: Sequence[Sprinkler], flowing: Collection[str]
) -> tuple[float, float]:
    """The longest stretch of one branch line that flows, and the whole length of that line."""
    extents = []
    for rows in levels(prepared, sprinklers):
        level = [sprinklers[row] for row in rows]
        chosen = {i for i, sprinkler in enumerate(level) if sprinkler.node in flowing}
        if chosen:
            points = _points(prepared, level)
            angles = _line_angles(prepared, level, points)
            coverages = [sprinkler.coverage or 1.0 for sprinkler in level]
            extents.append(extent(points, angles, coverages, chosen))
    rounding = rounding_of(prepared.project)
    run, line = max(extents)
    return rounding.length(run, 2 * rounding.error), rounding.length(line, 2 * rounding.error)


def rooms(prepared: PreparedProject, sprinklers: Sequence[Sprinkler], method: RoomMethod) -> list[Area]:
    """Each room with the sprinklers beyond its open doorways, and each stretch of a long corridor."""
    areas: set[Area] = set()
    for level in levels(prepared, sprinklers):
        by_room: dict[str, list[int]] = defaultdict(list)
        for row in level:
            by_room[sprinklers[row].room or ""].append(row)
        for name, in_room in by_room.items():
            room = prepared.project.rooms[prepared.rows("rooms")[name]]
            if room.corridor and method.corridor and len(in_room) > method.corridor:
                points = _points(prepared, [sprinklers[row] for row in in_room])
                areas.update(_in_a_row(points, in_room, method.corridor))
                continue
            others = [row for row in level if row not in in_room]
            beyond = _beyond_doorways(prepared, room, sprinklers, in_room, others, method.beyond_opening)
            areas.add(tuple(sorted({*in_room, *beyond})))
    return sorted(areas)


def _in_a_row(points: Floats, rows: Sequence[int], count: int) -> Iterator[Area]:
    """Each with its nearest, and each run along the corridor's length, which differ only where it turns."""
    _, _, axes = np.linalg.svd(points - points.mean(axis=0), full_matrices=False)
    dx, dy = axes[0]
    along, _ = along_and_across(points, float(np.arctan2(dy, dx)))
    order = np.argsort(along, kind="stable")
    runs = [order[start : start + count] for start in range(len(rows) - count + 1)]
    runs += [shortest_first(np.hypot(*(points - point).T))[:count] for point in points]
    return (tuple(sorted(rows[i] for i in run)) for run in runs)


def _beyond_doorways(
    prepared: PreparedProject,
    room: Room,
    sprinklers: Sequence[Sprinkler],
    in_room: Sequence[int],
    others: Sequence[int],
    count: int,
) -> list[int]:
    """The sprinklers outside a room that are nearest each open door, or nearest the room if its doors are not drawn."""
    if not (count and others and room.open_doorways):
        return []
    outside = _points(prepared, [sprinklers[row] for row in others])
    doors = prepared.survey.open_doors(room) if prepared.survey and room.outline else []
    beyond = []
    for door in doors:
        by_distance = shortest_first(np.hypot(*(outside - (door.x, door.y)).T)).tolist()
        nearest = [others[i] for i in by_distance]
        assert prepared.survey is not None
        across = prepared.survey.rooms_at(door, room)
        # Those in a room that the door opens into come before any that are merely near.
        nearest.sort(key=lambda row: sprinklers[row].room not in across)
        beyond += nearest[:count]
    inside = _points(prepared, [sprinklers[row] for row in in_room])
    gaps = np.linalg.norm(outside[:, None] - inside, axis=2).min(axis=1)
    remaining = [others[i] for i in shortest_first(gaps).tolist() if others[i] not in beyond]
    undrawn_doorways = room.open_doorways - len(doors)
    return beyond + remaining[: count * undrawn_doorways]
