"""Puts a pack's expressions into words, for an engineer who has the code in hand and has never seen a pack."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from typing import Any

from firecheck.models.names import in_spanish
from firecheck.models.phrase import Language
from firecheck.models.project.keys import meaning
from firecheck.models.project.project import POINTERS
from firecheck.models.shipped import shipped_text
from firecheck.rules.pack import Definition, Expr, LookupTable
from firecheck.rules.table_titles import table_title
from firecheck.rules.tables import OTHERWISE
from firecheck.rules.vocabulary import facts_of

FUNCTIONS = ("min", "max", "abs", "ceil", "floor", "sqrt")
_SIGNS = {"+": "+", "-": "\u2212", "*": "\u00d7", "/": "÷"}
_COMPARISONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "near": "≈"}
_BINDING = {"if": 0, "or": 1, "and": 2, **dict.fromkeys(_COMPARISONS, 3), "+": 4, "-": 4, "*": 5, "/": 5}
"""How tightly each operator holds its operands. Whatever is not here needs no brackets."""
_TIGHTEST = 6
_POWERS = {"2": "²", "3": "³"}
_POSSESSIVE = re.compile(r"^(Its|Su) (?=\w+$)")
"""As in "Its area", which reads as "area" within an expression."""


@cache
def _texts() -> Any:
    return shipped_text("rules/in_words.yaml")


@lru_cache(4096)
def traced_in_spanish(expr: Expr) -> str:
    """What a trace calls an input that has no title of its own. In English it goes by the pack's text."""
    wording = ExpressionWording("es")
    return wording.name(expr, quoted=False) if expr.op in ("fact", "lookup") else wording.words(expr)


