"""Sorts and groups a review for reading: the failures first, and each repeated thing once."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from firecheck.models.phrase import Phrase
from firecheck.models.results.review import (
    AUDIT,
    CONSISTENCY,
    DRAWING_DOUBT,
    PHYSICS,
    Amount,
    Finding,
    Review,
    RuleInfo,
    Verdict,
)
from firecheck.models.stages import PARTIES, STAGES, Party
from firecheck.reports.chapters.asking import Request, Wanted, by_paper, wanted_for
from firecheck.reports.chapters.confirmations import verdict_warnings, who_confirmed
from firecheck.reports.chapters.hydraulics import prescribed_method
from firecheck.reports.wording.wording import Wording
from firecheck.rules.defects import shared_defect

STATUSES = ("fail", "missing", "review", "waived", "declared", "pass", "not_applicable")
"""The verdicts from worst to best, with variances, and passes on somebody's word, set apart."""
SECTIONS = ("fail", "waived", "missing", "review", "to-declare", "declared", "advice", "pass", "not_applicable")
"""Those into which a report sorts its findings."""

_FindingsByStatus = dict[tuple[str, RuleInfo], list[Finding]]
"""Those of one rule id, by their status and their rule."""


@dataclass(frozen=True)
class Group:
    """One rule's findings of one verdict, the least margin first."""

    rule: RuleInfo
    verdict: Verdict
    findings: list[Finding]

    @property
    def fails(self) -> bool:
        return self.verdict == "fail" and self.findings[0].is_open


@dataclass(frozen=True)
class Defect:
    """One thing to mend or to look at, with every rule that finds it, the gravest first."""

    title: Phrase
    groups: list[Group]


def status_of(finding: Finding) -> str:
    if finding.variance:
        return "waived"
    if finding.declared:
        return "declared"
    return finding.verdict


class Outline:
    """A review's findings, grouped by rule, counted, and sorted into the sections of a report."""

    def __init__(self, review: Review) -> None:
        self.review = review
        self.packs = review.all_packs
        self.counts: Counter[str] = Counter()
        """Each requirement counts once, under its worst status."""
        self.decided = 0
        """How many of the codes' rules apply and have their data."""
        self.unverified = 0
        """How many of those rest on an unverified source."""
        self._wholly_waived: set[str] = set()
        self.sections: dict[str, list[Group]] = defaultdict(list)
        for findings_by_status in _by_rule(review.findings):
            worst, rule = _worst_status(findings_by_status)
            self._count(rule, worst)
            self._sort_into_sections(findings_by_status, worst)
        self.sections["fail"].sort(key=_gravest_first)

    def _count(self, rule: RuleInfo, worst: str) -> None:
        if rule.level == "requirement":
            self.counts[worst] += 1
            if worst == "waived":
                self._wholly_waived.add(rule.id)
        if worst not in ("missing", "not_applicable") and rule.pack not in (AUDIT, CONSISTENCY, PHYSICS):
            self.decided += 1
            confirmations = self.review.confirmations
            is_confirmed = confirmations and confirmations.standing(rule.citation.provision).is_figure_confirmed
            if rule.citation.basis == "unverified" and not is_confirmed:
                self.unverified += 1

    def _sort_into_sections(self, findings_by_status: _FindingsByStatus, worst: str) -> None:
        for (status, rule), findings in findings_by_status.items():
            if status in ("pass", "not_applicable") and status != worst:
                continue
            self.sections[_section_of(rule, status)].append(_group(rule, findings))

    @cached_property
    def wanted(self) -> list[Wanted]:
        return wanted_for(group.findings for group in self.sections["missing"])

    @cached_property
    def requests(self) -> list[Request]:
        return by_paper(self.wanted)

    @cached_property
    def defects(self) -> list[Defect]:
        """The failures, the gravest first. Reports and plans number them from 1 in this order."""
        return as_defects(self.sections["fail"])

    @cached_property
    def checklists(self) -> dict[Party, list[Group]]:
        """The points that a declaration closes, for each party that has any."""
        return by_party(self.sections["to-declare"])

    @cached_property
    def conditions(self) -> list[Group]:
        """The requirements of later stages, each once, under its worst verdict. Those that would fail come first."""
        conditions: list[Group] = []
        for findings_by_status in _by_rule(self.review.conditions):
            worst, rule = _worst_status(findings_by_status)
            if rule.level == "requirement":
                conditions.append(_group(rule, findings_by_status[worst, rule]))
        return sorted(conditions, key=lambda group: (not group.fails, STAGES.index(group.rule.stage)))

    @cached_property
    def conditions_that_fail(self) -> list[Defect]:
        return as_defects(group for group in self.conditions if group.fails)

    @cached_property
    def demands(self) -> list[Finding]:
        """What the codes are known to ask of the building, though the project does not yet say whether it is met."""
        demands: list[Finding] = []
        for group in self.sections["missing"]:
            finding = group.findings[0]
            rule = finding.rule
            is_of_building = finding.subject == "building" and rule.subjects in ("building", "occupancies")
            if is_of_building and rule.level == "requirement" and finding.applies and None not in finding.required:
                demands.append(finding)
        return demands

    def reason(self, say: Wording) -> str:
        """Why the review has its result, and what that result does not cover."""
        return " ".join([self._because(say), *self.stage_sentences(say), *self.caveats(say)])

    def caveats(self, say: Wording) -> list[str]:
        sentences = []
        if self.review.packs and self.review.unjudged:
            systems = ", ".join(say(f"unjudged.{system}") for system in self.review.unjudged)
            sentences.append(say("because.unjudged", systems=systems))
        superseded = [say.phrase(pack.title) for pack in self.review.packs if pack.superseded and not pack.adopted]
        if superseded:
            sentences.append(say("because.superseded", n=len(superseded), packs="; ".join(superseded)))
        sentences += prescribed_method(self.review.packs, self.review.solution.project, say)
        return sentences + verdict_warnings(self.review.packs, say) + who_confirmed(self.review.packs, say)

    def stage_sentences(self, say: Wording) -> Iterator[str]:
        if self.review.stage != STAGES[-1]:
            yield say(f"stage.{self.review.stage}")
        if self.conditions:
            yield say("stage.conditions", n=len(as_defects(self.conditions)))
        if failing := len(self.conditions_that_fail):
            yield say("stage.failing", n=failing)

    def _because_waived(self, say: Wording) -> str:
        """A point to review that has a variance was never found to fail."""
        groups = [group for group in self.sections["waived"] if group.rule.id in self._wholly_waived]
        failing = {group.rule.id for group in groups if any(finding.verdict == "fail" for finding in group.findings)}
        doubtful = {group.rule.id for group in groups} - failing
        counts = {"because.waived": len(failing), "because.waived-doubts": len(doubtful)}
        return " ".join(say(name, n=count) for name, count in counts.items() if count)

    def _because(self, say: Wording) -> str:
        result = self.review.result
        undecided = self.counts["missing"] + self.counts["review"]
        if result == "incomplete" and not undecided:
            if self.review.audits and not self.review.packs:
                return say("because.audit-only")
            if self.counts["pass"] and self.review.doubts:
                of_drawing = all(doubt.code.startswith(DRAWING_DOUBT) for doubt in self.review.doubts)
                return say("because.drawing-doubts" if of_drawing else "because.slips")
            return say("because.nothing" if self.review.packs else "because.no-codes")
        text = say(f"because.{result}", n=self.counts["fail"] or undecided)
        if 0 < len(self.defects) < self.counts["fail"]:
            text += f" {say('because.defects', n=len(self.defects))}"
        if self.counts["waived"]:
            waived = self._because_waived(say)
            text = f"{waived} {say('because.but-waived')}" if result == "complies" else f"{text} {waived}"
        if result == "complies" and self.counts["declared"]:
            text += f" {say('because.declared', n=self.counts['declared'])}"
        return text


