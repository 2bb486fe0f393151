"""Moves each number of a pack in turn, and finds those whose move no example notices.

python tests/rules/mutation.py PACK...
"""

import math
import re
import sys
from collections import defaultdict
from collections.abc import Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import yaml

from firecheck.analyses.rule_examples import example_project, outcome_of
from firecheck.engine.check import Check, prepare
from firecheck.engine.facts.provider import Facts
from firecheck.models import catalogue
from firecheck.models.unit_definitions import INCH
from firecheck.models.units import parse_unit, split_quantity
from firecheck.rules.loader import shipped_ids, shipped_pack
from firecheck.rules.pack import Definition, LookupTable, Rule
from firecheck.rules.syntax import COMPARISONS

SHARE = 0.03
SIZES = [inches * INCH for inches in catalogue.SIZES]


def moved(value, text, sign, is_size):
    """By 3 %; a count or a temperature by at least one; a nominal size to the next."""
    size = catalogue.nominal(value) if is_size else None
    if size:
        sizes = [size / 2, *SIZES, size * 2]
        return sizes[SIZES.index(size) + 1 + sign]
    number, unit = split_quantity(text)
    if parse_unit(unit).offset:
        return value + sign * max(SHARE * abs(number), 1) * parse_unit(unit).factor
    return value + sign * max(SHARE * abs(value), 1 if text.isdigit() else 0)


class Constant:
    """A number in an expression."""

    def __init__(self, home, expr, parent):
        self.expr = expr
        self.is_size = False
        self.name = f"{home}: {expr.text}" + (f" in {parent}" if parent != expr.text else "")

    @contextmanager
    def moving(self, sign):
        value = self.expr.ref
        self.expr.ref = moved(value, self.expr.text, sign, self.is_size)
        yield
        self.expr.ref = value


class Cell:
    """A number in a table."""

    def __init__(self, name, rows, key, text):
        self.name = name
        self.rows = rows
        self.key = key
        self.text = text
        self.is_size = False

    @contextmanager
    def moving(self, sign):
        value = self.rows[self.key]
        self.rows[self.key] = moved(value, self.text, sign, self.is_size)
        yield
        self.rows[self.key] = value


class Edge(Cell):
    """The key of a row. It often only names the row, so it need be noticed in one direction."""

    @contextmanager
    def moving(self, sign):
        before = dict(self.rows)
        key = moved(self.key, self.text, sign, is_size=False)
        self.rows[key] = self.rows.pop(self.key)
        yield
        self.rows.clear()
        self.rows.update(before)


def _numbers_of(table, rows, written, path):
    for key, (name, text) in zip(rows, written.items(), strict=True):
        if isinstance(key, float) and key:
            yield Edge(f"{table.id}{path}: row {name}", rows, key, name)
        if isinstance(rows[key], Mapping):
            yield from _numbers_of(table, rows[key], text, f"{path}[{name}]")
        elif table.type.is_number and rows[key]:
            yield Cell(f"{table.id}{path}[{name}]: {text}", rows, key, text)


def numbers(pack):
    """Each number that the pack itself states, with the rules and classifications that rest on it."""
    numbers_in = {}
    users = defaultdict(dict)

    def walk(expr, user, home, parent, is_size, seen):
        if (expr, is_size) in seen:
            return
        seen.add((expr, is_size))
        source = expr.ref if isinstance(expr.ref, LookupTable | Definition) else None
        stated_here = source is None or source.citation.pack == pack.info.id
        if expr.op == "constant" and expr.type.is_number and expr.ref and expr.text:
            numbers_in.setdefault(id(expr), [Constant(home, expr, parent)])
        elif isinstance(source, LookupTable) and stated_here and id(source) not in numbers_in:
            numbers_in[id(source)] = list(_numbers_of(source, source.rows, source.written, ""))
        for number in numbers_in.get(id(source or expr), ()):
            number.is_size |= is_size
            users[number][user] = None
        if isinstance(source, Definition):
            home, parent = source.name, None
        if not stated_here and not isinstance(source, LookupTable):
            return
        passes_on = expr.op in ("named", "hop", "as", "if", "min", "max", "over")
        args = expr.args[1:] if expr.op == "over" and expr.ref[0] == "count" else expr.args
        for arg in args:
            context = arg.text if parent is None or (arg.args and arg.op not in ("nominal", "as")) else parent
            walk(arg, user, home, context[:70], expr.op == "nominal" or (is_size and passes_on), seen)

    for rule in pack.rules:
        home = rule.info.id.partition(".")[2]
        seen = set()
        for expr in rule.expressions:
            walk(expr, rule, home, expr.text[:70], False, seen)
        for case in rule.load_cases:
            for expr in case.parts.values():
                walk(expr, rule, case.id.partition(".")[2], expr.text[:70], False, seen)
    for definition in pack.stated_definitions:
        walk(definition.body, definition, definition.name, None, False, set())
    return {number: list(owners) for number, owners in users.items()}


