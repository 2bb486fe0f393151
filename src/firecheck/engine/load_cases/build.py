"""All the load cases of a check: the designer's scenarios, and those that packs declare."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain

from firecheck.engine.case import AtLeast, Case, designer_cases, scenario_case
from firecheck.engine.evaluation.evaluator import Evaluator
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.evaluation.foresight import Foresight
from firecheck.engine.facts.provider import Facts
from firecheck.engine.load_cases.figures import LoadCaseFigures
from firecheck.engine.load_cases.hoses import HoseCases
from firecheck.models.friction import HAZEN_WILLIAMS_METHOD
from firecheck.models.phrase import Phrase
from firecheck.rules.pack import ALL_CASES, LoadCase, Pack, Rule

_HAZEN_WILLIAMS = Phrase("Hazen-Williams", "Hazen-Williams")


class LoadCases:
    """The designer's scenarios, and the cases that some packs add. Each is built and solved when first wanted.

    Where a pack prescribes Hazen-Williams and the project is solved otherwise, that pack reads a second set of cases.
    """

    def __init__(self, packs: Sequence[Pack], facts: Facts, *, is_second: bool = False) -> None:
        self.packs = packs
        self.facts = facts
        self.prepared = facts.prepared
        self.designer_cases = designer_cases(self.prepared)
        self._declared: list[LoadCase] = []
        self._binding: list[LoadCase] = []
        """A case that serves only advice or a review item is one reading of a code, and binds no other rule."""
        for pack in packs:
            self._declared += pack.load_cases
            for rule in pack.rules:
                if rule.check and rule.info.level == "requirement":
                    self._binding += rule.load_cases
        self._binding = list(dict.fromkeys(self._binding))
        self._built: dict[LoadCase, tuple[Case, ...]] = {}
        self._explainers: dict[tuple[tuple[Case, ...], Facts], Explainer] = {}
        self._foresights: dict[Explainer, Foresight] = {}
        self._prescribing = [pack for pack in packs if pack.info.friction == HAZEN_WILLIAMS_METHOD]
        self._is_second = is_second
        self._second: LoadCases | None = None
        if is_second:
            self.designer_cases = tuple(map(self._scenario_again, self.designer_cases))
        elif self._prescribing and facts.by_hazen_williams:
            self._second = LoadCases(packs, facts.by_hazen_williams, is_second=True)

    def _scenario_again(self, case: Case) -> Case:
        if case.is_placeholder:
            return case
        pack = self._prescribing[0].info.id
        return replace(case, id=f"{HAZEN_WILLIAMS_METHOD}:{case.id}", pack=pack, title=_HAZEN_WILLIAMS)

    def read_by(self, pack: Pack) -> "LoadCases":
        return self._second if self._second and pack in self._prescribing else self

    def _read_for(self, rule: Rule) -> "LoadCases":
        return self._second if self._second and any(rule in pack.rules for pack in self._prescribing) else self

    def _is_prescribed(self, spec: LoadCase) -> bool:
        return any(spec.pack == pack.info.id for pack in self._prescribing)

    def named(self, wanted: Iterable[LoadCase | str], pack: str | None = None) -> tuple[Case, ...]:
        """The cases that a rule of a pack asks for: that pack's own, `DESIGNER_SCENARIOS` or `ALL_CASES`."""
        cases: list[Case] = []
        for name in wanted:
            if isinstance(name, LoadCase):
                cases += self._of(name)
                continue
            cases += self._stand_ins(pack) if self.prepared.needs_no_scenarios else self.designer_cases
            if name == ALL_CASES:
                for spec in self._binding:
                    # A search that cannot be made holds up its own rule, and not every other.
                    cases += [case for case in self._added_by(spec) if case.solved or not spec.areas]
        return tuple(dict.fromkeys(cases))

    def of_rule(self, rule: Rule) -> tuple[Case, ...]:
        return self._read_for(rule).named(rule.cases, rule.info.pack)

    def reported(self) -> list[Case]:
        cases = list(self.designer_cases)
        for spec in self._declared:
            cases += self._added_by(spec)
        if self._second:
            # Those that a rule has read, of the cases that are already there by the project's own formula.
            cases += self._second.designer_cases
            for spec in list(self._second._built):
                cases += self._second._added_by(spec)
        return list(dict.fromkeys(cases))

    def same_scenario(self, case: Case) -> Case | None:
        """The designer's scenario, or the area that stands in for one, where a pack's case adds nothing to it."""
        scenario = case.made_from
        if scenario and scenario.solved is case.solved and set(scenario.needs) >= set(case.needs):
            return scenario
        return None

    def explainer(self, cases: tuple[Case, ...], facts: Facts | None = None) -> Explainer:
        """It evaluates and traces expressions, with these as the scenarios that aggregates run over."""
        key = cases, facts or self.facts
        if key not in self._explainers:
            self._explainers[key] = Explainer(Evaluator(facts or self.facts, cases))
        return self._explainers[key]

    def explainer_of(self, rule: Rule) -> Explainer:
        """An area that was found by estimated coverages is judged by them. No other rule ever sees one."""
        if (reader := self._read_for(rule)) is not self:
            return reader.explainer_of(rule)
        is_of_cases = rule.info.subjects == "scenarios" or any(expr.per_case for expr in rule.expressions)
        is_of_areas = is_of_cases and self.prepared.needs_no_scenarios
        return self.explainer(self.of_rule(rule), self.facts.with_estimates if is_of_areas else None)

    def foresight_of(self, explainer: Explainer) -> Foresight:
        if explainer not in self._foresights:
            self._foresights[explainer] = Foresight(explainer.evaluator)
        return self._foresights[explainer]

    def _stand_ins(self, pack: str | None) -> tuple[Case, ...]:
        """For the scenarios of a project that has none: the worst areas, and the sets of hoses that the pack flows."""
        cases = self._worst_areas(pack) + self._hose_sets(spec for spec in self._declared if spec.pack == pack)
        return cases or self._hose_sets(self._binding) or self.designer_cases

    def _hose_sets(self, specs: Iterable[LoadCase]) -> tuple[Case, ...]:
        return tuple(chain.from_iterable(self._of(spec) for spec in specs if spec.pick))

    def _worst_areas(self, pack: str | None) -> tuple[Case, ...]:
        """By the pack's own search, or else by those of the others. A zone that none searches wants a scenario."""
        if self.prepared.project.sprinklers == ():
            return ()
        searches = [spec for spec in self._declared if spec.areas]
        searches = [spec for spec in searches if spec.pack == pack] or searches
        cases = tuple(chain.from_iterable(map(self._of, searches)))
        searched = {case.searched.zone for case in cases if case.searched}
        lacks_a_list = any(case.searched is None for case in cases)
        zones = {sprinkler.zone for sprinkler in self.prepared.project.sprinklers or () if sprinkler.zone}
        if lacks_a_list or (cases and zones <= searched):
            return cases
        return cases + self.designer_cases

    def _built_on(self, spec: LoadCase) -> tuple[Case, ...]:
        """The scenarios that a load case changes, and that its expressions read."""
        if not self.prepared.needs_no_scenarios:
            return self.designer_cases
        if spec.areas:
            return ()
        finds_its_own = any(other.pack == spec.pack and (other.areas or other.pick) for other in self._declared)
        return self._worst_areas(spec.pack) or (() if finds_its_own else self.designer_cases)

    def _added_by(self, spec: LoadCase) -> list[Case]:
        return [case for case in self._of(spec) if not self.same_scenario(case)]

    def _of(self, spec: LoadCase) -> tuple[Case, ...]:
        if self._second and self._is_prescribed(spec):
            return self._second._of(spec)
        if spec not in self._built:
            is_of_areas = spec.areas or self.prepared.needs_no_scenarios
            explainer = self.explainer(self._built_on(spec), self.facts.with_estimates if is_of_areas else None)
            cases = [replace(case, title=spec.title) for case in build_cases(spec, explainer)]
            # Two editions of one code name their cases alike.
            if sum(other.id == spec.id for other in self._declared) > 1:
                cases = [replace(case, id=f"{case.id}@{spec.pack}") for case in cases]
            if self._is_second and not self._is_prescribed(spec):
                cases = [self._case_again(case) for case in cases]
            self._built[spec] = tuple(cases)
        return self._built[spec]

    @staticmethod
    def _case_again(case: Case) -> Case:
        """Another pack's case, which a rule reads among `ALL_CASES`. Its search is reported once."""
        title = case.title and Phrase(
            f"{case.title.en}, {_HAZEN_WILLIAMS.en}", f"{case.title.es}, {_HAZEN_WILLIAMS.es}"
        )
        return replace(case, id=f"{HAZEN_WILLIAMS_METHOD}/{case.id}", title=title, is_repeat=True)


