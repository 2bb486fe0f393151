"""Says what each rule, table, value, classification and load case of a pack asks, with its figures."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from firecheck.models.phrase import capitalised
from firecheck.models.provision import Provision
from firecheck.models.results.review import Citation
from firecheck.reports.wording.wording import Wording
from firecheck.rules.in_words import ExpressionWording, is_plain_figure
from firecheck.rules.pack import ALL_CASES, Definition, Expr, LoadCase, LookupTable, Pack, Rule

ROOM = 2600
"""How many characters of what a provision rests on fit the tallest row that Excel shows."""
_MOST_LINES = 20


class Described(NamedTuple):
    """A provision in words."""

    citation: Citation
    title: str
    applies: str
    asks: str
    note: str = ""


class PackWording:
    """`described` has the rules, and whatever they rest on that holds a figure, a choice or a clause."""

    def __init__(self, pack: Pack, say: Wording) -> None:
        self.say = say
        self.expressions = ExpressionWording(say.lang)
        self.described: dict[Provision, Described] = {}
        self._given_in_place: set[Provision | None] = set()
        for described in self._describe(pack):
            assert described.citation.provision
            self.described[described.citation.provision] = described

    def supports(self, provision: Provision) -> str:
        """The nearest are given in full. Those for which a row has no room are named, and have rows of their own."""
        given: list[str] = []
        named: list[str] = []
        room = ROOM
        for support in sorted(provision.rests_on, key=lambda support: support.kind == "item"):
            described = self.described.get(support)
            if described is None or support in self._given_in_place:
                continue
            name = self.expressions.say("quoted", name=described.title)
            clause = f" [{self.say.phrase(support.clause)}]" if support.clause and support.kind != "item" else ""
            text = f"{name}{clause}: {_on_one_line(described.asks)}"
            if support.kind in ("load-case", "item"):
                text += f". {_on_one_line(described.applies)}"
            if len(text) <= room:
                given.append(text)
                room -= len(text) + 40  # each ends in a line that is part empty
            else:
                named.append(name)
        if named:
            given.insert(0, self.say("row.see-supports", n=len(named), names=self.say.some(named, 4)))
        return "\n".join(given)

    def _describe(self, pack: Pack) -> Iterator[Described]:
        yield from map(self._rule, pack.rules)
        for table in pack.tables.values():
            between = "\n" if len(table.written) <= _MOST_LINES else "; "
            asks = between.join(self._table_rows(table, table.written))
            if table.match == "interpolate":
                asks += f"\n{self.say('row.interpolated')}"
            yield Described(table.citation, self.expressions.title(table), "", asks)
        for definition in pack.definitions.values():
            if definition.branches:
                yield from self._classification(definition)
            elif definition.citation.clause or _has_figures(definition.body):
                title = self.expressions.title(definition)
                applies = self._applies(definition.body.scope, None) if definition.body.scope != "building" else ""
                yield Described(definition.citation, title, applies, self.expressions.lines(definition.body))
                if is_plain_figure(definition):
                    self._given_in_place.add(definition.citation.provision)
        yield from map(self._load_case, pack.load_cases)

    def _applies(self, scope: str, when: Expr | None) -> str:
        subjects = self.say("row.building") if scope == "building" else self.expressions.say(f"many.{scope}")
        subjects = capitalised(subjects)
        if when is None:
            return f"{subjects}."
        return self.say("row.when", subjects=subjects, condition=self.expressions.lines(when))

    def _rule(self, rule: Rule) -> Described:
        say, info = self.say, rule.info
        applies = [self._applies(info.subjects, rule.when)]
        if rule.load_cases or ALL_CASES in rule.cases:
            names = [
                say(f"row.cases.{case}") if isinstance(case, str) else self._case_title(case) for case in rule.cases
            ]
            applies.append(say("row.cases", names="; ".join(names)))
        if rule.clause_from:
            applies.append(say("row.clause-from", name=self.expressions.title(rule.clause_from)))
        asks = self._requirement(rule, rule.check) if rule.check else say("row.judged", what=say.phrase(info.note))
        if info.level == "advice":
            asks = say("row.advice", what=asks)
        note = say.phrase(info.note) if rule.check else ""
        return Described(info.citation, say.phrase(info.title), "\n".join(applies), asks, note)

    def _requirement(self, rule: Rule, check: Expr) -> str:
        say, expressions = self.say, self.expressions
        if not rule.limits:
            return say("row.holds", condition=expressions.lines(check))
        limits = []
        for limit in rule.limits:
            if limit.op == "constant" and isinstance(limit.ref, str):
                limits.append(expressions.choice(limit.ref, check))
            else:
                limits.append(expressions.lines(limit) if len(rule.limits) == 1 else expressions.words(limit, 1))
        shown = " / ".join(limits) if rule.info.comparison == "one_of" else limits[0]
        text = say(f"row.{rule.info.comparison}", value=expressions.words(check, 1), limit=shown, upper=limits[-1])
        if share := _tolerance(rule.test):
            text += f" (± {share * 100:g} %)"
        if rule.other_reading:
            text += "\n" + say("row.other-reading", limit=expressions.words(rule.other_reading))
        return text

    def _table_rows(self, table: LookupTable, rows: Mapping[str, Any]) -> Iterator[str]:
        for key, cell in rows.items():
            name = self.expressions.row_key(table, key)
            if isinstance(cell, Mapping):
                yield f"{name} → ({'; '.join(self._table_rows(table, cell))})"
            else:
                yield f"{name} → {self.expressions.cell(cell)}"

    def _classification(self, definition: Definition) -> Iterator[Described]:
        title = self.expressions.title(definition)
        scope = definition.body.scope
        lines = [self.say("row.first-holds")]
        for branch in definition.branches:
            name = self.expressions.class_name(definition, branch.value)
            if branch.when is None:
                lines.append(f"• {self.expressions.say('otherwise', value=name)}")
            elif branch.is_item:
                item_title = f"{title}, {self.say.phrase(branch.citation.clause)}"
                yield Described(branch.citation, item_title, self._applies(scope, branch.when), f"{title}: {name}")
            else:
                condition = self.expressions.words(branch.when)
                lines.append(f"• {self.expressions.say('if', condition=condition, value=name)}")
        if items := sum(branch.is_item for branch in definition.branches):
            lines.insert(1, f"• {self.say('row.items', n=items)}")
        yield Described(definition.citation, title, self._applies(scope, None), "\n".join(lines))

    def _case_title(self, case: LoadCase) -> str:
        return self.say.phrase(case.title) or case.id

    def _load_case(self, case: LoadCase) -> Described:
        lines = [self.say(f"row.pick.{case.pick}")] if case.pick else []
        for key, expr in case.parts.items():
            if key != "when":
                lines.append(f"{self.say(f'row.case.{key}')}: {self.expressions.words(expr)}")
        applies = self._applies(case.when.scope, case.when) if case.when else self._applies("building", None)
        return Described(case.citation, self._case_title(case), applies, "\n".join(lines))


def _on_one_line(text: str) -> str:
    return text.replace(":\n• ", ": ").replace("\n• ", "; ").replace("\n", "; ").removeprefix("• ")


def _tolerance(test: Expr | None) -> float:
    if test and test.op == "or":
        test = test.args[0]
    return float(test.args[2].ref) if test and test.op == "near" else 0.0


def _has_figures(expr: Expr) -> bool:
    """Whether it states a figure or a choice of its own. A bare zero, and the one that a count adds, are neither."""
    if expr.op == "constant":
        return not isinstance(expr.ref, bool) and expr.ref != 0
    if expr.op == "named":
        return is_plain_figure(expr.ref)
    is_count = expr.op == "over" and expr.ref[0] == "count"
    return expr.op == "lookup" or any(map(_has_figures, expr.args[1:] if is_count else expr.args))
