"""Turns a project in any format into a Project, or reports all that is wrong with it."""

from dataclasses import replace
from importlib import import_module
from os import PathLike
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import Project
from firecheck.models.records.record import validate
from firecheck.models.records.tree import InputTree
from firecheck.readers.formats import FOLDER, format_of
from firecheck.readers.references import reference_problems
from firecheck.readers.spelling.normalise import stated_units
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
    if tree.root.get("drawings") is None:
        return tree
    from firecheck.readers.drawn.section import with_drawings

    return with_drawings(tree, path if path.is_dir() else path.parent)


def project_from(tree: InputTree) -> Project:
    """Raises InputError, with the faults of the values, of the references and of the file itself."""
    units = stated_units(tree.root)
    project, problems = validate(Project, tree, units)
    if units is None and tree.root.get("units") is not None:
        # The fault in `units` is reported; each bare number need not repeat it.
        problems = [problem for problem in problems if problem.code != "no-unit"]
    problems = _not_yet_reported([*problems, *reference_problems(tree)], tree)
    if project is None or problems or tree.problems:
        raise InputError([*problems, *tree.problems])
    warnings = (*tree.warnings, *likely_unit_mistakes(project, tree))
    return project.model_copy(update={"origin": replace(project.origin, warnings=warnings)})


def _not_yet_reported(problems: list[Problem], tree: InputTree) -> list[Problem]:
    """Without those of the values that the file's reader has refused. It names a key alone, without its path."""
    reported = {(problem.place, problem.key) for problem in tree.problems}
    return [problem for problem in problems if (problem.place, problem.key.rpartition(".")[2]) not in reported]
