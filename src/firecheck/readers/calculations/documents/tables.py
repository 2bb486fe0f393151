"""Parts the lines of a document into tables and prose. A table goes on, over pages and titles, while its rows fit."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from firecheck.readers.calculations.documents.breaks import add_to_cell, mend_broken_row
from firecheck.readers.calculations.documents.columns import Columns
from firecheck.readers.calculations.documents.layout import PageLine, joined
from firecheck.readers.calculations.documents.tiers import with_upper_tier

_WORST_MISFIT = 0.25
_MOST_HANGING = 3
_SAMPLE = 9
"""The rows by which a stretch of rows is judged."""


@dataclass
class PageTable:
    """Or prose, if it has no header and no data."""

    lines: list[PageLine]
    header: list[PageLine] = field(default_factory=list)
    may_go_on: bool = False
    """Whether it follows a table at the top of the next page, with no header, but does not fit its columns."""
    _columns: Columns | None = None
    _measured_lines: int = 0

    def columns(self) -> Columns:
        if self._columns is None or self._measured_lines < len(self.lines):
            self._columns, self._measured_lines = Columns(self.lines), len(self.lines)
        return self._columns

    def fits(self, rows: list[PageLine], shift: float = 0) -> bool:
        """The columns are found again only when they fail, and the table has grown by half."""
        if self._columns is not None and self._columns.misfit(rows[:_SAMPLE], shift) <= _WORST_MISFIT:
            return True
        if len(self.lines) < 1.5 * self._measured_lines:
            return False
        return self.columns().misfit(rows[:_SAMPLE], shift) <= _WORST_MISFIT

    @property
    def headings(self) -> list[str]:
        return [phrase.text for phrase in _widest(self.header).phrases] if self.header else []


def tables_of(lines: list[PageLine]) -> list[PageTable]:
    tables: list[PageTable] = []
    table: PageTable | None = None
    waiting: list[PageLine] = []  # the lines since the table's last row
    deferred: list[PageLine] = []  # its running heads and feet, to come after it
    for between, rows in _stretches(lines):
        start, stop = _header_in(between, rows)
        start = with_upper_tier(between, start, stop)
        header = between[start:stop]
        if table and _goes_on(table, header, rows, has_interlude=bool(waiting)):
            if not waiting and mend_broken_row(table.lines[-1], rows[0]):
                del rows[0]
            waiting += between if waiting else _without_rest_of_row(table, between, bool(header))
            deferred += [line for line in waiting if line.is_running]
            table.lines += [_as_one_cell(line) if line.is_data else line for line in waiting if not line.is_running]
            table.lines += rows
            waiting = []
        elif table and not header and 2 * len(_widest(rows).phrases) <= len(_widest(table.lines[:50]).phrases):
            waiting += between + rows  # totals, say, after which the table may yet go on
        else:
            before = waiting + between[:start]
            may_go_on = bool(table and not header and _starts_next_page(table, before, rows))
            tables += _ending(table, before, deferred)
            table = PageTable(
                [*header, *(line for line in between[stop:] if not line.is_running), *rows], header, may_go_on
            )
            tables.append(table)
            waiting, deferred = [], []
    last_row = max((index for index, line in enumerate(lines) if _is_row(line)), default=-1)
    return tables + _ending(table, waiting + lines[last_row + 1 :], deferred)


def _is_row(line: PageLine) -> bool:
    return line.is_data and not line.is_running


def _widest(lines: list[PageLine]) -> PageLine:
    return max(lines, key=lambda line: len(line.phrases))


def _as_one_cell(line: PageLine) -> PageLine:
    return replace(line, phrases=[joined(line.phrases)])


def _stretches(lines: list[PageLine]) -> Iterator[tuple[list[PageLine], list[PageLine]]]:
    """Each unbroken stretch of rows, with the lines between it and the one before."""
    between: list[PageLine] = []
    rows: list[PageLine] = []
    for line in lines:
        is_row = _is_row(line)
        if rows and not (is_row and rows[-1].is_close_above(line, 1.5) and rows[-1].is_ruled == line.is_ruled):
            yield between, rows
            between, rows = [], []
        (rows if is_row else between).append(line)
    if rows:
        yield between, rows


def _blocks(lines: list[PageLine]) -> list[range]:
    """The lines that touch each other."""
    starts = [
        index
        for index, line in enumerate(lines)
        if not index or lines[index - 1].has_page_number or not lines[index - 1].is_close_above(line, 1.2)
    ]
    return list(map(range, starts, [*starts[1:], len(lines)]))


def _header_in(between: list[PageLine], rows: list[PageLine]) -> tuple[int, int]:
    """Where the header of the rows starts and stops: the last block with words for most of their columns."""
    width = len(_widest(rows[:3]).phrases)
    for block in reversed(_blocks(between)):
        lines = between[block.start : block.stop]
        following = between[block.stop] if block.stop < len(between) else rows[0]
        if all(line.is_running for line in lines) and not lines[-1].is_close_above(following, 1.5):
            continue
        headed = [line for line in lines if len(line.phrases) > 1 and not line.has_page_number]
        headings = [phrase for line in headed for phrase in line.phrases if any(map(str.isalpha, phrase.text))]
        word_count = sum(len(phrase.text.split()) if phrase.is_monospaced else 1 for phrase in headings)
        if word_count >= max(0.6 * width, min(width, 3)):
            return block.start + _title_count(lines, headed), block.stop
        if sum(not line.is_running for line in between[block.start :]) > 4:
            break
    return len(between), len(between)


def _title_count(block: list[PageLine], headed: list[PageLine]) -> int:
    """The lines above the header proper. A heading over a few columns, or the top of a wrapped one, is not a title."""
    count = next(index for index, line in enumerate(block) if line is headed[0])
    headings = _widest(headed).phrases
    while count and block[count - 1].is_ruled == headed[0].is_ruled and not block[count - 1].has_page_number:
        phrase = block[count - 1].phrases[0]
        covered = sum(phrase.overlaps(heading) for heading in headings)
        if phrase.left <= headings[0].right and covered > 1:
            break
        count -= 1
    return count


def _goes_on(table: PageTable, header: list[PageLine], rows: list[PageLine], has_interlude: bool) -> bool:
    if header:
        is_repeated = [phrase.text for phrase in _widest(header).phrases] == table.headings
        return is_repeated and _lie_alike(_widest(header), _widest(table.header))
    if table.fits(rows):
        return True
    last_rows = [line for line in table.lines[-_SAMPLE:] if line.is_data]
    if has_interlude or last_rows[-1].page == rows[0].page:
        return False
    for edge in (_left_edge, _right_edge):  # facing pages have their margins mirrored
        shift = edge(last_rows) - edge(rows[:_SAMPLE])
        if table.columns().misfit(rows, shift) <= 0.05:
            for line in rows:
                line.shift(shift)
            return True
    return False


def _without_rest_of_row(table: PageTable, following: list[PageLine], has_header: bool) -> list[PageLine]:
    """Gives a row the ends of its wrapped cells, where a page break cut it in two."""
    row = table.lines[-1]
    headings = {line.text for line in table.header} if has_header else set()
    rest = next((line for line in following if not line.is_running and line.text not in headings), None)
    if rest is None or rest.page == row.page or rest.number_count or rest.is_ruled != row.is_ruled:
        return following
    texts = [phrase for phrase in row.phrases[1:] if not phrase.is_number]
    above = [[text for text in texts if text.overlaps(phrase)] for phrase in rest.phrases]
    if any(len(cells) != 1 for cells in above) or not (rest.is_ruled or rest.text[0].islower()):
        return following
    if any(phrase.overlaps(other) for phrase in rest.phrases for other in row.phrases if other.is_number):
        return following
    for (cell,), phrase in zip(above, rest.phrases, strict=True):
        add_to_cell(cell, phrase)
    others = [line for line in following if line is not rest]
    return _without_rest_of_row(table, others, has_header) if len(following) < 20 else others


def _left_edge(rows: list[PageLine]) -> float:
    return min((row.phrases[0].cell or (row.phrases[0].left,))[0] for row in rows)


def _right_edge(rows: list[PageLine]) -> float:
    return max((row.phrases[-1].cell or (row.phrases[-1].right,))[-1] for row in rows)


def _lie_alike(line: PageLine, other: PageLine) -> bool:
    return all(abs(one.left - two.left) < 2 for one, two in zip(line.phrases, other.phrases, strict=True))


def _starts_next_page(table: PageTable, before: list[PageLine], rows: list[PageLine]) -> bool:
    return table.lines[-1].page < rows[0].page and all(line.is_running for line in before)


def _ending(table: PageTable | None, after: list[PageLine], deferred: list[PageLine]) -> list[PageTable]:
    """Gives the table the lines that hang from its last row, and makes the rest into prose and lists."""
    start = 0
    while table and start < min(len(after), _MOST_HANGING) and _hangs_from(table, after[start]):
        table.lines.append(after[start])
        start += 1
    parts: list[PageTable] = []
    was_prose = None
    for line in deferred + after[start:]:
        is_prose = line.is_running or len(line.phrases) == 1
        if is_prose != was_prose:
            parts.append(PageTable([]))
        parts[-1].lines.append(_as_one_cell(line) if is_prose else line)
        was_prose = is_prose
    return parts


def _hangs_from(table: PageTable, line: PageLine) -> bool:
    if line.is_running or line.is_data:
        return False
    last = table.lines[-1]
    is_next = last.is_close_above(line) or (last.page < line.page and line.number_count > 0)
    if not is_next or last.is_ruled != line.is_ruled:
        return False
    return all(len(table.columns().under(phrase.left, phrase.right)) <= 1 for phrase in line.phrases)
