"""Tells what a table is of, and narrows down what each of its columns may hold by the look of its cells."""

from collections.abc import Sequence
from itertools import combinations
from statistics import median
from typing import Literal

from firecheck.models import limits
from firecheck.readers.calculations.allowances import is_most
from firecheck.readers.calculations.layout.table import ColumnHead, FoundTable
from firecheck.readers.calculations.proof.intervals import interval_of
from firecheck.readers.calculations.rows import ColumnReading, TableNumbers
from firecheck.readers.calculations.words import IGNORED, kind_of, mentions

Role = Literal["pipes", "results", "nodes"]
"""A table of pipes with their lengths; one of their flows and losses alone; or one of nodes."""
_SAME_FIGURE = 0.025
"""Two figures within this share are one. It allows for 10 m taken as 1 bar."""
_PAIRS = {"node": ("from", "to"), "elevation": ("elevation", "to_elevation"), "pressure": ("pressure", "to_pressure")}
MAY_REPEAT = ("notes", "fittings")
_OF_TWO_COLUMNS = (*_PAIRS, *MAY_REPEAT)
_OF_NODES = ("node", "elevation", "pressure", "k", "discharge", "required_flow", "required_pressure", "notes")
_IN_A_TABLE_OF_NODES = {"pipe": "node", "flow": "discharge", "material": "notes"}
Keys = dict[str, tuple[str, ...]]
"""What each column may still be, by its heading."""


def role_of(table: FoundTable) -> Role | None:
    """None for a table of something else, such as a list of materials."""
    if len(table.heads) > limits.CALCULATION_COLUMNS:
        return None
    keys = table.possible_keys()
    name_columns = sum(bool({"node", "from", "to"} & set(head.meaning.keys)) for head in table.heads)
    has_diameter = keys & {"size", "inside_diameter"}
    if keys & {"length", "total_length"} and has_diameter:
        return "pipes" if name_columns or keys & {"pipe", "friction", "gradient"} else None
    names_pipes = name_columns > 1 or ("pipe" in keys and not name_columns)
    if names_pipes and "flow" in keys and (name_columns > 1 or keys & {"friction", "gradient", "velocity"}):
        return "results"
    if any(mentions("flow_test", head.text) for head in table.heads) and len(table.rows) < 3:
        return None
    is_named = name_columns == 1 or (not name_columns and "pipe" in keys)
    return "nodes" if is_named and keys & {"elevation", "pressure", "k", "discharge"} else None


def possible_keys(numbers: TableNumbers, role: Role) -> Keys:
    keys: Keys = {}
    for head in numbers.table.heads:
        if not numbers.table.texts(head):
            continue
        options = head.meaning.keys
        if role == "nodes":
            if options == ("pipe",) and "node" in numbers.table.possible_keys():
                continue  # an outlet's own label, beside its node
            options = tuple(_IN_A_TABLE_OF_NODES.get(key, key) for key in options)
            options = tuple(dict.fromkeys(key for key in options if key in _OF_NODES))
        if options in (("pipe",), ("node",)):
            keys[head.text] = options
            continue
        is_numeric = numbers.is_numeric(head.text)
        if len(options) > 1:
            of_its_sort = [key for key in options if key == IGNORED or (kind_of(key) != "text") == is_numeric]
            options = tuple(of_its_sort) or options
        is_of_words = not is_numeric and head.meaning.keys != (IGNORED,)
        if is_of_words and (not options or (role == "nodes" and options != ("k",))):
            options = options if _could_be_figures(options, numbers, head) else ("notes",)
        if options and options != (IGNORED,):
            keys[head.text] = _by_magnitude(options, numbers.values(head.text))
    for heading in copies_among(keys, numbers):
        del keys[heading]
    flows = [heading for heading, options in keys.items() if "flow" in options]
    if len(flows) == 1 and keys[flows[0]][0] == "flow":
        keys[flows[0]] = ("flow",)
    if role != "nodes":
        for key in _PAIRS:
            _pair_off(key, keys, numbers.table.heads)
    settled_keys = {options[0] for options in keys.values() if len(options) == 1}
    for heading, options in keys.items():
        keys[heading] = tuple(key for key in options if key not in settled_keys or key in _OF_TWO_COLUMNS) or options
    return keys


def copies_among(keys: Keys, numbers: TableNumbers) -> list[str]:
    """The columns that only give an earlier one's figures in another unit."""
    with_units = [head for head in numbers.table.heads if head.text in keys and head.meaning.unit]
    copies = []
    for earlier, later in combinations(with_units, 2):
        key = keys[earlier.text][0]
        if key != keys[later.text][0] or key in (IGNORED, "size") or earlier.meaning.unit == later.meaning.unit:
            continue
        columns = [numbers.rows({head.text: ColumnReading(key, head.meaning.unit)}) for head in (earlier, later)]
        pairs = [
            (one.figures[key], other.figures[key])
            for one, other in zip(*columns, strict=True)
            if one.value(key) and other.value(key)
        ]
        same = sum(interval_of(one).widened(_SAME_FIGURE).meets(interval_of(other)) for one, other in pairs)
        if is_most(same, len(pairs)) and later.text not in copies:
            copies.append(later.text)
    return copies


def _could_be_figures(options: Sequence[str], numbers: TableNumbers, head: ColumnHead) -> bool:
    return bool(options and numbers.values(head.text))


def _by_magnitude(options: tuple[str, ...], values: Sequence[float]) -> tuple[str, ...]:
    """C is in the tens or hundreds, and a roughness or a friction factor is under 1."""
    if len(options) < 2 or not values:
        return options
    if "c" in options:
        return ("c",) if median(values) >= 10 else ("absolute_roughness",)
    if "friction_factor" in options:
        return ("friction_factor",) if 0 < median(values) < 0.2 else ("fittings_length",)
    return options


def _pair_off(key: str, keys: Keys, heads: Sequence[ColumnHead]) -> None:
    """Two columns for one thing, in one unit, are of the pipe's two ends."""
    alike = [head for head in heads if keys.get(head.text, ())[:1] == (key,)]
    firsts = [head for head in alike if head.meaning.end == 1]
    seconds = [head for head in alike if head.meaning.end == 2]
    if key == "pressure" and firsts and not seconds and sum("friction" in options for options in keys.values()) > 1:
        seconds = [head for head in heads if key in keys.get(head.text, ()) and head.meaning.end == 2]  # Pi and Pf
    if firsts and seconds:
        pair = [firsts[0], seconds[0]]
    else:
        pair = [head for head in alike if head.meaning[:2] == alike[0].meaning[:2]][:2]
        pair.sort(key=lambda head: head.meaning.end == 2)
    if len(pair) == 2:
        for head in alike:
            if key != "node":  # a third column of names may still say whose figures the row has
                del keys[head.text]
        for head, end_key in zip(pair, _PAIRS[key], strict=True):
            keys[head.text] = (end_key,)
