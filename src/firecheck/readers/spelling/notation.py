"""Numbers and dates as people write them. What could be read two ways is settled by its neighbours, or refused."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress

from firecheck.models.problems import Invalid
from firecheck.readers.spelling.names import folded, known

_SPACES = "[ \u00a0\u202f\u2009'’]"
_NUMBER = re.compile(
    rf"\s*([-+−]?)([1-9]\d{{0,2}}(?:{_SPACES}\d{{3}})+(?![\d/])(?:[.,]\d+)?|[\d.,]*\d)(.*)", re.DOTALL | re.ASCII
)
_EITHER = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_MONTHS = "|".join(name for names in known()["months"] for name in names.split())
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
    digits = found[2] if (found := _NUMBER.fullmatch(text)) else ""
    marks = re.sub(r"[^.,]", "", digits)
    if not marks or _EITHER.fullmatch(digits):
        return None
    return marks[-1] if marks.count(marks[-1]) == 1 else ",."[marks[-1] == ","]


def shown_marks(texts: Iterable[str]) -> set[str]:
    return {mark for text in texts if ("." in text or "," in text) and (mark := decimal_mark(text))}


def is_doubtful(text: str) -> bool:
    return bool((found := _NUMBER.fullmatch(text)) and _EITHER.fullmatch(found[2]))


def with_point(text: str, mark: str | None) -> str:
    """With a decimal point and no thousands marks. `mark` is the decimal mark to take where the number shows none."""
    found = _NUMBER.fullmatch(text)
    if found is None:
        return text
    sign, digits, rest = found.groups()
    mark = decimal_mark(text) or mark
    if mark is None and is_doubtful(text):
        raise Invalid(
            "two-readings", value=text.strip(), decimal=digits.replace(",", "."), whole=re.sub("[.,]", "", digits)
        )
    whole, point, fraction = digits.partition(mark or ".")
    if not re.fullmatch(r"\d*|[1-9]\d{0,2}(?:\D\d{3})+", whole) or not (fraction.isdigit() or not point):
        raise Invalid("not-a-number", value=text)
    return sign + re.sub(r"\D", "", whole) + "." * bool(point) + fraction + rest


def unmistakable(text: str) -> str:
    """A number with a decimal point, written so that nobody takes the point for a thousands mark."""
    found = _NUMBER.fullmatch(text)
    return f"{found[1]}{found[2]}0{found[3]}" if found and is_doubtful(text) else text


def date_readings(text: str) -> dict[str, str]:
    """Each date that the text could be, by its order: `dmy`, `mdy`, or `any` where it has only one."""
    text = re.sub(r"(?i)[T ]+\d\d?:\d\d.*", "", text.strip())
    numbers = re.findall(r"\d+", text[:60])
    names = [folded(word)[:3] for word in re.findall(r"[^\W\d]{3,}", text[:60])]
    months = [i for name in names for i, each in enumerate(known()["months"], 1) if name in each.split()]
    orders: dict[str, tuple[str | int, ...]] = {}
    if months and len(numbers) == 2:
        day, year = numbers[:: -1 if len(numbers[0]) == 4 else 1]
        orders["any"] = year if len(year) == 4 else f"20{year}", months[-1], day
    elif len(numbers) == 3 and len(numbers[0]) == 4:
        orders["any"] = tuple(numbers)
    elif len(numbers) == 3 and len(numbers[2]) == 4:
        orders = {"dmy": tuple(numbers[::-1]), "mdy": (numbers[2], *numbers[:2])}
    found = {}
    for order, (year_, month, day_) in orders.items():
        with suppress(ValueError, OverflowError):
            found[order] = datetime.date(int(year_), int(month), int(day_)).isoformat()
    return found


def iso_date(text: str, orders: set[str]) -> str:
    """`orders` are those that other dates of the table show."""
    found = date_readings(text)
    if len(set(found.values())) > 1:
        if len(orders) != 1:
            raise Invalid("two-dates", value=text, first=found["dmy"], second=found["mdy"])
        return found[next(iter(orders))]
    return next(iter(found.values()), text)


def shown_orders(texts: Iterable[str]) -> set[str]:
    return {order for found in map(date_readings, texts) if len(found) == 1 for order in found} - {"any"}
