"""Sizes the runs that have no size of their own, by what depends on which way the water goes."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from firecheck.models.project.drawing_choices import DrawingChoices
from firecheck.readers.drawn.piping import Run
from firecheck.readers.drawn.plan_network import PlanNetwork

_BRANCH_LINE = 2
"""A main feeds branches of at least this many sprinklers. A line that feeds them one by one is no main."""


def size_the_rest(network: PlanNetwork, choices: DrawingChoices) -> None:
    """By the table of sprinklers, then along each line that is labelled once, then by the answer for all others."""
    runs = network.piping.runs
    beyond = network.sprinklers_beyond()
    if choices.sizes_by_sprinklers and network.inlets:
        _size_by_table(runs, beyond, choices)
    lines: dict[str, list[int]] = defaultdict(list)
    for number, run in enumerate(runs):
        if run.line and run.start in network.connected:
            lines[run.line].append(number)
    for numbers in lines.values():
        _carry_along(numbers, beyond, network)
    if choices.other_size:
        for run in runs:
            if run.size is None and not run.is_flexible:
                run.size, run.size_source, run.size_place = choices.other_size, "answer", choices.place("other_size")


def _size_by_table(runs: Sequence[Run], beyond: Mapping[int, int], choices: DrawingChoices) -> None:
    table = sorted(choices.sizes_by_sprinklers.items())
    for number, count in beyond.items():
        run = runs[number]
        sizes = [size for most, size in table if count <= most]
        if run.size is None and sizes and not run.is_flexible:
            run.size, run.size_source, run.size_place = sizes[0], "table", choices.place("sizes_by_sprinklers")


def _carry_along(numbers: Sequence[int], beyond: Mapping[int, int], network: PlanNetwork) -> None:
    """One label sizes a main that is drawn as one line. It does not size a branch that the line goes on into."""
    runs = network.piping.runs
    labelled = [number for number in numbers if runs[number].size_source == "label"]
    unsized = [number for number in numbers if runs[number].size is None]
    if not unsized or len({runs[number].size for number in labelled}) != 1:
        return
    joints = {joint for number in numbers for joint in (runs[number].start, runs[number].end)}
    if any(number not in beyond for number in numbers):
        unsized = [number for number in unsized if number not in beyond]
        labelled = [number for number in labelled if number not in beyond]
    elif not _feeds_branches(numbers, joints, beyond, network):
        return
    if labelled and joints.isdisjoint(network.sprinklers):
        source = runs[labelled[0]]
        for number in unsized:
            runs[number].size, runs[number].size_source = source.size, "carried"
            runs[number].size_place = source.size_place


def _feeds_branches(numbers: Sequence[int], joints: set[int], beyond: Mapping[int, int], network: PlanNetwork) -> bool:
    fed = max(beyond[number] for number in numbers)
    leaving = {pipe for joint in joints for pipe, _ in network.links.touching[joint]}.difference(numbers)
    branches = [beyond[pipe] for pipe in leaving if 0 < beyond.get(pipe, 0) < fed]
    return bool(branches) and sum(branches) >= _BRANCH_LINE * len(branches)
