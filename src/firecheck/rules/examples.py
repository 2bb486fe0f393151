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
    first_sample = next(iter(samples), "")
    sample = samples.get(spec.sample or first_sample, Entries(spec.place()))

    if of_rule:
        verdict, figure = spec.verdict, spec.limit
        misplaced = spec.value
    else:
        verdict, figure = None, spec.value
        misplaced = spec.verdict or spec.limit
    if misplaced or not (verdict or figure or spec.rows):
        options = "verdict, limit, rows" if of_rule else "value, rows"
        raise refuse(Invalid("nothing-expected", options=options), spec.place())

    if not spec.rows:
        yield Example(spec.place(), sample, spec.given, spec.subject, verdict=verdict, figure=figure)
        return
    for row in spec.rows:
        # A row holds a value for each key in `vary`, and then what is expected.
        if not isinstance(row, Items):
            raise refuse(Invalid("row-length"), spec.place("rows"))
        if len(row) != len(spec.vary) + 1 or not isinstance(row[-1], str):
            raise refuse(Invalid("row-length"), row.place)
        given = _given_in_row(spec, row)
        expected = row[-1]
        if of_rule and expected in VERDICTS:
            yield Example(row.place, sample, given, spec.subject, verdict=expected, figure=figure)
        else:
            yield Example(row.place, sample, given, spec.subject, verdict=verdict, figure=expected)


def _given_in_row(spec: ExampleSpec, row: Items) -> Entries:
    given = Entries(row.place)
    if spec.given:
        given.update(spec.given)
        given.lines.update(spec.given.lines)
    given.update(zip(spec.vary, row, strict=False))
    given.lines.update(zip(spec.vary, row.lines, strict=False))
    return given
