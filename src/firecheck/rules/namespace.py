"""The tables, values and classifications of one pack, each compiled when it is first named."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from firecheck.models.phrase import Phrase
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.records.record import Record
from firecheck.models.results.review import Citation
from firecheck.rules.compiler import AGGREGATES, FLAG, FUNCTIONS, Compiler, constant, make, require
from firecheck.rules.examples import build_examples
from firecheck.rules.pack import Branch, Definition, Example, Expr, LookupTable, Pack, Type
from firecheck.rules.patches import repeats
from firecheck.rules.schema import BASES, Cited, ClassificationSpec, ExampleSpec, PackSpec, TableSpec, ValueSpec
from firecheck.rules.tables import build_table
from firecheck.rules.vocabulary import SCOPES, facts_of, steps_of

MAX_CHAIN = 12
Spec = TableSpec | ValueSpec | ClassificationSpec


class Reported(Exception):
    """Something could not be built, and the reason is already among the problems."""


def cite(layer: PackSpec, spec: Cited, fallback: Cited | None = None) -> Citation:
    """Whatever states no basis is unverified, and a clause number is never surer than its figure."""
    source = spec if spec.basis or fallback is None else fallback
    basis = source.basis or BASES[-1]
    clause = spec.clause or (fallback.clause if fallback else None)
    clause_basis = max(basis, spec.clause_basis or source.clause_basis or basis, key=BASES.index)
    return Citation(layer.pack, layer.title or Phrase(layer.pack, layer.pack), clause, basis, clause_basis)


class Namespace:
    def __init__(self, layers: Sequence[PackSpec], used: Iterable[Pack], family: str) -> None:
        """`layers` run from the base to the pack itself. A later one replaces what an earlier one defined."""
        self.family = family
        self.problems: list[Problem] = []
        self.tables: dict[str, LookupTable] = {}
        self.definitions: dict[str, Definition] = {}
        self._specs: dict[str, tuple[PackSpec, Spec]] = {}
        self._samples = {name: sample for layer in layers for name, sample in layer.samples.items()}
        self.compiled: dict[tuple[str, str, str], Expr] = {}
        self._open: list[str] = []
        self._failed: set[str] = set()
        for layer in layers:
            specs: list[Spec] = [*layer.tables, *layer.values, *layer.classifications]
            self.problems += repeats(specs)
            self._specs |= {spec.id: (layer, spec) for spec in specs}
        for pack in used:
            self.tables |= {name: table for name, table in pack.tables.items() if name not in self._specs}
            self.definitions |= {name: found for name, found in pack.definitions.items() if name not in self._specs}

    def build_all(self) -> None:
        for name in self._specs:
            try:
                self._build(name)
            except Reported:
                continue

    def definition(self, name: str) -> Definition | None:
        self._build(name)
        return self.definitions.get(name)

    def table(self, name: str) -> LookupTable | None:
        self._build(name)
        return self.tables.get(name)

    def known(self) -> Iterable[str]:
        return [*self._specs, *self.tables, *self.definitions]

    def report(self, fault: Invalid, place: Place, key: str) -> Reported:
        self.problems.append(fault.at(place, key))
        return Reported()

    @contextmanager
    def placing(self, record: Record, key: str, owner: str) -> Iterator[None]:
        """Report a fault raised inside at the line of one key."""
        try:
            yield
        except Invalid as fault:
            raise self.report(fault, record.place(key), f"{owner}.{key}") from None

    def expression(self, record: Record, key: str, owner: str, scope: str, wanted: Type | None = None) -> Expr:
        with self.placing(record, key, owner):
            expr = Compiler(self, scope).source(getattr(record, key))
            return require(expr, wanted) if wanted else expr

    def examples(self, specs: Iterable[ExampleSpec], owner: str, *, of_rule: bool) -> tuple[Example, ...]:
        found: list[Example] = []
        for spec in specs:
            try:
                found += build_examples(spec, self._samples, owner, of_rule)
            except InputError as error:
                self.problems += error.problems
        return tuple(found)

    def _build(self, name: str) -> None:
        if name not in self._specs or name in self.tables or name in self.definitions:
            return
        if name in self._failed:
            raise Reported
        if name in self._open:
            raise Invalid("cycle", chain=" > ".join([*self._open[self._open.index(name) :], name]))
        if len(self._open) >= MAX_CHAIN:
            raise Invalid("expression-too-large")
        layer, spec = self._specs[name]
        self._open.append(name)
        try:
            self._refuse_shadowing(spec)
            if isinstance(spec, TableSpec):
                self.tables[name] = build_table(spec, cite(layer, spec))
            else:
                self.definitions[name] = self._define(layer, spec)
        except (Reported, InputError) as error:
            self.problems += getattr(error, "problems", ())
            self._failed.add(name)
            raise Reported from None
        finally:
            self._open.pop()

    def _refuse_shadowing(self, spec: Spec) -> None:
        scope = getattr(spec, "scope", "building")
        if spec.id in (*facts_of(scope), *steps_of(scope), *SCOPES, *FUNCTIONS, *AGGREGATES):
            raise self.report(Invalid("name-taken", name=spec.id), spec.place("id"), spec.id)

    def _define(self, layer: PackSpec, spec: ValueSpec | ClassificationSpec) -> Definition:
        id, title = f"{self.family}.{spec.id}", spec.title or Phrase(spec.id, spec.id)
        if isinstance(spec, ValueSpec):
            body = self.expression(spec, "value", f"values[{spec.id}]", spec.scope)
            return Definition(id, spec.id, body, cite(layer, spec), title)

        owner = f"classifications[{spec.id}]"
        branches = [
            Branch(self.expression(case, "when", owner, spec.scope, FLAG), case.value, cite(layer, case, spec))
            for case in spec.cases
        ]
        branches.append(Branch(None, spec.otherwise, cite(layer, spec)))
        type = Type("text", options=tuple(dict.fromkeys(branch.value for branch in branches)))
        with self.placing(spec, "labels", owner):
            for value in spec.labels.keys() - type.options:
                options = ", ".join(type.options)
                raise Invalid("unknown-choice", value=value, options=options, suggestion=closest(value, type.options))
        body = constant(spec.otherwise, type, spec.scope, spec.otherwise)
        with self.placing(spec, "cases", owner):
            for branch in reversed(branches):
                if branch.when:
                    chosen = constant(branch.value, type, spec.scope, branch.value)
                    body = make("if", type, spec.scope, spec.id, branch.when, chosen, body)
            if body.per_case:
                raise Invalid("varies-by-case")
        examples = self.examples(spec.examples, owner, of_rule=False)
        return Definition(id, spec.id, body, cite(layer, spec), title, tuple(branches), spec.labels, examples)
