"""Pipes that are closed, or stated shorter, wider or more sheltered than they can be."""

import math
from dataclasses import replace

from firecheck.engine.reconcile.bounds import Bound, apply_bounds
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models import catalogue
from firecheck.models.project.pipework import Pipe
from firecheck.models.results.solution import Correction

ROUNDING_SHARE = 0.005
ROUNDING_METRES = 0.02
"""A pipe that is short by less than this, or by less than that share, was only rounded."""
_BORE_SLACK = 0.015
_MAKERS_SLACK = 0.06
"""The shares by which a bore may pass the catalogue's: of steel and copper; of pipe whose wall differs by maker."""
_THINNEST_WALL = 0.0015
"""Metres, of any steel pipe."""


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
            points[node.id] = node.x, node.y, node.z
    pipes = list(project.pipes or ())
    corrections = []
    for row, pipe in enumerate(pipes):
        if pipe.from_node not in points or pipe.to_node not in points:
            continue
        start, end = points[pipe.from_node], points[pipe.to_node]
        distance = math.dist(start, end)
        if math.isnan(distance):  # an elevation is not known
            distance = math.dist(start[:2], end[:2])
        if pipe.length < distance - max(ROUNDING_SHARE * distance, ROUNDING_METRES):
            pipes[row] = pipe.model_copy(update={"length": distance})
            place = pipe.place("length")
            corrections.append(Correction("pipes", pipe.id, "length", "length", pipe.length, distance, place))
    if not corrections:
        return reconciled
    return reconciled.with_sections(pipes=tuple(pipes)).with_corrections(corrections)


def correct_bores(reconciled: Reconciled) -> Reconciled:
    """A bore that no pipe of that size and material has gives way to the catalogue's."""
    bounds = []
    for pipe in reconciled.project.pipes or ():
        bore = catalogue.bore_if_made(pipe.material, pipe.size) if pipe.size and pipe.inside_diameter else None
        if bore and pipe.bore > _widest(pipe, bore):
            bounds.append(Bound("pipes", pipe, "inside_diameter", "at_most", bore, f"pipes[{pipe.id}].size"))
    if not bounds:
        return reconciled
    pipes = [bound.record for bound in bounds]
    return apply_bounds(reconciled, bounds).warning_of("bore-too-large", pipes, "inside_diameter")


def _widest(pipe: Pipe, listed_bore: float) -> float:
    """With no material stated, the bore may be that of a thinner wall than the default's."""
    if "material" not in pipe.model_fields_set:
        outside = catalogue.outside_diameter(pipe.material, pipe.size or 0.0)
        return outside - 2 * _THINNEST_WALL if outside else math.inf
    return listed_bore * (1 + (_MAKERS_SLACK if catalogue.made_for_burial(pipe.material) else _BORE_SLACK))


def correct_burial(reconciled: Reconciled) -> Reconciled:
    """A pipe that carries a sprinkler, or runs indoors to an upper floor, is not buried, unless it is the feed."""
    index = reconciled.index
    bounds = []
    for pipe in index.project.pipes or ():
        ends = pipe.from_node, pipe.to_node
        may_be_buried = pipe.buried or (pipe.buried is None and pipe.may_be_made_for_burial)
        if not may_be_buried or any(supply.node in ends for supply in index.project.supplies or ()):
            continue
        if any(end in index.rows("sprinklers") for end in ends):
            bounds.append(Bound("pipes", pipe, "buried", "at_most", False, "sprinklers", derives=True))
        elif any((index.floors.of_node(end) or 0) > 1 for end in ends) and all(map(index.floors.of_node, ends)):
            bounds.append(Bound("pipes", pipe, "buried", "at_most", False, "nodes.floor", derives=True))
    return apply_bounds(reconciled, bounds)
