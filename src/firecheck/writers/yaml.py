"""A project as plain data, with each value as it was typed, and its writing as YAML or JSON."""

import json
import re
from typing import Any

import yaml

from firecheck.models.project.project import Project
from firecheck.models.records.fields import YES, Measure, YesNo
from firecheck.models.records.record import Record
from firecheck.models.units import UnitSystem
from firecheck.readers.spelling.normalise import Field, fields_of
from firecheck.readers.spelling.notation import Headed

Data = dict[str, Any]
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?")


def typed(root: Data, units: UnitSystem | None) -> Data:
    """Of a tidied document that makes a valid project. Bare numbers become numbers, and yes or no a flag."""
    found = _record(root, Project, units)
    first = {key: found[key] for key in ("format", "name", "units", "codes") if key in found}
    return {key: value for key, value in (first | found).items() if key != "decimal"} | {"format": int(found["format"])}


def _record(entries: Data, model: type[Record], units: UnitSystem | None) -> Data:
    fields = fields_of(model)
    keys = sorted(entries, key=lambda key: key not in ("id", "node"))
    return {key: typed_value(fields[key], entries[key], units) for key in keys if entries[key] is not None}


def _number(text: str) -> Any:
    if not _NUMBER.fullmatch(text):
        return str(text)
    return int(number) if (number := float(text)).is_integer() else number


def typed_value(field: Field, value: Any, units: UnitSystem | None) -> Any:
    if field.model and field.shape == "record":
        return _record(value, field.model, units)
    if field.model and field.shape == "records":
        return [_record(each, field.model, units) for each in value]
    if field.model:
        return {name: _record(each, field.model, units) for name, each in value.items()}
    if field.shape == "pairs":
        return [[*map(_number, pair)] for pair in value]
    if isinstance(value, dict):
        return {name: str(each) if field.shape == "units" else _number(each) for name, each in value.items()}
    if isinstance(value, list):
        return [*map(str, value)]
    if isinstance(field.reader, Measure):
        repeated = isinstance(value, Headed) and units and field.reader.kind != "size"
        return _number(value.removesuffix(f" {units.label(field.reader.kind)}") if repeated and units else value)
    return value.lower() in YES if isinstance(field.reader, YesNo) else str(value)


_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def one_line(value: Any) -> str:
    text: str = yaml.dump(
        [value], Dumper=_DUMPER, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**9
    )
    return text.strip()[1:-1]


def as_yaml(data: Data) -> str:
    parts = []
    for key, value in data.items():
        if isinstance(value, list) and value and isinstance(value[0], dict):
            parts.append(f"\n{key}:\n" + "".join(f"  - {one_line(row)}\n" for row in value))
        elif isinstance(value, dict) and value and key != "units":
            parts.append(f"\n{key}:\n" + "".join(f"  {name}: {one_line(each)}\n" for name, each in value.items()))
        else:
            parts.append(f"{key}: {one_line(value)}\n")
    return "".join(parts)


def as_json(data: Data) -> str:
    return json.dumps(data, ensure_ascii=False, indent=1) + "\n"
