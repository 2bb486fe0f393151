"""Pairs the rows of a stretch with the pipes along its route: one with one, one with several, or several with one."""

from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from firecheck.engine.comparison.legs import Chain, PipeExtent, extent_of
from firecheck.engine.comparison.misfit import misfit
from firecheck.engine.comparison.search import GOES_BEYOND_COST, STOPS_SHORT_COST
from firecheck.engine.shortest_paths import nearest_first

_NO_LENGTH = 0.01
"""Metres."""
_CROSSED_COST = 1.05
"""Of several rows for several pipes. It is more than one wrong figure costs, which could else hide in their sum."""
_MOST_CROSSED = 4
_ROW_BY_ROW = 0.5
"""Rows are paired one by one even where that fits so much worse, for each, than their sum does."""
_Done = tuple[int, int]
"""How many pieces of the rows, and of the pipes, are paired."""
_FINISHED = (-1, -1)


class Pairing(NamedTuple):
    """Rows of a calculation, and the pipes of the plan between the same two points."""

    rows: Chain
    pipes: Chain


class Alignment(NamedTuple):
    """The pairings of one stretch, the way that the water goes."""

    cost: float
    pairings: tuple[Pairing, ...]


class _Pieces:
    """Legs from the last to the first. One of no length, such as a valve, goes with the leg that follows it."""

    def __init__(self, legs: Chain) -> None:
        self._legs = legs
        starts = [number + 1 for number, leg in enumerate(legs) if leg.length + leg.fittings > _NO_LENGTH]
        self._bounds = [len(legs), *reversed(starts[:-1]), 0] if legs else [0]
        self.count = len(self._bounds) - 1
        self._extents: dict[tuple[int, int], PipeExtent] = {}

    def between(self, done: int, then_done: int) -> Chain:
        return self._legs[self._bounds[then_done] : self._bounds[done]]

    def extent(self, done: int, then_done: int) -> PipeExtent:
        if (done, then_done) not in self._extents:
            extent = extent_of(self.between(done, then_done))
            self._extents[done, then_done] = PipeExtent(*(round(figure, 4) for figure in extent))  # so that they repeat
        return self._extents[done, then_done]

    def nodes_at(self, done: int) -> list[str]:
        """Those at the upstream end of so many pieces, on either side of what has no length."""
        nodes = []
        for leg in self.between(done - 1, done) if done else ():
            nodes.append(leg.start)
            if leg.length > _NO_LENGTH:
                break
        return nodes


def align(
    rows: Chain, pipes: Chain, has_elevations: bool, feeds: Collection[str] | None = None, usual_cost: float = 0.0
) -> Alignment:
    """With `feeds`, the pipes come from the plan's water, and either the rows or the pipes may run out first.

    A row that is left over costs the `usual_cost` of a row, or a calculation that is padded throughout would shed them.
    """
    theirs, ours = _Pieces(rows), _Pieces(pipes)
    if not (theirs.count and ours.count):
        if feeds is None:
            return Alignment(_cost(extent_of(rows), extent_of(pipes), has_elevations), (Pairing(rows, pipes),))
        stops_short = pipes and pipes[-1].end not in feeds
        return Alignment(STOPS_SHORT_COST if stops_short else GOES_BEYOND_COST * bool(rows), ())
    whole = Alignment(_cost(extent_of(rows), extent_of(pipes), has_elevations) + _CROSSED_COST, (Pairing(rows, pipes),))

    def onward(done: _Done, so_far: float) -> Iterator[tuple[float, _Done, _Done]]:
        rows_done, pipes_done = done
        if done == (theirs.count, ours.count):
            yield so_far, _FINISHED, done
        elif feeds is not None and pipes_done == ours.count:
            yield so_far + GOES_BEYOND_COST + usual_cost * (theirs.count - rows_done), _FINISHED, done
        elif feeds is not None and rows_done == theirs.count:
            is_at_feed = any(node in feeds for node in ours.nodes_at(pipes_done))
            yield so_far + (0.0 if is_at_feed else STOPS_SHORT_COST), _FINISHED, done
        for rows_then, pipes_then, cost in _next_pairings(theirs, ours, rows_done, pipes_done, has_elevations):
            yield so_far + cost, (rows_then, pipes_then), done

    came_from: dict[_Done, _Done | None] = {}
    for cost, done, before in nearest_first([(0.0, (0, 0))], onward):
        came_from[done] = before
        if cost > whole.cost + _ROW_BY_ROW * theirs.count and feeds is None:
            break
        if done == _FINISHED:
            return Alignment(cost, tuple(_pairings_up_to(came_from, theirs, ours)))
    return whole


def _pairings_up_to(came_from: Mapping[_Done, _Done | None], theirs: _Pieces, ours: _Pieces) -> Iterator[Pairing]:
    done = came_from[_FINISHED]
    while done and (before := came_from[done]):
        yield Pairing(theirs.between(before[0], done[0]), ours.between(before[1], done[1]))
        done = before


def _next_pairings(
    theirs: _Pieces, ours: _Pieces, rows_done: int, pipes_done: int, has_elevations: bool
) -> Iterator[tuple[int, int, float]]:
    for rows_then in range(rows_done + 1, theirs.count + 1):
        row_count = rows_then - rows_done
        rows = theirs.extent(rows_done, rows_then)
        for pipes_then in range(pipes_done + 1, ours.count + 1):
            pipe_count = pipes_then - pipes_done
            is_crossed = min(row_count, pipe_count) > 1
            if is_crossed and max(row_count, pipe_count) > _MOST_CROSSED:
                break
            cost = _cost(rows, ours.extent(pipes_done, pipes_then), has_elevations)
            # Of two that fit as well, the finer pairing wins.
            yield rows_then, pipes_then, cost + (_CROSSED_COST if is_crossed else 0.001 * (row_count - 1))


@lru_cache(4096)
def _cost(rows: PipeExtent, pipes: PipeExtent, has_elevations: bool) -> float:
    rise = pipes.rise if has_elevations else None
    return float(misfit(rows, pipes.length, pipes.fittings, rise, pipes.first_bore, pipes.last_bore))
