"""The application, and the commands that review a project."""

from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli import advice, files, rules, serve
from firecheck.cli.options import CodeOption, DateOption, PackOption, ProjectArgument, VariancesOption, day
from firecheck.cli.output import STATUS, show
from firecheck.cli.progress import progress_bar
from firecheck.cli.reporting import Report, files_read, reporting

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
app.add_typer(rules.app, name="rules")


def _version(asked: bool) -> None:
    if asked:
        show(f"firecheck {firecheck.__version__}\n")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Check water-based fire protection designs against their codes."""


@app.command()
@reporting
def check(
    report: Report,
    project: ProjectArgument,
    code: CodeOption = None,
    pack: PackOption = None,
    variances: VariancesOption = None,
    date: DateOption = None,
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
            date=day(date),
            cross_check=cross_check,
            progress=bar,
        )
    report.deliver(review, files_read(review.solution, review.packs), review.result)
    return STATUS[review.result]


@app.command()
@reporting
def letter(
    report: Report,
    project: ProjectArgument,
    code: CodeOption = None,
    pack: PackOption = None,
    variances: VariancesOption = None,
    date: DateOption = None,
    to: Annotated[str | None, typer.Option(metavar="NAME", help="By default the project's designer.")] = None,
    reference: Annotated[str | None, typer.Option(metavar="TEXT", help="The letter's number.")] = None,
) -> None:
    """Write the numbered letter of deficiencies (oficio de observaciones)."""
    with progress_bar(report.lang) as bar:
        review = firecheck.check(
            project, codes=code or None, packs=pack or (), variances=variances, date=day(date), progress=bar
        )
    report.deliver(firecheck.Letter(review, to, reference), files_read(review.solution, review.packs), review.result)


@app.command()
@reporting
def diff(
    report: Report,
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A project, or the JSON that check wrote for it.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="The same for the resubmittal.")],
    code: CodeOption = None,
    pack: PackOption = None,
    variances: VariancesOption = None,
    date: DateOption = None,
) -> None:
    """Show what a resubmittal fixed, left open and broke, and the inputs that changed."""
    found = firecheck.diff(old, new, codes=code or None, packs=pack or (), variances=variances, date=day(date))
    report.deliver(
        found, [file for side in (found.old, found.new) if side.solution for file in files_read(side.solution)]
    )


@app.command()
@reporting
def compare(report: Report, project: ProjectArgument, code: CodeOption = None, pack: PackOption = None) -> None:
    """Set codes side by side for a project: what each asks, which governs, and which contradict."""
    comparison = firecheck.compare(project, codes=code or None, packs=pack or ())
    report.deliver(comparison, files_read(comparison.solution, (each.packs[0] for each in comparison.reviews)))


@app.command()
@reporting
def search(report: Report, project: ProjectArgument, code: CodeOption = None, pack: PackOption = None) -> None:
    """Find the most demanding design area of each zone, and set of hoses, by solving them all."""
    with progress_bar(report.lang) as bar:
        found = firecheck.search(project, codes=code or None, packs=pack or (), progress=bar)
    report.deliver(found, files_read(found.solution, found.packs))


@app.command()
@reporting
def solve(report: Report, project: ProjectArgument) -> None:
    """Solve the hydraulics of the project's own scenarios."""
    solution = firecheck.solve(project)
    report.deliver(solution, files_read(solution))


for command in (
    advice.score,
    advice.batch,
    advice.fix,
    advice.takeoff,
    files.flow_test,
    files.convert,
    files.init,
    files.schema,
    serve.serve,
):
    app.command()(command)
