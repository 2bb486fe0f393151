"""A drawing, read by its choices."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.drawing_choices import DrawingChoices
from firecheck.models.records.tree import Entries
from firecheck.models.results.imported import listed
from firecheck.readers.drawn.coordinates import DrawingUnit
from firecheck.readers.drawn.piping import Interpretation, Source
from firecheck.readers.drawn.plan_network import PlanNetwork
from firecheck.readers.drawn.sizing import size_the_rest, wider_than_their_feed
from firecheck.readers.formats import format_of, suffixes_of


@dataclass
class OpenedDrawing:
    """Its plans, each connected and sized."""

    source: Source
    choices: DrawingChoices
    as_typed: Entries
    """The same choices as text, for the keys that are passed on to rows."""
    interpretation: Interpretation
    unit: DrawingUnit
    plans: Sequence[PlanNetwork]

    @property
    def used_plans(self) -> list[PlanNetwork]:
        return [plan for plan in self.plans if plan.piping.choices.floors]


def open_source(path: Path) -> Source:
    file_format = format_of(path)
    if file_format.holds != "drawing":
        raise InputError(
            [Invalid("drawing-unknown-kind", kinds=", ".join(suffixes_of("drawing"))).at(Place(str(path)))]
        )
    source: Source = import_module(file_format.drawing_reader).open_drawing(path)
    return source


def read_by(source: Source, choices: DrawingChoices, as_typed: Entries) -> OpenedDrawing:
    interpretation = source.read(choices)
    unit = DrawingUnit(interpretation.unit)
    plans = [PlanNetwork(piping, unit) for piping in interpretation.plans]
    for plan in plans:
        size_the_rest(plan, choices)
        points = tuple(dict.fromkeys(wider_than_their_feed(plan))) if plan.piping.choices.floors else ()
        if points:
            fault = Invalid("drawing-wider-pipes", count=len(points), where=listed(points))
            interpretation.notes.append(fault.at(Place(source.digest.file)))
    return OpenedDrawing(source, choices, as_typed, interpretation, unit, plans)
