"""Reads the rows of a sheet of confirmations, wherever its rows and columns have been moved."""

import datetime
import re
import unicodedata
from collections.abc import Mapping
from functools import cache
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem, printable
from firecheck.models.provision import Fingerprint, short_hash
from firecheck.models.shipped import shipped_text
from firecheck.models.supporting.confirmations import ClauseState, FigureState, Mark, WorkedRow
from firecheck.readers.spelling.names import folded
from firecheck.readers.spelling.notation import iso_date
from firecheck.readers.tables.grids import Broken, Dated, Exact, Grid

SEALED = ("pack", "id", "document", "clause", "title", "applies", "asks", "supports")
"""The columns that show what is being confirmed."""
ANSWERS = ("figure_confirmed", "clause_confirmed", "corrected_clause")
TO_FILL = (*ANSWERS, "by", "date", "note")
LONGEST = 80
"""Of a name or a clause, which is printed in each citation."""
_NEEDED = (*SEALED, *ANSWERS, "by", "date", "fingerprint")
_HEADINGS_WITHIN = 30
_DATE_FOR_A_CLAUSE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d\d?/\d\d?/\d{2,4}|\d\d?:\d\d.*|\d\d?[-/][^\W\d]{3,4}\.?(?:[-/]\d+)?|[^\W\d]{3}-\d\d"
)
_SAYS_NOTHING = re.compile(r"(?i)[-\u2013\u2014_.?\s]*|n[/.]?a\.?")


@cache
def workbook_names() -> Any:
    return shipped_text("readers/supporting/confirmations.yaml")


def sealed(fingerprint: Fingerprint, cells: Mapping[str, str]) -> str:
    """What a row's last cell holds: the provision's fingerprint, and a hash that ties it to what the row shows."""
    shown = ["".join(unicodedata.normalize("NFC", cells[key]).split()) for key in SEALED]
    return "-".join([*fingerprint, short_hash(*fingerprint, *shown)])


def worked_rows(grid: Grid) -> list[WorkedRow] | None:
    """None for a sheet that holds something else. Raises InputError if it lacks a column, or has one twice."""
    for number, texts in enumerate(grid.rows[:_HEADINGS_WITHIN]):
        keys = [_keys_by_heading().get(folded(text)) for text in texts]
        if len(set(keys) & {*ANSWERS, "fingerprint"}) >= 2:
            sheet = _Sheet(grid, number, keys)
            rows = (sheet.row(below) for below in range(len(grid.rows)))
            return [row for row in rows if row]
    return None


@cache
def _keys_by_heading() -> dict[str, str]:
    keys: dict[str, str] = {}
    for key, headings in workbook_names()["columns"].items():
        keys |= {folded(heading): key for heading in headings.values()}
    return keys


def _answer(column: str, text: str) -> bool | None:
    for answer, words in workbook_names()["answers"][column].items():
        if folded(text) in map(folded, words["en"] + words["es"]):
            return bool(answer == "yes")
    return None


class _Sheet:
    def __init__(self, grid: Grid, heading_row: int, keys: list[str | None]) -> None:
        self.grid = grid
        self.heading_row = heading_row
        self.columns: dict[str, int] = {}
        self.added_columns: dict[int, str] = {}
        problems = []
        width = max(map(len, grid.rows))
        for column, key in enumerate(keys + [None] * (width - len(keys))):
            heading = self._text(heading_row, column)
            if key in self.columns and key in _NEEDED:
                problems.append(Invalid("confirmations-column-twice", name=heading).at(grid.at(heading_row, column)))
            elif key and key not in self.columns:
                self.columns[key] = column
            else:
                is_told_apart = heading and not key and heading not in self.added_columns.values()
                self.added_columns[column] = heading if is_told_apart else f"{heading} ({column + 1})".strip()
        for key in _NEEDED:
            if key not in self.columns:
                heading = workbook_names()["columns"][key][self._language()]
                problems.append(Invalid("confirmations-no-column", name=heading).at(grid.place))
        if problems:
            raise InputError(problems)

    def _language(self) -> str:
        """That of the sheet's headings, which need not be the reader's."""
        spanish = {folded(headings["es"]) for headings in workbook_names()["columns"].values()}
        return "es" if spanish & set(map(folded, self.grid.rows[self.heading_row])) else "en"

    def _text(self, row: int, column: int) -> str:
        texts = self.grid.rows[row]
        return texts[column] if column < len(texts) else ""

    def row(self, number: int) -> WorkedRow | None:
        """None unless somebody has written in it. A sort may have left the headings anywhere."""
        cells = dict.fromkeys(workbook_names()["columns"], "")
        cells |= {key: self._text(number, column) for key, column in self.columns.items()}
        added_cells = {}
        for column, heading in self.added_columns.items():
            if text := self._text(number, column):
                added_cells[heading] = text
        is_heading = _keys_by_heading().get(folded(cells["fingerprint"])) == "fingerprint"
        is_remark = number < self.heading_row and not cells["fingerprint"]
        if is_heading or is_remark or not (added_cells or any(cells[key] for key in TO_FILL)):
            return None
        struck = set()
        for key in TO_FILL:
            if cells[key] and self.grid.doubtful_cells.get((number, self.columns[key])) in ("struck", "hidden"):
                struck.add(key)
        places = {key: self.grid.at(number, column) for key, column in self.columns.items()}
        row = _Row(cells, places, struck)
        mark = row.mark()
        return WorkedRow(cells, added_cells, frozenset(struck), row.fingerprint, mark, tuple(row.problems))


