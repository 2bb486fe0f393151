"""A sheet, with its layers and symbols taken for what the choices say."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import shapely

from firecheck.models.project.drawing_choices import DrawingChoices
from firecheck.models.results.imported import Point
from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.legend import Captions
from firecheck.readers.cad.segments import Segments
from firecheck.readers.cad.sheet import Stroke
from firecheck.readers.cad.size_labels import SizeLabel, size_labels
from firecheck.readers.cad.symbols import ChosenSymbol, PlacedSymbol, Role, SortedSheet, SymbolClass
from firecheck.readers.drawn.coordinates import DrawingUnit

_LISTS: dict[str, Role] = {
    "sprinklers": "sprinkler",
    "hoses": "hose",
    "valves": "valve",
    "risers": "riser",
    "ignored": "other",
}


def inside(window: shapely.Polygon, points: Sequence[Point] | np.ndarray) -> list[int]:
    """The positions of those that are."""
    spots = np.array(points, float).reshape(-1, 2)
    return list(np.flatnonzero(shapely.intersects_xy(window, spots[:, 0], spots[:, 1])).tolist())


class ChosenSheet:
    """Windows are in metres."""

    def __init__(self, sorted_sheet: SortedSheet, choices: DrawingChoices, unit: DrawingUnit) -> None:
        self.sheet = sorted_sheet.sheet
        self.choices = choices
        self.unit = unit
        self.metres = unit.metres
        self.lines = sorted_sheet.lines
        self._chosen: dict[SymbolClass, tuple[Role, int | None]] = {}
        self.pipe_strokes = self._lines_on(choices.layers.pipes)
        self.symbols = [ChosenSymbol(symbol, self._role(symbol)) for symbol in sorted_sheet.symbols]

    def _lines_on(self, layers: Sequence[str]) -> list[Stroke]:
        names = {layer.casefold() for layer in layers}
        return [stroke for stroke in self.lines if stroke.layer.casefold() in names]

    def choice_of(self, kind: SymbolClass) -> tuple[Role, int | None]:
        """What a class is taken for, and its position in that list. One that no list has is `other`, and has none."""
        if kind not in self._chosen:
            self._chosen[kind] = "other", None
            closest = -1
            for key, role in _LISTS.items():
                for number, symbol in enumerate(getattr(self.choices, key)):
                    exactness = (symbol.layer is not None) + (symbol.radius is not None)
                    if kind.is_named_by(symbol) and exactness > closest:
                        self._chosen[kind], closest = (role, number), exactness
        return self._chosen[kind]

    def _role(self, symbol: PlacedSymbol) -> Role:
        role, number = self.choice_of(symbol.kind)
        if role == "other" and "reducer" in hints_in(symbol.kind.block or ""):
            return "reducer"
        if number is None:
            return "rise" if symbol.is_rise else "other"
        is_left_out = any(self.is_at(symbol, point) for point in self.choices.apart)
        return "other" if is_left_out else role

    def is_at(self, symbol: PlacedSymbol, point: Sequence[float]) -> bool:
        return math.dist(symbol.head or symbol.centre, self.unit.in_metres(point)) <= max(symbol.radius, 0.05)

    def symbols_in(self, window: shapely.Polygon) -> list[ChosenSymbol]:
        return [self.symbols[row] for row in inside(window, self._centres)]

    @cached_property
    def _centres(self) -> np.ndarray:
        return np.array([symbol.centre for symbol, _ in self.symbols], float)

    @cached_property
    def pipes(self) -> Segments:
        return Segments.of(self.pipe_strokes, self.metres)

    def pipe_strokes_in(self, window: shapely.Polygon) -> list[Stroke]:
        """Those that have an end in it."""
        rows = {row // 2 for row in inside(window, self._pipe_ends)}
        return [self.pipe_strokes[row] for row in sorted(rows)]

    @cached_property
    def _pipe_ends(self) -> np.ndarray:
        ends = [stroke.points[end] for stroke in self.pipe_strokes for end in (0, -1)]
        return np.array([self.unit.in_metres(point) for point in ends], float)

    def size_labels_in(self, window: shapely.Polygon) -> list[SizeLabel]:
        labels = self._size_labels
        return [
            labels[row] for row in inside(window, [label.tips[0] if label.tips else label.centre for label in labels])
        ]

    @cached_property
    def _size_labels(self) -> list[SizeLabel]:
        layers = {layer.casefold() for layer in self.choices.layers.labels}
        labels = [label for label in self.sheet.labels if label.layer.casefold() in layers]
        return size_labels(labels, self.metres, self.choices.label_sizes)

    @cached_property
    def leader_strokes(self) -> list[Stroke]:
        """The lines on the layers of labels."""
        pipe_layers = {layer.casefold() for layer in self.choices.layers.pipes}
        return self._lines_on([layer for layer in self.choices.layers.labels if layer.casefold() not in pipe_layers])

    @cached_property
    def captions(self) -> Captions:
        return Captions(self.sheet.labels, self.metres)
