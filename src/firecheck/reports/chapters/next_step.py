"""The one thing to do next about a review."""

from firecheck.models.results.review import ROW_CHECKS
from firecheck.reports.chapters.defects import remedy_of
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.wording.wording import Wording


def next_step(outline: Outline, say: Wording) -> str:
    review = outline.review
    if outline.defects:
        gravest = outline.defects[0]
        return say("next.mend", remedy=remedy_of(gravest, say) or f"{say.phrase(gravest.title)}.")
    if review.doubts:
        return say("next.doubt")
    if are_rows_alone(outline):
        return say("next.rows")
    if not review.packs:
        return say("next.review" if outline.sections["review"] else "next.codes")
    if outline.requests:
        return _supply_data(outline, say)
    if outline.sections["review"]:
        return say("next.review")
    if outline.checklists:
        return say("next.sign", parties=", ".join(map(say.choice, outline.checklists)))
    if outline.conditions_that_fail:
        return say("next.condition")
    return say("next.issue" if review.result == "complies" else "next.codes")


def are_rows_alone(outline: Outline) -> bool:
    """Whether the points to review are all rows of a printed calculation, which may only have been misread."""
    groups = outline.sections["review"]
    return bool(groups) and all(group.rule.id.startswith(ROW_CHECKS) for group in groups)


def _supply_data(outline: Outline, say: Wording) -> str:
    """If only the rules of later stages wait for data, the step is to say that this is a plan review."""
    design_waits = False
    for wanted in outline.wanted:
        design_waits |= any(rule.stage == "design" for rule in wanted.rules)
    if outline.review.stage == "operation" and not design_waits:
        return say("next.stage")
    return say("next.data", first=say.key(outline.wanted[0].need))
