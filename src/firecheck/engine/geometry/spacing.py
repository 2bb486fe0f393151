"""Each sprinkler's spacing, distances to walls and area, and the floor that none of them reaches."""

import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely
from shapely.affinity import translate
from shapely.geometry.base import BaseGeometry

from firecheck.engine.arrays import Floats, Indices, Mask
from firecheck.engine.geometry.lines import ON_LINE
from firecheck.engine.geometry.openings import Heads, reaches
from firecheck.engine.geometry.pattern import NEAR, Pairs, in_a_row, in_step, measuring_angles
from firecheck.engine.geometry.plan import SKIN, Plan, valid_area, without_slivers
from firecheck.engine.geometry.rounding import MARGIN, Lengths
from firecheck.engine.geometry.sight import cast, jutting_corners, segments_of, toward, view_from

NEIGHBOURHOOD = 12.0
"""Metres. A sprinkler farther off than this is no neighbour, and the wall is taken instead."""
SLIVER = 0.05
"""Metres. Uncovered floor narrower than this is left out."""
_WIDEST_SPAN = NEIGHBOURHOOD / 2
_SHAKE = 1e-6  # metres
_ATTEMPTS = 5


class Side(NamedTuple):
    """What each sprinkler meets in one direction. Each is NaN where it is the other."""

    gap: Floats
    wall: Floats

    @property
    def span(self) -> Floats:
        return np.fmax(self.gap, 2 * self.wall)

    def span_with_error(self, error: float) -> Lengths:
        """Twice the way to a wall has twice its error."""
        return Lengths(self.span, np.where(np.isnan(self.gap), 2 * error, error))


def _greater_span(sides: list[Side], error: float) -> Lengths:
    """Of two opposite sides. Of two that are the same but for rounding, the one that is better known."""
    first, second = (side.span_with_error(error) for side in sides)
    is_first = first.measured - first.error >= second.measured - second.error
    return Lengths(np.where(is_first, first.measured, second.measured), np.where(is_first, first.error, second.error))


def _mean_span(sides: list[Side], error: float) -> Lengths:
    """From the wall or the middle of the gap on one side, to the same on the other."""
    first, second = (side.span_with_error(error) for side in sides)
    return Lengths((first.measured + second.measured) / 2, (first.error + second.error) / 2)


def nearest_areas(points: Floats, space: BaseGeometry) -> Floats:
    """How much of a space is nearest to each of some distinct points.

    Where four points are almost on one circle, as in a turned grid, GEOS may draw cells that overlap. The points are
    then shaken by far less than they were rounded, until the cells add up to the space.
    """
    if len(points) == 1:
        return np.array([space.area])
    space = valid_area(space)
    shake = np.random.default_rng(0)
    sites = points
    for _ in range(_ATTEMPTS):
        cells = shapely.get_parts(shapely.voronoi_polygons(shapely.multipoints(sites), extend_to=space, ordered=True))
        areas = np.asarray(shapely.area(shapely.intersection(shapely.make_valid(cells), space)))
        if math.isclose(areas.sum(), space.area, rel_tol=1e-6):
            break
        sites = points + shake.uniform(-_SHAKE, _SHAKE, points.shape)
    return areas


