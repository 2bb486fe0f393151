"""Where a wall stops and then goes on, or stops short of another: doorways, windows and flaws of drafting."""

import math
from typing import NamedTuple

import shapely

from firecheck.readers.cad.architecture.faces import HAIR, THICKEST_WALL, Face, FaceIndex, lines_of, points_of

_WIDEST = 8.0
_IN_LINE = 0.03
"""How far to one side a wall may be, and still carry another on."""
_FLAW = 0.1


class WallGap(NamedTuple):
    """From the free end of a face, straight on to the first wall."""

    face: Face
    is_in_line: bool
    """Whether the wall that it reaches runs the same way."""
    is_between_ends: bool
    """Whether that wall ends there too, without turning a corner."""


def gaps_in(walls: FaceIndex) -> list[WallGap]:
    """A corner is no free end, so the mouth of a corridor or of a yard is no gap."""
    outwards = [way for face in walls.faces for way in (face, Face(face.end, face.start, face.handle))]
    touching = walls.near_each(points_of([face.end for face in outwards]), _IN_LINE)
    free = [face for face, others in zip(outwards, touching, strict=True) if _ends_freely(face, others)]
    free_ends = {face.end for face in free}
    rays = [Face(face.end, face.at(face.length + _WIDEST), face.handle) for face in free]
    gaps: dict[frozenset[tuple[float, float]], WallGap] = {}
    for ray, ahead in zip(rays, walls.near_each(lines_of(rays), _IN_LINE), strict=True):
        if reached := first_wall(ray, ahead):
            span, is_in_line = reached
            gaps.setdefault(frozenset(span[:2]), WallGap(span, is_in_line, is_in_line and span.end in free_ends))
    return list(gaps.values())


def _ends_freely(face: Face, touching: list[Face]) -> bool:
    """Nothing but a jamb touches its end. The side of a jamb, or of a stroke of hatching, is not free."""
    for other in touching:
        if other.is_parallel_to(face):
            continue
        is_jamb = other.length <= THICKEST_WALL + HAIR
        if not is_jamb or face.is_parallel_to(other, within=0.5):
            return False
    return True


def first_wall(ray: Face, ahead: list[Face]) -> tuple[Face, bool] | None:
    """The stretch of the ray up to it, and whether it runs the same way."""
    hits = []
    for wall in ahead:
        (along, across), (end_along, end_across) = ray.offsets(wall.start), ray.offsets(wall.end)
        if wall.is_parallel_to(ray):
            nearer = wall.start if along < end_along else wall.end
            hits.append((min(along, end_along), nearer, True))
        else:
            share = min(max(across / (across - end_across), 0.0), 1.0)
            hits.append((along + share * (end_along - along), wall.at(share * wall.length), False))
    hits = [hit for hit in hits if hit[0] > HAIR]
    if not hits:
        return None
    # The jamb at the end of a wall in line is met at the same distance as the wall.
    _, point, is_in_line = min(hits, key=lambda hit: hit[0] - _IN_LINE * hit[2])
    return Face(ray.start, point, ray.handle), is_in_line


def mended_corners(walls: FaceIndex) -> list[Face]:
    """Short lines from each end that touches nothing, to the walls that it just misses."""
    ends = [(end, face) for face in walls.faces for end in face[:2]]
    points = points_of([end for end, _ in ends])
    mends = []
    for (end, face), point, touching in zip(ends, points, walls.near_each(points, HAIR / 4), strict=True):
        if len(touching) > 1:
            continue
        for other in walls.near(point, _FLAW):
            nearest = shapely.shortest_line(point, shapely.LineString(other[:2])).coords[1]
            is_beside = other.is_parallel_to(face) and abs(face.offsets(nearest)[1]) > _IN_LINE
            if not is_beside and math.dist(end, nearest) > HAIR / 4:
                mends.append(Face(end, nearest, face.handle))
    return mends
