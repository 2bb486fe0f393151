"""Refuses a project whose parts contradict each other in a way that would ease its check."""

from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.hydraulics import standpipes
from firecheck.engine.hydraulics.mains import gauge_above_node
from firecheck.models.problems import InputError, Invalid, Problem

if TYPE_CHECKING:
    from firecheck.engine.prepared import PreparedProject

_FARTHEST_GAUGE = 150.0
"""In metres of height from its node. Past that, one of the two is above the sea and the other above the ground."""


def refuse_contradictions(site: "PreparedProject") -> None:
    if problems := [
        *_beyond_the_floors(site),
        *_wide_corridors(site),
        *_merged_standpipes(site),
        *_tests_to_come(site),
        *_far_gauges(site),
    ]:
        raise InputError(problems)


def _beyond_the_floors(site: "PreparedProject") -> Iterator[Problem]:
    """The roof counts as one floor more."""
    building = site.project.building
    for section in ("zones", "hoses", "extinguishers"):
        for record in site.records(section) or ():
            number = site.floor_of(record) or 0
            for key, most, reached in (("floors", 1, number), ("basements", 0, -number)):
                if (count := getattr(building, key)) is not None and reached > count + most:
                    fault = Invalid("no-such-floor", floor=number, name=key, count=count)
                    yield fault.at(record.place("floor"), f"{section}[{record.id}]")


def _tests_to_come(site: "PreparedProject") -> Iterator[Problem]:
    """A slip in its year would make an old test pass for a recent one."""
    date = site.project.date
    for section in ("supplies", "hydrants"):
        for record in site.records(section) or ():
            if date and record.test_date and record.test_date > date:
                fault = Invalid("test-to-come", value=record.test_date, date=date)
                yield fault.at(record.place("test_date"), f"{section}[{record.id}].test_date")


def _far_gauges(site: "PreparedProject") -> Iterator[Problem]:
    for main in site.tested or ():
        if abs(gauge_above_node(main, site.project)) > _FARTHEST_GAUGE:
            yield Invalid("other-datum", node=main.node).at(
                main.place("gauge_elevation"), f"supplies[{main.id}].gauge_elevation"
            )


def _wide_corridors(site: "PreparedProject") -> Iterator[Problem]:
    corridors = {room.id: room for room in site.project.rooms if room.corridor}
    points = defaultdict(list)
    for each in (site.project.sprinklers or ()) if corridors and site.project.nodes else ():
        node = site.node_of(each)
        if each.room in corridors and node.x is not None and node.y is not None:
            points[each.room, node.floor].append((node.x, node.y))
    for (name, _), found in points.items():
        if not _in_one_row(np.array(found)):
            yield Invalid("wide-corridor").at(corridors[name].place("corridor"), f"rooms[{name}].corridor")


def _in_one_row(points: Floats) -> bool:
    """Join each two that have no third nearer to both. A row may turn and branch, but closes few loops."""
    gaps = np.linalg.norm(points[:, None] - points, axis=2)
    joined = sum(int((np.maximum(row, gaps).min(axis=1) >= row - 1e-3).sum()) - 1 for row in gaps) // 2
    return joined - len(points) + 1 <= 1 + len(points) // 12


def _merged_standpipes(site: "PreparedProject") -> Iterator[Problem]:
    named = defaultdict(list)
    for hose in () if site.supply_needs else site.project.hoses or ():
        if hose.riser:
            named[hose.riser, site.class_of(hose) == "II"].append(hose)
    for (riser, _), hoses in named.items():
        network = site.network
        if tops := standpipes.separate(network, [network.index[hose.node] for hose in hoses]):
            first, second = (network.node_ids[node] for node in tops)
            hose = next(each for each in hoses if each.node == second)
            fault = Invalid("two-standpipes", riser=riser, first=first, second=second)
            yield fault.at(hose.place("riser"), f"hoses[{second}].riser")
