"""Lays a solved demand out as a worksheet, with its rings, the terms of its pump head and its graph."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from firecheck.engine.case import Case
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.readings import pipe_readings
from firecheck.engine.results.graphs import supply_graph
from firecheck.engine.shortest_paths import fewest_steps
from firecheck.models.results.calculation import (
    Calculation,
    HeadTerms,
    Leg,
    NodeFigures,
    PipeFigures,
    Ring,
    Step,
    SupplyGraph,
)


def calculation(case: Case) -> Calculation:
    """Only for a case whose demand was found."""
    solved = case.solved
    assert solved is not None
    with case.solving():
        steps = _Sheet(solved).steps()

    def graph() -> SupplyGraph:
        with case.solving():
            return supply_graph(solved)

    network, load, state = solved.network, solved.load, solved.demand_state
    assert state is not None
    k = {node: k for node, k, _ in load.sprinklers}
    outlets = sorted({node for node, _, _ in (*load.sprinklers, *load.hoses)})
    named = [*(name for step in steps for name in (step.start, step.end)), *(network.node_ids[i] for i in outlets)]
    nodes = [
        NodeFigures(
            name,
            (network.project.nodes or ())[i].elevation,
            k.get(i),
            state.pressure.item(i),
            state.discharge.item(i),
            solved.minimum.get(i) or None,
        )
        for name in dict.fromkeys(named)
        for i in [network.index[name]]
    ]
    coverages = [each.coverage for each in case.sprinklers if each.coverage]
    covered = coverages and len(coverages) == len(case.sprinklers)
    draws, total = sum(flow for _, flow in load.draws), solved.total_flow or 0.0
    return Calculation(
        tuple(steps),
        tuple(nodes),
        tuple(_rings(steps)),
        _head_terms(steps),
        graph,
        tuple(network.supplies[link].id for link in solved.supplies),
        case.density,
        sum(coverages) if covered else None,
        max(coverages) if covered else None,
        total - load.hose_allowance - draws,
        load.hose_allowance,
        draws,
        total,
    )


class _Sheet:
    def __init__(self, solved: SolvedLoad) -> None:
        assert solved.demand_state is not None
        self.solved, self.network, self.state = solved, solved.network, solved.demand_state
        self.readings = pipe_readings(self.state, self.network)

    def steps(self) -> list[Step]:
        """From the governing outlet to the water along the greatest flow; then each other route, until it joins one."""
        network, flow, pressure = self.network, np.nan_to_num(self.state.flow), self.state.pressure
        feeds: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for link in np.flatnonzero(flow[: len(network.pipes) + len(network.valves) + len(network.pumps)]).tolist():
            start, end = network.graph.start[link], network.graph.end[link]
            if np.isfinite(pressure[[start, end]]).all():
                feeds[end if flow[link] > 0 else start].append((link, start if flow[link] > 0 else end))
        for found in feeds.values():
            found.sort(key=lambda each: (round(abs(flow[each[0]]), 9), network.node_ids[each[1]]))
        head = (pressure + network.level).round(2)
        order = sorted(feeds, key=lambda node: (node != self.solved.governing, head[node], network.node_ids[node]))
        steps, route, left = list[Step](), 0, set[int]()
        for first in order:
            while feeds[first]:
                node, route = first, route + 1
                while feeds[node] and (node == first or node not in left):
                    link, before = feeds[node].pop()
                    steps.append(self._step(link, route, node, before, node not in left))
                    left.add(node)
                    node = before
        return steps

    def _step(self, link: int, route: int, start: int, end: int, is_first: bool) -> Step:
        network, state = self.network, self.state
        flow, rise = abs(state.flow.item(link)), float(network.level[start] - network.level[end])
        loss, figures = float(state.pressure[end] - state.pressure[start]) - rise, None
        if link < len(network.pipes):
            pipe, loss = network.pipes[link], self.readings["friction"].item(link)
            gradient = network.friction.loss(network.friction.resistance(1.0, pipe.bore, pipe.roughness), flow)
            lengths = pipe.length, pipe.total_length - pipe.length, pipe.total_length
            fittings = tuple((name, count) for name, count in pipe.fittings.items() if count)
            velocity = self.readings["velocity"].item(link)
            figures = PipeFigures(pipe.size, pipe.bore, pipe.roughness, fittings, *lengths, gradient, velocity)
        return Step(
            "pipes" if figures else "valves" if link in network.valves else "pumps",
            (network.valves.get(link) or network.pumps.get(link) or network.pipes[link]).id,
            route,
            network.node_ids[start],
            network.node_ids[end],
            state.discharge.item(start) if is_first else 0.0,
            flow,
            state.pressure.item(start),
            rise,
            loss,
            state.pressure.item(end),
            figures,
        )


def _rings(steps: Sequence[Step]) -> Iterator[Ring]:
    """Each link that closes a loop gives the shortest ring through it. A pipe's loss is that of the formula."""
    legs: dict[str, list[Leg]] = defaultdict(list)
    for step in steps:
        if step.kind != "pumps":
            forward = Leg(step.id, step.end, step.start, step.flow, step.loss)
            if legs[step.start] and legs[step.end] and (way := _shortest(legs, step.start, step.end)):
                yield Ring((forward, *way), sum(leg.loss for leg in (forward, *way)))
            legs[step.end].append(forward)
            legs[step.start].append(Leg(step.id, step.start, step.end, -step.flow, -step.loss))


def _shortest(legs: Mapping[str, Sequence[Leg]], start: str, end: str) -> list[Leg]:
    return fewest_steps(start, end, lambda node: [(leg.end, leg) for leg in legs[node]])


def _head_terms(steps: Sequence[Step]) -> HeadTerms | None:
    route = [step for step in steps if step.route == 1]
    pump = next((i for i, step in enumerate(route) if step.kind == "pumps"), None)
    if pump is None:
        return None

    def lost(kind: str, part: Sequence[Step]) -> float:
        return sum(step.loss for step in part if step.kind == kind)

    frictions = lost("pipes", route[:pump]), lost("pipes", route[pump:])
    rise = sum(step.rise for step in route)
    return HeadTerms(
        route[0].pressure, rise, *frictions, lost("valves", route), -route[-1].end_pressure, -lost("pumps", route)
    )
