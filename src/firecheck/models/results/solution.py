"""What the hydraulic solves found. Quantities are in SI; None marks a part that cannot be had."""

import math
from collections.abc import Callable, ItemsView, Iterable, Iterator, Mapping, Sequence, ValuesView
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeVar

from firecheck.models.friction import HAZEN_WILLIAMS_METHOD
from firecheck.models.phrase import Phrase
from firecheck.models.place import Place
from firecheck.models.project.fluid import Fluid
from firecheck.models.project.project import Project
from firecheck.models.results.calculation import Calculation, Envelope
from firecheck.models.units import UnitSystem


class Need(NamedTuple):
    """A key to add to the project: a whole list, a key of the building, or a key of one element."""

    section: str
    key: str | None = None
    element: str | None = None
    place: Place | None = None
    reason: Literal[
        "absent",
        "short-curve",
        "not-drawn",
        "no-row",
        "none-match",
        "undefined",
        "shut-off",
        "on-wall",
        "left-out",
        "too-kind",
        "not-water",
        "not-steel",
    ] = "absent"
    options: tuple[str, ...] = ()
    """For `no-row`: the words that the table has rows for."""
    words: Phrase | None = None
    """For `no-row`: what the table is entered with, in words."""

    def __str__(self) -> str:
        if self.reason == "no-row":
            return f"{self.section}({self.key})"
        element = f"[{self.element}]" if self.element is not None else ""
        key = f".{self.key}" if self.key else ""
        return self.section + element + key


@dataclass(frozen=True, slots=True)
class Default:
    """A documented default that stood in for a key on some elements."""

    section: str
    key: str
    value: str
    elements: tuple[str, ...]


class Correction(NamedTuple):
    """A stated value that the drawing or another key shows to be too kind, and the one that was used instead."""

    section: str
    element: str
    key: str
    kind: str
    stated: float
    measured: float
    place: Place | None
    against: str | None = None
    """The keys that refute it. None for the drawing."""


@dataclass(frozen=True, slots=True)
class Remark:
    """Something that a reader of the figures must know, by a code that reports put into words."""

    code: Literal[
        "assumed-curve", "beyond-pump", "unreachable", "starved", "starved-pump", "several-feeds", "beyond-loss-curve"
    ]
    element: str = ""


class NodeState(NamedTuple):
    """A node in one solve."""

    pressure: float | None
    discharge: float


class PipeState(NamedTuple):
    """A pipe in one solve."""

    flow: float | None
    velocity: float | None
    friction: float | None


class PumpState(NamedTuple):
    """A pump in one solve."""

    flow: float
    head: float
    suction_pressure: float
    water_power: float
    power: float | None
    npsh_available: float | None


S = TypeVar("S", NodeState, PipeState)


class States(Mapping[str, S]):
    """The state of each node or pipe, by id. It is read from the solve's arrays, so many cases take little room."""

    def __init__(
        self, state: Callable[..., S], rows: Mapping[str, int], columns: Callable[[], Iterable[Any]], wet: Sequence[str]
    ) -> None:
        self._state: Callable[..., S] = state
        self._rows = rows
        self._columns = columns
        self.wet = wet
        """The ids of those that carry water."""

    def __getitem__(self, name: str) -> S:
        return self.select([name])[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._rows)

    def __len__(self) -> int:
        return len(self._rows)

    def select(self, names: Iterable[str]) -> dict[str, S]:
        rows = {name: self._rows[name] for name in names}
        wanted_rows = list(rows.values())
        columns = []
        for column in self._columns():
            columns.append([value if math.isfinite(value) else None for value in column[wanted_rows].tolist()])
        return dict(zip(rows, map(self._state, *columns), strict=True))

    def items(self) -> ItemsView[str, S]:
        return self.select(self).items()

    def values(self) -> ValuesView[S]:
        return self.select(self).values()


@dataclass(frozen=True)
class Flows:
    """The state of the whole network in one solve."""

    flow: float
    nodes: States[NodeState]
    pipes: States[PipeState]
    pumps: Mapping[str, PumpState]
    mass_residual: float
    energy_residual: float


@dataclass(frozen=True)
class Demand(Flows):
    """The solve that gives every flowing outlet its minimum, and the pressure that it takes at node `at`."""

    at: str
    pressure: float
    governing: str
    pump_head: float | None
    lower_bound: bool
    """True where an unknown input could only raise the demand."""


class CaseName(NamedTuple):
    """What a pack's load case is called in words."""

    title: Phrase
    part: str
    """The scenario, zone or standpipe that it is for, if any."""
    measure: str
    """That by which a search found it the worst, if any."""


@dataclass(frozen=True)
class ScenarioResult:
    """One load case: what it demands, and what the supply gives it."""

    id: str
    pack: str | None
    """The pack that asked for this case; None for the designer's own."""
    sprinklers: tuple[str, ...]
    hoses: tuple[str, ...]
    demand: Demand | None
    operating: Flows | None
    available_pressure: float | None
    needs: tuple[Need, ...]
    remarks: tuple[Remark, ...]
    name: CaseName | None = None
    lay_out: Callable[[], Calculation] | None = field(default=None, compare=False, repr=False)
    friction: str = HAZEN_WILLIAMS_METHOD
    """The formula by which it is solved, which a pack may prescribe."""
    fluid: Fluid = field(default_factory=Fluid)

    @cached_property
    def calculation(self) -> Calculation:
        """Only where there is a `demand`. It is worked out when first read."""
        assert self.lay_out is not None
        return self.lay_out()

    @property
    def spare_pressure(self) -> float | None:
        if self.demand is None or self.available_pressure is None:
            return None
        return self.available_pressure - self.demand.pressure


ESTIMATED_COVERAGE = "drawing-doubt-no-outline"
"""The code of the warning that design areas rest on coverages estimated from the sprinklers alone."""
MEASURES = ("pressure", "margin", "flow")
"""The ways in which a set of outlets can be the worst."""


class Position(NamedTuple):
    """A set of outlets, and its demand without any hose allowance."""

    case: str
    outlets: tuple[str, ...]
    flow: float | None
    pressure: float | None
    spare_pressure: float | None
    """With the allowance."""


@dataclass(frozen=True)
class SearchResult:
    """The worst design areas of a zone, or the worst sets of hoses."""

    id: str
    pack: str
    zone: str | None
    """None for a search of hose sets."""
    positions: int
    pruned: bool
    """Whether there were too many to solve them all."""
    area: float | None
    density: float | None
    worst: Mapping[str, Position]
    """By each measure; empty if the search could not be made."""
    submitted: Position | None
    needs: tuple[Need, ...]
    title: Phrase | None = None


@dataclass(frozen=True)
class Static:
    """The highest pressure at each node when nothing flows."""

    pressures: Mapping[str, float | None]
    lower_bound: bool
    needs: tuple[Need, ...]

    @property
    def highest(self) -> float | None:
        return max((pressure for pressure in self.pressures.values() if pressure is not None), default=None)


@dataclass(frozen=True)
class Solution:
    """All the solves of one project."""

    project: Project = field(repr=False)
    """With the measured values in place."""
    name: str
    file: str
    units: UnitSystem
    scenarios: tuple[ScenarioResult, ...]
    static: Static | None
    defaults: tuple[Default, ...]
    searches: tuple[SearchResult, ...] = ()
    corrections: tuple[Correction, ...] = ()
    envelopes: tuple[Envelope, ...] = ()
