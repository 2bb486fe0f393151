"""What is wrong with an input, and where. The wording, in both languages, is in problems*.yaml."""

import difflib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problem_names import SpanishProblem
from firecheck.models.shipped import PACKAGE, shipped_yaml

_LONGEST_DETAIL = 440


class Invalid(ValueError):
    """One fault in one value. Whoever knows the value's place turns it into a Problem."""

    def __init__(self, code: str, /, **details: object) -> None:
        super().__init__(code)
        self.code = code
        self.details = details

    def at(self, place: Place, key: str = "", section: str = "") -> "Problem":
        return Problem(place, key, self.code, self.details, section)


@dataclass(frozen=True)
class Problem:
    """A fault in an input: its place, the key that holds it, and a code for its cause."""

    place: Place
    key: str
    code: str
    details: Mapping[str, object] = field(default_factory=dict)
    section: str = field(default="", compare=False)
    """Where `key` is one of a section and does not start with it."""

    def describe(self, lang: Language = "en") -> str:
        """One line with the place, the cause and the likely remedy."""
        key = self._spanish.label() if lang == "es" else self.key
        parts = (str(self.place), key, self.cause(lang))
        return printable(": ".join(part for part in parts if part))

    def cause(self, lang: Language) -> str:
        """Without the place and the key."""
        wording = _wording()
        details = {name: _shorten(value, lang) for name, value in self.details.items()}
        fill = self._spanish.fill if lang == "es" else str.format_map
        cause = fill(wording[self.code][lang], details)
        if self.details.get("suggestion"):
            suggestion = "suggestion.choice" if self.code == "unknown-choice" else "suggestion"
            cause += " " + fill(wording[suggestion][lang], details)
        return printable(cause)

    @property
    def _spanish(self) -> SpanishProblem:
        return SpanishProblem(self.place, self.key, self.code, self.section)


class InputError(Exception):
    """The input cannot be used. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(problems, key=lambda problem: problem.place.reading_order))
        super().__init__(self.problems)

    def describe(self, lang: Language = "en") -> str:
        return "\n".join(dict.fromkeys(problem.describe(lang) for problem in self.problems))

    def __str__(self) -> str:
        return self.describe()


def closest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` was most likely meant to be."""
    by_lower_case = {name.lower(): name for name in known}
    matches = difflib.get_close_matches(word.lower(), by_lower_case, n=1)
    return by_lower_case[matches[0]] if matches else None


def printable(text: str) -> str:
    """Text on one line, with the characters that would command a terminal spelled out."""
    if text.isprintable():
        return text
    return "".join(map(_printable_character, text))


def _printable_character(character: str) -> str:
    if character.isprintable():
        return character
    if character.isspace():
        return " "
    return ascii(character)[1:-1]  # without its quotes


def kind_name(kind: str, lang: Language) -> str:
    return str(_wording()["kinds"].get(kind, {}).get(lang, kind))


class KindName(str):
    """A kind of value inside a problem's details, to be named in the reader's language."""


def _shorten(value: object, lang: Language) -> str:
    text = kind_name(value, lang) if isinstance(value, KindName) else str(value)
    if len(text) <= _LONGEST_DETAIL:
        return text
    whole_names, comma, _ = text[:_LONGEST_DETAIL].rpartition(", ")  # half a key could not be put into Spanish
    return f"{whole_names}, …" if comma else f"{text[:_LONGEST_DETAIL]}…"


@cache
def _wording() -> Any:
    wording: dict[str, Any] = {}
    for path in sorted(PACKAGE.glob("models/problems*.yaml")):
        wording |= shipped_yaml(f"models/{path.name}")
    return wording


def refuse_unknown(value: str | None, options: Collection[str | None]) -> None:
    """For an argument of the Python API."""
    if value not in options:
        raise ValueError(f"{value!r} is not one of {tuple(options)}")
