"""`diff`: what a resubmittal changed."""

import datetime
from collections.abc import Iterable
from pathlib import Path

from firecheck.analyses import diff as analysis
from firecheck.api.check import check
from firecheck.api.inputs import FilePath
from firecheck.models.project.project import Project
from firecheck.models.results.diff import Diff, Submittal
from firecheck.models.stages import STAGES, Stage
from firecheck.readers.project import load
from firecheck.readers.supporting.saved_result import load_saved_result


def diff(
    old: Project | FilePath,
    new: Project | FilePath,
    *,
    codes: Iterable[str] | None = None,
    packs: Iterable[FilePath] = (),
    variances: FilePath | None = None,
    date: datetime.date | None = None,
    stage: Stage | None = None,
) -> Diff:
    """What a resubmittal changed. Each side is a project, or the JSON of an earlier check. Raises InputError.

    Both are judged at one stage, so that a resubmittal cannot shed a failure by naming an earlier one. By default it
    is that of a saved result, or else the later of the projects' own.
    """
    # Both sides go through them, and an iterator would serve only the first.
    if codes:
        codes = list(codes)
    packs = list(packs)

    sides = [_loaded(old), _loaded(new)]
    saved_stages = [side.stage for side in sides if isinstance(side, Submittal)]
    stage = stage or max(saved_stages or [side.stage for side in sides], key=STAGES.index)

    def submittal_of(side: Project | Submittal, variances_file: FilePath | None) -> Submittal:
        if isinstance(side, Submittal):
            return side
        review = check(side, codes=codes, packs=packs, variances=variances_file, date=date, stage=stage)
        return analysis.submittal(side, review)

    return analysis.diff(submittal_of(sides[0], None), submittal_of(sides[1], variances))


def _loaded(source: Project | FilePath) -> Project | Submittal:
    if isinstance(source, Project):
        return source
    return load_saved_result(Path(source)) or load(source)
