"""Lines that are on the layers of pipes and are no pipe: leaders, circles of reach, boxes and dimensions."""

import math
import re
from collections.abc import Iterator, Sequence

import numpy as np

from firecheck.models.results.imported import Point
from firecheck.readers.cad.segments import NEAR_MISS, SHORT_GAP, Segments, other_end
from firecheck.readers.cad.sheet import Label, Stroke
from firecheck.readers.drawn.links import Groups
from firecheck.readers.drawn.piping import Piping, Run

_LONGEST_LEADER = 3.5
"""Metres."""
_A_LENGTH = re.compile(r"\d+[.,]\d\d?")


def unmet_outlines(strokes: Sequence[Stroke], devices: Sequence[Point], metres: float) -> set[int]:
    """The closed strokes on which no line ends and no device stands. They only cross the pipes."""
    closed = [number for number, stroke in enumerate(strokes) if stroke.closed]
    if not closed:
        return set()
    outlines = Segments.of([strokes[number] for number in closed], metres)
    ends = np.array([stroke.points[end] for stroke in strokes if not stroke.closed for end in (0, -1)], float)
    spots = np.vstack([ends.reshape(-1, 2) * metres, np.array(devices, float).reshape(-1, 2)])
    is_circle = [strokes[number].arc is not None for number in closed]
    met = outlines.stroke[outlines.near(spots, SHORT_GAP).segment].tolist()
    return {number for row, number in enumerate(closed) if met.count(row) < (3 if is_circle[row] else 1)}


def likely_leaders(strokes: Sequence[Stroke], devices: Sequence[Point], metres: float) -> list[int]:
    """The short strokes that leave a pipe at a slant and end in nothing."""
    short = [number for number, stroke in enumerate(strokes) if _could_be_a_leader(stroke, metres)]
    if not short:
        return []
    lines = Segments.of(strokes, metres)
    ends = np.array([(strokes[number].points[0], strokes[number].points[-1]) for number in short]) * metres
    near = lines.near(ends, NEAR_MISS)
    others = lines.stroke[near.segment] != np.array(short)[near.point // 2]
    touched = dict(zip(near.point[others].tolist(), near.segment[others].tolist(), strict=True))
    spots = np.array(devices, float).reshape(-1, 2)
    leaders = []
    for end, segment in touched.items():
        if other_end(end) in touched:
            continue
        points = strokes[short[end // 2]].points
        tip, following = (points[-1], points[-2]) if end % 2 else points[:2]
        dx, dy = lines.directions[segment]
        slant = math.degrees(math.atan2(following[1] - tip[1], following[0] - tip[0]) - math.atan2(dy, dx)) % 90
        if 5 < slant < 85 and not (np.hypot(*(spots - ends[end // 2, 1 - end % 2]).T) < 0.5).any():
            leaders.append(short[end // 2])
    return leaders


def _could_be_a_leader(stroke: Stroke, metres: float) -> bool:
    if stroke.closed or stroke.arc or not 2 <= len(stroke.points) <= 3:
        return False
    return 0 < sum(map(math.dist, stroke.points, stroke.points[1:])) * metres <= _LONGEST_LEADER


def likely_dimensions(piping: Piping, labels: Sequence[Label], metres: float) -> Iterator[Run]:
    """The runs that would close a loop, and that have their length written beside them and no size."""
    lengths = [label for label in labels if _A_LENGTH.fullmatch(label.text.strip())]
    unsized = [run for run in piping.runs if run.size is None and run.length > 0]
    if not lengths or not unsized or len(piping.runs) == len(unsized):
        return
    points = np.array([(joint.x, joint.y) for joint in piping.joints])
    lines = Segments(points[[(run.start, run.end) for run in unsized]], np.arange(len(unsized)))
    reaches = np.array([2 * label.height * metres for label in lengths])
    near = lines.near(np.array([label.centre for label in lengths]) * metres, reaches)
    written = np.array([float(label.text.replace(",", ".")) for label in lengths])
    agrees = np.abs(lines.lengths[near.segment] - written[near.point]) <= NEAR_MISS
    suspects = {unsized[row].id for row in near.segment[agrees].tolist()}
    groups = Groups(len(piping.joints))
    for run in sorted(piping.runs, key=lambda run: run.id in suspects):
        if not groups.join(run.start, run.end) and run.id in suspects:
            yield run
