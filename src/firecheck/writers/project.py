"""Writes a project in the format that a name asks for, and proves that it reads back the same."""

import re
import tempfile
from collections.abc import Mapping
from pathlib import Path

from firecheck.analyses.diff import edits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import Project
from firecheck.readers.files import read_bytes
from firecheck.readers.formats import EPANET, FOLDER, JSON, WORKBOOK, YAML, format_of, is_table, suffixes_of
from firecheck.readers.project import load, project_from, read_project
from firecheck.readers.spelling.names import section_named
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import make_folder, refuse_overwriting, write_whole
from firecheck.writers.workbook import Tables
from firecheck.writers.yaml import Data, as_json, as_yaml, typed

Content = bytes | Mapping[str, bytes]
"""A file, or the files of a folder."""


def converted(source: Path, target: Path, scenario: str | None, say: Wording) -> tuple[Problem, ...]:
    document = read_project(source)
    project = project_from(document)
    refuse_overwriting(target, [source, *(each.file for each in document.files)])
    warnings = project.origin.warnings
    if format_of(target) is EPANET:
        from firecheck.writers.epanet import Exporter

        exporter = Exporter(project, scenario)
        write_project(exporter.text().encode(), target)
        return *warnings, *exporter.warnings
    write_project(content_of(typed(document.root, project.units), project, target, say), target)
    commented = format_of(source) is YAML and re.search(rb"(?m)(?:^|\s)# ", read_bytes(source))
    return *warnings, *[Invalid("comments-left").at(Place(str(source)))] * bool(commented)


def content_of(data: Data, project: Project, target: Path, say: Wording, *, starter: bool = False) -> Content:
    suffix = "" if target.is_dir() else target.suffix.lower()
    if suffix in suffixes_of("keys"):
        return (as_json if suffix == JSON.suffix else as_yaml)(data).encode()
    if suffix not in (WORKBOOK.suffix, FOLDER.suffix):
        raise InputError([Invalid("unknown-target").at(Place(str(target)))])
    tables = Tables(data, project.units, say, starter=starter and bool(suffix))
    content = tables.workbook() if suffix else tables.csv_files()
    with tempfile.TemporaryDirectory(prefix="firecheck-") as folder:
        write_project(content, trial := Path(folder, f"trial{suffix}"))
        try:
            lost = [each.name for each in edits(project, load(trial)) if each.name != "decimal"]
        except InputError as error:
            lost = [each.key or each.code for each in error.problems]
    if lost:
        raise InputError([Invalid("would-lose", what=", ".join(lost[:5])).at(Place(str(target)))])
    return content


def write_project(content: Content, target: Path) -> None:
    if isinstance(content, bytes):
        write_whole([content], target)
        return
    there = target.iterdir() if target.is_dir() else ()
    # A table left from before would become part of this project.
    if stale := [each for each in there if is_table(each) and section_named(each.stem) and each.name not in content]:
        raise InputError(Invalid("already-exists").at(Place(str(each))) for each in stale)
    make_folder(target)
    for name, raw in content.items():
        write_whole([raw], target / name)
