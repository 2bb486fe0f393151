"""Turns a project in any format into a Project, or reports all that is wrong with it."""

from dataclasses import replace
from importlib import import_module
from os import PathLike
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import Project, UnitsReader
from firecheck.models.records.record import validate
from firecheck.models.records.tree import InputTree
from firecheck.models.units import UnitSystem
from firecheck.readers.formats import FOLDER, format_of
from firecheck.readers.references import reference_problems
from firecheck.readers.unit_mistakes import likely_unit_mistakes


def load(path: str | PathLike[str]) -> Project:
    """Read a project: YAML, JSON, a workbook, a folder of CSV tables or an EPANET file. Raises InputError."""
    return project_from(read_project(Path(path)))


def read_project(path: Path) -> InputTree:
    """Whole, with the files that it points at, and in the models' own words."""
    file_format = FOLDER if path.is_dir() else format_of(path)
    if file_format.refusal and path.is_file():
        raise InputError([Invalid(file_format.refusal).at(Place(str(path)))])
    tree: InputTree = import_module(file_format.reader).read_project(path)
    return tree


def project_from(document: InputTree) -> Project:
    project, problems = validate(Project, document, _units(document))
    if problems and document.root.get("units") is not None and _units(document) is None:
        # The fault in `units` is reported; each bare number need not repeat it.
        problems = [problem for problem in problems if problem.code != "no-unit"]
    told = {(each.place, each.key) for each in document.problems}
    problems = [
        each
        for each in (*problems, *reference_problems(document))
        if (each.place, each.key.rpartition(".")[2]) not in told
    ]
    if project is None or problems or document.problems:
        raise InputError([*problems, *document.problems])
    warnings = (*document.warnings, *likely_unit_mistakes(project, document))
    return project.model_copy(update={"origin": replace(project.origin, warnings=warnings)})


def _units(document: InputTree) -> UnitSystem | None:
    try:
        return UnitsReader().read(document.root.get("units"), None)
    except Invalid:
        return None
