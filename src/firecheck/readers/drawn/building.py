"""The building that a project's drawings make together."""

from collections.abc import Sequence

from firecheck.models import limits
from firecheck.readers.drawn.opened import OpenedDrawing
from firecheck.readers.drawn.pipework import Pipework
from firecheck.readers.drawn.storeys import storeys_of


class DrawnBuilding:
    """Its storeys and pipework, and how far the water gets."""

    def __init__(self, drawings: Sequence[OpenedDrawing]) -> None:
        self.drawings = drawings
        self.storeys = storeys_of(drawings)
        joints = sum(len(storey.plan.connected) for storey in self.storeys)
        if drawings:
            limits.refuse_above(
                joints, limits.DRAWN_JOINTS, "drawing-too-many-joints", drawings[0].choices.place("plans")
            )
        self.pipework = Pipework(self.storeys)
        self.roots = self.pipework.feeds or self._likely_roots()
        self.reached = self.pipework.links.reached_from(self.roots)
        """Each node that water comes to, with the pipe that it first comes by."""

    def _likely_roots(self) -> list[int]:
        """One in each piece, while no feed is given: the lowest inlet of a plan."""
        roots = []
        for piece in self.pipework.links.pieces():
            inlets = [node for node in piece if node in self.pipework.inlets]
            roots.append(min(inlets or piece))
        return roots
