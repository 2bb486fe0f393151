"""The part of a network that some outlets share, with its pipes in series collapsed. It is prepared once for a search.

It is held as a tree from its `root`, the last node that all the outlets' water must pass. Pipes that loop flows cross
are merged into chains between junctions. A chain that closes a loop ends on a leaf of its own, which stands for the
junction that it meets. Outlets stay where they are, along the chains or on trees that hang from them.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from firecheck.engine.arrays import Floats, Indices
from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.search.batch.friction import PipeKinds
from firecheck.engine.shortest_paths import fewest_steps

_Neighbours = dict[int, list[tuple[int, int]]]
"""For each node, its links, each with the node at its other end."""
_Children = dict[int, list[tuple[int, int]]]
"""For each node of the tree, the nodes next below it, each with its link."""


class _Chain(NamedTuple):
    """Pipes in series from one junction to another."""

    start: int
    end: int
    leaf: int
    """Its last node in the tree: `end`, or a negative number if the chain closes a loop."""


def common_root(circuit: Circuit, nodes: Sequence[int]) -> int:
    """The deepest node that cuts all of these off from the sources. It is the ground if no other does."""
    # Where the way back from each node joins the way back from the first.
    joins_at: dict[int, int] = {}
    root = node = nodes[0]
    while node in circuit.parent:
        joins_at[node] = node
        _, node, _ = circuit.parent[node]
    joins_at[node] = node
    for node in nodes:
        passed = []
        while node not in joins_at:
            passed.append(node)
            _, node, _ = circuit.parent[node]
        joins_at |= dict.fromkeys(passed, joins_at[node])
        root = min(root, joins_at[node], key=circuit.depth.__getitem__)
    ends = _ends_of(circuit, links_below(circuit, root, nodes))
    return min([root, *ends], key=circuit.depth.__getitem__)


def _ends_of(circuit: Circuit, links: Iterable[int]) -> list[int]:
    ends = []
    for link in links:
        ends.append(circuit.start[link])
        ends.append(circuit.end[link])
    return ends


def links_below(circuit: Circuit, root: int, nodes: Iterable[int]) -> set[int]:
    """The links that can carry water from the root to nodes that lie past it."""
    links: set[int] = set()
    for node in nodes:
        while node != root:
            link, node, _ = circuit.parent[node]
            if link in links:
                break
            links.add(link)
    blocks = {}
    for link in links:
        if block := circuit.block_of.get(link):
            blocks[id(block)] = block
    return links.union(*(block.links for block in blocks.values()))


def lies_past(circuit: Circuit, root: int, node: int) -> bool:
    while node in circuit.parent and circuit.depth[node] > circuit.depth[root]:
        _, node, _ = circuit.parent[node]
    return node == root


class Reduced:
    """The tree past a root. Its places are numbered depth first, so those below one run from it up to its `last`."""

    def __init__(self, network: Network, circuit: Circuit, root: int, outlets: Sequence[int]) -> None:
        self.root = root
        links = links_below(circuit, root, outlets)
        self.kinds = PipeKinds(network, links)
        self.least_slope = network.least_slope(sorted(links))
        devices = {link: device for link, device in network.strong.devices.items() if link in links}
        has_minor_loss = network.minor[sorted(links)].any()
        only_fixed_losses = all(device.curve is None and device.setting == np.inf for device in devices.values())
        has_device_in_loop = any(link in circuit.block_of for link in devices)
        self.exact = not has_minor_loss and only_fixed_losses and not has_device_in_loop
        """False where a pump, a regulator, a loss curve, a minor loss or a valve in a loop was left out."""
        touching: _Neighbours = defaultdict(list)
        for link in sorted(links):
            start, end = circuit.start[link], circuit.end[link]
            touching[start].append((link, end))
            touching[end].append((link, start))
        on_loops = _ends_of(circuit, [link for link in links if link in circuit.block_of])
        below, chains, chained = _follow_chains(root, touching, core=links_below(circuit, root, on_loops))
        _hang_branches(root, touching, below, chained)
        self._number(network, below, {link: device.forward for link, device in devices.items()})

        self.chain_start = np.array([self.place[chain.start] for chain in chains], np.intp)
        self.chain_end = np.array([self.place[chain.leaf] for chain in chains], np.intp)
        self.chain = np.full(len(self.parent), len(chains), np.intp)
        """The chain that each place lies on; one past the last for a place that hangs from them."""
        for number, chain in enumerate(chains):
            place = self.place[chain.leaf]
            while place != self.place[chain.start]:
                self.chain[place] = number
                place = self.parent[place]
        self.tap = np.arange(len(self.parent))
        """Where each place leaves the chains."""
        for place in np.flatnonzero(self.chain == len(chains))[1:].tolist():
            self.tap[place] = self.tap[self.parent[place]]
        self.loops = _short_loops(chains)
        """Chains by loops: +1 where a loop runs with the chain."""

    def _number(self, network: Network, below: _Children, valve_losses: Mapping[int, float]) -> None:
        self.place: dict[int, int] = {}
        parent: list[int] = []
        feeds: list[int] = []
        drop: list[float] = []
        pending = [(self.root, 0, network.graph.feed, 0.0)]
        while pending:
            node, above, feed, drop_so_far = pending.pop()
            place = len(parent)
            self.place[node] = place
            parent.append(above)
            feeds.append(feed)
            drop.append(drop_so_far)
            for child, link in below.get(node, ()):
                pending.append((child, place, link, drop_so_far + valve_losses.get(link, 0.0)))
        self.parent = np.array(parent, np.intp)
        self.resistance = np.zeros((len(parent), self.kinds.count))
        """Of the pipes of each kind from the root to each place."""
        self.resistance[range(len(parent)), self.kinds.of_link[feeds]] = network.strong.resistance[feeds]
        for place in range(1, len(parent)):
            self.resistance[place] += self.resistance[parent[place]]
        self.drop = np.array(drop)
        """The fixed losses of the valves from the root to each place."""
        last = list(range(len(parent)))
        for place in range(len(parent) - 1, 0, -1):
            last[parent[place]] = max(last[parent[place]], last[place])
        self.last = np.array(last, np.intp)
        self._lowest = _least_of_runs(self.parent)

    def forks(self, first: Indices, second: Indices) -> Indices:
        """Where the ways to two places part, for first < second: the least parent of the places between them."""
        table = np.array(self._lowest)
        start = np.minimum(first + 1, second)
        level = np.log2(second - start + 1).astype(np.intp)
        least_parent = np.minimum(table[level, start], table[level, second + 1 - 2**level])
        return np.where(first == second, first, least_parent)


def _follow_chains(root: int, touching: _Neighbours, core: set[int]) -> tuple[_Children, list[_Chain], set[int]]:
    """The tree of the `core`, which are the links on loops or on the way to them; its chains; and their links."""
    below: _Children = defaultdict(list)
    chains: list[_Chain] = []
    chained: set[int] = set()
    junctions = [root]
    seen = {root}
    for start in junctions:
        for link, node in touching[start]:
            if link in chained or link not in core:
                continue
            before = start
            while node not in seen:
                ways = [(way, other) for way, other in touching[node] if way in core]
                if len(ways) != 2:
                    break
                chained.add(link)
                below[before].append((node, link))
                ways.remove((link, before))
                before = node
                link, node = ways[0]
            chained.add(link)
            leaf = -1 - len(chains) if node in seen else node
            below[before].append((leaf, link))
            chains.append(_Chain(start, node, leaf))
            if node not in seen:
                seen.add(node)
                junctions.append(node)
    return below, chains, chained


def _hang_branches(root: int, touching: _Neighbours, below: _Children, chained: set[int]) -> None:
    """Adds to `below` the trees that hang from the chains."""
    used = set(chained)
    pending = [root]
    for children in below.values():
        pending += [node for node, _ in children if node >= 0]
    for node in pending:
        for link, other in touching[node]:
            if link not in used:
                used.add(link)
                below[node].append((other, link))
                pending.append(other)


def _least_of_runs(parents: Indices) -> list[Indices]:
    """The least parent in the run of 1, 2, 4, 8... places that starts at each place (a sparse table)."""
    table = [parents]
    while 2 ** len(table) <= len(parents):
        previous = table[-1]
        half = 2 ** (len(table) - 1)
        table.append(np.minimum(previous, np.concatenate([previous[half:], previous[-half:]])))
    return table


def _short_loops(chains: Sequence[_Chain]) -> Floats:
    """Each closing chain with the shortest way back over the chains before it, which keeps the equations sparse."""
    touching: dict[int, list[tuple[int, tuple[int, int]]]] = defaultdict(list)
    loops = np.zeros((len(chains), sum(chain.leaf < 0 for chain in chains)))
    count = 0
    for number, (start, end, leaf) in enumerate(chains):
        if leaf < 0:
            loops[number, count] = 1
            for chain, sign in fewest_steps(end, start, touching.__getitem__):
                loops[chain, count] = sign
            count += 1
        touching[start].append((end, (number, 1)))
        touching[end].append((start, (number, -1)))
    return loops
