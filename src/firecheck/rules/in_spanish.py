"""Reads a pack's expression out in Spanish, by the titles of its values and the headings of its keys."""

from collections.abc import Callable, Mapping
from functools import cache, lru_cache
from typing import Any

from firecheck.models.names import in_spanish, spanish_column, spanish_sheet
from firecheck.models.project.project import POINTERS
from firecheck.models.shipped import shipped_text
from firecheck.rules.loader import is_shipped
from firecheck.rules.pack import Expr, LookupTable
from firecheck.rules.vocabulary import facts_of

_BETWEEN = {
    **{"or": "o", "and": "y", "==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"},
    **{"+": "+", "-": "−", "*": "×", "/": "/"},
}
_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6}
_BINDING |= dict.fromkeys(("==", "!=", "<", "<=", ">", ">="), 4)
"""An operand that binds no more tightly than its operator goes in brackets."""
FUNCTIONS = {
    "max": "el mayor de ",
    "min": "el menor de ",
    "abs": "valor absoluto de ",
    "ceil": "redondeo hacia arriba de ",
    "floor": "redondeo hacia abajo de ",
    "sqrt": "√",
}
"""What stands before the brackets."""
_OVER_A_LIST = {
    "count": "número de {members}",
    "sum": "suma de {term} en {members}",
    "max": "máximo de {term} en {members}",
    "min": "mínimo de {term} en {members}",
    "any": "algún elemento de {members} cumple: {term}",
    "all": "todo elemento de {members} cumple: {term}",
}


@cache
def vocabulary() -> Any:
    """All of in_spanish.yaml."""
    return shipped_text("rules/in_spanish.yaml")


def word(text: str) -> str:
    """A choice of a project, or a word in a shipped table."""
    return str(vocabulary()["words"].get(text) or in_spanish(text))


def table_title(table: LookupTable) -> str | None:
    """A table of the user's own pack may have the id of a shipped one, and hold something else."""
    return vocabulary()["tables"].get(table.id) if is_shipped(table.citation.pack) else None


@lru_cache(4096)
def read_out(expr: Expr) -> str:
    if reading := _READINGS.get(expr.op):
        return reading(expr)
    if expr.op in FUNCTIONS:
        return f"{FUNCTIONS[expr.op]}({'; '.join(map(read_out, expr.args))})"
    if expr.op in _BETWEEN:
        return _operation(expr)
    return read_out(expr.args[0])  # it only changes the kind that is printed


def table_keys(lookup: Expr) -> str:
    """What a table is entered with."""
    return " y ".join(_operand(arg, "and") for arg in lookup.args)


def _operand(expr: Expr, operator: str) -> str:
    if expr.op == "over":
        return f"[{read_out(expr)}]"
    is_chain = expr.op == operator and operator in ("and", "or", "+", "*")
    is_loose = expr.op in _BINDING and _BINDING[expr.op] <= _BINDING[operator]
    return f"({read_out(expr)})" if is_loose and not is_chain else read_out(expr)


def _operation(expr: Expr) -> str:
    first = expr.args[0]
    if expr.op == "or" and all(test.op == "==" and test.args[0] is first.args[0] for test in expr.args):
        subject = first.args[0]
        return f"{_operand(subject, '==')} = {' o '.join(_compared(subject, test.args[1]) for test in expr.args)}"
    if expr.op == "and" and first.op == "known" and first.args[0] is expr.args[1]:
        return f"consta que {_operand(expr.args[1], 'and')}"
    if expr.op in ("==", "!="):
        return f"{_operand(first, expr.op)} {_BETWEEN[expr.op]} {_compared(first, expr.args[1])}"
    return f" {_BETWEEN[expr.op]} ".join(_operand(arg, expr.op) for arg in expr.args)


def _compared(subject: Expr, other: Expr) -> str:
    """A class goes by the label that its classification gives it."""
    while subject.op == "hop":
        subject = subject.args[0]
    if subject.op == "named" and other.op == "constant" and other.ref in subject.ref.labels:
        return f"«{subject.ref.labels[other.ref].es}»"
    return _operand(other, "==")


def _within_a_sentence(title: str) -> str:
    """Without its capital, unless it starts with initials or a symbol such as K."""
    return title[0].lower() + title[1:] if title[1:2].islower() else title


def _constant(expr: Expr) -> str:
    if expr.type.kind == "flag":
        return "sí" if expr.ref else "no"
    if expr.type.kind == "text":
        return word(expr.ref)
    return expr.text


def _fact(expr: Expr) -> str:
    label = facts_of(expr.scope)[expr.ref].label
    words = label.es if label else _within_a_sentence(spanish_column(expr.scope, expr.ref))
    return f"{words} ({read_out(expr.args[0])})" if expr.args else words


def _hop(expr: Expr) -> str:
    inner = expr.args[0]
    if (expr.scope, expr.ref) in POINTERS:
        return f"{read_out(inner)} (de su {spanish_column(expr.scope, expr.ref).lower().removeprefix('su ')})"
    if inner.op == "fact" and expr.ref != "scenario":
        return f"{read_out(inner)} ({spanish_sheet(expr.ref)})"
    return read_out(inner)


def _over(expr: Expr) -> str:
    function, section = expr.ref
    term, condition = expr.args
    members = spanish_sheet(section).lower() if function == "count" else spanish_sheet(section)
    if condition.op != "constant":
        members += f" (donde {read_out(condition)})"
    return _OVER_A_LIST[function].format(members=members, term=read_out(term))


def _lookup(expr: Expr) -> str:
    return f"{table_title(expr.ref) or 'valor de la tabla'} (según {table_keys(expr)})"


def _negation(expr: Expr) -> str:
    denied = _operand(expr.args[0], "==")
    return f"es falso que {denied}" if denied.startswith(("no ", "ningún ", "(")) else f"no {denied}"


def _choice(expr: Expr) -> str:
    condition, then, otherwise = (_operand(arg, "if") for arg in expr.args)
    return f"{then} si {condition}; si no, {otherwise}"


_READINGS: Mapping[str, Callable[[Expr], str]] = {
    "constant": _constant,
    "fact": _fact,
    "named": lambda expr: _within_a_sentence(expr.ref.title.es),
    "hop": _hop,
    "over": _over,
    "if": _choice,
    "lookup": _lookup,
    "known": lambda expr: f"se conoce «{read_out(expr.args[0])}»",
    "not": _negation,
    "negate": lambda expr: f"−{_operand(expr.args[0], '*')}",
}
