"""Makes lines of the phrases that stand between ruling lines, with wrapped and merged cells whole.

A band is the space between one level line and the next. Most hold one row, but some tables rule only every third row,
or none.
"""

from bisect import bisect_left, bisect_right
from collections import Counter, defaultdict
from dataclasses import replace
from math import isfinite

import numpy as np

from firecheck.readers.calculations.documents.breaks import mend_broken_words
from firecheck.readers.calculations.documents.layout import CellBox, CellStack, PageLine, PagePhrase, joined
from firecheck.readers.calculations.documents.lines import by_left, side_by_side, stacks_of, unruled_lines
from firecheck.readers.calculations.documents.rulings import Rulings


def lines_of(phrases: list[PagePhrase], rulings: Rulings) -> list[PageLine]:
    """All the lines of a page, from the top down."""
    cells, loose = _cells(phrases, rulings)
    mend_broken_words(cells)
    edges = sorted({edge for box in cells for edge in box[2:]})
    divided = {box[:2] for box, stack in cells.items() if _has_columns(stack)}
    stacked = _bands_of_several_rows(cells, edges)
    rows: dict[int, list[PagePhrase]] = defaultdict(list)
    for box, stack in cells.items():
        bands = range(bisect_left(edges, box[2]), bisect_left(edges, box[3]))
        is_divided = box[:2] in divided and any(phrase.is_number for group in stack for phrase in group)
        if is_divided or (box[:2] in divided and len(stack[0]) > 1):
            pieces = [phrase for group in stack for phrase in group]
        else:
            pieces = [joined(group) for group in stack]
            if isfinite(box[1] - box[0]):
                for piece in pieces:
                    piece.cell = box[:2]
        if len(bands) == 1 and bands[0] not in stacked and not is_divided:
            rows[bands[0]].append(joined(pieces))
        elif stacked.isdisjoint(bands) and not is_divided and _is_merged(pieces, bands, edges):
            for band in bands:
                rows[band].append(replace(joined(pieces)))
        else:
            for piece in pieces:
                band = _band_of(piece, edges)
                is_in_a_row = band not in stacked and 0 <= band < len(edges) - 1
                (rows[band] if is_in_a_row else loose).append(piece)
    lines = unruled_lines(_not_level_with(loose, rows, edges))
    for band, row in rows.items():
        lines.append(PageLine(sorted(row, key=by_left), edges[band], edges[band + 1], row[0].size, is_ruled=True))
    return sorted(lines, key=lambda line: line.top + line.bottom)


def _cells(phrases: list[PagePhrase], rulings: Rulings) -> tuple[dict[CellBox, CellStack], list[PagePhrase]]:
    """The phrases in each ruled cell, and those in none."""
    if len(rulings.upright) < 3 or not phrases:
        return {}, phrases
    measures = [(phrase.left, phrase.right, phrase.baseline, phrase.size) for phrase in phrases]
    lefts, rights, baselines, sizes = np.array(measures).T
    insets = np.minimum(0.4 * sizes, (rights - lefts) / 2)
    boxes, is_ruled = rulings.cells_around(lefts + insets, rights - insets, baselines - 0.3 * sizes)
    box_by_order = {
        phrase.order: tuple(box)
        for phrase, box, is_in_table in zip(phrases, boxes.tolist(), is_ruled.tolist(), strict=True)
        if is_in_table
    }
    _take_back_overflows(phrases, box_by_order)
    contents: dict[CellBox, list[PagePhrase]] = defaultdict(list)
    loose: list[PagePhrase] = []
    for phrase in phrases:
        box = box_by_order.get(phrase.order)
        (contents[box] if box else loose).append(phrase)
    return {box: side_by_side(inside) if len(inside) > 1 else [inside] for box, inside in contents.items()}, loose


def _take_back_overflows(phrases: list[PagePhrase], box_by_order: dict[int, CellBox]) -> None:
    """Wrapped text runs out of a row that is too low for it, so that a ruling line strikes part of it through."""
    for stack in stacks_of(phrases):
        boxes = [box_by_order.get(phrase.order) for phrase in stack]
        if len(set(boxes)) == 1:
            continue
        homes = [
            box
            for phrase, box in zip(stack, boxes, strict=True)
            if box and box[2] < phrase.baseline - 0.75 * phrase.size and box[3] > phrase.baseline + 0.1 * phrase.size
        ]
        if len(homes) == len(stack) or len(set(homes)) != 1:
            continue
        outside = [phrase for phrase in stack if phrase.order not in box_by_order]
        if all(_touches(phrase, homes[0]) for phrase in outside):
            box_by_order.update({phrase.order: homes[0] for phrase in stack})


def _touches(phrase: PagePhrase, box: CellBox) -> bool:
    """Whether it is within the cell's width, and its letters reach the cell. A caption stands clear."""
    left, right, top, bottom = box
    is_within = left < phrase.left and phrase.right < right
    return is_within and top < phrase.baseline + 0.1 * phrase.size and phrase.baseline - 0.75 * phrase.size < bottom


def _band_of(phrase: PagePhrase, edges: list[float]) -> int:
    return bisect_right(edges, phrase.baseline - 0.3 * phrase.size) - 1


def _has_columns(stack: CellStack) -> bool:
    """Whether a number stands beside something else, with no line between."""
    return any(len(group) > 1 and any(phrase.is_number for phrase in group) for group in stack)


def _bands_of_several_rows(cells: dict[CellBox, CellStack], edges: list[float]) -> set[int]:
    """Those in which numbers stand over numbers; and the header above one, whose lines may name its rows in turn."""
    stacked_counts: Counter[int] = Counter()
    for stack in cells.values():
        if len(stack) > 1:
            numbered = [group[0] for group in stack if any(phrase.is_number for phrase in group)]
            for band, count in Counter(_band_of(phrase, edges) for phrase in numbered).items():
                stacked_counts[band] += count - 1
    stacked = {band for band, count in stacked_counts.items() if count > 1}
    if not stacked:
        return stacked
    phrases = [phrase for stack in cells.values() for group in stack for phrase in group]
    with_numbers = {_band_of(phrase, edges) for phrase in phrases if phrase.is_number}
    return stacked | ({band - 1 for band in stacked} - with_numbers)


def _is_merged(pieces: list[PagePhrase], bands: range, edges: list[float]) -> bool:
    """Whether a cell over several bands is one text, and not a column whose level lines were left out."""
    first, last = _band_of(pieces[0], edges), _band_of(pieces[-1], edges)
    if len(pieces) > 1:
        has_one_in_each = [_band_of(piece, edges) for piece in pieces] == list(bands)
        return not has_one_in_each and not any(piece.is_number for piece in pieces)
    middle = (edges[bands.start] + edges[bands.stop]) / 2
    return first == bands[0] or last == bands[-1] or abs(pieces[0].baseline - middle) < pieces[0].size


def _not_level_with(loose: list[PagePhrase], rows: dict[int, list[PagePhrase]], edges: list[float]) -> list[PagePhrase]:
    """A phrase beside a ruled row goes into the row."""
    others: list[PagePhrase] = []
    for phrase in loose:
        rows.get(_band_of(phrase, edges), others).append(phrase)
    return others
