"""Sorts and groups a review for reading: the failures first, and each repeated thing once."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property

from firecheck.models.results.review import AUDIT, Amount, Finding, Review, RuleInfo, Verdict
from firecheck.models.results.solution import Need
from firecheck.reports.wording.wording import Wording

STANDINGS = ("fail", "missing", "review", "waived", "declared", "pass", "not_applicable")
"""The verdicts, with variances, and passes on somebody's word, set apart."""
SECTIONS = ("fail", "waived", "missing", "review", "to-declare", "declared", "advice", "pass", "not_applicable")
"""Those into which a report sorts its findings."""


@dataclass(frozen=True)
class Group:
    """One rule's findings of one verdict, the least margin first."""

    rule: RuleInfo
    verdict: Verdict
    findings: list[Finding]


@dataclass(frozen=True)
class Wanted:
    """One key to add, wherever it is lacking."""

    need: Need
    elements: list[str]
    rules: list[RuleInfo]


def standing_of(finding: Finding) -> str:
    return "waived" if finding.variance else "declared" if finding.declared else finding.verdict


class Outline:
    def __init__(self, review: Review) -> None:
        self.review = review
        found: dict[tuple[str, str], dict[tuple[str, RuleInfo], list[Finding]]] = defaultdict(lambda: defaultdict(list))
        for finding in review.findings:
            found[finding.rule.pack, finding.rule.id][standing_of(finding), finding.rule].append(finding)
        self.counts = Counter[str]()
        """Each requirement counts once, under its worst standing."""
        self.packs = (*review.packs, review.audit_pack) if review.audit_pack else review.packs
        self.decided = self.unverified = 0
        self.sections: dict[str, list[Group]] = defaultdict(list)
        for groups in found.values():
            worst, rule = min(groups, key=lambda key: STANDINGS.index(key[0]))
            self.counts[worst] += rule.level == "requirement"
            if worst not in ("missing", "not_applicable") and rule.pack != AUDIT:
                self.decided += 1
                self.unverified += rule.citation.basis == "unverified"
            for (standing, rule), findings in groups.items():
                if standing in ("pass", "not_applicable") and standing != worst:
                    continue
                findings.sort(key=lambda each: math.inf if each.margin is None else each.margin)
                advised = rule.level == "advice" and standing in ("fail", "review")
                to_declare = standing == "review" and rule.declarable
                section = "advice" if advised else "to-declare" if to_declare else standing
                self.sections[section].append(Group(rule, findings[0].verdict, findings))
        self.counts = +self.counts
        self.sections["fail"].sort(key=_gravest_first)

    @cached_property
    def wanted(self) -> list[Wanted]:
        return wanted_by(self.sections["missing"])

    @cached_property
    def demands(self) -> list[Finding]:
        """What the codes are known to ask of the building, though the project does not yet say whether it is met."""
        waiting = [group.findings[0] for group in self.sections["missing"] if group.findings[0].subject == "building"]
        return [
            finding
            for finding in waiting
            if finding.rule.subjects in ("building", "occupancies") and finding.rule.level == "requirement"
            if finding.applies and None not in finding.required
        ]

    def reason(self, say: Wording) -> str:
        result, undecided = self.review.result, self.counts["missing"] + self.counts["review"]
        if result == "incomplete" and not undecided:
            checked = self.counts["pass"] and self.review.doubts
            return say("because.slips" if checked else "because.nothing" if self.review.packs else "because.no-codes")
        text = say(f"because.{result}", n=self.counts["fail"] or undecided)
        if self.counts["waived"]:
            waived = say("because.waived", n=self.counts["waived"])
            text = f"{waived} {say('because.but-waived')}" if result == "complies" else f"{text} {waived}"
        declared = result == "complies" and self.counts["declared"]
        return f"{text} {say('because.declared', n=declared)}" if declared else text

    def rest_wanted(self, say: Wording, shown: int) -> list[str]:
        """The keys past the first few, a line for each section."""
        keys: dict[str, list[str]] = defaultdict(list)
        for need in (each.need for each in self.wanted[shown:]):
            plain = need.key and need.reason == "absent"
            keys[need.section if plain else ""].append(need.key if need.key and plain else say.need(need))
        return [f"{section}: {', '.join(names)}" if section else "; ".join(names) for section, names in keys.items()]


def _gravest_first(group: Group) -> tuple[bool, float]:
    """The critical rules lead, and then those that miss their limit by the greater share of it."""
    first = group.findings[0]
    limit = next((each for each in first.required if isinstance(each, Amount)), None)
    if first.margin is None or limit is None or not isinstance(first.actual, Amount):
        return not group.rule.critical, -1.0 if group.rule.critical else 0.0
    sizes = [abs(end) for end in (*limit[:2], *first.actual[:2]) if math.isfinite(end)]
    return not group.rule.critical, round(first.margin / (max(sizes, default=0) or 1), 9)


def wanted_by(groups: list[Group]) -> list[Wanted]:
    """Those that the most rules wait for come first."""
    needs: dict[Need, tuple[dict[str, None], dict[tuple[str, str], RuleInfo]]] = {}
    for group in groups:
        for need in dict.fromkeys(need for finding in group.findings for need in finding.needs):
            elements, rules = needs.setdefault(need._replace(element=None, place=None), ({}, {}))
            rules[group.rule.pack, group.rule.id] = group.rule
            if need.element is not None:
                elements[need.element] = None
    wanted = [Wanted(need, list(elements), list(rules.values())) for need, (elements, rules) in needs.items()]
    return sorted(wanted, key=lambda each: (-len(each.rules), -sum(rule.level != "advice" for rule in each.rules)))