class Trial:
    """An example, with how near it comes to each number. That only says which to try first."""

    def __init__(self, pack, owner, example):
        self.owner = owner
        self.example = example
        self.facts = Facts(prepare(example_project(example)))
        self.near = {}
        check = Check(self.facts.prepared.project, [pack], self.facts)
        explainer = check.explainer(owner.cases if isinstance(owner, Rule) else ["scenarios"])
        roots = owner.expressions if isinstance(owner, Rule) else [owner.body]
        pending = []
        for case in explainer.evaluator.cases[:1]:
            pending += [(expr, case, 0) for expr in roots]
        if not (roots and self.facts.size(roots[0].scope)):
            return
        for expr, case, row in pending:
            values = [explainer.bounds(part, case, row)[0] for part in (expr, *expr.args)] if expr.op != "over" else []
            if expr.op == "lookup":
                for value in values:
                    self.near[expr.ref.id, float(f"{value:.2g}")] = 0
            for arg in expr.args:
                if arg.op == "constant" and arg.type.is_number and arg.ref:
                    self.near[arg] = abs(values[1] - values[2]) / abs(arg.ref) if expr.op in COMPARISONS else 0.1
            if len(pending) < 2000:
                pending += explainer._parts(expr, case, row)

    def distance(self, number):
        if isinstance(number, Constant):
            return self.near.get(number.expr, math.inf)
        value = number.key if isinstance(number, Edge) else number.rows[number.key]
        return self.near.get((re.match(r"\w+", number.name)[0], float(f"{value:.2g}")), math.inf)


def unnoticed(name):
    """An edition answers for the numbers that the one before it does not have."""
    pack = shipped_pack(name)
    code = name.rpartition("-")[0]
    earlier = [other for other in shipped_ids() if other < name and other.rpartition("-")[0] == code]
    inherited = set()
    if code and earlier:
        inherited = {number.name for number in numbers(shipped_pack(earlier[-1]))}
    survivors = []

    def notices(trial):
        outcome = outcome_of(Check(trial.facts.prepared.project, [pack], trial.facts), trial.owner, trial.example)
        return outcome.actual != outcome.expected

    @cache
    def trials_of(owner):
        return [Trial(pack, owner, example) for example in owner.examples]

    for number, owners in numbers(pack).items():
        if number.name in inherited:
            continue
        trials = []
        for owner in owners:
            trials += trials_of(owner)
        trials.sort(key=lambda trial: trial.distance(number))
        missed = []
        for sign, direction in ((-1, "down"), (1, "up")):
            with number.moving(sign):
                caught = any(map(notices, trials))
            if not caught:
                missed.append(f"{number.name} ({direction})")
            elif isinstance(number, Edge):
                missed = []
                break
        survivors += missed
    return survivors


def excused(name):
    """Moves that no project could notice, each with the reason."""
    path = Path(__file__).parent / "unmovable" / f"{name}.yaml"
    return yaml.safe_load(path.read_text("utf-8")) if path.exists() else {}


if __name__ == "__main__":
    for name in sys.argv[1:]:
        survivors = unnoticed(name)
        lines = [move for move in survivors if move not in excused(name)]
        lines += [f"excused, but noticed or gone: {move}" for move in excused(name) if move not in survivors]
        print(f"{name}: {len(numbers(shipped_pack(name)))} numbers, {len(lines)} to mend", *lines, sep="\n  ")
