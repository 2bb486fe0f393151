"""What an undecided finding asks for now, or would ask for once its first questions were answered."""

from collections.abc import Mapping
from typing import NamedTuple

from firecheck.models.results.solution import Need

Answer = bool | str


class Foreseen(NamedTuple):
    """A key that a finding may need."""

    need: Need
    only_if: Mapping[Need, frozenset[Answer]]
    """Other unknown keys, each with the answers after which this one is still needed. The rest spare it."""
    is_ahead: bool = False
    """Whether it is not yet among the finding's needs."""


def key_of(need: Need) -> Need:
    """The same key, of no element in particular."""
    return need._replace(element=None, place=None)
