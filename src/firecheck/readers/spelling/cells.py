"""Lists, pairs and fittings written in one cell, read and written."""

import json
import re
from typing import Any

from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.readers.spelling.names import fitting_named, folded, words_for

_WITHIN_A_PAIR = (r"\s*[;:@=]\s*", r",\s+", r"\s+", ",")
"""What may part its two numbers. A bare comma is tried last, since it may be a decimal mark."""
_LONGEST_FITTING_NAME = 5  # words


def says_none(text: str) -> bool:
    return text == "[]" or folded(text[:40]) in words_for("none")


def _json(text: str) -> Any:
    """The list or mapping, with its numbers as text. None if the cell is not written as JSON."""
    if not text.startswith(("[", "{")):
        return None
    try:
        return json.loads(text, parse_float=str, parse_int=str)
    except (ValueError, RecursionError):
        return None


def names_in(text: str) -> list[str]:
    """As `a, b; c`."""
    as_json = _json(text)
    if isinstance(as_json, list):
        return as_json
    if says_none(text):
        return []
    parts = re.split(r"[,;\n]", text.strip("[]"))
    return [part.strip() for part in parts if part.strip()]


def lines_in(text: str) -> list[str]:
    """Lines of prose, which may hold commas."""
    return [line.strip() for line in re.split(r"[;\n]", text) if line.strip()]


def pairs_in(text: str) -> list[list[str]]:
    """As `(0; 120) (500; 100)`, `0: 120; 500: 100` or `[[0, 120], [500, 100]]`."""
    as_json = _json(text)
    if isinstance(as_json, list):
        return as_json
    groups = re.findall(r"[(\[]([^()\[\]]*)[)\]]", text)
    if groups:
        outside_brackets = re.sub(r"[(\[][^()\[\]]*[)\]]", "", text)
        if re.search(r"\w", outside_brackets):
            raise Invalid("not-pairs", value=text)
    else:
        groups = [part for part in re.split(r"[;|\n]", text) if part.strip()]
    return [_pair(group.strip(), text) for group in groups]


def _pair(group: str, cell: str) -> list[str]:
    for separator in _WITHIN_A_PAIR:
        parts = re.split(separator, group)
        if len(parts) == 2:
            return parts
    raise Invalid("not-pairs", value=cell)


def entries_in(text: str) -> dict[str, str]:
    """As `a: 100; b: 250`."""
    as_json = _json(text)
    if isinstance(as_json, dict):
        return as_json
    if says_none(text):
        return {}
    entries: dict[str, str] = {}
    for part in re.split(r"[;\n]|,\s+", text.strip("{}")):
        if not part.strip():
            continue
        name, _, value = part.replace("=", ":").rpartition(":")
        name = name.strip()
        if not name or name in entries:
            raise Invalid("not-entries", value=text)
        entries[name] = value.strip()
    return entries


def fittings_in(text: str) -> dict[str, str]:
    """As `2E 1T`, `2 codos, 1 te`, `E, T` or `elbow-90: 2`."""
    if says_none(text) or text == "0":
        return {}
    counts: dict[str, int] = {}
    for part in re.split(r"[,;+\n]| y | and ", text.strip("{}")[:2000]):
        for count, fitting in _counted_fittings(part.strip(), text):
            counts[fitting] = counts.get(fitting, 0) + count
    return {fitting: str(count) for fitting, count in counts.items()}


def _counted_fittings(part: str, cell: str) -> list[tuple[int, str]]:
    """One fitting with its count after it, or any number of them with their counts before."""
    count_after = re.fullmatch(r"(.+?)\s*(?:[:=]|\s[x×])\s*(\d{1,6})", part)
    if count_after:
        fitting = fitting_named(count_after[1])
        if fitting:
            return [(int(count_after[2]), fitting)]
    counted = []
    words = re.findall(r"\d+|[^\W\d_]+", part)
    while words:
        count = 1
        if words[0].isdecimal():
            count = int(words.pop(0)[:9])
        if words and words[0] == "x":
            del words[0]
        fitting, words = _leading_fitting(words, cell)
        counted.append((count, fitting))
    return counted


def _leading_fitting(words: list[str], cell: str) -> tuple[str, list[str]]:
    """The fitting with the longest name that the words begin with, and the words that are left."""
    for length in range(min(len(words), _LONGEST_FITTING_NAME), 0, -1):
        fitting = fitting_named(" ".join(words[:length]))
        if fitting:
            return fitting, words[length:]
    letters = ", ".join(f"{letter} ({fitting})" for fitting, letter in catalogue.FITTING_LETTERS.items())
    raise Invalid("unknown-fitting", value=cell, options=letters)


def as_cell(value: Any, key: str) -> str:
    """The text that reads back as this list or mapping."""
    if not value:
        return "[]"
    if key == "fittings":
        return " ".join(f"{count}{catalogue.FITTING_LETTERS[fitting]}" for fitting, count in value.items())
    if isinstance(value, list) and isinstance(value[0], list):
        return " ".join(f"({first}; {second})" for first, second in value)
    if any(_needs_quotes(name) for name in value):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, dict):
        return "; ".join(f"{name}: {text}" for name, text in value.items())
    return ", ".join(value)


def _needs_quotes(name: str) -> bool:
    return bool(re.search(r"[,;:=\n\[\]{}]|^\s|\s$", name)) or says_none(name) or name == "-"
