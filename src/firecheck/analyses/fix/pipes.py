"""Chooses which pipes to enlarge: greedily at first, then by branch and bound for as long as that is affordable."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from firecheck.analyses.fix.trials import Key, Trial
from firecheck.models import catalogue
from firecheck.models.friction import FrictionLaw
from firecheck.models.problems import Invalid
from firecheck.models.project.pipework import Pipe
from firecheck.models.supporting.prices import Prices

STEPS = 4
"""A pipe grows by at most this many sizes."""
WORK = 100_000
"""Trials times pipes, for the search that follows the greedy choice."""
MOST_TRIALS = 1500

Choice = tuple[int, ...]
"""How many sizes each candidate grows."""


class Option(NamedTuple):
    update: dict[str, float | None]
    cost: float
    friction: float
    """Of the same flow, as a share of the present."""


def weight_of(pipe: Pipe) -> float:
    """Empty. A pipe with no size is weighed as the nearest of its material, or of steel."""
    size = pipe.size or catalogue.nearest_size(pipe.bore)
    material = pipe.material if catalogue.bore_if_made(pipe.material, size) else catalogue.DEFAULT_MATERIAL
    return catalogue.empty_weight(material, size) * pipe.length


def price_of(pipe: Pipe, prices: Prices) -> float | None:
    """With those of its fittings that have a price."""
    each_metre = prices.of("pipe", pipe.size, pipe.material)
    fittings = sum(count * (prices.of(name, pipe.size, pipe.material) or 0.0) for name, count in pipe.fittings.items())
    return None if each_metre is None else each_metre * pipe.length + fittings


def _equivalent_length(old: Pipe, new: Pipe) -> float:
    """What fittings it stands for is not known, so it grows as an elbow's or a tee's would, whichever is more."""

    def length(pipe: Pipe, name: str) -> float:
        size = pipe.size or catalogue.nearest_size(pipe.bore)
        return catalogue.fittings_length({name: 1}, size, pipe.bore, pipe.roughness)

    return old.equivalent_length and old.equivalent_length * max(
        length(new, name) / length(old, name) for name in ("elbow-90", "tee")
    )


def larger(pipe: Pipe) -> Iterator[Pipe]:
    """In the sizes that are stocked, and for which its fittings have a length."""
    for size in catalogue.STOCKED:
        bore = catalogue.bore_if_made(pipe.material, size)
        if bore and bore > pipe.bore * 1.02 and size > (pipe.size or 0):
            grown = pipe.model_copy(update={"size": size} | ({"inside_diameter": bore} if pipe.inside_diameter else {}))
            try:
                grown = grown.model_copy(update={"equivalent_length": _equivalent_length(pipe, grown)})
                if grown.total_length >= 0:
                    yield grown
            except Invalid:
                continue


def update_of(grown: Pipe) -> dict[str, float | None]:
    return {key: getattr(grown, key) for key in ("size", "inside_diameter", "equivalent_length")}


def _options(pipe: Pipe, prices: Prices | None, friction: FrictionLaw) -> list[Option] | None:
    """None if the prices lack its present size. Sizes with no price are not offered."""

    def cost(each: Pipe) -> float | None:
        return price_of(each, prices) if prices else weight_of(each)

    def resistance(each: Pipe) -> float:
        return friction.resistance(max(each.total_length, 1e-3), each.bore, each.roughness)

    if (now := cost(pipe)) is None:
        return None
    found = [Option({}, 0.0, 1.0)]
    for grown in list(larger(pipe))[:STEPS]:
        if (then := cost(grown)) is not None:
            found.append(
                Option(update_of(grown), max(then - now, found[-1].cost + 1e-9), resistance(grown) / resistance(pipe))
            )
    return found


class Enlargement:
    def __init__(self, start: Trial, targets: Collection[Key], prices: Prices | None) -> None:
        self.start, self.least = start, True
        power = self._lost_power(start, targets)
        # Once the worst area of a search is served, another may take its place.
        roams = any(
            case.searched for key in targets for case in start.check.load_cases.named(start.rules[key[:2]].cases)
        )
        pipes = sorted(
            (pipe for pipe in start.project.pipes or () if power.get(pipe.id) or roams),
            key=lambda pipe: (-power[pipe.id], pipe.id),
        )
        friction = start.check.prepared.network.friction
        priced = [_options(pipe, prices, friction) for pipe in pipes]
        options = priced if all(priced) else [_options(pipe, None, friction) for pipe in pipes]
        self.options = {pipe.id: found for pipe, found in zip(pipes, options, strict=True) if found and found[1:]}
        self.top: Choice = tuple(len(each) - 1 for each in self.options.values())
        self._trials = max(min(WORK // max(len(start.project.pipes or ()), 1), MOST_TRIALS), 20)
        best = self.trial(self.top)
        self.targets = [key for key in targets if start.short([key]) > best.short([key]) == 0]
        self.short = cache(lambda choice: self.trial(choice).short(self.targets))

    @staticmethod
    def _lost_power(trial: Trial, targets: Collection[Key]) -> dict[str, float]:
        """Friction times flow, in the cases behind the targets: to first order, what enlarging each pipe can win."""
        check, power = trial.check, np.zeros(trial.check.prepared.size("pipes"))
        for rule in {trial.rules[key[:2]]: None for key in targets}:
            for case in check.load_cases.named(rule.cases):
                with case.solving():
                    states = (case.solved.demand_state, case.solved.operating_states[0]) if case.solved else ()
                for state in filter(None, states):
                    flow = np.abs(np.nan_to_num(state.flow[: len(power)]))
                    resistance = check.prepared.network.weak.resistance[: len(power)]
                    power = np.maximum(power, check.prepared.network.friction.loss(resistance, flow) * flow)
        return dict(zip(check.prepared.rows("pipes"), power.tolist(), strict=False))

    def trial(self, choice: Choice) -> Trial:
        return self.start.changed(
            "pipes", {name: found[i].update for (name, found), i in zip(self.options.items(), choice, strict=True) if i}
        )

    def cost(self, choice: Sequence[int]) -> float:
        return sum(found[i].cost for found, i in zip(self.options.values(), choice, strict=False))

    def cheapest(self, allowed: Callable[[Trial], bool]) -> Trial | None:
        """`allowed` is asked only of choices that meet the targets and are the cheapest so far."""
        if not self.targets:
            return None
        first = self._trimmed(self._greedy())
        best, bound = (first, self.cost(first)) if allowed(self.trial(first)) else (None, math.inf)
        # Depth first, the pipes that lose the most first. A branch ends if it fails with all the rest at their largest.
        pending: list[Choice] = [()]
        budget, refusals = self.short.cache_info().misses + self._trials, 0
        while pending:
            if self.short.cache_info().misses > budget or refusals > 12:
                self.least = False
                break
            head = pending.pop()
            room = bound - self.cost(head)
            tail = [
                max(i for i, each in enumerate(found) if each.cost < room or not i)
                for found in list(self.options.values())[len(head) :]
            ]
            if room <= 1e-9 or self.short((*head, *tail)):
                continue
            if not self.short(bare := (*head, *[0] * len(tail))):
                if allowed(self.trial(bare)):
                    best, bound = bare, self.cost(bare)
                    continue
                refusals += 1
            pending += [(*head, i) for i in range(self.top[len(head)], -1, -1)] if tail else []
        return None if best is None else self.trial(best)

    def _greedy(self) -> Choice:
        choice = [0] * len(self.top)
        while self.short(tuple(choice)):
            power = self._lost_power(self.trial(tuple(choice)), self.targets)
            worth = {
                row: power.get(name, 0.0)
                * (1 - found[i + 1].friction / found[i].friction)
                / (found[i + 1].cost - found[i].cost)
                for row, ((name, found), i) in enumerate(zip(self.options.items(), choice, strict=True))
                if found[i + 1 :]
            }
            # The larger the network, and the longer it takes, the more pipes at a time.
            for row in sorted(worth, key=lambda row: -worth[row])[: 1 + len(choice) // 100 + sum(choice) // 12]:
                choice[row] += 1
        return tuple(choice)

    def _trimmed(self, choice: Choice) -> Choice:
        """Takes back each step that turns out not to be needed, the dearest first."""
        savings: Mapping[int, float] = {
            row: found[i].cost - found[i - 1].cost
            for row, (found, i) in enumerate(zip(self.options.values(), choice, strict=True))
            if i
        }
        for row in sorted(savings, key=lambda row: -savings[row])[: self._trials]:
            while choice[row] and not self.short(smaller := (*choice[:row], choice[row] - 1, *choice[row + 1 :])):
                choice = smaller
        return choice
