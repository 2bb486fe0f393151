"""Facts that the project file states, with the defaults and bounds that stand in where it does not."""

import math
from collections.abc import Sequence
from operator import attrgetter, itemgetter
from typing import Any, cast

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.case import default_min_pressure, need
from firecheck.engine.facts.base import FactColumn, Source
from firecheck.engine.facts.columns import Column, Lexicon
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.building import BUILDING_ID, Building
from firecheck.models.project.keys import inherits
from firecheck.models.project.outlets import Hose
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.record import keys_of
from firecheck.models.results.solution import Need
from firecheck.rules.vocabulary import facts_of

_ASKED_AS = {
    ("building", "top_floor_height"): "height",
    ("hoses", "standpipe_class"): "hose_size",
    ("pipes", "inside_diameter"): "size",
}
"""Keys that follow from another, which is the one to ask for."""


def stated_fact(prepared: PreparedProject, lexicon: Lexicon, scope: str, key: str) -> FactColumn:
    """One key of the project file, for every row of a scope."""
    fact = facts_of(scope)[key]
    records = prepared.records(scope) or ()
    attribute = keys_of(SECTIONS[scope]).get(key, key)
    low = _written_values(prepared, lexicon, scope, attribute, is_text=fact.type.kind == "text")
    high = low.copy()
    unstated = _unstated_rows(scope, attribute, records, low)
    parents = {row: _parent(prepared, scope, records[row]) for row in unstated} if inherits(scope, key) else {}

    def holder(row: int) -> tuple[str, Any]:
        return parents.get(row) or (scope, records[row])

    defaulted = set()
    for row in unstated:
        section, record = holder(row)
        value = getattr(record, attribute)
        if (section, key) == ("pipes", "material") and record.is_of_unknown_material:
            value = None
        if value is None:
            value = _default(prepared, section, key, record)
        if value is None:
            least, most = _bounds(prepared, section, key, record)
            low[row] = max(least, fact.bounds[0])
            high[row] = min(most, fact.bounds[1])
            continue
        low[row] = high[row] = lexicon.code(value)
        if attribute not in record.model_fields_set:
            defaulted.add(row)
            prepared.note_default(section, key, value, record)

    def source(row: int) -> Source:
        if derived_by := prepared.reconciled.derived.get((scope, getattr(records[row], "id", BUILDING_ID), key)):
            return derived_by
        return "default" if row in defaulted else holder(row)[1].place(key)

    return FactColumn(
        Column(low, high), lambda row: _needs(prepared, key, *holder(row)), source, lambda row: _label(*holder(row))
    )


def _written_values(prepared: PreparedProject, lexicon: Lexicon, scope: str, attribute: str, is_text: bool) -> Floats:
    """NaN stands for None."""
    if attribute in SECTIONS[scope].model_fields:
        written = list(map(itemgetter(attribute), prepared.values(scope)))
    else:
        written = list(map(attrgetter(attribute), prepared.records(scope) or ()))
    if is_text:
        codes = {text: math.nan if text is None else lexicon.code(text) for text in dict.fromkeys(written)}
        written = list(map(codes.__getitem__, written))
    return np.fromiter(written, float, len(written))


def _unstated_rows(scope: str, attribute: str, records: Sequence[Any], written: Floats) -> list[int]:
    field = SECTIONS[scope].model_fields.get(attribute)
    if field is None or field.default is None or field.is_required():
        return np.flatnonzero(np.isnan(written)).tolist()
    return [row for row, record in enumerate(records) if attribute not in record.model_fields_set]


def _parent(prepared: PreparedProject, scope: str, record: Any) -> tuple[str, Any]:
    """The section and the record from which this one takes what it does not state."""
    if scope != "sprinklers":
        return "building", prepared.project.building
    row = prepared.rows("zones").get(record.zone)
    if row is None:
        return scope, record
    return "zones", (prepared.project.zones or ())[row]


def _label(section: str, record: Any) -> str:
    return f"{section}[{record.id}]" if hasattr(record, "id") else section


