"""A case is what flows at once: one of the designer's scenarios, or what a pack asks to be solved."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cache

from firecheck.engine.hydraulics.draws import Draw, HoseDraw, Load
from firecheck.engine.hydraulics.load import SolvedLoad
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
    """The outlets that flow at once, with their solve or else what it lacks."""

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
    made_from: "Case | None" = None
    """The case of its scenario before a pack changed it."""
    is_repeat: bool = False
    """It is one pack's case, solved again by the formula that another prescribes."""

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
    """Stands for the cases that cannot be told without these needs."""
    return Case(name, prepared, pack, blocked_by=tuple(needs), is_placeholder=True)


def stated(section: str, record: Record, key: str) -> AtLeast:
    value = getattr(record, key)
    return AtLeast(value) if value is not None else AtLeast(0.0, (need(section, record, key),))


def needs_of(figures: Iterable[AtLeast]) -> list[Need]:
    needs: list[Need] = []
    for figure in figures:
        needs += figure.needs
    return needs


def need(section: str, record: Record, key: str) -> Need:
    return Need(section, key, getattr(record, "id", None), record.place(key))


@cache
def default_min_pressure() -> float:
    return parse_quantity(SPRINKLER_MIN_PRESSURE, "pressure")


def designer_cases(prepared: PreparedProject) -> tuple[Case, ...]:
    """The designer's scenarios, as they are written."""
    scenarios = prepared.project.scenarios
    if not scenarios:
        return (placeholder(prepared, "scenarios", [prepared.absent("scenarios")]),)
    return tuple(scenario_case(prepared, scenario, scenario.id, None, Criteria()) for scenario in scenarios)


def scenario_case(
    prepared: PreparedProject, scenario: Scenario, name: str, pack: str | None, criteria: Criteria
) -> Case:
    """A scenario with a pack's criteria applied to it."""
    project = prepared.project
    sprinklers = tuple((project.sprinklers or ())[prepared.rows("sprinklers")[node]] for node in scenario.sprinklers)
    hoses = tuple((project.hoses or ())[prepared.rows("hoses")[node]] for node in scenario.hoses)
    density = criteria.density or stated("scenarios", scenario, "density")
    pressures = {hose.node: criteria.hose_pressure or _hose_pressure(hose) for hose in hoses}
    areas = [_coverage(sprinkler, criteria) for sprinkler in sprinklers]

    minimum_needs = needs_of(pressures.values())
    if sprinklers and (density.value or density.needs):
        minimum_needs += needs_of([density, *areas])

    solved = None
    blocked_by = _solve_needs(prepared, scenario, sprinklers, hoses)
    if not blocked_by:
        sprinkler_draws = []
        for sprinkler, area in zip(sprinklers, areas, strict=True):
            sprinkler_draws.append(sprinkler_draw(prepared, sprinkler, density.value * area.value))
        hose_draws = [hose_draw(prepared, hose, hose.flow or 0.0, pressures[hose.node].value) for hose in hoses]
        solved = prepared.solved(_load(prepared, scenario, criteria, sprinkler_draws, hose_draws))
        if solved.at is None:
            solved = None
            blocked_by = [prepared.absent("supplies")]

    flow_needs = criteria.hose_allowance.needs
    if solved and solved.outside_node != solved.at:
        flow_needs += criteria.inside_hose.needs
    return Case(
        id=name,
        prepared=prepared,
        pack=pack,
        scenario=scenario,
        sprinklers=sprinklers,
        hoses=hoses,
        solved=solved,
        blocked_by=tuple(blocked_by),
        flow_needs=flow_needs,
        minimum_needs=tuple(minimum_needs),
        density=density.value if sprinklers and density.value else None,
    )


def _coverage(sprinkler: Sprinkler, criteria: Criteria) -> AtLeast:
    if criteria.coverage:
        return criteria.coverage(sprinkler.node)
    return stated("sprinklers", sprinkler, "coverage")


def _solve_needs(
    prepared: PreparedProject, scenario: Scenario, sprinklers: Sequence[Sprinkler], hoses: Sequence[Hose]
) -> list[Need]:
    """The missing inputs without which nothing can be solved."""
    needs = prepared.solve_needs([*scenario.sprinklers, *scenario.hoses, *scenario.draws], scenario.at)
    needs += [need("sprinklers", sprinkler, "k") for sprinkler in sprinklers if sprinkler.k is None]
    needs += [need("hoses", hose, "flow") for hose in hoses if hose.flow is None and hose.k is None]
    return needs


def _load(
    prepared: PreparedProject, scenario: Scenario, criteria: Criteria, sprinklers: list[Draw], hoses: list[HoseDraw]
) -> Load:
    index = prepared.network.index
    load = Load(
        sprinklers=tuple(sorted(sprinklers)),
        draws=tuple(sorted((index[node], flow) for node, flow in scenario.draws.items() if flow)),
        at=None if scenario.at is None else index[scenario.at],
        hose_allowance=criteria.hose_allowance.value,
        inside_hose=min(criteria.inside_hose.value, criteria.hose_allowance.value),
    )
    return load.with_hoses(hoses)


def _hose_pressure(hose: Hose) -> AtLeast:
    """With a K, its flow says what it needs."""
    if hose.k and hose.flow:
        return AtLeast(hose.min_pressure or 0.0)
    return stated("hoses", hose, "min_pressure")


def hose_draw(prepared: PreparedProject, hose: Hose, flow: float, pressure: float) -> HoseDraw:
    k = None if hose.k is None else prepared.project.fluid.k_factor(hose.k)
    return HoseDraw(prepared.network.index[hose.node], flow, pressure, k)


def sprinkler_draw(prepared: PreparedProject, sprinkler: Sprinkler, flow: float) -> Draw:
    """`flow` is what the density asks of it."""
    node = prepared.network.index[sprinkler.node]
    k = prepared.project.fluid.k_factor(sprinkler.k or 0.0)
    flow = max(flow, sprinkler.min_flow or 0.0)
    pressure = default_min_pressure() if sprinkler.min_pressure is None else sprinkler.min_pressure
    return node, k, max((flow / k) ** 2, pressure)
