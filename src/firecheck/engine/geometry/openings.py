"""The floor that is farthest from any sprinkler, where they stand in no pattern.

Looking along and across its line, every sprinkler round an opening may find a neighbour, and none the opening. So the
middle of each opening, and the foot of each wall, is charged to the nearest sprinkler in sight. Distances are taken on
each sprinkler's two axes, and the greater counts.
"""

import math
from typing import NamedTuple

import numpy as np
import shapely

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.geometry.lines import off_square
from firecheck.engine.geometry.pattern import NEAR, PARALLEL, Pairs
from firecheck.engine.geometry.plan import NEAR_WALL, SKIN, Plan
from firecheck.engine.geometry.rounding import MARGIN
from firecheck.engine.geometry.sight import segments_of, toward

_WALL_STEP = 0.1
"""Metres between the points that are tried along a wall."""


class Heads(NamedTuple):
    """Sprinklers, with the direction in which each is measured."""

    points: Floats
    inside: Floats
    """The same points, but for any on a wall, which are moved just off it."""
    angles: Floats
    sidewall: Mask


class _Spots(NamedTuple):
    """Points of the floor that are tried."""

    points: Floats
    wall_angles: Floats
    """NaN for those that are not at a wall."""
    seen_at: Floats
    """A spot at a wall is looked for a little way out, so that the shadow of a pilaster does not hide it."""


class Reaches(NamedTuple):
    """The least that the floor nearest to each sprinkler allows its figures to be. 0 where it asks nothing."""

    spacing: Floats
    wall_distance: Floats
    throw: Floats


def reaches(plan: Plan, heads: Heads, compartment: Indices, pairs: Pairs, wanted: Mask) -> Reaches:
    """Of the sprinklers that are wanted."""
    figures = np.zeros((3, len(wanted)))
    middles = _middles_of_openings(heads, pairs.only(wanted[pairs.sprinkler]))
    middle_in = plan.compartment_of(middles)
    for number in np.unique(compartment[wanted]).tolist():
        rows = np.flatnonzero(compartment == number)
        space = plan.compartments[number]
        feet, inner = _feet_of_walls(space), middles[middle_in == number]
        spots = _Spots(
            np.vstack([feet.points, inner]),
            np.concatenate([feet.wall_angles, np.full(len(inner), np.nan)]),
            np.vstack([feet.seen_at, inner]),
        )
        in_compartment = Heads(heads.points[rows], heads.inside[rows], heads.angles[rows], heads.sidewall[rows])
        figures[:, rows] = _reaches_to(spots, in_compartment, space)
    return Reaches(*(figures * wanted))


def _middles_of_openings(heads: Heads, pairs: Pairs) -> Floats:
    """Of the largest square with no sprinkler in it that stands against each side of each sprinkler."""
    middles = [np.zeros((0, 2))]
    for quarter in range(4):
        angles = heads.angles + quarter * math.pi / 2
        ahead, left = pairs.offsets(angles)
        order = np.flatnonzero(ahead > MARGIN)
        if not len(order):
            continue
        # One row for each sprinkler, and in it the neighbours in the order in which a growing square meets them.
        order = order[np.argsort(pairs.sprinkler[order] * (ahead.max() + 1) + ahead[order])]
        rows, starts, row = np.unique(pairs.sprinkler[order], return_index=True, return_inverse=True)
        column = np.arange(len(order)) - starts[row]
        depths, lefts = np.full((2, len(rows), column.max() + 1), math.inf)
        depths[row, column], lefts[row, column] = ahead[order], left[order]
        # A square may pass to either side of a neighbour that is straight ahead.
        straight_ahead = (np.abs(lefts) <= MARGIN).any(axis=1)
        for tried, is_left in ((slice(None), lefts >= -MARGIN), (straight_ahead, lefts > MARGIN)):
            side, shift = _largest_squares(depths[tried], lefts[tried], is_left[tried])
            way = angles[rows[tried]]
            step = toward(way) * side[:, None] / 2 + toward(way + math.pi / 2) * shift[:, None]
            middles.append((heads.points[rows[tried]] + step)[~np.isnan(side)])
    return np.vstack(middles)


def _largest_squares(depths: Floats, lefts: Floats, is_left: Mask) -> tuple[Floats, Floats]:
    """For each row of neighbours, the side of the square and how far to the left its middle is. NaN if it has no end.

    The square grows until the neighbours that it has passed, to its left and its right, leave it no more room.
    """
    to_left, to_right = np.where(is_left, lefts, math.inf), np.where(is_left, math.inf, -lefts)
    room = np.minimum.accumulate(to_left, axis=1) + np.minimum.accumulate(to_right, axis=1)
    side = np.maximum(depths, room).min(axis=1)
    side[np.isinf(side)] = np.nan
    passed = depths < side[:, None] - MARGIN
    leftmost = np.where(passed, to_left, math.inf).min(axis=1) - side / 2
    rightmost = side / 2 - np.where(passed, to_right, math.inf).min(axis=1)
    return side, np.clip(0.0, rightmost, leftmost)


