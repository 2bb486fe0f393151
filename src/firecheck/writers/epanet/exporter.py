"""Turns a project's nodes, outlets, supplies and links into EPANET's."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from firecheck.engine.check import prepare_as_typed
from firecheck.engine.hydraulics.curves import pump_bounds
from firecheck.models.friction import HAZEN_WILLIAMS
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.project.outlets import Scenario
from firecheck.models.project.pipework import Link, Pump, Supply, Valve
from firecheck.models.project.project import Project
from firecheck.writers.epanet.curves import loss_points, main_points, pump_points
from firecheck.writers.epanet.left_out import left_out
from firecheck.writers.epanet.text import STUB, InpPipe, InpText

_NEEDS_NAMED = 12
_OUTLET_PIPE = STUB._replace(length=1.0)
"""After a reducing valve. With a shorter one, EPANET often fails to balance valves that stand side by side."""


class Exporter:
    """Builds the file's text, and gathers `warnings` of what it had to rename, assume or leave out."""

    def __init__(self, project: Project, scenario: str | None) -> None:
        prepared = prepare_as_typed(project)
        self.place = Place(project.place().file)
        self.project = prepared.project
        self.warnings: list[Problem] = []
        closed_pipes = [pipe for pipe in project.pipes or () if pipe.closed]
        self.pipes = [*(prepared.project.pipes or ()), *closed_pipes]
        if self.pipes and not project.supplies:
            raise InputError([Invalid("inp-no-supply").at(self.place)])
        needs = [
            *map(str, prepared.static_needs),
            *(f"pipes[{pipe.id}].size" for pipe in self.pipes if pipe.is_unsized),
        ]
        if needs:
            raise self._lacks(*needs)
        self.scenario = self._chosen_scenario(project, scenario)
        self.elevations = {node.id: node.z for node in self.project.nodes or ()}
        self.inp = InpText(self.project, self.warnings)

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

    def text(self) -> str:
        project = self.project
        pumps = [pump for pump in project.pumps or () if self._has_curve(pump)]
        sections: dict[str, Iterable[Link]] = {"pipes": self.pipes, "valves": project.valves, "pumps": pumps}
        links = [*self.pipes, *project.valves, *pumps]
        joined = self._joined_to_supplies(links)
        # The project's own elements take their ids before those that are added.
        for node in project.nodes or ():
            self.inp.id("nodes", node.id)
        for section, section_links in sections.items():
            for link in section_links:
                self.inp.id(section, link.id)
        self._nodes(joined, links)
        for pipe in self.pipes:
            if pipe.from_node in joined:
                figures = InpPipe(pipe.total_length, pipe.bore, pipe.roughness, pipe.wall_roughness)
                state = "Closed" if pipe.closed else "Open"
                self.inp.pipe(self._ids("pipes", pipe), figures, pipe.minor_loss or 0, state)
        self._valves([valve for valve in project.valves if valve.from_node in joined])
        for pump in pumps:
            if pump.from_node in joined:
                self._pump(pump)
        if lost := list(left_out(project, self.scenario)):
            self.warnings.append(Invalid("inp-left-out", what="; ".join(lost)).at(self.place))
        return self.inp.whole()

    def _ids(self, section: str, link: Link) -> tuple[str, str, str]:
        """The link's, and those of its two nodes."""
        return self.inp.id(section, link.id), self.inp.id("nodes", link.from_node), self.inp.id("nodes", link.to_node)

    def _joined_to_supplies(self, links: list[Link]) -> set[str]:
        """The nodes that are. EPANET refuses a node with no link, and cannot solve a network with no reservoir."""
        neighbours = defaultdict(list)
        for link in links:
            neighbours[link.from_node].append(link.to_node)
            neighbours[link.to_node].append(link.from_node)
        joined = {supply.node for supply in self.project.supplies or ()}
        pending = list(joined)
        while pending:
            further = set(neighbours[pending.pop()]) - joined
            joined |= further
            pending += further
        if apart := [node for node in self.elevations if node not in joined]:
            self.warnings.append(Invalid("inp-unconnected", names=", ".join(apart)).at(self.place))
        return joined

    def _nodes(self, joined: set[str], links: list[Link]) -> None:
        inp = self.inp
        demands, emitters = self._demands_and_emitters()
        reservoirs = self._reservoir_nodes({*demands, *emitters}, links)
        for node in self.project.nodes or ():
            if node.id not in joined:
                continue
            name = inp.id("nodes", node.id)
            if node.id in reservoirs:
                inp.reservoir(name, node.z)
            else:
                inp.junction(name, node.z, demands.get(node.id, 0.0))
            if node.id in emitters:
                inp.line("EMITTERS", name, emitters[node.id] / inp.units.k)
            if node.x is not None and node.y is not None:
                inp.line("COORDINATES", name, node.x / inp.units.length, node.y / inp.units.length)
            elif node.map_x is not None and node.map_y is not None:
                inp.line("COORDINATES", name, node.map_x, node.map_y)
        for supply in self.project.supplies or ():
            if supply.node not in reservoirs:
                self._source(supply)

    def _demands_and_emitters(self) -> tuple[dict[str, float], dict[str, float]]:
        """The fixed flow and the K of what flows, each by its node."""
        demands = defaultdict(float, self.scenario.draws)
        emitters: dict[str, float] = defaultdict(float)
        sprinkler_nodes = set(self.scenario.sprinklers)
        hose_nodes = set(self.scenario.hoses)
        sprinklers = [sprinkler for sprinkler in self.project.sprinklers or () if sprinkler.node in sprinkler_nodes]
        hoses = [hose for hose in self.project.hoses or () if hose.node in hose_nodes]
        lacking = []
        for sprinkler in sprinklers:
            if sprinkler.k is None:
                lacking.append(f"sprinklers[{sprinkler.id}].k")
            else:
                emitters[sprinkler.node] += sprinkler.k
        for hose in hoses:
            if hose.k is not None:
                emitters[hose.node] += hose.k
            elif hose.flow is not None:
                demands[hose.node] += hose.flow
            else:
                lacking.append(f"hoses[{hose.id}].flow")
        if lacking:
            raise self._lacks(*lacking)
        return demands, emitters

    def _reservoir_nodes(self, outlets: set[str], links: list[Link]) -> set[str]:
        """Those of tanks that have a link, unless an outlet, a valve or another supply is there too."""
        busy = set(outlets)
        linked: set[str] = set()
        for link in links:
            linked.update((link.from_node, link.to_node))
            if isinstance(link, Valve):
                busy.update((link.from_node, link.to_node))
        supplies = self.project.supplies or ()
        supplies_at = Counter(supply.node for supply in supplies)
        tank_nodes = {supply.node for supply in supplies if supply.kind == "tank"}
        return {node for node in (tank_nodes & linked) - busy if supplies_at[node] == 1}

    def _source(self, supply: Supply) -> None:
        """A main is a reservoir behind a link that loses the drop of its test at the flow of its test."""
        inp = self.inp
        name = f"{supply.id}-source"
        reservoir = inp.new_id("node", name)
        ids = inp.new_id("link", name), reservoir, inp.id("nodes", supply.node)
        inp.reservoir(reservoir, self.elevations[supply.node], supply.static or 0.0)
        if supply.kind == "tank":
            inp.pipe(ids, STUB)
            return
        if supply.static is None or supply.residual is None or supply.flow is None:
            raise self._lacks(*(f"supplies[{supply.id}].{key}" for key in ("static", "residual", "flow")))
        drop = supply.static - supply.residual
        if inp.by_darcy and drop > 0:  # no pipe of this file would lose as a main does
            inp.loss_valve(ids, main_points(drop, supply.flow))
            return
        loss_per_metre = HAZEN_WILLIAMS.loss(HAZEN_WILLIAMS.resistance(1.0, STUB.bore, STUB.c), supply.flow)
        inp.pipe(ids, STUB._replace(length=drop / (loss_per_metre * self.project.fluid.specific_gravity)))

    def _valves(self, valves: list[Valve]) -> None:
        reducing_ends: Counter[str] = Counter()
        for valve in valves:
            if valve.kind == "prv":
                reducing_ends.update((valve.from_node, valve.to_node))
        for valve in valves:
            ids = self._ids("valves", valve)
            if valve.kind == "check":
                self.inp.pipe(ids, STUB, state="CV")
            elif valve.setting:
                if reducing_ends[valve.to_node] > 1:
                    ids = self._with_own_outlet(valve)
                self.inp.reducing_valve(ids, valve.setting)
            else:
                losses = [loss for _, loss in valve.curve or ()]
                if losses != sorted(losses):
                    self.warnings.append(Invalid("inp-falling-loss", name=valve.id).at(valve.place()))
                self.inp.loss_valve(ids, loss_points(valve))

    def _with_own_outlet(self, valve: Valve) -> tuple[str, str, str]:
        """EPANET lets no other reducing valve touch the outlet of one. So it gets a junction, and a pipe from there."""
        name, start, end = self._ids("valves", valve)
        outlet = self.inp.new_id("node", f"{valve.id}-outlet")
        self.inp.junction(outlet, self.elevations[valve.to_node])
        self.inp.pipe((self.inp.new_id("link", f"{valve.id}-outlet"), outlet, end), _OUTLET_PIPE)
        return name, start, outlet

    def _has_curve(self, pump: Pump) -> bool:
        """One with none is left out, unless it is on duty."""
        curve = pump_bounds(pump).weak
        if curve and curve.knots[-1] > 0:
            return True
        if pump.role == "duty":
            raise self._lacks(f"pumps[{pump.id}].curve")
        self.warnings.append(Invalid("inp-left-out", what=f"pumps[{pump.id}]").at(pump.place()))
        return False

    def _pump(self, pump: Pump) -> None:
        bounds = pump_bounds(pump)
        assert bounds.weak is not None
        if not (bounds.whole and bounds.is_published(0)):
            self.warnings.append(Invalid("inp-assumed-curve", name=pump.id).at(pump.place()))
        if bounds.weak.pressures != sorted(bounds.weak.pressures, reverse=True):
            self.warnings.append(Invalid("inp-rising-curve", name=pump.id).at(pump.place()))
        ids = self._ids("pumps", pump)
        self.inp.pump(ids, pump_points(bounds.weak))
        if pump.role != "duty":
            self.inp.line("STATUS", ids[0], "Closed")
