"""Tables of figures, each column in its unit and with the decimals that suit it."""

from collections.abc import Iterable, Sequence

from firecheck.reports.document import Span, Table, TableColumn
from firecheck.reports.wording.wording import Wording, money

Cell = str | Span | float | None


def cell(say: Wording, value: Cell, kind: str) -> Span:
    if isinstance(value, Span | str):
        return Span(value) if isinstance(value, str) else value
    return Span(say.fixed(value, kind), number=None if value is None else value / say.units.factor(kind))


def table_of(
    say: Wording, columns: Sequence[tuple[str, str]], rows: Iterable[Sequence[Cell]], *, small: bool = False
) -> Table:
    """Columns are a heading and a kind, which is empty for names. One that has no figure at all is left out."""
    rows = list(rows)
    kept = [i for i in range(len(columns)) if any(row[i] not in (None, "") for row in rows)]
    return Table(
        [TableColumn(heading, kind and say.unit(kind), bool(kind)) for heading, kind in (columns[i] for i in kept)],
        ([cell(say, row[i], columns[i][1]) for i in kept] for row in rows),
        small=small,
    )


def money_cell(amount: float | None) -> Span | None:
    return None if amount is None else Span(money(amount), number=amount)
