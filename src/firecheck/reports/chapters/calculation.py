"""Each hydraulic calculation in the order that NFPA 13 gives: summary, graph, supply, nodes and worksheet."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from firecheck.models.catalogue import FITTING_LETTERS, size_name
from firecheck.models.results.calculation import Calculation, HeadTerms, Step
from firecheck.models.results.solution import ScenarioResult, Solution
from firecheck.reports.chapters import hydraulics
from firecheck.reports.chapters.figure_tables import Cell, cell, table_of
from firecheck.reports.document import (
    Block,
    Bullets,
    Medium,
    Paragraph,
    Section,
    Span,
    Table,
    TableColumn,
    Text,
    pairs,
    soft,
    strong,
)
from firecheck.reports.wording.wording import Wording, figure

ROWS = {"screen": 4000, "paper": 1200, "sheet": 20_000}
"""About how many pipes are laid out in all."""
RINGS_SHOWN = 12
_STACKS = (
    (("start", ""), ("end", "")),
    (("link", ""), ("route", "")),
    (("q", "flow"), ("Q", "flow")),
    (("size", ""), ("bore", "bore")),
    (("fittings", ""), ("C", "number")),
    (("L", "length"), ("F", "length"), ("T", "length")),
    (("gradient", "gradient"), ("velocity", "velocity")),
    (("Pt", "pressure"), ("Pe", "pressure"), ("Pf", "pressure")),
    (("end-pressure", "pressure"),),
)


class Calculations:
    def __init__(self, solution: Solution, say: Wording, medium: Medium, wanted: Iterable[str] = ()) -> None:
        """It lays out the designer's scenarios, the cases `wanted`, and those with the least to spare."""
        self.solution, self.say, self.medium = solution, say, medium
        solved = [case for case in solution.scenarios if case.demand]
        by_margin = sorted(solved, key=lambda case: -math.inf if case.spare_pressure is None else case.spare_pressure)
        tightest = {case.pack if medium == "screen" else None: case.id for case in reversed(by_margin)}
        first = {*wanted, *tightest.values()}
        rows, chosen, self.left_out = 0, set[str](), list[str]()
        for case in sorted(by_margin, key=lambda case: (case.id not in first, case.pack is not None)):
            size = len(case.demand.pipes.wet) if case.demand else 0
            if (case.pack is None or case.id in first or medium == "sheet") and (
                not chosen or rows + size <= ROWS[medium]
            ):
                rows += size
                chosen.add(case.id)
        self.cases = [case for case in solved if case.id in chosen]
        self.left_out = [say.case(case.id) for case in solved if case.id not in chosen]
        self.anchors = {("scenarios", case.id): f"calculation-{i}" for i, case in enumerate(self.cases)}

    def chapters(self) -> Iterator[Section]:
        say = self.say
        if self.medium == "sheet":
            yield from (
                Section(f"{say('calc.short')} {i}", [Paragraph(strong(say.case(case.id))), *self._blocks(case)])
                for i, case in enumerate(self.cases, 1)
            )
            return
        from firecheck.reports.drawings.graphs import pump_graph

        parts = [
            Section(
                say.case(case.id),
                self._blocks(case),
                "card",
                anchor=self.anchors["scenarios", case.id],
                folded=self.medium == "screen" and bool(i),
            )
            for i, case in enumerate(self.cases)
        ]
        rest = Paragraph(soft(say("calc.left-out", cases=say.some(self.left_out, 4)) if self.left_out else ""))
        yield Section(say("section.calculations"), [Paragraph(soft(say("calc.method"))), rest, *parts] if parts else ())
        alike = {pump[1:]: pump for pump in reversed(self.solution.envelopes)}
        for pump in alike.values():
            alike[pump[1:]] = pump._replace(
                id=", ".join(each.id for each in self.solution.envelopes if each[1:] == pump[1:])
            )
        yield Section(
            say("section.pumps"),
            (pump_graph(f"pump-{i}", say, pump) for i, pump in enumerate(reversed(alike.values()))),
        )

    def _blocks(self, case: ScenarioResult) -> Iterator[Block]:
        say, found = self.say, case.calculation
        yield self._summary(case, found)
        yield Bullets(soft(say(f"remark.{remark.code}", element=remark.element)) for remark in case.remarks)
        if self.medium != "sheet":
            from firecheck.reports.drawings.graphs import supply_graph

            name, caption = f"graph-{self.cases.index(case)}", say("graph.caption", node=case.demand and case.demand.at)
            yield supply_graph(
                name, say, found.graph, caption, found.total_flow, case.available_pressure, case.spare_pressure
            )
        yield Section(say("calc.supplies"), [self._supplies(case, found), hydraulics.pumps(case, say)], "part")
        if found.head:
            yield Section(say("calc.head"), [self._head(found.head)], "part")
        columns = [
            ("one.nodes", ""),
            ("elevation", "length"),
            ("K", "k"),
            ("pressure", "pressure"),
            ("discharge", "flow"),
            ("least-pressure", "pressure"),
        ]
        rows = ((*node[:4], node.discharge or None, node.least_pressure) for node in found.nodes)
        yield Section(
            say("calc.nodes"), [table_of(say, [(say(name), kind) for name, kind in columns], rows, small=True)], "part"
        )
        key = "; ".join(
            f"{FITTING_LETTERS[name]}: {say.choice(name)}"
            for name in sorted({name for step in found.steps if step.pipe for name, _ in step.pipe.fittings})
        )
        yield Section(
            say("calc.worksheet"),
            [Paragraph(soft(f"{say('calc.key')} {key}")), self._worksheet(found.steps)] if found.steps else (),
            "part",
        )
        yield Section(say("calc.rings"), self._rings(found), "part")

    def _summary(self, case: ScenarioResult, found: Calculation) -> Table:
        say, demand, project = self.say, case.demand, self.solution.project
        assert demand is not None
        flowing = set(case.sprinklers)
        names = {each.zone for each in project.sprinklers or () if each.node in flowing}
        zones = [each for each in project.zones or () if each.id in names]
        described = "; ".join(
            f"{zone.id}: {', '.join(say.choice(word) for word in (zone.hazard, zone.system) if word)}" for zone in zones
        )

        def shown(value: float | None, kind: str, bound: bool = False) -> str:
            return "≥ " * (bound and demand.lower_bound) + say.rounded(value, kind) if value else ""

        rows: dict[str, Text] = {
            "calc.hazard": described,
            "calc.density": shown(found.density, "density"),
            "calc.area": shown(found.area, "area"),
            "calc.coverage": shown(found.largest_coverage, "area"),
            "calc.sprinklers": f"{len(case.sprinklers)}: {say.some(case.sprinklers, 30)}" * bool(case.sprinklers),
            "calc.hoses": f"{len(case.hoses)}: {say.some(case.hoses, 30)}" * bool(case.hoses),
            "calc.governing": demand.governing,
            "calc.outlet-flow": shown(found.outlet_flow, "flow", True),
            "calc.allowance": shown(found.hose_allowance, "flow"),
            "calc.draws": shown(found.other_draws, "flow"),
            "calc.total": strong(
                say(
                    "calc.demand",
                    flow=shown(found.total_flow, "flow", True),
                    pressure=shown(demand.pressure, "pressure", True) or "0",
                    node=demand.at,
                )
            ),
        }
        return pairs((say(name), text) for name, text in rows.items())

    def _supplies(self, case: ScenarioResult, found: Calculation) -> Table:
        supplies = [each for each in self.solution.project.supplies or () if each.id in found.supplies]
        none: list[Cell] = [None] * 4
        rows: list[list[Cell]] = [
            [
                f"{each.id} ({self.say.choice(each.kind)})",
                each.node,
                each.static,
                each.residual,
                each.flow,
                each.fire_reserve,
                *none[:3],
            ]
            for each in supplies
        ]
        if case.demand:
            rows.append(
                [
                    self.say("demand"),
                    case.demand.at,
                    *none,
                    found.total_flow,
                    case.demand.pressure,
                    case.available_pressure,
                ]
            )
        names = "one.supplies one.nodes static residual test-flow reserve total-flow required-pressure available"
        kinds = "", "", "pressure", "pressure", "flow", "volume", "flow", "pressure", "pressure"
        return table_of(self.say, list(zip(map(self.say, names.split()), kinds, strict=True)), rows, small=True)

    def _head(self, head: HeadTerms) -> Table:
        say = self.say
        rows: list[list[Cell]] = [
            [say(f"head.{name}"), value, value]
            for name, value in head._asdict().items()
            if abs(value) > 1 or name == "total"
        ]
        rows[-1][0] = strong(say("head.total"))
        water = [] if say.units.label("pressure") == say.units.label("head") else [(say("head.of-water"), "head")]
        return table_of(say, [("", ""), (say("pressure"), "pressure"), *water], rows, small=True)

    def _values(self, step: Step) -> dict[str, Cell]:
        say, pipe = self.say, step.pipe
        values: dict[str, Cell] = {
            "start": step.start,
            "end": step.end,
            "link": step.id,
            "route": say("calc.route", n=step.route),
        }
        values |= {
            "q": step.added,
            "Q": step.flow,
            "Pt": step.pressure,
            "Pe": step.rise,
            "Pf": step.loss,
            "end-pressure": step.end_pressure,
        }
        if pipe is None:
            return values | {"size": say(f"one.{step.kind}")}
        fittings = " ".join(f"{count}{FITTING_LETTERS[name]}" for name, count in pipe.fittings)
        values |= {
            "size": size_name(pipe.size, say.units.base == "metric") if pipe.size else None,
            "bore": pipe.bore,
            "fittings": fittings or None,
        }
        values |= {
            "C": Span(figure(pipe.c), number=pipe.c),
            "L": pipe.length,
            "F": pipe.fittings_length,
            "T": pipe.total_length,
        }
        gradient = Span(say.number(pipe.gradient, "gradient", 3), number=say.units.express(pipe.gradient, "gradient"))
        return values | {"gradient": gradient, "velocity": pipe.velocity}

    def _worksheet(self, steps: Sequence[Step]) -> Table:
        say = self.say
        stacks = [(each,) for stack in _STACKS for each in stack] if self.medium == "sheet" else _STACKS
        columns = [
            TableColumn(
                "\n".join(say(f"sheet.{name}") for name, _ in stack),
                ", ".join(dict.fromkeys(say.unit(kind) for _, kind in stack if kind and say.unit(kind))),
                all(kind for _, kind in stack),
            )
            for stack in stacks
        ]
        rows = (
            [[replace(cell(say, values.get(name), kind), below=True) for name, kind in stack] for stack in stacks]
            for values in map(self._values, steps)
        )
        return Table(columns, rows, small=True)

    def _rings(self, found: Calculation) -> Iterator[Block]:
        say, rows = self.say, list[list[Cell]]()
        whole = self.medium == "sheet" or sum(len(ring.legs) for ring in found.rings) <= 10 * RINGS_SHOWN
        for number, ring in enumerate(found.rings, 1):
            rows += [
                [str(number), leg.id, f"{leg.start} → {leg.end}", leg.flow, leg.loss] for leg in ring.legs if whole
            ]
            rows.append([str(number), strong(say("calc.sum", n=len(ring.legs))), "", "", ring.imbalance])
        columns = [("calc.ring", ""), ("one.pipes", ""), ("calc.way", ""), ("flow", "flow"), ("calc.loss", "pressure")]
        if rows:
            yield Paragraph(soft(say("calc.rings-key")))
            yield table_of(say, [(say(name), kind) for name, kind in columns], rows, small=True)
