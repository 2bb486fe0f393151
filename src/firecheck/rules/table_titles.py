"""What the tables of the shipped packs hold, in words."""

from functools import cache
from typing import Any

from firecheck.models.phrase import Phrase
from firecheck.models.shipped import shipped_text
from firecheck.rules.loader import shipped_ids
from firecheck.rules.pack import LookupTable


@cache
def _titles() -> Any:
    return shipped_text("rules/table_titles.yaml")


def table_title(table: LookupTable) -> Phrase:
    """A table of a user's pack goes by its id."""
    if table.citation.pack in shipped_ids() and table.id in _titles():
        return Phrase(*_titles()[table.id])
    return Phrase(table.id, table.id)
