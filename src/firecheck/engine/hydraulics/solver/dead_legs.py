"""Heads where nothing flows while a load does."""

from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.static_pressure import spread


def heads_everywhere(
    network: Network, circuit: Circuit, live: Mapping[int, float], lifts: Mapping[int, float]
) -> Floats:
    """From those of the live nodes; NaN where none reaches.

    Still water has one head along plain pipe, so each stretch of the tree is taken as one node, and only the links
    between stretches are walked.
    """
    above, (links, link_starts, link_ends) = circuit.plain_tree(len(network.pipes))
    # Each node's stretch is known by its first node. Every round doubles how far up the tree a node has looked.
    stretch = above.copy()
    stretch[list(live)] = list(live)
    while True:
        further = stretch[stretch]
        if np.array_equal(further, stretch):
            break
        stretch = further
    touching: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
    starts, ends = stretch[link_starts], stretch[link_ends]
    for link, start, end in np.array([links, starts, ends])[:, starts != ends].T.tolist():
        touching[start].append((link, end, 1))
        touching[end].append((link, start, -1))
    sources = {node: head for node, head in live.items() if node in touching}
    heads = spread(network, sources, lifts, fixed=live, touching=touching)
    heads[list(live)] = list(live.values())
    return np.asarray(heads[stretch[:-1]])
