"""A floor's area and its distances to hoses and extinguishers: as stated, unless the project refutes that."""

import math
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.case import need
from firecheck.engine.facts.base import FactColumn, RowBounds, Source, by_row
from firecheck.engine.facts.columns import Column, Lexicon
from firecheck.engine.facts.stated import stated_fact
from firecheck.engine.geometry.rounding import MARGIN
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.building import Floor
from firecheck.models.results.review import Patch
from firecheck.models.results.solution import Correction, Need

_REACHES = ("hose_travel", "outlet_travel", "station_travel", "hose_radius", "extinguisher_travel")
"""The distances from the farthest point of a floor to the nearest piece of some equipment."""
MEASURES = (*_REACHES, "hose_spacing", "area")
_CLASS_LEFT_OUT = {"outlet_travel": "II", "station_travel": "I"}
_SAME_AREA = 1e-3
"""The share by which a stated area may be under the drawn one, and still stand."""


class _Measurement(NamedTuple):
    low: float
    high: float
    needs: Sequence[Need] = ()
    beyond: Callable[[float], tuple[Patch, ...]] | None = None
    """The floor that is farther than a limit."""
    source: Source = "measured"


def floor_measure(prepared: PreparedProject, name: str, key: str, stated: FactColumn) -> FactColumn:
    """One of `MEASURES` for every floor. `key` is the one under which it is stated."""
    stock = _Stock(prepared, name, stated) if name in _REACHES else None
    in_place_of_stated: dict[int, _Measurement] = {}
    bounds = []
    for row, floor in enumerate(prepared.floors.all):
        low, high = stated.values.at(row)
        if low < high:
            measured = _measure(prepared, floor, name)
        elif stock and getattr(floor, key) is None and stock.may_have_none(floor):
            # The building's one figure says nothing of a floor from which the way runs by the stairs.
            measured = _Measurement(0.0, math.inf, [need("floors", floor, key)], source="computed")
        else:
            least = stock.least_reach[row] if stock else 0.0
            measured = _refutation(prepared, floor, name, key, low, least)
            if measured:
                _overrule(prepared, floor, name, low, measured.low, stated.source(row))
        if measured:
            in_place_of_stated[row] = measured
            bounds.append((measured.low, measured.high, tuple(measured.needs)))
        elif low < high and floor.floor is None and prepared.survey:
            bounds.append((low, high, prepared.floor_needs))  # there may be no floors but the drawn ones
        else:
            bounds.append((low, high, tuple(stated.needs(row)) if low < high else ()))

    def region(row: int, limit: float) -> tuple[Patch, ...]:
        beyond = in_place_of_stated[row].beyond if row in in_place_of_stated else None
        return beyond(limit) if beyond else ()

    return replace(
        by_row(bounds),
        source=lambda row: in_place_of_stated[row].source if row in in_place_of_stated else stated.source(row),
        owner=lambda row: None if row in in_place_of_stated else stated.owner(row),
        region=region,
    )


def travel_to_some(prepared: PreparedProject, counts: Column) -> FactColumn:
    """The walk to those extinguishers that count. One that only may count narrows the least that it can be."""
    survey = prepared.survey
    names = list(prepared.rows("extinguishers"))
    surely = {name for row, name in enumerate(names) if counts.at(row)[0]}
    possibly = {name for row, name in enumerate(names) if counts.at(row)[1]}
    bounds: list[RowBounds] = []
    for floor in prepared.floors.all:
        if survey is None or floor.floor not in survey.plans:
            bounds.append((0.0, math.inf, [need("floors", floor, "outline")]))
            continue
        walks = []
        for only in (possibly, surely):
            points, needs = equipment_points(prepared, floor.floor, "extinguisher_travel", only)
            walks.append(prepared.distances.farthest(floor.floor, points, needs, on_foot=True))
        shortest, longest = walks
        bounds.append((shortest.low, longest.high, longest.needs))
    return replace(by_row(bounds), source=lambda row: "measured")


def _refutation(
    prepared: PreparedProject, floor: Floor, name: str, key: str, stated: float, least: float
) -> _Measurement | None:
    """What takes the place of a stated value that is too kind. `least` is what the count of equipment allows."""
    most_that_stands = stated * (1 + _SAME_AREA) if name == "area" else stated + MARGIN
    measured = _measure(prepared, floor, name)
    # With none on the floor, its own stated distance may run by the stairs to another.
    if measured and most_that_stands < measured.low < math.inf:
        return measured
    if least <= most_that_stands or (measured and measured.high <= most_that_stands):
        return None
    if measured and measured.needs:
        return _Measurement(least, max(least, measured.high), measured.needs, source="computed")
    ask = need("building", prepared.project.building, key) if floor.floor is None else need("floors", floor, key)
    return _Measurement(least, math.inf, [ask], source="computed")


def _overrule(prepared: PreparedProject, floor: Floor, name: str, stated: float, used: float, source: Source) -> None:
    correction = Correction(
        section="floors",
        element=floor.id,
        key=name,
        kind="area" if name == "area" else "length",
        stated=stated,
        measured=used,
        place=None if isinstance(source, str) else source,
    )
    prepared.overruled_facts.append(correction)