def _group(rule: RuleInfo, findings: list[Finding]) -> Group:
    findings.sort(key=lambda finding: math.inf if finding.margin is None else finding.margin)
    return Group(rule, findings[0].verdict, findings)


def as_defects(groups: Iterable[Group]) -> list[Defect]:
    """In the order of each one's first rule. A rule that is alone keeps its own title."""
    groups_by_defect: dict[Phrase | str, list[Group]] = defaultdict(list)
    for group in groups:
        groups_by_defect[shared_defect(group.rule.id) or group.rule.id].append(group)
    defects = []
    for shared, alike in groups_by_defect.items():
        title = shared if isinstance(shared, Phrase) and len(alike) > 1 else alike[0].rule.title
        defects.append(Defect(title, alike))
    return defects


def by_party(groups: Iterable[Group]) -> dict[Party, list[Group]]:
    groups_by_party: dict[Party, list[Group]] = {party: [] for party in PARTIES}
    for group in groups:
        groups_by_party[group.rule.party].append(group)
    return {party: listed for party, listed in groups_by_party.items() if listed}


def _by_rule(findings: Iterable[Finding]) -> Iterable[_FindingsByStatus]:
    by_rule: dict[tuple[str, str], _FindingsByStatus] = defaultdict(lambda: defaultdict(list))
    for finding in findings:
        rule = finding.rule
        by_rule[rule.pack, rule.id][status_of(finding), rule].append(finding)
    return by_rule.values()


def _worst_status(findings_by_status: _FindingsByStatus) -> tuple[str, RuleInfo]:
    def rank(status_and_rule: tuple[str, RuleInfo]) -> int:
        status, _ = status_and_rule
        return STATUSES.index(status)

    return min(findings_by_status, key=rank)


def _section_of(rule: RuleInfo, status: str) -> str:
    if rule.level == "advice" and status in ("fail", "review"):
        return "advice"
    if status == "review" and rule.declarable:
        return "to-declare"
    return status


def _gravest_first(group: Group) -> tuple[bool, bool, float]:
    """The critical rules lead, then those that miss their limit by the greater share of it. Marginal ones are last."""
    critical = group.rule.critical
    worst = group.findings[0]
    actual = worst.actual
    limits = [limit for limit in worst.required if isinstance(limit, Amount)]
    if worst.margin is None or not limits or not isinstance(actual, Amount):
        share = -1.0 if critical else 0.0
    else:
        ends = (limits[0].low, limits[0].high, actual.low, actual.high)
        size = max((abs(end) for end in ends if math.isfinite(end)), default=0)
        share = round(worst.margin / (size or 1), 9)
    return all(finding.marginal for finding in group.findings), not critical, share
