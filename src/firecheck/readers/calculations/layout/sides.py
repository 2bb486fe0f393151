"""Parts a table of nodes from the table of pipes that it stands beside."""

import re
from collections.abc import Sequence

from firecheck.readers.calculations.layout.table import ColumnHead, FoundTable, TableRow

_OF_PIPES = frozenset({"length", "total_length", "size", "inside_diameter", "friction"})


def side_by_side(table: FoundTable) -> list[FoundTable]:
    """They are two where the nodes on one side are not, row by row, the ends of the pipes on the other."""
    if table.is_stacked:
        return [table]
    names = [number for number, head in enumerate(table.heads) if {"node", "pipe"} & set(head.meaning.keys)]
    for cut in names[1:]:
        sides = table.heads[:cut], table.heads[cut:]
        has_pipes = [any(_OF_PIPES & set(head.meaning.keys) for head in heads) for heads in sides]
        if has_pipes[0] != has_pipes[1] and min(map(len, sides)) > 1:
            of_nodes, of_pipes = sides[::-1] if has_pipes[0] else sides
            if _names(of_pipes) and len(_names(of_nodes)) == 1 and _are_apart(table, of_nodes, of_pipes):
                return [_part(table, heads) for heads in sides]
    return [table]


def _names(heads: Sequence[ColumnHead]) -> list[str]:
    return [head.text for head in heads if {"node", "pipe"} & set(head.meaning.keys)]


def _are_apart(table: FoundTable, of_nodes: Sequence[ColumnHead], of_pipes: Sequence[ColumnHead]) -> bool:
    if not any({"elevation", "pressure", "discharge", "k"} & set(head.meaning.keys) for head in of_nodes):
        return False
    [node] = _names(of_nodes)
    rows = [row for row in table.rows if node in row.cells and any(name in row.cells for name in _names(of_pipes))]
    of_ends = [head.text for head in of_pipes if "node" in head.meaning.keys] or _names(of_pipes)
    at_an_end = 0
    for row in rows:
        ends = [row.cells[heading].text for heading in of_ends if heading in row.cells]
        whole_name = re.compile(rf"(?<!\w){re.escape(row.cells[node].text)}(?!\w)")
        at_an_end += any(map(whole_name.search, ends))
    return at_an_end < len(rows) - 1


def _part(table: FoundTable, heads: list[ColumnHead]) -> FoundTable:
    rows = []
    for row in table.rows:
        cells = {head.text: row.cells[head.text] for head in heads if head.text in row.cells}
        if cells:
            rows.append(TableRow(next(iter(cells.values())).place, cells, row.gap))
    return FoundTable(heads[0].place, heads, rows)
