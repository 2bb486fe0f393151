"""Compares the designer's own figures with the recomputed ones, and looks for the usual mistakes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.engine.prepared import PreparedProject
from firecheck.engine.verdicts.row_checks import row_findings
from firecheck.models import catalogue
from firecheck.models.project.outlets import Scenario
from firecheck.models.project.pipework import Pipe
from firecheck.models.project.printed import calculations_of
from firecheck.models.project.submitted import Submitted
from firecheck.models.records.record import Record
from firecheck.models.results.audit import Audit, AuditRow
from firecheck.models.results.review import Amount, Finding, GivenTrace, Input, Verdict
from firecheck.models.results.solution import Need, PipeState, ScenarioResult
from firecheck.models.unit_definitions import WATER_WEIGHT
from firecheck.rules.audit import audit_rules

_TOTALS = {"flow": "flow", "pressure": "pressure", "pump_head": "pressure"}
_NODE_KEYS = {"pressure": "pressure", "discharge": "flow"}
_PIPE_KEYS = {
    "flow": "flow",
    "inside_diameter": "bore",
    "c": "number",
    "length": "length",
    "fittings_length": "length",
    "friction": "pressure",
    "elevation_pressure": "pressure",
}
_NEAR_CLIMB = 0.2
"""A shortfall within this share of the climb's head points to it."""


def audit(prepared: PreparedProject, results: Sequence[ScenarioResult]) -> tuple[tuple[Audit, ...], list[Finding]]:
    auditors: list[_Auditor] = []
    for scenario, result in zip(prepared.project.scenarios or (), results, strict=False):
        if scenario.submitted:
            auditors.append(_Auditor(prepared, scenario, scenario.submitted, result))
    findings: list[Finding] = []
    for auditor in auditors:
        findings += auditor.findings()
    if auditors:
        findings += _mistakes_in_pipes(prepared.project.pipes or ())
    for calculation in calculations_of(prepared.project):
        findings += row_findings(calculation)
    rule_names = list(audit_rules().rules)
    unique = {(finding.rule.id, finding.subject): finding for finding in findings}
    in_order = sorted(unique.values(), key=lambda finding: rule_names.index(finding.rule.id.removeprefix("audit.")))
    return tuple(auditor.audit for auditor in auditors), in_order


def _exactly(value: float, kind: str) -> Amount:
    return Amount(value, value, kind)


def _finding(
    name: str,
    subject: str,
    verdict: Verdict,
    comparison: str,
    trace: GivenTrace,
    margin: float | None = None,
    scenario: str | None = None,
) -> Finding:
    rule = replace(audit_rules().rules[name], comparison=comparison)
    return Finding(
        rule, subject, verdict, applies=True, scenario=scenario, load_case=scenario, margin=margin, trace=trace
    )


def _mistake(
    name: str, subject: str, comparison: str, used: Input, correct: float, scenario: str | None = None
) -> Finding:
    """A failure of the rule `name`: the designer `used` one figure where another is `correct`."""
    assert isinstance(used.value, Amount)
    trace = GivenTrace(used.value, limits=(_exactly(correct, used.value.kind),), sources=(used,))
    margin = None if comparison == "equals" else -abs(used.value.low - correct)
    return _finding(name, subject, "fail", comparison, trace, margin, scenario)


def _is_nominal(bore: float, size: float | None) -> bool:
    named = catalogue.nominal(bore)
    return named is not None and (size is None or math.isclose(named, size))


def _mistakes_in_pipes(pipes: Sequence[Pipe]) -> Iterator[Finding]:
    rules = audit_rules()
    for pipe in pipes:
        material_known = pipe.size is not None or "material" in pipe.model_fields_set
        if material_known and pipe.c:
            highest_c = catalogue.default_c(pipe.material)
            if pipe.c > highest_c:
                used = Input(f"pipes[{pipe.id}].c", _exactly(pipe.c, "number"), pipe.place("c"))
                yield _mistake("c-factor", pipe.id, "at_most", used, highest_c)
        if pipe.inside_diameter and _is_nominal(pipe.bore, pipe.size):
            real_bore = catalogue.bore_if_made(pipe.material, catalogue.nominal(pipe.bore) or 0.0)
            if real_bore and abs(pipe.bore - real_bore) > rules.tolerance(real_bore, "bore"):
                name = f"pipes[{pipe.id}].inside_diameter"
                used = Input(name, _exactly(pipe.bore, "bore"), pipe.place("inside_diameter"))
                if material_known and pipe.bore > real_bore:
                    yield _mistake("bore", pipe.id, "at_most", used, real_bore)
                else:
                    yield _mistake("sheet-bore", pipe.id, "equals", used, real_bore)


