"""`convert`: a project in another format."""

from pathlib import Path

from firecheck.api.inputs import FilePath
from firecheck.models.phrase import Language
from firecheck.models.problems import Problem
from firecheck.reports.wording.wording import Wording
from firecheck.writers.project import convert_project


def convert(
    source: FilePath, target: FilePath, *, scenario: str | None = None, lang: Language = "en"
) -> tuple[Problem, ...]:
    """Write a project in the format that `target` ends in, or as CSV tables in a folder. Gives the warnings.

    `scenario` is what flows in an EPANET file, and `lang` the language of the headings of tables. Raises InputError.
    """
    return convert_project(Path(source), Path(target), scenario, Wording(lang))
