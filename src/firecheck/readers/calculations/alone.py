"""Takes a calculation that is given by itself as a project."""

from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError
from firecheck.models.project.calculation_choices import CalculationChoices
from firecheck.models.records.record import Origin
from firecheck.models.records.tree import InputTree
from firecheck.readers.calculations.reading import DocumentTables, tables_of
from firecheck.readers.calculations.section import new_root, with_documents
from firecheck.readers.calculations.sources import OpenedDocument, open_document
from firecheck.readers.formats import CSV, format_of
from firecheck.readers.spelling.names import section_named

_OF_A_PROJECT = ("scenarios", "supplies", "zones", "building")
"""A workbook or a folder with a table of one of these is a project, whatever else it holds."""


def read_project(path: Path) -> InputTree:
    return as_project(tables_alone(open_document(path)), path)


def tables_alone(document: OpenedDocument) -> DocumentTables:
    """With no answers. Raises InputError."""
    choices = CalculationChoices.model_construct(file=document.place.file, origin=Origin(document.place))
    return tables_of(document, choices, None, None)


def as_project(found: DocumentTables, path: Path) -> InputTree:
    name = path.resolve().name if path.is_dir() else path.stem
    return with_documents(InputTree(new_root(Place(str(path)), name)), [found])


def calculation_among_tables(path: Path) -> DocumentTables | None:
    """Of a workbook, a folder or a table that may be a project instead. None if it holds no calculation."""
    try:
        found = tables_alone(open_document(path))
    except InputError:
        if format_of(path) is CSV:
            raise  # a table by itself can be nothing else
        return None
    if any(section_named(grid.name) in _OF_A_PROJECT for grid in found.document.grids):
        return None
    return found if found.has_calculation or found.nearly_has_calculation else None
