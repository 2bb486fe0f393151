"""`check`: a project judged against its codes."""

from pathlib import Path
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
from firecheck.cli.output import EXIT_STATUS, tell
from firecheck.cli.progress import progress_bar
from firecheck.cli.reporting import Report, files_read, reporting
from firecheck.models.problems import printable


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
    marked: Annotated[
        Path | None,
        typer.Option(metavar="COPY", help="Write a copy of the project with what is wanted marked: .xlsx or .yaml."),
    ] = None,
    cross_check: Annotated[
        bool, typer.Option("--cross-check", help="Confirm the verdicts with durable-rules.")
    ] = False,
) -> int:
    """Judge a project against its codes.

    Exit status: 0 complies, 1 a requirement fails, 2 the input cannot be used, 3 incomplete.
    """
    if marked:
        from firecheck.writers.marked.copy import refuse_bad_target, write_marked

        refuse_bad_target(project, marked, report.output)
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
    if marked:
        write_marked(project, marked, review, report.lang)
    report.deliver(review, files_read(review.solution, review.packs), review.result, detail)
    if marked:
        tell(report.say("marked.written", file=printable(str(marked))))  # the report may be JSON
    return EXIT_STATUS[review.result]
