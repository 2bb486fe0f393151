"""Prices as they are written. One such as 28.500 is far more often thousands than a price with three decimals."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from firecheck.models.problems import Invalid, Problem
from firecheck.models.records.tree import Entries
from firecheck.readers.spelling import notation
from firecheck.readers.spelling.names import folded, key_named, words_for
from firecheck.readers.supporting.any_format import SupportingFile
from firecheck.readers.tables.layouts import layout_of

_WITH_CURRENCY = re.compile(r"(?:([A-Z]{3})|[A-Z]{2}(?=\$))?[\s$€]*(\d[\d.,\s'’]*?)[\s$€]*(?:([A-Z]{3})|pesos)?")
"""Its groups are a currency's code, the number, and a code after it."""


class _MarkClues(NamedTuple):
    """What a list shows of the way that its prices are written."""

    decimal_marks: set[str]
    """Those of its prices, or else of its other numbers, or else the project's."""
    is_sure: bool
    """Whether the prices themselves show them, or a program may have written the file."""
    has_thousandths: bool
    """Whether some price cannot but have three decimals or more."""
    has_no_cents: bool
    """Whether it is in a currency in which nothing costs so little."""


def settle_prices(file: SupportingFile, stated_mark: str | None) -> Iterator[Problem]:
    """Rewrites each typed price without its currency, and so that it has one reading."""
    typed = []
    for row, key in _cells(file, "price"):
        if written := _WITH_CURRENCY.fullmatch(row[key].strip()):
            row[key] = written[2]
            code = written[1] or written[3]
            if code and not any(_is_key(name, "currency") for name in row):
                row["currency"] = code
                row.lines["currency"] = row.lines[key]
        typed.append((row, key))
    clues = _clues(file, typed, stated_mark)
    for row, key in typed:
        if notation.is_doubtful(row[key]) and re.fullmatch(r"[\d.,]+", row[key]):
            try:
                row[key] = _settled(row[key], clues)
            except Invalid as fault:
                yield fault.at(row.place.at(row.lines[key]), "price")
                row[key] = "0"  # it is not reported again


def _is_key(name: str, key: str) -> bool:
    heading = key_named("prices", layout_of("prices").keys, name)
    return heading is not None and heading.key == key


def _cells(file: SupportingFile, key: str) -> list[tuple[Entries, str]]:
    """Each row that has this key as typed text, with its spelling of it. A sheet's own numbers are of a subclass."""
    cells = []
    for row in file.rows:
        cells += [(row, name) for name, text in row.items() if type(text) is str and _is_key(name, key)]
    return cells


def _texts(file: SupportingFile, key: str) -> list[str]:
    return [row[name] for row, name in _cells(file, key)]


def _clues(file: SupportingFile, typed: list[tuple[Entries, str]], stated_mark: str | None) -> _MarkClues:
    prices = [row[key] for row, key in typed]
    price_marks = notation.shown_marks(prices)
    marks = price_marks or notation.shown_marks([*_texts(file, "size"), *_texts(file, "per")])
    if not marks and stated_mark:
        marks = {stated_mark}
    elif not marks and file.table is None:
        marks = {"."}
    headings = [file.table.heading_texts.get("price", "")] if file.table else [key for _, key in typed]
    words = re.findall(r"\w+", " ".join({*headings, *_texts(file, "currency")}))
    thousandths = [price for price in prices if re.search(r"[.,]\d{3,}$", price)]
    return _MarkClues(
        decimal_marks=marks,
        is_sure=bool(price_marks) or file.table is None or file.table.grid.delimiter == ",",
        has_thousandths=any(notation.decimal_mark(price) == re.sub(r"\d", "", price)[-1] for price in thousandths),
        has_no_cents=any(folded(word) in words_for("large_currencies") for word in words),
    )


def _settled(price: str, clues: _MarkClues) -> str:
    """Of a price with one mark, and three digits after it."""
    mark, other_mark = (".", ",") if "." in price else (",", ".")
    if clues.has_no_cents or clues.decimal_marks == {other_mark}:
        return price.replace(mark, "")
    # Nobody ends a price in a third decimal that is zero, unless the whole list has three.
    has_decimals = clues.has_thousandths or (clues.is_sure and not price.endswith("0"))
    if has_decimals and clues.decimal_marks == {mark}:
        return f"{price}0"
    raise Invalid("two-readings-apart", value=price, decimal=price.replace(",", "."), whole=price.replace(mark, ""))
