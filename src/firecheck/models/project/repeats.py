"""A typed branch line or floor that stands for several. The reader turns each into ordinary rows."""

import re
from typing import Annotated, Self

from pydantic import model_validator

from firecheck.models.problems import Invalid
from firecheck.models.records.fields import Coordinate, Measure, Text
from firecheck.models.records.record import Record

COPY_SUFFIX = re.compile(r"(?:#\d+|@-?\d+)+$")
"""What the id of a copy adds to that of the typed row."""
_Storey = Annotated[int, Measure("number", least=-30, most=300, whole=True)]
_OF_A_LINE = ("nodes", "count", "dx", "dy")
_OF_A_FLOOR = ("floor", "last_floor", "storey_height")


class Repeat(Record):
    """A line, by its `nodes`, or a `floor`."""

    nodes: tuple[Text, ...] = ()
    count: Annotated[int, Measure("number", least=2, most=10_000, whole=True)] | None = None
    """With the typed one."""
    dx: Coordinate | None = None
    dy: Coordinate | None = None
    floor: _Storey | None = None
    last_floor: _Storey | None = None
    storey_height: Annotated[float, Measure("length", positive=True, most=100)] | None = None

    @model_validator(mode="after")
    def _is_a_line_or_a_floor(self) -> Self:
        is_line = bool(self.model_fields_set.intersection(_OF_A_LINE))
        is_floor = bool(self.model_fields_set.intersection(_OF_A_FLOOR))
        if is_line == is_floor:
            raise Invalid("repeat-line-or-floor")
        for key in ("nodes", "count") if is_line else _OF_A_FLOOR:
            if getattr(self, key) in (None, ()):
                raise Invalid("required", key=key)
        if self.floor is not None and self.last_floor is not None:
            # Whether a floor 0 lies between a basement and floor 1 differs from one building to another.
            crosses_the_ground = self.floor * self.last_floor < 0
            if self.floor == self.last_floor or crosses_the_ground:
                raise Invalid("repeat-last-floor", key="last_floor")
        return self


class Repeats(Record):
    """The section as a whole."""

    repeats: tuple[Repeat, ...]
