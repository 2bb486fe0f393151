"""Reads the expressions of a load case as figures that are exact, or else lower bounds."""

import math
from collections.abc import Iterable

from firecheck.engine.case import AtLeast, Case, Criteria, placeholder
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.models.results.solution import Need
from firecheck.rules.pack import Expr, LoadCase


class LoadCaseFigures:
    """The figures that one of a pack's load cases asks for, worked out for a project."""

    def __init__(self, spec: LoadCase, explainer: Explainer) -> None:
        """`explainer` works on the designer's own scenarios, or on the areas that stand in for them."""
        self.spec = spec
        self.explainer = explainer
        self.prepared = explainer.facts.prepared

    def of(self, expr: Expr | None, case: Case | None = None, row: int = 0, otherwise: float = 0.0) -> AtLeast:
        """`otherwise` serves where the pack gives no expression."""
        if expr is None:
            return AtLeast(otherwise)
        low, high = self.explainer.bounds(expr, case, row)
        needs: tuple[Need, ...] = ()
        if low != high:
            needs = self.explainer.needs(expr, case, row) or (Need(self.spec.id, reason="undefined"),)
        return AtLeast(max(low, 0.0) if math.isfinite(low) else 0.0, needs)

    def coverage(self, node: str) -> AtLeast:
        row = self.prepared.rows("sprinklers")[node]
        if self.spec.coverage:
            return self.of(self.spec.coverage, row=row)
        coverages = self.explainer.facts.column("sprinklers", "coverage")
        least, most = coverages.values.at(row)
        return AtLeast(least) if least == most else AtLeast(0.0, tuple(coverages.needs(row)))

    def criteria(self, case: Case) -> Criteria:
        """What the load case makes of one scenario."""
        spec = self.spec
        return Criteria(
            density=self.of(spec.density, case) if spec.density else None,
            hose_pressure=self.of(spec.hose_pressure, case) if spec.hose_pressure else None,
            hose_allowance=self.of(spec.hose_allowance, case),
            inside_hose=self.of(spec.inside_hose, case),
            coverage=self.coverage,
        )

    def blocked(self, needs: Iterable[Need]) -> Case:
        return placeholder(self.prepared, self.spec.id, needs, self.spec.pack)
