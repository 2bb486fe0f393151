"""Puts answers into a project: values by the names that `needs` gives them, and declarations."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, closest
from firecheck.models.project.project import ID_KEYS, SECTIONS, SINGLE, Project, units_of
from firecheck.models.records.fields import Measure
from firecheck.models.units import split_quantity
from firecheck.readers.spelling.normalise import Clues, normalise_value
from firecheck.readers.tables.layouts import layout_of
from firecheck.writers.yaml import Data, typed_value

MOST_ADDED = 200
_NAME = re.compile(r"(\w+)(?:\[(.*)\])?(?:\.(\w+))?", re.DOTALL)


def is_countable(section: str) -> bool:
    """Whether its entries can be made from a count alone."""
    return section in ("extinguishers", "connections", "hydrants", "facades")


def answer(data: Data, project: Project, answers: Mapping[str, str], declarations: Sequence[Mapping[str, str]]) -> None:
    problems = []
    for name, text in answers.items():
        try:
            _answer(data, project, name, text.strip())
        except Invalid as fault:
            problems.append(fault.at(Place(""), name))
    for each in declarations:
        try:
            row = {
                key: _value("declarations", key, text.strip(), project) for key, text in each.items() if text.strip()
            }
            if lacking := [key for key in layout_of("declarations").required if key not in row]:
                raise Invalid("declaration-lacks", keys=", ".join(lacking))
            data.setdefault("declarations", []).append(row)
        except Invalid as fault:
            problems.append(fault.at(Place(""), "declarations"))
    if problems:
        raise InputError(problems)


def _value(section: str, key: str, text: str, project: Project) -> Any:
    """A bare number is in the project's units or, where it has none, in metric."""
    fields, units = layout_of(section).fields, units_of(project)
    if key not in fields or fields[key].shape == "units" or key in ("format", "network", "codes"):
        raise Invalid("unknown-key", suggestion=closest(key, fields))
    field = fields[key]
    value = normalise_value(field, text, "", Clues())
    if field.reader and field.shape in ("value", "pairs"):
        field.reader.read(value, units)
    if (
        isinstance(field.reader, Measure)
        and field.shape == "value"
        and not project.units
        and not value.upper().startswith("DN")
    ):
        bare = field.reader.kind != "number" and "/" not in value and not split_quantity(value.lstrip("Øø⌀φ"))[1]
        value = f"{value} {units.label(field.reader.kind)}" if bare else value
    return typed_value(field, value, project.units)


def _answer(data: Data, project: Project, name: str, text: str) -> None:
    parts = _NAME.fullmatch(name)
    section, element, key = parts.groups() if parts else ("", None, None)
    if section not in SECTIONS:
        data[name] = _value("project", name, text, project)
    elif section in SINGLE:
        data.setdefault(section, {})[key] = _value(section, key or "", text, project)
    elif key is None:
        count = int(Measure("number", most=MOST_ADDED if is_countable(section) else 0, whole=True).read(text, None))
        if data.get(section):
            raise Invalid("given-twice")
        data[section] = [{"id": str(i + 1)} for i in range(count)]
    else:
        value, rows = _value(section, key, text, project), data.get(section, [])
        chosen = [
            row
            for row in rows
            if (key not in row if element is None else str(row.get(ID_KEYS.get(section, ""))) == element)
        ]
        if not chosen and section == "floors" and re.fullmatch(r"-?\d{1,3}", element or ""):
            data[section] = [*rows, *(chosen := [{"floor": int(element or 0)}])]
        if not chosen and element is not None:
            raise Invalid("no-such-id", id=element, list=section)
        for row in chosen:
            row[key] = value
