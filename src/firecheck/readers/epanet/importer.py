"""Goes through the sections of an EPANET file, and makes our nodes, supplies and outlets of them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import PurePath

from firecheck.models.records.tree import Entries, InputTree
from firecheck.readers.epanet.links import InpLinks
from firecheck.readers.epanet.network import InpNetwork
from firecheck.readers.epanet.sections import InpRow
from firecheck.readers.epanet.units import FLOW_UNITS, InpUnits

_READ_SECTIONS = (
    "TITLE JUNCTIONS RESERVOIRS TANKS PIPES PUMPS VALVES DEMANDS STATUS PATTERNS CURVES EMITTERS OPTIONS COORDINATES"
)
_NO_EFFECT_SECTIONS = "TAGS QUALITY SOURCES REACTIONS MIXING ENERGY TIMES REPORT VERTICES LABELS BACKDROP"
_FIXED_OPTIONS = {"HEADLOSS": "H-W", "SPECIFIC GRAVITY": 1.0, "EMITTER EXPONENT": 0.5, "DEMAND MODEL": "DDA"}
"""Each with the only value that is supported."""
_OTHER_FORMULAS = {"D-W": " (Darcy-Weisbach)", "C-M": " (Chezy-Manning)"}


class InpImporter:
    """Makes the tree of a project from the sections of one file."""

    def __init__(self, sections: Mapping[str, list[InpRow]], file: str, with_units: bool) -> None:
        self.sections = sections
        self.options = {" ".join(row.words[:-1]).upper(): row for row in sections["OPTIONS"]}
        flow_unit = self._option("UNITS", "GPM").upper()
        self.units = InpUnits(flow_unit, self._option("PRESSURE", "").upper(), with_units)
        title = sections["TITLE"][0].text(0) if sections["TITLE"] else PurePath(file).stem
        self.network = InpNetwork(file, title, self.units.system.base)
        if flow_unit not in FLOW_UNITS:
            self.network.refuse(self.options["UNITS"], f"UNITS {flow_unit}")

    def tree(self) -> InputTree:
        """Raises InputError."""
        links = InpLinks(self.sections, self.units, self.network)
        self._refuse_other_options()
        self._report_unread_sections()
        links.refuse_stray_statuses()
        for row in self.sections["JUNCTIONS"]:
            self._add_node(row, elevation=row.number(1, "0"))
        for row in self.sections["RESERVOIRS"]:
            self._add_reservoir(row)
        for row in self.sections["TANKS"]:
            self._add_tank(row)
        links.add_all()
        self._add_outlets()
        self._add_coordinates()
        return self.network.tree()

    def _option(self, name: str, default: str) -> str:
        return self.options[name].words[-1] if name in self.options else default

    def _refuse_other_options(self) -> None:
        for name, supported in _FIXED_OPTIONS.items():
            row = self.options.get(name)
            if row is None:
                continue
            last_word = row.words[-1].upper()
            stated = last_word if isinstance(supported, str) else row.number(len(row.words) - 1)
            if stated != supported:
                self.network.refuse(row, " ".join(row.words) + _OTHER_FORMULAS.get(last_word, ""))

    def _report_unread_sections(self) -> None:
        """One that could change the flows is refused. The rest are named in one warning."""
        no_effect = _NO_EFFECT_SECTIONS.split()
        accepted = _READ_SECTIONS.split() + no_effect
        for section, rows in self.sections.items():
            if rows and section not in accepted:
                self.network.refuse(rows[0], f"[{section}]")
        skipped = [section for section in no_effect if self.sections[section]]
        if skipped:
            first_row = self.sections[skipped[0]][0]
            self.network.warn(first_row, "inp-no-effect", what=", ".join(f"[{section}]" for section in skipped))

    def _first_multiplier(self, pattern: str) -> float:
        """The solve is that of the first instant."""
        for row in self.sections["PATTERNS"]:
            if row.name == pattern:
                if not any(warning.details.get("name") == pattern for warning in self.network.warnings):
                    self.network.warn(row, "inp-pattern", name=pattern)
                return row.number(1, "1")
        return 1.0

    def _written_length(self, length: float) -> str:
        """From the file's unit."""
        return self.units.written(length * self.units.length, "length")

    def _add_node(self, row: InpRow, elevation: float) -> None:
        self.network.add_node(row.place, row.name, self._written_length(elevation))

    def _add_reservoir(self, row: InpRow) -> None:
        """The columns: id, head, pattern."""
        self._add_node(row, elevation=row.number(1) * self._first_multiplier(row.text(2, "")))
        self.network.add("supplies", row.place, {"id": row.name, "node": row.name, "kind": "tank"})

    def _add_tank(self, row: InpRow) -> None:
        """The columns: id, elevation, initial, lowest and highest level, diameter, least volume, volume curve."""
        level = row.number(2, "0")
        lowest = row.number(3, "0")
        highest = row.number(4, "0")
        has_volume_curve = row.text(7, "*") != "*"
        self._add_node(row, elevation=row.number(1) + level)
        tank = {"id": row.name, "node": row.name, "kind": "tank"}
        if highest > level:
            tank["water_depth"] = self._written_length(highest - level)
        diameter = row.number(5, "0")
        volume = math.pi / 4 * diameter**2 * (highest - lowest) * self.units.length**3
        if volume > 0 and not has_volume_curve:
            tank["volume"] = self.units.written(volume, "volume")
        self.network.add("supplies", row.place, tank)
        if level > lowest or has_volume_curve:
            self.network.warn(row, "inp-tank", name=row.name)

    def _add_outlets(self) -> None:
        """Each emitter is a sprinkler and each demand a draw, and they all flow in one scenario."""
        flows: dict[str, float] = defaultdict(float)
        draws = Entries(self.network.place)
        for row, flow in self._demands():
            flows[row.name] += flow
            draws[row.name] = self.units.written(flows[row.name], "flow")
            draws.lines[row.name] = row.place
            if flow < 0:
                self.network.refuse(row, f"{row.name} DEMAND < 0")
        sprinklers = []
        for row in self.sections["EMITTERS"]:
            coefficient = row.number(1)
            if coefficient:
                k = coefficient * self.units.flow / math.sqrt(self.units.emitter_pressure)
                self.network.add("sprinklers", row.place, {"node": row.name, "k": self.units.written(k, "k")})
                sprinklers.append(row.name)
        if sprinklers or any(flows.values()):
            scenario = {"id": "epanet", "sprinklers": sprinklers or None, "draws": draws or None}
            self.network.add("scenarios", self.network.place, scenario)

    def _demands(self) -> Iterator[tuple[InpRow, float]]:
        """Each row that has one, with its flow in SI. Those in [DEMANDS] replace that of the junction's row."""
        default_pattern = self._option("PATTERN", "1")
        multiplier = self.options["DEMAND MULTIPLIER"].number(2) if "DEMAND MULTIPLIER" in self.options else 1.0
        replaced = {row.name for row in self.sections["DEMANDS"]}
        junctions = [row for row in self.sections["JUNCTIONS"] if row.name not in replaced]
        for rows, demand_column in ((junctions, 2), (self.sections["DEMANDS"], 1)):
            for row in rows:
                demand = row.number(demand_column, "0")
                if demand:
                    pattern = row.text(demand_column + 1, default_pattern)
                    yield row, demand * multiplier * self._first_multiplier(pattern) * self.units.flow

    def _add_coordinates(self) -> None:
        """A map whose points are farther apart than its pipes are long is no plan, and nothing is measured on it."""
        nodes = self.network.nodes
        rows = {row.name: row for row in self.sections["COORDINATES"] if row.name in nodes}
        elevations = {row.name: row.number(1, "0") for row in self.sections["JUNCTIONS"]}
        positions = {}
        for name, row in rows.items():
            if name in elevations:
                positions[name] = (row.number(1), row.number(2), elevations[name])
        stretched = self._first_stretched_pipe(positions)
        if stretched:
            self.network.warn(stretched, "inp-map", name=stretched.name)
        for name, row in rows.items():
            x = row.number(1)
            y = row.number(2)
            if name in positions and not stretched:
                nodes[name].update(x=self._written_length(x), y=self._written_length(y))
            else:
                nodes[name].update(map_x=f"{x:.12g}", map_y=f"{y:.12g}")

    def _first_stretched_pipe(self, positions: Mapping[str, tuple[float, float, float]]) -> InpRow | None:
        for row in self.sections["PIPES"]:
            start = positions.get(row.text(1))
            end = positions.get(row.text(2))
            if start and end and math.dist(start, end) > row.number(3) * 1.005 + 0.02:
                return row
        return None
