"""The verdict of a review, and how far it reaches."""

from collections.abc import Iterator

from firecheck.models.results.review import Review
from firecheck.models.stages import STAGES
from firecheck.reports.chapters.conditions import failing_conditions
from firecheck.reports.chapters.confirmations import notes_to_office
from firecheck.reports.chapters.outline import STATUSES, Outline
from firecheck.reports.chapters.references import References
from firecheck.reports.document import Banner, Bullets, Paragraph, Section, Text, soft, strong
from firecheck.reports.wording.wording import Wording

_SIGNERS_NAMED = 4
_WARNINGS_SHOWN = 3


def banner(outline: Outline, say: Wording, *, to_sign: bool = False) -> Banner:
    review = outline.review
    counts: list[str] = []
    for status in STATUSES:
        if outline.counts[status]:
            counts.append(f"{say(f'verdict.{status}').lower()} {outline.counts[status]}")
    lines: list[str] = []
    if failing := failing_conditions(outline, say):
        lines.append(failing)
    if counts:
        lines.append(f"{say('requirements')}: {'; '.join(counts)}.")
    if outline.decided:
        lines.append(say("unverified-count", n=outline.unverified, total=outline.decided))
    if problems := review.solution.project.origin.warnings:
        lines.append(say("warning-count", n=len(problems)))
    if review.cross_checked is not None:
        lines.append(say("cross-checked", n=review.cross_checked))
    if not to_sign:
        lines += notes_to_office(review.packs, say)
    return Banner(tone=review.result, word=say(f"result.{review.result}"), text=outline.reason(say), lines=lines)


def stages_judged(review: Review, say: Wording) -> str:
    judged = STAGES[: STAGES.index(review.stage) + 1]
    return ", ".join(say.choice(stage) for stage in judged).capitalize()


def scope(outline: Outline, say: Wording, references: References) -> Section:
    """What the verdict takes on trust, and what the codes hold that was not checked."""
    entries = list(_reservations(outline, say, references))
    for pack in outline.review.packs:
        if pack.omits:
            entries.append((strong(f"{say.phrase(pack.title)}: "), say.phrase(pack.omits)))
    return Section(say("section.unchecked"), [Bullets(entries), Paragraph(soft(say("disclaimer")))], "part")


def _reservations(outline: Outline, say: Wording, references: References) -> Iterator[Text]:
    review = outline.review
    if review.doubts:
        yield strong(say("body.doubts", n=len(review.doubts)))
    if outline.counts["missing"]:
        yield say("unchecked.missing", n=outline.counts["missing"])
    if outline.counts["review"]:
        yield say("unchecked.review", n=outline.counts["review"])
    if outline.counts["declared"]:
        yield on_declaration(outline, say, references)
    if in_force := sum(use.state == "applied" for use in review.variances):
        yield say("body.variances", n=in_force)
    if review.idle_declarations:
        yield say("body.idle", n=len(review.idle_declarations), where=references.where("idle"))
    if review.solution.corrections:
        yield say("body.corrections", n=len(review.solution.corrections), where=references.where("corrections"))
    yield from input_warnings(review, say, references)


def on_declaration(outline: Outline, say: Wording, references: References) -> str:
    signers = references.some(_signers(outline), _SIGNERS_NAMED, "declared", "; ")
    return say("unchecked.declared", n=outline.counts["declared"], by=signers, where=references.where("declared"))


def input_warnings(review: Review, say: Wording, references: References) -> Iterator[Text]:
    """The first few, but for the doubts, which have a chapter."""
    doubts = review.doubts
    warnings = [warning for warning in review.solution.project.origin.warnings if warning not in doubts]
    for warning in warnings[:_WARNINGS_SHOWN]:
        yield say("body.warning"), warning.describe(say.lang)
    if len(warnings) > _WARNINGS_SHOWN:
        yield say("body.more-warnings", n=len(warnings) - _WARNINGS_SHOWN, where=references.where("warnings"))


def _signers(outline: Outline) -> list[str]:
    signers: dict[str, None] = {}
    for group in outline.sections["declared"]:
        for finding in group.findings:
            if finding.declared:
                signers[finding.declared.by] = None
    return list(signers)
