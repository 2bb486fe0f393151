"""Gives each parsed expression its type and dimension, and refuses those that make no sense."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from typing import Any, Protocol

from firecheck.models.catalogue import parse_size
from firecheck.models.problems import Invalid, KindName, closest
from firecheck.models.units import DIMENSIONLESS, KINDS, kind_of, parse_unit, split_quantity
from firecheck.rules.pack import Definition, Expr, LookupTable, Type
from firecheck.rules.syntax import COMPARISONS, Syntax, parse
from firecheck.rules.vocabulary import facts_of, lists_of, steps_of

FLAG, NUMBER = Type("flag"), Type("number")
FUNCTIONS = ("min", "max", "abs", "ceil", "floor", "sqrt")
AGGREGATES = ("count", "sum", "min", "max", "any", "all")
MAX_DEPTH = 120


class Names(Protocol):
    """What a pack has defined."""

    compiled: dict[tuple[str, str, str], Expr]

    def definition(self, name: str) -> Definition | None: ...
    def table(self, name: str) -> LookupTable | None: ...
    def known(self) -> Iterable[str]: ...


class NoNames:
    """For an expression that stands outside any pack."""

    def __init__(self) -> None:
        self.compiled: dict[tuple[str, str, str], Expr] = {}

    def definition(self, name: str) -> None: ...
    def table(self, name: str) -> None: ...
    def known(self) -> Iterable[str]:
        return ()


def make(op: str, type: Type, scope: str, text: str, *args: Expr, ref: Any = None) -> Expr:
    depth, solved, per_case = 1, False, False
    for arg in args:
        depth, solved, per_case = max(depth, arg.depth + 1), solved or arg.solved, per_case or arg.per_case
    if depth > MAX_DEPTH:
        raise Invalid("expression-too-large")
    return Expr(op, type, scope, text, args, ref, solved, per_case, depth)


@lru_cache(maxsize=4096)
def quantity(text: str) -> tuple[float, Type]:
    """A number written with its unit, in SI, and the kind that its unit suggests."""
    if text.startswith("DN"):
        return parse_size(text, None), Type.of("size")
    number, written = split_quantity(text)
    unit = parse_unit(written)
    kind = kind_of(unit.dimension)
    if kind == "length" and unit.factor < 0.1 and "/" not in written:
        kind = "bore"
    elif kind == "velocity" and unit.factor < 0.001:
        kind = "density"
    elif kind == "time" and not 1 < unit.factor < 86400:
        kind = "delay" if unit.factor == 1 else "period"
    return unit.to_si(number), Type(kind, unit.dimension)


def constant(value: float | str | bool, type: Type, scope: str, text: str) -> Expr:
    return make("constant", type, scope, text, ref=value)


def require(expr: Expr, wanted: Type, beside: str | None = None) -> Expr:
    """The expression, if it can stand where `wanted` is expected. A bare 0 suits any quantity."""
    found = expr.type
    if wanted.is_number and found.is_number:
        if found.dimension == wanted.dimension:
            return expr
        if _is_zero(expr) and wanted.kind != "temperature":
            return replace(expr, type=wanted)
    elif found.kind == wanted.kind:
        if expr.op == "constant" and wanted.options and expr.ref not in wanted.options:
            options, suggestion = ", ".join(wanted.options), closest(expr.ref, wanted.options)
            raise Invalid("unknown-choice", value=expr.ref, options=options, suggestion=suggestion)
        return expr
    kinds = {"found": KindName(found.kind), "wanted": KindName(wanted.kind)}
    raise Invalid("mismatch" if beside else "wrong-type", text=expr.text, beside=beside, **kinds)


def unify(exprs: Sequence[Expr]) -> tuple[list[Expr], Type]:
    """Expressions that must be of one type, and that type. A fact's kind wins over a constant's."""
    lead = min(exprs, key=lambda expr: (expr.op == "constant") + _is_zero(expr))
    if lead.type.kind == "text":
        exprs = [require(expr, Type("text"), lead.text) for expr in exprs]
        options = [expr.type.options or ((expr.ref,) if expr.op == "constant" else ()) for expr in exprs]
        return exprs, Type("text", options=tuple(dict.fromkeys(sum(options, ()))) if all(options) else ())
    return [require(expr, lead.type, lead.text) for expr in exprs], lead.type


def compare(op: str, left: Expr, right: Expr, text: str) -> Expr:
    if left.type.kind == "text" and left.op != "constant":
        right = require(right, left.type, left.text)
    elif right.type.kind == "text" and left.op == "constant":
        left = require(left, right.type, right.text)
    sides, type = unify([left, right])
    if not type.is_number and op not in ("==", "!="):
        raise Invalid("wrong-type", text=left.text, found=KindName(type.kind), wanted=KindName("number"))
    if any(side.type.kind == "size" for side in sides):
        sides = [as_size(side) for side in sides]
    return make(op, FLAG, left.scope, text, *sides)


def as_size(expr: Expr) -> Expr:
    """Beside a nominal size, 64 mm and 2 1/2 in are one value."""
    return expr if expr.op == "nominal" else make("nominal", Type.of("size"), expr.scope, expr.text, expr)


def any_of(tests: Sequence[Expr], text: str) -> Expr:
    return make("or", FLAG, tests[0].scope, text, *tests)


def _is_zero(expr: Expr) -> bool:
    return expr.op == "constant" and expr.type == NUMBER and expr.ref == 0


class Compiler:
    def __init__(self, names: Names, scope: str) -> None:
        self.names, self.scope = names, scope

    def source(self, text: str, beside: Type | None = None) -> Expr:
        """Beside text, a bare word such as `ordinary-1` stands for itself."""
        if beside and beside.kind == "text" and (text in beside.options or not self._names_something(text)):
            return constant(text, Type("text"), self.scope, text)
        # A quantity that stands alone may be spelled in any way that a project may spell it.
        with suppress(Invalid):
            if not text[0].isalpha() and "*" not in text and split_quantity(text)[1]:
                return constant(*quantity(text), self.scope, text)
        return self.tree(parse(text))

    def _names_something(self, text: str) -> bool:
        return any(mark in text for mark in "'\"(") or text.split(".")[0] in self._known()

    def tree(self, node: Syntax) -> Expr:
        """Text that a pack repeats is one expression, which is compiled once and evaluated once."""
        key = self.scope, node.op, node.text
        if not node.args and node.op != "name":
            return self._constant(node)
        if key not in self.names.compiled:
            self.names.compiled[key] = _HANDLERS.get(node.op, Compiler._arithmetic)(self, node)
        return self.names.compiled[key]

    def _make(self, node: Syntax, type: Type, *args: Expr, op: str | None = None, ref: Any = None) -> Expr:
        return make(op or node.op, type, self.scope, node.text, *args, ref=ref)

    def _number(self, node: Syntax) -> Expr:
        expr = self.tree(node)
        return expr if expr.type.is_number else require(expr, NUMBER)

    def _known(self) -> list[str]:
        return [*facts_of(self.scope), *steps_of(self.scope), *self.names.known()]

    def _constant(self, node: Syntax) -> Expr:
        if node.op == "quantity":
            return constant(*quantity(node.name), self.scope, node.text)
        return constant(node.name if node.op == "text" else node.name == "true", Type(node.op), self.scope, node.text)

    def _comparison(self, node: Syntax) -> Expr:
        left = self.tree(node.args[0])
        rights = [
            self.source(arg.text, left.type) if left.type.kind == "text" else self.tree(arg) for arg in node.args[1:]
        ]
        if node.op != "in":
            return compare(node.op, left, rights[0], node.text)
        return any_of([compare("==", left, right, node.text) for right in rights], node.text)

    def _logic(self, node: Syntax) -> Expr:
        if node.op == "if":
            branches, type = unify([self.tree(arg) for arg in node.args[1:]])
            return self._make(node, type, require(self.tree(node.args[0]), FLAG), *branches)
        return self._make(node, FLAG, *(require(self.tree(arg), FLAG) for arg in node.args))

    def _arithmetic(self, node: Syntax) -> Expr:
        args = [self._number(arg) for arg in node.args]
        if any(arg.type.kind == "temperature" for arg in args):
            if node.op == "negate" and node.args[0].op == "quantity":
                return constant(*quantity(f"-{node.args[0].name}"), self.scope, node.text)
            raise Invalid("temperature-arithmetic", text=node.text)
        if node.op not in "*/":
            args, type = unify(args)
        elif args[1].type.dimension == DIMENSIONLESS:
            type = args[0].type
        elif args[0].type.dimension == DIMENSIONLESS and node.op == "*":
            type = args[1].type
        else:
            powers = zip(args[0].type.dimension, args[1].type.dimension, strict=True)
            dimension = tuple(a + b if node.op == "*" else a - b for a, b in powers)
            type = Type(kind_of(dimension), dimension)
        return self._make(node, Type("bore", KINDS["bore"].dimension) if type.kind == "size" else type, *args)

    def _name(self, node: Syntax) -> Expr:
        if node.name in facts_of(self.scope):
            return self._fact(node)
        definition = self.names.definition(node.name)
        if definition is None:
            raise self._unknown(node.name)
        home = definition.body.scope
        named = make("named", definition.body.type, home, node.text, definition.body, ref=definition)
        if home == self.scope:
            return named
        for step, target in steps_of(self.scope).items():
            if target == home:
                return self._make(node, named.type, named, op="hop", ref=step)
        raise Invalid("out-of-scope", name=node.name, home=home, scope=self.scope)

    def _unknown(self, name: str) -> Invalid:
        steps = steps_of(self.scope).items()
        elsewhere = next((f"{step}.{name}" for step, target in steps if name in facts_of(target)), None)
        suggestion = elsewhere or closest(name, [word for word in (*self._known(), *FUNCTIONS) if word != name])
        return Invalid("unknown-fact", name=name, scope=self.scope, suggestion=suggestion)

    def _fact(self, node: Syntax) -> Expr:
        fact = facts_of(self.scope)[node.name]
        if len(node.args) != bool(fact.takes):
            raise Invalid("argument-count", name=node.name, count=int(bool(fact.takes)))
        inside = Compiler(self.names, fact.takes_of or self.scope)
        args = [require(inside.tree(arg), fact.takes) for arg in node.args if fact.takes]
        expr = self._make(node, fact.type, *args, op="fact", ref=node.name)
        return replace(expr, solved=expr.solved or fact.solved, per_case=True) if fact.varies else expr

    def _dot(self, node: Syntax) -> Expr:
        steps = steps_of(self.scope)
        if node.name not in steps:
            raise Invalid("unknown-fact", name=node.name, scope=self.scope, suggestion=closest(node.name, steps))
        inner = Compiler(self.names, steps[node.name]).tree(node.args[0])
        return self._make(node, inner.type, inner, op="hop", ref=node.name)

    def _call(self, node: Syntax) -> Expr:
        if node.name in facts_of(self.scope) and node.name not in FUNCTIONS:
            return self._fact(node)
        if table := self.names.table(node.name):
            return self._lookup(node, table)
        if node.name not in FUNCTIONS:
            raise self._unknown(node.name)
        args, type = unify([self._number(arg) for arg in node.args])
        if (len(args) > 1) != (node.name in ("min", "max")):
            raise Invalid("argument-count", name=node.name, count="2+" if len(args) == 1 else 1)
        if node.name in ("ceil", "floor"):
            require(args[0], NUMBER)  # rounding a quantity would depend on its unit
        elif node.name == "sqrt":
            dimension = tuple(power / 2 for power in type.dimension)
            type = Type(kind_of(dimension), dimension)
        return self._make(node, type, *args, op=node.name)

    def _lookup(self, node: Syntax, table: LookupTable) -> Expr:
        if len(node.args) != len(table.keys):
            raise Invalid("argument-count", name=node.name, count=len(table.keys))
        args = []
        for arg, key in zip(node.args, table.keys, strict=True):
            expr = self.tree(arg)
            if key.kind == "text" and expr.type.kind == "text":
                for option in key.options if expr.op != "constant" else ():
                    require(constant(option, key, self.scope, option), expr.type)
            else:
                expr = require(expr, key)
            args.append(expr)
        return self._make(node, table.type, *args, op="lookup", ref=table)

    def _over(self, node: Syntax) -> Expr:
        members, value, condition = node.args
        if node.name not in AGGREGATES:
            raise Invalid("unknown-choice", value=node.name, options=", ".join(AGGREGATES))
        if members.op == "dot":
            inner = node._replace(args=(members.args[0], value, condition))
            return self._dot(Syntax("dot", node.text, (inner,), members.name))
        lists = lists_of(self.scope)
        if members.op != "name" or members.name not in lists:
            whole = f"building.{members.text}" if members.text in lists_of("building") else None
            suggestion = whole or closest(members.text, lists)
            raise Invalid("unknown-list", name=members.text, scope=self.scope, suggestion=suggestion)
        inside = Compiler(self.names, members.name)
        each = require(inside.tree(value), FLAG) if node.name in ("any", "all") else inside._number(value)
        where = require(inside.tree(condition), FLAG)
        expr = self._make(node, each.type, each, where, ref=(node.name, members.name))
        # Running over the scenarios leaves nothing that depends on one of them.
        per_case = members.name != "scenarios" and (expr.per_case or self.scope == "scenarios")
        return replace(expr, per_case=per_case)


_HANDLERS: dict[str, Callable[[Compiler, Syntax], Expr]] = {
    "name": Compiler._name,
    "dot": Compiler._dot,
    "call": Compiler._call,
    "over": Compiler._over,
    **dict.fromkeys((*COMPARISONS, "in"), Compiler._comparison),
    **dict.fromkeys(("and", "or", "not", "if"), Compiler._logic),
}