class _Auditor:
    """Audits the figures that were submitted for one scenario."""

    def __init__(
        self, prepared: PreparedProject, scenario: Scenario, submitted: Submitted, result: ScenarioResult
    ) -> None:
        self.prepared = prepared
        self.scenario = scenario
        self.submitted = submitted
        self.result = result
        self.rules = audit_rules()
        recomputed = {key: getattr(result.demand, key, None) for key in _TOTALS}
        totals = tuple(self._compared("scenarios", scenario.id, submitted, _TOTALS, recomputed))
        self.audit = Audit(scenario.id, totals=totals, rows=self._rows())

    def _compared(
        self, section: str, name: str, record: Record, kinds: dict[str, str], recomputed: dict[str, float | None]
    ) -> Iterator[AuditRow]:
        for key, kind in kinds.items():
            theirs = getattr(record, key)
            if theirs is None:
                continue
            if section != "nodes":
                theirs = abs(theirs)
            ours = recomputed[key]
            yield AuditRow(
                section=section,
                element=name,
                key=key,
                kind=kind,
                submitted=theirs,
                recomputed=ours,
                departs=ours is not None and abs(theirs - ours) > self.rules.tolerance(ours, kind),
                place=record.place(key),
            )

    def _pipe(self, name: str) -> Pipe:
        return (self.prepared.project.pipes or ())[self.prepared.rows("pipes")[name]]

    def _climb(self, start: str, end: str) -> float:
        nodes = self.prepared.project.nodes or ()
        rows = self.prepared.rows("nodes")
        return WATER_WEIGHT * (nodes[rows[end]].z - nodes[rows[start]].z)

    def _rows(self) -> tuple[AuditRow, ...]:
        demand, submitted = self.result.demand, self.submitted
        if demand is None or not (submitted.nodes or submitted.pipes):
            return ()
        elements = self._in_worksheet_order()
        nodes = demand.nodes.select(submitted.nodes)
        closed_pipes = self.prepared.reconciled.closed_pipes
        pipes = demand.pipes.select(name for name in submitted.pipes if name not in closed_pipes)
        rows: list[AuditRow] = []
        for section, name in elements:
            if section == "nodes" and name in nodes:
                rows += self._compared(section, name, submitted.nodes[name], _NODE_KEYS, nodes[name]._asdict())
            elif section == "pipes" and name in pipes:
                recomputed = self._pipe_figures(self._pipe(name), pipes[name])
                rows += self._compared(section, name, submitted.pipes[name], _PIPE_KEYS, recomputed)
        return tuple(rows)

    def _in_worksheet_order(self) -> list[tuple[str, str]]:
        """The section and name of each element of the worksheet, and then of any other that was submitted."""
        elements: list[tuple[str, str]] = []
        for step in self.result.calculation.steps:
            elements += [("nodes", step.start), (step.kind, step.id), ("nodes", step.end)]
        elements += [("nodes", name) for name in self.submitted.nodes]
        elements += [("pipes", name) for name in self.submitted.pipes]
        return list(dict.fromkeys(elements))

    def _pipe_figures(self, pipe: Pipe, state: PipeState) -> dict[str, float | None]:
        return {
            "flow": abs(state.flow) if state.flow else state.flow,
            "inside_diameter": None if pipe.is_unsized else pipe.bore,
            "c": pipe.roughness,
            "length": pipe.length,
            "fittings_length": None if pipe.is_unsized else pipe.total_length - pipe.length,
            "friction": state.friction,
            "elevation_pressure": abs(self._climb(pipe.from_node, pipe.to_node)),
        }

    def findings(self) -> Iterator[Finding]:
        yield from map(self._judge_total, self.audit.totals)
        yield from self._judge_rows_without_total()
        yield from self._mistakes_in_elevation()
        yield from self._mistakes_in_pipe_rows()

    def _mistakes_in_pipe_rows(self) -> Iterator[Finding]:
        case = self.scenario.id
        for row in self.audit.rows:
            if row.section != "pipes" or row.recomputed is None or not row.departs:
                continue
            used = self._input(row)
            if row.key == "inside_diameter" and _is_nominal(row.submitted, self._pipe(row.element).size):
                yield _mistake("sheet-bore", row.element, "equals", used, row.recomputed, case)
            elif row.key == "c" and row.submitted > row.recomputed:
                yield _mistake("sheet-c-factor", row.element, "at_most", used, row.recomputed, case)
            elif row.key == "fittings_length" and row.submitted < row.recomputed:
                yield _mistake("sheet-fittings", row.element, "at_least", used, row.recomputed, case)

    def _judge_rows_without_total(self) -> Iterator[Finding]:
        """The pressure at the demand's node is the demand. Another row may be made up for elsewhere."""
        totalled = {row.kind for row in self.audit.totals}
        understated: list[AuditRow] = []
        for row in self.audit.rows:
            lacks_total = row.key in ("pressure", "discharge", "flow") and row.kind not in totalled
            if lacks_total and row.departs and (row.difference or 0.0) < 0:
                understated.append(row)
        demand_node = self.result.demand.at if self.result.demand else None
        at_demand = [row for row in understated if row.element == demand_node and row.key == "pressure"]
        if at_demand:
            yield self._understatement("rows", at_demand[0])
        elif understated:
            yield replace(self._understatement("rows", understated[0]), verdict="review")

    def _understatement(self, name: str, row: AuditRow) -> Finding:
        case = self.scenario.id
        return _mistake(name, case, "at_least", self._input(row), row.recomputed or 0.0, case)

    def _input(self, row: AuditRow) -> Input:
        inner = "" if row.section == "scenarios" else f".{row.section}[{row.element}]"
        name = f"scenarios[{self.scenario.id}].submitted{inner}.{row.key}"
        return Input(name, _exactly(row.submitted, row.kind), row.place)

    def _judge_total(self, row: AuditRow) -> Finding:
        name = row.key.replace("_", "-")
        case, demand = self.scenario.id, self.result.demand
        used = self._input(row)
        if demand is None or row.recomputed is None:
            need = Need("pumps", reason="absent") if demand else Need(row.key, reason="undefined")
            trace = GivenTrace(used.value, limits=(None,), sources=(used,), lacks=self.result.needs or (need,))
            return _finding(name, case, "missing", "at_least", trace, scenario=case)
        slack = self.rules.tolerance(row.recomputed, row.kind)
        least = row.recomputed - slack
        most = math.inf if demand.lower_bound else least
        verdict: Verdict
        if row.submitted < least:
            verdict = "fail"
        elif demand.lower_bound:
            verdict = "missing"
        else:
            verdict = "pass"
        ours = Amount(row.recomputed, most + slack, row.kind)
        trace = GivenTrace(
            used.value,
            limits=(Amount(least, most, row.kind),),
            sources=(used, Input(f"scenarios[{case}].demand.{row.key}", ours, "computed")),
            formula=(ours, " − ", _exactly(slack, row.kind)),
            lacks=self.result.needs,
        )
        margin = None if verdict == "missing" else row.submitted - least
        return _finding(name, case, verdict, "at_least", trace, margin, scenario=case)

    def _mistakes_in_elevation(self) -> Iterator[Finding]:
        case, demand = self.scenario.id, self.result.demand
        if demand is None:
            return
        elevations = {node.z for node in self.prepared.project.nodes or ()}
        if len(elevations) == 1 and self._flows_upstairs():
            trace = GivenTrace(value=False, limits=(), sources=())
            yield _finding("elevation", case, "fail", "holds", trace, scenario=case)
        climb = self._climb(demand.at, demand.governing)
        for row in (*self.audit.totals, *self.audit.rows):
            shortfall = -(row.difference or 0.0)
            left_out = row.key == "elevation_pressure" and row.submitted == 0
            is_total_pressure = row.section == "scenarios" and row.kind == "pressure"
            short_by_the_climb = is_total_pressure and abs(shortfall - climb) <= _NEAR_CLIMB * climb
            if row.departs and (left_out or short_by_the_climb):
                yield self._understatement("sheet-elevation", row)
                return

    def _flows_upstairs(self) -> bool:
        """By the floor of any outlet that flows, or of its zone."""
        prepared, scenario = self.prepared, self.scenario
        floors = [prepared.floors.of_node(node) for node in (*scenario.sprinklers, *scenario.hoses)]
        sprinklers, rows = prepared.project.sprinklers or (), prepared.rows("sprinklers")
        flowing_zones = {sprinklers[rows[node]].zone for node in scenario.sprinklers}
        floors += [zone.floor for zone in prepared.project.zones or () if zone.id in flowing_zones]
        return any((number or 0) > 1 for number in floors)
