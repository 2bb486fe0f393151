"""A calculation as its author printed it, where a project was read from one or names one. Quantities are in SI."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.project.project import Project
from firecheck.models.records.record import Origin


class PrintedFigure(NamedTuple):
    """One number of a table, by the key of its column."""

    key: str
    value: float
    kind: str
    place: Place
    rounding: float = 0.0
    """Half of its last printed digit."""


class RowCheck(NamedTuple):
    """A printed figure, and the range in which the figures beside it put it."""

    name: str
    """That of its rule in rules/audit_of_rows.yaml."""
    element: str
    """The id of the pipe or the node, or else of the scenario."""
    printed: PrintedFigure
    least: float
    most: float
    inputs: tuple[PrintedFigure, ...]

    @property
    def holds(self) -> bool:
        return self.least <= self.printed.value <= self.most


@dataclass(frozen=True)
class PrintedCalculation:
    """One worksheet, which is one scenario."""

    scenario: str
    place: Place
    checks: tuple[RowCheck, ...] = ()
    """In the order of the rows."""
    network: Project | None = None
    """Its own network and scenario, where the project has other pipes. Otherwise its rows are the project's."""
    tags: Mapping[str, str] = field(default_factory=dict)
    """For some of the nodes of `network`, the project's node that the user says it is."""


@dataclass(frozen=True, slots=True)
class PrintedOrigin(Origin):
    """That of a project with calculations."""

    calculations: tuple[PrintedCalculation, ...] = field(default=(), compare=False)


def calculations_of(project: Project) -> tuple[PrintedCalculation, ...]:
    return project.origin.calculations if isinstance(project.origin, PrintedOrigin) else ()
