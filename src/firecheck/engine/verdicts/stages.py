"""Sets apart the findings of the stages that a review has not reached."""

from dataclasses import replace

from firecheck.models.results.review import Finding, Review
from firecheck.models.stages import Stage, is_later


def at_stage(review: Review, stage: Stage) -> Review:
    """The later findings become conditions, which keep their verdicts and have no say in the result."""
    judged: list[Finding] = []
    conditions: list[Finding] = []
    for finding in review.findings:
        if not is_later(finding.rule.stage, stage):
            judged.append(finding)
        elif finding.verdict != "not_applicable":
            conditions.append(finding)
    return replace(review, stage=stage, findings=tuple(judged), conditions=tuple(conditions))
