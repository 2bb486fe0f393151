"""The tables, values and classifications of one pack, each compiled when it is first named."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial

from firecheck.models.phrase import Phrase
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem, closest
from firecheck.models.provision import Content, Provision, ProvisionKind
from firecheck.models.records.record import Record
from firecheck.models.results.review import Citation
from firecheck.rules.compiler import AGGREGATES, FLAG, FUNCTIONS, Compiler, constant, make_expr, require
from firecheck.rules.examples import build_examples
from firecheck.rules.pack import Branch, Definition, Example, Expr, LookupTable, Pack, Type
from firecheck.rules.patches import repeats, samples_of
from firecheck.rules.provisions import classification_content, item_content, table_content, value_content
from firecheck.rules.schema import BASES, Cited, ClassificationSpec, ExampleSpec, PackSpec, TableSpec, ValueSpec
from firecheck.rules.tables import build_table
from firecheck.rules.vocabulary import SCOPES, is_reserved, steps_of

MAX_CHAIN = 12
Spec = TableSpec | ValueSpec | ClassificationSpec


class Reported(Exception):
    """Something could not be built, and the reason is already among the problems."""


def cite(layer: PackSpec, spec: Cited, fallback: Cited | None = None) -> Citation:
    """Whatever states no basis is unverified, and a clause number is never surer than its figure."""
    source = spec if spec.basis or fallback is None else fallback
    basis = source.basis or "unverified"
    clause = spec.clause
    if fallback and not clause:
        clause = fallback.clause
    stated_clause_basis = spec.clause_basis or source.clause_basis or basis
    return Citation(
        pack=layer.pack,
        document=layer.title or Phrase(layer.pack, layer.pack),
        clause=clause,
        basis=basis,
        clause_basis=max(basis, stated_clause_basis, key=BASES.index),  # the weaker of the two
    )


def with_provision(
    citation: Citation,
    layer: PackSpec,
    kind: ProvisionKind,
    id: str,
    title: Phrase | None,
    content: Callable[[], Content],
) -> Citation:
    """`layer` is the one that answers for the citation."""
    return replace(citation, provision=Provision(kind, id, title, layer.pack, layer.edition, citation.clause, content))


class Namespace:
    """The names that a pack defines, and the problems met while it is built."""

    def __init__(self, layers: Sequence[PackSpec], used: Iterable[Pack], family: str) -> None:
        """`layers` run from the base to the pack itself. A later one replaces what an earlier one defined."""
        self.family = family
        self.problems: list[Problem] = []
        self.tables: dict[str, LookupTable] = {}
        self.definitions: dict[str, Definition] = {}
        self._specs: dict[str, tuple[PackSpec, Spec]] = {}
        self._samples = samples_of(layers)
        self.compiled: dict[tuple[str, str, str], Expr] = {}
        self._building: list[str] = []
        """The names that are being built, each for the one before it."""
        self._failed: set[str] = set()
        for layer in layers:
            specs: list[Spec] = [*layer.tables, *layer.values, *layer.classifications]
            self.problems += repeats(specs)
            self._specs |= {spec.id: (layer, spec) for spec in specs}
        for pack in used:
            for name, table in pack.tables.items():
                if name not in self._specs:
                    self.tables[name] = table
            for name, definition in pack.definitions.items():
                if name not in self._specs:
                    self.definitions[name] = definition

    def build_all(self) -> None:
        for name in self._specs:
            with suppress(Reported):
                self._build(name)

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
        examples: list[Example] = []
        for spec in specs:
            try:
                examples += build_examples(spec, self._samples, owner, of_rule)
            except InputError as error:
                self.problems += error.problems
        return tuple(examples)

    def _build(self, name: str) -> None:
        if name not in self._specs or name in self.tables or name in self.definitions:
            return
        if name in self._failed:
            raise Reported
        if name in self._building:
            circle = self._building[self._building.index(name) :]
            raise Invalid("cycle", chain=" > ".join([*circle, name]))
        if len(self._building) >= MAX_CHAIN:
            raise Invalid("expression-too-large")
        layer, spec = self._specs[name]
        self._building.append(name)
        try:
            self._refuse_shadowing(spec)
            if isinstance(spec, TableSpec):
                self.tables[name] = self._table(layer, spec)
            elif isinstance(spec, ValueSpec):
                self.definitions[name] = self._value(layer, spec)
            else:
                self.definitions[name] = self._classification(layer, spec)
        except (Reported, InputError) as error:
            if isinstance(error, InputError):
                self.problems += error.problems
            self._failed.add(name)
            raise Reported from None
        finally:
            self._building.pop()

    def _refuse_shadowing(self, spec: Spec) -> None:
        scope = getattr(spec, "scope", "building")
        if is_reserved(scope, spec.id) or spec.id in (*steps_of(scope), *SCOPES, *FUNCTIONS, *AGGREGATES):
            raise self.report(Invalid("name-taken", name=spec.id), spec.place("id"), spec.id)

    def _table(self, layer: PackSpec, spec: TableSpec) -> LookupTable:
        table = build_table(spec, cite(layer, spec))
        content = partial(table_content, table)
        return replace(table, citation=with_provision(table.citation, layer, "table", spec.id, None, content))

    def _value(self, layer: PackSpec, spec: ValueSpec) -> Definition:
        body = self.expression(spec, "value", f"values[{spec.id}]", spec.scope)
        content = partial(value_content, body)
        return Definition(
            id=f"{self.family}.{spec.id}",
            name=spec.id,
            body=body,
            citation=with_provision(cite(layer, spec), layer, "value", spec.id, spec.title, content),
            title=spec.title or Phrase(spec.id, spec.id),
        )

    def _classification(self, layer: PackSpec, spec: ClassificationSpec) -> Definition:
        owner = f"classifications[{spec.id}]"
        branches: list[Branch] = []
        content = partial(classification_content, spec.scope, branches)  # it is called once they are all there
        citation = with_provision(cite(layer, spec), layer, "classification", spec.id, spec.title, content)
        for number, case in enumerate(spec.cases, 1):
            when = self.expression(case, "when", owner, spec.scope, FLAG)
            cited = replace(cite(layer, case, spec), provision=citation.provision)
            if cited.clause != citation.clause:
                content = partial(item_content, when, case.value)
                cited = with_provision(cited, layer, "item", f"{spec.id}/{number}", spec.title, content)
            branches.append(Branch(when, case.value, cited))
        # A copy, since the classification's own citation stands for no case being decided.
        branches.append(Branch(None, spec.otherwise, replace(citation)))
        classes = tuple(dict.fromkeys(branch.value for branch in branches))
        with self.placing(spec, "labels", owner):
            _refuse_unknown_labels(spec, classes)
        with self.placing(spec, "cases", owner):
            body = _first_branch_that_holds(spec, branches, Type("text", options=classes))
            if body.per_case:
                raise Invalid("varies-by-case")
        return Definition(
            id=f"{self.family}.{spec.id}",
            name=spec.id,
            body=body,
            citation=citation,
            title=spec.title or Phrase(spec.id, spec.id),
            branches=tuple(branches),
            labels=spec.labels,
            examples=self.examples(spec.examples, owner, of_rule=False),
        )


def _refuse_unknown_labels(spec: ClassificationSpec, classes: tuple[str, ...]) -> None:
    unknown = spec.labels.keys() - classes
    if unknown:
        value = unknown.pop()
        raise Invalid("unknown-choice", value=value, options=", ".join(classes), suggestion=closest(value, classes))


def _first_branch_that_holds(spec: ClassificationSpec, branches: Sequence[Branch], type: Type) -> Expr:
    """The expression for the class: an `if` for each branch, built from the last one outwards."""
    body = constant(spec.otherwise, type, spec.scope, spec.otherwise)
    for branch in reversed(branches):
        if branch.when:
            chosen = constant(branch.value, type, spec.scope, branch.value)
            body = make_expr("if", type, spec.scope, spec.id, branch.when, chosen, body)
    return body
