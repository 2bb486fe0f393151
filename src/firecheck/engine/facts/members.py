"""The lists that belong to each row of a scope, and the rows that a dot leads to."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from firecheck.engine.arrays import Indices
from firecheck.engine.case import Case, need
from firecheck.engine.facts.base import Members, any_may_belong, listed
from firecheck.engine.hydraulics import piping
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.building import WHOLE
from firecheck.models.project.project import POINTERS, SINGLE
from firecheck.models.results.solution import Need


def step_rows(prepared: PreparedProject, scope: str, step: str) -> Indices:
    """For each row, the row that its key names in another list, or −1."""
    rows = prepared.rows(POINTERS[scope, step])
    found = [rows.get(getattr(record, step) or "", -1) for record in prepared.records(scope) or ()]
    return np.array(found if prepared.records(scope) is not None else [-1], np.intp)


def step_needs(prepared: PreparedProject, scope: str, step: str, row: int) -> list[Need]:
    records = prepared.records(scope)
    needs = [prepared.absent(name) for name in (scope, POINTERS[scope, step]) if prepared.records(name) is None]
    if records and getattr(records[row], step) is None:
        needs.append(need(scope, records[row], step))
    return needs


def find_members(prepared: PreparedProject, scope: str, name: str, case: Case | None) -> Members:
    owners, size = prepared.size(scope), prepared.size(name)

    def unsure(needs: Iterable[Need]) -> Members:
        return any_may_belong(owners, size, needs)

    if case and scope == "scenarios" and name != "supplies" and not case.is_placeholder:
        return listed([[prepared.rows(name)[outlet.node] for outlet in getattr(case, name)]])
    if absent := [prepared.absent(each) for each in (scope, name) if prepared.is_absent(each)]:
        return unsure(absent)
    if scope in SINGLE:
        everything = listed([range(size)])
        if name != "floors":
            return everything
        certain = np.array([floor.id != WHOLE for floor in prepared.floors.all], bool)
        return replace(everything, certain=certain, needs=lambda row: prepared.floor_needs)
    if case and scope == "scenarios":
        if case.solved is None:
            return unsure(case.blocked_by)
        return listed([[i for i, link in enumerate(prepared.network.supplies) if link in case.solved.supplies]])
    if scope == "floors":
        return _on_floors(prepared, name)
    if name in ("hangers", "braces"):
        return _supports(prepared, name)
    if step := next((key for (source, key), target in POINTERS.items() if (source, target) == (name, scope)), None):
        return _named_by(prepared, scope, name, step)
    return unsure(prepared.supply_needs) if prepared.supply_needs else _connected(prepared, scope, name)


def _matched(
    owners: Sequence[Hashable], members: Sequence[Hashable], needs: Callable[[int, int], Iterable[Need]]
) -> Members:
    """Rows belong together where their keys are equal, and may where either key is None."""
    by_key: dict[Hashable, list[int]] = defaultdict(list)
    for row, key in enumerate(members):
        by_key[key].append(row)
    found = listed([range(len(members)) if key is None else by_key[key] + by_key[None] for key in owners])
    known_owner, known_member = (np.array([key is not None for key in keys], bool) for keys in (owners, members))
    certain = known_owner[found.owner] & known_member[found.member]
    return Members(
        found.owner, found.member, certain, lambda pair: needs(int(found.owner[pair]), int(found.member[pair]))
    )


def _named_by(prepared: PreparedProject, scope: str, name: str, step: str) -> Members:
    # A sprinkler that names no room is in none; one that names no zone may be in any.
    keys = [getattr(record, step) or ("" if step == "room" else None) for record in prepared.records(name) or ()]
    if len(prepared.rows(scope)) == 1 and scope == "facades":
        keys = [*prepared.rows(scope)] * len(keys)
    return _matched([*prepared.rows(scope)], keys, lambda _, member: step_needs(prepared, name, step, member))


def _on_floors(prepared: PreparedProject, name: str) -> Members:
    records: Sequence[Any] = prepared.records(name) or ()

    def needs(owner: int, member: int) -> Iterable[Need]:
        return (
            prepared.floor_needs if prepared.floors.all[owner].id == WHOLE else [need(name, records[member], "floor")]
        )

    return _matched(
        [floor.floor for floor in prepared.floors.all], [prepared.floors.of(record) for record in records], needs
    )


def _supports(prepared: PreparedProject, name: str) -> Members:
    pipes = prepared.project.pipes or ()
    owners = [pipe.size and (pipe.material, pipe.size) for pipe in pipes]
    members = [(support.material, support.size) for support in prepared.records(name) or ()]
    return _matched(owners, members, lambda owner, _: [need("pipes", pipes[owner], "size")])


def _connected(prepared: PreparedProject, scope: str, name: str) -> Members:
    network = prepared.network
    if (scope, name) == ("pumps", "supplies"):
        suction = [piping.suction_links(network, pump) for pump in network.pumps]
        return listed([[i for i, link in enumerate(network.supplies) if link in links] for links in suction])
    if scope == "pumps":
        beside = [piping.beside(network, pump, network.pumps) for pump in network.pumps]
        return listed([[i for i, link in enumerate(network.pumps) if link in links] for links in beside])
    first = len(network.pipes) if scope == "valves" else 0
    fed: list[list[int]] = [[] for _ in range(prepared.size(scope))]
    for row, node in enumerate(prepared.nodes_of(name)):
        for link in piping.feeding_links(network, node):
            if 0 <= link - first < len(fed):
                fed[link - first].append(row)
    return listed(fed)
