"""What the layout of the pipework says, apart from any load: who feeds whom, and through what."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from firecheck.engine.hydraulics.circuit import Circuit
from firecheck.engine.hydraulics.network import Network
from firecheck.engine.hydraulics.solver.bracket import Bracket, bracket
from firecheck.engine.hydraulics.solver.newton import System
from firecheck.engine.shortest_paths import nearest_first

_NO_PUMPS: frozenset[int] = frozenset()


def distances(network: Network, origins: Iterable[int], links: Collection[int]) -> dict[int, float]:
    """The shortest run of pipe from the origins to each node, along these links."""
    graph = network.graph

    def onward(node: int, distance: float) -> Iterator[tuple[float, int, int]]:
        for link, other, _ in graph.touching[node]:
            if link in links and other != graph.ground:
                yield distance + network.length_of(link), other, link

    starts = [(0.0, node) for node in origins]
    return {node: distance for distance, node, _ in nearest_first(starts, onward)}


def feeding_links(network: Network, node: int) -> set[int]:
    """The links that can carry water from a supply to a node."""
    return links_to(network.circuit(network.fire_pumps), [node])


def links_to(circuit: Circuit, nodes: Iterable[int]) -> set[int]:
    """The links that can carry water to any of these nodes."""
    links, _ = circuit.live(node for node in nodes if node in circuit.parent)
    return links


def fed_through(network: Network, links: Collection[int]) -> set[int]:
    """The nodes to which any of these links can carry water."""
    circuit = network.circuit(network.fire_pumps)
    blocks = {id(circuit.block_of[link]) for link in links if link in circuit.block_of}
    nodes: set[int] = set()
    for node, (link, before, _) in circuit.parent.items():
        if before in nodes or link in links or id(circuit.block_of.get(link)) in blocks:
            nodes.add(node)
    return nodes


def outlets_fed(network: Network, nodes: Iterable[int]) -> Counter[int]:
    """For each link, to how many of these nodes it can carry water. Each link of a ring has all that the ring feeds."""
    circuit = network.circuit(network.fire_pumps)
    below = Counter(nodes)
    fed: Counter[int] = Counter()
    # For each block of loops, the outlets that its links feed from each depth. All of them pass the shallowest.
    entering: dict[int, dict[int, int]] = {}
    for node, (link, before, _) in reversed(circuit.parent.items()):
        below[before] += below[node]
        fed[link] = below[node]
        if link in circuit.block_of:
            by_depth = entering.setdefault(id(circuit.block_of[link]), {})
            depth = circuit.depth[before]
            by_depth[depth] = by_depth.get(depth, 0) + below[node]
    totals = {block: by_depth[min(by_depth)] for block, by_depth in entering.items()}
    for link, block in circuit.block_of.items():
        fed[link] = totals[id(block)]
    return fed


def suction_links(network: Network, pump: int) -> set[int]:
    """The links between a pump and the supplies that it draws from directly."""
    return links_to(network.circuit(_NO_PUMPS), [network.graph.start[pump]])


def inlet_links(network: Network, pump: int) -> set[int]:
    """The links that bring water to a pump, from a supply or from a pump before it."""
    links = suction_links(network, pump) or feeding_links(network, network.graph.start[pump])
    return links - network.pumps.keys()


def discharge_links(network: Network, pump: int, outlets: Iterable[int]) -> set[int]:
    """The links that carry a pump's water on to these outlets."""
    circuit = network.circuit(network.duty - beside(network, pump) - {pump}, network.graph.end[pump])
    return links_to(circuit, outlets) - network.pumps.keys()


def pipes_within(network: Network, node: int, links: Collection[int], run: float) -> list[int]:
    """Those pipes among the links that begin at a node, or less than a given run from it."""
    graph = network.graph
    run_to = distances(network, [node], links)
    pipes = []
    for pipe in sorted(link for link in links if link < len(network.pipes)):
        to_nearer_end = min(run_to.get(graph.start[pipe], math.inf), run_to.get(graph.end[pipe], math.inf))
        if to_nearer_end < run or to_nearer_end == 0:
            pipes.append(pipe)
    return pipes


def beside(network: Network, pump: int, among: Iterable[int] | None = None) -> frozenset[int]:
    """The other pumps, by default those on duty, that discharge into the same pipework."""
    graph = network.graph
    off = network.closed_links(_NO_PUMPS)
    others = set(network.duty if among is None else among) - {pump}
    if not others:
        return frozenset()
    served = graph.reach([graph.end[pump]], off)
    return frozenset(link for link in others if served & graph.reach([graph.end[link]], off))


def partners(network: Network, pump: int) -> frozenset[int]:
    """The duty pumps that run in parallel with this one. A standby takes the place of the largest."""
    pumps = network.pumps
    others = sorted(beside(network, pump), key=lambda link: (pumps[link].rated_flow or math.inf, pumps[link].id))
    return frozenset(others if pump in network.duty else others[:-1])


def suction_solve(network: Network, pump: int, flow: float) -> Bracket:
    """The suction side with a pump drawing this flow, and its partners the same share of their own ratings."""
    graph = network.graph
    rated = network.pumps[pump].rated_flow
    draws = {graph.start[pump]: flow}
    for link in partners(network, pump):
        partner_rated = network.pumps[link].rated_flow
        ratio = partner_rated / rated if partner_rated and rated else 1
        inlet = graph.start[link]
        draws[inlet] = draws.get(inlet, 0.0) + flow * ratio
    circuit = network.circuit(network.duty - beside(network, pump) - {pump})
    return bracket(network, lambda laws: System(network, circuit, laws, {}, draws).solve())
