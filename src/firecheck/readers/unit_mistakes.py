"""Values that are possible, but far more likely to have been written in another unit."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from firecheck.models import catalogue
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.project import SECTIONS, Project, units_of
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.records.tree import InputTree
from firecheck.models.units import parse_quantity, split_quantity
from firecheck.readers.spelling.notation import Headed

_MOST_WARNINGS = 20
"""For each key. A whole column in the wrong unit needs no more."""


class _PlausibleRange(NamedTuple):
    """The values, in SI, that a key of a section usually lies between."""

    section: str
    key: str
    kind: str
    least: float
    most: float


@cache
def _plausible_ranges() -> list[_PlausibleRange]:
    ranges = []
    for name, ends in catalogue.PLAUSIBLE.items():
        section, key = name.split(".")
        reader = reader_of(SECTIONS[section], key)
        assert isinstance(reader, Measure)
        least = parse_quantity(ends[0], reader.kind)
        most = parse_quantity(ends[1], reader.kind)
        ranges.append(_PlausibleRange(section, key, reader.kind, least, most))
    return ranges


def likely_unit_mistakes(project: Project, tree: InputTree) -> Iterator[Problem]:
    """A value that carries its own unit is taken to be meant."""
    units = units_of(project)
    for section, key, kind, least, most in _plausible_ranges():
        values = (vars(record)[key] for record in getattr(project, section) or ())
        odd_rows = [row for row, value in enumerate(values) if value and not least <= value <= most]
        for row in odd_rows[:_MOST_WARNINGS]:
            text = tree.root[section][row][key]
            if isinstance(text, Headed):
                shown: str = text
            else:
                _, typed_unit = split_quantity(text)
                if typed_unit:
                    continue
                shown = f"{text} {units.label(kind)}"
            yield tree.problem([section, row, key], Invalid("unit-slip", value=shown))
