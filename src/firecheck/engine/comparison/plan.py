"""The project's own network, with every route along it that a stretch of a calculation could stand for."""

from collections import defaultdict, deque
from collections.abc import Collection, Iterator
from functools import cached_property

import numpy as np

from firecheck.engine.arrays import Floats, Indices
from firecheck.engine.comparison.legs import (
    Chain,
    PipeLeg,
    backwards,
    chains_of,
    chains_on_loops,
    extent_of,
    legs_of,
    pipes_in,
    touching_each_node,
)
from firecheck.engine.shortest_paths import nearest_first
from firecheck.models import catalogue
from firecheck.models.project.outlets import Hose, Sprinkler
from firecheck.models.project.pipework import Pipe
from firecheck.models.project.project import Project

_LONGEST_ARM = 1.0
"""Metres. An outlet this near its line hangs from it, as one on a drop does."""
_ROUTES_THAT_TURN = 300_000
"""How many routes may turn where loops meet. A grid has more than could be counted."""
_MOST_FROM_ONE_NODE = 1500
_SAME_LENGTH = 0.02
_SAME_BORE = 0.0002
"""Metres."""
_PIPE_PER_RISE = 10
"""About as many metres of pipe lose what one of height does."""


class PlanPipes:
    """Its nodes are numbered, and so are its steps: chain n is step 2n one way, and 2n + 1 the other."""

    def __init__(self, project: Project, tagged: Collection[str]) -> None:
        self.project = project
        self.outlets: dict[str, Sprinkler | Hose] = {hose.node: hose for hose in project.hoses or ()}
        self.outlets |= {sprinkler.node: sprinkler for sprinkler in project.sprinklers or ()}
        self.has_elevations = all(node.elevation is not None for node in project.nodes or ())
        legs = legs_of(project)
        self.sources = self._sources(legs)
        self.feeds = self._feeds(legs)
        """Where a calculation may well end."""
        self.touching = touching_each_node(legs, {*self.outlets, *self.sources, *tagged})
        self.drops = dict(self._drops())
        """By the node that it hangs from, the pipe that leads to an outlet and no further."""
        kept = {*self.outlets, *self.feeds, *self.drops, *tagged}
        self.chains = list(chains_of(self.touching, kept))
        self.names = list(dict.fromkeys(end for chain in self.chains for end in (chain[0].start, chain[-1].end)))
        self.numbers = {name: number for number, name in enumerate(self.names)}
        self.step_ends = [self.numbers[end] for chain in self.chains for end in (chain[-1].end, chain[0].start)]
        self.steps_from: list[list[int]] = [[] for _ in self.names]
        for step in range(len(self.step_ends)):
            self.steps_from[self.step_ends[step ^ 1]].append(step)
        self.extents = np.array([extent_of(chain) for chain in self.chains]).reshape(-1, 5)
        self.step_before = self._steps_from_the_water()
        came_by = {self.names[node]: self._came_by(step) for node, step in self.step_before.items()}
        self.on_loops = chains_on_loops(self.chains, came_by)

    def _sources(self, legs: list[PipeLeg]) -> list[str]:
        """With no supply, the nodes that pipes only leave. Those of a drawing run the way that the water does."""
        if self.project.supplies:
            return [supply.node for supply in self.project.supplies]
        entered = {leg.end for leg in legs}
        return list(dict.fromkeys(leg.start for leg in legs if leg.start not in entered))

    def _feeds(self, legs: list[PipeLeg]) -> set[str]:
        """The sources, the pumps, where the drawn pipes begin, and where a scenario's demand is read."""
        feeds = set(self.sources)
        for pump in self.project.pumps or ():
            feeds |= {pump.from_node, pump.to_node}
        drawn_nodes = {node.id for node in self.project.nodes or () if node.is_drawn}
        feeds |= {leg.end for leg in legs if leg.end in drawn_nodes and leg.start not in drawn_nodes}
        return feeds | {scenario.at for scenario in self.project.scenarios or () if scenario.at}

    def _drops(self) -> Iterator[tuple[str, PipeLeg]]:
        for node in self.outlets:
            legs = self.touching.get(node, ())
            if len(legs) == 1 and legs[0].end not in self.outlets and isinstance(legs[0].link, Pipe):
                leg = legs[0]
                if leg.length <= _LONGEST_ARM or abs(leg.rise) > leg.length / 2:
                    yield leg.end, leg.backwards()

    def outlet_at(self, node: str) -> Sprinkler | Hose | None:
        """That which is at the node, or hangs from it."""
        return self.outlets.get(self.drops[node].end if node in self.drops else node)

    def _steps_from_the_water(self) -> dict[int, int | None]:
        lengths = self.extents[:, 0].tolist()

        def onward(node: int, so_far: float) -> list[tuple[float, int, int]]:
            return [(so_far + lengths[step // 2], self.step_ends[step], step) for step in self.steps_from[node]]

        starts = [(0.0, self.numbers[source]) for source in self.sources if source in self.numbers]
        return {node: step for _, node, step in nearest_first(starts, onward)}

    def _came_by(self, step: int | None) -> tuple[str, int] | None:
        return None if step is None else (self.names[self.step_ends[step ^ 1]], step // 2)

    def legs_along(self, steps: list[int]) -> Chain:
        legs: list[PipeLeg] = []
        for step in steps:
            legs += backwards(self.chains[step // 2]) if step % 2 else self.chains[step // 2]
        return tuple(legs)

    def way_to(self, node: int) -> list[int]:
        """The steps of the shortest, from the water."""
        steps = []
        while (step := self.step_before.get(node)) is not None:
            steps.append(step)
            node = self.step_ends[step ^ 1]
        return steps[::-1]

    def pipes_back_to_feed(self, node: str) -> list[Pipe]:
        """From any node, by the shortest way to the nearest feed."""

        def onward(name: str, so_far: float) -> list[tuple[float, str, PipeLeg]]:
            return [(so_far + leg.length, leg.end, leg) for leg in self.touching.get(name, ())]

        came_by: dict[str, PipeLeg | None] = {}
        for _, name, step in nearest_first([(0.0, node)], onward):
            came_by[name] = step
            if name in self.feeds:
                legs = []
                while leg := came_by[name]:
                    legs.append(leg)
                    name = leg.start
                return pipes_in(legs)
        return []

    @cached_property
    def remoteness(self) -> Floats:
        """Of each node: a rough measure of how hard it is to bring water there."""
        usual_c = catalogue.default_c(catalogue.DEFAULT_MATERIAL)
        remoteness = np.zeros(len(self.names))
        for node, step in self.step_before.items():
            if step is not None:
                rise = self.extents[step // 2, 2]
                pipes = pipes_in(self.chains[step // 2])
                length = sum(pipe.length * usual_c / pipe.roughness for pipe in pipes)
                climb = _PIPE_PER_RISE * (-rise if step % 2 else rise)
                remoteness[node] = remoteness[self.step_ends[step ^ 1]] + length + climb
        return remoteness

    @cached_property
    def routes(self) -> "Routes":
        return Routes(self)


class Routes:
    """Every way that water could take from a node, as arrays. Those of a node lie together, and the first goes nowhere.

    Where loops meet, a route keeps to the pipe of its own bore, and turns off it only as often as there is room for.
    """

    def __init__(self, plan: PlanPipes) -> None:
        self._plan = plan
        self._onward: list[list[int]] = []
        self._loop_steps: dict[int, list[int]] = defaultdict(list)
        for node, steps in enumerate(plan.steps_from):
            self._loop_steps[node] = [step for step in steps if step // 2 in plan.on_loops]
            outwards = [step for step in steps if plan.step_before.get(plan.step_ends[step]) == step]
            self._onward.append(list(dict.fromkeys(self._loop_steps[node] + outwards)))
        self._straight_on = dict(self._steps_straight_on())
        self._before: list[int] = []
        self._last_step: list[int] = []
        looped_nodes = sum(map(bool, self._loop_steps.values()))
        room = min(_ROUTES_THAT_TURN // max(looped_nodes, 1), _MOST_FROM_ONE_NODE)
        firsts = []
        for node in range(len(plan.names)):
            firsts.append(len(self._before))
            self._add_routes_from(node, room)
        self.firsts: Indices = np.array([*firsts, len(self._before)])
        self.start: Indices = np.repeat(np.arange(len(firsts)), np.diff(self.firsts))
        self._measure()

    def _steps_straight_on(self) -> Iterator[tuple[int, int]]:
        """For a step into a node where loops meet, the one step out that has its bore; otherwise -1."""
        plan = self._plan
        for node, loop_steps in self._loop_steps.items():
            if len(loop_steps) > 2:
                bores = {step: plan.extents[step // 2, 4 if step % 2 else 3] for step in plan.steps_from[node]}
                for step, bore in bores.items():
                    alike = [other for other in loop_steps if other != step and bores[other] == bore]
                    yield step ^ 1, alike[0] if len(alike) == 1 else -1

    def _add_routes_from(self, start: int, room: int) -> None:
        """Those that turn the fewest times come first."""
        step_ends, on_loops = self._plan.step_ends, self._plan.on_loops
        pending: deque[tuple[int, int, int, tuple[int, ...], bool]] = deque()
        pending.append((len(self._before), -1, start, (start,), False))
        while pending:
            before, step, node, passed, has_turned = pending.popleft()
            if has_turned:
                room -= 1
                if room < 0:
                    return
            route = len(self._before)
            self._before.append(before)
            self._last_step.append(step)
            straight_on = self._straight_on.get(step)
            if straight_on is not None or (self._loop_steps[node] and step // 2 not in on_loops):
                passed = (*passed, node)  # only by such a node can a route come round to itself
            for onward in self._onward[node]:
                end = step_ends[onward]
                if onward ^ 1 == step or end in passed:
                    continue
                if straight_on not in (None, onward) and onward // 2 in on_loops:
                    pending.append((route, onward, end, passed, True))
                else:
                    pending.appendleft((route, onward, end, passed, has_turned))

    def _measure(self) -> None:
        plan = self._plan
        before, step = np.array(self._before, int), np.array(self._last_step, int)
        moves = step >= 0
        is_backwards = step % 2 == 1
        self.end: Indices = np.where(moves, np.array(plan.step_ends)[step], self.start)
        length, fittings, rise, first_bore, last_bore = plan.extents[step // 2].T * moves
        closing_bore = np.where(is_backwards, first_bore, last_bore)
        is_first_step = ~moves[before]
        opening_bore = np.where(is_backwards, last_bore, first_bore) * is_first_step
        totals = np.array([length, fittings, np.where(is_backwards, -rise, rise), opening_bore])
        # Each pass doubles how far back the sums reach.
        while moves[before].any():
            totals += totals[:, before]
            before = before[before]
        self._sort_into_kinds(np.array([*totals, closing_bore]))

    def _sort_into_kinds(self, extents: Floats) -> None:
        """Lines and floors repeat, so there are far fewer extents than routes."""
        steps = np.array([_SAME_LENGTH] * 3 + [_SAME_BORE] * 2)
        kinds = np.zeros(extents.shape[1], np.intp)
        for figures, step in zip(extents, steps, strict=True):
            counts = np.rint((figures - figures.min()) / step).astype(np.intp)
            keys = kinds * (counts.max() + 1) + counts
            _, first_of_kind, kinds = np.unique(keys, return_index=True, return_inverse=True)
        self.kind: Indices = kinds
        self.extents: Floats = extents[:, first_of_kind]
        """For each kind of route, a column with the figures of a PipeExtent."""

    def of_node(self, node: int) -> slice:
        return slice(int(self.firsts[node]), int(self.firsts[node + 1]))

    def steps(self, route: int) -> list[int]:
        steps = []
        while self._last_step[route] >= 0:
            steps.append(self._last_step[route])
            route = self._before[route]
        return steps[::-1]
