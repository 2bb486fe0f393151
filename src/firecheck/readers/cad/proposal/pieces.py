"""The pieces into which lines fall, if all that touches is taken for joined."""

from collections.abc import Sequence

import numpy as np

from firecheck.readers.cad.proposal.evidence import Evidence
from firecheck.readers.cad.segments import SHORT_GAP, Numbers, Segments, pairs_within
from firecheck.readers.drawn.links import Groups


def touching_pairs(first: Segments, second: Segments) -> tuple[Numbers, Numbers]:
    """Those that cross, and those that come within a short gap."""
    return pairs_within(first.tree.geometries, second.tree, SHORT_GAP)


class Pieces:
    """Of some of a sheet's segments, and of some of its symbols. A piece is known by a number."""

    def __init__(self, evidence: Evidence, chosen: np.ndarray, symbols: Sequence[int]) -> None:
        self.rows = np.flatnonzero(chosen)
        self.segments = evidence.segments.only(self.rows)
        count = len(self.rows)
        groups = Groups(count + len(evidence.symbols))
        first, second = touching_pairs(self.segments, self.segments)
        contacts = evidence.contacts
        at_symbols = chosen[contacts.segment] & np.isin(contacts.symbol, symbols)
        first, second = (
            np.concatenate([first[first < second], np.searchsorted(self.rows, contacts.segment[at_symbols])]),
            np.concatenate([second[first < second], count + contacts.symbol[at_symbols]]),
        )
        for pair in zip(first.tolist(), second.tolist(), strict=True):
            groups.join(*pair)
        self.of_segment = np.array([groups.of(row) for row in range(count)], np.intp)
        self.of_symbol = {symbol: groups.of(count + symbol) for symbol in symbols}
