"""Writes a file whole or not at all, and never over an input."""

import os
import secrets
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.formats import format_of
from firecheck.reports.formats.registry import MARKS_OPENING


def write_whole(data: Iterable[bytes], output: Path) -> None:
    """The file appears whole or not at all."""
    try:
        if output.exists() and not output.is_file():  # a device or a pipe cannot be replaced
            output.write_bytes(b"".join(data))
            return
        target = output.resolve()
        draft = target.with_name(f".firecheck-{secrets.token_hex(4)}.tmp")
        try:
            with draft.open("xb") as file:
                file.writelines(data)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                draft.chmod(target.stat().st_mode)
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except OSError as error:
        raise InputError([Invalid("unwritable", reason=error.strerror).at(Place(str(output)))]) from None


def refuse_overwriting(output: Path | None, inputs: Iterable[Path | str]) -> None:
    if output is None:
        return
    for path in inputs:
        with suppress(OSError):  # either may not exist
            if output.samefile(path):
                raise InputError([Invalid("output-is-input").at(Place(str(output)))])


def refuse_overwriting_a_drawing(output: Path | None) -> None:
    """Even one that the project does not read, such as the architect's."""
    if output is None or format_of(output).holds != "drawing" or not output.is_file():
        return
    with suppress(OSError), output.open("rb") as file:
        if file.read(len(MARKS_OPENING)) in (MARKS_OPENING, b""):
            return
    raise InputError([Invalid("output-is-drawing").at(Place(str(output)))])


def make_folder(target: Path) -> None:
    try:
        target.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError([Invalid("unwritable", reason=error.strerror).at(Place(str(target)))]) from None
