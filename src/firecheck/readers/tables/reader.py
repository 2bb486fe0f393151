"""Gathers the cells of one table, and normalises them once the clues to their numbers and dates are known."""

import re
from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.records.fields import Day
from firecheck.models.records.tree import Entries
from firecheck.readers.spelling import cells, notation
from firecheck.readers.spelling.names import Heading, folded, key_title, without_unit, words_for
from firecheck.readers.spelling.normalise import Clues, Field, normalise_value, texts_in
from firecheck.readers.tables.appearance import Appearance
from firecheck.readers.tables.grids import Broken, Dated, Exact, Formatted, Grid
from firecheck.readers.tables.layouts import TableLayout, layout_of

_ID_KEYS = ("id", "node", "from", "to", "at", "zone", "room", "sprinklers", "hoses", "pipe", "scenario", "subject")
_LETTER_OR_TWO_SLASHES = re.compile("[A-Za-z]|/.*/")
_THIRD_DECIMAL_NOT_ZERO = re.compile(r"-?\d+\.\d\d[1-9]")


class _Cell(NamedTuple):
    """One that is still as typed, at `record[key]`, with the unit of its heading."""

    record: Entries
    key: str
    field: Field
    unit: str


def is_blank(text: str) -> bool:
    """Empty, dashes, or a word such as `n/a`."""
    if not text.strip("-–—"):
        return True
    return len(text) < 5 and "/" in text and folded(text) in words_for("blank")


class TableReader:
    """One grid's values, and their faults. `read_rows` or `read_form` puts them in, as typed until `normalise`."""

    def __init__(self, grid: Grid, section: str) -> None:
        self.grid = grid
        self.section = section
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.header_row = 0
        self.heading_texts: dict[str, str] = {}
        """By their keys. In a form, the labels that have a value."""
        self.appearance = Appearance(grid)
        self._cells: list[_Cell] = []

    def put(self, record: Entries, heading: Heading, layout: TableLayout, text: str, place: Place) -> None:
        """A key with a dot, as `fittings.tee`, goes into a mapping within the record."""
        *outer_keys, key = heading.key.split(".")
        for outer_key in outer_keys:
            record.lines.setdefault(outer_key, place)
            record = record.setdefault(outer_key, Entries(place))
        if not isinstance(record, Entries) or key in record:
            self.problems.append(Invalid("given-twice").at(place, heading.key, self.section))
            return
        field = layout.field(heading.key)
        self.appearance.note_cell(place)
        if isinstance(text, Formatted):
            text = self.appearance.value_of(text, field, heading.unit, place)
        record[key] = text
        record.lines[key] = place
        self._cells.append(_Cell(record, key, field, heading.unit))

    def report_unknown(self, name: str, place: Place, absent_keys: Sequence[str], code: str) -> None:
        """A column or label that is a letter or two from a key that is not there is more likely misspelt than extra."""
        keys = layout_of(self.section).keys
        titles = {}
        for key in absent_keys:
            for title in (key, key_title(self.section, key, "es", keys)):
                titles[folded(title)] = title
        bare_name = re.sub(r"\(.*", "", name[:200])
        near = get_close_matches(folded(bare_name), titles, n=1, cutoff=0.87)
        if near:
            self.problems.append(Invalid("misspelt", name=name, suggestion=titles[near[0]]).at(place))
        else:
            self.warnings.append(Invalid(code, name=name, suggestion=None).at(place))

    def titles(self) -> dict[str, str]:
        """Its name by its section, and each heading, without its unit, by its `section.key`."""
        titles = {self.section: self.grid.name}
        for key, text in self.heading_texts.items():
            titles[f"{self.section}.{key}"] = without_unit(text)
        return titles

    def marks(self) -> set[str]:
        """The decimal marks that its numbers show."""
        return notation.shown_marks(self._typed_numbers())

    def _typed_numbers(self) -> Iterator[str]:
        for record, key, field, _ in self._cells:
            text = record[key]
            # What the spreadsheet held as a number or a date is of a subclass, and shows nothing of how people type.
            if field.is_numeric and type(text) is str:
                yield from _numbers_in(text, field)

    def normalise(self, stated_mark: str | None, project_marks: set[str]) -> None:
        """`stated_mark` is the decimal mark that the project states, and `project_marks` those that its tables show."""
        clues = self._clues(stated_mark)
        exact_clues = Clues(".")
        # Commas part the cells only where the point is the decimal mark, and a program writes no zero at the end.
        program_clues = clues
        if not clues.mark and self.grid.delimiter == "," and project_marks == {"."}:
            program_clues = Clues(".", clues.orders)
        for record, key, field, unit in self._cells:
            text = record[key]
            try:
                if isinstance(text, Broken):
                    raise Invalid(str(text))
                if _became_a_date(text, key) and not isinstance(field.reader, Day):
                    raise Invalid("became-a-date", value=text)
                if isinstance(text, Exact):
                    cell_clues = exact_clues
                    if unit == "%" and type(text) is Exact and float(text) <= 1:  # a spreadsheet holds 65 % as 0.65
                        unit = ""
                elif _THIRD_DECIMAL_NOT_ZERO.match(text):
                    cell_clues = program_clues
                else:
                    cell_clues = clues
                record[key] = normalise_value(field, str(text), unit, cell_clues)
            except Invalid as fault:
                self.problems.append(fault.at(record.place.at(record.lines[key]), key, self.section))
        self.warnings += self.appearance.warnings()

    def _clues(self, stated_mark: str | None) -> Clues:
        """What the table's own numbers show comes before what the project states."""
        shown = self.marks()
        if not shown:
            mark = stated_mark
        elif len(shown) == 1:
            [mark] = shown
        else:
            mark = None
        dates = [cell.record[cell.key] for cell in self._cells if isinstance(cell.field.reader, Day)]
        return Clues(mark, notation.shown_orders(dates))


def _numbers_in(text: str, field: Field) -> Iterable[str]:
    """A cell that cannot be read has none, and is left for `normalise` to report."""
    try:
        if field.shape == "pairs":
            return texts_in(cells.pairs_in(text))
        if field.shape == "draws":
            return texts_in(cells.entries_in(text))
    except Invalid:
        return []
    return [text]


def _became_a_date(text: str, key: str) -> bool:
    """A spreadsheet makes a date of an id such as 1-2, and exports it as `02-ene` or `01/02/2026`."""
    if isinstance(text, Dated):
        return True
    return key in _ID_KEYS and bool(_LETTER_OR_TWO_SLASHES.search(text)) and notation.looks_like_a_date(text)
