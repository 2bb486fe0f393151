"""The text of a cell, spelled alike whatever program printed it."""

import re

_FIGURE = r"(?:\d[\d.,]*(?:[eE][-+]?\d+)?|[.,]\d+)"
_FRACTION = r"(?:[¼½¾⅛⅜⅝⅞]|\d+/\d+)"
_NUMBER = re.compile(
    rf"""(?:[A-Za-z]{{1,2}} ?[=: ] ?)?[-+(]?(?:\d+' ?-? ?)?(?:{_FIGURE}(?:[ -]?{_FRACTION})?|{_FRACTION})["'*%)]?"""
)
_RAISED_FRACTION = re.compile(r"([⁰¹²³⁴⁵⁶⁷⁸⁹]+)[/⁄]([\d₀-₉]+)")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_LEVEL = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉", "0123456789" * 2)
_LIGATURES = {"\ufb00": "ff", "\ufb01": "fi", "\ufb02": "fl", "\ufb03": "ffi", "\ufb04": "ffl"}
_DASHES = dict.fromkeys("\u2010\u2011\u2012\u2013\u2212\ufe63\uff0d", "-")
_UNSEEN = dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", "")
_SYMBOL_FONT = {
    **{chr(0xF000 + ord(character)): character for character in " ()+,-./0123456789=%<>"},
    **{"\uf044": "Δ", "\uf046": "Φ", "\uf053": "Σ", "\uf065": "ε", "\uf066": "φ", "\uf06a": "φ", "\uf0a2": "′"},
    **{"\uf0b0": "°", "\uf0b2": "″", "\uf0b4": "×", "\uf0b7": "•", "\uf0c6": "Ø", "\uf0d6": "√"},
}
"""Word keeps the characters of the font Symbol in the private range."""
_PLAIN = str.maketrans(_LIGATURES | _DASHES | _UNSEEN | _SYMBOL_FONT)


def plain(text: str) -> str:
    """Without ligatures, odd minus signs or odd spaces."""
    if not text.isascii():
        text = _RAISED_FRACTION.sub(_level_fraction, text.translate(_PLAIN))
    return " ".join(text.split())


def raised(text: str) -> str:
    """With its digits as superscripts, so that a footnote's mark or a power never joins the number before it."""
    return text.translate(_RAISED)


def is_number(text: str) -> bool:
    """Such as `-1,5`, `1 1/4`, `13'-10½` or, with its label, `Pt 7.0`."""
    return len(text) < 30 and _NUMBER.fullmatch(text) is not None


def _level_fraction(fraction: re.Match[str]) -> str:
    return f" {fraction[1]}/{fraction[2]}".translate(_LEVEL)
