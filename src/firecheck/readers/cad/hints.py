"""What the words of a name, a legend or a label suggest. The words are in hints.yaml."""

import re
import unicodedata
from functools import cache, lru_cache

from firecheck.models.shipped import shipped_text

_WORD = re.compile(r"[A-Z]{2,}(?![a-z])|[A-Z]?[a-z]+")


def without_accents(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFD", text) if not unicodedata.combining(letter))


def own_name(name: str) -> str:
    """Without the prefix that an xref gives to its layers and blocks."""
    return re.split(r"\$\d+\$|\|", name)[-1]


def words_of(text: str) -> list[str]:
    """In lower case. `PCI_TuberíaRamal` has three, and `P.C.I.` one."""
    undotted = re.sub(r"(?<![A-Za-z]{2})(?<=[A-Za-z])\.", "", without_accents(text))
    return [word.lower() for word in _WORD.findall(undotted)]


@cache
def _patterns() -> dict[str, re.Pattern[str]]:
    words = shipped_text("readers/cad/hints.yaml")
    return {idea: re.compile("|".join(word.replace("*", ".*") for word in words[idea])) for idea in words}


@lru_cache(maxsize=20_000)
def hints_in(text: str) -> frozenset[str]:
    """The ideas that it has a word for. Of a name from a bound xref, only its own part counts."""
    words = words_of(own_name(text))
    return frozenset(idea for idea, pattern in _patterns().items() if any(map(pattern.fullmatch, words)))
