"""A project's network, with one scenario flowing, as an EPANET input file."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from firecheck.engine.check import prepare
from firecheck.engine.hydraulics.curves import LossCurve, pump_bounds
from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem, closest, printable
from firecheck.models.project.outlets import Scenario
from firecheck.models.project.pipework import Supply
from firecheck.models.project.project import SECTIONS, Project
from firecheck.models.records.record import keys_of
from firecheck.models.unit_definitions import WATER_WEIGHT
from firecheck.models.units import UnitSystem, parse_unit

_STUB = 1e-4, 0.15, 120.0
"""The length, bore and C of a pipe that loses nothing."""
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


class Exporter:
    def __init__(self, project: Project, scenario: str | None) -> None:
        prepared, self.place = prepare(project), Place(project.place().file)
        self.project, self.warnings = prepared.project, list[Problem]()
        self.pipes = [*(prepared.project.pipes or ()), *(pipe for pipe in project.pipes or () if pipe.closed)]
        if prepared.supply_needs:
            raise self._lacks(*map(str, prepared.supply_needs))
        scenarios = {each.id: each for each in project.scenarios or ()}
        if scenario is not None and scenario not in scenarios:
            fault = Invalid("no-such-id", id=scenario, list="scenarios", suggestion=closest(scenario, scenarios))
            raise InputError([fault.at(self.place)])
        self.scenario = scenarios[scenario or next(iter(scenarios))] if scenarios else Scenario.model_construct(id="")
        self.units = UnitSystem(project.units.base if project.units else "metric")
        self.pressure = parse_unit("psi" if self.units.base == "us" else "mca").factor
        self.lines, self._names = defaultdict[str, list[str]](list), dict[tuple[str, str], str]()
        self._taken = {"node": set[str](), "link": set[str]()}

    def _lacks(self, *needs: str) -> InputError:
        return InputError([Invalid("inp-needs", needs=", ".join(needs)).at(self.place)])

    def _id(self, section: str, name: str, *, own: bool = True) -> str:
        """Up to 31 bytes with no space, and unique among the nodes or among the links."""
        if (section, name) not in self._names:
            taken = self._taken["node" if section in ("nodes", "sources") else "link"]
            base = re.sub(r'[\s;"\[\x00-\x1f]', "_", name).encode()[:31].decode(errors="ignore")
            options = (
                base if i == 0 else f"{base.encode()[:22].decode(errors='ignore')}~{i}" for i in range(len(taken) + 1)
            )
            self._names[section, name] = written = next(each for each in options if each not in taken)
            taken.add(written)
            if written != name and own:
                self.warnings.append(Invalid("inp-renamed", name=name, written=written).at(self.place, section))
        return self._names[section, name]

    def _line(self, section: str, *words: str | float) -> None:
        self.lines[section].append("  ".join(each if isinstance(each, str) else f"{each:.10g}" for each in words))

    def _in(self, value: float, kind: str) -> float:
        return self.units.express(value, kind)

    def _pipe(
        self, name: str, start: str, end: str, figures: Sequence[float], loss: float = 0, state: str = "Open"
    ) -> None:
        length, bore, c = figures
        self._line(
            "PIPES", name, start, end, self._in(max(length, _STUB[0]), "length"), self._in(bore, "bore"), c, loss, state
        )

    def _curve(self, name: str, points: Sequence[tuple[float, float]]) -> None:
        for flow, pressure in points:
            self._line("CURVES", name, self._in(flow, "flow"), self._in(pressure / WATER_WEIGHT, "length"))

    def text(self) -> str:
        self._line("TITLE", printable(self.project.name).replace(";", ",").lstrip("[ ")[:200])
        self._nodes()
        self._links()
        self._line("OPTIONS", "UNITS", "GPM" if self.units.base == "us" else "LPM")
        self.lines["OPTIONS"] += ["HEADLOSS  H-W", "ACCURACY  0.00001", "TRIALS  200"]
        if left := list(self._left_out()):
            self.warnings.append(Invalid("inp-left-out", what="; ".join(left)).at(self.place))
        order = [
            "TITLE",
            "JUNCTIONS",
            "RESERVOIRS",
            "PIPES",
            "PUMPS",
            "VALVES",
            "STATUS",
            "EMITTERS",
            "CURVES",
            "OPTIONS",
            "COORDINATES",
        ]
        return (
            "".join(f"[{name}]\n" + "\n".join(self.lines[name]) + "\n\n" for name in order if self.lines[name])
            + "[END]\n"
        )

    def _nodes(self) -> None:
        project, draws = self.project, defaultdict(float, self.scenario.draws)
        open_sprinklers, open_hoses = set(self.scenario.sprinklers), set(self.scenario.hoses)
        sprinklers = [each for each in project.sprinklers or () if each.node in open_sprinklers]
        hoses = [each for each in project.hoses or () if each.node in open_hoses]
        lacking = [f"sprinklers[{each.id}].k" for each in sprinklers if each.k is None]
        if lacking := lacking + [f"hoses[{each.id}].flow" for each in hoses if each.flow is None]:
            raise self._lacks(*lacking)
        for hose in hoses:
            draws[hose.node] += hose.flow or 0.0
        busy = {
            *draws,
            *(each.node for each in sprinklers),
            *(end for each in project.valves for end in (each.from_node, each.to_node)),
        }
        fed = [each.node for each in project.supplies or ()]
        tanks = {
            each.node
            for each in project.supplies or ()
            if each.kind == "tank" and each.node not in busy and fed.count(each.node) == 1
        }
        heights = {node.id: node.elevation for node in project.nodes or ()}
        for node in project.nodes or ():
            name, height = self._id("nodes", node.id), self._in(node.elevation, "length")
            if node.id in tanks:
                self._line("RESERVOIRS", name, height)
            else:
                self._line("JUNCTIONS", name, height, self._in(draws[node.id], "flow"))
            if node.x is not None and node.y is not None:
                self._line("COORDINATES", name, self._in(node.x, "length"), self._in(node.y, "length"))
            elif node.map_x is not None and node.map_y is not None:
                self._line("COORDINATES", name, node.map_x, node.map_y)
        for each in sprinklers:
            self._line(
                "EMITTERS", self._id("nodes", each.node), self._in((each.k or 0) * math.sqrt(self.pressure), "flow")
            )
        for pipe in self.pipes:
            self._id("pipes", pipe.id)
        for supply in (each for each in project.supplies or () if each.node not in tanks):
            self._source(supply, heights[supply.node])

    def _source(self, supply: Supply, height: float) -> None:
        """A main is a reservoir behind a pipe that loses the drop of its test at the flow of its test."""
        length, pressure = 0.0, 0.0
        if supply.kind == "main":
            if supply.static is None or supply.residual is None or supply.flow is None:
                raise self._lacks(*(f"supplies[{supply.id}].{key}" for key in ("static", "residual", "flow")))
            each_metre = HAZEN_WILLIAMS.loss(HAZEN_WILLIAMS.resistance(1.0, *_STUB[1:]), supply.flow)
            length, pressure = (supply.static - supply.residual) / each_metre, supply.static
        name = self._id("sources", f"{supply.id}-source", own=False)
        self._line("RESERVOIRS", name, self._in(height + pressure / WATER_WEIGHT, "length"))
        self._pipe(
            self._id("feeds", f"{supply.id}-source", own=False),
            name,
            self._id("nodes", supply.node),
            (length, *_STUB[1:]),
        )

    def _links(self) -> None:
        def names(section: str, link: object) -> tuple[str, str, str]:
            fields = vars(link)
            return (
                self._id(section, fields["id"]),
                self._id("nodes", fields["from_node"]),
                self._id("nodes", fields["to_node"]),
            )

        for pipe in self.pipes:
            figures = pipe.total_length, pipe.bore, pipe.roughness
            self._pipe(*names("pipes", pipe), figures, pipe.minor_loss or 0, "Closed" if pipe.closed else "Open")
        for valve in self.project.valves:
            link, bore = names("valves", valve), self._in(_STUB[1], "bore")
            if valve.kind == "check":
                self._pipe(*link, _STUB, state="CV")
            elif valve.setting:
                self._line("VALVES", *link, bore, "PRV", valve.setting / self.pressure, 0)
            else:
                curve = LossCurve(valve.curve or [(1.0, valve.loss or 0.0)])
                flows = sorted({0.0, *map(abs, curve.knots), *(curve.reference_flow * (1 + i / 4) for i in range(9))})
                self._curve(link[0], [(flow, curve.opening + curve.loss(flow)[0]) for flow in flows])
                self._line("VALVES", *link, bore, "GPV", link[0], 0)
        for pump in self.project.pumps or ():
            bounds = pump_bounds(pump)
            if bounds.weak is None and pump.role == "duty":
                raise self._lacks(f"pumps[{pump.id}].curve")
            if bounds.weak is None:
                self.warnings.append(Invalid("inp-left-out", what=f"pumps[{pump.id}]").at(pump.place()))
                continue
            if not (bounds.whole and bounds.is_published(0)):
                self.warnings.append(Invalid("inp-assumed-curve", name=pump.id).at(pump.place()))
            link, end = names("pumps", pump), bounds.weak.knots[-1]
            even = [
                flow
                for flow in np.linspace(0, end, 25).tolist()
                if min(abs(flow - knot) for knot in bounds.weak.knots) > 1e-3 * end
            ]
            # EPANET wants each head below the last.
            self._curve(
                link[0],
                [
                    (flow, bounds.weak.pressure(flow) * (1 - 1e-7 * i))
                    for i, flow in enumerate(sorted([*even, *bounds.weak.knots]))
                ],
            )
            self._line("PUMPS", *link, "HEAD", link[0])
            if pump.role != "duty":
                self._line("STATUS", link[0], "Closed")

    def _left_out(self) -> Iterator[str]:
        project = self.project
        if others := [each.id for each in project.scenarios or () if each.id != self.scenario.id]:
            yield f"scenarios[{', '.join(others[:5])}]"
        for section, flowing in (("sprinklers", self.scenario.sprinklers), ("hoses", self.scenario.hoses)):
            if idle := len(getattr(project, section) or ()) - len(flowing):
                yield f"{section} ({idle})"
        if whole := [
            key
            for key in keys_of(Project)
            if key in project.model_fields_set and key not in (*_CARRIED, "format", "name", "units")
        ]:
            yield ", ".join(whole)
        for section, carried in _CARRIED.items():
            stated = {name for each in getattr(project, section) or () for name in each.model_fields_set}
            if keys := [
                key for key, name in keys_of(SECTIONS[section]).items() if name in stated and key not in carried.split()
            ]:
                yield f"{section}: {', '.join(keys)}"
