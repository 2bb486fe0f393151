"""Puts the workbook on disk without losing what an engineer has written in an earlier one."""

from itertools import count
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.supporting.confirmations import Confirmations
from firecheck.readers.files import read_bytes
from firecheck.readers.supporting.confirmations import read_confirmations
from firecheck.writers.files import write_whole


def refuse_losing_work(output: Path, earlier: Confirmations | None) -> None:
    """An existing file may be replaced if its marks are carried over, or if it is an export in which nobody wrote."""
    if output.suffix.lower() != ".xlsx":
        raise InputError([Invalid("export-not-xlsx").at(Place(str(output)))])
    if earlier:
        unread = [problem for problem in earlier.file_problems if problem.code != "confirmations-not-read"]
        if unread:
            raise InputError([*unread, Invalid("export-cannot-carry").at(Place(str(output)))])
    if output.is_file() and output.stat().st_size and not _is_carried_over(output, earlier):
        existing = read_confirmations([output])
        if existing.rows or existing.problems:
            raise InputError([Invalid("export-would-lose-work").at(Place(str(output)))])


def write_keeping_copy(content: bytes, output: Path, earlier: Confirmations | None) -> Path | None:
    """Colours, comments and added sheets are not carried over, so the office's own workbook is first copied."""
    copy = None
    if output.is_file() and _is_carried_over(output, earlier):
        names = (output.with_name(f"{output.name}.{number}.bak") for number in count(1))
        copy = next(name for name in names if not name.exists())
        write_whole([read_bytes(output)], copy)
    write_whole([content], output)
    return copy


def _is_carried_over(output: Path, earlier: Confirmations | None) -> bool:
    return earlier is not None and any(output.samefile(digest.file) for digest in earlier.files)
