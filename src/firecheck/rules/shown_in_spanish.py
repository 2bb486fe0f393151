"""What `rules show` says in Spanish of a rule's working. In English it shows the pack's own text."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from firecheck.models.names import spanish_sheet
from firecheck.models.results.review import Citation
from firecheck.rules.in_spanish import read_out, table_title, vocabulary, word
from firecheck.rules.pack import Definition, LookupTable, Rule

Line = tuple[int, str]
"""Its indent and its text. One with no text is blank."""
Cite = Callable[[Citation], str]


def working_lines(rule: Rule, citation: Cite, clause: Cite) -> Iterator[Line]:
    parts = vocabulary()["parts"]
    yield 2, f"{parts['for']}: {spanish_sheet(rule.info.subjects)}"
    for key, expr in (("when", rule.when), ("check", rule.check)):
        if expr:
            yield 2, f"{parts[key]}: {read_out(expr)}"
    if rule.limits:
        yield 2, f"{parts[rule.info.comparison]}: {'; '.join(map(read_out, rule.limits))}"
    if rule.other_reading:
        yield 2, f"{parts['other_reading']}: {read_out(rule.other_reading)}"
    for case in rule.load_cases:
        yield from ((0, ""), (2, case.title.es if case.title else case.id))
        if case.pick:
            yield 4, f"{parts['pick']}: {vocabulary()['picks'][case.pick]}"
        for key, expr in case.parts.items():
            yield 4, f"{parts[key]}: {read_out(expr)}"
    for dependency in rule.dependencies():
        yield 0, ""
        if isinstance(dependency, LookupTable):
            yield 2, f"Tabla de «{table_title(dependency) or dependency.id}»: {citation(dependency.citation)}"
            yield from _rows(dependency.written, 4)
        else:
            yield from _definition(dependency, clause)


def _rows(rows: Mapping[str, Any], indent: int) -> Iterator[Line]:
    for key, value in rows.items():
        if isinstance(value, Mapping):
            yield indent, f"{word(key)}:"
            yield from _rows(value, indent + 2)
        else:
            yield indent, f"{word(key)}: {word(str(value))}"


def _definition(definition: Definition, clause: Cite) -> Iterator[Line]:
    title = definition.title.es[:1].upper() + definition.title.es[1:]
    if not definition.branches:
        yield 2, f"{title}: {read_out(definition.body)}"
        return
    yield 2, f"{title}:"
    for branch in definition.branches:
        label = definition.labels[branch.value].es if branch.value in definition.labels else word(branch.value)
        condition = f"si {read_out(branch.when)}" if branch.when else "en los demás casos"
        yield 4, f"«{label}» {condition} [{clause(branch.citation)}]"
