"""Compares each calculation that has a network of its own with the project's pipes, and gives the verdicts."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from firecheck.engine.case import Case
from firecheck.engine.comparison.departures import departures_of
from firecheck.engine.comparison.legs import Chain, PipeLeg, pipes_in
from firecheck.engine.comparison.need import common_feed, need_on_plan
from firecheck.engine.comparison.placing import Placer, PlanPlacement
from firecheck.engine.comparison.plan import PlanPipes
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.shortest_paths import fewest_steps
from firecheck.models.project.printed import PrintedCalculation
from firecheck.models.results.comparison import CitedElement, Departure, OtherPlace, PlanComparison, PlanNeed
from firecheck.models.results.solution import Demand
from firecheck.rules.audit import audit_rules

_AS_GOOD = 0.5
"""A placement whose misfit is within this of the best may as well be the true one."""
_TIED = 0.15
_OTHER_PLACES_NAMED = 3


class PlanComparer:
    """`case` is the calculation's scenario on its own network, and `demand` its solve there."""

    def __init__(
        self,
        calculation: PrintedCalculation,
        case: Case,
        demand: Demand | None,
        plan: PlanPipes,
        prepared: PreparedProject,
    ) -> None:
        assert case.scenario is not None
        self.case = case
        self.scenario = case.scenario
        self.demand = demand
        self.plan = plan
        self.prepared = prepared
        self.placer = Placer(case.prepared.project, case.scenario, calculation.tags, plan)
        self.placements, self.matched_by = self.placer.placements()
        self._departures: dict[int, list[Departure]] = {}

    def comparison(self) -> PlanComparison:
        if not self.placements:
            return PlanComparison(self.matched_by, unmatched=_rows(self.placer.legs))
        chosen = self._chosen
        paired = {id(leg.link) for pairing in chosen.pairings for leg in pairing.rows}
        extra = list(self._extra_chains())
        unlaid = [leg for chain in self._unlaid_chains() if chain not in extra for leg in chain]
        accounted = paired | {id(leg.link) for chain in (*extra, unlaid) for leg in chain}
        departures = [*self._departures_with_verdicts(), *map(_extra_pipe, extra)]
        return PlanComparison(
            matched_by=self.matched_by,
            outlets={node: outlet.node for node, outlet in chosen.outlets.items()},
            pairs=tuple(self._pairs()),
            departures=tuple(sorted(departures, key=lambda departure: departure.row.place.reading_order)),
            other_places=tuple(self._other_places()),
            unmatched=(*_rows([*unlaid, *self._rows_on_no_pipe()]), *self._outlets_not_on_plan()),
            beyond=_rows([leg for leg in self.placer.legs if id(leg.link) not in accounted]),
            unsized=tuple(self._unsized()),
            need=self._need(),
        )

    # The place

    @cached_property
    def _as_good(self) -> list[PlanPlacement]:
        return [placement for placement in self.placements if placement.cost <= self.placements[0].cost + _AS_GOOD]

    @cached_property
    def _chosen(self) -> PlanPlacement:
        """Of those that are tied, one that is on the unsafe side is shown, so as to hide nothing: the simplest."""
        tied = [placement for placement in self.placements if placement.cost <= self.placements[0].cost + _TIED]
        unsafe = [placement for placement in tied if self._departures_of(placement)]
        if not unsafe:
            return tied[0]
        fewest = min(len(self._departures_of(placement)) for placement in unsafe)
        simplest = [placement for placement in unsafe if len(self._departures_of(placement)) == fewest]
        return max(simplest, key=lambda placement: self._pressure_needed(placement) or 0.0)

    def _departures_of(self, placement: PlanPlacement) -> list[Departure]:
        if id(placement) not in self._departures:
            self._departures[id(placement)] = departures_of(placement, self.plan)
        return self._departures[id(placement)]

    def _departures_with_verdicts(self) -> Iterator[Departure]:
        """Nothing fails if the calculation is sound at another place that fits as well."""
        elsewhere = [self._departures_of(placement) for placement in self._as_good]
        unfailing = [others for others in elsewhere if all(other.verdict != "fail" for other in others)]
        for departure in self._departures_of(self._chosen):
            is_everywhere = all(_kind_of(departure) in map(_kind_of, others) for others in unfailing)
            yield departure if is_everywhere else departure._replace(verdict="review")

    def _other_places(self) -> list[OtherPlace]:
        """Those that fit as well with another verdict, and those that need more and would fit with one row changed."""
        chosen = self._chosen
        shown = {_kind_of(departure) for departure in self._departures_of(chosen)}
        places: dict[frozenset[str], OtherPlace] = {}
        for placement in self.placements:
            if placement.plan_outlets == chosen.plan_outlets or placement.plan_outlets in places:
                continue
            departures = self._departures_of(placement)
            hidden = [departure for departure in departures if _kind_of(departure) not in shown]
            is_kinder = placement in self._as_good and not shown <= {_kind_of(departure) for departure in departures}
            if is_kinder or (hidden and self._needs_more(placement)):
                moved = sorted(placement.plan_outlets - chosen.plan_outlets)
                places[placement.plan_outlets] = OtherPlace(tuple(moved), hidden[0] if hidden else None)
            if len(places) == _OTHER_PLACES_NAMED:
                break
        return list(places.values())

    def _pressure_needed(self, placement: PlanPlacement) -> float | None:
        """At the plan's water."""
        at = None if self.prepared.project.supplies else next(iter(self.plan.sources), None)
        need = need_on_plan(self.case, placement, self.prepared, at)
        return need[1] if need else None

    def _needs_more(self, placement: PlanPlacement) -> bool:
        """Where that cannot be solved, it may."""
        here, there = self._pressure_needed(self._chosen), self._pressure_needed(placement)
        if here is None or there is None:
            return len(placement.outlets) >= len(self._chosen.outlets)
        return there > here + audit_rules().plan_slack["other_place"].of(abs(here))

    # What has no match

    def _unlaid_chains(self) -> list[Chain]:
        chosen = self._chosen
        stretches = zip(chosen.tree.stretches, chosen.stretches, strict=True)
        chains = [stretch.legs for stretch, pairings in stretches if pairings is None]
        return [*chains, chosen.left_out] if chosen.left_out else chains

    def _extra_chains(self) -> Iterator[Chain]:
        """Those that close a loop which no pipe of the plan is left to close."""
        chosen = self._chosen
        taken = {id(leg.link) for pairing in chosen.pairings for leg in pairing.pipes}

        def free_steps(node: str) -> list[tuple[str, PipeLeg]]:
            return [(leg.end, leg) for leg in self.plan.touching.get(node, ()) if id(leg.link) not in taken]

        for chain in self._unlaid_chains():
            start, end = chosen.nodes.get(chain[0].start), chosen.nodes.get(chain[-1].end)
            if (start and end and not fewest_steps(start, end, free_steps)) or (
                chain is chosen.left_out and not self.plan.on_loops
            ):
                yield chain

    def _rows_on_no_pipe(self) -> Iterator[PipeLeg]:
        slack = audit_rules().plan_slack["length"].least
        for rows, pipes in self._chosen.pairings:
            if not pipes and sum(leg.length for leg in rows) > slack:
                yield from rows

    def _outlets_not_on_plan(self) -> Iterator[CitedElement]:
        for node, outlet in self.placer.outlets.items():
            if node not in self._chosen.outlets:
                yield CitedElement("nodes", node, outlet.place())

    # What has

    def _pairs(self) -> Iterator[tuple[tuple[str, ...], tuple[str, ...]]]:
        for rows, pipes in self._chosen.pairings:
            if pipes_in(rows) and pipes_in(pipes):
                yield tuple(row.id for row in pipes_in(rows)), tuple(pipe.id for pipe in pipes_in(pipes))

    def _unsized(self) -> Iterator[CitedElement]:
        for pairing in self._chosen.pairings:
            yield from (
                CitedElement("pipes", pipe.id, pipe.place()) for pipe in pipes_in(pairing.pipes) if pipe.is_unsized
            )

    def _need(self) -> PlanNeed | None:
        node, plan_node = common_feed(self._chosen)
        need = need_on_plan(self.case, self._chosen, self.prepared, plan_node)
        if need is None or self.demand is None:
            return None
        calculated = self.demand.nodes[node].pressure
        submitted = self.scenario.submitted
        if submitted and node == self.demand.at and submitted.pressure is not None:
            calculated = submitted.pressure
        elif submitted and node in submitted.nodes and submitted.nodes[node].pressure is not None:
            calculated = submitted.nodes[node].pressure
        return None if calculated is None else PlanNeed(node, plan_node, *need, calculated)


def _kind_of(departure: Departure) -> tuple[str, str]:
    return departure.rule, departure.row.id


def _rows(legs: Sequence[PipeLeg]) -> tuple[CitedElement, ...]:
    return tuple(CitedElement("pipes", pipe.id, pipe.place()) for pipe in pipes_in(legs))


def _extra_pipe(chain: Chain) -> Departure:
    link = max(chain, key=lambda leg: leg.length).link
    return Departure("plan-extra-pipe", "fail", CitedElement("pipes", link.id, link.place()), None)
