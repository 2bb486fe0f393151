"""Turns a project in any format into a Project, or reports all that is wrong with it."""

import re
from dataclasses import replace
from importlib import import_module
from os import PathLike
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.project.printed import PrintedCalculation, PrintedOrigin
from firecheck.models.project.project import Project
from firecheck.models.records.record import validate
from firecheck.models.records.tree import InputTree
from firecheck.readers.collector import collector_paused
from firecheck.readers.formats import FOLDER, format_of
from firecheck.readers.printed import PendingCalculation, PrintedTree
from firecheck.readers.references import reference_problems
from firecheck.readers.spelling.normalise import stated_units
from firecheck.readers.standards.models import fill_from_models, model_problems
from firecheck.readers.standards.office_folder import using_office
from firecheck.readers.unit_mistakes import likely_unit_mistakes

_OF_A_PROJECT = (
    *("scenarios", "supplies", "zones", "building", "codes", "jurisdiction", "drawings", "calculations"),
    *("include", "repeats"),
)
"""Tables that give one of these are a project."""
_ID_OF_A_COPY = re.compile(r"(?<=[^\[])(?:#\d+|@-?\d+)+(?=\])")


@collector_paused()
def load(path: str | PathLike[str], *, office: str | PathLike[str] | None = None) -> Project:
    """Read YAML, JSON, a workbook, a folder of tables, an EPANET file or a calculation. Raises InputError.

    `office` is the folder of the included files that are not beside it, by default FIRECHECK_OFFICE.
    """
    with using_office(office):
        return project_from(read_project(Path(path)))


@collector_paused()
def read_project(path: Path) -> InputTree:
    """Whole, with the files that it points at, and in the models' own words."""
    return with_named_files(read_alone(path), path if path.is_dir() else path.parent)


def read_alone(path: Path) -> InputTree:
    """Without its repeats made, and without opening the details, drawings or calculations that it names."""
    return _read_tables(path) if path.is_dir() or format_of(path).holds in ("sheets", "table") else _read_file(path)


def with_named_files(tree: InputTree, folder: Path) -> InputTree:
    """With ordinary rows in place of its `include`, `repeats`, `drawings` and `calculations`."""
    if not tree.root.get("include"):
        return _with_network(tree, folder)
    from firecheck.readers.standards.section import included_files, with_practice_and_models, with_supports

    details = included_files(tree, folder)
    return with_supports(_with_network(with_practice_and_models(tree, details), folder), details)


def _with_network(tree: InputTree, folder: Path) -> InputTree:
    has_repeats = bool(tree.root.get("repeats"))
    if has_repeats:
        from firecheck.readers.repeats.doubling import with_doubled_rows_doubted
        from firecheck.readers.repeats.section import with_repeats

        tree = with_repeats(tree)
    if tree.root.get("drawings") is not None:
        from firecheck.readers.drawn.section import with_drawings

        tree = with_drawings(tree, folder)
    if tree.root.get("calculations") is not None:
        from firecheck.readers.calculations.section import with_calculations

        tree = with_calculations(tree, folder)
    fill_from_models(tree.root)
    return with_doubled_rows_doubted(tree) if has_repeats else tree


def _read_file(path: Path) -> InputTree:
    file_format = FOLDER if path.is_dir() else format_of(path)
    if file_format.refusal and path.is_file():
        raise InputError([Invalid(file_format.refusal).at(Place(str(path)))])
    tree: InputTree = import_module(file_format.reader).read_project(path)
    return tree


def _read_tables(path: Path) -> InputTree:
    """Tables that say nothing of a project, or that cannot be read as one, may be a calculation."""
    tree, refusal = None, None
    try:
        tree = _read_file(path)
    except InputError as error:
        refusal = error
    if tree and any(tree.root.get(key) is not None for key in _OF_A_PROJECT):
        return tree
    from firecheck.readers.calculations.alone import as_project, calculation_among_tables

    if found := calculation_among_tables(path):
        try:
            return as_project(found, path)
        except InputError:
            if tree is None or not _is_sound(tree):
                raise
    if tree is None:
        assert refusal is not None
        raise refusal
    return tree


def _is_sound(tree: InputTree) -> bool:
    try:
        return bool(project_from(tree).pipes)
    except InputError:
        return False


@collector_paused()
def project_from(tree: InputTree) -> Project:
    """Raises InputError, with the faults of the values, of the references and of the file itself."""
    units = stated_units(tree.root)
    project, problems = validate(Project, tree, units)
    if units is None and tree.root.get("units") is not None:
        # The fault in `units` is reported; each bare number need not repeat it.
        problems = [problem for problem in problems if problem.code != "no-unit"]
    problems = _not_yet_reported([*problems, *reference_problems(tree), *model_problems(tree.root)], tree)
    if project is None or problems or tree.problems:
        raise InputError([*_once_for_all_copies(problems), *tree.problems])
    warnings = (*tree.warnings, *_once_for_all_copies(list(likely_unit_mistakes(project, tree))))
    origin = replace(project.origin, warnings=warnings, titles=tree.titles)
    if isinstance(tree, PrintedTree):
        calculations = tuple(map(_with_its_network, tree.calculations))
        origin = PrintedOrigin(origin.place, origin.lines, origin.files, warnings, calculations, titles=tree.titles)
    return project.model_copy(update={"origin": origin})


def _with_its_network(pending: PendingCalculation) -> PrintedCalculation:
    return replace(pending.printed, network=project_from(pending.network)) if pending.network else pending.printed


def _not_yet_reported(problems: list[Problem], tree: InputTree) -> list[Problem]:
    """Without those of the values that the file's reader has refused. It names a key alone, without its path."""
    reported = {(problem.place, problem.key) for problem in tree.problems}
    return [problem for problem in problems if (problem.place, problem.key.rpartition(".")[2]) not in reported]


def _once_for_all_copies(problems: list[Problem]) -> list[Problem]:
    """A fault in a repeated row is told of the row that was typed, and not of each copy."""
    told = {(problem.place, problem.key, problem.code) for problem in problems}
    kept = []
    for problem in problems:
        typed_key = _ID_OF_A_COPY.sub("", problem.key)
        if typed_key == problem.key or (problem.place, typed_key, problem.code) not in told:
            kept.append(problem)
    return kept
