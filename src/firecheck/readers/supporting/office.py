"""Reads an office's folder: its letterhead, logo and templates."""

from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.records.record import validated
from firecheck.models.supporting.office import Letterhead, Office
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.yaml import read_yaml

_PICTURE_SIGNATURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}


def load_office(folder: Path) -> Office:
    head = validated(Letterhead, read_yaml(folder / "office.yaml"))
    return Office(head=head, logo=_logo(head, folder), templates=_templates(folder), folder=folder)


def _logo(head: Letterhead, folder: Path) -> tuple[str, bytes] | None:
    """Its kind of picture, and its bytes."""
    if not head.logo:
        return None
    if not is_inside(head.logo, folder):
        raise InputError([Invalid("outside-folder", name=head.logo).at(head.place("logo"), "logo")])
    raw = read_bytes(folder / head.logo)
    for signature, kind in _PICTURE_SIGNATURES.items():
        if raw.startswith(signature):
            return kind, raw
    raise InputError([Invalid("not-a-picture").at(head.place("logo"), "logo")])


def _templates(folder: Path) -> dict[str, str]:
    """The text of each template and style sheet, by the name of its file."""
    templates = {}
    for path in sorted(folder.iterdir()):
        if path.suffix in (".j2", ".css") and is_inside(path.name, folder):
            templates[path.name] = decoded(read_bytes(path), Place(str(path)))
    return templates
