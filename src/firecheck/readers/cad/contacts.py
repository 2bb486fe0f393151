"""Which lines come to which symbols."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from firecheck.readers.cad.segments import NEAR_MISS, Numbers, Segments, cross
from firecheck.readers.cad.symbols import PlacedSymbol, reaches_of


class Contacts(NamedTuple):
    """Pairs of a symbol and a segment that passes through its middle or ends at it."""

    symbol: Numbers
    segment: Numbers
    ends_there: np.ndarray
    stops_short: np.ndarray
    """Whether it ends at the symbol's rim, and not in its middle."""


def contacts_of(symbols: Sequence[PlacedSymbol], segments: Segments) -> Contacts:
    centres = np.array([symbol.centre for symbol in symbols], float).reshape(-1, 2)
    insertions = np.array([symbol.at for symbol in symbols], float).reshape(-1, 2)
    radii = np.array([symbol.radius for symbol in symbols], float)
    reaches = reaches_of(symbols)
    near = segments.near(centres, np.maximum(reaches, np.hypot(*(insertions - centres).T) + NEAR_MISS))
    symbol, segment = near.point, near.segment
    to_insertion, _ = segments.measure(insertions[symbol], segment)
    comes_to_it = (to_insertion <= NEAR_MISS) | (near.distance <= 0.3 * radii[symbol])
    to_ends = np.linalg.norm(segments.ends[segment] - centres[symbol][:, None], axis=2)
    aside = np.abs(cross(segments.directions[segment], centres[symbol] - segments.starts[segment]))
    is_aimed = comes_to_it | (aside <= np.maximum(0.6 * radii[symbol], NEAR_MISS))
    ends_there = is_aimed & (to_ends.min(axis=1) <= np.maximum(reaches[symbol], near.distance + NEAR_MISS))
    is_within = to_ends.max(axis=1) <= radii[symbol]
    kept = (comes_to_it | ends_there) & ~is_within
    return Contacts(symbol[kept], segment[kept], ends_there[kept], ~comes_to_it[kept])
