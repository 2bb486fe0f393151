"""Facts that the project file states, with the defaults and bounds that stand in where it does not."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from firecheck.engine.cases import default_min_pressure, need
from firecheck.engine.columns import Lexicon, column, unknown
from firecheck.engine.facts.base import FactColumn, Source
from firecheck.engine.site import Site
from firecheck.models.fields import Measure
from firecheck.models.record import keys_of
from firecheck.models.solution import Need
from firecheck.rules.vocabulary import MODELS, Fact


def natural_bounds(fact: Fact) -> tuple[float, float]:
    if isinstance(fact.reader, Measure):
        return fact.reader.least, fact.reader.most
    return unknown(fact.type.kind)


def stated_fact(site: Site, lexicon: Lexicon, scope: str, key: str, fact: Fact, records: Sequence[Any]) -> FactColumn:
    attribute = keys_of(MODELS[scope]).get(key, key)
    values = [getattr(record, attribute) for record in records]
    values = [_default(site, scope, key, r) if v is None else v for r, v in zip(records, values, strict=True)]
    known = np.array([math.nan if value is None else lexicon.code(value) for value in values], float)
    least, most = natural_bounds(fact)
    if whole := _PART_OF.get((scope, key)):
        most_of_each = [most if getattr(record, whole) is None else getattr(record, whole) for record in records]
    else:
        most_of_each = [most]

    def source(row: int) -> Source:
        record = records[row]
        written = key == "id" or attribute in record.model_fields_set or values[row] is None
        if not written and (scope, key) == ("pipes", "pressure_rating"):
            return site.project.building.place(key)
        return record.place(key) if written else "default"

    bounds = column(np.where(np.isnan(known), least, known), np.where(np.isnan(known), most_of_each, known))
    return FactColumn(bounds, lambda row: [_need(site, scope, key, records[row])], source)


_PART_OF = {("supplies", "fire_reserve"): "volume", ("building", "largest_fire_area"): "built_area"}


def _default(site: Site, scope: str, key: str, record: Any) -> float | bool | None:
    project = site.project
    match scope, key:
        case "building", "top_floor_height":
            return project.building.height
        case "sprinklers", "min_pressure":
            return default_min_pressure()
        case "pipes", "inside_diameter":
            return float(record.bore)
        case "pipes", "c":
            return float(record.roughness)
        case "pipes", "pressure_rating":
            return project.building.pressure_rating
        case "pipes", "dry" if site.all_wet:
            return False
    return None


def _need(site: Site, scope: str, key: str, record: Any) -> Need:
    """Where one key of the building would settle it for all, ask for that one."""
    building = site.project.building
    if (scope, key) == ("pipes", "pressure_rating"):
        return need("building", building, key)
    return need(scope, record, "height" if (scope, key) == ("building", "top_floor_height") else key)
