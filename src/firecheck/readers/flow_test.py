"""A flow test given as loose values, made into the small project that it stands for."""

from collections.abc import Mapping, Sequence
from typing import Any

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import Project
from firecheck.models.records.tree import Entries, InputTree, Items
from firecheck.models.version import FORMAT
from firecheck.readers.project import project_from
from firecheck.readers.spelling.normalise import normalised

_READING_KEYS = ("pitot", "diameter", "coefficient")
_PAIRED_OPTIONS = (("demand-flow", "demand-pressure"), ("gauge-elevation", "elevation"))
_NOWHERE = Place("")


def flow_test_project(name: str, values: Mapping[str, str | None], readings: Mapping[str, Sequence[str]]) -> Project:
    """`values` and `readings` are by the names of the options, which are also the places of any faults."""
    _refuse_incomplete(values, readings)
    node = _record(id="1")
    _put_option(node, "elevation", "elevation", values.get("elevation") or "0 m")
    sections = {
        "supplies": _rows(_water_main(values)),
        "readings": _rows(*_pitot_readings(readings)),
        "nodes": _rows(node),
        "pipes": _rows(),
    }
    if values.get("demand-flow"):
        hose = _record(node="1")
        _put_option(hose, "flow", "demand-flow", values.get("demand-flow"))
        _put_option(hose, "min_pressure", "demand-pressure", values.get("demand-pressure"))
        sections["hoses"] = _rows(hose)
        sections["scenarios"] = _rows(_record(id="1", hoses="1"))
    root = _record(format=str(FORMAT), name=name, **sections)
    _put_option(root, "units", "units", values.get("units"))
    return project_from(normalised(InputTree(root)))


def _refuse_incomplete(values: Mapping[str, str | None], readings: Mapping[str, Sequence[str]]) -> None:
    outlet_count = len(readings["pitot"])
    has_pressures = values.get("static") and values.get("residual")
    has_flow = outlet_count or values.get("flow")
    if not (has_pressures and has_flow):
        raise InputError([Invalid("no-flow-test").at(_NOWHERE)])
    if outlet_count:
        uneven = [option for option in _READING_KEYS if len(readings[option]) not in (1, outlet_count)]
        if uneven:
            raise InputError(Invalid("one-for-each").at(Place(f"--{option}")) for option in uneven)
    for first, second in _PAIRED_OPTIONS:
        lacking = [option for option in (first, second) if not values.get(option)]
        if len(lacking) == 1:
            raise InputError([Invalid("go-together", first=first, second=second).at(Place(f"--{lacking[0]}"))])


def _water_main(values: Mapping[str, str | None]) -> Entries:
    main = _record(id="1", node="1", kind="main")
    for key in ("static", "residual", "flow"):
        _put_option(main, key, key, values.get(key))
    _put_option(main, "test_date", "date", values.get("date"))
    _put_option(main, "gauge_elevation", "gauge-elevation", values.get("gauge-elevation"))
    return main


def _pitot_readings(readings: Mapping[str, Sequence[str]]) -> list[Entries]:
    """A record for each flowing outlet. A diameter or a coefficient that is given once serves them all."""
    outlets = []
    for index in range(len(readings["pitot"])):
        outlet = _record(id=str(index + 1), supply="1")
        for key in _READING_KEYS:
            texts = readings[key]
            _put_option(outlet, key, key, texts[index % len(texts)])
        outlets.append(outlet)
    return outlets


def _record(**fixed: Any) -> Entries:
    """With the values that come from no option."""
    record = Entries(_NOWHERE)
    for key, value in fixed.items():
        if value is not None:
            record[key] = value
            record.lines[key] = _NOWHERE
    return record


def _put_option(record: Entries, key: str, option: str, text: str | None) -> None:
    if text is not None:
        record[key] = text
        record.lines[key] = Place(f"--{option}")


def _rows(*records: Entries) -> Items:
    rows = Items(_NOWHERE)
    rows.extend(records)
    rows.lines = [record.place for record in records]
    return rows
