"""The quantities of a project. Lengths are in metres."""

from dataclasses import dataclass
from typing import NamedTuple

from firecheck.models.results.solution import Solution

BETWEEN_FLOORS = "between"


class Line(NamedTuple):
    """How much there is of one item, on one floor or on all."""

    floor: int | str | None
    """A number, BETWEEN_FLOORS, or None where the project does not tell."""
    item: str
    size: float | None
    material: str | None
    type: str | None
    quantity: float
    price: float | None = None
    estimated: bool = False
    """Whether it was worked out from a spacing or a table, and not counted."""

    @property
    def cost(self) -> float | None:
        return None if self.price is None else self.price * self.quantity


@dataclass(frozen=True)
class Takeoff:
    """A project's bill of materials, priced if there is a price list."""

    solution: Solution
    lines: tuple[Line, ...]
    totals: tuple[Line, ...]
    """Over all floors."""
    gaps: tuple[tuple[str, tuple[str, ...]], ...]
    """What could not be counted, by a code, with the elements."""
    priced: bool
    currency: str | None

    @property
    def cost(self) -> float | None:
        """Of what has a price."""
        return sum(line.cost or 0.0 for line in self.totals) if self.priced else None
