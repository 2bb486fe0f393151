"""Sorts the tables of a document into its calculations, each with its own pipes, results and nodes."""

import math
from collections.abc import Sequence
from itertools import chain, pairwise

from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.readers.calculations.columns import SettledTable
from firecheck.readers.calculations.layout.finding import ANOTHER_SHEET
from firecheck.readers.calculations.network.ends import (
    TOTAL,
    is_of_a_pipe,
    is_total,
    name_in,
    names_both_ends,
    pipes_and_nodes,
)
from firecheck.readers.calculations.network.steps import is_in_steps, worksheets_of_steps
from firecheck.readers.calculations.rows import Row
from firecheck.readers.calculations.worksheet import SheetPipe, Worksheet

_CUTS_TRIED = 20
_Entry = SheetPipe | tuple[str, Row]
_NodeRows = list[tuple[str, Row]]


def worksheets_in(tables: Sequence[SettledTable], warnings: list[Problem]) -> list[Worksheet]:
    """Raises InputError."""
    rows = [(table.role, table.numbers.rows(table.reading)) for table in tables]
    node_lists = [_node_lists(table_rows) for role, table_rows in rows if role == "nodes"]
    listed_nodes = {name for lists in node_lists for node_rows in lists for name, _ in node_rows}
    sheets: list[Worksheet] = []
    for role, table_rows in sorted(rows, key=lambda table: table[0] != "pipes"):
        if role == "results":
            _add_results(table_rows, sheets, warnings)
        elif role == "pipes":
            for sheet in _worksheets(table_rows, listed_nodes, warnings):
                _add_sheet(sheet, sheets)
    with_ends = [sheet for sheet in sheets if sheet.has_ends]
    for lists in node_lists:
        _add_nodes(lists, with_ends)
    for sheet in sheets:
        _name_pipes(sheet)
    return sheets


def _worksheets(rows: Sequence[Row], listed_nodes: set[str], warnings: list[Problem]) -> list[Worksheet]:
    if names_both_ends(rows, listed_nodes):
        entries = pipes_and_nodes(rows, listed_nodes, warnings)
        return [_worksheet(part) for part in _parted(entries) if _pipes_among(part)]
    if is_in_steps(rows):
        return worksheets_of_steps(rows)
    pipe_rows = [row for row in rows if is_of_a_pipe(row) and not is_total(row) and not row.faults]
    pipes = [SheetPipe(row.text("pipe") or row.text("node"), "", "", row) for row in pipe_rows]
    return [Worksheet(pipes[0].row.place, pipes, has_ends=False)] if pipes else []


def _pipes_among(entries: Sequence[_Entry]) -> list[SheetPipe]:
    return [entry for entry in entries if isinstance(entry, SheetPipe)]


def _worksheet(entries: Sequence[_Entry]) -> Worksheet:
    pipes = _pipes_among(entries)
    sheet = Worksheet(pipes[0].row.place, pipes)
    for entry in entries:
        if isinstance(entry, tuple) and entry[1].closes:
            sheet.results = entry[1]
        elif isinstance(entry, tuple) and entry[0] == TOTAL:
            sheet.totals = entry[1]
        elif isinstance(entry, tuple):
            sheet.node_rows.append(entry)
        else:
            sheet.totals = None  # it was only of a branch
    return sheet


def _ends(pipe: SheetPipe) -> frozenset[str]:
    return frozenset((pipe.first, pipe.second))


def _parted(entries: list[_Entry]) -> list[list[_Entry]]:
    """A pipe that comes again after a title is of another calculation, which starts at the widest gap before it."""
    starts = [0]
    seen: dict[frozenset[str], int] = {}
    gaps = [entry.row.gap if isinstance(entry, SheetPipe) else 0 for entry in entries]
    for position, entry in enumerate(entries):
        if isinstance(entry, tuple):
            if entry[1].closes:
                starts.append(position + 1)
            continue
        earlier = seen.get(_ends(entry), -1)
        if earlier >= starts[-1]:
            cuts = sorted((cut for cut in range(position, earlier, -1) if gaps[cut]), key=lambda cut: -gaps[cut])
            whole = (cut for cut in cuts[:_CUTS_TRIED] if _is_one_piece(_pipes_among(entries[starts[-1] : cut])))
            starts += [next(whole, cuts[0])] if cuts else []
        seen[_ends(entry)] = position
    parts = [entries[start:end] for start, end in zip(starts, [*starts[1:], len(entries)], strict=True)]
    return list(chain.from_iterable(map(_parted_by_sheets, parts)))


def _is_one_piece(pipes: list[SheetPipe]) -> bool:
    sheet = Worksheet(pipes[0].row.place, pipes)
    return len(sheet.walk_from(pipes[0].first)) == len(_node_names(pipes)) - 1


def _parted_by_sheets(entries: list[_Entry]) -> list[list[_Entry]]:
    """Sheets that share no node are separate calculations."""
    pieces: list[list[_Entry]] = [[]]
    for entry in entries:
        if isinstance(entry, SheetPipe) and entry.row.gap >= ANOTHER_SHEET and _pipes_among(pieces[-1]):
            pieces.append([])
        pieces[-1].append(entry)
    parts: list[list[_Entry]] = []
    for piece in pieces:
        names = _node_names(_pipes_among(piece))
        touching = [part for part in parts if names & _node_names(_pipes_among(part))]
        parts = [part for part in parts if not any(part is other for other in touching)]
        parts.append([*chain.from_iterable(touching), *piece])
    return parts


