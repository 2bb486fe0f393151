"""Looks through the XML of an .xlsx sheet for what calamine does not tell, or would not survive."""

import html
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.readers.tables.grids import cleaned
from firecheck.readers.tables.workbooks.sheet import refuse_far_cells

_PREFIX = rb"(?:[^\s<>:/]*:)?"
_FILLED_CELL = re.compile(rb"<" + _PREFIX + rb"c(\s[^<>]*)?(?<!/)>")
_ROW_OR_CELL = re.compile(rb"<" + _PREFIX + rb"(row|c)(\s[^<>]*|/)?>")
_CELL_END = re.compile(rb"</" + _PREFIX + rb"c\s*>")
_ADDRESS = re.compile(rb"""\sr=["']([A-Z]{1,3})([1-9]\d{0,8})["']""")
_ATTRIBUTE = re.compile(rb"""\s([\w:]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_STORED_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^<>]*)?>([^<]*)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_FORMULA_OR_ERROR = re.compile(rb"""<(?:\w+:)?f[\s>/]|t=["']e["']""")
_STRIKE = re.compile(rb"""<(?:\w+:)?strike(?:\s*/?>|\s+val=["'](?:1|true))""")
_MOST_CELLS_PER_VALUE = 1000
"""A sheet that is emptier than this may have a stray space far from its table."""


class XmlCell(NamedTuple):
    """One that is not empty. Its row and column count from 0."""

    row: int
    column: int
    stated: dict[bytes, bytes]
    body: bytes
    body_start: int
    """Where that lies in the sheet's XML."""

    @property
    def has_formula(self) -> bool:
        return bool(_FORMULA.search(self.body))

    def text_xml(self, shared_strings: Sequence[bytes]) -> bytes:
        stored = _STORED_VALUE.search(self.body)
        if self.stated.get(b"t") == b"s" and stored:
            return shared_strings[int(stored[1])]
        return self.body

    def fault(self, *, uncalculated: bool) -> str | None:
        """The code of what a reader would take for empty or zero."""
        if self.stated.get(b"t") == b"e":
            return "error-cell"
        if not self.has_formula:
            return None
        # A program that does not work its formulas out stores nothing, or a zero and a request to recalculate.
        stored = _STORED_VALUE.search(self.body)
        if stored is None:
            return "no-stored-value"
        gives_text = self.stated.get(b"t") == b"str"
        if (stored[1] == b"" and not gives_text) or (stored[1] == b"0" and uncalculated):
            return "no-stored-value"
        return None


def stated_in(tag: bytes) -> dict[bytes, bytes]:
    """Its attributes."""
    return {name: double_quoted or single_quoted for name, double_quoted, single_quoted in _ATTRIBUTE.findall(tag)}


def has_formulas_or_errors(xml: bytes) -> bool:
    return bool(_FORMULA_OR_ERROR.search(xml))


def has_struck_text(xml: bytes) -> bool:
    return b"strike" in xml and bool(_STRIKE.search(xml))


@lru_cache(1024)
def _column_number(letters: bytes) -> int:
    """1 for A, 27 for AA."""
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def cells_in(xml: bytes) -> Iterator[XmlCell]:
    """A row or a cell with no address follows the one before it."""
    row = column = -1
    for tag in _ROW_OR_CELL.finditer(xml):
        stated = stated_in(tag[0])
        address = stated.get(b"r")
        if tag[1] == b"row":
            row = row + 1 if address is None else int(address) - 1
            column = -1
            continue
        cell_row = row
        column += 1
        if address is not None:
            letters = address.rstrip(b"0123456789")
            if not letters.isalpha():
                raise ValueError(address)
            cell_row = int(address[len(letters) :]) - 1
            column = _column_number(letters.upper()[:9]) - 1
        if tag[0].endswith(b"/>"):
            continue
        end = _CELL_END.search(xml, tag.end())
        if end is None or cell_row < 0:
            raise ValueError(address)
        body = xml[tag.end() : end.start()]
        if _ROW_OR_CELL.search(body):
            raise ValueError(address)
        yield XmlCell(cell_row, column, stated, body, tag.end())


def within_limits(xml: bytes, shared_strings: Sequence[bytes], place: Place) -> bytes:
    """The same XML, or a copy without its stray spaces. Refuses a sheet that would fill the memory.

    A small one can, with one far cell, or with a long shared string in many cells.
    """
    tags = _FILLED_CELL.findall(xml)
    limits.refuse_above(len(tags), limits.CELLS, "too-many-cells", place)
    if max(map(len, shared_strings), default=0) * len(tags) > limits.UNPACKED_BYTES:
        text_size = sum(len(cell.text_xml(shared_strings)) for cell in cells_in(xml))
        limits.refuse_above(text_size, limits.UNPACKED_BYTES, "unpacks-too-large", place)
    all_tags = b"".join(tags)
    addresses = _ADDRESS.findall(all_tags)
    rows = max((int(row) for _, row in addresses), default=0)
    columns = max(map(_column_number, {letters for letters, _ in addresses}), default=0)
    is_compact = rows <= limits.ROWS and rows * columns <= min(limits.CELLS, _MOST_CELLS_PER_VALUE * len(tags))
    if is_compact and len(addresses) == len(tags):
        return xml
    return _without_blank_cells(xml, shared_strings, place)


def _without_blank_cells(xml: bytes, shared_strings: Sequence[bytes], place: Place) -> bytes:
    """Their tags stay, since the next cell may have no address."""
    pieces = []
    copied_to = last_row = last_column = 0
    for cell in cells_in(xml):
        if _is_blank(cell, shared_strings):
            pieces.append(xml[copied_to : cell.body_start])
            copied_to = cell.body_start + len(cell.body)
        else:
            last_row = max(last_row, cell.row)
            last_column = max(last_column, cell.column)
            refuse_far_cells(last_row, last_column, place, (cell.row, cell.column))
    return b"".join([*pieces, xml[copied_to:]]) if pieces else xml


def _is_blank(cell: XmlCell, shared_strings: Sequence[bytes]) -> bool:
    if cell.fault(uncalculated=False):
        return False
    stored = _STORED_VALUE.search(cell.body)
    xml = stored[1] if stored and cell.has_formula else cell.text_xml(shared_strings)
    text = html.unescape(re.sub(rb"<[^<>]*>", b"", xml).decode(errors="replace"))
    return not cleaned(text)


def tags_named(xml: bytes, name: bytes) -> Iterator[dict[bytes, bytes]]:
    """The attributes of each, such as of each `row`."""
    for tag in re.finditer(rb"<" + _PREFIX + name + rb"(?:\s[^<>]*|/)?>", xml):
        yield stated_in(tag[0])
