"""An insurer's own table of discounts."""

from typing import Annotated, Any

from firecheck.models.records.fields import Flag, Measure, Text, Time, text_of
from firecheck.models.records.record import Record
from firecheck.models.supporting.quantity_text import QuantityText
from firecheck.models.units import UnitSystem


class Percent(QuantityText):
    """15 and 15 % are both fifteen in a hundred."""

    def read(self, value: Any, units: UnitSystem | None) -> float:
        return Measure("number", most=100).read(text_of(value).rstrip("% "), None)


class Discount(Record):
    """One discount, with the conditions that earn it."""

    percent: Annotated[float, Percent()]
    name: Text | None = None
    reserve_time: Time | None = None
    score: Annotated[float, Measure("number", most=11)] | None = None
    rules: tuple[Text, ...] = ()
    all_conditions: Flag = False


class Discounts(Record):
    """A file of discounts."""

    discounts: tuple[Discount, ...]