def _node_names(pipes: Sequence[SheetPipe]) -> set[str]:
    return {name for pipe in pipes for name in (pipe.first, pipe.second)}


def _add_sheet(sheet: Worksheet, sheets: list[Worksheet]) -> None:
    """A table with other columns may give more figures for the same pipes, or carry the same network on."""
    for earlier in reversed(sheets):
        if not (sheet.has_ends and earlier.has_ends) or sheet.feed or earlier.feed:
            continue
        is_other_table = _columns(earlier) != _columns(sheet)
        by_ends = {_ends(pipe): pipe for pipe in earlier.pipes}
        repeated = [pipe for pipe in sheet.pipes if _ends(pipe) in by_ends]
        if len(repeated) == len(sheet.pipes) and earlier.prints("flow") != sheet.prints("flow"):
            for pipe in repeated:
                _complete(by_ends[_ends(pipe)], pipe.row, is_reversed=pipe.first != by_ends[_ends(pipe)].first)
            return
        if is_other_table and not repeated and _node_names(sheet.pipes) & _node_names(earlier.pipes):
            earlier.pipes += sheet.pipes
            earlier.node_rows += sheet.node_rows
            return
    sheets.append(sheet)


def _columns(sheet: Worksheet) -> set[str]:
    return {key for pipe in sheet.pipes for key in pipe.row.figures}


def _complete(pipe: SheetPipe, row: Row, *, is_reversed: bool = False) -> None:
    other_end = {"pressure": "to_pressure", "to_pressure": "pressure", "elevation": "to_elevation"}
    other_end["to_elevation"] = "elevation"
    has_both_ends = "to_pressure" in row.figures or "to_elevation" in row.figures
    for key, figure in row.figures.items():
        if is_reversed and key == "flow":
            figure = figure._replace(value=-figure.value)
        pipe.row.figures.setdefault(other_end.get(key, key) if is_reversed and has_both_ends else key, figure)


def _add_results(rows: Sequence[Row], sheets: Sequence[Worksheet], warnings: list[Problem]) -> None:
    """Each row goes to the first pipe of its name, or between its nodes, that has no flow yet."""
    waiting: dict[object, list[SheetPipe]] = {}
    for sheet in sheets:
        for pipe in sheet.pipes:
            waiting.setdefault(pipe.id, []).append(pipe)
            waiting.setdefault(_ends(pipe), []).append(pipe)
    unmatched = []
    for row in rows:
        first, second = name_in(row, "from"), name_in(row, "to")
        name = name_in(row, "pipe") or frozenset((first, second))
        candidates = waiting.get(name) or waiting.get(frozenset((first, second)), [])
        without_flow = [pipe for pipe in candidates if "flow" not in pipe.row.figures]
        if without_flow and row.faults:
            raise InputError(row.faults)
        if without_flow:
            _complete(without_flow[0], row, is_reversed=first == without_flow[0].second)
        elif not is_total(row) and not any(
            math.isclose(pipe.flow, abs(row.value("flow")), rel_tol=0.01) for pipe in candidates
        ):
            unmatched.append(row)
    if unmatched:
        warnings.append(Invalid("calculation-doubt-table", count=len(unmatched)).at(unmatched[0].place))


def _node_lists(rows: Sequence[Row]) -> list[_NodeRows]:
    """Where a node comes again, another calculation's list has started, at the widest gap since the first time."""
    named = [(name_in(row, "node"), row) for row in rows if "node" in row.texts and not is_total(row)]
    after_gaps = [position for position, (_, row) in enumerate(named) if row.gap]
    starts = [0]
    seen: dict[str, int] = {}
    for position, (name, _) in enumerate(named):
        earlier = seen.get(name, -1)
        if earlier >= starts[-1] and (cuts := [cut for cut in after_gaps if earlier < cut <= position]):
            starts.append(max(reversed(cuts), key=lambda cut: named[cut][1].gap))
        seen[name] = position
    return [named[start:end] for start, end in pairwise([*starts, len(named)])]


def _add_nodes(lists: Sequence[_NodeRows], sheets: Sequence[Worksheet]) -> None:
    """In order, where there is one list to a calculation. Otherwise each goes to those that have most of its nodes."""
    if len(lists) == len(sheets):
        for node_rows, sheet in zip(lists, sheets, strict=True):
            sheet.node_rows += node_rows
        return
    for node_rows in lists:
        shared = [len(_node_names(sheet.pipes) & {name for name, _ in node_rows}) for sheet in sheets]
        has_results = any("pressure" in row.figures or "discharge" in row.figures for _, row in node_rows)
        for sheet, count in zip(sheets, shared, strict=True):
            if count and (count == max(shared) or not has_results):
                sheet.node_rows += node_rows


def _name_pipes(sheet: Worksheet) -> None:
    """By its label, or else by its ends. One that has another's name is numbered."""
    counts: dict[str, int] = {}
    for pipe in sheet.pipes:
        name = pipe.id or f"{pipe.first}-{pipe.second}"
        counts[name] = counts.get(name, 0) + 1
        pipe.id = name if counts[name] == 1 else f"{name} #{counts[name]}"
