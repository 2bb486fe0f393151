"""`check`: a project judged against its codes."""

import datetime
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path

from firecheck.api.inputs import FilePath, inputs_of, with_warnings_of
from firecheck.engine.check import check_project
from firecheck.engine.prepared import Progress
from firecheck.engine.verdicts.stages import at_stage
from firecheck.engine.verdicts.variances import with_variances
from firecheck.models.problems import refuse_unknown
from firecheck.models.project.project import Project
from firecheck.models.results.review import Review
from firecheck.models.stages import STAGES, Stage
from firecheck.readers.standards.office_folder import using_office
from firecheck.readers.supporting.variances import load_variances
from firecheck.rules.selection import select_packs


def check(
    project: Project | FilePath,
    *,
    codes: Iterable[str] | None = None,
    packs: Iterable[FilePath] = (),
    variances: FilePath | None = None,
    date: datetime.date | None = None,
    stage: Stage | None = None,
    office: FilePath | None = None,
    cross_check: bool = False,
    progress: Progress | None = None,
) -> Review:
    """Judge a project. `codes` replaces the `codes` in its file, not its `jurisdiction`, and
    `packs` adds pack files.

    `variances` is the reviewer's file, and `date` that of the review, by default today. The rules of stages after
    `stage` become the review's `conditions`. By default it is the project's own, and with none every rule is judged.
    `office` is the folder of the included files that are not beside the project, by default FIRECHECK_OFFICE.

    Raises InputError with every problem in the project and the packs. With `cross_check`, raises Disagreement if a
    second rule engine gives another verdict. `progress` is told the name of each search, and how much of it is done.
    """
    refuse_unknown(stage, (None, *STAGES))
    granted = load_variances(Path(variances)) if variances else None
    with using_office(office):
        loaded, chosen_packs = inputs_of(project, codes, packs, partial(select_packs, today=date))
    review = check_project(with_warnings_of(granted, loaded), chosen_packs, cross_check=cross_check, progress=progress)
    if date:
        review = replace(review, date=date)
    if granted:
        review = with_variances(review, granted)
    return at_stage(review, stage or loaded.stage)
