"""Codes side by side for one project. Quantities are in SI."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from firecheck.models.phrase import Phrase
from firecheck.models.results.review import Amount, Review, RuleInfo, Value
from firecheck.models.results.solution import Need, Solution

Side = Literal["at_least", "at_most"]


class Asked(NamedTuple):
    """One code's floor or ceiling on a topic."""

    rule: RuleInfo
    side: Side
    limit: Amount
    applies: bool
    """False where the project does not yet say whether it does."""
    needs: tuple[Need, ...]
    governs: bool = False
    """No requirement of another code is known to be stricter."""


class Contradiction(NamedTuple):
    """One code's floor that is above another's ceiling."""

    floor: Asked
    ceiling: Asked
    subjects: tuple[str, ...]

    @property
    def certain(self) -> bool:
        return self.floor.applies and self.ceiling.applies


@dataclass(frozen=True)
class TopicRow:
    """What each code asks on one topic."""

    id: str
    title: Phrase
    design: Value
    """What the project itself has."""
    asked: tuple[Asked, ...]
    contradictions: tuple[Contradiction, ...]


@dataclass(frozen=True)
class Comparison:
    """What several codes ask of one project, topic by topic."""

    solution: Solution
    reviews: tuple[Review, ...]
    """The project judged by each pack alone."""
    topics: tuple[TopicRow, ...]
