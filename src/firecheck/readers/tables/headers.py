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
"""How many rows from the top it is looked for."""


class Header(NamedTuple):
    """Where a table's header is, and what its columns hold. Rows and columns count from 0."""

    row: int
    start: int
    """The first row under it."""
    texts: list[str]
    """Of each column, with its two rows joined."""
    headings: dict[int, Heading]
    extras: dict[int, str]
    """The text over each column that has values, but is of no key."""
    problems: list[Problem]


def find_header(grid: Grid, section: str) -> Header:
    row = _header_row(grid, section)
    texts = _with_second_row(grid, row, section)
    if texts:
        start = row + 2
    else:
        texts = grid.rows[row]
        start = row + 1
    headings, problems = _headings(grid, row, texts, section)
    if lacking := _lacking_keys(headings, section):
        keys = layout_of(section).keys
        names = ", ".join(f"{key} ({key_title(section, key, 'es', keys)})" for key in lacking)
        problems.append(Invalid("no-column", names=names).at(grid.at(row)))
    filled_columns = _filled_columns(grid.rows[start:])
    extras = {}
    for column, text in enumerate(texts):
        if column in filled_columns and column not in headings and not _heading(text, section):
            extras[column] = text
    return Header(
        row=row, start=start, texts=texts, headings=dict(sorted(headings.items())), extras=extras, problems=problems
    )


def _heading(text: str, section: str, stand_in: bool = False) -> Heading | None:
    return key_named(section, layout_of(section).keys, text, stand_in) if text else None


def _header_row(grid: Grid, section: str) -> int:
    """The first that names the most keys, or one fewer so long as that is two."""
    key_counts = []
    for texts in grid.rows[:HEADER_WITHIN]:
        keys = set()
        for text in texts:
            if heading := _heading(text, section) or _heading(text, section, stand_in=True):
                keys.add(heading.key)
        key_counts.append(len(keys))
    most = max(key_counts)
    enough = most - 1 if most > 2 else most
    return next(row for row, count in enumerate(key_counts) if count >= enough)


def _with_second_row(grid: Grid, row: int, section: str) -> list[str] | None:
    """The headings, if the row below holds their units or their second halves. Such a row starts with no name."""
    top = grid.rows[row]
    below = grid.rows[row + 1] if row + 1 < len(grid.rows) else []
    if not top:
        return None
    first = next((column for column, text in enumerate(top) if text), 0)
    starts_with_a_name = first < len(below) and below[first] not in ("", "-", "%", "(%)", top[first])
    if starts_with_a_name or not any(below) or any(re.match(r"-?\d", text) for text in below):
        return None
    texts = []
    for column, (above, under) in enumerate(zip_longest(top, below, fillvalue="")):
        texts.append(_joined(above or grid.spans.get((row, column), ""), under, section))
    return texts


def _joined(above: str, under: str, section: str) -> str:
    """The first way to put two cells together that names a key, or else the upper cell."""
    if under in ("", "-", above):
        return above
    unit = under.strip("()[]")
    with_unit = f"{above} ({unit})"
    candidates = [f"{above} {under}", under, with_unit]
    if is_unit(unit):
        candidates.insert(0, with_unit)
    for candidate in candidates:
        if _heading(candidate, section):
            return candidate
    return above


def _headings(grid: Grid, row: int, texts: list[str], section: str) -> tuple[dict[int, Heading], list[Problem]]:
    """By column. The stand-ins come second, so that they take only the keys that are left."""
    headings: dict[int, Heading] = {}
    problems = []
    for stand_in in (False, True):
        for column, text in enumerate(texts):
            heading = _heading(text, section, stand_in)
            if heading is None:
                continue
            if all(other.key != heading.key for other in headings.values()):
                headings[column] = heading
                if _has_unknown_unit(heading, section):
                    problems.append(Invalid("unknown-unit", unit=heading.unit).at(grid.at(row, column), text))
            elif not stand_in:
                problems.append(Invalid("two-columns", name=text).at(grid.at(row, column), heading.key))
    return headings, problems


def _has_unknown_unit(heading: Heading, section: str) -> bool:
    reader = layout_of(section).field(heading.key).reader
    takes_a_unit = isinstance(reader, Measure) and reader.kind != "number"
    return takes_a_unit and heading.unit != "" and not is_unit(heading.unit)


def _lacking_keys(headings: dict[int, Heading], section: str) -> list[str]:
    keys = {heading.key for heading in headings.values()}
    if section == "pipes":
        # A pipe may be named by its ends, or its ends by its name.
        ends = {"from", "to"}
        if keys >= ends:
            keys.add("id")
        elif keys.isdisjoint(ends):
            keys |= ends
    return [key for key in layout_of(section).required if key not in keys]


def _filled_columns(rows: list[list[str]]) -> set[int]:
    columns = set()
    for texts in rows:
        for column, text in enumerate(texts):
            if text:
                columns.add(column)
    return columns
