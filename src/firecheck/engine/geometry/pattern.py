"""Which way each sprinkler of a floor is measured, and which of them stand in a regular pattern."""

import math
from typing import NamedTuple

import numpy as np

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.geometry.lines import ON_LINE, off_square
from firecheck.engine.geometry.rounding import MARGIN

NEAR = 6.0 + MARGIN
"""Metres. Sprinklers farther apart than this say nothing of each other's pattern."""
_IN_LINE = 0.05 + MARGIN
"""Metres. How far a sprinkler of a regular pattern may be out of its row or its column."""
_MOSTLY = 0.7
"""A sprinkler that lines up with less than this share of its near neighbours does so by chance, as on ceiling tiles."""
PARALLEL = math.radians(1)
"""Pipes and walls that are nearer than this in direction were drawn parallel."""


class Pairs(NamedTuple):
    """Each two neighbours, both ways round: their rows, and the step from the first to the second."""

    sprinkler: Indices
    neighbour: Indices
    step: Floats

    def only(self, wanted: Mask) -> "Pairs":
        return Pairs(self.sprinkler[wanted], self.neighbour[wanted], self.step[wanted])

    def offsets(self, angles: Floats) -> tuple[Floats, Floats]:
        """How far each neighbour is ahead of its sprinkler, and to its left."""
        cos, sin = np.cos(angles)[self.sprinkler], np.sin(angles)[self.sprinkler]
        east, north = self.step.T
        return east * cos + north * sin, north * cos - east * sin

    def per_sprinkler(self, wanted: Mask, sprinklers: int) -> Indices:
        """How many of the wanted pairs each has."""
        return np.bincount(self.sprinkler[wanted], minlength=sprinklers)


def in_a_row(pairs: Pairs, angles: Floats) -> Mask:
    """The sprinklers that have two others straight along their line."""
    _, left = pairs.offsets(angles)
    return pairs.per_sprinkler(np.abs(left) <= _IN_LINE, len(angles)) >= 2


def measuring_angles(pairs: Pairs, angles: Floats, by_wall: Floats) -> Floats:
    """The direction of each one's pipe, where its neighbours bear that out.

    A flexible drop, a slanting armover or the pipe to a lone sprinkler may point anywhere. Such a sprinkler is measured
    as the nearest one on a true line is, or else square to its nearest wall.
    """
    size = len(angles)
    ahead, left = pairs.offsets(angles)
    distance = np.hypot(ahead, left)
    near = distance <= NEAR
    is_square = np.abs(off_square(angles[pairs.neighbour] - angles[pairs.sprinkler], 0.0)) < PARALLEL
    like_the_rest = pairs.per_sprinkler(is_square & near, size) >= np.maximum(2, pairs.per_sprinkler(near, size) / 3)
    on_a_line = pairs.per_sprinkler((np.abs(left) <= 2 * ON_LINE) & (np.abs(ahead) > ON_LINE), size) > 0
    along_a_wall = on_a_line & (np.abs(off_square(angles - by_wall, 0.0)) < PARALLEL)
    is_true = in_a_row(pairs.only(is_square), angles) | like_the_rest | along_a_wall

    chosen = np.where(is_true, angles, by_wall)
    guides = np.flatnonzero(near & ~is_true[pairs.sprinkler] & is_true[pairs.neighbour])
    guides = guides[np.argsort(distance[guides], kind="stable")]
    rows, nearest = np.unique(pairs.sprinkler[guides], return_index=True)
    chosen[rows] = angles[pairs.neighbour[guides[nearest]]]
    return chosen


def in_step(pairs: Pairs, angles: Floats) -> Mask:
    """The pairs that are in one row or column, or on two lines that run side by side in a square or staggered grid."""
    size = len(angles)
    ahead, left = pairs.offsets(angles)
    same_line = np.abs(left) <= _IN_LINE
    on_line = same_line & (np.abs(ahead) > ON_LINE)
    rows = pairs.sprinkler[on_line]
    pitch, first, last = np.full(size, math.inf), np.zeros(size), np.zeros(size)
    np.minimum.at(pitch, rows, np.abs(ahead[on_line]))
    np.minimum.at(first, rows, ahead[on_line])
    np.maximum.at(last, rows, ahead[on_line])

    abreast = np.abs(ahead) <= _IN_LINE
    staggered = np.abs(np.abs(ahead) - pitch[pairs.sprinkler] / 2) <= _IN_LINE
    same_pitch = np.isclose(pitch[pairs.sprinkler], pitch[pairs.neighbour], rtol=0, atol=_IN_LINE)
    in_grid = np.isfinite(pitch) & (pairs.per_sprinkler(~same_line & same_pitch & (abreast | staggered), size) > 0)

    # A sprinkler of a short or broken line is in step with a grid whose pitch it keeps.
    half_pitch = np.where(in_grid[pairs.sprinkler], pitch[pairs.sprinkler], pitch[pairs.neighbour]) / 2
    beyond = np.abs(ahead) % half_pitch
    keeps_pitch = np.minimum(beyond, half_pitch - beyond) <= _IN_LINE
    ends_in_grid = in_grid[pairs.sprinkler], in_grid[pairs.neighbour]
    one_grid = np.where(keeps_pitch, np.logical_or(*ends_in_grid), np.logical_and(*ends_in_grid))

    turn = angles[pairs.neighbour] - angles[pairs.sprinkler]
    parallel = np.abs(np.sin(turn)) < PARALLEL
    same_way = np.cos(turn) > 0
    other_first = ahead + np.where(same_way, first[pairs.neighbour], -last[pairs.neighbour])
    other_last = ahead + np.where(same_way, last[pairs.neighbour], -first[pairs.neighbour])
    overlap = np.minimum(last[pairs.sprinkler], other_last) - np.maximum(first[pairs.sprinkler], other_first)
    side_by_side = parallel & (overlap > -_IN_LINE)
    lined_up = same_line | abreast | (one_grid & side_by_side)

    near = np.hypot(ahead, left) <= NEAR
    by_chance = pairs.per_sprinkler(near & lined_up, size) < _MOSTLY * pairs.per_sprinkler(near, size)
    return np.asarray(lined_up & ~by_chance[pairs.sprinkler])
