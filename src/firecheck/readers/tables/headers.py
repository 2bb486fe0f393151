"""Finds a table's header, which may stand under titles and take two rows."""

import re
from itertools import zip_longest
from typing import NamedTuple

from firecheck.models.problems import Invalid, Problem
from firecheck.models.records.fields import Measure
from firecheck.readers.spelling.names import Heading, is_unit, key_named, key_title
from firecheck.readers.tables.grids import Grid
from firecheck.readers.tables.layouts import layout_of

HEADER_WITHIN = 60


class Header(NamedTuple):
    row: int
    start: int
    """The first row under it."""
    headings: dict[int, Heading]
    extras: dict[int, str]
    problems: list[Problem]


def find_header(grid: Grid, section: str) -> Header:
    layout = layout_of(section)

    def named(text: str, stand_in: bool = False) -> Heading | None:
        return key_named(section, layout.keys, text, stand_in) if text else None

    scores = [
        len({found.key for text in row if (found := named(text) or named(text, True))})
        for row in grid.rows[:HEADER_WITHIN]
    ]
    row = next(i for i, score in enumerate(scores) if score >= max(max(scores) - 1, min(max(scores), 2)))
    joined = _with_second_row(grid, row, section)
    texts, start = joined or grid.rows[row], row + 1 + bool(joined)
    headings, problems = dict[int, Heading](), list[Problem]()
    for stand_in in (False, True):
        for column, text in enumerate(texts):
            if (found := named(text, stand_in)) and found.key not in [each.key for each in headings.values()]:
                headings[column] = found
                reader = layout.field(found.key).reader
                if found.unit and isinstance(reader, Measure) and reader.kind != "number" and not is_unit(found.unit):
                    problems.append(Invalid("unknown-unit", unit=found.unit).at(grid.at(row, column), text))
            elif found and not stand_in:
                problems.append(Invalid("two-columns", name=text).at(grid.at(row, column), found.key))
    keys = {each.key for each in headings.values()}
    # A pipe may be named by its ends, or its ends by its name.
    derived = (
        ()
        if section != "pipes"
        else ("id",)
        if keys >= {"from", "to"}
        else ("from", "to") * keys.isdisjoint({"from", "to"})
    )
    if lacking := [key for key in layout.required if key not in keys and key not in derived]:
        names = ", ".join(f"{key} ({key_title(section, key, 'es', layout.keys)})" for key in lacking)
        problems.append(Invalid("no-column", names=names).at(grid.at(row)))
    used = {
        column
        for cells in grid.rows[start:]
        for column, text in enumerate(cells[: len(texts)])
        if text and column not in headings
    }
    extras = {column: text for column, text in enumerate(texts) if column in used and not named(text)}
    return Header(row, start, dict(sorted(headings.items())), extras, problems)


def _with_second_row(grid: Grid, row: int, section: str) -> list[str] | None:
    """The headings, if the row below holds their units or their second halves. Such a row starts with no name."""
    top, below, keys = grid.rows[row], next(iter(grid.rows[row + 1 : row + 2]), []), layout_of(section).keys
    first = next((i for i, text in enumerate(top) if text), 0)
    starts_bare = first >= len(below) or below[first] in ("", "-", top[first])
    if not (starts_bare and any(below)) or any(re.match(r"-?\d", text) for text in below):
        return None
    texts = []
    for column, (above, under) in enumerate(zip_longest(top, below, fillvalue="")):
        above, unit = above or grid.spans.get((row, column), ""), under.strip("()[]")
        own = [f"{above} ({unit})" * is_unit(unit), f"{above} {under}", under, f"{above} ({unit})"]
        options = own if under not in ("", "-", above) else []
        texts.append(next((each for each in options if each and key_named(section, keys, each)), above))
    return texts
