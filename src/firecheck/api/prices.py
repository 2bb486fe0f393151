"""The price list that `takeoff` and `fix` may be given."""

from pathlib import Path

from firecheck.api.inputs import FilePath
from firecheck.models.project.project import Project, units_of
from firecheck.models.supporting.prices import Prices
from firecheck.readers.supporting.prices import load_prices


def prices_of(path: FilePath | None, project: Project) -> Prices | None:
    return load_prices(Path(path), units_of(project), project.decimal) if path else None
