"""The office folder that the user gave, in which included files are looked for. A project can never name it."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_GIVEN: ContextVar[Path | None] = ContextVar("office_folder", default=None)
_TRIED_FOR: ContextVar[Path | None] = ContextVar("folder_tried_for", default=None)


@contextmanager
def using_office(folder: str | os.PathLike[str] | None) -> Iterator[None]:
    """For every project that is read meanwhile, as a command may read its own output back. None changes nothing."""
    token = _GIVEN.set(Path(folder) if folder else _GIVEN.get())
    try:
        yield
    finally:
        _GIVEN.reset(token)


def office_folder() -> Path | None:
    from_environment = os.environ.get("FIRECHECK_OFFICE")
    return _GIVEN.get() or (Path(from_environment) if from_environment else None)


@contextmanager
def as_if_in(folder: Path) -> Iterator[None]:
    """For a trial copy in a temporary folder, which must find the included files that it will find in `folder`."""
    token = _TRIED_FOR.set(folder)
    try:
        yield
    finally:
        _TRIED_FOR.reset(token)


def own_folder(folder: Path) -> Path:
    """That of a project which is read from `folder`."""
    return _TRIED_FOR.get() or folder
