"""What its neighbours alone show of a sprinkler, on a floor whose outline and walls are not drawn.

A wall that is not drawn can part two neighbours, but cannot bring two together. So a spacing is no more than the widest
gap, and the nearest sprinkler is no nearer. The wall may stand anywhere in a gap, which leaves a coverage of up to
twice each gap by twice the other; and with no neighbour on one side, any. Those bounds are for rules.

A search needs figures. For them a sprinkler with no neighbour on a side is taken to be half a spacing from a wall
there, and no wall to stand between two neighbours.
"""

import math
from typing import NamedTuple

import numpy as np
import shapely

from firecheck.engine.arrays import Floats
from firecheck.engine.geometry.lines import ALIKE, apart, main_angles
from firecheck.engine.geometry.plan import Drawing, Plan
from firecheck.engine.geometry.rounding import Rounding
from firecheck.engine.geometry.sight import toward
from firecheck.engine.geometry.spacing import NEIGHBOURHOOD, SprinklerLayout, nearest_areas

_ACROSS_A_VOID = 1.7
"""Usual gaps. A wider one is taken to cross a core or a void, so that the sprinklers on each side stand at an edge."""


class Neighbourhood(NamedTuple):
    """The bounds and the estimates of one sprinkler. An estimate is NaN where nothing gives one."""

    most_spacing: float
    least_nearest_sprinkler: float
    most_coverage: float
    coverage: float
    floor_area: float


def neighbourhoods(points: Floats, angles: Floats, rounding: Rounding) -> list[Neighbourhood]:
    """Of the sprinklers under one ceiling. `angles` are those of their branch lines, or NaN."""
    points = points - points[0]
    angles = _squared_up(angles)
    along, across, nearest = _gaps(points, angles, rounding)
    usual_along = _median(along, otherwise=_median(across, math.nan))
    usual_across = _median(across, otherwise=usual_along)
    spans_along, spans_across = _spans(along, usual_along), _spans(across, usual_across)
    columns = (
        np.nan_to_num(np.fmax.reduce([*along, *across]), nan=math.inf),
        nearest,
        np.nan_to_num(4 * along.max(axis=0) * across.max(axis=0), nan=math.inf),
        spans_along.max(axis=0) * spans_across.max(axis=0),
        _shares(points, angles, spans_along, spans_across, rounding),
    )
    return [Neighbourhood(*figures) for figures in np.transpose(columns).tolist()]


def _squared_up(angles: Floats) -> Floats:
    """One that is on no line is measured along the commonest direction, as are those whose line is close to it."""
    commonest = main_angles(angles)[0]
    return np.where(np.abs(apart(angles, commonest)) >= ALIKE, angles, commonest)


def _gaps(points: Floats, angles: Floats, rounding: Rounding) -> tuple[Floats, Floats, Floats]:
    """Along, across and to the nearest, measured on an open floor that reaches far past them all."""
    left, bottom = (points.min(axis=0) - NEIGHBOURHOOD).tolist()
    right, top = (points.max(axis=0) + NEIGHBOURHOOD).tolist()
    outline = (left, bottom), (right, bottom), (right, top), (left, top)
    layout = SprinklerLayout(Plan(Drawing(outline, voids=(), rooms=(), walls=(), doors=()), rounding), points, points)
    along, across = layout.gaps(angles)
    return rounding.lengths(along), rounding.lengths(across), rounding.lengths(layout.nearest())


def _shares(points: Floats, angles: Floats, along: Floats, across: Floats, rounding: Rounding) -> Floats:
    """Each reaches half way over its spans. Together, with the chinks between filled, they make the floor to share."""
    rectangles: Floats = along.mean(axis=0) * across.mean(axis=0)
    if np.isnan(rectangles).any():
        return rectangles
    ahead, aside = toward(angles), toward(angles + math.pi / 2)
    front, back = ahead * along[0, :, None] / 2, -ahead * along[1, :, None] / 2
    left, right = aside * across[0, :, None] / 2, -aside * across[1, :, None] / 2
    corners = points[:, None] + np.stack([front + left, back + left, back + right, front + right], axis=1)
    chink = math.sqrt(float(np.median(rectangles))) / 3
    floor = shapely.union_all(shapely.buffer(shapely.polygons(corners), chink, join_style="mitre"))
    floor = floor.buffer(-chink, join_style="mitre")
    distinct, which, count = np.unique(points.round(6), axis=0, return_inverse=True, return_counts=True)
    shares = (nearest_areas(distinct, floor) / count)[which.ravel()]
    is_rectangle = np.abs(shares - rectangles) <= [rounding.area_error(area) for area in rectangles.tolist()]
    return np.where(is_rectangle, rectangles, shares)


def _median(gaps: Floats, otherwise: float) -> float:
    measured = gaps[~np.isnan(gaps)]
    return float(np.median(measured)) if len(measured) else otherwise


def _spans(gaps: Floats, usual: float) -> Floats:
    """On each of two opposite sides: the gap there, or else the wider of that on the other side and the usual one."""
    gaps = np.where(gaps <= _ACROSS_A_VOID * usual, gaps, np.nan)
    return np.where(np.isnan(gaps), np.fmax(gaps[::-1], usual), gaps)
