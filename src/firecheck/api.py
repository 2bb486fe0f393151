"""The public interface."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from firecheck.engine.checking import check_project, solve_project
from firecheck.models.document import Items, read_document
from firecheck.models.problems import InputError, Place, Problem
from firecheck.models.project import Project
from firecheck.models.reader import load, project_from
from firecheck.models.review import Finding, Review
from firecheck.models.solution import Solution
from firecheck.reports.rendering import render
from firecheck.rules.loader import select_packs

__all__ = ["Finding", "InputError", "Project", "Review", "Solution", "check", "load", "render", "solve"]

FilePath = str | PathLike[str]


def check(project: Project | FilePath, *, codes: Iterable[str] | None = None, packs: Iterable[FilePath] = ()) -> Review:
    """Judge a project. `codes` replaces the pack ids in its file, and `packs` adds pack files.

    Raises InputError with every problem in the project and the packs.
    """
    if isinstance(codes, str) or isinstance(packs, str):
        raise TypeError("codes and packs are lists, even of one")
    problems: list[Problem] = []
    loaded: Project | None = None
    if isinstance(project, Project):
        loaded, named = project, [(code, project.place("codes")) for code in project.codes]
    else:
        document = read_document(Path(project))
        written, file = document.root.get("codes"), document.root.place.file
        listed = zip(written, written.lines, strict=True) if isinstance(written, Items) else ()
        named = [(code, Place(file, line)) for code, line in listed if isinstance(code, str)]
        try:
            loaded = project_from(document)
        except InputError as error:
            problems += error.problems
    try:
        chosen = select_packs(named if codes is None else [(code, Place("")) for code in codes], map(Path, packs))
    except InputError as error:
        problems += error.problems
    if loaded is None or problems:
        raise InputError(problems)
    return check_project(loaded, chosen)


def solve(project: Project | FilePath) -> Solution:
    """The hydraulics of a project's own scenarios. Raises InputError."""
    return solve_project(project if isinstance(project, Project) else load(project))
