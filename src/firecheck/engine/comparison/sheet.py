"""A calculation's network as a tree of stretches from its feed outwards, with those that close its loops."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from firecheck.engine.comparison.legs import (
    Chain,
    PipeExtent,
    PipeLeg,
    backwards,
    chains_of,
    chains_on_loops,
    extent_of,
    touching_each_node,
)
from firecheck.engine.shortest_paths import nearest_first
from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.models.project.outlets import Hose, Sprinkler


class SheetStretch(NamedTuple):
    """The rows from one junction or flowing outlet to the next."""

    start: str
    end: str
    legs: Chain
    extent: PipeExtent
    closes_loop: bool = False


class SheetTree:
    """The first stretch is the feed's, which may have no rows. Each other comes after those that reach its nodes."""

    def __init__(
        self, legs: Sequence[PipeLeg], feed: str, outlets: dict[str, Sprinkler | Hose], tagged: Collection[str]
    ) -> None:
        self.feed = feed
        self.outlets = outlets
        kept = {feed, *outlets, *tagged}
        self._chains = list(chains_of(touching_each_node(legs, {feed, *outlets}), kept))
        self._from_node: dict[str, list[tuple[int, Chain]]] = defaultdict(list)
        for number, chain in enumerate(self._chains):
            self._from_node[chain[0].start].append((number, chain))
            self._from_node[chain[-1].end].append((number, backwards(chain)))
        self._came_by = self._easiest_ways()
        self.loop_chains = [self._chains[number] for number in sorted(chains_on_loops(self._chains, self._came_by))]
        self.stretches = self._in_order()
        if len(self._from_node[feed]) != 1 or feed in outlets or feed in tagged:
            self.stretches.insert(0, SheetStretch(feed, feed, (), extent_of(())))

    def _easiest_ways(self) -> dict[str, tuple[str, int] | None]:
        """By the least friction, so that the tree follows the mains."""

        def onward(node: str, so_far: float) -> list[tuple[float, str, tuple[str, int]]]:
            return [
                (so_far + _resistance(chain), chain[-1].end, (node, number)) for number, chain in self._from_node[node]
            ]

        return {node: step for _, node, step in nearest_first([(0.0, self.feed)], onward)}

    def _in_order(self) -> list[SheetStretch]:
        """A loop is closed as soon as both of its ends are reached, which prunes a search early."""
        stretches: list[SheetStretch] = []
        reached = [self.feed]
        listed: set[int] = set()
        for node in reached:  # the list grows
            for number, chain in self._from_node[node]:
                end = chain[-1].end
                if number in listed or self._came_by[end] != (node, number):
                    continue
                listed.add(number)
                stretches.append(SheetStretch(node, end, chain, extent_of(chain)))
                for closing_number, closing in self._from_node[end]:
                    if closing_number not in listed and closing[-1].end in reached:
                        listed.add(closing_number)
                        legs = backwards(closing)
                        stretches.append(SheetStretch(legs[0].start, end, legs, extent_of(legs), closes_loop=True))
                reached.append(end)
        return stretches

    def trunks_past_loops(self) -> list[SheetStretch]:
        """The stretches after a loop that carry all the water. What comes before one may lie outside the plan."""
        beyond = defaultdict(int, dict.fromkeys(self.outlets, 1))
        for stretch in reversed(self.stretches[1:]):
            if not stretch.closes_loop:
                beyond[stretch.start] += beyond[stretch.end]
        looped_links = {id(leg.link) for chain in self.loop_chains for leg in chain}
        trunks = []
        for stretch in self.stretches[1:]:
            is_past_loop = len(self._from_node[stretch.start]) > 2 and id(stretch.legs[0].link) not in looped_links
            if is_past_loop and beyond[stretch.end] == len(self.outlets):
                trunks.append(stretch)
        return trunks


def _resistance(chain: Chain) -> float:
    return sum(HAZEN_WILLIAMS.resistance(leg.length + leg.fittings, leg.bore, 1.0) for leg in chain if leg.bore)
