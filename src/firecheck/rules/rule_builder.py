"""Compiles one rule of a pack: its check, its limits, its load cases and its citation."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from firecheck.models.phrase import Phrase
from firecheck.models.problems import Invalid, KindName, closest
from firecheck.models.results.review import Citation, RuleInfo
from firecheck.models.stages import USUAL_PARTY
from firecheck.rules.compiler import FLAG, NUMBER, Compiler, any_of, as_size, compare, constant, make_expr
from firecheck.rules.namespace import Namespace, Reported, cite, with_provision
from firecheck.rules.pack import ALL_CASES, DESIGNER_SCENARIOS, Definition, Expr, LoadCase, Rule
from firecheck.rules.patches import inherited
from firecheck.rules.provisions import rule_content
from firecheck.rules.schema import COMPARISONS, Cited, PackSpec, RuleSpec

_OPERATORS = {"at_most": "<=", "at_least": ">=", "equals": "==", "one_of": "=="}


class RuleBuilder:
    """Builds the rules of one pack, whose `layers` run from the base to the pack itself."""

    def __init__(self, layers: Sequence[PackSpec], names: Namespace, load_cases: Mapping[str, LoadCase | None]) -> None:
        self.layers = layers
        self.names = names
        self.load_cases = load_cases

    def build(self, spec: RuleSpec, family: str, cited_by: int) -> Rule:
        """`cited_by` is the layer that answers for the citation. Raises Reported."""
        rule = self._compile(spec, family, cited_by)
        citation = self._citation_of_amendment(rule, cited_by)
        if citation:
            rule = replace(rule, examples=(), clause_from=None)
        else:
            citation = rule.info.citation
        layer = next(layer for layer in reversed(self.layers) if layer.pack == citation.pack)
        content = partial(rule_content, rule, spec, inherited(self.layers, "friction"))
        citation = with_provision(citation, layer, "rule", rule.info.id, rule.info.title, content)
        return replace(rule, info=replace(rule.info, citation=citation))

    def _compile(self, spec: RuleSpec, family: str, cited_by: int) -> Rule:
        owner = f"rules[{spec.id}]"
        comparison = self._comparison(spec, owner)
        when = check = cases = None
        # Each part is tried apart from the others, so that one run reports them all.
        if spec.when:
            with suppress(Reported):
                when = self.names.expression(spec, "when", owner, spec.scope, FLAG)
        if spec.check:
            with suppress(Reported):
                check = self.names.expression(spec, "check", owner, spec.scope, None if comparison else FLAG)
        with suppress(Reported):
            cases = self._cases(spec, owner)

        limits: tuple[Expr, ...] = ()
        test = check
        other_reading = other_test = None
        if check and comparison:
            with self.names.placing(spec, comparison, owner):
                limits, test = self._limits_and_test(spec, check, comparison, getattr(spec, comparison))
            if spec.other_reading:
                with self.names.placing(spec, "other_reading", owner):
                    (other_reading,), other_test = self._limits_and_test(spec, check, comparison, spec.other_reading)
        if cases is None or (spec.when and not when) or (spec.check and not check):
            raise Reported

        return Rule(
            info=self._info(spec, family, cited_by, comparison),
            cases=cases,
            when=when,
            check=check,
            limits=limits,
            test=test,
            other_reading=other_reading,
            other_test=other_test,
            examples=self.names.examples(spec.examples, owner, of_rule=True),
            clause_from=self._clause_from(spec, owner),
        )

    def _info(self, spec: RuleSpec, family: str, cited_by: int, comparison: str | None) -> RuleInfo:
        note = spec.review or spec.note
        if spec.review and spec.note:
            note = Phrase(f"{spec.review.en} {spec.note.en}", f"{spec.review.es} {spec.note.es}")
        if spec.check and not comparison:
            comparison = "holds"
        return RuleInfo(
            id=f"{family}.{spec.id}",
            pack=self.layers[-1].pack,
            title=spec.title or Phrase(spec.id, spec.id),
            citation=cite(self.layers[cited_by], spec),
            level=spec.level,
            subjects=spec.scope,
            comparison=comparison,
            note=note,
            fix=spec.fix,
            declarable=bool(spec.review) and spec.declarable,
            critical=spec.critical,
            demands=spec.demands,
            stage=spec.stage,
            party=spec.party or USUAL_PARTY[spec.stage],
        )

    def _comparison(self, spec: RuleSpec, owner: str) -> str | None:
        """The key that holds the rule's limit, if it has one. Keys that do not go together are refused."""

        def refuse(code: str, key: str) -> Reported:
            return self.names.report(Invalid(code), spec.place(key), owner)

        stated = [key for key in COMPARISONS if getattr(spec, key) is not None]
        comparison = stated[0] if stated else None
        both_or_neither = (spec.check is None) == (spec.review is None)
        if both_or_neither or (stated and spec.check is None):
            raise refuse("check-or-review", "check")
        if len(stated) > 1:
            raise refuse("one-comparison", stated[1])
        if spec.other_reading and comparison not in ("at_most", "at_least"):
            raise refuse("other-reading-alone", "other_reading")
        if spec.tolerance and comparison not in ("equals", "one_of"):
            raise refuse("tolerance-alone", "tolerance")
        if spec.between is not None and len(spec.between) != 2:
            raise refuse("two-ends", "between")
        if spec.check and not spec.declarable:
            raise refuse("declarable-alone", "declarable")
        if spec.one_of == ():
            raise refuse("empty", "one_of")
        return comparison

    def _limits_and_test(
        self, spec: RuleSpec, check: Expr, comparison: str, written: str | tuple[str, ...]
    ) -> tuple[tuple[Expr, ...], Expr]:
        """The limits as they are to be printed, and the expression for whether `check` meets them."""
        compiler = Compiler(self.names, spec.scope)
        texts = [written] if isinstance(written, str) else written
        limits = [compiler.source(text, check.type) for text in texts]
        if comparison == "between":
            low, high = limits
            tests = [compare(">=", check, low, spec.id), compare("<=", check, high, spec.id)]
            if low.op == "constant" and high.op == "constant" and low.ref > high.ref:
                raise Invalid("two-ends")
        else:
            tests = [compare(_OPERATORS[comparison], check, limit, spec.id) for limit in limits]

        if check.type.kind == "size":
            limits = [as_size(limit) for limit in limits]
        elif check.type.is_number:  # a limit is printed as what it limits is: 2 in beside a length is a length
            limits = [make_expr("as", check.type, spec.scope, limit.text, limit) for limit in limits]

        if spec.tolerance:
            if not check.type.is_number:
                raise Invalid("wrong-type", text=check.text, found=KindName(check.type.kind), wanted=KindName("number"))
            share = constant(spec.tolerance, NUMBER, spec.scope, "")
            tests = [make_expr("near", FLAG, spec.scope, spec.id, *test.args, share) for test in tests]

        if comparison == "between":
            return tuple(limits), make_expr("and", FLAG, spec.scope, spec.id, *tests)
        if len(tests) == 1:
            return tuple(limits), tests[0]
        return tuple(limits), any_of(tests, spec.id)

    def _cases(self, spec: RuleSpec, owner: str) -> tuple[LoadCase | str, ...]:
        known: dict[str, LoadCase | str | None] = {DESIGNER_SCENARIOS: DESIGNER_SCENARIOS, ALL_CASES: ALL_CASES}
        known.update(self.load_cases)
        unknown = set(spec.cases) - known.keys()
        if unknown:
            name = unknown.pop()
            fault = Invalid("unknown-choice", value=name, options=", ".join(known), suggestion=closest(name, known))
            raise self.names.report(fault, spec.place("cases"), f"{owner}.cases")
        cases = []
        for name in spec.cases or (DESIGNER_SCENARIOS,):
            case = known[name]
            if case is not None:
                cases.append(case)
        if len(cases) < len(spec.cases):
            raise Reported  # one of them has a mistake
        return tuple(cases)

    def _citation_of_amendment(self, rule: Rule, cited_by: int) -> Citation | None:
        """A rule whose table, value or load case a later layer replaced no longer says what its clause said."""
        later_layers = {layer.pack: layer for layer in self.layers[cited_by + 1 :]}
        if not later_layers:
            return None
        for dependency in rule.dependencies():
            if dependency.citation.pack in later_layers:
                return dependency.citation
        case_ids = {case.id for case in rule.load_cases}
        for layer in later_layers.values():
            if any(f"{self.names.family}.{spec.id}" in case_ids for spec in layer.load_cases):
                return cite(layer, Cited())
        return None

    def _clause_from(self, spec: RuleSpec, owner: str) -> Definition | None:
        if spec.clause_from is None:
            return None
        definition = self.names.definition(spec.clause_from)
        if definition and definition.branches and definition.body.scope in (spec.scope, "building"):
            return definition
        fault = Invalid("not-a-classification", name=spec.clause_from)
        raise self.names.report(fault, spec.place("clause_from"), owner)
