"""Joins the notes or the remedies of several rules, so that what they share is said once."""

import re
from collections.abc import Iterable, Sequence

_ARTICLES = frozenset(("a", "an", "the", "el", "la", "los", "las", "un", "una"))
_OPENS_AN_ADDITION = frozenset(("and", "or", "from", "y", "o", "u", "desde"))
"""Other added words may change the meaning: to lower "the pressure" is not to lower "the pressure of the jockey"."""


def said_once(texts: Iterable[str]) -> str:
    """A text, or its ending, is left out only where another says all of it."""
    kept = [re.split(r"(?<=\.)\s+", text.strip()) for text in texts if text]
    for position in reversed(range(len(kept))):
        others = kept[:position] + kept[position + 1 :]
        kept[position] = _without_repeated_ending(kept[position], others)
    return " ".join(sentence for sentences in kept for sentence in sentences)


def _without_repeated_ending(sentences: list[str], others: Sequence[list[str]]) -> list[str]:
    """The last of several sentences never goes alone, since it may speak of the one before it."""
    for start in range(max(len(sentences) - 1, 1)):
        if any(_has_passage(other, sentences[start:]) for other in others):
            return sentences[:start]
    return sentences


def _has_passage(sentences: Sequence[str], passage: Sequence[str]) -> bool:
    starts = range(len(sentences) - len(passage) + 1)
    return any(all(map(_says_all_of, sentences[start:], passage)) for start in starts)


def _says_all_of(sentence: str, other: str) -> bool:
    """It has the same words, with at most one addition."""
    words, other_words = _words_of(sentence), _words_of(other)
    added = len(words) - len(other_words)
    if added <= 0:
        return words == other_words
    return any(
        words[start] in _OPENS_AN_ADDITION and words[:start] + words[start + added :] == other_words
        for start in range(1, len(other_words) + 1)
    )


def _words_of(sentence: str) -> list[str]:
    """A capital A after the first word names a class, and is no article."""
    words = [word.rstrip(".,;:") for word in (sentence[:1].lower() + sentence[1:]).split()]
    return [word for word in words if word not in _ARTICLES]
