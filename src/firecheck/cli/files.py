"""The commands that write projects and schemas, and the flow test."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli.options import LangOption, OutputOption, Units, language
from firecheck.cli.output import guarded, show, warn, write, written
from firecheck.cli.reporting import Report, files_read, reporting
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.units import UnitSystem
from firecheck.readers.formats import YAML, format_of
from firecheck.reports.wording.wording import Wording


class SystemChoice(StrEnum):
    sprinklers = "sprinklers"
    hose_cabinets = "hose-cabinets"
    standpipes = "standpipes"


class Schema(StrEnum):
    project = "project"
    pack = "pack"


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN", help="A project in any format.")],
    target: Annotated[Path, typer.Argument(metavar="OUT", help="A .yaml, .json, .xlsx or .inp, or a folder for CSV.")],
    scenario: Annotated[
        str | None, typer.Option(metavar="ID", help="What flows in an .inp. By default the first.")
    ] = None,
    lang: LangOption = None,
) -> None:
    """Write a project in another format."""
    with guarded(tongue := language(lang)):
        warn(firecheck.convert(source, target, scenario=scenario, lang=tongue), tongue)
        written(target, tongue)


def init(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="A .yaml or .xlsx, or a folder for CSV.")
    ] = None,
    system: Annotated[SystemChoice, typer.Option()] = SystemChoice.sprinklers,
    output: OutputOption = None,
    lang: LangOption = None,
    units: Annotated[Units, typer.Option()] = Units.metric,
) -> None:
    """Write a starter project, with help on each key. With no file, print it as YAML."""
    from firecheck.readers.project import project_from
    from firecheck.readers.yaml import parse_yaml
    from firecheck.writers.project import content_of, write_project
    from firecheck.writers.starters import commented, starter

    say, target = Wording(language(lang), UnitSystem(units.value)), file or output
    with guarded(say.lang):
        data = starter(system.value, say)
        text = commented(data, say)
        if target is None:
            show(text)
            return
        if target.exists():
            raise InputError([Invalid("already-exists").at(Place(str(target)))])
        project, as_yaml = project_from(parse_yaml(text, "")), format_of(target) is YAML
        write_project(text.encode() if as_yaml else content_of(data, project, target, say, starter=True), target)
        written(target, say.lang)


def schema(
    kind: Annotated[Schema, typer.Argument()] = Schema.project, output: OutputOption = None, lang: LangOption = None
) -> None:
    """Print the JSON Schema of a project or of a pack, for an editor."""
    from firecheck.writers.schema import schema_of

    with guarded(tongue := language(lang)):
        text = json.dumps(schema_of(kind.value, Wording(tongue)), indent=1) + "\n"
        if output is None:
            show(text)
            return
        write(text, output)
        written(output, tongue)


def _value(text: str) -> object:
    return typer.Option(metavar="VALUE", help=text)


@reporting
def flow_test(
    report: Report,
    project: Annotated[
        Path | None, typer.Argument(metavar="[PROJECT]", help="One with a main. Or give the options.")
    ] = None,
    static: Annotated[str | None, _value("Such as '80 psi', or a bare number with --units.")] = None,
    residual: Annotated[str | None, _value("While the outlets flow.")] = None,
    pitot: Annotated[list[str] | None, _value("One outlet's reading. Repeatable.")] = None,
    diameter: Annotated[list[str] | None, _value("Of the outlets: once, or once for each.")] = None,
    coefficient: Annotated[list[str] | None, _value("Of the outlets: once, or once for each.")] = None,
    flow: Annotated[str | None, _value("The measured flow, in place of readings.")] = None,
    gauge_elevation: Annotated[str | None, _value("Of the gauge on the residual hydrant.")] = None,
    elevation: Annotated[str | None, _value("Of the point where the demand is stated. By default 0.")] = None,
    date: Annotated[str | None, _value("Of the test.")] = None,
    demand_flow: Annotated[str | None, _value("With hoses.")] = None,
    demand_pressure: Annotated[str | None, _value("At that flow.")] = None,
) -> None:
    """Rate a main from a hydrant flow test, and tell whether it serves a demand."""
    from firecheck.readers.flow_test import project_of

    values = {"static": static, "residual": residual, "flow": flow, "gauge-elevation": gauge_elevation, "date": date}
    values |= {"elevation": elevation, "demand-flow": demand_flow, "demand-pressure": demand_pressure}
    readings = {"pitot": pitot or [], "diameter": diameter or [], "coefficient": coefficient or []}
    if project and any([*values.values(), *readings.values()]):
        raise InputError([Invalid("file-or-options").at(Place(str(project)))])
    units = report.units or ("us" if "psi" in (static or "").lower() else None)
    test = firecheck.flow_test(
        project or project_of(report.say("test.name"), values | {"units": report.units}, readings)
    )
    report.units = units
    report.deliver(test, files_read(test.solution))
