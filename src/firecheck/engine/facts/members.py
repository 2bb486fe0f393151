"""The lists that belong to each row of a scope, and the rows that a dot leads to."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case, need
from firecheck.engine.facts.base import Members, any_may_belong, listed
from firecheck.engine.hydraulics import piping
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.building import BUILDING_ID
from firecheck.models.project.project import POINTERS, SINGLE_SECTIONS
from firecheck.models.results.solution import Need


def step_rows(prepared: PreparedProject, scope: str, step: str) -> Indices:
    """For each row, the row that its key names in another list, or −1."""
    records = prepared.records(scope)
    if records is None:
        return np.array([-1], np.intp)
    target_rows = prepared.rows(POINTERS[scope, step])
    return np.array([target_rows.get(getattr(record, step) or "", -1) for record in records], np.intp)


def step_needs(prepared: PreparedProject, scope: str, step: str, row: int) -> list[Need]:
    """What would tell which row of another list this row names."""
    records = prepared.records(scope)
    needs = [prepared.absent(name) for name in (scope, POINTERS[scope, step]) if prepared.records(name) is None]
    if records and getattr(records[row], step) is None:
        needs.append(need(scope, records[row], step))
    return needs


def find_members(prepared: PreparedProject, scope: str, name: str, case: Case | None) -> Members:
    """For each row of `scope`, the elements of the list `name` that belong to it."""

    def unsure(needs: Iterable[Need]) -> Members:
        return any_may_belong(prepared.size(scope), prepared.size(name), needs)

    if case and scope == "scenarios" and name != "supplies" and not case.is_placeholder:
        return listed([[prepared.rows(name)[outlet.node] for outlet in getattr(case, name)]])
    absent = [prepared.absent(section) for section in (scope, name) if prepared.is_absent(section)]
    if absent:
        return unsure(absent)
    if scope in SINGLE_SECTIONS:
        return _whole_list(prepared, name)
    if case and scope == "scenarios":
        if case.solved is None:
            return unsure(case.blocked_by)
        return listed([_rows_among(prepared.network.supplies, case.solved.supplies)])
    if scope == "floors":
        return _on_floors(prepared, name)
    if (scope, name) == ("rooms", "zones"):
        return _zones_of_rooms(prepared)
    if name in ("hangers", "braces"):
        return _supports(prepared, name)
    for (source, step), target in POINTERS.items():
        if source == name and target == scope:
            return _named_by(prepared, scope, name, step)
    if prepared.supply_needs:
        return unsure(prepared.supply_needs)
    if scope == "pumps":
        return _of_pumps(prepared, name)
    return _outlets_fed(prepared, scope, name)


def _rows_among(links: Iterable[int], wanted: Collection[int]) -> list[int]:
    return [row for row, link in enumerate(links) if link in wanted]


def _whole_list(prepared: PreparedProject, name: str) -> Members:
    everything = listed([range(prepared.size(name))])
    if name != "floors":
        return everything
    certain = np.array([floor.id != BUILDING_ID for floor in prepared.floors.all], bool)
    return replace(everything, certain=certain, needs=lambda row: prepared.floor_needs)


def _matched(
    owner_keys: Sequence[Hashable], member_keys: Sequence[Hashable], needs: Callable[[int, int], Iterable[Need]]
) -> Members:
    """Rows belong together where their keys are equal, and may where either key is None."""
    by_key: dict[Hashable, list[int]] = defaultdict(list)
    for row, key in enumerate(member_keys):
        by_key[key].append(row)
    pairs = listed([range(len(member_keys)) if key is None else by_key[key] + by_key[None] for key in owner_keys])
    owner_is_known = np.array([key is not None for key in owner_keys], bool)
    member_is_known = np.array([key is not None for key in member_keys], bool)
    return replace(
        pairs,
        certain=owner_is_known[pairs.owner] & member_is_known[pairs.member],
        needs=lambda pair: needs(int(pairs.owner[pair]), int(pairs.member[pair])),
    )


def _named_by(prepared: PreparedProject, scope: str, name: str, step: str) -> Members:
    # A sprinkler that names no room is in none; one that names no zone may be in any.
    unnamed = "" if step == "room" else None
    member_keys = [getattr(record, step) or unnamed for record in prepared.records(name) or ()]
    owner_ids = list(prepared.rows(scope))
    if scope == "facades" and len(owner_ids) == 1:
        member_keys = [owner_ids[0]] * len(member_keys)
    return _matched(owner_ids, member_keys, lambda _, member: step_needs(prepared, name, step, member))


def _on_floors(prepared: PreparedProject, name: str) -> Members:
    floors = prepared.floors
    records: Sequence[Any] = prepared.records(name) or ()

    def needs(owner: int, member: int) -> Iterable[Need]:
        if floors.all[owner].id == BUILDING_ID:
            return prepared.floor_needs
        return [need(name, records[member], "floor")]

    return _matched([floor.floor for floor in floors.all], [floors.of(record) for record in records], needs)


def _zones_of_rooms(prepared: PreparedProject) -> Members:
    rooms, zones = prepared.project.rooms, prepared.project.zones or ()
    return _matched(
        [prepared.floors.of(room) for room in rooms],
        [prepared.floors.of(zone) for zone in zones],
        lambda room, zone: [need("rooms", rooms[room], "floor"), need("zones", zones[zone], "floor")],
    )


def _supports(prepared: PreparedProject, name: str) -> Members:
    pipes = prepared.project.pipes or ()
    pipe_keys = [
        None if pipe.size is None or pipe.is_of_unknown_material else (pipe.material, pipe.size) for pipe in pipes
    ]
    support_keys = [(support.material, support.size) for support in prepared.records(name) or ()]

    def lacks(owner: int, _: int) -> list[Need]:
        return [need("pipes", pipes[owner], "size" if pipes[owner].size is None else "material")]

    return _matched(pipe_keys, support_keys, lacks)


def _of_pumps(prepared: PreparedProject, name: str) -> Members:
    """The supplies that each pump draws from, or the other pumps beside it."""
    network = prepared.network
    if name == "supplies":
        return listed([_rows_among(network.supplies, piping.suction_links(network, pump)) for pump in network.pumps])
    return listed([_rows_among(network.pumps, piping.beside(network, pump, network.pumps)) for pump in network.pumps])


def _outlets_fed(prepared: PreparedProject, scope: str, name: str) -> Members:
    """The outlets to which each pipe, or each valve, can carry water."""
    network = prepared.network
    first_link = len(network.pipes) if scope == "valves" else 0
    fed: list[list[int]] = [[] for _ in range(prepared.size(scope))]
    for row, node in enumerate(prepared.nodes_of(name)):
        for link in piping.feeding_links(network, node):
            if 0 <= link - first_link < len(fed):
                fed[link - first_link].append(row)
    return listed(fed)
