"""Tells a pipe's further length from the equivalent length of the very fittings that its row lists."""

import math
import re
from typing import NamedTuple

from pydantic import ValidationError

from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.pipework import Pipe
from firecheck.models.records.tree import Entries, Items
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.names import folded, words_for
from firecheck.readers.tables.appearance import listed

_KEY = "equivalent_length"
_ROUNDING = 0.03
_ROUNDING_METRES = 0.051
"""A sheet rounds the table's lengths by this share, or to a tenth of a metre."""
_OTHER_TABLES = 2.0
"""The factor by which another table of fittings may differ from the catalogue's."""


class _Lengths(NamedTuple):
    """Those of a row that lists fittings, in metres."""

    row: Entries
    typed: float
    of_fittings: float

    @property
    def are_equal(self) -> bool:
        return math.isclose(self.typed, self.of_fittings, rel_tol=_ROUNDING, abs_tol=_ROUNDING_METRES)

    @property
    def are_alike(self) -> bool:
        return self.of_fittings / _OTHER_TABLES <= self.typed <= self.of_fittings * _OTHER_TABLES


def count_fittings_once(pipes: Items, heading: str, units: UnitSystem | None) -> list[Problem]:
    """Takes the lengths out where the whole column repeats the fittings. Gives the warnings, also of a likeness.

    `heading` is that of the column of equivalent lengths.
    """
    if any(folded(word) in words_for("further") for word in re.findall(r"\w+", heading)):
        return []
    with_fittings = [row for row in pipes if row.get("fittings")]
    if not any(_KEY in row for row in with_fittings):
        return []
    try:
        compared = [_lengths(row, units) for row in with_fittings]
    except ValidationError:
        return []  # the project is refused for that row
    compared = [lengths for lengths in compared if lengths.of_fittings > 0]
    # One length may be equal by chance, however many pipes have it. The key itself is always added as written.
    varies = len({round(lengths.of_fittings, 1) for lengths in compared}) > 1
    if varies and _KEY not in heading and all(lengths.are_equal for lengths in compared):
        warning = _warning("fittings-counted-once", compared)
        for lengths in compared:
            lengths.row.pop(_KEY, None)
        return [warning]
    alike = [lengths for lengths in compared if lengths.are_alike]
    if len(alike) * 2 <= len(compared):  # here and there, a likeness is that of some device
        alike = [lengths for lengths in compared if lengths.are_equal]
    return [_warning("fittings-maybe-twice", alike)] if alike else []


def _lengths(row: Entries, units: UnitSystem | None) -> _Lengths:
    pipe = Pipe.model_validate(row, context=units)
    of_fittings = pipe.total_length - pipe.model_copy(update={"fittings": {}}).total_length
    return _Lengths(row, pipe.equivalent_length, of_fittings)


def _warning(code: str, compared: list[_Lengths]) -> Problem:
    first = compared[0].row
    names = listed([lengths.row["id"] for lengths in compared])
    return Invalid(code, pipes=names).at(first.place.at(first.lines.get(_KEY)))
