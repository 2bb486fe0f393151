"""The text of an EPANET file as it grows: its ids, its units and its lines."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from firecheck.models.friction import DARCY_WEISBACH_METHOD
from firecheck.models.place import Place
from firecheck.models.problems import Invalid, Problem, printable
from firecheck.models.project.project import Project, units_of
from firecheck.readers.epanet.units import WATER_VISCOSITY, InpUnits


class InpPipe(NamedTuple):
    """In SI. The file takes one of the last two, by its formula."""

    length: float
    bore: float
    c: float
    absolute_roughness: float


STUB = InpPipe(length=1e-4, bore=0.15, c=120.0, absolute_roughness=1e-9)
"""A pipe that loses nothing. EPANET takes no length or roughness of zero."""
_LONGEST_ID = 30
"""In bytes. EPANET allows 31, but leaves a curve's id of that length unterminated, and then may lose the curve."""
_SECTION_ORDER = "TITLE JUNCTIONS RESERVOIRS PIPES PUMPS VALVES STATUS EMITTERS CURVES OPTIONS COORDINATES"


class InpText:
    """It takes figures in SI, and adds to `warnings` each id that it had to change."""

    def __init__(self, project: Project, warnings: list[Problem]) -> None:
        self.place = Place(project.place().file)
        self.warnings = warnings
        self.by_darcy = project.friction == DARCY_WEISBACH_METHOD
        flow_unit = "GPM" if units_of(project).base == "us" else "LPM"
        fluid = project.fluid
        self.units = InpUnits(flow_unit, None, fluid.specific_gravity, with_units=False)
        self._lines: defaultdict[str, list[str]] = defaultdict(list)
        self._ids: dict[tuple[str, str], str] = {}
        self._taken: dict[str, set[str]] = {"node": set(), "link": set()}
        self.line("TITLE", printable(project.name).replace(";", ",").lstrip('[" ')[:200])
        self.line("OPTIONS", "UNITS", flow_unit)
        self.line("OPTIONS", "HEADLOSS", "D-W" if self.by_darcy else "H-W")
        if fluid.density:
            self.line("OPTIONS", "SPECIFIC GRAVITY", fluid.specific_gravity)
        if self.by_darcy or fluid.viscosity:
            self.line("OPTIONS", "VISCOSITY", fluid.kinematic_viscosity / WATER_VISCOSITY)
        self.line("OPTIONS", "ACCURACY", "0.00001")
        self.line("OPTIONS", "TRIALS", "200")

    def whole(self) -> str:
        lines = []
        for section in _SECTION_ORDER.split():
            if self._lines[section]:
                lines += [f"[{section}]", *self._lines[section], ""]
        return "\n".join([*lines, "[END]"]) + "\n"

    def id(self, section: str, name: str) -> str:
        """That of an element of the project, always the same for it."""
        if (section, name) not in self._ids:
            written = self.new_id("node" if section == "nodes" else "link", name)
            self._ids[section, name] = written
            if written != name:
                self.warnings.append(Invalid("inp-renamed", name=name, written=written).at(self.place, section))
        return self._ids[section, name]

    def new_id(self, kind: str, name: str) -> str:
        """Short, with no space, and unique among the nodes or among the links."""
        base = _cut_to_bytes(re.sub(r'[\s;"\[\x00-\x1f]', "_", name), _LONGEST_ID)
        written = base
        number = 0
        while written in self._taken[kind]:
            number += 1
            written = f"{_cut_to_bytes(base, 22)}~{number}"
        self._taken[kind].add(written)
        return written

    def line(self, section: str, *words: str | float) -> None:
        """Its figures are already in the file's units."""
        self._lines[section].append("  ".join(word if isinstance(word, str) else f"{word:.10g}" for word in words))

    def junction(self, name: str, elevation: float, demand: float = 0.0) -> None:
        self.line("JUNCTIONS", name, elevation / self.units.length, demand / self.units.flow)

    def reservoir(self, name: str, elevation: float, pressure: float = 0.0) -> None:
        self.line("RESERVOIRS", name, elevation / self.units.length + pressure / self.units.head)

    def pipe(self, ids: Sequence[str], figures: InpPipe, minor_loss: float = 0, state: str = "Open") -> None:
        """`ids` are its own and those of its two nodes."""
        units = self.units
        length = max(figures.length, STUB.length) / units.length
        absolute_roughness = max(figures.absolute_roughness, STUB.absolute_roughness) / units.roughness
        roughness = absolute_roughness if self.by_darcy else figures.c
        self.line("PIPES", *ids, length, figures.bore / units.bore, roughness, minor_loss, state)

    def reducing_valve(self, ids: Sequence[str], setting: float) -> None:
        self.line("VALVES", *ids, STUB.bore / self.units.bore, "PRV", setting / self.units.pressure, 0)

    def loss_valve(self, ids: Sequence[str], points: Sequence[tuple[float, float]]) -> None:
        self._curve(ids[0], points)
        self.line("VALVES", *ids, STUB.bore / self.units.bore, "GPV", ids[0], 0)

    def pump(self, ids: Sequence[str], points: Sequence[tuple[float, float]]) -> None:
        self._curve(ids[0], points)
        self.line("PUMPS", *ids, "HEAD", ids[0])

    def _curve(self, name: str, points: Sequence[tuple[float, float]]) -> None:
        for flow, pressure in points:
            self.line("CURVES", name, flow / self.units.flow, pressure / self.units.head)


def _cut_to_bytes(text: str, most: int) -> str:
    return text.encode()[:most].decode(errors="ignore")
