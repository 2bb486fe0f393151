"""A project's network, with one scenario flowing, as an EPANET input file."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from firecheck.engine.check import prepare_as_typed
from firecheck.engine.hydraulics.curves import LossCurve, PumpCurve, pump_bounds
from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem, closest, printable
from firecheck.models.project.outlets import Hose, Scenario, Sprinkler
from firecheck.models.project.pipework import Link, Pump, Supply, Valve
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.record import keys_of
from firecheck.models.unit_definitions import WATER_WEIGHT
from firecheck.models.units import UnitSystem, parse_unit


class _PipeFigures(NamedTuple):
    length: float
    bore: float
    c: float


_STUB = _PipeFigures(length=1e-4, bore=0.15, c=120.0)
"""A pipe that loses nothing."""
_LONGEST_ID = 30
"""In bytes. EPANET allows 31, but leaves a curve's id of that length unterminated, and then may lose the curve."""
_NEEDS_NAMED = 12
_SECTION_ORDER = "TITLE JUNCTIONS RESERVOIRS PIPES PUMPS VALVES STATUS EMITTERS CURVES OPTIONS COORDINATES"
_CARRIED = {
    "nodes": "id elevation x y map_x map_y",
    "pipes": "id from to length inside_diameter c minor_loss closed",
    "valves": "id from to kind setting loss curve",
    "pumps": "id from to curve",
    "supplies": "id node kind",
    "sprinklers": "node k",
    "hoses": "node flow",
    "scenarios": "id sprinklers hoses draws",
}
"""The keys of each section that an EPANET file can hold."""


