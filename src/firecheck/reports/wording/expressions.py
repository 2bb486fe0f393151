"""Puts a pack's expressions into words, for an engineer who has the code in hand and has never seen a pack."""

import re
from collections.abc import Iterator, Sequence

from firecheck.models.project.keys import meaning
from firecheck.reports.wording.wording import Wording
from firecheck.rules.pack import Definition, Expr, LookupTable
from firecheck.rules.table_titles import table_title
from firecheck.rules.vocabulary import SCOPES, facts_of, steps_of

_SIGNS = {"+": "+", "-": "\u2212", "*": "\u00d7", "/": "÷"}
_COMPARISONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "near": "≈"}
_BINDING = {"if": 0, "or": 1, "and": 2, **dict.fromkeys(_COMPARISONS, 3), "+": 4, "-": 4, "*": 5, "/": 5}
"""How tightly each operator holds its operands. Whatever is not here needs no brackets."""
_TIGHTEST = 6
_POWERS = {"2": "²", "3": "³"}


class ExpressionWording:
    """Each value of the project or the pack is named by its title, in quotation marks."""

    def __init__(self, say: Wording) -> None:
        self.say = say

    def lines(self, expr: Expr) -> str:
        """With a line for each of several conditions or alternatives."""
        expr = _bare(expr)
        if expr.op == "and" and len(terms := _conditions(expr)) > 1:
            return "\n".join([self.say("words.all-of"), *(f"• {self.words(term)}" for term in terms)])
        if expr.op == "or" and not _is_list_of_choices(expr):
            return "\n".join([self.say("words.any-of"), *(f"• {self.words(term)}" for term in _terms(expr, "or"))])
        if expr.op == "if":
            return "\n".join(f"• {alternative}" for alternative in self._alternatives(expr))
        return self.words(expr)

    def words(self, expr: Expr, within: int = 0) -> str:
        """`within` is how tightly what stands around it binds."""
        expr = _bare(expr)
        if expr.op == "and" and len(terms := _conditions(expr)) == 1:
            return self.words(terms[0], within)
        text = self._unbracketed(expr)
        return f"({text})" if _BINDING.get(expr.op, _TIGHTEST) < within else text

    def title(self, named: Definition | LookupTable) -> str:
        title = table_title(named.citation.pack, named.id) if isinstance(named, LookupTable) else named.title
        return self.say.phrase(title).replace("_", " ")

    def quantity(self, written: str) -> str:
        """In the units that the pack gives, which are those of the code."""
        text = re.sub(r"(psi|bar)\^0\.5", r"√\1", written)
        text = re.sub(r"(ft|in|m)\^?([23])\b", lambda power: power[1] + _POWERS[power[2]], text)
        number = text.partition(" ")[0]
        return re.sub(
            r"\b(day|month|year)s?\b", lambda unit: self.say(f"words.{unit[1]}", n=1 if number == "1" else 2), text
        )

    def choice(self, value: str, beside: Expr | None = None) -> str:
        """A word that a key may be, or a class of the classification `beside` it."""
        while beside is not None and beside.op in ("hop", "named"):
            if isinstance(beside.ref, Definition) and value in beside.ref.labels:
                return self.say.phrase(beside.ref.labels[value])
            beside = beside.args[0]
        name = f"words.choice.{value}"
        return self.say(name) if self.say.has(name) else self.say.choice(value)

    def _unbracketed(self, expr: Expr) -> str:
        say, op, args = self.say, expr.op, expr.args
        if op in _SIGNS:
            left, right = self.words(args[0], _BINDING[op]), self.words(args[1], _BINDING[op] + 1)
            return f"{left} {_SIGNS[op]} {right}"
        if op in _COMPARISONS:
            return f"{self._side(args[0], args[1])} {_COMPARISONS[op]} {self._side(args[1], args[0])}"
        match op:
            case "constant":
                return self._constant(expr)
            case "fact" | "named" | "hop" | "lookup":
                return self._name(expr)
            case "over":
                return self._over(expr)
            case "if":
                return "; ".join(self._alternatives(expr))
            case "or" if _is_list_of_choices(expr):
                return self._choices("words.one-of", args)
            case "and" | "or":
                terms = _conditions(expr) if op == "and" else _terms(expr, "or")
                return f" {say(f'words.{op}')} ".join(self.words(term, _BINDING["=="]) for term in terms)
            case "not" if _is_list_of_choices(args[0]):
                return self._choices("words.none-of", args[0].args)
            case "not" if args[0].op == "known":
                return say("words.unknown", value=self.words(args[0].args[0], _TIGHTEST))
            case "min" | "max":
                return say(f"words.{op}", values="; ".join(self.words(arg, 1) for arg in args))
        return say(f"words.{op}", value=self.words(args[0], _TIGHTEST))

    def _constant(self, expr: Expr) -> str:
        if isinstance(expr.ref, bool):
            return self.say.value(expr.ref)
        return self.choice(expr.ref) if isinstance(expr.ref, str) else self.quantity(expr.text)

    def _side(self, side: Expr, other_side: Expr) -> str:
        if side.op == "constant" and isinstance(side.ref, str):
            return self.choice(side.ref, other_side)
        return self.words(side, _BINDING["+"])

    def _choices(self, name: str, tests: Sequence[Expr]) -> str:
        subject = tests[0].args[0]
        choices = " / ".join(self._side(test.args[1], subject) for test in tests)
        return self.say(name, value=self.words(subject, _TIGHTEST), choices=choices)

    def _alternatives(self, expr: Expr) -> Iterator[str]:
        name = "words.if"
        while expr.op == "if":
            condition, chosen, expr = expr.args
            yield self.say(name, condition=self.words(condition, 1), value=self.words(chosen, 1))
            name = "words.else-if"
        yield self.say("words.otherwise", value=self.words(expr))

    def _name(self, expr: Expr) -> str:
        if expr.op == "hop":
            inner = self.words(expr.args[0], _TIGHTEST)
            home = steps_of(expr.scope)[expr.ref]
            is_plain = home == "building" or home not in SCOPES or _bare(expr.args[0]).op == "over"
            return inner if is_plain else f"{inner} [{self.say(f'one.{home}').lower()}]"
        if isinstance(expr.ref, Definition):
            name = self.say("words.quoted", name=self.title(expr.ref))
            return f"{name} ({self.words(expr.ref.body)})" if is_plain_figure(expr.ref) else name
        title = self.title(expr.ref) if isinstance(expr.ref, LookupTable) else self._fact(expr.scope, expr.ref)
        name = self.say("words.quoted", name=title)
        if not expr.args:
            return name
        return self.say("words.for", name=name, values="; ".join(self.words(arg, 1) for arg in expr.args))

    def _fact(self, scope: str, name: str) -> str:
        if label := facts_of(scope)[name].label:
            return self.say.phrase(label)
        key_meaning = meaning(scope, name)
        return self.say.phrase(key_meaning.words).partition(";")[0] if key_meaning else name.replace("_", " ")

    def _over(self, expr: Expr) -> str:
        function, members = expr.ref
        value, condition = expr.args
        elements = self.say(f"words.many.{members}")
        if condition.op != "constant" or not condition.ref:
            elements = self.say("words.where", elements=elements, condition=self.words(condition))
        return self.say(f"words.over.{function}", elements=elements, value=self.words(value, 1))


