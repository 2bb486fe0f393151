"""Values that are possible, but far more likely to have been written in another unit."""

from collections.abc import Iterator
from functools import cache

from firecheck.models import catalogue
from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.project import SECTIONS, Project, units_of
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.records.tree import InputTree
from firecheck.models.units import parse_quantity, split_quantity
from firecheck.readers.spelling.notation import Headed

MOST = 20
"""For each key. A whole column in the wrong unit needs no more."""


@cache
def _ranges() -> list[tuple[str, str, str, float, float]]:
    found = []
    for name, ends in catalogue.PLAUSIBLE.items():
        section, key = name.split(".")
        reader = reader_of(SECTIONS[section], key)
        assert isinstance(reader, Measure)
        found.append(
            (section, key, reader.kind, parse_quantity(ends[0], reader.kind), parse_quantity(ends[1], reader.kind))
        )
    return found


def likely_unit_mistakes(project: Project, document: InputTree) -> Iterator[Problem]:
    """A value that carries its own unit is taken to be meant."""
    units = units_of(project)
    for section, key, kind, least, most in _ranges():
        values = (vars(record)[key] for record in getattr(project, section) or ())
        odd = [(row, value) for row, value in enumerate(values) if value and not least <= value <= most]
        for row, _ in odd[:MOST]:
            text = document.root[section][row][key]
            if isinstance(text, Headed) or not split_quantity(text)[1]:
                shown = text if isinstance(text, Headed) else f"{text} {units.label(kind)}"
                yield document.problem([section, row, key], Invalid("unit-slip", value=shown))
