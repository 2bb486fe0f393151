"""Reads an office's folder: its letterhead, logo and templates."""

from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.models.supporting.office import Letterhead, Office
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.formats import suffixes_of
from firecheck.readers.spelling.names import key_named
from firecheck.readers.supporting.any_format import FILE_KEYS, SupportingFile, is_doubt
from firecheck.readers.supporting.confirmations import load_confirmations

_PICTURE_SIGNATURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}


def load_office(folder: Path) -> Office:
    path = _letterhead_file(folder)
    if not path.exists() and (load_confirmations(folder) or _has_details(folder)):  # it needs no letterhead for these
        return Office(templates=_templates(folder), folder=folder)
    file = SupportingFile(path, "office")
    file.normalise(Letterhead)
    # No report has a place for these warnings, and YAML refuses an unknown key too.
    file.refuse_warnings(lambda warning: is_doubt(warning) or warning.code == "unknown-row")
    head = file.validated(Letterhead)
    return Office(head=head, logo=_logo(head, folder), templates=_templates(folder), folder=folder)


def _has_details(folder: Path) -> bool:
    """Whether it holds a file for projects to include, in itself or one folder down."""
    from firecheck.readers.standards.files import holds_only_details

    paths = [*sorted(folder.glob("*")), *sorted(folder.glob("*/*"))]
    return any(holds_only_details(path) for path in paths if is_inside(str(path.relative_to(folder)), folder))


def _is_letterhead(path: Path) -> bool:
    """By its name, such as office.yaml or oficina.xlsx."""
    is_named = key_named(FILE_KEYS, ("office",), path.stem) is not None and not path.name.startswith((".", "~", "_"))
    return is_named and path.suffix.lower() in suffixes_of("keys", "sheets", "table")


def _letterhead_file(folder: Path) -> Path:
    usual = folder / "office.yaml"
    if usual.exists() or not folder.is_dir():
        return usual
    paths = [path for path in sorted(folder.iterdir()) if _is_letterhead(path) and is_inside(path.name, folder)]
    if len(paths) > 1:
        raise InputError([Invalid("two-tables", other=paths[0].name).at(Place(str(paths[1])))])
    return paths[0] if paths else usual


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
