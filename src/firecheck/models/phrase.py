"""Words that exist in both languages."""

from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "es"]


@dataclass(frozen=True, slots=True)
class Phrase:
    """The same words in English and in Spanish."""

    en: str
    es: str

    def __getitem__(self, lang: Language) -> str:
        return self.es if lang == "es" else self.en


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the other letters as they are."""
    return text[:1].upper() + text[1:]
