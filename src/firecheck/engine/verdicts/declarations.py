"""Closes review items with the project's declarations and signed checklists."""

from collections.abc import Sequence
from dataclasses import replace

from firecheck.engine.verdicts.checklists import Checklists
from firecheck.models.project.project import Declaration
from firecheck.models.results.review import Declared, Finding, IdleDeclaration


def apply_declarations(
    declarations: Sequence[Declaration], checklists: Checklists, findings: list[Finding]
) -> tuple[list[Finding], tuple[IdleDeclaration, ...]]:
    """A declaration settles only what cannot be computed: never a failure, missing data or a doubtful figure."""
    statements = [*map(_declared, declarations), *checklists.declared]
    positions: dict[str, list[int]] = {declared.rule: [] for declared in statements}
    if statements:
        for position, finding in enumerate(findings):
            if finding.rule.id in positions:
                positions[finding.rule.id].append(position)
    closed = list(findings)
    idle: list[IdleDeclaration] = []
    # One that names its subject comes last, so that it stands over one that covers them all.
    for declared in sorted(statements, key=lambda declared: declared.subject is not None):
        of_its_rule = positions[declared.rule]
        declarable = [position for position in of_its_rule if findings[position].rule.declarable]
        covered = [position for position in declarable if _covers(declared, findings[position])]
        settled = [position for position in covered if not _is_denied(findings[position], checklists)]
        for position in settled:
            closed[position] = replace(findings[position], verdict="pass", declared=declared)
        if not of_its_rule:
            idle.append(IdleDeclaration(declared, "no-rule"))
        elif not declarable:
            idle.append(IdleDeclaration(declared, "not-declarable"))
        elif not covered:
            idle.append(IdleDeclaration(declared, "not-open"))
        elif not settled:
            idle.append(IdleDeclaration(declared, "denied"))
    return closed, tuple(idle)


def _covers(declared: Declared, finding: Finding) -> bool:
    return finding.verdict == "review" and declared.subject in (None, finding.subject)


def _is_denied(finding: Finding, checklists: Checklists) -> bool:
    return (finding.rule.id, finding.subject) in checklists.denied


def _declared(declaration: Declaration) -> Declared:
    return Declared(
        rule=declaration.rule,
        subject=declaration.subject,
        by=declaration.by,
        date=declaration.date,
        reference=declaration.reference,
        note=declaration.note,
        place=declaration.place(),
    )
