"""How pressure is lost in a pipe, and the flow axis on which supply and pump curves are straight. All in SI."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol, TypeVar

from firecheck.models.unit_definitions import FOOT, GPM, INCH, PSI

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

HAZEN_WILLIAMS_METHOD = "hazen-williams"
DARCY_WEISBACH_METHOD = "darcy-weisbach"
FRICTION_METHODS = (HAZEN_WILLIAMS_METHOD, DARCY_WEISBACH_METHOD)
"""What a project may ask for. Darcy-Weisbach is no plain power of the flow, and is in `engine/hydraulics/darcy.py`."""

Numbers = TypeVar("Numbers", float, "NDArray[np.float64]")
"""A figure of one pipe, or of each of many."""


class FrictionLaw(Protocol):
    """A pipe loses its resistance times a power of its flow."""

    flow_exponent: float

    def resistance(self, length: Numbers, bore: Numbers, roughness: Numbers) -> Numbers:
        """What a pipe would lose at a flow of 1 m³/s."""

    def equivalent_length(self, length: float, roughness_ratio: float, bore_ratio: float) -> float:
        """The length of another pipe that loses as much. Each ratio is of the other pipe's figure to this one's."""

    def loss(self, resistance: Numbers, flow: Numbers) -> Numbers:
        """Whichever way the water flows."""
        loss: Numbers = resistance * abs(flow) ** self.flow_exponent
        return loss


class HazenWilliams(FrictionLaw):
    """As NFPA 13 gives it: psi/ft = 4.52 gpm^1.85 / (C^1.85 in^4.87). The roughness is C."""

    flow_exponent = 1.85
    bore_exponent = 4.87

    def resistance(self, length: Numbers, bore: Numbers, roughness: Numbers) -> Numbers:
        capacity = (roughness * GPM) ** self.flow_exponent * (bore / INCH) ** self.bore_exponent
        resistance: Numbers = 4.52 * PSI * (length / FOOT) / capacity
        return resistance

    def equivalent_length(self, length: float, roughness_ratio: float, bore_ratio: float) -> float:
        return float(length * roughness_ratio**self.flow_exponent * bore_ratio**self.bore_exponent)


HAZEN_WILLIAMS = HazenWilliams()


@dataclass(frozen=True)
class FlowAxis:
    """An axis on which a flow stands at some power of itself."""

    exponent: float

    def position(self, flow: float) -> float:
        return float(flow**self.exponent)

    def flow(self, position: float) -> float:
        return float(position ** (1 / self.exponent))

    def slope_against_flow(self, slope_on_axis: float, flow: float) -> float:
        """Of a line that is straight on this axis."""
        return float(slope_on_axis * self.exponent * flow ** (self.exponent - 1))


SUPPLY_AXIS = FlowAxis(HAZEN_WILLIAMS.flow_exponent)
"""That of the trade's graph sheet. A flow test and a pump curve are straight on it, whatever law the pipes follow."""
