"""`complete`: a project with answers put into it."""

from collections.abc import Iterable, Mapping
from pathlib import Path

from firecheck.api.inputs import FilePath
from firecheck.models.phrase import Language
from firecheck.models.problems import Problem
from firecheck.reports.wording.wording import Wording
from firecheck.writers.editing.alterations import write_completed


def complete(
    project: FilePath,
    output: FilePath,
    *,
    answers: Mapping[str, str],
    declarations: Iterable[Mapping[str, str]] = (),
    lang: Language = "en",
) -> tuple[Problem, ...]:
    """Write a project with further values and declarations. Gives the warnings. Raises InputError.

    Each answer goes by its name in `needs`. With no id it serves all that lack the key; for a list it is a count.
    `checklist[RULE].confirmed` ticks a row, and `signatures[PARTY].by` signs. A workbook keeps all else that it holds.
    """
    return write_completed(Path(project), Path(output), answers, list(declarations), Wording(lang))
