"""One question solved twice where a pump's curve is not all published: on its weakest curve and its strongest."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from firecheck.engine.hydraulics.curves import UNBOUNDED
from firecheck.engine.hydraulics.network import Laws, Network, curve_need
from firecheck.engine.hydraulics.physics import npsh_available
from firecheck.engine.hydraulics.solver.newton import Balance, Undeliverable
from firecheck.engine.hydraulics.solver.state import verify
from firecheck.models.results.solution import Need

Bounds = tuple[float, float]


@dataclass(frozen=True)
class Bracket:
    """The two solves between which the truth lies. They are one where nothing had to be assumed."""

    weak: Balance | None
    """None where the weakest pumps cannot deliver, or nothing is known of them."""
    strong: Balance | None
    """None where even the strongest cannot."""
    needs: tuple[Need, ...]
    """What would close the gap between the two."""
    starved: frozenset[int] = frozenset()

    def unless_starved(self) -> "Bracket":
        """A pump adds nothing to water that cannot reach it."""
        starved: set[int] = set()
        for balance in (self.weak, self.strong):
            if balance:
                starved.update(starved_pumps(balance))
        if not starved:
            return self
        if self.strong and not starved_pumps(self.strong):
            return Bracket(weak=None, strong=self.strong, needs=self.needs, starved=frozenset(starved))
        return Bracket(weak=None, strong=None, needs=(), starved=frozenset(starved))

    def bounds(self, measure: Callable[[Balance], float]) -> Bounds:
        """On something that grows with the strength of the supply."""
        on_weak = measure(self.weak) if self.weak else -math.inf
        on_strong = measure(self.strong) if self.strong else -math.inf
        high = math.inf if on_strong > UNBOUNDED / 2 else max(on_weak, on_strong)
        return min(on_weak, on_strong), high


def attempt(solve: Callable[[Laws], Balance], laws: Laws) -> Balance | None:
    try:
        balance = solve(laws)
    except Undeliverable:
        return None
    verify(balance)
    return balance


def bracket(network: Network, solve: Callable[[Laws], Balance]) -> Bracket:
    weak = attempt(solve, network.weak)
    if weak and not gaps(weak):
        return Bracket(weak, weak, ())
    strong = attempt(solve, network.strong)
    if strong is None:
        return Bracket(None, None, ())
    weak_gaps = gaps(weak) if weak else []
    needs = tuple(dict.fromkeys(weak_gaps + gaps(strong)))
    if not network.describes(strong.system.row):
        weak = None
    return Bracket(weak, strong, needs)


def starved_pumps(balance: Balance) -> list[int]:
    """Running pumps whose water would boil at the inlet, or that would pull a main below zero."""
    network = balance.system.network
    graph = network.graph
    running = [link for link in network.pumps if balance.flow_in(link) > 1e-9]
    if not running:
        return []
    heads, _, _ = verify(balance)
    # Head that was added at the supplies is not really there; head added at a pump does not reach its inlet.
    added = 0.0 if balance.system.boosted.isdisjoint(network.supplies) else balance.boost
    pressure = {node: head - added - network.elevation_head[node] for node, head in heads.items()}
    mains = [graph.end[link] for link, supply in network.supplies.items() if supply.kind == "main"]
    drained = graph.reach(
        [node for node in mains if pressure.get(node, 0.0) < -1e-3], network.closed_links(frozenset())
    )
    altitude = network.project.building.altitude or 0.0
    starved = []
    for link in running:
        inlet = graph.start[link]
        is_submerged = network.pumps[link].type == "vertical-turbine"  # it pushes the water up its column
        boils = npsh_available(pressure[inlet], altitude, network.fluid.weight) < 0
        if inlet in drained or (boils and not is_submerged):
            starved.append(link)
    return starved


def gaps(balance: Balance) -> list[Need]:
    """The data that this solve had to do without."""
    network = balance.system.network
    live = balance.system.row
    needs = []
    for link, bounds in network.pump_bounds.items():
        # A pump held at the last point of a partial curve may have more to give.
        cut_short = not bounds.whole and balance.has_run_out(link)
        if link in live and (cut_short or not bounds.is_published(balance.flow_in(link))):
            needs.append(curve_need(network.pumps[link]))
    for link in network.supplies:
        if link in live:
            needs += network.undescribed.get(link, ())
    return needs
