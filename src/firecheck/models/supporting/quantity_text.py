"""A value that is written as a project's numbers are, though it is no measure of one kind."""

from typing import Any

from firecheck.models.records.fields import Reader, text_of
from firecheck.models.units import UnitSystem


class QuantityText(Reader):
    """It stays as text, with its unit."""

    def read(self, value: Any, units: UnitSystem | None) -> Any:
        return text_of(value)
