"""Facts of floors, sprinklers, hoses and scenarios that are measured on the drawing. Elsewhere stated values serve."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import combinations
from typing import TYPE_CHECKING

import numpy as np

from firecheck.engine.case import Case, need
from firecheck.engine.facts.base import FactColumn, FactTable, RowBounds, Source, by_row, computed
from firecheck.engine.facts.columns import Column, column
from firecheck.engine.facts.floor_measures import MEASURES, equipment_points, floor_measure, travel_to_some
from firecheck.engine.geometry.rounding import rounding_of
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.building import BUILDING_ID
from firecheck.models.project.outlets import Sprinkler
from firecheck.models.results.review import Patch
from firecheck.models.results.solution import Correction

if TYPE_CHECKING:
    from firecheck.engine.geometry.plan import Plan

STATED_AS = {
    ("floors", "outlet_travel"): "hose_travel",
    ("floors", "station_travel"): "hose_travel",
    ("sprinklers", "floor_area"): "coverage",
    ("sprinklers", "second_wall_distance"): "wall_distance",
}
"""Derived facts that only a drawing gives, and the key that stands in for each without one."""


def with_measurements(prepared: PreparedProject, scope: str, name: str, stated: FactColumn) -> FactColumn:
    """A stated fact, with what the drawing adds to it or overrules."""
    if scope == "sprinklers" and (scope, name) in STATED_AS:
        return _of_sprinklers(prepared, name, stated)
    if scope == "floors" and name in MEASURES:
        return floor_measure(prepared, name, STATED_AS.get((scope, name), name), stated)
    if prepared.survey and scope == "hoses" and name in ("near_stair", "outdoor"):
        return _flag_of_hoses(prepared, name, stated)
    if prepared.survey and scope == "hoses" and name == "building_distance":
        return _building_distance(prepared, stated)
    return stated


def _of_sprinklers(prepared: PreparedProject, name: str, stated: FactColumn) -> FactColumn:
    by_node = prepared.survey.derived[name] if prepared.survey else {}
    measured = np.array([by_node.get(node, math.nan) for node in prepared.rows("sprinklers")])
    low, high = stated.values.take(np.arange(len(measured)))
    if name == "second_wall_distance":
        low = np.zeros_like(low)
    unmeasured = np.isnan(measured)
    capped = np.fmin(measured, high)
    outline = [need("building", prepared.project.building, "outline")]
    return FactColumn(
        values=column(np.where(unmeasured, low, capped), np.where(unmeasured, high, capped)),
        needs=lambda row: list(stated.needs(row)) if math.isinf(high[row]) else outline,
        source=lambda row: stated.source(row) if unmeasured[row] else "measured",
    )


def _flag_of_hoses(prepared: PreparedProject, name: str, stated: FactColumn) -> FactColumn:
    """`near_stair` or `outdoor`. What the drawing shows fills a gap, and overrules a claim that either is true."""
    survey = prepared.survey
    assert survey is not None
    read_drawing = prepared.distances.is_near_a_stair if name == "near_stair" else prepared.distances.is_outdoors
    low, high = (end.copy() for end in stated.values.take(np.arange(prepared.size("hoses"))))
    measured_rows = set()
    for row, hose in enumerate(prepared.project.hoses or ()):
        floor_number = prepared.floors.of(hose)
        if floor_number not in survey.plans or survey.unplaced(hose.node, "x", "y") or high[row] == 0:
            continue
        shown = read_drawing(floor_number, survey.point(hose.node))
        if shown is None or (shown and low[row] == 1):
            continue
        if low[row] == 1:
            prepared.overruled_facts.append(Correction("hoses", hose.id, name, "flag", 1, 0, hose.place(name)))
        low[row] = high[row] = shown
        measured_rows.add(row)
    return replace(
        stated, values=Column(low, high), source=lambda row: "measured" if row in measured_rows else stated.source(row)
    )


def _building_distance(prepared: PreparedProject, stated: FactColumn) -> FactColumn:
    """A hose is no farther from the building than from the outline of its floor."""
    survey = prepared.survey
    assert survey is not None
    low, high = (end.copy() for end in stated.values.take(np.arange(prepared.size("hoses"))))
    measured_rows = set()
    for row, hose in enumerate(prepared.project.hoses or ()):
        floor_number = prepared.floors.of(hose)
        if floor_number not in survey.plans or survey.unplaced(hose.node, "x", "y") or not hose.building_distance:
            continue
        measured = survey.plans[floor_number].distance_from_outline(survey.point(hose.node))
        if measured < hose.building_distance - survey.rounding.error:
            key = "building_distance"
            correction = Correction("hoses", hose.id, key, "length", hose.building_distance, measured, hose.place(key))
            prepared.overruled_facts.append(correction)
            low[row] = high[row] = measured
            measured_rows.add(row)
    return replace(
        stated, values=Column(low, high), source=lambda row: "measured" if row in measured_rows else stated.source(row)
    )


def extent(case: Case, name: str) -> FactColumn:
    """A scenario's `side_along_branches` or `line_length`, measured if its zones' sprinklers all have x and y."""
    scenario = case.scenario
    if scenario is None:
        return computed(column(0.0))
    stated = getattr(scenario, name)
    measured = _measure_extent(case, set(scenario.sprinklers), name)
    if measured is None or (stated is not None and not _is_too_kind(case.prepared, name, stated, measured)):
        return FactColumn(
            values=column(0.0, math.inf) if stated is None else column(stated),
            needs=lambda row: case.prepared.elevation_needs or [need("scenarios", scenario, name)],
            source=lambda row: scenario.place(name),
        )
    if stated is not None:
        correction = Correction(
            section="scenarios",
            element=scenario.id,
            key=name,
            kind="length",
            stated=stated,
            measured=measured,
            place=scenario.place(name),
        )
        case.prepared.overruled_facts.append(correction)
    return FactColumn(column(measured), needs=lambda row: (), source=lambda row: "measured")


def _measure_extent(case: Case, flowing: set[str], name: str) -> float | None:
    prepared = case.prepared
    sprinklers: list[Sprinkler] = []
    for zone in sorted({sprinkler.zone for sprinkler in case.sprinklers}, key=str):
        sprinklers += prepared.in_zone[zone]
    if prepared.network_needs or prepared.elevation_needs or not sprinklers:
        return None
    if any(node.x is None or node.y is None for node in map(prepared.node_of, sprinklers)):
        return None
    from firecheck.engine.search.zones import extent_of

    side, line_length = extent_of(prepared, sprinklers, flowing)
    return side if name == "side_along_branches" else line_length


def _is_too_kind(prepared: PreparedProject, name: str, stated: float, measured: float) -> bool:
    excess = stated - measured if name == "side_along_branches" else measured - stated
    return excess > 2 * rounding_of(prepared.project).error


def _drawn(prepared: PreparedProject, scope: str) -> FactColumn:
    plans = prepared.survey.plans if prepared.survey else {}
    return computed(column([floor.floor in plans for floor in prepared.floors.all]))


def _as_drawn(prepared: PreparedProject, measure: "Callable[[Plan], float]") -> FactColumn:
    plans = prepared.survey.plans if prepared.survey else {}
    floors = prepared.floors.all
    values = [measure(plans[floor.floor]) if floor.floor in plans else math.nan for floor in floors]

    def source(row: int) -> Source:
        return (floors[row] if floors[row].outline else prepared.project.building).place("outline")

    return FactColumn(column(values), lambda row: [need("floors", floors[row], "outline")], source)


def _span(plan: "Plan") -> float:
    return max(math.dist(one, other) for one, other in combinations(plan.drawing.outline, 2))


def _excused_area(prepared: PreparedProject, scope: str) -> FactColumn:
    survey = prepared.survey
    areas = []
    for floor in prepared.floors.all:
        if survey and floor.floor in survey.plans:
            areas.append(survey.excused(floor.floor).area)
        else:
            areas.append(0.0)
    return computed(column(areas))


def _exit_stairs(prepared: PreparedProject, scope: str) -> FactColumn:
    stairs = [stair for stair in prepared.project.stairs if stair.exit]
    survey = prepared.survey
    counts = [len(survey.on_floor(stairs, floor.floor)) if survey else 0 for floor in prepared.floors.all]
    return replace(computed(column(counts)), source=lambda row: "measured")


def _stairs_without_outlet(prepared: PreparedProject, scope: str) -> FactColumn:
    """Of those that are drawn. An outlet that is not placed may be at any one of them."""
    survey = prepared.survey
    bounds: list[RowBounds] = []
    for floor in prepared.floors.all:
        if survey is None or floor.floor not in survey.plans:
            bounds.append((0.0, 0.0, ()))
            continue
        points, needs = equipment_points(prepared, floor.floor, "outlet_travel")
        without = prepared.distances.exit_stairs_without(floor.floor, points)
        unplaced = len({need.element for need in needs}) if prepared.project.hoses else without
        bounds.append((max(without - unplaced, 0), without, needs))
    return replace(by_row(bounds), source=lambda row: "measured")


def _wall_behind(prepared: PreparedProject, scope: str) -> FactColumn:
    by_node = prepared.survey.derived["wall_behind"] if prepared.survey else {}
    distances = column([by_node.get(node, math.nan) for node in prepared.rows("sprinklers")])
    return FactColumn(
        distances, lambda row: [need("building", prepared.project.building, "outline")], lambda row: "measured"
    )


def _stairs_without_sprinkler(prepared: PreparedProject, scope: str) -> FactColumn:
    survey = prepared.survey
    nodes = map(prepared.node_of, prepared.project.sprinklers or ()) if prepared.project.nodes else ()
    points = [(node.x, node.y) for node in nodes if node.x is not None and node.y is not None]
    counts = []
    for floor in prepared.floors.all:
        is_drawn = survey is not None and floor.floor in survey.plans
        counts.append(prepared.distances.walled_stairs_without(floor.floor, points) if is_drawn else 0)
    return replace(computed(column(counts)), source=lambda row: "measured")


def _extinguisher_distance_to(prepared: PreparedProject, counts: Column) -> FactColumn:
    """Of a room. It is unknown while one that may count is not placed."""
    bounds: list[RowBounds] = []
    for room in prepared.project.rooms:
        number = prepared.floors.of(room)
        if not room.outline or number is None or prepared.project.extinguishers is None:
            bounds.append((0.0, math.inf, [need("rooms", room, "outline")]))
            continue
        may_count = {name for name, row in prepared.rows("extinguishers").items() if counts.at(row)[1]}
        points, needs = equipment_points(prepared, number, "extinguisher_travel", may_count)
        distance = prepared.distances.from_room(number, room.outline, points)
        bounds.append((0.0 if needs else distance, distance, needs))
    return replace(by_row(bounds), source=lambda row: "measured")


def _uncovered_area(prepared: PreparedProject, reach: Column) -> FactColumn:
    """`reach` is that of each sprinkler. The shorter it may be, the more is left."""
    survey = prepared.survey
    shortest, longest = (np.clip(end, 0.0, None) for end in reach.take(np.arange(prepared.size("sprinklers"))))
    bounds: list[RowBounds] = []
    surely_uncovered = {}
    for row, floor in enumerate(prepared.floors.all):
        if survey is None or floor.floor not in survey.plans:
            needs = prepared.floor_needs if floor.id == BUILDING_ID else [need("floors", floor, "outline")]
            bounds.append((0.0, math.inf, needs))
        elif prepared.is_absent("sprinklers"):
            bounds.append((0.0, math.inf, [prepared.absent("sprinklers")]))
        elif sprinkler_needs := survey.sprinkler_needs.get(floor.floor):
            bounds.append((0.0, math.inf, sprinkler_needs))
        else:
            least = prepared.distances.uncovered(floor.floor, longest)
            most = least if np.array_equal(shortest, longest) else prepared.distances.uncovered(floor.floor, shortest)
            surely_uncovered[row] = least
            bounds.append((least.area, most.area, ()))

    def region(row: int, limit: float) -> tuple[Patch, ...]:
        from firecheck.engine.geometry.distances import patches

        return patches(surely_uncovered[row]) if row in surely_uncovered else ()

    return replace(by_row(bounds), source=lambda row: "measured", region=region)


FACTS: FactTable = {
    "drawn": _drawn,
    "drawn_area": lambda prepared, scope: _as_drawn(prepared, lambda plan: plan.area),
    "perimeter": lambda prepared, scope: _as_drawn(prepared, lambda plan: plan.outline.length),
    "largest_space": lambda prepared, scope: _as_drawn(prepared, lambda plan: plan.largest_space),
    "stairs_without_sprinkler": _stairs_without_sprinkler,
    "wall_behind": _wall_behind,
    "span": lambda prepared, scope: _as_drawn(prepared, _span),
    "excused_area": _excused_area,
    "exit_stairs": _exit_stairs,
    "stairs_without_outlet": _stairs_without_outlet,
}
FUNCTIONS: Mapping[str, Callable[[PreparedProject, Column], FactColumn]] = {
    "uncovered_area": _uncovered_area,
    "extinguisher_travel_to": travel_to_some,
    "extinguisher_distance_to": _extinguisher_distance_to,
}
"""These take the whole column of their argument, which is about another list."""
