"""Lays a calculation's stretches on routes of the plan, with the least misfit.

From the outlets back, it first works out the least that all which lies beyond each node of the calculation could cost
at each node of the plan, as if routes could overlap. That guides a search from the feed out, in which they cannot.
"""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from firecheck.engine.arrays import Floats, Indices
from firecheck.engine.comparison.legs import PipeExtent, extent_of
from firecheck.engine.comparison.misfit import gap_misfit, misfit
from firecheck.engine.comparison.plan import PlanPipes
from firecheck.engine.comparison.sheet import SheetTree
from firecheck.models.project.outlets import Hose, Sprinkler
from firecheck.rules.audit import audit_rules

UNLAID = -1
"""In place of the route of a stretch that has none."""
UNLAID_COST = 2.6
STOPS_SHORT_COST = 0.7
"""Of a calculation that ends where the plan has no feed."""
GOES_BEYOND_COST = 0.1
"""Of one that goes on past the plan's."""
_NO_OUTLET_COST = 2.0
_OTHER_KIND_COST = 0.6
_NO_DROP_COST = 0.1
_SHARED_LENGTH = 0.5
"""Metres. Two tees this close may be one node of a calculation, whose stretches then share the pipe between them."""
_ROUTES_TRIED = 60
_DETOURS_FOLLOWED = 8


class Laying(NamedTuple):
    """The route of each stretch so far."""

    cost: float
    """With the least that the remaining stretches could add."""
    routes: tuple[int, ...]
    nodes: Mapping[str, int]
    """For a node of the calculation, that of the plan."""
    taken: frozenset[int | str]
    """The chains and the outlets of the plan that are spoken for."""


_NOTHING_LAID = Laying(0.0, (), {}, frozenset())


