"""What was understood of a document that holds a calculation."""

from dataclasses import dataclass
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import Problem
from firecheck.models.units import UnitSystem


class ImportedColumn(NamedTuple):
    """A column, and what it was taken to hold."""

    heading: str
    key: str | None
    """None if it is not read."""
    unit: str
    is_guessed: bool
    """Whether its heading alone leaves its key or its unit open."""
    options: tuple[str, ...]
    """The answers that fit, if only the user can choose among them."""
    is_unknown: bool
    """Whether it holds numbers under a heading that is not understood."""

    @property
    def answer(self) -> str:
        """As `columns` would say it."""
        return f"{self.key or 'none'} {self.unit}".strip()


class ImportedTable(NamedTuple):
    """A table, with its later pages."""

    place: Place
    holds: str
    """`pipes`, `results` or `nodes`; or `unknown`."""
    rows: int
    columns: tuple[ImportedColumn, ...]


class ImportedWorksheet(NamedTuple):
    """One calculation of the document."""

    place: Place
    pipes: int
    outlets: int
    feed: str | None
    checks: int
    failed_checks: int


@dataclass(frozen=True)
class ImportedCalculation:
    """A document as it was understood, with what must be asked."""

    file: str
    units: UnitSystem
    tables: tuple[ImportedTable, ...]
    worksheets: tuple[ImportedWorksheet, ...]
    """There are none while a question keeps the network from being rebuilt."""
    questions: tuple[Problem, ...]
    """The `key` of each is the one that answers it."""
    notes: tuple[Problem, ...]
    pages: str | None = None
    """Those that have text, if others have none."""
