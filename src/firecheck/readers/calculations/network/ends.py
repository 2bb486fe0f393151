"""Tells the pipes of a table from its other rows, and finds the names of their ends."""

import re
from collections import Counter
from collections.abc import Collection, Sequence

from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.readers.calculations.rows import Row
from firecheck.readers.calculations.words import known_words, mentions
from firecheck.readers.calculations.worksheet import NODE_KEYS, SheetPipe
from firecheck.readers.tables.grids import Broken, Dated

TOTAL = "\0total"
"""What stands for the name of a row of totals."""
_NAME_KEYS = ("pipe", "from", "to", "node")
_DASHES = re.compile(r"\s*[-–—/]\s*")
_OF_A_PIPE = ("length", "total_length", "size", "inside_diameter", "friction")


def name_in(row: Row, key: str) -> str:
    """Raises InputError for a name that a spreadsheet has spoilt."""
    if key in row.texts:
        text, place = row.texts[key]
        if isinstance(text, Broken):
            raise InputError([Invalid(str(text)).at(place)])
        if isinstance(text, Dated):
            raise InputError([Invalid("became-a-date", value=text).at(place)])
    return row.text(key)


def is_total(row: Row) -> bool:
    """A sum under the table has no name, or is called a total."""
    names = [row.text(key) for key in _NAME_KEYS if key in row.texts]
    if any(mentions("totals", text) for text in (*names, row.text("notes"))):
        return len(names) < 2 or all(mentions("totals", name) for name in names)
    return not names and not ({"size", "inside_diameter"} & row.figures.keys())


def is_of_a_pipe(row: Row) -> bool:
    return any(key in row.figures for key in _OF_A_PIPE) or mentions("pump", row.words) or bool(row.faults)


def names_both_ends(rows: Sequence[Row], listed_nodes: Collection[str]) -> bool:
    pipes = [row for row in rows if is_of_a_pipe(row) and not is_total(row) and not row.closes]
    with_two = [row for row in pipes if "to" in row.texts or _cuts(row.text("pipe") or row.text("node"))]
    if 2 * len(with_two) <= len(pipes):
        return False
    if any("to" in row.texts for row in with_two):
        return True
    labels = [row.text("pipe") or row.text("node") for row in with_two]
    prefix, count = Counter(_cuts(label)[0][0] for label in labels).most_common(1)[0]
    is_only_numbered = count == len(labels) > 2 and all(len(_cuts(label)) == 1 for label in labels)  # as T-1, T-2
    return not is_only_numbered or prefix in listed_nodes


def _cuts(label: str) -> list[tuple[str, str]]:
    """Each way to cut a label into the names of two nodes."""
    parts = re.split(known_words()["between_ends"], label[:200])
    if len(parts) == 2 and all(parts):
        return [(parts[0], parts[1])]
    cuts = [(label[: dash.start()], label[dash.end() :]) for dash in _DASHES.finditer(label[:200])]
    return [cut for cut in cuts if all(cut)]


def pipes_and_nodes(
    rows: Sequence[Row], listed_nodes: Collection[str], warnings: list[Problem]
) -> list[SheetPipe | tuple[str, Row]]:
    """In the table's order: each pipe, and each row that is of a node alone. Raises InputError."""
    halves = Counter(half for row in rows for cut in _cuts(row.text("pipe") or row.text("node")) for half in set(cut))
    halves.update([*listed_nodes, *(row.text("pipe") for row in rows)])
    entries: list[SheetPipe | tuple[str, Row]] = []
    problems = []
    gap = 0
    for row in rows:
        gap += row.gap
        if row.closes:
            entries.append(("", row))
            continue
        if is_total(row):
            if "pressure" in row.figures or "to_pressure" in row.figures:
                entries.append((TOTAL, row))
            continue
        ends = _ends_of(row, halves)
        name = next((name_in(row, key) for key in ("node", "from", "to", "pipe") if key in row.texts), "")
        if ends and (is_of_a_pipe(row) or "flow" in row.figures) and (ends[0] != ends[1] or row.value("length")):
            problems += row.faults
            row.gap, gap = gap, 0
            entries.append(SheetPipe(name_in(row, "pipe"), *ends, row))
        elif row.value("length") and {"size", "inside_diameter"} & row.figures.keys():
            problems.append(Invalid("calculation-no-ends", name=name).at(row.place))
        elif row.value("friction") or row.value("fixed_loss"):
            warnings.append(Invalid("calculation-doubt-row", name=name).at(row.place))
        elif any(key in row.figures for key in NODE_KEYS):
            entries.append((ends[0] if ends else name, row))
        elif row.value("flow"):
            warnings.append(Invalid("calculation-row-unread", name=name).at(row.place))
    if problems:
        raise InputError(problems)
    return entries


def _ends_of(row: Row, halves: Counter[str]) -> tuple[str, str] | None:
    first = name_in(row, "from") or name_in(row, "node")
    if first and "to" in row.texts:
        return first, name_in(row, "to")
    cuts = _cuts(name_in(row, "pipe") or name_in(row, "node"))
    if not cuts or (not is_of_a_pipe(row) and "flow" not in row.figures):
        return None
    if not is_of_a_pipe(row) and halves[row.text("pipe")] > 1:
        return None  # the row of a node whose own name has a dash
    return max(cuts, key=lambda cut: (min(halves[cut[0]], 2) + min(halves[cut[1]], 2), -abs(len(cut[0]) - len(cut[1]))))
