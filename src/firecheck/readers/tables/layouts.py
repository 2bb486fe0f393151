"""The columns of each kind of table. A project's nested values are flattened into them."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from firecheck.models.project.outlets import Submitted, SubmittedNode, SubmittedPipe
from firecheck.models.project.project import SECTIONS, SINGLE, Project
from firecheck.models.records.fields import Measure, TextOrChoice
from firecheck.models.records.record import Record, keys_of
from firecheck.models.supporting.prices import Price
from firecheck.readers.spelling.normalise import Field, fields_of

_NAME = Field("value", TextOrChoice(), None)
FORMS = ("project", *SINGLE)
"""The sections that are a label and a value on each row."""


class TableLayout(NamedTuple):
    fields: Mapping[str, Field]
    required: tuple[str, ...]

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(self.fields)

    def field(self, key: str) -> Field:
        """Each fitting may also have a column of its own."""
        return self.fields.get(key) or Field("value", Measure("number", whole=True), None)


@cache
def layout_of(section: str) -> TableLayout:
    if section == "curves":
        figures = {kind: Field("value", Measure(kind), None) for kind in ("flow", "pressure")}
        return TableLayout({"pump": _NAME, **figures}, ("pump", *figures))
    if section.startswith("submitted."):
        name, inner = ("node", SubmittedNode) if section.endswith("nodes") else ("pipe", SubmittedPipe)
        return TableLayout({"scenario": _NAME, name: _NAME, **fields_of(inner)}, ("scenario", name))
    models: dict[str, type[Record]] = {"project": Project, "prices": Price, **SECTIONS}
    model = models[section]
    fields = {key: found for key, found in fields_of(model).items() if not found.model}
    if section == "scenarios":
        fields |= {f"submitted.{key}": found for key, found in fields_of(Submitted).items() if not found.model}
    required = [
        key for key in fields if key in keys_of(model) and model.model_fields[keys_of(model)[key]].is_required()
    ]
    first = [key for key in ("id", "node", "from", "to") if key in fields]
    return TableLayout({key: fields[key] for key in (*first, *required, *fields)}, tuple(required))
