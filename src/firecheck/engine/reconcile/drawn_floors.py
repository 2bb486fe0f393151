"""Puts what is measured on the drawn floors in place of what is not stated, or is stated too kindly."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from firecheck.engine.hydraulics.network import Network
from firecheck.engine.reconcile.reconciled import Reconciled, ValueId
from firecheck.models.project.building import Room
from firecheck.models.project.keys import inherits
from firecheck.models.project.outlets import CLEARANCES, Sprinkler, Zone
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.results.solution import Correction

Measured = TypeVar("Measured", Room, Sprinkler, Zone)
SAME = 1e-3
"""A stated value within this share of the measured one stands."""


def measure_drawn_floors(reconciled: Reconciled) -> Reconciled:
    project, index = reconciled.project, reconciled.index
    if not _draws_anything(project):
        return reconciled
    from firecheck.engine.geometry.survey import Survey  # it loads shapely

    survey = Survey(project, index.floors, None if index.network_needs else Network(project))
    changes = _Changes()
    rooms = tuple(changes.apply("rooms", room, survey.measure_room(room)) for room in project.rooms)
    sprinklers = project.sprinklers and _sprinklers(project, survey.sprinkler_values, changes)
    zones = project.zones and _zones(project.zones, sprinklers or (), survey.derived["floor_area"], changes)
    reconciled = replace(reconciled, survey=survey).with_sections(rooms=rooms, sprinklers=sprinklers, zones=zones)
    return reconciled.with_corrections(changes.corrections).with_derived(changes.measured, "measured")


def _draws_anything(project: Project) -> bool:
    outlined: list[Any] = [project.building, *(project.floors or ()), *project.rooms, *project.stairs, *project.voids]
    return bool(project.walls or project.doors or any(part.outline for part in outlined))


class _Changes:
    """Applies measured values to records, and keeps account of them."""

    def __init__(self) -> None:
        self.measured: list[ValueId] = []
        self.corrections: list[Correction] = []

    def apply(self, section: str, record: Measured, values: Mapping[str, Any], zone: Zone | None = None) -> Measured:
        """The record with each measured value, but where it or its zone states one that is no kinder."""
        name = record.id
        update = {}
        for key, value in values.items():
            from_zone = inherits(section, key) and key not in record.model_fields_set
            holder = zone if zone and from_zone else record
            stated = getattr(holder, key)
            if stated is not None and not _is_worse(key, value, stated):
                continue
            update[key] = value
            self.measured.append((section, name, key))
            if stated is not None and isinstance(reader := reader_of(SECTIONS[section], key), Measure):
                self.corrections.append(Correction(section, name, key, reader.kind, stated, value, holder.place(key)))
        return record.model_copy(update=update) if update else record


def _is_worse(key: str, measured: float | str, stated: float) -> bool:
    if isinstance(measured, str):
        return False
    excess = stated - measured if key in CLEARANCES else measured - stated
    return excess > SAME * abs(stated)


def _sprinklers(project: Project, values: Mapping[int, Mapping[str, Any]], changes: _Changes) -> tuple[Sprinkler, ...]:
    zones = {zone.id: zone for zone in project.zones or ()}
    sprinklers = list(project.sprinklers or ())
    for row, measured in values.items():
        sprinkler = sprinklers[row]
        sprinklers[row] = changes.apply("sprinklers", sprinkler, measured, zones.get(sprinkler.zone or ""))
    return tuple(sprinklers)


def _zones(
    zones: Sequence[Zone], sprinklers: Sequence[Sprinkler], floor_areas: Mapping[str, float], changes: _Changes
) -> tuple[Zone, ...]:
    """A zone that states no area takes the floor that its sprinklers share out, if all of them are measured."""
    areas: dict[str | None, float] = defaultdict(float)
    for sprinkler in sprinklers:
        areas[sprinkler.zone] += floor_areas.get(sprinkler.node, math.nan)
    if None in areas:  # a sprinkler that names no zone may belong to any
        return tuple(zones)
    measured = []
    for zone in zones:
        if not zone.area and areas[zone.id] > 0:
            zone = changes.apply("zones", zone, {"area": areas[zone.id]})
        measured.append(zone)
    return tuple(measured)
