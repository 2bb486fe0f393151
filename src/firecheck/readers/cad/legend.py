"""The words that are written beside symbols and lines, as a legend has them."""

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.sheet import Label
from firecheck.readers.cad.symbols import PlacedSymbol

_TELLING = frozenset(("fire", "pipe", "sprinkler", "hose", "riser", "valve", "service", "fitting"))
_FARTHEST = 10
"""From a sample to the start of its text, in heights of the letters."""


class Captions:
    """The texts that name something, each with the strip before it in which a legend's sample would stand."""

    def __init__(self, labels: Sequence[Label], metres: float) -> None:
        self.labels = [label for label in labels if len(label.text) > 2 and hints_in(label.text) & _TELLING]
        self._tree = shapely.STRtree([_strip_before(label, metres) for label in self.labels])

    def of_symbols(self, symbols: Sequence[PlacedSymbol]) -> dict[int, Label]:
        """By the position of each symbol that has one."""
        return self.of_points(np.array([symbol.centre for symbol in symbols], float))

    def is_in_a_list(self, caption: Label) -> bool:
        """Whether another caption starts just over or under it."""
        x, y = _start_of(caption)
        starts = (_start_of(label) for label in self.labels if label is not caption)
        return any(
            abs(x - other_x) <= 2 * caption.height and 0 < abs(y - other_y) <= _FARTHEST * caption.height
            for other_x, other_y in starts
        )

    def of_points(self, points: np.ndarray) -> dict[int, Label]:
        if not self.labels:
            return {}
        spots = shapely.points(points.reshape(-1, 2))
        point, strip = self._tree.query(spots, "intersects")
        order = np.argsort(-shapely.distance(spots[point], shapely.centroid(self._tree.geometries[strip])))
        return {
            row: self.labels[number] for row, number in zip(point[order].tolist(), strip[order].tolist(), strict=True)
        }


def _start_of(label: Label) -> tuple[float, float]:
    """In the text's own axes."""
    dx, dy = math.cos(math.radians(label.angle)), math.sin(math.radians(label.angle))
    x, y = label.centre
    return x * dx + y * dy - label.width / 2, y * dx - x * dy


def _strip_before(label: Label, metres: float) -> shapely.Polygon:
    return shapely.Polygon([(x * metres, y * metres) for x, y in _corners(label)])


def _corners(label: Label) -> Iterator[tuple[float, float]]:
    dx, dy = math.cos(math.radians(label.angle)), math.sin(math.radians(label.angle))
    start = label.height - label.width / 2
    half = label.height * (1.2 + 0.7 * label.text.count("\n"))
    far = start - _FARTHEST * label.height
    for along, across in ((far, -half), (start, -half), (start, half), (far, half)):
        yield label.centre[0] + along * dx - across * dy, label.centre[1] + along * dy + across * dx
