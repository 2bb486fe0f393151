"""What a cell's number format shows beside its number, or in place of it."""

import operator
import re
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from firecheck.readers.spelling.names import folded, is_unit, words_for
from firecheck.readers.tables.grids import Exact, Formatted

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].?|general|e[-+]|.', re.IGNORECASE | re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*)\]")
_COMPARISONS: Mapping[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_DIGITS = ("0", "#", "?", "general", "@")
_LONGEST_CODE = 255
"""Excel's own limit."""
_MUCH_ROUNDED = 0.05
"""The share by which a number must be shown off its value to be worth a word."""


class FormatSection(NamedTuple):
    """How a format shows the numbers that meet one condition."""

    condition: tuple[str, float] | None = None
    has_digits: bool = True
    before: str = ""
    after: str = ""
    is_percentage: bool = False
    thousands: int = 0
    """How many times it divides the number by a thousand."""
    decimals: int | None = None
    """None where it shows as many as fit, a fraction or an exponent."""

    @property
    def unit(self) -> str:
        if self.is_percentage:
            return "%"
        if is_unit(self.after):
            return self.after
        if folded(self.after) in words_for("metre"):
            return "m"
        # One letter before a number is its symbol, as in C 120.
        return self.before if len(self.before) > 1 and is_unit(self.before) else ""


class NumberFormat(NamedTuple):
    """A number takes the first section whose condition it meets."""

    sections: tuple[FormatSection, ...] = (FormatSection(),)
    hides_text: bool = False

    def section_for(self, number: float) -> FormatSection:
        for section in self.sections:
            if section.condition is None:
                return section
            comparison, bound = section.condition
            if _COMPARISONS[comparison](number, bound):
                return section
        return FormatSection()

    def hides(self, number: float) -> bool:
        """A zero that is shown as a blank hides nothing."""
        section = self.section_for(number)
        return number != 0 and not (section.has_digits or section.before)

    def cell(self, number: float) -> Exact:
        """With the unit that is shown, if there is one."""
        section = self.section_for(number)
        held = f"{number:.15g}"
        scaled = number * (100 if section.is_percentage else 1) / 1000**section.thousands
        rounded = scaled if section.decimals is None else round(scaled * (1 + 1e-12), section.decimals)
        is_much_rounded = rounded != 0 and abs(rounded - scaled) > _MUCH_ROUNDED * abs(scaled)
        has_other_words = not section.unit and re.search(r"[^\W\d]", section.after) is not None
        is_replaced = not section.has_digits and section.before != "" and number != 0
        is_rescaled = is_replaced or section.thousands > 0
        is_disguised = has_other_words or is_rescaled
        if not (section.unit or is_disguised or is_much_rounded):
            return Exact(held)
        cell = Formatted(f"{scaled:.15g} {section.unit}" if section.unit else held)
        cell.held = Exact(held)
        cell.unit = section.unit
        digits = f"{rounded:.15g}" if section.has_digits else ""
        cell.shown = f"{section.before} {digits} {section.after or section.unit}".strip()
        cell.is_rescaled = is_rescaled
        cell.is_disguised = is_disguised
        cell.is_much_rounded = is_much_rounded
        return cell


GENERAL = NumberFormat()


@lru_cache(1024)
def number_format(code: str) -> NumberFormat:
    """From Excel's code for it, such as `#,##0.0 "gal";[Red]-#,##0.0 "gal"`."""
    if not code:
        return GENERAL
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code[:_LONGEST_CODE]):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    hides_text = len(parts) > 3 and "@" not in parts[3]
    if len(parts) > 1 and "@" in parts[-1]:
        parts.pop()
    sections = [_section(tokens) for tokens in parts[:3]]
    usual_conditions = {1: [], 2: [(">=", 0.0)], 3: [(">", 0.0), ("<", 0.0)]}[len(sections)]
    for position, condition in enumerate(usual_conditions):
        if sections[position].condition is None:
            sections[position] = sections[position]._replace(condition=condition)
    return NumberFormat(tuple(sections), hides_text)


def _section(tokens: list[str]) -> FormatSection:
    condition = None
    for token in tokens:
        if stated := _CONDITION.fullmatch(token):
            condition = stated[1], float(stated[2])
    places = [position for position, token in enumerate(tokens) if token.lower() in _DIGITS]
    if not places:
        return FormatSection(condition, has_digits=False, before=_words(tokens))
    pattern = "".join(token for token in tokens[places[0] : places[-1] + 1] if token[0] not in '"\\_*[')
    following = "".join(tokens[places[-1] + 1 :])
    after = _words(tokens[places[-1] + 1 :])
    if "/" in pattern:  # the denominator of a fraction may be fixed, as in # ?/16
        after = after.lstrip("0123456789 ")
    elif following.startswith("/"):
        pattern += "/"
        after = after.lstrip("/0123456789 ")
    is_decimal = re.fullmatch(r"[0#?,.]+", pattern)
    return FormatSection(
        condition=condition,
        before=_words(tokens[: places[0]]),
        after=after,
        is_percentage="%" in tokens,
        thousands=min(len(following) - len(following.lstrip(",")), 4),
        decimals=len(pattern.partition(".")[2]) if is_decimal else None,
    )


def _words(tokens: list[str]) -> str:
    """The text that these tokens print, without signs, brackets and padding."""
    text = ""
    for token in tokens:
        if token[0] == '"':
            text += token.strip('"')
        elif token[0] == "\\":
            text += token[1:]
        elif token.startswith("[$"):  # a currency and its locale, as [$€-2]. A unit may be put there too
            text += token[2:].rstrip("]").partition("-")[0]
        elif token[0] not in "[_*,":
            text += token
    return trimmed(text)


def trimmed(words: str) -> str:
    """Without the spaces, signs and brackets that a format puts around a number or its unit."""
    words = " ".join(words.split()).strip("-+ ").lstrip(". ")
    if words.startswith(("(", "[")) and words.endswith((")", "]")):
        return words[1:-1].strip()
    if words.count("(") != words.count(")"):
        return words.strip("() ")
    return words
