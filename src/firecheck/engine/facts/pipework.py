"""Facts of pipes, valves, nodes, sprinklers, hoses, hangers and braces that hold whatever flows."""

import math
from collections import Counter

import numpy as np

from firecheck.engine.case import need
from firecheck.engine.facts.base import FactColumn, FactTable, RowBounds, by_row, computed, lacking
from firecheck.engine.facts.columns import column
from firecheck.engine.hydraulics import piping, standpipes
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.prepared import PreparedProject
from firecheck.models import catalogue
from firecheck.models.results.solution import Need


def outlet_nodes(prepared: PreparedProject) -> list[int]:
    """The nodes of the sprinklers and hoses, and those at which some scenario draws."""
    nodes = prepared.nodes_of("sprinklers") + prepared.nodes_of("hoses")
    for scenario in prepared.project.scenarios or ():
        nodes += [prepared.network.index[node] for node in scenario.draws]
    return nodes


def reducing_valves(network: Network) -> set[int]:
    return {link for link, valve in network.valves.items() if valve.kind == "prv"}


def highest_static(prepared: PreparedProject, *ends: list[int]) -> FactColumn:
    """The highest among each row's nodes. Pipework that no supply reaches holds no pressure."""
    static = prepared.static
    least, most = (np.nan_to_num(pressures, posinf=math.inf) for pressures in static.bounds)
    low = np.max([least[nodes] for nodes in ends], axis=0)
    high = np.max([most[nodes] for nodes in ends], axis=0)
    return computed(column(low, high), static.needs)


def _elevation(prepared: PreparedProject, scope: str) -> FactColumn:
    nodes = prepared.project.nodes
    if nodes is None:
        return lacking([prepared.absent("nodes")])
    node_rows = prepared.rows("nodes")
    return computed(column([nodes[node_rows[node]].z for node in prepared.rows(scope)]))


def _filled_weight(prepared: PreparedProject, scope: str) -> FactColumn:
    supports = prepared.records(scope) or ()
    return computed(column([catalogue.filled_weight(support.material, support.size) for support in supports]))


def _in_room(prepared: PreparedProject, scope: str) -> FactColumn:
    return computed(column([sprinkler.room is not None for sprinkler in prepared.project.sprinklers or ()]))


def _total_length(prepared: PreparedProject, scope: str) -> FactColumn:
    pipes = prepared.project.pipes or ()
    lengths = np.array([pipe.total_length for pipe in pipes], float)
    least = np.fmax(lengths, [pipe.length for pipe in pipes])
    return FactColumn(column(least, lengths), lambda row: prepared.sizes_needed([row]))


