"""A review's open findings as numbered entries, one for each rule and verdict, with where they lie in a drawing."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.results.review import Finding, Review, RuleInfo
from firecheck.models.results.solution import ScenarioResult
from firecheck.reports.chapters.outline import Group, Outline
from firecheck.reports.marks.places import DrawingMap, Spot, middle_of
from firecheck.reports.wording.wording import Wording

_STATUS_OF_SECTION = {"review": "review", "to-declare": "review", "missing": "missing", "advice": "advice"}
"""Of those that follow the failures and the conditions."""


class Placed(NamedTuple):
    """A finding, and the point at which it is marked."""

    finding: Finding
    spot: Spot


class FlowingArea(NamedTuple):
    """The outlets of a load case that are on one floor."""

    case: ScenarioResult
    spots: list[Spot]


@dataclass
class Entry:
    """One rule's open findings of one verdict, the least margin first."""

    number: int
    """For a failure, that of its defect in the report, which several rules may share."""
    status: str
    """`fail`, `condition` for one that would fail at a later stage, `review`, `missing` or `advice`."""
    rule: RuleInfo
    findings: Sequence[Finding]
    placed: list[Placed] = field(default_factory=list)
    unplaced: list[Finding] = field(default_factory=list)
    areas: list[FlowingArea] = field(default_factory=list)
    """The design areas in which it is not met."""
    regions: list[list[Spot]] = field(default_factory=list)
    """The rings round the floor on which it is not met, and round the holes in that."""

    def heading(self, say: Wording) -> str:
        if self.status == "advice":
            word = say("level.advice").capitalize()
        elif self.status == "condition":
            word = say("marks.condition")
        else:
            word = say(f"verdict.{self.status}")
        return f"({self.number}) {word}: {say.cited(self.rule)}"


def map_of(review: Review, format: str) -> DrawingMap:
    """Raises InputError if the project has no drawing of the kind that the format marks."""
    drawings = DrawingMap(review.solution.project, of_models=format == "bcf")
    if not drawings.files:
        fault = Invalid("no-model-to-mark") if format == "bcf" else Invalid("no-drawing-to-mark")
        raise InputError([fault.at(Place(review.solution.file))])
    return drawings


def entries_of(outline: Outline, drawings: DrawingMap) -> list[Entry]:
    cases = {case.id: case for case in outline.review.solution.scenarios}
    entries: list[Entry] = []
    for number, defect in enumerate(outline.defects, 1):
        entries += [_entry(number, "fail", group, cases, drawings) for group in defect.groups]
    others = [("condition", group) for group in outline.conditions if group.fails]
    for section, status in _STATUS_OF_SECTION.items():
        others += [(status, group) for group in outline.sections[section]]
    for number, (status, group) in enumerate(others, len(outline.defects) + 1):
        entries.append(_entry(number, status, group, cases, drawings))
    return entries


def _entry(number: int, status: str, group: Group, cases: Mapping[str, ScenarioResult], drawings: DrawingMap) -> Entry:
    entry = Entry(number, status, group.rule, group.findings)
    for finding in group.findings:
        if status == "missing" and not _lacks_its_own_data(finding):
            entry.unplaced.append(finding)
            continue
        own_spots = drawings.spots_of(finding.rule.subjects, finding.subject)
        spots = [middle_of(own_spots)] if own_spots else []
        # The findings of a long list may each have a case. That of the worst stands for them.
        if finding.load_case in cases and status != "missing" and (finding is group.findings[0] or not own_spots):
            areas = list(_flowing_areas(cases[finding.load_case or ""], drawings))
            entry.areas += areas
            spots = spots or [middle_of(area.spots) for area in areas[:1]]
        if finding.rule.subjects == "floors" and finding.subject.lstrip("-").isdigit():
            spots += _add_region(entry, finding, drawings)
        if spots:
            entry.placed.append(Placed(finding, spots[0]))
        else:
            entry.unplaced.append(finding)
    return entry


def _lacks_its_own_data(finding: Finding) -> bool:
    """A key that is lacking elsewhere, such as a zone's hazard, would otherwise put a mark on every sprinkler."""
    return any(need.element == finding.subject for need in finding.needs)


def _flowing_areas(case: ScenarioResult, drawings: DrawingMap) -> Iterator[FlowingArea]:
    by_floor: dict[tuple[str, int | None], list[Spot]] = defaultdict(list)
    for node in (*case.sprinklers, *case.hoses):
        for spot in drawings.spots_of("nodes", node):
            by_floor[spot.file, spot.floor].append(spot)
    return (FlowingArea(case, spots) for spots in by_floor.values())


def _add_region(entry: Entry, finding: Finding, drawings: DrawingMap) -> list[Spot]:
    """Gives a point within its largest piece, if it is in a drawing."""
    import shapely

    floor = int(finding.subject)
    region = finding.region
    if not region:
        return []
    for patch in region:
        rings = [drawings.on_floor(floor, ring) for ring in (patch.outline, *patch.holes)]
        entry.regions += filter(None, rings)
    inside = shapely.Polygon(region[0].outline, region[0].holes).representative_point()
    return drawings.on_floor(floor, [(inside.x, inside.y)])


def finding_text(finding: Finding, say: Wording) -> str:
    """Its element, and its value against its limit or else what it needs."""
    if finding.verdict == "missing":
        detail = f"{say('needs').lower()} {say.needs(finding.needs)}" if finding.needs else ""
    else:
        detail = say.figures(finding)
    return f"{say.subject(finding)}: {detail}" if detail else say.subject(finding)


def summary_of(findings: Sequence[Finding], say: Wording, most: int) -> list[str]:
    """A line for each of the first findings. All that lack data share one."""
    if len(findings) > 1 and findings[0].verdict == "missing":
        needs = {need._replace(place=None): None for finding in findings for need in finding.needs}
        return [f"{say('needs')}: {say.needs(needs)}"]
    lines = [finding_text(finding, say) for finding in findings[:most]]
    if len(findings) > most:
        lines.append(say("more", n=len(findings) - most))
    return lines
