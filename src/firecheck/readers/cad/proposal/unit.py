"""The unit of a drawing. Its header is often wrong, so it is weighed against how large things come out."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from statistics import median
from typing import NamedTuple

import numpy as np
import shapely

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.drawing_choices import METRES_IN
from firecheck.models.results.imported import Point
from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.label_text import read_label
from firecheck.readers.cad.segments import Segments
from firecheck.readers.cad.sheet import CadSheet
from firecheck.readers.drawn.coordinates import DrawingUnit

_RARITY = {"m": 0.0, "mm": 0.0, "in": 0.0, "cm": 1.0, "ft": 2.0}
_HEADER = 3.0
_FEET_AND_INCHES = 2.0
"""What each counts for a unit, on the scale of a measure's misfit."""
_SAMPLE = 300


class _Measure(NamedTuple):
    """Something as large as it is drawn, with its usual size in metres and the factor by which that varies."""

    drawn: float
    usual: float
    spread: float
    most: float
    """The most that it counts against a unit."""

    def misfit(self, metres: float) -> float:
        return min((math.log(self.drawn * metres / self.usual) / math.log(self.spread)) ** 2 / 2, self.most)


def likely_unit(sheet: CadSheet) -> tuple[DrawingUnit, Problem]:
    """With a note of its grounds."""
    place = Place(sheet.file)
    if unit := _by_written_lengths(sheet):
        return DrawingUnit(unit), Invalid("drawing-unit-by-lengths", unit=unit).at(place)
    measures = [measure for measure in _measures(sheet) if measure.drawn > 0]
    has_feet = any("'-" in label.text for label in sheet.labels)
    doubts = {}
    for name, metres in METRES_IN.items():
        doubts[name] = _RARITY[name] + sum(measure.misfit(metres) for measure in measures)
        doubts[name] -= _HEADER if name == sheet.unit else 0
        doubts[name] -= _FEET_AND_INCHES if has_feet and name in ("in", "ft") else 0
    unit = min(doubts, key=lambda name: doubts[name])
    if sheet.unit is None:
        return DrawingUnit(unit), Invalid("drawing-unit-by-sizes", unit=unit).at(place)
    code = "drawing-unit-by-header" if unit == sheet.unit else "drawing-unit-not-header"
    return DrawingUnit(unit), Invalid(code, unit=unit, stated=sheet.unit).at(place)


def _by_written_lengths(sheet: CadSheet) -> str | None:
    """Where several labels give the length of the line beside them."""
    labels = [label for label in sheet.labels if read_label(label.text).length]
    labels = labels[:: len(labels) // _SAMPLE + 1]
    if not labels:
        return None
    segments = Segments.of(sheet.strokes, 1.0)
    near = segments.near(np.array([label.centre for label in labels]), np.array([3 * label.height for label in labels]))
    written = np.array([read_label(label.text).length for label in labels], float)[near.point]
    votes: Counter[str] = Counter()
    for name, metres in METRES_IN.items():
        agrees = np.abs(segments.lengths[near.segment] * metres - written) <= 0.02 * written
        votes[name] = len(set(near.point[agrees].tolist()))
    (best, most), (_, next_most) = votes.most_common(2)
    return best if most >= max(3, 0.2 * len(labels), 3 * next_most) else None


def _measures(sheet: CadSheet) -> Iterator[_Measure]:
    centres, radius, is_named = _likeliest_sprinklers(sheet)
    cabinets = [insert.radius for insert in sheet.inserts if "hose" in hints_in(insert.block)]
    if cabinets:
        yield _Measure(median(cabinets), 0.45, 1.45, 5)
    if cabinets and not is_named:
        centres = []
    if len(centres) > 1:
        yield _Measure(_usual_gap(centres), 2.9, 1.35, 8 if is_named and len(centres) > 5 else 4)
    if centres:
        yield _Measure(radius, 0.13, 1.9, 5)
    heights = [label.height for label in sheet.labels if read_label(label.text).size]
    if heights := heights or [label.height for label in sheet.labels]:
        yield _Measure(median(heights), 0.18, 2.0, 4)
    swings = [stroke for stroke in sheet.strokes if stroke.arc and 80 <= stroke.arc.sweep <= 100]
    doors = [stroke.arc.radius for stroke in swings if stroke.arc and "architecture" in hints_in(stroke.layer)]
    if doors:
        yield _Measure(median(doors), 0.88, 1.3, 6)
    lines = [stroke for stroke in sheet.strokes if hints_in(stroke.layer) & {"fire", "pipe"} and not stroke.closed]
    if len(centres) < 6 and lines:
        yield _Measure(max(math.dist(stroke.points[0], stroke.points[-1]) for stroke in lines), 12, 2.5, 4)


def _likeliest_sprinklers(sheet: CadSheet) -> tuple[list[Point], float, bool]:
    """Their centres and radius, and whether a name speaks for them. With no such name, the commonest symbol."""
    classes: dict[tuple[str, str], list[tuple[Point, float]]] = defaultdict(list)
    for insert in sheet.inserts:
        classes[insert.block, insert.layer].append((insert.centre, insert.radius))
    in_symbols = {number for number, insert in enumerate(sheet.inserts) if len(classes[insert.block, insert.layer]) > 2}
    for stroke in sheet.strokes:
        if stroke.arc and stroke.closed and stroke.owner not in in_symbols:
            classes[f"{stroke.arc.radius:.3g}", stroke.layer].append((stroke.arc.centre, stroke.arc.radius))

    def likelihood(key: tuple[str, str]) -> tuple[bool, bool, int]:
        hints = hints_in(key[0]) | hints_in(key[1])
        is_possible = hints.isdisjoint(("fitting", "service", "architecture", "annotation", "hose", "valve"))
        is_named = len(classes[key]) > 2 and not hints.isdisjoint(("sprinkler", "fire"))
        return is_possible, is_named, len(classes[key])

    best = max(classes, key=likelihood, default=None)
    if best is None or not likelihood(best)[0]:
        return [], 0.0, False
    return [centre for centre, _ in classes[best]], median(radius for _, radius in classes[best]), likelihood(best)[1]


def _usual_gap(centres: Sequence[Point]) -> float:
    """From one to its nearest. Pairs that stand back to back do not count for much."""
    spots = shapely.points(np.array(centres))
    sample = spots[:: len(spots) // _SAMPLE + 1]
    _, gaps = shapely.STRtree(spots).query_nearest(sample, exclusive=True, all_matches=False, return_distance=True)
    return float(np.percentile(gaps, 65)) if len(gaps) else 0.0