def _static_pressure(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    graph = network.graph
    if scope == "valves":
        return highest_static(prepared, [graph.start[link] for link in network.valves])
    if scope == "pumps":
        return highest_static(prepared, [graph.end[link] for link in network.pumps])
    if scope == "pipes":
        pipe_count = len(network.pipes)
        return highest_static(prepared, graph.start[:pipe_count], graph.end[:pipe_count])
    return highest_static(prepared, prepared.nodes_of(scope))


def _suction(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    suction_links: set[int] = set()
    for pump in network.pumps:
        suction_links |= piping.suction_links(network, pump)
    return computed(column([link in suction_links for link in range(len(network.pipes))]))


def _at_pump(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    discharges = {network.pumps[link].to_node for link in network.fire_pumps}
    return computed(column([pipe.from_node in discharges or pipe.to_node in discharges for pipe in network.pipes]))


def _before_pump_check(prepared: PreparedProject, scope: str) -> FactColumn:
    """Of a valve: it starts at a fire pump's outlet, and a check valve follows it."""
    network = prepared.network
    discharges = {network.pumps[link].to_node for link in network.fire_pumps}
    checked = {pipe.from_node for pipe in network.pipes if pipe.fittings.get("swing-check")}
    checked |= {valve.from_node for valve in network.valves.values() if valve.kind == "check"}
    valves = network.valves.values()
    return computed(column([valve.from_node in discharges and valve.to_node in checked for valve in valves]))


def _sprinklers_fed(prepared: PreparedProject, scope: str) -> FactColumn:
    if prepared.project.sprinklers is None:
        return lacking([prepared.absent("sprinklers")], 0)
    network = prepared.network
    fed = piping.outlets_fed(network, prepared.nodes_of("sprinklers"))
    links = network.valves if scope == "valves" else range(prepared.size(scope))
    return computed(column([fed[link] for link in links]))


def _is_main(prepared: PreparedProject, scope: str) -> FactColumn:
    if prepared.project.sprinklers is None:
        return lacking([prepared.absent("sprinklers")], 0, 1)
    mains = _mains(prepared.network, prepared.nodes_of("sprinklers"))
    return computed(column([link in mains for link in range(len(prepared.network.pipes))]))


def _mains(network: Network, sprinkler_nodes: list[int]) -> set[int]:
    """Past a main there is a loop, or a fork with two or more sprinklers on each side.

    In a loop, a main is a pipe with a sprinkler at neither end.
    """
    circuit = network.circuit(network.fire_pumps)
    fed = piping.outlets_fed(network, sprinkler_nodes)
    looped = [link for link in circuit.block_of if fed[link]]
    before_a_fork = {circuit.start[link] for link in looped} | {circuit.end[link] for link in looped}
    with_a_sprinkler = set(sprinkler_nodes)
    branch_lines: Counter[int] = Counter()
    mains: set[int] = set()
    for node, (link, upstream, _) in reversed(circuit.parent.items()):
        if node in before_a_fork or branch_lines[node] >= 2:
            before_a_fork.add(upstream)
            mains.add(link)
        if link in circuit.block_of:
            continue
        if fed[link] >= 2:
            branch_lines[upstream] += 1
        elif fed[link] == 1:  # a drop or a sprig
            with_a_sprinkler.add(upstream)
    mains -= circuit.block_of.keys()
    for link in looped:
        if circuit.start[link] not in with_a_sprinkler and circuit.end[link] not in with_a_sprinkler:
            mains.add(link)
    return mains


def _rise(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    pipe_count = prepared.size("pipes")
    start_levels = network.elevation[network.graph.start[:pipe_count]]
    end_levels = network.elevation[network.graph.end[:pipe_count]]
    return computed(column(abs(end_levels - start_levels)))


def _regulated(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    sources = [network.graph.end[link] for link in network.supplies]
    fed_directly = network.graph.reach(sources, network.closed_links(network.fire_pumps) | reducing_valves(network))
    return computed(column([node not in fed_directly for node in prepared.nodes_of(scope)]))


def _outlets_on_level(prepared: PreparedProject, scope: str) -> FactColumn:
    elevations = prepared.network.elevation[prepared.nodes_of("hoses")].tolist()
    risers = [(prepared.standpipes[hose.id], hose.is_station) for hose in prepared.project.hoses or ()]
    on_riser: dict[tuple[str, bool], list[float]] = {}
    for riser, elevation in zip(risers, elevations, strict=True):
        on_riser.setdefault(riser, []).append(elevation)
    counts = []
    for riser, elevation in zip(risers, elevations, strict=True):
        counts.append(sum(standpipes.same_level(elevation, other) for other in on_riser[riser]))
    return computed(column(counts))


def _standpipes_without_outlet(prepared: PreparedProject, scope: str) -> FactColumn:
    """A standpipe that is said to be away from the stairs may serve any floors, and is not counted."""
    served: dict[str, set[int]] = {}
    for hose in prepared.project.hoses or ():
        number = prepared.floors.of(hose)
        if number is not None and not (hose.is_station or hose.outdoor or hose.near_stair is False):
            served.setdefault(prepared.standpipes[hose.id], set()).add(number)
    floors = {floor.floor: floor for floor in prepared.floors.all}
    counts = []
    for number, floor in floors.items():
        count = 0
        for numbers in served.values():
            if number is None or number in numbers or len(numbers) < 2 or number < min(numbers):
                continue
            top = floors.get(max(numbers))
            is_as_large = top is not None and (floor.area, floor.outline) == (top.area, top.outline)
            is_roof = number > (prepared.project.building.floors or 0)
            count += number < max(numbers) or (is_as_large and not is_roof)
        counts.append(count)
    return computed(column(counts))


def _feed_size(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    bounds: list[RowBounds] = []
    for node in prepared.nodes_of(scope):
        pipes = [network.pipes[link] for link, _, _ in network.graph.touching[node] if link < len(network.pipes)]
        needs = [need("pipes", pipe, "size") for pipe in pipes if pipe.size is None]
        if not pipes:
            needs.append(Need("pipes"))
        largest = max((pipe.size or 0.0 for pipe in pipes), default=0.0)
        bounds.append((largest, math.inf if needs else largest, needs))
    return by_row(bounds)


def _branch_length(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    nodes = prepared.nodes_of(scope)
    circuit = network.circuit(network.fire_pumps)
    fed = piping.outlets_fed(network, nodes)
    lengths = []
    for node in nodes:
        path = circuit.path(node) if node in circuit.parent else []
        branch = [link for link, _ in path if link < len(network.pipes) and fed[link] == 1]
        lengths.append(sum(network.pipes[link].length for link in branch))
    return computed(column(lengths))


FACTS: FactTable = {
    "elevation": _elevation,
    "filled_weight": _filled_weight,
    "in_room": _in_room,
    "total_length": _total_length,
}
NETWORK_FACTS: FactTable = {
    "static_pressure": _static_pressure,
    "suction": _suction,
    "at_pump": _at_pump,
    "before_pump_check": _before_pump_check,
    "sprinklers_fed": _sprinklers_fed,
    "is_main": _is_main,
    "rise": _rise,
    "regulated": _regulated,
    "outlets_on_level": _outlets_on_level,
    "standpipes_without_outlet": _standpipes_without_outlet,
    "feed_size": _feed_size,
    "branch_length": _branch_length,
}
OF_HEIGHTS = {"elevation", "static_pressure", "rise", "outlets_on_level", "standpipes_without_outlet"}
