"""Facts of pumps that follow from the layout and their curves, whatever flows.

A pump's `static_pressure` is in `pipework`, with that of every other element.
"""

import math

from firecheck.engine.case import need
from firecheck.engine.facts.base import FactColumn, FactTable, FunctionTable, RowBounds, by_row, computed, lacking
from firecheck.engine.facts.columns import column
from firecheck.engine.facts.pipework import highest_static, outlet_nodes, reducing_valves
from firecheck.engine.hydraulics import piping
from firecheck.engine.hydraulics.curves import pump_bounds, water_power
from firecheck.engine.hydraulics.network import Network, curve_need
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.reconcile.devices import suction_loss_counted, valve_loss_counted
from firecheck.models.project.pipework import Pump
from firecheck.models.results.solution import Need


def _static_suction(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    return highest_static(prepared, [network.graph.start[link] for link in network.pumps])


def _lowest_suction(prepared: PreparedProject, scope: str) -> FactColumn:
    bounds: list[RowBounds] = []
    for link, pump in prepared.network.pumps.items():
        inlet = prepared.network.graph.start[link]
        low = high = prepared.static.lowest_suction[inlet]
        if math.isnan(low):  # fed by another pump
            low, high = (pressures[inlet] for pressures in prepared.static.bounds)
        needs = [_not_drawn(pump, "from")] if math.isnan(low) else prepared.static.needs
        bounds.append((low, math.inf if low == -math.inf else high, needs))
    return by_row(bounds)


def _suction_lift(prepared: PreparedProject, scope: str) -> FactColumn:
    lowest = _lowest_suction(prepared, scope)
    weight = prepared.project.fluid.weight
    return FactColumn(column(-lowest.values.high / weight, -lowest.values.low / weight), lowest.needs)


def _shares_suction(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    suction = {link: piping.suction_links(network, link) - network.supplies.keys() for link in network.pumps}
    shares = []
    for link in network.pumps:
        shares.append(any(suction[link] & suction[other] for other in network.fire_pumps - {link}))
    return computed(column(shares))


def _discharge_rating(prepared: PreparedProject, scope: str) -> FactColumn:
    network, building = prepared.network, prepared.project.building
    bounds: list[RowBounds] = []
    for link in network.pumps:
        # Only pipes on the pump's side of any reducing valve see its pressure.
        side = network.graph.reach(
            [network.graph.end[link]], network.closed_links(frozenset()) | reducing_valves(network)
        )
        pipes = [pipe for row, pipe in enumerate(network.pipes) if network.graph.start[row] in side]
        ratings = [pipe.pressure_rating or building.pressure_rating for pipe in pipes] or [building.pressure_rating]
        least = min(rating or math.inf for rating in ratings)
        bounds.append((least if all(ratings) else 0.0, least, [need("building", building, "pressure_rating")]))
    return by_row(bounds)


def _in_scenario(prepared: PreparedProject, scope: str) -> FactColumn:
    network, scenarios = prepared.network, prepared.project.scenarios
    if scenarios is None:
        return lacking([prepared.absent("scenarios")], 0, 1)
    flowing: list[int] = []
    for scenario in scenarios:
        flowing += [network.index[node] for node in (*scenario.sprinklers, *scenario.hoses, *scenario.draws)]
    upstream = network.graph.reach(flowing, network.closed_links(network.fire_pumps), heading=-1)
    return computed(column([network.graph.end[link] in upstream for link in network.pumps]))


def _start_gap(prepared: PreparedProject, scope: str) -> FactColumn:
    network = prepared.network
    bounds: list[RowBounds] = []
    for link, pump in network.pumps.items():
        others = [network.pumps[other] for other in sorted(piping.beside(network, link, network.fire_pumps))]
        unstated = [candidate for candidate in (pump, *others) if candidate.start_pressure is None]
        needs = [need("pumps", candidate, "start_pressure") for candidate in unstated]
        gap = math.inf
        for other in others:
            if pump.start_pressure is not None and other.start_pressure is not None:
                gap = min(gap, abs(pump.start_pressure - other.start_pressure))
        bounds.append((0.0 if needs or not others else gap, gap, needs))
    return by_row(bounds)


def _water_power(prepared: PreparedProject, scope: str) -> FactColumn:
    bounds: list[RowBounds] = []
    for pump in prepared.project.pumps or ():
        power = water_power(pump)
        bounds.append((power, power or math.inf, [curve_need(pump)]))
    return by_row(bounds)


def _standing_pressure(prepared: PreparedProject, scope: str) -> FactColumn:
    """With its highest outlet open, the discharge falls to this and no further. Dry pipe holds no water up."""
    network, project = prepared.network, prepared.project
    dry_zones = {zone.id for zone in project.zones or () if zone.system not in (None, "wet")}
    wet = [sprinkler.node for sprinkler in project.sprinklers or () if sprinkler.zone not in dry_zones]
    if project.installation.standpipe_type == "automatic-wet":
        wet += prepared.rows("hoses")
    outlets = {network.index[node] for node in wet}
    pressures = []
    for link in network.pumps:
        discharge = network.graph.end[link]
        served = outlets & network.graph.reach([discharge], network.closed_links(frozenset()))
        highest = network.elevation_head[[discharge, *served]].max()
        pressures.append(highest - network.elevation_head[discharge])
    return computed(column(pressures))


def _loss_counted(prepared: PreparedProject, scope: str) -> FactColumn:
    """Of a valve as well."""
    network = prepared.network
    if scope == "valves":
        return computed(column([valve_loss_counted(network, link) for link in network.valves]))
    return computed(column([suction_loss_counted(network, link) for link in network.pumps]))


def _head_at(prepared: PreparedProject, row: int, flow: float) -> RowBounds:
    pump = _pump(prepared, row)
    needs = [curve_need(pump)]
    # Only what is published counts here: the assumed curve would pass every rule about curves.
    if not pump.curve:
        return 0.0, math.inf, needs
    low, high = pump_bounds(pump.model_copy(update={"rated_flow": None})).pressure(flow)
    return low, high, needs


def _flow_at(prepared: PreparedProject, row: int, pressure: float) -> RowBounds:
    pump = _pump(prepared, row)
    curves = pump_bounds(pump)
    least = curves.weak.flow(pressure) if curves.weak else 0.0
    return least, curves.strong.flow(pressure), [curve_need(pump)]


def _suction_pressure_at(prepared: PreparedProject, row: int, flow: float) -> RowBounds:
    if prepared.supply_needs:
        return -math.inf, math.inf, prepared.supply_needs
    network = prepared.network
    pump = _pump(prepared, row)
    link = _link(network, row)
    if needs := prepared.solve_needs(
        network.pumps[drawing].from_node for drawing in {link, *piping.partners(network, link)}
    ):
        return -math.inf, math.inf, needs
    suction_line = piping.inlet_links(network, link) - network.supplies.keys()
    with prepared.solving(pump.id, pump.place()):
        solve = piping.suction_solve(network, link, flow)
    low, high = solve.bounds(lambda balance: balance.pressure_at(network.graph.start[link]))
    if not suction_line:  # a pump drawn on its supply's own node has one that nobody has described
        return -math.inf, high, [*solve.needs, _not_drawn(pump, "from")]
    return low, high, solve.needs


def _suction_size_within(prepared: PreparedProject, row: int, run: float) -> RowBounds:
    if prepared.supply_needs:
        return -math.inf, math.inf, prepared.supply_needs
    links = _suction_pipes(prepared.network, row, run)
    return _smallest_size(prepared, links, _not_drawn(_pump(prepared, row), "from"))


def _suction_bore_within(prepared: PreparedProject, row: int, run: float) -> RowBounds:
    if prepared.supply_needs:
        return -math.inf, math.inf, prepared.supply_needs
    links = _suction_pipes(prepared.network, row, run)
    if not links:
        return 0.0, math.inf, [_not_drawn(_pump(prepared, row), "from")]
    needs = prepared.sizes_needed(links)
    smallest = min((prepared.network.bore[link] for link in links if link not in prepared.size_needs), default=math.inf)
    return 0.0 if needs else smallest, smallest, needs


def _discharge_size_within(prepared: PreparedProject, row: int, run: float) -> RowBounds:
    if prepared.supply_needs:
        return -math.inf, math.inf, prepared.supply_needs
    network = prepared.network
    link = _link(network, row)
    discharge_line = piping.discharge_links(network, link, outlet_nodes(prepared))
    links = piping.pipes_within(network, network.graph.end[link], discharge_line, run)
    # A small branch at the pump, such as that to its own room, is not its discharge.
    fed = piping.outlets_fed(network, outlet_nodes(prepared))
    most_fed = max((fed[pipe] for pipe in links), default=0)
    links = [pipe for pipe in links if 2 * fed[pipe] > most_fed or fed[pipe] == most_fed]
    return _smallest_size(prepared, links, _not_drawn(_pump(prepared, row), "to"))


def _pump(prepared: PreparedProject, row: int) -> Pump:
    return (prepared.project.pumps or ())[row]


def _link(network: Network, row: int) -> int:
    return list(network.pumps)[row]


def _suction_pipes(network: Network, row: int, run: float) -> list[int]:
    link = _link(network, row)
    return piping.pipes_within(network, network.graph.start[link], piping.inlet_links(network, link), run)


def _smallest_size(prepared: PreparedProject, links: list[int], if_none: Need) -> RowBounds:
    if not links:
        return 0.0, math.inf, [if_none]
    pipes = [prepared.network.pipes[link] for link in links]
    needs = [need("pipes", pipe, "size") for pipe in pipes if pipe.size is None]
    least = min((pipe.size for pipe in pipes if pipe.size), default=math.inf)
    return 0.0 if needs else least, least, needs


def _not_drawn(pump: Pump, end: str) -> Need:
    return Need("pumps", key=end, element=pump.id, place=pump.place(end), reason="not-drawn")


FACTS: FactTable = {"water_power": _water_power}
NETWORK_FACTS: FactTable = {
    "static_suction": _static_suction,
    "lowest_suction": _lowest_suction,
    "suction_lift": _suction_lift,
    "shares_suction": _shares_suction,
    "discharge_rating": _discharge_rating,
    "in_scenario": _in_scenario,
    "start_gap": _start_gap,
    "standing_pressure": _standing_pressure,
    "loss_counted": _loss_counted,
}
OF_HEIGHTS = {"static_suction", "lowest_suction", "suction_lift", "standing_pressure"}
FUNCTIONS: FunctionTable = {
    "head_at": _head_at,
    "flow_at": _flow_at,
    "suction_pressure_at": _suction_pressure_at,
    "suction_size_within": _suction_size_within,
    "suction_bore_within": _suction_bore_within,
    "discharge_size_within": _discharge_size_within,
}
