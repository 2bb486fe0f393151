"""Lists, pairs and fittings written in one cell, read and written."""

import json
import re
from typing import Any

from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.readers.spelling.names import fitting_named, folded, words


def says_none(text: str) -> bool:
    return text == "[]" or folded(text[:40]) in words("none")


def _json(text: str) -> Any:
    try:
        return json.loads(text, parse_float=str, parse_int=str) if text[:1] in "[{" else None
    except (ValueError, RecursionError):
        return None


def names_in(text: str) -> list[str]:
    if isinstance(found := _json(text), list):
        return found
    parts = [] if says_none(text) else re.split(r"[,;\n]", text.strip("[]"))
    return [part.strip() for part in parts if part.strip()]


def pairs_in(text: str) -> list[list[str]]:
    """As `(0; 120) (500; 100)`, `0: 120; 500: 100` or `[[0, 120], [500, 100]]`."""
    if isinstance(found := _json(text), list):
        return found
    if bracketed := re.findall(r"[(\[]([^()\[\]]*)[)\]]", text):
        if re.search(r"\w", re.sub(r"[(\[][^()\[\]]*[)\]]", "", text)):
            raise Invalid("not-pairs", value=text)
        groups = bracketed
    else:
        groups = [part for part in re.split(r"[;|\n]", text) if part.strip()]
    pairs = []
    for group in groups:
        ways = (re.split(between, group.strip()) for between in (r"\s*[;:@=]\s*", r",\s+", r"\s+", ","))
        if (pair := next((each for each in ways if len(each) == 2), None)) is None:
            raise Invalid("not-pairs", value=text)
        pairs.append(pair)
    return pairs


def entries_in(text: str) -> dict[str, str]:
    """As `a: 100; b: 250`."""
    if isinstance(found := _json(text), dict):
        return found
    parts = [] if says_none(text) else [part for part in re.split(r"[;\n]|,\s+", text.strip("{}")) if part.strip()]
    entries = {
        name.strip(): value.strip() for name, _, value in (part.replace("=", ":").rpartition(":") for part in parts)
    }
    if "" in entries or len(entries) < len(parts):
        raise Invalid("not-entries", value=text)
    return entries


def fittings_in(text: str) -> dict[str, str]:
    """As `2E 1T`, `2 codos, 1 te`, `E, T` or `elbow-90: 2`."""
    counts: dict[str, int] = {}
    for part in [] if says_none(text) or text == "0" else re.split(r"[,;+\n]| y | and ", text.strip("{}")[:2000]):
        for count, name in _counted(part.strip(), text):
            counts[name] = counts.get(name, 0) + count
    return {name: str(count) for name, count in counts.items()}


def _counted(part: str, whole: str) -> list[tuple[int, str]]:
    after = re.fullmatch(r"(.+?)\s*(?:[:=]|\s[x×])\s*(\d{1,6})", part)
    if after and (name := fitting_named(after[1])):
        return [(int(after[2]), name)]
    tokens, found = re.findall(r"\d+|[^\W\d_]+", part), []
    while tokens:
        count = int(tokens.pop(0)[:9]) if tokens[0].isdecimal() else 1
        tokens = tokens[1:] if tokens[:1] == ["x"] else tokens
        named = ((size, fitting_named(" ".join(tokens[:size]))) for size in range(min(len(tokens), 5), 0, -1))
        size, name = next((each for each in named if each[1]), (0, None))
        if name is None:
            letters = ", ".join(f"{letter} ({each})" for each, letter in catalogue.FITTING_LETTERS.items())
            raise Invalid("unknown-fitting", value=whole, options=letters)
        found.append((count, name))
        tokens = tokens[size:]
    return found


def as_cell(value: Any, key: str) -> str:
    """The text that reads back as this list or mapping."""
    if not value:
        return "[]"
    if key == "fittings":
        return " ".join(f"{count}{catalogue.FITTING_LETTERS[name]}" for name, count in value.items())
    if isinstance(value, list) and isinstance(value[0], list):
        return " ".join(f"({a}; {b})" for a, b in value)
    if any(re.search(r"[,;:=\n\[\]{}]|^\s|\s$", each) or says_none(each) or each == "-" for each in value):
        return json.dumps(value, ensure_ascii=False)
    return "; ".join(f"{name}: {each}" for name, each in value.items()) if isinstance(value, dict) else ", ".join(value)
