"""The run of a check: classify, build the load cases, solve them, and judge each rule."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice

from firecheck.engine.case import Case, own_cases
from firecheck.engine.evaluation.evaluator import Evaluator
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.evaluation.findings import case_groups, judge
from firecheck.engine.facts.provider import Facts
from firecheck.engine.load_cases.build import build_cases
from firecheck.engine.prepared import PreparedProject, Progress
from firecheck.engine.results.audit import audit
from firecheck.engine.results.declarations import apply_declarations
from firecheck.engine.results.solution import solution
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.building import WHOLE
from firecheck.models.project.project import Project
from firecheck.models.results.review import VERDICTS, Classification, Difference, Disagreement, Finding, Review, Search
from firecheck.models.results.solution import Solution
from firecheck.rules.audit import audit_rules
from firecheck.rules.pack import ALL_CASES, OWN_SCENARIOS, Definition, LoadCase, Pack, Rule


def solve_project(project: Project) -> Solution:
    site = PreparedProject(project)
    return solution(site, own_cases(site))


def check_project(
    project: Project, packs: Sequence[Pack], *, cross_check: bool = False, progress: Progress | None = None
) -> Review:
    return review_of(Check(project, packs, Facts(PreparedProject(project, progress))), packs, cross_check=cross_check)


def search_project(project: Project, packs: Sequence[Pack], progress: Progress | None = None) -> Search:
    check = Check(project, packs, Facts(PreparedProject(project, progress)))
    specs = [spec for pack in packs for spec in pack.load_cases if spec.areas or spec.pick == "most-demanding"]
    found = solution(check.site, check.cases([OWN_SCENARIOS, *specs]))
    if not found.searches:
        raise InputError([Invalid("nothing-to-search").at(Place(project.place().file))])
    return Search(found, tuple(pack.info for pack in packs))


def review_of(check: "Check", packs: Sequence[Pack], *, cross_check: bool = False) -> Review:
    definitions = {(found.citation.pack, found.id): found for pack in packs for found in pack.definitions.values()}
    classes = {found: list(check.classify(found)) for found in definitions.values() if found.branches}
    judged = {rule: list(check.judge(rule)) for pack in packs for rule in pack.rules}
    agreed = _cross_check(check, classes, judged) if cross_check else None
    findings = [finding for found in judged.values() for finding in found]
    findings, idle = apply_declarations(check.site.project.declarations, findings)
    solved = solution(check.site, check.reported_cases())
    audits, slips = audit(check.site, solved.scenarios)
    return Review(
        solved,
        tuple(pack.info for pack in packs),
        tuple(each for found in classes.values() for each in found),
        (*findings, *slips),
        datetime.date.today(),
        idle,
        agreed,
        audits,
        audit_pack=audit_rules().info if audits else None,
    )


def _cross_check(
    check: "Check", classes: Mapping[Definition, list[Classification]], judged: Mapping[Rule, list[Finding]]
) -> int:
    """How many decided verdicts and classes the second engine confirms. Raises Disagreement if it does not."""
    from firecheck.engine.evaluation.cross_check import engine, second_classes, second_verdicts

    engine()
    pairs: list[tuple[str, str, str | None, str | None]] = []
    for definition, found in classes.items():
        second = second_classes(definition.body, check.explainer(check.cases([OWN_SCENARIOS])).evaluator)
        pairs += [(each.id, each.subject, each.value, other) for each, other in zip(found, second, strict=True)]
    for rule, findings in judged.items():
        evaluator = check.explainer(check.cases(rule.cases)).evaluator
        groups = case_groups(rule, evaluator.cases)
        if evaluator.facts.size(rule.info.subjects) and groups and all(groups):
            by_case = iter(second_verdicts(rule, evaluator, [case for group in groups for case in group]))
            rows = [row for group in groups for row in zip(*islice(by_case, len(group)), strict=True)]
            ours = {finding.row: finding for finding in findings if finding.trace}
            for i, row in enumerate(rows):
                finding = findings[i] if groups[1:] else ours.get(i, Finding(rule.info, f"#{i + 1}", "not_applicable"))
                pairs.append((rule.info.id, finding.subject, finding.verdict, min(row, key=VERDICTS.index)))
    if differences := [Difference(*pair) for pair in pairs if pair[2] != pair[3]]:
        raise Disagreement(differences)
    return sum(first not in (None, "missing") for _, _, first, _ in pairs)


class Check:
    def __init__(self, project: Project, packs: Sequence[Pack], facts: Facts | None = None) -> None:
        """`facts` may be those of an earlier check of the same project."""
        self._facts = facts or Facts(PreparedProject(project))
        self.site = self._facts.site
        self._own = own_cases(self.site)
        self._declared = [spec for pack in packs for spec in pack.load_cases]
        # A case that serves only advice or a review item is one reading of a code, and binds no other rule.
        binding = [rule for pack in packs for rule in pack.rules if rule.check and rule.info.level == "requirement"]
        self._binding = list(dict.fromkeys(spec for rule in binding for spec in rule.load_cases))
        self._built: dict[LoadCase, tuple[Case, ...]] = {}
        self._explainers: dict[tuple[Case, ...], Explainer] = {}

    def cases(self, wanted: Iterable[LoadCase | str]) -> tuple[Case, ...]:
        cases: list[Case] = []
        for each in wanted:
            if isinstance(each, LoadCase):
                cases += self._build(each)
            else:
                cases += self._own
                if each == ALL_CASES:
                    # A search that cannot be made holds up its own rule, and not every other.
                    cases += [
                        case for spec in self._binding for case in self._added([spec]) if case.solved or not spec.areas
                    ]
        return tuple(dict.fromkeys(cases))

    def reported_cases(self) -> list[Case]:
        return [*self._own, *self._added(self._declared)]

    def _added(self, specs: Iterable[LoadCase]) -> list[Case]:
        return [case for spec in specs for case in self._build(spec) if not self._twin(case)]

    def judge(self, rule: Rule) -> Iterator[Finding]:
        cases = self.cases(rule.cases)
        twins = {case.id: twin.id for case in cases if (twin := self._twin(case))}
        for finding in judge(rule, self.explainer(cases)):
            yield replace(finding, load_case=twins[finding.load_case]) if finding.load_case in twins else finding

    def classify(self, definition: Definition) -> Iterator[Classification]:
        explainer, body = self.explainer(self._own), definition.body
        for row in range(self._facts.size(body.scope)):
            value = explainer.value(body, None, row)
            value = value if isinstance(value, str) else None
            yield Classification(
                definition.id,
                definition.title,
                self._facts.name(body.scope, row, None) or WHOLE,
                value,
                definition.labels.get(value or ""),
                explainer.citation(definition, None, row),
                explainer.inputs([body], None, row),
                explainer.needs(body, None, row),
            )

    def _build(self, spec: LoadCase) -> tuple[Case, ...]:
        if spec not in self._built:
            cases = tuple(replace(case, title=spec.title) for case in build_cases(spec, self.explainer(self._own)))
            # Two editions of one code name their cases alike.
            if sum(other.id == spec.id for other in self._declared) > 1:
                cases = tuple(replace(case, id=f"{case.id}@{spec.pack}") for case in cases)
            self._built[spec] = cases
        return self._built[spec]

    def _twin(self, case: Case) -> Case | None:
        """The designer's scenario, where a pack's case adds nothing to it."""
        if case.pack is None or case.scenario is None or case.searched:
            return None
        own = self._own[self.site.rows("scenarios")[case.scenario.id]]
        return own if own.solved is case.solved and set(own.needs) >= set(case.needs) else None

    def explainer(self, cases: tuple[Case, ...]) -> Explainer:
        if cases not in self._explainers:
            self._explainers[cases] = Explainer(Evaluator(self._facts, cases))
        return self._explainers[cases]
