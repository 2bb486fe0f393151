"""Writes a project with alterations or answers put into it."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from firecheck.models import catalogue
from firecheck.models.place import Place
from firecheck.models.project.project import SECTIONS, Project, units_of
from firecheck.models.records.as_written import number_in, written
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.records.tree import InputTree
from firecheck.models.results.fix import Alteration
from firecheck.models.units import UnitSystem
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import YAML, format_of
from firecheck.readers.project import project_from, read_project
from firecheck.readers.yaml import parse_yaml
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.answers import answer
from firecheck.writers.editing.yaml_text import patched
from firecheck.writers.files import refuse_overwriting
from firecheck.writers.project import Content, content_of, write_project
from firecheck.writers.yaml import Data, as_yaml, typed

DIGITS = 12


def _value(section: str, key: str, value: Any, old: Any, project: Project) -> Any:
    """Bare where the project has units. A size keeps its style, and a rating or a motor the unit that it is sold in."""
    reader, units = reader_of(SECTIONS[section], key), units_of(project)

    def number(each: float, kind: str, system: UnitSystem = units) -> Any:
        found = number_in(system, each, kind, DIGITS)
        return found if (system is project.units or kind == "number") else f"{found} {system.label(kind)}"

    if key == "curve":
        return [[number(flow, "flow"), number(pressure, "pressure")] for flow, pressure in value]
    if not isinstance(reader, Measure):
        return value
    if reader.kind != "size":
        sold = UnitSystem("us")
        is_whole = (
            key in ("rated_flow", "driver_power")
            and units.base != "us"
            and number_in(sold, 2 * value, reader.kind, 9) % 1 == 0
        )
        return number(value, reader.kind, sold if is_whole else units)
    if isinstance(old, int | float):
        return (
            number_in(units, value, "bore")
            if units.label("bore") == "in"
            else int(catalogue.size_name(value, True)[2:])
        )
    metric = catalogue.size_name(value, True)
    return f"{metric[2:]} mm" if "mm" in str(old) else metric if "DN" in str(old) else catalogue.size_name(value)


def altered(document: InputTree, project: Project, changes: Sequence[Alteration]) -> Data:
    data = typed(document.root, project.units)
    rows = {
        (section, row["id"]): row for section in {each.section for each in changes} for row in data.get(section, ())
    }
    for section, name, key, _, new in changes:
        if key:
            rows[section, name][key] = _value(section, key, new, rows[section, name].get(key), project)
        else:
            keys = written(Project, section, new, UnitSystem("metric"))
            fields = {"from": "from_node", "to": "to_node"}
            data.setdefault(section, []).append(
                {key: _value(section, key, getattr(new, fields.get(key, key)), None, project) for key in keys}
            )
    return data


def write_completed(
    source: Path, target: Path, answers: Mapping[str, str], declarations: Sequence[Mapping[str, str]], say: Wording
) -> None:
    document = read_project(source)
    project = project_from(document)
    refuse_overwriting(target, [source, *(each.file for each in document.files)])
    data = typed(document.root, project.units)
    answer(data, project, answers, declarations)
    completed = project_from(parse_yaml(as_yaml(data), target.name))
    write_project(mended_content(source, data, completed, target, say)[0], target)


def mended_content(source: Path, data: Data, project: Project, target: Path, say: Wording) -> tuple[Content, bool]:
    """And whether the comments of a YAML source are in it."""
    if format_of(source) is not YAML:
        return content_of(data, project, target, say), True
    raw = read_bytes(source)
    if format_of(target) is YAML and (text := patched(decoded(raw, Place(str(source))), data)):
        return text.replace("\n", "\r\n" if b"\r" in raw else "\n").encode(), True
    return content_of(data, project, target, say), b"#" not in raw
