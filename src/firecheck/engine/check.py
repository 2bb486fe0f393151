"""The run of a check, and the shorter runs that share its stages."""

from collections.abc import Iterable, Iterator, Sequence

from firecheck.engine.audit.run import audit
from firecheck.engine.case import designer_cases
from firecheck.engine.evaluation.explainer import Explainer
from firecheck.engine.facts.provider import Facts
from firecheck.engine.load_cases.build import LoadCases
from firecheck.engine.prepared import PreparedProject, Progress
from firecheck.engine.reconcile.steps import as_typed, cross_examined, reconcile
from firecheck.engine.results.review import review_of
from firecheck.engine.results.solution import solution
from firecheck.engine.verdicts.judgement import apply_rules, classify, judge
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.project.project import Project
from firecheck.models.results.review import Classification, Finding, Review, Search
from firecheck.models.results.solution import Solution
from firecheck.rules.pack import DESIGNER_SCENARIOS, Definition, LoadCase, Pack, Rule


def check_project(
    project: Project, packs: Sequence[Pack], *, cross_check: bool = False, progress: Progress | None = None
) -> Review:
    """The flow of docs/architecture.md. A case is solved, and a fact worked out, when a rule first reads it."""
    reconciled = reconcile(project)
    prepared = PreparedProject(reconciled, progress)
    load_cases = LoadCases(packs, Facts(prepared))
    judgement = apply_rules(load_cases)
    audits, audit_findings = audit(prepared)
    return review_of(judgement, load_cases, audits, audit_findings, cross_check=cross_check)


def prepare(project: Project, progress: Progress | None = None) -> PreparedProject:
    return PreparedProject(reconcile(project), progress)


def prepare_as_typed(project: Project) -> PreparedProject:
    return PreparedProject(as_typed(project))


def solve_project(project: Project) -> Solution:
    """On the network as typed, with a warning wherever a check would take it otherwise."""
    typed = as_typed(project)
    prepared = PreparedProject(typed.with_warnings(cross_examined(typed).project.origin.warnings))
    return solution(prepared, designer_cases(prepared))


def search_project(project: Project, packs: Sequence[Pack], progress: Progress | None = None) -> Search:
    prepared = prepare(project, progress)
    searches: list[LoadCase] = []
    for pack in packs:
        searches += [spec for spec in pack.load_cases if spec.areas or spec.pick == "most-demanding"]
    cases = LoadCases(packs, Facts(prepared)).named([DESIGNER_SCENARIOS, *searches])
    submitted = [rival for case in cases if case.searched for rival in case.searched.submitted]
    solved = solution(prepared, list(dict.fromkeys([*cases, *submitted])))
    if not solved.searches:
        raise InputError([Invalid("nothing-to-search").at(Place(project.place().file))])
    return Search(solved, tuple(pack.info for pack in packs))


class Check:
    """A check that is made only as far as it is asked, for an analysis that needs some of its rules or figures."""

    def __init__(self, project: Project, packs: Sequence[Pack], facts: Facts | None = None) -> None:
        """`facts` may be those of an earlier check of the same project."""
        self.load_cases = LoadCases(packs, facts or Facts(prepare(project)))
        self.prepared = self.load_cases.prepared

    def judge(self, rule: Rule) -> Iterator[Finding]:
        return judge(rule, self.load_cases)

    def classify(self, definition: Definition) -> Iterator[Classification]:
        return classify(definition, self.load_cases)

    def explainer(self, cases: Iterable[LoadCase | str] = ()) -> Explainer:
        """For the cases of these names. With one pack, as that pack reads them."""
        load_cases = self.load_cases
        if len(load_cases.packs) == 1:
            load_cases = load_cases.read_by(load_cases.packs[0])
        return load_cases.explainer(load_cases.named(cases))

    def review(self) -> Review:
        judgement = apply_rules(self.load_cases)
        audits, audit_findings = audit(self.prepared)
        return review_of(judgement, self.load_cases, audits, audit_findings)
