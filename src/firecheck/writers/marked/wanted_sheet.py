"""The sheet that lists what is wanted, by the document that answers it, with a link to each cell."""

from collections import defaultdict
from typing import NamedTuple

from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.project_sheets import HEADING, ValueCell
from firecheck.writers.editing.xlsx.book import Book
from firecheck.writers.editing.xlsx.sheet import OpenSheet
from firecheck.writers.editing.xlsx.styles import Look

_COLUMNS = {"what": 55, "where": 28, "how": 42, "rules": 65}
"""With their widths."""
_OWN_NAME = "firecheck"
"""What its first cell starts with, so that a sheet of the user's is never taken for it."""
_WRAPPED = Look(wrapped=True, boxed=True)


class WantedLine(NamedTuple):
    """One line of the list."""

    what: str
    cell: ValueCell | None
    how: str
    rules: str


class WantedSheet:
    """Its name starts with `_`, so it is never read as part of the project."""

    def __init__(self, book: Book, say: Wording, project_name: str, remark: str) -> None:
        self._book = book
        self._say = say
        self._opening = [f"{_OWN_NAME}: {say('marked.title', name=project_name)}", say("marked.guide"), remark]
        self._entries: dict[str, list[WantedLine]] = defaultdict(list)

    def add(self, heading: str, entry: WantedLine) -> None:
        self._entries[heading].append(entry)

    def write(self) -> None:
        """In place of that of an earlier marking. The workbook opens at it."""
        sheet = self._blank_sheet()
        for column, width in enumerate(_COLUMNS.values()):
            sheet.set_column(column, width, style=0)
        if not self._entries:
            self._opening[1] = self._say("marked.nothing")
        opening = [text for text in self._opening if text]
        for row, text in enumerate(opening):
            self._put(sheet, row, [text], Look(bold=row == 0))
        row = len(opening) + 1
        for heading, entries in self._entries.items():
            titles = [self._say(f"marked.column.{name}") for name in list(_COLUMNS)[1:]]
            self._put(sheet, row, [heading, *titles], HEADING)
            for entry in entries:
                row += 1
                self._put_entry(sheet, row, entry)
            row += 2
        self._book.open_at(sheet)

    def _blank_sheet(self) -> OpenSheet:
        own_names = tuple(Wording(lang)("marked.sheet") for lang in ("en", "es"))
        for name in self._book.names:
            if name.startswith(own_names) and self._book.first_text(name).startswith(f"{_OWN_NAME}:"):
                return self._book.emptied(name)
        return self._book.add_sheet(self._say("marked.sheet"))

    def _put(self, sheet: OpenSheet, row: int, texts: list[str], look: Look) -> None:
        for column, text in enumerate(texts):
            sheet.put(row, column, text)
            self._book.restyle(sheet, row, column, look)
        if look.wrapped:
            sheet.fit_row(row, dict(enumerate(texts)))

    def _put_entry(self, sheet: OpenSheet, row: int, entry: WantedLine) -> None:
        cell = entry.cell
        where = f"{cell.sheet.name}, {cell.area}" if cell else ""
        self._put(sheet, row, [entry.what, where, entry.how, entry.rules], _WRAPPED)
        if cell:
            sheet.add_link(row, 1, cell.sheet.reference(cell.area))
            self._book.restyle(sheet, row, 1, Look(link=True))
