"""What its neighbours add to the facts of a sprinkler, on a floor with no outline."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from firecheck.engine.case import need
from firecheck.engine.facts.base import FactColumn
from firecheck.engine.facts.columns import Column
from firecheck.engine.prepared import PreparedProject
from firecheck.models.results.solution import Need

_MEASURED_IN_AN_OUTLINE = (
    "coverage",
    "floor_area",
    "spacing",
    "nearest_sprinkler",
    "wall_distance",
    "second_wall_distance",
    "nearest_wall",
    "throw",
)


def with_neighbours(prepared: PreparedProject, name: str, stated: FactColumn, *, estimates: bool) -> FactColumn:
    """A stated value stands. One that is not is bounded if it can be, and waits for the outline."""
    neighbourhoods = prepared.reconciled.neighbourhoods
    if not neighbourhoods or name not in _MEASURED_IN_AN_OUTLINE:
        return stated
    low, high = (end.copy() for end in stated.values.take(np.arange(prepared.size("sprinklers"))))
    open_rows = set()
    for node, neighbourhood in neighbourhoods.items():
        row = prepared.rows("sprinklers")[node]
        if low[row] == high[row]:
            continue
        open_rows.add(row)
        if estimates and name in ("coverage", "floor_area"):
            low[row] = high[row] = getattr(neighbourhood, name)
        elif name == "coverage":
            high[row] = neighbourhood.most_coverage
        elif name == "spacing":
            high[row] = neighbourhood.most_spacing
        elif name == "nearest_sprinkler":
            low[row] = neighbourhood.least_nearest_sprinkler
    outline = [need("building", prepared.project.building, "outline")]

    def needs(row: int) -> Iterable[Need]:
        return outline if row in open_rows else stated.needs(row)

    return replace(
        stated,
        values=Column(low, high),
        needs=needs,
        source=lambda row: "computed" if row in open_rows else stated.source(row),
    )
