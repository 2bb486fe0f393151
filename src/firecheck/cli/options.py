"""The options that several commands share."""

import datetime
import locale
import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from firecheck.models.phrase import Language
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.fields import Day


class Format(StrEnum):
    text = "text"
    json = "json"
    html = "html"
    pdf = "pdf"
    md = "md"
    xlsx = "xlsx"


class Paper(StrEnum):
    letter = "letter"
    a4 = "a4"


class ListFormat(StrEnum):
    text = "text"
    json = "json"


class Lang(StrEnum):
    es = "es"
    en = "en"


class Units(StrEnum):
    us = "us"
    metric = "metric"


ProjectArgument = Annotated[
    Path, typer.Argument(metavar="PROJECT", help="YAML, JSON, a workbook, a folder of CSV tables, or an EPANET .inp.")
]
CodeOption = Annotated[list[str] | None, typer.Option(metavar="ID", help="Replace the file's codes. Repeatable.")]
PackOption = Annotated[list[Path] | None, typer.Option("--pack", metavar="FILE", help="Add a pack file. Repeatable.")]
FormatOption = Annotated[Format | None, typer.Option("--format", help="By default text, or what -o ends in.")]
OutputOption = Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write to a file.")]
LangOption = Annotated[Lang | None, typer.Option(envvar="FIRECHECK_LANG", help="By default the system's language.")]
UnitsOption = Annotated[Units | None, typer.Option(help="By default the project's own.")]
PaperOption = Annotated[Paper | None, typer.Option(case_sensitive=False, help="Of a PDF. By default letter.")]
OfficeOption = Annotated[
    Path | None, typer.Option(metavar="FOLDER", envvar="FIRECHECK_OFFICE", help="A letterhead and templates.")
]
VariancesOption = Annotated[Path | None, typer.Option(metavar="FILE", help="The reviewer's variances.")]
DateOption = Annotated[str | None, typer.Option(metavar="YYYY-MM-DD", help="Of the review. By default today.")]


def day(text: str | None) -> datetime.date | None:
    try:
        return None if text is None else Day().read(text, None)
    except Invalid as fault:
        raise InputError([fault.at(Place("--date"))]) from None


def language(chosen: Lang | None) -> Language:
    if chosen:
        return "es" if chosen is Lang.es else "en"
    system = next(filter(None, map(os.environ.get, ("FIRECHECK_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))), None)
    if system is None and os.name == "nt":
        system = locale.getlocale()[0]
    return "es" if (system or "").lower().replace("-", "_").split("_")[0] in ("es", "spanish") else "en"
