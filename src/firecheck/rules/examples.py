"""Reads the examples that stand beside rules and classifications."""

from collections.abc import Iterator, Mapping

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, closest
from firecheck.models.records.tree import Entries, Items
from firecheck.models.results.review import VERDICTS
from firecheck.rules.pack import Example
from firecheck.rules.schema import ExampleSpec


def build_examples(spec: ExampleSpec, samples: Mapping[str, Entries], owner: str, of_rule: bool) -> Iterator[Example]:
    """One example, or one for each of its rows. Raises InputError."""

    def refuse(fault: Invalid, place: Place) -> InputError:
        return InputError([fault.at(place, f"{owner}.examples")])

    if spec.sample is not None and spec.sample not in samples:
        fault = Invalid("no-such-id", id=spec.sample, list="samples", suggestion=closest(spec.sample, samples))
        raise refuse(fault, spec.place("sample"))
    sample = samples.get(spec.sample or next(iter(samples), ""), Entries(spec.place()))
    verdict, figure = (spec.verdict, spec.limit) if of_rule else (None, spec.value)
    misplaced = spec.value if of_rule else spec.verdict or spec.limit
    if misplaced or not (verdict or figure or spec.rows):
        options = "verdict, limit, rows" if of_rule else "value, rows"
        raise refuse(Invalid("nothing-expected", options=options), spec.place())
    if not spec.rows:
        yield Example(spec.place(), sample, spec.given, spec.subject, verdict, figure)
    for row in spec.rows or ():
        if not (isinstance(row, Items) and len(row) == len(spec.vary) + 1 and isinstance(row[-1], str)):
            raise refuse(Invalid("row-length"), row.place if isinstance(row, Items) else spec.place("rows"))
        given = Entries(row.place)
        if spec.given:
            given.update(spec.given)
            given.lines.update(spec.given.lines)
        given.update(zip(spec.vary, row, strict=False))
        given.lines.update(zip(spec.vary, row.lines, strict=False))
        expected = (row[-1], figure) if of_rule and row[-1] in VERDICTS else (verdict, row[-1])
        yield Example(row.place, sample, given, spec.subject, *expected)
