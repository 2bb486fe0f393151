"""The ruling lines of a page, and the cell that they draw around a point."""

from dataclasses import dataclass

import numpy as np

from firecheck.readers.calculations.documents.native import Flags, Floats

_SAME_LINE = 2.5
"""Lines closer than this, side by side or end to end, are one."""
_SHORTEST = 5.0
_MOST_LINES = 600
"""More than this, in either direction, make a drawing."""


@dataclass
class Rulings:
    """Each line is its position, its start and its end. They are sorted by position."""

    upright: Floats
    level: Floats

    def stand_between(self, lefts: Floats, rights: Floats, heights: Floats) -> Flags:
        x, top, bottom = self.upright.T[:, :, None]
        return np.asarray(((x > lefts) & (x < rights) & (top < heights) & (bottom > heights)).any(axis=0))

    def cells_around(self, lefts: Floats, rights: Floats, heights: Floats) -> tuple[Floats, Flags]:
        """The left, right, top and bottom of the cell around each stretch, and whether it is in a ruled table.

        A side with no line is infinitely far. A frame around the page makes no table.
        """
        x, start, end = self.upright.T[:, :, None]
        is_beside = (start < heights) & (end > heights)
        left = np.where(is_beside & (x <= lefts), x, -np.inf).max(axis=0)
        right = np.where(is_beside & (x >= rights), x, np.inf).min(axis=0)
        is_side = is_beside & ((x == left) | (x == right))
        top = np.where(is_side, start, np.inf).min(axis=0)
        bottom = np.where(is_side, end, -np.inf).max(axis=0)
        y, start, end = self.level.T[:, :, None]
        middles = (lefts + rights) / 2
        is_across = (start < middles) & (end > middles) & (y > top - _SAME_LINE) & (y < bottom + _SAME_LINE)
        above = np.where(is_across & (y < heights), y, -np.inf).max(axis=0, initial=-np.inf)
        below = np.where(is_across & (y >= heights), y, np.inf).min(axis=0, initial=np.inf)
        top = np.where(np.isfinite(above), above, top)
        bottom = np.where(np.isfinite(below), below, bottom)
        return np.column_stack((left, right, top, bottom)), (is_beside.sum(axis=0) >= 3) & is_side.any(axis=0)


def rulings_of(boxes: Floats) -> Rulings:
    """From the left, top, right and bottom of each thin thing that is drawn."""
    left, top, right, bottom = boxes.T
    is_upright = bottom - top > right - left
    upright = _joined(np.column_stack(((left + right) / 2, top, bottom))[is_upright])
    level = _joined(np.column_stack(((top + bottom) / 2, left, right))[~is_upright])
    if max(len(upright), len(level)) > _MOST_LINES:
        return Rulings(upright[:0], level[:0])
    x, top, bottom = upright.T[:, :, None]
    y, left, right = level.T
    meets = (x > left - _SAME_LINE) & (x < right + _SAME_LINE) & (y > top - _SAME_LINE) & (y < bottom + _SAME_LINE)
    return Rulings(upright, level[meets.any(axis=0)])  # the others underline, or rule a table that has no uprights


def _joined(pieces: Floats) -> Floats:
    """Many programs draw a line cell by cell."""
    pieces = np.clip(pieces[pieces[:, 2] - pieces[:, 1] > _SAME_LINE], -1e5, 1e5)
    if not len(pieces):
        return pieces
    pieces = pieces[np.argsort(pieces[:, 0])]
    is_further = np.diff(pieces[:, 0], prepend=-np.inf) > _SAME_LINE
    tracks = np.cumsum(is_further) - 1
    positions = pieces[is_further, 0][tracks]
    order = np.lexsort((pieces[:, 1], tracks))
    offsets = tracks * 1e6  # which lays the tracks end to end, far apart
    starts = pieces[order, 1] + offsets
    reaches = np.maximum.accumulate(pieces[order, 2] + offsets)
    firsts = np.flatnonzero(starts > np.append(-np.inf, reaches[:-1]) + _SAME_LINE)
    lasts = np.append(firsts[1:], len(pieces)) - 1
    lines = np.column_stack((positions[firsts], starts[firsts] - offsets[firsts], reaches[lasts] - offsets[firsts]))
    return np.asarray(lines[lines[:, 2] - lines[:, 1] > _SHORTEST])
