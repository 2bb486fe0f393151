"""Puts a Review together: the findings with their declarations, the solved cases, and the audit."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

from firecheck.engine.load_cases.build import LoadCases
from firecheck.engine.results.solution import solution
from firecheck.engine.verdicts.built_in import built_in_findings, built_in_packs, unjudged_systems
from firecheck.engine.verdicts.causes import with_causes
from firecheck.engine.verdicts.checklists import read_checklists
from firecheck.engine.verdicts.declarations import apply_declarations
from firecheck.engine.verdicts.doubts import with_second_reading
from firecheck.engine.verdicts.judgement import Judgement
from firecheck.models.problems import Problem
from firecheck.models.results.audit import Audit
from firecheck.models.results.review import Finding, Review
from firecheck.models.results.solution import Solution
from firecheck.rules.audit import audit_rules


def review_of(
    judgement: Judgement,
    load_cases: LoadCases,
    audits: tuple[Audit, ...],
    audit_findings: Sequence[Finding],
    *,
    cross_check: bool = False,
) -> Review:
    """With `cross_check`, raises Disagreement if the second rule engine gives another verdict."""
    confirmed = None
    if cross_check:
        from firecheck.engine.verdicts.cross_check import confirmed_count

        confirmed = confirmed_count(judgement, load_cases)
    prepared = load_cases.prepared
    findings = list(chain.from_iterable(judgement.findings.values()))
    solved = solution(prepared, load_cases.reported())
    findings += built_in_findings(judgement, load_cases)
    findings = with_second_reading(findings, load_cases)
    findings = with_causes(findings, judgement, solved)
    checklists = read_checklists(prepared.project, findings)
    findings, idle_declarations = apply_declarations(prepared.project.declarations, checklists, findings)
    with_findings = {finding.rule.pack for finding in findings}
    return Review(
        solution=_with_warnings(solved, checklists.notes),
        packs=tuple(pack.info for pack in load_cases.packs),
        classifications=tuple(chain.from_iterable(judgement.classes.values())),
        findings=(*findings, *audit_findings),
        date=datetime.date.today(),
        idle_declarations=idle_declarations,
        cross_checked=confirmed,
        audits=audits,
        audit_pack=audit_rules().info if audits else None,
        built_in_packs=tuple(pack.info for pack in built_in_packs() if pack.info.id in with_findings),
        unjudged=unjudged_systems(judgement, prepared.project),
    )


def _with_warnings(solved: Solution, warnings: Sequence[Problem]) -> Solution:
    if not warnings:
        return solved
    project = solved.project
    origin = replace(project.origin, warnings=(*project.origin.warnings, *warnings))
    return replace(solved, project=project.model_copy(update={"origin": origin}))
