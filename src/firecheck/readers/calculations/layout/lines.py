"""The lines of a grid as they would print, and whether each is a title, part of a header, or figures."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from firecheck.models.place import Place
from firecheck.readers.calculations.layout.table import Cell
from firecheck.readers.calculations.numbers import looks_numeric
from firecheck.readers.calculations.words import mentions
from firecheck.readers.tables.grids import Grid
from firecheck.readers.tables.reader import is_blank

_LABELLED = re.compile(r"(?:[qQLFT]|P[tefv]) ?[=:]? ?-?\d+[.,]\d+")
_MARKUP = re.compile(r"</?(?:b|i|u|em|strong|small|sub|sup)>")


@dataclass(eq=False)
class GridLine:
    """The texts of a row that are not blank, by column."""

    grid: Grid
    row: int
    texts: dict[int, str]

    @cached_property
    def numeric_columns(self) -> list[int]:
        return [column for column, text in self.texts.items() if looks_numeric(text) or _LABELLED.fullmatch(text)]

    @cached_property
    def has_figures(self) -> bool:
        """The head or the foot of a page has none that count."""
        if len(self.texts) < 2 or not self.numeric_columns:
            return False
        return len(self.numeric_columns) > 3 or not mentions("page_furniture", self.text)

    @property
    def place(self) -> Place:
        return self.grid.at(self.row, min(self.texts))

    @property
    def text(self) -> str:
        return " ".join(self.texts.values())

    def cell(self, column: int) -> Cell:
        return Cell(self.texts[column], self.grid.at(self.row, column))


def lines_of(grid: Grid) -> Iterator[GridLine]:
    """Without blank or hidden rows, or hidden columns."""
    for row, texts in enumerate(grid.rows):
        if row in grid.hidden_rows:
            continue
        shown = {}
        for column, text in enumerate(texts):
            if "<" in text:
                text = _MARKUP.sub("", text).strip()
            if text and column not in grid.hidden_columns and not is_blank(text):
                shown[column] = text
        if shown:
            yield from _parted(GridLine(grid, row, shown))


def _parted(line: GridLine) -> list[GridLine]:
    """A row whose cells each hold several figures, one under another, is as many lines."""
    stacked = [text for text in line.texts.values() if "\n" in text and looks_numeric(text.split()[-1])]
    if len(stacked) < 2:
        return [line]
    parts: dict[int, dict[int, str]] = {}
    for column, text in line.texts.items():
        for number, part in enumerate(text.split("\n")):
            if not is_blank(part.strip()):
                parts.setdefault(number, {})[column] = part.strip()
    return [GridLine(line.grid, line.row, texts) for _, texts in sorted(parts.items())]
