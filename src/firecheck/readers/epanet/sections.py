"""Cuts an EPANET file into its sections, and those into rows of words."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple, TypeVar

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid

_WORD = re.compile(r'"[^"]*"|\S+')
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?0?\d\d?)?", re.ASCII)
_MOST_WORDS = 40
"""EPANET reads no more of a line."""

Named = TypeVar("Named")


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

    def not_negative(self, column: int, default: str | None = None) -> float:
        number = self.number(column, default)
        if number < 0:
            raise InputError([Invalid("negative", value=self.text(column)).at(self.place)])
        return number

    def positive(self, column: int) -> float:
        number = self.number(column)
        if number <= 0:
            raise InputError([Invalid("inp-not-positive", value=self.text(column)).at(self.place)])
        return number

    def keyword(self, column: int, keywords: Collection[str]) -> str | None:
        """The first of them that the word begins with, which is how EPANET knows a keyword."""
        word = self.text(column, "").upper()
        return next((keyword for keyword in keywords if word.startswith(keyword)), None)

    def choice(self, column: int, keywords: Collection[str]) -> str:
        """A keyword that must be there."""
        keyword = self.keyword(column, keywords)
        if keyword is None:
            fault = Invalid("unknown-choice", value=self.text(column), options=", ".join(keywords))
            raise InputError([fault.at(self.place)])
        return keyword

    def named(self, column: int, by_id: Mapping[str, Named], section: str) -> Named:
        """The node, link, curve or pattern whose id is in a column."""
        name = self.text(column)
        if name not in by_id:
            raise InputError([Invalid("no-such-id", id=name, list=section).at(self.place)])
        return by_id[name]

    def unknown(self) -> InputError:
        return InputError([Invalid("inp-unknown", what=" ".join(self.words)).at(self.place)])


Sections = Mapping[str, list[InpRow]]


def sections_in(text: str, file: str) -> defaultdict[str, list[InpRow]]:
    """By their names in capitals. One that the file lacks has no rows."""
    limits.refuse_above(text.count("\n"), 4 * limits.ROWS, "too-many-rows", Place(file))
    sections: defaultdict[str, list[InpRow]] = defaultdict(list)
    section = None
    for number, line in enumerate(text.split("\n"), 1):
        content = line.partition(";")[0].strip()
        if content.startswith("["):
            section = content[1:].partition("]")[0].strip().upper() or content
            if section == "END":
                break
        elif content and section:
            words = [content] if section == "TITLE" else [word.strip('"') for word in _WORD.findall(content)]
            sections[section].append(InpRow(Place(file, number), words[:_MOST_WORDS]))
    if not (sections["JUNCTIONS"] or sections["PIPES"]):
        raise InputError([Invalid("not-an-inp").at(Place(file))])
    return sections
