"""What a check found. A Review holds all that a report needs; quantities are in SI."""

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple, Protocol

from firecheck.models.phrase import Phrase
from firecheck.models.place import Digest, Place
from firecheck.models.problems import Problem
from firecheck.models.provision import Provision
from firecheck.models.records.fields import Points2D
from firecheck.models.results.audit import Audit
from firecheck.models.results.foreseen import Foreseen
from firecheck.models.results.solution import Need, Solution
from firecheck.models.stages import Party, Stage
from firecheck.models.supporting.confirmations import Confirmations
from firecheck.models.supporting.variances import Variance
from firecheck.models.units import UnitSystem

Verdict = Literal["pass", "fail", "missing", "review", "not_applicable"]
Result = Literal["complies", "fails", "incomplete"]

VERDICTS: tuple[Verdict, ...] = ("fail", "missing", "review", "pass", "not_applicable")
"""From worst to best."""
AUDIT = "audit"
"""The pack of the findings on the designer's own figures."""
ROW_CHECKS = f"{AUDIT}.row-"
"""How the ids of the checks of a printed calculation's rows start. The first input of each is the printed figure."""
CONSISTENCY = "consistency"
"""The pack of the findings on values of a project that cannot all be true."""
PHYSICS = "physics"
"""The pack of the findings on a system that cannot work, whatever the code."""
DOUBT = "-doubt-"
"""What the code of a warning holds, if it is of a guess about an input that could ease a verdict."""
DRAWING_DOUBT = f"drawing{DOUBT}"
WATER_SYSTEMS = ("sprinklers", "hoses", "pumps")
MARGINAL = 0.01
"""A failure that misses its limit by no more than this share of it is marked as marginal."""


def is_doubt(warning: Problem) -> bool:
    return warning.code in ("unit-slip", "another-table", "other-jurisdiction") or DOUBT in warning.code


class Amount(NamedTuple):
    """A number known to lie between `low` and `high`, which are equal where it is known exactly."""

    low: float
    high: float
    kind: str

    @property
    def exact(self) -> float | None:
        return self.low if self.low == self.high and math.isfinite(self.low) else None


Value = Amount | str | bool | None


@dataclass(frozen=True, slots=True)
class Citation:
    """The document and clause that a figure or a rule comes from."""

    pack: str
    document: Phrase
    clause: Phrase | None
    basis: str
    """How the figure is sourced: primary, secondary or unverified."""
    clause_basis: str
    provision: Provision | None = field(default=None, repr=False)
    """What is cited, by which an office's confirmation is found."""
    clause_from: Provision | None = field(default=None, repr=False)
    """The item of a classification whose clause a finding cites, in place of its rule's."""


class Input(NamedTuple):
    """A value that a verdict rests on: from the project, from a pack, a default, computed, or measured."""

    name: str
    value: Value
    source: Place | Citation | Literal["default", "computed", "measured"]
    title: Phrase | None = None
    label: Phrase | None = None
    """The value in words, where a pack gives them."""


@dataclass(frozen=True, slots=True)
class RuleInfo:
    """What a report needs to know of a rule."""

    id: str
    pack: str
    title: Phrase
    citation: Citation
    level: str
    subjects: str
    """`building`, or the list that the rule runs over."""
    comparison: str | None
    note: Phrase | None
    fix: Phrase | None
    declarable: bool = False
    """Whether it is a review item that the project may close with a declaration."""
    critical: bool = False
    """Whether its failure leaves a fire without water, or a building without a system."""
    demands: tuple[str, ...] = ()
    """The systems whose presence it asks for."""
    stage: Stage = "design"
    """The first at which it can be judged."""
    party: Party = "designer"
    """Who answers for it: who declares it, or meets it as a condition."""

    def __hash__(self) -> int:
        return hash(self.id)  # findings are grouped by it, and its texts are long


@dataclass(frozen=True, slots=True)
class Declared:
    """Somebody's word, which nothing here has verified."""

    rule: str
    subject: str | None
    by: str
    date: datetime.date
    reference: str
    note: str | None
    place: Place


class IdleDeclaration(NamedTuple):
    """One that closed nothing, and why."""

    declared: Declared
    reason: Literal["no-rule", "not-declarable", "not-open", "denied"]


class Patch(NamedTuple):
    """A piece of a floor, in plan."""

    outline: Points2D
    holes: tuple[Points2D, ...]
    area: float


class Figures(NamedTuple):
    """What a finding compared. Many findings share theirs."""

    comparison: str | None
    actual: Value
    required: tuple[Value, ...]
    other_reading: Value
    margin: float | None