def build_cases(spec: LoadCase, explainer: Explainer) -> tuple[Case, ...]:
    """`explainer` works on the designer's own scenarios, or on the areas that stand in for them."""
    figures = LoadCaseFigures(spec, explainer)
    if spec.areas:
        from firecheck.engine.load_cases.design_areas import area_cases

        return tuple(area_cases(figures))
    cases: list[Case] = []
    if spec.pick:
        applies = figures.of(spec.when, otherwise=1.0)
        if applies.value or applies.needs:
            cases += [_blocked_if_in_doubt(case, applies) for case in HoseCases(figures).cases()]
    else:
        for submitted in explainer.evaluator.cases:
            applies = figures.of(spec.when, submitted, otherwise=1.0)
            if applies.value or applies.needs:
                cases.append(_blocked_if_in_doubt(_from_scenario(figures, submitted), applies))
    return tuple(cases)


def _blocked_if_in_doubt(case: Case, applies: AtLeast) -> Case:
    """A case is not solved until it is known to apply."""
    if applies.needs:
        return replace(case, solved=None, blocked_by=(*applies.needs, *case.blocked_by))
    return case


def _from_scenario(figures: LoadCaseFigures, submitted: Case) -> Case:
    if submitted.scenario is None:
        return figures.blocked(submitted.blocked_by)
    spec = figures.spec
    name = f"{spec.id}:{submitted.name}"
    case = scenario_case(figures.prepared, submitted.scenario, name, spec.pack, figures.criteria(submitted))
    if submitted.searched:  # what may enlarge its area or its density still may
        case = replace(case, minimum_needs=tuple(dict.fromkeys((*case.minimum_needs, *submitted.minimum_needs))))
    return replace(case, made_from=submitted)
