"""What is asked of the designer's scenarios, answered of the cases that stand in where a project has none."""

from collections.abc import Callable, Mapping, Sequence

from firecheck.engine.case import Case
from firecheck.engine.facts.base import FactColumn, RowBounds, by_row, lacking
from firecheck.engine.prepared import PreparedProject
from firecheck.models.results.solution import Need


def _untold(cases: Sequence[Case]) -> list[Need]:
    """What would tell the cases whose very outlets are unknown."""
    needs: list[Need] = []
    for case in cases:
        if case.is_placeholder:
            needs += case.blocked_by
    return needs


def _calculated(prepared: PreparedProject, cases: Sequence[Case]) -> FactColumn:
    """A zone that is searched counts, even while its search waits for an input."""
    if prepared.is_absent("zones"):
        return lacking([prepared.absent("zones")], 0, 1)
    searched = {case.searched.zone for case in cases if case.searched}
    needs = _untold([case for case in cases if not case.searched])
    return by_row([(zone in searched, zone in searched or bool(needs), needs) for zone in prepared.rows("zones")])


def _in_scenario(prepared: PreparedProject, cases: Sequence[Case]) -> FactColumn:
    if prepared.is_absent("pumps") or prepared.supply_needs:
        return lacking(prepared.supply_needs or [prepared.absent("pumps")], 0, 1)
    network = prepared.network
    flowing: list[int] = []
    for case in cases:
        flowing += [network.index[outlet.node] for outlet in (*case.sprinklers, *case.hoses)]
    upstream = network.graph.reach(flowing, network.closed_links(network.fire_pumps), heading=-1)
    needs = _untold(cases)
    bounds: list[RowBounds] = []
    for link in network.pumps:
        feeds = network.graph.end[link] in upstream
        bounds.append((feeds, feeds or bool(needs), needs))
    return by_row(bounds)


FACTS: Mapping[tuple[str, str], Callable[[PreparedProject, Sequence[Case]], FactColumn]] = {
    ("zones", "calculated"): _calculated,
    ("pumps", "in_scenario"): _in_scenario,
}