class Trace(Protocol):
    """Gives the account behind a rule's findings. A large project has more of them than anybody reads."""

    def actual(self, row: int) -> Value: ...
    def required(self, row: int) -> tuple[Value, ...]: ...
    def required_in(self, row: int, units: UnitSystem) -> tuple[Value, ...]: ...
    def other_reading(self, row: int) -> Value: ...
    def working(self, row: int) -> tuple[str | Amount, ...]: ...
    def inputs(self, row: int, applicable: bool) -> tuple[Input, ...]: ...
    def needs(self, row: int) -> tuple[Need, ...]: ...
    def foreseen(self, row: int) -> tuple[Foreseen, ...]: ...
    def region(self, row: int) -> tuple[Patch, ...]: ...


@dataclass(frozen=True, slots=True)
class GivenTrace:
    """The account of one finding, already worked out."""

    value: Value
    limits: tuple[Value, ...]
    sources: tuple[Input, ...]
    formula: tuple[str | Amount, ...] = ()
    lacks: tuple[Need, ...] = ()

    def actual(self, row: int) -> Value:
        return self.value

    def required(self, row: int) -> tuple[Value, ...]:
        return self.limits

    def required_in(self, row: int, units: UnitSystem) -> tuple[Value, ...]:
        return self.limits

    def other_reading(self, row: int) -> Value:
        return None

    def working(self, row: int) -> tuple[str | Amount, ...]:
        return self.formula

    def inputs(self, row: int, applicable: bool) -> tuple[Input, ...]:
        return self.sources

    def needs(self, row: int) -> tuple[Need, ...]:
        return self.lacks

    def foreseen(self, row: int) -> tuple[Foreseen, ...]:
        return tuple(Foreseen(need, {}) for need in self.lacks)

    def region(self, row: int) -> tuple[Patch, ...]:
        return ()


VarianceState = Literal["applied", "expired", "not-yet", "worsened", "no-value", "unused", "no-rule"]


class VarianceUse(NamedTuple):
    """What became of a variance, and on which subjects."""

    variance: Variance
    state: VarianceState
    subjects: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Finding:
    """The verdict of one rule on one subject."""

    rule: RuleInfo
    subject: str
    verdict: Verdict
    applies: bool = False
    """Whether the rule is known to apply, which a `missing` verdict alone does not tell."""
    scenario: str | None = None
    load_case: str | None = None
    """The solved case behind the figures: the scenario itself, or what a pack made of it."""
    margin: float | None = None
    """How far the value is inside its limit, negative when outside."""
    declared: Declared | None = None
    """What turned a review item into a pass."""
    variance: Variance | None = None
    """The reviewer's leave for it. The verdict stands, but does not count against the result."""
    trace: Trace | None = field(default=None, compare=False, repr=False)
    row: int = field(default=0, compare=False, repr=False)

    @property
    def is_open(self) -> bool:
        return self.verdict in ("fail", "missing", "review") and self.variance is None

    @property
    def marginal(self) -> bool:
        """Whether it fails, but only just."""
        if self.verdict != "fail" or self.margin is None:
            return False
        actual = self.actual
        # A temperature has no natural zero, and a bound may be missed by any amount more.
        if not isinstance(actual, Amount) or actual.kind == "temperature" or actual.exact is None:
            return False
        limits = [limit.low for limit in self.required if isinstance(limit, Amount) and limit.exact is not None]
        return any(abs(actual.low - limit) <= MARGINAL * abs(limit) for limit in limits)

    @property
    def _trace_if_judged(self) -> Trace | None:
        return None if self.verdict == "not_applicable" else self.trace

    @property
    def actual(self) -> Value:
        trace = self._trace_if_judged
        return trace.actual(self.row) if trace else None

    @property
    def required(self) -> tuple[Value, ...]:
        trace = self._trace_if_judged
        return trace.required(self.row) if trace else ()

    def required_in(self, units: UnitSystem) -> tuple[Value, ...]:
        """As the code prints it in these units, which may be a little stricter than `required`."""
        trace = self._trace_if_judged
        return trace.required_in(self.row, units) if trace else ()

    @property
    def other_reading(self) -> Value:
        trace = self._trace_if_judged
        return trace.other_reading(self.row) if trace else None

    @property
    def figures(self) -> Figures:
        return Figures(self.rule.comparison, self.actual, self.required, self.other_reading, self.margin)

    @property
    def working(self) -> tuple[str | Amount, ...]:
        """The limit's formula, with its numbers put in."""
        trace = self._trace_if_judged
        return trace.working(self.row) if trace else ()

    @property
    def inputs(self) -> tuple[Input, ...]:
        if not self.trace:
            return ()
        applicable = self.verdict != "not_applicable"
        return self.trace.inputs(self.row, applicable)

    @property
    def needs(self) -> tuple[Need, ...]:
        return self.trace.needs(self.row) if self.trace and self.verdict == "missing" else ()

    @property
    def foreseen(self) -> tuple[Foreseen, ...]:
        """Its needs, and those that answering them could bring."""
        return self.trace.foreseen(self.row) if self.trace and self.verdict == "missing" else ()

    @property
    def region(self) -> tuple[Patch, ...]:
        """The floor on which the limit is not met."""
        return self.trace.region(self.row) if self.trace and self.verdict in ("fail", "review") else ()


