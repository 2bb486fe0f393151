"""`letter`: the letter of deficiencies."""

from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import (
    CodeOption,
    DateOption,
    PackOption,
    ProjectArgument,
    StageOption,
    VariancesOption,
    parse_date,
    stage_of,
)
from firecheck.cli.progress import progress_bar
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def letter(
    report: Report,
    project: ProjectArgument,
    code: CodeOption = None,
    pack: PackOption = None,
    variances: VariancesOption = None,
    date: DateOption = None,
    stage: StageOption = None,
    to: Annotated[str | None, typer.Option(metavar="NAME", help="By default the project's designer.")] = None,
    reference: Annotated[str | None, typer.Option(metavar="TEXT", help="The letter's number.")] = None,
) -> None:
    """Write the numbered letter of deficiencies (oficio de observaciones)."""
    with progress_bar(report.lang) as bar:
        review = firecheck.check(
            project,
            codes=code or None,
            packs=pack or (),
            variances=variances,
            date=parse_date(date),
            stage=stage_of(stage),
            progress=bar,
        )
    report.deliver(firecheck.Letter(review, to, reference), files_read(review.solution, review.packs), review.result)
