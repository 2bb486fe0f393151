"""The plain text behind the codes of a TEXT or an MTEXT.

ezdxf and ezdwg both run a stacked fraction into the number before it, which turns 1½ into 11/2.
"""

import re
from collections import Counter
from functools import lru_cache
from pathlib import PureWindowsPath
from typing import NamedTuple

_UNICODE = re.compile(r"\\[Uu]\+([0-9A-Fa-f]{4})")
_MULTIBYTE = re.compile(r"\\[Mm]\+([1-5])([0-9A-Fa-f]{4})")
_CODE_PAGES = {"1": "cp932", "2": "cp950", "3": "cp949", "4": "johab", "5": "cp936"}
_SURROGATE = re.compile("[\ud800-\udfff]")
_PERCENT = re.compile(r"%%(\d{3}|[cdpuok%])", re.IGNORECASE)
_SIGNS = {"c": "Ø", "d": "°", "p": "±", "%": "%", "127": "°", "128": "±", "129": "Ø"}
_CARETS = {"^I": " ", "^J": "\n", "^M": "", "^ ": "^"}
_CARET = re.compile(r"\^[IJM ]")
_TOKEN = re.compile(r"\\S((?:\\.|[^;\\])*);?|\\([ACcFfHQTWp])([^;\\]*);?|\\(.)|([{}])|([^\\{}]+)", re.DOTALL)
_STACK = re.compile(r"((?:\\.|[^/#^\\])*)[/#^]?(.*)", re.DOTALL)
_ESCAPED = {"P": "\n", "N": "\n", "X": "\n", "~": " ", **dict.fromkeys("LlOoKk", "")}
_NUMBER = re.compile(r"(\d{1,20}\.?\d*|\.\d+)([xX]?)")
_PARAGRAPH_ALIGNMENT = re.compile("q([lcr])")


class Lettering(NamedTuple):
    """What the inline codes of an MTEXT make of its style."""

    font: str = ""
    height: float | None = None
    """Where a code sets it outright."""
    height_factor: float = 1.0
    width_factor: float | None = None
    alignment: float | None = None
    """Of its paragraph: 0 for left, 0.5 for centred and 1 for right."""


def unescaped(text: str) -> str:
    """With the characters that its code page lacks, and without bytes that are no character."""
    if "\\" in text:
        text = _UNICODE.sub(lambda match: chr(int(match[1], 16)), text)
        text = _MULTIBYTE.sub(lambda match: bytes.fromhex(match[2]).decode(_CODE_PAGES[match[1]], "replace"), text)
    if not text.isascii():
        text = _SURROGATE.sub(_stray_byte, text)
    return text


def _stray_byte(match: re.Match[str]) -> str:
    """Some programs write Windows-1252 where UTF-8 is due."""
    byte = ord(match[0]) - 0xDC00
    return bytes([byte]).decode("cp1252", "replace") if 0x80 <= byte <= 0xFF else "\ufffd"


def font_name(file: str) -> str:
    return PureWindowsPath(unescaped(file)).name.lower()


def plain_line(raw: str) -> str:
    """Of a TEXT or an attribute."""
    text = unescaped(raw)
    if "^" in text:
        text = _CARET.sub(lambda match: _CARETS[match[0]], text)
    if "%%" in text:
        text = _PERCENT.sub(_sign, text)
    return text


def _sign(match: re.Match[str]) -> str:
    code = match[1].lower()
    if code.isdigit() and code not in _SIGNS:
        return chr(int(code))
    return _SIGNS.get(code, "")


@lru_cache(maxsize=4096)
def plain_paragraphs(raw: str) -> tuple[str, Lettering]:
    """Of an MTEXT, with the lettering of most of its characters."""
    text = ""
    lettering = Lettering()
    outside_braces: list[Lettering] = []
    characters: Counter[Lettering] = Counter()
    follows_stack = False
    for token in _TOKEN.finditer(raw if "+" not in raw else unescaped(raw)):
        stack, code, argument, escaped, brace, words = token.groups()
        if stack is not None:
            text += (" " if text[-1:].isalnum() else "") + _unstacked(stack)
            follows_stack = True
        elif code:
            lettering = _changed(lettering, code, argument)
        elif escaped:
            text += _ESCAPED.get(escaped, escaped if escaped in "\\{}" else token[0])
        elif brace == "{":
            outside_braces.append(lettering)
        elif brace:
            lettering = outside_braces.pop() if outside_braces else lettering
        else:
            text += " " + words if follows_stack and words[0].isdigit() and text[-1:].isdigit() else words
            characters[lettering] += len(words.strip())
            follows_stack = False
    return plain_line(text), max(characters, key=characters.__getitem__, default=lettering)


def _unstacked(stack: str) -> str:
    """A fraction; or what is raised or lowered, where it has only one part."""
    match = _STACK.fullmatch(stack)
    parts = [part.replace("\\", "").strip() for part in match.groups()] if match else [stack]
    return "/".join(part for part in parts if part)


def _changed(lettering: Lettering, code: str, argument: str) -> Lettering:
    if code in "Ff":
        return lettering._replace(font=font_name(argument.partition("|")[0]))
    if code == "p" and (alignment := _PARAGRAPH_ALIGNMENT.search(argument)):
        return lettering._replace(alignment="lcr".index(alignment[1]) / 2)
    number = _NUMBER.match(argument)
    if not number or not float(number[1]):
        return lettering
    value, is_relative = float(number[1]), bool(number[2])
    if code == "H" and is_relative:
        return lettering._replace(height_factor=lettering.height_factor * value)
    if code == "H":
        return lettering._replace(height=value, height_factor=1.0)
    if code == "W":
        return lettering._replace(width_factor=value)
    return lettering