class ShapeSearch:
    """`penalties` add to the cost of some of the calculation's nodes, at each node of the plan."""

    def __init__(self, tree: SheetTree, plan: PlanPipes, penalties: Mapping[str, Floats]) -> None:
        self.tree = tree
        self.plan = plan
        self.routes = plan.routes
        self._outlet_costs: dict[tuple[type, float | None], Floats] = {}
        self._beyond: dict[str, Floats] = {}
        """The least cost of a node of the calculation and all beyond it, at each node of the plan."""
        self._least: dict[int, Floats] = {}
        """That of a stretch and all beyond it, from each node of the plan."""
        self._unlaid = dict.fromkeys((stretch.end for stretch in tree.stretches), UNLAID_COST)
        self._ranked: dict[tuple[int, int], list[tuple[float, int]]] = {}
        self._chains_of_route: dict[int, list[int]] = {}
        self._is_long = (plan.extents[:, 0] > _SHARED_LENGTH).tolist()
        self._penalties = penalties
        self._work_back()

    def node_cost(self, node: str, plan_node: int) -> float:
        penalty = self._penalties[node][plan_node] if node in self._penalties else 0.0
        return float(self._outlet_cost(node)[plan_node] + penalty)

    def _work_back(self) -> None:
        stretches = self.tree.stretches
        for stretch in stretches:
            self._beyond[stretch.end] = self._outlet_cost(stretch.end) + self._penalties.get(stretch.end, 0.0)
        for number in range(len(stretches) - 1, 0, -1):
            stretch = stretches[number]
            if stretch.closes_loop:
                continue
            costs = self._misfits(stretch.extent, slice(None)) + self._beyond[stretch.end][self.routes.end]
            least = np.minimum(np.minimum.reduceat(costs, self.routes.firsts[:-1]), self._unlaid[stretch.end])
            self._least[number] = least
            self._beyond[stretch.start] = self._beyond[stretch.start] + least
            self._unlaid[stretch.start] += self._unlaid[stretch.end]

    def _misfits(self, rows: PipeExtent, chosen: slice | Indices) -> Floats:
        kinds, extents = self.routes.kind[chosen], self.routes.extents
        are_few = len(kinds) < extents.shape[1]
        length, fittings, rise, first_bore, last_bore = extents[:, kinds] if are_few else extents
        costs: Floats = misfit(
            rows, length, fittings, rise if self.plan.has_elevations else None, first_bore, last_bore
        )
        return costs if are_few else costs[kinds]

    def _outlet_cost(self, node: str) -> Floats:
        outlet = self.tree.outlets.get(node)
        if outlet is None:
            return np.zeros(len(self.plan.names))
        kind = type(outlet), outlet.k
        if kind not in self._outlet_costs:
            self._outlet_costs[kind] = np.array([self._cost_as(outlet, name) for name in self.plan.names])
        return self._outlet_costs[kind]

    def _cost_as(self, outlet: Sprinkler | Hose, name: str) -> float:
        drawn = self.plan.outlet_at(name)
        if drawn is None:
            return _NO_OUTLET_COST
        cost = _NO_DROP_COST if drawn.node != name else 0.0
        if outlet.k and drawn.k:
            return cost + float(gap_misfit(outlet.k, drawn.k, audit_rules().plan_slack["k"].of(drawn.k)))
        return cost if type(outlet) is type(drawn) else cost + _OTHER_KIND_COST

    # The routes that a stretch could take

    def _ranked_routes(self, number: int, start: int) -> list[tuple[float, int]]:
        """The best few, each with what it would add to the cost."""
        if (number, start) not in self._ranked:
            costs, routes = self._added_costs(number, start)
            best = np.argsort(costs, kind="stable")[:_ROUTES_TRIED]
            self._ranked[number, start] = list(zip(costs[best].tolist(), routes[best].tolist(), strict=True))
        return self._ranked[number, start]

    def _added_costs(self, number: int, start: int) -> tuple[Floats, Indices]:
        if number == 0:
            return self._feed_costs
        stretch, chosen = self.tree.stretches[number], self.routes.of_node(start)
        costs = self._misfits(stretch.extent, chosen) + self._beyond[stretch.end][self.routes.end[chosen]]
        return costs - self._least[number][start], np.arange(chosen.start, chosen.stop)

    @cached_property
    def _feed_costs(self) -> tuple[Floats, Indices]:
        """The best route to each node. The calculation may begin before the plan's water, or after it."""
        plan, routes, stretch = self.plan, self.routes, self.tree.stretches[0]
        is_feed = np.array([name in plan.feeds for name in plan.names])
        costs = self._misfits(stretch.extent, slice(None)) + STOPS_SHORT_COST * ~is_feed[routes.start]
        from_sources = np.flatnonzero(np.isin(routes.start, [plan.numbers.get(name, -1) for name in plan.sources]))
        for beyond in range(1, len(stretch.legs) + 1):
            shortened = self._misfits(extent_of(stretch.legs[beyond:]), from_sources) + GOES_BEYOND_COST
            costs[from_sources] = np.minimum(costs[from_sources], shortened)
        least = np.full(len(plan.names), math.inf)
        np.minimum.at(least, routes.end, costs)
        tied = np.flatnonzero(costs == least[routes.end])
        best = tied[np.unique(routes.end[tied], return_index=True)[1]]
        return costs[best] + self._beyond[stretch.end][routes.end[best]], best

    def _closing_routes(self, number: int, laying: Laying) -> list[tuple[float, int]]:
        stretch = self.tree.stretches[number]
        if stretch.end not in laying.nodes:
            return []
        chosen = self.routes.of_node(laying.nodes[stretch.start])
        routes = chosen.start + np.flatnonzero(self.routes.end[chosen] == laying.nodes[stretch.end])
        return sorted(zip(self._misfits(stretch.extent, routes).tolist(), routes.tolist(), strict=True))

    # The search

    def best(self, width: int) -> Laying:
        """`width` partial layings are carried on from each stretch to the next."""
        laying = self.finished(_NOTHING_LAID, width, math.inf)
        assert laying is not None
        return laying

    def finished(self, begun: Laying, width: int, most_cost: float) -> Laying | None:
        layings = [begun]
        for number in range(len(begun.routes), len(self.tree.stretches)):
            longer: list[Laying] = []
            for laying in layings:
                longer += self._continued(laying, number, width if number == 0 else 3)
            layings = sorted(longer, key=lambda laying: laying.cost)[:width]
            if layings[0].cost > most_cost:
                return None
        return layings[0]

    def _continued(self, laying: Laying, number: int, most: int) -> Iterator[Laying]:
        stretch = self.tree.stretches[number]
        start = laying.nodes.get(stretch.start, UNLAID)
        if number and start == UNLAID:
            yield laying._replace(routes=(*laying.routes, UNLAID))
            return
        options = self._closing_routes(number, laying) if stretch.closes_loop else self._ranked_routes(number, start)
        for added, route in options:
            if longer := self._with_route(laying, added, route):
                yield longer
                most -= 1
                if not most:
                    break
        if stretch.closes_loop:
            yield laying._replace(cost=laying.cost + UNLAID_COST, routes=(*laying.routes, UNLAID))
        elif number:
            added = self._unlaid[stretch.end] - float(self._least[number][start])
            yield laying._replace(cost=laying.cost + added, routes=(*laying.routes, UNLAID))

    def _with_route(self, laying: Laying, added: float, route: int) -> Laying | None:
        """None if it needs a pipe or an outlet that is spoken for."""
        plan, stretch = self.plan, self.tree.stretches[len(laying.routes)]
        end = int(self.routes.end[route])
        if route not in self._chains_of_route:
            self._chains_of_route[route] = [step // 2 for step in self.routes.steps(route)]
        chains = self._chains_of_route[route]
        needed: list[int | str] = [chain for chain in chains if stretch.closes_loop or self._is_long[chain]]
        if stretch.end in self.tree.outlets and not stretch.closes_loop:
            outlet = plan.outlet_at(plan.names[end])
            needed += [outlet.node] if outlet else []
        if not laying.taken.isdisjoint(needed):
            return None
        nodes = {**laying.nodes, stretch.end: end}
        return Laying(laying.cost + added, (*laying.routes, route), nodes, laying.taken.union(needed))

    # Other places

    def others(self, best: Laying, margin: float, width: int) -> list[Laying]:
        """Some that cost at most `margin` more than the best: those that cost least, and those that go furthest."""
        detours = self._detours(best, margin)
        closest = sorted(detours, key=lambda detour: detour[1].cost)
        furthest = sorted(detours, key=lambda detour: -detour[0])
        closest_further = [detour for detour in closest if detour[0] > 0]
        begun: dict[tuple[int, ...], Laying] = {}
        for ranked in (closest, furthest, closest_further):
            begun |= {laying.routes: laying for _, laying in ranked[:_DETOURS_FOLLOWED]}
        unforeseen = best.cost - float(self._feed_costs[0].min())
        layings = [self.finished(laying, width, margin + unforeseen) for laying in begun.values()]
        return [laying for laying in layings if laying]

    def _detours(self, best: Laying, margin: float) -> list[tuple[float, Laying]]:
        """Layings that follow `best` up to some stretch and take another route there, with what that adds to its cost.

        Each has how much further and higher that route goes. Routes that are mirror images of one another count once.
        """
        detours: list[tuple[float, Laying]] = []
        laying = _NOTHING_LAID
        for number, route in enumerate(best.routes):
            stretch = self.tree.stretches[number]
            if route != UNLAID and not stretch.closes_loop:
                detours += self._detours_at(laying, route, margin)
            followed = self._with_route(laying, 0.0, route) if route != UNLAID else None
            laying = followed or laying._replace(routes=(*laying.routes, UNLAID))
        return detours

    def _detours_at(self, laying: Laying, best_route: int, margin: float) -> Iterator[tuple[float, Laying]]:
        number = len(laying.routes)
        costs, routes = self._added_costs(number, laying.nodes.get(self.tree.stretches[number].start, UNLAID))
        costs = costs - costs[routes == best_route][0]
        reach = self.plan.remoteness[self.routes.end[routes]] - self.plan.remoteness[self.routes.end[best_route]]
        seen = {(0.0, 0.0)}
        for position in np.flatnonzero(costs <= margin).tolist():
            likeness = round(float(costs[position]), 3), round(float(reach[position]), 2)
            if likeness not in seen and (detour := self._with_route(laying, likeness[0], int(routes[position]))):
                seen.add(likeness)
                yield likeness[1], detour
