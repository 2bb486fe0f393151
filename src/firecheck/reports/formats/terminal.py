"""Lays text out for a terminal. Everything passes through `printable`, so users' text cannot command it."""

import textwrap
from collections.abc import Sequence
from dataclasses import replace

from firecheck.models.problems import printable
from firecheck.reports.document import Line, Table, TableColumn, plain

WIDTH = 100


def paragraph(text: str, indent: int = 0, hang: int = 0) -> str:
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=" " * indent,
        subsequent_indent=" " * (indent + hang),
        break_on_hyphens=False,
        break_long_words=False,
    )


def heading(text: str) -> str:
    return f"\n{printable(text)}\n{'-' * min(len(text), WIDTH)}"


def lines(text: Line, indent: int = 0, bullet: str = "") -> str:
    spans = tuple(replace(span, text=printable(span.text)) for span in text)
    first, *rest = plain(spans, "\n").split("\n")
    paragraphs = [paragraph(bullet + first, indent, len(bullet))]
    paragraphs += [paragraph(below, indent + 2 * len(bullet)) for below in rest]
    return "\n".join(paragraphs)


def grid(table: Table, indent: int = 0) -> str:
    """Names to the left and figures to the right. A table of sentences becomes a list."""
    body = [[printable(plain(cell)) for cell in row] for row in table.rows]
    rows = _heading_rows(table.columns) + body
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    has_sentences = any(column.share for column in table.columns)
    is_too_wide = sum(widths) + 2 * len(widths) > WIDTH
    if has_sentences and (is_too_wide or not table.headed):
        return _as_list(table.columns, body, indent)
    margin = " " * max(indent, 2)
    return "\n".join((margin + _aligned(row, widths, table.columns)).rstrip() for row in rows)


def _heading_rows(columns: Sequence[TableColumn]) -> list[list[str]]:
    """The headings, which all end on one line, and then the units. Empty rows are left out."""
    headings = [column.heading.split("\n") for column in columns]
    depth = max(map(len, headings))
    padded = [[""] * (depth - len(heading_lines)) + heading_lines for heading_lines in headings]
    units = [column.unit for column in columns]
    rows = [*zip(*padded, strict=True), units]
    return [list(map(printable, row)) for row in rows if any(row)]


def _aligned(row: Sequence[str], widths: Sequence[int], columns: Sequence[TableColumn]) -> str:
    cells = []
    for cell, width, column in zip(row, widths, columns, strict=True):
        cells.append(cell.rjust(width) if column.numeric else cell.ljust(width))
    return "  ".join(cells)


def _as_list(columns: Sequence[TableColumn], rows: Sequence[Sequence[str]], indent: int) -> str:
    """A bullet for each row: its first cell, and then the others under their headings."""
    labels = []
    for column in columns:
        heading_lines = column.heading.split("\n")
        labels.append(" ".join(heading_lines) + ": " if any(heading_lines) else "")
    bullets = []
    for row in rows:
        details = []
        for i, cell in enumerate(row):
            if i > 0 and cell:
                details.append(f"{labels[i]}{cell} {columns[i].unit}".strip())
        text = ": ".join(filter(None, (row[0], "; ".join(details))))
        bullets.append(paragraph(f"- {text}", indent, 2))
    return "\n".join(bullets)
