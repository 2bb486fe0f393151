"""Sizes the runs that have no size of their own, in the order that docs/drawings.md gives."""

from collections.abc import Iterator, Mapping, Sequence

from firecheck.models.project.drawing_choices import DrawingChoices
from firecheck.models.results.imported import Point
from firecheck.readers.drawn.carrying import Carrier
from firecheck.readers.drawn.piping import Run
from firecheck.readers.drawn.plan_network import PlanNetwork


def size_the_rest(network: PlanNetwork, choices: DrawingChoices) -> None:
    runs = network.piping.runs
    if all(run.size for run in runs):
        return
    carrier = Carrier(network)
    sprinklers_fed = network.sprinklers_beyond()
    carrier.between_labels()
    _size_by_layer(runs, choices)
    if network.inlets:
        _size_by_table(runs, sprinklers_fed, choices)
    carrier.along_mains(sprinklers_fed)
    carrier.through_bends()
    if choices.other_size:
        for run in runs:
            if run.size is None and not run.is_flexible:
                run.size, run.size_source, run.size_place = choices.other_size, "answer", choices.place("other_size")


def _size_by_layer(runs: Sequence[Run], choices: DrawingChoices) -> None:
    sizes = {layer.casefold(): size for layer, size in choices.layer_sizes.items()}
    for run in runs:
        if run.size is None and run.layer.casefold() in sizes:
            run.size, run.size_source = sizes[run.layer.casefold()], "layer"


def _size_by_table(runs: Sequence[Run], sprinklers_fed: Mapping[int, int], choices: DrawingChoices) -> None:
    table = sorted(choices.sizes_by_sprinklers.items())
    for number, count in sprinklers_fed.items():
        run = runs[number]
        sizes = [size for most, size in table if count <= most]
        if run.size is None and sizes and not run.is_flexible:
            run.size, run.size_source, run.size_place = sizes[0], "table", choices.place("sizes_by_sprinklers")


def wider_than_their_feed(network: PlanNetwork) -> Iterator[Point]:
    """Where a labelled pipe to some outlets is larger than the one before it. That is rare, and a misreading is not."""
    runs = network.piping.runs
    outlets_fed = network.outlets_beyond()
    reached = network.links.reached_from(network.inlets)
    for joint, number in reached.items():
        if number is None or runs[number].size_source != "label" or not any(outlets_fed.get(number, ())):
            continue
        before = runs[number].start if runs[number].end == joint else runs[number].end
        feeding = reached[before]
        if feeding is not None and feeding in outlets_fed and 0 < (runs[feeding].size or 0) < (runs[number].size or 0):
            yield network.as_drawn(before)
