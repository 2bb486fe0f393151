"""The zip archive that an .xlsx or .ods workbook is."""

import io
import zipfile
from collections.abc import Mapping

from firecheck.models import limits
from firecheck.models.place import Place


class Archive:
    """One that is known to be whole, and to unpack to a bounded size."""

    def __init__(self, raw: bytes, file: str) -> None:
        self.raw = raw
        self.file = file
        self._zip = zipfile.ZipFile(io.BytesIO(raw))
        listed = self._zip.infolist()
        self.parts = {part.filename.lstrip("/"): part for part in listed}
        unpacked_size = sum(part.file_size for part in listed)
        limits.refuse_above(unpacked_size, limits.UNPACKED_BYTES, "unpacks-too-large", Place(file))
        if self._zip.testzip() or len(self.parts) < len(listed):
            raise zipfile.BadZipFile

    def xml(self, name: str) -> bytes:
        """Empty if there is no such part. Entities, which can expand without bound, are refused."""
        if name not in self.parts:
            return b""
        xml = self._zip.read(self.parts[name])
        if b"<!DOCTYPE" in xml or b"\0" in xml:
            raise zipfile.BadZipFile
        return xml

    def with_parts(self, replaced: Mapping[str, bytes]) -> bytes:
        """The bytes of a copy that has these parts in place of its own."""
        if not replaced:
            return self.raw
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as archive:
            for name, part in self.parts.items():
                archive.writestr(name, replaced[name] if name in replaced else self._zip.read(part))
        return copy.getvalue()
