"""What `fix` changed, and what it could not."""

from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from firecheck.models.problems import Problem
from firecheck.models.results.compare import Comparison
from firecheck.models.results.review import Finding, Review
from firecheck.models.results.solution import Solution

Reason = Literal["layout", "building", "calculation", "kept", "side-effect", "no-change-found"]


class Alteration(NamedTuple):
    """One change to the project."""

    section: str
    element: str
    key: str
    old: Any
    new: Any
    """In SI. With no `key`, the whole of a new element."""


class PumpChoice(NamedTuple):
    """A proposed pump: its rated point and its motor."""

    id: str
    flow: float
    head: float
    efficiency: float
    assumed: bool
    """Whether the efficiency is."""
    power: float
    """At the rated point."""
    motor: float | None


class RemainingFailure(NamedTuple):
    """Failures that remain, and why."""

    findings: tuple[Finding, ...]
    """Of one rule."""
    reason: Reason
    would_break: tuple[Finding, ...] = ()


@dataclass(frozen=True)
class Fix:
    """The proposed changes, with the reviews before and after them."""

    before: Review
    after: Review
    changes: tuple[Alteration, ...]
    pumps: tuple[PumpChoice, ...]
    mended: tuple[Finding, ...]
    undecided: tuple[Finding, ...]
    """Those that failed or passed, and now wait for data or a person."""
    unmended: tuple[RemainingFailure, ...]
    added_weight: float
    added_cost: float | None
    least: bool
    """Whether every cheaper choice of pipes was ruled out."""
    comparison: Comparison | None = None
    file: str | None = None
    kept_comments: bool = True
    file_warnings: tuple[Problem, ...] = ()
    """Such as that the file has its repeats written out."""

    @property
    def solution(self) -> Solution:
        return self.after.solution
