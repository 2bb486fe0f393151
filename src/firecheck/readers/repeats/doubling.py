"""Rows that were typed for a floor which is also a copy. They may be meant with its copies or in place of them."""

from collections import defaultdict
from dataclasses import replace

from firecheck.models.problems import Invalid, Problem
from firecheck.models.project.project import ID_KEYS
from firecheck.models.project.repeats import COPY_SUFFIX
from firecheck.models.records.tree import Entries, InputTree
from firecheck.readers.repeats.typical import ON_A_FLOOR, OUTLETS, floors_by_node
from firecheck.readers.tree_rows import place_of, rows_in, text_in, value_in

COUNTED = "extinguishers"
"""Fewer of these never ease a verdict. Fewer walls or rooms may, and so may more doors, stairs, voids or outlets."""


def _floor_of(extinguisher: Entries) -> int | None:
    floor: int | None = value_in(extinguisher, COUNTED, "floor")
    return floor


def _is_on_no_floor(extinguisher: Entries) -> bool:
    """One that names the copy of another repeat will take its floor."""
    return _floor_of(extinguisher) is None and not COPY_SUFFIX.search(text_in(extinguisher, "id"))


def extinguishers_to_add(root: Entries, copies: list[Entries]) -> tuple[list[Entries], list[Problem]]:
    """The copies that no typed row takes the place of, and a doubt if only some floors have typed rows."""
    copies_by_id = {text_in(copy, "id"): copy for copy in copies}
    copied_floors = {_floor_of(copy) for copy in copies}
    named_ids, replacements = set(), []
    for row in rows_in(root, COUNTED):
        if text_in(row, "id") in copies_by_id:
            named_ids.add(text_in(row, "id"))
        elif _floor_of(row) in copied_floors or _is_on_no_floor(row):
            replacements.append(row)
    replaced_floors = {_floor_of(row) for row in replacements}
    kept = [copy for copy in copies if _floor_of(copy) not in replaced_floors or text_in(copy, "id") in named_ids]
    confirmed_floors = {_floor_of(copies_by_id[name]) for name in named_ids}
    unconfirmed = [copy for copy in kept if _floor_of(copy) not in confirmed_floors]
    if not replacements or not unconfirmed:
        return kept, []
    name = text_in(replacements[0], "id")
    floors = ", ".join(dict.fromkeys(text_in(copy, "floor") for copy in unconfirmed))
    code = "repeat-doubt-no-floor" if _floor_of(replacements[0]) is None else "repeat-doubt-some-floors"
    doubt = Invalid(code, floors=floors, copy=text_in(unconfirmed[0], "id"))
    return kept, [doubt.at(place_of(replacements[0], "id"), f"{COUNTED}[{name}]")]


def with_doubled_rows_doubted(tree: InputTree) -> InputTree:
    """Once the copies are made and the drawings read. One doubt for each list, at its first such row."""
    doubts = []
    for section in (*ON_A_FLOOR, *OUTLETS):
        id_key = ID_KEYS[section]
        for floor, rows in _rows_by_floor(tree.root, section).items():
            suffix = f"@{floor}"
            copies = [row for row in rows if text_in(row, id_key).endswith(suffix)]
            others = [row for row in rows if not text_in(row, id_key).endswith(suffix)]
            if section == COUNTED:
                others = [row for row in others if row.place.is_drawn]
            if copies and others:
                name = text_in(others[0], id_key)
                doubt = Invalid("repeat-doubt-doubled", floor=floor, copy=copies[0][id_key], added=name + suffix)
                doubts.append(doubt.at(place_of(others[0], id_key), f"{section}[{name}]"))
                break
    return replace(tree, warnings=(*tree.warnings, *doubts))


def _rows_by_floor(root: Entries, section: str) -> dict[int, list[Entries]]:
    node_floors = floors_by_node(root) if section in OUTLETS else {}
    rows = defaultdict(list)
    for row in rows_in(root, section):
        floor = node_floors.get(text_in(row, "node")) if section in OUTLETS else value_in(row, section, "floor")
        if floor is not None:
            rows[floor].append(row)
    return rows
