"""Joins the steps of a worksheet that names only the node where each starts, by following their flows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from statistics import median

from firecheck.models.problems import InputError, Invalid
from firecheck.readers.calculations.network.ends import is_total, name_in
from firecheck.readers.calculations.rows import Row
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet

FEED = "feed"
"""The name of the node where the last step ends."""
_ENDS_TRIED = 8
_MOST_OPEN_ENDS = 100
_MOST_ENDS_AT_A_NODE = 3
_BALANCED_BY_HAND = 0.05
"""How far from the sum of its branches a step's flow is still taken to be that sum."""
_SAME_FLOW = 0.01
"""Flows within this share of each other are taken for one, as are K factors."""


@dataclass(eq=False)
class _StepEnd:
    """Where a step ends, while no later one has taken it up."""

    pipe: SheetPipe
    flow: float
    pressure: float


def is_in_steps(rows: Sequence[Row]) -> bool:
    """Whether it carries flows and pressures along, from the outlets to the water or the other way."""
    keys = {key for row in rows for key in row.figures}
    return "flow" in keys and bool(keys & {"pressure", "discharge"})


def worksheets_of_steps(rows: Sequence[Row]) -> list[Worksheet]:
    """One ends at its row of results, or where its first node comes again. Raises InputError."""
    sheets = []
    steps: list[Row] = []
    for row in rows:
        starts_again = steps and row.gap and _name(row) == _name(steps[0]) and row.value("length")
        if (row.closes or starts_again) and steps:
            sheets.append(_worksheet(steps, row if row.closes else None))
            steps = []
        if not row.closes and not is_total(row):
            steps.append(row)
    return [*sheets, _worksheet(steps, None)] if steps else sheets


def _name(row: Row) -> str:
    return name_in(row, "node") or name_in(row, "from") or name_in(row, "pipe")


def _has_length(row: Row) -> bool:
    return any(row.value(key) for key in ("length", "total_length", "fittings_length", "friction"))


def _worksheet(rows: list[Row], results: Row | None) -> Worksheet:
    """A step of no length only balances two branches, or gives the figures at the feed."""
    steps = [row for row in rows if _has_length(row)]
    faults = [fault for row in steps for fault in row.faults]
    faults += [Invalid("calculation-no-ends", name="").at(row.place) for row in steps if not _name(row)]
    if faults or not steps:
        raise InputError(faults or [Invalid("calculation-no-pipes").at(rows[0].place)])
    if steps[0].value("flow") > steps[-1].value("flow"):
        rows, steps = rows[::-1], steps[::-1]
    sheet = Worksheet(steps[0].place, [], results=results, feed=FEED)
    if not _has_length(rows[-1]) and _name(rows[-1]) not in ("", *map(_name, steps)):
        sheet.feed = _name(rows[-1])
        sheet.node_rows.append((sheet.feed, rows[-1]))
    open_ends: list[_StepEnd] = []
    usual_k = _usual_k(steps)
    names: set[str] = {sheet.feed}
    for row in steps:
        name = _name(row)
        while name in names:
            name += "'"
        names.add(name)
        for end in _ends_taken_up(row, open_ends, usual_k):
            open_ends.remove(end)
            end.pipe.second = name
        pipe = SheetPipe("", name, sheet.feed, row)
        sheet.pipes.append(pipe)
        arrival = row.value("pressure") + abs(row.value("friction")) + row.value("elevation_pressure")
        open_ends.append(_StepEnd(pipe, abs(row.value("flow")), arrival))
    if len(open_ends) > 1:
        stray = open_ends[0].pipe
        raise InputError([Invalid("calculation-step-unjoined", name=stray.first).at(stray.row.place)])
    return sheet


def _implied_k(row: Row) -> float | None:
    if row.value("discharge") > 0 and row.value("pressure") > 0:
        return row.value("discharge") / math.sqrt(row.value("pressure"))
    return None


def _usual_k(steps: Sequence[Row]) -> float | None:
    """That of the first step and of those that add to the flow, which are outlets for certain."""
    adding = [row for row in steps[1:] if row.value("discharge") < (1 - _SAME_FLOW) * row.value("flow")]
    implied = [k for k in map(_implied_k, [steps[0], *adding]) if k]
    return median(implied) if implied else None


def _ends_taken_up(row: Row, open_ends: Sequence[_StepEnd], usual_k: float | None) -> Sequence[_StepEnd]:
    """Those whose flows make up the step's. Among ends that do so equally, those whose pressures are nearest to its."""
    flow, pressure = abs(row.value("flow")), row.value("pressure")
    choices = _sets_of(open_ends)
    for needed in _flows_needed(row, usual_k):
        misses = [_miss(ends, needed, pressure) for ends in choices]
        if min(misses) <= _BALANCED_BY_HAND * flow:
            break
    if "discharge" not in row.figures and open_ends and min(misses) > _SAME_FLOW * flow:
        # The flow grows by an outlet that is not printed, or else falls because a branch starts.
        return open_ends[-1:] if flow > open_ends[-1].flow else ()
    rounding = _MOST_ENDS_AT_A_NODE * row.figures["flow"].rounding if "flow" in row.figures else 0.0
    as_good = [ends for ends, miss in zip(choices, misses, strict=True) if miss <= min(misses) + rounding]
    apart = [min((abs(end.pressure - pressure) for end in ends), default=math.inf) for ends in as_good]
    return next(
        ends for ends, gap in zip(as_good, apart, strict=True) if gap <= min(apart) + _SAME_FLOW * abs(pressure)
    )


def _flows_needed(row: Row, usual_k: float | None) -> list[float]:
    """What earlier steps may bring, the likeliest first. A step adds an outlet's flow, or another branch's."""
    flow, added = abs(row.value("flow")), row.value("discharge")
    implied_k = _implied_k(row)
    has_usual_k = implied_k and usual_k and math.isclose(implied_k, usual_k, rel_tol=_SAME_FLOW)
    if added and ("k" in row.figures or has_usual_k):
        return [flow - added]
    return [flow, flow - added]


def _sets_of(open_ends: Sequence[_StepEnd]) -> list[Sequence[_StepEnd]]:
    """Those that might meet at one node, the latest first, and last of all none."""
    latest_first = open_ends[::-1][:_ENDS_TRIED]
    sets: list[Sequence[_StepEnd]] = []
    for count in range(1, _MOST_ENDS_AT_A_NODE + 1):
        sets += combinations(latest_first, count)
    for earlier in open_ends[:-_ENDS_TRIED][:_MOST_OPEN_ENDS]:
        sets += [(earlier,), (open_ends[-1], earlier)]
    return [*sets, ()]


def _miss(ends: Sequence[_StepEnd], needed: float, pressure: float) -> float:
    arriving = [sum(end.flow for end in ends), sum(_balanced(end, pressure) for end in ends)]
    return min(abs(brought - needed) for brought in arriving)


def _balanced(end: _StepEnd, pressure: float) -> float:
    """What a branch gives at a higher pressure than it needs."""
    return end.flow * math.sqrt(pressure / end.pressure) if pressure > end.pressure > 0 else end.flow
