"""Puts together the symbols that are drawn as loose lines."""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import shapely

from firecheck.models.results.imported import Point
from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.segments import pairs_within
from firecheck.readers.cad.sheet import Stroke

_LONGEST_SIDE = 1.3
"""Metres. Of a cabinet."""
_MOST_LINES = 20_000


def with_small_rings_closed(strokes: Sequence[Stroke], metres: float) -> list[Stroke]:
    """Short lines of one layer that enclose something become one closed stroke, with the handle of the first."""
    short: dict[str, list[int]] = defaultdict(list)
    for number, stroke in enumerate(strokes):
        is_short = len(stroke.points) == 2 and 0 < math.dist(*stroke.points) * metres <= _LONGEST_SIDE
        if is_short and hints_in(stroke.layer).isdisjoint(("architecture", "annotation", "service")):
            short[stroke.layer].append(number)
    taken: set[int] = set()
    rings = []
    for numbers in short.values():
        if not 3 <= len(numbers) <= _MOST_LINES:
            continue
        lines = shapely.linestrings((np.array([strokes[number].points for number in numbers]) * metres).round(4))
        faces = shapely.make_valid(shapely.get_parts(shapely.polygonize(lines)))
        tree = shapely.STRtree(lines)
        for face in shapely.get_parts(shapely.union_all(faces)):
            if isinstance(face, shapely.Polygon) and shapely.minimum_bounding_radius(face) <= _LONGEST_SIDE / 2:
                sides = sorted(numbers[row] for row in tree.query(face.buffer(0.001), "contains").tolist())
                corners = tuple((x / metres, y / metres) for x, y in face.exterior.coords[:-1])
                rings += [strokes[first]._replace(points=corners, closed=True) for first in sides[:1]]
                taken.update(sides)
    return [*(stroke for number, stroke in enumerate(strokes) if number not in taken), *rings]


def strokes_within(strokes: Sequence[Stroke], outlines: Sequence[tuple[Stroke, Point, float]]) -> set[int]:
    """The positions of the crosses and diagonals of these outlines, each given with its centre and radius."""
    numbers = [number for number, stroke in enumerate(strokes) if len(stroke.points) == 2]
    if not numbers or not outlines:
        return set()
    ends = np.array([strokes[number].points for number in numbers])
    centres = np.array([centre for _, centre, _ in outlines])
    radii = np.array([radius for _, _, radius in outlines])
    middles = shapely.box(*(centres - radii[:, None] / 4).T, *(centres + radii[:, None] / 4).T)
    outline, line = pairs_within(middles, shapely.STRtree(shapely.points(ends.mean(axis=1))), None)
    is_short = np.hypot(*(ends[line, 1] - ends[line, 0]).T) <= 4.2 * radii[outline]
    pairs = zip(outline[is_short].tolist(), line[is_short].tolist(), strict=True)
    return {numbers[row] for owner, row in pairs if strokes[numbers[row]].layer == outlines[owner][0].layer}
