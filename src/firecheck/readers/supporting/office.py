"""Reads an office's folder: its letterhead, logo and templates."""

from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.record import whole
from firecheck.models.supporting.office import Letterhead, Office
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.yaml import read_yaml

_PICTURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}


def load_office(folder: Path) -> Office:
    head = whole(Letterhead, read_yaml(folder / "office.yaml"))
    logo = None
    if head.logo:
        if not is_inside(head.logo, folder):
            raise InputError([Invalid("outside-folder", name=head.logo).at(head.place("logo"), "logo")])
        raw = read_bytes(folder / head.logo)
        logo = next(((kind, raw) for start, kind in _PICTURES.items() if raw.startswith(start)), None)
        if logo is None:
            raise InputError([Invalid("not-a-picture").at(head.place("logo"), "logo")])
    own = [path for path in sorted(folder.iterdir()) if path.suffix in (".j2", ".css") and is_inside(path.name, folder)]
    return Office(head, logo, {path.name: decoded(read_bytes(path), Place(str(path))) for path in own}, folder)
