"""Cuts an EPANET file into its sections, and those into rows of words."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid

_WORD = re.compile(r'"[^"]*"|\S+')
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d\d?)?", re.ASCII)


class InpRow(NamedTuple):
    """A line of a section. Its columns count from 0, and one that is asked for with no default must be there."""

    place: Place
    words: Sequence[str]

    @property
    def name(self) -> str:
        """The id of the node, link, curve or pattern that the row is about."""
        return self.words[0]

    def text(self, column: int, default: str | None = None) -> str:
        if column < len(self.words):
            return self.words[column]
        if default is None:
            raise InputError([Invalid("inp-short", count=column + 1).at(self.place)])
        return default

    def number(self, column: int, default: str | None = None) -> float:
        text = self.text(column, default)
        if not _NUMBER.fullmatch(text) or len(text) > 40:
            code = "comma-in-number" if "," in text else "not-a-number"
            raise InputError([Invalid(code, value=text).at(self.place)])
        return float(text)


def sections_in(text: str, file: str) -> defaultdict[str, list[InpRow]]:
    """By their names in capitals. One that the file lacks has no rows."""
    limits.refuse_above(text.count("\n"), 4 * limits.ROWS, "too-many-rows", Place(file))
    sections: defaultdict[str, list[InpRow]] = defaultdict(list)
    section = None
    for number, line in enumerate(text.split("\n"), 1):
        content = line.partition(";")[0].strip()
        if content.startswith("["):
            section = content.split()[0].strip("[]").upper()
            if section == "END":
                break
        elif content and section:
            words = [content] if section == "TITLE" else [word.strip('"') for word in _WORD.findall(content)]
            sections[section].append(InpRow(Place(file, number), words))
    if not (sections["JUNCTIONS"] or sections["PIPES"]):
        raise InputError([Invalid("not-an-inp").at(Place(file))])
    return sections
