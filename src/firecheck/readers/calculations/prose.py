"""What a document says outside its tables: the material, C, the allowance for fittings, K and the method."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import Invalid
from firecheck.models.project.printed import PrintedFigure
from firecheck.readers.calculations.layout.table import Cell
from firecheck.readers.calculations.numbers import number_in, unit_size
from firecheck.readers.calculations.words import known_words, material_in, mentions, plain


class StatedPipe(NamedTuple):
    """What one line says of the pipe."""

    material: str | None
    c: PrintedFigure | None
    place: Place


@dataclass
class Prose:
    """Each list is in the order of the document."""

    pipes: list[StatedPipe] = field(default_factory=list)
    fittings_allowances: list[PrintedFigure] = field(default_factory=list)
    roughnesses: list[PrintedFigure] = field(default_factory=list)
    k_factors: list[PrintedFigure] = field(default_factory=list)
    topics: set[str] = field(default_factory=set)
    """Which of `sprinkler`, `hose`, `darcy` and `hazen` it speaks of."""


def prose_of(lines: Iterable[Cell], mark: str | None) -> Prose:
    prose = Prose()
    seen = set()
    for line in lines:
        if line.text in seen:
            continue  # the head or foot of a page
        seen.add(line.text)
        topics = {topic for topic in ("sprinkler", "hose", "darcy", "hazen") if mentions(topic, line.text)}
        prose.topics |= topics - {"hose"} if mentions("hose_allowance", line.text) else topics
        for clause in line.text[:2000].split(";"):
            cell = line._replace(text=clause)
            stated_cs = _figures("c", "number", "", cell, mark)
            material = material_in(clause)
            if len(stated_cs) > 1:
                prose.pipes += [StatedPipe(None, c, line.place) for c in stated_cs]
            elif stated_cs or material:
                prose.pipes.append(StatedPipe(material, next(iter(stated_cs), None), line.place))
            prose.fittings_allowances += _figures("fittings_allowance", "share", "%", cell, mark)
            prose.roughnesses += _figures("absolute_roughness", "bore", "mm", cell, mark)
            prose.k_factors += _figures("k", "number", "", cell, mark)
    return prose


def _figures(key: str, kind: str, unit: str, line: Cell, mark: str | None) -> list[PrintedFigure]:
    figures = []
    for text in re.findall(known_words()["stated"][key], plain(line.text)):
        try:
            number = number_in(text, mark)
        except Invalid:
            continue
        figures.append(PrintedFigure(key, number.value * unit_size(unit, kind), kind, line.place))
    return figures
