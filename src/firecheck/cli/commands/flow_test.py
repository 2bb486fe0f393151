"""`flow-test`: what a hydrant test shows."""

from pathlib import Path
from typing import Annotated

import typer

import firecheck
from firecheck.cli.reporting import Report, files_read, reporting
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid


def _value(help_text: str) -> object:
    return typer.Option(metavar="VALUE", help=help_text)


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
    from firecheck.readers.flow_test import flow_test_project

    values = {
        "static": static,
        "residual": residual,
        "flow": flow,
        "gauge-elevation": gauge_elevation,
        "date": date,
        "elevation": elevation,
        "demand-flow": demand_flow,
        "demand-pressure": demand_pressure,
    }
    readings = {"pitot": pitot or [], "diameter": diameter or [], "coefficient": coefficient or []}
    if project:
        if any(values.values()) or any(readings.values()):
            raise InputError([Invalid("file-or-options").at(Place(str(project)))])
        test = firecheck.flow_test(project)
    else:
        values["units"] = report.units
        test = firecheck.flow_test(flow_test_project(report.say("test.name"), values, readings))
    if not report.units and static and "psi" in static.lower():
        report.units = "us"
    report.deliver(test, files_read(test.solution))
