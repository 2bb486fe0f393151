"""Evaluates a pack's expressions over all the rows of a list at once."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case
from firecheck.engine.evaluation.lookup import lookup
from firecheck.engine.facts import stand_ins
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
    """Works out the column of each expression once for each load case, and keeps it."""

    def __init__(self, facts: Facts, cases: Sequence[Case]) -> None:
        """`cases` are the scenarios that aggregates run over."""
        self.facts = facts
        self.cases = cases
        self._columns: dict[tuple[Expr, Case | None], Column] = {}
        self._facts: dict[tuple[Expr, Case | None], FactColumn] = {}
        self._gathered: dict[tuple[Expr, Case | None], Gathered] = {}

    def column(self, expr: Expr, case: Case | None) -> Column:
        key = expr, case if expr.per_case else None
        if key not in self._columns:
            values = self._evaluate(expr, case) if self.facts.size(expr.scope) else column(*unknown(expr.type.kind))
            self._columns[key] = exact_or_unknown(values) if expr.type.kind == "text" else values
        return self._columns[key]

    def at_rows(self, expr: Expr, case: Case | None, rows: Indices) -> Column:
        """The column at some rows. Where few of a long list flow in a case, only those are worked out."""
        size = self.facts.size(expr.scope)
        few_of_many = size > LONG_LIST and len(rows) * 20 < size
        if few_of_many and expr.per_case:
            if expr.op == "hop" and (expr.scope, expr.ref) in POINTERS:
                return self._stepped(expr, case, self.facts.step_rows(expr.scope, expr.ref)[rows])
            if (expr, case) not in self._columns and expr.op not in ("fact", "hop", "over"):
                values = self._combine(expr, [self.at_rows(arg, case, rows) for arg in expr.args])
                return exact_or_unknown(values) if expr.type.kind == "text" else values
        return self.column(expr, case).take(rows)

    def at_row(self, expr: Expr, case: Case | None, row: int) -> tuple[float, float]:
        values = self._columns.get((expr, case if expr.per_case else None))
        if values is None:
            return self.at_rows(expr, case, np.array([row])).at(0)
        return values.at(row)

    def _combine(self, expr: Expr, operands: list[Column]) -> Column:
        if expr.op in ("hop", "named", "as"):
            return operands[0]
        if expr.op == "lookup":
            return lookup(expr.ref, operands, self.facts.lexicon)
        return apply(expr.op, operands)

    def fact(self, expr: Expr, case: Case | None) -> FactColumn:
        if (expr.scope, expr.ref) in stand_ins.FACTS and self.facts.prepared.needs_no_scenarios:
            if (expr, None) not in self._facts:
                self._facts[expr, None] = stand_ins.FACTS[expr.scope, expr.ref](self.facts.prepared, self.cases)
            return self._facts[expr, None]
        if not expr.args:
            return self.facts.column(expr.scope, expr.ref, case)
        key = expr, case if expr.per_case else None
        if key not in self._facts:
            self._facts[key] = self.facts.function(expr.scope, expr.ref, self.column(expr.args[0], case))
        return self._facts[key]

    def gather(self, expr: Expr, case: Case | None) -> Gathered:
        key = expr, case if expr.per_case else None
        if key not in self._gathered:
            _, name = expr.ref
            if name == "scenarios":
                members = self._cases_as_members()
                value, where = (self._over_cases(arg) for arg in expr.args)
            else:
                members = self.facts.members(expr.scope, name, case)
                value, where = (self.at_rows(arg, case, members.member) for arg in expr.args)
            counts = Column(where.low * members.certain, where.high)
            self._gathered[key] = Gathered(members, value, counts)
        return self._gathered[key]

    def _cases_as_members(self) -> Members:
        certain = np.array([not case.is_placeholder for case in self.cases], bool)
        every_case = listed([range(len(self.cases))])
        return replace(every_case, certain=certain, needs=lambda pair: self.cases[pair].blocked_by)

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
                always = first.low.all()
                never = not first.high.any()
                if expr.op == "if" and always:
                    return self.column(expr.args[1], case)
                if expr.op == "if" and never:
                    return self.column(expr.args[2], case)
                if (expr.op == "or" and always) or (expr.op == "and" and never):
                    return first
        return self._combine(expr, [self.column(arg, case) for arg in expr.args])

    def _stepped(self, hop: Expr, case: Case | None, rows: Indices) -> Column:
        """The values at the rows that a dot leads to. Where it leads to none, they are unknown."""
        low, high = self.column(hop.args[0], case).take(np.maximum(rows, 0))
        least, most = unknown(hop.type.kind)
        return Column(np.where(rows < 0, least, low), np.where(rows < 0, most, high))

    def _aggregate(self, expr: Expr, case: Case | None) -> Column:
        function, name = expr.ref
        gathered = self.gather(expr, case)
        has_placeholder = name in ("scenarios", "floors") and not gathered.members.certain.all()
        repeated = self.facts.prepared.is_absent(name) or has_placeholder
        size = self.facts.size(expr.scope)
        return aggregate(function, size, gathered.members.owner, gathered.value, gathered.counts, repeated)
