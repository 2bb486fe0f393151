"""The plans of a review, with its failures marked on them."""

from collections import defaultdict
from typing import TYPE_CHECKING
from weakref import WeakKeyDictionary

from firecheck.models.results.review import Patch
from firecheck.reports.chapters.cards import SHOWN, element_of
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.document import Figure
from firecheck.reports.drawings.failures import Failures
from firecheck.reports.wording.wording import Wording

if TYPE_CHECKING:
    from firecheck.reports.drawings.locator import Locator

_LOCATORS: "WeakKeyDictionary[Outline, Locator]" = WeakKeyDictionary()
"""The figures of one report share the work of sorting its project by floor."""


def place_figure(outline: Outline, number: int, say: Wording) -> Figure | None:
    """Where the defect of that number is, for printing at about 60 by 45 mm. None if it has no place."""
    from firecheck.reports.drawings.locator import Locator

    defect = outline.defects[number - 1]
    failures = Failures()
    for group in defect.groups:
        failures.add(number, say.phrase(defect.title), group.findings)
    if outline not in _LOCATORS:
        _LOCATORS[outline] = Locator(outline.review.solution)
    return _LOCATORS[outline].figure(f"place-{number}", failures, say)


def plan_figures(outline: Outline, say: Wording) -> tuple[list[Figure], dict[tuple[str, str], str]]:
    """The figures, and the anchors of the elements in them."""
    from firecheck.reports.drawings.plans import Atlas

    failure_numbers: dict[tuple[str, str], list[int]] = defaultdict(list)
    failing_regions: dict[str, list[tuple[str, Patch]]] = defaultdict(list)
    for number, group in enumerate(outline.sections["fail"], 1):
        for finding in group.findings:
            failure_numbers[element_of(finding)].append(number)
            if finding.rule.subjects == "floors":
                title = f"({number}) {say.phrase(group.rule.title)}"
                failing_regions[finding.subject] += [(title, patch) for patch in finding.region]
    linked: list[tuple[str, str]] = []
    for groups in outline.sections.values():
        for group in groups:
            linked += [element_of(finding) for finding in group.findings[: SHOWN["screen"]]]
    regions = {floor: patches for floor, patches in failing_regions.items() if patches}
    atlas = Atlas(outline.review.solution, say, failure_numbers, linked, regions)
    return atlas.figures, atlas.anchors
