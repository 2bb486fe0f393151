"""A demand solve laid out as an engineer would redo it by hand. Quantities are in SI."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

Curve = tuple[tuple[float, float], ...]
"""Flow and pressure."""


class DarcyFigures(NamedTuple):
    """What a pipe's friction by Darcy-Weisbach is worked from."""

    absolute_roughness: float
    reynolds: float
    friction_factor: float


class PipeFigures(NamedTuple):
    """What a worksheet shows of a pipe."""

    size: float | None
    bore: float
    c: float
    fittings: tuple[tuple[str, int], ...]
    length: float
    fittings_length: float
    total_length: float
    gradient: float
    """Friction for each length of pipe."""
    velocity: float
    darcy: DarcyFigures | None = None
    fittings_allowance: float | None = None
    minor_loss: float | None = None
    """In velocity heads. The step's loss holds it, beside the friction along `total_length`."""


class Step(NamedTuple):
    """One link, taken against the flow: the pressure at `start`, with `rise` and `loss`, is that at `end`."""

    kind: Literal["pipes", "valves", "pumps"]
    id: str
    route: int
    start: str
    end: str
    added: float
    """What `start` discharges, on the first step that leaves it."""
    flow: float
    pressure: float
    rise: float
    loss: float
    """Negative for a pump."""
    end_pressure: float
    pipe: PipeFigures | None


class NodeFigures(NamedTuple):
    """What a worksheet shows of a node."""

    id: str
    elevation: float
    k: float | None
    pressure: float
    discharge: float
    least_pressure: float | None


class Leg(NamedTuple):
    """Its flow and loss are positive the way that the ring is walked."""

    id: str
    start: str
    end: str
    flow: float
    loss: float


class Ring(NamedTuple):
    """A loop of the network. Its losses should add up to nothing."""

    legs: tuple[Leg, ...]
    imbalance: float


class HeadTerms(NamedTuple):
    """They add up to `total`, along the way from the governing outlet to the water."""

    outlet: float
    elevation: float
    discharge_friction: float
    suction_friction: float
    devices: float
    source: float
    """Negative where the supply has pressure of its own."""
    total: float


class SupplyGraph(NamedTuple):
    """The supply and the demand at the demand's node, against the total flow."""

    mains: dict[str, Curve]
    pumps: dict[str, Curve]
    combined: Curve
    demand: Curve
    """From no flow to the outlets' flow."""


@dataclass(frozen=True)
class Calculation:
    """The worksheet of one demand solve, with its summary."""

    steps: tuple[Step, ...]
    nodes: tuple[NodeFigures, ...]
    rings: tuple[Ring, ...]
    head: HeadTerms | None
    plot: Callable[[], SupplyGraph] = field(compare=False, repr=False)
    supplies: tuple[str, ...]
    density: float | None
    area: float | None
    largest_coverage: float | None
    outlet_flow: float
    hose_allowance: float
    other_draws: float
    total_flow: float
    runs: tuple[Step, ...] = ()
    """The steps, with like pipes in series as one, whose `id` lists theirs."""

    @cached_property
    def graph(self) -> SupplyGraph:
        """It takes a solve for each point, so it is worked out when first read."""
        return self.plot()


class Envelope(NamedTuple):
    """A pump's curve, with the three points that bound that of a listed pump."""

    id: str
    published: Curve
    churn_limit: tuple[float, float]
    rated: tuple[float, float]
    overload_limit: tuple[float, float]
    shares: tuple[float, float, float]
    """Of the rated point: the churn pressure, the overload flow and the overload pressure."""
