"""How far the strokes of a block reach, worked out once for all the places where it is inserted."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from firecheck.models.results.imported import Point
from firecheck.readers.cad.loading.definitions import LARGEST_NUMBER, CadBlock, Placement
from firecheck.readers.cad.loading.transform import Transform, Vector

_FEW_POINTS = 16


class Extent(NamedTuple):
    """In the block's own coordinates."""

    hull: list[Point]
    lowest: float
    highest: float
    centre: Point
    radius: float

    def corners(self, transform: Transform) -> list[Vector]:
        heights = {self.lowest, self.highest}
        return [transform.apply(x, y, z) for z in heights for x, y in self.hull]

    def placed(self, transform: Transform, even_scale: float | None) -> tuple[Point, float]:
        """Its centre and radius. `even_scale` is that of a level transform."""
        centre = transform.apply(*self.centre, (self.lowest + self.highest) / 2)[:2]
        if even_scale is not None:
            return centre, self.radius * even_scale
        return centre, max(math.dist(centre, corner[:2]) for corner in self.corners(transform))


def copy_transform(placement: Placement, base: Vector, column: int = 0, row: int = 0) -> Transform:
    """From the coordinates of its block to those around it, for one copy of an array."""
    transform = placement.transform
    if not (column or row or any(base)):
        return transform
    origin = transform.apply(-base[0], -base[1], -base[2])
    steps = zip(origin, placement.column_step, placement.row_step, strict=True)
    dx, dy, dz = (start + column * across + row * up for start, across, up in steps)
    return transform._replace(dx=dx, dy=dy, dz=dz)


def extent_of(
    block: CadBlock, blocks: Mapping[str, CadBlock], inner_extents: Mapping[str, Extent | None]
) -> Extent | None:
    """None if it has no strokes. Raises OverflowError if the scales of the blocks within it run away."""
    points = [point for stroke in block.strokes for point in stroke.points]
    heights = [stroke.z for stroke in block.strokes] + [min(sloping) for sloping in block.heights.values()]
    for x, y, z in _inner_corners(block, blocks, inner_extents):
        if not abs(x) + abs(y) + abs(z) < LARGEST_NUMBER:
            raise OverflowError
        points.append((x, y))
        heights.append(z)
    if not points:
        return None
    if len(points) > _FEW_POINTS:
        import shapely

        points = [(x, y) for x, y in shapely.get_coordinates(shapely.LineString(points).convex_hull).tolist()] or points
    xs, ys = zip(*points, strict=True)
    centre = ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2)
    return Extent(points, min(heights), max(heights), centre, max(math.dist(centre, point) for point in points))


def _inner_corners(
    block: CadBlock, blocks: Mapping[str, CadBlock], extents: Mapping[str, Extent | None]
) -> Iterator[Vector]:
    for placement in block.placements:
        extent = extents.get(placement.block)
        if extent is None:
            continue
        for column in {0, placement.columns - 1}:
            for row in {0, placement.rows - 1}:
                yield from extent.corners(copy_transform(placement, blocks[placement.block].base, column, row))
