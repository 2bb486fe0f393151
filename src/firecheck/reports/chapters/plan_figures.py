"""The plans of a review, with its failures marked on them."""

from collections import defaultdict

from firecheck.models.results.review import Patch
from firecheck.reports.chapters.cards import SHOWN, element_of
from firecheck.reports.chapters.outline import Outline
from firecheck.reports.document import Figure
from firecheck.reports.wording.wording import Wording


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
