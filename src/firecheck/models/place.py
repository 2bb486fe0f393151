"""Where a value was read, and the fingerprint of the file that held it."""

import hashlib
import re
from typing import NamedTuple

YAML_SUFFIXES = (".yaml", ".yml")
JSON_SUFFIXES = (".json",)
_WITHIN_A_FILE = re.compile(r"[:!]\w*\d$|:p\.\d+$|:(?:handle|GlobalId)=\S+$")


class Place(NamedTuple):
    """A file, and within it a line, a cell, a page, an entity of a drawing or an element of an IFC model."""

    file: str
    line: int | None = None
    """Or the row, in a sheet or on a page."""
    sheet: str = ""
    column: int = 0
    """From 1, in a sheet."""
    page: int | None = None
    """From 1."""
    entity: str = ""
    """The handle of an entity in a DWG or DXF drawing."""
    global_id: str = ""
    """The GlobalId of an element in an IFC model."""

    def __str__(self) -> str:
        if self.global_id:
            return f"{self.file}:GlobalId={self.global_id}"
        if self.entity:
            return f"{self.file}:handle={self.entity}"
        if self.sheet:
            cell = f"!{column_letters(self.column)}{self.line}" if self.line else ""
            return f"{self.file}:{self.sheet}{cell}"
        page = "" if self.page is None else f":p.{self.page}"
        line = "" if self.line is None else f":{self.line}"
        return self.file + page + line

    def at(self, spot: "int | Place | None") -> "Place":
        """Another line of the same file, sheet or page; or a place of its own."""
        if spot is None:
            return self
        if isinstance(spot, Place):
            return spot
        return Place(self.file, spot, self.sheet, 0, self.page)

    @property
    def is_drawn(self) -> bool:
        """Whether it is in a drawing or a model."""
        return bool(self.entity or self.global_id)

    @property
    def is_among_keys(self) -> bool:
        """Whether it is in a file that has keys, and not columns."""
        return self.file.lower().endswith(YAML_SUFFIXES + JSON_SUFFIXES)

    @property
    def reading_order(self) -> tuple[str, str, int, int, int, str, str]:
        """To sort places by."""
        return self.file, self.sheet, self.page or 0, self.line or 0, self.column, self.entity, self.global_id


def is_within_a_file(source: str) -> bool:
    """Whether a source, as a saved result prints it, is a place inside a file."""
    return bool(_WITHIN_A_FILE.search(source))


def column_letters(column: int) -> str:
    """As a spreadsheet names its columns: A for 1, AA for 27."""
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


class Digest(NamedTuple):
    """A file that was read, with the fingerprint of its bytes."""

    file: str
    sha256: str


def digest_of(file: str, raw: bytes) -> Digest:
    return Digest(file, hashlib.sha256(raw).hexdigest())
