"""What a reviewer has allowed in spite of a code. It is read from a file of its own, never from the project."""

from typing import Annotated

from firecheck.models.project.project import FormatReader
from firecheck.models.records.fields import Date, Text
from firecheck.models.records.record import Record
from firecheck.models.supporting.quantity_text import QuantityText
from firecheck.models.version import FORMAT


class Variance(Record):
    """A reviewer's leave to depart from one rule, until a date."""

    rule: Text
    subject: Text | None = None
    value: Annotated[str, QuantityText()] | None = None
    """The worst that it allows, with its unit. What kind of value that is, only the finding tells."""
    limit: Annotated[str, QuantityText()] | None = None
    """What the code required when it was granted."""
    reason: Text
    granted_by: Text
    granted: Date | None = None
    expires: Date
    reference: Text | None = None


class Variances(Record):
    """A file of variances."""

    format: Annotated[int, FormatReader()] = FORMAT
    project: Text | None = None
    variances: tuple[Variance, ...]