class Exporter:
    """Builds the file's text, and gathers `warnings` of what it had to rename, assume or leave out."""

    def __init__(self, project: Project, scenario: str | None) -> None:
        prepared = prepare_as_typed(project)
        self.place = Place(project.place().file)
        self.project = prepared.project
        self.warnings: list[Problem] = []
        closed_pipes = [pipe for pipe in project.pipes or () if pipe.closed]
        self.pipes = [*(prepared.project.pipes or ()), *closed_pipes]
        needs = [
            *map(str, prepared.static_needs),
            *(f"pipes[{pipe.id}].size" for pipe in self.pipes if pipe.is_unsized),
        ]
        if needs:
            raise self._lacks(*needs)
        self.scenario = self._chosen_scenario(project, scenario)
        self.units = UnitSystem(project.units.base if project.units else "metric")
        self.pressure_unit = parse_unit("psi" if self.units.base == "us" else "mca").factor
        self.lines: defaultdict[str, list[str]] = defaultdict(list)
        self._ids: dict[tuple[str, str], str] = {}
        self._taken: dict[str, set[str]] = {"node": set(), "link": set()}

    def _chosen_scenario(self, project: Project, name: str | None) -> Scenario:
        """The one named or else the first. In a project with none, nothing flows."""
        scenarios = {scenario.id: scenario for scenario in project.scenarios or ()}
        if name is not None and name not in scenarios:
            fault = Invalid("no-such-id", id=name, list="scenarios", suggestion=closest(name, scenarios))
            raise InputError([fault.at(self.place)])
        if not scenarios:
            return Scenario.model_construct(id="")
        return scenarios[name or next(iter(scenarios))]

    def _lacks(self, *needs: str) -> InputError:
        named = ", ".join(needs[:_NEEDS_NAMED])
        if len(needs) > _NEEDS_NAMED:
            named += f", … +{len(needs) - _NEEDS_NAMED}"
        return InputError([Invalid("inp-needs", needs=named).at(self.place)])

    def _id(self, section: str, name: str, *, warn: bool = True) -> str:
        """Short, with no space, and unique among the nodes or among the links."""
        if (section, name) in self._ids:
            return self._ids[section, name]
        taken = self._taken["node" if section in ("nodes", "sources") else "link"]
        base = _cut_to_bytes(re.sub(r'[\s;"\[\x00-\x1f]', "_", name), _LONGEST_ID)
        written = base
        number = 0
        while written in taken:
            number += 1
            written = f"{_cut_to_bytes(base, 22)}~{number}"
        self._ids[section, name] = written
        taken.add(written)
        if written != name and warn:
            self.warnings.append(Invalid("inp-renamed", name=name, written=written).at(self.place, section))
        return written

    def _link_ids(self, section: str, link: Link) -> tuple[str, str, str]:
        """The link's, and those of its two nodes."""
        return self._id(section, link.id), self._id("nodes", link.from_node), self._id("nodes", link.to_node)

    def _line(self, section: str, *words: str | float) -> None:
        self.lines[section].append("  ".join(word if isinstance(word, str) else f"{word:.10g}" for word in words))

    def _in(self, value: float, kind: str) -> float:
        return self.units.express(value, kind)

    def _pipe(
        self, name: str, start: str, end: str, figures: _PipeFigures, loss: float = 0, state: str = "Open"
    ) -> None:
        length = self._in(max(figures.length, _STUB.length), "length")
        bore = self._in(figures.bore, "bore")
        self._line("PIPES", name, start, end, length, bore, figures.c, loss, state)

    def _curve(self, name: str, points: Sequence[tuple[float, float]]) -> None:
        for flow, pressure in points:
            self._line("CURVES", name, self._in(flow, "flow"), self._in(pressure / WATER_WEIGHT, "length"))

    def text(self) -> str:
        self._line("TITLE", printable(self.project.name).replace(";", ",").lstrip("[ ")[:200])
        self._nodes()
        self._links()
        self._line("OPTIONS", "UNITS", "GPM" if self.units.base == "us" else "LPM")
        self.lines["OPTIONS"] += ["HEADLOSS  H-W", "ACCURACY  0.00001", "TRIALS  200"]
        left_out = list(self._left_out())
        if left_out:
            self.warnings.append(Invalid("inp-left-out", what="; ".join(left_out)).at(self.place))
        lines = []
        for section in _SECTION_ORDER.split():
            if self.lines[section]:
                lines += [f"[{section}]", *self.lines[section], ""]
        return "\n".join([*lines, "[END]"]) + "\n"

    def _nodes(self) -> None:
        sprinklers, hoses = self._open_outlets()
        draws = defaultdict(float, self.scenario.draws)
        for hose in hoses:
            draws[hose.node] += hose.flow or 0.0
        reservoirs = self._reservoir_nodes(outlets={*draws, *(sprinkler.node for sprinkler in sprinklers)})
        for node in self.project.nodes or ():
            name = self._id("nodes", node.id)
            height = self._in(node.z, "length")
            if node.id in reservoirs:
                self._line("RESERVOIRS", name, height)
            else:
                self._line("JUNCTIONS", name, height, self._in(draws[node.id], "flow"))
            if node.x is not None and node.y is not None:
                self._line("COORDINATES", name, self._in(node.x, "length"), self._in(node.y, "length"))
            elif node.map_x is not None and node.map_y is not None:
                self._line("COORDINATES", name, node.map_x, node.map_y)
        for sprinkler in sprinklers:
            flow_at_unit_pressure = (sprinkler.k or 0) * math.sqrt(self.pressure_unit)
            self._line("EMITTERS", self._id("nodes", sprinkler.node), self._in(flow_at_unit_pressure, "flow"))
        # The project's pipes take their ids before the pipes that are added for its supplies.
        for pipe in self.pipes:
            self._id("pipes", pipe.id)
        heights = {node.id: node.z for node in self.project.nodes or ()}
        for supply in self.project.supplies or ():
            if supply.node not in reservoirs:
                self._source(supply, heights[supply.node])

    def _open_outlets(self) -> tuple[list[Sprinkler], list[Hose]]:
        sprinkler_nodes = set(self.scenario.sprinklers)
        hose_nodes = set(self.scenario.hoses)
        sprinklers = [sprinkler for sprinkler in self.project.sprinklers or () if sprinkler.node in sprinkler_nodes]
        hoses = [hose for hose in self.project.hoses or () if hose.node in hose_nodes]
        lacking = [f"sprinklers[{sprinkler.id}].k" for sprinkler in sprinklers if sprinkler.k is None]
        lacking += [f"hoses[{hose.id}].flow" for hose in hoses if hose.flow is None]
        if lacking:
            raise self._lacks(*lacking)
        return sprinklers, hoses

    def _reservoir_nodes(self, outlets: set[str]) -> set[str]:
        """Those of tanks, unless an outlet, a valve or another supply is there too."""
        busy = set(outlets)
        for valve in self.project.valves:
            busy.update((valve.from_node, valve.to_node))
        supplies = self.project.supplies or ()
        supply_nodes = [supply.node for supply in supplies]
        tank_nodes = {supply.node for supply in supplies if supply.kind == "tank"}
        return {node for node in tank_nodes - busy if supply_nodes.count(node) == 1}

    def _source(self, supply: Supply, height: float) -> None:
        """A main is a reservoir behind a pipe that loses the drop of its test at the flow of its test."""
        length = 0.0
        pressure = 0.0
        if supply.kind == "main":
            if supply.static is None or supply.residual is None or supply.flow is None:
                raise self._lacks(*(f"supplies[{supply.id}].{key}" for key in ("static", "residual", "flow")))
            loss_per_metre = HAZEN_WILLIAMS.loss(HAZEN_WILLIAMS.resistance(1.0, _STUB.bore, _STUB.c), supply.flow)
            length = (supply.static - supply.residual) / loss_per_metre
            pressure = supply.static
        reservoir = self._id("sources", f"{supply.id}-source", warn=False)
        self._line("RESERVOIRS", reservoir, self._in(height + pressure / WATER_WEIGHT, "length"))
        feed = self._id("feeds", f"{supply.id}-source", warn=False)
        self._pipe(feed, reservoir, self._id("nodes", supply.node), _STUB._replace(length=length))

    def _links(self) -> None:
        for pipe in self.pipes:
            figures = _PipeFigures(pipe.total_length, pipe.bore, pipe.roughness)
            state = "Closed" if pipe.closed else "Open"
            self._pipe(*self._link_ids("pipes", pipe), figures, pipe.minor_loss or 0, state)
        for valve in self.project.valves:
            self._valve(valve)
        for pump in self.project.pumps or ():
            self._pump(pump)

    def _valve(self, valve: Valve) -> None:
        name, start, end = self._link_ids("valves", valve)
        bore = self._in(_STUB.bore, "bore")
        if valve.kind == "check":
            self._pipe(name, start, end, _STUB, state="CV")
        elif valve.setting:
            self._line("VALVES", name, start, end, bore, "PRV", valve.setting / self.pressure_unit, 0)
        else:
            self._curve(name, _loss_points(valve))
            self._line("VALVES", name, start, end, bore, "GPV", name, 0)

    def _pump(self, pump: Pump) -> None:
        bounds = pump_bounds(pump)
        if bounds.weak is None:
            if pump.role == "duty":
                raise self._lacks(f"pumps[{pump.id}].curve")
            self.warnings.append(Invalid("inp-left-out", what=f"pumps[{pump.id}]").at(pump.place()))
            return
        if not (bounds.whole and bounds.is_published(0)):
            self.warnings.append(Invalid("inp-assumed-curve", name=pump.id).at(pump.place()))
        name, start, end = self._link_ids("pumps", pump)
        self._curve(name, _pump_points(bounds.weak))
        self._line("PUMPS", name, start, end, "HEAD", name)
        if pump.role != "duty":
            self._line("STATUS", name, "Closed")

    def _left_out(self) -> Iterator[str]:
        project = self.project
        others = [scenario.id for scenario in project.scenarios or () if scenario.id != self.scenario.id]
        if others:
            yield f"scenarios[{', '.join(others[:5])}]"
        for section, flowing in (("sprinklers", self.scenario.sprinklers), ("hoses", self.scenario.hoses)):
            idle = len(getattr(project, section) or ()) - len(flowing)
            if idle:
                yield f"{section} ({idle})"
        kept = (*_CARRIED, "format", "name", "units")
        whole_sections = [key for key in keys_of(Project) if key in project.model_fields_set and key not in kept]
        if whole_sections:
            yield ", ".join(whole_sections)
        for section, carried in _CARRIED.items():
            stated: set[str] = set()
            for element in getattr(project, section) or ():
                stated |= element.model_fields_set
            stated_keys = [key for key, name in keys_of(SECTIONS[section]).items() if name in stated]
            lost_keys = [key for key in stated_keys if key not in carried.split()]
            if lost_keys:
                yield f"{section}: {', '.join(lost_keys)}"


def _cut_to_bytes(text: str, most: int) -> str:
    return text.encode()[:most].decode(errors="ignore")


def _loss_points(valve: Valve) -> list[tuple[float, float]]:
    curve = LossCurve(valve.curve or [(1.0, valve.loss or 0.0)])
    high_flows = [curve.reference_flow * (1 + i / 4) for i in range(9)]
    flows = sorted({0.0, *map(abs, curve.knots), *high_flows})
    return [(flow, curve.opening + curve.loss(flow)[0]) for flow in flows]


def _pump_points(curve: PumpCurve) -> list[tuple[float, float]]:
    last_flow = curve.knots[-1]
    flows = []
    for flow in np.linspace(0, last_flow, 25).tolist():
        if min(abs(flow - knot) for knot in curve.knots) > 1e-3 * last_flow:
            flows.append(flow)
    flows.extend(curve.knots)
    # EPANET wants each head below the last.
    return [(flow, curve.pressure(flow) * (1 - 1e-7 * i)) for i, flow in enumerate(sorted(flows))]
