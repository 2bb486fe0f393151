"""Reads a table with a record on each row, among its titles, notes and totals."""

import math
import re

from firecheck.models.problems import Invalid
from firecheck.models.project.project import ID_KEYS
from firecheck.models.records.tree import Entries, Items
from firecheck.readers.spelling import cells, notation
from firecheck.readers.spelling.names import Heading, folded, words_for
from firecheck.readers.tables.grids import Formatted
from firecheck.readers.tables.headers import HEADER_WITHIN, Header, find_header
from firecheck.readers.tables.layouts import layout_of
from firecheck.readers.tables.reader import TableReader, is_blank


def read_rows(table: TableReader, *, may_amend: bool = False) -> Items | None:
    """None if it has no rows, and does not say that there are none.

    A table that `may_amend` the rows of another file needs no column but that of their ids.
    """
    top_rows = table.grid.rows[:HEADER_WITHIN]
    if says_there_are_none(top_rows):
        for row, texts in enumerate(top_rows):
            for column, text in enumerate(texts):
                if cells.says_none(text):
                    table.appearance.note_cell(table.grid.at(row, column))
        return Items(table.grid.place)
    if not any(any(texts) for texts in top_rows):
        return None
    header = find_header(table.grid, table.section)
    if may_amend and any(heading.key == ID_KEYS.get(table.section) for heading in header.headings.values()):
        header = header._replace(problems=[problem for problem in header.problems if problem.code != "no-column"])
    _report_header(table, header)
    if header.problems:
        return None
    records = _records_under(table, header)
    if records:
        _note_header_cells(table, header)
    return records or None


def _note_header_cells(table: TableReader, header: Header) -> None:
    """A hidden row of the header may hold a unit."""
    for row in range(header.row, header.start):
        if row in table.grid.hidden_rows:
            table.appearance.note_cell(table.grid.at(row, min(header.headings)))


def says_there_are_none(rows: list[list[str]]) -> bool:
    """A word such as `none` alone on a row, in a table with no more than its header."""
    says_none = False
    wide_rows = 0
    for texts in rows:
        filled = [text for text in texts if text]
        if len(filled) > 1:
            wide_rows += 1
        elif filled and cells.says_none(filled[0]):
            says_none = True
    return says_none and wide_rows <= 1


def _report_header(table: TableReader, header: Header) -> None:
    table.problems += header.problems
    table.header_row = header.row
    table.heading_texts = {heading.key: header.texts[column] for column, heading in header.headings.items()}
    present = {heading.key for heading in header.headings.values()}
    absent = [key for key in layout_of(table.section).keys if key not in present]
    for column, text in header.extras.items():
        table.report_unknown(text, table.grid.at(header.row, column), absent, "unknown-column")


def _records_under(table: TableReader, header: Header) -> Items:
    grid = table.grid
    layout = layout_of(table.section)
    headings = header.headings
    header_texts = grid.rows[header.row]
    required = [column for column, heading in headings.items() if heading.key in layout.required]
    records = Items(grid.place)
    past_a_total = False
    for row in range(header.start, len(grid.rows)):
        texts = grid.rows[row]
        given = {column: texts[column] for column in headings if column < len(texts) and not is_blank(texts[column])}
        if not given or _repeats_header(given, header_texts):
            continue
        first_text = next(text for text in texts if text)
        is_complete = all(column in given for column in required)
        is_a_link = is_complete and len(required) > 2
        is_total = not is_a_link and _names_a_total(first_text)
        if is_total or (not is_complete and _is_sum(given, headings, records)):
            past_a_total = True
        elif (past_a_total and not is_complete) or _is_note(texts, first_text, len(required)):
            table.warnings.append(Invalid("skipped-row", text=first_text).at(grid.at(row)))
        elif grid.delimiter and any(texts[len(header_texts) :]):
            table.problems.append(Invalid("too-many-values").at(grid.at(row)))
        else:
            record = Entries(grid.at(row))
            for column, text in given.items():
                table.put(record, headings[column], layout, text, grid.at(row, column))
            records.append(record)
            records.lines.append(record.place)
    return records


def _repeats_header(given: dict[int, str], header_texts: list[str]) -> bool:
    for column, text in given.items():
        if column < len(header_texts) and folded(text) != folded(header_texts[column]):
            return False
    return len(given) > 1


def _names_a_total(text: str) -> bool:
    """As a whole, or by its first or last word."""
    words = text.split()
    return any(folded(name) in words_for("totals") for name in (text, *words[:1], *words[-1:]))


def _is_sum(given: dict[int, str], headings: dict[int, Heading], records_above: Items) -> bool:
    """A total with no label."""
    try:
        totals = {headings[column].key: _as_float(text) for column, text in given.items()}
        sums = {}
        for key in totals:
            sums[key] = sum(_as_float(record.get(key, "0")) for record in records_above)
    except (Invalid, ValueError):
        return False
    return len(records_above) > 1 and all(math.isclose(totals[key], sums[key], rel_tol=1e-3) for key in totals)


def _as_float(text: str) -> float:
    return float(text.held if isinstance(text, Formatted) else notation.with_point(text, "."))


def _is_note(texts: list[str], first_text: str, required_count: int) -> bool:
    """Words alone on a row. Where one cell is enough for a record, it takes a sentence to make a note."""
    filled_count = len(texts) - texts.count("")
    if filled_count != 1:
        return False
    if required_count > 1 and re.search(r"\w\W+[^\W\d]{2}|^[#*]", first_text):
        return True
    return first_text.count(" ") > 2
