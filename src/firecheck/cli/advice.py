"""The commands for insurers and designers: score, batch, fix and takeoff."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

import firecheck
from firecheck.cli.options import (
    CodeOption,
    DateOption,
    LangOption,
    OfficeOption,
    PackOption,
    ProjectArgument,
    UnitsOption,
    day,
    language,
)
from firecheck.cli.output import STATUS, guarded, show, write, written
from firecheck.cli.progress import progress_bar
from firecheck.cli.reporting import Report, files_read, reporting
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.writers.files import refuse_overwriting


class FormulaChoice(StrEnum):
    current = "129/30"
    older = "129/26"


class KeepChoice(StrEnum):
    pipes = "pipes"
    pumps = "pumps"


class TableFormat(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"
    html = "html"
    md = "md"
    pdf = "pdf"
    xlsx = "xlsx"


FormulaOption = Annotated[FormulaChoice, typer.Option(help="Of MESERI.")]
PricesOption = Annotated[Path | None, typer.Option(metavar="FILE", help="A price list: CSV, xlsx or YAML.")]


@reporting
def score(
    report: Report,
    project: ProjectArgument,
    code: CodeOption = None,
    pack: PackOption = None,
    formula: FormulaOption = FormulaChoice.current,
    discounts: Annotated[Path | None, typer.Option(metavar="FILE", help="The insurer's own table.")] = None,
) -> None:
    """Score the fire risk by MESERI, and show the AMIS conditions for a discount."""
    found = firecheck.score(project, codes=code or None, packs=pack or (), formula=formula.value, discounts=discounts)
    report.deliver(found, files_read(found.solution))


@reporting
def takeoff(report: Report, project: ProjectArgument, prices: PricesOption = None) -> None:
    """Count pipe, fittings and equipment by floor, size and material."""
    found = firecheck.takeoff(project, prices=prices)
    report.deliver(found, files_read(found.solution))


def _fix(
    report: Report,
    project: ProjectArgument,
    mended: Annotated[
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
    if mended and report.output and mended.resolve() == report.output.resolve():
        raise InputError([Invalid("output-is-input").at(Place(str(mended)))])
    with progress_bar(report.lang) as bar:
        kept = [each.value for each in keep or ()]
        found = firecheck.fix(
            project,
            mended,
            codes=code or None,
            packs=pack or (),
            prices=prices,
            keep=kept,
            lang=report.lang,
            progress=bar,
        )
    report.deliver(found, files_read(found.before.solution, found.before.packs))
    return STATUS[found.after.result]


fix = reporting(
    _fix, Annotated[Path | None, typer.Option("--report", metavar="FILE", help="Write the list of changes.")]
)
fix.__name__ = "fix"


def batch(
    folder: Annotated[Path, typer.Argument(metavar="FOLDER", help="Projects in any formats, at any depth.")],
    output: Annotated[
        Path | None,
        typer.Option(
            "-o", "--output", metavar="FOLDER", help="For the reports and tables; a run resumes there. Or one file."
        ),
    ] = None,
    format: Annotated[TableFormat | None, typer.Option("--format")] = None,
    code: CodeOption = None,
    pack: PackOption = None,
    formula: FormulaOption = FormulaChoice.current,
    jobs: Annotated[int | None, typer.Option(min=1, help="Local processes. By default one for each core.")] = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Of a Dask cluster.")] = None,
    date: DateOption = None,
    lang: LangOption = None,
    units: UnitsOption = None,
    office: OfficeOption = None,
) -> None:
    """Check and score a whole portfolio."""
    from firecheck.reports.content.batch import as_csv

    suffix = output.suffix.lower().lstrip(".").replace("txt", "text") if output and not output.is_dir() else ""
    file = output if suffix in TableFormat.__members__ else None
    chosen: Any = format.value if format else suffix if file else "text"
    with guarded(tongue := language(lang)):
        if chosen in ("pdf", "xlsx") and not file:
            raise InputError([Invalid("needs-output", format=chosen).at(Place(""))])
        looks: dict[str, Any] = {"lang": tongue, "units": units and units.value, "office": office}
        with progress_bar(tongue) as bar:
            found = firecheck.batch(
                folder,
                None if file else output,
                codes=code or None,
                packs=pack or (),
                formula=formula.value,
                jobs=jobs,
                scheduler=scheduler,
                date=day(date),
                progress=bar,
                **looks,
            )
        content = as_csv(found) if chosen == "csv" else firecheck.render(found, chosen, **looks)
        if file:
            refuse_overwriting(file, (folder / row.file for row in found.rows if row.result != "error"))
            write(content, file)
        else:
            show(content if isinstance(content, str) else content.decode("utf-8-sig").replace("\r\n", "\n"))
        if output and (file or chosen == "text"):
            written(file or output / "index.html", tongue)
