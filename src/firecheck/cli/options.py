"""The options that several commands share."""

import datetime
import locale
import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.fields import Day
from firecheck.models.stages import Stage


class Format(StrEnum):
    """The formats of a report."""

    text = "text"
    json = "json"
    html = "html"
    pdf = "pdf"
    md = "md"
    xlsx = "xlsx"
    dxf = "dxf"
    bcf = "bcf"


class Paper(StrEnum):
    """The paper sizes of a PDF."""

    letter = "letter"
    a4 = "a4"


class ListFormat(StrEnum):
    """The formats of a list of rules."""

    text = "text"
    json = "json"


class Lang(StrEnum):
    """The languages of reports and messages."""

    es = "es"
    en = "en"


class Units(StrEnum):
    """The unit systems of a report."""

    us = "us"
    metric = "metric"


class StageChoice(StrEnum):
    """The last stage whose rules are judged."""

    design = "design"
    installation = "installation"
    operation = "operation"


class DetailChoice(StrEnum):
    """How much a report says."""

    brief = "brief"
    full = "full"


class FormulaChoice(StrEnum):
    """The formulas of the MESERI score."""

    current = "129/30"
    older = "129/26"


def in_either_language(choices: type[StrEnum]) -> dict[str, Any]:
    """The settings of an option that takes these choices as a workbook does: in any case, and in Spanish too."""
    options = tuple(choice.value for choice in choices)

    def parse(text: str) -> StrEnum:
        from firecheck.readers.spelling.names import choice_named

        choice = choice_named(options, text)
        if choice not in options:
            raise typer.BadParameter(f"{text!r} is not one of {', '.join(map(repr, options))}.")
        return choices(choice)

    return {"parser": parse, "metavar": f"<{'|'.join(options)}>"}


ProjectArgument = Annotated[
    Path,
    typer.Argument(metavar="PROJECT", help="YAML, JSON, a workbook, CSV tables, an EPANET .inp, or a calculation."),
]
CodeOption = Annotated[list[str] | None, typer.Option(metavar="ID", help="Replace the file's codes. Repeatable.")]
PackOption = Annotated[list[Path] | None, typer.Option("--pack", metavar="FILE", help="Add a pack file. Repeatable.")]
FormatOption = Annotated[
    Format | None,
    typer.Option("--format", help="By default text, or what the file ends in. Only check has dxf and bcf."),
]
OutputOption = Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write to a file.")]
LangOption = Annotated[
    Lang | None, typer.Option("--lang", envvar="FIRECHECK_LANG", help="By default the system's language.")
]
UnitsOption = Annotated[Units | None, typer.Option(help="By default the project's own.")]
PaperOption = Annotated[Paper | None, typer.Option(case_sensitive=False, help="Of a PDF. By default letter.")]
OfficeOption = Annotated[
    Path | None, typer.Option(metavar="FOLDER", envvar="FIRECHECK_OFFICE", help="A letterhead and templates.")
]
VariancesOption = Annotated[Path | None, typer.Option(metavar="FILE", help="The reviewer's variances.")]
DateOption = Annotated[str | None, typer.Option(metavar="YYYY-MM-DD", help="Of the review. By default today.")]
StageOption = Annotated[
    StageChoice | None,
    typer.Option(
        help="Judge up to this stage, and list later rules as conditions. By default the project's, or all.",
        **in_either_language(StageChoice),
    ),
]
DetailOption = Annotated[DetailChoice | None, typer.Option(help="By default text is brief, and files are full.")]
FormulaOption = Annotated[FormulaChoice, typer.Option(help="Of MESERI.")]
PricesOption = Annotated[Path | None, typer.Option(metavar="FILE", help="A price list: a workbook, CSV, YAML or JSON.")]


def parse_date(text: str | None) -> datetime.date | None:
    if text is None:
        return None
    try:
        return Day().read(text, None)
    except Invalid as fault:
        raise InputError([fault.at(Place("--date"))]) from None


def stage_of(chosen: StageChoice | None) -> Stage | None:
    return chosen.value if chosen else None


def language(chosen: Lang | None) -> Language:
    """The language that the user chose, or else the system's."""
    if chosen:
        return "es" if chosen is Lang.es else "en"
    system_language = _system_locale().lower().replace("-", "_").split("_")[0]
    return "es" if system_language in ("es", "spanish") else "en"


def _system_locale() -> str:
    for variable in ("FIRECHECK_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return name
    if os.name == "nt":
        return locale.getlocale()[0] or ""
    return ""
