"""One set of flowing outlets, and each solve that can be asked of it. Solves run when first wanted."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.curves import UNBOUNDED, PumpCurve
from firecheck.engine.hydraulics.draws import Load
from firecheck.engine.hydraulics.fed_outlets import FedOutlets
from firecheck.engine.hydraulics.network import Laws, Network
from firecheck.engine.hydraulics.piping import beside, partners
from firecheck.engine.hydraulics.solver.bracket import Bounds, Bracket, attempt, bracket, gaps
from firecheck.engine.hydraulics.solver.demand import least_boost
from firecheck.engine.hydraulics.solver.newton import Balance, System
from firecheck.engine.hydraulics.solver.state import State, expand


class SolvedLoad(FedOutlets):
    """A load on a network: its demand, what the supplies can give it, and how it would run."""

    def __init__(self, network: Network, load: Load, running: frozenset[int] | None = None) -> None:
        outlets = {node for node, _, _ in load.outlets} or {node for node, flow in load.draws if flow > 0}
        super().__init__(network, outlets, network.duty if running is None else running, load.at)
        self.load = load
        self._variants: dict[frozenset[int], SolvedLoad] = {}

    # What is drawn

    @cached_property
    def draws(self) -> Mapping[int, float]:
        """The fixed flow at each node that has one, with the hose allowances."""
        load = self.load
        hoses = [(node, flow) for node, flow, _ in load.hoses]
        inside_allowance = self.at, load.inside_hose
        outside_allowance = self.outside_node, load.hose_allowance - load.inside_hose
        draws: dict[int, float] = {}
        for node, flow in (*hoses, *load.draws, inside_allowance, outside_allowance):
            if node is not None and flow:
                draws[node] = draws.get(node, 0.0) + flow
        return draws

    @cached_property
    def _draws_past_at(self) -> Mapping[int, float]:
        reached = self.network.circuit(self.running, self.at).parent
        before = self._supply_side or frozenset()
        # A supply gives what is drawn at its own node.
        before |= {self._graph.end[link] for link in self.network.supplies} - {self.at}
        past = {}
        for node, flow in self.draws.items():
            if node in self.outlets or (node in reached and node not in before):
                past[node] = flow
        return past

    @property
    def _draws_before_at(self) -> dict[int, float]:
        return {node: flow for node, flow in self.draws.items() if node not in self._draws_past_at}

    @cached_property
    def minimum(self) -> Mapping[int, float]:
        """The least pressure at each node that gives water. A draw past `at` asks only that it not be negative."""
        minimum = {node: 0.0 for node, flow in self._draws_past_at.items() if flow > 0 and node != self.at}
        minimum |= dict.fromkeys(sorted(self.outlets), 0.0)
        for node, _, pressure in self.load.outlets:
            minimum[node] = max(minimum.get(node, 0.0), pressure)
        return minimum

    @cached_property
    def least_flow(self) -> float:
        """What leaves the network with every outlet at just its minimum."""
        by_k = sum(k * math.sqrt(pressure) for _, k, pressure in (*self.load.sprinklers, *self.load.nozzles))
        return by_k + sum(flow for flow in self.draws.values() if flow > 0)

    # The solves

    @cached_property
    def demand(self) -> Bracket:
        """Fed at `at` alone, at the least pressure that serves every outlet."""
        network = self.network
        at = self.at
        if at is None:
            return Bracket(None, None, ())
        circuit = network.circuit(self.running, at)
        feed = frozenset({self._graph.feed})
        guess = max(pressure + network.elevation_head[node] for node, pressure in self.minimum.items())
        return bracket(network, lambda laws: self._just_enough(circuit, laws, self._draws_past_at, feed, guess))

    @cached_property
    def operating(self) -> Bracket:
        """Fed by the real supplies and pumps."""
        circuit = self.network.circuit(self.running)
        solves = bracket(self.network, lambda laws: self._running(circuit, laws))
        # Outlets with a K would settle for less water than starves the pump; fixed draws cannot.
        return solves if self.load.k_factors and not self.load.owed else solves.unless_starved()

    def _running(self, circuit: Circuit, laws: Laws) -> Balance:
        """A nozzle that gives less than it owes becomes a fixed draw, which may leave another short in turn."""
        k_factors, draws, owed = self.load.k_factors, dict(self.draws), dict(self.load.owed)
        while True:
            balance = System(self.network, circuit, laws, k_factors, draws).solve()
            short = [node for node, flow in owed.items() if balance.pressure_at(node) < (flow / k_factors[node]) ** 2]
            if not short:
                return balance
            for node in short:
                del k_factors[node]
                draws[node] = draws.get(node, 0.0) + owed.pop(node)

    @cached_property
    def supply(self) -> Bracket:
        """With one feed, the supplies alone, giving the demand flow at `at`.

        With several, the whole network, all supplies raised or lowered together until it just serves every outlet.
        """
        network = self.network
        at = self.at
        circuit = network.circuit(self.running)
        if at is None or self.demand_flow is None:
            return Bracket(None, None, ())
        if not self.has_one_feed:
            boosted = frozenset(self.supplies)
            solves = bracket(network, lambda laws: self._just_enough(circuit, laws, self.draws, boosted, 0.0))
            return solves.unless_starved()
        return self._supplying(self._draws_before_at | {at: self.demand_flow})

    def _supplying(self, draws: Mapping[int, float]) -> Bracket:
        network = self.network
        circuit = self.network.circuit(self.running)
        return bracket(network, lambda laws: System(network, circuit, laws, {}, draws).solve()).unless_starved()

    def available_at(self, total_flow: float) -> float:
        """The least pressure at `at`, with what is drawn before it in the same share as in the demand."""
        at = self.at
        if at is None or not (self.has_one_feed and self.network.supplies and self.total_flow and self.demand_flow):
            return -math.inf
        share = max(total_flow / self.total_flow, 1e-4)
        draws = {node: share * flow for node, flow in (self._draws_before_at | {at: self.demand_flow}).items()}
        least, _ = self._supplying(draws).bounds(lambda balance: balance.pressure_at(at))
        return least

    @cached_property
    def sized(self) -> Balance | None:
        """The whole network with its last pumps, or else its supplies, just strong enough."""
        network = self.network
        pumps = self.last_pumps
        circuit = network.circuit(self.running)
        boosted = pumps or frozenset(self.supplies)

        def solve(laws: Laws) -> Balance:
            return self._just_enough(circuit, laws, self.draws, boosted, 0.0)

        balance = attempt(solve, network.weak) if network.describes(pumps) else None
        if balance is None and pumps:
            balance = attempt(solve, network.weak.with_pumps(self._stand_in_curves(pumps)))
        if balance and network.describes(balance.system.row.keys() - pumps):
            return balance
        return None

    def _stand_in_curves(self, pumps: frozenset[int]) -> dict[int, PumpCurve]:
        """For pumps that are too small or not yet chosen. Any falling curve finds the head; size only shares flow."""
        typical = self.least_flow or 0.01
        rated = {link: self.network.pumps[link].rated_flow or typical for link in pumps}
        scale = 10 * typical / sum(rated.values())
        return {link: PumpCurve([(0.0, 1e6), (scale * flow, 0.0)], ends=False) for link, flow in rated.items()}

    def _system(self, circuit: Circuit, laws: Laws, draws: Mapping[int, float], boosted: frozenset[int]) -> System:
        return System(self.network, circuit, laws, self.load.k_factors, draws, boosted)

    def _just_enough(
        self, circuit: Circuit, laws: Laws, draws: Mapping[int, float], boosted: frozenset[int], guess: float
    ) -> Balance:
        system = self._system(circuit, laws, draws, boosted)
        return least_boost(system, np.array([self.minimum.get(node, -math.inf) for node in system.outlets]), guess)

    def with_pump(self, pump: int, *, alone: bool) -> "SolvedLoad":
        """The same load with this pump running, with its partners or with no other pump in parallel."""
        if pump in self.running and not alone:
            return self
        others = frozenset() if alone else partners(self.network, pump)
        running = (self.running - beside(self.network, pump)) | others | {pump}
        if running != self.running and running not in self._variants:
            self._variants[running] = SolvedLoad(self.network, replace(self.load, at=None), running)
        return self._variants.get(running, self)

    # What they show

    @cached_property
    def demand_flow(self) -> float | None:
        balance = self.demand.weak or self.demand.strong
        return balance.flow_in(self._graph.feed) if balance else None

    @property
    def allowance_past_at(self) -> float:
        """The part of the hose allowance that is in the demand flow."""
        return self.load.hose_allowance if self.outside_node in self._draws_past_at else self.load.inside_hose

    @property
    def total_flow(self) -> float | None:
        """The demand flow, and what is drawn before `at`."""
        if self.demand_flow is None:
            return None
        return self.demand_flow + sum(self.draws.values()) - sum(self._draws_past_at.values())

    @property
    def demand_pressure(self) -> Bounds:
        """Both ends are infinite where no pressure would do."""
        if self.at is None or not (self.demand.strong or self.has_one_feed):
            return -math.inf, math.inf
        level = float(self.network.elevation_head[self.at])
        low, high = self.demand.bounds(lambda balance: level - balance.boost)
        return -high, -low

    @property
    def available_pressure(self) -> Bounds:
        at = self.at
        if at is None or self.demand_flow is None or not self.network.supplies:
            return -math.inf, math.inf
        if self.has_one_feed:
            return self.supply.bounds(lambda balance: balance.pressure_at(at))
        # With several feeds: what is needed, plus what all of them have to spare.
        least_needed, most_needed = self.demand_pressure
        least_spare, most_spare = self.supply.bounds(lambda balance: -balance.boost)
        low = most_needed + least_spare if math.isfinite(most_needed) else -math.inf
        high = least_needed + most_spare if math.isfinite(least_needed) else math.inf
        return low, high

    @property
    def governing(self) -> int | None:
        """The outlet with the least to spare. Of equals, the first by id, so that the file's order does not matter."""
        if self.demand.weak is None:
            return None
        outlets = self.demand.weak.system.outlets
        spare = self.demand.weak.pressures - [self.minimum.get(node, -math.inf) for node in outlets]
        tied = [node for node, margin in zip(outlets, spare, strict=True) if margin <= spare.min() + 1e-2]
        return min(tied, key=self.network.node_ids.__getitem__)

    def required_head(self, pump: int) -> float | None:
        """The net pressure that a pump must give, the others staying on their curves."""
        if self.sized is None:
            return None
        if self.sized.flow_in(pump) <= 1e-9:
            return 0.0
        shortfall = 0.0 if pump in self.last_pumps else self.sized.boost
        return max(shortfall - float(self.sized.loss[self.sized.system.row[pump]]), 0.0)

    @property
    def pump_head(self) -> float | None:
        heads = [self.required_head(link) for link in self.last_pumps]
        return max((head for head in heads if head is not None), default=None)

    @property
    def head_is_exact(self) -> bool:
        """False where the head found rests on the assumed curve of another pump in series."""
        if self.sized is None:
            return False
        last = {self.network.pumps[link].id for link in self.last_pumps}
        return all(need.element in last for need in gaps(self.sized))

    @cached_property
    def demand_state(self) -> State | None:
        """The demand solve, with the supply side as it would be with pumps of just the head required."""
        if self.demand.weak is None:
            return None
        state = expand(self.demand.weak)
        if self._supply_side:
            before = np.zeros(len(state.pressure) + 1, bool)
            before[list(self._supply_side)] = True
            circuit = self.demand.weak.system.circuit
            flow = np.where(before[circuit.ends].any(axis=0), np.nan, state.flow)
            state = replace(state, pressure=np.where(before[:-1], np.nan, state.pressure), flow=flow)
        if np.isnan(state.pressure).any() and self.sized_state:
            return state.filled_from(self.sized_state)
        return state

    @cached_property
    def sized_state(self) -> State | None:
        return expand(self.sized) if self.sized else None

    @cached_property
    def operating_states(self) -> tuple[State | None, State | None]:
        """On the weakest curves, and on the strongest."""
        weak, strong = self.operating.weak, self.operating.strong
        on_weak = expand(weak) if weak else None
        if strong is None:
            return on_weak, None
        if strong is weak:
            return on_weak, on_weak
        on_strong = expand(strong)
        pressure = np.where(on_strong.pressure > UNBOUNDED / 2, math.inf, on_strong.pressure)
        return on_weak, replace(on_strong, pressure=pressure)
