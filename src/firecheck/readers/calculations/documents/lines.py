"""Gathers phrases into lines by their baselines, and makes a wrapped cell whole where no ruling shows it."""

from bisect import bisect_left, bisect_right
from itertools import pairwise
from operator import attrgetter

from firecheck.readers.calculations.documents.layout import PageLine, PagePhrase, joined

_SAME_BASELINE = 0.35
_WIDEST_LEADING = 1.6
"""Both are in sizes of the type."""
by_left = attrgetter("left")


def side_by_side(phrases: list[PagePhrase]) -> list[list[PagePhrase]]:
    """The phrases of each line, from the top down."""
    groups: list[list[PagePhrase]] = []
    lowest = float("-inf")
    for phrase in sorted(phrases, key=attrgetter("baseline")):
        if phrase.baseline > lowest:
            groups.append([])
            lowest = phrase.baseline + _SAME_BASELINE * phrase.size
        groups[-1].append(phrase)
    for group in groups:
        group.sort(key=by_left)
    return groups


def line_of(phrases: list[PagePhrase]) -> PageLine:
    first = phrases[0]
    return PageLine(phrases, first.baseline - 0.85 * first.size, first.baseline + 0.25 * first.size, first.size)


def unruled_lines(phrases: list[PagePhrase]) -> list[PageLine]:
    lines = [line_of(_unjustified(group)) for group in side_by_side(phrases)]
    rows = [line for line in lines if line.number_count > 1]
    if rows and len(rows) < len(lines):
        _fold_wrapped_cells(lines, rows)
    return [line for line in lines if line.phrases]


def _unjustified(phrases: list[PagePhrase]) -> list[PagePhrase]:
    """A justified line of prose has wide gaps, but all alike."""
    if len(phrases) < 5 or phrases[0].is_monospaced:
        return phrases
    first_gap = phrases[1].left - phrases[0].right
    size = phrases[0].size
    if first_gap > 1.5 * size or sum(phrase.text[0].islower() for phrase in phrases) < len(phrases) / 2:
        return phrases
    is_even = all(abs(after.left - before.right - first_gap) < 0.1 * size for before, after in pairwise(phrases))
    return [joined(phrases)] if is_even else phrases


def _fold_wrapped_cells(lines: list[PageLine], rows: list[PageLine]) -> None:
    """Moves each stack of text into the row of numbers that is level with it."""
    line_by_order = {phrase.order: line for line in lines for phrase in line.phrases}
    baselines = [row.bottom - 0.25 * row.size for row in rows]
    for stack in stacks_of([phrase for line in lines for phrase in line.phrases]):
        reach = _SAME_BASELINE * stack[0].size
        first = bisect_left(baselines, stack[0].baseline - reach)
        level = rows[first : bisect_right(baselines, stack[-1].baseline + reach)]
        if len(level) > 1:  # it overflows the row to whose top or bottom it is aligned
            level = [row for row in level if _is_aligned(row, stack[0]) or _is_aligned(row, stack[-1])]
        if len(level) != 1:
            continue
        (row,) = level
        cell = joined(stack)
        orders = {phrase.order for phrase in stack}
        others = [phrase for phrase in row.phrases if phrase.order not in orders]
        may_be_title = stack[-1] is row.phrases[0]
        if may_be_title or any(cell.overlaps(phrase) for phrase in others):
            continue
        for phrase in stack:
            line = line_by_order[phrase.order]
            line.phrases = [kept for kept in line.phrases if kept is not phrase]
            line.recount()
            if not line.number_count:
                row.top, row.bottom = min(row.top, line.top), max(row.bottom, line.bottom)
        row.phrases = sorted([*others, cell], key=by_left)
        row.recount()


def _is_aligned(row: PageLine, phrase: PagePhrase) -> bool:
    return any(other.is_number and abs(other.baseline - phrase.baseline) < 0.1 * phrase.size for other in row.phrases)


def stacks_of(phrases: list[PagePhrase]) -> list[list[PagePhrase]]:
    """The lines of a wrapped cell are drawn one after another, each under the last. Those of a column are not."""
    stacks: list[list[PagePhrase]] = []
    for phrase in sorted([phrase for phrase in phrases if not phrase.is_number], key=attrgetter("order")):
        if stacks and _continues(stacks[-1][-1], phrase):
            stacks[-1].append(phrase)
        else:
            stacks.append([phrase])
    return [stack for stack in stacks if len(stack) > 1]


def _continues(above: PagePhrase, below: PagePhrase) -> bool:
    leading = (below.baseline - above.baseline) / above.size
    return below.order == above.order + 1 and 0.8 < leading < _WIDEST_LEADING and above.overlaps(below)
