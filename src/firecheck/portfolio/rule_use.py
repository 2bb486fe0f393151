"""Counts the projects to which each rule applies."""

from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from firecheck.api.check import check
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.provision import Provision, ProvisionUse
from firecheck.models.results.review import Review
from firecheck.models.shipped import PACKAGE
from firecheck.portfolio.discovery import projects_in


def use_in_projects(paths: Iterable[Path], packs: Sequence[Path]) -> tuple[ProvisionUse, list[Problem]]:
    """Each is a project or a folder of them, judged by its own codes. The problems name those that were left out."""
    paths = list(paths)
    projects: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise InputError([Invalid("no-file").at(Place(str(path)))])
        for project in projects_in(path) if path.is_dir() else [path]:
            projects[project.resolve()] = project
    counts: Counter[tuple[str, str]] = Counter()
    left_out = []
    for project in projects.values():
        try:
            counts.update(_applied(check(project, packs=packs, stage="operation")))
        except InputError:
            left_out.append(Invalid("export-project-left-out").at(Place(str(project))))
    if len(left_out) == len(projects):
        raise InputError([*left_out, *(Invalid("export-no-projects").at(Place(str(path))) for path in paths)])
    names = tuple(path.resolve().name for path in paths)
    return ProvisionUse(counts, len(projects) - len(left_out), names), left_out


def use_in_examples(codes: Sequence[str], packs: Sequence[Path]) -> ProvisionUse:
    """With `codes`, every example is judged by each of them, since none may name it."""
    folder = next(folder for folder in (PACKAGE / "examples", PACKAGE.parent.parent / "examples") if folder.is_dir())
    examples = [path for path in projects_in(folder) if path.parent == folder and path.suffix == ".yaml"]
    counts: Counter[tuple[str, str]] = Counter()
    for example in examples:
        applied: set[tuple[str, str]] = set()
        for code in codes or (None,):
            applied |= _applied(check(example, codes=[code] if code else None, packs=packs, stage="operation"))
        counts.update(applied)
    return ProvisionUse(counts, len(examples), ())


def _applied(review: Review) -> set[tuple[str, str]]:
    """The rules that are known to apply, with what they rest on. An item counts only where it decided a class."""
    rules: set[Provision] = set()
    for finding in review.findings:
        applies = finding.applies if finding.verdict == "missing" else finding.verdict != "not_applicable"
        if applies and finding.rule.citation.provision:
            rules.add(finding.rule.citation.provision)
    applied = set(rules)
    for rule in rules:
        applied.update(support for support in rule.rests_on if support.kind != "item")
    for classification in review.classifications:
        if classification.value and classification.citation.provision:
            applied.add(classification.citation.provision)
    return {provision.key for provision in applied}
