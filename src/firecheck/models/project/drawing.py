"""What is drawn on the floors. A wall, door, stair or void that names no floor is on every one."""

from typing import Annotated

from firecheck.models.records.fields import Coordinate, Flag, FloorNumber, Line, Measure, Outline
from firecheck.models.records.record import Element


class Drawn(Element):
    floor: FloorNumber | None = None


class Wall(Drawn):
    points: Line


class Door(Drawn):
    x: Coordinate
    y: Coordinate
    width: Annotated[float, Measure("length", least=0.5, most=100)] = 0.9
    self_closing: Flag = False


class Space(Drawn):
    outline: Outline
