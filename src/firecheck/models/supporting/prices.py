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
    item: Annotated[str, one_of(*ITEMS)]
    price: Number
    size: Size | None = None
    material: Annotated[str, one_of(*catalogue.MATERIALS)] | None = None
    type: Text | None = None
    per: Annotated[float, Measure("length", positive=True)] | None = None
    """The length of pipe that the price buys."""
    currency: Text | None = None


class Prices(Record):
    prices: tuple[Price, ...]

    @property
    def currency(self) -> str | None:
        return next((each.currency for each in self.prices if each.currency), None)

    def of(
        self, item: str, size: float | None = None, material: str | None = None, kind: str | None = None
    ) -> float | None:
        """For each piece, or each metre of pipe. A row with a size prevails, then one with a type."""
        wanted = size, material, kind and kind.casefold()
        fitting = [
            row
            for row in self.prices
            if row.item == item and all(a in (None, b) for a, b in zip(_marks(row), wanted, strict=True))
        ]
        best = max(
            fitting, key=lambda row: [each is not None for each in (row.size, row.type, row.material)], default=None
        )
        return None if best is None else best.price / (best.per or 1.0 if item == "pipe" else 1.0)


def _marks(row: Price) -> tuple[float | None, str | None, str | None]:
    return row.size, row.material, row.type and row.type.casefold()
