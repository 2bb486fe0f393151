"""A CSV file or a sheet as a grid of cells."""

import csv
import io
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.spelling.names import key_named
from firecheck.readers.tables.layouts import FORMS, layout_of

_END = "end-of-file"
_GUARDED = re.compile(r"'[-=+@']").match


class Exact(str):
    """A number that the spreadsheet held as one, so that its point is a decimal point."""

    __slots__ = ()


class Dated(str):
    """A date that the spreadsheet held as one."""

    __slots__ = ()


class Broken(str):
    """A formula with no stored value, or an error. It holds the code of the fault."""

    __slots__ = ()


@dataclass
class Grid:
    name: str
    place: Place
    rows: list[list[str]]
    lines: Sequence[int]
    """Of each row."""
    delimiter: str = ""
    spans: dict[tuple[int, int], str] = field(default_factory=dict)
    """For a cell to the right in a merged range, the text of the range."""

    def at(self, row: int, column: int | None = None) -> Place:
        if column is None or not self.place.sheet:
            return self.place.at(self.lines[row])
        return Place(self.place.file, self.lines[row], self.place.sheet, column + 1)


def cleaned(text: str) -> str:
    return text.strip().strip("\u200b\ufeff").strip()


def csv_grid(text: str, name: str, section: str, place: Place) -> Grid:
    limits.refuse_above(text.count("\n"), limits.ROWS, "too-many-rows", place)
    hint = re.match(r'(?i)"?sep=(.)"?\n', text)
    text = text[hint.end() - 1 :] if hint else text
    delimiter = hint[1] if hint else max(";\t,|", key=lambda each: _fit(text, each, section))
    limits.refuse_above(text.count(delimiter), limits.CELLS, "too-many-cells", place)
    # A quote that is never closed would swallow the rows after it, and with them this last one.
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    rows, lines = list[list[str]](), [1]
    with suppress(csv.Error):
        for row in reader:
            rows.append([cleaned(cell[1:] if _GUARDED(cell) else cell) for cell in row])
            lines.append(reader.line_num + 1)
    if rows[-1:] != [[_END]]:
        line = lines[-2] if rows and rows[-1] and rows[-1][-1].endswith(_END) else lines[-1]
        raise InputError([Invalid("open-quote").at(place.at(line))])
    return Grid(name, place, rows[:-1], lines, delimiter)


def guarded(text: str) -> str:
    """With an apostrophe before what a spreadsheet would take for a formula. Reading takes it off again."""
    return f"'{text}" if _GUARDED(f"'{text}") and not re.fullmatch(r"-[\d.]+(?: ?[a-z]+)?", text) else text


def _fit(text: str, delimiter: str, section: str) -> tuple[int, int]:
    """How many known names a delimiter lays bare in the first rows, and how many of those rows it cuts alike."""
    try:
        rows = list(islice(csv.reader(io.StringIO(text[:100_000]), delimiter=delimiter, skipinitialspace=True), 60))
    except csv.Error:
        return 0, 0
    sections = dict.fromkeys((section, "project", "building") if section in FORMS else (section,))
    cells = {
        cell
        for row in rows
        if len(row) > 1
        for cell in row[:200]
        if cell[:1].isalpha() and not re.search("[;\t]", cell)
    }
    widths = [len(row) for row in rows if len(row) > 1]
    names = sum(any(key_named(each, layout_of(each).keys, cell) for each in sections) for cell in cells)
    return names, max(map(widths.count, widths), default=0)
