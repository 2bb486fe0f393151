"""The labels of a sheet that give a size, and the pipe that each one belongs to."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from firecheck.models.results.imported import Point
from firecheck.readers.cad.label_text import LabelText, read_label
from firecheck.readers.cad.segments import NEAR_MISS, Segments, cross, other_end
from firecheck.readers.cad.sheet import Label, Stroke

_CLOSE = 1.6
_REACH = 5
"""How far from its pipe a label usually is, and may be, in heights of its letters."""
_ACROSS = 1.3
"""How many times as far a pipe seems if the label is not written along it."""
_FARTHEST = 3.0
_AT_A_TIP = 0.25
"""Metres."""


class SizeLabel(NamedTuple):
    """A label with what it says, in metres."""

    label: Label
    written: LabelText
    centre: Point
    height: float
    tips: Sequence[Point]


def size_labels(labels: Iterable[Label], metres: float, meanings: Mapping[str, float]) -> list[SizeLabel]:
    """Also those whose size cannot be read. `meanings` gives the size of such a text."""
    by_layer: dict[str, list[SizeLabel]] = defaultdict(list)
    bare: dict[str, list[float | None]] = defaultdict(list)
    for label in labels:
        written = read_label(label.text)
        meant = meanings.get(written.unread) or meanings.get(label.text.strip())
        if meant:
            written = written._replace(size=meant, unread="", is_bare=False)
        if written.is_bare:
            bare[label.layer].append(written.size)
        if written.size or written.unread:
            centre = label.centre[0] * metres, label.centre[1] * metres
            tips = [(x * metres, y * metres) for x, y in label.tips]
            by_layer[label.layer].append(SizeLabel(label, written, centre, label.height * metres, tips))
    sized = []
    for layer, on_layer in by_layer.items():
        takes_bare = _are_sizes(bare[layer])
        sized += [label for label in on_layer if takes_bare or not label.written.is_bare]
    return sized


def _are_sizes(numbers: Sequence[float | None]) -> bool:
    """Bare numbers are sizes if nearly all on their layer could be, and they repeat as the numbers of nodes do not.

    One number alone may mark a revision.
    """
    sizes = [size for size in numbers if size]
    return len(set(sizes)) > 1 and len(sizes) >= 0.95 * len(numbers) and len(sizes) >= max(3 * len(set(sizes)), 6)


def with_drawn_leaders(
    labels: Sequence[SizeLabel], strokes: Sequence[Stroke], pipes: Segments, metres: float
) -> tuple[list[SizeLabel], set[int]]:
    """A plain line on a label's layer, from beside it to a pipe, is its leader. Gives also the positions of those."""
    numbers = [number for number, stroke in enumerate(strokes) if not stroke.closed and len(stroke.points) <= 4]
    with_leaders = list(labels)
    used: set[int] = set()
    if not numbers or not labels:
        return with_leaders, used
    ends = np.array([(strokes[number].points[0], strokes[number].points[-1]) for number in numbers]) * metres
    on_a_pipe = set(pipes.near(ends, NEAR_MISS).point.tolist())
    tails = []
    for end in sorted(on_a_pipe):
        points = strokes[numbers[end // 2]].points
        past_the_tip = points[:-1] if end % 2 else points[1:]
        if other_end(end) not in on_a_pipe:
            tails += [(end, point) for point in past_the_tip]
    reach = 3 * max(label.height for label in labels)
    near = _baselines(labels, metres).near(np.array([point for _, point in tails], float) * metres, reach)
    for row in np.argsort(near.distance, kind="stable").tolist():
        end, _ = tails[near.point[row]]
        label = with_leaders[near.segment[row]]
        is_beside = near.distance[row] <= label.height * (2.5 + label.label.text.count("\n"))
        if numbers[end // 2] not in used and is_beside and strokes[numbers[end // 2]].layer == label.label.layer:
            used.add(numbers[end // 2])
            x, y = ends[end // 2, end % 2]
            with_leaders[near.segment[row]] = label._replace(tips=[*label.tips, (x, y)])
    return with_leaders, used


def _baselines(labels: Sequence[SizeLabel], metres: float) -> Segments:
    """A line through the middle of each."""
    centres = np.array([label.centre for label in labels], float)
    angles = np.radians([label.label.angle for label in labels])
    halves = np.array([label.label.width * metres / 2 for label in labels])[:, None]
    steps = np.stack([np.cos(angles), np.sin(angles)], axis=1) * halves
    return Segments(np.stack([centres - steps, centres + steps], axis=1), np.arange(len(labels)))


class Match(NamedTuple):
    """A label and its pipe, by their positions."""

    label: int
    pipe: int
    has_its_length: bool
    """Whether the label also gives a length, and that is the pipe's."""


def matches(labels: Sequence[SizeLabel], pipes: Segments, is_main: np.ndarray, metres: float) -> list[Match]:
    """A leader decides. Else the pipe that is nearest, that the text runs along, and that is as long as it says.

    The largest size goes to a pipe that is no main only if it is written close along it.
    """
    matched = []
    tips = [(number, tip) for number, label in enumerate(labels) for tip in label.tips]
    near = pipes.near(np.array([tip for _, tip in tips], float), _AT_A_TIP)
    for row in np.unique(near.point, return_index=True)[1].tolist():
        matched.append(Match(tips[near.point[row]][0], int(near.segment[row]), has_its_length=False))
    if labels:
        matched += [match for match in _by_nearness(labels, pipes, is_main, metres) if not labels[match.label].tips]
    return matched


def _by_nearness(labels: Sequence[SizeLabel], pipes: Segments, is_main: np.ndarray, metres: float) -> list[Match]:
    baselines = _baselines(labels, metres)
    heights = np.maximum([label.height for label in labels], 0.02)
    lengths = np.array([label.written.length or math.nan for label in labels])
    sizes = np.array([label.written.size or 0.0 for label in labels])
    is_bare = np.array([label.written.is_bare for label in labels])
    centres = np.array([label.centre for label in labels], float)
    near = pipes.near(centres, np.minimum(_REACH * heights + baselines.lengths / 2, _FARTHEST))
    label, pipe = near.point, near.segment
    is_along = np.abs((baselines.directions[label] * pipes.directions[pipe]).sum(axis=1)) > 0.95
    aside = np.abs(cross(pipes.directions[pipe], centres[label] - pipes.starts[pipe]))
    is_beside = near.distance - aside <= 0.1 * heights[label]
    from_the_text = np.where(is_along, near.distance, np.maximum(near.distance - baselines.lengths[label] / 4, 0))
    has_its_length = np.abs(pipes.lengths[pipe] - lengths[label]) <= NEAR_MISS + 0.01 * lengths[label]
    remoteness = from_the_text / heights[label]
    is_plain = has_its_length | (is_along & is_beside & (remoteness <= _CLOSE))
    is_largest = (sizes[label] == sizes.max()) & (sizes.max() > sizes[sizes > 0].min(initial=math.inf))
    needs_to_be_plain = is_bare[label] | (is_largest & ~is_main[pipe])
    score = np.where(is_along, remoteness, _ACROSS * remoteness + _CLOSE) + 1.0 * ~is_beside - _REACH * has_its_length
    rows = np.flatnonzero((remoteness <= _REACH) & (is_plain | ~needs_to_be_plain))
    rows = rows[np.lexsort((score[rows], label[rows]))]
    best = rows[np.unique(label[rows], return_index=True)[1]]
    return [Match(int(label[row]), int(pipe[row]), bool(has_its_length[row])) for row in best.tolist()]
