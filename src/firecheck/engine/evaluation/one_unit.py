"""A limit as its code prints it in one unit.

Where a code prints a figure in two systems of units, a pack takes the kinder, as in `min(200 psi, 14 kg/cm2)`. That is
right for a verdict. But a condition of approval asks for 200 psi, and not for 199.1.
"""

import math

from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import Evaluator
from firecheck.engine.facts.columns import Column
from firecheck.rules.pack import Expr

_SAME_FIGURE = 0.03
"""The share by which two printings of one figure may differ."""


class InOneUnit(Evaluator):
    """Of the printings of one figure, it takes that which is in `unit`, if there is one."""

    def __init__(self, actual: Evaluator, unit: str) -> None:
        super().__init__(actual.facts, actual.cases)
        self._unit = unit

    def column(self, expr: Expr, case: Case | None) -> Column:
        if _is_one_figure(expr):
            for printing in expr.args:
                if printing.text.split()[-1] == self._unit:
                    return super().column(printing, case)
        return super().column(expr, case)


def _is_one_figure(expr: Expr) -> bool:
    if expr.op not in ("min", "max") or any(arg.op != "constant" for arg in expr.args):
        return False
    return all(math.isclose(arg.ref, expr.args[0].ref, rel_tol=_SAME_FIGURE) for arg in expr.args)
