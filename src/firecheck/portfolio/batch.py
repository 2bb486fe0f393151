"""`batch`: the public function that checks and scores a folder of projects."""

import datetime
from collections.abc import Iterable
from pathlib import Path

from firecheck.api.inputs import FilePath
from firecheck.engine.prepared import Progress
from firecheck.models.phrase import Language
from firecheck.models.problems import refuse_unknown
from firecheck.models.results.portfolio import Portfolio
from firecheck.reports.rendering import Units
from firecheck.rules.score_method import scoring_method


def batch(
    folder: FilePath,
    output: FilePath | None = None,
    *,
    codes: Iterable[str] | None = None,
    packs: Iterable[FilePath] = (),
    formula: str = "129/30",
    jobs: int | None = None,
    scheduler: str | None = None,
    date: datetime.date | None = None,
    lang: Language = "en",
    units: Units | None = None,
    office: FilePath | None = None,
    progress: Progress | None = None,
) -> Portfolio:
    """Check and score every project in a folder. With `output`, write their reports there, and resume an earlier run.

    Its workers import the calling script, which therefore needs `if __name__ == "__main__":`. Raises InputError.
    """
    from firecheck.portfolio.running import run_batch, settings_for
    from firecheck.portfolio.workers import cluster_pool, local_pool

    def path_for_workers(path: FilePath) -> Path:
        """A cluster's workers have another working folder."""
        return Path(path).resolve() if scheduler else Path(path)

    refuse_unknown(formula, scoring_method().formulas)
    settings = settings_for(
        folder=path_for_workers(folder),
        codes=codes,
        packs=map(path_for_workers, packs),
        formula=formula,
        lang=lang,
        units=units,
        date=date,
        office=path_for_workers(office) if office else None,
        with_reports=bool(output),
    )
    workers = cluster_pool(scheduler) if scheduler else local_pool(jobs)
    with workers as pool:
        return run_batch(settings, pool, Path(output) if output else None, progress)
