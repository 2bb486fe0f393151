"""The piping that a format finds in a file. Coordinates are the file's own, in metres."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, Protocol

from firecheck.models.place import Digest, Place
from firecheck.models.problems import Problem
from firecheck.models.project.drawing_choices import DrawingChoices, PlanChoices
from firecheck.models.results.imported import DrawingQuestion, Point, SizeSource

DeviceKind = Literal["sprinkler", "hose", "valve", "riser", "rise", "reducer"]
OUTLETS = ("sprinkler", "hose")


@dataclass(slots=True)
class Joint:
    """Where pipes end, bend or meet."""

    id: str
    """Unique in its file, and the same in a revision of it as far as may be."""
    x: float
    y: float
    place: Place
    elevation: float | None = None
    """A model gives this and the floor. On a sheet they come from the plan's choices."""
    floor: int | None = None
    tag: str | None = None
    """What is written beside it."""


@dataclass(slots=True)
class Run:
    """Straight pipe between two joints, by their positions in the plan's list. Fittings come from their angles."""

    id: str
    start: int
    end: int
    length: float
    place: Place
    size: float | None = None
    size_source: SizeSource | None = None
    size_place: Place | None = None
    """That of the label, where it is not the pipe's own."""
    layer: str = ""
    line: str = ""
    """Runs that were drawn as one straight line share this."""
    is_flexible: bool = False
    """Whether it is the hose of a sprinkler's flexible drop."""
    values: Mapping[str, str] = field(default_factory=dict)
    """Further keys of the pipe that the file gives, as text with units: `material`, `inside_diameter`."""


@dataclass(slots=True)
class Device:
    """What stands at a joint. No two outlets share a joint, and an outlet goes by its joint's id."""

    kind: DeviceKind
    joint: int
    place: Place
    symbol: int | None = None
    """The position of its class in the choices' `sprinklers`, `hoses` or `valves`."""
    size: float | None = None
    """Of a riser, from its label."""
    values: Mapping[str, str] = field(default_factory=dict)
    """Keys of the sprinkler or hose that the file gives, as text with units. Those of its class prevail."""


@dataclass(frozen=True)
class Shape:
    """An outline, a wall, a room or a stair; or a door, as the two sides of its opening."""

    id: str
    points: Sequence[Point]
    place: Place


@dataclass
class Architecture:
    """One floor. Without an outline the rest is not used."""

    outline: Shape | None = None
    walls: list[Shape] = field(default_factory=list)
    doors: list[Shape] = field(default_factory=list)
    stairs: list[Shape] = field(default_factory=list)
    rooms: list[Shape] = field(default_factory=list)


@dataclass
class Piping:
    """One plan of a sheet, or one network of a model."""

    choices: PlanChoices
    title: str = ""
    joints: list[Joint] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    devices: list[Device] = field(default_factory=list)
    architecture: dict[int | None, Architecture] = field(default_factory=dict)
    """By floor in a model. A sheet's plan has one, under None, for all the floors that it stands for."""
    crossings: list[Point] = field(default_factory=list)
    """Where lines that cross were joined."""
    gaps: list[Point] = field(default_factory=list)
    """Where a gap was bridged."""
    questions: list[DrawingQuestion] = field(default_factory=list)
    """Those that only this format can raise. Their points are in the file's own unit."""


@dataclass
class Interpretation:
    """A file, read by a project's choices."""

    unit: str
    plans: list[Piping]
    """One for each of the choices' plans, used or not."""
    has_heights: bool
    """Whether its joints have their elevations and floors, and its drops and risers are drawn, as in a model."""
    questions: list[DrawingQuestion] = field(default_factory=list)
    notes: list[Problem] = field(default_factory=list)
    """What was left out. A check shows them as warnings."""


@dataclass
class Proposal:
    """The choices that a file suggests."""

    choices: dict[str, Any]
    """A row of `drawings` but for its `file`, as text, lists and mappings."""
    notes: list[Problem] = field(default_factory=list)
    """The grounds of its guesses, and what it passed over."""


class Source(Protocol):
    """A file that has been opened."""

    digest: Digest

    def propose(self) -> Proposal:
        """Raises InputError if it holds no piping."""

    def read(self, choices: DrawingChoices) -> Interpretation:
        """Raises InputError if the choices name what it lacks."""

    def original(self) -> Sequence[Sequence[Point]]:
        """Its lines in plan, in its own unit."""
