"""`diff`: what a resubmittal changed."""

from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import CodeOption, DateOption, PackOption, StageOption, VariancesOption, parse_date, stage_of
from firecheck.cli.reporting import Report, files_read, reporting


@reporting
def diff(
    report: Report,
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A project, or the JSON that check wrote for it.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The same for the resubmittal.")],
    code: CodeOption = None,
    pack: PackOption = None,
    variances: VariancesOption = None,
    date: DateOption = None,
    stage: StageOption = None,
) -> None:
    """Show what a resubmittal fixed, left open and broke, and the inputs that changed."""
    changes = firecheck.diff(
        old,
        new,
        codes=code or None,
        packs=pack or (),
        variances=variances,
        date=parse_date(date),
        stage=stage_of(stage),
    )
    input_files: list[str] = []
    for submittal in (changes.old, changes.new):
        if submittal.solution:
            input_files += files_read(submittal.solution)
    report.deliver(changes, input_files)
