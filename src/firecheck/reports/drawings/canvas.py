"""An SVG drawing, with labels that keep clear of each other and of its marks."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import pairwise
from typing import NamedTuple

from firecheck.models.problems import printable
from firecheck.reports.drawings.lettering import Occupied, Rectangle, text_width, wrapped

Point = tuple[float, float]
WIDTH = 800
INK = "#1c2330"
SOFT = "#566072"
FAINT = "#d5dae2"
RED = "#b3261e"
RED_TINT = f"{RED}1c"
"""What lies under it shows through."""
BLUE = "#17458f"
GREEN = "#1d6b3c"
ORANGE = "#d97400"
_DIRECTIONS = ((1, -1), (1, 1), (-1, -1), (-1, 1), (0, -1.3), (0, 1.3), (1.3, 0), (-1.3, 0))
"""Across and down from its point, where a label may go, the best first."""
_GAPS = (8, 16, 30, 50, 80, 120)
"""Between a label that insists and its point, the best first."""
_KEY_LETTER = 11
_FONT = "'Segoe UI', Helvetica, Arial, 'Libertinus Serif', sans-serif"


class Pen(NamedTuple):
    """How a line is stroked and a shape is filled."""

    stroke: str = INK
    width: float = 1
    dash: str = ""
    fill: str = "none"


class PointLabel(NamedTuple):
    """A text that belongs beside a point."""

    at: Point
    text: str
    colour: str = INK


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


def _label_start(near: float, length: float, direction: float) -> float:
    """Along one axis, for a label that lies in a direction from `near`, or with no direction is centred on it."""
    if direction > 0:
        return near
    if direction < 0:
        return near - length
    return near - length / 2


class Canvas:
    """A drawing in the making, with y downward. What is drawn with a `legend` is listed under it."""

    def __init__(self, name: str, height: float, width: float = WIDTH, *, with_legend: bool = True) -> None:
        """`name` tells its hatching from that of other drawings on one page."""
        self.name = name
        self.height = height
        self.width = width
        self.hatch = f"url(#{name}-hatch)"
        self.room = Rectangle(4, 4, width - 4, height - 4)
        """Where labels may go."""
        self._with_legend = with_legend
        self._is_hatched = False
        self._parts: list[str] = []
        self._texts = Occupied()
        self._marks = Occupied()
        self._lines = Occupied()
        self._leaders = Occupied()
        self._legend: dict[str, tuple[str, Pen]] = {}
        self._notes: list[tuple[str, str]] = []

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
                    self._lines.add_line(start, end)
        if legend and lines:
            self._legend[legend] = "line", pen

    def areas(self, rings: Sequence[Sequence[Point]], pen: Pen, legend: str = "", *, avoid: bool = False) -> None:
        """Labels keep off the edges of those that they are to `avoid`, where they can."""
        if avoid:
            for ring in rings:
                for start, end in pairwise([*ring, ring[0]]):
                    self._lines.add_line(start, end)
        self._is_hatched |= pen.fill == self.hatch
        path = "".join(_path(ring) + "z" for ring in rings)
        self._draw(path, pen)
        if legend and path:
            self._legend[legend] = "area", pen

    def marks(
        self, shape: str, points: Iterable[Point], size: float, pen: Pen, legend: str = "", *, obstruct: bool = True
    ) -> None:
        """A label never covers those that `obstruct`, and covers the others only for want of a better place."""
        occupied = self._marks if obstruct else self._lines
        parts = []
        radius = _tenths(size)
        for x, y in points:
            if shape in ("circle", "pump"):
                parts.append(f"M{_tenths(x - size)} {_tenths(y)}a{radius} {radius} 0 1 0 0-.1z")
            for stroke in _SHAPES[shape]:
                parts.append(_path((x + size * dx, y + size * dy) for dx, dy in stroke))
            occupied.add_box(Rectangle(x - size, y - size, x + size, y + size))
        self._draw("".join(parts), pen)
        if legend and parts:
            self._legend[legend] = shape, pen

    def keep_clear(self, box: Rectangle) -> None:
        self._marks.add_box(box)

    def target(self, anchor: str, at: Point, title: str) -> None:
        """A ring that shows when a link leads to it."""
        where = f'cx="{_tenths(at[0])}" cy="{_tenths(at[1])}" r="13" fill="none" pointer-events="all"'
        self._parts.append(f'<circle id="{anchor}" {where}><title>{escape(printable(title))}</title></circle>')

    def text(
        self, at: Point, text: str, size: float = 12, side: str = "start", colour: str = INK, *, up: bool = False
    ) -> None:
        """Labels keep off it."""
        x, y = at
        width = text_width(printable(text), size)
        before = {"start": 0, "middle": width / 2, "end": width}[side]
        if up:
            self._texts.add_box(Rectangle(x - 0.82 * size, y + before - width, x + 0.18 * size, y + before))
        else:
            self._texts.add_box(Rectangle(x - before, y - 0.82 * size, x - before + width, y + 0.18 * size))
        turn = f' transform="rotate(-90 {_tenths(x)} {_tenths(y)})"' if up else ""
        style = f'font-size="{size:g}" fill="{colour}" text-anchor="{side}"{turn}'
        self._parts.append(f'<text x="{_tenths(x)}" y="{_tenths(y)}" {style}>{escape(printable(text))}</text>')

    def label(self, at: Point, text: str, size: float = 11, colour: str = INK, *, insist: bool = False) -> bool:
        """Beside a point, if there is room. One that insists may stand farther off, with a line to it."""
        width = text_width(printable(text), size)
        gaps = _GAPS if insist else (7, 11)
        attempts = [(gap, False) for gap in gaps[:4]] + [(gap, True) for gap in gaps]
        for gap, may_cross_lines in attempts:
            for across, down in _DIRECTIONS:
                near = at[0] + across * gap * 0.8, at[1] + down * gap * 0.7
                left = _label_start(near[0], width, across)
                top = _label_start(near[1], size, down)
                box = Rectangle(left, top, left + width, top + size)
                has_leader = gap >= _GAPS[1]
                if not self._is_free(box, may_cross_lines) or (has_leader and self._texts.meets_line(at, near)):
                    continue
                if has_leader:
                    self.lines([[at, near]], Pen(colour, 0.6))
                    self._leaders.add_line(at, near)
                self._write_in(box, text, colour, across)
                return True
        return False

    def labels(self, labels: Iterable[PointLabel], size: float, heading: str) -> None:
        """They insist, and those that still have no room are listed under the drawing after the heading."""
        unplaced = []
        for label in labels:
            if not self.label(label.at, label.text, size, label.colour, insist=True):
                unplaced.append(label.text)
        if unplaced:
            self.note(f"{heading}: {'; '.join(unplaced)}")

    def _is_free(self, box: Rectangle, may_cross_lines: bool) -> bool:
        obstacles = [self._marks, self._leaders]
        if not may_cross_lines:
            obstacles.append(self._lines)
        with_spaces = box._replace(left=box.left - 2, right=box.right + 2)
        if not self.room.holds(box) or self._texts.meets_box(with_spaces):
            return False
        return not any(obstacle.meets_box(box) for obstacle in obstacles)

    def _write_in(self, box: Rectangle, text: str, colour: str, across: float) -> None:
        """Against the side of the box that faces its point. Lines and hatching under it are dimmed."""
        if self._is_hatched or self._lines.meets_box(box):
            corners = (box.left, box.top), (box.right, box.top), (box.right, box.bottom), (box.left, box.bottom)
            self._parts.append(f'<path d="{_path(corners)}z" fill="#fff" fill-opacity=".8"/>')
        size = round(box.bottom - box.top, 1)
        baseline = box.top + 0.82 * size
        if across > 0:
            self.text((box.left, baseline), text, size, "start", colour)
        elif across < 0:
            self.text((box.right, baseline), text, size, "end", colour)
        else:
            self.text(((box.left + box.right) / 2, baseline), text, size, "middle", colour)

    def note(self, text: str, colour: str = INK) -> None:
        """Under the legend, for what has no room or no place on the drawing itself."""
        self._notes.append((text, colour))

    def _draw_legend(self) -> float:
        """Gives the height of the drawing with its legend."""
        x = 16.0
        y = self.height + 12
        for legend, (shape, pen) in self._legend.items():
            if x > 16 and x + 34 + text_width(legend, _KEY_LETTER) > self.width:
                x = 16
                y += 19
            if shape == "line":
                self.lines([[(x, y), (x + 26, y)]], pen)
            elif shape == "area":
                self.areas([[(x, y - 6), (x + 26, y - 6), (x + 26, y + 6), (x, y + 6)]], pen)
            else:
                self.marks(shape, [(x + 18, y)], 5, pen)
            y = self._write_lines((x + 32, y + 4), legend, INK) - 4
            x += 44 + text_width(legend, _KEY_LETTER)
        return y + 16

    def _write_lines(self, at: Point, text: str, colour: str) -> float:
        """Gives the baseline of the last."""
        x, y = at
        lines = wrapped(printable(text), _KEY_LETTER, self.width - x - 2)
        for number, line in enumerate(lines):
            self.text((x, y + 14 * number), line, _KEY_LETTER, colour=colour)
        return y + 14 * (len(lines) - 1)

    def svg(self, title: str) -> str:
        bottom = self._draw_legend() if self._with_legend else self.height
        for text, colour in self._notes:
            bottom = self._write_lines((16, bottom + 8), text, colour) + 8
        width, height = _tenths(self.width), _tenths(bottom)
        hatch = f'<pattern id="{self.name}-hatch" width="6" height="6" patternUnits="userSpaceOnUse">'
        hatch += f'<path d="M0 6 6 0" stroke="{RED}"/></pattern>'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" role="img" font-family="{_FONT}" '
            f'fill-rule="evenodd" stroke-linejoin="round"><title>{escape(printable(title))}</title><defs>{hatch}</defs>'
            f'<rect width="{width}" height="{height}" fill="#fff"/>{"".join(self._parts)}</svg>'
        )