class SprinklerLayout:
    """The sprinklers of one floor, all of which are on it."""

    def __init__(self, plan: Plan, points: Floats, inside: Floats) -> None:
        """`inside` are the same points, but for any on a wall, which are moved just off it."""
        self.plan = plan
        self.points = points
        self.inside = inside
        self.compartment = plan.compartment_of(inside)
        spots = shapely.points(points)
        radius = NEIGHBOURHOOD + MARGIN
        sprinkler, neighbour = shapely.STRtree(spots).query(shapely.box(*(points - radius).T, *(points + radius).T))
        together = (sprinkler != neighbour) & (self.compartment[sprinkler] == self.compartment[neighbour])
        together &= np.hypot(*(points[neighbour] - points[sprinkler]).T) <= radius
        # The two rows of each pair that are near each other in one compartment.
        self._sprinkler = sprinkler[together]
        self._neighbour = neighbour[together]
        self._step = points[self._neighbour] - points[self._sprinkler]
        self._pairs = Pairs(self._sprinkler, self._neighbour, self._step)
        self._corners = jutting_corners(plan.space, SKIN)

    def measure(self, angles: Floats, sidewall: Mask) -> dict[str, Floats]:
        """By the keys of a sprinkler. `angles` are those of the branch lines, or NaN."""
        walls = shapely.STRtree(shapely.linestrings(self.plan.walls.reshape(-1, 2, 2)))
        (_, wall), to_wall = walls.query_nearest(shapely.points(self.points), all_matches=False, return_distance=True)
        run = self.plan.walls[wall, 2:] - self.plan.walls[wall, :2]
        by_wall = np.arctan2(run[:, 1], run[:, 0])
        angles = np.where(sidewall, by_wall, angles)
        angles = np.where(sidewall, by_wall, measuring_angles(self._pairs, angles, by_wall))
        out_of_step = ~in_step(self._pairs, angles)
        along, across, is_cut_short = self._four_sides(angles, out_of_step)
        s_along = np.maximum(along[0].span, along[1].span)
        l_across = np.maximum(across[0].span, across[1].span)
        to_end, to_side = (np.fmax(first.wall, second.wall) for first, second in (along, across))
        lengths = {
            "spacing": np.where(sidewall, np.fmax(along[0].gap, along[1].gap), self._widest_gap(along + across)),
            "wall_distance": np.nan_to_num(np.where(sidewall, to_end, np.fmax(to_end, to_side))),
            "second_wall_distance": np.sort(np.nan_to_num([side.wall for side in along + across]), axis=0)[-2],
            "nearest_wall": np.where(sidewall, np.fmin(np.fmin(along[0].wall, along[1].wall), s_along / 2), to_wall),
            "nearest_sprinkler": self.nearest(),
            "wall_behind": np.where(sidewall, to_wall, np.nan),
            "throw": np.where(sidewall, l_across / 2, np.nan),
        }
        lengths["spacing"] = np.nan_to_num(lengths["spacing"])
        near = np.hypot(*self._step.T) <= NEAR
        irregular = is_cut_short | (self._pairs.per_sprinkler(near & out_of_step, len(angles)) > 0)
        heads = Heads(self.points, self.inside, angles, sidewall)
        least = reaches(self.plan, heads, self.compartment, self._pairs, irregular)
        for key, reach in least._asdict().items():
            lengths[key] = np.where(reach > lengths[key] + MARGIN, reach, lengths[key])
        figures = {key: self.plan.rounding.lengths(measured) for key, measured in lengths.items()}
        coverages, shares = self._coverages(along, across, sidewall), self._shares(along, across)
        # Out of a row, S x L may be far less than the floor that the sprinkler has to wet.
        covers_its_share = ~sidewall & (is_cut_short | (irregular & ~in_a_row(self._pairs, angles)))
        return {
            "coverage": np.where(covers_its_share, np.maximum(coverages, shares), coverages),
            **figures,
            "floor_area": shares,
        }

    def gaps(self, angles: Floats) -> tuple[Floats, Floats]:
        """To the next sprinkler each way along its line, and each way across it. NaN where there is none."""
        along = np.array([self._along(angles + turn).gap for turn in (0, math.pi)])
        width = np.minimum(np.nan_to_num(np.fmax(*along), nan=4 * ON_LINE), _WIDEST_SPAN)
        band = np.maximum(width[self._sprinkler], width[self._neighbour]) / 2 + 0.01
        return along, np.array([self._side(angles + turn * math.pi / 2, band).gap for turn in (1, -1)])

    def nearest(self) -> Floats:
        """The distance from each sprinkler to the nearest in sight, up to that of a neighbourhood."""
        nearest = self._nearest_in_sight(np.ones(len(self._sprinkler), bool), np.hypot(*self._step.T))
        return np.where(np.isnan(nearest), NEIGHBOURHOOD, nearest)

    def _four_sides(self, angles: Floats, out_of_step: Mask) -> tuple[list[Side], list[Side], Mask]:
        """The two along the line, the two across it, and whether a neighbour out of step cut any of them short."""
        ways = [angles + quarter * math.pi / 2 for quarter in (0, 2, 1, -1)]
        plain = [self._along(way) for way in ways[:2]]
        along = [self._cut_short(side, way, out_of_step) for side, way in zip(plain, ways[:2], strict=True)]
        s_along = np.maximum(along[0].span, along[1].span)
        # The next line is there if either sprinkler covers the other's place on it, as it may not for an added one.
        band = np.maximum(s_along[self._sprinkler], np.minimum(s_along[self._neighbour], _WIDEST_SPAN)) / 2 + 0.01
        plain += [self._side(way, band) for way in ways[2:]]
        across = [self._cut_short(side, way, out_of_step) for side, way in zip(plain[2:], ways[2:], strict=True)]
        is_shorter = np.less([side.span for side in along + across], [side.span for side in plain])
        return along, across, np.asarray(is_shorter.any(axis=0))

    def _coverages(self, along: list[Side], across: list[Side], sidewall: Mask) -> Floats:
        rounding = self.plan.rounding
        depth = _greater_span(across, rounding.error)
        share = np.where(sidewall, 0.5, 1.0)
        thrown = Lengths(share * depth.measured, share * depth.error)
        return rounding.rectangles(_greater_span(along, rounding.error), thrown)

    def _shares(self, along: list[Side], across: list[Side]) -> Floats:
        """A share of the floor that is a rectangle but for rounding is worked out from its sides."""
        rounding = self.plan.rounding
        shares = self._floor_areas()
        rectangles = rounding.rectangles(_mean_span(along, rounding.error), _mean_span(across, rounding.error))
        errors = [rounding.area_error(share) for share in shares.tolist()]
        return np.where(np.abs(rectangles - shares) <= errors, rectangles, shares)

    @staticmethod
    def _widest_gap(sides: list[Side]) -> Floats:
        return np.asarray(np.fmax.reduce([side.gap for side in sides]))

    def _along(self, angles: Floats) -> Side:
        return self._side(angles, 2 * ON_LINE)

    def _side(self, angles: Floats, band: Floats | float) -> Side:
        """The first sprinkler ahead within a band to either side, or else the wall, measured square to it."""
        ways = toward(angles)
        ahead, left = self._pairs.offsets(angles)
        aside = np.abs(left)
        gap = self._nearest_in_sight((ahead > ON_LINE) & (aside <= band) & (ahead > aside / 2 + MARGIN), ahead)
        wall = np.full(len(gap), np.nan)
        rows = np.flatnonzero(np.isnan(gap))
        hit = self.plan.walls[cast(self.inside[rows], ways[rows], self.plan.walls)[1]]
        run = hit[:, 2:] - hit[:, :2]
        off = self.points[rows] - hit[:, :2]
        wall[rows] = np.abs(run[:, 0] * off[:, 1] - run[:, 1] * off[:, 0]) / np.hypot(*run.T)
        return Side(gap, wall)

    def _cut_short(self, side: Side, angles: Floats, eligible: Mask) -> Side:
        """A side, cut short where a neighbour off the line takes over the floor that lies that way.

        It does so half way to it, but not before the floor is as far ahead as the neighbour is aside.
        """
        if not eligible.any():
            return side
        ahead, left = self._pairs.offsets(angles)
        span = np.maximum(ahead, 2 * np.abs(left))
        is_sooner = span < np.minimum(side.span[self._sprinkler], NEIGHBOURHOOD) - 2 * MARGIN
        is_past_the_wall = ahead > side.wall[self._sprinkler] + MARGIN
        gap = self._nearest_in_sight(eligible & is_sooner & (ahead > ON_LINE) & ~is_past_the_wall, span)
        return Side(np.fmin(gap, side.gap), np.where(np.isnan(gap), side.wall, np.nan))

    def _nearest_in_sight(self, eligible: Mask, distance: Floats) -> Floats:
        """For each sprinkler, the least distance among the eligible pairs that see each other."""
        least = np.full(len(self.points), np.nan)
        pairs = np.flatnonzero(eligible)
        pairs = pairs[np.lexsort((distance[pairs], self._sprinkler[pairs]))]
        while len(pairs):
            leads = np.flatnonzero(np.diff(self._sprinkler[pairs], prepend=-1))
            best = pairs[leads]
            seen = best[self._in_sight(best)]
            least[self._sprinkler[seen]] = distance[seen]
            pairs = np.delete(pairs, leads)
            pairs = pairs[np.isnan(least[self._sprinkler[pairs]])]
        return least

    def _in_sight(self, pairs: Indices) -> Mask:
        if not len(self._corners):
            return np.ones(len(pairs), bool)
        start = self.inside[self._sprinkler[pairs]]
        step = self.inside[self._neighbour[pairs]] - start
        length = np.maximum(np.hypot(*step.T), 1e-9)
        return np.asarray(cast(start, step / length[:, None], self.plan.walls)[0] >= length)

    def _floor_areas(self) -> Floats:
        """The floor of its compartment that is nearer to each sprinkler than to any other."""
        shares = np.zeros(len(self.points))
        for number in np.unique(self.compartment).tolist():
            rows = np.flatnonzero(self.compartment == number)
            space = valid_area(self.plan.compartments[number].buffer(SKIN, join_style="mitre"))
            space = space.intersection(self.plan.floor)
            # Far from the origin, as in UTM coordinates, too few digits are left to draw the cells.
            origin = self.points[rows[0]]
            space = translate(space, *-origin)
            distinct, which, count = np.unique(
                (self.points[rows] - origin).round(6), axis=0, return_inverse=True, return_counts=True
            )
            shares[rows] = (nearest_areas(distinct, space) / count)[which.ravel()]
        return shares

    @cached_property
    def _edges(self) -> Floats:
        return segments_of(self.plan.space)

    def uncovered(self, reach: Floats, excused: BaseGeometry) -> BaseGeometry:
        """The floor that no sprinkler sees within its reach."""
        spots = shapely.points(self.inside)
        reach = np.minimum(reach, 1e4)
        discs = shapely.buffer(spots, reach, quad_segs=12)
        for row in np.unique(shapely.STRtree(shapely.points(self._corners)).query(discs, "intersects")[0]).tolist():
            discs[row] = valid_area(discs[row].intersection(view_from(self.inside[row], self._edges)))
        left = [
            space.difference(shapely.union_all(discs[self.compartment == number]))
            for number, space in enumerate(self.plan.compartments)
        ]
        return without_slivers(shapely.union_all(left).difference(excused), SLIVER)
