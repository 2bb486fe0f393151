"""A submittal compared with its resubmittal."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, get_args

from firecheck.models.project.project import Project
from firecheck.models.results.review import Finding, Result, Value
from firecheck.models.results.solution import Solution
from firecheck.models.stages import Stage
from firecheck.models.units import UnitSystem

Outcome = Literal["new", "open", "fixed", "waived", "dropped"]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)


class Written(NamedTuple):
    """A value that a submittal states, and where."""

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
    project: Project | None = None
    """As it was read, before any correction."""
    stage: Stage = "operation"
    """The last that was judged. Of later ones, `findings` holds only those that pass or would fail."""


class Change(NamedTuple):
    """What became of one finding between two submittals."""

    outcome: Outcome
    old: Finding | None
    new: Finding | None

    @property
    def finding(self) -> Finding:
        finding = self.new or self.old
        assert finding is not None
        return finding


class Edit(NamedTuple):
    """An input that differs between two submittals."""

    name: str
    old: Value
    new: Value
    source: str


@dataclass(frozen=True)
class Diff:
    """Two submittals, with the findings and the inputs compared."""

    old: Submittal
    new: Submittal
    changes: tuple[Change, ...]
    inputs: tuple[Edit, ...]
    drawn: frozenset[str] = frozenset()
    """The names of those of the inputs that belong to an element of a drawing."""
    moves: Mapping[str, float] = field(default_factory=dict)
    """How far each drawn outlet moved in plan, by the name of its input."""

    @property
    def whole_inputs(self) -> bool:
        return self.old.inputs is not None and self.new.inputs is not None
