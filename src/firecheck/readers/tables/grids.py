"""A CSV file or a sheet as a grid of cells."""

import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from typing import Literal

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.tree import LineOrPlace
from firecheck.readers.spelling.names import key_named
from firecheck.readers.tables.layouts import FORMS, layout_of

_END = "end-of-file"
_GUARDED = re.compile(r"'[-=+@']")


class Exact(str):
    """A number that the spreadsheet held as one, so that its point is a decimal point."""

    __slots__ = ()


class Formatted(Exact):
    """A number that its format shows otherwise than it is held. Its text ends in the unit shown: `900 gal`, `30 %`."""

    held: Exact
    unit: str
    """Empty if it shows none that is known."""
    shown: str
    is_rescaled: bool
    """Whether it is shown in thousands, or as words with no digits."""
    is_disguised: bool
    """Whether it is rescaled, or followed by words that are no known unit."""
    is_much_rounded: bool


class Dated(str):
    """A date that the spreadsheet held as one."""

    __slots__ = ()


class Broken(str):
    """A formula with no stored value, or an error. It holds the code of the fault."""

    __slots__ = ()


@dataclass
class Grid:
    """The text of each cell of a sheet or a CSV file. Rows and columns count from 0."""

    name: str
    place: Place
    rows: list[list[str]]
    lines: Sequence[LineOrPlace]
    """The line of the file, or the row of the sheet, that each row is on. A row of a PDF has a place of its own."""
    delimiter: str = ""
    """A sheet has none."""
    spans: dict[tuple[int, int], str] = field(default_factory=dict)
    """For a cell to the right in a merged range, the text of the range."""
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    doubtful_cells: dict[tuple[int, int], Literal["hidden", "struck", "stale"]] = field(default_factory=dict)
    """Those that their format hides or strikes out, and the formulas of a workbook that is calculated by hand."""

    def at(self, row: int, column: int | None = None) -> Place:
        place = self.place.at(self.lines[row])
        if column is None or not place.sheet:
            return place
        return place._replace(column=column + 1)


def cleaned(text: str) -> str:
    return text.strip().strip("\u200b\ufeff").strip()


def csv_grid(text: str, name: str, section: str, place: Place) -> Grid:
    """The delimiter is the one that a first line such as `sep=;` states, or else the one that fits best."""
    limits.refuse_above(text.count("\n"), limits.ROWS, "too-many-rows", place)
    if stated := re.match(r'(?i)"?sep=(.)"?\n', text):
        delimiter = stated[1]
        text = text[stated.end() - 1 :]  # its line end stays, so that the lines keep their numbers
    else:
        delimiter = max(";\t,|", key=lambda candidate: _fit(text, candidate, section))
    limits.refuse_above(text.count(delimiter), limits.CELLS, "too-many-cells", place)
    # A quote that is never closed would swallow the rows after it, and with them this last one.
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    rows: list[list[str]] = []
    lines = [1]
    with suppress(csv.Error):
        for row in reader:
            rows.append([cleaned(cell[1:] if _GUARDED.match(cell) else cell) for cell in row])
            lines.append(reader.line_num + 1)
    last_row = rows[-1] if rows else []
    if last_row != [_END]:
        swallowed_the_end = last_row and last_row[-1].endswith(_END)
        line = lines[-2] if swallowed_the_end else lines[-1]
        raise InputError([Invalid("open-quote").at(place.at(line))])
    return Grid(name=name, place=place, rows=rows[:-1], lines=lines, delimiter=delimiter)


def formula_guarded(text: str) -> str:
    """With an apostrophe before what a spreadsheet would take for a formula. Reading takes it off again."""
    with_apostrophe = f"'{text}"
    if not _GUARDED.match(with_apostrophe):
        return text
    is_negative_quantity = re.fullmatch(r"-[\d.]+(?: ?[a-z]+)?", text)
    return text if is_negative_quantity else with_apostrophe


def _fit(text: str, delimiter: str, section: str) -> tuple[int, int]:
    """How many known names a delimiter lays bare in the first rows, and how many of those rows it cuts alike."""
    try:
        reader = csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True)
        cut_rows = [row for row in islice(reader, 60) if len(row) > 1]
    except csv.Error:
        return 0, 0
    names: set[str] = set()
    for row in cut_rows:
        names.update(cell for cell in row[:200] if cell[:1].isalpha() and not re.search("[;\t]", cell))
    known_names = [name for name in names if _names_a_key(name, section)]
    widths = [len(row) for row in cut_rows]
    return len(known_names), max(map(widths.count, widths), default=0)


def _names_a_key(name: str, table_section: str) -> bool:
    """Any form may also hold the keys of the project and the building."""
    sections = (table_section, "project", "building") if table_section in FORMS else (table_section,)
    return any(key_named(section, layout_of(section).keys, name) for section in sections)
