"""All that the model space of a DWG or DXF holds, in plan: in world coordinates and in the drawing's own unit.

Blocks are opened at every depth, and layers that are off or frozen count. What lies on layer 0 inside a block is on
the layer of its insert. A `handle` is the entity's own, after those of the inserts around it: `2A/1F0`. An `owner` is
the position in `CadSheet.inserts` of the insert that directly holds it, or None in model space.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.problems import Problem
from firecheck.models.results.imported import Point


class Arc(NamedTuple):
    """The circle that a stroke follows."""

    centre: Point
    radius: float
    sweep: float
    """Degrees, over 0. It is 360 for a circle."""


class Stroke(NamedTuple):
    """A line, a polyline, an arc, a circle or a curve. An open polyline with arcs comes as several, of one handle."""

    handle: str
    layer: str
    owner: int | None
    points: tuple[Point, ...]
    """A closed one does not repeat its first. An arc has one at least every 10 degrees, and a circle every 30."""
    closed: bool = False
    arc: Arc | None = None
    is_curve: bool = False
    """Whether it is a spline or an ellipse."""
    z: float = 0.0
    """Of its highest point."""


class Insert(NamedTuple):
    """A block where it is placed. Each copy in an array is one. An insert comes before those within it."""

    handle: str
    layer: str
    owner: int | None
    block: str
    """That of a dynamic block is the name which its user sees. An anonymous one that has none is `*U`."""
    at: Point
    centre: Point
    """Of the box around its strokes, at every depth, in the block's own axes. With none, `at`."""
    radius: float
    """From `centre` to the farthest point of those strokes."""
    attributes: Mapping[str, str]


class Label(NamedTuple):
    """A text, an attribute that shows, or the text of a leader."""

    handle: str
    layer: str
    owner: int | None
    text: str
    """Plain, with a newline between lines. `%%c` is `Ø`, and a stacked fraction is set apart: `1 1/2"`."""
    centre: Point
    height: float
    """Of a letter."""
    width: float
    """Of its longest line, as estimated."""
    angle: float
    """Degrees, of its baseline."""
    font: str = ""
    """The file name, in lower case."""
    tips: tuple[Point, ...] = ()
    """Where its leaders point."""


@dataclass
class CadSheet:
    """One drawing."""

    file: str
    unit: str | None = None
    """That which its header states, if it is one of mm, cm, m, in and ft."""
    strokes: list[Stroke] = field(default_factory=list)
    inserts: list[Insert] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    paper_labels: list[Label] = field(default_factory=list)
    """Those of the paper layouts, which may hold legends and tables."""
    unread: dict[tuple[str, str], int] = field(default_factory=dict)
    """How many entities of each kind on each layer were not read, though they could hold piping or its sizes."""
    external: list[str] = field(default_factory=list)
    """The names of the other drawings that it refers to, which are not read."""
    notes: list[Problem] = field(default_factory=list)
    """Damage that it was read in spite of."""
