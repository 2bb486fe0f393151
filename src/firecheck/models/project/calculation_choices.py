"""The `calculations` section: which files hold a calculation's tables, and what those leave open.

The section is used up as the project is read.
"""

import re
from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import Field

from firecheck.models import catalogue
from firecheck.models.problems import Invalid
from firecheck.models.records.fields import Measure, Reader, Text, one_of, text_of
from firecheck.models.records.record import Record
from firecheck.models.units import UnitSystem

_PAGE_RANGE = re.compile(r"(\d{1,5})(?:\s*(?:-|–|to|al?)\s*(\d{1,5}))?")


class PagesReader(Reader):
    """`3`, `3-12` or `1, 3-5`."""

    def read(self, value: Any, units: UnitSystem | None) -> tuple[int, ...]:
        parts = map(text_of, value) if isinstance(value, list) else re.split("[,;]", text_of(value)[:1000])
        pages: set[int] = set()
        for part in parts:
            found = _PAGE_RANGE.fullmatch(part.strip())
            if not found or not 0 < int(found[1]) <= int(found[2] or found[1]):
                raise Invalid("calculation-not-pages", value=part)
            pages.update(range(int(found[1]), int(found[2] or found[1]) + 1))
        return tuple(sorted(pages))


class CalculationChoices(Record):
    """One document, and the user's answers on it."""

    file: Text
    pages: Annotated[tuple[int, ...], PagesReader()] | None = None
    columns: Mapping[Text, Text | None] = Field(default_factory=dict)
    feed: Text | None = None
    material: Annotated[str, one_of(*catalogue.MATERIALS)] | None = None
    c: Annotated[float, Measure("number", least=10, most=200)] | None = None
    fittings_allowance: Annotated[float, Measure("share", most=5)] | None = None
    outlets: Annotated[str, one_of("sprinklers", "hoses")] | None = None
    k: Annotated[float, Measure("k", positive=True)] | None = None
    tags: Mapping[Text, Text] = Field(default_factory=dict)


class CalculationsSection(Record):
    """The section, apart from the rest of the project."""

    calculations: tuple[CalculationChoices, ...]
