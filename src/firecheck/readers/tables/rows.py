"""Finds the table in a grid, among its titles, notes and totals, and reads its rows."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from difflib import get_close_matches
from itertools import count
from typing import Any, NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.project import SINGLE
from firecheck.models.records.fields import Day
from firecheck.models.records.tree import Entries, Items
from firecheck.readers.spelling import cells, notation
from firecheck.readers.spelling.names import Heading, folded, is_unit, key_named, key_title, words
from firecheck.readers.spelling.normalise import Clues, Field, normalise_value, texts_in
from firecheck.readers.tables.grids import Broken, Dated, Exact, Grid
from firecheck.readers.tables.headers import HEADER_WITHIN, Header, find_header
from firecheck.readers.tables.layouts import TableLayout, layout_of

_IDS = ("id", "node", "from", "to", "at", "zone", "room", "sprinklers", "hoses", "pipe", "scenario")
_VALUE_HEADINGS = frozenset({"value", "valor", "values", "valores", "respuesta"})


class Cell(NamedTuple):
    """One that is still to be tidied, and where its value goes."""

    entries: Entries
    key: str
    field: Field
    unit: str


def _is_blank(text: str) -> bool:
    return not text.strip("-–—") or (len(text) < 5 and "/" in text and folded(text) in words("blank"))


class TableReader:
    """One grid's records. Its values are as typed until `settle`."""

    def __init__(self, grid: Grid, section: str) -> None:
        self.grid, self.section = grid, section
        self.problems, self.warnings, self._cells = list[Problem](), list[Problem](), list[Cell]()

    def _put(self, entries: Entries, heading: Heading, layout: TableLayout, text: str, place: Place) -> None:
        *outer, key = heading.key.split(".")
        for name in outer:
            entries.lines.setdefault(name, place)
            entries = entries.setdefault(name, Entries(place))
        if not isinstance(entries, Entries) or key in entries:
            self.problems.append(Invalid("given-twice").at(place, heading.key))
            return
        entries[key], entries.lines[key] = text, place
        self._cells.append(Cell(entries, key, layout.field(heading.key), heading.unit))

    def marks(self) -> set[str]:
        """The decimal marks that its numbers show."""
        return notation.shown_marks(text for cell in self._cells for text in self._numbers(cell))

    @staticmethod
    def _numbers(cell: Cell) -> Iterator[str]:
        text = cell.entries[cell.key]
        if cell.field.is_numeric and type(text) is str:
            with suppress(Invalid):
                split: Any = {"pairs": cells.pairs_in, "draws": cells.entries_in}.get(cell.field.shape, str)
                yield from texts_in(split(text))

    def settle(self, stated: str | None, elsewhere: set[str]) -> None:
        """`stated` is the project's decimal mark, and `elsewhere` those that its other tables show."""
        shown = self.marks()
        dates = (cell.entries[cell.key] for cell in self._cells if isinstance(cell.field.reader, Day))
        clues = Clues(next(iter(shown)) if len(shown) == 1 else None if shown else stated, notation.shown_orders(dates))
        # Commas part the cells only where the point is the decimal mark, and a program writes no zero at the end.
        by_program = (
            Clues(".", clues.orders) if not clues.mark and self.grid.delimiter == "," and elsewhere == {"."} else clues
        )
        exact = Clues(".")
        for entries, key, found, unit in self._cells:
            text = entries[key]
            try:
                if isinstance(text, Broken):
                    raise Invalid(str(text))
                dated = isinstance(text, Dated) or (
                    key in _IDS and re.search("[A-Za-z]|/.*/", text) and notation.looks_like_a_date(text)
                )
                if dated and not isinstance(found.reader, Day):
                    raise Invalid("became-a-date", value=text)
                own = exact if isinstance(text, Exact) else by_program if re.match(r"-?\d+\.\d\d[1-9]", text) else clues
                # A spreadsheet holds 65 % as 0.65.
                held = isinstance(text, Exact) and unit == "%" and float(text) <= 1
                entries[key] = normalise_value(found, str(text), "" if held else unit, own)
            except Invalid as fault:
                self.problems.append(fault.at(entries.place.at(entries.lines[key]), key))

    def form(self, root: Entries) -> None:
        """Reads labels and values into the project. Any form may also hold the keys of the project and the building."""
        grid = self.grid
        found = [
            [(row, column, text) for column, text in enumerate(texts) if text] for row, texts in enumerate(grid.rows)
        ]
        filled = [each for each in found if each]
        across = next(
            (
                i
                for i, row in enumerate(filled[:-1])
                if sum(bool(self._label(text)) for _, _, text in row) > max(len(row) / 2, 2)
            ),
            None,
        )
        if across is not None:
            below = filled[across + 1][0][0]
            for row, column, text in filled[across]:
                self._entry(
                    root,
                    text,
                    grid.rows[below][column : column + 1],
                    False,
                    grid.at(row, column),
                    grid.at(below, column),
                )
            return
        values, width = None, 2
        for given in filled:
            headed = [column for _, column, text in given if folded(text) in _VALUE_HEADINGS]
            if headed and given[1:] and values is None:
                values, width = headed[0], given[-1][1] + 1
            elif given[1:]:
                row, start, label = next(each for each in given if each[1] != values)
                at = values if values is not None else next(i for i in count(start + 1) if (row, i) not in grid.spans)
                texts = grid.rows[row][at:]
                # With commas between the cells, a list that has no quotes runs past the table.
                runs_on = grid.delimiter == "," and len(grid.rows[row]) > width and any(grid.rows[row][width:])
                self._entry(root, label, texts, runs_on, grid.at(row, start), grid.at(row, at))

    def _label(self, text: str) -> tuple[str, Heading] | None:
        prefix, dot, rest = text.partition(".")
        if dot and prefix in SINGLE:
            sections, text = [prefix], rest
        else:
            sections = [self.section, "project", "building"]
        found = ((section, key_named(section, layout_of(section).keys, text)) for section in sections)
        return next(((section, heading) for section, heading in found if heading), None)

    def _entry(
        self, root: Entries, label: str, texts: Sequence[str], runs_on: bool, at_label: Place, place: Place
    ) -> None:
        value, beside = [*texts, "", ""][:2]
        if _is_blank(value):
            return
        if (found := self._label(label)) is None:
            self._unknown(label, at_label, self.section, layout_of(self.section).keys, "unknown-row")
            return
        section, heading = found
        layout, unit = layout_of(section), heading.unit
        if runs_on and layout.field(heading.key).shape == "names":
            value = ", ".join(each for each in texts if each and " " not in each) or value
        elif layout.field(heading.key).is_numeric and beside:
            if runs_on and beside[0].isdigit():
                self.problems.append(Invalid("split-number").at(place, heading.key))
            unit = beside if is_unit(beside) else unit
        if section != "project":
            root.lines.setdefault(section, place)
            root = root.setdefault(section, Entries(self.grid.place))
        self._put(root, Heading(heading.key, unit), layout, value, place)

    def _unknown(self, text: str, place: Place, section: str, absent: Sequence[str], code: str) -> None:
        """One that is a letter or two from a key that is not there is more likely a slip than an extra."""
        keys = layout_of(section).keys
        titles = {folded(title): title for key in absent for title in (key, key_title(section, key, "es", keys))}
        near = get_close_matches(folded(re.sub(r"\(.*", "", text[:200])), titles, 1, 0.87)
        fault = Invalid("misspelt" if near else code, name=text, suggestion=titles[near[0]] if near else None)
        (self.problems if near else self.warnings).append(fault.at(place))

    def records(self) -> Items | None:
        """None if it has no rows, and does not say that there are none."""
        grid, layout, items = self.grid, layout_of(self.section), Items(self.grid.place)
        filled = [[text for text in row if text] for row in grid.rows[:HEADER_WITHIN]]
        if (
            any(len(row) == 1 and cells.says_none(row[0]) for row in filled)
            and sum(len(row) > 1 for row in filled) <= 1
        ):
            return items
        if not any(filled):
            return None
        first, start, headings, _, faults = self._header(layout)
        if faults:
            return None
        required = [column for column, heading in headings.items() if heading.key in layout.required]
        width, ended = len(grid.rows[first]), False
        for row in range(start, len(grid.rows)):
            texts = grid.rows[row]
            given = {
                column: texts[column] for column in headings if column < len(texts) and not _is_blank(texts[column])
            }
            if not given or (
                all(
                    folded(text) == folded(grid.rows[first][column]) for column, text in given.items() if column < width
                )
                and len(given) > 1
            ):
                continue
            whole, lead = all(column in given for column in required), next(text for text in texts if text)
            if self._is_total(lead, whole and len(required) > 2) or (
                not whole and self._is_sum(given, headings, items)
            ):
                ended = True
            elif (ended and not whole) or (
                sum(map(bool, texts)) == 1
                and ((len(required) > 1 and re.search(r"\w\W+[^\W\d]{2}|^[#*]", lead)) or lead.count(" ") > 2)
            ):
                self.warnings.append(Invalid("skipped-row", text=lead).at(grid.at(row)))
            elif grid.delimiter and any(texts[width:]):
                self.problems.append(Invalid("too-many-values").at(grid.at(row)))
            else:
                entries = Entries(grid.at(row))
                for column, text in given.items():
                    self._put(entries, headings[column], layout, text, grid.at(row, column))
                items.append(entries)
                items.lines.append(entries.place)
        return items or None

    @staticmethod
    def _is_total(text: str, is_a_link: bool) -> bool:
        return not is_a_link and any(
            folded(each) in words("totals") for each in (text, *text.split()[:1], *text.split()[-1:])
        )

    @staticmethod
    def _is_sum(given: dict[int, str], headings: dict[int, Heading], above: Items) -> bool:
        """A total with no label."""
        with suppress(Invalid, ValueError):
            totals = {headings[column].key: float(notation.with_point(text, ".")) for column, text in given.items()}
            sums = {key: sum(float(notation.with_point(each.get(key, "0"), ".")) for each in above) for key in totals}
            return len(above) > 1 and all(math.isclose(totals[key], sums[key], rel_tol=1e-3) for key in totals)
        return False

    def _header(self, layout: TableLayout) -> Header:
        header = find_header(self.grid, self.section)
        self.problems += header.problems
        absent = [key for key in layout.keys if key not in {each.key for each in header.headings.values()}]
        for column, text in header.extras.items():
            self._unknown(text, self.grid.at(header.row, column), self.section, absent, "unknown-column")
        return header
