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
    above, others = circuit.plain_tree(len(network.pipes))
    lead = above.copy()
    lead[list(live)] = list(live)
    while not np.array_equal(further := lead[lead], lead):
        lead = further
    touching: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
    starts, ends = lead[others[1]], lead[others[2]]
    for link, start, end in np.array([others[0], starts, ends])[:, starts != ends].T.tolist():
        touching[start].append((link, end, 1))
        touching[end].append((link, start, -1))
    heads = spread(network, {node: head for node, head in live.items() if node in touching}, lifts, live, touching)
    heads[list(live)] = list(live.values())
    return np.asarray(heads[lead[:-1]])
