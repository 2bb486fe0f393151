"""Finds the workbook of confirmations in an office's folder, and reads it."""

import datetime
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from firecheck.models.place import Digest, Place, digest_of
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.models.supporting.confirmations import Confirmations, WorkedRow
from firecheck.readers.files import is_inside, read_bytes
from firecheck.readers.formats import suffixes_of
from firecheck.readers.spelling.names import folded
from firecheck.readers.supporting.confirmation_rows import workbook_names, worked_rows
from firecheck.readers.tables.workbooks import workbook_grids


def load_confirmations(folder: Path) -> Confirmations | None:
    """None if the folder has nothing of the kind. Faults are among its `problems`, and stop no report."""
    paths = _tables_in(folder)
    workbooks = [path for path in paths if is_confirmations(path)]
    unread = [path for path in paths if path not in workbooks and _looks_like_confirmations(path)]
    if not workbooks and not unread:
        return None
    return read_confirmations(workbooks, [Invalid("confirmations-not-read").at(Place(str(path))) for path in unread])


def is_confirmations(path: Path) -> bool:
    """By its name, in either language."""
    return path.stem.lower() in workbook_names()["file"].values() and path.suffix.lower() in suffixes_of("sheets")


def read_confirmations(paths: Iterable[Path], other_problems: Iterable[Problem] = ()) -> Confirmations:
    rows: list[WorkedRow] = []
    files: list[Digest] = []
    problems = list(other_problems)
    for path in paths:
        try:
            raw = read_bytes(path)
            files.append(digest_of(str(path), raw))
            rows_of_file, problems_of_file = _read(raw, str(path), datetime.date.today())
        except InputError as error:
            problems += [*error.problems, Invalid("confirmations-unreadable").at(Place(str(path)))]
            continue
        rows += rows_of_file
        problems += problems_of_file
    return Confirmations(rows, files, problems)


@lru_cache(4)
def _read(raw: bytes, file: str, today: datetime.date) -> tuple[list[WorkedRow], list[Problem]]:
    """A batch or a server asks for each report. Dates are judged against `today`, so a reading lasts a day."""
    rows: list[WorkedRow] = []
    problems: list[Problem] = []
    has_our_sheet = False
    for grid in workbook_grids(raw, file, wanted=bool):
        try:
            rows_of_sheet = worked_rows(grid)
        except InputError as error:
            problems += error.problems
            continue
        if rows_of_sheet is not None:
            has_our_sheet = True
            rows += rows_of_sheet
        elif grid.rows and _is_named_for_rows(grid.name):
            problems.append(Invalid("confirmations-no-headings").at(grid.place))
    if not has_our_sheet and not problems:
        problems.append(Invalid("confirmations-no-headings").at(Place(file)))
    return rows, problems


def _tables_in(folder: Path) -> list[Path]:
    """Less hidden files, and those that Excel and LibreOffice keep beside an open one."""
    if not folder.is_dir():
        return []
    paths = []
    for path in sorted(folder.iterdir()):
        is_table = path.suffix.lower() in suffixes_of("sheets", "table") and not path.name.startswith((".", "~"))
        if is_table and path.is_file() and is_inside(path.name, folder):
            paths.append(path)
    return paths


def _is_named_for_rows(sheet: str) -> bool:
    names = workbook_names()["sheets"]
    return any(folded(sheet) in map(folded, names[key].values()) for key in ("rules", "supports", "kept"))


def _looks_like_confirmations(path: Path) -> bool:
    """By its name, or by those of its sheets."""
    if "confirma" in path.stem.lower():
        return True
    if path.suffix.lower() in suffixes_of("sheets"):
        with suppress(InputError):
            grids = workbook_grids(read_bytes(path), str(path), wanted=lambda name: False)
            return any(_is_named_for_rows(grid.name) for grid in grids)
    return False
