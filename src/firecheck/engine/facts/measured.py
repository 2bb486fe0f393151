"""Facts that are measured on the drawn floors. Elsewhere the stated values serve."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.case import Case, need
from firecheck.engine.facts.base import Entry, FactColumn, by_row, computed
from firecheck.engine.facts.columns import Column, column
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.building import WHOLE
from firecheck.models.results.review import Patch
from firecheck.models.results.solution import Correction, Need

if TYPE_CHECKING:
    from firecheck.engine.geometry.distances import Distance

STATED_AS = {
    ("floors", "outlet_travel"): "hose_travel",
    ("floors", "station_travel"): "hose_travel",
    ("sprinklers", "floor_area"): "coverage",
    ("sprinklers", "second_wall_distance"): "wall_distance",
}
"""Derived facts that only a drawing gives, and the key that stands in for each without one."""
_DISTANCES = ("hose_travel", "outlet_travel", "station_travel", "hose_radius", "hose_spacing", "extinguisher_travel")


def with_measurements(prepared: PreparedProject, scope: str, name: str, stated: FactColumn) -> FactColumn:
    if scope == "sprinklers" and (scope, name) in STATED_AS:
        return _of_sprinklers(prepared, name, stated)
    if prepared.survey is None:
        return stated
    if scope == "floors" and (name in _DISTANCES or name == "area"):
        return _of_floors(prepared, name, stated)
    return _near_stair(prepared, stated) if (scope, name) == ("hoses", "near_stair") else stated


def _of_sprinklers(prepared: PreparedProject, name: str, stated: FactColumn) -> FactColumn:
    known = prepared.survey.derived[name] if prepared.survey else {}
    found = np.array([known.get(node, math.nan) for node in prepared.rows("sprinklers")])
    low, high = stated.values.take(np.arange(len(found)))
    low = np.zeros_like(low) if name == "second_wall_distance" else low
    values = column(*(np.where(np.isnan(found), end, np.fmin(found, high)) for end in (low, high)))
    outline = [need("building", prepared.project.building, "outline")]
    return FactColumn(
        values,
        lambda row: [*stated.needs(row)] if math.isinf(high[row]) else outline,
        lambda row: stated.source(row) if math.isnan(found[row]) else "measured",
    )


def _sources(prepared: PreparedProject, number: int, name: str) -> tuple[list[Floats], list[Need]]:
    """Where the floor's hoses or extinguishers stand, and what would place those that may be on it."""
    assert prepared.survey is not None
    section = "extinguishers" if name == "extinguisher_travel" else "hoses"
    records, points, needs = prepared.records(section), [], []
    left_out = {"outlet_travel": "II", "station_travel": "I"}.get(name)
    for record in records or ():
        floor = prepared.floors.of(record)
        if floor not in (None, number) or (left_out and record.service_class == left_out):
            continue
        lacks = [need(section, record, "floor")] if floor is None else []
        if section == "hoses":
            lacks += prepared.survey.unplaced(record.node, "x", "y")
            lacks += [need(section, record, "hose_size")] if left_out and not record.service_class else []
        else:
            lacks += [need(section, record, key) for key in ("x", "y") if getattr(record, key) is None]
        if not lacks:
            points.append(prepared.survey.point(record.node) if section == "hoses" else np.array([record.x, record.y]))
        needs += lacks
    return points, needs + [prepared.absent(section)] * (records is None)


def _distance(prepared: PreparedProject, number: int, name: str) -> "Distance":
    points, needs = _sources(prepared, number, name)
    if name == "hose_spacing":
        return prepared.distances.spacing(points, needs)
    return prepared.distances.farthest(number, points, needs, on_foot=name != "hose_radius")


def _of_floors(prepared: PreparedProject, name: str, stated: FactColumn) -> FactColumn:
    assert prepared.survey is not None
    entries: list[Entry] = []
    measured: dict[int, Callable[[float], tuple[Patch, ...]] | None] = {}
    for row, floor in enumerate(prepared.floors.all):
        low, high = stated.values.at(row)
        if floor.floor not in prepared.survey.plans:
            entries.append((low, high, stated.needs(row) if low < high else ()))
            continue
        area = prepared.survey.plans[floor.floor].floor.area
        least, most, needs, beyond = (
            (area, area, (), None) if name == "area" else _distance(prepared, floor.floor, name)
        )
        # With none on the floor, a stated distance may run by the stairs to another.
        if low == high and (least <= low * (1 + 1e-3) or math.isinf(least)):
            entries.append((low, high, ()))
            continue
        if low == high:
            place, kind = stated.source(row), "area" if name == "area" else "length"
            prepared.overruled_facts.append(
                Correction("floors", floor.id, name, kind, low, least, None if isinstance(place, str) else place)
            )
        measured[row] = beyond
        entries.append((least, most, needs))

    def region(row: int, limit: float) -> tuple[Patch, ...]:
        beyond = measured.get(row)
        return beyond(limit) if beyond else ()

    return replace(
        by_row(entries),
        source=lambda row: "measured" if row in measured else stated.source(row),
        owner=lambda row: None if row in measured else stated.owner(row),
        region=region,
    )