class _Row:
    """Any fault in it costs the whole of its mark."""

    def __init__(self, cells: Mapping[str, str], places: Mapping[str, Place], struck: set[str]) -> None:
        self.cells = cells
        self.places = places
        self.struck = struck
        self.problems: list[Problem] = []
        self.fingerprint: Fingerprint | None = None
        parts = cells["fingerprint"].split("-")[:-1]
        if len(parts) == len(Fingerprint._fields) and sealed(Fingerprint(*parts), cells) == cells["fingerprint"]:
            self.fingerprint = Fingerprint(*parts)

    def _refuse(self, key: str, code: str, **details: object) -> None:
        self.problems.append(Invalid(code, value=self.cells[key], **details).at(self.places[key]))

    def _filled(self, key: str) -> str:
        text = " ".join(self.cells[key].split())
        return "" if _SAYS_NOTHING.fullmatch(text) else printable(text)

    def mark(self) -> Mark | None:
        if not any(self._filled(key) for key in ANSWERS):
            return None
        for key in (*ANSWERS, "by", "date"):
            if isinstance(self.cells[key], Broken):
                self._refuse(key, "confirmation-broken-cell")
            elif key in self.struck:
                self._refuse(key, "confirmation-struck")
        if self.fingerprint is None:
            self._refuse("fingerprint", "confirmation-row-changed")
        if self.problems:
            return None
        figure = self._figure()
        clause = self._clause()
        by = self._name()
        date = self._date()
        if self.problems or self.fingerprint is None or date is None:
            return None
        has_note = "note" not in self.struck and not isinstance(self.cells["note"], Broken)
        return Mark(
            key=(self.cells["pack"], self.cells["id"]),
            fingerprint=self.fingerprint,
            title=self._filled("title"),
            figure=figure,
            clause=clause,
            corrected_clause=self._filled("corrected_clause") if clause == "corrected" else "",
            by=by,
            date=date,
            note=self._filled("note") if has_note else "",
            place=self.places["figure_confirmed" if figure else "clause_confirmed"],
        )

    def _yes_or_no(self, key: str) -> bool | None:
        answer = _answer(key, self.cells[key])
        if answer is None and self._filled(key):
            self._refuse(key, "confirmation-yes-or-no")
        return answer

    def _figure(self) -> FigureState | None:
        answer = self._yes_or_no("figure_confirmed")
        if answer is None:
            return None
        return "confirmed" if answer else "differs"

    def _clause(self) -> ClauseState | None:
        answer = self._yes_or_no("clause_confirmed")
        ours, corrected = self._filled("clause"), self._filled("corrected_clause")
        if corrected:
            self._check_correction(corrected)
        if corrected and corrected != ours:
            return "corrected"
        if corrected and answer is False:
            self._refuse("corrected_clause", "confirmation-same-clause")
        if answer and not ours:
            self._refuse("clause_confirmed", "confirmation-no-clause")
        if answer or corrected:
            return "confirmed"
        return "wrong" if answer is False and ours else None

    def _check_correction(self, corrected: str) -> None:
        """A number has lost its zeros, so that 8.1 may have been typed as 8.10."""
        if isinstance(self.cells["corrected_clause"], Exact | Dated) or _DATE_FOR_A_CLAUSE.fullmatch(corrected):
            self._refuse("corrected_clause", "confirmation-clause-not-text")
        elif len(corrected) > LONGEST or _answer("clause_confirmed", corrected) is not None:
            self._refuse("corrected_clause", "confirmation-not-a-clause", most=LONGEST)

    def _name(self) -> str:
        name = self._filled("by")
        if not any(map(str.isalpha, name)):
            self._refuse("by", "confirmation-no-name")
        elif len(name) > LONGEST:
            self._refuse("by", "confirmation-long-name", most=LONGEST)
        return name

    def _date(self) -> datetime.date | None:
        text = self._filled("date")
        try:
            written = iso_date(text, orders=set())
            date = datetime.datetime.strptime(written, "%Y-%m-%d").date()
        except Invalid as fault:
            self._refuse("date", "confirmation-two-dates", first=fault.details["first"], second=fault.details["second"])
            return None
        except ValueError:
            self._refuse("date", "confirmation-bad-date" if text else "confirmation-no-date")
            return None
        tomorrow = datetime.date.today() + datetime.timedelta(days=1)  # it may be today in the engineer's time zone
        if date.year < 2000 or date > tomorrow:
            self._refuse("date", "confirmation-bad-date")
        return date
