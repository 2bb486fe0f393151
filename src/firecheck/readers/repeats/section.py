"""Reads the `repeats` section of a project, and adds the copies to its lists."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.models import limits
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import ID_KEYS
from firecheck.models.project.repeats import COPY_SUFFIX, Repeat, Repeats
from firecheck.models.records.as_written import number_in
from firecheck.models.records.record import validate
from firecheck.models.records.tree import Entries, InputTree
from firecheck.models.units import UnitSystem
from firecheck.readers.repeats.doubling import COUNTED, extinguishers_to_add
from firecheck.readers.repeats.joins import Joins
from firecheck.readers.repeats.typical import (
    ON_A_FLOOR,
    CopyPosition,
    TypicalPart,
    copied_floors,
    typical_floor,
    typical_line,
)
from firecheck.readers.spelling.normalise import stated_units
from firecheck.readers.tree_rows import place_of, rows_in, set_rows, take_value, text_in, value_in

_OF_ONE_NODE = ("tag", "map_x", "map_y")
"""These name or place the typed node alone."""
_POINTED_AT = {"zone": "zones", "room": "rooms"}
_DIGITS = 12
_TO_STAND_ALONE = {"pipes": ("from", "to"), "valves": ("from", "to")} | dict.fromkeys(ON_A_FLOOR, ("floor",))
_FLOOR_BEFORE_LINE = re.compile(r"(@-?\d+)((?:#\d+)+)$")


def with_repeats(tree: InputTree) -> InputTree:
    """The project with the copies in place of that section. Lines come first, so a floor may hold them.

    Raises InputError.
    """
    root = tree.root
    units = stated_units(root)
    section = Entries(root.place)
    take_value(section, root, "repeats")
    listed, faults = validate(Repeats, InputTree(section), units)
    if listed is None or tree.problems:
        raise InputError([*faults, *tree.problems])
    copies_made: set[tuple[str, str]] = set()
    warnings = list(tree.warnings)
    for number, repeat in sorted(enumerate(listed.repeats), key=lambda numbered: not numbered[1].nodes):
        try:
            _refuse_shared_floors(repeat, listed.repeats[:number])
            part = typical_line(root, repeat) if repeat.nodes else typical_floor(root, repeat)
            _refuse_too_many(root, part)
            copies_by_section = _copies_of(root, part, units)
            if COUNTED in copies_by_section:
                copies_by_section[COUNTED], doubts = extinguishers_to_add(root, copies_by_section[COUNTED])
                warnings += doubts
            for name, copies in copies_by_section.items():
                _add_copies(root, name, copies, copies_made)
        except Invalid as fault:
            key = fault.details.get("key")
            path: list[str | int] = ["repeats", number, key] if isinstance(key, str) else ["repeats", number]
            raise InputError([tree.problem(path, fault)]) from None
    if problems := list(_rows_for_no_copy(root, copies_made)):
        raise InputError(problems)
    del root["repeats"]
    return replace(tree, warnings=tuple(warnings))


def _refuse_shared_floors(repeat: Repeat, earlier: Sequence[Repeat]) -> None:
    floors = set(copied_floors(repeat))
    for other in earlier:
        other_floors = set(copied_floors(other))
        shared = (floors & {other.floor, *other_floors}) | (other_floors & {repeat.floor})
        if shared:
            raise Invalid("repeat-same-floor", floor=min(shared))


def _rows_for_no_copy(root: Entries, copies_made: set[tuple[str, str]]) -> Iterator[Problem]:
    """Those that are named like a copy of a typed row, match none, and cannot stand alone."""
    for section, needed_keys in _TO_STAND_ALONE.items():
        ids = {text_in(row, "id") for row in rows_in(root, section)}
        for row in rows_in(root, section):
            name = text_in(row, "id")
            if (section, name) in copies_made or all(row.get(key) is not None for key in needed_keys):
                continue
            typed = COPY_SUFFIX.sub("", name)
            if typed != name and typed in ids:
                reordered = _FLOOR_BEFORE_LINE.sub(r"\2\1", name)
                suggestion = reordered if (section, reordered) in copies_made else None
                fault = Invalid("repeat-no-such-copy", id=name, typed=typed, suggestion=suggestion)
                yield fault.at(place_of(row, "id"), section)


def _refuse_too_many(root: Entries, part: TypicalPart) -> None:
    """Before any copy is made, since a few lines can ask for more than any file could hold."""
    rows = dict(part.rows)
    for section in ("pipes", "valves"):
        rows[section] = [row for row in rows_in(root, section) if _touches(row, part)]
    values = 0
    for section, typed_rows in rows.items():
        present = rows_in(root, section)
        if len(present) + len(typed_rows) * len(part.copies) > limits.ROWS:
            raise Invalid("too-many-rows", limit=limits.ROWS)
        values += sum(map(len, present)) + sum(map(len, typed_rows)) * len(part.copies)
    if values > limits.CELLS:
        raise Invalid("too-many-cells", limit=limits.CELLS)


def _touches(link: Entries, part: TypicalPart) -> bool:
    return text_in(link, "from") in part.nodes or text_in(link, "to") in part.nodes


def _copies_of(root: Entries, part: TypicalPart, units: UnitSystem | None) -> dict[str, list[Entries]]:
    """By section."""
    copies = defaultdict(list)
    for link in Joins(root, part).link_copies():
        copy = _renamed(link.row, link.section, link.suffix)
        copy["from"], copy["to"] = link.ends
        copies[link.section].append(copy)
    for position in part.copies:
        for section, copy in _rows_at(position, part, units):
            copies[section].append(copy)
    return copies


def _rows_at(position: CopyPosition, part: TypicalPart, units: UnitSystem | None) -> Iterator[tuple[str, Entries]]:
    copied_ids = {key: {text_in(row, "id") for row in part.rows.get(name, ())} for key, name in _POINTED_AT.items()}
    for section, rows in part.rows.items():
        for row in rows:
            copy = _renamed(row, section, position.suffix)
            if position.floor is not None and row.get("floor") is not None:
                copy["floor"] = str(position.floor)
            if section == "nodes":
                _move(copy, position, units)
            for key, ids in copied_ids.items():
                if text_in(row, key) and row[key] in ids:
                    copy[key] = row[key] + position.suffix
            yield section, copy


def _renamed(row: Entries, section: str, suffix: str) -> Entries:
    copy = Entries(row.place)
    copy.update(row)
    copy.lines = dict(row.lines)
    if name := text_in(row, ID_KEYS[section]):
        copy[ID_KEYS[section]] = name + suffix
    return copy


def _move(node: Entries, position: CopyPosition, units: UnitSystem | None) -> None:
    for key in _OF_ONE_NODE:
        node.pop(key, None)
    for key, shift in position.shifts.items():
        typed = value_in(node, "nodes", key, units)
        if shift and typed is not None:
            number = number_in(units or UnitSystem("metric"), round(typed + shift, 10), "length", _DIGITS)
            node[key] = str(number) if units else f"{number} m"


def _add_copies(root: Entries, section: str, copies: list[Entries], copies_made: set[tuple[str, str]]) -> None:
    """A typed row with the id of a copy changes that copy alone."""
    id_key = ID_KEYS[section]
    unmatched = {text_in(copy, id_key): copy for copy in copies if text_in(copy, id_key)}
    for name in unmatched:
        if (section, name) in copies_made:
            raise Invalid("repeat-copied-twice", id=name)
    copies_made.update((section, name) for name in unmatched)
    kept = []
    for row in root[section]:
        copy = unmatched.pop(text_in(row, id_key), None) if isinstance(row, Entries) else None
        if copy is None:
            kept.append(row)
        elif section == "nodes" or _has_other_ends(row, copy):
            raise Invalid("repeat-id-taken", id=row[id_key], place=place_of(row, id_key))
        else:
            _amend(copy, row)
    set_rows(root, section, [*kept, *copies])


def _has_other_ends(row: Entries, copy: Entries) -> bool:
    return any(row.get(key) not in (None, copy.get(key)) for key in ("from", "to"))


def _amend(copy: Entries, row: Entries) -> None:
    """A bore that was typed for one size does not hold for another."""
    if row.get("size") not in (None, copy.get("size")):
        copy.pop("inside_diameter", None)
    for key, value in row.items():
        if value is not None:
            take_value(copy, row, key)
