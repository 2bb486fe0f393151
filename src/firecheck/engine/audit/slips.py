"""Looks for the usual mistakes: a nominal size as the bore, too high a C, short fittings, and no elevation."""

import math
from collections.abc import Iterator, Sequence

from firecheck.engine.audit.figures import SubmittedCase
from firecheck.engine.audit.findings import audit_finding, exactly, mistake, submitted_input
from firecheck.engine.audit.verdicts import understatement
from firecheck.models import catalogue
from firecheck.models.project.pipework import Pipe
from firecheck.models.results.review import Finding, GivenTrace, Input
from firecheck.rules.audit import audit_rules

_NEAR_CLIMB = 0.2
"""A shortfall within this share of the climb's head points to it."""


def slips_in_pipes(pipes: Sequence[Pipe]) -> Iterator[Finding]:
    """One bore may happen to be the name of a size, as 64 mm is. When several are and no other is, it is no chance."""
    bores = {pipe.inside_diameter for pipe in pipes if pipe.inside_diameter}
    all_nominal = len(bores) > 1 and all(catalogue.nominal(bore) for bore in bores)
    for pipe in pipes:
        yield from _too_high_a_c(pipe)
        if pipe.inside_diameter and _is_nominal(pipe.bore, pipe.size):
            yield from _nominal_bore(pipe, all_nominal)


def _is_nominal(bore: float, size: float | None) -> bool:
    named = catalogue.nominal(bore)
    return named is not None and (size is None or math.isclose(named, size))


def _states_material(pipe: Pipe) -> bool:
    return "material" in pipe.model_fields_set


def _too_high_a_c(pipe: Pipe) -> Iterator[Finding]:
    """With no material given, it may be any."""
    materials = [pipe.material] if _states_material(pipe) else catalogue.MATERIALS
    highest_c = max(map(catalogue.default_c, materials))
    if pipe.c and pipe.c > highest_c:
        used = Input(f"pipes[{pipe.id}].c", exactly(pipe.c, "number"), pipe.place("c"))
        yield mistake("c-factor", pipe.id, "at_most", used, highest_c)


def _nominal_bore(pipe: Pipe, all_nominal: bool) -> Iterator[Finding]:
    """It is a slip only where the pipe's real bore is known, or where the whole sheet makes it."""
    if pipe.is_of_unknown_material:
        return
    is_known = _states_material(pipe) or pipe.size is not None
    real_bore = catalogue.bore_if_made(pipe.material, catalogue.nominal(pipe.bore) or 0.0)
    if real_bore is None or abs(pipe.bore - real_bore) <= audit_rules().tolerance(real_bore, "bore"):
        return
    used = Input(f"pipes[{pipe.id}].inside_diameter", exactly(pipe.bore, "bore"), pipe.place("inside_diameter"))
    if is_known and pipe.bore > real_bore:
        yield mistake("bore", pipe.id, "at_most", used, real_bore)
    elif is_known or all_nominal:
        yield mistake("sheet-bore", pipe.id, "equals", used, real_bore)


def slips_in_sheet(case: SubmittedCase) -> Iterator[Finding]:
    yield from _slips_in_elevation(case)
    scenario = case.scenario.id
    for row in case.audit.rows:
        if row.section != "pipes" or row.recomputed is None or not row.departs:
            continue
        used = submitted_input(scenario, row)
        if row.key == "inside_diameter" and _is_nominal(row.submitted, case.pipe(row.element).size):
            yield mistake("sheet-bore", row.element, "equals", used, row.recomputed, scenario)
        elif row.key == "c" and not row.is_under:
            yield mistake("sheet-c-factor", row.element, "at_most", used, row.recomputed, scenario)
        elif row.key == "fittings_length" and row.is_under:
            yield mistake("sheet-fittings", row.element, "at_least", used, row.recomputed, scenario)


def _slips_in_elevation(case: SubmittedCase) -> Iterator[Finding]:
    scenario, demand = case.scenario.id, case.result.demand
    if demand is None:
        return
    elevations = {node.z for node in case.prepared.project.nodes or ()}
    if len(elevations) == 1 and _flows_upstairs(case):
        trace = GivenTrace(value=False, limits=(), sources=())
        yield audit_finding("elevation", scenario, "fail", "holds", trace, scenario=scenario)
    climb = case.climb(demand.at, demand.governing)
    friction_is_short = any(row.key == "friction" and row.departs and row.is_under for row in case.audit.rows)
    for row in (*case.audit.totals, *case.audit.rows):
        shortfall = -(row.difference or 0.0)
        left_out = row.key == "elevation_pressure" and row.submitted == 0
        is_demand_pressure = row.section == "scenarios" and row.kind == "pressure" and case.audit.basis == "demand"
        short_by_the_climb = is_demand_pressure and abs(shortfall - climb) <= _NEAR_CLIMB * climb
        if row.departs and (left_out or (short_by_the_climb and not friction_is_short)):
            yield understatement(case, "sheet-elevation", row)
            return


def _flows_upstairs(case: SubmittedCase) -> bool:
    """By the floor of any outlet that flows, or of its zone."""
    prepared = case.prepared
    floors = [prepared.floors.of_node(node) for node in case.outlets]
    flowing_zones = {sprinkler.zone for sprinkler in case.case.sprinklers}
    floors += [zone.floor for zone in prepared.project.zones or () if zone.id in flowing_zones]
    return any((number or 0) > 1 for number in floors)
