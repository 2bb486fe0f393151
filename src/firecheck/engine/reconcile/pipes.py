"""Pipes that are closed, or stated shorter than their coordinates allow."""

import math
from dataclasses import replace

from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.results.solution import Correction

ROUNDING_SHARE = 0.005
ROUNDING_METRES = 0.02
"""A pipe that is short by less than this, or by less than that share, was only rounded."""


def leave_out_closed_pipes(reconciled: Reconciled) -> Reconciled:
    pipes = reconciled.project.pipes or ()
    closed = tuple(pipe.id for pipe in pipes if pipe.closed)
    if not closed:
        return reconciled
    open_pipes = tuple(pipe for pipe in pipes if not pipe.closed)
    return replace(reconciled, closed_pipes=closed).with_sections(pipes=open_pipes)


def correct_pipe_lengths(reconciled: Reconciled) -> Reconciled:
    """No pipe is shorter than the straight line between its ends, where both have an x and a y."""
    project = reconciled.project
    points = {}
    for node in project.nodes or ():
        if node.x is not None and node.y is not None:
            points[node.id] = node.x, node.y, node.elevation
    pipes = list(project.pipes or ())
    corrections = []
    for row, pipe in enumerate(pipes):
        if pipe.from_node not in points or pipe.to_node not in points:
            continue
        distance = math.dist(points[pipe.from_node], points[pipe.to_node])
        if pipe.length < distance - max(ROUNDING_SHARE * distance, ROUNDING_METRES):
            pipes[row] = pipe.model_copy(update={"length": distance})
            place = pipe.place("length")
            corrections.append(Correction("pipes", pipe.id, "length", "length", pipe.length, distance, place))
    if not corrections:
        return reconciled
    return reconciled.with_sections(pipes=tuple(pipes)).with_corrections(corrections)
