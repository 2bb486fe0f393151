"""Table lookups over columns."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from firecheck.engine.arrays import Mask
from firecheck.engine.facts.columns import Column, Lexicon, column, not_above, unknown
from firecheck.rules.pack import LookupTable


def lookup(table: LookupTable, keys: Sequence[Column], lexicon: Lexicon) -> Column:
    """A number known only by bounds gives the bounds of the rows that it spans. Any other unknown key gives unknown."""
    size = max(len(key.low) for key in keys)
    keys = [key.take(np.arange(size)) for key in keys]
    nothing = column(*(np.full(size, end) for end in unknown(table.type.kind)))

    def read(rows: Any, depth: int) -> Column:
        if not isinstance(rows, Mapping):
            return column(np.full(size, lexicon.code(rows)))
        key, numeric = keys[depth], table.keys[depth].is_number
        if numeric and table.match == "interpolate" and depth == len(keys) - 1:
            return _interpolate(rows, key)
        if numeric and table.match in ("up_to", "from"):
            matches, outside = _bands(table, [name for name in rows if name is not None], key)
            undecided = np.zeros(size, bool)
        elif (key.low != key.high).all():
            return nothing
        else:
            codes = {name: lexicon.code(name) for name in rows if name is not None}
            share = (table.tolerance if numeric else 0.0) + 1e-9
            matches = {name: np.abs(key.low - code) <= share * abs(code) for name, code in codes.items()}
            undecided = key.low != key.high
            outside = ~np.any([np.zeros(size, bool), *matches.values()], axis=0)
        parts = [(mask, read(rows[name], depth + 1)) for name, mask in matches.items() if mask.any()]
        parts += [(outside, read(rows[None], depth + 1) if None in rows else nothing), (undecided, nothing)]
        low = np.min([np.where(mask, part.low, math.inf) for mask, part in parts], axis=0)
        return Column(low, np.max([np.where(mask, part.high, -math.inf) for mask, part in parts], axis=0))

    return read(table.rows, 0)


def _bands(table: LookupTable, edges: list[float], key: Column) -> tuple[dict[float, Mask], Mask]:
    """The rows that a key may fall in, and whether it may lie past them all."""
    sign = 1 if table.match == "up_to" else -1
    low, high = (key.low, key.high) if sign == 1 else (-key.high, -key.low)
    matches = {}
    beyond = np.ones(len(low), bool)
    for edge in sorted(edges, key=lambda edge: sign * edge):
        reach = np.array([sign * edge + table.tolerance * abs(edge)])
        matches[edge] = beyond & not_above(low, reach)
        beyond = ~not_above(high, reach)
    return matches, beyond


def _interpolate(rows: Mapping[Any, float], key: Column) -> Column:
    """Straight between rows, and level beyond the ends."""
    xs = sorted(name for name in rows if name is not None)
    ys = [rows[x] for x in xs]
    ends = [np.interp(np.clip(end, xs[0], xs[-1]), xs, ys) for end in key]
    ends += [np.where((key.low <= x) & (x <= key.high), y, ends[0]) for x, y in zip(xs, ys, strict=True)]
    return Column(np.min(ends, axis=0), np.max(ends, axis=0))
