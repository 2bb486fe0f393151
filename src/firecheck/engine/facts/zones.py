"""Facts of zones: what the designer's scenarios flow in each, and the area that it shares a riser with."""

import math
from collections import defaultdict
from collections.abc import Callable, Mapping
from typing import NamedTuple

from firecheck.engine.case import AtLeast, need, needs_of, stated
from firecheck.engine.facts.base import FactColumn, RowBounds, by_row, computed, lacking
from firecheck.engine.facts.columns import column
from firecheck.engine.hydraulics import piping
from firecheck.engine.prepared import PreparedProject
from firecheck.models.project.outlets import Zone
from firecheck.models.results.solution import Need

ReadFact = Callable[[str, str], FactColumn]
"""Gives another fact, by its scope and its name."""


def _calculated(prepared: PreparedProject, read: ReadFact) -> FactColumn:
    project = prepared.project
    if project.scenarios is None:
        return lacking([prepared.absent("scenarios")], 0, 1)
    flowing_nodes: set[str] = set()
    for scenario in project.scenarios:
        flowing_nodes.update(scenario.sprinklers)
    flowing = [sprinkler for sprinkler in project.sprinklers or () if sprinkler.node in flowing_nodes]
    calculated = {sprinkler.zone for sprinkler in flowing}
    needs = [need("sprinklers", sprinkler, "zone") for sprinkler in flowing if sprinkler.zone is None]
    bounds: list[RowBounds] = []
    for zone in prepared.rows("zones"):
        surely = zone in calculated
        possibly = surely or bool(needs)
        bounds.append((surely, possibly, needs))
    return by_row(bounds)


def _density(prepared: PreparedProject, read: ReadFact) -> FactColumn:
    sprinklers = prepared.project.sprinklers or ()
    rows = prepared.rows("sprinklers")
    densities: dict[str | None, list[AtLeast]] = defaultdict(list)
    for scenario in prepared.project.scenarios or ():
        flowing = [sprinklers[rows[node]] for node in scenario.sprinklers]
        density = stated("scenarios", scenario, "density")
        for zone in {sprinkler.zone for sprinkler in flowing}:
            densities[zone].append(density)
        zone_needs = tuple(need("sprinklers", sprinkler, "zone") for sprinkler in flowing if sprinkler.zone is None)
        if zone_needs:
            densities[None].append(AtLeast(0.0, zone_needs))
    bounds: list[RowBounds] = []
    for zone in prepared.rows("zones"):
        figures = densities[zone] or [AtLeast(0.0, (prepared.absent("scenarios"),))]
        needs = needs_of([*figures, *densities[None]])
        highest = max(figure.value for figure in figures)
        bounds.append((highest, math.inf if needs else highest, needs))
    return by_row(bounds)


def _submitted_area(prepared: PreparedProject, read: ReadFact) -> FactColumn:
    """Of the designer's scenarios, the most floor that one flows in each zone; 0 with none."""
    floor_areas = read("sprinklers", "floor_area")
    sprinklers = prepared.project.sprinklers or ()
    rows = prepared.rows("sprinklers")
    largest: dict[str | None, RowBounds] = defaultdict(lambda: (0.0, 0.0, ()))
    for scenario in prepared.project.scenarios or ():
        flowing = [rows[node] for node in scenario.sprinklers]
        for zone in {sprinklers[row].zone for row in flowing}:
            low, high, needs = _floor_covered(floor_areas, [row for row in flowing if sprinklers[row].zone == zone])
            earlier_low, earlier_high, earlier_needs = largest[zone]
            largest[zone] = max(low, earlier_low), max(high, earlier_high), [*earlier_needs, *needs]
    return by_row([largest[zone] for zone in prepared.rows("zones")])


def _floor_covered(floor_areas: FactColumn, rows: list[int]) -> RowBounds:
    areas = [floor_areas.values.at(row) for row in rows]
    needs: list[Need] = []
    for row, (_, high) in zip(rows, areas, strict=True):
        if math.isinf(high):
            needs += floor_areas.needs(row)
    return sum(low for low, _ in areas), sum(high for _, high in areas), needs


class _Location(NamedTuple):
    floor: int | None
    riser: str | None

    @property
    def unstated_keys(self) -> list[str]:
        return [key for key in ("floor", "riser") if getattr(self, key) is None]

    def is_apart_from(self, other: "_Location") -> bool:
        floors_differ = None not in (self.floor, other.floor) and self.floor != other.floor
        risers_differ = None not in (self.riser, other.riser) and self.riser != other.riser
        return floors_differ or risers_differ


def _system_area(prepared: PreparedProject, read: ReadFact) -> FactColumn:
    """Zones that do not say on which floor they are, or on which riser, may share both with any other."""
    areas = read("zones", "area")
    building = prepared.project.building
    whole_floor = building.largest_floor_area or building.built_area or math.inf
    zones = prepared.project.zones or ()
    locations = [_Location(prepared.floors.of(zone), zone.riser) for zone in zones]
    on_one_floor = [_share_on_one_floor(prepared, zone) for zone in zones]
    bounds: list[RowBounds] = []
    for row, location in enumerate(locations):
        low = high = 0.0
        needs: list[Need] = []
        for other, other_location in enumerate(locations):
            if location.is_apart_from(other_location):
                continue
            least, most = (area * on_one_floor[other] for area in areas.values.at(other))
            high += most
            if least < most:
                needs += areas.needs(other)
            if other == row or (None not in location and None not in other_location):
                low += least
            else:
                needs += [need("zones", zones[row], key) for key in location.unstated_keys]
                needs += [need("zones", zones[other], key) for key in other_location.unstated_keys]
        bounds.append((low, max(low, min(high, whole_floor)), needs))
    return by_row(bounds)


def _share_on_one_floor(prepared: PreparedProject, zone: Zone) -> float:
    """The part of its area that is on its largest floor, where that area is the sum of several drawn floors."""
    shares = prepared.survey.derived["floor_area"] if prepared.survey else {}
    by_floor: dict[int | None, float] = defaultdict(float)
    for sprinkler in prepared.in_zone[zone.id]:
        by_floor[prepared.floors.of(sprinkler)] += shares.get(sprinkler.node, math.nan)
    total = sum(by_floor.values())
    if len(by_floor) < 2 or not zone.area or not math.isclose(total, zone.area, rel_tol=0.01):
        return 1.0
    return max(by_floor.values()) / total


def _gridded(prepared: PreparedProject, read: ReadFact) -> FactColumn:
    """A grid has sprinklers on pipes that close two loops or more. Looped mains have none on them."""
    if prepared.supply_needs:
        return lacking(prepared.supply_needs, 0, 1)
    network = prepared.network
    circuit = network.circuit(network.fire_pumps)
    fed = piping.outlets_fed(network, prepared.nodes_of("sprinklers"))
    gridded = []
    for zone in prepared.rows("zones"):
        on_grid = 0
        for sprinkler in prepared.in_zone[zone]:
            node = network.index[sprinkler.node]
            path = circuit.path(node) if node in circuit.parent else ()
            shared_link = next((link for link, _ in path if fed[link] > 1), -1)  # past its own drop or sprig
            block = circuit.block_of.get(shared_link)
            if block and len(block.loops) >= 2:
                on_grid += 1
        gridded.append(2 * on_grid > len(prepared.in_zone[zone]))
    return computed(column(gridded))


FACTS: Mapping[str, Callable[[PreparedProject, ReadFact], FactColumn]] = {
    "calculated": _calculated,
    "gridded": _gridded,
    "density": _density,
    "submitted_area": _submitted_area,
    "system_area": _system_area,
}
