"""Builds the load cases that packs declare."""

from dataclasses import replace

from firecheck.engine.case import Case, scenario_case
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.load_cases.figures import LoadCaseFigures
from firecheck.engine.load_cases.hoses import HoseCases
from firecheck.rules.pack import LoadCase


def build_cases(spec: LoadCase, explainer: Explainer) -> tuple[Case, ...]:
    """`explainer` works on the designer's own scenarios."""
    figures, built = LoadCaseFigures(spec, explainer), []
    if spec.areas:
        from firecheck.engine.load_cases.design_areas import area_cases

        return tuple(area_cases(figures))
    for own in (None,) if spec.pick else explainer.evaluator.cases:
        applies = figures.of(spec.when, own, otherwise=1.0)
        if applies.value or applies.needs:
            for case in [_from_scenario(figures, own)] if own else HoseCases(figures).cases():
                blocked = replace(case, solved=None, blocked_by=(*applies.needs, *case.blocked_by))
                built.append(blocked if applies.needs else case)
    return tuple(built)


def _from_scenario(figures: LoadCaseFigures, own: Case) -> Case:
    if own.scenario is None:
        return figures.blocked(own.blocked_by)
    spec = figures.spec
    return scenario_case(figures.site, own.scenario, f"{spec.id}:{own.id}", spec.pack, figures.criteria(own))
