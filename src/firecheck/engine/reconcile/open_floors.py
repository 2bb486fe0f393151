"""Sprinklers that state no coverage, on a floor with no outline from which to measure it."""

import math
import statistics
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from firecheck.engine.geometry.lines import line_angles
from firecheck.engine.geometry.rounding import rounding_of
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.index import ProjectIndex
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.problems import Invalid
from firecheck.models.project.floors import SAME_LEVEL
from firecheck.models.project.outlets import Sprinkler
from firecheck.models.results.solution import ESTIMATED_COVERAGE

if TYPE_CHECKING:
    from firecheck.engine.geometry.neighbours import Neighbourhood


def bound_by_neighbours(reconciled: Reconciled) -> Reconciled:
    """No sprinkler is changed, so that no rule can take an estimate for a measurement."""
    index = reconciled.index
    wanting = set() if index.network_needs else _without_coverage(index)
    if not wanting:
        return reconciled
    outlined = reconciled.survey.plans if reconciled.survey else {}
    bounded: dict[str, Neighbourhood] = {}
    for number, sprinklers in _ceilings(index):
        if number in outlined or wanting.isdisjoint(sprinkler.node for sprinkler in sprinklers):
            continue
        from firecheck.engine.geometry.neighbours import neighbourhoods  # it loads shapely

        network = reconciled.network or Network(index.project)
        names = [sprinkler.node for sprinkler in sprinklers]
        points = np.array([(node.x, node.y) for node in map(index.node_of, sprinklers)], float)
        angles = line_angles(network, [network.index[name] for name in names], points)
        for name, neighbourhood in zip(names, neighbourhoods(points, angles, rounding_of(index.project)), strict=True):
            if name in wanting:
                bounded[name] = neighbourhood
    bounded = _all_estimated(bounded)
    if not bounded:
        return reconciled
    warning = Invalid(ESTIMATED_COVERAGE, count=len(bounded)).at(index.project.place("building"), "building.outline")
    return replace(reconciled, neighbourhoods=bounded).with_warnings([warning])


def _without_coverage(index: ProjectIndex) -> set[str]:
    """A typed sprinkler is asked for its own, if others of its zone state theirs."""
    wanting = set()
    for sprinklers in index.in_zone.values():
        unstated = [sprinkler for sprinkler in sprinklers if sprinkler.coverage is None]
        for sprinkler in unstated:
            if len(unstated) == len(sprinklers) or index.node_of(sprinkler).is_drawn:
                wanting.add(sprinkler.node)
    return wanting


def _ceilings(index: ProjectIndex) -> Iterator[tuple[int | None, list[Sprinkler]]]:
    """Each layer of each floor, with that floor's number. One that cannot be placed could be anybody's neighbour."""
    layers = {zone.id: zone.layer for zone in index.project.zones or ()}
    by_ceiling: dict[tuple[int | None, str | None], list[Sprinkler]] = defaultdict(list)
    sprinklers = sorted(index.project.sprinklers or (), key=lambda sprinkler: sprinkler.node)
    for sprinkler in sprinklers:
        by_ceiling[index.floors.of(sprinkler), layers.get(sprinkler.zone or "")].append(sprinkler)
    numbers = {number for number, _ in by_ceiling}
    if None in numbers and not (len(numbers) == 1 and _are_on_one_level(index, sprinklers)):
        return
    for (number, _), under_one in by_ceiling.items():
        if all(node.x is not None and node.y is not None for node in map(index.node_of, under_one)):
            yield number, under_one


def _are_on_one_level(index: ProjectIndex, sprinklers: Sequence[Sprinkler]) -> bool:
    return bool(np.ptp([index.node_of(sprinkler).z for sprinkler in sprinklers]) < SAME_LEVEL)


def _all_estimated(bounded: Mapping[str, "Neighbourhood"]) -> dict[str, "Neighbourhood"]:
    """One that is alone on its floor is taken to cover what the others usually do. With no others, it is left out."""
    coverages = [figures.coverage for figures in bounded.values() if not math.isnan(figures.coverage)]
    if not coverages:
        return {}
    usual = statistics.median(coverages)
    return {
        name: figures._replace(coverage=usual, floor_area=usual) if math.isnan(figures.coverage) else figures
        for name, figures in bounded.items()
    }
