"""Chooses which pipes to enlarge: greedily at first, then by branch and bound for as long as that is affordable."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from firecheck.analyses.fix.trials import FindingKey, Trial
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
LEAST_TRIALS = 20
MOST_REFUSALS = 12

Choice = tuple[int, ...]
"""How many sizes each candidate grows."""


class Option(NamedTuple):
    """One size that a pipe may take, with what it costs beyond the present one."""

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
    per_metre = prices.of("pipe", pipe.size, pipe.material)
    fittings = sum(count * (prices.of(name, pipe.size, pipe.material) or 0.0) for name, count in pipe.fittings.items())
    return None if per_metre is None else per_metre * pipe.length + fittings


def _equivalent_length(old: Pipe, new: Pipe) -> float:
    """What fittings it stands for is not known, so it grows as an elbow's or a tee's would, whichever is more."""

    def length(pipe: Pipe, name: str) -> float:
        size = pipe.size or catalogue.nearest_size(pipe.bore)
        return catalogue.fittings_length({name: 1}, size, pipe.bore, pipe.roughness)

    if not old.equivalent_length:
        return old.equivalent_length
    return old.equivalent_length * max(length(new, name) / length(old, name) for name in ("elbow-90", "tee"))


def larger(pipe: Pipe) -> Iterator[Pipe]:
    """In the sizes that are stocked, and for which its fittings have a length."""
    for size in catalogue.STOCKED:
        bore = catalogue.bore_if_made(pipe.material, size)
        if bore and bore > pipe.bore * 1.02 and size > (pipe.size or 0):
            update = {"size": size}
            if pipe.inside_diameter:
                update["inside_diameter"] = bore
            grown = pipe.model_copy(update=update)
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

    def cost(version: Pipe) -> float | None:
        return price_of(version, prices) if prices else weight_of(version)

    def resistance(version: Pipe) -> float:
        return friction.resistance(max(version.total_length, 1e-3), version.bore, version.roughness)

    present_cost = cost(pipe)
    if present_cost is None:
        return None
    options = [Option(update={}, cost=0.0, friction=1.0)]
    for grown in list(larger(pipe))[:STEPS]:
        grown_cost = cost(grown)
        if grown_cost is not None:
            extra = max(grown_cost - present_cost, options[-1].cost + 1e-9)
            options.append(Option(update=update_of(grown), cost=extra, friction=resistance(grown) / resistance(pipe)))
    return options


def _lost_power(trial: Trial, targets: Collection[FindingKey]) -> dict[str, float]:
    """Friction times flow, in the cases behind the targets: to first order, what enlarging each pipe can win."""
    prepared = trial.check.prepared
    power = np.zeros(prepared.size("pipes"))
    for rule in dict.fromkeys(map(trial.rule_of, targets)):
        for case in trial.check.load_cases.of_rule(rule):
            if not case.solved:
                continue
            with case.solving():
                states = case.solved.demand_state, case.solved.operating_states[0]
            for state in filter(None, states):
                flow = np.abs(np.nan_to_num(state.flow[: len(power)]))
                resistance = prepared.network.weak.resistance[: len(power)]
                power = np.fmax(power, prepared.network.pipe_friction(resistance, flow) * flow)
    return dict(zip(prepared.rows("pipes"), power.tolist(), strict=False))


def _rests_on_a_search(trial: Trial, key: FindingKey) -> bool:
    return any(case.searched for case in trial.check.load_cases.of_rule(trial.rule_of(key)))


def _candidates(trial: Trial, targets: Collection[FindingKey], prices: Prices | None) -> dict[str, list[Option]]:
    """The options of each pipe that can grow and may help, those that lose the most first.

    If the prices lack one of the pipes, all go by weight.
    """
    power = _lost_power(trial, targets)
    # Once the worst area of a search is served, another may take its place.
    any_pipe_may_help = any(_rests_on_a_search(trial, key) for key in targets)
    open_pipes = [pipe for pipe in trial.project.pipes or () if not (pipe.closed or pipe.is_unsized)]
    pipes = [pipe for pipe in open_pipes if power[pipe.id] or any_pipe_may_help]
    pipes.sort(key=lambda pipe: (-power[pipe.id], pipe.id))
    friction = trial.check.prepared.network.friction
    options_by_pipe = {pipe.id: _options(pipe, prices, friction) for pipe in pipes}
    if not all(options_by_pipe.values()):
        options_by_pipe = {pipe.id: _options(pipe, None, friction) for pipe in pipes}
    return {name: options for name, options in options_by_pipe.items() if options and len(options) > 1}


class Enlargement:
    """The search for the cheapest larger pipes that meet those of the targets which larger pipes can meet."""

    def __init__(self, start: Trial, targets: Collection[FindingKey], prices: Prices | None) -> None:
        self.start = start
        self.least = True  # until the search stops with cheaper choices untried
        self.options = _candidates(start, targets, prices)
        self.largest: Choice = tuple(len(options) - 1 for options in self.options.values())
        pipe_count = max(len(start.project.pipes or ()), 1)
        self._most_trials = max(min(WORK // pipe_count, MOST_TRIALS), LEAST_TRIALS)
        widest = self.trial(self.largest)
        self.targets: list[FindingKey] = []
        for key in targets:
            at_start = start.shortfall([key])
            if widest.meets([key]) and at_start > 0:
                self.targets.append(key)
        self._meets_targets = cache(lambda choice: self.trial(choice).meets(self.targets))

    def trial(self, choice: Choice) -> Trial:
        updates = {}
        for (name, options), steps in zip(self.options.items(), choice, strict=True):
            if steps:
                updates[name] = options[steps].update
        return self.start.changed("pipes", updates)

    def cost(self, choice: Sequence[int]) -> float:
        return sum(options[steps].cost for options, steps in zip(self.options.values(), choice, strict=False))

    def _trials_made(self) -> int:
        return self._meets_targets.cache_info().misses

    def cheapest(self, allowed: Callable[[Trial], bool]) -> Trial | None:
        """`allowed` is asked only of choices that meet the targets and are the cheapest so far."""
        if not self.targets:
            return None
        best: Choice | None = None
        best_cost = math.inf
        first = self._trimmed(self._greedy())
        if allowed(self.trial(first)):
            best = first
            best_cost = self.cost(first)
        # Depth first, the pipes that lose the most first. A branch ends if it fails with all the rest at their largest.
        pending: list[Choice] = [()]
        budget = self._trials_made() + self._most_trials
        refusals = 0
        while pending:
            if self._trials_made() > budget or refusals > MOST_REFUSALS:
                self.least = False
                break
            decided = pending.pop()
            room = best_cost - self.cost(decided)
            rest = self._largest_affordable(len(decided), room)
            if room <= 1e-9 or not self._meets_targets(decided + rest):
                continue
            with_rest_unchanged = decided + (0,) * len(rest)
            if self._meets_targets(with_rest_unchanged):
                if allowed(self.trial(with_rest_unchanged)):
                    best = with_rest_unchanged
                    best_cost = self.cost(best)
                    continue
                refusals += 1
            if rest:
                pending += [(*decided, steps) for steps in range(self.largest[len(decided)], -1, -1)]
        return None if best is None else self.trial(best)

    def _largest_affordable(self, first_row: int, room: float) -> Choice:
        """For each candidate from this row on, the most that it alone can grow for less than `room`."""
        largest = []
        for options in list(self.options.values())[first_row:]:
            largest.append(max(steps for steps, option in enumerate(options) if option.cost < room or steps == 0))
        return tuple(largest)

    def _greedy(self) -> Choice:
        choice = [0] * len(self.largest)
        while not self._meets_targets(tuple(choice)):
            power = _lost_power(self.trial(tuple(choice)), self.targets)
            worth: dict[int, float] = {}
            for row, (name, options) in enumerate(self.options.items()):
                steps = choice[row]
                if steps < self.largest[row]:
                    present, grown = options[steps], options[steps + 1]
                    power_saved = power.get(name, 0.0) * (1 - grown.friction / present.friction)
                    worth[row] = power_saved / (grown.cost - present.cost)
            # The larger the network, and the longer it takes, the more pipes at a time.
            at_a_time = 1 + len(choice) // 100 + sum(choice) // 12
            for row in sorted(worth, key=lambda row: -worth[row])[:at_a_time]:
                choice[row] += 1
        return tuple(choice)

    def _trimmed(self, choice: Choice) -> Choice:
        """Takes back each step that turns out not to be needed, the dearest first."""
        savings: dict[int, float] = {}
        for row, options in enumerate(self.options.values()):
            if steps := choice[row]:
                savings[row] = options[steps].cost - options[steps - 1].cost
        for row in sorted(savings, key=lambda row: -savings[row])[: self._most_trials]:
            while choice[row]:
                smaller = (*choice[:row], choice[row] - 1, *choice[row + 1 :])
                if not self._meets_targets(smaller):
                    break
                choice = smaller
        return choice