class ExpressionWording:
    """Each value of the project or the pack is named by its title, in quotation marks."""

    def __init__(self, lang: Language) -> None:
        self.lang = lang

    def say(self, text_name: str, /, **values: object) -> str:
        """A text of in_words.yaml, with its values put in."""
        return str(_texts()[text_name][self.lang]).format_map(values)

    def lines(self, expr: Expr) -> str:
        """With a line for each of several conditions or alternatives."""
        expr = _bare(expr)
        if expr.op == "and" and len(terms := _conditions(expr)) > 1:
            return "\n".join([self.say("all-of"), *(f"• {self.words(term)}" for term in terms)])
        if expr.op == "or" and not _is_list_of_choices(expr):
            return "\n".join([self.say("any-of"), *(f"• {self.words(term)}" for term in _terms(expr, "or"))])
        if expr.op == "if":
            return "\n".join(f"• {alternative}" for alternative in self._alternatives(expr))
        return self.words(expr)

    def words(self, expr: Expr, within: int = 0) -> str:
        """`within` is how tightly what stands around it binds."""
        expr = _bare(expr)
        if _is_established(expr):
            return self.say("established", value=self.words(expr.args[1], _TIGHTEST))
        if expr.op == "and" and len(terms := _conditions(expr)) == 1:
            return self.words(terms[0], within)
        text = self._unbracketed(expr)
        return f"({text})" if _BINDING.get(expr.op, _TIGHTEST) < within else text

    def title(self, named: Definition | LookupTable) -> str:
        title = table_title(named.citation.pack, named.id) if isinstance(named, LookupTable) else named.title
        return title[self.lang].replace("_", " ")

    def quantity(self, written: str) -> str:
        """In the units that the pack gives, which are those of the code."""
        text = re.sub(r"(psi|bar)\^0\.5", r"√\1", written)
        text = re.sub(r"(ft|in|m)\^?([23])\b", lambda power: power[1] + _POWERS[power[2]], text)
        form = 0 if text.partition(" ")[0] == "1" else 1
        return re.sub(r"\b(day|month|year)s?\b", lambda unit: _texts()[unit[1]][self.lang][form], text)

    def cell(self, written: str) -> str:
        """A figure or a word of a table."""
        return self.quantity(written) if written[:1].isdigit() else self.choice(written)

    def row_key(self, table: LookupTable, written: str) -> str:
        if written == OTHERWISE:
            return self.say("row.any-other")
        if written[:1].isdigit() and table.match in ("up_to", "from"):
            return self.say(f"row.{table.match}", key=self.cell(written))
        return self.cell(written)

    def arguments(self, expr: Expr) -> str:
        """What a function is given, or a table is entered with."""
        return "; ".join(self.words(arg, 1) for arg in expr.args)

    def name(self, expr: Expr, *, quoted: bool = True) -> str:
        """Of a fact or a table, with its arguments."""
        name = self.title(expr.ref) if expr.op == "lookup" else self._fact(expr.scope, expr.ref)
        if quoted:
            name = self.say("quoted", name=name)
        return self.say("for", name=name, values=self.arguments(expr)) if expr.args else name

    def choice(self, value: str, beside: Expr | None = None) -> str:
        """A word that a key may be, or a class of the classification `beside` it."""
        while beside is not None and beside.op in ("hop", "named"):
            if isinstance(beside.ref, Definition) and value in beside.ref.labels:
                return self.class_name(beside.ref, value)
            beside = beside.args[0]
        if f"choice.{value}" in _texts():
            return self.say(f"choice.{value}")
        return in_spanish(value) if self.lang == "es" else value

    def class_name(self, classification: Definition, value: str) -> str:
        label = classification.labels.get(value)
        return self.say("quoted", name=label[self.lang]) if label else self.choice(value)

    def compared(self, side: Expr, other_side: Expr, within: int = _BINDING["+"]) -> str:
        """One side of a comparison. A word may be a class of the other side."""
        if side.op == "constant" and isinstance(side.ref, str):
            return self.choice(side.ref, other_side)
        return self.words(side, within)

    def _unbracketed(self, expr: Expr) -> str:
        say, op, args = self.say, expr.op, expr.args
        if op in _SIGNS:
            left, right = self.words(args[0], _BINDING[op]), self.words(args[1], _BINDING[op] + 1)
            return f"{left} {_SIGNS[op]} {right}"
        if op in _COMPARISONS:
            return f"{self.compared(args[0], args[1])} {_COMPARISONS[op]} {self.compared(args[1], args[0])}"
        if op in FUNCTIONS:
            return f"{say(f'function.{op}')}({self.arguments(expr)})"
        match op:
            case "constant":
                return self._constant(expr)
            case "fact" | "lookup":
                return self.name(expr)
            case "named":
                return self._named(expr.ref)
            case "hop":
                return self._hop(expr)
            case "over":
                return self._over(expr, expr.ref[0])
            case "not" if denied := _any_over_a_list(args[0]):
                return self._over(denied, "none")
            case "if":
                return "; ".join(self._alternatives(expr))
            case "or" if _is_list_of_choices(expr):
                return self._choices("one-of", args)
            case "and" | "or":
                terms = _conditions(expr) if op == "and" else _terms(expr, "or")
                return f" {say(op)} ".join(self.words(term, _BINDING["=="]) for term in terms)
            case "not" if _is_list_of_choices(args[0]):
                return self._choices("none-of", args[0].args)
            case "not" if args[0].op == "known":
                return say("unknown", value=self.words(args[0].args[0], _TIGHTEST))
        return say(op, value=self.words(args[0], _TIGHTEST))

    def _constant(self, expr: Expr) -> str:
        if isinstance(expr.ref, bool):
            return self.choice("true" if expr.ref else "false")
        return self.choice(expr.ref) if isinstance(expr.ref, str) else self.quantity(expr.text)

    def _choices(self, name: str, tests: Sequence[Expr]) -> str:
        subject = tests[0].args[0]
        choices = " / ".join(self.compared(test.args[1], subject) for test in tests)
        return self.say(name, value=self.words(subject, _TIGHTEST), choices=choices)

    def _alternatives(self, expr: Expr) -> Iterator[str]:
        name = "if"
        while expr.op == "if":
            condition, chosen, expr = expr.args
            yield self.say(name, condition=self.words(condition, 1), value=self.words(chosen, 1))
            name = "else-if"
        yield self.say("otherwise", value=self.words(expr))

    def _named(self, definition: Definition) -> str:
        name = self.say("quoted", name=self.title(definition))
        return f"{name} ({self.words(definition.body)})" if is_plain_figure(definition) else name

    def _hop(self, expr: Expr) -> str:
        """A value of another element says whose it is. What a pack works out for the building says so itself."""
        inner = _bare(expr.args[0])
        is_of_another_row = (expr.scope, expr.ref) in POINTERS
        words = self.words(inner, _TIGHTEST)
        if f"of.{expr.ref}" in _texts() and (is_of_another_row or inner.op == "fact"):
            return f"{words} ({self.say(f'of.{expr.ref}')})"
        return words

    def _fact(self, scope: str, name: str) -> str:
        if label := facts_of(scope)[name].label:
            return label[self.lang]
        key_meaning = meaning(scope, name)
        if key_meaning is None:
            return name.replace("_", " ")
        return _POSSESSIVE.sub("", key_meaning.words[self.lang].partition(";")[0])

    def _over(self, expr: Expr, function: str) -> str:
        _, members = expr.ref
        value, condition = expr.args
        elements = self.say(f"many.{members}")
        if condition.op != "constant" or not condition.ref:
            elements = self.say("where", elements=elements, condition=self.words(condition))
        within = 0 if function in ("any", "all", "none") else _TIGHTEST  # their texts have brackets
        return self.say(f"over.{function}", elements=elements, value=self.words(value, within))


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


def _any_over_a_list(expr: Expr) -> Expr | None:
    """The `any` that this is, over a list of its own or of the building."""
    if expr.op == "hop" and expr.ref == "building":
        expr = expr.args[0]
    return expr if expr.op == "over" and expr.ref[0] == "any" else None


def _is_established(expr: Expr) -> bool:
    """Whether it asks that a yes or no be known, and be the one or the other."""
    if expr.op != "and" or len(expr.args) != 2 or expr.args[0].op != "known":
        return False
    known, test = expr.args
    return known.args[0] is (test.args[0] if test.op == "not" else test)


def _is_list_of_choices(expr: Expr) -> bool:
    """Whether it asks if one value is any of several."""
    if expr.op != "or" or any(test.op != "==" for test in expr.args):
        return False
    return len({_bare(test.args[0]) for test in expr.args}) == 1
