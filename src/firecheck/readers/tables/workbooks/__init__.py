"""Opens a workbook of any format as grids, with what its sheets hide and what their number formats show."""

from collections.abc import Callable, Iterator

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid
from firecheck.readers.tables.grids import Grid


def is_workbook(raw: bytes) -> bool:
    """Whether a file starts as a zip archive or an .xls workbook does."""
    return raw.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def workbook_grids(raw: bytes, file: str, wanted: Callable[[str], object]) -> Iterator[Grid]:
    """A sheet whose name is not `wanted` comes with no rows. The bytes tell the format, since a name may be wrong."""
    try:
        yield from _grids(raw, file, wanted)
    except (InputError, MemoryError):
        raise
    except BaseException as error:
        # A damaged file makes a library raise anything at all, and a panic of calamine's is no Exception.
        if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
            raise
        raise InputError([Invalid("not-a-workbook").at(Place(file))]) from None


def _grids(raw: bytes, file: str, wanted: Callable[[str], object]) -> Iterator[Grid]:
    if not raw.startswith(b"PK"):
        from firecheck.readers.tables.workbooks.xls import xls_grids

        return xls_grids(raw, file, wanted)

    from firecheck.readers.tables.workbooks.archive import Archive
    from firecheck.readers.tables.workbooks.ods import ods_grids
    from firecheck.readers.tables.workbooks.xlsx import xlsx_grids

    archive = Archive(raw, file)
    if "xl/workbook.bin" in archive.parts:
        raise InputError([Invalid("old-workbook").at(Place(file))])
    if "content.xml" in archive.parts:
        return ods_grids(archive, wanted)
    return xlsx_grids(archive, wanted)
