"""An SVG drawing, with labels that keep clear of each other and of its marks."""

import math
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import pairwise, product
from typing import NamedTuple

from firecheck.models.problems import printable

Point = tuple[float, float]
WIDTH = 800
INK = "#1c2330"
SOFT = "#566072"
FAINT = "#d5dae2"
RED = "#b3261e"
BLUE = "#17458f"
GREEN = "#1d6b3c"
ORANGE = "#d97400"
_CELL = 3
"""The side of the squares by which a drawing keeps track of where it is occupied."""
_DIRECTIONS = ((1, -1), (1, 1), (-1, -1), (-1, 1), (0, -1.3), (0, 1.3), (1.3, 0), (-1.3, 0))
"""Across and down from its point, where a label may go, the best first."""
_FONT = "'Segoe UI', Helvetica, Arial, 'Libertinus Serif', sans-serif"


class Pen(NamedTuple):
    """How a line is stroked and a shape is filled."""

    stroke: str = INK
    width: float = 1
    dash: str = ""
    fill: str = "none"


_SHAPES: dict[str, Sequence[Sequence[Point]]] = {
    "square": [[(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)]],
    "diamond": [[(0, -1.3), (1.3, 0), (0, 1.3), (-1.3, 0), (0, -1.3)]],
    "triangle": [[(0, -1.2), (1.1, 0.8), (-1.1, 0.8), (0, -1.2)]],
    "cross": [[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]],
    "valve": [[(-1.2, -0.8), (1.2, 0.8), (1.2, -0.8), (-1.2, 0.8), (-1.2, -0.8)]],
    "tank": [[(-1.2, -1), (-1.2, 1), (1.2, 1), (1.2, -1)], [(-1.2, -0.3), (1.2, -0.3)]],
    "pump": [[(-0.5, -0.8), (1, 0), (-0.5, 0.8), (-0.5, -0.8)]],
    "circle": [],
}


