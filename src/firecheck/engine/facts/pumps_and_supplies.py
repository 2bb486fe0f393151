"""Facts that follow from the layout and the pump curves, whatever flows."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping

import numpy as np

from firecheck.engine.case import AtLeast, need, stated
from firecheck.engine.facts.base import Entry, FactColumn, by_row, computed, lacking
from firecheck.engine.facts.columns import column
from firecheck.engine.hydraulics import piping
from firecheck.engine.hydraulics.curves import pump_bounds
from firecheck.engine.hydraulics.network import curve_need
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.pipework import Pump
from firecheck.models.results.solution import Need
from firecheck.models.unit_definitions import WATER_WEIGHT


def _outlets(prepared: PreparedProject) -> list[int]:
    drawn = [prepared.network.index[node] for scenario in prepared.project.scenarios or () for node in scenario.draws]
    return prepared.nodes_of("sprinklers") + prepared.nodes_of("hoses") + drawn


def _static(prepared: PreparedProject, *ends: list[int]) -> FactColumn:
    """The highest among each row's nodes. Pipework that no supply reaches holds no pressure."""
    static = prepared.static
    low, high = (
        np.max([np.nan_to_num(side, posinf=math.inf)[nodes] for nodes in ends], axis=0) for side in static.bounds
    )
    return computed(column(low, high), static.needs)


def _static_pressure(prepared: PreparedProject, scope: str) -> FactColumn:
    graph, pipes = prepared.network.graph, len(prepared.network.pipes)
    if scope == "valves":
        return _static(prepared, [graph.start[link] for link in prepared.network.valves])
    if scope == "pipes":
        return _static(prepared, graph.start[:pipes], graph.end[:pipes])
    return _static(
        prepared, [graph.end[link] for link in prepared.network.pumps] if scope == "pumps" else prepared.nodes_of(scope)
    )


def _static_suction(prepared: PreparedProject, scope: str) -> FactColumn:
    return _static(prepared, [prepared.network.graph.start[link] for link in prepared.network.pumps])