@dataclass(frozen=True, slots=True)
class Classification:
    """The class in which a pack puts a subject, such as its risk group."""

    id: str
    title: Phrase
    subject: str
    value: str | None
    label: Phrase | None
    citation: Citation
    inputs: tuple[Input, ...]
    needs: tuple[Need, ...]


@dataclass(frozen=True, slots=True)
class PackInfo:
    """What a report needs to know of a pack."""

    id: str
    title: Phrase
    note: Phrase | None
    referenced_by: str | None = None
    edition: str | None = None
    superseded: Phrase | None = None
    """What has taken its place."""
    omits: Phrase | None = None
    """What of the code it leaves out."""
    digests: tuple[Digest, ...] = ()
    adopted: bool = False
    """Whether another pack brought this very edition, which then holds for that code whatever has followed it."""
    friction: str | None = None
    """The formula by which its rules are judged, whichever the project uses."""
    provisions: tuple[Provision, ...] = field(default=(), compare=False, repr=False)
    """Its rules, and all that they may rest on."""
    bases: tuple[str, ...] = ()
    """The packs that it amends."""

    @property
    def files(self) -> list[str]:
        return [digest.file for digest in self.digests]


@dataclass(frozen=True)
class Search:
    """The packs' searches, in `solution.searches`, with nothing judged."""

    solution: Solution
    packs: tuple[PackInfo, ...]


class Difference(NamedTuple):
    """What each of the two rule engines says of one rule and subject."""

    rule: str
    subject: str
    first: str | None
    second: str | None


class Disagreement(Exception):
    """The two rule engines differ, so one of them is at fault and no verdict can be trusted."""

    def __init__(self, differences: Sequence[Difference]) -> None:
        self.differences = tuple(differences)
        super().__init__(self.differences)


@dataclass(frozen=True)
class Review:
    """A project checked against its packs: every finding, and the result."""

    solution: Solution
    packs: tuple[PackInfo, ...]
    classifications: tuple[Classification, ...]
    findings: tuple[Finding, ...]
    date: datetime.date
    idle_declarations: tuple[IdleDeclaration, ...] = ()
    cross_checked: int | None = None
    """How many verdicts and classes a second rule engine confirmed, if it was asked."""
    audits: tuple[Audit, ...] = ()
    variances: tuple[VarianceUse, ...] = ()
    variance_files: tuple[Digest, ...] = ()
    audit_pack: PackInfo | None = None
    built_in_packs: tuple[PackInfo, ...] = ()
    """Those that are no code and run in every check, if they found anything."""
    unjudged: tuple[str, ...] = ()
    """The project's systems whose hydraulics no requirement of its packs judged."""
    stage: Stage = "operation"
    """The last whose rules are among the `findings`."""
    conditions: tuple[Finding, ...] = ()
    """The findings of later stages, on rules that may apply. They have no say in the result."""
    confirmations: Confirmations | None = field(default=None, compare=False, repr=False)
    """Those of the office for which it is being reported. They have no say in the result either."""

    @property
    def all_packs(self) -> tuple[PackInfo, ...]:
        """The codes, and then the other packs that have findings."""
        audit = (self.audit_pack,) if self.audit_pack else ()
        return *self.packs, *self.built_in_packs, *audit

    @property
    def input_files(self) -> tuple[Digest, ...]:
        office_files = self.confirmations.files if self.confirmations else ()
        return *self.solution.project.origin.files, *self.variance_files, *office_files

    @property
    def pack_files(self) -> tuple[Digest, ...]:
        digests: list[Digest] = []
        for pack in self.all_packs:
            digests += pack.digests
        return tuple(dict.fromkeys(digests))

    @property
    def doubts(self) -> tuple[Problem, ...]:
        """The warnings under which the project may not be what its author meant."""
        return tuple(filter(is_doubt, self.solution.project.origin.warnings))

    @cached_property
    def result(self) -> Result:
        """Advice never decides it, and a project on which no code's requirement was checked does not comply."""
        verdicts: set[Verdict] = set()
        for finding in self.findings:
            if finding.rule.level != "requirement" or finding.declared or finding.variance:
                continue
            if finding.rule.pack == AUDIT and finding.verdict == "pass":
                continue  # sound arithmetic meets no code's requirement
            verdicts.add(finding.verdict)
        if "fail" in verdicts:
            return "fails"
        if self.doubts:
            return "incomplete"
        return "complies" if verdicts - {"not_applicable"} == {"pass"} else "incomplete"
