"""Evaluates a pack's expressions over all the rows of a list at once."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case
from firecheck.engine.evaluation.lookup import lookup
from firecheck.engine.facts.base import FactColumn, Members, listed
from firecheck.engine.facts.columns import Column, aggregate, apply, column, exact_or_unknown, unknown
from firecheck.engine.facts.provider import Facts
from firecheck.models.project.project import POINTERS
from firecheck.rules.pack import Expr

LONG_LIST = 200
"""Rows. Past this many, what is not needed of a list is not worked out, kept or reported."""


@dataclass(frozen=True)
class Gathered:
    """An aggregate's members, each with its value and a flag for whether it counts."""

    members: Members
    value: Column
    counts: Column


class Evaluator:
    def __init__(self, facts: Facts, cases: Sequence[Case]) -> None:
        """`cases` are the scenarios that aggregates run over."""
        self.facts, self.cases = facts, cases
        self._columns: dict[tuple[Expr, Case | None], Column] = {}
        self._facts: dict[tuple[Expr, Case | None], FactColumn] = {}
        self._gathered: dict[tuple[Expr, Case | None], Gathered] = {}

    def column(self, expr: Expr, case: Case | None) -> Column:
        key = expr, case if expr.per_case else None
        if key not in self._columns:
            found = self._evaluate(expr, case) if self.facts.size(expr.scope) else column(*unknown(expr.type.kind))
            self._columns[key] = exact_or_unknown(found) if expr.type.kind == "text" else found
        return self._columns[key]

    def at_rows(self, expr: Expr, case: Case | None, rows: Indices) -> Column:
        """The column at some rows. Where few of a long list flow in a case, only those are worked out."""
        few = len(rows) * 20 < self.facts.size(expr.scope) > LONG_LIST
        if few and expr.per_case and expr.op == "hop" and (expr.scope, expr.ref) in POINTERS:
            return self._stepped(expr, case, self.facts.step_rows(expr.scope, expr.ref)[rows])
        if few and expr.per_case and (expr, case) not in self._columns and expr.op not in ("fact", "hop", "over"):
            operands = [self.at_rows(arg, case, rows) for arg in expr.args]
            found = self._combine(expr, operands)
            return exact_or_unknown(found) if expr.type.kind == "text" else found
        return self.column(expr, case).take(rows)

    def at_row(self, expr: Expr, case: Case | None, row: int) -> tuple[float, float]:
        found = self._columns.get((expr, case if expr.per_case else None))
        return found.at(row) if found else self.at_rows(expr, case, np.array([row])).at(0)

    def _combine(self, expr: Expr, operands: list[Column]) -> Column:
        if expr.op in ("hop", "named", "as"):
            return operands[0]
        return lookup(expr.ref, operands, self.facts.lexicon) if expr.op == "lookup" else apply(expr.op, operands)

    def fact(self, expr: Expr, case: Case | None) -> FactColumn:
        if not expr.args:
            return self.facts.column(expr.scope, expr.ref, case)
        key = expr, case if expr.per_case else None
        if key not in self._facts:
            self._facts[key] = self.facts.function(expr.scope, expr.ref, self.column(expr.args[0], case))
        return self._facts[key]

    def gather(self, expr: Expr, case: Case | None) -> Gathered:
        key = expr, case if expr.per_case else None
        if key not in self._gathered:
            name = expr.ref[1]
            if name == "scenarios":
                members = self._cases_as_members()
                value, where = (self._over_cases(arg) for arg in expr.args)
            else:
                members = self.facts.members(expr.scope, name, case)
                value, where = (self.at_rows(arg, case, members.member) for arg in expr.args)
            self._gathered[key] = Gathered(members, value, Column(where.low * members.certain, where.high))
        return self._gathered[key]

    def _cases_as_members(self) -> Members:
        certain = np.array([not case.is_placeholder for case in self.cases], bool)
        return replace(listed([range(len(self.cases))]), certain=certain, needs=lambda i: self.cases[i].blocked_by)

    def _over_cases(self, expr: Expr) -> Column:
        bounds = np.array([self.column(expr, case).at(0) for case in self.cases]).reshape(-1, 2)
        return Column(bounds[:, 0], bounds[:, 1])

    def _evaluate(self, expr: Expr, case: Case | None) -> Column:
        match expr.op:
            case "constant":
                return column(self.facts.lexicon.code(expr.ref))
            case "fact":
                return self.fact(expr, case).values
            case "hop" if (expr.scope, expr.ref) in POINTERS:
                return self._stepped(expr, case, self.facts.step_rows(expr.scope, expr.ref))
            case "over":
                return self._aggregate(expr, case)
            case "and" | "or" | "if":  # most of a pack is about what a given project does not have
                first = self.column(expr.args[0], case)
                always, never = first.low.all(), not first.high.any()
                if expr.op == "if" and (always or never):
                    return self.column(expr.args[1 if always else 2], case)
                if expr.op != "if" and (always if expr.op == "or" else never):
                    return first
        return self._combine(expr, [self.column(arg, case) for arg in expr.args])

    def _stepped(self, hop: Expr, case: Case | None, rows: Indices) -> Column:
        ends = zip(self.column(hop.args[0], case).take(np.maximum(rows, 0)), unknown(hop.type.kind), strict=True)
        return Column(*(np.where(rows < 0, widest, end) for end, widest in ends))

    def _aggregate(self, expr: Expr, case: Case | None) -> Column:
        (function, name), found = expr.ref, self.gather(expr, case)
        repeated = self.facts.prepared.is_absent(name) or (
            name in ("scenarios", "floors") and not found.members.certain.all()
        )
        size = self.facts.size(expr.scope)
        return aggregate(function, size, found.members.owner, found.value, found.counts, repeated)
