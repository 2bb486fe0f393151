"""Gives each sprinkler and hose the figures of the model that it names, or that its zone names."""

import math
from collections.abc import Iterator
from typing import Any

from firecheck.models.problems import Invalid, Problem, closest
from firecheck.models.project.project import ID_KEYS, SECTIONS
from firecheck.models.records.record import keys_of
from firecheck.models.records.tree import Entries
from firecheck.readers.spelling.normalise import stated_units
from firecheck.readers.tree_rows import place_of, rows_in, take_value, text_in, value_in

_MODELS_OF = {"zones": "sprinkler_models", "sprinklers": "sprinkler_models", "hoses": "hose_models"}
_SAME_FIGURE = 0.02
"""A data sheet rounds each unit by itself: K 5.6 is also K 80, and 100 ft of hose 30 m."""
_SAME_TEMPERATURE = 1.0
_MOST_PROBLEMS = 20


def fill_from_models(root: Entries) -> None:
    """A value that a row states is left as it is, for `model_problems` to judge."""
    for section, row, model in _rows_with_models(root):
        for key in _shared_keys(section, model):
            if row.get(key) is None:
                take_value(row, model, key)


def model_problems(root: Entries) -> list[Problem]:
    problems = [*_unknown_models(root), *_conflicts(root)]
    by_place = {}
    for problem in reversed(problems):  # so that the first at each place is the one kept
        key = problem.key.rpartition(".")[2]
        by_place[problem.place, problem.code, key] = problem
    return list(by_place.values())[-_MOST_PROBLEMS:]


def _models_by_id(root: Entries, section: str) -> dict[str, Entries]:
    return {text_in(model, "id"): model for model in rows_in(root, _MODELS_OF[section]) if text_in(model, "id")}


def _rows_with_models(root: Entries) -> Iterator[tuple[str, Entries, Entries]]:
    """A zone that has sprinklers of another model is left out, or they would take from it what their own lacks."""
    if not any(root.get(name) for name in _MODELS_OF.values()):
        return
    zone_models = {text_in(zone, "id"): text_in(zone, "model") for zone in rows_in(root, "zones")}
    mixed_zones = set()
    for section in ("hoses", "sprinklers", "zones"):
        models = _models_by_id(root, section)
        for row in rows_in(root, section):
            zone_model = zone_models.get(text_in(row, "zone"), "")
            name = text_in(row, "model") or zone_model
            if name != zone_model:
                mixed_zones.add(text_in(row, "zone"))
            is_mixed_zone = section == "zones" and text_in(row, "id") in mixed_zones
            if name in models and not is_mixed_zone:
                yield section, row, models[name]


def _shared_keys(section: str, model: Entries) -> list[str]:
    keys = keys_of(SECTIONS[section]).keys() & keys_of(SECTIONS[_MODELS_OF[section]]).keys()
    return [key for key, text in model.items() if text is not None and key != "id" and key in keys]


def _label(section: str, row: Entries, key: str) -> str:
    return f"{section}[{text_in(row, ID_KEYS[section])}].{key}"


def _unknown_models(root: Entries) -> Iterator[Problem]:
    for section, list_name in _MODELS_OF.items():
        models = _models_by_id(root, section)
        first_rows = {text_in(row, "model"): row for row in reversed(rows_in(root, section))}
        unknown = [name for name in first_rows if name and name not in models]
        for name in unknown[:_MOST_PROBLEMS]:
            fault = Invalid("no-such-id", id=name, list=list_name, suggestion=closest(name, models))
            yield fault.at(place_of(first_rows[name], "model"), _label(section, first_rows[name], "model"))


def _conflicts(root: Entries) -> Iterator[Problem]:
    units = stated_units(root)
    zones = {text_in(zone, "id"): zone for zone in rows_in(root, "zones")}
    for section, row, model in _rows_with_models(root):
        # A sprinkler's zone speaks for it, unless the sprinkler names a model of its own.
        zone = zones.get(text_in(row, "zone")) if row.get("model") is None else None
        stating = [(section, row), ("zones", zone)] if zone else [(section, row)]
        for stating_section, stating_row in stating:
            for key in _shared_keys(stating_section, model):
                stated = value_in(stating_row, stating_section, key, units)
                listed = value_in(model, _MODELS_OF[section], key, units)
                if stated is not None and listed is not None and not _agree(key, stated, listed):
                    fault = Invalid("model-conflict", model=model["id"], value=model[key], other=place_of(model, key))
                    yield fault.at(place_of(stating_row, key), _label(stating_section, stating_row, key))


def _agree(key: str, stated: Any, listed: Any) -> bool:
    if key == "temperature_rating":
        return bool(abs(stated - listed) <= _SAME_TEMPERATURE)
    if isinstance(stated, float):
        return math.isclose(stated, listed, rel_tol=_SAME_FIGURE)
    return bool(stated == listed)
