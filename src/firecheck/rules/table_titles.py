"""What the tables of the shipped packs hold, in words."""

from functools import cache
from typing import Any

from firecheck.models.phrase import Phrase
from firecheck.models.shipped import shipped_text
from firecheck.rules.loader import is_shipped


@cache
def _titles() -> Any:
    return shipped_text("rules/table_titles.yaml")


def table_title(pack: str, name: str) -> Phrase:
    """A table of a user's pack goes by its id."""
    if is_shipped(pack) and name in _titles():
        return Phrase(*_titles()[name])
    return Phrase(name.replace("_", " "), name.replace("_", " "))
