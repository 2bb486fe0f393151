"""The columns of each kind of table. A project's nested values are flattened into them."""

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

from firecheck.models.project.project import SECTIONS, SINGLE_SECTIONS, Project
from firecheck.models.project.submitted import Submitted, SubmittedNode, SubmittedPipe
from firecheck.models.records.fields import Measure, TextOrChoice
from firecheck.models.records.record import Record, keys_of
from firecheck.models.supporting.discounts import Discount
from firecheck.models.supporting.office import Letterhead
from firecheck.models.supporting.prices import Price
from firecheck.models.supporting.variances import Variance
from firecheck.readers.spelling.normalise import Field, fields_of

_NAME = Field("value", TextOrChoice(), None)
_SUPPORTING: Mapping[str, type[Record]] = {
    "prices": Price,
    "variances": Variance,
    "discounts": Discount,
    "office": Letterhead,
}
FORMS = ("project", *SINGLE_SECTIONS)
"""The sections that are a label and a value on each row."""


class TableLayout(NamedTuple):
    """The columns that a table may have, in the order that they are written, and those that it must have."""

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
        fields = {
            "pump": _NAME,
            "flow": Field("value", Measure("flow"), None),
            "pressure": Field("value", Measure("pressure"), None),
        }
        return TableLayout(fields, required=("pump", "flow", "pressure"))
    if section == "submitted.nodes":
        return _submitted_layout("node", SubmittedNode)
    if section == "submitted.pipes":
        return _submitted_layout("pipe", SubmittedPipe)
    models: dict[str, type[Record]] = {"project": Project, **_SUPPORTING, **SECTIONS}
    model = models[section]
    fields = _flat_fields(model)
    required = [key for key in fields if model.model_fields[keys_of(model)[key]].is_required()]
    if section == "scenarios":
        fields |= {f"submitted.{key}": field for key, field in _flat_fields(Submitted).items()}
    if section == "variances":
        fields["project"] = _NAME
    naming_keys = [key for key in ("id", "node", "from", "to") if key in fields]
    in_order = {key: fields[key] for key in (*naming_keys, *required, *fields)}
    return TableLayout(in_order, tuple(required))


def _submitted_layout(name_key: str, model: type[Record]) -> TableLayout:
    return TableLayout({"scenario": _NAME, name_key: _NAME, **fields_of(model)}, required=("scenario", name_key))


def _flat_fields(model: type[Record]) -> dict[str, Field]:
    """Those that fit in a cell: all but the ones that hold records."""
    return {key: field for key, field in fields_of(model).items() if not field.model}
