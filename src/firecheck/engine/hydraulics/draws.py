"""What flows in one load case, by node."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

Draw = tuple[int, float, float]


class HoseDraw(NamedTuple):
    """What a hose must get. One with a K gives more as the pressure rises; another draws just its flow."""

    node: int
    flow: float
    pressure: float
    k: float | None = None

    @property
    def in_load(self) -> Draw:
        if self.k is None:
            return self.node, self.flow, self.pressure
        return self.node, self.k, max(self.pressure, (self.flow / self.k) ** 2)


@dataclass(frozen=True)
class Load:
    """What flows in one load case."""

    sprinklers: tuple[Draw, ...] = ()
    """Node, K and least pressure."""
    hoses: tuple[Draw, ...] = ()
    """Node, flow and least pressure."""
    draws: tuple[tuple[int, float], ...] = ()
    at: int | None = None
    hose_allowance: float = 0.0
    inside_hose: float = 0.0
    """The part of the allowance that is drawn at `at`."""
    nozzles: tuple[Draw, ...] = ()
    """The hoses that flow by K, as sprinklers do: node, K and least pressure."""
    owed: tuple[tuple[int, float], ...] = ()
    """The flows that a pack asks of some nozzles. In operation each is drawn even where K would give less."""

    def with_hoses(self, hoses: Iterable[HoseDraw]) -> "Load":
        """In place of its own."""
        in_order = sorted(hoses, key=lambda hose: hose.node)
        return replace(
            self,
            hoses=tuple(hose.in_load for hose in in_order if hose.k is None),
            nozzles=tuple(hose.in_load for hose in in_order if hose.k is not None),
        )

    @property
    def outlets(self) -> tuple[Draw, ...]:
        return *self.sprinklers, *self.nozzles, *self.hoses

    @property
    def k_factors(self) -> dict[int, float]:
        """By node. A sprinkler and a hose at one node flow together."""
        k_factors: dict[int, float] = {}
        for node, k, _ in (*self.sprinklers, *self.nozzles):
            k_factors[node] = k_factors.get(node, 0.0) + k
        return k_factors
