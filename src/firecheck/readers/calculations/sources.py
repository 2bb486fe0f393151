"""Opens the file or the folder of a calculation as grids, whatever its format."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from firecheck.models import limits
from firecheck.models.place import Digest, Place, digest_of
from firecheck.models.problems import InputError, Invalid, Problem
from firecheck.readers.files import decoded, is_inside, read_bytes
from firecheck.readers.formats import format_of
from firecheck.readers.tables.assembly import table_files
from firecheck.readers.tables.grids import Grid, csv_grid

_NO_TEXT = "document-doubt-no-text"


@dataclass
class OpenedDocument:
    """The grids that would print, in reading order."""

    place: Place
    grids: list[Grid] = field(default_factory=list)
    files: list[Digest] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)
    unreadable_pages: list[Problem] = field(default_factory=list)
    """Those that are pictures. A row may be on one, so nothing is checked until the user has chosen the pages."""


def open_document(path: Path, pages: Collection[int] | None = None) -> OpenedDocument:
    """Raises InputError."""
    document = OpenedDocument(Place(str(path)))
    files = table_files(path) if path.is_dir() else [path]
    for file in files:
        if path.is_dir() and not is_inside(file.name, path):
            raise InputError([Invalid("outside-folder", name=file.name).at(document.place)])
        raw = read_bytes(file)
        document.files.append(digest_of(str(file), raw))
        grids = _grids(raw, file, pages, document.warnings)
        document.grids += [grid for grid in grids if not grid.hidden]
    cells = sum(len(row) - row.count("") for grid in document.grids for row in grid.rows)
    limits.refuse_above(cells, limits.DOCUMENT_CELLS, "too-many-cells", document.place)
    for warning in document.warnings:
        if warning.code == _NO_TEXT:
            document.unreadable_pages.append(Invalid("calculation-page-without-text").at(warning.place))
    document.warnings = [warning for warning in document.warnings if warning.code != _NO_TEXT]
    return document


def _grids(raw: bytes, path: Path, pages: Collection[int] | None, warnings: list[Problem]) -> list[Grid]:
    place, file_format = Place(str(path)), format_of(path)
    if file_format.holds == "table":
        return [csv_grid(decoded(raw, place, warnings), path.stem, "pipes", place)]
    if file_format.holds == "sheets":
        from firecheck.readers.tables.workbooks import workbook_grids

        return list(workbook_grids(raw, place.file, wanted=lambda name: not name.startswith("_")))
    if file_format.holds != "calculation":
        raise InputError([Invalid(file_format.refusal or "calculation-unknown-format").at(place)])
    if path.suffix.lower() == ".pdf":
        from firecheck.readers.calculations.documents.pdf import pdf_grids

        return pdf_grids(raw, place.file, warnings, pages)
    from firecheck.readers.calculations.documents.word import word_grids

    return word_grids(raw, place.file, warnings)
