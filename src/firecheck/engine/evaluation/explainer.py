"""Traces one row of an expression back to its inputs, and to the inputs that it lacks."""

import math
from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np

from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import LONG_LIST, Evaluator
from firecheck.engine.facts.members import step_needs
from firecheck.models.project.project import POINTERS
from firecheck.models.results.review import Amount, Citation, Input, Patch, Value
from firecheck.models.results.solution import Need
from firecheck.rules.pack import Definition, Expr
from firecheck.rules.vocabulary import facts_of

MAX_MEMBERS_SHOWN = 12
_SYMBOLS = {"+": " + ", "-": " − ", "*": " × ", "/": " / "}

Part = tuple[Expr, Case | None, int]


def _distinct(inputs: Iterable[Input]) -> tuple[Input, ...]:
    return tuple({(each.name, each.value): each for each in inputs}.values())


class Explainer:
    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator, self.facts = evaluator, evaluator.facts
        self._inputs: dict[Part, tuple[Input, ...]] = {}
        self._needs: dict[Part, tuple[Need, ...]] = {}
        self._is_short = cache(lambda scope: self.facts.size(scope) <= LONG_LIST)

    def bounds(self, expr: Expr, case: Case | None, row: int) -> tuple[float, float]:
        return self.evaluator.at_row(expr, case, row)

    def value(self, expr: Expr, case: Case | None, row: int) -> Value:
        low, high = self.bounds(expr, case, row)
        if expr.type.is_number:
            widest = facts_of(expr.scope)[expr.ref].bounds if expr.op == "fact" else None
            return (
                None
                if (low, high) in ((-math.inf, math.inf), (0, math.inf), widest)
                else Amount(low, high, expr.type.kind)
            )
        if low != high:
            return None
        return bool(low) if expr.type.kind == "flag" else self.facts.lexicon.text(low)

    def inputs(self, exprs: Iterable[Expr], case: Case | None, row: int) -> tuple[Input, ...]:
        """The known values that decided these."""
        found: list[Input] = []
        seen: set[Part] = set()
        for expr in exprs:
            self._collect(expr, case, row, found, seen)
        return _distinct(found)

    def _collect(self, expr: Expr, case: Case | None, row: int, found: list[Input], seen: set[Part]) -> None:
        key = expr, case if expr.per_case else None, row
        if expr.op == "constant" or key in seen:
            return
        seen.add(key)
        if key in self._inputs:
            found += self._inputs[key]
            return
        # What is found for a zone or the building serves many rows. What is found for one of a long list does not.
        kept = self._is_short(expr.scope) or expr.op == "over"
        mine, met = ([], set()) if kept else (found, seen)
        if own := self._own_input(expr, case, row):
            mine.append(own)
        parts = self._parts(expr, case, row)
        for part in parts[: 2 * MAX_MEMBERS_SHOWN] if expr.op == "over" else parts:
            self._collect(*part, mine, met)
        if kept:
            self._inputs[key] = _distinct(mine)
            found += self._inputs[key]

    def needs(self, expr: Expr, case: Case | None, row: int) -> tuple[Need, ...]:
        """What would settle this value."""
        low, high = self.bounds(expr, case, row)
        if low == high:
            return ()
        key = expr, case if expr.per_case else None, row
        if key not in self._needs:
            inner = [found for part in self._parts(expr, case, row) for found in self.needs(*part)]
            self._needs[key] = tuple(dict.fromkeys([*inner, *self._own_needs(expr, case, row, bool(inner))]))
        return self._needs[key]

    def citation(self, definition: Definition, case: Case | None, row: int) -> Citation:
        """For a classification, the item that placed this row in its class."""
        value = self.value(definition.body, case, row)
        for branch in definition.branches:
            if branch.when and branch.value == value and self.bounds(branch.when, case, row)[0] == 1:
                return branch.citation
        return definition.citation

    def region(self, expr: Expr, case: Case | None, row: int, limit: float) -> tuple[Patch, ...]:
        """The floor on which a measured value passes a limit."""
        while inner := self._stands_for(expr, case, row):
            expr, case, row = inner
        return self.evaluator.fact(expr, case).region(row, limit) if expr.op == "fact" else ()

    def working(self, expr: Expr, case: Case | None, row: int, depth: int = 0) -> list[str | Amount]:
        """A formula with its numbers put in."""
        if expr.op == "constant":
            return [expr.text]
        if depth < 6 and (expr.op in _SYMBOLS or expr.op in ("min", "max", "abs", "ceil", "floor", "sqrt")):
            if expr.op in ("min", "max") and len({self.bounds(arg, case, row) for arg in expr.args}) == 1:
                return self.working(expr.args[0], case, row, depth + 1)
            terms: list[str | Amount] = []
            for arg in expr.args:
                terms += [_SYMBOLS.get(expr.op, "; "), *self._term(expr, arg, case, row, depth)]
            return terms[1:] if expr.op in _SYMBOLS else [f"{expr.op}(", *terms[1:], ")"]
        if depth < 6 and (inner := self._stands_for(expr, case, row)):
            return self.working(*inner, depth)
        value = self.value(expr, case, row)
        return [value if isinstance(value, Amount) else "?"]

    def _term(self, parent: Expr, expr: Expr, case: Case | None, row: int, depth: int) -> list[str | Amount]:
        terms = self.working(expr, case, row, depth + 1)
        while inner := self._stands_for(expr, case, row):
            expr, case, row = inner
        flat = (parent.op == "+") or (parent.op == "*" and expr.op == "*") or parent.op not in _SYMBOLS
        return ["(", *terms, ")"] if expr.op in _SYMBOLS and len(terms) > 1 and not flat else terms

    def _stands_for(self, expr: Expr, case: Case | None, row: int) -> Part | None:
        """The one expression that this one merely passes on."""
        if expr.op in ("named", "hop", "as", "if") and (parts := self._parts(expr, case, row)):
            return parts[-1] if len(parts) == (2 if expr.op == "if" else 1) else None
        return None

    def _parts(self, expr: Expr, case: Case | None, row: int) -> list[Part]:
        """The operands that bear on this row's value."""
        args = expr.args
        if expr.op == "hop":
            target = self._target(expr, row)
            return [(args[0], case, target)] if target >= 0 else []
        if expr.op == "fact" and args and args[0].scope != expr.scope:
            each = self.evaluator.column(args[0], case)
            return [(args[0], case, other) for other in np.flatnonzero(each.low < each.high).tolist()]
        if expr.op == "over":
            return [part for _, parts in self._members(expr, case, row) for part in parts]
        if expr.op == "if":
            low, high = self.bounds(args[0], case, row)
            args = args if low != high else (args[0], args[1 if low else 2])
        elif expr.op in ("and", "or"):
            deciding = (float(expr.op == "or"),) * 2
            args = tuple(arg for arg in args if self.bounds(arg, case, row) == deciding) or args
        return [(arg, case, row) for arg in args]

    def _target(self, hop: Expr, row: int) -> int:
        return int(self.facts.step_rows(hop.scope, hop.ref)[row]) if (hop.scope, hop.ref) in POINTERS else 0

    def _members(self, expr: Expr, case: Case | None, row: int) -> Iterator[tuple[int, list[Part]]]:
        """The pairs of an aggregate that bear on it: for an extreme, those that are or may be it."""
        (function, name), found = expr.ref, self.evaluator.gather(expr, case)
        low, high = self.bounds(expr, case, row)
        bears = (found.members.owner == row) & (found.counts.high == 1)
        if function in ("max", "any"):
            bears &= found.value.high >= low
        elif function in ("min", "all"):
            bears &= found.value.low <= high
        pairs = np.flatnonzero(bears).tolist()
        for pair in pairs[:1] if low == high and function in ("min", "max") else pairs:
            member = int(found.members.member[pair])
            where = (self.evaluator.cases[member], 0) if name == "scenarios" else (case, member)
            yield pair, [(arg, *where) for arg in expr.args]

    def _own_input(self, expr: Expr, case: Case | None, row: int) -> Input | None:
        if expr.op not in ("fact", "lookup", "named", "over") or (value := self.value(expr, case, row)) is None:
            return None
        if expr.op == "lookup":
            return Input(expr.ref.id, value, expr.ref.citation)
        if expr.op == "named":
            definition: Definition = expr.ref
            source = self.citation(definition, case, row)
            label = definition.labels.get(value) if isinstance(value, str) else None
            cited = source.clause or definition.branches
            return Input(definition.name, value, source if cited else "computed", definition.title, label)
        element = self.facts.name(expr.scope, row, case)
        owner = expr.scope if element is None else f"{expr.scope}[{element}]"
        if expr.op == "over":
            whole = expr.scope == "building" and expr.ref[1] in self.facts.prepared.project.origin.lines
            place = self.facts.prepared.project.place(expr.ref[1])
            return Input(
                expr.text if element is None else f"{owner}.{expr.text}", value, place if whole else "computed"
            )
        fact, label = self.evaluator.fact(expr, case), facts_of(expr.scope)[expr.ref].label
        return Input(f"{fact.owner(row) or owner}.{expr.text}", value, fact.source(row), label)

    def _own_needs(self, expr: Expr, case: Case | None, row: int, explained: bool) -> Iterator[Need]:
        if expr.op == "fact":
            yield from self.evaluator.fact(expr, case).needs(row)
        elif expr.op == "hop" and self._target(expr, row) < 0:
            yield from step_needs(self.facts.prepared, expr.scope, expr.ref, row)
        elif expr.op == "lookup" and not explained:
            yield Need(
                expr.ref.id, ", ".join(arg.text for arg in expr.args), reason="no-row", options=expr.ref.keys[0].options
            )
        elif expr.op == "over":
            members, pairs = (
                self.evaluator.gather(expr, case).members,
                [pair for pair, _ in self._members(expr, case, row)],
            )
            for pair in pairs:
                yield from () if members.certain[pair] else members.needs(pair)
            if not pairs:
                yield Need(expr.ref[1], reason="none-match")
