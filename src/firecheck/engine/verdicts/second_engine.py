"""A second opinion on every decided verdict, from the durable-rules engine.

Each comparison, connective and classification of a rule becomes a few forward-chaining rules. Facts, arithmetic,
tables and aggregates come from firecheck's own evaluator, so they are not checked here. What is unknown is never
asserted, which is how an engine with no third value can leave a verdict open.
"""

import json
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case
from firecheck.engine.evaluation.evaluator import Evaluator
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import SINGLE
from firecheck.models.units import TOLERANCE
from firecheck.rules.compiler import make
from firecheck.rules.pack import Expr, Rule

Way = tuple[tuple[str, str], ...]
"""The steps from a rule's list to the one that an expression is about."""
_MOST_RULES = 100  # in one of the engine's rulesets: with some hundreds it hangs while building it
_SCALE = 10**15
_VERDICTS = ("fail", "pass", "review", "not_applicable")


def engine() -> Any:
    try:
        import durable_rules_engine
    except ImportError:
        raise InputError([Invalid("no-durable").at(Place(""))]) from None
    return durable_rules_engine


def _sides(left: float, right: float) -> dict[str, int]:
    """As whole numbers, since the engine refuses 5e-05. An infinite side meets no infinite limit."""
    largest = max([abs(side) for side in (left, right) if math.isfinite(side)] + [1e-3])
    far = {"left": 3 if left > 0 else -2, "right": 2 if right > 0 else -3}
    sides = {"left": left, "right": right}
    return {key: round(x / largest * _SCALE) if math.isfinite(x) else far[key] * _SCALE for key, x in sides.items()}


