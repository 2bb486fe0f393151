"""Looks into a tree that is not yet validated. What is ill written is passed over, for the model to refuse."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import Invalid
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.record import reader_of
from firecheck.models.records.tree import Entries, Items
from firecheck.models.units import UnitSystem


def rows_in(root: Mapping[str, Any], section: str) -> list[Entries]:
    rows = root.get(section)
    return [row for row in rows if isinstance(row, Entries)] if isinstance(rows, list) else []


def text_in(row: Mapping[str, Any], key: str) -> str:
    """Empty where the row has none."""
    text = row.get(key)
    return text if isinstance(text, str) else ""


def value_in(row: Mapping[str, Any], section: str, key: str, units: UnitSystem | None = None) -> Any:
    """As the model would read it, or None."""
    text = text_in(row, key)
    return _read(text, section, key, units) if text else None


@lru_cache(4096)
def _read(text: str, section: str, key: str, units: UnitSystem | None) -> Any:
    reader = reader_of(SECTIONS[section], key)
    assert reader is not None
    try:
        return reader.read(text, units)
    except Invalid:
        return None


def place_of(row: Entries, key: str) -> Place:
    return row.place.at(row.lines.get(key))


def take_value(row: Entries, source: Entries, key: str) -> None:
    """The value goes on citing the place where it was written."""
    row[key] = source[key]
    row.lines[key] = place_of(source, key)


def set_rows(root: Entries, section: str, rows: Iterable[Any]) -> None:
    """In a list of their own, since YAML may give the old one to another key too."""
    old_rows = root.get(section)
    new_rows = Items(old_rows.place if isinstance(old_rows, Items) else root.place)
    for row in rows:
        new_rows.append(row)
        new_rows.lines.append(row.place if isinstance(row, Entries) else new_rows.place)
    root[section] = new_rows
    root.lines.setdefault(section, new_rows.place)
