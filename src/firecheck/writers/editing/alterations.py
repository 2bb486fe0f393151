"""Writes a project with alterations or answers put into it."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from firecheck.models import catalogue
from firecheck.models.place import Place
from firecheck.models.problems import Problem
from firecheck.models.project.project import SECTIONS, Project, units_of
from firecheck.models.records.as_written import number_in, value_as_written
from firecheck.models.records.fields import Measure
from firecheck.models.records.record import reader_of
from firecheck.models.records.tree import InputTree
from firecheck.models.results.fix import Alteration
from firecheck.models.units import UnitSystem
from firecheck.readers.files import decoded, read_bytes
from firecheck.readers.formats import WORKBOOK, YAML, format_of
from firecheck.readers.project import project_from, read_project
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.answers import answer
from firecheck.writers.editing.drawn import edited_drawn
from firecheck.writers.editing.yaml_text import patched
from firecheck.writers.files import refuse_overwriting
from firecheck.writers.project import Content, content_of, names_design_files, write_project
from firecheck.writers.short_form import data_to_write, project_at, refuse_writing_out_doubts
from firecheck.writers.yaml import Data, typed

DIGITS = 12
_FIELD_NAMES = {"from": "from_node", "to": "to_node"}


def _value(section: str, key: str, value: Any, old: Any, project: Project) -> Any:
    """Bare where the project has units. A size keeps its style, and a rating or a motor the unit that it is sold in."""
    reader = reader_of(SECTIONS[section], key)
    units = units_of(project)

    def quantity(in_si: float, kind: str, system: UnitSystem = units) -> Any:
        number = number_in(system, in_si, kind, DIGITS)
        if system is project.units or kind == "number":
            return number
        return f"{number} {system.label(kind)}"

    if key == "curve":
        return [[quantity(flow, "flow"), quantity(pressure, "pressure")] for flow, pressure in value]
    if not isinstance(reader, Measure):
        return value
    if reader.kind == "size":
        return _size_styled_like(old, value, units)
    if key in ("rated_flow", "driver_power") and units.base != "us":
        us_units = UnitSystem("us")
        is_whole_or_half = number_in(us_units, 2 * value, reader.kind, 9) % 1 == 0
        if is_whole_or_half:
            return quantity(value, reader.kind, us_units)
    return quantity(value, reader.kind)


def _size_styled_like(old: Any, size: float, units: UnitSystem) -> float | str:
    was_bare = isinstance(old, int | float)
    if was_bare and units.label("bore") == "in":
        return number_in(units, size, "bore")
    metric_name = catalogue.size_name(size, metric=True)
    millimetres = metric_name[2:]  # after "DN"
    if was_bare:
        return int(millimetres)
    if "mm" in str(old):
        return f"{millimetres} mm"
    if "DN" in str(old):
        return metric_name
    return catalogue.size_name(size)


def altered(tree: InputTree, project: Project, changes: Sequence[Alteration]) -> Data:
    data = typed(tree.root, project.units)
    rows: dict[tuple[str, str], Data] = {}
    for section in {change.section for change in changes}:
        for row in data.get(section, ()):
            rows[section, row["id"]] = row
    for change in changes:
        if change.key:
            row = rows[change.section, change.element]
            row[change.key] = _value(change.section, change.key, change.new, row.get(change.key), project)
        else:
            data.setdefault(change.section, []).append(_new_row(change.section, change.new, project))
    return data


def _new_row(section: str, element: Any, project: Project) -> Data:
    row = {}
    for key in value_as_written(Project, section, element, UnitSystem("metric")):
        value = getattr(element, _FIELD_NAMES.get(key, key))
        row[key] = _value(section, key, value, None, project)
    return row


def write_completed(
    source: Path, target: Path, answers: Mapping[str, str], declarations: Sequence[Mapping[str, str]], say: Wording
) -> tuple[Problem, ...]:
    tree = read_project(source)
    project = project_from(tree)
    refuse_overwriting(target, [source, *(digest.file for digest in tree.files)])
    data = typed(tree.root, project.units)
    answer(data, project, answers, declarations)
    as_read = typed(tree.root, project.units)
    if format_of(source) is WORKBOOK:
        from firecheck.writers.editing.workbook import edited_workbook

        if workbook := edited_workbook(source, project, as_read, data, target, say.lang):
            write_project(workbook, target)
            return ()
    if names_design_files(project):
        edited = edited_drawn(source, as_read, data, target)
        if edited.warnings:
            refuse_writing_out_doubts(project, target)
        write_project(edited.content, target)
        return edited.warnings
    data, warnings = data_to_write(source, as_read, data, target)
    if warnings:
        refuse_writing_out_doubts(project, target)
    content, _ = edited_content(source, data, project_at(target, data), target, say)
    write_project(content, target)
    return warnings


def edited_content(source: Path, data: Data, project: Project, target: Path, say: Wording) -> tuple[Content, bool]:
    """What to write at `target`, and whether the comments of a YAML source are in it."""
    if format_of(source) is not YAML:
        return content_of(data, project, target, say), True
    raw = read_bytes(source)
    if format_of(target) is YAML:
        text = patched(decoded(raw, Place(str(source))), data)
        if text:
            line_end = "\r\n" if b"\r" in raw else "\n"
            return text.replace("\n", line_end).encode(), True
    had_comments = b"#" in raw
    return content_of(data, project, target, say), not had_comments
