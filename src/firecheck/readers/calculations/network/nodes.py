"""Puts the figures of each row at the nodes that they are of, and works out the elevations that are not printed."""

from collections import Counter
from collections.abc import Iterator
from itertools import product
from typing import Literal, NamedTuple

from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.printed import PrintedFigure
from firecheck.models.unit_definitions import WATER_WEIGHT
from firecheck.readers.calculations.proof.intervals import interval_of
from firecheck.readers.calculations.worksheet import NODE_KEYS, Figures, SheetNode, SheetPipe, Worksheet

_End = Literal["downstream", "upstream"]


class Arrangement(NamedTuple):
    """Which end of its pipe a lone column of pressures or elevations is of, and which way a climb is counted."""

    pressure: _End = "downstream"
    elevation: Literal["downstream", "upstream", "climb"] = "downstream"
    climb: Literal["listed", "with-flow", "against-listed", "against-flow"] = "listed"


def arrangements(sheet: Worksheet) -> Iterator[Arrangement]:
    """Those that make a difference to this sheet, the usual one first."""
    usual = Arrangement()
    pressures: list[_End] = [usual.pressure]
    if sheet.prints("pressure") and not sheet.prints("to_pressure"):
        pressures.append("upstream")
    elevations = [usual.elevation]
    if sheet.prints("elevation") and not sheet.prints("to_elevation"):
        elevations += ["upstream", "climb"]
    for pressure, elevation in product(pressures, elevations):
        yield Arrangement(pressure, elevation)
        if elevation == "climb" or sheet.prints("rise") or sheet.prints("elevation_pressure"):
            for climb in ("with-flow", "against-listed", "against-flow"):
                yield Arrangement(pressure, elevation, climb)


def order_the_pairs(sheet: Worksheet, warnings: list[Problem]) -> None:
    """Two columns for the two ends may stand in either order. The right one gives each node one figure."""
    for key in ("elevation", "pressure"):
        second = f"to_{key}"
        if not sheet.prints(second):
            continue
        as_listed, exchanged = _different_figures(sheet, key, second), _different_figures(sheet, second, key)
        if exchanged < as_listed:
            _exchange(sheet, key, second)
        printings = sum(len(pipe.row.figures.keys() & {key, second}) for pipe in sheet.pipes)
        if printings > len(sheet.pipes_at()) + 2 and min(as_listed, exchanged) == printings:
            dropped = [pipe.row.figures.pop(second) for pipe in sheet.pipes if second in pipe.row.figures]
            warnings.append(Invalid("calculation-doubt-pair").at(dropped[0].place))


def _exchange(sheet: Worksheet, key: str, other: str) -> None:
    for pipe in sheet.pipes:
        figures = pipe.row.figures
        exchanged = {key: figures.pop(other, None), other: figures.pop(key, None)}
        figures.update({name: figure for name, figure in exchanged.items() if figure})


def _different_figures(sheet: Worksheet, of_first: str, of_second: str) -> int:
    printed = set()
    for pipe in sheet.pipes:
        for node, key in ((pipe.first, of_first), (pipe.second, of_second)):
            if key in pipe.row.figures:
                printed.add((node, pipe.row.value(key)))
    return len(printed)


def place_figures(sheet: Worksheet, arrangement: Arrangement) -> None:
    """The pipes must have their directions."""
    sheet.nodes = {name: SheetNode(name, pipes[0].row.place) for name, pipes in sheet.pipes_at().items()}
    for name, row in sheet.node_rows:
        if node := sheet.nodes.get(name):
            node.figures = {key: row.figures[key] for key in NODE_KEYS if key in row.figures} | node.figures
            node.place, node.words, node.is_listed = row.place, f"{node.words} {row.words}", True
    is_listed_with_flow = 2 * sum(pipe.runs_as_listed for pipe in sheet.pipes) > len(sheet.pipes)
    paired = {key for key in ("elevation", "pressure") if sheet.prints(f"to_{key}")}
    for pipe in sheet.pipes:
        _place_row(pipe, arrangement, paired)
        pipe.climb = _climb(pipe, arrangement, is_listed_with_flow)
        node = sheet.nodes[pipe.downstream]
        node.words = f"{node.words} {pipe.row.text('notes')} {pipe.row.text('fittings')}"
        if not node.is_listed and not node.figures:
            node.place = pipe.row.place
        node.figures = pipe.at_downstream | node.figures
    if sheet.results and "pressure" in sheet.results.figures:
        sheet.nodes[sheet.feed].figures.setdefault("pressure", sheet.results.figures["pressure"])
    for pipe in sorted(sheet.pipes, key=lambda pipe: -interval_of(pipe.at_upstream.get("pressure")).middle):
        node = sheet.nodes[pipe.upstream]
        node.figures = pipe.at_upstream | node.figures  # where branches meet, the highest pressure is carried on


