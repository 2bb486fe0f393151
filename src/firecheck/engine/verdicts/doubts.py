"""Leaves undecided each rule that passes on the pipes and the fluid as typed, and not on a second reading of them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from firecheck.engine.facts.provider import Facts
from firecheck.engine.load_cases.build import LoadCases
from firecheck.engine.prepared import PreparedProject
from firecheck.engine.reconcile.second_reading import second_readings
from firecheck.engine.verdicts.built_in import asks_for_supply, built_in_packs
from firecheck.engine.verdicts.judgement import judge
from firecheck.models.project.pipework import Pipe
from firecheck.models.results.review import PHYSICS, Amount, Finding, GivenTrace, Value
from firecheck.models.results.solution import Need
from firecheck.rules.pack import Rule

_FRICTION_FACTS = frozenset({"suction_pressure_at", "total_length"})
"""Those that change with the fittings, though they belong to no load case."""
_WEIGHT_FACTS = frozenset({"static_pressure", "static_suction", "lowest_suction", "standing_pressure", "suction_lift"})
"""Those that change with the fluid alone."""


def with_second_reading(findings: list[Finding], load_cases: LoadCases) -> list[Finding]:
    for reading, with_water in second_readings(load_cases.prepared.reconciled):
        second = LoadCases(load_cases.packs, Facts(PreparedProject(reading)))
        findings = _with_reading(findings, load_cases, second, with_water)
    return findings


def _with_reading(findings: list[Finding], load_cases: LoadCases, second: LoadCases, with_water: bool) -> list[Finding]:
    positions: dict[tuple[str, str], list[int]] = defaultdict(list)
    for position, finding in enumerate(findings):
        positions[finding.rule.pack, finding.rule.id].append(position)
    findings = list(findings)
    is_short = False
    for rule in _hydraulic_requirements(load_cases, _FRICTION_FACTS | _WEIGHT_FACTS if with_water else _FRICTION_FACTS):
        as_typed = {findings[position].subject: position for position in positions[rule.info.pack, rule.info.id]}
        is_open = any(findings[position].verdict == "fail" for position in as_typed.values())
        said_by_a_code = rule.info.pack == PHYSICS and asks_for_supply(rule) and is_short
        undecided = [] if is_open or said_by_a_code else _not_passed(rule, second)
        for doubted in undecided:
            needs = _doubted_fluid(load_cases) if with_water else _doubted_pipes(doubted, rule, load_cases, second)
            if doubted.subject not in as_typed:
                unreported = [finding for finding in judge(rule, load_cases) if finding.subject == doubted.subject]
                findings.append(_undecided(doubted, next(iter(unreported), None), needs))
                continue
            position = as_typed[doubted.subject]
            if findings[position].verdict in ("pass", "not_applicable"):
                findings[position] = _undecided(doubted, findings[position], needs)
        if asks_for_supply(rule) and (is_open or undecided):
            is_short = True
    return findings


def _hydraulic_requirements(load_cases: LoadCases, facts: frozenset[str]) -> Iterator[Rule]:
    """Those that need a solve or read one of these facts. Those of the codes come first."""
    for pack in (*load_cases.packs, *built_in_packs()):
        for rule in pack.rules:
            if rule.check and rule.info.level == "requirement" and (rule.is_solved or rule.facts & facts):
                yield rule


def _not_passed(rule: Rule, second: LoadCases) -> list[Finding]:
    return [finding for finding in judge(rule, second) if finding.verdict in ("fail", "review")]


def _undecided(doubted: Finding, typed: Finding | None, needs: tuple[Need, ...]) -> Finding:
    """Its figures run from those as typed to those of the second reading."""
    first = typed if typed and typed.verdict == "pass" else doubted
    trace = GivenTrace(
        value=_span(first.actual, doubted.actual),
        limits=tuple(map(_span, first.required, doubted.required)),
        sources=first.inputs,
        lacks=needs,
    )
    load_case = first.load_case if first is typed else None
    return replace(first, verdict="missing", margin=None, load_case=load_case, trace=trace)


def _span(first: Value, second: Value) -> Value:
    if isinstance(first, Amount) and isinstance(second, Amount):
        return Amount(min(first.low, second.low), max(first.high, second.high), first.kind)
    return first if first == second else None


def _doubted_fluid(load_cases: LoadCases) -> tuple[Need, ...]:
    return (Need("fluid", place=load_cases.prepared.project.place("fluid"), reason="not-water"),)


def _doubted_pipes(finding: Finding, rule: Rule, load_cases: LoadCases, second: LoadCases) -> tuple[Need, ...]:
    """Of the pipes that carry water in the finding's case, or of all if none does."""
    prepared = load_cases.prepared
    doubted = prepared.reconciled.doubted_pipes
    pipes = [(link, pipe) for link, pipe in enumerate(prepared.project.pipes or ()) if pipe.id in doubted]
    for case in second.of_rule(rule):
        is_its_case = finding.load_case == case.id or finding.scenario == case.name
        state = case.solved.demand_state if is_its_case and case.solved else None
        if state:
            pipes = [(link, pipe) for link, pipe in pipes if state.flow[link] != 0] or pipes
            break
    needs = (_need_of(pipe, key) for _, pipe in pipes for key in doubted[pipe.id] if key != "fittings_allowance")
    return tuple(dict.fromkeys(needs)) or (Need("pipes", "fittings", reason="left-out"),)


def _need_of(pipe: Pipe, key: str) -> Need:
    """A bare bore may be of any material. A size is read as the default's, which then gives the C."""
    if key in ("c", "absolute_roughness") and pipe.is_of_unknown_material and pipe.size is None:
        return Need("pipes", "material", pipe.id, pipe.place("material"), reason="not-steel")
    return Need("pipes", key, pipe.id, pipe.place(key), reason="left-out" if key == "fittings" else "too-kind")
