"""The figures of allowances.yaml."""

from functools import cache
from typing import Any

from firecheck.models.shipped import shipped_yaml


@cache
def _allowances() -> Any:
    return shipped_yaml("readers/calculations/allowances.yaml")


def allowance(name: str) -> Any:
    return _allowances()[name]


def is_most(count: int, among: int) -> bool:
    """Whether so many rows are enough to show something that the sheet does not state."""
    return among > 0 and count >= allowance("most_rows") * among