def _default(prepared: PreparedProject, scope: str, key: str, record: Any) -> float | bool | str | None:
    project, building = prepared.project, prepared.project.building
    match scope, key:
        case "building", "top_floor_height":
            return building.height
        case "building", "on_exit_level" if prepared.single_storey:
            return True
        case "building", "evacuation_rise" if building.basements == 0:
            return 0.0
        case "building", "fully_sprinklered" if project.sprinklers == ():
            return False
        case "insurance", "false_ceilings" if building.suspended_ceilings is False:
            return "none"
        case "insurance", "structure" if building.noncombustible_structure is False:
            return "combustible"
        case "floors", "parking_spaces" if building.parking_spaces == 0 or prepared.single_storey:
            return building.parking_spaces
        case "hoses" | "extinguishers" | "zones" | "rooms", "floor":
            return prepared.floors.of(record)
        case "hoses", "standpipe_class":
            return cast(Hose, record).service_class
        case "hoses", "flow":
            return cast(Hose, record).design_flow
        case "hoses", "min_pressure":
            return cast(Hose, record).design_pressure
        case "hoses", "riser" if not prepared.static_needs:
            return prepared.standpipes[record.id]
        case "zones", "storage_height" if record.hazard == "light":
            return 0.0
        case "sprinklers", "min_pressure":
            return default_min_pressure()
        case "pipes", "inside_diameter" if not record.is_unsized:
            return float(record.bore)
        case "pipes", "c":
            return float(record.roughness)
        case "pipes", "absolute_roughness":
            return float(record.wall_roughness)
        case "pipes", "dry" if prepared.all_wet:
            return False
        case "pipes", "buried" if not record.may_be_made_for_burial:
            return False
    return None


def implied_by(key: Need, answer: bool | str) -> dict[Need, float]:
    """The keys to which `_default` gives a value once another key has this answer."""
    if (key.section, key.key, answer) == ("zones", "hazard", "light"):
        return {Need("zones", "storage_height"): 0.0}
    return {}


def _bounds(prepared: PreparedProject, scope: str, key: str, record: Any) -> tuple[float, float]:
    """A part that is not stated is no larger than its whole."""
    building = prepared.project.building
    low = -math.inf
    whole = None
    match scope, key:
        case "supplies", "fire_reserve":
            whole = record.volume
        case "building", "largest_fire_area" | "basement_goods_area":
            whole = building.built_area
        case "building", "occupants_off_exit_level":
            whole = 0 if building.on_exit_level or prepared.single_storey else building.occupants
        case "insurance", "goods_height":
            low = max((zone.storage_height or 0.0 for zone in prepared.project.zones or ()), default=0.0)
        case "building", "workers":
            whole = building.occupants
        case "building", "largest_floor_area":
            low = _mean_floor_area(building)
            whole = building.built_area
        case ("building", "access_level_area") | ("floors", "area"):
            whole = building.largest_floor_area or building.built_area
            if whole and prepared.single_storey:
                low = whole
        case "floors", "parking_spaces" if building.parking_spaces is not None:
            on_other_floors = sum(floor.parking_spaces or 0 for floor in prepared.floors.all)
            whole = max(building.parking_spaces - on_other_floors, 0)
        case "zones", "area":  # its sprinklers may be only those of the design area
            whole = building.largest_floor_area or building.built_area
            covered = sum(sprinkler.coverage or 0.0 for sprinkler in prepared.in_zone[record.id])
            low = min(covered, whole or math.inf)
    return low, math.inf if whole is None else whole


def _mean_floor_area(building: Building) -> float:
    if building.built_area is None or not building.floors or building.basements is None:
        return 0.0
    return building.built_area / (building.floors + building.basements)


def _needs(prepared: PreparedProject, key: str, scope: str, record: Any) -> Sequence[Need]:
    if scope == "floors" and record.id == BUILDING_ID:
        return prepared.floor_needs
    if prepared.elevation_needs and (scope, key) in (("nodes", "elevation"), ("hoses", "riser")):
        return prepared.elevation_needs
    if (scope, key) == ("zones", "storage_height") and record.hazard is None:
        return [need(scope, record, "hazard"), need(scope, record, key)]
    if (scope, key) == ("floors", "parking_spaces") and prepared.project.building.parking_spaces is None:
        return [need("building", prepared.project.building, key)]  # if it has none, no floor is asked
    if (scope, key) == ("pipes", "dry"):
        zones = prepared.project.zones or ()
        if systems := [need("zones", zone, "system") for zone in zones if zone.system is None]:
            return systems  # if all are wet, no pipe is asked
    if (scope, key) == ("pipes", "material"):
        return [need(scope, record, key)._replace(reason="not-steel")]
    return [need(scope, record, _ASKED_AS.get((scope, key), key))]
