"""Finds where on the plan a calculation lies, and the other places that it would fit with a figure changed."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from operator import attrgetter
from statistics import median

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.comparison.alignment import Alignment, Pairing, align
from firecheck.engine.comparison.legs import Chain, PipeLeg, extent_of, legs_of
from firecheck.engine.comparison.plan import PlanPipes
from firecheck.engine.comparison.search import GOES_BEYOND_COST, UNLAID, UNLAID_COST, Laying, ShapeSearch
from firecheck.engine.comparison.sheet import SheetTree
from firecheck.models.project.outlets import Hose, Scenario, Sprinkler
from firecheck.models.project.project import Project
from firecheck.models.results.comparison import MatchedBy
from firecheck.rules.audit import audit_rules

ONE_ROW_WRONG = 2.5
"""The most that a single row can add to the misfit by its length, its rise and its fittings."""
_TAG_COST = 1000.0
"""Of a node that is not where the user says that it is."""
_NAMESAKE_COST = 0.9
"""Of one that is not at its namesake. It is less than moving a node costs, so one stray label moves none."""
_NAMESAKES_BORNE_OUT = 0.7
_WIDE_SEARCH, _NARROW_SEARCH = 12, 3
_MOST_WORK = 2e7
"""Routes times stretches, over all the loops that are tried as not being on the plan."""


@dataclass(frozen=True)
class PlanPlacement:
    """One way to lay a calculation on the plan."""

    cost: float
    tree: SheetTree
    stretches: tuple[tuple[Pairing, ...] | None, ...]
    """For each of the tree's; None for one that has no route."""
    key_nodes: Mapping[str, str]
    """For an outlet or a junction of the calculation, the plan's node."""
    outlets: Mapping[str, Sprinkler | Hose]
    """For the node of a flowing outlet, the plan's outlet."""
    left_out: Chain = ()
    """A chain on a loop, without which the rest fits."""

    @cached_property
    def pairings(self) -> list[Pairing]:
        return [pairing for pairings in self.stretches for pairing in pairings or ()]

    @cached_property
    def nodes(self) -> dict[str, str]:
        """With those at which a row and a pipe begin together."""
        nodes = {rows[0].start: pipes[0].start for rows, pipes in self.pairings if rows and pipes}
        return nodes | dict(self.key_nodes)

    @cached_property
    def plan_outlets(self) -> frozenset[str]:
        return frozenset(outlet.node for outlet in self.outlets.values())


