"""Turns a project in any format into a Project, or reports all that is wrong with it."""

from dataclasses import replace
from os import PathLike
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import Project, UnitsReader
from firecheck.models.records.record import validate
from firecheck.models.records.tree import Entries, InputTree
from firecheck.models.units import UnitSystem
from firecheck.readers.files import TABLE_SUFFIXES, WORKBOOK_SUFFIXES
from firecheck.readers.references import reference_problems
from firecheck.readers.spelling.normalise import Normaliser
from firecheck.readers.unit_mistakes import likely_unit_mistakes
from firecheck.readers.yaml import read_yaml

_REFUSED = {
    ".xls": "old-workbook",
    ".xlsb": "old-workbook",
    ".ods": "old-workbook",
    ".csv": "one-table",
    ".tsv": "one-table",
    ".net": "not-an-inp",
}


def load(path: str | PathLike[str]) -> Project:
    """Read a project: YAML, JSON, a workbook, a folder of CSV tables or an EPANET file. Raises InputError."""
    return project_from(read_project(Path(path)))


def read_project(path: Path) -> InputTree:
    """Whole, with the files that it points at, and in the models' own words."""
    suffix = path.suffix.lower()
    if suffix in _REFUSED and path.is_file():
        raise InputError([Invalid(_REFUSED[suffix]).at(Place(str(path)))])
    if not (path.is_dir() or suffix in (*WORKBOOK_SUFFIXES, ".inp")):
        document = normalised(read_yaml(path))
        if not any(
            isinstance(value, str) and value.lower().endswith((*TABLE_SUFFIXES, ".inp"))
            for value in document.root.values()
        ):
            return document
    from firecheck.readers.tables.assembly import Assembly, read_tables

    if suffix == ".inp" and not path.is_dir():
        from firecheck.readers.epanet import network_from

        source = Assembly(InputTree(Entries(Place(str(path)))))
        network = network_from(source.text(path), str(path))
        return replace(network, files=tuple(source.files), warnings=(*source.warnings, *network.warnings))
    assembly = read_tables(path) if path.is_dir() or suffix in WORKBOOK_SUFFIXES else Assembly(document)
    assembly.follow_pointers(path if path.is_dir() else path.parent)
    return assembly.document()


def normalised(document: InputTree) -> InputTree:
    """For YAML and JSON. Tables are tidied as they are read."""
    return replace(document, problems=(*document.problems, *Normaliser(document.root).problems))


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
