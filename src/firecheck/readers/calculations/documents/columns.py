"""Finds the columns of a table from where its phrases lie, and puts each phrase in its own."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass
from operator import attrgetter

from firecheck.readers.calculations.documents.layout import PageLine, PagePhrase

_Stretch = tuple[float, float]
_INSET = 0.4
"""Points taken off each end of a phrase, so that two that merely touch do not overlap."""


@dataclass
class _Column:
    left: float
    right: float
    rows: int
    """A bit for each row of data that has something in it."""
    headers: int
    """Likewise for the other lines."""
    is_centred: bool = False
    """Whether its heading is centred over its data."""

    def shares_a_line_with(self, other: "_Column") -> bool:
        return bool(self.rows & other.rows or self.headers & other.headers)

    def absorb(self, other: "_Column") -> None:
        self.left, self.right = min(self.left, other.left), max(self.right, other.right)
        self.rows |= other.rows
        self.headers |= other.headers


def _stretch(phrase: PagePhrase) -> _Stretch:
    return phrase.cell or (phrase.left, phrase.right)


class Columns:
    """Their number is their length."""

    def __init__(self, lines: list[PageLine]) -> None:
        is_ruled = any(phrase.cell for line in lines if line.is_data for phrase in line.phrases)
        columns = _without_halves(_columns_of(lines), is_ruled)
        self._lefts = [column.left for column in columns] or [0.0]
        self._rights = [column.right for column in columns] or [0.0]
        self._known: dict[_Stretch, range] = {}

    def __len__(self) -> int:
        return len(self._lefts)

    def under(self, left: float, right: float) -> range:
        """Those that a stretch overlaps. If none, the range is empty, and starts at the next column."""
        return range(bisect_right(self._rights, left + _INSET), bisect_left(self._lefts, right - _INSET))

    def misfit(self, lines: list[PageLine], shift: float = 0) -> float:
        """The share of the lines' phrases that lie between columns, or across two, or in one that is taken."""
        count = misplaced = 0
        for line in lines:
            taken = -1
            for phrase in line.phrases:
                left, right = _stretch(phrase)
                columns = self.under(left + shift, right + shift)
                count += 1
                misplaced += not columns or columns.start == taken or (len(columns) > 1 and phrase.is_number)
                taken = columns.start if columns else -1
        return misplaced / count

    def cells(self, line: PageLine) -> tuple[list[str], dict[int, str]]:
        """The line's text in each column, and the text that reaches over a column from its left."""
        cells = [""] * len(self)
        spans = {}
        is_alone = len(line.phrases) == 1
        for whole in line.phrases:
            for phrase in self._parted(whole, line) if whole.is_monospaced and not is_alone else (whole,):
                stretch = phrase.cell or (phrase.left, phrase.right)
                columns = self._known.get(stretch)
                if columns is None:
                    columns = self._known[stretch] = self.under(*stretch) or self._nearest(*stretch)
                first = columns.start
                if len(columns) > 1:
                    first = self._first_of(columns, phrase, line, cells)
                    if not line.is_data:
                        spans.update(dict.fromkeys(range(first + 1, columns.stop), phrase.text))
                cells[first] = f"{cells[first]} {phrase.text}" if cells[first] else phrase.text
        return cells, {column: text for column, text in spans.items() if not cells[column]}

    def _first_of(self, columns: range, phrase: PagePhrase, line: PageLine, cells: list[str]) -> int:
        """Where a phrase that lies over several columns goes."""
        free = [column for column in columns if not cells[column]] or [columns.start]
        if phrase.is_number and not phrase.cell:
            return max(free, key=lambda column: self._overlap(column, phrase))
        if line.is_data and phrase.cell:  # a ruled cell may hold several columns, of which this row fills one
            under_text = [column for column in free if self._overlap(column, phrase) > 0]
            return under_text[0] if len(under_text) == 1 and len(line.phrases) > 2 else free[0]
        return free[0]

    def _overlap(self, column: int, phrase: PagePhrase) -> float:
        return min(self._rights[column], phrase.right) - max(self._lefts[column], phrase.left)

    def _nearest(self, left: float, right: float) -> range:
        following = min(self.under(left, right).start, len(self) - 1)
        is_nearer_before = following and left - self._rights[following - 1] < self._lefts[following] - right
        column = following - 1 if is_nearer_before else following
        return range(column, column + 1)

    def _parted(self, phrase: PagePhrase, line: PageLine) -> list[PagePhrase]:
        """A monospaced phrase is several cells if each of its words keeps to a column. A note pays them no heed."""
        if phrase.cell or len(self.under(phrase.left, phrase.right)) < 2:
            return [phrase]
        extents: dict[int, tuple[int, int]] = {}
        for word in re.finditer(r"\S+", phrase.text):
            part = phrase.part(*word.span())
            columns = self.under(part.left, part.right)
            if len(columns) > 1 or (line.is_data and not columns):
                return [phrase]
            column = (columns or self._nearest(part.left, part.right)).start
            extents[column] = (extents.get(column, word.span())[0], word.end())
        parts = {column: phrase.part(*extent) for column, extent in extents.items()}
        if line.is_data and not all(self._is_aligned(part, column) for column, part in parts.items()):
            return [phrase]
        return list(parts.values())

    def _is_aligned(self, phrase: PagePhrase, column: int) -> bool:
        return abs(phrase.left - self._lefts[column]) < 1 or abs(phrase.right - self._rights[column]) < 1


