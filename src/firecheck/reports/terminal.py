"""Lays text out for a terminal. Everything passes through `printable`, so users' text cannot command it."""

import textwrap

from firecheck.models.problems import printable
from firecheck.reports.tables import Table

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


def grid(table: Table) -> str:
    """Names to the left and figures to the right, under headings of two lines and their units."""
    split = [heading.split(": ") if ": " in heading else ["", heading] for heading in table.headings]
    lines = [[part[0] for part in split], [part[1] for part in split], table.units, *table.rows]
    cells = [[printable(cell) for cell in line] for line in lines if any(line)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    aligned = (
        (
            cell.rjust(width) if unit else cell.ljust(width)
            for cell, width, unit in zip(line, widths, table.units, strict=True)
        )
        for line in cells
    )
    return "\n".join(("  " + "  ".join(line)).rstrip() for line in aligned)
