"""Numbers the storeys of a model, and tells the floor of a point by its height."""

from bisect import bisect_right
from collections.abc import Sequence

from firecheck.models.project.floors import SAME_LEVEL
from firecheck.readers.ifc.contents import ModelStorey
from firecheck.readers.ifc.words import mentions

ON_THE_FLOOR = 0.01
"""Metres. What is no farther than this below a storey is on it."""


class Levels:
    """The storeys that are floors, from the lowest up. The ground floor is 1, and the one below it −1."""

    def __init__(self, storeys: Sequence[ModelStorey]) -> None:
        floors: list[ModelStorey] = []
        for storey in sorted(storeys, key=lambda storey: -storey.elevation):
            # One with no headroom marks a footing, a ceiling or the top of a structure.
            if not floors or floors[0].elevation - storey.elevation >= SAME_LEVEL:
                floors.insert(0, storey)
        ground = _ground(floors)
        self.storeys = {i - ground + (i >= ground): storey for i, storey in enumerate(floors)}
        self._numbers = list(self.storeys)
        self._elevations = [storey.elevation for storey in floors]

    def floor_at(self, elevation: float) -> int | None:
        """What lies below the lowest storey, as a buried main does, is counted with it."""
        if not self._numbers:
            return None
        return self._numbers[max(bisect_right(self._elevations, elevation + ON_THE_FLOOR) - 1, 0)]


def _ground(floors: Sequence[ModelStorey]) -> int:
    """The position of the one at the building's zero, or else of the lowest that is not called a basement."""
    candidates = [i for i, storey in enumerate(floors) if not mentions("basement", storey.name)]
    at_zero = [i for i in candidates if abs(floors[i].above_datum) < SAME_LEVEL]
    if at_zero:
        return min(at_zero, key=lambda i: abs(floors[i].above_datum))
    return next((i for i in candidates if floors[i].above_datum > 0), len(floors))
