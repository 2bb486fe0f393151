"""A changed project, with how far each of its requirements is from passing."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any

from firecheck.engine.check import Check
from firecheck.engine.results.solution import solution
from firecheck.engine.verdicts.audit import audit
from firecheck.models.problems import InputError
from firecheck.models.project.project import Project
from firecheck.models.results.review import Amount, Finding
from firecheck.rules.pack import Pack, Rule

Key = tuple[str, str, str]
"""A finding's pack, rule and subject."""
HOPELESS = 2.0


def key_of(finding: Finding, project: Project) -> Key:
    """A case that a pack finds may go by another name after a change, so those of one rule count as one."""
    own = finding.rule.subjects != "scenarios" or any(each.id == finding.subject for each in project.scenarios or ())
    return finding.rule.pack, finding.rule.id, finding.subject if own else ""


def _finite(amount: Amount, *, lowest: bool) -> float | None:
    return next((end for end in amount[:2][:: 1 if lowest else -1] if math.isfinite(end)), None)


def gap(finding: Finding) -> tuple[float, float] | None:
    """The value and the limit that it must reach, each on the side that makes a sure pass, if it has one."""
    actual, limits = finding.actual, [each for each in finding.required if isinstance(each, Amount)]
    if (
        not isinstance(actual, Amount)
        or not limits
        or finding.rule.comparison not in ("at_least", "at_most", "between")
    ):
        return None
    rises = finding.rule.comparison == "at_least" or (
        finding.rule.comparison == "between" and actual.low < limits[0].high
    )
    others = [finding.other_reading] if isinstance(finding.other_reading, Amount) else []
    value = _finite(actual, lowest=rises)
    ends = [
        end for each in (limits[0 if rises else -1], *others) if (end := _finite(each, lowest=not rises)) is not None
    ]
    if value is None or not ends:
        return None
    limit = max(ends) if rises else min(ends)
    return (value, limit) if (value < limit) == rises else (limit, limit)


def shortfall(finding: Finding) -> float:
    """As a share of the limit; 0 for what cannot be shown to fall short."""
    if finding.verdict in ("pass", "not_applicable"):
        return 0.0
    if found := gap(finding):
        share = abs(found[0] - found[1]) / max(abs(found[0]), abs(found[1]), 1e-12)
        return min(share, HOPELESS) if share > 1e-9 or finding.verdict == "fail" else 0.0
    return HOPELESS if finding.verdict == "fail" else 0.0


class Trial:
    def __init__(self, project: Project, packs: Sequence[Pack]) -> None:
        self.project, self.packs, self._judged = project, packs, dict[Rule, dict[Key, Finding]]()
        self.rules = {
            (rule.info.pack, rule.info.id): rule
            for pack in packs
            for rule in pack.rules
            if rule.check and rule.info.level == "requirement"
        }

    @cached_property
    def check(self) -> Check:
        return Check(self.project, self.packs)

    def _judge(self, rule: Rule) -> Mapping[Key, Finding]:
        if rule not in self._judged:
            found: dict[Key, Finding] = {}
            for finding in (each for each in self.check.judge(rule) if each.verdict not in ("pass", "not_applicable")):
                other = found.setdefault(key := key_of(finding, self.project), finding)
                if other is not finding and (finding.verdict == "fail", shortfall(finding)) > (
                    other.verdict == "fail",
                    shortfall(other),
                ):
                    found[key] = finding
            self._judged[rule] = found
        return self._judged[rule]

    def open(self, keys: Iterable[Key]) -> Iterator[Finding]:
        return (finding for key in keys if (finding := self._judge(self.rules[key[:2]]).get(key)))

    def short(self, keys: Collection[Key]) -> float:
        """Only their rules are judged. A network that cannot be solved is as bad as can be."""
        try:
            return sum(map(shortfall, self.open(keys)))
        except InputError:
            return math.inf

    @cached_property
    def failures(self) -> dict[Key, Finding]:
        return {
            key: each
            for rule in self.rules.values()
            for key, each in self._judge(rule).items()
            if each.verdict == "fail"
        }

    @cached_property
    def audit_failures(self) -> dict[Key, Finding]:
        if not any(each.submitted for each in self.project.scenarios or ()):
            return {}
        found = audit(self.check.prepared, solution(self.check.prepared, self.check.load_cases.reported()).scenarios)[1]
        return {
            key_of(each, self.project): each
            for each in found
            if (each.verdict, each.rule.level) == ("fail", "requirement")
        }

    def broken_since(self, earlier: "Trial") -> list[Key]:
        return [key for key in self.failures if key not in earlier.failures]

    def record(self, section: str, name: str) -> Any:
        return next((each for each in getattr(self.project, section) or () if each.id == name), None)

    def changed(self, section: str, updates: Mapping[str, Mapping[str, Any]], added: Sequence[Any] = ()) -> "Trial":
        rows = (
            each.model_copy(update=updates[each.id]) if each.id in updates else each
            for each in getattr(self.project, section) or ()
        )
        return Trial(self.project.model_copy(update={section: (*rows, *added)}), self.packs)
