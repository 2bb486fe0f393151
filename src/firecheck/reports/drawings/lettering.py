"""How much room text takes on a drawing, and the room that is left for it."""

import math
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

Point = tuple[float, float]
_CELL = 3
"""The side of the squares by which a drawing keeps track of where it is occupied."""
_NARROW = frozenset(" .,:;'!()[]/-fijltíI")
_WIDE = frozenset("mwMW@%…—")
_FIRST_SQUARE_LETTER = "\u2e80"
"""From here on are the scripts of East Asia, whose letters are as wide as they are high."""


class Rectangle(NamedTuple):
    """A rectangle on a canvas, with y downward."""

    left: float
    top: float
    right: float
    bottom: float

    def holds(self, other: "Rectangle") -> bool:
        holds_across = self.left <= other.left and other.right <= self.right
        return holds_across and self.top <= other.top and other.bottom <= self.bottom


def _letter_width(letter: str) -> float:
    if letter in _NARROW:
        return 0.38
    if letter in _WIDE or letter >= _FIRST_SQUARE_LETTER:
        return 1.02
    return 0.78 if letter.isupper() else 0.59


def text_width(text: str, size: float) -> float:
    """No less than in any of the fonts that a drawing asks for."""
    return size * sum(map(_letter_width, text))


def shortened(text: str, longest: int) -> str:
    """It keeps both ends, since long names often differ only in the last letters."""
    if len(text) <= longest:
        return text
    tail = longest // 2
    return f"{text[: longest - tail - 1]}…{text[-tail:]}"


def wrapped(text: str, size: float, width: float) -> list[str]:
    """The lines of a text. It breaks at spaces, and within a word that is longer than a line."""
    lines = [""]
    for word in text.split():
        if lines[-1] and text_width(f"{lines[-1]} {word}", size) > width:
            lines.append("")
        for letter in f" {word}" if lines[-1] else word:
            if text_width(lines[-1] + letter, size) > width:
                lines.append("")
            lines[-1] += letter
    return lines


def _cells_in(box: Rectangle) -> Iterator[tuple[int, int]]:
    columns = range(int(box.left // _CELL), int(box.right // _CELL) + 1)
    rows = range(int(box.top // _CELL), int(box.bottom // _CELL) + 1)
    return product(columns, rows)


def _cells_along(start: Point, end: Point) -> Iterator[tuple[int, int]]:
    steps = min(int(math.dist(start, end) / _CELL) + 1, 1000)
    for step in range(steps):
        x = start[0] + (end[0] - start[0]) * step / steps
        y = start[1] + (end[1] - start[1]) * step / steps
        yield int(x // _CELL), int(y // _CELL)


class Occupied:
    """The parts of a drawing that one kind of thing covers."""

    def __init__(self) -> None:
        self._cells: set[tuple[int, int]] = set()

    def add_box(self, box: Rectangle) -> None:
        self._cells.update(_cells_in(box))

    def add_line(self, start: Point, end: Point) -> None:
        self._cells.update(_cells_along(start, end))

    def meets_box(self, box: Rectangle) -> bool:
        return not self._cells.isdisjoint(_cells_in(box))

    def meets_line(self, start: Point, end: Point) -> bool:
        return not self._cells.isdisjoint(_cells_along(start, end))
