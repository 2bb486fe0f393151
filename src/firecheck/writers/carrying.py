"""Carries the changes to a whole project into the part of it that is typed."""

from typing import Any

from firecheck.models.project.project import ID_KEYS, SINGLE_SECTIONS
from firecheck.writers.yaml import Data

_NAMING_KEYS = {"hangers": ("size",), "braces": ("kind", "size")}
"""What a row that adds to a standard one says besides its id, since a table must have these columns."""


def carry_changes(before: Data, after: Data, data: Data) -> None:
    """Into `data`, which has only the typed rows. A change to any other row is typed under its id."""
    for section, value in after.items():
        if value == before.get(section):
            continue
        if section in ID_KEYS and before.get(section):
            _carry_rows(before[section], value, data.setdefault(section, []), section)
        elif section in SINGLE_SECTIONS:
            data.setdefault(section, {}).update(changed_values(before.get(section, {}), value))
        else:
            data[section] = value


def changed_values(old: Data, new: Data) -> Data:
    """Those of `new` that `old` lacks, or has otherwise."""
    return {key: value for key, value in new.items() if old.get(key) != value}


def _carry_rows(before: list[Data], after: list[Data], typed_rows: list[Data], section: str) -> None:
    id_key = ID_KEYS[section]
    old_rows = {row[id_key]: row for row in before}
    typed_by_id: dict[Any, Data] = {row[id_key]: row for row in typed_rows}
    for row in after:
        name = row[id_key]
        changes = changed_values(old_rows.get(name, {}), row)
        if name in typed_by_id:
            typed_by_id[name].update(changes)
        elif changes:
            naming = {key: row[key] for key in _NAMING_KEYS.get(section, ())}
            typed_rows.append({id_key: name, **naming, **changes})
