"""What every source of facts hands back."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Literal

import numpy as np

from firecheck.engine.arrays import Indices, Mask
from firecheck.engine.facts.columns import Column, column
from firecheck.engine.prepared import PreparedProject
from firecheck.models.place import Place
from firecheck.models.results.review import Patch
from firecheck.models.results.solution import Need

Source = Place | Literal["default", "computed", "measured"]
RowBounds = tuple[float, float, Iterable[Need]]
"""The least and the most that one row's value can be, and what would narrow them."""


@dataclass(frozen=True)
class FactColumn:
    """One fact for every row of a list, with what each row lacks and where its value comes from."""

    values: Column
    needs: Callable[[int], Iterable[Need]]
    """Asked only for rows that are not exact."""
    source: Callable[[int], Source] = lambda row: "computed"
    owner: Callable[[int], str | None] = lambda row: None
    """What holds the value, where that may be something other than the row itself."""
    region: Callable[[int, float], tuple[Patch, ...]] = lambda row, limit: ()
    """The floor on which a row's value passes a limit."""


FactTable = Mapping[str, Callable[[PreparedProject, str], FactColumn]]
"""By a fact's name, the function that works it out for a project and a scope."""
FunctionTable = Mapping[str, Callable[[PreparedProject, int, float], RowBounds]]
"""By the name of a fact that takes an argument, the function that works it out for a project, a row and an argument."""


@dataclass(frozen=True)
class Members:
    """Pairs of a row and an element of one of its lists. Those that are not `certain` only may belong."""

    owner: Indices
    member: Indices
    certain: Mask
    needs: Callable[[int], Iterable[Need]] = lambda pair: ()
    """What would tell whether one pair belongs."""


def computed(values: Column, needs: Iterable[Need] = ()) -> FactColumn:
    """A fact whose rows all lack the same, if anything."""
    needs = tuple(needs)
    return FactColumn(values, lambda row: needs)


def lacking(needs: Iterable[Need], low: float = -math.inf, high: float = math.inf) -> FactColumn:
    """A fact that is unknown in every row."""
    return computed(column(low, high), needs)


def by_row(bounds: Sequence[RowBounds]) -> FactColumn:
    """A fact whose rows each have their own bounds and needs."""
    lows = [low for low, _, _ in bounds]
    highs = [high for _, high, _ in bounds]
    needs = [row_needs for _, _, row_needs in bounds]
    return FactColumn(column(lows, highs), lambda row: needs[row])


def listed(lists: Sequence[Sequence[int]]) -> Members:
    """From each row's members."""
    owner = np.repeat(np.arange(len(lists)), [len(members) for members in lists])
    member = np.array(list(chain.from_iterable(lists)), np.intp)
    return Members(owner, member, certain=np.ones(len(member), bool))


def any_may_belong(owners: int, members: int, needs: Iterable[Need]) -> Members:
    """Every pair of so many rows and so many elements, and none of them certain."""
    owner, member = np.divmod(np.arange(owners * members), max(members, 1))
    needs = tuple(needs)
    return Members(owner, member, certain=np.zeros(len(member), bool), needs=lambda pair: needs)