def _place_row(pipe: SheetPipe, arrangement: Arrangement, paired: set[str]) -> None:
    figures = pipe.row.figures
    pipe.at_downstream, pipe.at_upstream = {}, {}
    ends: dict[str, Figures] = {"downstream": pipe.at_downstream, "upstream": pipe.at_upstream, "climb": {}}
    at_first, at_second = (pipe.at_upstream, pipe.at_downstream)[:: 1 if pipe.runs_as_listed else -1]
    named = pipe.row.text("node")
    at_named = {pipe.first: at_first, pipe.second: at_second}.get(named) if "pipe" in pipe.row.texts else None
    for key in NODE_KEYS:
        if key in paired and f"to_{key}" in figures:
            at_second[key] = figures[f"to_{key}"]._replace(key=key)
        if key not in figures:
            continue
        if key in paired:
            at_first[key] = figures[key]._replace(key=key)
        elif at_named is not None:
            at_named[key] = figures[key]
        else:
            end = {"pressure": arrangement.pressure, "elevation": arrangement.elevation}.get(key, "downstream")
            ends[end][key] = figures[key]


def _climb(pipe: SheetPipe, arrangement: Arrangement, is_listed_with_flow: bool) -> PrintedFigure | None:
    """As most rows are listed, a positive figure is a climb on the water's way."""
    figures = pipe.row.figures
    climb = figures.get("rise") or figures.get("elevation_pressure")
    if arrangement.elevation == "climb":
        climb = figures.get("elevation")
    is_negated = arrangement.climb.startswith("against")
    if arrangement.climb.endswith("listed") and pipe.runs_as_listed != is_listed_with_flow:
        is_negated = not is_negated
    return climb._replace(value=-climb.value) if climb and is_negated else climb


def heads_of(sheet: Worksheet) -> dict[str, float]:
    """Of the nodes that have a pressure. It needs no directions where both ends or a table of nodes are printed."""
    with_pressure = [node for node in sheet.nodes.values() if "pressure" in node.figures]
    return {
        node.id: node.figures["pressure"].value + WATER_WEIGHT * interval_of(node.figures.get("elevation")).middle
        for node in with_pressure
    }


def work_out_elevations(sheet: Worksheet) -> dict[str, SheetPipe]:
    """From a node that has one, or else from zero at the feed. Gives each node whose pipe is only taken as level."""
    _prefer_the_repeated_elevation(sheet)
    printed = [node for node in sheet.nodes.values() if "elevation" in node.figures]
    start = printed[-1] if printed else sheet.nodes[sheet.feed]
    start.elevation = interval_of(start.figures.get("elevation")).middle
    unknown = {}
    has_climbs = any(pipe.climb for pipe in sheet.pipes)
    for pipe, entered_at, name in sheet.walk_from(start.id):
        node = sheet.nodes[name]
        if "elevation" in node.figures:
            node.elevation = node.figures["elevation"].value
            continue
        climb = 0.0
        if pipe.climb:
            climb = pipe.climb.value if pipe.climb.kind == "length" else pipe.climb.value / WATER_WEIGHT
        elif not has_climbs:
            unknown[name] = pipe
        node.elevation = sheet.nodes[entered_at].elevation + (climb if name == pipe.downstream else -climb)
    return unknown


def _prefer_the_repeated_elevation(sheet: Worksheet) -> None:
    """Of a node that is printed three times or more, so that the odd one out is the one that fails its check."""
    for name, pipes in sheet.pipes_at().items():
        ends = [pipe.at_downstream if pipe.downstream == name else pipe.at_upstream for pipe in pipes]
        figures = [end["elevation"] for end in ends if "elevation" in end]
        if len(figures) > 2 and not sheet.nodes[name].is_listed:
            [(value, _)] = Counter(figure.value for figure in figures).most_common(1)
            sheet.nodes[name].figures["elevation"] = next(figure for figure in figures if figure.value == value)