class Ruleset:
    """The verdict of one rule, or the value of one classification, as the fact numbered `goal`."""

    def __init__(self, evaluator: Evaluator, source: Rule | Expr) -> None:
        self._evaluator, self._rules, self._then = evaluator, list[dict[str, Any]](), list[tuple[int, int | None]]()
        self._nodes: dict[tuple[Expr, Way], int] = {}
        self._inputs: list[tuple[int, Way, tuple[Expr, ...]]] = []
        self._readers: dict[int, set[int]] = defaultdict(set)
        self._count = 0
        self._goal = self._verdict(source) if isinstance(source, Rule) else self._node(source, ())

    def _new(self) -> int:
        self._count += 1
        return self._count

    def _rule(self, node: int, value: int | None, *conditions: tuple[int, Any]) -> None:
        """When all hold, `node` has the value; None passes on that of the last one matched."""
        patterns = [{f"m{i}": {"$and": [{"node": of}, test]}} for i, (of, test) in enumerate(conditions)]
        if node and len(self._then) % _MOST_RULES == 0:
            self._rules.append({})
            self._rule(0, 1, (0, {"value": 1}))  # the engine crashes on deleting a session in which nothing has fired
        for of, _ in conditions:
            self._readers[of].add(len(self._rules) - 1)
        self._rules[-1][f"r{len(self._then)}"] = {"all": patterns, "dist": 0}
        self._then.append((node, value))

    def _connect(self, op: str, operands: Sequence[int]) -> int:
        node, deciding = self._new(), int(op == "or")
        if op == "not":
            self._rule(node, 0, (operands[0], {"value": 1}))
            self._rule(node, 1, (operands[0], {"value": 0}))
        elif len(operands) > 2:
            return self._connect(op, [operands[0], self._connect(op, operands[1:])])
        else:
            for each in operands:
                self._rule(node, deciding, (each, {"value": deciding}))
            self._rule(node, 1 - deciding, *((each, {"value": 1 - deciding}) for each in operands))
        return node

    def _at_most(self, left: Expr, right: Expr, way: Way) -> int:
        node, slack = self._new(), {"$add": {"$l": {"$m": "right"}, "$r": round(TOLERANCE * _SCALE)}}
        self._inputs.append((node, way, (left, right)))
        self._rule(node, 1, (-2 * node, {"$lte": {"left": slack}}))  # at the least favourable ends of their bounds
        self._rule(node, 0, (-2 * node - 1, {"$gt": {"left": slack}}))  # and at the most
        return node

    def _node(self, expr: Expr, way: Way) -> int:
        if (expr, way) not in self._nodes:
            self._nodes[expr, way] = self._compile(expr, way)
        return self._nodes[expr, way]

    def _compile(self, expr: Expr, way: Way) -> int:
        op, args, known = expr.op, expr.args, {"$gte": {"value": 0}}
        if op in ("named", "hop"):
            return self._node(args[0], (*way, (expr.scope, expr.ref)) if op == "hop" else way)
        if op in ("and", "or", "not"):
            return self._connect(op, [self._node(arg, way) for arg in args])
        if op in ("<", ">", "!="):
            opposite = make({"<": ">=", ">": "<=", "!=": "=="}[op], expr.type, expr.scope, "", *args)
            return self._connect("not", [self._node(opposite, way)])
        if op in ("<=", ">=") or (op == "==" and args[0].type.is_number):
            orders = [args] * (op != ">=") + [args[::-1]] * (op != "<=")
            return self._connect("and", [self._at_most(left, right, way) for left, right in orders])
        node, same = self._new(), {"value": {"m0": "value"}}
        if op == "==":
            left, right = (self._node(arg, way) for arg in args)
            self._rule(node, 1, (left, known), (right, same))
            self._rule(node, 0, (left, known), (right, {"$neq": same}))
        elif op == "if":
            test, then, otherwise = (self._node(arg, way) for arg in args)
            self._rule(node, None, (test, {"value": 1}), (then, known))
            self._rule(node, None, (test, {"value": 0}), (otherwise, known))
            self._rule(node, None, (then, known), (otherwise, same))
        else:
            self._inputs.append((node, way, (expr,)))
        return node

    def _verdict(self, rule: Rule) -> int:
        goal, applies = self._new(), []
        if rule.when:
            applies = [(self._node(rule.when, ()), {"value": 1})]
            self._rule(goal, _VERDICTS.index("not_applicable"), (applies[0][0], {"value": 0}))
        if rule.test is None:
            self._rule(goal, _VERDICTS.index("review"), *applies or [(0, {"value": 1})])
            return goal
        readings = [self._node(test, ()) for test in (rule.test, rule.other_test) if test]
        for met in ((0, 0), (1, 1), (0, 1), (1, 0))[: 2 * len(readings)]:
            verdict = "review" if met[0] != met[1] else "pass" if met[0] else "fail"
            conditions = [(node, {"value": value}) for node, value in zip(readings, met, strict=False)]
            self._rule(goal, _VERDICTS.index(verdict), *applies, *conditions)
        return goal

    def _facts(self, case: Case | None, size: int) -> list[list[dict[str, int]]]:
        rows: list[list[dict[str, int]]] = [[{"node": 0, "value": 1}] for _ in range(size)]
        for node, way, exprs in self._inputs:
            where: Indices = np.arange(size)
            for scope, step in way:
                steps = None if step in (*SINGLE, "scenario") else self._evaluator.facts.step_rows(scope, step)
                where = np.zeros_like(where) if steps is None else np.where(where < 0, -1, steps[where])
            columns = [self._evaluator.column(expr, case) for expr in exprs]
            for facts, row in zip(rows, where.tolist(), strict=True):
                (low, high), *other = [each.at(row) if row >= 0 else (-math.inf, math.inf) for each in columns]
                if other:
                    facts.append({"node": -2 * node, **_sides(high, other[0][0])})
                    facts.append({"node": -2 * node - 1, **_sides(low, other[0][1])})
                elif low == high:
                    facts.append({"node": node, "value": int(low)})
        return rows

    def values(self, cases: Sequence[Case | None], size: int) -> Iterator[list[int | None]]:
        """For each case, the goal of each row; None where the chain does not reach it."""
        durable, reached = engine(), dict[str, int | None]()
        handles = [durable.create_ruleset(f"firecheck{i}", json.dumps(rules)) for i, rules in enumerate(self._rules)]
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

    def _chain(self, durable: Any, handles: Sequence[int], session: str, facts: list[dict[str, int]]) -> int | None:
        derived = {0: 1}
        pending = list(facts)
        for fact in pending:
            for handle in (handles[part] for part in self._readers[fact["node"]]):
                _, state = durable.assert_fact(handle, json.dumps({"sid": session, **fact}))
                started = durable.start_action_for_state(handle, state) if state else None
                fired = started and started[1]
                while fired:
                    ((name, matched),) = json.loads(fired).items()
                    node, value = self._then[int(name[1:])]
                    if node not in derived:
                        derived[node] = matched[max(matched)]["value"] if value is None else value
                        pending.append({"node": node, "value": derived[node]})
                    fired = durable.complete_and_start_action(handle, state)
        for handle in handles:  # it holds at most 1,024 sessions, and deleting a ruleset frees none
            durable.delete_state(handle, session)
        return derived.get(self._goal)


def second_verdicts(rule: Rule, evaluator: Evaluator, cases: Sequence[Case | None]) -> list[list[str]]:
    """For each case, the verdict on each row."""
    found = Ruleset(evaluator, rule).values(cases, evaluator.facts.size(rule.info.subjects))
    return [["missing" if value is None else _VERDICTS[value] for value in row] for row in found]


def second_classes(body: Expr, evaluator: Evaluator) -> list[str | None]:
    (found,) = Ruleset(evaluator, body).values([None], evaluator.facts.size(body.scope))
    return [None if value is None else evaluator.facts.lexicon.text(value) for value in found]