def _tenths(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _path(points: Iterable[Point]) -> str:
    return "M" + " ".join(f"{_tenths(x)} {_tenths(y)}" for x, y in points)


def text_width(text: str, size: float) -> float:
    return 0.6 * size * len(text)


def _shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"


def _cells(left: float, top: float, right: float, bottom: float) -> Iterator[tuple[int, int]]:
    columns = range(int(left // _CELL), int(right // _CELL) + 1)
    rows = range(int(top // _CELL), int(bottom // _CELL) + 1)
    return product(columns, rows)


def _label_start(near: float, length: float, direction: float) -> float:
    """Along one axis, for a label that lies in a direction from `near`, or with no direction is centred on it."""
    if direction > 0:
        return near
    if direction < 0:
        return near - length
    return near - length / 2


class Canvas:
    """A drawing in the making, with y downward. What is drawn with a `legend` is listed under it."""

    def __init__(self, name: str, height: float) -> None:
        """`name` tells its hatching from that of other drawings on one page."""
        self.name = name
        self.height = height
        self._parts: list[str] = []
        self._taken: set[tuple[int, int]] = set()
        self._crossed: set[tuple[int, int]] = set()
        self._legend: dict[str, tuple[str, Pen]] = {}
        self.hatch = f"url(#{name}-hatch)"
        self.room = 4.0, 4.0, WIDTH - 4.0, height - 4
        """Where labels may go: left, top, right and bottom."""

    def _draw(self, path: str, pen: Pen) -> None:
        dash = f' stroke-dasharray="{pen.dash}"' if pen.dash else ""
        if path:
            style = f'stroke="{pen.stroke}" stroke-width="{pen.width:g}" fill="{pen.fill}"{dash}'
            self._parts.append(f'<path d="{path}" {style}/>')

    def lines(self, lines: Iterable[Sequence[Point]], pen: Pen, legend: str = "", *, avoid: bool = False) -> None:
        """Labels keep off those that they are to `avoid`, where they can."""
        lines = [line for line in lines if len(line) > 1]
        self._draw("".join(map(_path, lines)), pen)
        if avoid:
            for line in lines:
                for start, end in pairwise(line):
                    self._cross(start, end)
        if legend and lines:
            self._legend[legend] = "line", pen

    def _cross(self, start: Point, end: Point) -> None:
        steps = min(int(math.dist(start, end) / _CELL) + 1, WIDTH)
        for i in range(steps):
            x = start[0] + (end[0] - start[0]) * i / steps
            y = start[1] + (end[1] - start[1]) * i / steps
            self._crossed.add((int(x // _CELL), int(y // _CELL)))

    def areas(self, rings: Iterable[Sequence[Point]], pen: Pen, legend: str = "") -> None:
        path = "".join(_path(ring) + "z" for ring in rings)
        self._draw(path, pen)
        if legend and path:
            self._legend[legend] = "area", pen

    def marks(self, shape: str, points: Iterable[Point], size: float, pen: Pen, legend: str = "") -> None:
        parts = []
        radius = _tenths(size)
        for x, y in points:
            if shape in ("circle", "pump"):
                parts.append(f"M{_tenths(x - size)} {_tenths(y)}a{radius} {radius} 0 1 0 0-.1z")
            for stroke in _SHAPES[shape]:
                parts.append(_path((x + size * dx, y + size * dy) for dx, dy in stroke))
            self._taken.update(_cells(x - size, y - size, x + size, y + size))
        self._draw("".join(parts), pen)
        if legend and parts:
            self._legend[legend] = shape, pen

    def target(self, anchor: str, at: Point, title: str) -> None:
        """A ring that shows when a link leads to it."""
        where = f'cx="{_tenths(at[0])}" cy="{_tenths(at[1])}" r="13" fill="none" pointer-events="all"'
        self._parts.append(f'<circle id="{anchor}" {where}><title>{escape(printable(title))}</title></circle>')

    def text(
        self, at: Point, text: str, size: float = 12, side: str = "start", colour: str = INK, *, up: bool = False
    ) -> None:
        turn = f' transform="rotate(-90 {_tenths(at[0])} {_tenths(at[1])})"' if up else ""
        style = f'font-size="{size:g}" fill="{colour}" text-anchor="{side}"{turn}'
        self._parts.append(f'<text x="{_tenths(at[0])}" y="{_tenths(at[1])}" {style}>{escape(printable(text))}</text>')

    def label(self, at: Point, text: str, size: float = 11, colour: str = INK, *, insist: bool = False) -> bool:
        """Beside a point, if there is room. One that insists may stand farther off, with a line to it."""
        text = _shortened(text, 48)
        width = text_width(text, size)
        x, y = at
        gaps = (8, 16, 30, 50, 80) if insist else (7,)
        attempts = [(gap, False) for gap in gaps[:3]] + [(gap, True) for gap in gaps]
        for gap, may_cross_lines in attempts:
            for across, down in _DIRECTIONS:
                near = x + across * gap * 0.8, y + down * gap * 0.7
                left = _label_start(near[0], width, across)
                top = _label_start(near[1], size, down)
                if not self._take_room(left, top, left + width, top + size, may_cross_lines):
                    continue
                if gap > gaps[0]:
                    self.lines([[at, near]], Pen(SOFT, 0.6), avoid=True)
                baseline = top + 0.82 * size
                if across > 0:
                    self.text((left, baseline), text, size, "start", colour)
                elif across < 0:
                    self.text((left + width, baseline), text, size, "end", colour)
                else:
                    self.text((left + width / 2, baseline), text, size, "middle", colour)
                return True
        return False

    def _take_room(self, left: float, top: float, right: float, bottom: float, may_cross_lines: bool) -> bool:
        """Takes a box for a label if it is free, and says whether it was."""
        cells = set(_cells(left, top, right, bottom))
        room_left, room_top, room_right, room_bottom = self.room
        inside = room_left <= left and room_top <= top and right <= room_right and bottom <= room_bottom
        is_free = inside and cells.isdisjoint(self._taken) and (may_cross_lines or cells.isdisjoint(self._crossed))
        if is_free:
            self._taken |= cells
        return is_free

    def _draw_legend(self) -> float:
        """Gives the height of the drawing with its legend."""
        x = 16.0
        y = self.height + 12
        for legend, (shape, pen) in self._legend.items():
            text = _shortened(legend, 90)
            if x + 34 + text_width(text, 11) > WIDTH:
                x = 16
                y += 19
            if shape == "line":
                self.lines([[(x, y), (x + 26, y)]], pen)
            elif shape == "area":
                self.areas([[(x, y - 6), (x + 26, y - 6), (x + 26, y + 6), (x, y + 6)]], pen)
            else:
                self.marks(shape, [(x + 18, y)], 5, pen)
            self.text((x + 32, y + 4), text, 11)
            x += 44 + text_width(text, 11)
        return y + 16

    def svg(self, title: str) -> str:
        height = _tenths(self._draw_legend())
        hatch = f'<pattern id="{self.name}-hatch" width="6" height="6" patternUnits="userSpaceOnUse">'
        hatch += f'<path d="M0 6 6 0" stroke="{RED}"/></pattern>'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {height}" role="img" font-family="{_FONT}" '
            f'fill-rule="evenodd" stroke-linejoin="round"><title>{escape(printable(title))}</title><defs>{hatch}</defs>'
            f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>{"".join(self._parts)}</svg>'
        )
