"""What the small figures show in red, and how they mark and name it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from firecheck.reports.document import Figure
from firecheck.reports.drawings.canvas import RED, SOFT, Canvas, Pen, Point
from firecheck.reports.drawings.failures import Element
from firecheck.reports.drawings.layout import Level, middle
from firecheck.reports.drawings.lettering import shortened
from firecheck.reports.wording.wording import Wording

WIDTH, HEIGHT = 280, 210
LETTER = 13
"""Printed 60 mm wide, that is 8 points."""
MOST_NAMED = 6
LONGEST_NAME = 24
SYMBOLS = {"hoses": ("square", 3.5), "valves": ("valve", 3.0), "pumps": ("pump", 5.5), "supplies": ("tank", 5.0)}
HOLLOW = Pen(SOFT, 0.9, fill="#fff")


class Target(NamedTuple):
    """One thing to show in red. A design area is of the section `scenarios`."""

    element: Element
    name: str
    nodes: Sequence[str]
    points: Mapping[Level, list[Point]]


def halfway(route: Sequence[Point]) -> Point:
    """The middle of its longest leg, or of the leg that is set off."""
    if len(route) == 4:
        return middle(route[1:3])
    if len(route) == 3:
        return middle(max(route[:2], route[1:], key=lambda leg: math.dist(*leg)))
    return middle(route)


def mark(canvas: Canvas, section: str, points: Sequence[Point], sprinkler_size: float) -> None:
    """`points` are the line of a link, or the places of anything else."""
    red = Pen(RED, 1.6, fill="#fff")
    if section == "pipes" and len(set(points)) > 1:
        canvas.lines([points], Pen(RED, 2.6), avoid=True)
    elif section in SYMBOLS:
        shape, size = SYMBOLS[section]
        canvas.marks(shape, [halfway(points)], size + 0.5, red)
    elif section == "scenarios":
        canvas.marks("circle", points, 2.6 * sprinkler_size, Pen(RED, 1.2))
    elif section == "extinguishers":
        canvas.marks("triangle", points, 4.5, red)
    elif section in ("sprinklers", "nodes", "pipes"):
        canvas.marks("cross", points, max(1.7 * sprinkler_size, 1.8), red._replace(width=0.8 * sprinkler_size))


def first_of_each_name(targets: Iterable[Target]) -> list[Target]:
    by_name: dict[str, Target] = {}
    for target in targets:
        by_name.setdefault(target.name, target)
    return list(by_name.values())


def name_targets(canvas: Canvas, targets: Sequence[Target], spots: Mapping[Element, Point], say: Wording) -> str:
    """Gives what the caption must say of those for which there was no room. A name that repeats is written once."""
    unnamed = []
    for position, target in enumerate(first_of_each_name(targets)):
        text = shortened(target.name, LONGEST_NAME)
        if position >= MOST_NAMED or not canvas.label(spots[target.element], text, LETTER, RED, insist=True):
            unnamed.append(target.name)
    return say("place.unnamed", names=say.some(unnamed, 2)) if unnamed else ""


def captioned(canvas: Canvas, sentences: Iterable[str]) -> Figure:
    caption = " ".join(filter(None, sentences))
    return Figure(canvas.svg(caption), caption, canvas.name)


def bounds_of(points: Iterable[Point]) -> list[Point]:
    xs, ys = zip(*points, strict=True)
    return [(min(xs), min(ys)), (max(xs), max(ys))]


def corners_of(bounds: Sequence[Point]) -> list[Point]:
    (left, bottom), (right, top) = bounds
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
