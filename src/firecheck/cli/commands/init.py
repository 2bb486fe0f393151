"""`init`: a starter project."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from firecheck.cli.options import (
    LangOption,
    OutputOption,
    StageChoice,
    Units,
    in_either_language,
    language,
)
from firecheck.cli.output import guarded, show, show_written
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.units import UnitSystem
from firecheck.readers.formats import WORKBOOK, YAML, format_of
from firecheck.reports.wording.wording import Wording


class SystemChoice(StrEnum):
    """The systems that there is a starter project for."""

    sprinklers = "sprinklers"
    hose_cabinets = "hose-cabinets"
    standpipes = "standpipes"


class JurisdictionChoice(StrEnum):
    """The places whose law is known."""

    cdmx = "cdmx"
    mexico = "mexico"
    colombia = "colombia"


def init(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="A .yaml or .xlsx, or a folder for CSV.")
    ] = None,
    system: Annotated[SystemChoice, typer.Option()] = SystemChoice.sprinklers,
    jurisdiction: Annotated[
        JurisdictionChoice | None,
        typer.Option(
            help="Where it is built, which picks the codes in force.", **in_either_language(JurisdictionChoice)
        ),
    ] = None,
    code: Annotated[list[str] | None, typer.Option(metavar="ID", help="A code to check against. Repeatable.")] = None,
    stage: Annotated[
        StageChoice, typer.Option(help="The last stage that it is judged at.", **in_either_language(StageChoice))
    ] = StageChoice.design,
    output: OutputOption = None,
    lang_option: LangOption = None,
    units: Annotated[Units, typer.Option()] = Units.metric,
) -> None:
    """Write a starter project, with help on each key. With no file, print it as YAML."""
    from firecheck.readers.project import project_from
    from firecheck.readers.spelling.normalise import normalised
    from firecheck.readers.yaml import parse_yaml
    from firecheck.rules.selection import select_packs
    from firecheck.writers.project import content_of, write_project
    from firecheck.writers.starter_keys import starter_keys
    from firecheck.writers.starters import as_commented_yaml, starter

    lang = language(lang_option)
    say = Wording(lang, UnitSystem(units.value))
    target = file or output
    with guarded(lang):
        data = starter(system.value, say, jurisdiction.value if jurisdiction else None, code or (), stage.value)
        text = as_commented_yaml(data, say)
        project = project_from(normalised(parse_yaml(text, "")))
        packs = select_packs([(name, Place("")) for name in project.codes], (), project)
        if target is None:
            show(text)
            return
        if target.exists():
            raise InputError([Invalid("already-exists").at(Place(str(target)))])
        if format_of(target) is YAML:
            write_project(text.encode(), target)
        else:
            blank_keys = starter_keys(data, project, packs) if format_of(target) is WORKBOOK else None
            write_project(content_of(data, project, target, say, blank_keys), target)
        show_written(target, lang)
