"""What every source of facts hands back."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from firecheck.engine.arrays import Indices, Mask
from firecheck.engine.facts.columns import Column, column
from firecheck.models.place import Place
from firecheck.models.results.review import Patch
from firecheck.models.results.solution import Need

Source = Place | Literal["default", "computed", "measured"]
Entry = tuple[float, float, Iterable[Need]]
"""One row's bounds, and what would narrow them."""


@dataclass(frozen=True)
class FactColumn:
    values: Column
    needs: Callable[[int], Iterable[Need]]
    """Asked only for rows that are not exact."""
    source: Callable[[int], Source] = lambda row: "computed"
    owner: Callable[[int], str | None] = lambda row: None
    """What holds the value, where that may be something other than the row itself."""
    region: Callable[[int, float], tuple[Patch, ...]] = lambda row, limit: ()
    """The floor on which a row's value passes a limit."""


@dataclass(frozen=True)
class Members:
    """Pairs of a row and an element of one of its lists. Those that are not `certain` only may belong."""

    owner: Indices
    member: Indices
    certain: Mask
    needs: Callable[[int], Iterable[Need]] = lambda pair: ()
    """What would tell whether one pair belongs."""


def computed(values: Column, needs: Iterable[Need] = ()) -> FactColumn:
    needs = tuple(needs)
    return FactColumn(values, lambda row: needs)


def lacking(needs: Iterable[Need], low: float = -math.inf, high: float = math.inf) -> FactColumn:
    return computed(column(low, high), needs)


def by_row(entries: Sequence[Entry]) -> FactColumn:
    values = column([entry[0] for entry in entries], [entry[1] for entry in entries])
    return FactColumn(values, lambda row: entries[row][2])


def listed(lists: Sequence[Sequence[int]]) -> Members:
    """From each row's members."""
    owner = np.repeat(np.arange(len(lists)), [len(members) for members in lists])
    member = np.array([member for members in lists for member in members], np.intp)
    return Members(owner, member, np.ones(len(member), bool))


def any_may_belong(owners: int, members: int, needs: Iterable[Need]) -> Members:
    owner, member = np.divmod(np.arange(owners * members), max(members, 1))
    needs = tuple(needs)
    return Members(owner, member, np.zeros(len(member), bool), lambda pair: needs)
