"""Reads a price list: a CSV table, the first sheet of a workbook, or YAML."""

import re
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.record import validate
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.supporting.prices import Prices
from firecheck.models.units import UnitSystem
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import WORKBOOK, format_of
from firecheck.readers.spelling.names import fitting_named, folded, is_unit, words
from firecheck.readers.tables.grids import csv_grid
from firecheck.readers.tables.rows import TableReader
from firecheck.readers.tables.xlsx import workbook_grids
from firecheck.readers.yaml import read_yaml


def load_prices(path: Path, units: UnitSystem) -> Prices:
    """A size with no unit is in `units`."""
    document = read_yaml(path) if format_of(path).holds == "keys" else _from_table(path)
    rows = document.root.get("prices")
    odd = []
    for row in (each for each in (rows if isinstance(rows, Items) else ()) if isinstance(each, Entries)):
        if isinstance(row.get("item"), str):
            row["item"] = fitting_named(row["item"]) or row["item"]
        per = str(row.get("per") or "")
        if row.get("item") != "pipe":
            if per and folded(per) not in words("piece"):
                odd.append(Invalid("price-per-piece", value=per).at(row.place.at(row.lines.get("per")), "per"))
            row.pop("per", None)
        elif folded(per) in words("metre") or is_unit(per):
            row["per"] = "1 m" if folded(per) in words("metre") else f"1 {per}"
    found, problems = validate(Prices, document, units)
    problems, seen = [*odd, *problems], set()
    for each in found.prices if found else ():
        marks = each.item, each.size, each.material, each.type
        code = "price-per" if each.item == "pipe" and not each.per else "given-twice" if marks in seen else None
        code = "two-currencies" if found and each.currency not in (None, found.currency) else code
        problems += [Invalid(code).at(each.place())] if code else []
        seen.add(marks)
    if found is None or problems or document.problems:
        raise InputError([*problems, *document.problems])
    return found


def _from_table(path: Path) -> InputTree:
    raw, place = read_bytes(path), Place(str(path))
    is_book = format_of(path) is WORKBOOK
    grid = (
        next(workbook_grids(raw, place.file, bool))
        if is_book
        else csv_grid(decoded(raw, place), path.name, "prices", place)
    )
    grid.rows = [[re.sub(r"^\$\s*", "", cell) if cell[:1] == "$" else cell for cell in row] for row in grid.rows]
    table, root = TableReader(grid, "prices"), Entries(place)
    rows = table.records()
    table.settle(None, set())
    if table.problems:
        raise InputError(table.problems)
    root["prices"], root.lines["prices"] = rows or Items(place), place
    return InputTree(root)
