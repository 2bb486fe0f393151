"""Refuses a project whose parts contradict each other in a way that would ease its check."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics import standpipes
from firecheck.engine.hydraulics.mains import gauge_above_node
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.index import ProjectIndex
from firecheck.engine.reconcile.reconciled import Reconciled
from firecheck.models.problems import InputError, Invalid, Problem

_FARTHEST_GAUGE = 150.0
"""In metres of height from its node. Past that, one of the two is above the sea and the other above the ground."""


def refuse_contradictions(reconciled: Reconciled) -> Reconciled:
    problems: list[Problem] = []
    for find_problems in (_beyond_the_floors, _wide_corridors, _merged_standpipes, _tests_to_come, _far_gauges):
        problems += find_problems(reconciled.index)
    if problems:
        raise InputError(problems)
    return reconciled


def _beyond_the_floors(index: ProjectIndex) -> Iterator[Problem]:
    """The roof counts as one floor more."""
    building = index.project.building
    for section in ("zones", "hoses", "extinguishers"):
        for record in index.records(section) or ():
            number = index.floors.of(record) or 0
            if building.floors is not None and number > building.floors + 1:
                fault = Invalid("no-such-floor", floor=number, name="floors", count=building.floors)
            elif building.basements is not None and -number > building.basements:
                fault = Invalid("no-such-floor", floor=number, name="basements", count=building.basements)
            else:
                continue
            yield fault.at(record.place("floor"), f"{section}[{record.id}]")


def _tests_to_come(index: ProjectIndex) -> Iterator[Problem]:
    """A mistake in its year would make an old test pass for a recent one."""
    date = index.project.date
    for section in ("supplies", "hydrants"):
        for record in index.records(section) or ():
            if date and record.test_date and record.test_date > date:
                fault = Invalid("test-to-come", value=record.test_date, date=date)
                yield fault.at(record.place("test_date"), f"{section}[{record.id}].test_date")


def _far_gauges(index: ProjectIndex) -> Iterator[Problem]:
    for main in index.project.supplies or ():
        if abs(gauge_above_node(main, index.project)) > _FARTHEST_GAUGE:
            fault = Invalid("other-datum", node=main.node)
            yield fault.at(main.place("gauge_elevation"), f"supplies[{main.id}].gauge_elevation")


def _wide_corridors(index: ProjectIndex) -> Iterator[Problem]:
    project = index.project
    corridors = {room.id: room for room in project.rooms if room.corridor}
    if not (corridors and project.nodes):
        return
    points = defaultdict(list)
    for sprinkler in project.sprinklers or ():
        node = index.node_of(sprinkler)
        if sprinkler.room in corridors and node.x is not None and node.y is not None:
            points[sprinkler.room, index.floors.of(sprinkler)].append((node.x, node.y))
    for (name, _), on_one_floor in points.items():
        if not _in_one_row(np.array(on_one_floor)):
            yield Invalid("wide-corridor").at(corridors[name].place("corridor"), f"rooms[{name}].corridor")


def _in_one_row(points: Floats) -> bool:
    """Join each two that have no third nearer to both. A row may turn and branch, but closes few loops."""
    gaps = np.linalg.norm(points[:, None] - points, axis=2)
    ends_joined = 0
    for from_one in gaps:
        no_third_nearer = np.maximum(from_one, gaps).min(axis=1) >= from_one - 1e-3
        ends_joined += int(no_third_nearer.sum()) - 1  # less the point itself
    loops = ends_joined // 2 - len(points) + 1
    return loops <= 1 + len(points) // 12


def _merged_standpipes(index: ProjectIndex) -> Iterator[Problem]:
    """Two standpipes that are given one name would be asked for the flow of one."""
    by_riser = defaultdict(list)
    for hose in index.project.hoses or ():
        if hose.riser:
            by_riser[hose.riser, hose.is_station].append(hose)
    if not by_riser or index.static_needs:
        return
    network = Network(index.project)
    for (riser, _), hoses in by_riser.items():
        if tops := standpipes.separate(network, [network.index[hose.node] for hose in hoses]):
            first, second = (network.node_ids[node] for node in tops)
            second_top = next(hose for hose in hoses if hose.node == second)
            fault = Invalid("two-standpipes", riser=riser, first=first, second=second)
            yield fault.at(second_top.place("riser"), f"hoses[{second}].riser")
