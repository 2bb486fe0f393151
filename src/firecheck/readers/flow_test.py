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

_READING = ("pitot", "diameter", "coefficient")


def project_of(name: str, values: Mapping[str, str | None], readings: Mapping[str, Sequence[str]]) -> Project:
    """`values` and `readings` are by the names of the options, which are also the places of any faults."""
    place = Place("")

    def record(fixed: Mapping[str, Any] | None = None, **named: tuple[str, str | None]) -> Entries:
        entries = Entries(place)
        for key, (option, text) in {**{key: ("", value) for key, value in (fixed or {}).items()}, **named}.items():
            if text is not None:
                entries[key], entries.lines[key] = text, Place(option and f"--{option}")
        return entries

    def given(option: str) -> tuple[str, str | None]:
        return option, values.get(option)

    def rows(*found: Entries) -> Items:
        items = Items(place)
        items.extend(found)
        items.lines = [place] * len(found)
        return items

    count = len(readings["pitot"])
    if not (values.get("static") and values.get("residual") and (count or values.get("flow"))):
        raise InputError([Invalid("no-flow-test").at(place)])
    if uneven := [key for key in _READING if count and len(readings[key]) not in (1, count)]:
        raise InputError(Invalid("one-for-each").at(Place(f"--{key}")) for key in uneven)
    for pair in (("demand-flow", "demand-pressure"), ("gauge-elevation", "elevation")):
        if len(lacking := [key for key in pair if not values.get(key)]) == 1:
            raise InputError([Invalid("go-together", first=pair[0], second=pair[1]).at(Place(f"--{lacking[0]}"))])
    figures = {key: given(key) for key in ("static", "residual", "flow")}
    main = record(
        {"id": "1", "node": "1", "kind": "main"},
        **figures,
        test_date=given("date"),
        gauge_elevation=given("gauge-elevation"),
    )
    outlets = (
        record(
            {"id": str(i + 1), "supply": "1"}, **{key: (key, readings[key][i % len(readings[key])]) for key in _READING}
        )
        for i in range(count)
    )
    node = record({"id": "1"}, elevation=("elevation", values.get("elevation") or "0 m"))
    parts = {"supplies": rows(main), "readings": rows(*outlets), "nodes": rows(node), "pipes": rows()}
    if values.get("demand-flow"):
        hose = record({"node": "1"}, flow=given("demand-flow"), min_pressure=given("demand-pressure"))
        parts |= {"hoses": rows(hose), "scenarios": rows(record({"id": "1", "hoses": "1"}))}
    return project_from(
        normalised(InputTree(record({"format": str(FORMAT), "name": name, **parts}, units=given("units"))))
    )
