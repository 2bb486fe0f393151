"""Gives the runs and risers of a plan the sizes of their labels."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from firecheck.models.place import Place
from firecheck.models.results.imported import DrawingQuestion
from firecheck.readers.cad.chosen import ChosenSheet
from firecheck.readers.cad.segments import Segments
from firecheck.readers.cad.size_labels import Match, SizeLabel, matches, with_drawn_leaders
from firecheck.readers.drawn.links import Links
from firecheck.readers.drawn.piping import Piping

_BESIDE_A_RISER = 3.0
"""Metres."""
_FORESHORTENED = 5.0
"""Metres. A line that is labelled over twice its length, and by this much, is drawn with a break."""
_FEW_SPRINKLERS = 8


def size_runs(piping: Piping, labels: Sequence[SizeLabel], sheet: ChosenSheet, left_out: Counter[str]) -> None:
    """Where labels disagree on one run, it takes the smaller size."""
    numbers = [number for number, run in enumerate(piping.runs) if not run.is_flexible and run.length > 0]
    if not labels or not numbers:
        return
    points = np.array([(joint.x, joint.y) for joint in piping.joints])
    pipes = Segments(
        points[[(piping.runs[number].start, piping.runs[number].end) for number in numbers]], np.array(numbers)
    )
    labels, _ = with_drawn_leaders(labels, sheet.leader_strokes, pipes, sheet.metres)
    _size_risers(piping, [label for label in labels if label.written.is_upright])
    labels = [label for label in labels if not label.written.is_upright]
    by_run: dict[int, list[Match]] = defaultdict(list)
    for match in matches(labels, pipes, _are_mains(piping)[numbers], sheet.metres):
        by_run[numbers[match.pipe]].append(match)
    left_out["label"] += len(labels) - len({match.label for matched in by_run.values() for match in matched})
    line_lengths: dict[str, float] = defaultdict(float)
    for run in piping.runs:
        line_lengths[run.line] += run.length
    unread: list[SizeLabel] = []
    for number, matched in by_run.items():
        surest = [match for match in matched if match.has_its_length] or matched
        on_run = [labels[match.label] for match in surest]
        if any(label.written.unread for label in on_run):
            unread += [label for label in on_run if label.written.unread]
            continue
        smallest = min(on_run, key=lambda label: label.written.size or 0)
        left_out["conflict"] += any(label.written.size != smallest.written.size for label in on_run)
        run = piping.runs[number]
        run.size, run.size_source = smallest.written.size, "label"
        run.size_place = Place(run.place.file, entity=smallest.label.handle)
        undrawn = (smallest.written.length or 0) - line_lengths[run.line]
        if undrawn > max(line_lengths[run.line], _FORESHORTENED):
            run.length += undrawn
            left_out["drawn-length"] += 1
    if unread:
        texts = ", ".join(sorted({label.written.unread for label in unread})[:6])
        spots = tuple(sheet.unit.as_drawn(*label.centre) for label in unread)
        piping.questions.append(DrawingQuestion("label", "label_sizes", piping.choices.id, spots, {"texts": texts}))


def _are_mains(piping: Piping) -> np.ndarray:
    """Whether each run is on a loop, or leads to a hose, to many sprinklers or to none.

    The water is taken to come from a riser, or else from the longest pipe that ends in nothing.
    """
    links = Links(len(piping.joints), ((run.start, run.end) for run in piping.runs))
    sprinklers = Counter(device.joint for device in piping.devices if device.kind == "sprinkler")
    roots = {device.joint for device in piping.devices if device.kind in ("hose", "riser")}
    open_ends = [joint for joint, runs in enumerate(links.touching) if len(runs) == 1 and joint not in sprinklers]
    if open_ends and not any(device.kind == "riser" for device in piping.devices):
        roots.add(max(open_ends, key=lambda joint: piping.runs[links.touching[joint][0][0]].length))
    beyond = links.beyond(roots, sprinklers)
    counts = np.array([beyond.get(run, 0) for run in range(len(piping.runs))])
    return np.asarray((counts == 0) | (counts >= min(_FEW_SPRINKLERS, sprinklers.total() / 3)))


def _size_risers(piping: Piping, labels: Sequence[SizeLabel]) -> None:
    risers = [device for device in piping.devices if device.kind == "riser"]
    if not risers:
        return
    for label in labels:
        spot = label.tips[0] if label.tips else label.centre
        distances = [math.dist(spot, (piping.joints[riser.joint].x, piping.joints[riser.joint].y)) for riser in risers]
        riser = risers[distances.index(min(distances))]
        if label.written.size and min(distances) <= _BESIDE_A_RISER:
            riser.size = min(riser.size or math.inf, label.written.size)
