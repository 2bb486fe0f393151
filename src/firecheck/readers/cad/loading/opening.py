"""Opens a drawing, whatever its suffix says it is."""

import re
from pathlib import Path

from firecheck.models.place import Digest, Place, digest_of
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.cad.loading.definitions import StoredDrawing
from firecheck.readers.cad.loading.dxf import dxf_definitions
from firecheck.readers.cad.loading.dxf_file import is_dxf
from firecheck.readers.cad.loading.expansion import expanded
from firecheck.readers.cad.sheet import CadSheet
from firecheck.readers.collector import collector_paused
from firecheck.readers.drawn.apart import read_apart
from firecheck.readers.files import read_bytes

_DWG_VERSION = re.compile(rb"AC(?:1\d{3}|[12]\.\d\d?)|MC0\.0")
_READ_DWG_VERSIONS = ("AC1012", "AC1014", "AC1015", "AC1018", "AC1021", "AC1024", "AC1027", "AC1032")


def open_sheet(path: Path) -> tuple[CadSheet, Digest]:
    """Reads that file and no other. Raises InputError."""
    file = str(path)
    raw = read_bytes(path)
    with collector_paused():
        if version := _DWG_VERSION.match(raw):
            definitions = _dwg_definitions(path, version[0].decode())
        elif is_dxf(raw):
            definitions = dxf_definitions(raw, file)
        else:
            raise InputError([Invalid("drawing-not-cad").at(Place(file))])
        return expanded(definitions, file), digest_of(file, raw)


def _dwg_definitions(path: Path, version: str) -> StoredDrawing:
    if version not in _READ_DWG_VERSIONS:
        raise InputError([Invalid("drawing-dwg-version", version=version).at(Place(str(path)))])
    definitions: StoredDrawing = read_apart("firecheck.readers.cad.loading.dwg", path)
    return definitions