def _suction(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    links = set().union(*(piping.suction_links(network, pump) for pump in network.pumps))
    return computed(column([link in links for link in range(len(network.pipes))]))


def _at_pump(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    ends = {network.pumps[link].to_node for link in network.fire_pumps}
    return computed(column([not ends.isdisjoint((pipe.from_node, pipe.to_node)) for pipe in network.pipes]))


def _suction_lift(prepared: PreparedProject, scope: str) -> FactColumn:
    lowest = _lowest_suction(prepared, scope)
    return FactColumn(column(-lowest.values.high / WATER_WEIGHT, -lowest.values.low / WATER_WEIGHT), lowest.needs)


def _lowest_suction(prepared: PreparedProject, scope: str) -> FactColumn:
    entries: list[Entry] = []
    for link, pump in prepared.network.pumps.items():
        inlet = prepared.network.graph.start[link]
        low = high = prepared.static.lowest_suction[inlet]
        if math.isnan(low):  # fed by another pump
            low, high = (side[inlet] for side in prepared.static.bounds)
        needs = prepared.static.needs if not math.isnan(low) else [_not_drawn(pump, "from")]
        entries.append((low, math.inf if low == -math.inf else high, needs))
    return by_row(entries)


def _shares_suction(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    own = {link: piping.suction_links(network, link) - network.supplies.keys() for link in network.pumps}
    return computed(column([any(own[link] & own[other] for other in network.fire_pumps - {link}) for link in own]))


def _discharge_rating(prepared: PreparedProject, scope: str) -> FactColumn:
    network, building = prepared.network, prepared.project.building
    entries: list[Entry] = []
    for link in network.pumps:
        # Only pipes on the pump's side of any reducing valve see its pressure.
        reducing = {valve for valve in network.valves if network.valves[valve].kind == "prv"}
        side = network.graph.reach([network.graph.end[link]], network.off(frozenset()) | reducing)
        pipes = [pipe for i, pipe in enumerate(network.pipes) if network.graph.start[i] in side]
        ratings = [pipe.pressure_rating or building.pressure_rating for pipe in pipes] or [building.pressure_rating]
        least = min(rating or math.inf for rating in ratings)
        entries.append((least if all(ratings) else 0.0, least, [need("building", building, "pressure_rating")]))
    return by_row(entries)


def _in_scenario(prepared: PreparedProject, scope: str) -> FactColumn:
    network, scenarios = prepared.network, prepared.project.scenarios
    if scenarios is None:
        return lacking([prepared.absent("scenarios")], 0, 1)
    flowing = [network.index[node] for each in scenarios for node in (*each.sprinklers, *each.hoses, *each.draws)]
    upstream = network.graph.reach(flowing, network.off(network.fire_pumps), heading=-1)
    return computed(column([network.graph.end[link] in upstream for link in network.pumps]))


NEED_SUPPLIES: Mapping[str, Callable[[PreparedProject, str], FactColumn]] = {
    "static_pressure": _static_pressure,
    "static_suction": _static_suction,
    "suction": _suction,
    "at_pump": _at_pump,
    "suction_lift": _suction_lift,
    "lowest_suction": _lowest_suction,
    "shares_suction": _shares_suction,
    "in_scenario": _in_scenario,
    "discharge_rating": _discharge_rating,
}


def layout_fact(prepared: PreparedProject, scope: str, name: str, unknown: tuple[float, float]) -> FactColumn:
    project = prepared.project
    if name in NEED_SUPPLIES:
        return (
            lacking(prepared.supply_needs, *unknown) if prepared.supply_needs else NEED_SUPPLIES[name](prepared, scope)
        )
    if name == "total_length":
        return computed(column([pipe.total_length for pipe in project.pipes or ()]))
    if name == "elevation":
        if project.nodes is None:
            return lacking([prepared.absent("nodes")])
        return computed(
            column([project.nodes[prepared.rows("nodes")[node]].elevation for node in prepared.rows(scope)])
        )
    return {"cut_off": _cut_off, "calculated": _calculated, "density": _zone_density}[name](prepared)


def _cut_off(prepared: PreparedProject) -> FactColumn:
    """True only where the network and its outlets are drawn, and show it."""
    if prepared.network_needs or not (outlets := _outlets(prepared)):
        return computed(column(False))
    network = prepared.network
    upstream = network.graph.reach(outlets, network.off(network.fire_pumps), heading=-1)
    return computed(column([network.graph.end[link] not in upstream for link in network.supplies]))


def _calculated(prepared: PreparedProject) -> FactColumn:
    project = prepared.project
    if project.scenarios is None:
        return lacking([prepared.absent("scenarios")], 0, 1)
    flowing = {node for scenario in project.scenarios for node in scenario.sprinklers}
    sprinklers = [sprinkler for sprinkler in project.sprinklers or () if sprinkler.node in flowing]
    zones = {sprinkler.zone for sprinkler in sprinklers}
    needs = [need("sprinklers", sprinkler, "zone") for sprinkler in sprinklers if sprinkler.zone is None]
    return by_row([(zone in zones, zone in zones or bool(needs), needs) for zone in prepared.rows("zones")])


def _zone_density(prepared: PreparedProject) -> FactColumn:
    sprinklers, rows = prepared.project.sprinklers or (), prepared.rows("sprinklers")
    densities: dict[str | None, list[AtLeast]] = defaultdict(list)
    for scenario in prepared.project.scenarios or ():
        flowing = [sprinklers[rows[node]] for node in scenario.sprinklers]
        figure = stated("scenarios", scenario, "density")
        for zone in {sprinkler.zone for sprinkler in flowing}:
            densities[zone].append(figure)
        if loose := tuple(need("sprinklers", sprinkler, "zone") for sprinkler in flowing if sprinkler.zone is None):
            densities[None].append(AtLeast(0.0, loose))
    entries: list[Entry] = []
    for zone in prepared.rows("zones"):
        figures = densities[zone] or [AtLeast(0.0, (prepared.absent("scenarios"),))]
        needs = [each for figure in (*figures, *densities[None]) for each in figure.needs]
        highest = max(figure.value for figure in figures)
        entries.append((highest, math.inf if needs else highest, needs))
    return by_row(entries)


def pump_function(prepared: PreparedProject, name: str, row: int, argument: float) -> Entry:
    """A fact of one pump that takes an argument."""
    pump = (prepared.project.pumps or ())[row]
    if name in ("head_at", "flow_at"):
        return _on_curve(pump, name, argument)
    if prepared.supply_needs:
        return -math.inf, math.inf, prepared.supply_needs
    network = prepared.network
    link = list(network.pumps)[row]
    inlet, outlet = network.graph.start[link], network.graph.end[link]
    if name in ("suction_size_within", "suction_bore_within"):
        pipes = piping.pipes_within(network, inlet, piping.inlet_links(network, link), argument)
        if pipes and name == "suction_bore_within":
            return network.bore[pipes].min(), network.bore[pipes].min(), ()
        return _smallest(prepared, pipes, _not_drawn(pump, "from"))
    if name == "discharge_size_within":
        pipes = piping.pipes_within(
            network, outlet, piping.discharge_links(network, link, _outlets(prepared)), argument
        )
        return _smallest(prepared, pipes, _not_drawn(pump, "to"))
    # A pump drawn on its supply's own node has a suction line that nobody has described.
    undrawn = [] if piping.inlet_links(network, link) - network.supplies.keys() else [_not_drawn(pump, "from")]
    with prepared.solving(pump.id, pump.place()):
        solve = piping.suction_solve(network, link, argument)
    low, high = solve.bounds(lambda balance: balance.pressure_at(inlet))
    return -math.inf if undrawn else low, high, [*solve.needs, *undrawn]


def _on_curve(pump: Pump, name: str, argument: float) -> Entry:
    bounds, needs = pump_bounds(pump), [curve_need(pump)]
    if name == "flow_at":
        return bounds.weak.flow(argument) if bounds.weak else 0.0, bounds.strong.flow(argument), needs
    # Only what is published counts here: the assumed curve would pass every rule about curves.
    if not pump.curve:
        return 0.0, math.inf, needs
    return (*pump_bounds(pump.model_copy(update={"rated_flow": None})).pressure(argument), needs)


def _smallest(prepared: PreparedProject, links: list[int], otherwise: Need) -> Entry:
    pipes = [prepared.network.pipes[link] for link in links]
    needs = [need("pipes", pipe, "size") for pipe in pipes if pipe.size is None] if pipes else [otherwise]
    least = min((pipe.size for pipe in pipes if pipe.size), default=math.inf)
    return 0.0 if needs else least, least, needs


def _not_drawn(pump: Pump, end: str) -> Need:
    return Need("pumps", end, pump.id, pump.place(end), "not-drawn")
