"""Leaves undecided each rule that passes on the pipes as typed, and not on a second reading of them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from firecheck.engine.facts.provider import Facts
from firecheck.engine.load_cases.build import LoadCases
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.reconcile.second_reading import second_reading
from firecheck.engine.verdicts.built_in import asks_for_supply, built_in_packs
from firecheck.engine.verdicts.judgement import judge
from firecheck.models.results.review import PHYSICS, Amount, Finding, GivenTrace, Value
from firecheck.models.results.solution import Need
from firecheck.rules.pack import Rule

_FRICTION_FACTS = frozenset({"suction_pressure_at", "total_length"})
"""Those that change with the fittings, though they belong to no load case."""


def with_second_reading(findings: list[Finding], load_cases: LoadCases) -> list[Finding]:
    reconciled = load_cases.prepared.reconciled
    if not reconciled.doubted_pipes:
        return findings
    second = LoadCases(load_cases.packs, Facts(PreparedProject(second_reading(reconciled))))
    positions: dict[tuple[str, str], list[int]] = defaultdict(list)
    for position, finding in enumerate(findings):
        positions[finding.rule.pack, finding.rule.id].append(position)
    findings = list(findings)
    is_short = False
    for rule in _hydraulic_requirements(load_cases):
        as_typed = {findings[position].subject: position for position in positions[rule.info.pack, rule.info.id]}
        is_open = any(findings[position].verdict == "fail" for position in as_typed.values())
        said_by_a_code = rule.info.pack == PHYSICS and asks_for_supply(rule) and is_short
        undecided = [] if is_open or said_by_a_code else _not_passed(rule, second)
        for doubted in undecided:
            if doubted.subject not in as_typed:
                unreported = [finding for finding in judge(rule, load_cases) if finding.subject == doubted.subject]
                findings.append(_undecided(doubted, next(iter(unreported), None), rule, second))
                continue
            position = as_typed[doubted.subject]
            if findings[position].verdict in ("pass", "not_applicable"):
                findings[position] = _undecided(doubted, findings[position], rule, second)
        if asks_for_supply(rule) and (is_open or undecided):
            is_short = True
    return findings


def _hydraulic_requirements(load_cases: LoadCases) -> Iterator[Rule]:
    """Those of the codes first."""
    for pack in (*load_cases.packs, *built_in_packs()):
        for rule in pack.rules:
            if rule.check and rule.info.level == "requirement" and (rule.is_solved or rule.facts & _FRICTION_FACTS):
                yield rule


def _not_passed(rule: Rule, second: LoadCases) -> list[Finding]:
    return [finding for finding in judge(rule, second) if finding.verdict in ("fail", "review")]


def _undecided(doubted: Finding, typed: Finding | None, rule: Rule, second: LoadCases) -> Finding:
    """Its figures run from those as typed to those of the second reading."""
    first = typed if typed and typed.verdict == "pass" else doubted
    trace = GivenTrace(
        value=_span(first.actual, doubted.actual),
        limits=tuple(map(_span, first.required, doubted.required)),
        sources=first.inputs,
        lacks=tuple(_doubted_keys(doubted, rule, second)),
    )
    load_case = first.load_case if first is typed else None
    return replace(first, verdict="missing", margin=None, load_case=load_case, trace=trace)


def _span(first: Value, second: Value) -> Value:
    if isinstance(first, Amount) and isinstance(second, Amount):
        return Amount(min(first.low, second.low), max(first.high, second.high), first.kind)
    return first if first == second else None


def _doubted_keys(finding: Finding, rule: Rule, second: LoadCases) -> Iterator[Need]:
    """Of the pipes that carry water in the finding's case, or of all if none does."""
    prepared = second.prepared
    doubted = prepared.reconciled.doubted_pipes
    pipes = [(link, pipe) for link, pipe in enumerate(prepared.project.pipes or ()) if pipe.id in doubted]
    for case in second.of_rule(rule):
        is_its_case = finding.load_case == case.id or finding.scenario == case.name
        state = case.solved.demand_state if is_its_case and case.solved else None
        if state:
            pipes = [(link, pipe) for link, pipe in pipes if state.flow[link] != 0] or pipes
            break
    for _, pipe in pipes:
        for key in doubted[pipe.id]:
            yield Need("pipes", key, pipe.id, pipe.place(key), reason="left-out" if key == "fittings" else "too-kind")
