"""What the public functions take: a project or its path, and the packs to judge it by."""

from collections.abc import Callable, Iterable
from os import PathLike
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.project import Project, units_of
from firecheck.models.supporting.prices import Prices
from firecheck.readers.project import project_from, read_project
from firecheck.rules.pack import Pack

FilePath = str | PathLike[str]


def inputs_of(
    project: Project | FilePath,
    codes: Iterable[str] | None,
    packs: Iterable[FilePath],
    select: Callable[..., list[Pack]],
) -> tuple[Project, list[Pack]]:
    if isinstance(codes, str) or isinstance(packs, str):
        raise TypeError("codes and packs are lists, even of one")
    problems: list[Problem] = []
    loaded: Project | None = None
    if isinstance(project, Project):
        loaded, named = project, [(code, project.place("codes")) for code in project.codes]
    else:
        document = read_project(Path(project))
        written = document.root.get("codes")
        listed = enumerate(written) if isinstance(written, list) else ()
        named = [
            (code, document.problem(["codes", i], Invalid("")).place) for i, code in listed if isinstance(code, str)
        ]
        try:
            loaded = project_from(document)
        except InputError as error:
            problems += error.problems
    try:
        chosen = select(named if codes is None else [(code, Place("")) for code in codes], map(Path, packs))
    except InputError as error:
        problems += error.problems
    if loaded is None or problems:
        raise InputError(problems)
    return loaded, chosen


def prices_of(path: FilePath | None, project: Project) -> Prices | None:
    from firecheck.readers.supporting.prices import load_prices

    return load_prices(Path(path), units_of(project)) if path else None
