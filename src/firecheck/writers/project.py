"""Writes a project in the format that a name asks for, and proves that it reads back the same."""

import re
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from firecheck.analyses.diff import edits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.printed import calculations_of
from firecheck.models.project.project import Project
from firecheck.models.results.review import DRAWING_DOUBT
from firecheck.readers.files import read_bytes
from firecheck.readers.formats import EPANET, FOLDER, JSON, WORKBOOK, YAML, format_of, is_table
from firecheck.readers.project import load, project_from, read_project
from firecheck.readers.spelling.names import section_named
from firecheck.readers.standards.office_folder import as_if_in
from firecheck.reports.wording.wording import Wording
from firecheck.writers.files import make_folder, refuse_overwriting, write_whole
from firecheck.writers.short_form import data_to_write, folder_to_be
from firecheck.writers.workbook import Tables
from firecheck.writers.yaml import Data, as_json, as_yaml, typed

Content = bytes | Mapping[str, bytes]
"""A file, or the files of a folder."""
_LEFT_BLANK = ("size", "riser-size", "k", "response", "elevation", "storey-height", "pipe-height")
"""The questions on drawings whose keys are missing from a copy too."""
_NOT_FOR_A_COPY = (
    DRAWING_DOUBT,
    "calculation-doubt-",
    "document-doubt-",
    "repeat-doubt-",
    *(f"inp-doubt-{topic}" for topic in ("power", "controls", "rules", "speed-pattern")),
)
"""How the codes of the guesses start that a copy would pass off as typed."""


def convert_project(source: Path, target: Path, scenario: str | None, say: Wording) -> tuple[Problem, ...]:
    tree = read_project(source)
    project = project_from(tree)
    refuse_overwriting(target, [source, *(digest.file for digest in tree.files)])
    _refuse_open_questions(project, target)
    warnings = project.origin.warnings
    if format_of(target) is EPANET:
        from firecheck.writers.epanet import Exporter

        exporter = Exporter(project, scenario)
        write_project(exporter.text().encode(), target)
        return *warnings, *exporter.warnings
    data = typed(tree.root, project.units)
    if reads_drawings(project):
        warnings += tuple(fault.at(Place(str(target))) for fault in _left_behind(project))
        _show_blanks(data)
    if calculations := calculations_of(project):
        failed = sum(not check.holds for calculation in calculations for check in calculation.checks)
        warnings += (Invalid("calculations-left", failed=failed).at(Place(str(target))),)
    data, lengthened = data_to_write(source, data, data, target)
    warnings += lengthened
    write_project(content_of(data, project, target, say), target)
    has_comments = format_of(source) is YAML and re.search(rb"(?m)(?:^|\s)# ", read_bytes(source))
    if has_comments:
        return *warnings, Invalid("comments-left").at(Place(str(source)))
    return warnings


def reads_drawings(project: Project) -> bool:
    return any(format_of(Path(digest.file)).holds == "drawing" for digest in project.origin.files)


def names_design_files(project: Project) -> bool:
    """Whether it reads drawings or calculations, which an edited copy must go on reading."""
    return reads_drawings(project) or bool(calculations_of(project))


def _refuse_open_questions(project: Project, target: Path) -> None:
    """A copy would take what was guessed as typed, and could comply. What it shows as a blank does no such harm."""
    doubts = [warning for warning in project.origin.warnings if warning.code.startswith(_NOT_FOR_A_COPY)]
    doubts = [doubt for doubt in doubts if doubt.code.removeprefix(DRAWING_DOUBT) not in _LEFT_BLANK]
    if doubts:
        raise InputError([Invalid("questions-left", count=len(doubts)).at(Place(str(target))), *doubts])


def _left_behind(project: Project) -> list[Invalid]:
    """What the user must know of a copy that has a drawing's rows in place of the drawing."""
    faults = [Invalid("drawings-left")]
    pipes, nodes = _blanks_in(project)
    if pipes or nodes:
        faults.append(Invalid("blanks-left", pipes=pipes, nodes=nodes))
    return faults


def _show_blanks(data: Data) -> None:
    """So that a table has the column to fill in."""
    for node in data.get("nodes", ()):
        node.setdefault("elevation", None)
    for pipe in data.get("pipes", ()):
        if "inside_diameter" not in pipe:
            pipe.setdefault("size", None)


def _blanks_in(project: Project) -> tuple[int, int]:
    """How many pipes have no size, and how many nodes no elevation. Only drawn ones can."""
    pipes = sum(pipe.is_unsized for pipe in project.pipes or ())
    return pipes, sum(node.elevation is None for node in project.nodes or ())


def content_of(
    data: Data, project: Project, target: Path, say: Wording, blank_keys: Mapping[str, Sequence[str]] | None = None
) -> Content:
    """`blank_keys` are those that a starter workbook has to be filled in."""
    suffix = "" if target.is_dir() else target.suffix.lower()
    if suffix in YAML.suffixes:
        return as_yaml(data).encode()
    if suffix in JSON.suffixes:
        return as_json(data).encode()
    if suffix not in (WORKBOOK.suffix, FOLDER.suffix):
        raise InputError([Invalid("unknown-target").at(Place(str(target)))])
    is_workbook = suffix == WORKBOOK.suffix
    tables = Tables(data, project.units, say, blank_keys)
    content = tables.workbook() if is_workbook else tables.csv_files()
    with as_if_in(folder_to_be(target)):
        lost = [] if any(_blanks_in(project)) else _lost_on_reading_back(project, content, suffix)
    if lost:
        raise InputError([Invalid("would-lose", what=", ".join(lost[:5])).at(Place(str(target)))])
    return content


def _lost_on_reading_back(project: Project, content: Content, suffix: str) -> list[str]:
    with tempfile.TemporaryDirectory(prefix="firecheck-") as folder:
        trial = Path(folder, f"trial{suffix}")
        write_project(content, trial)
        try:
            return [edit.name for edit in edits(project, load(trial)) if edit.name != "decimal"]
        except InputError as error:
            return [problem.key or problem.code for problem in error.problems]


def write_project(content: Content, target: Path) -> None:
    if isinstance(content, bytes):
        write_whole([content], target)
        return
    if target.is_dir():
        # A table left from before would become part of this project.
        tables = [path for path in target.iterdir() if is_table(path) and section_named(path.stem)]
        stale = [path for path in tables if path.name not in content]
        if stale:
            raise InputError(Invalid("already-exists").at(Place(str(path))) for path in stale)
    make_folder(target)
    for name, raw in content.items():
        write_whole([raw], target / name)
