"""Looks past what a rule lacks now, to all that it may ask for, and tells which answers would spare each key.

Nothing here bears on a verdict. A key that it misses costs one more round of questions.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import LONG_LIST, Evaluator
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.facts.base import FactColumn
from firecheck.engine.facts.columns import Column
from firecheck.engine.facts.stated import implied_by
from firecheck.models.project.keys import answers_to, inherits
from firecheck.models.project.project import SECTIONS
from firecheck.models.results.foreseen import Answer, Foreseen, key_of
from firecheck.models.results.solution import Need
from firecheck.rules.pack import Expr, Rule
from firecheck.rules.vocabulary import facts_of

_OFTEN_WORKED_OUT = ("scenarios", "nodes", "pipes", "sprinklers")
"""What these lack, a search or a measurement often gives once the first questions are answered."""


class _Asker(Explainer):
    """Of a list that is not written, it also asks for the keys that its rows would need."""

    def _direct_needs(self, expr: Expr, case: Case | None, row: int, explained: bool) -> Iterator[Need]:
        yield from super()._direct_needs(expr, case, row, explained)
        if expr.op == "fact" and self.facts.prepared.is_absent(expr.scope) and not facts_of(expr.scope)[expr.ref].label:
            yield Need(expr.scope, expr.ref)


class _Supposing(Evaluator):
    """Evaluates as if some keys had these answers wherever they are unknown. Nothing is solved or measured again."""

    def __init__(self, actual: Evaluator, answers: Mapping[Need, Answer | float], names_read: "_NamesRead") -> None:
        super().__init__(actual.facts, actual.cases)
        self._actual = actual
        self._answers = answers
        self._names = {key.key for key in answers}
        self._names_read = names_read

    def reads_an_answer(self, expr: Expr) -> bool:
        return not self._names.isdisjoint(self._names_read[expr])

    def column(self, expr: Expr, case: Case | None) -> Column:
        return super().column(expr, case) if self.reads_an_answer(expr) else self._actual.column(expr, case)

    def fact(self, expr: Expr, case: Case | None) -> FactColumn:
        actual = self._actual.fact(expr, case)
        for key, answer in self._answers.items():
            if expr.ref == key.key and (expr.scope == key.section or inherits(expr.scope, expr.ref)):
                low, high = actual.values
                supposed = np.where(low == high, low, self.facts.lexicon.code(answer))
                return replace(actual, values=Column(supposed, supposed))
        return actual


class _SupposingAsker(_Asker):
    """What reads none of the supposed answers lacks just what it did."""

    def __init__(self, supposing: _Supposing, actual: _Asker) -> None:
        super().__init__(supposing)
        self._supposing = supposing
        self._actual = actual

    def needs(self, expr: Expr, case: Case | None, row: int) -> tuple[Need, ...]:
        if self._supposing.reads_an_answer(expr):
            return super().needs(expr, case, row)
        return self._actual.needs(expr, case, row)


class _NamesRead(dict[Expr, frozenset[str]]):
    """The names of the facts that each expression reads, directly or not."""

    def __missing__(self, expr: Expr) -> frozenset[str]:
        names = {expr.ref} if expr.op == "fact" else set()
        for arg in expr.args:
            names |= self[arg]
        self[expr] = frozenset(names)
        return self[expr]


class Foresight:
    """It keeps what it works out, which serves all the rules of one evaluator."""

    def __init__(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator
        self._asker = _Asker(evaluator)
        self._names_read = _NamesRead()
        self._supposing: dict[tuple[Need, Answer], _Asker] = {}

    def foreseen(
        self, rule: Rule, cases: Sequence[Case | None], row: int, lacking_now: Sequence[Need]
    ) -> tuple[Foreseen, ...]:
        """`cases` are those in which the row is undecided."""
        needs = self._worth_asking(_all_needs(self._asker, rule, cases, row), lacking_now)
        keys = list(dict.fromkeys(map(key_of, needs)))
        only_if: dict[Need, dict[Need, frozenset[Answer]]] = {key: {} for key in keys}
        for gate in keys:
            answers = self._answers_to(gate)
            if not answers or len(keys) == 1 or gate not in only_if:
                continue
            still_needed = {answer: self._keys_needed_after(gate, answer, rule, cases, row) for answer in answers}
            for key in [key for key in only_if if key != gate]:
                keeping = frozenset(answer for answer in answers if key in still_needed[answer])
                if not keeping:  # whatever the answer, this rule will not need it
                    del only_if[key]
                elif len(keeping) < len(answers):
                    only_if[key][gate] = keeping
        kept = [need for need in needs if key_of(need) in only_if]
        return tuple(Foreseen(need, only_if[key_of(need)], is_ahead=need not in lacking_now) for need in kept)

    def _worth_asking(self, needs: Sequence[Need], lacking_now: Sequence[Need]) -> Sequence[Need]:
        prepared = self._evaluator.facts.prepared
        floor_count = [need for need in prepared.floor_needs if need in lacking_now]
        if floor_count and prepared.reconciled.survey:
            return floor_count  # once the drawn floors are known to be all, they give the rest
        return [need for need in needs if need in lacking_now or _can_be_asked_ahead(need)] or lacking_now

    def _answers_to(self, key: Need) -> tuple[Answer, ...]:
        """None for a key that is asked as a column of its whole list."""
        if key.reason != "absent" or key.key is None or key.section not in SECTIONS:
            return ()
        return () if self._evaluator.facts.prepared.is_absent(key.section) else answers_to(key.section, key.key)

    def _keys_needed_after(
        self, gate: Need, answer: Answer, rule: Rule, cases: Sequence[Case | None], row: int
    ) -> set[Need]:
        implied = implied_by(gate, answer)
        if (gate, answer) not in self._supposing:
            supposing = _Supposing(self._evaluator, {gate: answer, **implied}, self._names_read)
            self._supposing[gate, answer] = _SupposingAsker(supposing, self._asker)
        needs = _all_needs(self._supposing[gate, answer], rule, cases, row)
        return set(map(key_of, needs)) - implied.keys()


def _can_be_asked_ahead(need: Need) -> bool:
    """That a table has no row for a value, for instance, is no question until the rule is known to apply."""
    return need.reason == "absent" and need.section not in _OFTEN_WORKED_OUT


def _all_needs(asker: _Asker, rule: Rule, cases: Sequence[Case | None], row: int) -> list[Need]:
    """Those of the rule's test too, while it is not known whether the rule applies."""
    needs: list[Need] = []
    for case in cases:
        if rule.when and asker.bounds(rule.when, case, row)[1] == 0:
            continue
        for expr in rule.expressions:
            needs += asker.needs(expr, case, row)
        if needs and case and case.solved is None:
            needs += _needs_of_load_cases(asker, rule)
    return list(dict.fromkeys(needs))


def _needs_of_load_cases(asker: _Asker, rule: Rule) -> Iterator[Need]:
    """A case that cannot be built yet names only what stops it, and not what will size it."""
    for load_case in rule.load_cases:
        for expr in load_case.parts.values():
            rows = asker.facts.size(expr.scope)
            if expr.per_case or rows > LONG_LIST:
                continue
            for row in range(rows):
                yield from asker.needs(expr, None, row)
