"""Reads a pack's lookup tables."""

from typing import Any, NamedTuple, cast

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.tree import Entries
from firecheck.models.results.review import Citation
from firecheck.rules.compiler import FLAG, constant, quantity, require, unify
from firecheck.rules.pack import Expr, LookupTable, Type
from firecheck.rules.schema import TableSpec

OTHERWISE = "otherwise"


class _Literal(NamedTuple):
    """A key or a cell of a table, and where it is written."""

    expr: Expr
    place: Place


def build_table(spec: TableSpec, citation: Citation) -> LookupTable:
    """Raises InputError."""
    reader = _TableReader(spec.id)
    rows = reader.read_rows(spec.rows, 0)
    if not all(reader.keys_by_level):
        raise reader.error(Invalid("empty"), spec.place("rows"))
    key_types = tuple(reader.common_type(keys) for keys in reader.keys_by_level)
    cell_type = reader.common_type(reader.cells)
    if spec.match == "interpolate":
        every_cell_has_every_key = reader.cell_depths == {len(key_types)}
        if not (key_types[-1].is_number and cell_type.is_number and every_cell_has_every_key):
            raise reader.error(Invalid("cannot-interpolate"), spec.place("match"))
    return LookupTable(
        id=spec.id,
        citation=citation,
        keys=key_types,
        type=cell_type,
        rows=rows,
        match=cast(Any, spec.match),
        tolerance=spec.tolerance,
        written=spec.rows,
    )


class _TableReader:
    """Reads a table's nested rows, and keeps every key and cell so that their types can be compared."""

    def __init__(self, table_id: str) -> None:
        self.table_id = table_id
        self.keys_by_level: list[list[_Literal]] = []
        self.cells: list[_Literal] = []
        self.cell_depths: set[int] = set()

    def error(self, fault: Invalid, place: Place) -> InputError:
        return InputError([fault.at(place, f"tables[{self.table_id}]")])

    def read_rows(self, entries: Entries, level: int) -> dict[Any, Any]:
        if level == len(self.keys_by_level):
            self.keys_by_level.append([])
        if not entries:
            raise self.error(Invalid("empty"), entries.place)
        rows: dict[Any, Any] = {}
        for written_key, value in entries.items():
            place = entries.place.at(entries.lines[written_key])
            key = None
            if written_key != OTHERWISE:
                literal = self._literal(written_key, place)
                self.keys_by_level[level].append(literal)
                key = literal.expr.ref
            if key in rows:
                raise self.error(Invalid("row-repeats"), place)
            if isinstance(value, Entries):
                rows[key] = self.read_rows(value, level + 1)
            elif isinstance(value, str):
                cell = self._literal(value, place)
                self.cells.append(cell)
                self.cell_depths.add(level + 1)
                rows[key] = cell.expr.ref
            else:
                raise self.error(Invalid("expected-value"), place)
        return rows

    def common_type(self, literals: list[_Literal]) -> Type:
        exprs = [literal.expr for literal in literals]
        lead = next((expr for expr in exprs if expr.ref), exprs[0])  # a bare 0 tells no unit
        for expr, place in literals:
            try:
                require(expr, lead.type, lead.text)
            except Invalid as fault:
                raise self.error(fault, place) from None
        _, type = unify(exprs)
        return type

    def _literal(self, text: str, place: Place) -> _Literal:
        try:
            return _Literal(_constant_of(text), place)
        except Invalid as fault:
            raise self.error(fault, place) from None


def _constant_of(text: str) -> Expr:
    if text in ("true", "false"):
        return constant(text == "true", FLAG, "", text)
    is_number = text.lstrip("-.")[:1].isdigit()
    is_metric_size = text.startswith("DN") and text.removeprefix("DN").isdigit()
    if is_number or is_metric_size:
        return constant(*quantity(text), "", text)
    return constant(text, Type("text"), "", text)
