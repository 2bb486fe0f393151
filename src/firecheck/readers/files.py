"""Reads a file's bytes within the limit, and its text in whatever encoding Windows gave it."""

import codecs
import re
from pathlib import Path, PureWindowsPath

from firecheck.models import limits
from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid, Problem

_UTF8_ACCENT = re.compile(rb"\xc3[\xa1\xa9\xad\xb1\xb3\xba]")
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def is_inside(name: str, folder: Path) -> bool:
    # The name is judged first: on Windows, merely resolving \\host\share opens a connection.
    if not name.isprintable() or PureWindowsPath(name).anchor:
        return False
    return (folder / name).resolve().is_relative_to(folder.resolve())


def read_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        size = path.stat().st_size
        limits.refuse_above(size, limits.FILE_BYTES, "file-too-large", place)
        with path.open("rb") as file:
            raw = file.read(size + 1)
            if len(raw) > size:  # a pipe or a device has no size
                raw += file.read(limits.FILE_BYTES)
    except FileNotFoundError:
        raise InputError([Invalid("no-file").at(place)]) from None
    except OSError as error:
        raise InputError([Invalid("unreadable", reason=error.strerror).at(place)]) from None
    limits.refuse_above(len(raw), limits.FILE_BYTES, "file-too-large", place)
    return raw


def decoded(raw: bytes, place: Place, warnings: list[Problem] | None = None) -> str:
    """With its line ends made alike. Unmarked text that is not UTF-8 is taken for Windows-1252, with a warning."""
    encoding = _evident_encoding(raw)
    try:
        text = raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        bad_line = place.at(raw.count(b"\n", 0, error.start) + 1)
        text = raw.decode("cp1252", "replace")
        # Where some of it is sound UTF-8, the file is damaged, not old.
        if encoding or "\ufffd" in text or "\0" in text or _UTF8_ACCENT.search(raw):
            raise InputError([Invalid("encoding").at(bad_line)]) from None
        if warnings is not None:
            warnings.append(Invalid("windows-1252").at(bad_line))
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff").rstrip("\x1a")


def _evident_encoding(raw: bytes) -> str | None:
    """The one that a byte order mark states, or UTF-16 where every second byte tends to be zero."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    start = raw[:400]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    if start[::2].count(0) > len(start) / 4:
        return "utf-16-be"
    return None
