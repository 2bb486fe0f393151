"""Reads a table that takes two or three lines to a pipe, under a header of as many headings to a column."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from firecheck.readers.calculations.layout.lines import GridLine
from firecheck.readers.calculations.layout.table import Cell, ColumnHead, TableRow, distinct
from firecheck.readers.calculations.numbers import looks_numeric
from firecheck.readers.calculations.words import IGNORED, HeadingMeaning, key_labelled, takes_unit

Slot = tuple[int, int]
"""A line of a pipe's block, and a column."""
Stacks = Mapping[int, Mapping[int, ColumnHead]]
_PRESSURE_WITH_LABEL = re.compile(r"(P[tefvn])\b[ =:]*(.*)")
_LINES_SAMPLED = 60
_ALWAYS_GIVEN = {"node", "length"}


def lines_to_a_pipe(lines: Sequence[GridLine], stacks: Stacks) -> int:
    """By how often the pattern of filled cells repeats."""
    if sum(len({head.meaning for head in stack.values() if head.meaning.keys}) > 1 for stack in stacks.values()) < 2:
        return 1
    patterns = [_pattern(line) for line in lines if _is_of_a_block(line)][:_LINES_SAMPLED]
    if len(patterns) < 4:
        return 1
    from_the_next = _mean_difference(patterns, 1)
    count = min((3, 2), key=lambda count: _mean_difference(patterns, count))
    return count if from_the_next >= 1 and _mean_difference(patterns, count) < 0.7 * from_the_next else 1


def _is_of_a_block(line: GridLine) -> bool:
    return line.has_figures or (len(line.texts) == 1 and bool(line.numeric_columns) and line.numeric_columns[0] > 0)


def _pattern(line: GridLine) -> set[tuple[int, bool]]:
    return {(column, column in line.numeric_columns) for column in line.texts}


def _mean_difference(patterns: Sequence[set[tuple[int, bool]]], apart: int) -> float:
    pairs = list(zip(patterns, patterns[apart:], strict=False))
    return sum(len(first ^ second) for first, second in pairs) / len(pairs)


def slot_heads(lines: Sequence[GridLine], stacks: Stacks, count: int) -> dict[Slot, ColumnHead]:
    """The heading of each cell of a block."""
    sample = [line for line in lines if _is_of_a_block(line)][:_LINES_SAMPLED]
    filled: dict[int, set[int]] = {}
    labels: dict[Slot, str] = {}
    for number, line in enumerate(sample):
        for column, text in line.texts.items():
            if labelled := _PRESSURE_WITH_LABEL.fullmatch(text):
                beside = column if labelled[2] or column + 1 not in line.texts else column + 1
                labels.setdefault((number % count, beside), labelled[1])
            if text not in ("a", "to"):
                filled.setdefault(column, set()).add(number % count)
    heads: dict[Slot, ColumnHead] = {}
    for column, stack in sorted(stacks.items()):
        for line_number, head in _placed(stack, sorted(filled.get(column, ())), count).items():
            heads[line_number, column] = head
    place = next(iter(heads.values())).place
    for slot, label in labels.items():
        heads[slot] = ColumnHead(label, HeadingMeaning((key_labelled(label) or IGNORED,)), place)
    for column, line_numbers in filled.items():
        for line_number in line_numbers:
            heads.setdefault(
                (line_number, column), ColumnHead(f"{line_number + 1}.{column + 1}", HeadingMeaning(), place)
            )
    return dict(zip(heads, distinct(list(heads.values())), strict=True))


def _placed(stack: Mapping[int, ColumnHead], filled: Sequence[int], count: int) -> dict[int, ColumnHead]:
    """A column's headings by the line of the block that each is for."""
    heads = _with_shared_unit(list(stack.values()))
    if len(heads) == len(filled):
        return dict(zip(filled, heads, strict=True))
    if len(heads) == count:
        return dict(enumerate(heads))
    placed = {number: head for number, head in zip(stack, heads, strict=True) if number < count}
    for above, below in pairwise(filled):
        # The second end's figures stand under the first's, with no heading of their own.
        if below not in placed and above in placed and _is_repeated_below(placed[above]):
            placed[below] = placed[above]
    return placed


def _is_repeated_below(head: ColumnHead) -> bool:
    return bool({"elevation", "pressure", "node", "fittings", "notes"} & set(head.meaning.keys))


def _with_shared_unit(heads: list[ColumnHead]) -> list[ColumnHead]:
    """In `L / F / T (m)`, the unit is of all three."""
    unit = next((head.meaning.unit for head in reversed(heads) if head.meaning.unit), "")
    is_of_lengths = any("total_length" in head.meaning.keys for head in heads)
    shared = []
    for head in heads:
        if is_of_lengths and head.meaning.keys == ("pipe",):  # as in `Pipe / Fittings / Total`
            head = head._replace(meaning=head.meaning._replace(keys=("length",)))
        keys = head.meaning.keys
        if keys and not head.meaning.unit and takes_unit(keys[0], unit):
            head = head._replace(meaning=head.meaning._replace(unit=unit))
        shared.append(head)
    return shared


def stacked_rows(
    lines: Sequence[GridLine], heads: Mapping[Slot, ColumnHead], count: int, strays: list[GridLine]
) -> Iterator[TableRow]:
    """Lines of figures that are part of no block go to `strays`."""
    sample = [line for line in lines if _is_of_a_block(line)][: 2 * count]
    needed = [
        (number, column)
        for (number, column), head in heads.items()
        if set(head.meaning.keys[:1]) & _ALWAYS_GIVEN and all(column in line.texts for line in sample[number::count])
    ]
    gap = 0
    block: list[GridLine] = []
    for line in lines:
        if not _is_of_a_block(line):
            gap += 1
            continue
        block.append(line)
        if len(block) < count:
            continue
        if all(column in block[number].texts for number, column in needed):
            yield TableRow(block[0].place, _cells(block, heads), gap)
            block, gap = [], 0
        else:
            strays.append(block.pop(0))
    strays += block


def _cells(block: Sequence[GridLine], heads: Mapping[Slot, ColumnHead]) -> dict[str, Cell]:
    cells = {}
    for number, line in enumerate(block):
        for column in line.texts:
            if (number, column) not in heads:
                continue
            cell = line.cell(column)
            if labelled := _PRESSURE_WITH_LABEL.fullmatch(cell.text):
                if not looks_numeric(labelled[2]):
                    continue
                cell = cell._replace(text=labelled[2])
            cells[heads[number, column].text] = cell
    return cells
