"""Finds, among many sets of outlets, those that ask the most of the supply.

Past the root that all the sets share, each is solved in a batch for its flow and head. Before the root every set
looks alike, a flow at a head, and asks more the greater either is. So only the sets that no other exceeds in both
need the whole network, with its pumps and valves, and a bound on each run of those leaves a handful to solve.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from firecheck.engine.arrays import Floats, Indices
from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.draws import Draw, HoseDraw, Load
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.search.batch.newton import Batches, Outlets
from firecheck.engine.search.batch.reduced import Reduced, common_root, lies_past

ONE_AT_A_TIME = 2000
"""The most sets that are solved singly, where the batches cannot stand for the network."""

Members = tuple[int, ...]
Progress = Callable[[int, int], None]


class Worst(NamedTuple):
    """The sets that need the most pressure, leave the least margin and take the most flow."""

    pressure: Members
    margin: Members
    flow: Members
    pruned: bool = False
    """Whether some sets were never tried."""


class OutletSearch:
    """Candidate outlets, of which each set flows some, together with what `base` flows."""

    def __init__(
        self, network: Network, base: Load, candidates: Sequence[Draw] | Sequence[HoseDraw], *, hoses: bool
    ) -> None:
        self.network = network
        self.base = base
        self.hoses = [HoseDraw(*hose) for hose in candidates] if hoses else []
        self.candidates = [hose.in_load for hose in self.hoses] or [draw[:3] for draw in candidates]
        self.at = SolvedLoad(network, self.load((0,))).at
        self.batches: Batches | None = None
        self.exact = False
        """Whether the batches can stand for the whole network."""
        nodes = _nodes_of(self.candidates)
        # The circuit is fed by the real supplies if the candidates then share a root, and otherwise at `at`.
        feeds = (None, self.at) if network.supplies else (self.at,)
        for feed in feeds:
            circuit = network.circuit(network.duty, feed)
            if not all(node in circuit.parent for node in nodes):
                continue
            root, fixed = self._root_and_fixed_draws(circuit, nodes)
            if root == network.graph.ground:
                continue
            reduced = Reduced(network, circuit, root, nodes + _nodes_of(fixed))
            self.batches = Batches(reduced, self._outlets(reduced, fixed))
            self._fixed = list(range(len(nodes), len(nodes) + len(fixed)))
            self._upstream = tuple((node, flow) for node, flow in base.draws if (node, flow, 0.0) not in fixed)
            one_feed = feed is None or not network.supplies
            at_is_upstream = self.at == root or not (self.at is None or lies_past(circuit, root, self.at))
            has_every_hose = all(draw in fixed for draw in (*base.hoses, *base.nozzles))
            self.exact = reduced.exact and one_feed and at_is_upstream and has_every_hose
            break

    def _root_and_fixed_draws(self, circuit: Circuit, nodes: list[int]) -> tuple[int, list[Draw]]:
        """The root, and those of the base's draws that lie past it. Taking these in can move the root upstream."""
        base_draws = [*self.base.hoses, *self.base.nozzles, *((node, flow, 0.0) for node, flow in self.base.draws)]
        root = common_root(circuit, nodes)
        while True:
            fixed = []
            for node, flow, pressure in base_draws:
                if lies_past(circuit, root, node) and node != self.at:
                    fixed.append((node, flow, pressure))
            root_of_all = common_root(circuit, nodes + _nodes_of(fixed))
            if root_of_all == root:
                return root, fixed
            root = root_of_all

    def _outlets(self, reduced: Reduced, fixed: Sequence[Draw]) -> Outlets:
        numbers, k_or_flow, pressure = np.array([*self.candidates, *fixed]).T
        nodes = numbers.astype(np.intp)
        has_k = [hose.k is not None for hose in self.hoses] or [True] * len(self.candidates)
        has_k += [draw in self.base.nozzles for draw in fixed]
        k = np.where(has_k, k_or_flow, 0.0)
        return Outlets(
            place=np.array([reduced.place[node] for node in nodes.tolist()], np.intp),
            flow=np.where(k > 0, k * np.sqrt(pressure), k_or_flow),
            head=pressure + self.network.elevation_head[nodes],
            k=k,
        )

    def load(self, members: Members) -> Load:
        if self.hoses:
            return self.base.with_hoses(self.hoses[i] for i in members)
        return replace(self.base, sprinklers=tuple(sorted(self.candidates[i] for i in members)))

    def screen(self, sets: Sequence[Members], progress: Progress) -> tuple[Floats, Floats]:
        """The head and flow of each set at the root."""
        head = np.zeros(len(sets))
        flow = np.zeros(len(sets))
        if self.batches is None:
            return head, flow
        by_size: dict[int, list[int]] = defaultdict(list)
        for row, members in enumerate(sets):
            by_size[len(members)].append(row)
        done = 0
        for rows in by_size.values():
            candidates = np.array([sets[row] for row in rows], np.intp)
            fixed = np.tile(np.array(self._fixed, np.intp), (len(rows), 1))
            start = 0
            for heads, flows in self.batches.solve(np.hstack([candidates, fixed])):
                batch = rows[start : start + len(heads)]
                head[batch] = heads
                flow[batch] = flows
                start += len(heads)
                done += len(heads)
                progress(done, len(sets))
        return head, flow

    def worst(self, sets: Sequence[Members], progress: Progress) -> Worst:
        """Of equals, the first."""
        head, flow = self.screen(sets, progress)
        if not self.exact:
            return self._one_at_a_time(sets, head, flow, progress)
        assert self.batches is not None
        root = self.batches.reduced.root
        front = _front(head, flow)

        @cache
        def solved(head_of: int, flow_of: int) -> SolvedLoad:
            needed = root, float(flow[flow_of]), float(head[head_of] - self.network.elevation_head[root])
            load = replace(self.base, hoses=(needed,), nozzles=(), draws=self._upstream, at=self.at)
            return SolvedLoad(self.network, load)

        most_pressure = _greatest(front, lambda head_of, flow_of: _pressure(solved(head_of, flow_of)))
        least_margin = most_pressure
        if self.network.supplies:
            least_margin = _greatest(front, lambda head_of, flow_of: _shortfall(solved(head_of, flow_of)))
        return Worst(pressure=sets[most_pressure], margin=sets[least_margin], flow=sets[front[-1]])

    def _one_at_a_time(self, sets: Sequence[Members], head: Floats, flow: Floats, progress: Progress) -> Worst:
        """Solves on the whole network the sets that the batches rank highest in head or in flow."""
        ranks = np.minimum(_ranks(head), _ranks(flow))
        rows: list[int] = sorted(np.argsort(ranks, kind="stable")[:ONE_AT_A_TIME].tolist())
        figures = []
        for done, row in enumerate(rows, 1):
            solved = SolvedLoad(self.network, self.load(sets[row]))
            figures.append((_pressure(solved), _shortfall(solved), solved.demand_flow or math.inf))
            progress(done, len(rows))
        pressure, shortfall, demand = np.array(figures).T
        pressure = pressure.round(1)

        def greatest_in(figure: Floats) -> Members:
            """Of equals, the one that needs the most pressure."""
            first = int(np.lexsort((-pressure, -figure))[0])
            return sets[rows[first]]

        return Worst(
            pressure=greatest_in(pressure),
            margin=greatest_in(shortfall.round(1)),
            flow=greatest_in(demand.round(9)),
            pruned=len(rows) < len(sets),
        )


