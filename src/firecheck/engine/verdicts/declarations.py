"""Closes review items with the project's declarations."""

from collections.abc import Sequence
from dataclasses import replace

from firecheck.models.project.project import Declaration
from firecheck.models.results.review import Declared, Finding, IdleDeclaration


def apply_declarations(
    declarations: Sequence[Declaration], findings: list[Finding]
) -> tuple[list[Finding], tuple[IdleDeclaration, ...]]:
    """A declaration settles only what cannot be computed: never a failure, missing data or a doubtful figure."""
    positions: dict[str, list[int]] = {each.rule: [] for each in declarations}
    for position, finding in enumerate(findings if declarations else ()):
        positions.get(finding.rule.id, []).append(position)
    closed, idle = list(findings), []
    # One that names its subject comes last, so that it stands over one that covers them all.
    for each in sorted(declarations, key=lambda each: each.subject is not None):
        declared = Declared(each.rule, each.subject, each.by, each.date, each.reference, each.note, each.place())
        items = [i for i in positions[each.rule] if findings[i].rule.declarable]
        open_items = [
            i for i in items if findings[i].verdict == "review" and each.subject in (None, findings[i].subject)
        ]
        for i in open_items:
            closed[i] = replace(findings[i], verdict="pass", declared=declared)
        if not open_items:
            idle.append(
                IdleDeclaration(
                    declared, "not-open" if items else "not-declarable" if positions[each.rule] else "no-rule"
                )
            )
    return closed, tuple(idle)
