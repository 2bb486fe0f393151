"""Gives the texts of the YAML files beside this one, by name and in one language."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from firecheck.models.phrase import Language, Phrase
from firecheck.models.shipped import PACKAGE, shipped_text

_MOST_USED = ("review", "report")
_FILES = sorted((PACKAGE / "reports/wording").glob("*.yaml"))
TOPICS = (*_MOST_USED, *(file.stem for file in _FILES if file.stem not in _MOST_USED))
"""The files, in the order in which a name is looked for. Each is read when the search first reaches it."""


@cache
def _wording(topic: str) -> Any:
    return shipped_text(f"reports/wording/{topic}.yaml")


@cache
def _entry(name: str) -> Any:
    return next(_wording(topic)[name] for topic in TOPICS if name in _wording(topic))


class Sentences:
    """Called, it gives a text by name, with its values put in."""

    def __init__(self, lang: Language) -> None:
        self.lang = lang

    def __call__(self, name: str, /, **values: object) -> str:
        text = _entry(name)[self.lang]
        if isinstance(text, list):  # the singular and the plural
            text = text[0] if values["n"] == 1 else text[1]
        return str(text).format_map(values)

    @staticmethod
    def has(name: str) -> bool:
        return any(name in _wording(topic) for topic in TOPICS)

    def phrase(self, phrase: Phrase | None) -> str:
        return phrase[self.lang] if phrase else ""

    def some(self, names: Sequence[str], most: int = 8, between: str = ", ") -> str:
        if len(names) <= most + 1:
            return between.join(names)
        return f"{between.join(names[:most])} {self('more', n=len(names) - most)}"