def _near_stair(prepared: PreparedProject, stated: FactColumn) -> FactColumn:
    """A drawing can show that a hose is at a stair. One that is not may still be as near as can be."""
    assert prepared.survey is not None
    low, high = (end.copy() for end in stated.values.take(np.arange(prepared.size("hoses"))))
    shown = set()
    for row, hose in enumerate(prepared.project.hoses or ()):
        number = prepared.floors.of(hose)
        placed = number in prepared.survey.plans and not prepared.survey.unplaced(hose.node, "x", "y")
        if (
            low[row] < high[row]
            and placed
            and prepared.distances.beside_a_stair(number or 0, prepared.survey.point(hose.node))
        ):
            low[row] = 1
            shown.add(row)
    return replace(
        stated, values=Column(low, high), source=lambda row: "measured" if row in shown else stated.source(row)
    )


def extent(case: Case, name: str) -> FactColumn:
    """A scenario's `side_along_branches` or `line_length`, measured if its zones' sprinklers all have x and y."""
    prepared, scenario = case.prepared, case.scenario
    if scenario is None:
        return computed(column(0.0))
    stated, zones = getattr(scenario, name), {each.zone for each in case.sprinklers}
    sprinklers = [each for zone in sorted(zones, key=str) for each in prepared.in_zone[zone]]
    nodes = [] if prepared.network_needs else [prepared.node_of(each) for each in sprinklers]
    if nodes and all(node.x is not None and node.y is not None for node in nodes):
        from firecheck.engine.search.zones import extent_of

        side, line = extent_of(prepared, sprinklers, set(scenario.sprinklers))
        found = side if name == "side_along_branches" else line
        if stated is None or (
            found < stated * (1 - 1e-3) if name == "side_along_branches" else found > stated * (1 + 1e-3)
        ):
            if stated is not None:
                prepared.overruled_facts.append(
                    Correction("scenarios", scenario.id, name, "length", stated, found, scenario.place(name))
                )
            return FactColumn(column(found), lambda row: (), lambda row: "measured")
    values = column(0.0, math.inf) if stated is None else column(stated)
    return FactColumn(values, lambda row: [need("scenarios", scenario, name)], lambda row: scenario.place(name))


def _drawn(prepared: PreparedProject, scope: str) -> FactColumn:
    return computed(
        column([bool(prepared.survey and floor.floor in prepared.survey.plans) for floor in prepared.floors.all])
    )


def _excused_area(prepared: PreparedProject, scope: str) -> FactColumn:
    survey = prepared.survey
    areas = [
        survey.excused(floor.floor).area if survey and floor.floor in survey.plans else 0.0
        for floor in prepared.floors.all
    ]
    return computed(column(areas))


FACTS: Mapping[str, Callable[[PreparedProject, str], FactColumn]] = {"drawn": _drawn, "excused_area": _excused_area}


def uncovered_area(prepared: PreparedProject, reach: Column) -> FactColumn:
    """`reach` is that of each sprinkler. The shorter it may be, the more is left."""
    survey, entries, regions = prepared.survey, list[Entry](), {}
    low, high = (np.clip(end, 0.0, None) for end in reach.take(np.arange(prepared.size("sprinklers"))))
    for row, floor in enumerate(prepared.floors.all):
        if survey is None or floor.floor not in survey.plans:
            needs = prepared.floor_needs if floor.id == WHOLE else [need("floors", floor, "outline")]
            entries.append((0.0, math.inf, needs))
        elif (
            lacks := [prepared.absent("sprinklers")]
            if prepared.is_absent("sprinklers")
            else survey.sprinkler_needs.get(floor.floor)
        ):
            entries.append((0.0, math.inf, lacks))
        else:
            regions[row] = most = prepared.distances.uncovered(floor.floor, high)
            worst = most if np.array_equal(low, high) else prepared.distances.uncovered(floor.floor, low)
            entries.append((most.area, worst.area, ()))

    def region(row: int, limit: float) -> tuple[Patch, ...]:
        from firecheck.engine.geometry.distances import patches

        return patches(regions[row]) if row in regions else ()

    return replace(by_row(entries), source=lambda row: "measured", region=region)
