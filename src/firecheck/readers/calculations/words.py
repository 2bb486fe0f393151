"""Knows the headings, units and notes of calculation tables by their words, which are in words.yaml."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from firecheck.models.shipped import shipped_text
from firecheck.readers.spelling.names import fitting_named

IGNORED = "none"
"""The key of a column that is not read."""
FITTING_COUNT = "fittings."
"""How the key of a column that counts one kind of fitting starts."""
_SYMBOLS = str.maketrans(
    dict.fromkeys("ØøφΦϕ⌀∅", " diametro ")
    | dict.fromkeys("Δ∆", " delta ")
    | dict.fromkeys("Σ∑", " suma ")
    | dict.fromkeys("°º#", " ")
    | {"ε": " rugosidad ", "λ": " lambda ", "″": '"', "”": '"', "_": " "}
)
_FILLERS = frozenset({"de", "del", "la", "el", "en", "of", "the", "this"})
_LONGEST_HEADING = 80


class HeadingMeaning(NamedTuple):
    """What a heading says of its column."""

    keys: tuple[str, ...] = ()
    """What it may hold, the likeliest first. A heading that is not understood has none."""
    unit: str = ""
    end: int = 0
    """1 or 2, if it names the pipe's first or second end."""


@cache
def known_words() -> Any:
    """All of words.yaml."""
    return shipped_text("readers/calculations/words.yaml")


def column_kinds() -> Mapping[str, str]:
    kinds: Mapping[str, str] = known_words()["columns"]
    return kinds


@cache
def kind_of(key: str) -> str:
    return "number" if key.startswith(FITTING_COUNT) else column_kinds().get(key, "text")


@lru_cache(4096)
def plain(text: str) -> str:
    """In lower case, with no accents, and with symbols as words."""
    letters = unicodedata.normalize("NFKD", text.translate(_SYMBOLS)).lower()
    return " ".join("".join(letter for letter in letters if not unicodedata.combining(letter)).split())


@lru_cache(4096)
def mentions(idea: str, text: str) -> bool:
    """Whether a text has one of the words that words.yaml lists under this name."""
    return bool(text and re.search(known_words()[idea], plain(text[:2000])))


@lru_cache(4096)
def material_in(text: str) -> str | None:
    """`other` for a material whose bores are not in the catalogue."""
    for pattern, material in known_words()["materials"]:
        if re.search(pattern, plain(text[:2000])):
            return str(material)
    return None


def unit_in(heading: str) -> tuple[str, str]:
    """The unit that a heading states, and the rest of the heading."""
    text = re.sub(r" (?:per|por) (?=ft|foot|pie|m\b|metro|100|sqrt|min|s)", "/", plain(heading))
    for pattern, unit in known_words()["units"]:
        if found := re.search(rf"(?<![a-z/])(?:{pattern})(?![a-z\d/])", text):
            return unit, f"{text[: found.start()]} {text[found.end() :]}"
    return "", plain(heading)


@lru_cache(4096)
def meaning_of(heading: str) -> HeadingMeaning:
    if not heading or len(heading) > _LONGEST_HEADING:
        return HeadingMeaning()
    unit, name = unit_in(_with_gradient_unit(heading))
    words = re.findall(r"[a-z]+|\d+", name)
    if words[:1] != ["tramo"]:
        words = [word for word in words if word not in _FILLERS] or words
    name = " ".join(words)
    keys = _keys_of_a_fitting(name, unit) or _keys_named(name, heading)
    if keys == ("pipe", "length"):
        keys = ("length",) if unit else ("pipe",)
    if not name:
        keys = tuple(key for key in ("gradient", "velocity", "flow") if unit and takes_unit(key, unit))
    with_unit = tuple(key for key in keys if key == IGNORED or takes_unit(key, unit))
    if keys[:1] in (("pressure",), ("friction",)) and takes_unit("gradient", unit) and unit:
        with_unit = ("gradient",)
    return HeadingMeaning(with_unit, unit, _end_named(name))


def _with_gradient_unit(heading: str) -> str:
    """`Loss per foot (psi)` is in psi/ft."""
    per_length = re.search(r"\b(?:per|por) (100 )?(?:(foot|ft|pies?)|m|metro)\b", plain(heading))
    if per_length is None:
        return heading
    unit, name = unit_in(plain(heading).replace(per_length[0], ""))
    if unit_kind(unit) != "pressure" or not unit:
        return heading
    return f"{name} {unit}/{per_length[1] or ''}{'ft' if per_length[2] else 'm'}"


def _keys_of_a_fitting(name: str, unit: str) -> tuple[str, ...]:
    """A column for one kind of fitting counts it. One with its length may be for each or for all, and is not read."""
    bare = " ".join(re.sub(known_words()["around_a_fitting"], " ", name).split())
    fitting = fitting_named(bare) if len(bare) > 2 else None
    if fitting is None and not (mentions("fitting", bare) and (not unit or unit_kind(unit) == "length")):
        return ()
    if unit or re.search(r"\bl ?eq?\b|long|length", bare):
        return (IGNORED,) if not re.search("accesorio|fitting", name) or fitting else ()
    return (FITTING_COUNT + (fitting or "other"),)


def _keys_named(name: str, heading: str) -> tuple[str, ...]:
    if name == "q":
        return ("discharge", "flow") if re.search(r"\bq\b", heading) else ("flow", "discharge")
    for pattern, keys in known_words()["headings"]:
        if re.search(pattern, name):
            return (keys,) if isinstance(keys, str) else tuple(keys)
    return ()


def _end_named(name: str) -> int:
    is_first = re.search(known_words()["first_end"], name)
    is_second = re.search(known_words()["second_end"], name)
    if bool(is_first) == bool(is_second):
        return 0
    return 1 if is_first else 2


@cache
def takes_unit(key: str, unit: str) -> bool:
    """Whether a column of this key can be in this unit. Any can have none."""
    return not unit or unit_kind(unit) in _UNIT_KINDS.get(kind_of(key), ())


_UNIT_KINDS = {
    "size": ("bore",),
    "bore": ("bore", "length"),
    "roughness": ("bore", "length"),
    "length": ("length",),
    "pressure": ("pressure", "length"),
    "gradient": ("gradient",),
    "flow": ("flow",),
    "velocity": ("velocity",),
    "k": ("k",),
}
"""A pressure may be written as a length of water."""


def unit_kind(unit: str) -> str:
    """Of one of the units in words.yaml."""
    if unit in ("mm", "cm", "in"):
        return "bore"
    if unit in ("m", "ft"):
        return "length"
    if unit in ("m/s", "ft/s"):
        return "velocity"
    if "√" in unit or "^0.5" in unit:
        return "k"
    if re.search(r"[/ ](?:m|ft)$", unit):
        return "gradient"
    return "flow" if re.match("gpm|L/|m3/", unit) else "pressure"


def key_labelled(text: str) -> str | None:
    """That of the figure which follows a label such as `Pf`."""
    label = text.strip(" =:.")
    if label in ("q", "Q"):
        return "discharge" if label == "q" else "flow"
    if len(label) > 20:
        return None
    return _key_labelled(plain(label).replace(".", ""))


@lru_cache(1024)
def _key_labelled(label: str) -> str | None:
    for pattern, key in known_words()["labels"]:
        if re.fullmatch(pattern, label):
            return str(key)
    return None
