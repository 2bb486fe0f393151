"""What a sheet holds that its choices do not take, and that could matter."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np
import shapely

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.drawing_choices import Layers
from firecheck.models.records.record import keys_of
from firecheck.models.results.imported import DrawingQuestion
from firecheck.readers.cad.architecture.layer_names import role_of
from firecheck.readers.cad.chosen import ChosenSheet, inside
from firecheck.readers.cad.contacts import contacts_of
from firecheck.readers.cad.hints import hints_in
from firecheck.readers.cad.segments import NEAR_MISS, Segments
from firecheck.readers.cad.sheet import Stroke
from firecheck.readers.cad.symbols import PlacedSymbol, SymbolClass
from firecheck.readers.drawn.piping import OUTLETS

_MOSTLY = 0.5
_LONGEST_LEADER = 1.5
_ANOTHER_LEVEL = 0.5
"""Metres."""


def unlisted_symbols(sheet: ChosenSheet, windows: Sequence[shapely.Polygon]) -> Iterator[DrawingQuestion]:
    """A class that stands on the pipes, and is in none of the lists: a revision may have brought it."""
    symbols = []
    for window in windows:
        symbols += [symbol for symbol, role in sheet.symbols_in(window) if role == "other"]
    symbols = [symbol for symbol in symbols if sheet.choice_of(symbol.kind)[1] is None and symbol.may_be_a_device]
    if not symbols:
        return
    counts = Counter(symbol.kind for symbol in symbols)
    on_pipes: dict[SymbolClass, list[PlacedSymbol]] = defaultdict(list)
    for row in sorted(set(contacts_of(symbols, sheet.pipes).symbol.tolist())):
        on_pipes[symbols[row].kind].append(symbols[row])
    for kind, members in on_pipes.items():
        if len(members) >= _MOSTLY * counts[kind]:
            points = tuple(sheet.unit.as_drawn(*symbol.centre) for symbol in members)
            yield DrawingQuestion("symbol", "ignored", points=points, details={"name": kind.written})


def unlisted_layers(sheet: ChosenSheet, windows: Sequence[shapely.Polygon]) -> Iterator[DrawingQuestion]:
    """One that is named for walls, where walls are read; or for fire protection, with a line that ends on the pipes."""
    choices = sheet.choices
    listed = {name.casefold() for key in keys_of(Layers) for name in getattr(choices.layers, key)}
    listed |= {symbol.layer.casefold() for symbol in choices.ignored if symbol.layer and not symbol.block}
    suspects: dict[str, list[Stroke]] = defaultdict(list)
    for stroke in sheet.lines:
        if stroke.layer.casefold() not in listed and _could_matter(stroke.layer, bool(choices.layers.walls)):
            suspects[stroke.layer].append(stroke)
    for layer, strokes in sorted(suspects.items()):
        lines = Segments.of(strokes, sheet.metres)
        ends = lines.only(lines.lengths > _LONGEST_LEADER).ends.reshape(-1, 2)
        if role_of(layer) != "walls":
            ends = ends[np.unique(sheet.pipes.near(ends, NEAR_MISS).point)]
        rows = sorted({row for window in windows for row in inside(window, ends)})
        if rows:
            points = tuple(sheet.unit.as_drawn(*ends[row].tolist()) for row in rows[:4])
            yield DrawingQuestion("layer", "ignored", points=points, details={"name": layer})


@cache
def _could_matter(layer: str, reads_walls: bool) -> bool:
    hints = hints_in(layer)
    is_fire = "fire" in hints and hints.isdisjoint(("service", "architecture", "annotation", "fitting", "not-pipe"))
    return is_fire or (reads_walls and role_of(layer) == "walls")


def outlets_outside(sheet: ChosenSheet, windows: Sequence[shapely.Polygon]) -> Iterator[DrawingQuestion]:
    """Those that are in no plan, and are not a legend's."""
    outlets = [symbol for symbol, role in sheet.symbols if role in OUTLETS]
    within = {row for window in windows for row in inside(window, [symbol.centre for symbol in outlets])}
    outside = [symbol for row, symbol in enumerate(outlets) if row not in within]
    samples = sheet.captions.of_symbols(outside) if outside else {}
    points = tuple(
        sheet.unit.as_drawn(*(symbol.head or symbol.centre)) for row, symbol in enumerate(outside) if row not in samples
    )
    if points:
        yield DrawingQuestion("outside", "plans", points=points)


def notes_on(sheet: ChosenSheet, left_out: Counter[str]) -> Iterator[Problem]:
    """An entity that was not read on a layer of pipes or labels keeps the project from complying."""
    cad = sheet.sheet
    place = Place(cad.file)
    yield from cad.notes
    if cad.external:
        yield Invalid("drawing-external", names=", ".join(cad.external)).at(place)
    layers = sheet.choices.layers
    chosen = {layer.casefold() for layer in (*layers.pipes, *layers.labels)}
    on_chosen: Counter[str] = Counter()
    elsewhere: Counter[str] = Counter()
    for (kind, layer), count in cad.unread.items():
        (on_chosen if layer.casefold() in chosen else elsewhere)[kind] += count
    if on_chosen:
        yield Invalid("drawing-doubt-unread", kinds=_counted(on_chosen)).at(place)
    if elsewhere:
        yield Invalid("drawing-unread", kinds=_counted(elsewhere)).at(place)
    for reason, count in sorted((+left_out).items()):
        yield Invalid(f"drawing-left-out-{reason}", count=count).at(place)
    levels = Counter(round(stroke.z * sheet.metres / _ANOTHER_LEVEL) for stroke in sheet.pipe_strokes)
    if levels and max(levels.values()) < 0.9 * levels.total():
        yield Invalid("drawing-has-heights").at(place)


def _counted(kinds: Counter[str]) -> str:
    return ", ".join(f"{count} {kind}" for kind, count in kinds.most_common())
