"""What the sections, keys and choices of a project are called in Spanish. The readers take each of these names."""

import re
from functools import cache
from typing import Any

from firecheck.models.shipped import shipped_text

WITHIN = " › "
"""Between a sheet and one of its columns."""
_SHARES_KEYS_WITH = {
    "occupancies": "building",
    "floors": "building",
    "zones": "sprinklers",
    "sprinkler_models": "sprinklers",
    "hose_models": "hoses",
}


@cache
def known_names() -> Any:
    """All of names.yaml."""
    return shipped_text("readers/spelling/names.yaml")


@cache
def _keys() -> Any:
    return shipped_text("models/project/keys.yaml")


def explanation(section: str, key: str) -> list[str]:
    """A key's entry in keys.yaml: its meaning in English and in Spanish, and perhaps its default."""
    for home in (section, _SHARES_KEYS_WITH.get(section), "any"):
        if texts := _keys().get(home, {}).get(key):
            return list(texts)
    return []


def in_spanish(choice: str) -> str:
    return str(_keys()["choices"].get(choice, choice))


def is_section(name: str) -> bool:
    return name in known_names()["sections"]


def spanish_sheet(section: str) -> str:
    return str(known_names()["sections"][section][0])


def names_in_section(section: str, key: str) -> list[str]:
    """The names that a key has in this section alone. An occupancy borrows those of the building."""
    keys = known_names()["keys"]
    names = keys.get(section, {}).get(key)
    if not names and section == "occupancies":
        names = keys.get("building", {}).get(key)
    return list(names or ())


def names_anywhere(key: str) -> list[str]:
    return list(known_names()["keys"]["any"].get(key, ()))


def short_meanings(section: str, key: str) -> list[str]:
    """The first words of the key's explanation, in Spanish and then in English."""
    return [re.split("[;:]", text)[0] for text in reversed(explanation(section, key)[:2])]


def spanish_column(section: str, key: str) -> str:
    """The heading that a Spanish workbook has for a key. The key itself if it is none of that section."""
    names = names_in_section(section, key) or names_anywhere(key) or short_meanings(section, key)
    return names[0] if names else key
