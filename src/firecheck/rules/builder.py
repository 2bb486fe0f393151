"""Builds a pack from its file and the files that it extends, and reports every mistake in them."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from firecheck.models.phrase import Phrase
from firecheck.models.place import Digest
from firecheck.models.problems import InputError, Invalid, KindName, closest
from firecheck.models.records.record import Record
from firecheck.models.results.review import Citation, PackInfo, RuleInfo
from firecheck.rules.compiler import FLAG, NUMBER, Compiler, any_of, as_size, compare, constant, make, require
from firecheck.rules.namespace import Namespace, Reported, cite
from firecheck.rules.pack import ALL_CASES, OWN_SCENARIOS, Criterion, Definition, Expr, LoadCase, Pack, Rule, Type
from firecheck.rules.patches import current_criteria, inherited, merged_rules, repeats, with_editions, with_models
from firecheck.rules.schema import COMPARISONS, Cited, CriterionSpec, LoadCaseSpec, PackSpec, RuleSpec
from firecheck.rules.vocabulary import topics

_AREA_KINDS = {"density": "density", "area": "area", "side": "length", "whole": "flag", "by_room": "flag"}
_AREA_KINDS |= dict.fromkeys(("least", "corridor", "beyond_opening"), "number")
_OPERATORS = {"at_most": "<=", "at_least": ">=", "equals": "==", "one_of": "=="}


def build_pack(layers: Sequence[PackSpec], used: Sequence[Pack]) -> Pack:
    """`layers` run from the base to the pack itself."""
    files = [each for layer in layers for each in layer.origin.files] + [
        each for pack in used for each in pack.info.digests
    ]
    models = {name: spec for pack in used for name, spec in pack.written.items()}
    return _Builder(with_editions([with_models(layer, models) for layer in layers]), used).pack(files)


class _Builder:
    def __init__(self, layers: Sequence[PackSpec], used: Sequence[Pack]) -> None:
        self.layers, self.top = layers, layers[-1]
        self.family = inherited(layers, "family") or layers[0].pack
        self.names = Namespace(layers, used, self.family)
        self.load_cases: dict[str, LoadCase | None] = {}

    def pack(self, files: Sequence[Digest]) -> Pack:
        layers, top, problems = self.layers, self.top, self.names.problems
        self.names.build_all()
        for layer in layers:
            problems += repeats(layer.load_cases)
            for spec in layer.load_cases:
                self.load_cases[spec.id] = None
                with suppress(Reported):
                    self.load_cases[spec.id] = self.load_case(spec)
        merged, rules, criteria = merged_rules(layers, problems), dict[str, Rule](), []
        for name, found in merged.items():
            with suppress(Reported):
                rules[name] = self.rule(*found)
        for criterion in current_criteria(layers):
            if criterion.rule in rules or criterion.rule not in merged:
                with suppress(Reported):
                    criteria.append(self.criterion(criterion, rules))
        if problems:
            raise InputError(problems)
        about = {key: inherited(layers, key) for key in ("note", "edition", "superseded", "omits")}
        return Pack(
            PackInfo(top.pack, top.title or Phrase(top.pack, top.pack), digests=tuple(dict.fromkeys(files)), **about),
            self.family,
            tuple(layer.pack for layer in layers[:-1]),
            tuple(name for layer in layers for name in layer.references),
            self.names.tables,
            self.names.definitions,
            tuple(case for case in self.load_cases.values() if case),
            tuple(rules.values()),
            tuple(criteria),
            {rule.info.id: merged[name].spec for name, rule in rules.items()},
        )

    def load_case(self, spec: LoadCaseSpec) -> LoadCase:
        owner, hoses = f"load_cases[{spec.id}]", spec.hoses
        if spec.id in (ALL_CASES, OWN_SCENARIOS):
            raise self.names.report(Invalid("name-taken", name=spec.id), spec.place("id"), owner)
        if hoses and (spec.density or spec.inside_hose or spec.hose_pressure or spec.coverage):
            raise self.names.report(Invalid("hoses-or-scenarios"), spec.place("hoses"), owner)
        if spec.areas and (hoses or spec.density):
            raise self.names.report(Invalid("areas-alone"), spec.place("areas"), owner)
        if hoses and hoses.pick != "risers" and (hoses.second or hoses.most):
            raise self.names.report(Invalid("risers-alone"), hoses.place("second" if hoses.second else "most"), owner)
        whole, counted = (
            "building" if hoses else "scenarios",
            "hoses" if hoses and hoses.pick == "risers" else "building",
        )

        def part(record: Record | None, key: str, scope: str, kind: str) -> Expr | None:
            if record is None or getattr(record, key) is None:
                return None
            expr = self.names.expression(record, key, owner, scope, Type.of(kind))
            # The designer's scenarios are solved apart from any set of hoses, so their results may add to one.
            if (expr.solved and not (hoses and key == "hose_allowance")) or (scope != "scenarios" and expr.per_case):
                raise self.names.report(Invalid("solved-too-early"), record.place(key), f"{owner}.{key}")
            return expr

        return LoadCase(
            f"{self.family}.{spec.id}",
            self.top.pack,
            part(spec, "when", "zones" if spec.areas else whole, "flag"),
            part(spec, "density", "scenarios", "density"),
            part(spec, "hose_allowance", whole, "flow"),
            part(spec, "inside_hose", "scenarios", "flow"),
            part(spec, "hose_pressure", "scenarios", "pressure"),
            hoses.pick if hoses else None,
            part(hoses, "count", counted, "number"),
            part(hoses, "flow", "hoses", "flow"),
            part(hoses, "min_pressure", "hoses", "pressure"),
            part(hoses, "where", "hoses", "flag"),
            part(hoses, "second", "hoses", "number"),
            part(hoses, "most", "hoses", "number"),
            part(spec, "coverage", "sprinklers", "area"),
            {key: expr for key, kind in _AREA_KINDS.items() if (expr := part(spec.areas, key, "zones", kind))},
            spec.title,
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
        if spec.review and spec.note:
            note = Phrase(f"{spec.review.en} {spec.note.en}", f"{spec.review.es} {spec.note.es}")
        citation, shown = cite(self.layers[cited_by], spec), comparison or ("holds" if check else None)
        name = f"{family}.{spec.id}"
        info = RuleInfo(name, self.top.pack, title, citation, spec.level, spec.scope, shown, note, spec.fix)
        info = replace(
            info, declarable=bool(spec.review) and spec.declarable, critical=spec.critical, demands=spec.demands
        )
        examples = names.examples(spec.examples, owner, of_rule=True)
        rule = Rule(info, cases, when, check, limits, test, other, other_test, examples, self.clause_from(spec, owner))
        amended = self.amended(rule, cited_by)
        return replace(rule, info=replace(info, citation=amended), examples=(), clause_from=None) if amended else rule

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
        elif spec.check and not spec.declarable:
            fault = "declarable-alone", "declarable"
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

    def clause_from(self, spec: RuleSpec, owner: str) -> Definition | None:
        if spec.clause_from is None:
            return None
        found = self.names.definition(spec.clause_from)
        if not (found and found.branches and found.body.scope in (spec.scope, "building")):
            fault = Invalid("not-a-classification", name=spec.clause_from)
            raise self.names.report(fault, spec.place("clause_from"), owner)
        return found

    def criterion(self, spec: CriterionSpec, rules: Mapping[str, Rule]) -> Criterion:
        """It takes from its rule whatever it does not state, unless it is for another list."""
        owner, names = f"criteria[{spec.topic}]", self.names
        if spec.rule not in rules:
            fault = Invalid("no-such-id", id=spec.rule, list="rules", suggestion=closest(spec.rule, rules))
            raise names.report(fault, spec.place("rule"), owner)
        rule, type = rules[spec.rule], topics()[spec.topic].type
        scope = spec.scope or rule.info.subjects
        same = scope == rule.info.subjects
        when = names.expression(spec, "when", owner, scope, FLAG) if spec.when else rule.when if same else None
        keys = "at_least", "at_most"
        ends = [names.expression(spec, key, owner, scope, type) if getattr(spec, key) else None for key in keys]
        if same and not any(ends) and rule.info.comparison in ("at_least", "at_most", "between", "equals"):
            with names.placing(spec, "topic", owner):
                low, high = require(rule.limits[0], type), require(rule.limits[-1], type)
            ends = [
                None if rule.info.comparison == "at_most" else low,
                None if rule.info.comparison == "at_least" else high,
            ]
        if not any(ends):
            raise names.report(Invalid("one-bound"), spec.place(), owner)
        least, most = (as_size(end) if end and type.kind == "size" else end for end in ends)
        return Criterion(spec.topic, rule.info, scope, rule.cases, when, least, most)
