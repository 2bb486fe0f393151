"""`batch`: a whole portfolio checked and scored."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

import firecheck
from firecheck.cli.options import (
    CodeOption,
    DateOption,
    FormulaChoice,
    FormulaOption,
    LangOption,
    OfficeOption,
    PackOption,
    UnitsOption,
    language,
    parse_date,
)
from firecheck.cli.output import guarded, show, show_written, warn, write
from firecheck.cli.progress import progress_bar
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.writers.files import refuse_overwriting


class TableFormat(StrEnum):
    """The formats of a portfolio's table."""

    text = "text"
    json = "json"
    csv = "csv"
    html = "html"
    md = "md"
    pdf = "pdf"
    xlsx = "xlsx"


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
    lang_option: LangOption = None,
    units: UnitsOption = None,
    office: OfficeOption = None,
) -> None:
    """Check and score a whole portfolio."""
    from firecheck.reports.content.batch import as_csv

    file_format = _format_of_file(output)
    table_file = output if file_format else None
    output_folder = None if file_format else output
    table_format: Any = (format or file_format or TableFormat.text).value
    unit_system: Any = units.value if units else None
    lang = language(lang_option)
    with guarded(lang):
        if table_format in ("pdf", "xlsx") and not table_file:
            raise InputError([Invalid("needs-output", format=table_format).at(Place(""))])
        with progress_bar(lang) as bar:
            portfolio = firecheck.batch(
                folder,
                output_folder,
                codes=code or None,
                packs=pack or (),
                formula=formula.value,
                jobs=jobs,
                scheduler=scheduler,
                date=parse_date(date),
                lang=lang,
                units=unit_system,
                office=office,
                progress=bar,
            )
        warn(portfolio.unwritten, lang)
        if table_format == "csv":
            table = as_csv(portfolio)
        else:
            table = firecheck.render(portfolio, table_format, lang=lang, units=unit_system, office=office)
        if table_file:
            refuse_overwriting(table_file, (folder / row.file for row in portfolio.rows if row.result != "error"))
            write(table, table_file)
            show_written(table_file, lang)
        else:
            show(_as_text(table))
            if output_folder and table_format == "text":
                show_written(output_folder / "index.html", lang)


def _format_of_file(output: Path | None) -> TableFormat | None:
    """The format that `output` ends in. None if it names a folder, or nothing."""
    if output is None or output.is_dir():
        return None
    suffix = output.suffix.lower().lstrip(".").replace("txt", "text")
    return TableFormat.__members__.get(suffix)


def _as_text(table: str | bytes) -> str:
    """A CSV comes as the bytes of its file, with a byte-order mark and Windows line ends."""
    if isinstance(table, str):
        return table
    return table.decode("utf-8-sig").replace("\r\n", "\n")