def _nodes_of(draws: Sequence[Draw]) -> list[int]:
    return [node for node, _, _ in draws]


def _ranks(figures: Floats) -> Indices:
    """0 for the greatest."""
    return np.argsort(np.argsort(-figures, kind="stable"))


def _pressure(solved: SolvedLoad) -> float:
    return solved.demand_pressure[0]


def _shortfall(solved: SolvedLoad) -> float:
    """Infinite where the supply cannot be shown to give the flow at all."""
    available = solved.available_pressure[0]
    return _pressure(solved) - available if math.isfinite(available) else math.inf


def _front(head: Floats, flow: Floats) -> list[int]:
    """The sets that no other exceeds in both, from the greatest head to the greatest flow."""
    flow = flow.round(9)
    order: Indices = np.lexsort((-flow, -head.round(1)))
    greatest_flow_before = np.maximum.accumulate(np.concatenate([[-1.0], flow[order][:-1]]))
    return list(order[flow[order] > greatest_flow_before].tolist())


def _greatest(front: Sequence[int], measure: Callable[[int, int], float]) -> int:
    """No set in a run of the front measures more than the head of its first with the flow of its last."""
    pending = [(0.0, 0, len(front) - 1)]
    while True:
        _, first, last = heapq.heappop(pending)
        if first == last:
            return front[first]
        middle = (first + last) // 2
        for start, stop in ((first, middle), (middle + 1, last)):
            heapq.heappush(pending, (-measure(front[start], front[stop]), start, stop))
