"""The architecture of one plan of a sheet."""

from collections import Counter
from collections.abc import Iterable, Sequence

import shapely

from firecheck.models.place import Place
from firecheck.models.project.drawing_choices import Layers
from firecheck.models.results.imported import Point
from firecheck.readers.cad.architecture.doorways import Doorway
from firecheck.readers.cad.architecture.faces import (
    THICKEST_WALL,
    Face,
    FaceIndex,
    faces_of,
    lines_of,
    points_of,
    strokes_on,
)
from firecheck.readers.cad.architecture.outlines import Enclosure, drawn_outlines, holding, walling
from firecheck.readers.cad.architecture.partitions import partitions
from firecheck.readers.cad.architecture.stairs import stairs_among
from firecheck.readers.cad.sheet import CadSheet
from firecheck.readers.drawn.piping import Architecture, Shape

_NEAR_WALL = 0.29
"""The engine refuses a door that is farther from every wall."""


def architecture_in(
    sheet: CadSheet, layers: Layers, window: shapely.Polygon, metres: float, outlets: Sequence[Point]
) -> Architecture:
    """`window` and `outlets` are in the drawing's unit, of so many `metres`. The floor may reach beyond the window."""
    built = walling(strokes_on(sheet, layers.walls), strokes_on(sheet, layers.doors), metres)
    drawn = drawn_outlines(strokes_on(sheet, layers.outline), metres)
    placed = [(x * metres, y * metres) for x, y in outlets]
    frame = shapely.transform(window, lambda points: points * metres)
    outline = _outline(drawn, frame, placed) or _outline(built.enclosures, frame, placed)
    if outline is None:
        return Architecture()
    floor = outline.polygon
    surroundings = floor.buffer(_NEAR_WALL, join_style="mitre")
    shapely.prepare(surroundings)
    doorways = [doorway for doorway in built.doorways if surroundings.contains(shapely.Point(doorway.opening.middle))]
    gaps = [gap for gap in built.gaps if surroundings.contains(shapely.Point(gap.face.middle))]
    walls = partitions(floor, _touching(built.faces, surroundings), gaps, doorways, placed)
    stairs = stairs_among(_touching(faces_of(strokes_on(sheet, layers.stairs), metres), surroundings))
    stairs = [stair for stair in stairs if stair.polygon.intersects(floor)]
    return Architecture(
        outline=_shapes(sheet.file, [(_corners(floor), outline.handle)])[0],
        walls=_shapes(sheet.file, [(wall[:2], wall.handle or outline.handle) for wall in walls]),
        doors=_shapes(sheet.file, [(door[:2], door.handle) for door in _doors(doorways, walls, floor)]),
        stairs=_shapes(sheet.file, [(_corners(stair.polygon), stair.handle) for stair in stairs]),
    )


def _outline(enclosures: Sequence[Enclosure], window: shapely.Polygon, outlets: Sequence[Point]) -> Enclosure | None:
    """With no outlets to go by, the only one that lies within the window."""
    if outlets:
        return holding(enclosures, outlets)
    within = [enclosure for enclosure in enclosures if window.buffer(_NEAR_WALL).contains(enclosure.polygon)]
    return within[0] if len(within) == 1 else None


def _touching(faces: Sequence[Face], ground: shapely.Polygon) -> list[Face]:
    return [face for face, touches in zip(faces, shapely.intersects(ground, lines_of(faces)), strict=True) if touches]


def _doors(doorways: Sequence[Doorway], walls: Sequence[Face], floor: shapely.Polygon) -> list[Face]:
    """Those that are in a wall of this floor. A bare gap in an outer wall may as well be a window."""
    openings = []
    for doorway in doorways:
        if not (doorway.is_bare and floor.exterior.dwithin(shapely.Point(doorway.opening.middle), THICKEST_WALL)):
            openings.append(doorway.opening)
    middles = points_of([opening.middle for opening in openings])
    beside = FaceIndex(walls).near_each(middles, _NEAR_WALL)
    on_outline = shapely.dwithin(floor.exterior, middles, _NEAR_WALL)
    return [opening for opening, near, outer in zip(openings, beside, on_outline, strict=True) if near or outer]


def _corners(polygon: shapely.Polygon) -> list[Point]:
    return list(polygon.exterior.coords)[:-1]


def _shapes(file: str, figures: Iterable[tuple[Sequence[Point], str]]) -> list[Shape]:
    """Those that come from one entity are numbered after the first."""
    uses: Counter[str] = Counter()
    shapes = []
    for points, handle in figures:
        uses[handle] += 1
        name = handle if uses[handle] == 1 else f"{handle}.{uses[handle]}"
        shapes.append(Shape(name, tuple((float(x), float(y)) for x, y in points), Place(file, entity=handle)))
    return shapes
