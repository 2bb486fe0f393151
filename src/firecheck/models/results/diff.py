"""What follows a review: the letter to the designer, and the comparison with a resubmittal."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

from firecheck.models.results.review import Finding, Result, Value
from firecheck.models.results.solution import Solution
from firecheck.models.units import UnitSystem

Outcome = Literal["new", "open", "fixed", "waived", "dropped"]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)


class Written(NamedTuple):
    value: Value
    source: str


@dataclass(frozen=True)
class Submittal:
    """One side of a diff: a project as checked now, or a result that was saved."""

    name: str
    file: str
    units: UnitSystem
    result: Result
    findings: tuple[Finding, ...]
    inputs: Mapping[str, Written] | None
    """All that the project states. A saved result has only what its findings used."""
    solution: Solution | None = None


class Change(NamedTuple):
    outcome: Outcome
    old: Finding | None
    new: Finding | None

    @property
    def finding(self) -> Finding:
        found = self.new or self.old
        assert found is not None
        return found


class Edit(NamedTuple):
    name: str
    old: Value
    new: Value
    source: str


@dataclass(frozen=True)
class Diff:
    old: Submittal
    new: Submittal
    changes: tuple[Change, ...]
    inputs: tuple[Edit, ...]

    @property
    def whole_inputs(self) -> bool:
        return self.old.inputs is not None and self.new.inputs is not None
