"""Compares the designer's own figures with the recomputed ones, and looks for the usual slips."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from firecheck.engine.prepared import PreparedProject
from firecheck.models import catalogue
from firecheck.models.project.outlets import Scenario, Submitted
from firecheck.models.project.pipework import Pipe
from firecheck.models.records.record import Record
from firecheck.models.results.audit import Audit, AuditRow
from firecheck.models.results.review import Amount, Finding, GivenTrace, Input, Value, Verdict
from firecheck.models.results.solution import Need, ScenarioResult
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
_ABOUT = 0.2
"""A shortfall within this share of the climb's head points to it."""


def audit(prepared: PreparedProject, results: Sequence[ScenarioResult]) -> tuple[tuple[Audit, ...], list[Finding]]:
    audited = [
        _Auditor(prepared, scenario, scenario.submitted, result)
        for scenario, result in zip(prepared.project.scenarios or (), results, strict=False)
        if scenario.submitted
    ]
    findings = [finding for each in audited for finding in each.findings()]
    findings += _slips_in_pipes(prepared.project.pipes or ()) if audited else ()
    order = list(audit_rules().rules)
    unique = {(each.rule.id, each.subject): each for each in findings}.values()
    return tuple(each.audit for each in audited), sorted(unique, key=lambda each: order.index(each.rule.id[6:]))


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
    return Finding(rule, subject, verdict, True, scenario, scenario, margin, trace=trace)


def _slip(name: str, pipe: str, comparison: str, used: Input, right: float, scenario: str | None = None) -> Finding:
    assert isinstance(used.value, Amount)
    trace = GivenTrace(used.value, (_exactly(right, used.value.kind),), (used,))
    margin = None if comparison == "equals" else -abs(used.value.low - right)
    return _finding(name, pipe, "fail", comparison, trace, margin, scenario)


def _is_nominal(bore: float, size: float | None) -> bool:
    named = catalogue.nominal(bore)
    return named is not None and (size is None or math.isclose(named, size))


def _slips_in_pipes(pipes: Sequence[Pipe]) -> Iterator[Finding]:
    rules = audit_rules()
    for pipe in pipes:
        known = pipe.size is not None or "material" in pipe.model_fields_set
        if known and pipe.c and pipe.c > (most := catalogue.default_c(pipe.material)):
            used = Input(f"pipes[{pipe.id}].c", _exactly(pipe.c, "number"), pipe.place("c"))
            yield _slip("c-factor", pipe.id, "at_most", used, most)
        if pipe.inside_diameter and _is_nominal(pipe.bore, pipe.size):
            real = catalogue.bore_if_made(pipe.material, catalogue.nominal(pipe.bore) or 0.0)
            if real and abs(pipe.bore - real) > rules.tolerance(real, "bore"):
                used = Input(
                    f"pipes[{pipe.id}].inside_diameter", _exactly(pipe.bore, "bore"), pipe.place("inside_diameter")
                )
                eases = known and pipe.bore > real
                yield _slip("bore" if eases else "sheet-bore", pipe.id, "at_most" if eases else "equals", used, real)


