"""A user's price list."""

from typing import Annotated

from firecheck.models import catalogue
from firecheck.models.records.fields import Measure, Number, Size, Text, one_of
from firecheck.models.records.record import Record

ITEMS = (
    "pipe",
    *catalogue.FITTINGS,
    "sprinkler",
    "hanger",
    "brace",
    "valve",
    "cabinet",
    "pump",
    "extinguisher",
    "connection",
)


class Price(Record):
    """The price of an item, which may be for one size, material or type only."""

    item: Annotated[str, one_of(*ITEMS)]
    price: Number
    size: Size | None = None
    material: Annotated[str, one_of(*catalogue.MATERIALS)] | None = None
    type: Text | None = None
    per: Annotated[float, Measure("length", positive=True)] | None = None
    """The length of pipe that the price buys."""
    currency: Text | None = None


class Prices(Record):
    """A price list."""

    prices: tuple[Price, ...]

    @property
    def currency(self) -> str | None:
        return next((row.currency for row in self.prices if row.currency), None)

    def of(
        self, item: str, size: float | None = None, material: str | None = None, kind: str | None = None
    ) -> float | None:
        """For each piece, or each metre of pipe. A row with a size prevails, then one with a type."""
        rows = [row for row in self.prices if row.item == item and _suits(row, size, material, kind)]
        if not rows:
            return None
        best = max(rows, key=_specificity)
        if item == "pipe" and best.per:
            return best.price / best.per
        return best.price


def _suits(row: Price, size: float | None, material: str | None, kind: str | None) -> bool:
    """What a row leaves blank suits anything."""
    if row.size not in (None, size) or row.material not in (None, material):
        return False
    if row.type is None:
        return True
    return kind is not None and row.type.casefold() == kind.casefold()


def _specificity(row: Price) -> tuple[bool, bool, bool]:
    return row.size is not None, row.type is not None, row.material is not None
