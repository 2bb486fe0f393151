"""`import`: what a drawing or a model holds."""

from pathlib import Path

from firecheck.api.inputs import FilePath
from firecheck.models.results.imported import Import
from firecheck.readers.drawn.importing import look_into


def import_drawing(path: FilePath) -> Import:
    """Look into a DWG, DXF or IFC file with no hints. Raises InputError.

    Given a project instead, it reads the project's first drawing by the choices and answers written there.
    """
    return look_into(Path(path))