def is_plain_figure(definition: Definition) -> bool:
    """Whether it is one figure with no clause, which is given wherever it is named."""
    return definition.body.op == "constant" and not definition.branches and not definition.citation.clause


def _bare(expr: Expr) -> Expr:
    """Without what only tells how to print or compare it."""
    while expr.op in ("as", "nominal"):
        expr = expr.args[0]
    return expr


def _terms(expr: Expr, op: str) -> list[Expr]:
    if expr.op != op or _is_list_of_choices(expr):
        return [expr]
    terms = []
    for arg in expr.args:
        terms += _terms(arg, op)
    return terms


def _conditions(conjunction: Expr) -> list[Expr]:
    """That a value is known goes without saying beside a test of that very value."""
    terms = _terms(conjunction, "and")
    tested: list[Expr] = []
    for term in terms:
        tested += [term, *map(_bare, term.args)] if term.op in (*_COMPARISONS, "not") else [term]
        if _is_list_of_choices(term):
            tested.append(term.args[0].args[0])
    return [term for term in terms if term.op != "known" or term.args[0] not in tested]


def _is_list_of_choices(expr: Expr) -> bool:
    """Whether it asks if one value is any of several."""
    if expr.op != "or" or any(test.op != "==" for test in expr.args):
        return False
    return len({_bare(test.args[0]) for test in expr.args}) == 1
