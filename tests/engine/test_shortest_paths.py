"""The search for shortest paths, against Floyd and Warshall's method and cases worked by hand."""

import random
from itertools import product

import numpy as np
import pytest

from firecheck.engine.shortest_paths import fewest_steps, nearest_first


@pytest.mark.parametrize("seed", range(10))
def test_each_reachable_node_comes_once_nearest_first_at_its_least_cost(seed):
    rng = random.Random(seed)
    lengths = np.full((12, 12), np.inf)
    for start, end in rng.sample(list(product(range(12), repeat=2)), 25):
        lengths[start, end] = rng.randint(0, 9)
    least = lengths.copy()
    np.fill_diagonal(least, 0)
    for via in range(12):
        least = np.minimum(least, least[:, [via]] + least[[via]])
    expected = least[:2].min(axis=0)

    def onward(node, cost):
        return [(cost + length, other, node) for other, length in enumerate(lengths[node]) if length < np.inf]

    reached = list(nearest_first([(0, 0), (0, 1)], onward))
    assert [cost for cost, _, _ in reached] == sorted(expected[expected < np.inf])
    for cost, node, before in reached:
        assert cost == expected[node]
        assert node < 2 if before is None else cost == expected[before] + lengths[before, node]


@pytest.mark.parametrize(("end", "steps"), [("e", ["ab", "be"]), ("d", ["ac", "cd"]), ("a", []), ("z", [])])
def test_the_fewest_steps_and_of_equals_the_first(end, steps):
    neighbours = {"a": "bc", "b": "ae", "c": "ade", "d": "ce", "e": "bcd"}
    assert fewest_steps("a", end, lambda node: [(other, node + other) for other in neighbours[node]]) == steps
