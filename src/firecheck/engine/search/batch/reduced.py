"""The part of a network that some outlets share, with its pipes in series collapsed. It is prepared once for a search.

It is held as a tree from its `root`, the last node that all the outlets' water must pass. Pipes that loop flows cross
are merged into chains between junctions. A chain that closes a loop ends on a leaf of its own, which stands for the
junction that it meets. Outlets stay where they are, along the chains or on trees that hang from them.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from firecheck.engine.arrays import Floats, Indices
from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.shortest_paths import fewest_steps


def common_root(circuit: Circuit, nodes: Sequence[int]) -> int:
    """The deepest node that cuts all of these off from the sources. It is the ground if no other does."""
    on_path: dict[int, int] = {}
    root = node = nodes[0]
    while node in circuit.parent:
        on_path[node], node = node, circuit.parent[node][1]
    on_path[node] = node
    for node in nodes:
        passed = []
        while node not in on_path:
            passed.append(node)
            node = circuit.parent[node][1]
        on_path |= dict.fromkeys(passed, on_path[node])
        root = min(root, on_path[node], key=circuit.depth.__getitem__)
    ends = [side[link] for link in links_below(circuit, root, nodes) for side in (circuit.start, circuit.end)]
    return min([root, *ends], key=circuit.depth.__getitem__)


def links_below(circuit: Circuit, root: int, nodes: Iterable[int]) -> set[int]:
    """The links that can carry water from the root to nodes that lie past it."""
    links: set[int] = set()
    for node in nodes:
        while node != root and circuit.parent[node][0] not in links:
            link, node, _ = circuit.parent[node]
            links.add(link)
    blocks = {id(block): block for link in links if (block := circuit.block_of.get(link))}
    return links.union(*(block.links for block in blocks.values()))


def lies_past(circuit: Circuit, root: int, node: int) -> bool:
    while node in circuit.parent and circuit.depth[node] > circuit.depth[root]:
        node = circuit.parent[node][1]
    return node == root


class Reduced:
    """Its places are numbered depth first, so that those below a place run from it up to its `last`."""

    def __init__(self, network: Network, circuit: Circuit, root: int, outlets: Sequence[int]) -> None:
        self.root = root
        self.friction = network.friction
        links = links_below(circuit, root, outlets)
        devices = {link: device for link, device in network.strong.devices.items() if link in links}
        self.exact = not network.minor[sorted(links)].any() and all(
            device.curve is None and device.setting == np.inf and link not in circuit.block_of
            for link, device in devices.items()
        )
        """False where a pump, a regulator, a loss curve, a minor loss or a valve in a loop was left out."""
        touching: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for link in sorted(links):
            a, b = circuit.start[link], circuit.end[link]
            touching[a].append((link, b))
            touching[b].append((link, a))
        looped = [side[link] for link in links if link in circuit.block_of for side in (circuit.start, circuit.end)]
        below, chains = self._grow(touching, links_below(circuit, root, looped))
        self._number(network, below, {link: device.forward for link, device in devices.items()})

        self.chain_end = np.array([self.place[leaf] for _, _, leaf in chains], np.intp)
        self.chain = np.full(len(self.parent), len(chains), np.intp)
        """The chain that each place lies on; one past the last for a place that hangs from them."""
        for number, (start, _, leaf) in enumerate(chains):
            place = self.place[leaf]
            while place != self.place[start]:
                self.chain[place], place = number, self.parent[place]
        self.chain_start = np.array([self.place[start] for start, _, _ in chains], np.intp)
        self.tap = np.arange(len(self.parent))
        """Where each place leaves the chains."""
        for place in np.flatnonzero(self.chain == len(chains))[1:].tolist():
            self.tap[place] = self.tap[self.parent[place]]
        self.loops = _short_loops(chains)
        """Chains by loops: +1 where a loop runs with the chain."""

    def _grow(
        self, touching: Mapping[int, Sequence[tuple[int, int]]], core: set[int]
    ) -> tuple[dict[int, list[tuple[int, int]]], list[tuple[int, int, int]]]:
        """Each node's children with their links, and each chain's start, end and last node. Leaves are negative."""
        below: dict[int, list[tuple[int, int]]] = defaultdict(list)
        chains, used, junctions, seen = list[tuple[int, int, int]](), set[int](), [self.root], {self.root}
        for start in junctions:
            for link, node in touching[start]:
                if link in used or link not in core:
                    continue
                before = start
                while node not in seen and len(onward := [way for way in touching[node] if way[0] in core]) == 2:
                    used.add(link)
                    below[before].append((node, link))
                    before, (link, node) = node, onward[onward[0][0] == link]
                used.add(link)
                leaf = -1 - len(chains) if node in seen else node
                below[before].append((leaf, link))
                chains.append((start, node, leaf))
                if node not in seen:
                    seen.add(node)
                    junctions.append(node)
        pending = [self.root, *(node for children in below.values() for node, _ in children if node >= 0)]
        for node in pending:
            for link, other in touching[node]:
                if link not in used:
                    used.add(link)
                    below[node].append((other, link))
                    pending.append(other)
        return below, chains

    def _number(self, network: Network, below: Mapping[int, list[tuple[int, int]]], drops: Mapping[int, float]) -> None:
        self.place: dict[int, int] = {}
        parent, resistance, drop = list[int](), [], []
        each = network.strong.resistance
        pending = [(self.root, 0, 0.0, 0.0)]
        while pending:
            node, above, so_far, lost = pending.pop()
            self.place[node] = place = len(parent)
            parent.append(above)
            resistance.append(so_far)
            drop.append(lost)
            for child, link in below.get(node, ()):
                pending.append((child, place, so_far + each.item(link), lost + drops.get(link, 0.0)))
        self.parent = np.array(parent, np.intp)
        self.resistance, self.drop = np.array(resistance), np.array(drop)
        """From the root to each place: the pipes' resistance, and the fixed losses of valves."""
        last = list(range(len(parent)))
        for place in range(len(parent) - 1, 0, -1):
            last[parent[place]] = max(last[parent[place]], last[place])
        self.last = np.array(last, np.intp)
        self._lowest = [self.parent]
        while 2 ** len(self._lowest) <= len(parent):
            previous, half = self._lowest[-1], 2 ** (len(self._lowest) - 1)
            self._lowest.append(np.minimum(previous, np.concatenate([previous[half:], previous[-half:]])))

    def forks(self, first: Indices, second: Indices) -> Indices:
        """Where the ways to two places part, for first < second: the least parent of the places between them."""
        table = np.array(self._lowest)
        start = np.minimum(first + 1, second)
        level = np.log2(second - start + 1).astype(np.intp)
        found = np.minimum(table[level, start], table[level, second + 1 - 2**level])
        return np.where(first == second, first, found)


def _short_loops(chains: Sequence[tuple[int, int, int]]) -> Floats:
    """Each closing chain with the shortest way back over the chains before it, which keeps the equations sparse."""
    touching: dict[int, list[tuple[int, tuple[int, int]]]] = defaultdict(list)
    loops = np.zeros((len(chains), sum(leaf < 0 for _, _, leaf in chains)))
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
