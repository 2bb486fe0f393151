"""Sorts and groups a review for reading: the failures first, and each repeated thing once."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass

from firecheck.models.review import VERDICTS, Finding, Review, RuleInfo, Verdict
from firecheck.models.solution import Need, Solution
from firecheck.reports.words import Words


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


class Outline:
    def __init__(self, review: Review) -> None:
        self.review = review
        found: dict[RuleInfo, dict[Verdict, list[Finding]]] = defaultdict(lambda: defaultdict(list))
        for finding in review.findings:
            found[finding.rule][finding.verdict].append(finding)
        worst = {rule: min(by_verdict, key=VERDICTS.index) for rule, by_verdict in found.items()}
        self.counts = Counter(verdict for rule, verdict in worst.items() if rule.level == "requirement")
        """Each requirement counts once, under its worst verdict."""
        self.unverified = sum(rule.citation.basis == "unverified" and worst[rule] != "not_applicable" for rule in found)

        groups = [
            Group(rule, verdict, sorted(findings, key=lambda each: math.inf if each.margin is None else each.margin))
            for rule, by_verdict in found.items()
            for verdict, findings in by_verdict.items()
        ]
        self.sections: dict[str, list[Group]] = defaultdict(list)
        for group in groups:
            if group.verdict in ("pass", "not_applicable") and worst[group.rule] != group.verdict:
                continue
            advised = group.rule.level == "advice" and group.verdict in ("fail", "review")
            self.sections["advice" if advised else group.verdict].append(group)
        self.wanted = _wanted(self.sections["missing"])
        waiting = [group.findings[0] for group in self.sections["missing"] if group.rule.subjects == "building"]
        self.demands = [finding for finding in waiting if finding.applies and None not in finding.required]
        """What the codes are known to ask of the building, though the project does not yet say whether it is met."""

    def reason(self, say: Words) -> str:
        result, undecided = self.review.result, self.counts["missing"] + self.counts["review"]
        if result == "incomplete" and not undecided:
            return say("because.nothing" if self.review.packs else "because.no-codes")
        return say(f"because.{result}", n=self.counts["fail"] or undecided)


def _wanted(groups: list[Group]) -> list[Wanted]:
    needs: dict[Need, tuple[dict[str, None], dict[RuleInfo, None]]] = {}
    for group in groups:
        for need in dict.fromkeys(need for finding in group.findings for need in finding.needs):
            elements, rules = needs.setdefault(Need(need.section, need.key, reason=need.reason), ({}, {}))
            rules[group.rule] = None
            if need.element is not None:
                elements[need.element] = None
    wanted = [Wanted(need, list(elements), list(rules)) for need, (elements, rules) in needs.items()]
    return sorted(wanted, key=lambda each: -len(each.rules))


def hydraulic_notes(solution: Solution, say: Words, with_needs: bool) -> list[str]:
    """Each remark once, after the cases that it concerns."""
    notes: dict[str, list[str]] = defaultdict(list)
    for case in solution.scenarios:
        texts = [say(f"remark.{remark.code}", element=remark.element) for remark in case.remarks]
        if case.needs and case.demand is None and not case.remarks:
            texts.append(say("not-solved", needs=say.needs(case.needs)))
        elif case.needs and with_needs:
            texts.append(say("lacks", needs=say.needs(case.needs)))
        for text in texts:
            notes[text].append(case.id)
    bounded = any(case.demand and case.demand.lower_bound for case in solution.scenarios)
    return [say("lower-bound")] * bounded + [f"{say.some(cases)}: {text}" for text, cases in notes.items()]
