"""Reads a pack's lookup tables."""

from typing import Any, cast

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.tree import Entries
from firecheck.models.results.review import Citation
from firecheck.rules.compiler import FLAG, constant, quantity, require, unify
from firecheck.rules.pack import Expr, LookupTable, Type
from firecheck.rules.schema import TableSpec

OTHERWISE = "otherwise"


def build_table(spec: TableSpec, citation: Citation) -> LookupTable:
    levels: list[list[tuple[Expr, Place]]] = []
    cells: list[tuple[Expr, Place]] = []
    depths: set[int] = set()

    def fault(code: str, place: Place) -> InputError:
        return InputError([Invalid(code).at(place, f"tables[{spec.id}]")])

    def read(entries: Entries, depth: int) -> dict[Any, Any]:
        if depth == len(levels):
            levels.append([])
        if not entries:
            raise fault("empty", entries.place)
        rows: dict[Any, Any] = {}
        for written, value in entries.items():
            place = entries.place.at(entries.lines[written])
            key = None if written == OTHERWISE else _literal(written, place, spec)
            if key:
                levels[depth].append((key, place))
            if (key and key.ref) in rows:
                raise fault("row-repeats", place)
            if isinstance(value, Entries):
                rows[key and key.ref] = read(value, depth + 1)
            elif isinstance(value, str):
                cells.append((_literal(value, place, spec), place))
                depths.add(depth + 1)
                rows[key and key.ref] = cells[-1][0].ref
            else:
                raise fault("expected-value", place)
        return rows

    rows = read(spec.rows, 0)
    if not all(levels):
        raise fault("empty", spec.place("rows"))
    keys, type = tuple(_common_type(level, spec) for level in levels), _common_type(cells, spec)
    if spec.match == "interpolate" and not (keys[-1].is_number and type.is_number and depths == {len(keys)}):
        raise fault("cannot-interpolate", spec.place("match"))
    return LookupTable(spec.id, citation, keys, type, rows, cast(Any, spec.match), spec.tolerance, spec.rows)


def _literal(text: str, place: Place, spec: TableSpec) -> Expr:
    if text in ("true", "false"):
        return constant(text == "true", FLAG, "", text)
    if not (text.lstrip("-.")[:1].isdigit() or (text.startswith("DN") and text[2:].isdigit())):
        return constant(text, Type("text"), "", text)
    try:
        return constant(*quantity(text), "", text)
    except Invalid as fault:
        raise InputError([fault.at(place, f"tables[{spec.id}]")]) from None


def _common_type(literals: list[tuple[Expr, Place]], spec: TableSpec) -> Type:
    lead = next((expr for expr, _ in literals if expr.ref), literals[0][0])
    for expr, place in literals:
        try:
            require(expr, lead.type, lead.text)
        except Invalid as fault:
            raise InputError([fault.at(place, f"tables[{spec.id}]")]) from None
    return unify([expr for expr, _ in literals])[1]
