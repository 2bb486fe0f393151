"""Runs the examples that stand beside a pack's rules and classifications. Each is a small project like any other."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from firecheck.engine.check import Check
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import ID_KEYS, SINGLE_SECTIONS, Project, units_of
from firecheck.models.records.fields import Measure
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.results.review import VERDICTS, Amount, Value
from firecheck.models.units import KINDS, UnitSystem
from firecheck.readers.project import project_from
from firecheck.readers.spelling.normalise import normalised
from firecheck.rules.pack import Definition, Example, Pack, Rule

AGREEMENT = 1e-3
"""How nearly a limit must match its example, which is written to about four digits."""


@dataclass(frozen=True)
class ExampleOutcome:
    """What an example expects of its rule or classification, beside what a check gives."""

    owner: str
    place: Place
    expected: str
    actual: str | None
    """As `expected` where they agree. None where no finding has the example's subject."""


def run_examples(pack: Pack) -> Iterator[ExampleOutcome]:
    owners: list[Rule | Definition] = [*pack.stated_definitions, *pack.rules]
    for owner in owners:
        for example in owner.examples:
            yield outcome_of(Check(example_project(example), [pack]), owner, example)


def outcome_of(check: Check, owner: Rule | Definition, example: Example) -> ExampleOutcome:
    """Of the example's subject or, if it names none, of the one with the worst verdict."""
    name = owner.info.id if isinstance(owner, Rule) else owner.id
    expected = _joined(example.verdict, example.figure)
    answers = _answers(check, owner, example)
    if not answers:
        return ExampleOutcome(owner=name, place=example.place, expected=expected, actual=None)
    verdict, value = answers[0]
    words = [verdict] if example.verdict else []
    if example.figure:
        words.append(_as_written(value, example, units_of(check.prepared.project)))
    return ExampleOutcome(owner=name, place=example.place, expected=expected, actual=_joined(*words))


def _answers(check: Check, owner: Rule | Definition, example: Example) -> list[tuple[str | None, Value]]:
    """Of a rule, each verdict with its limit, the worst first. Of a classification, each class, with no verdict."""
    if isinstance(owner, Rule):
        findings = [finding for finding in check.judge(owner) if example.subject in (None, finding.subject)]
        findings.sort(key=lambda finding: VERDICTS.index(finding.verdict))
        return [(finding.verdict, next(iter(finding.required), None)) for finding in findings]
    classes = check.classify(owner)
    return [(None, classified.value) for classified in classes if example.subject in (None, classified.subject)]


def _joined(*words: str | None) -> str:
    return ", ".join(word for word in words if word)


def _as_written(value: Value, example: Example, units: UnitSystem) -> str | None:
    """The example's own words, if they say this value."""
    if value is None:
        return "unknown"
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, Amount):
        return value
    if value.exact is None:
        return "unknown"
    try:
        if example.figure != "unknown" and value.kind in (*KINDS, "size"):
            wanted = Measure(value.kind, least=-math.inf).read(example.figure, units)
            if math.isclose(value.exact, wanted, rel_tol=AGREEMENT, abs_tol=1e-12):
                return example.figure
    except Invalid as fault:
        raise InputError([fault.at(example.place, "limit")]) from None
    return f"{units.express(value.exact, value.kind):.5g} {units.label(value.kind)}".strip()


def example_project(example: Example) -> Project:
    """The sample with `given` laid over it. A key there is `section`, `section.key` or `list.id.key`."""
    root: Entries = _copy(example.project)
    for key, value in (("format", "1"), ("name", "example")):
        root.setdefault(key, value)
    given = example.given or Entries(example.place)
    for path, value in given.items():
        place = given.place.at(given.lines[path])
        section, _, rest = path.partition(".")
        element, _, key = rest.rpartition(".")
        target: Any = root
        if element:
            rows = [row for row in root.get(section) or () if isinstance(row, Entries)]
            target = next((row for row in rows if row.get(ID_KEYS.get(section, "id")) == element), None)
        elif key:
            target = root.setdefault(section, Entries(place)) if section in SINGLE_SECTIONS else None
        if not isinstance(target, Entries):
            raise InputError([Invalid("no-such-id", id=element or key, list=section).at(place, path)])
        target[key or section] = _copy(value)
        target.lines[key or section] = given.lines[path]
    try:
        return project_from(InputTree(root))
    except InputError:  # most examples are in the models' own words, and are read sooner as they stand
        return project_from(normalised(InputTree(root)))


def _copy(value: Any) -> Any:
    if isinstance(value, Entries):
        entries = Entries(value.place)
        entries.update({key: _copy(inner) for key, inner in value.items()})
        entries.lines.update(value.lines)
        return entries
    if isinstance(value, Items):
        items = Items(value.place)
        items.extend(map(_copy, value))
        items.lines.extend(value.lines)
        return items
    return value
