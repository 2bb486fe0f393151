"""Finds the words of words.yaml in a model's names."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from firecheck.models.shipped import shipped_yaml
from firecheck.readers.spelling.names import folded


@cache
def vocabulary() -> Any:
    return shipped_yaml("readers/ifc/words.yaml")


@lru_cache(4096)
def plain_words(text: str) -> str:
    """In small letters without accents, with one space between words and numbers: `Céd.40` gives `ced 40`."""
    decomposed = unicodedata.normalize("NFKD", text)
    unaccented = "".join(letter for letter in decomposed if not unicodedata.combining(letter))
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", unaccented)
    return " ".join(re.findall(r"[^\W\d_]+|\d+", parted.casefold()))


@cache
def _pattern(idea: str) -> re.Pattern[str]:
    phrases = "|".join(map(plain_words, vocabulary()["words"][idea]))
    return re.compile(rf"\b(?:{phrases})(?:e?s)?\b")


def mentions(idea: str, *texts: str) -> bool:
    return any(_pattern(idea).search(plain_words(text)) for text in texts)


@cache
def _meanings() -> Mapping[str, str]:
    meanings: dict[str, str] = {}
    for meaning, names in vocabulary()["properties"].items():
        meanings |= dict.fromkeys(map(folded, names), meaning)
    return meanings


def meaning_of(property_name: str) -> str | None:
    return _meanings().get(folded(property_name))
