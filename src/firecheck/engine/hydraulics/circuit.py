"""The shape of a network: a spanning tree from its sources, and the loops that the other links close."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from firecheck.engine.arrays import Indices


class Graph:
    """Nodes and links. Supplies are links from one extra node, the ground, whose head is zero."""

    def __init__(self, nodes: int, start: list[int], end: list[int], one_way: frozenset[int]) -> None:
        self.ground = nodes
        self.feed = len(start)
        """The number of one further link, from the ground to wherever a circuit puts an ideal source."""
        self.start = start
        self.end = end
        self.one_way = one_way
        self.touching: list[list[tuple[int, int, int]]] = [[] for _ in range(nodes + 1)]
        """For each node: a link, the node at its other end, and +1 if it points away."""
        for link, (from_node, to_node) in enumerate(zip(start, end, strict=True)):
            self.touching[from_node].append((link, to_node, 1))
            self.touching[to_node].append((link, from_node, -1))
        self._reached: dict[object, frozenset[int]] = {}

    def reach(
        self, origins: Iterable[int], off: Collection[int], heading: int = 1, barrier: int = -1
    ) -> frozenset[int]:
        """The nodes that water can reach from the origins (heading 1), come from (−1), or that touch them (0).

        Only one-way links and supplies may be off. So nodes that pipes join reach alike, and share one answer.
        """
        if barrier < 0:
            origins = map(self._region.__getitem__, origins)
        origins = frozenset(origins)
        key = origins, frozenset(off), heading, barrier
        if key not in self._reached:
            self._reached[key] = frozenset(self._walk(origins, off, heading, barrier))
        return self._reached[key]

    @cached_property
    def _region(self) -> dict[int, int]:
        """For each node, the first of those that two-way links join it to."""
        region: dict[int, int] = {}
        for node in range(self.ground):
            if node not in region:
                region |= dict.fromkeys(self._walk([node], self.one_way, 0, -1), node)
        return region

    def _walk(self, origins: Iterable[int], off: Collection[int], heading: int, barrier: int) -> set[int]:
        reached = set(origins) - {barrier}
        pending = list(reached)
        while pending:
            for link, other, sign in self.touching[pending.pop()]:
                against = sign == -heading and link in self.one_way
                if not (other in reached or other in (barrier, self.ground) or link in off or against):
                    reached.add(other)
                    pending.append(other)
        return reached


@dataclass
class Block:
    """Loops that share links. Water that enters one of them moves in all, and in no other block's."""

    links: set[int] = field(default_factory=set)
    loops: list[list[tuple[int, int]]] = field(default_factory=list)
    """Each loop's links with their direction around it. The first is its chord, which is not in the tree."""


class Circuit:
    """The part of a graph that water can reach with some links off."""

    def __init__(self, graph: Graph, off: frozenset[int], at: int | None) -> None:
        self.graph = graph
        self.off = off
        self.start = [*graph.start, graph.ground]
        self.end = [*graph.end, graph.ground if at is None else at]
        self.parent: dict[int, tuple[int, int, int]] = {}
        """For each node reached: the link that feeds it, the node before, and +1 if the link points this way."""
        self.depth = {graph.ground: 0}
        self._grow_tree(at)
        self.block_of: dict[int, Block] = {}
        self._close_loops()
        self._plain_tree: tuple[Indices, Indices] | None = None

    @cached_property
    def ends(self) -> Indices:
        """The starts of the links, and their ends."""
        return np.array([self.start, self.end], np.intp)

    def plain_tree(self, pipes: int) -> tuple[Indices, Indices]:
        """The node from which a pipe feeds each node, or else itself; and the other links, over their ends."""
        if self._plain_tree is None:
            above = np.arange(self.graph.ground + 1)
            others = np.ones(len(self.start), bool)
            tree = [(link, node, before) for node, (link, before, _) in self.parent.items()]
            links, nodes, nodes_before = np.array(tree, np.intp).T
            is_pipe = links < pipes
            above[nodes[is_pipe]] = nodes_before[is_pipe]
            others[links[is_pipe]] = False
            others &= self.ends[0] != self.graph.ground
            self._plain_tree = above, np.vstack([np.flatnonzero(others), self.ends[:, others]])
        return self._plain_tree

    def path(self, node: int) -> Iterator[tuple[int, int]]:
        """The tree's links from a node back to the ground, each with +1 if it points toward the node."""
        while node != self.graph.ground:
            link, node, sign = self.parent[node]
            yield link, sign

    def live(self, nodes: Iterable[int]) -> tuple[set[int], list[Block]]:
        """The links that can carry water when it is drawn at these nodes, and the blocks among them."""
        links: set[int] = set()
        blocks: dict[int, Block] = {}
        for node in nodes:
            for link, _ in self.path(node):
                if link in links:
                    break
                links.add(link)
                if link in self.block_of:
                    blocks[id(self.block_of[link])] = self.block_of[link]
        return links.union(*(block.links for block in blocks.values())), list(blocks.values())

    def _grow_tree(self, at: int | None) -> None:
        graph = self.graph
        queue = [graph.ground]
        if at is not None:
            self.parent[at] = (graph.feed, graph.ground, 1)
            self.depth[at] = 1
            queue.append(at)
        for node in queue:
            for link, other, sign in graph.touching[node]:
                if not (other in self.depth or link in self.off or (sign < 0 and link in graph.one_way)):
                    self.parent[other] = (link, node, sign)
                    self.depth[other] = self.depth[node] + 1
                    queue.append(other)

    def _close_loops(self) -> None:
        tree = {link for link, _, _ in self.parent.values()}
        for chord, (start, end) in enumerate(zip(self.graph.start, self.graph.end, strict=True)):
            if chord in tree or chord in self.off or start not in self.depth or end not in self.depth:
                continue
            # Climb the tree from both ends of the chord, the deeper first, until they meet.
            loop = [(chord, 1)]
            while start != end:
                if self.depth[start] >= self.depth[end]:
                    link, start, sign = self.parent[start]
                    loop.append((link, sign))
                else:
                    link, end, sign = self.parent[end]
                    loop.append((link, -sign))
            self._add_loop(loop)

    def _add_loop(self, loop: list[tuple[int, int]]) -> None:
        """The loop, and every block with which it shares a link, go into the largest of those blocks."""
        sharing: dict[int, Block] = {}
        for link, _ in loop:
            if block := self.block_of.get(link):
                sharing[id(block)] = block
        largest, *others = sorted(sharing.values(), key=lambda block: -len(block.links)) or [Block()]
        for block in [*others, Block({link for link, _ in loop}, [loop])]:
            largest.links |= block.links
            largest.loops += block.loops
            self.block_of |= dict.fromkeys(block.links, largest)
