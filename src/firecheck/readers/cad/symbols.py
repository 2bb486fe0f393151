"""Tells the symbols of a sheet from its lines: small blocks, and loose circles and outlines."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
import shapely

from firecheck.models.project.drawing_choices import Symbol
from firecheck.models.results.imported import Point
from firecheck.readers.cad.exploded import strokes_within, with_small_rings_closed
from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.segments import NEAR_MISS, Floats, near_one_another, pairs_within
from firecheck.readers.cad.sheet import CadSheet, Insert, Stroke
from firecheck.readers.drawn.piping import DeviceKind

Role = DeviceKind | Literal["other"]
LARGEST_SYMBOL = 1.2
"""Metres, from its centre. A larger block is part of the drawing, and is opened."""
_LARGEST_OUTLINE = 0.8
_LARGEST_RISE = 0.35
_SAME_RADIUS = 0.04


class SymbolClass(NamedTuple):
    """Symbols that are taken for the same thing. Loose ones have a radius, in the drawing's unit, and no block."""

    block: str | None
    layer: str
    radius: float | None = None

    @property
    def name(self) -> str:
        return self.block or self.layer

    @property
    def written(self) -> str:
        """As the choices would have it."""
        if self.block:
            return f"block: {self.block}, layer: {self.layer}"
        return f"layer: {self.layer}, radius: {self.radius:.10g}"

    def is_named_by(self, symbol: Symbol) -> bool:
        same_block = (symbol.block or "").casefold() == (self.block or "").casefold()
        same_layer = symbol.layer is None or symbol.layer.casefold() == self.layer.casefold()
        if symbol.radius is None or self.radius is None:
            return same_block and same_layer
        return same_block and same_layer and math.isclose(symbol.radius, self.radius, rel_tol=_SAME_RADIUS)


@dataclass(slots=True)
class PlacedSymbol:
    """One symbol, in metres."""

    handle: str
    kind: SymbolClass
    at: Point
    """Where its block is inserted, if that is on or beside it; else its centre."""
    centre: Point
    radius: float
    strokes: Sequence[Stroke]
    text: str = ""
    """That which is written inside it."""
    head: Point | None = None
    """The circle at the end of its hose, if it is a flexible drop."""
    is_rise: bool = False
    """Whether it is the open arc that marks a rise or a drop."""

    @property
    def may_be_a_device(self) -> bool:
        """Unless it is a loose outline with corners, or its names say that it is something else."""
        hints = hints_in(self.kind.layer) | hints_in(self.kind.block or "")
        is_foreign = not hints.isdisjoint(("service", "architecture", "annotation", "fitting"))
        is_named = not hints_in(self.kind.block or "").isdisjoint(("sprinkler", "hose", "valve", "riser"))
        return is_named or (not is_foreign and bool(self.kind.block or self.strokes[0].arc))

    @property
    def reach(self) -> float:
        """How far from its centre a pipe may stop."""
        return 1.3 * self.radius + NEAR_MISS


class ChosenSymbol(NamedTuple):
    """A symbol, and what it is taken for."""

    symbol: PlacedSymbol
    role: Role


def reaches_of(symbols: Sequence[PlacedSymbol]) -> Floats:
    return np.array([symbol.reach for symbol in symbols], float)


