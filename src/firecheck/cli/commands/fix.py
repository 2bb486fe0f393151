"""`fix`: small changes that make failed requirements pass."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import CodeOption, PackOption, PricesOption, ProjectArgument
from firecheck.cli.output import EXIT_STATUS
from firecheck.cli.progress import progress_bar
from firecheck.cli.reporting import Report, files_read, reporting_to
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid

ReportFileOption = Annotated[Path | None, typer.Option("--report", metavar="FILE", help="Write the list of changes.")]
"""Here `-o` names the fixed project, so the report's file takes another option."""


class KeepChoice(StrEnum):
    """What `fix` can be told to leave as it is."""

    pipes = "pipes"
    pumps = "pumps"


@reporting_to(ReportFileOption)
def fix(
    report: Report,
    project: ProjectArgument,
    fixed_file: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="OUT", help="Write the mended project.")
    ] = None,
    code: CodeOption = None,
    pack: PackOption = None,
    prices: PricesOption = None,
    keep: Annotated[list[KeepChoice] | None, typer.Option(help="Leave these as they are. Repeatable.")] = None,
) -> int:
    """Find small changes that mend failed requirements, and prove them by checking again.

    The exit status is that of a check of the mended project.
    """
    if fixed_file and report.output and fixed_file.resolve() == report.output.resolve():
        raise InputError([Invalid("output-is-input").at(Place(str(fixed_file)))])
    with progress_bar(report.lang) as bar:
        outcome = firecheck.fix(
            project,
            fixed_file,
            codes=code or None,
            packs=pack or (),
            prices=prices,
            keep=[choice.value for choice in keep or ()],
            lang=report.lang,
            progress=bar,
        )
    report.deliver(outcome, files_read(outcome.before.solution, outcome.before.packs))
    return EXIT_STATUS[outcome.after.result]
