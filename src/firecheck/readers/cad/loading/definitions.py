"""A drawing as it is stored, in either format: model space, and blocks that are defined once and placed by name."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.problems import Problem
from firecheck.models.results.imported import Point
from firecheck.readers.cad.loading.transform import IDENTITY, Transform, Vector, moved_in_space, moved_label
from firecheck.readers.cad.sheet import Label, Stroke

UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m"}
"""By their number in $INSUNITS."""
HARMLESS_KINDS = frozenset(
    """
    ARC_DIMENSION ATTDEF ATTRIB BLOCK CAMERA DIMENSION ENDBLK GEOPOSITIONMARKER HATCH LARGE_RADIAL_DIMENSION LIGHT
    MPOLYGON POINT RAY SECTIONOBJECT SEQEND SUN TOLERANCE VERTEX VIEWPORT WIPEOUT XLINE
    """.split()  # noqa: SIM905
)
"""Entities that are passed over without a word, since they hold neither piping nor sizes."""
LARGEST_NUMBER = 1e100
"""Beyond this, arithmetic on coordinates overflows."""


class Placement(NamedTuple):
    """An insert, as the block around it holds it."""

    handle: str
    layer: str
    block: str
    """Its key in `StoredDrawing.blocks`."""
    transform: Transform
    """From the block's base point."""
    attributes: Mapping[str, str]
    labels: Sequence[Label] = ()
    """Of the attributes that show, in the coordinates around the insert."""
    columns: int = 1
    rows: int = 1
    column_step: Vector = (0.0, 0.0, 0.0)
    row_step: Vector = (0.0, 0.0, 0.0)
    is_clipped: bool = False
    clip: Sequence[Point] = ()
    """Around what shows, in the coordinates of its block, where that could be read."""


class Leader(NamedTuple):
    """An arrow whose text is an entity of its own."""

    tip: Point
    tail: Point
    annotation: str
    """The handle of that text, if the file has kept it."""


@dataclass
class CadBlock:
    """What one block or one layout holds, in its own coordinates."""

    name: str
    base: Vector = (0.0, 0.0, 0.0)
    external: str = ""
    """The file that it stands for, if it is an xref."""
    strokes: list[Stroke] = field(default_factory=list)
    heights: dict[int, Sequence[float]] = field(default_factory=dict)
    """Of the points of the strokes that are not level, by their position in `strokes`."""
    hatch_boundaries: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    leaders: list[Leader] = field(default_factory=list)
    placements: list[Placement] = field(default_factory=list)
    constant_attributes: dict[str, str] = field(default_factory=dict)
    unread: Counter[tuple[str, str]] = field(default_factory=Counter)
    damaged: list[str] = field(default_factory=list)
    """The handles of the entities that were left out because their data make no sense."""

    def add_stroke(self, stroke: Stroke, plane: Transform = IDENTITY, heights: Sequence[float] | None = None) -> None:
        if plane is not IDENTITY:
            stroke, heights = moved_in_space(stroke, heights, plane)
        size = abs(stroke.z)
        for x, y in stroke.points:
            size += abs(x) + abs(y)
        require_number(size)
        if heights and min(heights) != stroke.z:
            require_number(sum(map(abs, heights)))
            self.heights[len(self.strokes)] = heights
        self.strokes.append(stroke)

    def add_label(self, label: Label | None) -> None:
        if label:
            self.labels.append(label)


@dataclass
class StoredDrawing:
    """One file."""

    model: CadBlock
    paper: list[CadBlock] = field(default_factory=list)
    blocks: dict[str, CadBlock] = field(default_factory=dict)
    """By name in upper case, or by handle."""
    unit: str | None = None
    notes: list[Problem] = field(default_factory=list)


def require_number(value: float) -> None:
    """Raises ValueError for NaN, and for what is too large to be meant."""
    if not abs(value) < LARGEST_NUMBER:
        raise ValueError("not a number")


def checked_label(label: Label, plane: Transform = IDENTITY, z: float = 0.0) -> Label:
    """Out of its own plane. Raises ValueError if it is nowhere."""
    if plane is not IDENTITY:
        label = moved_label(label, plane, z)
    require_number(abs(label.centre[0]) + abs(label.centre[1]) + label.height + label.width + label.angle)
    for x, y in label.tips:
        require_number(abs(x) + abs(y))
    return label


def shown_name(name: str) -> str:
    """The number of an anonymous block changes whenever the file is saved."""
    return name[:2].upper() if name.startswith("*") else name
