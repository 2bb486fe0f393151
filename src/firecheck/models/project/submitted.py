"""The designer's own figures for a scenario."""

import math
from collections.abc import Mapping
from typing import Annotated

from pydantic import Field

from firecheck.models.records.fields import Flow, Gap, Length, Measure, Number, Pressure, Text, one_of
from firecheck.models.records.record import Record


class SubmittedNode(Record):
    """The designer's figures for one node."""

    pressure: Annotated[float, Measure("pressure", least=-math.inf)] | None = None
    discharge: Flow | None = None


class SubmittedPipe(Record):
    """The designer's figures for one pipe."""

    flow: Annotated[float, Measure("flow", least=-math.inf)] | None = None
    inside_diameter: Gap | None = None
    c: Number | None = None
    length: Length | None = None
    fittings_length: Length | None = None
    friction: Annotated[float, Measure("pressure", least=-math.inf)] | None = None
    elevation_pressure: Annotated[float, Measure("pressure", least=-math.inf)] | None = None


class Submitted(Record):
    """The designer's own results."""

    flow: Flow | None = None
    pressure: Pressure | None = None
    pump_head: Pressure | None = None
    driven_by: Annotated[str, one_of("demand", "supply")] | None = None
    nodes: Mapping[Text, SubmittedNode] = Field(default_factory=dict)
    pipes: Mapping[Text, SubmittedPipe] = Field(default_factory=dict)
