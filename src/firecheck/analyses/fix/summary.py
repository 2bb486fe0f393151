"""What differs between a project and its fixed version: pumps, weight, cost and findings."""

from collections.abc import Iterator, Mapping, Sequence

from firecheck.analyses.fix.pipes import price_of, weight_of
from firecheck.analyses.fix.pumps import choice_of
from firecheck.analyses.fix.trials import FindingKey, key_of
from firecheck.models.project.pipework import Pipe
from firecheck.models.project.project import Project
from firecheck.models.results.fix import PumpChoice
from firecheck.models.results.review import Finding, Review
from firecheck.models.supporting.prices import Prices

_UNDECIDED = ("missing", "review")


def new_pumps(old: Project, new: Project) -> Iterator[PumpChoice]:
    for was, now in zip(old.pumps or (), new.pumps or (), strict=True):
        if was.rated_flow != now.rated_flow or was.rated_pressure != now.rated_pressure:
            yield choice_of(now)


def resized_pipes(old: Project, new: Project) -> list[tuple[Pipe, Pipe]]:
    """Each as it was and as it is."""
    pairs = zip(old.pipes or (), new.pipes or (), strict=True)
    return [(was, now) for was, now in pairs if not was.is_unsized and was.bore != now.bore]


def added_weight(resized: Sequence[tuple[Pipe, Pipe]]) -> float:
    return sum(weight_of(now) - weight_of(was) for was, now in resized)


def added_cost(resized: Sequence[tuple[Pipe, Pipe]], prices: Prices | None) -> float | None:
    """None unless each pipe has a price in both of its sizes."""
    if prices is None:
        return None
    priced = [(price_of(was, prices), price_of(now, prices)) for was, now in resized]
    if any(None in pair for pair in priced):
        return None
    return sum((new_price or 0) - (old_price or 0) for old_price, new_price in priced)


def requirements_of(review: Review, project: Project) -> dict[FindingKey, Finding]:
    """Of findings that share a key, a failure is kept, or else one that is open."""
    worst_last = sorted(review.findings, key=lambda finding: (finding.verdict == "fail", finding.is_open))
    return {key_of(finding, project): finding for finding in worst_last if finding.rule.level == "requirement"}


def fixed_failures(before: Mapping[FindingKey, Finding], after: Mapping[FindingKey, Finding]) -> Iterator[Finding]:
    for key, finding in before.items():
        still_open = key in after and after[key].is_open
        if finding.verdict == "fail" and not still_open:
            yield finding


def newly_undecided(before: Mapping[FindingKey, Finding], after: Mapping[FindingKey, Finding]) -> Iterator[Finding]:
    for key, finding in after.items():
        was_undecided = key in before and before[key].verdict in _UNDECIDED
        if finding.verdict in _UNDECIDED and not was_undecided:
            yield finding
