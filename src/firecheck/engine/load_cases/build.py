"""All the load cases of a check: the designer's scenarios, and those that packs declare."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from firecheck.engine.case import AtLeast, Case, designer_cases, scenario_case
from firecheck.engine.evaluation.evaluator import Evaluator
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.facts.provider import Facts
from firecheck.engine.load_cases.figures import LoadCaseFigures
from firecheck.engine.load_cases.hoses import HoseCases
from firecheck.rules.pack import ALL_CASES, LoadCase, Pack


class LoadCases:
    """The designer's scenarios, and the cases that some packs add. Each is built and solved when first wanted."""

    def __init__(self, packs: Sequence[Pack], facts: Facts) -> None:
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
        self._explainers: dict[tuple[Case, ...], Explainer] = {}

    def named(self, wanted: Iterable[LoadCase | str]) -> tuple[Case, ...]:
        """The cases that a rule asks for: a pack's own, `DESIGNER_SCENARIOS` or `ALL_CASES`."""
        cases: list[Case] = []
        for name in wanted:
            if isinstance(name, LoadCase):
                cases += self._of(name)
                continue
            cases += self.designer_cases
            if name == ALL_CASES:
                for spec in self._binding:
                    # A search that cannot be made holds up its own rule, and not every other.
                    cases += [case for case in self._added_by(spec) if case.solved or not spec.areas]
        return tuple(dict.fromkeys(cases))

    def reported(self) -> list[Case]:
        cases = list(self.designer_cases)
        for spec in self._declared:
            cases += self._added_by(spec)
        return cases

    def same_scenario(self, case: Case) -> Case | None:
        """The designer's scenario, where a pack's case adds nothing to it."""
        if case.pack is None or case.scenario is None or case.searched:
            return None
        scenario = self.designer_cases[self.prepared.rows("scenarios")[case.scenario.id]]
        if scenario.solved is case.solved and set(scenario.needs) >= set(case.needs):
            return scenario
        return None

    def explainer(self, cases: tuple[Case, ...]) -> Explainer:
        """It evaluates and traces expressions, with these as the scenarios that aggregates run over."""
        if cases not in self._explainers:
            self._explainers[cases] = Explainer(Evaluator(self.facts, cases))
        return self._explainers[cases]

    def _added_by(self, spec: LoadCase) -> list[Case]:
        return [case for case in self._of(spec) if not self.same_scenario(case)]

    def _of(self, spec: LoadCase) -> tuple[Case, ...]:
        if spec not in self._built:
            cases = [replace(case, title=spec.title) for case in build_cases(spec, self.explainer(self.designer_cases))]
            # Two editions of one code name their cases alike.
            if sum(other.id == spec.id for other in self._declared) > 1:
                cases = [replace(case, id=f"{case.id}@{spec.pack}") for case in cases]
            self._built[spec] = tuple(cases)
        return self._built[spec]


def build_cases(spec: LoadCase, explainer: Explainer) -> tuple[Case, ...]:
    """`explainer` works on the designer's own scenarios."""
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
    name = f"{spec.id}:{submitted.id}"
    return scenario_case(figures.prepared, submitted.scenario, name, spec.pack, figures.criteria(submitted))
