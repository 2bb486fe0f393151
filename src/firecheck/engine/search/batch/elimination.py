"""Solves many symmetric systems of one sparse pattern at once, a pivot at a time across all of them."""

from itertools import combinations_with_replacement

import numpy as np

from firecheck.engine.arrays import Floats, Indices


class Elimination:
    """For the matrices loops' × diag(slopes) × loops. Pivots go by fewest neighbours, to keep the fill small."""

    def __init__(self, loops: Floats) -> None:
        size = loops.shape[1]
        neighbours = {i: set(np.flatnonzero(row).tolist()) - {i} for i, row in enumerate(abs(loops.T) @ abs(loops))}
        entries = {(i, i): i for i in range(size)}

        def entry(a: int, b: int) -> int:
            return entries.setdefault((min(a, b), max(a, b)), len(entries))

        self._steps: list[tuple[int, list[int], Indices, Indices, Indices, Indices]] = []
        while neighbours:
            pivot = min(neighbours, key=lambda i: len(neighbours[i]))
            rest = sorted(neighbours.pop(pivot))
            for i in rest:
                neighbours[i] = (neighbours[i] | set(rest)) - {i, pivot}
            pairs = list(combinations_with_replacement(range(len(rest)), 2))
            column = [entry(pivot, i) for i in rest]
            fill = [entry(rest[a], rest[b]) for a, b in pairs]
            left, right = np.array(pairs, np.intp).reshape(-1, 2).T
            self._steps.append((pivot, rest, np.array(column, np.intp), np.array(fill, np.intp), left, right))
        first, second = np.array(list(entries), np.intp).reshape(-1, 2).T
        self._assemble = np.ascontiguousarray((loops[:, first] * loops[:, second]).T)
        self.size = size
        self.entries = len(entries)

    def factor(self, slopes: Floats) -> Floats:
        """From chains by systems. The first `size` rows are the pivots, and the rest the multipliers."""
        values: Floats = self._assemble @ slopes
        for pivot, rest, column, fill, left, right in self._steps:
            if rest:
                entries = values[column]
                values[column] = multipliers = entries / values[pivot]
                values[fill] -= multipliers[left] * entries[right]
        return values

    def forward(self, factors: Floats, sides: Floats) -> None:
        """In place, on loops by columns by systems."""
        for pivot, rest, column, *_ in self._steps:
            for row, entry in zip(rest, column, strict=True):
                sides[row] -= factors[entry] * sides[pivot]

    def backward(self, factors: Floats, side: Floats) -> Floats:
        """The solution, from one column that has been through `forward`."""
        solution: Floats = side / factors[: self.size]
        for pivot, rest, column, *_ in reversed(self._steps):
            for row, entry in zip(rest, column, strict=True):
                solution[pivot] -= factors[entry] * solution[row]
        return solution
