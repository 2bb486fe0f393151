"""Reads a price list."""

from pathlib import Path

from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.records.tree import Entries
from firecheck.models.supporting.prices import Prices
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.names import fitting_named, folded, is_unit, words_for
from firecheck.readers.spelling.normalise import DECIMAL_MARKS
from firecheck.readers.supporting.any_format import SupportingFile
from firecheck.readers.supporting.money import settle_prices


def load_prices(path: Path, units: UnitSystem, decimal: str | None = None) -> Prices:
    """`units` and `decimal` are the project's. They serve where the list does not show its own."""
    file = SupportingFile(path, "prices")
    file.problems += settle_prices(file, DECIMAL_MARKS.get(decimal or ""))
    file.normalise(Prices)
    for row in file.rows:
        _normalise_row(row, file.problems)
    price_list = file.validated(Prices, units)
    if problems := _inconsistencies(price_list):
        raise InputError(problems)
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
        if price.currency and folded(price.currency) != folded(price_list.currency or ""):
            problems.append(Invalid("two-currencies").at(price.place()))
        elif price.item == "pipe" and not price.per:
            problems.append(Invalid("price-per").at(price.place()))
        elif article in priced:
            problems.append(Invalid("given-twice").at(price.place()))
        priced.add(article)
    return problems
