"""Facts that follow from a few stated values, with no need of the network."""

import calendar
import datetime
import math
from collections.abc import Callable, Mapping

from firecheck.engine.case import need
from firecheck.engine.facts.base import Entry, FactColumn, by_row, computed
from firecheck.engine.facts.columns import column
from firecheck.engine.hydraulics.mains import flow_at
from firecheck.engine.prepared import PreparedProject
from firecheck.models import catalogue
from firecheck.models.results.solution import Need
from firecheck.models.unit_definitions import MONTH


def _filled_weight(prepared: PreparedProject, scope: str) -> FactColumn:
    return computed(
        column([catalogue.filled_weight(each.material, each.size) for each in prepared.records(scope) or ()])
    )


def _in_room(prepared: PreparedProject, scope: str) -> FactColumn:
    return computed(column([sprinkler.room is not None for sprinkler in prepared.project.sprinklers or ()]))


def _test_age(prepared: PreparedProject, scope: str) -> FactColumn:
    today, entries = prepared.project.date, list[Entry]()
    for record in prepared.records(scope) or ():
        if today and record.test_date:
            age = _months(record.test_date, today) * MONTH
            entries.append((age, age, ()))
        else:
            needs = [] if record.test_date else [need(scope, record, "test_date")]
            entries.append((-math.inf, math.inf, needs + ([] if today else [prepared.absent("date")])))
    return by_row(entries)


def _months(start: datetime.date, end: datetime.date) -> float:
    """By the calendar, so that an anniversary is 12 months in any year."""
    days = calendar.monthrange(end.year, end.month)[1]
    return 12 * (end.year - start.year) + end.month - start.month + (end.day - min(start.day, days)) / days


FACTS: Mapping[str, Callable[[PreparedProject, str], FactColumn]] = {
    "filled_weight": _filled_weight,
    "in_room": _in_room,
    "test_age": _test_age,
}


def system_area(prepared: PreparedProject, areas: FactColumn) -> FactColumn:
    """Zones that do not say on which floor they are, or on which riser, may share both with any other."""
    building, zones = prepared.project.building, prepared.project.zones or ()
    places = [(prepared.floors.of(zone), zone.riser) for zone in zones]
    entries: list[Entry] = []
    for row, place in enumerate(places):
        low, high, needs = 0.0, 0.0, list[Need]()
        for other, there in enumerate(places):
            if any(None not in pair and pair[0] != pair[1] for pair in zip(place, there, strict=True)):
                continue
            least, most = areas.values.at(other)
            certain = other == row or None not in place + there
            low, high = low + least * certain, high + most
            needs += areas.needs(other) if least < most else ()
            for i in () if certain else (row, other):
                unsaid = [key for key, value in zip(("floor", "riser"), places[i], strict=True) if value is None]
                needs += [need("zones", zones[i], key) for key in unsaid]
        whole = building.largest_floor_area or building.built_area or math.inf
        entries.append((low, max(low, min(high, whole)), needs))
    return by_row(entries)


def submitted_area(prepared: PreparedProject, floor_areas: FactColumn) -> FactColumn:
    """Of the designer's scenarios, the most floor that one flows in each zone; 0 with none."""
    sprinklers, rows = prepared.project.sprinklers or (), prepared.rows("sprinklers")
    found: dict[str | None, Entry] = {}
    for scenario in prepared.project.scenarios or ():
        flowing = [rows[node] for node in scenario.sprinklers]
        for zone in {sprinklers[row].zone for row in flowing}:
            own = [row for row in flowing if sprinklers[row].zone == zone]
            low, high = (sum(floor_areas.values.at(row)[end] for row in own) for end in (0, 1))
            needs = [
                each for row in own if math.isinf(floor_areas.values.at(row)[1]) for each in floor_areas.needs(row)
            ]
            before = found.get(zone, (0.0, 0.0, ()))
            found[zone] = max(low, before[0]), max(high, before[1]), [*before[2], *needs]
    return by_row([found.get(zone, (0.0, 0.0, ())) for zone in prepared.rows("zones")])


def supply_function(prepared: PreparedProject, name: str, row: int, pressure: float) -> Entry:
    """The flow that a main gives at a residual pressure, on the line through its test."""
    supply = (prepared.reconciled.supplies_as_tested or ())[row]
    if supply.static is None or supply.residual is None or supply.flow is None:
        keys = [key for key in ("static", "residual", "flow") if getattr(supply, key) is None]
        return 0.0, math.inf, [need("supplies", supply, key) for key in keys]
    if (flow := flow_at(supply, pressure)) is None:  # the test shows only its own flow
        return supply.flow * (pressure <= supply.residual), math.inf, [need("supplies", supply, "residual")]
    return flow, flow, ()
