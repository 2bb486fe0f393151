"""Between metres and the coordinates that a drawing's own program shows."""

import math
from collections.abc import Sequence

from firecheck.models.project.drawing_choices import METRES_IN
from firecheck.models.results.imported import Point


class DrawingUnit:
    """The unit of one drawing."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.metres = METRES_IN[name]
        self._decimals = round(math.log10(self.metres)) + 3  # to about a millimetre

    def in_metres(self, point: Sequence[float]) -> Point:
        return point[0] * self.metres, point[1] * self.metres

    def as_drawn(self, x: float, y: float) -> Point:
        return round(x / self.metres, self._decimals), round(y / self.metres, self._decimals)

    def written(self, x: float, y: float) -> list[str]:
        """From metres, as the choices hold a point."""
        return [f"{number + 0:.13g}" for number in self.as_drawn(x, y)]
