"""Traces one row of an expression back to its inputs, and to the inputs that it lacks."""

import math
from collections.abc import Iterable, Iterator
from functools import cache

import numpy as np

from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import LONG_LIST, Evaluator
from firecheck.engine.facts.members import step_needs
from firecheck.models.phrase import Phrase
from firecheck.models.project.project import POINTERS
from firecheck.models.results.review import Amount, Citation, Input, Patch, Value
from firecheck.models.results.solution import Need
from firecheck.rules.in_words import FUNCTIONS, ExpressionWording, traced_in_spanish
from firecheck.rules.pack import Definition, Expr
from firecheck.rules.vocabulary import facts_of

MAX_MEMBERS_SHOWN = 12
_SYMBOLS = {"+": " + ", "-": " − ", "*": " × ", "/": " / "}
_MAX_WORKING_DEPTH = 6

Part = tuple[Expr, Case | None, int]
"""An expression in one case, at one row."""


def _distinct(inputs: Iterable[Input]) -> tuple[Input, ...]:
    return tuple({(traced.name, traced.value): traced for traced in inputs}.values())


class Explainer:
    """Tells of any one value what it rests on, what it lacks and how it is worked out."""

    def __init__(self, evaluator: Evaluator) -> None:
        self.evaluator = evaluator
        self.facts = evaluator.facts
        self._inputs: dict[Part, tuple[Input, ...]] = {}
        self._needs: dict[Part, tuple[Need, ...]] = {}
        self._is_short = cache(lambda scope: self.facts.size(scope) <= LONG_LIST)

    def bounds(self, expr: Expr, case: Case | None, row: int) -> tuple[float, float]:
        return self.evaluator.at_row(expr, case, row)

    def value(self, expr: Expr, case: Case | None, row: int) -> Value:
        low, high = self.bounds(expr, case, row)
        if expr.type.is_number:
            widest = facts_of(expr.scope)[expr.ref].bounds if expr.op == "fact" else None
            if (low, high) in ((-math.inf, math.inf), (0, math.inf), widest):
                return None
            return Amount(low, high, expr.type.kind)
        if low != high:
            return None
        return bool(low) if expr.type.kind == "flag" else self.facts.lexicon.text(low)

    def inputs(self, exprs: Iterable[Expr], case: Case | None, row: int) -> tuple[Input, ...]:
        """The known values that decided these."""
        inputs: list[Input] = []
        seen: set[Part] = set()
        for expr in exprs:
            self._collect(expr, case, row, inputs, seen)
        return _distinct(inputs)

    def _collect(self, expr: Expr, case: Case | None, row: int, inputs: list[Input], seen: set[Part]) -> None:
        """Adds the inputs of one part to `inputs`, unless it has been seen."""
        key = expr, case if expr.per_case else None, row
        if expr.op == "constant" or key in seen:
            return
        seen.add(key)
        if key in self._inputs:
            inputs += self._inputs[key]
            return
        # What is found for a zone or the building serves many rows. What is found for one of a long list does not.
        worth_keeping = self._is_short(expr.scope) or expr.op == "over"
        collected = inputs
        if worth_keeping:
            collected = []
            seen = set()
        if as_input := self._as_input(expr, case, row):
            collected.append(as_input)
        parts = self._parts(expr, case, row)
        if expr.op == "over":
            parts = parts[: 2 * MAX_MEMBERS_SHOWN]  # a member has two: its value, and whether it counts
        for part in parts:
            self._collect(*part, collected, seen)
        if worth_keeping:
            self._inputs[key] = _distinct(collected)
            inputs += self._inputs[key]

    def needs(self, expr: Expr, case: Case | None, row: int) -> tuple[Need, ...]:
        """What would settle this value."""
        low, high = self.bounds(expr, case, row)
        if low == high:
            return ()
        key = expr, case if expr.per_case else None, row
        if key not in self._needs:
            needs: list[Need] = []
            for part in self._parts(expr, case, row):
                needs += self.needs(*part)
            needs += self._direct_needs(expr, case, row, explained=bool(needs))
            self._needs[key] = tuple(dict.fromkeys(needs))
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
        if depth < _MAX_WORKING_DEPTH:
            if expr.op in _SYMBOLS or expr.op in FUNCTIONS:
                return self._formula(expr, case, row, depth)
            if inner := self._stands_for(expr, case, row):
                return self.working(*inner, depth)
        value = self.value(expr, case, row)
        return [value if isinstance(value, Amount) else "?"]

    def _formula(self, expr: Expr, case: Case | None, row: int, depth: int) -> list[str | Amount]:
        """The working of an operator or a function. The least or greatest of equal values is just the first."""
        if expr.op in ("min", "max") and len({self.bounds(arg, case, row) for arg in expr.args}) == 1:
            return self.working(expr.args[0], case, row, depth + 1)
        terms: list[str | Amount] = []
        for arg in expr.args:
            if terms:
                terms.append(_SYMBOLS.get(expr.op, "; "))
            terms += self._term(expr, arg, case, row, depth)
        return terms if expr.op in _SYMBOLS else [f"{expr.op}(", *terms, ")"]

    def _term(self, parent: Expr, expr: Expr, case: Case | None, row: int, depth: int) -> list[str | Amount]:
        """The working of one operand, in brackets where it needs them."""
        terms = self.working(expr, case, row, depth + 1)
        while inner := self._stands_for(expr, case, row):
            expr, case, row = inner
        is_compound = expr.op in _SYMBOLS and len(terms) > 1
        is_clear = parent.op == "+" or (parent.op == "*" and expr.op == "*") or parent.op not in _SYMBOLS
        return ["(", *terms, ")"] if is_compound and not is_clear else terms

    def _stands_for(self, expr: Expr, case: Case | None, row: int) -> Part | None:
        """The one expression that this one merely passes on."""
        if expr.op not in ("named", "hop", "as", "if"):
            return None
        parts = self._parts(expr, case, row)
        if expr.op == "if":
            parts = parts[1:]  # without its condition
        return parts[0] if len(parts) == 1 else None

    def _parts(self, expr: Expr, case: Case | None, row: int) -> list[Part]:
        """The operands that bear on this row's value."""
        args = expr.args
        if expr.op == "hop":
            target = self._target(expr, row)
            return [(args[0], case, target)] if target >= 0 else []
        if expr.op == "fact" and args and args[0].scope != expr.scope:
            argument = self.evaluator.column(args[0], case)
            return [(args[0], case, other) for other in np.flatnonzero(argument.low < argument.high).tolist()]
        if expr.op == "over":
            return self._member_parts(expr, case, row)
        if expr.op == "if":
            condition, then, otherwise = args
            low, high = self.bounds(condition, case, row)
            if low == high:
                args = (condition, then if low else otherwise)
        elif expr.op in ("and", "or"):
            deciding = (1.0, 1.0) if expr.op == "or" else (0.0, 0.0)
            args = tuple(arg for arg in args if self.bounds(arg, case, row) == deciding) or args
        return [(arg, case, row) for arg in args]

    def _target(self, hop: Expr, row: int) -> int:
        """The row that a dot leads to, or −1."""
        if (hop.scope, hop.ref) in POINTERS:
            return int(self.facts.step_rows(hop.scope, hop.ref)[row])
        return 0

    def _bearing_pairs(self, expr: Expr, case: Case | None, row: int) -> list[int]:
        """The pairs of an aggregate that bear on it: for an extreme, those that are or may be it."""
        function, _ = expr.ref
        gathered = self.evaluator.gather(expr, case)
        low, high = self.bounds(expr, case, row)
        bears = (gathered.members.owner == row) & (gathered.counts.high == 1)
        if function in ("max", "any"):
            bears &= gathered.value.high >= low
        elif function in ("min", "all"):
            bears &= gathered.value.low <= high
        pairs = np.flatnonzero(bears).tolist()
        return pairs[:1] if low == high and function in ("min", "max") else pairs

    def _member_parts(self, expr: Expr, case: Case | None, row: int) -> list[Part]:
        _, name = expr.ref
        members = self.evaluator.gather(expr, case).members
        parts: list[Part] = []
        for pair in self._bearing_pairs(expr, case, row):
            member = int(members.member[pair])
            if name == "scenarios":
                parts += [(arg, self.evaluator.cases[member], 0) for arg in expr.args]
            else:
                parts += [(arg, case, member) for arg in expr.args]
        return parts

    def _as_input(self, expr: Expr, case: Case | None, row: int) -> Input | None:
        """The expression itself as an input, if it has a name and its value is known."""
        if expr.op not in ("fact", "lookup", "named", "over"):
            return None
        value = self.value(expr, case, row)
        if value is None:
            return None
        if expr.op == "lookup":
            return Input(expr.ref.id, value, expr.ref.citation, Phrase(expr.ref.id, traced_in_spanish(expr)))
        if expr.op == "named":
            definition: Definition = expr.ref
            citation = self.citation(definition, case, row)
            label = definition.labels.get(value) if isinstance(value, str) else None
            is_cited = citation.clause or definition.branches
            return Input(definition.name, value, citation if is_cited else "computed", definition.title, label)
        element = self.facts.name(expr.scope, row, case)
        owner = expr.scope if element is None else f"{expr.scope}[{element}]"
        if expr.op == "over":
            _, list_name = expr.ref
            project = self.facts.prepared.project
            name = expr.text if element is None else f"{owner}.{expr.text}"
            in_words = Phrase(name, traced_in_spanish(expr))
            if expr.scope == "building" and list_name in project.origin.lines:
                return Input(name, value, project.place(list_name), in_words)
            return Input(name, value, "computed", in_words)
        fact = self.evaluator.fact(expr, case)
        title = facts_of(expr.scope)[expr.ref].label
        if title and expr.args:
            title = Phrase(title.en, traced_in_spanish(expr))
        return Input(f"{fact.owner(row) or owner}.{expr.text}", value, fact.source(row), title)

    def _direct_needs(self, expr: Expr, case: Case | None, row: int, explained: bool) -> Iterator[Need]:
        """What the expression itself lacks. `explained` says that its operands lack something."""
        if expr.op == "fact":
            yield from self.evaluator.fact(expr, case).needs(row)
        elif expr.op == "hop" and self._target(expr, row) < 0:
            yield from step_needs(self.facts.prepared, expr.scope, expr.ref, row)
        elif expr.op == "lookup" and not explained:
            table = expr.ref
            keys = ", ".join(arg.text for arg in expr.args)
            words = Phrase(keys, ExpressionWording("es").arguments(expr))
            yield Need(table.id, keys, reason="no-row", options=table.keys[0].options, words=words)
        elif expr.op == "over":
            _, list_name = expr.ref
            members = self.evaluator.gather(expr, case).members
            pairs = self._bearing_pairs(expr, case, row)
            for pair in pairs:
                if not members.certain[pair]:
                    yield from members.needs(pair)
            if not pairs:
                yield Need(list_name, reason="none-match")
