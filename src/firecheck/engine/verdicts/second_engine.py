"""A second opinion on every decided verdict, from the durable-rules engine.

Each comparison, connective and classification of a rule becomes a few forward-chaining rules. Facts, arithmetic,
tables and aggregates come from firecheck's own evaluator, so they are not checked here. What is unknown is never
asserted, which is how an engine with no third value can leave a verdict open.
"""

import json
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import Evaluator
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import SINGLE_SECTIONS
from firecheck.models.units import TOLERANCE
from firecheck.rules.compiler import make_expr
from firecheck.rules.pack import Expr, Rule

Hops = tuple[tuple[str, str], ...]
"""The steps from a rule's list to the one that an expression is about."""
Fact = dict[str, int]
"""The number of a `node`, with its `value` or with the `left` and `right` of a comparison."""
Condition = tuple[int, dict[str, Any]]
"""The number of a node, and the engine's test of that node's fact."""

_MOST_RULES = 100  # in one of the engine's rulesets: with some hundreds it hangs while building it
_SCALE = 10**15
_VERDICTS = ("fail", "pass", "review", "not_applicable")
_OPPOSITES = {"<": ">=", ">": "<=", "!=": "=="}
_ALWAYS = 0
"""The node that is true in every row."""
_TRUE = {"value": 1}
_FALSE = {"value": 0}
_KNOWN = {"$gte": {"value": 0}}
_SAME_AS_FIRST = {"value": {"m0": "value"}}


class _Input(NamedTuple):
    """A node that the evaluator gives: the value of one expression, or the two sides of a comparison."""

    node: int
    hops: Hops
    exprs: tuple[Expr, ...]


def engine() -> Any:
    try:
        import durable_rules_engine
    except ImportError:
        raise InputError([Invalid("no-durable").at(Place(""))]) from None
    return durable_rules_engine


def _sides(left: float, right: float) -> dict[str, int]:
    """As whole numbers, since the engine refuses 5e-05. An infinite side meets no infinite limit."""
    sizes = [abs(side) for side in (left, right) if math.isfinite(side)]
    largest = max([*sizes, 1e-3])

    def whole(side: float, *, infinity: int, minus_infinity: int) -> int:
        if math.isfinite(side):
            return round(side / largest * _SCALE)
        return (infinity if side > 0 else minus_infinity) * _SCALE

    return {"left": whole(left, infinity=3, minus_infinity=-2), "right": whole(right, infinity=2, minus_infinity=-3)}


def _worst_ends(comparison: int) -> int:
    """The node that holds a comparison's sides at the least favourable ends of their bounds."""
    return -2 * comparison


def _best_ends(comparison: int) -> int:
    """The node that holds them at the most favourable ends."""
    return -2 * comparison - 1


