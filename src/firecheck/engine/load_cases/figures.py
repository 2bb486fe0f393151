"""Reads the expressions of a load case as figures that are exact, or else lower bounds."""

import math
from collections.abc import Iterable

from firecheck.engine.case import AtLeast, Case, Criteria, placeholder
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.models.results.solution import Need
from firecheck.rules.pack import Expr, LoadCase


def needs_of(figures: Iterable[AtLeast]) -> list[Need]:
    return [each for figure in figures for each in figure.needs]


class LoadCaseFigures:
    def __init__(self, spec: LoadCase, explainer: Explainer) -> None:
        """`explainer` works on the designer's own scenarios."""
        self.spec, self.explainer, self.prepared = spec, explainer, explainer.facts.prepared

    def of(self, expr: Expr | None, case: Case | None = None, row: int = 0, otherwise: float = 0.0) -> AtLeast:
        if expr is None:
            return AtLeast(otherwise)
        low, high = self.explainer.bounds(expr, case, row)
        needs = (
            () if low == high else self.explainer.needs(expr, case, row) or (Need(self.spec.id, reason="undefined"),)
        )
        return AtLeast(max(low, 0.0) if math.isfinite(low) else 0.0, needs)

    def coverage(self, node: str) -> AtLeast:
        return self.of(self.spec.coverage, row=self.prepared.rows("sprinklers")[node])

    def criteria(self, case: Case) -> Criteria:
        """What the load case makes of one scenario."""
        spec = self.spec
        density, pressure = (self.of(expr, case) if expr else None for expr in (spec.density, spec.hose_pressure))
        allowance, inside = self.of(spec.hose_allowance, case), self.of(spec.inside_hose, case)
        return Criteria(density, pressure, allowance, inside, self.coverage if spec.coverage else None)

    def blocked(self, needs: Iterable[Need]) -> Case:
        return placeholder(self.prepared, self.spec.id, needs, self.spec.pack)
