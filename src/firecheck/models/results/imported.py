"""What was understood of a drawing or a model. Points are in its own coordinates, and lengths in metres."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem
from firecheck.models.results.review import DRAWING_DOUBT
from firecheck.models.units import UnitSystem

Point = tuple[float, float]
SizeSource = Literal["label", "carried", "layer", "table", "model", "answer"]
"""`carried` is from a label on the same run of pipe, and `answer` from the project's `other_size`."""


def listed(points: Sequence[Point]) -> str:
    """The first few, as they are typed."""
    return ", ".join(f"[{x:.13g}, {y:.13g}]" for x, y in points[:4]) + ("…" if points[4:] else "")


@dataclass(frozen=True)
class DrawingQuestion:
    """Something that a drawing cannot say. Until it is answered, the project cannot comply."""

    topic: str
    key: str
    """The key that answers it, within the drawing's choices: `material`, `plans[plan-1].feed`, `sprinklers[#2].k`."""
    plan: str | None = None
    points: tuple[Point, ...] = ()
    details: Mapping[str, object] = field(default_factory=dict)

    def at(self, place: Place) -> Problem:
        """As a warning, which has its wording."""
        details = {"count": len(self.points), "where": listed(self.points), "plan": self.plan, **self.details}
        return Invalid(DRAWING_DOUBT + self.topic, **details).at(place, self.key)


class ImportedPipe(NamedTuple):
    """A straight run of pipe."""

    start: Point
    end: Point
    size: float | None
    size_source: SizeSource | None
    connected: bool


class ImportedSymbol(NamedTuple):
    """Something that stands on the pipes, or that was taken to join them."""

    kind: Literal["sprinkler", "hose", "valve", "riser", "rise", "feed", "crossing", "gap"]
    at: Point
    connected: bool = True


@dataclass(frozen=True)
class ImportedPlan:
    """One plan of a sheet, or one network of a model. Its main network is the one with the most outlets."""

    id: str
    title: str
    bounds: tuple[float, float, float, float]
    """Left, bottom, right and top."""
    is_used: bool
    """Whether the project takes it for any floor."""
    sprinklers: int
    hoses: int
    connected: int
    """The outlets on its main network, or on any that has a riser."""
    loops: int
    length: float
    sized_length: float
    pipes: Sequence[ImportedPipe] = field(repr=False)
    symbols: Sequence[ImportedSymbol] = field(repr=False)
    architecture: Sequence[Sequence[Point]] = field(repr=False)
    """The outline, walls and stairs that were read."""


@dataclass(frozen=True)
class Import:
    """A drawing or a model as it was understood, with what was left out and what must be asked."""

    file: str
    unit: str
    """Of the drawing's coordinates: mm, cm, m, in or ft."""
    units: UnitSystem
    """Of the project that is written."""
    plans: tuple[ImportedPlan, ...]
    questions: tuple[DrawingQuestion, ...]
    notes: tuple[Problem, ...]
    """Why each guess was made, and what was left out."""
    choices: Mapping[str, Any] = field(repr=False)
    """Its row of the project's `drawings`, as text, lists and mappings. A question's key is absent."""
    original: Sequence[Sequence[Point]] = field(repr=False)
    """Every line of the drawing, to be shown behind what was understood."""
