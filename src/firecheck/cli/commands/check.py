"""`check`: a project judged against its codes."""

from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import (
    CodeOption,
    DateOption,
    DetailOption,
    PackOption,
    ProjectArgument,
    StageOption,
    VariancesOption,
    parse_date,
    stage_of,
)
from firecheck.cli.output import EXIT_STATUS
from firecheck.cli.progress import progress_bar
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def check(
    report: Report,
    project: ProjectArgument,
    code: CodeOption = None,
    pack: PackOption = None,
    variances: VariancesOption = None,
    date: DateOption = None,
    stage: StageOption = None,
    detail: DetailOption = None,
    cross_check: Annotated[
        bool, typer.Option("--cross-check", help="Confirm the verdicts with durable-rules.")
    ] = False,
) -> int:
    """Judge a project against its codes.

    Exit status: 0 complies, 1 a requirement fails, 2 the input cannot be used, 3 incomplete.
    """
    with progress_bar(report.lang) as bar:
        review = firecheck.check(
            project,
            codes=code or None,
            packs=pack or (),
            variances=variances,
            date=parse_date(date),
            stage=stage_of(stage),
            cross_check=cross_check,
            progress=bar,
        )
    report.deliver(review, files_read(review.solution, review.packs), review.result, detail)
    return EXIT_STATUS[review.result]
