"""A pack once it is loaded and checked: typed expression trees, ready to evaluate."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from firecheck.models.phrase import Phrase
from firecheck.models.place import Place
from firecheck.models.records.tree import Entries
from firecheck.models.results.review import Citation, PackInfo, RuleInfo
from firecheck.models.unit_definitions import Dimension
from firecheck.models.units import DIMENSIONLESS, KINDS

ALL_CASES = "all"
DESIGNER_SCENARIOS = "scenarios"


@dataclass(frozen=True)
class Type:
    """What an expression gives: true or false, text, or a quantity of some dimension."""

    kind: str
    """`flag`, `text`, `size`, or a kind of quantity."""
    dimension: Dimension = DIMENSIONLESS
    options: tuple[str, ...] = ()

    @classmethod
    def of(cls, kind: str) -> "Type":
        if kind in ("flag", "text"):
            return cls(kind)
        if kind == "size":
            return cls(kind, KINDS["bore"].dimension)
        return cls(kind, KINDS[kind].dimension)

    @property
    def is_number(self) -> bool:
        return self.kind not in ("flag", "text")


@dataclass(eq=False, slots=True)  # never changed, but freezing it would slow every start
class Expr:
    """An expression over the rows of `scope`.

    `op` and `ref`: constant and its value; fact and its name; named and a Definition; hop and the name stepped
    through; lookup and a LookupTable; over and (function, list); as, which only changes the kind printed; or an
    operator.
    """

    op: str
    type: Type
    scope: str
    text: str
    args: tuple["Expr", ...] = ()
    ref: Any = None
    solved: bool = False
    """Whether it needs a hydraulic solve."""
    per_case: bool = False
    """Whether it can differ from one load case to another."""
    depth: int = 1


@dataclass(frozen=True)
class LookupTable:
    """A code's table, whose cells are found by one key or several."""

    id: str
    citation: Citation
    keys: tuple[Type, ...]
    type: Type
    rows: Mapping[Any, Any]
    """Nested once for each key. None is the key of the row for any other value."""
    match: Literal["exact", "up_to", "from", "interpolate"]
    tolerance: float
    written: Entries


@dataclass(frozen=True)
class Branch:
    """One way into a class."""

    when: Expr | None
    value: str
    citation: Citation

    @property
    def is_item(self) -> bool:
        """Whether it has a clause of its own."""
        return bool(self.citation.provision and self.citation.provision.kind == "item")


@dataclass(frozen=True, eq=False)
class Definition:
    """A named value or, where it has branches, a classification."""

    id: str
    name: str
    body: Expr
    citation: Citation
    title: Phrase
    branches: tuple[Branch, ...] = ()
    labels: Mapping[str, Phrase] = field(default_factory=dict)
    examples: tuple["Example", ...] = ()


@dataclass(frozen=True, eq=False)
class LoadCase:
    """The designer's scenarios with what a code adds to them; a set of hoses, by `pick`; or a search of `areas`."""

    id: str
    pack: str
    when: Expr | None
    density: Expr | None
    hose_allowance: Expr | None
    inside_hose: Expr | None
    hose_pressure: Expr | None
    pick: str | None
    count: Expr | None
    flow: Expr | None
    min_pressure: Expr | None
    where: Expr | None
    second: Expr | None
    most: Expr | None
    coverage: Expr | None
    areas: Mapping[str, Expr]
    title: Phrase | None
    citation: Citation

    @property
    def parts(self) -> dict[str, Expr]:
        """Each of its expressions, by its key."""
        parts = {key: value for key, value in vars(self).items() if isinstance(value, Expr)}
        parts.update(self.areas)
        return parts


@dataclass(frozen=True)
class Example:
    """A small project, and what a rule or a classification should make of it."""

    place: Place
    project: Entries
    given: Entries | None
    subject: str | None
    verdict: str | None
    figure: str | None
    """The limit, or the class, as written."""


@dataclass(frozen=True, eq=False)
class Rule:
    """One requirement or piece of advice of a pack, ready to be judged."""

    info: RuleInfo
    cases: tuple[LoadCase | str, ...]
    when: Expr | None
    check: Expr | None
    """None for an item that only a person can judge."""
    limits: tuple[Expr, ...]
    test: Expr | None
    """Whether `check` meets `limits`."""
    other_reading: Expr | None
    other_test: Expr | None
    examples: tuple[Example, ...]
    clause_from: Definition | None
    """The classification whose deciding item a finding cites."""

    @property
    def expressions(self) -> list[Expr]:
        return [expr for expr in (self.when, self.test, self.other_test) if expr]

    @property
    def load_cases(self) -> list[LoadCase]:
        return [case for case in self.cases if isinstance(case, LoadCase)]

    @cached_property
    def facts(self) -> frozenset[str]:
        """The names of those that it reads, directly or not."""
        names: set[str] = set()
        seen: set[Expr] = set()
        pending = self.expressions
        while pending:
            expr = pending.pop()
            if expr not in seen:
                seen.add(expr)
                pending += expr.args
                if expr.op == "fact":
                    names.add(expr.ref)
        return frozenset(names)

    @property
    def is_solved(self) -> bool:
        """Whether it needs a hydraulic solve."""
        return any(expr.solved for expr in self.expressions)

    def dependencies(self) -> Iterator[LookupTable | Definition]:
        """The tables and definitions that the rule and its load cases rest on, directly or not."""
        pending: list[Expr] = []
        for case in self.load_cases:
            pending += case.parts.values()
        pending += self.expressions
        seen: set[int] = set()
        while pending:
            expr = pending.pop()
            if isinstance(expr.ref, Definition) and id(expr.ref) in seen:
                continue
            pending += expr.args  # each lookup of a table has keys of its own
            if isinstance(expr.ref, LookupTable | Definition) and id(expr.ref) not in seen:
                seen.add(id(expr.ref))
                yield expr.ref


@dataclass(frozen=True, eq=False)
class Criterion:
    """What a code asks on one of the topics on which codes are compared."""

    topic: str
    rule: RuleInfo
    scope: str
    cases: tuple[LoadCase | str, ...]
    when: Expr | None
    at_least: Expr | None
    at_most: Expr | None


@dataclass(frozen=True, eq=False)
class Pack:
    """A code, or an amendment of one, with all that it extends laid in."""

    info: PackInfo
    family: str
    bases: tuple[str, ...]
    references: tuple[str, ...]
    brings: Mapping[str, str]
    """For a system that a project has, the pack that judges it."""
    tables: Mapping[str, LookupTable]
    definitions: Mapping[str, Definition]
    load_cases: tuple[LoadCase, ...]
    rules: tuple[Rule, ...]
    criteria: tuple[Criterion, ...]
    written: Mapping[str, Any]
    """Each rule as its files wrote it, by its full id."""

    @property
    def stated_definitions(self) -> list[Definition]:
        """Not those of the packs that it uses."""
        layers = (self.info.id, *self.bases)
        return [definition for definition in self.definitions.values() if definition.citation.pack in layers]
