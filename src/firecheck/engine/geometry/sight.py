"""Rays and lines of sight among walls. A set of segments is an array of rows (x0, y0, x1, y1)."""

import math

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from firecheck.engine.arrays import Floats, Indices

_CELLS = 1_000_000
_NEAREST_SEGMENTS = (48, 256)
_GRAZE = 1e-7  # radians to each side of a corner, to see both what it hides and what it does not


def segments_of(shape: BaseGeometry) -> Floats:
    """The straight pieces of some lines, or of the rings of some polygons."""
    parts = shapely.get_parts(shape)
    lines = [*shapely.get_rings(parts), *parts[shapely.get_dimensions(parts) == 1]]
    points, line = shapely.get_coordinates(lines, return_index=True)
    segments = np.hstack([points[:-1], points[1:]])[line[:-1] == line[1:]]
    return np.asarray(segments[np.hypot(*(segments[:, 2:] - segments[:, :2]).T) > 1e-9])


def cast(origins: Floats, directions: Floats, segments: Floats) -> tuple[Floats, Indices]:
    """How far each ray of unit direction runs, and the segment that stops it. One origin may serve all rays."""
    distance = np.full(len(directions), math.inf)
    hit = np.zeros(len(directions), np.intp)
    if not len(segments):
        return distance, hit
    ex, ey = (segments[:, 2:] - segments[:, :2]).T
    step = max(_CELLS // len(segments), 1)
    for start in range(0, len(directions), step):
        rows = slice(start, start + step)
        here = origins if len(origins) == 1 else origins[rows]
        ax = segments[:, 0] - here[:, :1]
        ay = segments[:, 1] - here[:, 1:]
        dx, dy = directions[rows, :1], directions[rows, 1:]
        with np.errstate(divide="ignore", invalid="ignore"):
            turn = 1 / (dx * ey - dy * ex)
            run = (ax * ey - ay * ex) * turn
            along = (ax * dy - ay * dx) * turn
            run = np.where((run > 0) & (along >= -1e-12) & (along <= 1 + 1e-12), run, math.inf)
        distance[rows] = run.min(axis=1)
        hit[rows] = run.argmin(axis=1)
    return distance, hit


def toward(angles: Floats) -> Floats:
    return np.column_stack([np.cos(angles), np.sin(angles)])


def view_from(origin: Floats, segments: Floats) -> BaseGeometry:
    """All that can be seen from a point that the segments enclose."""
    corners = segments[:, :2] - origin
    angles = np.arctan2(corners[:, 1], corners[:, 0])
    origins = origin[None]
    seen = _corners_in_sight(origins, angles, np.hypot(*corners.T), segments)
    rays = toward(np.unique(np.concatenate([angles[seen] - _GRAZE, angles[seen] + _GRAZE])))
    distance = cast(origins, rays, segments)[0]
    ends = (origin + rays * np.where(np.isfinite(distance), distance, 0.0)[:, None])[np.isfinite(distance)]
    view = shapely.Polygon(ends) if len(ends) > 2 else shapely.Polygon()
    return view if view.is_valid else view.buffer(0)


def _corners_in_sight(origins: Floats, angles: Floats, distances: Floats, segments: Floats) -> Indices:
    """The segments' starts that no segment hides. The nearest segments hide most of them, so these are tried first."""
    starts, steps = segments[:, :2] - origins, segments[:, 2:] - segments[:, :2]
    nearest = np.clip(-(starts * steps).sum(axis=1) / (steps**2).sum(axis=1), 0, 1)
    order = np.argsort(np.hypot(*(starts + nearest[:, None] * steps).T))
    seen = np.arange(len(angles))
    for batch in np.split(order, _NEAREST_SEGMENTS):
        seen = seen[cast(origins, toward(angles[seen]), segments[batch])[0] >= distances[seen] - 1e-6]
    return seen


def jutting_corners(space: BaseGeometry, clearance: float) -> Floats:
    """The corners that a way through the space may bend round, each moved a little into the space."""
    corners = [np.zeros((0, 2))]
    for ring in shapely.get_rings(shapely.orient_polygons(shapely.get_parts(space))):
        points = shapely.get_coordinates(ring)[:-1]
        into = points - np.roll(points, 1, axis=0)
        out = np.roll(points, -1, axis=0) - points
        into, out = (edges / np.maximum(np.hypot(*edges.T), 1e-12)[:, None] for edges in (into, out))
        juts = into[:, 0] * out[:, 1] - into[:, 1] * out[:, 0] < -1e-6
        away = (into - out)[juts]
        corners.append(points[juts] + clearance * away / np.hypot(*away.T)[:, None])
    return np.vstack(corners)
