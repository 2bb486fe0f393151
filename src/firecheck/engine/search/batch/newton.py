"""The demand of many sets of outlets on one reduced network, solved together by Newton's method.

The unknowns of each set are its loop flows, each outlet's flow above its minimum, and the head at the root. Each step
takes the least head that leaves no outlet short, so the outlet that governs falls out of the iteration.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from firecheck.engine.arrays import Floats, Indices
from firecheck.engine.hydraulics.solver.newton import NotConverged
from firecheck.engine.search.batch.elimination import Elimination
from firecheck.engine.search.batch.friction import Runs
from firecheck.engine.search.batch.reduced import Reduced

TOLERANCE = 1e-4
"""A set is settled when a step moves its head and flows by less than this share."""
MAX_ITERATIONS = 60
CELLS = 400_000
"""The size of the largest array, which bounds the memory whatever the number of sets."""
_RIGID = 1e16  # Pa for each m3/s: a hose is an outlet that gives no more however hard it is pressed


class Outlets(NamedTuple):
    """For each outlet that a set may hold."""

    place: Indices
    flow: Floats
    """At its minimum."""
    head: Floats
    """That it needs for that flow."""
    k: Floats
    """0 for a fixed flow."""


class Batches:
    """Solves any sets of some outlets on one reduced network, as many at a time as fit in memory."""

    def __init__(self, reduced: Reduced, outlets: Outlets) -> None:
        self.reduced = reduced
        self.outlets = outlets
        self.elimination = Elimination(reduced.loops)

    def solve(self, sets: Indices) -> Iterator[tuple[Floats, Floats]]:
        """The head at the root and the flow of each set, some at a time. A set is a row of numbers of outlets."""
        width = sets.shape[1] + 1
        chains, kinds = len(self.reduced.loops), self.reduced.kinds.count
        cells = max(chains * max(width, kinds), self.elimination.entries, 3 * width * max(3 * width, kinds))
        size = min(max(CELLS // cells, 16), 2048)
        for start in range(0, len(sets), size):
            yield _Batch(self, sets[start : start + size]).solve()


class _Batch:
    """Each set has the chains, and pieces of its own: one up to each of its outlets, taps and forks."""

    def __init__(self, batches: Batches, sets: Indices) -> None:
        tree, outlets = batches.reduced, batches.outlets
        self.least_slope = tree.least_slope
        self.loops, self.elimination = tree.loops, batches.elimination
        sets = np.take_along_axis(sets, np.argsort(outlets.place[sets], axis=1), axis=1)
        places, k = outlets.place[sets], outlets.k[sets]
        self.least_flow = outlets.flow[sets]
        self.need = outlets.head[sets] + tree.drop[places]
        self.square = np.divide(1, k * k, out=np.zeros_like(k), where=k > 0)
        self.linear = np.where(k > 0, 2 * self.least_flow * self.square, _RIGID)

        cuts = np.sort(np.hstack([places, tree.tap[places], tree.forks(places[:, :-1], places[:, 1:])]), axis=1)
        cuts[:, 1:][cuts[:, 1:] == cuts[:, :-1]] = 0
        cuts.sort(axis=1)
        cuts = cuts[:, np.argmax(cuts.any(axis=0)) :]  # the root, which pads them, ends a piece of no resistance
        ends, others = cuts[:, None, :], cuts[:, :, None]
        above = np.where((ends < others) & (others <= tree.last[ends]), ends, 0).max(axis=2)
        self.chain = tree.chain[cuts]
        starts = np.maximum(above, np.append(tree.chain_start, 0)[self.chain])
        piece_resistance = tree.resistance[cuts] - tree.resistance[starts]
        self.pieces = tree.kinds.runs(piece_resistance)
        self.piece_feeds = ((others <= places[:, None, :]) & (places[:, None, :] <= tree.last[others])).astype(float)

        self.slot = (self.chain * len(sets) + np.arange(len(sets))[:, None]).ravel()
        """Where each piece falls in an array of chains by sets."""
        if not self.elimination.size:
            return
        whole = tree.resistance[tree.chain_end] - tree.resistance[tree.chain_start]
        in_pieces = np.stack([self._on_chains(of_kind) for of_kind in piece_resistance.transpose(2, 0, 1)], axis=2)
        self.rest_of_chains = tree.kinds.runs(np.maximum(whole[:, None] - in_pieces, 0.0))
        # Outlets tapped from one chain are fed across the same others, so those are worked once for the group.
        tapped = tree.chain[tree.tap[places]]
        self.group, chains = _groups(tapped)
        chains = np.ascontiguousarray(chains.T)
        start, end = np.append(tree.chain_start, 0)[chains], tree.chain_end[:, None, None]
        self.chain_feeds = ((end <= start) & (start <= tree.last[end])).astype(float)
        """Chains by groups by sets."""
        self.own_chain = self.piece_feeds * (self.chain[:, :, None] == tapped[:, None, :])
        self.group_loops = np.take(np.vstack([tree.loops, np.zeros(tree.loops.shape[1])]).T, chains, axis=1)

    def _law(self, runs: Runs, flow: Floats, least: Floats, as_linear: bool) -> tuple[Floats, Floats]:
        """The loss, and a slope for Newton's method that does not vanish where nothing flows."""
        per_flow, slope = runs(np.maximum(np.abs(flow), least))
        return per_flow * flow, per_flow if as_linear else slope

    def _on_chains(self, by_piece: Floats) -> Floats:
        chains = len(self.loops)
        count = len(by_piece)
        sums = np.asarray(np.bincount(self.slot, by_piece.ravel(), (chains + 1) * count), float)
        return sums.reshape(chains + 1, count)[:-1]

    def solve(self) -> tuple[Floats, Floats]:
        extra = np.zeros_like(self.need)
        head = np.zeros(len(self.need))
        around = np.zeros((len(self.loops) + 1, len(head)))
        total = self.least_flow.sum(axis=1)
        for iteration in range(MAX_ITERATIONS):
            # At first every pipe is taken as linear, which shares the flow out roughly; that fades.
            least = total * (0.3, 0.01, 1e-3, 1e-4, 1e-6)[min(iteration, 4)]
            step, new_head = self._step(extra, around, least, as_linear=iteration == 0)
            moved = np.maximum(np.abs(step).sum(axis=1) / total, np.abs(new_head - head) / (np.abs(new_head) + 1e5))
            extra = extra + step
            head = new_head
            if iteration > 2 and moved.max() < TOLERANCE:
                return head, total + extra.sum(axis=1)
        raise NotConverged

    def _step(self, extra: Floats, around: Floats, least: Floats, as_linear: bool) -> tuple[Floats, Floats]:
        """The change in the outlets' flows, and the new head. `around`, the loops' flow in each chain, is updated."""
        flow = self.least_flow + extra
        count = len(extra)
        piece_flow = np.einsum("spo,so->sp", self.piece_feeds, flow) + around.ravel()[self.slot].reshape(count, -1)
        piece_loss, piece_slope = self._law(self.pieces, piece_flow, least[:, None], as_linear)
        shortfall = self.need + extra * (self.linear + self.square * extra)
        shortfall += np.einsum("spo,sp->so", self.piece_feeds, piece_loss)
        jacobian = (self.piece_feeds * piece_slope[:, :, None]).transpose(0, 2, 1) @ self.piece_feeds
        np.einsum("soo->so", jacobian)[:] += self.linear + 2 * self.square * extra
        if not self.elimination.size:
            return _least_head(jacobian, shortfall, extra)

        feeds, groups = self.chain_feeds, self.group.shape[1]
        group_flow = np.ascontiguousarray(np.einsum("sgo,so->gs", self.group, flow))
        chain_flow = np.einsum("cgs,gs->cs", feeds, group_flow) + around[:-1]
        chain_loss, chain_slope = self._law(self.rest_of_chains, chain_flow, least, as_linear)
        whole_slope = chain_slope + self._on_chains(piece_slope) + self.least_slope

        # An outlet pulls on the loops by the chains that feed its group, and by its own part of the group's chain.
        reach = np.einsum("spo,sp->so", self.own_chain, piece_slope)
        pulls = np.concatenate([self.group, self.group * reach[:, None, :]], axis=1)
        sides = np.empty((self.elimination.size, 2 * groups + 1, count))
        crossing = (feeds * whole_slope[:, None, :]).reshape(len(feeds), -1)
        sides[:, :groups] = (self.loops.T @ crossing).reshape(-1, groups, count)
        sides[:, groups:-1] = self.group_loops
        sides[:, -1] = self.loops.T @ (chain_loss + self._on_chains(piece_loss))
        factors = self.elimination.factor(whole_slope)
        self.elimination.forward(factors, sides)

        net = -np.einsum("lgs,lhs->ghs", sides[:, :-1] / factors[: len(sides), None], sides)
        net[:groups, :groups] += np.einsum("cgs,chs->ghs", feeds * chain_slope[:, None, :], feeds)
        net[:groups, -1] += np.einsum("cgs,cs->gs", feeds, chain_loss)
        by_outlet = pulls.transpose(0, 2, 1) @ np.ascontiguousarray(net.transpose(2, 0, 1))
        jacobian += by_outlet[:, :, :-1] @ pulls
        step, head = _least_head(jacobian, shortfall + by_outlet[:, :, -1], extra)

        pulled = np.ascontiguousarray(np.einsum("sgo,so->gs", pulls, step))
        side = sides[:, -1] + np.einsum("lgs,gs->ls", sides[:, :-1], pulled)
        around[:-1] -= self.loops @ self.elimination.backward(factors, side)
        return step, head


def _least_head(jacobian: Floats, shortfall: Floats, extra: Floats) -> tuple[Floats, Floats]:
    solved = np.linalg.solve(jacobian, np.stack([shortfall, np.ones_like(shortfall)], axis=2))
    owed, gain = solved[:, :, 0], solved[:, :, 1]
    head = ((owed - extra) / gain).max(axis=1)
    return gain * head[:, None] - owed, head


def _groups(keys: Indices) -> tuple[Floats, Indices]:
    """Which of its row's distinct keys each entry has, as rows by groups by entries; and those keys."""
    distinct = np.sort(keys, axis=1)
    distinct[:, 1:][distinct[:, 1:] == distinct[:, :-1]] = -1
    distinct.sort(axis=1)
    distinct = distinct[:, np.argmax((distinct >= 0).any(axis=0)) :]
    return (distinct[:, :, None] == keys[:, None, :]).astype(float), distinct
