"""`diff`: what a resubmittal changed."""

import datetime
from collections.abc import Iterable
from pathlib import Path

from firecheck.api.check import check
from firecheck.api.inputs import FilePath
from firecheck.models.project.project import Project
from firecheck.models.results.diff import Diff, Submittal
from firecheck.readers.project import load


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
    from firecheck.analyses import diff
    from firecheck.readers.supporting.saved_result import saved_result

    codes, packs = codes and list(codes), list(packs)

    def side(given: Project | FilePath, granted: FilePath | None) -> Submittal:
        if not isinstance(given, Project) and (saved := saved_result(Path(given))):
            return saved
        project = given if isinstance(given, Project) else load(given)
        return diff.submittal(project, check(project, codes=codes, packs=packs, variances=granted, date=date))

    return diff.diff(side(old, None), side(new, variances))