class Placer:
    """For one calculation. `tags` are the user's word on which nodes are the same."""

    def __init__(self, network: Project, scenario: Scenario, tags: Mapping[str, str], plan: PlanPipes) -> None:
        self.plan = plan
        self.legs = legs_of(network)
        self.feed = _first_node(network, scenario, self.legs)
        self.tags = {node: name for node, name in tags.items() if name in plan.numbers}
        self.outlets: dict[str, Sprinkler | Hose] = {}
        for outlets, flowing in ((network.hoses, scenario.hoses), (network.sprinklers, scenario.sprinklers)):
            self.outlets |= {outlet.node: outlet for outlet in outlets or () if outlet.node in flowing}
        self._nodes = [node.id for node in network.nodes or ()]
        self._aligned: dict[tuple[int, ...], Alignment] = {}

    def placements(self) -> tuple[list[PlanPlacement], MatchedBy]:
        """The best first. There are none if even that is no likeness."""
        if not (self.outlets and self.plan.chains):
            return [], "shape"
        for namesakes in self._sets_of_namesakes():
            placements = self._search(namesakes)
            if self._bears_out(placements[0], namesakes):
                return placements, "tags"
        placements = self._search({})
        if self.tags:
            return placements, "tags"
        return (placements if _is_a_likeness(placements[0]) else []), "shape"

    # Tags

    def _sets_of_namesakes(self) -> Iterator[dict[str, set[str]]]:
        """For nodes of the calculation, the plan's nodes that have their name as a tag, and then as an id."""
        plan_nodes = self.plan.project.nodes or ()
        for name_of in (attrgetter("tag"), attrgetter("id")):
            by_name: dict[str, set[str]] = defaultdict(set)
            for node in plan_nodes:
                if name := name_of(node):
                    by_name[_plain(name)].add(node.id)
            namesakes = {
                node: self._with_drops(by_name[_plain(node)]) for node in self._nodes if _plain(node) in by_name
            }
            if len(namesakes) > 1:
                yield namesakes

    def _with_drops(self, names: set[str]) -> set[str]:
        """On a plan, an outlet and the top of its drop are one point."""
        ends = set(names)
        for name in names:
            if name in self.plan.drops:
                ends.add(self.plan.drops[name].end)
            elif name in self.plan.outlets:
                ends.update(leg.end for leg in self.plan.touching.get(name, ()) if leg.end in self.plan.drops)
        return ends

    def _bears_out(self, placement: PlanPlacement, namesakes: Mapping[str, set[str]]) -> bool:
        """Two networks may be numbered alike by chance. Then their lengths between the same numbers differ."""
        laid = [node for node in namesakes if node in placement.nodes]
        agreeing = {node for node in laid if placement.nodes[node] in namesakes[node]}
        if len(agreeing) < max(2, _NAMESAKES_BORNE_OUT * len(laid)):
            return False
        pairings = [pairing for pairing in placement.pairings if pairing.rows and pairing.rows[-1].end in agreeing]
        slack = audit_rules().plan_slack["length"]
        wrong = 0
        for rows, pipes in pairings:
            length = extent_of(pipes).length
            wrong += abs(extent_of(rows).length - length) > slack.of(length)
        return _is_a_likeness(placement) and wrong <= max(1, (1 - _NAMESAKES_BORNE_OUT) * len(pairings))

    def _penalties(self, tree: SheetTree, namesakes: Mapping[str, set[str]]) -> dict[str, Floats]:
        """However few the namesakes, together they outweigh a row that is wrong."""
        named = [stretch.end for stretch in tree.stretches if stretch.end in namesakes and not stretch.closes_loop]
        cost = max(_NAMESAKE_COST, (ONE_ROW_WRONG + 0.5) / max(len(named), 1))
        penalties = {node: self._cost_away_from(namesakes[node], cost) for node in named}
        for node, name in self.tags.items():
            penalties[node] = self._cost_away_from(self._with_drops({name}), _TAG_COST)
        return penalties

    def _cost_away_from(self, names: set[str], cost: float) -> Floats:
        costs = np.full(len(self.plan.names), cost)
        costs[[self.plan.numbers[name] for name in names if name in self.plan.numbers]] = 0.0
        return costs

    # The search

    def _search(self, namesakes: Mapping[str, set[str]]) -> list[PlanPlacement]:
        tree = SheetTree(self.legs, self.feed, self.outlets, self.tags)
        search = ShapeSearch(tree, self.plan, self._penalties(tree, namesakes))
        best = search.best(_WIDE_SEARCH)
        left_out: Chain = ()
        cost = best.cost
        for other_tree, chain, added in self._other_readings(tree) if cost > UNLAID_COST else ():
            other_search = ShapeSearch(other_tree, self.plan, self._penalties(other_tree, namesakes))
            other = other_search.best(_NARROW_SEARCH)
            if other.cost + added < cost:
                search, best, left_out, cost = other_search, other, chain, other.cost + added
        layings = [best, *search.others(best, ONE_ROW_WRONG, _NARROW_SEARCH)]
        placements = sorted((self._placement(search, laying, left_out) for laying in layings), key=attrgetter("cost"))
        return [placement for placement in placements if placement.cost <= placements[0].cost + ONE_ROW_WRONG]

    def _other_readings(self, tree: SheetTree) -> Iterator[tuple[SheetTree, Chain, float]]:
        """Without a loop that lies before the plan's feed, or without one chain of a loop; with what that costs."""
        for trunk in tree.trunks_past_loops():
            before = [
                leg for leg in self.legs if leg.link is trunk.legs[0].link or trunk.start not in (leg.start, leg.end)
            ]
            yield SheetTree(before, trunk.start, self.outlets, self.tags), (), GOES_BEYOND_COST
        tries = int(_MOST_WORK / (len(self.plan.routes.end) * len(tree.stretches)))
        for chain in tree.loop_chains[: min(tries, 40)]:
            links = {id(leg.link) for leg in chain}
            rest = [leg for leg in self.legs if id(leg.link) not in links]
            yield SheetTree(rest, self.feed, self.outlets, self.tags), chain, UNLAID_COST

    def _placement(self, search: ShapeSearch, laying: Laying, left_out: Chain) -> PlanPlacement:
        """Its cost is that of its rows one by one, which tells more places apart than whole stretches do."""
        plan, tree = self.plan, search.tree
        cost = sum(search.node_cost(node, plan_node) for node, plan_node in laying.nodes.items())
        alignments: list[Alignment | None] = []
        for stretch, route in zip(tree.stretches[1:], laying.routes[1:], strict=True):
            if route == UNLAID:
                cost += UNLAID_COST + (_TAG_COST if stretch.end in self.tags else 0.0)
            alignments.append(None if route == UNLAID else self._alignment(stretch.legs, route))
        row_costs = [alignment.cost / len(alignment.pairings) for alignment in alignments if alignment]
        usual_cost = median(row_costs) if len(row_costs) > 2 else 0.0
        alignments.insert(0, self._feed_alignment(tree.stretches[0].legs, laying.routes[0], usual_cost))
        cost += sum(alignment.cost for alignment in alignments if alignment)
        stretches = [alignment.pairings if alignment else None for alignment in alignments]
        key_nodes = {node: plan.names[plan_node] for node, plan_node in laying.nodes.items()}
        outlets = {}
        for node in self.outlets:
            if node in key_nodes and (outlet := plan.outlet_at(key_nodes[node])):
                outlets[node] = outlet
        return PlanPlacement(cost, tree, tuple(stretches), key_nodes, outlets, left_out)

    def _alignment(self, rows: Chain, route: int) -> Alignment:
        plan = self.plan
        key = (route, *(id(leg.link) for leg in rows))
        if key not in self._aligned:
            self._aligned[key] = align(rows, plan.legs_along(plan.routes.steps(route)), plan.has_elevations)
        return self._aligned[key]

    def _feed_alignment(self, rows: Chain, route: int, usual_cost: float) -> Alignment:
        """The route is carried back to the water, and the rows show how much of it they cover."""
        plan = self.plan
        steps = plan.way_to(int(plan.routes.start[route])) + plan.routes.steps(route)
        return align(rows, plan.legs_along(steps), plan.has_elevations, plan.feeds, usual_cost)


