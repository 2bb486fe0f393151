"""The fill and the note of a wanted cell, and the taking off of those that an earlier copy was given."""

import re
from collections import defaultdict

from firecheck.writers.editing.project_sheets import ProjectSheets, ValueCell
from firecheck.writers.editing.xlsx.notes import add_notes, remove_notes
from firecheck.writers.editing.xlsx.sheet import OpenSheet
from firecheck.writers.editing.xlsx.styles import Colour, Look, rgb

WANTED = "FFE38B"
"""A yellow that no palette offers, by which a mark is known again."""
_COVERED_FILL = re.compile(r"\[((?:(?:rgb|theme|tint|indexed|auto)=[\w.+-]+ ?)+)\]\s*$")
"""The end of a note whose mark covers the user's own fill. It moves with its cell, whatever program saves it."""


class Marks:
    """Those of one workbook. Making it takes off the earlier ones."""

    def __init__(self, sheets: ProjectSheets) -> None:
        self._book = sheets.book
        self._notes: dict[OpenSheet, dict[tuple[int, int], str]] = defaultdict(dict)
        for grid in sheets.grids.values():
            self._clear(self._book.sheet(grid.name))

    def _clear(self, sheet: OpenSheet) -> None:
        notes = remove_notes(sheet)
        is_mark: dict[int, bool] = {}
        for row, column, style in list(sheet.styled_cells()):
            if style not in is_mark:
                is_mark[style] = dict(self._book.styles.fill(style) or ()).get("rgb", "").upper().endswith(WANTED)
            if is_mark[style]:
                self._book.restyle(sheet, row, column, Look(fill=_covered_fill(notes.get((row, column), ""))))

    def mark(self, cell: ValueCell, note: str, *, needs_note: bool = True) -> None:
        """A pattern or a gradient could not be put back, and stays."""
        sheet, row, column, _ = cell
        fill = self._book.styles.fill(sheet.style(row, column))
        if fill == rgb(WANTED):
            return
        if fill:
            note += "\n[" + " ".join(f"{name}={value}" for name, value in fill) + "]"
        if fill is not None:
            self._book.restyle(sheet, row, column, Look(fill=rgb(WANTED)))
        if needs_note or fill != ():
            self._notes[sheet][row, column] = note

    def write_notes(self) -> None:
        for sheet, notes in self._notes.items():
            add_notes(sheet, notes)


def _covered_fill(note: str) -> Colour:
    stated = _COVERED_FILL.search(note)
    return tuple(re.findall(r"(\w+)=(\S+)", stated[1])) if stated else ()
