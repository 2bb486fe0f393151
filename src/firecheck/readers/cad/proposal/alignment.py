"""How far one plan lies from another on the sheet. A wrong answer would hang a floor on the wrong riser."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
import shapely
from shapely.affinity import translate

from firecheck.models.results.imported import Point
from firecheck.readers.drawn.risers import SAME_RISER

_SAME_OUTLINE = 0.98
_STANDS_ON = 0.9
"""The share of the larger outline that the two have in common, and that of the smaller."""
_MOST_RISERS = 12


class Landmarks(NamedTuple):
    """Of one plan, in metres."""

    outline: shapely.Polygon | None
    risers: Sequence[Point]


def shift_between(lower: Landmarks, upper: Landmarks) -> Point | None:
    """By their outlines if these are alike. Else by their risers, if only one way fits them best. Else None."""
    if lower.outline and upper.outline:
        shift = upper.outline.bounds[0] - lower.outline.bounds[0], upper.outline.bounds[1] - lower.outline.bounds[1]
        if _in_common(lower, upper, shift) >= _SAME_OUTLINE * max(lower.outline.area, upper.outline.area):
            return shift
    below = np.array(lower.risers[:_MOST_RISERS], float).reshape(-1, 2)
    above = np.array(upper.risers[:_MOST_RISERS], float).reshape(-1, 2)
    matched: dict[Point, int] = {}
    for foot, top in product(below, above):
        shift = float(top[0] - foot[0]), float(top[1] - foot[1])
        is_new = all(np.hypot(*np.subtract(shift, other)) > SAME_RISER for other in matched)
        if is_new and _could_stand(lower, upper, shift):
            gaps = np.linalg.norm((above - shift)[:, None] - below, axis=2)
            matched[shift] = int((gaps <= SAME_RISER).any(axis=1).sum())
    best = [shift for shift, count in matched.items() if count == max(matched.values())]
    return best[0] if len(best) == 1 else None


def _in_common(lower: Landmarks, upper: Landmarks, shift: Point) -> float:
    return float(translate(lower.outline, *shift).intersection(upper.outline).area)


def _could_stand(lower: Landmarks, upper: Landmarks, shift: Point) -> bool:
    if lower.outline is None or upper.outline is None:
        return True
    return bool(_in_common(lower, upper, shift) >= _STANDS_ON * min(lower.outline.area, upper.outline.area))
