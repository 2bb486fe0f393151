"""Carries a size from a labelled run to those that have no label, where a reader of the plan would."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from firecheck.readers.drawn.piping import Run
from firecheck.readers.drawn.plan_network import PlanNetwork

_IN_LINE = math.cos(math.radians(10))
_BRANCH_LINE = 2
"""A main feeds branches of at least this many sprinklers. A line that feeds them one by one is no main."""
_Step = tuple[int, int] | None
"""The next run, and the joint at its far end."""


class Carrier:
    """Of one plan. Runs are known by their positions."""

    def __init__(self, network: PlanNetwork) -> None:
        self.network = network
        self.runs = network.piping.runs
        self.reducers = network.joints_of("reducer")
        self.lines: dict[str, list[int]] = defaultdict(list)
        for number, run in enumerate(self.runs):
            if run.line:
                self.lines[run.line].append(number)

    def between_labels(self) -> None:
        """Straight on across gaps and couplings; and past tees and outlets, to another label that agrees."""
        in_line = self._unsized_stretches(self._in_line)
        for stretch, source, _ in sorted(in_line, key=lambda way: self.runs[way[1]].size or 0):
            self._carry(stretch, source)
        for stretch, source, beyond in list(self._unsized_stretches(self._straight_on)):
            if beyond and beyond.size == self.runs[source].size:
                self._carry(stretch, source)

    def through_bends(self) -> None:
        """As far as a tee, an outlet, a reducer or another layer. Between two sizes it is the smaller.

        It stops at a line with a label of its own. Nor does the end of a main pass its size on to its last branch,
        where the labels of the like branches say less.
        """
        outlets_fed = self.network.outlets_beyond()
        labelled: dict[tuple[int, int], list[int]] = defaultdict(list)
        for number, counts in outlets_fed.items():
            if any(counts) and self.runs[number].size_source == "label":
                labelled[counts].append(number)
        stretches = sorted(self._unsized_stretches(self._round_the_bend), key=lambda way: self.runs[way[1]].size or 0)
        for stretch, source, _ in stretches:
            others = [self.runs[other] for other in labelled[outlets_fed.get(source, (0, 0))]]
            alike = [other.size or 0 for other in others if other.size_place != self.runs[source].size_place]
            if not alike or max(alike) >= (self.runs[source].size or 0):
                self._carry(stretch, source)

    def along_mains(self, sprinklers_fed: Mapping[int, int]) -> None:
        """One label sizes a main that is drawn as one line, but not a branch that the line goes on into."""
        for numbers in self.lines.values():
            labelled = [number for number in numbers if self.runs[number].size_source == "label"]
            unsized = [number for number in numbers if self.runs[number].size is None]
            if not unsized or len({self.runs[number].size for number in labelled}) != 1:
                continue
            joints = {joint for number in numbers for joint in (self.runs[number].start, self.runs[number].end)}
            if any(number not in sprinklers_fed for number in numbers):
                unsized = [number for number in unsized if number not in sprinklers_fed]
                labelled = [number for number in labelled if number not in sprinklers_fed]
            elif not self._feeds_branches(numbers, joints, sprinklers_fed):
                continue
            if labelled and joints.isdisjoint(self.network.sprinklers) and joints.isdisjoint(self.reducers):
                self._carry(unsized, labelled[0])

    def _feeds_branches(self, numbers: Sequence[int], joints: set[int], sprinklers_fed: Mapping[int, int]) -> bool:
        most = max(sprinklers_fed[number] for number in numbers)
        leaving = {pipe for joint in joints for pipe, _ in self.network.links.touching[joint]}.difference(numbers)
        branches = [sprinklers_fed[pipe] for pipe in leaving if 0 < sprinklers_fed.get(pipe, 0) < most]
        return bool(branches) and sum(branches) >= _BRANCH_LINE * len(branches)

    def _round_the_bend(self, number: int, joint: int) -> _Step:
        others = [step for step in self.network.links.touching[joint] if step[0] != number]
        if len(others) != 1 or joint in self.network.outlets or joint in self.reducers:
            return None
        run, onward = self.runs[number], self.runs[others[0][0]]
        has_own_label = any(self.runs[other].size_source == "label" for other in self.lines.get(onward.line, ()))
        is_another_pipe = onward.size is None and run.line not in ("", onward.line) and has_own_label
        return None if onward.layer != run.layer or is_another_pipe else others[0]

    def _in_line(self, number: int, joint: int) -> _Step:
        run, step = self.runs[number], self._round_the_bend(number, joint)
        before = run.start if run.end == joint else run.end
        return step if step and self._is_straight(before, joint, step[1]) else None

    def _straight_on(self, number: int, joint: int) -> _Step:
        run = self.runs[number]
        before = run.start if run.end == joint else run.end
        for pipe, other in self.network.links.touching[joint]:
            if pipe != number and self._is_straight(before, joint, other):
                return pipe, other
        return self._round_the_bend(number, joint)

    def _is_straight(self, *three: int) -> bool:
        before, joint, after = (self.network.piping.joints[number] for number in three)
        first = joint.x - before.x, joint.y - before.y
        second = after.x - joint.x, after.y - joint.y
        return first[0] * second[0] + first[1] * second[1] > _IN_LINE * math.hypot(*first) * math.hypot(*second)

    def _unsized_stretches(self, onward: Callable[[int, int], _Step]) -> Iterator[tuple[set[int], int, Run | None]]:
        """From each end of each run that a label sizes: the unsized ones that follow, itself, and the next sized."""
        for number, source in enumerate(self.runs):
            if source.size_source not in ("label", "carried"):
                continue
            for joint in (source.start, source.end):
                stretch: set[int] = set()
                step = onward(number, joint)
                while step and self.runs[step[0]].size is None and step[0] not in stretch:
                    stretch.add(step[0])
                    step = onward(*step)
                if stretch:
                    yield stretch, number, self.runs[step[0]] if step else None

    def _carry(self, numbers: Iterable[int], source: int) -> None:
        for number in numbers:
            run = self.runs[number]
            if run.size is None and not run.is_flexible:
                run.size, run.size_source = self.runs[source].size, "carried"
                run.size_place = self.runs[source].size_place
