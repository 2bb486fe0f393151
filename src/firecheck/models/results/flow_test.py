"""What a hydrant flow test shows. Quantities are in SI."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from firecheck.models.project.pipework import Supply
from firecheck.models.results.calculation import SupplyGraph
from firecheck.models.results.review import Classification, Finding
from firecheck.models.results.solution import Solution

Outcome = Literal["main", "booster", "tank-and-pump"]
OUTCOMES: tuple[Outcome, ...] = ("main", "booster", "tank-and-pump")


class MainDemand(NamedTuple):
    """A demand, at the main's node, against what the main gives there."""

    case: str
    flow: float
    pressure: float
    available: float
    outcome: Outcome
    lower_bound: bool

    @property
    def spare(self) -> float:
        return self.available - self.pressure


@dataclass(frozen=True)
class MainTest:
    """The flow test of one main, worked out and judged."""

    supply: Supply
    """With its flow worked out, and its pressures as its gauge showed them."""
    reading_flows: dict[str, float]
    rating_pressure: float
    rated_flow: float | None
    """None where the pressure did not fall."""
    drop: float
    """As a share of the static pressure."""
    grade: Classification
    enough_drop: Finding
    advice: tuple[Finding, ...]
    demand: MainDemand | None
    graph: SupplyGraph


@dataclass(frozen=True)
class FlowTest:
    """The flow tests of a project's mains."""

    solution: Solution
    mains: tuple[MainTest, ...]
