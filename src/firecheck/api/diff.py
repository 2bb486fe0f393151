"""`diff`: what a resubmittal changed."""

import datetime
from collections.abc import Iterable
from pathlib import Path

from firecheck.analyses import diff as analysis
from firecheck.api.check import check
from firecheck.api.inputs import FilePath
from firecheck.models.project.project import Project
from firecheck.models.results.diff import Diff, Submittal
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
) -> Diff:
    """What a resubmittal changed. Each side is a project, or the JSON of an earlier check. Raises InputError."""
    # Both sides go through them, and an iterator would serve only the first.
    if codes:
        codes = list(codes)
    packs = list(packs)

    def submittal_of(source: Project | FilePath, variances_file: FilePath | None) -> Submittal:
        if isinstance(source, Project):
            project = source
        elif saved := load_saved_result(Path(source)):
            return saved
        else:
            project = load(source)
        review = check(project, codes=codes, packs=packs, variances=variances_file, date=date)
        return analysis.submittal(project, review)

    return analysis.diff(submittal_of(old, None), submittal_of(new, variances))
