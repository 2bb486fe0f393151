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
from firecheck.engine.hydraulics.load import Draw, Load, SolvedLoad
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.search.batch.newton import Batches, Outlets
from firecheck.engine.search.batch.reduced import Reduced, common_root, lies_past

ONE_AT_A_TIME = 2000
"""The most sets that are solved singly, where the batches cannot stand for the network."""

Members = tuple[int, ...]
Progress = Callable[[int, int], None]


class Worst(NamedTuple):
    pressure: Members
    margin: Members
    flow: Members
    pruned: bool = False


class OutletSearch:
    """Candidate outlets, of which each set flows some, together with what `base` flows."""

    def __init__(self, network: Network, base: Load, candidates: Sequence[Draw], *, hoses: bool) -> None:
        self.network, self.base, self.candidates, self.hoses = network, base, candidates, hoses
        nodes = [node for node, _, _ in candidates]
        at = self.at = SolvedLoad(network, self.load((0,))).at
        others = [*base.hoses, *((node, flow, 0.0) for node, flow in base.draws)]
        self.batches: Batches | None = None
        self.exact = False
        for fed in (None, at) if network.supplies else (at,):
            circuit = network.circuit(network.duty, fed)
            if not all(node in circuit.parent for node in nodes):
                continue
            root, before = common_root(circuit, nodes), -1
            while root != before:
                fixed = [draw for draw in others if lies_past(circuit, root, draw[0]) and draw[0] != at]
                before, root = root, common_root(circuit, nodes + [node for node, _, _ in fixed])
            if root == network.graph.ground:
                continue
            reduced = Reduced(network, circuit, root, nodes + [node for node, _, _ in fixed])
            self.batches = Batches(reduced, self._outlets(reduced, fixed))
            self._fixed = list(range(len(nodes), len(nodes) + len(fixed)))
            self._upstream = tuple((node, flow) for node, flow in base.draws if (node, flow, 0.0) not in fixed)
            one_feed = fed is None or not network.supplies
            in_order = at == root or not (at is None or lies_past(circuit, root, at))
            self.exact = reduced.exact and one_feed and in_order and all(draw in fixed for draw in base.hoses)
            break

    def _outlets(self, reduced: Reduced, fixed: Sequence[Draw]) -> Outlets:
        node, size, pressure = np.array([*self.candidates, *fixed]).T
        nodes, k = node.astype(np.intp), size * (np.arange(len(size)) < len(self.candidates)) * (not self.hoses)
        place = np.array([reduced.place[each] for each in nodes.tolist()], np.intp)
        return Outlets(place, np.where(k > 0, k * np.sqrt(pressure), size), pressure + self.network.level[nodes], k)

    def load(self, members: Members) -> Load:
        flowing = tuple(sorted(self.candidates[i] for i in members))
        return replace(self.base, hoses=flowing) if self.hoses else replace(self.base, sprinklers=flowing)

    def screen(self, sets: Sequence[Members], progress: Progress) -> tuple[Floats, Floats]:
        """The head and flow of each set at the root."""
        head, flow, done = np.zeros(len(sets)), np.zeros(len(sets)), 0
        by_size: dict[int, list[int]] = defaultdict(list)
        for row, members in enumerate(sets):
            by_size[len(members)].append(row)
        for rows in by_size.values() if self.batches else ():
            assert self.batches is not None
            table = np.array([sets[row] for row in rows], np.intp)
            table, start = np.hstack([table, np.tile(np.array(self._fixed, np.intp), (len(rows), 1))]), 0
            for heads, flows in self.batches.solve(table):
                part = rows[start : start + len(heads)]
                head[part], flow[part], start, done = heads, flows, start + len(heads), done + len(heads)
                progress(done, len(sets))
        return head, flow

    def worst(self, sets: Sequence[Members], progress: Progress) -> Worst:
        """Of equals, the first."""
        head, flow = self.screen(sets, progress)
        if not self.exact:
            return self._one_at_a_time(sets, head, flow, progress)
        assert self.batches is not None
        root, front = self.batches.reduced.root, _front(head, flow)

        @cache
        def solved(head_of: int, flow_of: int) -> SolvedLoad:
            needed = root, float(flow[flow_of]), float(head[head_of] - self.network.level[root])
            return SolvedLoad(self.network, replace(self.base, hoses=(needed,), draws=self._upstream, at=self.at))

        pressure = _greatest(front, lambda *corner: _pressure(solved(*corner)))
        margin = _greatest(front, lambda *corner: _shortfall(solved(*corner))) if self.network.supplies else pressure
        return Worst(sets[pressure], sets[margin], sets[front[-1]])

    def _one_at_a_time(self, sets: Sequence[Members], head: Floats, flow: Floats, progress: Progress) -> Worst:
        ranks = np.minimum(*(np.argsort(np.argsort(-each, kind="stable")) for each in (head, flow)))
        rows, figures = sorted(np.argsort(ranks, kind="stable")[:ONE_AT_A_TIME].tolist()), []
        for done, row in enumerate(rows, 1):
            solved = SolvedLoad(self.network, self.load(sets[row]))
            figures.append((_pressure(solved), _shortfall(solved), solved.demand_flow or math.inf))
            progress(done, len(rows))
        pressure, shortfall, demand = np.array(figures).T
        pressure = pressure.round(1)
        best = [rows[np.lexsort((-pressure, -each))[0]] for each in (pressure, shortfall.round(1), demand.round(9))]
        return Worst(sets[best[0]], sets[best[1]], sets[best[2]], pruned=len(rows) < len(sets))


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
    return list(order[flow[order] > np.maximum.accumulate(np.concatenate([[-1.0], flow[order][:-1]]))].tolist())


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
