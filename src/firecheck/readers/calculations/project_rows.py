"""Writes a rebuilt calculation as a project's ordinary rows, with its printed figures as `submitted`."""

from collections.abc import Mapping
from typing import Any

from firecheck.models import catalogue
from firecheck.models.place import Place
from firecheck.models.project.printed import PrintedFigure
from firecheck.models.records.tree import Entries, Items
from firecheck.models.units import UnitSystem
from firecheck.readers.calculations.proof.intervals import interval_of, total_of, unsigned, worked_out
from firecheck.readers.calculations.proof.nodes import flow_of
from firecheck.readers.calculations.words import known_words, mentions
from firecheck.readers.calculations.worksheet import SheetNode, SheetPipe, Worksheet

_Values = Mapping[str, Any]
"""By key: a printed figure, a text, a list or a mapping; or None, which is left out."""


class CalculationRows:
    """The sections that one or more calculations give, by name."""

    def __init__(self, units: UnitSystem, *, has_supply: bool) -> None:
        self.units = units
        self.has_supply = has_supply
        self.sections: dict[str, Items] = {}
        self.takes_printed_minimums = False
        self._prefix = ""
        self._has_nominal_bores = False
        self._shared_node: tuple[str, float] | None = None
        self._joined_at: str | None = None

    def name(self, printed_name: str) -> str:
        """The id of a node of the calculation that was added last."""
        return printed_name if printed_name == self._joined_at else self._prefix + printed_name

    def pipe_name(self, printed_name: str) -> str:
        return self._prefix + printed_name

    def add(self, sheet: Worksheet, scenario: str, prefix: str = "") -> None:
        """A further calculation has a prefix to its ids. It shares the first's point of demand if that has its name."""
        self._prefix = prefix
        bores = [pipe.row.value("inside_diameter") for pipe in sheet.pipes if "inside_diameter" in pipe.row.figures]
        self._has_nominal_bores = all(map(catalogue.nominal, bores))
        at = sheet.nodes[sheet.demand_node]
        self._joined_at, lift = None, 0.0
        if self._shared_node is None:
            self._shared_node = at.id, at.elevation
        elif self._shared_node[0] == at.id:
            self._joined_at, lift = at.id, self._shared_node[1] - at.elevation
        before = sheet.nodes_before(at.id) if self._joined_at else set()
        nodes = [node for node in sheet.nodes.values() if node.id not in before]
        pipes = [pipe for pipe in sheet.pipes if pipe.upstream not in before]
        for node in nodes:
            if node.id != self._joined_at:
                self._add_node(self.name(node.id), node, lift)
        for pipe in pipes:
            self._add_link(pipe, sheet, lift)
        self._add_outlets(nodes)
        self._add_scenario(sheet, scenario, nodes, pipes)

    def _text(self, figure: PrintedFigure) -> str:
        return f"{self.units.express(figure.value, figure.kind):.10g} {self.units.label(figure.kind)}".strip()

    def _entries(self, place: Place, values: _Values) -> Entries:
        entries = Entries(place)
        for key, value in values.items():
            if isinstance(value, PrintedFigure):
                entries[key], entries.lines[key] = self._text(value), value.place
            elif value is not None:
                entries[key], entries.lines[key] = value, place
        return entries

    def _add(self, section: str, place: Place, values: _Values) -> None:
        rows = self.sections.setdefault(section, Items(place))
        rows.append(self._entries(place, values))
        rows.lines.append(place)

    def _add_node(self, name: str, node: SheetNode, lift: float) -> None:
        printed = node.figures.get("elevation")
        elevation = PrintedFigure(
            "elevation", round(node.elevation + lift, 9), "length", printed.place if printed else node.place
        )
        self._add("nodes", node.place, {"id": name, "elevation": elevation})

    def _add_link(self, pipe: SheetPipe, sheet: Worksheet, lift: float) -> None:
        place, name = pipe.row.place, self.pipe_name(pipe.id)
        start, end = self.name(pipe.upstream), self.name(pipe.downstream)
        if pipe.kind == "pump":
            self._add("pumps", place, {"id": name, "from": start, "to": end, "role": "duty"})
            return
        if pipe.kind == "valve":
            assert pipe.friction is not None
            self._add(
                "valves", place, {"id": name, "from": start, "to": end, "kind": "loss", "loss": unsigned(pipe.friction)}
            )
            return
        for number, (code, loss) in enumerate(pipe.fixed_losses, 1):
            after = f"{name} ({number})"
            self._add_node(after, sheet.nodes[pipe.upstream], lift)
            valve = {"id": f"{name} {code or number}" if number == 1 else f"{after} {code}", "from": start, "to": after}
            self._add(
                "valves",
                place,
                valve | {"kind": "loss", "loss": loss, "device": known_words()["devices"].get(code.lower())},
            )
            start = after
        self._add("pipes", place, {"id": name, "from": start, "to": end, **self._pipe_values(pipe, sheet)})

    def _pipe_values(self, pipe: SheetPipe, sheet: Worksheet) -> _Values:
        figures = pipe.row.figures
        material = pipe.material if pipe.material in catalogue.MATERIALS else None
        bore = figures.get("inside_diameter")
        size = _nominal_size(pipe, material) if "size" in figures or self._has_nominal_bores else None
        if pipe.bore is None:  # a link of no length needs no bore, but a pipe must have one
            bore = max((other.bore for other in sheet.pipes if other.bore), key=lambda other: other.value, default=None)
        return {
            "length": figures.get("length") or PrintedFigure("length", 0.0, "length", pipe.row.place),
            "material": material,
            "size": catalogue.size_name(size) if size else None,
            "inside_diameter": bore,
            "c": None if sheet.is_darcy else pipe.c,
            "absolute_roughness": (figures.get("absolute_roughness") or sheet.roughness) if sheet.is_darcy else None,
            "fittings": pipe.fittings or None,
            "equivalent_length": pipe.fittings_length,
            "fittings_allowance": sheet.fittings_allowance,
            "minor_loss": figures.get("minor_loss"),
        }

    def _add_outlets(self, nodes: list[SheetNode]) -> None:
        """Only the least flow is taken at its word. A larger one is asked for only as far as its digits are sure."""
        least = min(node.discharge.value for node in nodes if node.discharge)
        for node in nodes:
            minimum = node.discharge
            if self.has_supply and minimum and "required_flow" in node.figures:
                minimum = node.figures["required_flow"]
            elif minimum and node.outlet != "draw":
                self.takes_printed_minimums = True
                if minimum.value > least and node.k:
                    minimum = minimum._replace(value=max(minimum.value - minimum.rounding, least))
            name = self.name(node.id)
            if node.outlet == "sprinkler":
                self._add("sprinklers", node.place, {"node": name, "k": node.k, "min_flow": minimum})
            elif node.outlet == "hose":
                pressure = None if node.k or not minimum else node.figures.get("pressure")
                required = node.figures.get("required_pressure")
                pressure = required if required and (self.has_supply or pressure is None) else pressure
                pressure = pressure if pressure and pressure.value >= 0 else None
                self._add("hoses", node.place, {"node": name, "k": node.k, "flow": minimum, "min_pressure": pressure})

    def _add_scenario(self, sheet: Worksheet, name: str, nodes: list[SheetNode], pipes: list[SheetPipe]) -> None:
        flowing = [node for node in nodes if node.discharge]
        draws = {self.name(node.id): node.discharge for node in flowing if node.outlet == "draw"}
        are_hose = all(mentions("hose", node.words) for node in flowing if node.outlet == "draw")
        scenario = {
            "id": name,
            "sprinklers": [self.name(node.id) for node in flowing if node.outlet == "sprinkler"] or None,
            "hoses": [self.name(node.id) for node in flowing if node.outlet == "hose"] or None,
            "draws": self._entries(sheet.place, draws) or None,
            "draws_are_hose": "true" if draws and are_hose else None,
            "at": self.name(sheet.demand_node),
            "submitted": self._submitted(sheet, nodes, pipes),
        }
        self._add("scenarios", sheet.place, scenario)

    def _submitted(self, sheet: Worksheet, nodes: list[SheetNode], pipes: list[SheetPipe]) -> Entries:
        at = sheet.nodes[sheet.demand_node]
        before = sheet.nodes_before(at.id)
        of_nodes = {}
        for node in nodes:
            discharge = node.discharge if node.outlet != "draw" and "discharge" in node.figures else None
            if node.id not in before and (discharge or "pressure" in node.figures):
                figures = {"pressure": node.figures.get("pressure"), "discharge": discharge}
                of_nodes[self.name(node.id)] = self._entries(node.place, figures)
        of_pipes = {}
        for pipe in pipes:
            if pipe.kind == "pipe" and (printed := self._entries(pipe.row.place, _submitted_pipe(pipe))):
                of_pipes[self.pipe_name(pipe.id)] = printed
        pressure = at.figures.get("pressure")
        pump = next((pipe.friction for pipe in pipes if pipe.kind == "pump" and self.has_supply), None)
        totals = {
            "flow": _demand_flow(sheet),
            "pressure": pressure if pressure and pressure.value >= 0 else None,
            "pump_head": unsigned(pump) if pump else None,
            "nodes": self._entries(sheet.place, of_nodes),
            "pipes": self._entries(sheet.place, of_pipes),
        }
        return self._entries(sheet.place, totals)


