"""A table as it was found: its columns, with what their headings may mean and the text of their cells."""

from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.readers.calculations.words import HeadingMeaning


class Cell(NamedTuple):
    """One that is not blank."""

    text: str
    place: Place


class ColumnHead(NamedTuple):
    """The heading of a column, as the user sees it."""

    text: str
    meaning: HeadingMeaning
    place: Place


@dataclass
class TableRow:
    """The cells of one pipe or node, by the heading of their column."""

    place: Place
    cells: dict[str, Cell]
    gap: int = 0
    """How much stands between it and the row before: 1 for each title or header, and more for another sheet."""
    closes: bool = False
    """Whether it is the row of results that ends a worksheet."""


@dataclass
class FoundTable:
    """With its later pages. Its headings are all different."""

    place: Place
    heads: list[ColumnHead]
    rows: list[TableRow] = field(default_factory=list)
    is_stacked: bool = False
    """Whether a pipe takes several lines."""

    def possible_keys(self) -> set[str]:
        """All that its columns may hold."""
        return {key for head in self.heads for key in head.meaning.keys}

    def texts(self, head: ColumnHead) -> list[str]:
        """Those of a column's cells that are not blank."""
        return [row.cells[head.text].text for row in self.rows if head.text in row.cells]


def distinct(heads: list[ColumnHead]) -> list[ColumnHead]:
    """A heading that comes again is numbered, so that an answer can name it."""
    counts: dict[str, int] = {}
    renamed = []
    for head in heads:
        counts[head.text] = counts.get(head.text, 0) + 1
        renamed.append(head if counts[head.text] == 1 else head._replace(text=f"{head.text} #{counts[head.text]}"))
    return renamed
