"""What the sections, keys and choices of a project are called in Spanish. The readers take each of these names."""

import re
from functools import cache
from typing import Any

from firecheck.models.shipped import shipped_text

WITHIN = " › "
"""Between a sheet and one of its columns."""
_STEP = re.compile(r"([\w-]+)(?:\[(.*?)\])?(?=\.|$)")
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
    return shipped_text("models/names.yaml")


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
    if section == "project" and is_section(key):
        return spanish_sheet(key)
    if section == "fittings":
        return in_spanish(key)
    names = names_in_section(section, key) or names_anywhere(key) or short_meanings(section, key)
    return names[0] if names else key


def spanish_answer(answer: str) -> str:
    """What a calculation's column holds, such as `length m`."""
    key, space, unit = answer.partition(" ")
    return str(known_names()["answers"].get(key, key)) + space + unit


def home_of(key: str) -> str:
    """A section that has this key, for a message that gives the key alone."""
    return next((section for section in known_names()["sections"] if _has_key(section, key)), "")


def steps_of(path: str) -> list[tuple[str, str | None]]:
    """Of `pumps[P1].curve`, each name with its element. Any other text has none."""
    steps = list(_STEP.finditer(path))
    if ".".join(step[0] for step in steps) != path:
        return []
    return [(step[1], step[2]) for step in steps]


class SpanishNames:
    """Names a path such as `pumps[P1].curve` by its sheet and column."""

    def sheet(self, section: str) -> str:
        return spanish_sheet(section)

    def column(self, section: str, key: str) -> str:
        return spanish_column(section, key)

    def element_name(self, id: str) -> str:
        """The building stands in for its one occupancy or floor, under an id that nobody typed."""
        return self.sheet(id) if id == "building" else id

    def _element_in(self, section: str, id: str) -> str:
        """A row of a checklist or of its signatures may be named by its party."""
        return in_spanish(id) if section in ("checklist", "signatures") else self.element_name(id)

    def path(self, path: str, within: str = "") -> str:
        """With its elements after it. `within` is the section of a path that starts with one of its keys."""
        titles = self.titles(path, within)
        if not titles:
            return path
        elements = [self._element_in(name, element) for name, element in steps_of(path) if element is not None]
        return WITHIN.join(titles) + (f" ({', '.join(elements)})" if elements else "")

    def with_key(self, path: str, within: str = "") -> str:
        """Its name, and then the path itself, for a reader who must find it in a file."""
        name = WITHIN.join(self.titles(path, within))
        return f"{name} ({path})" if name and name.lower() != path else name or path

    def titles(self, path: str, within: str = "") -> list[str]:
        """The name of each step. There are none for a path of some other file, such as a pack."""
        names = [name for name, _ in steps_of(path)]
        if not names:
            return []
        if within and _has_key(within, names[0]):
            return self._columns(within, names)
        section, *keys = names
        if keys[:1] == ["submitted"] and len(keys) > 1:
            if not is_section(f"submitted.{keys[1]}"):
                return [self.sheet(section), self.column(section, f"submitted.{keys[1]}")]
            section, keys = f"submitted.{keys[1]}", keys[2:]
        if is_section(section):
            return [self.sheet(section), *self._columns(section, keys)]
        if keys and section in known_names()["keys"]:  # no sheet of a project, as `drawings` or `variances`
            home = "project" if _has_key("project", section) else "supporting"
            return [self.column(home, section), *self._columns(section, keys)]
        if section in _keys()["project"]:
            return [self.sheet("project"), *self._columns("project", names)]
        return []

    def _columns(self, section: str, keys: list[str]) -> list[str]:
        """Each key is within the one before it."""
        titles = []
        for key in keys:
            titles.append(self.column(section, key))
            section = key
        return titles


def _has_key(section: str, key: str) -> bool:
    return bool(names_in_section(section, key) or explanation(section, key))