def _columns_of(lines: list[PageLine]) -> list[_Column]:
    """The data set the columns, and the header adds those that are empty. Narrow phrases come before wide ones."""
    rows: dict[_Stretch, int] = defaultdict(int)
    headers: dict[_Stretch, int] = defaultdict(int)
    for index, line in enumerate(lines):
        if len(line.phrases) > 1:
            stretches = rows if line.is_data else headers
            bit = 1 << index
            for phrase in line.phrases:
                stretches[phrase.cell or (round(phrase.left * 2) / 2, round(phrase.right * 2) / 2)] |= bit
    columns: list[_Column] = []
    for left, right in sorted(rows, key=_width):
        _add(columns, _Column(left + _INSET, right - _INSET, rows[left, right], 0))
    for left, right in sorted(headers, key=_width):
        _add(columns, _Column(left + _INSET, right - _INSET, 0, headers[left, right]))
    return columns


def _width(stretch: _Stretch) -> float:
    return stretch[1] - stretch[0]


def _add(columns: list[_Column], new: _Column) -> None:
    first = bisect_right(columns, new.left, key=attrgetter("right"))
    stop = bisect_left(columns, new.right, key=attrgetter("left"))
    if first >= stop:
        columns.insert(first, new)
        return
    if stop - first > 1:
        return
    column = columns[first]
    if not column.shares_a_line_with(new):
        if new.headers and column.rows and abs(new.left + new.right - column.left - column.right) < 2:
            column.is_centred = abs(new.left - column.left) > 1
        column.absorb(new)
    elif new.left > column.left and new.right > column.right:  # a long text of that column reaches over this one
        columns.insert(stop, new)
        column.right = new.left - _INSET


def _without_halves(columns: list[_Column], is_ruled: bool) -> list[_Column]:
    """A spreadsheet sets text to the left of a column and numbers to the right. The two never share a line."""
    whole = columns[:1]
    for column in columns[1:]:
        last = whole[-1]
        are_both_headed = last.headers and column.headers
        are_ruled_apart = is_ruled and column.left - last.right < 2 * _INSET + 0.01
        if (
            are_both_headed
            or are_ruled_apart
            or last.is_centred
            or column.is_centred
            or last.shares_a_line_with(column)
        ):
            whole.append(column)
        else:
            last.absorb(column)
    return whole
