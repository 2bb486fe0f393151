"""A changed project, with how far each of its requirements is from passing."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from firecheck.engine.audit.run import audit_as_typed
from firecheck.engine.check import Check
from firecheck.models.problems import InputError
from firecheck.models.project.project import Project
from firecheck.models.results.review import Amount, Finding
from firecheck.rules.pack import Pack, Rule

HOPELESS = 2.0
"""The shortfall of a failure that has no figures, and the most that any has."""


class FindingKey(NamedTuple):
    """What tells that two findings, of two trials, are on the same point."""

    pack: str
    rule: str
    subject: str


class Gap(NamedTuple):
    """A value and the limit that it must reach."""

    value: float
    limit: float


def key_of(finding: Finding, project: Project) -> FindingKey:
    """A case that a pack finds may go by another name after a change, so those of one rule count as one."""
    subject = finding.subject
    if finding.rule.subjects == "scenarios" and all(scenario.id != subject for scenario in project.scenarios or ()):
        subject = ""
    return FindingKey(finding.rule.pack, finding.rule.id, subject)


def _finite_end(amount: Amount, *, lowest: bool) -> float | None:
    ends = (amount.low, amount.high) if lowest else (amount.high, amount.low)
    return next((end for end in ends if math.isfinite(end)), None)


def gap_of(finding: Finding) -> Gap | None:
    """The value and its limit are each taken on the side that makes a sure pass, if they have one."""
    actual, comparison = finding.actual, finding.rule.comparison
    limits = [limit for limit in finding.required if isinstance(limit, Amount)]
    if not isinstance(actual, Amount) or not limits or comparison not in ("at_least", "at_most", "between"):
        return None
    must_rise = comparison == "at_least" or (comparison == "between" and actual.low < limits[0].high)
    readings = [limits[0] if must_rise else limits[-1]]
    if isinstance(finding.other_reading, Amount):
        readings.append(finding.other_reading)
    ends: list[float] = []
    for reading in readings:
        end = _finite_end(reading, lowest=not must_rise)
        if end is not None:
            ends.append(end)
    value = _finite_end(actual, lowest=must_rise)
    if value is None or not ends:
        return None
    limit = max(ends) if must_rise else min(ends)
    falls_short = value < limit if must_rise else value >= limit
    return Gap(value, limit) if falls_short else Gap(limit, limit)


def shortfall(finding: Finding) -> float:
    """As a share of the limit; 0 for what cannot be shown to fall short."""
    if finding.verdict in ("pass", "not_applicable"):
        return 0.0
    if gap := gap_of(finding):
        share = abs(gap.value - gap.limit) / max(abs(gap.value), abs(gap.limit), 1e-12)
        return min(share, HOPELESS) if share > 1e-9 or finding.verdict == "fail" else 0.0
    return HOPELESS if finding.verdict == "fail" else 0.0


def is_failed_requirement(finding: Finding) -> bool:
    return finding.verdict == "fail" and finding.rule.level == "requirement"


def _severity(finding: Finding) -> tuple[bool, float]:
    return finding.verdict == "fail", shortfall(finding)


class Trial:
    """One version of the project. Each requirement is judged when it is first asked about."""

    def __init__(self, project: Project, packs: Sequence[Pack]) -> None:
        self.project = project
        self.packs = packs
        self._judged: dict[Rule, dict[FindingKey, Finding]] = {}
        self._requirements: dict[tuple[str, str], Rule] = {}
        for pack in packs:
            for rule in pack.rules:
                if rule.check and rule.info.level == "requirement":
                    self._requirements[rule.info.pack, rule.info.id] = rule

    @cached_property
    def check(self) -> Check:
        return Check(self.project, self.packs)

    def rule_of(self, key: FindingKey) -> Rule:
        return self._requirements[key.pack, key.rule]

    def _judge(self, rule: Rule) -> Mapping[FindingKey, Finding]:
        """The rule's open findings. Of those that share a key, the worst."""
        if rule not in self._judged:
            worst: dict[FindingKey, Finding] = {}
            for finding in self.check.judge(rule):
                if finding.verdict in ("pass", "not_applicable"):
                    continue
                key = key_of(finding, self.project)
                if key not in worst or _severity(finding) > _severity(worst[key]):
                    worst[key] = finding
            self._judged[rule] = worst
        return self._judged[rule]

    def open_findings(self, keys: Iterable[FindingKey]) -> Iterator[Finding]:
        for key in keys:
            if finding := self._judge(self.rule_of(key)).get(key):
                yield finding

    def shortfall(self, keys: Collection[FindingKey]) -> float:
        """Only their rules are judged. A network that cannot be solved is as bad as can be."""
        try:
            return sum(map(shortfall, self.open_findings(keys)))
        except InputError:
            return math.inf

    def meets(self, keys: Collection[FindingKey]) -> bool:
        """Whether none of them can be shown to fall short."""
        return self.shortfall(keys) == 0

    @cached_property
    def failures(self) -> dict[FindingKey, Finding]:
        failures: dict[FindingKey, Finding] = {}
        for rule in self._requirements.values():
            for key, finding in self._judge(rule).items():
                if finding.verdict == "fail":
                    failures[key] = finding
        return failures

    @cached_property
    def audit_failures(self) -> dict[FindingKey, Finding]:
        _, findings = audit_as_typed(self.check.prepared)
        return {key_of(finding, self.project): finding for finding in findings if is_failed_requirement(finding)}

    def broken_since(self, earlier: "Trial") -> list[FindingKey]:
        return [key for key in self.failures if key not in earlier.failures]

    def record(self, section: str, name: str) -> Any:
        return next((record for record in getattr(self.project, section) or () if record.id == name), None)

    def changed(self, section: str, updates: Mapping[str, Mapping[str, Any]], added: Sequence[Any] = ()) -> "Trial":
        """`updates` gives the new values of each element's keys, by its id."""
        records = []
        for record in getattr(self.project, section) or ():
            records.append(record.model_copy(update=updates[record.id]) if record.id in updates else record)
        return Trial(self.project.model_copy(update={section: (*records, *added)}), self.packs)