class _Auditor:
    def __init__(
        self, prepared: PreparedProject, scenario: Scenario, submitted: Submitted, result: ScenarioResult
    ) -> None:
        self.prepared, self.scenario, self.submitted, self.result = prepared, scenario, submitted, result
        self.rules = audit_rules()
        totals = {key: getattr(result.demand, key, None) for key in _TOTALS}
        self.audit = Audit(
            scenario.id, (*self._compared("scenarios", scenario.id, submitted, _TOTALS, totals),), self._rows()
        )

    def _compared(
        self, section: str, name: str, record: Record, kinds: dict[str, str], ours: dict[str, float | None]
    ) -> Iterator[AuditRow]:
        for key, kind in kinds.items():
            if (theirs := getattr(record, key)) is not None:
                found, theirs = ours[key], theirs if section == "nodes" else abs(theirs)
                departs = found is not None and abs(theirs - found) > self.rules.tolerance(found, kind)
                yield AuditRow(section, name, key, kind, theirs, found, departs, record.place(key))

    def _pipe(self, name: str) -> Pipe:
        return (self.prepared.project.pipes or ())[self.prepared.rows("pipes")[name]]

    def _climb(self, start: str, end: str) -> float:
        nodes, rows = self.prepared.project.nodes or (), self.prepared.rows("nodes")
        return WATER_WEIGHT * (nodes[rows[end]].elevation - nodes[rows[start]].elevation)

    def _rows(self) -> tuple[AuditRow, ...]:
        demand, submitted = self.result.demand, self.submitted
        if demand is None or not (submitted.nodes or submitted.pipes):
            return ()
        steps = self.result.calculation.steps
        walk = [each for step in steps for each in (("nodes", step.start), (step.kind, step.id), ("nodes", step.end))]
        walk += [*(("nodes", name) for name in submitted.nodes), *(("pipes", name) for name in submitted.pipes)]
        nodes, pipes, rows = (
            demand.nodes.select(submitted.nodes),
            demand.pipes.select(name for name in submitted.pipes if name not in self.prepared.reconciled.closed_pipes),
            list[AuditRow](),
        )
        for section, name in dict.fromkeys(walk):
            if section == "nodes" and name in nodes:
                rows += self._compared(section, name, submitted.nodes[name], _NODE_KEYS, nodes[name]._asdict())
            elif section == "pipes" and name in pipes:
                pipe, (flow, _, friction) = self._pipe(name), pipes[name]
                lengths = pipe.length, pipe.total_length - pipe.length
                climb = abs(self._climb(pipe.from_node, pipe.to_node))
                ours = flow and abs(flow), pipe.bore, pipe.roughness, *lengths, friction, climb
                rows += self._compared(
                    section, name, submitted.pipes[name], _PIPE_KEYS, dict(zip(_PIPE_KEYS, ours, strict=True))
                )
        return tuple(rows)

    def findings(self) -> Iterator[Finding]:
        yield from map(self._total, self.audit.totals)
        yield from self._rows_alone()
        yield from self._elevation()
        for row in self.audit.rows:
            if row.section != "pipes" or row.recomputed is None or not row.departs:
                continue
            used, case = self._input(row), self.scenario.id
            if row.key == "inside_diameter" and _is_nominal(row.submitted, self._pipe(row.element).size):
                yield _slip("sheet-bore", row.element, "equals", used, row.recomputed, case)
            elif row.key == "c" and row.submitted > row.recomputed:
                yield _slip("sheet-c-factor", row.element, "at_most", used, row.recomputed, case)
            elif row.key == "fittings_length" and row.submitted < row.recomputed:
                yield _slip("sheet-fittings", row.element, "at_least", used, row.recomputed, case)

    def _rows_alone(self) -> Iterator[Finding]:
        """The pressure at the demand's node is the demand. Another row may be made up for elsewhere."""
        totalled, case = {row.kind for row in self.audit.totals}, self.scenario.id
        short = [
            row
            for row in self.audit.rows
            if row.key in ("pressure", "discharge", "flow") and row.kind not in totalled
            if row.departs and (row.difference or 0.0) < 0
        ]
        at = self.result.demand and self.result.demand.at
        demand = [row for row in short if (row.element, row.key) == (at, "pressure")]
        for row in (demand or short)[:1]:
            found = _slip("rows", case, "at_least", self._input(row), row.recomputed or 0.0, case)
            yield found if demand else replace(found, verdict="review")

    def _input(self, row: AuditRow) -> Input:
        inner = "" if row.section == "scenarios" else f".{row.section}[{row.element}]"
        name = f"scenarios[{self.scenario.id}].submitted{inner}.{row.key}"
        return Input(name, _exactly(row.submitted, row.kind), row.place)

    def _total(self, row: AuditRow) -> Finding:
        name, case, demand, used = row.key.replace("_", "-"), self.scenario.id, self.result.demand, self._input(row)
        if demand is None or row.recomputed is None:
            needs = self.result.needs or (
                Need("pumps" if demand else row.key, reason="absent" if demand else "undefined"),
            )
            return _finding(
                name, case, "missing", "at_least", GivenTrace(used.value, (None,), (used,), lacks=needs), None, case
            )
        slack = self.rules.tolerance(row.recomputed, row.kind)
        least, most = row.recomputed - slack, math.inf if demand.lower_bound else row.recomputed - slack
        verdict: Verdict = "fail" if row.submitted < least else "missing" if demand.lower_bound else "pass"
        ours = Amount(row.recomputed, most + slack, row.kind)
        trace = GivenTrace(
            used.value,
            (Amount(least, most, row.kind),),
            (used, Input(f"scenarios[{case}].demand.{row.key}", ours, "computed")),
            (ours, " − ", _exactly(slack, row.kind)),
            self.result.needs,
        )
        return _finding(
            name, case, verdict, "at_least", trace, None if verdict == "missing" else row.submitted - least, case
        )

    def _elevation(self) -> Iterator[Finding]:
        prepared, demand, case = self.prepared, self.result.demand, self.scenario.id
        if demand is None:
            return
        no: Value = False
        if len({node.elevation for node in prepared.project.nodes or ()}) == 1 and self._flows_upstairs():
            yield _finding("elevation", case, "fail", "holds", GivenTrace(no, (), ()), None, case)
        climb = self._climb(demand.at, demand.governing)
        for row in (*self.audit.totals, *self.audit.rows):
            short = -(row.difference or 0.0)
            left_out = row.key == "elevation_pressure" and row.submitted == 0
            total = row.section == "scenarios" and row.kind == "pressure" and abs(short - climb) <= _ABOUT * climb
            if row.departs and (left_out or total):
                yield _slip("sheet-elevation", case, "at_least", self._input(row), row.recomputed or 0.0, case)
                return

    def _flows_upstairs(self) -> bool:
        """By the floor of any outlet that flows, or of its zone."""
        prepared, scenario = self.prepared, self.scenario
        floors = [prepared.floors.of_node(node) for node in (*scenario.sprinklers, *scenario.hoses)]
        for zone in prepared.project.zones or ():
            if any(sprinkler.node in scenario.sprinklers for sprinkler in prepared.in_zone[zone.id]):
                floors.append(zone.floor)
        return any((number or 0) > 1 for number in floors)
