"""EPANET's emitters and demands at time zero, and the one scenario in which they all flow."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from firecheck.models.records.tree import Entries
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.options import InpOptions
from firecheck.readers.epanet.sections import InpRow, Sections
from firecheck.readers.epanet.times import InpTimes
from firecheck.readers.epanet.units import InpUnits


class InpOutlets:
    """The nodes must be there already. EPANET passes over an emitter or a demand at a tank or a reservoir."""

    def __init__(self, sections: Sections, options: InpOptions, units: InpUnits, network: InpNetwork) -> None:
        self.sections = sections
        self.options = options
        self.units = units
        self.network = network
        self.junctions = {row.name for row in sections["JUNCTIONS"]}

    def add_all(self, times: InpTimes) -> Collection[str]:
        """Gives the nodes at which water flows in."""
        flows: dict[str, float] = defaultdict(float)
        rows = {}
        for row, flow in self._demands(times):
            flows[row.name] += flow
            rows[row.name] = row
        draws = Entries(self.network.place)
        for node, flow in flows.items():
            draws[node] = self.units.written(flow, "flow")
            draws.lines[node] = rows[node].place
        is_drawn_from = any(flow > 0 for flow in flows.values())
        if is_drawn_from and self.options.is_pressure_driven:
            self.network.refuse(self.options.rows["MODEL"], "DEMAND MODEL PDA")
        inflows = [node for node, flow in flows.items() if flow < 0]
        if inflows:
            self.network.warn(rows[inflows[0]], "inp-doubt-inflow", names=", ".join(inflows))
        sprinklers = self._add_emitters()
        if sprinklers or is_drawn_from:
            scenario = {"id": "epanet", "sprinklers": sprinklers or None, "draws": draws or None}
            self.network.add("scenarios", self.network.place, scenario)
        return set(inflows)

    def _at_junctions(self, section: str) -> Iterator[InpRow]:
        for row in self.sections[section]:
            row.named(0, self.network.nodes, "[JUNCTIONS]")
            if row.name in self.junctions:
                yield row
            elif row.number(1):
                self.network.warn(row, "inp-at-source", name=row.name, section=f"[{section}]")

    def _add_emitters(self) -> list[str]:
        """Gives their nodes. Of two rows for a node, the last prevails."""
        last_rows = {row.name: row for row in self._at_junctions("EMITTERS")}
        rows = [row for row in last_rows.values() if row.not_negative(1)]
        for row in rows:
            k = self.units.written(row.number(1) * self.units.k, "k")
            self.network.add("sprinklers", row.place, {"node": row.name, "k": k})
        if rows and self.options.emitter_exponent != 0.5:
            option = self.options.rows["EMIT"]
            self.network.refuse(option, " ".join(option.words))
        if rows and self.options.allows_backflow:
            self.network.warn(rows[0], "inp-backflow")
        return [row.name for row in rows]

    def _demands(self, times: InpTimes) -> Iterator[tuple[InpRow, float]]:
        """Each row that has one, with its flow in SI. Those in [DEMANDS] replace that of the junction's row."""
        listed = list(self._at_junctions("DEMANDS"))
        replaced = {row.name for row in listed}
        junctions = [row for row in self.sections["JUNCTIONS"] if row.name not in replaced]
        default_pattern = times.patterns.get(self.options.default_pattern)
        varying = {}
        for rows, column in ((junctions, 2), (listed, 1)):
            for row in rows:
                demand = row.number(column, "0") * self.options.demand_multiplier * self.units.flow
                if not demand:
                    continue
                pattern = times.pattern_in(row, column + 1) or default_pattern
                if pattern and pattern.varies:
                    varying[pattern.row.name] = pattern
                yield row, demand * (pattern.factor if pattern else 1.0)
        for name, pattern in varying.items():
            code = "inp-doubt-demand-pattern" if pattern.rises_higher else "inp-pattern"
            self.network.warn(pattern.row, code, name=name, factor=f"{pattern.factor:g}")
