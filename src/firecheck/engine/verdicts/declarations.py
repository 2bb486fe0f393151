"""Closes review items with the project's declarations."""

from collections.abc import Sequence
from dataclasses import replace

from firecheck.models.project.project import Declaration
from firecheck.models.results.review import Declared, Finding, IdleDeclaration


def apply_declarations(
    declarations: Sequence[Declaration], findings: list[Finding]
) -> tuple[list[Finding], tuple[IdleDeclaration, ...]]:
    """A declaration settles only what cannot be computed: never a failure, missing data or a doubtful figure."""
    positions: dict[str, list[int]] = {declaration.rule: [] for declaration in declarations}
    if declarations:
        for position, finding in enumerate(findings):
            if finding.rule.id in positions:
                positions[finding.rule.id].append(position)
    closed = list(findings)
    idle: list[IdleDeclaration] = []
    # One that names its subject comes last, so that it stands over one that covers them all.
    for declaration in sorted(declarations, key=lambda declaration: declaration.subject is not None):
        declared = _declared(declaration)
        of_its_rule = positions[declaration.rule]
        declarable = [position for position in of_its_rule if findings[position].rule.declarable]
        settled = [position for position in declarable if _settles(declaration, findings[position])]
        for position in settled:
            closed[position] = replace(findings[position], verdict="pass", declared=declared)
        if not of_its_rule:
            idle.append(IdleDeclaration(declared, "no-rule"))
        elif not declarable:
            idle.append(IdleDeclaration(declared, "not-declarable"))
        elif not settled:
            idle.append(IdleDeclaration(declared, "not-open"))
    return closed, tuple(idle)


def _settles(declaration: Declaration, finding: Finding) -> bool:
    return finding.verdict == "review" and declaration.subject in (None, finding.subject)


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
