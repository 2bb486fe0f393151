"""Writes out what each part of a pack asks, for its fingerprint.

Only compiled forms go in, with numbers in SI. So titles, notes, examples, stages and a file's layout have no say,
and whatever comes by `like`, a patch or an amendment has.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from firecheck.models.provision import Content, Provision
from firecheck.models.results.review import Citation
from firecheck.rules.pack import Branch, Definition, Expr, LoadCase, LookupTable, Rule
from firecheck.rules.schema import RuleSpec

_FIGURE_IN_PROSE = re.compile(r"\d+(?:[./]\d+)*(?: ?(?:%|°[CF]|(?:[cm]?m|ft|h|min|s|psi|bar|gpm|L|kg|lb)[2²3³]?\b))?")


def provisions_among(citations: Iterable[Citation]) -> tuple[Provision, ...]:
    return tuple(dict.fromkeys(citation.provision for citation in citations if citation.provision))


def rule_content(rule: Rule, spec: RuleSpec, friction: str | None) -> Content:
    """Of a point that a person judges, the figures of its text count, and the words around them do not."""
    writer = _LogicWriter()
    parts = [rule.info.subjects, rule.info.level, str(spec.declarable)]
    parts += [writer.expression(expr) for expr in (rule.test, rule.other_test, rule.when)]
    parts += [case if isinstance(case, str) else writer.support(case.citation) for case in rule.cases]
    if rule.clause_from:
        parts.append(writer.support(rule.clause_from.citation))
    if friction and rule.is_solved:
        parts.append(friction)
    if spec.review:
        parts += sorted(set(_FIGURE_IN_PROSE.findall(f"{spec.review.en} {spec.review.es}")))
    return writer.content(parts)


def table_content(table: LookupTable) -> Content:
    return Content(f"{table.match} {_literal(table.tolerance)} {_rows(table.rows)}", ())


def value_content(body: Expr) -> Content:
    writer = _LogicWriter()
    return writer.content([body.scope, writer.expression(body)])


def item_content(when: Expr, value: str) -> Content:
    writer = _LogicWriter()
    return writer.content([when.scope, writer.expression(when), _literal(value)])


def classification_content(scope: str, branches: Sequence[Branch]) -> Content:
    writer = _LogicWriter()
    parts = [scope]
    for branch in branches:
        if branch.is_item:
            parts.append(writer.support(branch.citation))
        else:
            parts += [writer.expression(branch.when), _literal(branch.value)]
    return writer.content(parts)


def load_case_content(case: LoadCase) -> Content:
    writer = _LogicWriter()
    expressions = case.parts
    parts = [f"{key}={writer.expression(expressions[key])}" for key in sorted(expressions)]
    return writer.content([case.pick or "", *parts])


def _literal(value: object) -> str:
    if isinstance(value, bool | str) or value is None:
        return f"<{value}>"
    return f"{value:.9g}"  # fewer digits than a float has, since machines may differ in the last


def _rows(rows: Mapping[Any, Any]) -> str:
    entries = []
    for key, cell in rows.items():
        entries.append(f"{_literal(key)}:{_rows(cell) if isinstance(cell, Mapping) else _literal(cell)}")
    return f"[{' '.join(sorted(entries))}]"


class _LogicWriter:
    """Writes expressions as text, and gathers the provisions that they name."""

    def __init__(self) -> None:
        self.positions: dict[Provision, int] = {}

    def content(self, parts: Iterable[str]) -> Content:
        return Content("|".join(parts), tuple(self.positions))

    def support(self, citation: Citation) -> str:
        assert citation.provision
        return f"#{self.positions.setdefault(citation.provision, len(self.positions))}"

    def expression(self, expr: Expr | None) -> str:
        if expr is None:
            return ""
        if expr.op == "constant":
            return _literal(expr.ref)
        if isinstance(expr.ref, Definition):
            return self.support(expr.ref.citation)
        if isinstance(expr.ref, LookupTable):
            name = self.support(expr.ref.citation)
        elif isinstance(expr.ref, tuple):
            name = " ".join(expr.ref)
        else:
            name = expr.ref or ""
        return f"({expr.op} {name} {' '.join(map(self.expression, expr.args))})"
