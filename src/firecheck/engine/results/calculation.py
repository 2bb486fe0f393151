"""Lays a solved demand out as a worksheet, with its rings, the terms of its pump head and its graph."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal

import numpy as np

from firecheck.engine.arrays import Floats
from firecheck.engine.case import Case
from firecheck.engine.hydraulics.load import SolvedLoad
from firecheck.engine.hydraulics.readings import pipe_readings
from firecheck.engine.results.graphs import supply_graph
from firecheck.engine.results.runs import runs_of
from firecheck.engine.shortest_paths import fewest_steps
from firecheck.models.results.calculation import (
    Calculation,
    DarcyFigures,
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
        steps = _Worksheet(solved).steps()

    def graph() -> SupplyGraph:
        with case.solving():
            return supply_graph(solved)

    coverages = [sprinkler.coverage for sprinkler in case.sprinklers if sprinkler.coverage]
    all_covered = bool(coverages) and len(coverages) == len(case.sprinklers)
    other_draws = sum(flow for _, flow in solved.load.draws)
    total_flow = solved.total_flow or 0.0
    return Calculation(
        steps=tuple(steps),
        nodes=tuple(_node_figures(solved, steps)),
        rings=tuple(_rings(steps)),
        head=_head_terms(steps),
        plot=graph,
        supplies=tuple(solved.network.supplies[link].id for link in solved.supplies),
        density=case.density,
        area=sum(coverages) if all_covered else None,
        largest_coverage=max(coverages) if all_covered else None,
        outlet_flow=total_flow - solved.load.hose_allowance - other_draws,
        hose_allowance=solved.load.hose_allowance,
        other_draws=other_draws,
        total_flow=total_flow,
        runs=tuple(_runs(case, solved, steps)),
    )


def _runs(case: Case, solved: SolvedLoad, steps: Sequence[Step]) -> list[Step]:
    """They end at the demand's node, at each pressure below the atmosphere's, and at all that the audit compares."""
    network = solved.network
    kept_nodes = {supply.node for supply in network.supplies.values()}
    if solved.at is not None:
        kept_nodes.add(network.node_ids[solved.at])
    kept_nodes.update(network.node_ids[node] for node, _, _ in solved.load.outlets)
    kept_nodes.update(step.start for step in steps if step.pressure < 0)
    submitted = case.scenario.submitted if case.scenario and case.pack is None else None
    if submitted is None:
        return runs_of(steps, kept_nodes, ())
    return runs_of(steps, kept_nodes.union(submitted.nodes), submitted.pipes)


def _node_figures(solved: SolvedLoad, steps: Sequence[Step]) -> Iterator[NodeFigures]:
    """The nodes of the steps in their order, and then any outlet that no step touches."""
    network = solved.network
    state = solved.demand_state
    assert state is not None
    k_factors = solved.load.k_factors
    outlets = {node for node, _, _ in solved.load.outlets}
    names: list[str] = []
    for step in steps:
        names += [step.start, step.end]
    names += [network.node_ids[node] for node in sorted(outlets)]
    for name in dict.fromkeys(names):
        node = network.index[name]
        yield NodeFigures(
            id=name,
            elevation=(network.project.nodes or ())[node].z,
            k=k_factors.get(node),
            pressure=state.pressure.item(node),
            discharge=state.discharge.item(node),
            least_pressure=solved.minimum.get(node) or None,
        )


class _Worksheet:
    def __init__(self, solved: SolvedLoad) -> None:
        assert solved.demand_state is not None
        self.solved = solved
        self.network = solved.network
        self.state = solved.demand_state
        self.readings = pipe_readings(self.state, self.network)
        flow = self.readings["flow"]
        self.gradient = self.network.pipe_friction(self.network.pipe_resistance(np.ones_like(flow)), flow)

    def steps(self) -> list[Step]:
        """From the governing outlet to the water along the greatest flow; then each other route, until it joins one."""
        network = self.network
        feeds = self._feeds(np.nan_to_num(self.state.flow))
        head = (self.state.pressure + network.elevation_head).round(2)
        order = sorted(feeds, key=lambda node: (node != self.solved.governing, head[node], network.node_ids[node]))
        steps: list[Step] = []
        visited: set[int] = set()
        route = 0
        for first in order:
            while feeds[first]:
                route += 1
                node = first
                while feeds[node] and (node == first or node not in visited):
                    link, upstream = feeds[node].pop()
                    steps.append(self._step(link, route, node, upstream, is_first=node not in visited))
                    visited.add(node)
                    node = upstream
        return steps

    def _feeds(self, flow: Floats) -> dict[int, list[tuple[int, int]]]:
        """For each node, the links that bring it water, with the node upstream. The greatest flow comes last."""
        network = self.network
        link_count = len(network.pipes) + len(network.valves) + len(network.pumps)
        feeds: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for link in np.flatnonzero(flow[:link_count]).tolist():
            start, end = network.graph.start[link], network.graph.end[link]
            if not np.isfinite(self.state.pressure[[start, end]]).all():
                continue
            if flow[link] > 0:
                feeds[end].append((link, start))
            else:
                feeds[start].append((link, end))

        def by_flow(feed: tuple[int, int]) -> tuple[float, str]:
            link, upstream = feed
            return round(abs(flow[link]), 9), network.node_ids[upstream]

        for feeds_of_node in feeds.values():
            feeds_of_node.sort(key=by_flow)
        return feeds

    def _step(self, link: int, route: int, start: int, end: int, *, is_first: bool) -> Step:
        network, state = self.network, self.state
        flow = abs(state.flow.item(link))
        rise = float(network.elevation_head[start] - network.elevation_head[end])
        kind: Literal["pipes", "valves", "pumps"]
        if link < len(network.pipes):
            kind = "pipes"
            loss = self.readings["friction"].item(link)
            figures = self._pipe_figures(link)
        else:
            kind = "valves" if link in network.valves else "pumps"
            loss = float(state.pressure[end] - state.pressure[start]) - rise
            figures = None
        element = network.valves.get(link) or network.pumps.get(link) or network.pipes[link]
        return Step(
            kind=kind,
            id=element.id,
            route=route,
            start=network.node_ids[start],
            end=network.node_ids[end],
            added=state.discharge.item(start) if is_first else 0.0,
            flow=flow,
            pressure=state.pressure.item(start),
            rise=rise,
            loss=loss,
            end_pressure=state.pressure.item(end),
            pipe=figures,
        )

    def _pipe_figures(self, link: int) -> PipeFigures:
        pipe = self.network.pipes[link]
        return PipeFigures(
            size=pipe.size,
            bore=pipe.bore,
            c=pipe.roughness,
            fittings=tuple((name, count) for name, count in pipe.fittings.items() if count),
            length=pipe.length,
            fittings_length=pipe.total_length - pipe.length,
            total_length=pipe.total_length,
            gradient=self.gradient.item(link),
            velocity=self.readings["velocity"].item(link),
            darcy=self._darcy_figures(link),
            fittings_allowance=pipe.fittings_allowance,
            minor_loss=pipe.minor_loss,
        )

    def _darcy_figures(self, link: int) -> DarcyFigures | None:
        if self.network.walls is None:
            return None
        wall = self.network.walls.taking(np.array([link]))
        flow = self.readings["flow"][[link]]
        return DarcyFigures(
            self.network.pipes[link].wall_roughness, wall.reynolds(flow).item(), wall.factor(flow).item()
        )


def _rings(steps: Sequence[Step]) -> Iterator[Ring]:
    """Each link that closes a loop gives the shortest ring through it. A pipe's loss is that of the formula."""
    legs: dict[str, list[Leg]] = defaultdict(list)
    for step in steps:
        if step.kind == "pumps":
            continue
        forward = Leg(step.id, step.end, step.start, step.flow, step.loss)
        if legs[step.start] and legs[step.end]:
            way_back = _shortest(legs, step.start, step.end)
            if way_back:
                ring = (forward, *way_back)
                yield Ring(ring, imbalance=sum(leg.loss for leg in ring))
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

    return HeadTerms(
        outlet=route[0].pressure,
        elevation=sum(step.rise for step in route),
        discharge_friction=lost("pipes", route[:pump]),
        suction_friction=lost("pipes", route[pump:]),
        devices=lost("valves", route),
        source=-route[-1].end_pressure,
        total=-lost("pumps", route),
    )
