"""Opens a drawing, whatever its suffix says it is."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from firecheck.models.place import Digest, Place, digest_of
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.cad.loading.dxf import dxf_definitions
from firecheck.readers.cad.loading.dxf_file import is_dxf
from firecheck.readers.cad.loading.expansion import expanded
from firecheck.readers.cad.sheet import CadSheet
from firecheck.readers.files import read_bytes


def open_sheet(path: Path) -> tuple[CadSheet, Digest]:
    """Reads that file and no other. Raises InputError."""
    file = str(path)
    raw = read_bytes(path)
    with _collector_paused():
        if is_dxf(raw):
            definitions = dxf_definitions(raw, file)
        else:
            raise InputError([Invalid("drawing-not-cad").at(Place(file))])
        return expanded(definitions, file), digest_of(file, raw)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """It would go over millions of new objects again and again, and find none to free."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