def _feet_of_walls(space: shapely.Polygon) -> _Spots:
    """Points along the walls, both ends of each among them."""
    walls = segments_of(shapely.orient_polygons(space))  # the floor is to the left of each
    runs = walls[:, 2:] - walls[:, :2]
    lengths, angles = np.hypot(*runs.T), np.arctan2(runs[:, 1], runs[:, 0])
    steps = np.ceil(np.maximum(lengths - MARGIN, SKIN) / _WALL_STEP).astype(np.intp)
    wall = np.repeat(np.arange(len(walls)), steps + 1)
    starts, lengths, angles = walls[wall, :2], lengths[wall], angles[wall]
    along = (np.arange(len(wall)) - np.searchsorted(wall, wall)) / steps[wall] * lengths
    from_ends = np.minimum(NEAR_WALL, lengths / 2)
    clear_of_ends = np.clip(along, from_ends, lengths - from_ends)
    seen_at = starts + toward(angles) * clear_of_ends[:, None] + toward(angles + math.pi / 2) * NEAR_WALL
    return _Spots(starts + toward(angles) * along[:, None], angles, seen_at)


def _reaches_to(spots: _Spots, heads: Heads, space: shapely.Polygon) -> Reaches:
    spot, head = _nearest_in_sight(spots, heads, space)
    step = spots.points[spot] - heads.points[head]
    ahead, left = Pairs(head, spot, step).offsets(heads.angles)
    wall_angle = spots.wall_angles[spot]
    turn_to_wall = wall_angle - heads.angles[head]
    runs_along = np.abs(np.cos(turn_to_wall)) > math.sqrt(0.5)
    # A spot that is as far along as it is across counts toward its wall.
    is_along = np.abs(ahead) - _across(left, heads.sidewall[head]) > np.where(runs_along, MARGIN, -MARGIN)
    distance = np.abs(np.where(is_along, ahead, left))
    is_thrown = heads.sidewall[head] & ~is_along

    square_to_wall = np.abs(step[:, 0] * np.sin(wall_angle) - step[:, 1] * np.cos(wall_angle))
    is_slanting = np.abs(off_square(turn_to_wall, 0.0)) >= PARALLEL
    is_faced = ~np.isnan(wall_angle) & (is_slanting | (runs_along != is_along))
    at_wall = is_faced & ~is_thrown
    in_the_open = ~is_faced & ~is_thrown

    side = np.where(is_along, ahead < 0, 2 + (left < 0))

    def farthest(lengths: Floats, among: Mask) -> Floats:
        """On each of the four sides of each sprinkler."""
        greatest = np.zeros((4, len(heads.points)))
        np.maximum.at(greatest, (side[among], head[among]), lengths[among])
        return greatest

    # Floor on the way to a wall is no gap between sprinklers.
    half_gap = farthest(distance, in_the_open)
    half_gap[half_gap <= farthest(distance, at_wall) + MARGIN] = 0.0
    return Reaches(
        spacing=2 * half_gap.max(axis=0),
        wall_distance=farthest(np.minimum(distance, square_to_wall), at_wall).max(axis=0),
        throw=farthest(distance, is_thrown).max(axis=0),
    )


def _nearest_in_sight(spots: _Spots, heads: Heads, space: shapely.Polygon) -> tuple[Indices, Indices]:
    """The rows of each spot and of its sprinkler. A spot that no near one sees is uncovered floor, and is left out."""
    points = spots.points
    tree = shapely.STRtree(shapely.points(heads.points))
    _, straight = tree.query_nearest(shapely.points(points), all_matches=False, return_distance=True)
    to_corner = math.hypot(1, 2 if heads.sidewall.any() else 1)
    radius = to_corner * (straight[:, None] + MARGIN)
    spot, head = _nearest(points, heads, *tree.query(shapely.box(*(points - radius).T, *(points + radius).T)))
    if math.isclose(space.area, space.convex_hull.area):
        return spot, head
    shapely.prepare(space)

    def in_sight(spot: Indices, head: Indices) -> Mask:
        lines = shapely.linestrings(np.stack([spots.seen_at[spot], heads.inside[head]], axis=1))
        return np.asarray(shapely.contains_properly(space, lines))

    seen = in_sight(spot, head)
    hidden = np.setdiff1d(spot, spot[seen])
    row, other_head = tree.query(shapely.points(points[hidden]), "dwithin", NEAR)
    other_sees = in_sight(hidden[row], other_head)
    other_spot, other_head = _nearest(points, heads, hidden[row][other_sees], other_head[other_sees])
    return np.concatenate([spot[seen], other_spot]), np.concatenate([head[seen], other_head])


def _nearest(points: Floats, heads: Heads, spot: Indices, head: Indices) -> tuple[Indices, Indices]:
    """Of some pairs of a spot and a sprinkler, the nearest for each spot, or several that are equally near."""
    ahead, left = Pairs(head, spot, points[spot] - heads.points[head]).offsets(heads.angles)
    distance = np.maximum(np.abs(ahead), _across(left, heads.sidewall[head]))
    least = np.full(len(points), math.inf)
    np.minimum.at(least, spot, distance)
    is_nearest = distance <= least[spot] + MARGIN
    return spot[is_nearest], head[is_nearest]


def _across(left: Floats, sidewall: Mask) -> Floats:
    """A sidewall sprinkler has its whole span to one side, so it reaches twice as far there."""
    return np.abs(left) / np.where(sidewall, 2, 1)
