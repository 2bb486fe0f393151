"""Facts about what each part of the network feeds. All need its nodes, pipes and supplies."""

import math
from collections import Counter
from collections.abc import Callable, Mapping

from firecheck.engine.case import need
from firecheck.engine.facts.base import Entry, FactColumn, by_row, computed, lacking
from firecheck.engine.facts.columns import column
from firecheck.engine.hydraulics import piping, standpipes
from firecheck.engine.prepared import PreparedProject
from firecheck.models.results.solution import Need
from firecheck.models.unit_definitions import WATER_WEIGHT


def _sprinklers_fed(prepared: PreparedProject, scope: str) -> FactColumn:
    if prepared.project.sprinklers is None:
        return lacking([prepared.absent("sprinklers")], 0)
    network = prepared.network
    fed = piping.outlets_fed(network, prepared.nodes_of("sprinklers"))
    return computed(
        column([fed[link] for link in (network.valves if scope == "valves" else range(prepared.size(scope)))])
    )


def _is_main(prepared: PreparedProject, scope: str) -> FactColumn:
    """Past a main there is a loop, or a fork with two or more sprinklers on each side.

    In a loop, a main is a pipe with a sprinkler at neither end.
    """
    if prepared.project.sprinklers is None:
        return lacking([prepared.absent("sprinklers")], 0, 1)
    network, own = prepared.network, prepared.nodes_of("sprinklers")
    circuit, fed = network.circuit(network.fire_pumps), piping.outlets_fed(network, own)
    lines, tapped, mains = Counter[int](), set(own), set[int]()
    forked = {end[link] for link in circuit.block_of if fed[link] for end in (circuit.start, circuit.end)}
    for node, (link, before, _) in reversed(circuit.parent.items()):
        if node in forked or lines[node] >= 2:
            forked.add(before)
            mains.add(link)
        if link not in circuit.block_of:
            lines[before] += fed[link] >= 2
            tapped.update([before] * (fed[link] == 1))
    mains -= circuit.block_of.keys()
    mains |= {
        link for link in circuit.block_of if fed[link] and tapped.isdisjoint((circuit.start[link], circuit.end[link]))
    }
    return computed(column([link in mains for link in range(len(network.pipes))]))


def _rise(prepared: PreparedProject, scope: str) -> FactColumn:
    level, graph, pipes = prepared.network.level, prepared.network.graph, prepared.size("pipes")
    return computed(column(abs(level[graph.end[:pipes]] - level[graph.start[:pipes]]) / WATER_WEIGHT))


def _regulated(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    reducing = {link for link, valve in network.valves.items() if valve.kind == "prv"}
    sources = [network.graph.end[link] for link in network.supplies]
    direct = network.graph.reach(sources, network.off(network.fire_pumps) | reducing)
    return computed(column([node not in direct for node in prepared.nodes_of(scope)]))


def _outlets_on_level(prepared: PreparedProject, scope: str) -> FactColumn:
    level = prepared.network.level[prepared.nodes_of("hoses")] / WATER_WEIGHT
    risers = [(prepared.standpipes[hose.id], hose.is_station) for hose in prepared.project.hoses or ()]
    hoses = list(zip(risers, level.tolist(), strict=True))
    return computed(column([sum(a == b and standpipes.same_level(y, z) for b, z in hoses) for a, y in hoses]))


def _feed_size(prepared: PreparedProject, scope: str) -> FactColumn:
    network, entries = prepared.network, list[Entry]()
    for node in prepared.nodes_of(scope):
        pipes = [network.pipes[link] for link, _, _ in network.graph.touching[node] if link < len(network.pipes)]
        needs = [need("pipes", pipe, "size") for pipe in pipes if pipe.size is None] if pipes else [Need("pipes")]
        largest = max((pipe.size or 0.0 for pipe in pipes), default=0.0)
        entries.append((largest, math.inf if needs else largest, needs))
    return by_row(entries)


def _branch_length(prepared: PreparedProject, scope: str) -> FactColumn:
    network, nodes = prepared.network, prepared.nodes_of(scope)
    circuit, fed = network.circuit(network.fire_pumps), piping.outlets_fed(network, nodes)
    paths = [[link for link, _ in circuit.path(node)] if node in circuit.parent else [] for node in nodes]
    own = [[link for link in path if link < len(network.pipes) and fed[link] == 1] for path in paths]
    return computed(column([sum(network.pipes[link].length for link in links) for links in own]))


def _start_gap(prepared: PreparedProject, scope: str) -> FactColumn:
    network, entries = prepared.network, list[Entry]()
    for link, pump in network.pumps.items():
        others = [network.pumps[other] for other in sorted(piping.beside(network, link, network.fire_pumps))]
        needs = [need("pumps", each, "start_pressure") for each in (pump, *others) if each.start_pressure is None]
        starts = [each.start_pressure for each in others if each.start_pressure is not None]
        own = pump.start_pressure
        gap = math.inf if own is None else min((abs(own - start) for start in starts), default=math.inf)
        entries.append((0.0 if needs or not others else gap, gap, needs))
    return by_row(entries)


FACTS: Mapping[str, Callable[[PreparedProject, str], FactColumn]] = {
    "sprinklers_fed": _sprinklers_fed,
    "is_main": _is_main,
    "rise": _rise,
    "regulated": _regulated,
    "outlets_on_level": _outlets_on_level,
    "feed_size": _feed_size,
    "branch_length": _branch_length,
    "start_gap": _start_gap,
}
