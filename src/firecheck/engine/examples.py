"""Runs the examples that stand beside a pack's rules. Each is a small project, checked like any other."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from firecheck.engine.checking import Check
from firecheck.models.document import Document, Entries, Items
from firecheck.models.problems import InputError, Invalid, Place
from firecheck.models.reader import project_from
from firecheck.models.review import VERDICTS
from firecheck.rules.pack import Example, Pack, Rule


@dataclass(frozen=True)
class Outcome:
    rule: str
    place: Place
    expected: str
    found: str | None
    """None where no finding has the example's subject."""


def run_examples(pack: Pack) -> Iterator[Outcome]:
    for rule in pack.rules:
        for example in rule.examples:
            yield Outcome(rule.info.id, example.place, example.verdict, verdict_of(pack, rule, example))


def verdict_of(pack: Pack, rule: Rule, example: Example) -> str | None:
    """The worst verdict on the example's subject, or on any if it names none."""
    findings = Check(project_from(Document(_project(example))), [pack]).judge(rule)
    verdicts = [finding.verdict for finding in findings if example.subject in (None, finding.subject)]
    return min(verdicts, key=VERDICTS.index, default=None)


def _project(example: Example) -> Entries:
    """The sample with `given` laid over it. A key there is `section`, `building.key` or `list.id.key`."""
    root: Entries = _copy(example.project)
    for key, value in (("format", "1"), ("name", "example")):
        root.setdefault(key, value)
    given = example.given or Entries(example.place)
    for path, value in given.items():
        place = Place(given.place.file, given.lines[path])
        section, _, rest = path.partition(".")
        element, _, key = rest.rpartition(".")
        target: Any = root
        if element:
            rows = [row for row in root.get(section) or () if isinstance(row, Entries)]
            target = next((row for row in rows if row.get("id", row.get("node")) == element), None)
        elif key:
            target = root.setdefault(section, Entries(place))
        if not isinstance(target, Entries):
            raise InputError([Invalid("no-such-id", id=element or key, list=section).at(place, path)])
        target[key or section] = _copy(value)
        target.lines[key or section] = given.lines[path]
    return root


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
