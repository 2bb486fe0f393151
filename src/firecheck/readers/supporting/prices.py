"""Reads a price list: a CSV table, the first sheet of a workbook, or YAML."""

import re
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.records.record import validate
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.supporting.prices import Prices
from firecheck.models.units import UnitSystem
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import WORKBOOK, format_of
from firecheck.readers.spelling.names import fitting_named, folded, is_unit, words_for
from firecheck.readers.tables.grids import csv_grid
from firecheck.readers.tables.reader import TableReader
from firecheck.readers.tables.rows import read_rows
from firecheck.readers.tables.workbooks import workbook_grids
from firecheck.readers.yaml import read_yaml


def load_prices(path: Path, units: UnitSystem) -> Prices:
    """A size with no unit is in `units`."""
    tree = read_yaml(path) if format_of(path).holds == "keys" else _from_table(path)
    problems: list[Problem] = []
    rows = tree.root.get("prices")
    if isinstance(rows, Items):
        for row in rows:
            if isinstance(row, Entries):
                _normalise_row(row, problems)
    price_list, value_problems = validate(Prices, tree, units)
    problems += value_problems
    if price_list is not None:
        problems += _inconsistencies(price_list)
    if price_list is None or problems or tree.problems:
        raise InputError([*problems, *tree.problems])
    return price_list


def _normalise_row(row: Entries, problems: list[Problem]) -> None:
    """A fitting may go by any of its names. Pipe is priced by a length, and all else by the piece."""
    if isinstance(row.get("item"), str):
        row["item"] = fitting_named(row["item"]) or row["item"]
    per = str(row.get("per") or "")
    if row.get("item") != "pipe":
        if per and folded(per) not in words_for("piece"):
            problems.append(Invalid("price-per-piece", value=per).at(row.place.at(row.lines.get("per")), "per"))
        row.pop("per", None)
    elif folded(per) in words_for("metre"):
        row["per"] = "1 m"
    elif is_unit(per):
        row["per"] = f"1 {per}"


def _inconsistencies(price_list: Prices) -> list[Problem]:
    problems = []
    priced = set()
    for price in price_list.prices:
        article = (price.item, price.size, price.material, price.type)
        if price.currency not in (None, price_list.currency):
            problems.append(Invalid("two-currencies").at(price.place()))
        elif price.item == "pipe" and not price.per:
            problems.append(Invalid("price-per").at(price.place()))
        elif article in priced:
            problems.append(Invalid("given-twice").at(price.place()))
        priced.add(article)
    return problems


def _from_table(path: Path) -> InputTree:
    raw = read_bytes(path)
    place = Place(str(path))
    if format_of(path) is WORKBOOK:
        grid = next(workbook_grids(raw, place.file, wanted=bool))
    else:
        grid = csv_grid(decoded(raw, place), path.name, "prices", place)
    grid.rows = [list(map(_without_dollar_sign, row)) for row in grid.rows]
    table = TableReader(grid, "prices")
    rows = read_rows(table)
    table.normalise(stated_mark=None, project_marks=set())
    if table.problems:
        raise InputError(table.problems)
    root = Entries(place)
    root["prices"] = rows or Items(place)
    root.lines["prices"] = place
    return InputTree(root)


def _without_dollar_sign(text: str) -> str:
    """Any other cell stays the same object, whose class tells what the spreadsheet held."""
    return re.sub(r"^\$\s*", "", text) if text.startswith("$") else text
