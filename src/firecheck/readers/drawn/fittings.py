"""Gives the pipes of a building the fittings that their angles call for.

As NFPA 13 counts them: a tee only where the water turns in it, and in the pipe that the water turns into.
"""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations

from firecheck.models import catalogue
from firecheck.readers.drawn.pipework import BuiltPipe, Direction, Pipework

_STRAIGHT = math.cos(math.radians(20))
_SQUARE = math.cos(math.radians(55))
"""Cosines of a bend. A lesser one takes no fitting, and one between the two takes a 45° elbow."""


def add_fittings(pipework: Pipework, roots: Sequence[int], reached: Mapping[int, int | None]) -> None:
    """`reached` has each node with the pipe by which water from `roots` first comes to it."""
    one_way = pipework.links.beyond(set(roots), {})
    heading: dict[int, Direction | None] = {}
    """The way that the water is going as it comes to each node."""
    for node, inflow in reached.items():
        leads = {pipe: _leading_away(pipework.pipes[pipe], node) for pipe, _ in pipework.links.touching[node]}
        if inflow is not None:
            pipe = pipework.pipes[inflow]
            before = pipe.start if pipe.end == node else pipe.end
            heading[node] = _leading_away(pipe, before) or heading.get(before)
        if len(leads) == 2 and inflow is not None:
            (onward,) = leads.keys() - {inflow}
            _add_elbow(pipework.pipes[onward], _cosine(heading[node], leads[onward]))
        elif len(leads) > 2 and inflow in one_way:
            _add_tees_off(inflow, heading[node], leads, pipework.pipes)
        elif len(leads) > 2:
            _add_tees_either_way(leads, inflow, one_way, pipework.pipes)
    _add_rises_and_valves(pipework, reached)


def _leading_away(pipe: BuiltPipe, node: int) -> Direction | None:
    if pipe.direction is None or pipe.start == node:
        return pipe.direction
    x, y, z = pipe.direction
    return -x, -y, -z


def _cosine(first: Direction | None, second: Direction | None) -> float:
    """A pipe of no length goes straight on."""
    if first is None or second is None:
        return 1.0
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]


def _add_elbow(pipe: BuiltPipe, cosine: float) -> None:
    if cosine < _STRAIGHT:
        pipe.fittings["elbow-90" if cosine < _SQUARE else "elbow-45"] += 1


def _add_tees_off(
    inflow: int | None, heading: Direction | None, leads: Mapping[int, Direction | None], pipes: Sequence[BuiltPipe]
) -> None:
    """In every pipe but the one that goes straight on."""
    onward = [pipe for pipe in leads if pipe != inflow]
    straight = [pipe for pipe in onward if leads[pipe] and _cosine(heading, leads[pipe]) >= _STRAIGHT]
    for pipe in onward:
        if pipe not in straight[:1]:
            pipes[pipe].fittings["tee"] += 1


def _add_tees_either_way(
    leads: Mapping[int, Direction | None], inflow: int | None, one_way: Mapping[int, int], pipes: Sequence[BuiltPipe]
) -> None:
    """On a loop. A dead-end branch that is in line with one side of it is turned into from the other."""
    on_loop = [pipe for pipe in leads if pipe not in one_way]
    pairs = [*combinations(on_loop, 2), *combinations(leads, 2)]
    run = next(((a, b) for a, b in pairs if _cosine(leads[a], leads[b]) <= -_STRAIGHT), (inflow,))
    turning = [pipe for pipe in leads if pipe not in run]
    if on_loop == [inflow] and inflow in turning:  # the water can only come this way, and turns into the run
        turning = [pipe for pipe in leads if pipe != inflow]
    for pipe in turning:
        pipes[pipe].fittings["tee"] += 1


def _add_rises_and_valves(pipework: Pipework, reached: Mapping[int, int | None]) -> None:
    """Each goes into the pipe that leads to it. A rise is its height and two elbows."""
    for built in pipework.devices:
        device, choices = built.device, built.storey.drawing.choices
        if device.kind not in ("rise", "valve") or built.node not in reached:
            continue
        inflow = reached[built.node]
        onward = [pipework.pipes[pipe] for pipe, _ in pipework.links.touching[built.node] if pipe != inflow]
        if device.kind == "rise":
            turning = [pipe for pipe in onward if pipe.fittings["tee"]]
            for pipe in turning or onward:
                pipe.length += choices.rise or 0.0
                pipe.fittings["elbow-90"] += 1 if pipe.fittings.total() else 2
        elif device.symbol is not None and (fitting := choices.valves[device.symbol].fitting):
            holding = onward if inflow is None else [pipework.pipes[inflow]]
            for pipe in holding:
                pipe.fittings[fitting] += 1


def listed_and_other(pipe: BuiltPipe) -> tuple[dict[str, int], float]:
    """The fittings that the catalogue has in the pipe's size, and a length for the rest: that of the next size."""
    listed = {}
    length = 0.0
    for name, count in (+pipe.fittings).items():
        if pipe.size is None or catalogue.has_length(name, pipe.size):
            listed[name] = count
            continue
        sizes = [size for size in catalogue.STOCKED if catalogue.has_length(name, size)]
        size = next((size for size in sizes if size > pipe.size), sizes[-1])
        bore = catalogue.bore(catalogue.DEFAULT_MATERIAL, size)
        c = catalogue.default_c(catalogue.DEFAULT_MATERIAL)
        length += catalogue.fittings_length({name: count}, size, bore, c) * max(pipe.size / size, 1)
    return listed, length
