"""What `rules show` says in Spanish of a rule's working. In English it shows the pack's own text."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from firecheck.models.names import spanish_sheet
from firecheck.models.phrase import capitalised
from firecheck.models.results.review import Citation
from firecheck.reports.wording.sentences import Sentences
from firecheck.rules.in_words import ExpressionWording
from firecheck.rules.pack import Definition, LoadCase, LookupTable, Rule

Line = tuple[int, str]
"""Its indent and its text. One with no text is blank."""
Cite = Callable[[Citation], str]

_SPANISH = ExpressionWording("es")


def working_lines(rule: Rule, say: Sentences, citation: Cite, clause: Cite) -> Iterator[Line]:
    yield 2, f"{say('shown.for')}: {spanish_sheet(rule.info.subjects)}"
    for key, expr in (("when", rule.when), ("check", rule.check)):
        if expr:
            yield 2, f"{say(f'shown.{key}')}: {_SPANISH.words(expr)}"
    if rule.check and rule.limits:
        within = 0 if len(rule.limits) == 1 else 1
        limits = [_SPANISH.compared(limit, rule.check, within) for limit in rule.limits]
        yield 2, f"{say(f'shown.{rule.info.comparison}')}: {'; '.join(limits)}"
    if rule.other_reading:
        yield 2, f"{say('shown.other-reading')}: {_SPANISH.words(rule.other_reading)}"
    for case in rule.load_cases:
        yield 0, ""
        yield from _load_case(case, say)
    for dependency in rule.dependencies():
        yield 0, ""
        if isinstance(dependency, LookupTable):
            yield 2, say("shown.table", title=_SPANISH.title(dependency), citation=citation(dependency.citation))
            yield from _rows(dependency, dependency.written, 4)
        else:
            yield from _definition(dependency, clause)


def _load_case(case: LoadCase, say: Sentences) -> Iterator[Line]:
    yield 2, say.phrase(case.title) or case.id
    if case.pick:
        yield 4, say(f"row.pick.{case.pick}")
    for key, expr in case.parts.items():
        label = say("shown.when" if key == "when" else f"row.case.{key}")
        yield 4, f"{label}: {_SPANISH.words(expr)}"


def _rows(table: LookupTable, rows: Mapping[str, Any], indent: int) -> Iterator[Line]:
    for key, cell in rows.items():
        name = _SPANISH.row_key(table, key)
        if isinstance(cell, Mapping):
            yield indent, f"{name}:"
            yield from _rows(table, cell, indent + 2)
        else:
            yield indent, f"{name}: {_SPANISH.cell(cell)}"


def _definition(definition: Definition, clause: Cite) -> Iterator[Line]:
    title = capitalised(definition.title.es)
    if not definition.branches:
        yield 2, f"{title}: {_SPANISH.words(definition.body)}"
        return
    yield 2, f"{title}:"
    for branch in definition.branches:
        name = _SPANISH.class_name(definition, branch.value)
        if branch.when:
            text = _SPANISH.say("if", condition=_SPANISH.words(branch.when, 1), value=name)
        else:
            text = _SPANISH.say("otherwise", value=name)
        yield 4, f"{text} [{clause(branch.citation)}]"
