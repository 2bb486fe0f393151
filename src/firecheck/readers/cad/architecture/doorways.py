"""Finds the doors of a floor, and the lines that shut them."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from firecheck.readers.cad.architecture.faces import (
    HAIR,
    THICKEST_WALL,
    Face,
    FaceIndex,
    faces_of,
    lines_of,
    linked_groups,
    points_of,
)
from firecheck.readers.cad.architecture.gaps import WallGap, first_wall
from firecheck.readers.cad.sheet import Stroke

NARROWEST_DOOR = 0.5
_WIDEST_LEAF = 1.3
_WIDEST_DOOR = 6.0
_FRAME = 0.15
"""How far a leaf may hang from its jamb."""
_BESIDE = 0.3
"""How far a shut leaf may lie from a face of its wall."""
_THICK = 0.35
"""A thicker wall is shut along its middle too, or its doorway would be a room."""


class Swing(NamedTuple):
    """The arc of a door."""

    radii: tuple[Face, ...]
    """From the hinge to the ends of the arc at which the door may be shut: one, if the open leaf shows which."""
    leaf: tuple[Face, ...] = ()


class Doorway(NamedTuple):
    """An opening in a wall."""

    opening: Face
    """From jamb to jamb, along the middle of the wall."""
    shut: tuple[Face, ...]
    """Lines that carry the faces of the wall across it."""
    is_bare: bool = False
    """Whether it is a mere gap of a door's width, with no door drawn in it."""


def is_swing(stroke: Stroke, metres: float) -> bool:
    arc = stroke.arc
    if arc is None:
        return False
    return 75 <= arc.sweep <= 105 and NARROWEST_DOOR + 0.05 <= arc.radius * metres <= _WIDEST_LEAF + HAIR


def swings_among(strokes: Sequence[Stroke], metres: float) -> list[Swing]:
    straight = FaceIndex(faces_of([stroke for stroke in strokes if stroke.arc is None], metres))
    swings = []
    for stroke in strokes:
        if stroke.arc is None or not is_swing(stroke, metres):
            continue
        hinge, *ends = ((x * metres, y * metres) for x, y in (stroke.arc.centre, stroke.points[0], stroke.points[-1]))
        radii = [Face(hinge, end, stroke.handle) for end in ends]
        nearby = straight.near(shapely.Point(hinge), _FRAME)
        leaves = [[line for line in nearby if _is_leaf(line, radius)] for radius in radii]
        if bool(leaves[0]) == bool(leaves[1]):
            swings.append(Swing(tuple(radii)))
        else:
            swings.append(Swing((radii[1] if leaves[0] else radii[0],), (*leaves[0], *leaves[1])))
    return swings


def _is_leaf(line: Face, radius: Face) -> bool:
    is_as_long = abs(line.length - radius.length) < _FRAME
    return is_as_long and line.is_parallel_to(radius, 0.1) and math.dist(line.middle, radius.middle) < _FRAME / 2


def doorways_in(
    walls: FaceIndex, gaps: Sequence[WallGap], swings: Sequence[Swing], marks: Sequence[Face]
) -> list[Doorway]:
    """`marks` are the straight lines of the door layers."""
    wide = [gap for gap in gaps if NARROWEST_DOOR <= gap.face.length <= _WIDEST_DOOR]
    spans = FaceIndex([gap.face for gap in wide])
    leaves_in: dict[Face, list[Face]] = {}
    for swing in swings:
        for radius in swing.radii:
            for span in spans.near(shapely.Point(radius.middle), _BESIDE):
                if _lies_in(radius, span):
                    leaves_in.setdefault(span, []).append(radius)
    open_leaves = {line for swing in swings for line in swing.leaf}
    other_marks = FaceIndex([mark for mark in marks if mark not in open_leaves])

    shut: list[Face] = []
    bare: set[Face] = set()
    hung: set[Face] = set()
    for gap, nearby in zip(wide, other_marks.near_each(spans.lines, _FRAME), strict=True):
        span = gap.face
        leaves = leaves_in.get(span, [])
        panels = [mark for mark in nearby if _lies_in(mark, span)]
        if _share_filled(span, leaves) > 0.6:
            shut.append(span._replace(handle=leaves[0].handle))
            hung.update(leaves)
        elif not leaves and _share_filled(span, panels) > 0.45:
            shut.append(span._replace(handle=panels[0].handle))
        elif not leaves and _is_bare_doorway(gap, walls):
            shut.append(span)
            bare.add(span)
    doorways = [_through(faces)._replace(is_bare=bare.issuperset(faces)) for faces in _side_by_side(shut)]
    for swing in swings:
        if hung.isdisjoint(swing.radii) and (doorway := _without_gap(swing, walls, spans)):
            doorways.append(doorway)
    return [doorway for doorway in doorways if doorway.opening.length >= NARROWEST_DOOR]


