"""Names in Spanish the key of a problem, and the keys and choices among its details."""

import re
from collections.abc import Mapping
from string import Formatter

from firecheck.models.names import (
    SpanishNames,
    home_of,
    in_spanish,
    spanish_answer,
    spanish_column,
    steps_of,
)
from firecheck.models.place import Place

_NOT_WRITTEN_THERE = ("required", "unknown-key", "unknown-key-of")
"""The problems whose key the file lacks, or has in a form that is printed as it stands."""
_SECTIONS_BY_CODE = {"drawing": "drawings", "ifc": "drawings", "calculation": "calculations", "tag": "calculations"}
_A_PATH = re.compile(r"\w+(?:\[.*?\])?(?:\.\w+(?:\[.*?\])?){0,4}")
_A_WORD = re.compile(r"[\w-]+")


class SpanishProblem(SpanishNames, Formatter):
    """A Spanish text says what a detail is after its name, as in `{options:choices}`.

    `choice` is one choice of a project. `choices` and `columns` are lists of choices and of keys at the problem's own
    place, and stay as they are in a pack, which takes only English. `paths` is text with whole paths in it, `answers`
    what a calculation's columns may hold, and `bracketed` a list of `key (Spanish name)`. Any other word is the section
    of a list of keys.
    """

    def __init__(self, place: Place, key: str, code: str, section: str) -> None:
        self.place = place
        self.key = key
        self.code = code
        self.names = [name for name, _ in steps_of(key)]
        self.within = section or _SECTIONS_BY_CODE.get(code.partition("-")[0], "")
        if self.names[:1] == ["columns"]:
            self.within = "calculations"
        if len(self.names) == 1 and not self.titles(key, self.within):
            self.within = home_of(self.names[0])

    def label(self) -> str:
        """The key's name. Where the user's file has the key itself, that follows, since it finds the place."""
        is_in_file = self.place.is_among_keys and self.code not in _NOT_WRITTEN_THERE
        if is_in_file or self.within in ("drawings", "calculations"):
            return self.with_key(self.key, self.within)
        return self.path(self.key, self.within)

    def fill(self, text: str, details: Mapping[str, str]) -> str:
        return self.vformat(text, (), details)

    def format_field(self, value: str, format_spec: str) -> str:
        match format_spec:
            case "":
                return value
            case "choice":
                return in_spanish(value)
            case "choices":
                return self._choices(value)
            case "answers":
                return " | ".join(map(spanish_answer, value.split(" | ")))
            case "bracketed":
                return ", ".join(re.findall(r"\((.*?)\)", value))
            case "paths":
                return "; ".join(map(self._paths, value.split("; "))) if self._is_of_a_project else value
            case "columns":
                is_of_a_project = self._is_of_a_project or "building" in value.split(", ")
                return _columns(self._section(), value) if is_of_a_project else value
        return _columns(format_spec, value)

    @property
    def _is_of_a_project(self) -> bool:
        return not self.key or bool(self.titles(self.key, self.within))

    def _section(self) -> str:
        """The one whose keys stand beside the problem's."""
        if self.key.endswith("]"):
            return self.names[-1] if self.names else ""
        if len(self.names) > 1:
            return self.names[-2]
        return self.within or "project"

    def _choices(self, options: str) -> str:
        if not self._is_of_a_project:
            return options
        name_of = spanish_answer if self.names[:1] == ["columns"] else in_spanish
        return _A_WORD.sub(lambda word: name_of(word[0]), options)

    def _paths(self, text: str) -> str:
        section, colon, keys = text.partition(": ")
        if colon:
            return f"{self.path(section)}: {_columns(section, keys)}"
        within = self._section() if " − " in text else ""
        return _A_PATH.sub(lambda path: self.path(path[0], within), text)


def _columns(section: str, keys: str) -> str:
    return ", ".join(spanish_column(section, key) for key in keys.split(", "))
