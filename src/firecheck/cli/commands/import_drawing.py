"""`import`: a drawing or a calculation looked into, and a project that names it."""

from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import Format
from firecheck.cli.output import show, tell
from firecheck.cli.reporting import Report, reporting_to
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, printable
from firecheck.readers.formats import YAML, format_of

ReportFileOption = Annotated[
    Path | None, typer.Option("--report", metavar="FILE", help="Write the report. HTML and PDF show the plans.")
]
"""Here `-o` names the project, so the report's file takes another option."""


@reporting_to(ReportFileOption)
def import_drawing(
    report: Report,
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A DWG, DXF or IFC, a project that names one, or a calculation.")
    ],
    project: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="PROJECT", help="Write a project: .yaml or .json.")
    ] = None,
) -> None:
    """Look into a drawing, a model or a calculation, and write a project that names it and holds the choices."""
    from firecheck.writers.imported import refuse_unfit_target, write_imported

    if project:
        refuse_unfit_target(file, project)
        if report.output and report.output.resolve() == project.resolve():
            raise InputError([Invalid("report-is-project").at(Place(str(project)))])
    # The report goes first: if it cannot be written, no project is left to stand in the way of another try.
    if file.is_dir() or format_of(file).holds in ("sheets", "table", "calculation"):
        _import_calculation(file, project, report)
    else:
        imported = firecheck.import_drawing(file)
        report.deliver(imported, [imported.file])
        if project:
            write_imported(imported, file, project, report.lang)
    if project:
        _close_with(report.say("import.written", file=_as_typed(project)), report)
    elif format_of(file).holds != "keys":
        suggested = file.parent / f"{file.resolve().stem}{YAML.suffix}"
        _close_with(report.say("import.not-written", file=_as_typed(file), project=_as_typed(suggested)), report)


def _import_calculation(file: Path, project: Path | None, report: Report) -> None:
    from firecheck.readers.calculations.importing import look_into
    from firecheck.writers.imported_calculation import write_imported_calculation

    imported = look_into(file)
    report.deliver(imported, [imported.file])
    if project:
        write_imported_calculation(imported, file, project, report.lang)


def _as_typed(path: Path) -> str:
    name = printable(str(path))
    return f'"{name}"' if " " in name else name


def _close_with(text: str, report: Report) -> None:
    """On standard error where standard output is for a program to read."""
    if report.output:
        show(f"{text}\n")
    elif report.format is Format.text:
        show(f"\n{text}\n")
    else:
        tell(text)