def _nominal_size(pipe: SheetPipe, material: str | None) -> float | None:
    """A size beside a real bore, of a material that is not known, would be taken for one of the default steel."""
    printed, bore = pipe.row.value("size"), pipe.row.value("inside_diameter")
    size = catalogue.nominal(printed or bore)
    if size is None or (material is None and bore):
        return None
    return size if catalogue.bore_if_made(material or catalogue.DEFAULT_MATERIAL, size) else None


def _submitted_pipe(pipe: SheetPipe) -> _Values:
    friction = unsigned(pipe.friction) if pipe.friction else None
    if friction and pipe.friction_holds_fixed_losses:
        friction = friction._replace(value=friction.value - sum(loss.value for _, loss in pipe.fixed_losses))
    figures = pipe.row.figures
    return {
        "flow": unsigned(figures["flow"]) if "flow" in figures else None,
        "friction": friction,
        "elevation_pressure": figures.get("elevation_pressure"),
    }


def _demand_flow(sheet: Worksheet) -> PrintedFigure | None:
    """As printed, or the sum of the pipes that leave the point of demand, or else that of the outlets."""
    if sheet.total_flow:
        return sheet.total_flow
    at = sheet.nodes[sheet.demand_node]
    leaving = [pipe for pipe in sheet.pipes if pipe.upstream == at.id]
    if leaving and all("flow" in pipe.row.figures for pipe in leaving):
        flow = total_of(map(flow_of, leaving)) + interval_of(at.discharge)
        return worked_out("flow", flow, leaving[0].row.figures["flow"], "flow")
    printed = [node.discharge for node in sheet.nodes.values() if node.discharge and "discharge" in node.figures]
    return worked_out("flow", total_of(map(interval_of, printed)), printed[-1], "flow") if printed else None
