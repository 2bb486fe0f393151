"""Goes through a document's grids, and tells its tables from its prose."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from firecheck.models.place import Place
from firecheck.readers.calculations.layout import labelled, stacked
from firecheck.readers.calculations.layout.headers import Answers, header_among, joined_heads, stacked_heads
from firecheck.readers.calculations.layout.lines import GridLine, lines_of
from firecheck.readers.calculations.layout.sides import side_by_side
from firecheck.readers.calculations.layout.table import Cell, ColumnHead, FoundTable, TableRow, distinct
from firecheck.readers.calculations.words import HeadingMeaning
from firecheck.readers.tables.grids import Grid

ANOTHER_SHEET = 1000
"""The gap before the first row of a sheet or a file."""


@dataclass
class Contents:
    """What a document holds."""

    tables: list[FoundTable] = field(default_factory=list)
    prose: list[Cell] = field(default_factory=list)
    """Each line that is in no table, and each title within one."""
    strays: list[GridLine] = field(default_factory=list)
    """Lines of figures within a table that fit none of its rows."""
    headless: list[GridLine] = field(default_factory=list)
    """Lines of figures under no header that is understood."""


@dataclass
class _Stretch:
    """A header, and the lines under it up to the next."""

    header: list[GridLine]
    gap: int
    body: list[GridLine] = field(default_factory=list)


def contents_of(grids: Iterable[Grid], answers: Answers) -> Contents:
    contents = Contents()
    for stretch in _joined(_stretches(grids, answers, contents)):
        for table in side_by_side(_table(stretch, answers, contents)):
            if table.rows:
                table.rows[0].gap += stretch.gap
                _add(table, contents.tables)
    return contents


def _stretches(grids: Iterable[Grid], answers: Answers, contents: Contents) -> list[_Stretch]:
    stretches: list[_Stretch] = []
    current: _Stretch | None = None
    sheet = None
    gap = 0
    waiting: list[GridLine] = []
    for grid in grids:
        if _sheet_of(grid.place) != sheet:
            _keep(waiting, current, contents)
            sheet, current, gap, waiting = _sheet_of(grid.place), None, ANOTHER_SHEET, []
        for line in lines_of(grid):
            if not line.has_figures:
                waiting.append(line)
                continue
            header = header_among(waiting, answers) if waiting else []
            if header:
                above = waiting[: waiting.index(header[0])]
                current = _Stretch(header, gap + len(above) + 1)
                stretches.append(current)
                gap = 0
            _keep([other for other in waiting if other not in header], current, contents)
            waiting = []
            if current and len(grid.rows[line.row]) > 1 and _is_as_wide(grid, current):
                current.body.append(line)
            else:
                contents.prose.append(Cell(line.text, line.place))
                contents.headless.append(line)
    _keep(waiting, current, contents)
    return stretches


def _sheet_of(place: Place) -> tuple[str, str]:
    """The tables of a Word document run on from one another, as the pages of a PDF do."""
    return place.file, "" if place.file.lower().endswith(".docx") else place.sheet


def _is_as_wide(grid: Grid, stretch: _Stretch) -> bool:
    """A later grid with no header carries a table on only if it has as many columns."""
    header = stretch.header[-1]
    return grid is header.grid or max(map(len, grid.rows[:20])) == len(header.grid.rows[header.row])


def _keep(lines: Sequence[GridLine], current: _Stretch | None, contents: Contents) -> None:
    contents.prose += [Cell(line.text, line.place) for line in lines]
    if current:
        current.body += lines


def _joined(stretches: Sequence[_Stretch]) -> list[_Stretch]:
    """A header that comes again, as at the top of a page, may cut a pipe's lines in two. It stays as a title."""
    joined: list[_Stretch] = []
    for stretch in stretches:
        last = joined[-1] if joined else None
        is_repeated = last and [line.texts for line in last.header] == [line.texts for line in stretch.header]
        if last and is_repeated and stretch.gap < ANOTHER_SHEET:
            mark = stretch.header[0]
            last.body += [GridLine(mark.grid, mark.row, {0: "…"}), *stretch.body]
        else:
            joined.append(stretch)
    return joined


def _table(stretch: _Stretch, answers: Answers, contents: Contents) -> FoundTable:
    header, body = stretch.header, stretch.body
    place = header[0].place
    heads = joined_heads(header, answers)
    if labelled.is_labelled([line for line in body[:30] if line.has_figures]):
        rows = list(labelled.labelled_rows(body, heads))
        return _answered(FoundTable(place, labelled.labelled_heads(heads), rows, is_stacked=True), answers)
    stacks = stacked_heads(header, answers)
    count = stacked.lines_to_a_pipe(body, stacks)
    if count > 1:
        slots = stacked.slot_heads(body, stacks, count)
        rows = list(stacked.stacked_rows(body, slots, count, contents.strays))
        return _answered(FoundTable(place, list(slots.values()), rows, is_stacked=True), answers)
    for line in body:
        for column in line.numeric_columns:
            if column not in heads and line.has_figures:
                heads[column] = ColumnHead(f"#{column + 1}", HeadingMeaning(), line.cell(column).place)
    heads = dict(zip(heads, distinct(list(heads.values())), strict=True))
    return _answered(FoundTable(place, list(heads.values()), _rows(body, heads)), answers)


def _answered(table: FoundTable, answers: Answers) -> FoundTable:
    """An answer that gives no unit leaves the heading's."""
    for number, head in enumerate(table.heads):
        if answer := answers.get(head.text):
            table.heads[number] = head._replace(meaning=answer._replace(unit=answer.unit or head.meaning.unit))
    return table


def _rows(body: Sequence[GridLine], heads: dict[int, ColumnHead]) -> list[TableRow]:
    rows = []
    gap = 0
    for line in body:
        if line.has_figures:
            cells = {heads[column].text: line.cell(column) for column in line.texts if column in heads}
            rows.append(TableRow(line.place, cells, gap))
            gap = 0
        else:
            gap += 1
    return rows


def _add(table: FoundTable, tables: list[FoundTable]) -> None:
    """One with the columns of an earlier table carries that on, or starts another calculation in it."""
    columns = [(head.text, head.meaning) for head in table.heads]
    for earlier in tables:
        if columns == [(head.text, head.meaning) for head in earlier.heads]:
            earlier.rows += table.rows
            return
    tables.append(table)
