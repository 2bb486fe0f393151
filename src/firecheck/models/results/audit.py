"""The designer's figures beside the recomputed ones. Quantities are in SI."""

from dataclasses import dataclass
from typing import NamedTuple

from firecheck.models.place import Place


class AuditRow(NamedTuple):
    """One of the designer's figures, beside the recomputed one."""

    section: str
    """`scenarios` for the totals, `nodes` or `pipes`."""
    element: str
    key: str
    kind: str
    submitted: float
    recomputed: float | None
    departs: bool
    place: Place

    @property
    def difference(self) -> float | None:
        return None if self.recomputed is None else self.submitted - self.recomputed


@dataclass(frozen=True)
class Audit:
    """The designer's calculation of one scenario, figure by figure."""

    scenario: str
    totals: tuple[AuditRow, ...]
    rows: tuple[AuditRow, ...]
    """In the worksheet's order: from the governing outlet to the water."""

    @property
    def first_departure(self) -> AuditRow | None:
        return next((row for row in self.rows if row.departs), None)