def _is_bare_doorway(gap: WallGap, walls: FaceIndex) -> bool:
    """A line along it is the glass of a window, or the face of the pier between two."""
    if not gap.is_between_ends or gap.face.length > _WIDEST_LEAF + HAIR:
        return False
    for wall in walls.near(shapely.Point(gap.face.middle), _BESIDE):
        first, last = gap.face.span_of(wall)
        if wall.is_parallel_to(gap.face) and min(last, gap.face.length) - max(first, 0.0) > _FRAME:
            return False
    return True


def _lies_in(leaf: Face, span: Face) -> bool:
    first, last = span.span_of(leaf)
    return leaf.is_parallel_to(span, 0.1) and first > -_FRAME and last < span.length + _FRAME


def _share_filled(span: Face, leaves: Iterable[Face]) -> float:
    filled, reached = 0.0, 0.0
    for first, last in sorted(map(span.span_of, leaves)):
        filled += max(0.0, last - max(first, reached))
        reached = max(reached, last)
    return filled / span.length


def _side_by_side(spans: Sequence[Face]) -> list[list[Face]]:
    """Those across the faces of one wall."""
    middles = points_of([span.middle for span in spans])
    pairs = shapely.STRtree(middles).query(middles, "dwithin", THICKEST_WALL + HAIR)
    is_beside = [_is_beside(spans[first], spans[second]) for first, second in pairs.T.tolist()]
    groups = linked_groups(len(spans), pairs[:, np.array(is_beside, bool)])
    return [[spans[position] for position in group] for group in groups]


def _is_beside(span: Face, other: Face) -> bool:
    return span.is_parallel_to(other) and abs(span.offsets(other.middle)[0] - span.length / 2) < _BESIDE


def _through(spans: Sequence[Face]) -> Doorway:
    narrowest = min(spans, key=lambda span: span.length)
    across = [narrowest.offsets(span.middle)[1] for span in spans]
    middle = (min(across) + max(across)) / 2
    opening = Face(narrowest.at(0, middle), narrowest.at(narrowest.length, middle), narrowest.handle)
    return Doorway(opening, (*spans, opening) if max(across) - min(across) > _THICK else tuple(spans))


def _without_gap(swing: Swing, walls: FaceIndex, spans: FaceIndex) -> Doorway | None:
    """A door drawn over an unbroken wall, in a wide gap, or across a corridor. One that is in doubt is left out."""
    radii = swing.radii
    if len(radii) > 1:
        radii = tuple(radius for radius in radii if walls.near(shapely.Point(radius.end), _FRAME))
    if len(radii) != 1:
        return None
    radius = radii[0]
    for faces in (walls, spans):
        nearby = faces.near(shapely.Point(radius.middle), _BESIDE + _FRAME)
        along = [face for face in nearby if _lies_in(radius, face)]
        if along and min(abs(face.offsets(radius.middle)[1]) for face in along) <= _BESIDE:
            wall = along[0]
            first, last = wall.span_of(radius)
            across = [wall.offsets(face.middle)[1] for face in along]
            middle = (min(across) + max(across)) / 2
            opening = Face(wall.at(first, middle), wall.at(last, middle), radius.handle)
            return Doorway(opening, () if faces is walls else tuple(along))
    rays = [Face(radius.middle, radius.at(along), radius.handle) for along in (-_FRAME, radius.length + _FRAME)]
    jambs = [first_wall(ray, ahead) for ray, ahead in zip(rays, walls.near_each(lines_of(rays), HAIR), strict=True)]
    if jambs[0] is None or jambs[1] is None:
        return None
    opening = Face(jambs[0][0].end, jambs[1][0].end, radius.handle)
    return Doorway(opening, (opening,))
