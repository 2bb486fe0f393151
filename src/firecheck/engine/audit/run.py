"""Audits each scenario that has submitted figures, and each printed calculation."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from operator import attrgetter

from firecheck.engine.audit.against_plan import findings_on_plan, findings_on_rows
from firecheck.engine.audit.figures import SubmittedCase
from firecheck.engine.audit.slips import slips_in_pipes, slips_in_sheet
from firecheck.engine.audit.verdicts import judge_figures
from firecheck.engine.case import Case, designer_cases
from firecheck.engine.comparison.plan import PlanPipes
from firecheck.engine.comparison.run import PlanComparer
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.reconcile.steps import as_typed
from firecheck.engine.results.solution import solution
from firecheck.engine.verdicts.row_checks import row_findings
from firecheck.models.problems import InputError, Invalid, closest
from firecheck.models.project.printed import PrintedCalculation, calculations_of
from firecheck.models.project.project import Project
from firecheck.models.results.audit import Audit, Printout
from firecheck.models.results.review import AUDIT, Finding
from firecheck.rules.audit import audit_rules


def audit(prepared: PreparedProject) -> tuple[tuple[Audit, ...], list[Finding]]:
    audits, findings = audit_as_typed(prepared)
    calculations = calculations_of(prepared.project)
    plan = None
    for calculation in calculations:
        if calculation.network is None:
            audits = _with_printout(audits, calculation, prepared.project)
            findings += row_findings(calculation)
            continue
        plan = plan or PlanPipes(prepared.project, {node for other in calculations for node in other.tags.values()})
        network_audit, network_findings = _audit_network(calculation, calculation.network, plan, prepared)
        audits.append(network_audit)
        findings += network_findings
    return tuple(audits), _in_order_of_rules(findings)


def _audit_network(
    calculation: PrintedCalculation, network: Project, plan: PlanPipes, prepared: PreparedProject
) -> tuple[Audit, list[Finding]]:
    """On its own network, and then against the project's."""
    on_its_own = PreparedProject(as_typed(network))
    _refuse_unknown_tags(calculation, on_its_own, prepared)
    audits, findings = _audit_scenarios(on_its_own, {calculation.scenario})
    (network_audit,) = _with_printout(audits, calculation, network)
    (case,) = designer_cases(on_its_own)
    demand = solution(on_its_own, [case]).scenarios[0].demand
    comparison = PlanComparer(calculation, case, demand, plan, prepared).comparison()
    findings += [*row_findings(calculation), *findings_on_rows(comparison, calculation)]
    on_plan = [replace(finding, load_case=None) for finding in findings_on_plan(comparison, calculation)]
    return replace(network_audit, plan=comparison), [*_set_apart(findings, calculation, prepared), *on_plan]


def audit_as_typed(prepared: PreparedProject) -> tuple[list[Audit], list[Finding]]:
    """The project's own scenarios. The designer's figures are set against the designer's own network."""
    project, typed = prepared.project, prepared.reconciled.typed
    if not any(scenario.submitted for scenario in project.scenarios or ()):
        return [], []
    solved_by = attrgetter("pipes", "supplies", "scenarios")
    if typed and solved_by(typed.project) != solved_by(project):
        prepared = PreparedProject(typed)
    return _audit_scenarios(prepared, {calculation.scenario for calculation in calculations_of(project)})


def _audit_scenarios(prepared: PreparedProject, printed: Collection[str]) -> tuple[list[Audit], list[Finding]]:
    """`printed` names the scenarios that were read from a calculation."""
    cases = [case for case in designer_cases(prepared) if case.scenario and case.scenario.submitted]
    cases = [_with_printed_minimums(case) if case.id in printed else case for case in cases]
    audits: list[Audit] = []
    findings: list[Finding] = []
    for case, result in zip(cases, solution(prepared, cases).scenarios, strict=True):
        submitted_case = SubmittedCase(case, result)
        audits.append(submitted_case.audit)
        findings += judge_figures(submitted_case)
        findings += slips_in_sheet(submitted_case)
    findings += slips_in_pipes(prepared.project.pipes or ())
    return audits, findings


def _with_printed_minimums(case: Case) -> Case:
    """Its arithmetic is proved on the flows that it asks of its sprinklers. Whether those are enough is for a code."""
    if any(sprinkler.min_flow is None and sprinkler.min_pressure is None for sprinkler in case.sprinklers):
        return case
    needs = tuple(need for need in case.minimum_needs if need.key not in ("density", "coverage"))
    return replace(case, minimum_needs=needs)


def _refuse_unknown_tags(calculation: PrintedCalculation, network: PreparedProject, prepared: PreparedProject) -> None:
    faults = []
    for node, plan_node in calculation.tags.items():
        if node not in network.rows("nodes"):
            faults.append(Invalid("tag-not-in-calculation", id=node, suggestion=closest(node, network.rows("nodes"))))
        if plan_node not in prepared.rows("nodes"):
            faults.append(
                Invalid("tag-not-on-plan", id=plan_node, suggestion=closest(plan_node, prepared.rows("nodes")))
            )
    if faults:
        raise InputError([fault.at(prepared.project.place("calculations"), "calculations.tags") for fault in faults])


def _with_printout(audits: list[Audit], calculation: PrintedCalculation, project: Project) -> list[Audit]:
    """A calculation that prints no results has an audit too, which says what was read."""
    pipes, outlets = len(project.pipes or ()), 0
    for scenario in project.scenarios or ():
        if scenario.id == calculation.scenario:
            outlets = len({*scenario.sprinklers, *scenario.hoses})
            if scenario.submitted and scenario.submitted.pipes:
                pipes = len(scenario.submitted.pipes)
    printout = Printout(calculation.place, pipes, outlets, calculation.checks)
    by_scenario = {audit.scenario: audit for audit in audits}
    bare = Audit(calculation.scenario, totals=(), rows=())
    by_scenario[calculation.scenario] = replace(by_scenario.get(calculation.scenario, bare), printout=printout)
    return list(by_scenario.values())


def _set_apart(
    findings: Iterable[Finding], calculation: PrintedCalculation, prepared: PreparedProject
) -> Iterator[Finding]:
    """Findings on a calculation's own network must not be taken for those on the project's elements of the same id."""
    for finding in findings:
        subject, section = finding.subject, finding.rule.subjects
        if section != "scenarios" and subject in prepared.rows(section):
            subject = f"{calculation.scenario}/{subject}"
        yield replace(finding, subject=subject, scenario=calculation.scenario, load_case=None)


def _in_order_of_rules(findings: Iterable[Finding]) -> list[Finding]:
    """One for each rule, subject and scenario: the first."""
    positions = {f"{AUDIT}.{name}": position for position, name in enumerate(audit_rules().rules)}
    unique: dict[tuple[str, str, str | None], Finding] = {}
    for finding in findings:
        unique.setdefault((finding.rule.id, finding.subject, finding.scenario), finding)
    return sorted(unique.values(), key=lambda finding: positions[finding.rule.id])
