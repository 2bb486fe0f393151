"""Each hydraulic calculation in the order that NFPA 13 gives: summary, graph, supply, nodes and worksheet."""

import math
from collections.abc import Iterable, Iterator, Sequence

from firecheck.models.results.calculation import Calculation, Envelope, HeadTerms, NodeFigures
from firecheck.models.results.solution import ScenarioResult, Solution
from firecheck.reports.chapters import hydraulics
from firecheck.reports.chapters.figure_tables import Cell, table_of
from firecheck.reports.chapters.worksheet import ring_blocks, worksheet_blocks, worksheet_steps
from firecheck.reports.document import (
    Block,
    Bullets,
    Figure,
    Medium,
    Paragraph,
    Section,
    Table,
    Text,
    pairs,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording

ROWS = {"screen": 4000, "paper": 1200, "sheet": 20_000}
"""About how many pipes are laid out in all."""


class Calculations:
    """The chapters that lay out a solution's calculations, as many as the medium has room for."""

    def __init__(self, solution: Solution, say: Wording, medium: Medium, wanted: Iterable[str] = ()) -> None:
        """It lays out the designer's scenarios, the cases `wanted`, and those with the least to spare."""
        self.solution = solution
        self.say = say
        self.medium = medium
        solved = [case for case in solution.scenarios if case.demand]
        wanted = set(wanted)
        chosen = _choose_cases(solved, medium, wanted)
        self.cases = [case for case in solved if case.id in chosen]
        wanted_first = sorted(solved, key=lambda case: case.id not in wanted)
        self.left_out = [say.case(case.id) for case in wanted_first if case.id not in chosen]
        self.anchors = {("scenarios", case.id): f"calculation-{index}" for index, case in enumerate(self.cases)}

    def chapters(self) -> Iterator[Section]:
        say = self.say
        if self.medium == "sheet":
            for number, case in enumerate(self.cases, 1):
                title = Paragraph(strong(say.case(case.id)))
                blocks = [title, *self._blocks(case)]
                if self.left_out and number == len(self.cases):
                    blocks.append(Paragraph(say("calc.no-room", cases="; ".join(self.left_out))))
                yield Section(f"{say('calc.short')} {number}", blocks)
            return
        from firecheck.reports.drawings.graphs import pump_graph

        if self.cases:
            yield Section(say("section.calculations"), self._cards())
        pumps = _merge_equal_pumps(self.solution.envelopes)
        graphs = [pump_graph(f"pump-{index}", say, pump) for index, pump in enumerate(pumps)]
        yield Section(say("section.pumps"), graphs)

    def _cards(self) -> Iterator[Block]:
        say = self.say
        yield Paragraph(soft(say("calc.method")))
        if self.left_out:
            yield Paragraph(soft(say("calc.left-out", cases=say.some(self.left_out, 4, "; "), most=ROWS["sheet"])))
        for index, case in enumerate(self.cases):
            anchor = self.anchors["scenarios", case.id]
            folded = self.medium == "screen" and index > 0
            yield Section(say.case(case.id), self._blocks(case), "card", anchor=anchor, folded=folded)

    def _blocks(self, case: ScenarioResult) -> Iterator[Block]:
        say = self.say
        calculation = case.calculation
        yield self._summary(case)
        yield Bullets(soft(say(f"remark.{remark.code}", element=remark.element)) for remark in case.remarks)
        if self.medium != "sheet":
            yield self._graph(case)
        yield Section(say("calc.supplies"), [self._supplies(case), hydraulics.pumps(case, say)], "part")
        if calculation.head:
            yield Section(say("calc.head"), [_head_table(calculation.head, say)], "part")
        yield Section(say("calc.nodes"), [_node_table(_nodes_shown(calculation, self.medium), say)], "part")
        yield Section(say("calc.worksheet"), worksheet_blocks(calculation, say, self.medium), "part")
        yield Section(say("calc.rings"), ring_blocks(calculation.rings, say, self.medium), "part")

    def _graph(self, case: ScenarioResult) -> Figure:
        from firecheck.reports.drawings.graphs import supply_graph

        return supply_graph(
            f"graph-{self.cases.index(case)}",
            self.say,
            case.calculation.graph,
            self.say("graph.caption", node=case.demand and case.demand.at),
            case.calculation.total_flow,
            case.available_pressure,
            case.spare_pressure,
        )

    def _summary(self, case: ScenarioResult) -> Table:
        say = self.say
        calculation, demand = case.calculation, case.demand
        assert demand is not None
        bound_sign = "≥ " if demand.lower_bound else ""

        def shown(value: float | None, kind: str, sign: str = "") -> str:
            return sign + say.rounded(value, kind) if value else ""

        total = say(
            "calc.demand",
            flow=shown(calculation.total_flow, "flow", bound_sign),
            pressure=shown(demand.pressure, "pressure", bound_sign) or "0",
            node=demand.at,
        )
        rows: dict[str, Text] = {
            "calc.friction": say(f"friction.{case.friction}"),
            "calc.fluid": hydraulics.fluid_of(case, say),
            "calc.hazard": self._hazards(case),
            "calc.density": shown(calculation.density, "density"),
            "calc.area": shown(calculation.area, "area"),
            "calc.coverage": shown(calculation.largest_coverage, "area"),
            "calc.sprinklers": _outlet_list(case.sprinklers, say),
            "calc.hoses": _outlet_list(case.hoses, say),
            "calc.governing": demand.governing,
            "calc.outlet-flow": shown(calculation.outlet_flow, "flow", bound_sign),
            "calc.allowance": shown(calculation.hose_allowance, "flow"),
            "calc.draws": shown(calculation.other_draws, "flow"),
            "calc.total": strong(total),
        }
        return pairs((say(name), text) for name, text in rows.items())

    def _hazards(self, case: ScenarioResult) -> str:
        """The hazard and the system of each zone in which a sprinkler flows."""
        project = self.solution.project
        flowing = set(case.sprinklers)
        zone_ids = {sprinkler.zone for sprinkler in project.sprinklers or () if sprinkler.node in flowing}
        hazards: list[str] = []
        for zone in project.zones or ():
            if zone.id in zone_ids:
                words = [self.say.choice(word) for word in (zone.hazard, zone.system) if word]
                hazards.append(f"{zone.id}: {', '.join(words)}")
        return "; ".join(hazards)

    def _supplies(self, case: ScenarioResult) -> Table:
        say = self.say
        columns = [
            (say("one.supplies"), ""),
            (say("one.nodes"), ""),
            (say("static"), "pressure"),
            (say("residual"), "pressure"),
            (say("test-flow"), "flow"),
            (say("reserve"), "volume"),
            (say("total-flow"), "flow"),
            (say("required-pressure"), "pressure"),
            (say("available"), "pressure"),
        ]
        rows: list[list[Cell]] = []
        for supply in self.solution.project.supplies or ():
            if supply.id in case.calculation.supplies:
                supply_figures = [supply.static, supply.residual, supply.flow, supply.fire_reserve]
                name = f"{supply.id} ({say.choice(supply.kind)})"
                rows.append([name, supply.node, *supply_figures, None, None, None])
        if case.demand:
            demand_figures = [case.calculation.total_flow, case.demand.pressure, case.available_pressure]
            rows.append([say("demand"), case.demand.at, None, None, None, None, *demand_figures])
        return table_of(say, columns, rows, small=True)


def _choose_cases(solved: Sequence[ScenarioResult], medium: Medium, wanted: Iterable[str]) -> set[str]:
    """The ids of those to lay out. The first is taken however large it is, and the others while there is room."""
    by_margin = sorted(solved, key=lambda case: -math.inf if case.spare_pressure is None else case.spare_pressure)
    leading = {*wanted, *_tightest_cases(by_margin, medium)}
    chosen: set[str] = set()
    rows = 0
    for case in sorted(by_margin, key=lambda case: (case.id not in leading, case.pack is not None)):
        is_of_interest = case.pack is None or case.id in leading or medium == "sheet"
        size = len(case.demand.pipes.wet) if case.demand else 0
        if is_of_interest and (not chosen or rows + size <= ROWS[medium]):
            rows += size
            chosen.add(case.id)
    return chosen


def _tightest_cases(by_margin: Sequence[ScenarioResult], medium: Medium) -> list[str]:
    """The id of the case with the least to spare: on a screen that of each pack, and elsewhere that of them all."""
    if medium != "screen":
        return [case.id for case in by_margin[:1]]
    by_pack: dict[str | None, str] = {}
    for case in by_margin:
        by_pack.setdefault(case.pack, case.id)
    return list(by_pack.values())


def _merge_equal_pumps(pumps: Sequence[Envelope]) -> list[Envelope]:
    """Pumps with the same curve share a graph, under all their ids, in the place of the last of them."""
    pumps_by_curve: dict[Envelope, list[Envelope]] = {}
    for pump in pumps:
        curve = pump._replace(id="")
        equal_pumps = pumps_by_curve.pop(curve, [])
        pumps_by_curve[curve] = [*equal_pumps, pump]
    merged: list[Envelope] = []
    for equal_pumps in pumps_by_curve.values():
        ids = ", ".join(pump.id for pump in equal_pumps)
        merged.append(equal_pumps[0]._replace(id=ids))
    return merged


def _outlet_list(outlets: Sequence[str], say: Wording) -> str:
    return f"{len(outlets)}: {say.some(outlets, 30)}" if outlets else ""


def _head_table(head: HeadTerms, say: Wording) -> Table:
    columns = [("", ""), (say("pressure"), "pressure")]
    if say.units.label("pressure") != say.units.label("head"):
        columns.append((say("head.of-water"), "head"))
    rows: list[list[Cell]] = []
    for name, pressure in head._asdict().items():
        if name == "total":
            rows.append([strong(say("head.total")), pressure, pressure])
        elif abs(pressure) > 1:
            rows.append([say(f"head.{name}"), pressure, pressure])
    return table_of(say, columns, rows, small=True)


def _nodes_shown(calculation: Calculation, medium: Medium) -> list[NodeFigures]:
    """Without those inside a run of pipes."""
    inside = {step.start for step in calculation.steps}
    for step in worksheet_steps(calculation, medium):
        inside -= {step.start, step.end}
    return [node for node in calculation.nodes if node.id not in inside]


def _node_table(nodes: Sequence[NodeFigures], say: Wording) -> Table:
    columns = [
        (say("one.nodes"), ""),
        (say("elevation"), "length"),
        (say("K"), "k"),
        (say("pressure"), "pressure"),
        (say("discharge"), "flow"),
        (say("least-pressure"), "pressure"),
    ]
    rows = [
        (node.id, node.elevation, node.k, node.pressure, node.discharge or None, node.least_pressure) for node in nodes
    ]
    return table_of(say, columns, rows, small=True)
