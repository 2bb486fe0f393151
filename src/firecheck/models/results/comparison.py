"""A printed calculation set against the project's own pipes, which are called the plan. Quantities are in SI."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from firecheck.models.place import Place

MatchedBy = Literal["tags", "shape"]


class CitedElement(NamedTuple):
    """An element of the calculation or of the plan, and where it was read."""

    section: str
    id: str
    place: Place


class Departure(NamedTuple):
    """Something in which a row is kinder than the plan."""

    rule: str
    """Its name in rules/audit.yaml."""
    verdict: Literal["fail", "review"]
    row: CitedElement
    on_plan: CitedElement | None
    kind: str = ""
    """That of the two figures, if it has them."""
    calculated: float = 0.0
    drawn: float = 0.0


class OtherPlace(NamedTuple):
    """Another part of the plan that the calculation may be of."""

    outlets: tuple[str, ...]
    """Those that would flow there, and do not at the place that was taken."""
    departure: Departure | None
    """The first thing that would be wrong there and is not here."""


class PlanNeed(NamedTuple):
    """What the matched outlets need on the plan, at the node nearest the water that the calculation has too."""

    node: str
    plan_node: str
    flow: float
    pressure: float
    calculated_pressure: float


@dataclass(frozen=True)
class PlanComparison:
    """Where a calculation lies on the plan, and how the two differ."""

    matched_by: MatchedBy
    outlets: Mapping[str, str] = field(default_factory=dict)
    """For each that flows in the calculation, the plan's. Empty if no place fits."""
    pairs: tuple[tuple[tuple[str, ...], tuple[str, ...]], ...] = ()
    """The ids of rows, and those of the plan's pipes between the same two points."""
    departures: tuple[Departure, ...] = ()
    """In the order of the rows."""
    other_places: tuple[OtherPlace, ...] = ()
    unmatched: tuple[CitedElement, ...] = ()
    """Rows and outlets that bring or draw water, and were not found on the plan."""
    beyond: tuple[CitedElement, ...] = ()
    """Rows before the plan's feed, or that lead to no flowing outlet. They are not compared."""
    unsized: tuple[CitedElement, ...] = ()
    """The plan's matched pipes that have no size."""
    need: PlanNeed | None = None
