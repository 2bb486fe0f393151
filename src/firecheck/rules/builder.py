"""Builds a pack from its file and the files that it extends, and reports every mistake in them."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from firecheck.models.document import Entries
from firecheck.models.problems import InputError, Invalid, KindName, closest
from firecheck.models.record import Origin, Record
from firecheck.models.review import Citation, PackInfo, Phrase, RuleInfo
from firecheck.rules.compiler import FLAG, NUMBER, Compiler, any_of, as_size, compare, constant, make
from firecheck.rules.namespace import Namespace, Reported, cite
from firecheck.rules.pack import ALL_CASES, OWN_SCENARIOS, Example, Expr, LoadCase, Pack, Rule, Type
from firecheck.rules.schema import COMPARISONS, Cited, ExampleSpec, LoadCaseSpec, PackSpec, RuleSpec

_LIMIT_KEYS = {*COMPARISONS, "tolerance", "other_reading"}
_LOGIC_KEYS = {*_LIMIT_KEYS, "scope", "cases", "when", "check", "review", "level"}
_CITATION_KEYS = {"clause", "basis", "clause_basis"}
_OPERATORS = {"at_most": "<=", "at_least": ">=", "equals": "==", "one_of": "=="}


def build_pack(layers: Sequence[PackSpec], used: Sequence[Pack]) -> Pack:
    """`layers` run from the base to the pack itself."""
    return _Builder(layers, used).pack()


def _patched(base: RuleSpec, patch: RuleSpec) -> RuleSpec:
    """A patch that changes what a rule asks does not inherit the citation, or the examples, of what it asked."""
    stated = patch.model_fields_set - {"origin"}
    dropped = set(_LIMIT_KEYS) if stated & {*COMPARISONS, "review"} else set()
    dropped |= {"check"} if "review" in stated else {"review"} if "check" in stated else set()
    if stated & _LOGIC_KEYS:
        dropped |= {*_CITATION_KEYS, "examples", "note"}
    elif "clause" in stated:
        dropped.add("clause_basis")
    update = {key: RuleSpec.model_fields[key].default for key in dropped} | {key: getattr(patch, key) for key in stated}
    return base.model_copy(update=update | {"origin": Origin(patch.origin.place, patch.origin.lines)})


class _Builder:
    def __init__(self, layers: Sequence[PackSpec], used: Sequence[Pack]) -> None:
        self.layers, self.top = layers, layers[-1]
        self.family = next((layer.family for layer in reversed(layers) if layer.family), layers[0].pack)
        self.names = Namespace(layers, used, self.family)
        self.samples = {name: sample for layer in layers for name, sample in layer.samples.items()}
        self.files = [layer.place().file for layer in layers] + [file for pack in used for file in pack.info.files]
        self.load_cases: dict[str, LoadCase | None] = {}

    def pack(self) -> Pack:
        self.names.build_all()
        for layer in self.layers:
            self.names.refuse_repeats(layer.load_cases)
            for spec in layer.load_cases:
                self.load_cases[spec.id] = None
                with suppress(Reported):
                    self.load_cases[spec.id] = self.load_case(spec)
        rules = []
        for merged in self.merged_rules():
            with suppress(Reported):
                rules.append(self.rule(*merged))
        if self.names.problems:
            raise InputError(self.names.problems)
        top = self.top
        note = next((layer.note for layer in reversed(self.layers) if layer.note), None)
        return Pack(
            PackInfo(top.pack, top.title or Phrase(top.pack, top.pack), note, tuple(dict.fromkeys(self.files))),
            self.family,
            tuple(layer.pack for layer in self.layers[:-1]),
            tuple(name for layer in self.layers for name in layer.references),
            self.names.tables,
            self.names.definitions,
            tuple(case for case in self.load_cases.values() if case),
            tuple(rules),
        )

    def merged_rules(self) -> list[tuple[RuleSpec, str, int]]:
        """Each rule, the family that first stated it, and the layer that answers for its citation."""
        merged: dict[str, tuple[RuleSpec, str, int]] = {}
        for position, layer in enumerate(self.layers):
            self.names.refuse_repeats(layer.rules)
            for spec in layer.rules:
                if spec.remove and merged.pop(spec.id, None) is None:
                    fault = Invalid("nothing-to-remove", suggestion=closest(spec.id, merged))
                    self.names.report(fault, spec.place("id"), f"rules[{spec.id}]")
                elif spec.id in merged:
                    base, family, cited_by = merged[spec.id]
                    restated = spec.model_fields_set & (_LOGIC_KEYS | _CITATION_KEYS)
                    merged[spec.id] = _patched(base, spec), family, position if restated else cited_by
                elif not spec.remove:
                    merged[spec.id] = spec, layer.family or layer.pack, position
        return list(merged.values())

    def load_case(self, spec: LoadCaseSpec) -> LoadCase:
        owner, hoses = f"load_cases[{spec.id}]", spec.hoses
        if spec.id in (ALL_CASES, OWN_SCENARIOS):
            raise self.names.report(Invalid("name-taken", name=spec.id), spec.place("id"), owner)
        if hoses and (spec.density or spec.hose_allowance or spec.inside_hose or spec.hose_pressure):
            raise self.names.report(Invalid("hoses-or-scenarios"), spec.place("hoses"), owner)

        def part(record: Record | None, key: str, scope: str, kind: str) -> Expr | None:
            if record is None or getattr(record, key) is None:
                return None
            expr = self.names.expression(record, key, owner, scope, Type.of(kind))
            if expr.solved or (hoses and expr.per_case):
                raise self.names.report(Invalid("solved-too-early"), record.place(key), f"{owner}.{key}")
            return expr

        return LoadCase(
            f"{self.family}.{spec.id}",
            self.top.pack,
            part(spec, "when", "building" if hoses else "scenarios", "flag"),
            part(spec, "density", "scenarios", "density"),
            part(spec, "hose_allowance", "scenarios", "flow"),
            part(spec, "inside_hose", "scenarios", "flow"),
            part(spec, "hose_pressure", "scenarios", "pressure"),
            hoses.pick if hoses else None,
            part(hoses, "count", "building", "number"),
            part(hoses, "flow", "hoses", "flow"),
            part(hoses, "min_pressure", "hoses", "pressure"),
        )

    def rule(self, spec: RuleSpec, family: str, cited_by: int) -> Rule:
        names, owner = self.names, f"rules[{spec.id}]"
        comparison = self.comparison(spec, owner)
        when = check = cases = None
        # Each part is tried apart from the others, so that one run reports them all.
        with suppress(Reported):
            when = names.expression(spec, "when", owner, spec.scope, FLAG) if spec.when else None
        with suppress(Reported):
            wanted = None if comparison else FLAG
            check = names.expression(spec, "check", owner, spec.scope, wanted) if spec.check else None
        with suppress(Reported):
            cases = self.cases(spec, owner)
        limits: tuple[Expr, ...] = ()
        test, other, other_test = check, None, None
        if check and comparison:
            with names.placing(spec, comparison, owner):
                limits, test = self.test(spec, check, comparison, getattr(spec, comparison))
            if spec.other_reading:
                with names.placing(spec, "other_reading", owner):
                    (other,), other_test = self.test(spec, check, comparison, spec.other_reading)
        if cases is None or (spec.when and not when) or (spec.check and not check):
            raise Reported

        title, note = spec.title or Phrase(spec.id, spec.id), spec.review or spec.note
        citation, shown = cite(self.layers[cited_by], spec), comparison or ("holds" if check else None)
        name = f"{family}.{spec.id}"
        info = RuleInfo(name, self.top.pack, title, citation, spec.level, spec.scope, shown, note, spec.fix)
        examples = tuple(self.example(each, owner) for each in spec.examples)
        rule = Rule(info, cases, when, check, limits, test, other, other_test, examples)
        amended = self.amended(rule, cited_by)
        return replace(rule, info=replace(info, citation=amended), examples=()) if amended else rule

    def comparison(self, spec: RuleSpec, owner: str) -> str | None:
        stated = [key for key in COMPARISONS if getattr(spec, key) is not None]
        comparison = stated[0] if stated else None
        fault = None
        if (spec.check is None) == (spec.review is None) or (stated and spec.check is None):
            fault = "check-or-review", "check"
        elif len(stated) > 1:
            fault = "one-comparison", stated[1]
        elif spec.other_reading and comparison not in ("at_most", "at_least"):
            fault = "other-reading-alone", "other_reading"
        elif spec.tolerance and comparison not in ("equals", "one_of"):
            fault = "tolerance-alone", "tolerance"
        elif spec.between is not None and len(spec.between) != 2:
            fault = "two-ends", "between"
        elif spec.one_of == ():
            fault = "empty", "one_of"
        if fault:
            raise self.names.report(Invalid(fault[0]), spec.place(fault[1]), owner)
        return comparison

    def test(
        self, spec: RuleSpec, check: Expr, comparison: str, written: str | tuple[str, ...]
    ) -> tuple[tuple[Expr, ...], Expr]:
        compiler = Compiler(self.names, spec.scope)
        limits = [compiler.source(text, check.type) for text in ([written] if isinstance(written, str) else written)]
        operators = (">=", "<=") if comparison == "between" else [_OPERATORS[comparison]] * len(limits)
        tests = [compare(op, check, limit, spec.id) for op, limit in zip(operators, limits, strict=True)]
        if comparison == "between" and {each.op for each in limits} == {"constant"} and limits[0].ref > limits[1].ref:
            raise Invalid("two-ends")
        if check.type.kind == "size":
            limits = [as_size(limit) for limit in limits]
        elif check.type.is_number:  # a limit is printed as what it limits is: 2 in beside a length is a length
            limits = [make("as", check.type, spec.scope, limit.text, limit) for limit in limits]
        if spec.tolerance:
            if not check.type.is_number:
                raise Invalid("wrong-type", text=check.text, found=KindName(check.type.kind), wanted=KindName("number"))
            share = constant(spec.tolerance, NUMBER, spec.scope, "")
            tests = [make("near", FLAG, spec.scope, spec.id, *test.args, share) for test in tests]
        if comparison == "between":
            return tuple(limits), make("and", FLAG, spec.scope, spec.id, *tests)
        return tuple(limits), tests[0] if len(tests) == 1 else any_of(tests, spec.id)

    def cases(self, spec: RuleSpec, owner: str) -> tuple[LoadCase | str, ...]:
        known: dict[str, LoadCase | str | None] = {
            OWN_SCENARIOS: OWN_SCENARIOS,
            ALL_CASES: ALL_CASES,
            **self.load_cases,
        }
        with self.names.placing(spec, "cases", owner):
            for name in set(spec.cases) - known.keys():
                raise Invalid("unknown-choice", value=name, options=", ".join(known), suggestion=closest(name, known))
        cases = tuple(case for name in spec.cases or (OWN_SCENARIOS,) if (case := known[name]))
        if len(cases) < len(spec.cases):
            raise Reported
        return cases

    def amended(self, rule: Rule, cited_by: int) -> Citation | None:
        """A rule whose table, value or load case a later layer replaced no longer says what its clause said."""
        later = {layer.pack: layer for layer in self.layers[cited_by + 1 :]}
        for found in rule.dependencies() if later else ():
            if found.citation.pack in later:
                return found.citation
        for layer in later.values():
            if {f"{self.family}.{spec.id}" for spec in layer.load_cases} & {case.id for case in rule.load_cases}:
                return cite(layer, Cited())
        return None

    def example(self, spec: ExampleSpec, owner: str) -> Example:
        if spec.sample is not None and spec.sample not in self.samples:
            fault = Invalid("no-such-id", id=spec.sample, list="samples", suggestion=closest(spec.sample, self.samples))
            raise self.names.report(fault, spec.place("sample"), f"{owner}.examples")
        sample = self.samples.get(spec.sample or next(iter(self.samples), ""), Entries(spec.place()))
        return Example(spec.place(), sample, spec.given, spec.subject, spec.verdict)
