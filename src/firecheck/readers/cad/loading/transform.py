"""Carries what is drawn in a block, or in a plane of its own, into the coordinates around it."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from firecheck.models.results.imported import Point
from firecheck.readers.cad.sheet import Arc, Label, Stroke

Vector = tuple[float, float, float]
UP: Vector = (0.0, 0.0, 1.0)
_SLIGHT = 1e-9
_UNEVEN = 1e-3
"""Scales that differ by less leave a circle a circle."""


class Transform(NamedTuple):
    """The rows of an affine map: the new x is `xx * x + xy * y + xz * z + dx`."""

    xx: float = 1.0
    xy: float = 0.0
    xz: float = 0.0
    dx: float = 0.0
    yx: float = 0.0
    yy: float = 1.0
    yz: float = 0.0
    dy: float = 0.0
    zx: float = 0.0
    zy: float = 0.0
    zz: float = 1.0
    dz: float = 0.0

    def apply(self, x: float, y: float, z: float) -> Vector:
        xx, xy, xz, dx, yx, yy, yz, dy, zx, zy, zz, dz = self
        return xx * x + xy * y + xz * z + dx, yx * x + yy * y + yz * z + dy, zx * x + zy * y + zz * z + dz

    def after(self, inner: "Transform") -> "Transform":
        """That which does `inner` first, and then this."""
        entries: list[float] = []
        for by_x, by_y, by_z, shift in (self[0:4], self[4:8], self[8:12]):
            entries += (
                by_x * inner.xx + by_y * inner.yx + by_z * inner.zx,
                by_x * inner.xy + by_y * inner.yy + by_z * inner.zy,
                by_x * inner.xz + by_y * inner.yz + by_z * inner.zz,
                by_x * inner.dx + by_y * inner.dy + by_z * inner.dz + shift,
            )
        return Transform(*entries)

    @property
    def is_level(self) -> bool:
        """Whether it keeps plan and height apart."""
        return abs(self.xz) + abs(self.yz) + abs(self.zx) + abs(self.zy) < _SLIGHT

    @property
    def even_scale(self) -> float | None:
        """Its scale in plan, if that is the same in every direction."""
        along, across = math.hypot(self.xx, self.yx), math.hypot(self.xy, self.yy)
        is_square = abs(self.xx * self.xy + self.yx * self.yy) <= _UNEVEN * along * across
        return along if is_square and abs(along - across) <= _UNEVEN * along else None


IDENTITY = Transform()


def plane_of(normal: Sequence[float]) -> Transform:
    """From the object coordinates of an entity with that extrusion."""
    x, y, z = normal
    if x == 0 and y == 0 and z >= 0:
        return IDENTITY
    if not 0 < x * x + y * y + z * z < math.inf:
        return Transform(dx=math.nan)
    from ezdxf.math import OCS

    axes = OCS((x, y, z))
    (xx, yx, zx), (xy, yy, zy), (xz, yz, zz) = axes.ux, axes.uy, axes.uz
    return Transform(xx, xy, xz, 0.0, yx, yy, yz, 0.0, zx, zy, zz, 0.0)


def direction(degrees: float) -> Point:
    """The unit vector at that angle, exact along the axes."""
    angle = math.radians(degrees % 360)
    return round(math.cos(angle), 15), round(math.sin(angle), 15)


def moved_in_space(stroke: Stroke, heights: Sequence[float] | None, by: Transform) -> tuple[Stroke, list[float]]:
    """With the new height of each of its points. One that has no `heights` is level."""
    heights = heights or [stroke.z] * len(stroke.points)
    vertices = [by.apply(x, y, z) for (x, y), z in zip(stroke.points, heights, strict=True)]
    new_heights = [z for _, _, z in vertices]
    arc, is_curve = stroke.arc, stroke.is_curve
    if arc:
        scale = by.even_scale
        if scale is None:
            arc, is_curve = None, True
        else:
            arc = Arc(by.apply(*arc.centre, stroke.z)[:2], arc.radius * scale, arc.sweep)
    points = tuple([(x, y) for x, y, _ in vertices])
    return stroke._replace(points=points, arc=arc, is_curve=is_curve, z=max(new_heights)), new_heights


def moved_label(label: Label, by: Transform, z: float = 0.0) -> Label:
    """Text that comes out mirrored gets the angle at which its letters stand upright."""
    cos, sin = direction(label.angle)
    along_x, along_y = by.xx * cos + by.xy * sin, by.yx * cos + by.yy * sin
    stretch = math.hypot(along_x, along_y)
    area_scale = by.xx * by.yy - by.xy * by.yx
    if area_scale < 0:
        along_x, along_y = -along_x, -along_y
    return label._replace(
        centre=by.apply(*label.centre, z)[:2],
        height=label.height * abs(area_scale) / stretch if stretch else label.height,
        width=label.width * stretch,
        angle=round(math.degrees(math.atan2(along_y, along_x)), 9) % 360,
        tips=tuple([by.apply(x, y, z)[:2] for x, y in label.tips]),
    )
