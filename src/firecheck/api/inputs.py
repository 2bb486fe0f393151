"""What the public functions take: a project or its path, and the packs to judge it by."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from os import PathLike
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import Project
from firecheck.models.records.record import Record
from firecheck.models.records.tree import InputTree
from firecheck.readers.project import project_from, read_project
from firecheck.rules.pack import Pack

FilePath = str | PathLike[str]


def inputs_of(
    project: Project | FilePath,
    codes: Iterable[str] | None,
    packs: Iterable[FilePath],
    select: Callable[..., list[Pack]],
) -> tuple[Project, list[Pack]]:
    """The project, and the packs that `select` chooses for it. Raises one InputError with the problems of both."""
    if isinstance(codes, str) or isinstance(packs, str):
        raise TypeError("codes and packs are lists, even of one")
    problems: list[Problem] = []
    loaded: Project | None = None
    if isinstance(project, Project):
        loaded = project
        placed_codes = [(code, project.place("codes")) for code in project.codes]
    else:
        tree = read_project(Path(project))
        placed_codes = _codes_in(tree)
        try:
            loaded = project_from(tree)
        except InputError as error:
            problems += error.problems
    try:
        if codes is not None:
            placed_codes = [(code, Place("")) for code in codes]
        chosen_packs = select(placed_codes, map(Path, packs), loaded)
    except InputError as error:
        problems += error.problems
    if loaded is None or problems:
        raise InputError(problems)
    return loaded, chosen_packs


def with_warnings_of(beside: Record | None, project: Project) -> Project:
    """Those of a file that comes beside it, such as a price list, are reported with its own."""
    if beside is None or not beside.origin.warnings:
        return project
    origin = replace(project.origin, warnings=(*project.origin.warnings, *beside.origin.warnings))
    return project.model_copy(update={"origin": origin})


def _codes_in(tree: InputTree) -> list[tuple[str, Place]]:
    """Each code with its place. They come from the tree, so that they are checked even if the project has faults."""
    codes = tree.root.get("codes")
    if not isinstance(codes, list):
        return []
    placed_codes = []
    for index, code in enumerate(codes):
        if isinstance(code, str):
            place = tree.problem(["codes", index], Invalid("")).place
            placed_codes.append((code, place))
    return placed_codes
