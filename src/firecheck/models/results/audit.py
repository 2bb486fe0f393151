"""The designer's figures beside the recomputed ones. Quantities are in SI."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from firecheck.models.place import Place
from firecheck.models.project.printed import RowCheck
from firecheck.models.results.comparison import Departure, PlanComparison

Basis = Literal["demand", "supply", "feed"]
"""The solve that figures are set against: the least that the outlets need, what the supply delivers, or, with no supply
described, what flows at the submitted pressure."""
HoseAllowance = Literal["with", "part", "without"]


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

    @property
    def is_under(self) -> bool:
        return self.recomputed is not None and self.submitted < self.recomputed


class Printout(NamedTuple):
    """What was read of a printed calculation, and its rows set against each other."""

    place: Place
    pipes: int
    outlets: int
    checks: tuple[RowCheck, ...]

    @property
    def failed_checks(self) -> list[RowCheck]:
        return [check for check in self.checks if not check.holds]


@dataclass(frozen=True)
class Audit:
    """The designer's calculation of one scenario, figure by figure."""

    scenario: str
    totals: tuple[AuditRow, ...]
    rows: tuple[AuditRow, ...]
    """In the worksheet's order: from the governing outlet to the water."""
    basis: Basis = "demand"
    is_basis_stated: bool = False
    hose_allowance: HoseAllowance | None = None
    """How much of the scenario's hose streams the submitted flow was taken to hold. None if there are none."""
    printout: Printout | None = None
    plan: PlanComparison | None = None
    """Where it is a calculation with a network of its own."""

    @property
    def first_departure(self) -> AuditRow | None:
        return next((row for row in self.rows if row.departs), None)

    @property
    def first_wrong(self) -> RowCheck | AuditRow | Departure | None:
        """A row at odds with itself comes first: one wrong input makes every recomputed row after it depart."""
        failed_checks = self.printout.failed_checks if self.printout else []
        if failed_checks:
            return failed_checks[0]
        against_plan = self.plan.departures if self.plan else ()
        return self.first_departure or next((row for row in against_plan if row.verdict == "fail"), None)
