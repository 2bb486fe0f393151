"""A case is what flows at once: one of the designer's scenarios, or what a pack asks to be solved."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache

from firecheck.engine.hydraulics.load import Draw, Load, SolvedLoad
from firecheck.engine.prepared import PreparedProject
from firecheck.models.catalogue import SPRINKLER_MIN_PRESSURE
from firecheck.models.phrase import Phrase
from firecheck.models.project.outlets import Hose, Scenario, Sprinkler
from firecheck.models.records.record import Record
from firecheck.models.results.solution import Need
from firecheck.models.units import parse_quantity


@dataclass(frozen=True)
class AtLeast:
    """A figure that is exact unless it has needs, and then a lower bound."""

    value: float = 0.0
    needs: tuple[Need, ...] = ()


@dataclass(frozen=True)
class Criteria:
    """What a pack puts in place of a scenario's own figures, or adds to them."""

    density: AtLeast | None = None
    hose_pressure: AtLeast | None = None
    hose_allowance: AtLeast = AtLeast()
    inside_hose: AtLeast = AtLeast()
    coverage: Callable[[str], AtLeast] | None = None
    """Of a sprinkler, by its node."""


@dataclass(frozen=True)
class Searched:
    """The search that found a case, or that could not be made."""

    id: str
    zone: str | None
    positions: int = 0
    pruned: bool = False
    area: float | None = None
    submitted: tuple["Case", ...] = ()
    """The designer's scenarios in the zone."""
    measures: tuple[str, ...] = ()
    """Those by which the case is the worst."""


@dataclass(frozen=True, eq=False)
class Case:
    id: str
    prepared: PreparedProject
    pack: str | None = None
    scenario: Scenario | None = None
    """The designer's scenario that it is, or is made from."""
    sprinklers: tuple[Sprinkler, ...] = ()
    hoses: tuple[Hose, ...] = ()
    solved: SolvedLoad | None = None
    blocked_by: tuple[Need, ...] = ()
    """Why it is not solved."""
    flow_needs: tuple[Need, ...] = ()
    """Unknowns that could only add to its fixed flows."""
    minimum_needs: tuple[Need, ...] = ()
    """Unknowns that could only raise what its outlets must get."""
    is_placeholder: bool = False
    """It stands for cases that cannot be told, so even its outlets are unknown."""
    searched: Searched | None = None
    title: Phrase | None = None
    density: float | None = None

    @property
    def name(self) -> str | None:
        if self.is_placeholder:
            return self.searched.zone if self.searched else None
        return self.scenario.id if self.scenario else self.id

    @property
    def needs(self) -> tuple[Need, ...]:
        return (*self.blocked_by, *self.flow_needs, *self.minimum_needs)

    def solving(self) -> AbstractContextManager[None]:
        return self.prepared.solving(self.id, self.scenario.place() if self.scenario else None)


def placeholder(prepared: PreparedProject, name: str, needs: Iterable[Need], pack: str | None = None) -> Case:
    return Case(name, prepared, pack, blocked_by=tuple(needs), is_placeholder=True)


def stated(section: str, record: Record, key: str) -> AtLeast:
    value = getattr(record, key)
    return AtLeast(value) if value is not None else AtLeast(0.0, (need(section, record, key),))


def need(section: str, record: Record, key: str) -> Need:
    return Need(section, key, getattr(record, "id", None), record.place(key))


@cache
def default_min_pressure() -> float:
    return parse_quantity(SPRINKLER_MIN_PRESSURE, "pressure")


def own_cases(prepared: PreparedProject) -> tuple[Case, ...]:
    scenarios = prepared.project.scenarios
    if not scenarios:
        return (placeholder(prepared, "scenarios", [prepared.absent("scenarios")]),)
    return tuple(scenario_case(prepared, scenario, scenario.id, None, Criteria()) for scenario in scenarios)


def scenario_case(
    prepared: PreparedProject, scenario: Scenario, name: str, pack: str | None, criteria: Criteria
) -> Case:
    project = prepared.project
    sprinklers = tuple((project.sprinklers or ())[prepared.rows("sprinklers")[node]] for node in scenario.sprinklers)
    hoses = tuple((project.hoses or ())[prepared.rows("hoses")[node]] for node in scenario.hoses)
    density = criteria.density or stated("scenarios", scenario, "density")
    pressures = {hose.node: criteria.hose_pressure or stated("hoses", hose, "min_pressure") for hose in hoses}
    allowance, inside = criteria.hose_allowance, criteria.inside_hose

    blocked_by = [*prepared.network_needs]
    blocked_by += [need("sprinklers", sprinkler, "k") for sprinkler in sprinklers if sprinkler.k is None]
    blocked_by += [need("hoses", hose, "flow") for hose in hoses if hose.flow is None]
    minimum_needs = [each for pressure in pressures.values() for each in pressure.needs]
    coverage = criteria.coverage
    areas = [coverage(each.node) if coverage else stated("sprinklers", each, "coverage") for each in sprinklers]
    if sprinklers and (density.value or density.needs):
        minimum_needs += [each for figure in (density, *areas) for each in figure.needs]

    solved = None
    if not blocked_by:
        index = prepared.network.index
        solved = prepared.solved(
            Load(
                tuple(
                    sorted(
                        sprinkler_draw(prepared, each, density.value * area.value)
                        for each, area in zip(sprinklers, areas, strict=True)
                    )
                ),
                tuple(sorted((index[hose.node], hose.flow or 0.0, pressures[hose.node].value) for hose in hoses)),
                tuple(sorted((index[node], flow) for node, flow in scenario.draws.items() if flow)),
                None if scenario.at is None else index[scenario.at],
                allowance.value,
                min(inside.value, allowance.value),
            )
        )
        if solved.at is None:
            solved, blocked_by = None, [prepared.absent("supplies")]
    flow_needs = allowance.needs + (inside.needs if solved and solved.outside_node != solved.at else ())
    needs = tuple(blocked_by), flow_needs, tuple(minimum_needs)
    used = density.value if sprinklers and density.value else None
    return Case(name, prepared, pack, scenario, sprinklers, hoses, solved, *needs, density=used)


def sprinkler_draw(prepared: PreparedProject, sprinkler: Sprinkler, flow: float) -> Draw:
    """`flow` is what the density asks of it."""
    node, k, flow = prepared.network.index[sprinkler.node], sprinkler.k or 0.0, max(flow, sprinkler.min_flow or 0.0)
    pressure = default_min_pressure() if sprinkler.min_pressure is None else sprinkler.min_pressure
    return node, k, max((flow / k) ** 2, pressure)