def _plain(name: str) -> str:
    return name.strip().casefold()


def _first_node(network: Project, scenario: Scenario, legs: list[PipeLeg]) -> str:
    """Its supply; or where its demand is read, or the far end of the one line that leads there."""
    if network.supplies:
        return network.supplies[0].node
    outlets = {*scenario.sprinklers, *scenario.hoses}
    node = scenario.at or legs[0].start
    onward = [leg.backwards() for leg in legs if leg.end == node and leg.link in (network.pumps or ())][:1]
    for _ in legs:
        if len(onward) != 1 or onward[0].end in outlets:
            break
        link, node = onward[0].link, onward[0].end
        onward = [leg for leg in legs if leg.start == node and leg.link is not link]
        onward += [leg.backwards() for leg in legs if leg.end == node and leg.link is not link]
    return node


def _is_a_likeness(placement: PlanPlacement) -> bool:
    """Most of its outlets are on the plan, and most of its rows are roughly as long as their pipes."""
    likeness = audit_rules().plan_slack["likeness"]
    unlike = sum(pairings is None for pairings in placement.stretches)
    alike = 0
    for rows, pipes in placement.pairings:
        theirs, ours = extent_of(rows), extent_of(pipes)
        slack = likeness.of(ours.length)
        gaps = theirs.length - ours.length, theirs.length + theirs.fittings - ours.length - ours.fittings
        if pipes and min(map(abs, gaps)) <= slack:
            alike += 1
        elif rows:
            unlike += 1
    return 2 * len(placement.outlets) > len(placement.tree.outlets) and unlike <= max(1, alike / 2)
