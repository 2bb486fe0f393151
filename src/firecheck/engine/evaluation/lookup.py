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
        key = keys[depth]
        numeric = table.keys[depth].is_number
        if numeric and table.match == "interpolate" and depth == len(keys) - 1:
            return _interpolate(rows, key)
        names = [name for name in rows if name is not None]
        if numeric and table.match in ("up_to", "from"):
            matches, outside = _bands(table, names, key)
            undecided = np.zeros(size, bool)
        else:
            undecided = key.low != key.high
            if undecided.all():
                return nothing
            matches, outside = _equal_rows(names, key, table.tolerance if numeric else 0.0, lexicon)
        candidates = [(mask, read(rows[name], depth + 1)) for name, mask in matches.items() if mask.any()]
        otherwise = read(rows[None], depth + 1) if None in rows else nothing
        candidates += [(outside, otherwise), (undecided, nothing)]
        low = np.min([np.where(mask, values.low, math.inf) for mask, values in candidates], axis=0)
        high = np.max([np.where(mask, values.high, -math.inf) for mask, values in candidates], axis=0)
        return Column(low, high)

    return read(table.rows, 0)


def _equal_rows(names: list[Any], key: Column, tolerance: float, lexicon: Lexicon) -> tuple[dict[Any, Mask], Mask]:
    """The rows that a key equals, and whether it equals none."""
    share = tolerance + 1e-9
    matches = {}
    outside = np.ones(len(key.low), bool)
    for name in names:
        code = lexicon.code(name)
        matches[name] = np.abs(key.low - code) <= share * abs(code)
        outside &= ~matches[name]
    return matches, outside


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
    at_low, at_high = (np.interp(np.clip(end, xs[0], xs[-1]), xs, ys) for end in key)
    extremes = [at_low, at_high]
    for x, y in zip(xs, ys, strict=True):
        extremes.append(np.where((key.low <= x) & (x <= key.high), y, at_low))
    return Column(np.min(extremes, axis=0), np.max(extremes, axis=0))
