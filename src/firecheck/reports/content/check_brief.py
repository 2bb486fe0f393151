"""The brief text of a check: what is wrong and what is awaited, on one screen, ending with the verdict."""

from collections.abc import Callable, Sequence

from firecheck.models.results.review import Review
from firecheck.models.supporting.office import Office
from firecheck.reports.chapters import brief_parts, verdict
from firecheck.reports.chapters.brief_parts import Lengths
from firecheck.reports.chapters.brief_wanted import wanted_part
from firecheck.reports.chapters.conditions import failing_conditions
from firecheck.reports.chapters.next_step import next_step
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.document import Banner, Block, Document
from firecheck.reports.formats.templated import filled
from firecheck.reports.wording.wording import Wording

MOST_LINES = 60

_Part = Callable[[Outline, Wording], Lengths]
_PARTS: tuple[_Part, ...] = (
    brief_parts.warnings_part,
    brief_parts.failures_part,
    brief_parts.failing_conditions_part,
    brief_parts.audit_part,
    brief_parts.variances_part,
    brief_parts.demands_part,
    wanted_part,
    brief_parts.to_review_part,
    brief_parts.corrections_part,
    brief_parts.awaited_part,
    brief_parts.hydraulics_part,
)
"""In the order in which they are printed, which is also that of their claim to room."""
_ALWAYS_SHOWN = 5
"""The later parts give way, from the last, where the failures leave no room for even their shortest."""


def document(review: Review, say: Wording, office: Office) -> Document:
    outline = Outline(review)
    solution = review.solution
    title = say("title.check")
    subject = f"{solution.name} ({solution.file})"
    verdict = _verdict(outline, say)

    def lines_of(blocks: Sequence[Block], head: dict[str, object]) -> int:
        return filled("document.txt.j2", office, document=Document(title, subject, blocks), office=head).count("\n")

    no_head: dict[str, object] = {"name": None, "lines": []}
    title_lines = lines_of([], no_head)
    room = MOST_LINES - lines_of([verdict], {"name": office.head.name, "lines": list(office.head.lines)})
    parts = [part(outline, say) for part in _PARTS]
    sizes = [[lines_of([section], no_head) - title_lines for section in lengths] for lengths in parts]
    while sum(lengths[-1] for lengths in sizes) > room and len(parts) > _ALWAYS_SHOWN:
        del parts[-1], sizes[-1]  # the verdict still counts what they hold
    sections = [lengths[chosen] for lengths, chosen in zip(parts, _fitting(sizes, room), strict=True)]
    return Document(title, subject, [*sections, verdict])


def _fitting(sizes: Sequence[Sequence[int]], room: int) -> list[int]:
    """Which length of each part to print. All start at their shortest, and each in turn takes what is left."""
    spare = room - sum(lengths[-1] for lengths in sizes)
    chosen = []
    for lengths in sizes:
        shortest = lengths[-1]
        fullest = next(position for position, size in enumerate(lengths) if size - shortest <= max(spare, 0))
        spare -= lengths[fullest] - shortest
        chosen.append(fullest)
    return chosen


def _verdict(outline: Outline, say: Wording) -> Banner:
    banner = verdict.banner(outline, say)
    listed_above = failing_conditions(outline, say)
    counts = [text for text in banner.lines if text != listed_above]
    lines = [*counts, say("brief.notice"), f"{say('next')}: {next_step(outline, say)}"]
    return Banner(banner.tone, banner.word, banner.text, lines)
