"""The plans of a review, with its failures marked on them."""

from collections.abc import Iterable
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from firecheck.reports.chapters.cards import SHOWN, element_of
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.document import Figure
from firecheck.reports.wording.wording import Wording

if TYPE_CHECKING:
    from firecheck.reports.drawings.failures import Failures
    from firecheck.reports.drawings.locator.figures import Locator

_LOCATORS: "WeakKeyDictionary[Outline, Locator]" = WeakKeyDictionary()
"""The figures of one report share the work of sorting its project by floor."""


def place_figure(outline: Outline, number: int, say: Wording) -> Figure | None:
    """Where the defect of that number is, for printing at about 60 by 45 mm. None if it has no place."""
    from firecheck.reports.drawings.locator.figures import Locator

    failures = _failures_of(outline, [number], say)
    if outline not in _LOCATORS:
        _LOCATORS[outline] = Locator(outline.review.solution)
    return _LOCATORS[outline].figure(f"place-{number}", failures, say)


def plan_figures(outline: Outline, say: Wording) -> tuple[list[Figure], dict[tuple[str, str], str]]:
    """The figures, and the anchors of the elements in them."""
    from firecheck.reports.drawings.plans import Atlas

    failures = _failures_of(outline, range(1, len(outline.defects) + 1), say)
    for group in outline.conditions:
        if group.fails:
            failures.conditions.update(map(element_of, group.findings))
    linked: list[tuple[str, str]] = []
    for groups in outline.sections.values():
        for group in groups:
            linked += [element_of(finding) for finding in group.findings[: SHOWN["screen"]]]
    atlas = Atlas(outline.review.solution, say, failures, linked)
    return atlas.figures, atlas.anchors


def _failures_of(outline: Outline, numbers: Iterable[int], say: Wording) -> "Failures":
    from firecheck.reports.drawings.failures import Failures

    failures = Failures()
    for number in numbers:
        defect = outline.defects[number - 1]
        for group in defect.groups:
            failures.add(number, say.phrase(defect.title), group.findings)
    return failures
