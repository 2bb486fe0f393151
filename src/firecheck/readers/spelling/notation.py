"""Numbers and dates as people write them. What could be read two ways is settled by its neighbours, or refused."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress

from firecheck.models.names import known_names
from firecheck.models.problems import Invalid
from firecheck.readers.spelling.names import folded

_SPACES = "[ \u00a0\u202f\u2009'’]"
_NUMBER = re.compile(
    rf"\s*([-+−]?)([1-9]\d{{0,2}}(?:{_SPACES}\d{{3}})+(?![\d/])(?:[.,]\d+)?|[\d.,]*\d)(.*)", re.DOTALL | re.ASCII
)
"""Its groups are the sign, the digits with their marks, and whatever follows."""
_DOUBTFUL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
"""As 1.250 or 1,250, whose mark could part either decimals or thousands."""
_MONTHS = "|".join(" ".join(known_names()["months"]).split())
_MADE_A_DATE = re.compile(
    rf"(?i)\d\d?[-/ ](?:{_MONTHS})\.?(?:[-/ ]\d+)?|(?:{_MONTHS})\.?[-/]\d\d"
    r"|\d\d?([-/])\d\d?\1\d{4}|\d{4}-\d\d-\d\d.*"
)


class Headed(str):
    """A number with the unit of its column's heading."""

    __slots__ = ()


def looks_like_a_date(text: str) -> bool:
    return bool(_MADE_A_DATE.fullmatch(text))


def decimal_mark(text: str) -> str | None:
    """The mark that this number shows to be the decimal one, if it does."""
    number = _NUMBER.fullmatch(text)
    if number is None:
        return None
    digits = number[2]
    marks = re.sub(r"[^.,]", "", digits)
    if not marks or _DOUBTFUL.fullmatch(digits):
        return None
    last_mark = marks[-1]
    if marks.count(last_mark) == 1:
        return last_mark
    # A mark that comes twice parts the thousands.
    return "." if last_mark == "," else ","


def shown_marks(texts: Iterable[str]) -> set[str]:
    marks = set()
    for text in texts:
        if "." in text or "," in text:
            mark = decimal_mark(text)
            if mark:
                marks.add(mark)
    return marks


def is_doubtful(text: str) -> bool:
    number = _NUMBER.fullmatch(text)
    return bool(number and _DOUBTFUL.fullmatch(number[2]))


def with_point(text: str, mark: str | None) -> str:
    """With a decimal point and no thousands marks. `mark` is the decimal mark to take where the number shows none."""
    number = _NUMBER.fullmatch(text)
    if number is None:
        return text
    sign, digits, rest = number.groups()
    mark = decimal_mark(text) or mark
    if mark is None and is_doubtful(text):
        as_decimal = digits.replace(",", ".")
        as_whole = re.sub("[.,]", "", digits)
        raise Invalid("two-readings", value=text.strip(), decimal=as_decimal, whole=as_whole)
    whole, point, fraction = digits.partition(mark or ".")
    is_well_grouped = re.fullmatch(r"\d*|[1-9]\d{0,2}(?:\D\d{3})+", whole)
    if not is_well_grouped or (point and not fraction.isdigit()):
        raise Invalid("not-a-number", value=text)
    whole = re.sub(r"\D", "", whole)
    if point:
        return f"{sign}{whole}.{fraction}{rest}"
    return f"{sign}{whole}{rest}"


def unmistakable(text: str) -> str:
    """A number with a decimal point, written so that nobody takes the point for a thousands mark."""
    number = _NUMBER.fullmatch(text)
    if number is None or not is_doubtful(text):
        return text
    sign, digits, rest = number.groups()
    return f"{sign}{digits}0{rest}"


def date_readings(text: str) -> dict[str, str]:
    """Each date that the text could be, by its order: `dmy`, `mdy`, or `any` where it has only one."""
    without_time = re.sub(r"(?i)[T ]+\d\d?:\d\d.*", "", text.strip())
    readings = {}
    for order, (year, month, day) in _years_months_and_days(without_time[:60]).items():
        with suppress(ValueError, OverflowError):
            readings[order] = datetime.date(int(year), int(month), int(day)).isoformat()
    return readings


def _years_months_and_days(text: str) -> dict[str, tuple[str, str | int, str]]:
    """For each order that the text could be in, whether or not there is such a date."""
    numbers = re.findall(r"\d+", text)
    month = _last_month_named(text)
    if month and len(numbers) == 2:
        if len(numbers[0]) == 4:
            year, day = numbers
        else:
            day, year = numbers
        if len(year) != 4:
            year = f"20{year}"
        return {"any": (year, month, day)}
    if len(numbers) == 3:
        first, second, third = numbers
        if len(first) == 4:
            return {"any": (first, second, third)}
        if len(third) == 4:
            return {"dmy": (third, second, first), "mdy": (third, first, second)}
    return {}


def _last_month_named(text: str) -> int | None:
    """From 1. A month is known by its first three letters."""
    last_month = None
    for word in re.findall(r"[^\W\d]{3,}", text):
        for month, abbreviations in enumerate(known_names()["months"], 1):
            if folded(word)[:3] in abbreviations.split():
                last_month = month
    return last_month


def iso_date(text: str, orders: set[str]) -> str:
    """`orders` are those that other dates of the table show. Text that is no date is left as it is."""
    readings = date_readings(text)
    dates = set(readings.values())
    if not dates:
        return text
    if len(dates) == 1:
        return dates.pop()
    if len(orders) != 1:
        raise Invalid("two-dates", value=text, first=readings["dmy"], second=readings["mdy"])
    [order] = orders
    return readings[order]


def shown_orders(texts: Iterable[str]) -> set[str]:
    """The orders of the dates that can be read only day first, or only month first."""
    orders: set[str] = set()
    for text in texts:
        readings = date_readings(text)
        if len(readings) == 1:
            orders.update(readings)
    return orders - {"any"}
