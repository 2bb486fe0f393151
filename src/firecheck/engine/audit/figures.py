"""Sets the figures that were submitted for a scenario beside those of the solve that they are of."""

from collections.abc import Iterator, Mapping

from firecheck.engine.audit.held import held_at
from firecheck.engine.case import Case
from firecheck.models.project.pipework import Pipe
from firecheck.models.records.record import Record
from firecheck.models.results.audit import Audit, AuditRow, Basis, HoseAllowance
from firecheck.models.results.solution import Flows, Need, PipeState, ScenarioResult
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


class SubmittedCase:
    """One of the designer's scenarios, with its submitted figures and its solves."""

    def __init__(self, case: Case, result: ScenarioResult) -> None:
        assert case.scenario is not None
        assert case.scenario.submitted is not None
        self.case = case
        self.prepared = case.prepared
        self.scenario = case.scenario
        self.submitted = case.scenario.submitted
        self.result = result
        self.outlets = tuple(dict.fromkeys((*self.scenario.sprinklers, *self.scenario.hoses)))
        self.audit = self._audit()

    @property
    def supply_needs(self) -> tuple[Need, ...]:
        """What is lacking to tell just what the supply delivers."""
        return tuple(need for need in self.result.needs if need.section in ("supplies", "pumps"))

    @property
    def operating(self) -> Flows | None:
        """Only where the supply is described in full."""
        return None if self.supply_needs else self.result.operating

    @property
    def feed_pressure(self) -> float | None:
        """As submitted for the node where the demand is read, or as the submitted pump head leaves it."""
        submitted, demand = self.submitted, self.result.demand
        if submitted.pressure is not None or demand is None:
            return submitted.pressure
        at_feed = submitted.nodes.get(demand.at)
        if at_feed and at_feed.pressure is not None:
            return at_feed.pressure
        if submitted.pump_head is not None and demand.pump_head is not None:
            return demand.pressure + submitted.pump_head - demand.pump_head
        return None

    def pipe(self, name: str) -> Pipe:
        return (self.prepared.project.pipes or ())[self.prepared.rows("pipes")[name]]

    def climb(self, start: str, end: str) -> float:
        """The head of the rise from one node to another."""
        network = self.prepared.network
        return float(network.elevation_head[network.index[end]] - network.elevation_head[network.index[start]])

    def outlets_flow(self, flows: Flows) -> float:
        """What the sprinklers and hoses give, without the fixed draws."""
        given = sum(state.discharge for state in flows.nodes.select(self.outlets).values())
        return given - sum(self.scenario.draws.get(node, 0.0) for node in self.outlets)

    @property
    def submitted_outlets_flow(self) -> float | None:
        """None unless every outlet has a submitted discharge."""
        total = 0.0
        for node in self.outlets:
            figures = self.submitted.nodes.get(node)
            if figures is None or figures.discharge is None:
                return None
            total += figures.discharge
        return total

    # Which solve

    def _audit(self) -> Audit:
        if self.submitted.driven_by == "supply":
            return self._as_supply_driven()
        as_demand = self._against("demand", self.result.demand)
        if self.submitted.driven_by == "demand" or self.operating is None:
            return as_demand
        as_operating = self._against("supply", self.operating)
        return as_operating if _fits_better(as_operating, as_demand) else as_demand

    def _as_supply_driven(self) -> Audit:
        feed_pressure = self.feed_pressure
        if self.operating is None and feed_pressure is not None:
            return self._against("feed", held_at(self.case, feed_pressure))
        return self._against("supply", self.operating)

    def _against(self, basis: Basis, flows: Flows | None) -> Audit:
        recomputed: dict[str, float | None] = dict.fromkeys(_TOTALS)
        hose_allowance = None
        rows: tuple[AuditRow, ...] = ()
        if flows:
            recomputed["flow"], hose_allowance = self._total_flow(flows)
            recomputed |= self._total_pressures(basis, flows)
            rows = self._rows(flows)
        return Audit(
            scenario=self.scenario.id,
            totals=tuple(_compared("scenarios", self.scenario.id, self.submitted, _TOTALS, recomputed)),
            rows=rows,
            basis=basis,
            is_basis_stated=self.submitted.driven_by is not None,
            hose_allowance=hose_allowance,
        )

    # The totals

    def _total_pressures(self, basis: Basis, flows: Flows) -> dict[str, float | None]:
        """A feed that is held at the submitted pressure proves nothing of that pressure."""
        demand = self.result.demand
        if basis == "feed" or demand is None:
            return {}
        if basis == "demand":
            return {"pressure": demand.pressure, "pump_head": demand.pump_head}
        return {"pressure": flows.nodes[demand.at].pressure, "pump_head": self._last_pump_head(flows)}

    def _last_pump_head(self, flows: Flows) -> float | None:
        solved = self.case.solved
        assert solved is not None
        last_pumps = [solved.network.pumps[link].id for link in solved.last_pumps]
        return max((flows.pumps[name].head for name in last_pumps if name in flows.pumps), default=None)

    def _total_flow(self, flows: Flows) -> tuple[float, HoseAllowance | None]:
        """With as much of the hose streams as the submitted flow is seen to hold; otherwise as it was solved."""
        scenario, demand = self.scenario, self.result.demand
        hose_streams = sum(scenario.draws.values())
        has_allowance = scenario.draws_are_hose and hose_streams and self.outlets
        if self.submitted.flow is None or demand is None or not has_allowance:
            return flows.flow, None
        outlets_flow = self.outlets_flow(flows)
        as_solved = flows.flow - outlets_flow
        inside = max(as_solved - scenario.draws.get(demand.at, 0.0), 0.0)
        # The submitted outlets, where all are given, show how much of the total is left for hoses.
        left_for_hoses = self.submitted.flow - (self.submitted_outlets_flow or outlets_flow)
        held = min((as_solved, hose_streams, inside, 0.0), key=lambda flow: abs(flow - left_for_hoses))
        misfit = min(abs(held - left_for_hoses), abs(outlets_flow + held - self.submitted.flow))
        if misfit > audit_rules().tolerance(outlets_flow + held, "flow"):
            held = as_solved
        share = round(held / hose_streams, 3)
        if share <= 0:
            return outlets_flow, "without"
        return outlets_flow + held, "with" if share >= 1 else "part"

    # The rows

    def _rows(self, flows: Flows) -> tuple[AuditRow, ...]:
        submitted = self.submitted
        if not (submitted.nodes or submitted.pipes):
            return ()
        nodes = flows.nodes.select(submitted.nodes)
        closed_pipes = self.prepared.reconciled.closed_pipes
        pipes = flows.pipes.select(name for name in submitted.pipes if name not in closed_pipes)
        rows: list[AuditRow] = []
        for section, name in self._in_worksheet_order():
            if section == "nodes" and name in nodes:
                rows += _compared(section, name, submitted.nodes[name], _NODE_KEYS, nodes[name]._asdict())
            elif section == "pipes" and name in pipes:
                recomputed = self._pipe_figures(self.pipe(name), pipes[name])
                rows += _compared(section, name, submitted.pipes[name], _PIPE_KEYS, recomputed)
        return tuple(rows)

    def _in_worksheet_order(self) -> list[tuple[str, str]]:
        """The section and name of each element of the worksheet, and then of any other that was submitted."""
        elements: list[tuple[str, str]] = []
        if self.result.demand:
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
            "elevation_pressure": abs(self.climb(pipe.from_node, pipe.to_node)),
        }


def _compared(
    section: str, name: str, record: Record, kinds: Mapping[str, str], recomputed: Mapping[str, float | None]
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
            departs=ours is not None and abs(theirs - ours) > audit_rules().tolerance(ours, kind),
            place=record.place(key),
        )


def _fits_better(as_operating: Audit, as_demand: Audit) -> bool:
    """Figures that are short of the demand are never excused as what a weak supply delivers."""
    if any(row.departs and row.is_under for row in as_demand.totals):
        return False
    if any(row.departs and row.kind == "pressure" for row in as_operating.totals):
        return False
    return _departures(as_operating) < _departures(as_demand)


def _departures(audit: Audit) -> int:
    return sum(row.departs for row in (*audit.totals, *audit.rows))
