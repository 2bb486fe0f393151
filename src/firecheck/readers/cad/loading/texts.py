"""Where a text stands, from its alignment and an estimate of its size. No font is loaded."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from firecheck.models.results.imported import Point
from firecheck.readers.cad.loading.definitions import CadBlock, checked_label
from firecheck.readers.cad.loading.text_codes import plain_line, plain_paragraphs
from firecheck.readers.cad.loading.transform import IDENTITY, Transform, direction
from firecheck.readers.cad.sheet import Label

_NARROW_LETTERS = frozenset(" !\"'(),./:;I[]fijlrt|")
_NARROW, _WIDE = 0.5, 0.9
"""The advance of a letter over its height, between those of Arial and of AutoCAD's stroke fonts."""
_LINE_PITCH = 5 / 3
_ALIGNED, _MIDDLE, _FIT = 3, 4, 5
_CENTRE_ALONG = {0: 0.5, 2: -0.5}
"""From the point of alignment, in widths: for left and right."""
_CENTRE_ABOVE = {0: 0.5, 1: 0.8, 3: -0.5}
"""In heights: for baseline, bottom and top."""
_BACKWARD, _UPSIDE_DOWN = 2, 4
_LEADER_REACH = 3
"""From a leader's tail to its text, in heights of a letter."""


class Style(NamedTuple):
    """A text style."""

    font: str = ""
    width_factor: float = 1.0


class TextLine(NamedTuple):
    """A TEXT or an attribute, in its own plane."""

    raw: str
    start: Sequence[float]
    aligned_at: Sequence[float] | None
    height: float
    rotation: float
    width_factor: float
    horizontal: int
    vertical: int
    mirroring: int
    font: str


class Paragraphs(NamedTuple):
    """An MTEXT, or the text of a MULTILEADER."""

    raw: str
    at: Sequence[float]
    height: float
    angle: float
    attachment: int
    """From 1 for top left to 9 for bottom right."""
    box_width: float
    """At which its lines wrap, or 0."""
    style: Style
    line_spacing: float = 1.0
    is_seen_from_behind: bool = False
    tips: tuple[Point, ...] = ()


@lru_cache(maxsize=4096)
def _advance(line: str) -> float:
    """In heights of a letter."""
    return sum(_NARROW if letter in _NARROW_LETTERS else _WIDE for letter in line)


def line_label(handle: str, layer: str, line: TextLine, plane: Transform = IDENTITY) -> Label | None:
    """None if it is blank."""
    text = plain_line(line.raw)
    if not text.strip():
        return None
    height, rotation = abs(line.height), line.rotation
    width = _advance(text) * height * abs(line.width_factor or 1.0)
    x, y, z = line.start
    along, above = _CENTRE_ALONG.get(line.horizontal, 0.0), _CENTRE_ABOVE.get(line.vertical, 0.0)
    if line.horizontal == _MIDDLE:
        above = 0.0
    if line.aligned_at is not None and (line.horizontal or line.vertical):
        end_x, end_y, _ = line.aligned_at
        if line.horizontal in (_ALIGNED, _FIT):
            width = math.hypot(end_x - x, end_y - y)
            rotation = math.degrees(math.atan2(end_y - y, end_x - x))
            x, y = (x + end_x) / 2, (y + end_y) / 2
        else:
            x, y = end_x, end_y
    along *= -width if line.mirroring & _BACKWARD else width
    above *= -height if line.mirroring & _UPSIDE_DOWN else height
    cos, sin = direction(rotation)
    centre = (x + along * cos - above * sin, y + along * sin + above * cos)
    label = Label(handle, layer, None, text.strip(), centre, height, width, rotation % 360, line.font)
    return checked_label(label, plane, z)


def paragraphs_label(handle: str, layer: str, paragraphs: Paragraphs) -> Label | None:
    """None if it is blank."""
    text, lettering = plain_paragraphs(paragraphs.raw)
    if not text.strip():
        return None
    height = abs(lettering.height or paragraphs.height) * lettering.height_factor
    letter_width = height * abs(lettering.width_factor or paragraphs.style.width_factor or 1.0)
    box_width = max(paragraphs.box_width, 0.0)
    lines = text.rstrip().split("\n")
    room = box_width / letter_width if box_width and letter_width else math.inf
    advances = [advance for line in lines for advance in _wrapped(line, room)]
    width = max(advances) * letter_width
    pitch = height * _LINE_PITCH * (paragraphs.line_spacing or 1.0)
    depth = height + (len(advances) - 1) * pitch
    blank_lines = next(number for number, line in enumerate(lines) if line.strip())

    row, column = divmod(min(max(paragraphs.attachment, 1), 9) - 1, 3)
    along = (1 - column) * width / 2
    if lettering.alignment is not None and box_width:
        along = (lettering.alignment - column / 2) * box_width + (0.5 - lettering.alignment) * width
    above = (row - 1) * depth / 2 - blank_lines * pitch / 2
    angle = paragraphs.angle
    if paragraphs.is_seen_from_behind:
        angle, along = angle + 180, -along
    cos, sin = direction(angle)
    x, y, *_ = paragraphs.at
    centre = (x + along * cos - above * sin, y + along * sin + above * cos)
    plain = "\n".join(line.strip() for line in lines).strip()
    font = lettering.font or paragraphs.style.font
    return checked_label(Label(handle, layer, None, plain, centre, height, width, angle % 360, font, paragraphs.tips))


def _wrapped(line: str, room: float) -> list[float]:
    """The advance of each of the lines into which it breaks."""
    if _advance(line) <= room:
        return [_advance(line)]
    advances: list[float] = []
    for word in line.split():
        if advances and advances[-1] + _NARROW + _advance(word) <= room:
            advances[-1] += _NARROW + _advance(word)
        else:
            advances.append(_advance(word))
    return advances or [0.0]


def attach_leaders(block: CadBlock) -> None:
    """Gives each leader's tip to its annotation, or else to the text at its tail."""
    if not block.leaders or not block.labels:
        return
    import shapely

    positions = {label.handle: position for position, label in enumerate(block.labels)}
    boxes = shapely.polygons([_corners(label) for label in block.labels])
    tree = shapely.STRtree(boxes)
    for leader in block.leaders:
        position = positions.get(leader.annotation)
        if position is None:
            tail = shapely.Point(leader.tail)
            position = int(tree.nearest(tail))
            if boxes[position].distance(tail) > _LEADER_REACH * block.labels[position].height:
                continue
        label = block.labels[position]
        block.labels[position] = label._replace(tips=(*label.tips, leader.tip))


def _corners(label: Label) -> list[Point]:
    x, y = label.centre
    cos, sin = direction(label.angle)
    right, top = label.width / 2, label.height * (1 + label.text.count("\n") * _LINE_PITCH) / 2
    offsets = [(-right, -top), (right, -top), (right, top), (-right, top)]
    return [(x + along * cos - above * sin, y + along * sin + above * cos) for along, above in offsets]
