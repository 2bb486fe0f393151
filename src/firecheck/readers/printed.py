"""A project's tree with the calculations that were read for it, before their networks are checked."""

from dataclasses import dataclass
from typing import NamedTuple

from firecheck.models.project.printed import PrintedCalculation
from firecheck.models.records.tree import InputTree


class PendingCalculation(NamedTuple):
    """One that still lacks its `network`, and the tree of that network if it has one apart from the project's."""

    printed: PrintedCalculation
    network: InputTree | None


@dataclass(frozen=True)
class PrintedTree(InputTree):
    """The tree of a project that has calculations."""

    calculations: tuple[PendingCalculation, ...] = ()