class Ruleset:
    """The verdict of one rule, or the value of one classification, as the fact numbered `goal`."""

    def __init__(self, evaluator: Evaluator, source: Rule | Expr) -> None:
        self._evaluator = evaluator
        self._parts: list[dict[str, Any]] = []  # each becomes one of the engine's rulesets
        self._parts_reading: dict[int, set[int]] = defaultdict(set)
        self._conclusions: list[tuple[int, int | None]] = []  # the node and value that each rule sets
        self._nodes: dict[tuple[Expr, Hops], int] = {}
        self._inputs: list[_Input] = []
        self._node_count = 0
        self._goal = self._verdict(source) if isinstance(source, Rule) else self._node(source, ())

    def _new_node(self) -> int:
        self._node_count += 1
        return self._node_count

    def _add_rule(self, node: int, value: int | None, *conditions: Condition) -> None:
        """When all hold, `node` has the value; None passes on that of the last one matched."""
        patterns = [{f"m{i}": {"$and": [{"node": tested}, test]}} for i, (tested, test) in enumerate(conditions)]
        if node != _ALWAYS and len(self._conclusions) % _MOST_RULES == 0:
            self._parts.append({})
            # The engine crashes on deleting a session in which nothing has fired.
            self._add_rule(_ALWAYS, 1, (_ALWAYS, _TRUE))
        for tested, _ in conditions:
            self._parts_reading[tested].add(len(self._parts) - 1)
        self._parts[-1][f"r{len(self._conclusions)}"] = {"all": patterns, "dist": 0}
        self._conclusions.append((node, value))

    def _connect(self, op: str, operands: Sequence[int]) -> int:
        node = self._new_node()
        if op == "not":
            self._add_rule(node, 0, (operands[0], _TRUE))
            self._add_rule(node, 1, (operands[0], _FALSE))
        elif len(operands) > 2:
            return self._connect(op, [operands[0], self._connect(op, operands[1:])])
        else:
            deciding = 1 if op == "or" else 0
            for operand in operands:
                self._add_rule(node, deciding, (operand, {"value": deciding}))
            none_decides = [(operand, {"value": 1 - deciding}) for operand in operands]
            self._add_rule(node, 1 - deciding, *none_decides)
        return node

    def _at_most(self, left: Expr, right: Expr, hops: Hops) -> int:
        node = self._new_node()
        right_with_slack = {"$add": {"$l": {"$m": "right"}, "$r": round(TOLERANCE * _SCALE)}}
        self._inputs.append(_Input(node, hops, (left, right)))
        self._add_rule(node, 1, (_worst_ends(node), {"$lte": {"left": right_with_slack}}))
        self._add_rule(node, 0, (_best_ends(node), {"$gt": {"left": right_with_slack}}))
        return node

    def _compare_numbers(self, expr: Expr, hops: Hops) -> int:
        """Two numbers are equal where each is at most the other."""
        left, right = expr.args
        comparisons: list[int] = []
        if expr.op in ("<=", "=="):
            comparisons.append(self._at_most(left, right, hops))
        if expr.op in (">=", "=="):
            comparisons.append(self._at_most(right, left, hops))
        return self._connect("and", comparisons)

    def _node(self, expr: Expr, hops: Hops) -> int:
        if (expr, hops) not in self._nodes:
            self._nodes[expr, hops] = self._compile(expr, hops)
        return self._nodes[expr, hops]

    def _compile(self, expr: Expr, hops: Hops) -> int:
        op, args = expr.op, expr.args
        if op == "named":
            return self._node(args[0], hops)
        if op == "hop":
            return self._node(args[0], (*hops, (expr.scope, expr.ref)))
        if op in ("and", "or", "not"):
            return self._connect(op, [self._node(arg, hops) for arg in args])
        if op in _OPPOSITES:
            opposite = make_expr(_OPPOSITES[op], expr.type, expr.scope, "", *args)
            return self._connect("not", [self._node(opposite, hops)])
        if op in ("<=", ">=") or (op == "==" and args[0].type.is_number):
            return self._compare_numbers(expr, hops)
        node = self._new_node()
        if op == "==":
            left, right = (self._node(arg, hops) for arg in args)
            self._add_rule(node, 1, (left, _KNOWN), (right, _SAME_AS_FIRST))
            self._add_rule(node, 0, (left, _KNOWN), (right, {"$neq": _SAME_AS_FIRST}))
        elif op == "if":
            test, then, otherwise = (self._node(arg, hops) for arg in args)
            self._add_rule(node, None, (test, _TRUE), (then, _KNOWN))
            self._add_rule(node, None, (test, _FALSE), (otherwise, _KNOWN))
            self._add_rule(node, None, (then, _KNOWN), (otherwise, _SAME_AS_FIRST))
        else:
            self._inputs.append(_Input(node, hops, (expr,)))
        return node

    def _verdict(self, rule: Rule) -> int:
        goal = self._new_node()

        def conclude(verdict: str, *conditions: Condition) -> None:
            self._add_rule(goal, _VERDICTS.index(verdict), *conditions)

        applies: list[Condition] = []
        if rule.when:
            when = self._node(rule.when, ())
            applies.append((when, _TRUE))
            conclude("not_applicable", (when, _FALSE))
        if rule.test is None:
            conditions = applies or [(_ALWAYS, _TRUE)]
            conclude("review", *conditions)
            return goal
        readings = [self._node(test, ()) for test in (rule.test, rule.other_test) if test]
        conclude("fail", *applies, *[(reading, _FALSE) for reading in readings])
        conclude("pass", *applies, *[(reading, _TRUE) for reading in readings])
        if len(readings) == 2:
            first, other = readings
            conclude("review", *applies, (first, _FALSE), (other, _TRUE))
            conclude("review", *applies, (first, _TRUE), (other, _FALSE))
        return goal

    def _rows_along(self, hops: Hops, size: int) -> Indices:
        """The row that each of the rule's rows leads to, or -1 where it leads to none."""
        rows: Indices = np.arange(size)
        for scope, step in hops:
            steps = None if step in (*SINGLE_SECTIONS, "scenario") else self._evaluator.facts.step_rows(scope, step)
            rows = np.zeros_like(rows) if steps is None else np.where(rows < 0, -1, steps[rows])
        return rows

    def _facts(self, case: Case | None, size: int) -> list[list[Fact]]:
        facts_by_row: list[list[Fact]] = [[{"node": _ALWAYS, "value": 1}] for _ in range(size)]
        for node, hops, exprs in self._inputs:
            rows = self._rows_along(hops, size)
            columns = [self._evaluator.column(expr, case) for expr in exprs]
            for facts, row in zip(facts_by_row, rows.tolist(), strict=True):
                bounds = [column.at(row) if row >= 0 else (-math.inf, math.inf) for column in columns]
                low, high = bounds[0]
                if len(bounds) == 2:
                    right_low, right_high = bounds[1]
                    facts.append({"node": _worst_ends(node), **_sides(high, right_low)})
                    facts.append({"node": _best_ends(node), **_sides(low, right_high)})
                elif low == high:
                    facts.append({"node": node, "value": int(low)})
        return facts_by_row

    def values(self, cases: Sequence[Case | None], size: int) -> Iterator[list[int | None]]:
        """For each case, the goal of each row; None where the chain does not reach it."""
        durable = engine()
        reached: dict[str, int | None] = {}
        handles = [durable.create_ruleset(f"firecheck{i}", json.dumps(part)) for i, part in enumerate(self._parts)]
        try:
            for case in cases:
                rows = [(json.dumps(facts), facts) for facts in self._facts(case, size)]
                for key, facts in rows:
                    if key not in reached:
                        reached[key] = self._chain(durable, handles, str(len(reached)), facts)
                yield [reached[key] for key, _ in rows]
        finally:
            for handle in handles:
                durable.delete_ruleset(handle)

    def _chain(self, durable: Any, handles: Sequence[int], session: str, facts: list[Fact]) -> int | None:
        derived = {_ALWAYS: 1}
        pending = list(facts)
        for fact in pending:
            for part in self._parts_reading[fact["node"]]:
                handle = handles[part]
                _, state = durable.assert_fact(handle, json.dumps({"sid": session, **fact}))
                started = durable.start_action_for_state(handle, state) if state else None
                fired = started[1] if started else None
                while fired:
                    ((name, matched),) = json.loads(fired).items()
                    node, value = self._conclusions[int(name.removeprefix("r"))]
                    if node not in derived:
                        derived[node] = matched[max(matched)]["value"] if value is None else value
                        pending.append({"node": node, "value": derived[node]})
                    fired = durable.complete_and_start_action(handle, state)
        for handle in handles:  # it holds at most 1,024 sessions, and deleting a ruleset frees none
            durable.delete_state(handle, session)
        return derived.get(self._goal)


def second_verdicts(rule: Rule, evaluator: Evaluator, cases: Sequence[Case | None]) -> list[list[str]]:
    """For each case, the verdict on each row."""
    verdicts: list[list[str]] = []
    for goals in Ruleset(evaluator, rule).values(cases, evaluator.facts.size(rule.info.subjects)):
        verdicts.append(["missing" if goal is None else _VERDICTS[goal] for goal in goals])
    return verdicts


def second_classes(body: Expr, evaluator: Evaluator) -> list[str | None]:
    (goals,) = Ruleset(evaluator, body).values([None], evaluator.facts.size(body.scope))
    return [None if goal is None else evaluator.facts.lexicon.text(goal) for goal in goals]