class SortedSheet:
    """A sheet whose unit is known."""

    def __init__(self, sheet: CadSheet, metres: float) -> None:
        self.sheet = sheet
        self.metres = metres
        self.symbols: list[PlacedSymbol] = []
        self.lines: list[Stroke] = []
        """The strokes that are part of no symbol."""
        holder = self._holders()
        strokes: dict[int, list[Stroke]] = defaultdict(list)
        loose = []
        for stroke in sheet.strokes:
            symbol = None if stroke.owner is None else holder[stroke.owner]
            if symbol is None:
                loose.append(stroke)
            else:
                strokes[symbol].append(stroke)
        self._sort_loose(with_small_rings_closed(loose, metres))
        for number, held in strokes.items():
            self._add_block(sheet.inserts[number], held)
        self._add_texts()

    def _sort_loose(self, strokes: Sequence[Stroke]) -> None:
        """A small outline is a symbol, with whatever is drawn across it or filled inside it."""
        outlines = []
        lines = []
        for stroke in strokes:
            centre, radius = _circle_around([stroke]) if stroke.closed else (stroke.points[0], math.inf)
            if 0 < radius * self.metres <= _LARGEST_OUTLINE:
                outlines.append((stroke, centre, radius))
            else:
                lines.append(stroke)
        parts = strokes_within(lines, outlines)
        self.lines = [stroke for number, stroke in enumerate(lines) if number not in parts]
        fills = _fills_among([stroke for stroke, _, _ in outlines], NEAR_MISS / self.metres)
        for number, (stroke, centre, radius) in enumerate(outlines):
            if number not in fills:
                kind = SymbolClass(None, stroke.layer, float(f"{radius:.3g}" if stroke.arc else f"{radius:.2g}"))
                at = self._in_metres(centre)
                self.symbols.append(PlacedSymbol(stroke.handle, kind, at, at, radius * self.metres, [stroke]))

    def _add_texts(self) -> None:
        """Only what is written inside a symbol, as in a tag. An attribute beside it says nothing of its kind."""
        labels = self.sheet.labels
        centres = np.array([symbol.centre for symbol in self.symbols], float).reshape(-1, 2)
        halves = np.array([0.6 * symbol.radius for symbol in self.symbols], float)[:, None]
        spots = shapely.points(np.array([label.centre for label in labels], float).reshape(-1, 2) * self.metres)
        inside = pairs_within(shapely.box(*(centres - halves).T, *(centres + halves).T), shapely.STRtree(spots), None)
        for symbol, label in zip(*(column.tolist() for column in inside), strict=True):
            if labels[label].width * self.metres <= 3 * self.symbols[symbol].radius:
                self.symbols[symbol].text = f"{self.symbols[symbol].text} {labels[label].text}".strip()

    def _holders(self) -> list[int | None]:
        """For each insert, the outermost one around it that is a symbol."""
        inserts = self.sheet.inserts
        ringed = self._ringed_symbols()
        holder: list[int | None] = []
        for number, insert in enumerate(inserts):
            outer = None if insert.owner is None else holder[insert.owner]
            is_symbol = insert.radius * self.metres <= LARGEST_SYMBOL or number in ringed
            holder.append(number if outer is None and is_symbol else outer)
        return holder

    def _ringed_symbols(self) -> set[int]:
        """The blocks that are large only for the circle that shows what they cover."""
        inserts = self.sheet.inserts
        largest = LARGEST_SYMBOL / self.metres
        ringed = set()
        sprawling = set()
        for stroke in self.sheet.strokes:
            if stroke.owner is None or inserts[stroke.owner].radius <= largest:
                continue
            at = inserts[stroke.owner].at
            if stroke.arc and stroke.arc.radius > largest and math.dist(stroke.arc.centre, at) < largest:
                ringed.add(stroke.owner)
            elif stroke.owner not in sprawling and any(math.dist(point, at) > largest for point in stroke.points):
                sprawling.add(stroke.owner)
        for insert in inserts:
            if insert.owner in ringed and math.dist(insert.centre, inserts[insert.owner].at) > largest:
                sprawling.add(insert.owner)
        return ringed - sprawling

    def _in_metres(self, point: Point) -> Point:
        return point[0] * self.metres, point[1] * self.metres

    def _add_block(self, insert: Insert, strokes: list[Stroke]) -> None:
        centre, radius = insert.centre, insert.radius
        largest = LARGEST_SYMBOL / self.metres
        if radius > largest:
            strokes = [stroke for stroke in strokes if not (stroke.arc and stroke.arc.radius > largest)]
            centre, radius = _circle_around(strokes) if strokes else (insert.at, 0.1 / self.metres)
        at = insert.at if math.dist(insert.at, centre) <= 2 * radius else centre
        kind = SymbolClass(insert.block, insert.layer)
        symbol = PlacedSymbol(
            insert.handle, kind, self._in_metres(at), self._in_metres(centre), radius * self.metres, strokes
        )
        arcs = [stroke.arc for stroke in strokes if stroke.arc and not stroke.closed]
        if arcs and len(arcs) == len(strokes) and arcs[0].radius * self.metres <= _LARGEST_RISE:
            symbol.is_rise = True
            symbol.at = symbol.centre = self._in_metres(arcs[0].centre)
            symbol.radius = arcs[0].radius * self.metres
        elif len(strokes) > 1:
            symbol.head = self._head_of(strokes, at)
        self.symbols.append(symbol)

    def _head_of(self, strokes: Sequence[Stroke], at: Point) -> Point | None:
        """Where a curve leads from the insertion point to a circle that is well clear of it."""
        if not any(stroke.is_curve or (stroke.arc and not stroke.closed) for stroke in strokes):
            return None
        circles = [stroke.arc for stroke in strokes if stroke.arc and stroke.closed]
        farthest = max(circles, key=lambda circle: math.dist(circle.centre, at), default=None)
        if farthest and math.dist(farthest.centre, at) > 2.5 * farthest.radius:
            return self._in_metres(farthest.centre)
        return None


def _fills_among(outlines: Sequence[Stroke], margin: float) -> set[int]:
    """The positions of those with corners that lie within a larger one of their layer."""
    numbers = [number for number, stroke in enumerate(outlines) if stroke.arc is None and len(stroke.points) > 2]
    shapes = np.array([shapely.MultiPoint(outlines[number].points).convex_hull for number in numbers], object)
    fills = set()
    for pair in near_one_another(shapes, 0):
        inner, outer = sorted(pair, key=lambda row: shapes[row].area)
        is_one_layer = outlines[numbers[inner]].layer == outlines[numbers[outer]].layer
        if is_one_layer and shapes[outer].buffer(margin).contains(shapes[inner]):
            fills.add(numbers[inner])
    return fills


def _circle_around(strokes: Sequence[Stroke]) -> tuple[Point, float]:
    if len(strokes) == 1 and strokes[0].arc:
        return strokes[0].arc.centre, strokes[0].arc.radius
    points = [point for stroke in strokes for point in stroke.points]
    centre = sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)
    return centre, max(math.dist(centre, point) for point in points)
