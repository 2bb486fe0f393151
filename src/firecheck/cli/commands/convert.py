"""`convert`: a project in another format."""

from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import LangOption, OfficeOption, language
from firecheck.cli.output import guarded, show_written, warn
from firecheck.readers.standards.office_folder import using_office


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="A project in any format.")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help="A .yaml, .json, .xlsx or .inp, or a folder for CSV.")],
    scenario: Annotated[
        str | None, typer.Option(metavar="ID", help="What flows in an .inp. By default the first.")
    ] = None,
    lang_option: LangOption = None,
    office: OfficeOption = None,
) -> None:
    """Write a project in another format."""
    lang = language(lang_option)
    with guarded(lang), using_office(office):
        warnings = firecheck.convert(source, target, scenario=scenario, lang=lang)
        warn(warnings, lang)
        show_written(target, lang)