def _measure(prepared: PreparedProject, floor: Floor, name: str) -> _Measurement | None:
    """None for a floor that is not drawn."""
    if prepared.survey is None or floor.floor not in prepared.survey.plans:
        return None
    if name == "area":
        area = prepared.survey.plans[floor.floor].area
        return _Measurement(area, area)
    points, needs = equipment_points(prepared, floor.floor, name)
    if name == "hose_spacing":
        return _Measurement(*prepared.distances.spacing(points, needs))
    return _Measurement(*prepared.distances.farthest(floor.floor, points, needs, on_foot=name != "hose_radius"))


def _section_of(name: str) -> str:
    return "extinguishers" if name == "extinguisher_travel" else "hoses"


def _equipment(prepared: PreparedProject, name: str, only_floor: int | None = None) -> list[Any]:
    """The hoses or extinguishers to which a distance may run. One that is drawn where nobody can stand is not."""
    section = _section_of(name)
    class_left_out = _CLASS_LEFT_OUT.get(name)
    survey = prepared.survey
    records = []
    for record in prepared.records(section) or ():
        number = prepared.floors.of(record)
        if only_floor is not None and number not in (None, only_floor):
            continue
        if class_left_out and record.service_class == class_left_out:
            continue
        if survey and number in survey.plans and not _position_needs(prepared, section, record):
            point = _point(prepared, section, record)
            if not prepared.distances.serves(number, point, on_foot=name.endswith("travel")):
                continue
        records.append(record)
    return records


def equipment_points(
    prepared: PreparedProject, floor_number: int, name: str, only: Collection[str] | None = None
) -> tuple[list[Floats], list[Need]]:
    """Where the floor's hoses or extinguishers stand, and what would place those that may be on it."""
    section = _section_of(name)
    if prepared.is_absent(section):
        return [], [prepared.absent(section)]
    points: list[Floats] = []
    needs: list[Need] = []
    for record in _equipment(prepared, name, floor_number):
        if only is not None and record.id not in only:
            continue
        lacks = [need(section, record, "floor")] if prepared.floors.of(record) is None else []
        lacks += _position_needs(prepared, section, record)
        if name in _CLASS_LEFT_OUT and not record.service_class:
            lacks.append(need(section, record, "hose_size"))
        if lacks:
            needs += lacks
        else:
            points.append(_point(prepared, section, record))
    return points, needs


def _position_needs(prepared: PreparedProject, section: str, record: Any) -> list[Need]:
    assert prepared.survey is not None
    if section == "hoses":
        return prepared.survey.unplaced(record.node, "x", "y")
    return [need(section, record, key) for key in ("x", "y") if getattr(record, key) is None]


def _point(prepared: PreparedProject, section: str, record: Any) -> Floats:
    assert prepared.survey is not None
    if section == "hoses":
        return prepared.survey.point(record.node)
    return np.array([record.x, record.y])


class _Stock:
    """How many hoses or extinguishers the floors have, and what that alone says of the distance to them."""

    def __init__(self, prepared: PreparedProject, name: str, stated: FactColumn) -> None:
        self._prepared = prepared
        self._on_floor: Counter[int | None] = Counter()
        """Under None are those that name no floor."""
        for record in _equipment(prepared, name):
            self._on_floor[prepared.floors.of(record)] += getattr(record, "quantity", 1)
        section = _section_of(name)
        is_listed = bool(prepared.project.hoses) if section == "hoses" else not prepared.is_absent(section)
        numbers = [floor.floor for floor in prepared.floors.all if floor.floor is not None]
        without = {number for number in numbers if not self._on_floor[number]}
        self._bare = without if is_listed and self._on_floor[None] < len(without) else set()
        self.least_reach = self._least_reaches(stated)
        """What the distance cannot be under, for every floor."""

    def may_have_none(self, floor: Floor) -> bool:
        """Whether it is among floors of which one at least has none."""
        return floor.floor in self._bare

    def _least_reaches(self, stated: FactColumn) -> list[float]:
        """Where the floors cannot be told apart, the worst of them is no better than the building as a whole."""
        prepared = self._prepared
        plans = prepared.survey.plans if prepared.survey else {}
        areas = stated_fact(prepared, Lexicon(), "floors", "area").values
        anywhere = self._on_floor[None]
        reaches = []
        vague_rows = []
        worst = 0.0
        for row, floor in enumerate(prepared.floors.all):
            area, largest_area = areas.at(row)
            if floor.floor in plans:
                area = largest_area = plans[floor.floor].area
            count = self._on_floor.total() if floor.floor is None else self._on_floor[floor.floor] + anywhere
            reaches.append(_least_radius(area, count))
            worst = max(worst, reaches[row], stated.values.at(row)[1])
            if anywhere or area < largest_area:
                vague_rows.append(row)
        overall = _least_radius(prepared.project.building.built_area or 0.0, self._on_floor.total())
        if overall > worst:
            for row in vague_rows:
                reaches[row] = overall
        return reaches


def _least_radius(area: float, count: int) -> float:
    """So many circles of a smaller radius could not cover the area, even if none overlapped."""
    return math.sqrt(area / (math.pi * count)) if count else 0.0
