"""Puts answers into a project: values by the names that `needs` gives them, and declarations."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, closest
from firecheck.models.project.project import ID_KEYS, SECTIONS, SINGLE_SECTIONS, Project, units_of
from firecheck.models.records.fields import Measure
from firecheck.models.units import split_quantity
from firecheck.readers.spelling.normalise import Clues, normalise_value
from firecheck.readers.tables.layouts import layout_of
from firecheck.writers.yaml import Data, typed_value

MOST_ADDED = 200
_NAME = re.compile(r"(\w+)(?:\[(.*)\])?(?:\.(\w+))?", re.DOTALL)
_CHECKLIST_ROW_KEYS = {"checklist": "rule", "signatures": "party"}
"""The key by which an answer names a row, as in `checklist[rcdf.pipe-paint].confirmed` and `signatures[owner].by`."""


def is_countable(section: str) -> bool:
    """Whether its entries can be made from a count alone."""
    return section in ("extinguishers", "connections", "hydrants", "facades")


def answer(data: Data, project: Project, answers: Mapping[str, str], declarations: Sequence[Mapping[str, str]]) -> None:
    problems = []
    for name, text in answers.items():
        try:
            _put_answer(data, project, name, text.strip())
        except Invalid as fault:
            problems.append(fault.at(Place(""), name))
    for declaration in declarations:
        try:
            _add_declaration(data, project, declaration)
        except Invalid as fault:
            problems.append(fault.at(Place(""), "declarations"))
    if problems:
        raise InputError(problems)


def _add_declaration(data: Data, project: Project, declaration: Mapping[str, str]) -> None:
    row = {}
    for key, text in declaration.items():
        if text.strip():
            row[key] = _value("declarations", key, text.strip(), project)
    lacking = [key for key in layout_of("declarations").required if key not in row]
    if lacking:
        raise Invalid("declaration-lacks", keys=", ".join(lacking))
    data.setdefault("declarations", []).append(row)


def _value(section: str, key: str, text: str, project: Project) -> Any:
    """A bare number is in the project's units or, where it has none, in metric."""
    fields = layout_of(section).fields
    units = units_of(project)
    if (
        key not in fields
        or fields[key].shape == "units"
        or key in ("format", "network", "drawings", "calculations", "include", "jurisdiction", "codes")
    ):
        raise Invalid("unknown-key", suggestion=closest(key, fields))
    field = fields[key]
    reader = field.reader
    value = normalise_value(field, text, "", Clues())
    if reader and field.shape in ("value", "pairs"):
        reader.read(value, units)  # only to refuse a bad value
    if isinstance(reader, Measure) and field.shape == "value" and not project.units and _lacks_unit(value, reader.kind):
        value = f"{value} {units.label(reader.kind)}"
    return typed_value(field, value, project.units)


def _lacks_unit(text: str, kind: str) -> bool:
    """A count needs none, nor does a size such as DN50 or 1/2."""
    if text.upper().startswith("DN") or kind == "number" or "/" in text:
        return False
    _, unit = split_quantity(text.lstrip("Øø⌀φ"))
    return not unit


def _put_answer(data: Data, project: Project, name: str, text: str) -> None:
    parts = _NAME.fullmatch(name)
    section, element, key = parts.groups() if parts else ("", None, None)
    if section not in SECTIONS:
        data[name] = _value("project", name, text, project)
    elif section in SINGLE_SECTIONS:
        data.setdefault(section, {})[key] = _value(section, key or "", text, project)
    elif key is None:
        _add_counted_rows(data, section, text)
    else:
        value = _value(section, key, text, project)
        for row in _rows_to_answer(data, project, section, element, key):
            row[key] = value


def _add_counted_rows(data: Data, section: str, text: str) -> None:
    most = MOST_ADDED if is_countable(section) else 0
    count = int(Measure("number", most=most, whole=True).read(text, None))
    if data.get(section):
        raise Invalid("given-twice")
    data[section] = [{"id": str(i + 1)} for i in range(count)]


def _rows_to_answer(data: Data, project: Project, section: str, element: str | None, key: str) -> list[Data]:
    """The element's row or, with no element, every row that lacks the key. A floor, tick or signature may be new."""
    rows = data.get(section, [])
    if element is None:
        return [row for row in rows if key not in row]
    id_key = _CHECKLIST_ROW_KEYS.get(section) or ID_KEYS.get(section, "")
    named = [row for row in rows if str(row.get(id_key)) == element]
    if named:
        return named
    if section == "floors" and re.fullmatch(r"-?\d{1,3}", element):
        floor = {"floor": int(element)}
        data[section] = [*rows, floor]
        return [floor]
    if section in _CHECKLIST_ROW_KEYS:
        row = {id_key: _value(section, id_key, element, project)}
        data[section] = [*rows, row]
        return [row]
    raise Invalid("no-such-id", id=element, list=section)
