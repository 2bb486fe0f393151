"""Tables of figures, each column in its unit and with the decimals that suit it."""

from collections.abc import Iterable, Sequence

from firecheck.reports.document import Span, Table, TableColumn
from firecheck.reports.wording.wording import Wording, money

Cell = str | Span | float | None


def cell(say: Wording, value: Cell, kind: str) -> Span:
    if isinstance(value, Span):
        return value
    if isinstance(value, str):
        return Span(value)
    number = None if value is None else value / say.units.factor(kind)
    return Span(say.fixed(value, kind), number=number)


def table_of(
    say: Wording, columns: Sequence[tuple[str, str]], rows: Iterable[Sequence[Cell]], *, small: bool = False
) -> Table:
    """Columns are a heading and a kind, which is empty for names. One that has no figure at all is left out."""
    rows = list(rows)
    kept_columns: list[TableColumn] = []
    kinds_by_index: dict[int, str] = {}
    for index, (heading, kind) in enumerate(columns):
        if any(row[index] not in (None, "") for row in rows):
            kept_columns.append(TableColumn(heading, unit=say.unit(kind) if kind else "", numeric=bool(kind)))
            kinds_by_index[index] = kind

    def kept_cells(row: Sequence[Cell]) -> list[Span]:
        return [cell(say, row[index], kind) for index, kind in kinds_by_index.items()]

    return Table(kept_columns, map(kept_cells, rows), small=small)


def money_cell(amount: float | None) -> Span | None:
    return None if amount is None else Span(money(amount), number=amount)
