"""Turns a project file into a Project, or reports all that is wrong with it."""

from os import PathLike
from pathlib import Path

from firecheck.models.document import Document, read_document
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project import Project, UnitsReader
from firecheck.models.record import validate
from firecheck.models.references import reference_problems
from firecheck.models.units import UnitSystem


def load(path: str | PathLike[str]) -> Project:
    """Read a YAML or JSON project. Raises InputError with every problem in it."""
    return project_from(read_document(Path(path)))


def project_from(document: Document) -> Project:
    project, problems = validate(Project, document, _units(document))
    if problems and document.root.get("units") is not None and _units(document) is None:
        # The fault in `units` is reported; each bare number need not repeat it.
        problems = [problem for problem in problems if problem.code != "no-unit"]
    problems += [*document.problems, *reference_problems(document)]
    if project is None or problems:
        raise InputError(problems)
    return project


def _units(document: Document) -> UnitSystem | None:
    try:
        return UnitsReader().read(document.root.get("units"), None)
    except Invalid:
        return None
