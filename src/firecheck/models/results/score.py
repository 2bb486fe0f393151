"""An insurer's score. What is not answered leaves a range, never a point."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from firecheck.models.phrase import Phrase
from firecheck.models.results.review import Amount, Finding, Input, Review
from firecheck.models.results.solution import Need, Solution
from firecheck.models.supporting.discounts import Discount

Status = Literal["pass", "fail", "missing"]


class Range(NamedTuple):
    """The fewest and the most points that the answers allow."""

    low: float
    high: float


class Band(NamedTuple):
    """A grade, such as good or bad, and the score at which it starts."""

    id: str
    start: float
    title: Phrase


class Factor(NamedTuple):
    """One thing that is scored, with the points that it earns."""

    id: str
    part: str
    title: Phrase
    points: Range
    most: float
    inputs: tuple[Input, ...]
    needs: tuple[Need, ...]


@dataclass(frozen=True)
class Tally:
    """The factors added up, by part and in all."""

    factors: tuple[Factor, ...]
    parts: dict[str, Range]
    total: Range
    bands: tuple[Band, Band]
    """Those of its two ends."""


class SystemCheck(NamedTuple):
    """Whether an installed system would give its water."""

    system: str
    standing: Status
    scenarios: tuple[str, ...]
    """Those of the designer's that decide it, unless it passes."""
    findings: tuple[Finding, ...]
    """Likewise, one for each rule."""
    by_a_code: bool


class Improvement(NamedTuple):
    """A measure that would raise the score, and by how much."""

    key: str
    title: Phrase
    gain: Range


class Reserve(NamedTuple):
    """The water that a fire of some duration takes, and whether it is stored."""

    time: float
    volume: float
    standing: Status


@dataclass(frozen=True)
class InsurerView:
    """The project against an insurer's conditions, and the discounts that it earns."""

    review: Review
    flow: float | None
    stored: Amount
    duration: Amount | None
    reserves: tuple[Reserve, ...]
    discounts: tuple[tuple[Discount, Status], ...] | None

    @property
    def discount(self) -> float | None:
        """The best of the insurer's own rows that is met."""
        earned = [discount.percent for discount, status in self.discounts or () if status == "pass"]
        return max(earned, default=None)


@dataclass(frozen=True)
class Score:
    """A project's score, as installed and as it would work."""

    solution: Solution
    formula: str
    written: str
    basis: str
    installed: Tally
    working: Tally
    """Counting only the protection that passes its hydraulic check."""
    systems: tuple[SystemCheck, ...]
    improvements: tuple[Improvement, ...] = ()
    insurer: InsurerView | None = None
